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


class Refusals(harness.TestCase):
    def test_valid_arm_with_no_valid_mim_is_refused_by_instance(self) -> None:
        cases = [
            ("1169", "#99=CLASS_OF_ACTIVITY('one id','',$,#1,'another','',$);", "#99"),
            ("1205", "#99=SCHEMATIC_ELEMENT_OCCURRENCE('E9','',$,'E9','never placed',$,#1,(#2));", "#99"),
            ("1205", "#99=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('E9','',$,'E9','no form',$,#1,(#2));", "#99"),
            ("1205", "#99=EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION('E9','',$,'E9','valve',$,#1,(#2),(#4));", "unique_id"),
            ("1205", "#99=CONNECTION_OF_SCHEMATIC_ELEMENT_OCCURRENCE(#13,#12);", "CONNECTION_OF"),
            ("421", "#99=POSSESSION_OF_PROPERTY($,*,$,#2,#6);", "#99"),
            ("421", "#99=ASSIGNED_PROPERTY($,'cost',$,#3);", "#99"),
        ]
        for part, instance, named in cases:
            with self.subTest(instance):
                arm = (DATA / f"{part}.arm.stp").read_text().replace("ENDSEC;\nEND", f"{instance}\nENDSEC;\nEND").encode()
                harness.run("step-validate", stdin=arm)
                refusal = harness.run("step-map", "--mim", stdin=arm, status=2)
                self.assertIn(named, refusal.stderr.decode())
                self.assertNotIn(b"END-ISO-10303-21", refusal.stdout)


if __name__ == "__main__":
    harness.main()
