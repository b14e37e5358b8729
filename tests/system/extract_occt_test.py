"""Open CASCADE finds the right solids, volumes and colours in what step-extract writes."""

import gzip
import json
import math
from pathlib import Path

import exports
import harness
import occt


def shapes(report: dict) -> list[tuple[str, list]]:
    """The bodies wherever they are placed."""
    return sorted((f"{body['volume']:.6g}", sorted(body["colours"].items())) for body in report["bodies"])


class Extracts(harness.TestCase):
    def unpacked(self, name: str) -> Path:
        path = self.folder / f"{name}.stp"
        path.write_bytes(gzip.decompress((harness.SHARED / "corpus" / "files" / f"{name}.stp.gz").read_bytes()))
        return path

    def extract(self, product: int, source: Path) -> dict:
        harness.run("step-extract", f"#{product}", source, "-o", self.folder / "extract.stp")
        return occt.probe(self.folder / "extract.stp")

    def test_the_parts_add_up_to_their_assembly(self) -> None:
        names = ["caxif-as1-oc-214", "caxif-as1-pe-203", "caxif-dm1-id-214", "solidworks-shift-jis"]
        sources = [self.unpacked(name) for name in names] if harness.SHARED.is_dir() else []
        for row in exports.trolleys():
            sources.append(self.folder / f"{row['file']}.stp")
            sources[-1].write_bytes(exports.unpacked(row))
        for source in sources:
            with self.subTest(source.name):
                nodes = json.loads(harness.run("step-tree", "--json", source).stdout)
                whole = occt.probe(source)
                self.assertEqual(occt.differences(self.extract(nodes[0]["id"], source), whole), [])
                for node in nodes:
                    nodes.extend(node["children"])
                leaves = {node["id"] for node in nodes if not node["children"] and not node["repeated"]}
                parts = []
                for row in json.loads(harness.run("step-tree", "--bom", "--json", source).stdout):
                    if row["id"] in leaves:
                        parts += shapes(self.extract(row["id"], source)) * row["quantity"]
                self.assertTrue(parts)
                self.assertEqual(sorted(parts), shapes(whole))

    @harness.needs_shared
    def test_a_sub_assembly_keeps_its_parts_in_place(self) -> None:
        source = self.unpacked("caxif-as1-oc-214")
        harness.run("step-extract", "PRODUCT[name=rod-assembly]", source, "-o", self.folder / "rod.stp")

        def distance_between_nuts(report: dict) -> set[float]:
            nuts = [body["centre"] for body in report["bodies"] if math.isclose(body["volume"], 664.374, rel_tol=1e-3)]
            return {round(math.dist(a, b), 3) for a in nuts for b in nuts if a is not b}

        rod = occt.probe(self.folder / "rod.stp")
        self.assertEqual(rod["solids"], 3)
        distance, = distance_between_nuts(rod)
        self.assertGreater(distance, 100)
        self.assertIn(distance, distance_between_nuts(occt.probe(source)))


harness.main(programs=("occt-probe", "occt-write"))
