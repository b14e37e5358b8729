"""Open CASCADE confirms what is left after step-cat --strip and step-extract --without and --bodies."""

import gzip
import math
from pathlib import Path

import cutting
import exports
import harness
import occt


class Cutting(harness.TestCase):
    def written(self, text: str) -> Path:
        path = self.folder / "source.stp"
        path.write_text(text)
        return path

    def cut(self, source: Path, tool: str, *options: object) -> Path:
        result = self.folder / "result.stp"
        harness.run(tool, *options, source, "-o", result)
        self.assertLessEqual(cutting.findings(result), cutting.findings(source))
        self.assertEqual(cutting.statistics(result)["dangling"], 0)
        return result

    def lost_bodies(self, source: Path, *options: object) -> list[dict]:
        """Each body that stays must keep its volume, its place and its colours."""
        lost = occt.probe(source)["bodies"]
        for body in occt.probe(self.cut(source, "step-extract", *options))["bodies"]:
            twins = [other for other in lost if occt.same_body(body, other)]
            self.assertTrue(twins, body)
            lost.remove(twins[0])
        return lost

    def split_bodies(self, source: Path, *selector: str) -> list[dict]:
        paths = harness.run("step-extract", "--bodies", "--split", self.folder / "bodies", *selector, source).stdout.decode()
        known = cutting.findings(source)
        bodies = []
        for path in map(Path, paths.splitlines()):
            self.assertLessEqual(cutting.findings(path), known)
            report = occt.probe(path)
            self.assertEqual(report["solids"], 1, path)
            bodies += report["bodies"]
        return bodies

    def assert_same_bodies(self, found: list[dict], expected: list[dict]) -> None:
        same = {"solids": 0, "faces": 0, "colours": {}}
        self.assertEqual(occt.differences(dict(same, bodies=found), dict(same, bodies=expected)), [])


class OwnFiles(Cutting):
    def test_without_a_product_or_one_use(self) -> None:
        for text, second_bolt in (cutting.bracket(), "#259"), (cutting.mapped_bracket(), "#313"):
            source = self.written(text)
            nuts = self.lost_bodies(source, "--without", "PRODUCT[name=nut]")
            self.assertEqual(sorted(round(body["centre"][0]) for body in nuts), [15, 65])
            self.assertTrue(all(body["centre"][2] > 26 for body in nuts))
            self.assertNotIn("nut", (self.folder / "result.stp").read_text().split("DATA;")[1])
            bolt, = self.lost_bodies(source, "--without", second_bolt)
            self.assertEqual([round(x) for x in bolt["centre"]], [65, 20, 16])

    def test_bodies_stay_in_place_with_their_colours(self) -> None:
        source = self.written(cutting.welded_bracket())
        expected = occt.probe(source)["bodies"]
        self.assertEqual(len(expected), 4)
        self.assert_same_bodies(self.split_bodies(source, "PRODUCT[name=bracket]"), expected)

    def test_a_body_takes_the_colour_of_the_shape_around_it(self) -> None:
        source = self.written(cutting.bracket(_92="STYLED_ITEM('',(#91),#83)"))
        plate, = self.split_bodies(source, "PRODUCT[name=plate]")
        self.assertEqual(plate["colours"], self.split_bodies(self.written(cutting.bracket()), "PRODUCT[name=plate]")[0]["colours"])
        self.assertTrue(plate["colours"])

    def test_styles_go_and_shapes_stay(self) -> None:
        source = self.written(cutting.bracket())
        plain = occt.probe(self.cut(source, "step-cat", "--strip", "styles"))
        self.assertEqual(plain["colours"], {})
        self.assert_same_bodies(plain["bodies"], [dict(body, colours={}) for body in occt.probe(source)["bodies"]])


class RealFiles(Cutting):
    def unpacked(self, name: str) -> Path:
        path = self.folder / f"{name}.stp"
        path.write_bytes(gzip.decompress((harness.SHARED / "corpus" / "files" / f"{name}.stp.gz").read_bytes()))
        return path

    def test_without_pcurves(self) -> None:
        for path in exports.some("caxif-as1-oc-214.stp"):
            with self.subTest(path.name):
                source = self.folder / "source.stp"
                source.write_bytes(gzip.decompress(path.read_bytes()))
                self.assertIn("PCURVE", cutting.statistics(source)["types"])
                result = self.cut(source, "step-cat", "--strip", "pcurves")
                self.assertNotIn("PCURVE", cutting.statistics(result)["types"])
                before, after = occt.probe(source), occt.probe(result)
                self.assertEqual([after[key] for key in ("solids", "faces", "colours")], [before[key] for key in ("solids", "faces", "colours")])
                for old, new in zip(*(sorted(body["volume"] for body in report["bodies"]) for report in (before, after))):
                    self.assertTrue(math.isclose(old, new, rel_tol=1e-4), (old, new))

    @harness.needs_shared
    def test_without_pmi(self) -> None:
        for name in "nist-ctc01-242", "plate-creo-rev0.1", "plate-nx-rev0.0", "caxif-io1-cm-214":
            with self.subTest(name):
                source = self.unpacked(name)
                result = self.cut(source, "step-cat", "--strip", "pmi")
                self.assertNotEqual(cutting.statistics(source)["pmi"], "none")
                self.assertEqual(cutting.statistics(result)["pmi"], "none")
                self.assert_same_bodies(occt.probe(result)["bodies"], occt.probe(source)["bodies"])

    def test_without_the_wheels_of_a_trolley(self) -> None:
        for row in exports.trolleys():
            with self.subTest(row["file"]):
                source = self.written(exports.unpacked(row).decode())
                self.assertEqual(len(self.lost_bodies(source, "--without", "PRODUCT[name=wheel]")), 4)
                self.assertEqual(len(self.lost_bodies(source, "--without", "PRODUCT[name~^wheel.set]")), 6)

    @harness.needs_shared
    def test_without_components(self) -> None:
        for name in "caxif-as1-oc-214", "caxif-as1-pe-203", "caxif-as1-tu-203":
            with self.subTest(name):
                source = self.unpacked(name)
                self.assertEqual(len(self.lost_bodies(source, "--without", "PRODUCT[name~(?i)^nut$]")), 8)
                self.assertEqual(len(self.lost_bodies(source, "--without", "PRODUCT[name~(?i)^rod.as]")), 3)

    @harness.needs_shared
    def test_bodies(self) -> None:
        source = self.unpacked("kompas-switch")
        self.assert_same_bodies(self.split_bodies(source), occt.probe(source)["bodies"])


harness.main(programs=("occt-probe", "occt-write"))
