"""The pump units stand where the case says, and a file without a schematic is refused."""

import cmath
import json
import math

import exports
import harness
import svg
from harness import SHARED, run

CASES = SHARED / "cases" / "modules"
PUMP_UNITS = CASES / "pump-units.mim.stp"


class PumpUnits(harness.TestCase):
    @harness.needs_shared
    def test_coordinates(self) -> None:
        expected = json.loads((CASES / "expected.json").read_text())
        picture = run("step-draw", "--strict", PUMP_UNITS).stdout
        units = [group for group in svg.nodes(picture, "g") if group.element.get("data-symbolizes")]
        self.assertEqual([(unit.element.get("data-id"), unit.element.get("data-symbolizes")) for unit in units],
                         [("135", "143"), ("156", "164")])
        paths = svg.nodes(picture, "path")
        self.assertEqual(len(paths), expected["curves_drawn"])
        pipes = [path for path in paths if path.element.get("stroke") == "#ff0000"]
        for unit, pipe, (x, y, degrees) in zip(units, pipes, expected["units"], strict=True):
            heading = cmath.rect(1, math.radians(degrees))
            self.assertAlmostEqual(unit.to_sheet(0), complex(x, y))
            self.assertAlmostEqual(unit.to_sheet(1), complex(x, y) + heading)
            for end, along in zip(pipe.points(), (1, 21), strict=True):
                self.assertAlmostEqual(end, complex(x, y) + along * heading)

    def test_no_schematic(self) -> None:
        cases = [CASES / "activities.mim.stp", SHARED / "part28" / "ifcxml4" / "surfaceMember.ifc"] if SHARED.is_dir() else []
        for path in exports.some() + cases:
            self.assertIn(b"the file has no schematic", run("step-draw", path, status=2).stderr)


if __name__ == "__main__":
    harness.main()
