"""Real files survive the trip through Part 28, and real ifcXML files read as their Part 21 twins do."""

import json
import os
from collections import Counter

import exports
import harness
from harness import SHARED, run

PART28 = SHARED / "part28"
if SHARED.is_dir():
    os.environ["STEP_SCHEMA_PATH"] = str(SHARED / "schemas" / "long-forms")


def lines(source: object = "-", stdin: bytes = b"") -> list[bytes]:
    """The header and the instances, as JSON. Once parsed, numbers compare by value, whatever their spelling."""
    return run("step-to-json", "--lines", "--positional", source, stdin=stdin).stdout.splitlines()


def by_id(source: object) -> dict[int, dict]:
    return {instance["id"]: instance for instance in map(json.loads, lines(source)[1:])}


class RoundTrip(harness.TestCase):
    def assert_survives(self, path: object, *options: str) -> None:
        with self.subTest(file=path):
            before, after = lines(path), lines(stdin=run("step-to-xml", *options, path).stdout)
            self.assertEqual(len(before), len(after))
            for old, new in zip(before, after):
                if old != new:
                    self.assertEqual(json.loads(old), json.loads(new))

    def test_corpus(self) -> None:
        for row in exports.every()[:: 6 if harness.SANITIZED else 1]:
            self.assert_survives(row["location"])

    @harness.needs_shared
    def test_module_cases_need_no_extension(self) -> None:
        for path in sorted((SHARED / "cases" / "modules").glob("*.stp")):
            self.assert_survives(path, "--strict")

    @harness.needs_shared
    def test_every_readable_part21_case(self) -> None:
        for path in sorted((SHARED / "cases" / "part21").glob("*.stp")):
            if run("step-cat", path, status=None).returncode == 0:
                self.assert_survives(path)

    @harness.needs_shared
    def test_ifcxml2x3(self) -> None:
        self.assert_survives(PART28 / "ifcxml2x3" / "4walls1floorSite.ifc", "--binding", "ifcxml2x3", "--strict")


@harness.needs_shared
class RealXml(harness.TestCase):
    def test_instance_counts(self) -> None:
        # The manifest's estimate leaves out two <Location/>, which IFC4's XSD makes points without coordinates.
        uncounted = {"ifcxml4/IkeaKitchenCabinets.ifcxml": 2}
        rows = [row for row in harness.read_tsv(PART28 / "manifest.tsv") if ".ifcxml" in row["file"]]
        self.assertEqual(len(rows), 10)
        for row in rows:
            with self.subTest(file=row["file"]):
                expected = int(row["instances"].removeprefix("about ")) + uncounted.get(row["file"], 0)
                self.assertEqual(len(by_id(PART28 / row["file"])), expected)

    def test_exact_pair_has_equal_values(self) -> None:
        pair = PART28 / "ifcxml2x3" / "4walls1floorSite"
        self.assertTrue(by_id(f"{pair}.ifcxml") == by_id(f"{pair}.ifc"))
        run("step-diff", "--strict", f"{pair}.ifcxml", f"{pair}.ifc")

    def test_inverse_nesting_gives_the_relationships_of_the_twin(self) -> None:
        def relationships(path: str) -> Counter:
            instances = by_id(path)

            def named(value: object) -> object:
                if isinstance(value, list):
                    return frozenset(map(named, value))
                return instances[value["ref"]]["args"][0] if isinstance(value, dict) and "ref" in value else None

            return Counter((each["type"], named(each["args"][4]), named(each["args"][5]))
                           for each in instances.values() if each["type"].startswith("IFCREL"))

        pair = PART28 / "ifcxml4" / "surfaceMember"
        self.assertEqual(relationships(f"{pair}.ifcxml"), relationships(f"{pair}.ifc"))

    def test_domain_model_is_refused_by_name(self) -> None:
        result = run("step-cat", PART28 / "ap242xml" / "as1-oc-214.xml", status=2)
        self.assertIn(b"AP242 Domain Model XML", result.stderr)


if __name__ == "__main__":
    harness.main()
