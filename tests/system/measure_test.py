"""step-measure on shapes whose measures are known by formula, and on parts that fail."""

import gzip
import json
import math
import os
import re
import signal
import subprocess
import time
from math import pi
from pathlib import Path

import harness
from harness import run
from solids import Drawing, listed, triple

VALIDATION = "geometric validation property"
CORNER = [(0, 0, 0), (3, 0, 0), (0, 4, 0), (0, 0, 5)]
CORNER_FACES = [(1, 3, 2), (1, 2, 4), (2, 3, 4), (3, 1, 4)]
TOTALS = "solids", "faces", "box", "volume", "area", "centroid", "mass"


class Case(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.drawing = Drawing()

    def report(self, *options, status=0):
        result = run("step-measure", "--json", *options, stdin=self.drawing.file(), status=status)
        self.messages = result.stderr.decode()
        return json.loads(result.stdout)

    def measure(self, *options, status=0):
        return {row["name"]: row for row in self.report(*options, status=status)}

    def expect(self, row, **values):
        for key, value in values.items():
            if value is None or row[key] is None:
                self.assertEqual(row[key], value, key)
            elif isinstance(value, list):
                self.assertLess(math.dist(row[key], value), 2e-6, f"{key}: {row[key]} is not {value}")
            else:
                self.assertAlmostEqual(row[key], value, delta=1e-7 * value, msg=key)


class Formulas(Case):
    def test_a_ball(self):
        self.drawing.product("ball", self.drawing.ball(7, (1, 2, 3)))
        self.expect(self.measure()["ball"], solids=1, faces=1, quantity=1, volume=4 / 3 * pi * 7**3, area=4 * pi * 49,
                    box=[-6, -5, -4, 8, 9, 10], centroid=[1, 2, 3], mass=None)
        self.assertEqual(self.messages, "")

    def test_a_tilted_torus(self):
        self.drawing.product("ring", self.drawing.torus(20, 3, 0.6))
        reach = [23, 20 * math.cos(0.6) + 3, 20 * math.sin(0.6) + 3]
        self.expect(self.measure()["ring"], volume=2 * pi**2 * 20 * 9, area=4 * pi**2 * 60, centroid=[0, 0, 0],
                    box=[-each for each in reach] + reach)

    def test_a_part_in_inches_in_an_assembly_in_millimetres(self):
        d = self.drawing
        d.place(d.product("whole"), d.product("block", d.block(1, 2, 3), unit=d.inch), (10, 0, 0))
        rows = self.measure("--density", "1 lb/in^3")
        self.expect(rows["block"], box=[0, 0, 0, 25.4, 50.8, 76.2], volume=6 * 25.4**3, area=22 * 25.4**2, mass=6 * 0.45359237)
        self.expect(rows["whole"], box=[10, 0, 0, 35.4, 50.8, 76.2], centroid=[22.7, 25.4, 38.1])

    def test_a_box_ends_with_the_face_and_not_with_its_surface(self):
        d = self.drawing
        d.place(d.product("tilted"), d.product("dome", d.dome(5, 3)), z=(0, -0.5, math.sqrt(0.75)))
        rows = self.measure()
        self.expect(rows["dome"], box=[-4, -4, 3, 4, 4, 5], volume=pi * 4 * 13 / 3, area=pi * 36, centroid=[0, 0, 48 / 13])
        across = 4 * math.sqrt(0.75)
        self.expect(rows["tilted"], box=[-4, -1.5 - across, 3 * math.sqrt(0.75) - 2, 4, across - 1.5, 5])

    def test_a_void(self):
        d = self.drawing
        outer = d.add(f"CLOSED_SHELL('',({d.ball_face(10)}))")
        inner = d.add(f"CLOSED_SHELL('',({d.ball_face(5, (2, 0, 0))}))")
        void = d.add(f"ORIENTED_CLOSED_SHELL('',*,{inner},.F.)")
        d.product("hollow", d.add(f"BREP_WITH_VOIDS('',{outer},({void}))"))
        self.expect(self.measure()["hollow"], solids=1, volume=4 / 3 * pi * 875, area=4 * pi * 125, centroid=[-2 / 7, 0, 0])

    def test_a_solid_whose_faces_share_no_edges(self):
        d = self.drawing
        d.product("block", d.solid([d.block_faces(1, 2, 3)[i] for i in range(6)]))
        self.expect(self.measure()["block"], solids=1, faces=6, volume=6, centroid=[0.5, 1, 1.5])

    def test_a_free_form_face_that_bulges_beyond_its_edges(self):
        d = self.drawing
        heights = [[0, 0, 0], [0, 8, 0], [0, 0, 0]]
        net = listed([listed([d.point((i, j, heights[i][j])) for j in range(3)]) for i in range(3)])
        bulge = d.add(f"B_SPLINE_SURFACE_WITH_KNOTS('',2,2,{net},.UNSPECIFIED.,.F.,.F.,.F.,(3,3),(3,3),(0.,1.),(0.,1.),.UNSPECIFIED.)")
        faces = d.block_faces(2, 2, -1)
        top = int(faces[0][1:]) - 1
        # The lid of a block that hangs below z = 0 becomes z = 32 u (1 - u) v (1 - v).
        d.lines[top] = re.sub(r"#\d+,\.T\.\)", f"{bulge},.F.)", d.lines[top])
        d.product("loaf", d.solid(faces))
        self.expect(self.measure()["loaf"], volume=4 + 4 * 32 / 36, box=[0, 0, -1, 2, 2, 2])

    def test_a_surface_has_area_and_no_volume(self):
        d = self.drawing
        whole = d.product("whole", d.block(1, 1, 1))
        d.place(whole, d.product("sheet", d.sheet(d.block_faces(2, 3, 4)[:1])))
        d.use(whole, d.product("glue"))
        rows = self.measure("--density", "1000")
        self.expect(rows["sheet"], solids=0, faces=1, area=6, volume=None, centroid=None, mass=None, box=[0, 0, 0, 2, 3, 0])
        self.expect(rows["glue"], solids=0, faces=0, area=None, box=None)
        self.assertRegex(self.messages, r"'glue' #\d+ has no solids or surfaces")
        self.expect(rows["whole"], solids=1, area=12, volume=1, mass=1e-6, centroid=[0.5, 0.5, 0.5], box=[0, 0, 0, 2, 3, 1])

    def test_meshes(self):
        d = self.drawing
        d.product("solid", d.mesh("TESSELLATED_SOLID", CORNER, CORNER_FACES), unit=d.inch)
        d.product("closed", d.mesh("TESSELLATED_SHELL", CORNER, [face[::-1] for face in CORNER_FACES]))
        d.product("open", d.mesh("TESSELLATED_SHELL", CORNER, CORNER_FACES[:2]))
        d.product("both", d.block(1, 1, 1), d.mesh("TESSELLATED_SOLID", CORNER, CORNER_FACES))
        rows = self.measure()
        self.expect(rows["solid"], solids=1, volume=10 * 25.4**3, box=[0, 0, 0, 76.2, 101.6, 127])
        self.expect(rows["closed"], solids=1, volume=10, area=23.5 + math.hypot(20, 15, 12) / 2, centroid=[0.75, 1, 1.25])
        self.expect(rows["open"], solids=0, volume=None, area=13.5)
        self.expect(rows["both"], solids=1, volume=1)

    def test_a_shape_without_a_product(self):
        self.drawing.representation([self.drawing.block(1, 2, 3)])
        self.expect(self.report()[0], volume=6)


class Assemblies(Case):
    def test_turned_parts_have_tight_boxes_at_each_level(self):
        d = self.drawing
        top, pair, ball = d.product("top"), d.product("pair"), d.product("ball", d.ball(2))
        d.place(pair, ball, (10, 0, 0), z=(1, 1, 1))
        d.place(pair, ball, (0, 10, 0), z=(0, 3, 1))
        d.place(top, pair, (0, 0, 1), x=(1, 1, 0))
        d.place(top, ball, (0, 6, 1))
        rows = self.report()
        self.assertEqual([(row["name"], row["quantity"]) for row in rows], [("top", 1), ("pair", 1), ("ball", 3)])
        far = math.sqrt(50)
        self.expect(rows[0], solids=3, volume=32 * pi, box=[-far - 2, 4, -1, far + 2, far + 2, 3], centroid=[0, (2 * far + 6) / 3, 1])
        self.expect(rows[1], box=[-2, -2, -2, 12, 12, 2])

    def test_a_mapped_shape_that_is_scaled_and_mirrored(self):
        d = self.drawing
        source = d.add(f"REPRESENTATION_MAP({d.frame()},{d.representation([d.block(1, 2, 3)])})")
        axes = [d.direction(axis) for axis in ((1, 0, 0), (0, -1, 0), (0, 0, 1))]
        target = d.add(f"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',{axes[0]},{axes[1]},{d.point((0, 0, 0))},2.,{axes[2]})")
        d.product("image", d.add(f"MAPPED_ITEM('',{source},{target})"))
        self.expect(self.measure()["image"], volume=48, area=88, box=[0, -4, 0, 2, 0, 6], centroid=[1, -2, 3])

    def test_a_million_million_occurrences_are_not_visited(self):
        d = self.drawing
        inner = d.product("cube", d.block(1, 1, 1))
        for level in range(40):
            outer = d.product(f"level {level}")
            d.place(outer, inner)
            d.place(outer, inner, (0, 1, 0), x=(0, 1, 0))
            inner = outer
        rows = self.measure()
        self.expect(rows["level 39"], solids=2**40, volume=2**40)
        self.assertIsNotNone(rows["level 39"]["box"])
        self.assertEqual(rows["cube"]["quantity"], 2**40)

    def test_a_component_without_a_position_leaves_the_box_unknown(self):
        d = self.drawing
        d.use(d.product("whole"), d.product("block", d.block(1, 2, 3)))
        self.expect(self.measure()["whole"], volume=6, area=22, box=None, centroid=None)
        self.assertIn("does not say where 'block'", self.messages)

    def test_a_cycle_has_no_totals(self):
        d = self.drawing
        first, second = d.product("first"), d.product("second")
        d.place(first, second)
        d.place(second, first)
        d.place(second, d.product("block", d.block(1, 2, 3)))
        rows = self.measure()
        self.assertEqual([rows[name]["volume"] for name in ("first", "second", "block")], [None, None, 6])
        self.assertIn("cycle", self.messages)

    def test_every_form_of_input_and_any_number_of_workers_give_one_table(self):
        d = self.drawing
        whole = d.product("whole")
        for size in range(1, 6):
            d.place(whole, d.product(f"ring {size}", d.torus(10, size)), (size, 0, 0), z=(size, 1, 1))
        table = run("step-measure", "-j1", stdin=d.file()).stdout
        self.assertEqual(len(table.splitlines()), 7)
        for form in gzip.compress(d.file()), run("step-to-json", stdin=d.file()).stdout:
            self.assertEqual(run("step-measure", "-j4", stdin=form).stdout, table)

    def test_many_files_make_one_table_despite_a_bad_one(self):
        self.drawing.product("block", self.drawing.block(1, 2, 3))
        paths = [self.folder / name for name in ("a.stp", "missing.stp", "b.stp")]
        for path in paths[::2]:
            path.write_bytes(self.drawing.file())
        self.assertEqual([(row["file"], row["volume"]) for row in self.report(*paths, status=2)],
                         [(str(path), 6) for path in paths[::2]])


class Masses(Case):
    def test_the_densities_of_bodies_products_and_stock(self):
        d = self.drawing
        whole, bare = d.product("whole"), d.product("bare", d.block(10, 10, 10))
        insert = d.ball(1)
        mixed = d.product("mixed", d.block(10, 10, 10), insert)
        d.state_density(mixed, 0.001)
        d.state_density(d.feature(mixed, insert), 0.008)
        turned, bar = d.product("turned", d.block(10, 10, 10)), d.product("bar")
        d.state_density(bar, 0.003)
        d.add(f"MAKE_FROM_USAGE_OPTION('','','',{turned},{bar},1,'',$)")
        for x, part in (0, bare), (100, turned):
            d.place(whole, part, (x, 0, 0))
        rows = self.measure()
        self.expect(rows["mixed"], mass=0.001 + 8e-6 * 4 / 3 * pi)
        self.expect(rows["turned"], mass=0.003)
        self.expect(rows["whole"], mass=None, centre_of_mass=None)
        self.expect(self.measure("--default-density", "1000")["whole"], mass=0.004, centroid=[55, 5, 5], centre_of_mass=[80, 5, 5])
        self.expect(self.measure("--density", "2 g/cm^3")["whole"], mass=0.004, centre_of_mass=[55, 5, 5])

    def test_a_wrong_unit_gives_no_mass(self):
        self.drawing.state_density(self.drawing.product("block", self.drawing.block(1, 1, 1)), 0.001, power=3)
        self.expect(self.measure()["block"], mass=None)
        self.assertIn("g*mm^3, which is no mass per volume", self.messages)

    def test_what_is_no_density_is_refused(self):
        for text in "steel", "0", "-1", "7.85 g", "1..2", "1e999":
            self.assertIn(b"is no density", run("step-measure", f"--density={text}", status=2).stderr)
        self.report("--density", "7.85")
        self.assertIn("did you mean '7.85 g/cm^3'?", self.messages)


class Checks(Case):
    def results(self, *options, status):
        return [(row["name"], row["property"], row["result"]) for row in self.report("--check", *options, status=status)]

    def named_point(self, name, at):
        return self.drawing.add(f"CARTESIAN_POINT('{name}',{triple(at)})")

    def test_each_kind_of_property_in_its_own_unit(self):
        d = self.drawing
        body = d.block(1, 2, 3)
        whole, block = d.product("whole"), d.product("block", body, unit=d.inch)
        corners = [self.named_point("bounding box corner point", at) for at in ((1, 2, 3), (0, 0, 0))]
        d.state(block, VALIDATION, d.amount("volume measure", 6, (d.inch, 3)), *corners, unit=d.inch)
        d.state(d.feature(block, body), VALIDATION, d.amount("wetted area measure", 22 * 25.4**2, (d.millimetre, 2)))
        d.state(d.place(whole, block, (5, 0, 0)), VALIDATION, self.named_point("centre point", (17.7, 25.4, 38.1)))
        self.assertEqual(self.results(status=0), [("block", "volume", "agrees"), ("block", "box", "agrees"),
                                                  ("block", "area", "agrees"), ("whole", "centroid", "agrees")])

    def test_a_difference_beyond_the_tolerance(self):
        d = self.drawing
        d.state(d.product("block", d.block(10, 10, 10)), VALIDATION, d.amount("volume measure", 1010, (d.millimetre, 3)),
                self.named_point("centre point", (5, 5, 5.5)))
        self.assertEqual([row[2] for row in self.results(status=1)], ["differs", "differs"])
        self.assertEqual([row[2] for row in self.results("--tolerance", "1%", status=1)], ["agrees", "differs"])
        self.assertEqual([row[2] for row in self.results("--tolerance", "0.03", status=0)], ["agrees", "agrees"])

    def test_a_solid_that_got_lost_differs(self):
        d = self.drawing
        d.state(d.product("block"), VALIDATION, d.amount("volume measure", 1000, (d.millimetre, 3)))
        self.assertEqual(self.results(status=1), [("block", "volume", "differs")])

    def test_nothing_to_check_is_said(self):
        self.drawing.product("block", self.drawing.block(1, 1, 1))
        self.assertEqual(self.results(status=0), [])
        self.assertIn("nothing is checked", self.messages)


class Writing(Case):
    def written(self, data):
        rows = json.loads(run("step-props", "--json", stdin=data).stdout)
        return {(row["owner_name"], row["property"]): (row["value"], row["unit"]) for row in rows}

    def test_properties_are_added_once_and_kept_up_to_date(self):
        d = self.drawing
        d.place(d.product("whole"), d.product("block", d.block(10, 20, 30)), (-50, 0, 0))
        once = run("step-measure", "--write", "--density", "1000", stdin=d.file()).stdout
        found = self.written(once)
        self.assertEqual(len(found), 18)
        self.assertEqual([found["whole", f"measured {name}"] for name in ("volume", "area", "mass", "size y", "centroid x")],
                         [(6000, "mm^3"), (2200, "mm^2"), (0.006, "kg"), (20, "mm"), (-45, "mm")])
        self.assertEqual(run("step-measure", "--write", "--density", "1000", stdin=once).stdout, once)
        heavier = self.written(run("step-measure", "--write", "--density", "2000", stdin=once).stdout)
        self.assertEqual(heavier, found | {(name, "measured mass"): (0.012, "kg") for name in ("whole", "block")})
        self.assertEqual(self.written(run("step-measure", "--write", stdin=once).stdout),
                         {key: value for key, value in found.items() if key[1] != "measured mass"})

    def test_they_pass_through_the_other_tools(self):
        data = run("step-measure", "--write", "--to", "json", harness.SOURCE / "examples" / "bracket.stp").stdout
        run("step-validate", stdin=data)
        self.assertEqual(self.written(run("step-map", "--arm", stdin=data).stdout)["plate", "measured volume"], (19200, "mm^3"))


class Failures(Case):
    def with_bad_part(self, body):
        d = self.drawing
        whole = d.product("whole")
        d.place(whole, d.product("bad", body))
        d.place(whole, d.product("good", d.block(1, 2, 3)))

    def with_slow_part(self):
        sides = 6000
        outline = [(1000 * math.cos(2 * pi * i / sides), 1000 * math.sin(2 * pi * i / sides)) for i in range(sides)]
        self.with_bad_part(self.drawing.solid(self.drawing.prism_faces(outline, 10)))

    def expect_failure(self, rows, reason):
        self.assertRegex(self.messages, rf"(?m)^<stdin>:\d+:1: error: 'bad' #\d+ cannot be measured: .*{reason}")
        for name in "whole", "bad":
            self.expect(rows[name], quantity=1, **dict.fromkeys(TOTALS))
        self.expect(rows["good"], volume=6)

    def test_limits_of_time_and_memory(self):
        self.with_slow_part()
        self.expect_failure(self.measure("--time-limit", "0.5", "-j1", status=2), "more than 0.5 s")
        self.expect_failure(self.measure("--memory-limit", "40", status=2), "more than 40 MB")

    def test_only_the_parts_that_are_asked_for_reach_the_kernel(self):
        self.with_bad_part(self.drawing.solid(["#999999"]))
        self.expect_failure(self.measure(status=2), "#999999, which is not in the file")
        self.assertEqual(list(self.measure("--root", "PRODUCT[name=good]")), ["good"])
        self.assertEqual(self.report("--root", "PRODUCT[name=other]", status=1), [])

    def test_a_worker_that_crashes(self):
        self.with_slow_part()
        (self.folder / "slow.stp").write_bytes(self.drawing.file())
        with (self.folder / "slow.stp").open("rb") as source, subprocess.Popen(
                ["step-measure", "--json", "-j1"], stdin=source, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as tool:
            children = Path(f"/proc/{tool.pid}/task/{tool.pid}/children")
            while not (workers := children.read_text().split()):
                self.assertIsNone(tool.poll())
                time.sleep(0.01)
            # The largest part is the first to be started.
            os.kill(int(workers[0]), signal.SIGSEGV)
            table, messages = tool.communicate()
        self.assertEqual(tool.returncode, 2)
        self.messages = messages.decode()
        self.expect_failure({row["name"]: row for row in json.loads(table)}, "crashed")

    def test_a_solid_of_a_kind_that_the_kernel_lacks(self):
        d = self.drawing
        primitive = d.add(f"SPHERE('',1.,{d.point((0, 0, 0))})")
        self.with_bad_part(d.add(f"CSG_SOLID('',{primitive})"))
        self.expect_failure(self.measure(status=2), r"\(CSG_SOLID\)")

    def test_a_solid_with_a_hole_in_its_skin_has_no_volume(self):
        for missing in 1, 2:  # a cup and a tube
            self.drawing = Drawing()
            self.with_bad_part(self.drawing.solid(self.drawing.block_faces(1, 1, 1)[missing:]))
            rows = self.measure(status=2)
            self.assertIn("is not closed", self.messages)
            self.expect(rows["whole"], volume=None, centroid=None, area=28 - missing, box=[0, 0, 0, 1, 2, 3])


if __name__ == "__main__":
    harness.main(programs=("step-measure",))
