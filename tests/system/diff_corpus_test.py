"""step-diff and step-cat --canonical on real files."""

import gzip
import json
import random
from pathlib import Path

import exports
import harness
import mutate

FILES = harness.SHARED / "corpus" / "files"


def report(old: Path, new: bytes, status: int = 1) -> dict:
    return json.loads(harness.run("step-diff", "--json", old, "-", stdin=new, status=status).stdout)


def canonical(text: bytes) -> bytes:
    return harness.run("step-cat", "--canonical", stdin=text).stdout


def unpacked(name: str) -> bytes:
    return gzip.decompress((FILES / f"{name}.gz").read_bytes())


class DiffCorpusTest(harness.TestCase):
    def test_shuffling_changes_nothing_and_edits_are_found_exactly(self) -> None:
        for seed, row in enumerate(exports.every()):
            if harness.SANITIZED and int(row["bytes"]) > 150_000:
                continue
            with self.subTest(row["file"]):
                path = Path(row["location"])
                text = gzip.decompress(path.read_bytes())
                chance = random.Random(seed)
                file = mutate.File(text)
                self.assertEqual(len(file.instances), int(row["instances"]))
                file.shuffle(chance)
                self.assertEqual(report(path, file.text(), 0), {"added": [], "removed": [], "changed": []})
                form = canonical(text)
                self.assertTrue(canonical(file.text()) == form)
                harness.run("step-diff", "--header", path, "-", stdin=form)

                edited = file.edit(chance, (1, 3, 10, 25)[seed % 4])
                found = report(path, file.text())
                self.assertEqual((found["added"], found["removed"]), ([], []))
                self.assertEqual([change["new"] for change in found["changed"]], sorted(edited))
                self.assertEqual({len(change["attributes"]) for change in found["changed"]}, {1})

    def test_edits_among_identical_copies(self) -> None:
        for path in exports.some("caxif-dm1-id-214.stp"):
            with self.subTest(path.name):
                copies = harness.run("step-cat", *[path] * 20).stdout
                (self.folder / "copies.stp").write_bytes(copies)
                chance = random.Random(1)
                file = mutate.File(copies)
                file.shuffle(chance)
                self.assertTrue(canonical(file.text()) == canonical(copies))
                edited = file.edit(chance, 30)
                found = report(self.folder / "copies.stp", file.text())
                self.assertEqual((found["added"], found["removed"]), ([], []))
                self.assertEqual([change["new"] for change in found["changed"]], sorted(edited))

    @harness.needs_shared
    def test_revisions_whatever_their_numbering(self) -> None:
        for old, new, *counts in (
                ("plate-catia-rev0.0", "plate-catia-rev0.1", 63, 0, 0),
                ("plate-nx-rev0.0", "plate-nx-rev0.1", 48, 0, 0),
                ("plate-creo-rev0.1", "plate-creo-rev0.2", 1837, 0, 0),
                ("ap209-ats1", "ap209-ats1-mod0", 2, 0, 8)):
            file = mutate.File(unpacked(f"{new}.stp"))
            for _ in range(2):
                with self.subTest(old):
                    found = report(FILES / f"{old}.stp.gz", file.text())
                    self.assertEqual([len(found[key]) for key in ("changed", "removed", "added")], counts)
                file.shuffle(random.Random(1))

    @harness.needs_shared
    def test_the_report_of_a_moved_hole(self) -> None:
        text = harness.run("step-diff", *sorted(FILES.glob("plate-catia-*")), status=1).stdout
        self.assertIn(b"      coordinates: (-3.2,6.4,6.4) -> (8.3,8.9,6.4)\n", text)

    def test_an_edited_value_changes_one_canonical_line(self) -> None:
        for path in exports.some("caxif-as1-oc-214.stp", "inventor-cube.stp", "solidworks-203.stp"):
            text = gzip.decompress(path.read_bytes())
            lines = set(canonical(text).splitlines())
            for seed in range(3):
                file = mutate.File(text)
                file.edit(random.Random(seed), 1)
                self.assertEqual(len(set(canonical(file.text()).splitlines()) - lines), 1, path.name)


harness.main()
