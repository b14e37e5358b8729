"""The AP221 reference cases get the right verdict, and map as they should."""

import json

import harness

CASES = harness.SHARED / "cases" / "modules"


class Cases(harness.TestCase):
    def test_good_files_are_valid(self) -> None:
        for name in "activities.arm", "activities.mim", "activities-contradiction.mim", "pump-units.mim":
            with self.subTest(name):
                report = json.loads(harness.run("step-validate", "--json", CASES / f"{name}.stp").stdout)
                self.assertEqual((report["problems"], report["unchecked"]), ([], []))

    def test_each_broken_file_fails_with_its_rule(self) -> None:
        files = sorted(CASES.glob("breaks-*.mim.stp"))
        self.assertEqual(len(files), 3)
        for file in files:
            with self.subTest(file.name):
                report = json.loads(harness.run("step-validate", "--json", file, status=1).stdout)
                rules = [problem["rule"] for problem in report["problems"]]
                self.assertIn(file.name.removeprefix("breaks-").removesuffix(".mim.stp"), rules)

    def test_activities_map_to_each_other(self) -> None:
        for source, target in ("arm", "mim"), ("mim", "arm"):
            with self.subTest(to=target):
                mapped = harness.run("step-map", f"--{target}", "--strict", CASES / f"activities.{source}.stp").stdout
                harness.run("step-diff", CASES / f"activities.{target}.stp", "-", stdin=mapped)

    def test_pump_units_lift_whole_to_valid_arm(self) -> None:
        lifted = harness.run("step-map", "--arm", CASES / "pump-units.mim.stp").stdout
        harness.run("step-validate", stdin=lifted)
        types = json.loads(harness.run("step-stat", "--json", stdin=lifted).stdout)["types"]
        expected = {
            "EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION": 3, "IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION": 2,
            "SCHEMATIC_ELEMENT_OCCURRENCE": 5, "DRAUGHTING_ANNOTATION_OCCURRENCE": 5,
            "DEFINITION_OF_SCHEMATIC_ELEMENT_OCCURRENCE": 5, "USAGE_OF_SCHEMATIC_ELEMENT_OCCURRENCE": 5,
            "CONNECTION_OF_SCHEMATIC_ELEMENT_OCCURRENCE": 2, "SYMBOLIZATION_BY_SCHEMATIC_ELEMENT": 2,
            "PRODUCT_AS_INDIVIDUAL": 2, "PRODUCT_AS_REALIZED": 2,
        }
        self.assertEqual({name: types.get(name) for name in expected}, expected)


if __name__ == "__main__":
    harness.main(shared=True)
