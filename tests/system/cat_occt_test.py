"""Open CASCADE finds the same solids, volumes and colours after step-cat has worked on a file."""

import gzip
import json
import shutil

import exports
import harness
import occt

CORPUS = harness.SHARED / "corpus"
# Assemblies and parts of several exporters, with colours on solids and on faces, and in inches too.
NAMES = ["caxif-as1-oc-214", "caxif-as1-pe-203", "caxif-io1-cm-214", "caxif-dm1-id-214", "kicad-capacitor",
         "eight-cylinders-214is", "fusion-holocubic-lower", "plate-nx-rev0.0", "creo-oscillator-203"]


class CatOcctTest(harness.TestCase):
    def test_shapes_survive(self) -> None:
        before, after = self.folder / "before.stp", self.folder / "after.stp"
        files = {row["file"]: exports.unpacked(row) for row in exports.trolleys()}
        if CORPUS.is_dir():
            files |= {name: gzip.decompress((CORPUS / "files" / f"{name}.stp.gz").read_bytes()) for name in NAMES}
        for name, data in files.items():
            before.write_bytes(data)
            expected = occt.probe(before)
            self.assertGreater(expected["solids"], 0, name)
            for option in "--canonical", "--renumber", "--dedupe":
                with self.subTest(name=name, option=option):
                    harness.run("step-cat", option, before, "-o", after)
                    self.assertEqual(occt.differences(expected, occt.probe(after)), [])
            self.assertLess(after.read_bytes().count(b"\n#"), before.read_bytes().count(b"\n#"), name)

    @harness.needs_shared
    def test_an_assembled_file_holds_the_whole(self) -> None:
        top = CORPUS / "external-references" / "s1-c5-214.stp"
        whole = self.folder / "whole.stp"
        self.assertEqual(harness.run("step-cat", "--assemble", top, "-o", whole).stderr, b"")
        found = occt.probe(whole)
        self.assertEqual(found["solids"], 11)
        # Each part file on its own gives the volumes; the foot and the turbine are used twice.
        parts = {path.stem: occt.probe(path)["volume"] for path in top.parent.glob("*_*.stp")}
        expected = [*parts.values(), parts["FOOT_BACK_000"], parts["FOOT_FRONT_000"], parts["TAIL_TURBINE"]]
        volumes = sorted(body["volume"] for body in found["bodies"])
        for volume, wanted in zip(volumes, sorted(expected), strict=True):
            self.assertAlmostEqual(volume / wanted, 1)
        # The probe can follow the references itself, which gives places and colours, but misses one part.
        placed = occt.probe(top)["bodies"]
        self.assertGreaterEqual(len(placed), 10)
        for body in placed:
            self.assertTrue(any(occt.same_body(body, other) for other in found["bodies"]), body)
        self.assertEqual(occt.probe(shutil.copy(top, self.folder))["solids"], 0)
        counts = json.loads(harness.run("step-stat", "--json", whole).stdout)
        self.assertEqual((counts["dangling"], counts["types"]["PRODUCT"]), (0, 13))
        self.assertNotIn("DOCUMENT_FILE", counts["types"])


harness.main(programs=("occt-probe", "occt-write"))
