"""Breakdowns that are very deep, or whose totals are far larger than their files."""

import json
import random

import harness


def assembly(parts: int, usages: list[tuple[int, int]]) -> bytes:
    lines = ["ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');",
             "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;"]
    for part in range(parts):
        n = 3 * part + 1
        lines.append(f"#{n}=PRODUCT('{part}','{part}',$,());#{n + 1}=PRODUCT_DEFINITION_FORMATION('',$,#{n});"
                     f"#{n + 2}=PRODUCT_DEFINITION('',$,#{n + 1},$);")
    lines += [f"#{n}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#{3 * whole + 3},#{3 * part + 3},$);"
              for n, (whole, part) in enumerate(usages, 3 * parts + 1)]
    return "\n".join([*lines, "ENDSEC;END-ISO-10303-21;"]).encode()


def totals(text: bytes, *options: object) -> dict[int, int]:
    rows = json.loads(harness.run("step-tree", "--bom", "--json", *options, stdin=text).stdout)
    return {int(row["name"]): row["quantity"] for row in rows}


def diamonds(count: int) -> bytes:
    """Each level doubles the one above by two different ways."""
    return assembly(3 * count + 1, [(3 * i + a, 3 * i + b) for i in range(count) for a, b in ((0, 1), (0, 2), (1, 3), (2, 3))])


class Scale(harness.TestCase):
    def test_shared_sub_assemblies_are_not_expanded(self) -> None:
        self.assertEqual(totals(diamonds(50))[150], 2**50)
        self.assertEqual(harness.run("step-tree", stdin=diamonds(50)).stdout.count(b"\n"), 201)

    def test_a_total_beyond_any_number_is_an_error(self) -> None:
        self.assertIn(b"too large", harness.run("step-tree", "--bom", stdin=diamonds(1100), status=2).stderr)

    def test_a_long_chain(self) -> None:
        length = 5_000 if harness.SANITIZED else 50_000
        chain = assembly(length, [(i, i + 1) for i in range(length - 1)])
        self.assertEqual(totals(chain), dict.fromkeys(range(length), 1))
        self.assertLess(len(harness.run("step-tree", stdin=chain).stdout), 200 * length)
        self.assertEqual(harness.run("step-extract", "#4", stdin=chain).stdout.count(b"=PRODUCT("), length - 1)

    def test_totals_agree_with_following_every_path(self) -> None:
        for seed in range(20):
            generator = random.Random(seed)
            usages = [(low, high) for low, high in (sorted(generator.sample(range(8), 2)) for _ in range(14))]
            depth = generator.randrange(7)
            level = [part for part in range(8) if all(part != used for _, used in usages)]
            expected: dict[int, int] = {}
            for _ in range(depth + 1):
                for part in level:
                    expected[part] = expected.get(part, 0) + 1
                level = [used for part in level for whole, used in usages if whole == part]
            with self.subTest(seed):
                self.assertEqual(totals(assembly(8, usages), "--depth", depth), expected)


harness.main()
