"""Open CASCADE finds the same solids in a file after it is classified."""

from pathlib import Path

import exports
import harness
import occt


class SameSolids(harness.TestCase):
    def test_the_smallest_file_with_solids_of_each_protocol(self) -> None:
        rules = self.folder / "rules.yaml"
        rules.write_text("library: urn:example:parts\nclasses: [{id: thing}, {id: part, subclass_of: thing}]\n"
                         "rules: [{select: 'PRODUCT,PRODUCT_DEFINITION,SHAPE_ASPECT', class: part}]\n")
        before, after = self.folder / "before.stp", self.folder / "after.stp"
        # The corpus comes first, since it has other exporters than Open CASCADE.
        rows = sorted(exports.cad(), key=lambda row: (row in exports.public(), Path(row["location"]).stat().st_size))
        for protocol in ("CONFIG_CONTROL_DESIGN", "AUTOMOTIVE_DESIGN", "AP242"):
            with self.subTest(protocol):
                source = next(row["location"] for row in rows if row["file_schema"].startswith(protocol) and harness.run(
                    "step-grep", "-q", "MANIFOLD_SOLID_BREP", row["location"], status=None).returncode == 0)
                harness.run("step-cat", source, "-o", before)
                harness.run("step-classify", "--rules", rules, source, "-o", after)
                self.assertGreater(after.stat().st_size, before.stat().st_size)
                expected = occt.probe(before)
                self.assertGreater(expected["solids"], 0)
                self.assertEqual(occt.differences(expected, occt.probe(after)), [])


if __name__ == "__main__":
    harness.main(programs=("occt-probe", "occt-write"))
