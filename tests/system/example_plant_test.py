"""The Makefile of examples/plant runs, and the files kept there are what their sources give."""

import json
import shutil
import sys

import harness

PLANT = harness.SOURCE / "examples" / "plant"


class Plant(harness.TestCase):
    def test_make_validates_maps_classifies_and_draws(self) -> None:
        shutil.copytree(PLANT, self.folder / "plant", ignore=shutil.ignore_patterns("out"))
        harness.run("make", "-C", self.folder / "plant")
        out = self.folder / "plant" / "out"
        self.assertEqual((out / "diagram.svg").read_text(), (PLANT / "diagram.svg").read_text(), "run `make refresh`")
        self.assertIn("Feed pump, standby", (out / "diagram.html").read_text())

        memberships = json.loads(harness.run("step-classify", "--json", out / "spares.stp").stdout)
        classes = [membership["class_name"] for membership in memberships]
        expected = {"Rotating equipment": 2, "Valve": 12, "Maintenance": 3, "Critical spares": 3, "Spares in stock": 5}
        self.assertEqual({name: classes.count(name) for name in expected}, expected)

    def test_the_plant_draws_no_warning(self) -> None:
        report = json.loads(harness.run("step-validate", "--json", PLANT / "plant.stp").stdout)
        self.assertEqual((report["problems"], report["unchecked"]), ([], []))

    def test_the_plant_is_what_its_source_prints(self) -> None:
        printed = harness.run(sys.executable, "-B", PLANT / "source" / "plant.py").stdout
        self.assertEqual(printed, (PLANT / "plant.stp").read_bytes(), "run `make refresh`")


if __name__ == "__main__":
    harness.main(programs=("make",))
