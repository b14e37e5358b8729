"""What step-diff says of real revisions."""

import gzip
import json
import random
from pathlib import Path

import exports
import harness
import mutate

FILES = harness.SHARED / "corpus" / "files"
PMI = harness.SHARED / "pmi" / "files"


def shuffled(path: Path) -> bytes:
    file = mutate.File(gzip.decompress(path.read_bytes()))
    file.shuffle(random.Random(1))
    return file.text()


def summary(old: str, new: str) -> dict[str, list[str]]:
    return sections_of(FILES / f"{old}.stp.gz", shuffled(FILES / f"{new}.stp.gz"))


def sections_of(old: Path, new: bytes) -> dict[str, list[str]]:
    rows = harness.run("step-diff", "--summary", "--json", old, "-", stdin=new, status=1).stdout
    sections: dict[str, list[str]] = {}
    for row in json.loads(rows):
        sections.setdefault(row["section"], []).append(row["text"].split(": ", 1)[-1])
    return sections


class DiffSummaryTest(harness.TestCase):
    @harness.needs_shared
    def test_the_nist_pair_opens_with_its_six_changes(self) -> None:
        new = PMI / "nist-ftc09-elysium-changed-242.stp.gz"
        for text in gzip.decompress(new.read_bytes()), shuffled(new):
            report = harness.run("step-diff", PMI / "nist-ftc09-elysium-242.stp.gz", "-", stdin=text, status=1).stdout
            _, first, second, *_ = report.decode().split("\n\n")
            self.assertEqual([line.split(", now ")[0] for line in first.splitlines()], [
                "Dimensions and tolerances",
                "  ~ Position.1: 0.016 -> 0.014 in",
                "  ~ Linear Size.11: 0.375 -> 0.385 in",
                "  ~ Linear Size.12: 0.14 -> 0.15 in",
                "  ~ Linear Size.2: 0.234 -> 0.236 in",
                "  ~ Linear Size.3: ⌀0.234 ± 0.008 -> ⌀0.236 ± 0.010 (in)",
                "  ~ Linear Size.5: 0.234 -> 0.236 in"])
            self.assertIn(f"4 holes: diameter {0.234 * 25.4:.4f} -> {0.236 * 25.4:.4f} mm", second)

    @harness.needs_shared
    def test_a_hole_moves_in_three_systems(self) -> None:
        for old, new, line in (
                ("plate-catia-rev0.0", "plate-catia-rev0.1", "hole ⌀19 at (-3.2, 6.4, 3.2) moved 11.7686 mm by (11.5, 2.5, 0)"),
                ("plate-nx-rev0.0", "plate-nx-rev0.1", "hole ⌀6.35 at (0, 0, 1.5875) moved 28.3981 mm by (12.7, -25.4, 0)"),
                ("plate-creo-rev0.1", "plate-creo-rev0.2", "hole ⌀19 at (8.3, 8.9, 5) moved 14.7363 mm by (-14.6, -2, 0)")):
            with self.subTest(old):
                sections = summary(old, new)
                self.assertEqual(sections["Shapes"], [line, "2 flat faces with a changed outline"])
                self.assertNotIn("Dimensions and tolerances", sections)

    @harness.needs_shared
    def test_nothing_moves_between_two_exports_of_one_assembly(self) -> None:
        sections = summary("caxif-as1-oc-214", "caxif-as1-tu-203")
        self.assertNotIn("Quantities", sections)
        self.assertEqual([line for line in sections.get("Components", []) if "moved" in line or "turned" in line], [])

    @exports.needs_trolleys
    def test_only_what_was_moved_moves_between_protocols_and_units(self) -> None:
        def motions(new: bytes) -> list[str]:
            sections = sections_of(old, new)
            self.assertNotIn("Quantities", sections)
            return [line for line in sections.get("Components", []) if "moved" in line or "turned" in line]

        old, inches, ap242 = (Path(row["location"]) for row in exports.trolleys())
        self.assertEqual(motions(shuffled(inches)), [])
        self.assertEqual(motions(shuffled(ap242)), [])
        [line] = motions(shuffled(ap242).replace(b"(30.,0.,-4.)", b"(35.,0.,-4.)"))
        self.assertIn("moved 5 mm", line)

    @harness.needs_shared
    def test_a_redesign_takes_few_lines(self) -> None:
        sections = summary("prusa-belt-holder-2020-08", "prusa-belt-holder-2020-12")
        self.assertLess(sum(map(len, sections.values())), 20)
        self.assertIn("9 flat faces moved 1.5 mm along x", sections["Shapes"])


harness.main()
