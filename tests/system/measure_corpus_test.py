"""step-measure on real files, against what Open CASCADE computed and what the files state.

Under a sanitizer the files of more than 400 faces are left out, unless STEPKIT_SLOW_TESTS is set.
"""

import json
import math
import os

import exports
import harness
import occt
from harness import SHARED, run

FILES = SHARED / "corpus" / "files"


def rows_of(*arguments, status=0):
    return json.loads(run("step-measure", "--json", *arguments, status=status).stdout)


def total_of(rows, path):
    """What all roots are together."""
    tree = json.loads(run("step-tree", "--bom", "--depth", "0", "--json", path).stdout)
    roots = [row for row in rows if row["id"] in {root["id"] for root in tree} and row["faces"]]
    total = {key: sum(row[key] for row in roots) for key in ("solids", "faces", "volume", "area")}
    total["box"] = [(min if i < 3 else max)(row["box"][i] for row in roots) for i in range(6)]
    total["centroid"] = [sum(row["centroid"][i] * row["volume"] for row in roots) / total["volume"] for i in range(3)]
    return total


class Corpus(harness.TestCase):
    def compare(self, found, expected):
        diagonal = math.dist(expected["box"][:3], expected["box"][3:])
        self.assertEqual((found["solids"], found["faces"]), (expected["solids"], expected["faces"]))
        for ours, theirs in zip(found["box"], expected["box"], strict=True):
            self.assertAlmostEqual(ours, theirs, delta=2e-4 * diagonal, msg="box")
        for key in "volume", "area":
            self.assertAlmostEqual(found[key], expected[key], delta=1e-3 * expected[key], msg=key)
        self.assertLess(math.dist(found["centroid"], expected["centroid"]), 1e-3 * diagonal, "centroid")

    @harness.needs_shared
    def test_all_files_and_products_agree_with_the_kernel(self):
        files = json.loads((SHARED / "geometry" / "expected.json").read_text())["files"]
        self.assertGreater(len(files), 40)
        for name, expected in files.items():
            if harness.SANITIZED and expected["faces"] > 400 and not os.environ.get("STEPKIT_SLOW_TESTS"):
                continue
            path = SHARED / "geometry" / name
            with self.subTest(path.name):
                rows = rows_of(path)
                self.compare(total_of(rows, path), expected)
                by_definition = {row["definition"]: row for row in rows}
                for product in expected["products"] or []:
                    with self.subTest(product["name"]):
                        self.compare(by_definition[product["id"]], product)

    @exports.needs_trolleys
    def test_public_files_agree_with_the_kernel(self):
        for row in exports.public():
            with self.subTest(row["file"]):
                path = self.folder / "export.stp"
                path.write_bytes(exports.unpacked(row))
                found, expected = total_of(rows_of(path), path), occt.probe(path)
                self.assertEqual((found["solids"], found["faces"]), (expected["solids"], expected["faces"]))
                self.assertAlmostEqual(found["volume"], expected["volume"], delta=1e-3 * expected["volume"])
                centroid = [sum(body["centre"][i] * body["volume"] for body in expected["bodies"]) / expected["volume"] for i in range(3)]
                self.assertLess(math.dist(found["centroid"], centroid), 1e-3 * math.dist(found["box"][:3], found["box"][3:]))

    @harness.needs_shared
    def test_stated_properties_agree(self):
        names = "as1-oc-214", "as1-pe-203", "as1-tu-203", "dm1-pe-214", "sg1-c5-214"
        paths = [FILES / f"caxif-{name}.stp.gz" for name in names] + [FILES / "nist-ctc01-catia-242.stp.gz"]
        rows = rows_of("--check", *paths)
        self.assertEqual({row["file"] for row in rows}, set(map(str, paths)))
        self.assertEqual({row["property"] for row in rows}, {"volume", "area", "centroid", "box"})
        self.assertEqual({row["result"] for row in rows}, {"agrees"})

    @harness.needs_shared
    def test_a_centre_of_mass_is_no_centroid(self):
        rows = rows_of("--check", FILES / "caxif-dm1-id-214.stp.gz", status=1)
        self.assertEqual([(row["name"], row["of"], row["property"]) for row in rows if row["result"] != "agrees"],
                         [("dm1", None, "centroid")])
        stated = next(row["stated"] for row in rows if row["result"] != "agrees")
        self.assertLess(math.dist(rows_of(FILES / "caxif-dm1-id-214.stp.gz")[0]["centre_of_mass"], stated), 1e-3)

    @harness.needs_shared
    def test_densities_of_exporters(self):
        bolt = next(row for row in rows_of(FILES / "caxif-dm1-id-214.stp.gz") if row["name"] == "bolt")
        self.assertAlmostEqual(bolt["mass"], 0.209684667779859 * 0.285230375059732 * 0.45359237, delta=1e-5)
        (case,) = rows_of(FILES / "fusion-holocubic-lower.stp.gz")
        self.assertAlmostEqual(case["mass"], 3358.0873 * 7850e-9, delta=1e-6)
        result = run("step-measure", "--json", FILES / "inventor-cube.stp.gz")
        self.assertIsNone(json.loads(result.stdout)[0]["mass"])
        self.assertIn(b"1 g*cm^3, which is no mass per volume", result.stderr)

    def test_written_measures_are_valid_and_stay(self):
        for path in exports.some("caxif-as1-pe-203.stp", "creo-oscillator-203.stp", "onshape-header-242.stp", "caxif-dm1-id-214.stp"):
            with self.subTest(path.name):
                once = run("step-measure", "--write", path).stdout
                self.assertEqual(run("step-measure", "--write", stdin=once).stdout, once)
                problems = [len(json.loads(run("step-validate", "--json", source, stdin=once, status=None).stdout)["problems"])
                            for source in (path, "-")]
                self.assertEqual(problems[1], problems[0])
                written = [row["value"] for row in json.loads(run("step-props", "--json", stdin=once).stdout)
                           if row["property"] == "measured volume"]
                self.assertTrue(written)
                self.assertCountEqual(written, [row["volume"] for row in rows_of(path) if row["volume"]])


if __name__ == "__main__":
    harness.main(programs=("step-measure",))
