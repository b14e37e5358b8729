"""Parts 421, 1169 and 1205 map to the MIM that their clauses 5.1 prescribe, written out in tests/data/ap221."""

import harness

DATA = harness.DATA / "ap221"


class Paths(harness.TestCase):
    def assert_maps(self, part: str) -> None:
        for source, target in ("arm", "mim"), ("mim", "arm"):
            with self.subTest(to=target):
                expected = DATA / f"{part}.{target}.stp"
                harness.run("step-validate", expected)
                mapped = harness.run("step-map", f"--{target}", "--strict", DATA / f"{part}.{source}.stp").stdout
                differences = harness.run("step-diff", expected, "-", stdin=mapped, status=None)
                self.assertEqual(differences.returncode, 0, differences.stdout.decode())

    def test_classification_complete_membership_and_external_identification(self) -> None:
        self.assert_maps("1169")

    def test_relationships_of_schematic_elements_are_mapped_items(self) -> None:
        self.assert_maps("1205")

    def test_symbolization_and_involvement(self) -> None:
        self.assert_maps("421")


class RoundTrips(harness.TestCase):
    def trip(self, arm: bytes) -> None:
        mim = harness.run("step-map", "--mim", "--strict", stdin=arm).stdout
        harness.run("step-validate", stdin=mim)
        (self.folder / "back.stp").write_bytes(harness.run("step-map", "--arm", "--strict", stdin=mim).stdout)
        differences = harness.run("step-diff", "-", self.folder / "back.stp", stdin=arm, status=None)
        self.assertEqual(differences.returncode, 0, differences.stdout.decode())

    def test_properties_values_and_drawings(self) -> None:
        self.trip((DATA / "imports.arm.stp").read_bytes())

    def test_a_lifted_diagram_is_valid_and_survives(self) -> None:
        for file in harness.SOURCE / "examples/plant/plant.stp", DATA / "schematic-rules.stp":
            with self.subTest(file.name):
                arm = harness.run("step-map", "--arm", file).stdout
                harness.run("step-validate", stdin=arm)
                self.trip(arm)

    def test_a_view_outlives_the_property_that_hangs_on_it(self) -> None:
        arm = harness.run("step-map", "--arm", harness.SOURCE / "examples/plant/plant.stp").stdout
        self.assertEqual(arm.count(b"=PRODUCT_AS_INDIVIDUAL_VIEW("), 9)


if __name__ == "__main__":
    harness.main()
