"""step-render on small files whose look and measures are known."""

import configparser
import gzip
import math
import os
import pty
import subprocess
import unittest
from xml.etree import ElementTree

import harness
from harness import SOURCE, run
from painted import BLUE, GREEN, RED, PaintedDrawing
from rendered import Glb, Picture, box_of, colour_name, has_validator, is_watertight, read_stl, validator_findings, volume_of

BRACKET = SOURCE / "examples" / "bracket.stp"
CUBE_CORNERS = [(x, y, z) for z in (0, 10) for y in (0, 10) for x in (0, 10)]
CUBE_TRIANGLES = [(1, 3, 4), (1, 4, 2), (5, 6, 8), (5, 8, 7), (1, 2, 6), (1, 6, 5),
                  (2, 4, 8), (2, 8, 6), (4, 3, 7), (4, 7, 8), (3, 1, 5), (3, 5, 7)]


def file_of(make):
    """A file of one part, whose bodies `make` adds to a drawing and returns."""
    drawing = PaintedDrawing()
    bodies = make(drawing)
    drawing.product("part", *([bodies] if isinstance(bodies, str) else bodies))
    return drawing.file()


def picture(data, *options, status=0):
    size = [] if "--size" in options else ["--size", "100"]
    return Picture(run("step-render", *size, *options, stdin=data, status=status).stdout)


def glb(data, *options):
    return Glb(run("step-render", "--to", "glb", *options, stdin=data).stdout)


def stl(data, *options):
    return read_stl(run("step-render", "--to", "stl", *options, stdin=data).stdout)


def die(drawing):
    """40 by 20 by 10, with a colour for each side."""
    faces = drawing.block_faces(40, 20, 10)
    for face, rgb in zip(faces, [(1, 0, 1), BLUE, RED, GREEN, (1, 1, 0), (0, 1, 1)]):
        drawing.paint(face, rgb)
    return drawing.solid(faces)


def row_of_cubes(**places):
    """An assembly with a part of each name, at each of the given x."""
    drawing = PaintedDrawing()
    whole = drawing.product("row")
    for name, xs in places.items():
        part = drawing.product(name, drawing.painted(drawing.block(10, 10, 10), BLUE))
        for x in xs:
            drawing.place(whole, part, (x, 0, 0))
    return drawing.file()


def wires(drawing):
    return drawing.curves(drawing.polyline([(0, 0, 0), (10, 0, 0), (10, 0, 10)], RED),
                          drawing.polyline([(0, 0, 2), (0, 0, 10), (8, 0, 10)], BLUE))


def ball_in_box(transparency, x=5):
    return file_of(lambda d: [d.painted(d.block(10, 10, 10), (1, 1, 1), transparency),
                              d.painted(d.ball(3, (x, 5, 5)), RED)])


class Pictures(harness.TestCase):
    def test_each_view_shows_its_side_in_proportion(self):
        views = {"front": ("red", 4), "right": ("green", 2), "back": ("yellow", 4), "left": ("cyan", 2),
                 "top": ("blue", 2), "bottom": ("magenta", 2), "90,0": ("green", 2)}
        for view, (colour, ratio) in views.items():
            with self.subTest(view):
                shown = picture(file_of(die), "--view", view)
                left, top, width, height = shown.extent()
                self.assertEqual(shown.colour(0.5, 0.5), colour)
                self.assertAlmostEqual(width, 93, delta=1.5)
                self.assertAlmostEqual(height, 92 / ratio + 1, delta=1.5)
                self.assertAlmostEqual(left + width / 2, 50, delta=0.6)
                self.assertAlmostEqual(top + height / 2, 50, delta=0.6)

    def test_the_usual_view_is_from_the_front_right_and_above(self):
        shown = picture(file_of(die))
        self.assertEqual([shown.colour(*at) for at in [(0.5, 0.7), (0.3, 0.38), (0.85, 0.25), (0.02, 0.02)]],
                         ["blue", "red", "green", "white"])
        # The projections of the three sides, in a picture that is (40 + 20) / sqrt(2) wide.
        area = (40 * 20 + 40 * 10 + 20 * 10) / math.sqrt(3) * (92 / (60 / math.sqrt(2)))**2
        self.assertAlmostEqual(len(shown.covered()), area, delta=0.07 * area)

    def test_y_can_be_up(self):
        self.assertEqual(picture(file_of(die), "--up", "y", "--view", "front").colour(0.5, 0.5), "blue")
        self.assertEqual(picture(file_of(die), "--up", "y", "--view", "top").colour(0.5, 0.5), "yellow")

    def test_a_ball_is_round_and_smooth_with_an_outline_and_no_seam(self):
        shown = picture(file_of(lambda d: d.painted(d.ball(7), (0, 0.8, 0))), "--size", "200x160", "--view", "right")
        self.assertEqual((shown.width, shown.height), (200, 160))
        self.assertAlmostEqual(len(shown.covered()), math.pi * 74.2**2, delta=250)
        for line in [shown.rows[80][40:160], [row[100] for row in shown.rows[20:140]]]:
            self.assertLessEqual(max(abs(a[1] - b[1]) for a, b in zip(line, line[1:])), 3)
            self.assertGreater(max(pixel[1] for pixel in line) - min(pixel[1] for pixel in line), 30)
        rim = [pixel[1] for pixel in shown.rows[80][24:32]]
        self.assertLess(min(rim), rim[-1] - 15)

    def test_the_hole_of_a_torus_is_open(self):
        shown = picture(file_of(lambda d: d.torus(10, 3)), "--view", "top")
        self.assertEqual([shown.colour(0.5, 0.5), shown.colour(0.12, 0.5)], ["white", "grey"])

    def dark_lines_across(self, shown):
        left, top, width, height = shown.extent()
        row = [sum(pixel) for pixel in shown.rows[top + height // 3][left + 3:left + width - 3]]
        is_dark = [value < 0.9 * max(row) for value in row]
        return sum(now and not before for before, now in zip(is_dark, is_dark[1:]))

    def test_edges_are_drawn_but_not_those_behind_a_thin_sheet(self):
        drawing = PaintedDrawing()
        whole = drawing.product("whole")
        drawing.place(whole, drawing.product("sheet", drawing.block(100, 0.2, 100)))
        drawing.place(whole, drawing.product("bar", drawing.block(20, 5, 80)), (40, 0.2, 10))
        self.assertEqual(self.dark_lines_across(picture(drawing.file(), "--view", "back")), 2)
        self.assertEqual(self.dark_lines_across(picture(drawing.file(), "--view", "front")), 0)

    def test_a_mesh_looks_like_the_solid(self):
        meshed = picture(file_of(lambda d: d.painted(d.mesh("TESSELLATED_SOLID", CUBE_CORNERS, CUBE_TRIANGLES), RED)))
        exact = picture(file_of(lambda d: d.painted(d.block(10, 10, 10), RED)))
        self.assertLess(max(abs(a[0] - b[0]) for rows in zip(meshed.rows, exact.rows) for a, b in zip(*rows)), 16)

    def test_of_two_parts_with_one_surface_the_smaller_shows_unmottled(self):
        drawing = PaintedDrawing()
        whole = drawing.product("whole")
        drawing.place(whole, drawing.product("ball", drawing.painted(drawing.ball(10), BLUE)), z=(0, 1, 0))
        drawing.place(whole, drawing.product("cap", drawing.painted(drawing.dome(10, 6), RED)))
        shown = picture(drawing.file(), "--view", "top")
        self.assertEqual({colour_name(pixel) for row in shown.rows[28:72] for pixel in row[28:72]}, {"red"})
        self.assertEqual(shown.colour(0.05, 0.5), "blue")

    def test_the_back_of_a_sheet_is_lit_like_its_front(self):
        data = file_of(lambda d: d.sheet(d.block_faces(10, 10, 10)[:1]))
        self.assertEqual(picture(data, "--view", "top").pixel(0.5, 0.5), picture(data, "--view", "bottom").pixel(0.5, 0.5))

    def test_what_lies_behind_glass_shows(self):
        self.assertEqual(picture(ball_in_box(0), "--view", "front").colour(0.5, 0.5), "grey")
        shown = picture(ball_in_box(0.7), "--view", "front")
        self.assertEqual([shown.colour(0.5, 0.5), shown.colour(0.1, 0.1)], ["red", "grey"])

    def test_curves_have_their_colours(self):
        shown = picture(file_of(wires), "--view", "front", "--size", "300")
        self.assertEqual(shown.colour(0.5, 0.5), "white")
        red, _, blue = min(shown.rows[150][200:], key=sum)
        self.assertGreater(red, blue + 50)
        red, _, blue = min(shown.rows[150][:100], key=sum)
        self.assertGreater(blue, red + 50)

    def test_hidden_bodies_and_construction_curves_are_left_out(self):
        def bodies(drawing):
            hidden = drawing.ball(5, (40, 5, 5))
            drawing.add(f"INVISIBILITY(({drawing.paint(hidden, RED)}))")
            on_layer = drawing.ball(5, (60, 5, 5))
            layer = drawing.add(f"PRESENTATION_LAYER_ASSIGNMENT('aids','',({on_layer}))")
            drawing.add(f"INVISIBILITY(({layer}))")
            return [drawing.block(10, 10, 10), hidden, on_layer, drawing.curves(drawing.polyline([(0, 0, 0), (-90, 0, 0)], RED))]

        result = run("step-render", "--to", "glb", stdin=file_of(bodies))
        self.assertIn(b"3 bodies are left out", result.stderr)
        self.assertEqual([round(x * 1000) for x in box_of(Glb(result.stdout).points())[::3]], [0, 10])
        self.assertEqual([round(x * 1000) for x in box_of(glb(file_of(bodies), "--all").points())[::3]], [-90, 65])

    def test_the_example_and_the_picture_of_it_in_the_readme(self):
        stored = Picture((SOURCE / "examples" / "bracket.png").read_bytes())
        drawn = picture(BRACKET.read_bytes(), "--size", f"{stored.width}x{stored.height}").colours()
        expected = stored.colours()
        for colour in "white", "blue", "yellow", "grey":
            self.assertGreater(drawn[colour], 1000)
            self.assertAlmostEqual(drawn[colour], expected[colour], delta=200)


class Meshes(harness.TestCase):
    def test_stl_is_closed_and_has_the_volume(self):
        def in_inches():
            drawing = PaintedDrawing()
            drawing.product("part", drawing.block(1, 2, 3), unit=drawing.inch)
            return drawing.file()

        cases = {"ball": (file_of(lambda d: d.ball(7)), 4 / 3 * math.pi * 7**3),
                 "torus": (file_of(lambda d: d.torus(10, 3, 0.5)), 2 * math.pi**2 * 10 * 9),
                 "inches": (in_inches(), 6 * 25.4**3),
                 "mesh": (file_of(lambda d: d.mesh("TESSELLATED_SOLID", CUBE_CORNERS, CUBE_TRIANGLES)), 1000),
                 "mirror image": (file_of(lambda d: d.mirrored(d.block(1, 2, 3))), 6),
                 "assembly": (row_of_cubes(a=[0, 20], b=[40]), 3000)}
        for name, (data, volume) in cases.items():
            with self.subTest(name):
                triangles = stl(data)
                self.assertAlmostEqual(volume_of(triangles), volume, delta=0.01 * volume)
                self.assertTrue(is_watertight(triangles))

    def test_strips_and_fans_keep_their_side(self):
        def cube(drawing):
            points = drawing.add("COORDINATES_LIST('',8,(" + ",".join(f"({x}.,{y}.,{z}.)" for x, y, z in CUBE_CORNERS) + "))")
            walls = drawing.add(f"COMPLEX_TRIANGULATED_FACE('',{points},8,(),$,(),((5,1,6,2,8,4,7,3,5,1)),((1,3,4,2)))")
            lid = drawing.add(f"COMPLEX_TRIANGULATED_FACE('',{points},4,((0.,0.,1.)),$,(5,6,8,7),(),((1,2,3,4)))")
            return drawing.add(f"TESSELLATED_SOLID('',({walls},{lid}),$)")

        triangles = stl(file_of(cube))
        self.assertEqual((len(triangles), volume_of(triangles), is_watertight(triangles)), (12, 1000, True))

    def test_triangles_keep_within_the_deflection(self):
        triangles = stl(file_of(lambda d: d.ball(10)), "--deflection", "0.005")
        middles = [math.hypot(*(sum(axis) / 3 for axis in zip(*corners))) for corners in triangles]
        self.assertGreater(min(middles), 10 - 0.005)

    def test_glb_has_names_colours_and_shared_parts_in_metres_with_y_up(self):
        model = glb(BRACKET.read_bytes())
        nodes = model.json["nodes"]
        self.assertEqual([nodes[root]["name"] for root in model.json["scenes"][0]["nodes"]], ["bracket"])
        self.assertEqual(sorted(mesh["name"] for mesh in model.json["meshes"]), ["bolt", "nut", "plate"])
        self.assertEqual(sorted(node["name"] for node in nodes if "mesh" in node), ["bolt", "bolt", "nut", "nut", "plate"])

        model = glb(file_of(lambda d: d.painted(d.block(40, 20, 10), (1, 0.5, 0), 0.25)))
        self.assertEqual([round(x, 6) for x in box_of(model.points())], [0, 0, -0.02, 0.04, 0.01, 0])
        (material,) = model.json["materials"]
        self.assertEqual([round(x, 3) for x in material["pbrMetallicRoughness"]["baseColorFactor"]], [1, 0.214, 0, 0.75])
        self.assertEqual(material["alphaMode"], "BLEND")
        self.assertEqual([round(x, 6) for x in box_of(glb(file_of(die), "--up", "y").points())], [0, 0, 0, 0.04, 0.02, 0.01])

    def test_glb_places_components_of_components(self):
        drawing = PaintedDrawing()
        whole, arm, part = drawing.product("whole"), drawing.product("arm"), drawing.product("part", drawing.block(3, 2, 1))
        drawing.place(arm, part, (10, 0, 0))
        drawing.place(whole, arm, (0, 0, 5), x=(0, 1, 0))
        self.assertEqual([round(x * 1000, 3) for x in box_of(glb(drawing.file(), "--up", "y").points())], [-2, 10, 5, 0, 13, 6])

    @unittest.skipUnless(has_validator(), "needs the glTF validator")
    def test_khronos_accepts_glb(self):
        files = [BRACKET.read_bytes(), file_of(die), file_of(wires), ball_in_box(0.5), file_of(lambda d: d.mirrored(d.ball(2))),
                 file_of(lambda d: d.mesh("TESSELLATED_SHELL", [*CUBE_CORNERS, (5, 0, 0)], [*CUBE_TRIANGLES, (1, 9, 2)])),
                 file_of(die).replace(b"'part'", rb"""'"a''\\b\X2\00E4000A\X0\'""")]
        for number, data in enumerate(files):
            run("step-render", "-o", self.folder / f"{number}.glb", stdin=data)
        run("step-render", "--against", BRACKET, "-o", self.folder / "changes.glb", stdin=file_of(die))
        self.assertEqual(validator_findings(sorted(self.folder.iterdir())), [])


class Changes(harness.TestCase):
    def against(self, old):
        (self.folder / "old.stp").write_bytes(old)
        return "--against", self.folder / "old.stp"

    def test_components_that_moved_came_and_went(self):
        old, new = row_of_cubes(stays=[0], moves=[15], goes=[40]), row_of_cubes(moves=[20], stays=[0, 60])
        shown = picture(new, *self.against(old), "--view", "front")
        self.assertEqual([shown.colour(x / 70, 0.5) for x in (5, 17, 25, 45, 65)], ["grey", "white", "orange", "red", "green"])
        shown = picture(new, *self.against(old), "--root", "PRODUCT[name=goes]", "--view", "front")
        self.assertEqual(shown.colour(0.5, 0.5), "red")

    def test_a_face_that_moved_and_those_that_it_lengthens(self):
        shown = picture(file_of(lambda d: d.block(44, 20, 10)), *self.against(file_of(lambda d: d.block(40, 20, 10))))
        self.assertEqual([shown.colour(0.85, 0.25), shown.colour(0.4, 0.8)], ["orange", "pale orange"])

    def test_a_face_that_came_or_went(self):
        square = file_of(lambda d: d.block(20, 20, 10))
        bevelled = file_of(lambda d: d.solid(d.prism_faces([(0, 0), (15, 0), (20, 5), (20, 20), (0, 20)], 10)))
        self.assertEqual(picture(bevelled, *self.against(square), "--view", "front").colour(0.9, 0.5), "green")
        pixels = picture(square, *self.against(bevelled), "--view", "front")
        self.assertIn("red", pixels.colour(0.9, 0.5))
        self.assertNotIn("red", pixels.colour(0.3, 0.5))

    def test_a_hidden_change_shows_through(self):
        shown = picture(ball_in_box(0, 6), *self.against(ball_in_box(0)), "--view", "front")
        self.assertIn("orange", shown.colour(0.5, 0.5))
        self.assertEqual(shown.colour(0.08, 0.08), "grey")
        materials = glb(ball_in_box(0, 6), *self.against(ball_in_box(0))).json["materials"]
        self.assertEqual({each["name"]: each.get("alphaMode") for each in materials},
                         {"#cccccc, 70% transparent": "BLEND", "#ff8c00": None})

    def test_new_numbers_and_names_are_no_change(self):
        renumbered = run("step-cat", "--canonical", BRACKET).stdout.replace(b"PLANE('',", b"PLANE('x',")
        result = run("step-render", "--size", "100", "--against", BRACKET, stdin=renumbered)
        self.assertIn(b"no face or component has changed", result.stderr)
        self.assertLessEqual(set(Picture(result.stdout).colours()), {"white", "grey", "black"})


class Use(harness.TestCase):
    def refusal(self, *arguments, stdin=b"", status=2):
        result = run("step-render", *arguments, stdin=stdin, status=status)
        self.assertEqual(result.stdout, b"")
        return result.stderr.decode()

    def test_the_same_bytes_from_any_form_of_input_and_any_number_of_jobs(self):
        as_json = run("step-to-json", BRACKET).stdout
        for options in ["--size", "500x200"], ["--to", "glb"], ["--to", "stl"]:
            with self.subTest(options):
                self.assertEqual(run("step-render", "-j1", *options, BRACKET).stdout,
                                 run("step-render", "-j3", *options, stdin=gzip.compress(as_json)).stdout)

    def test_root_chooses_a_part(self):
        self.assertAlmostEqual(volume_of(stl(BRACKET.read_bytes(), "--root", "PRODUCT[name=plate]")), 80 * 40 * 6)

    def test_a_part_that_fails_is_named_and_the_rest_is_drawn(self):
        drawing = PaintedDrawing()
        whole = drawing.product("whole")
        drawing.place(whole, drawing.product("sound", drawing.painted(drawing.ball(3), RED)))
        drawing.place(whole, drawing.product("dangling", drawing.solid(["#99999"])))
        drawing.place(whole, drawing.product("miscounted", drawing.mesh("TESSELLATED_SOLID", CUBE_CORNERS, [(1, 2, 9)])))
        drawing.place(whole, drawing.product("vast", drawing.mesh("TESSELLATED_SHELL", [(0, 0, 0), (1e300, 0, 0), (0, 1, 0)], [(1, 2, 3)])))
        result = run("step-render", "--size", "64", "-o", self.folder / "a.png", stdin=drawing.file(), status=2)
        self.assertRegex(result.stderr.decode(), r"(?s)error: 'dangling'.*#99999.*error: 'miscounted'.*no point 9.*error: 'vast'")
        self.assertEqual(Picture((self.folder / "a.png").read_bytes()).colour(0.5, 0.5), "red")

    def test_a_placement_beyond_all_numbers_is_refused(self):
        self.assertRegex(self.refusal(stdin=row_of_cubes(near=[0], far=[1e308, -1e308])), r":\d+:1: error: 'far' .* too far")

    def test_a_part_that_takes_too_long_is_given_up(self):
        message = self.refusal("--to", "stl", "--deflection", "1e-6", "--time-limit", "0.3", stdin=file_of(lambda d: d.ball(500)))
        self.assertRegex(message, r"(?s)'part' #\d+ is left out.*--time-limit.*no part is left")

    def test_a_run_with_nothing_to_show_leaves_the_old_picture(self):
        old = self.folder / "old.png"
        old.write_bytes(b"old")
        self.assertIn("no product matches", self.refusal("--root", "PRODUCT[name=gear]", BRACKET, "-o", old, status=1))
        self.assertIn("no shape", self.refusal("-o", old, stdin=file_of(lambda d: [])))
        self.assertIn("only curves", self.refusal("--to", "stl", "-o", old, stdin=file_of(wires)))
        self.assertEqual([path.read_bytes() for path in self.folder.iterdir()], [b"old"])

    def test_no_step_file_is_replaced(self):
        part = self.folder / "part.stp"
        part.write_bytes(file_of(die))
        self.assertIn("would replace this input", self.refusal("--to", "stl", part, "-o", part))
        self.assertIn("would replace this input", self.refusal("--to", "glb", "--against", part, BRACKET, "-o", part))
        self.assertIn("would replace this STEP file", self.refusal("--to", "stl", BRACKET, "-o", part))
        self.assertEqual(part.read_bytes(), file_of(die))

    def test_slips_on_the_command_line(self):
        slips = [(["-o", self.folder / "a.jpg"], ".png, .glb or .stl"), (["--size", "0x10"], "not a size"),
                 (["--size", "99999"], "not a size"), (["--view", "side"], "not a view"), (["--view", "0,100"], "not a view"),
                 (["--to", "glb", "--view", "top"], "for pictures"), (["--deflection", "0"], "more than 0"),
                 (["--to", "stl", "--against", BRACKET], "STL has none")]
        for options, words in slips:
            self.assertIn(words, self.refusal(*options, BRACKET))

    def test_a_terminal_gets_no_picture(self):
        primary, secondary = pty.openpty()
        self.addCleanup(os.close, primary)
        self.addCleanup(os.close, secondary)
        result = subprocess.run(["step-render", BRACKET], stdout=secondary, stderr=subprocess.PIPE, check=False, timeout=60)
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"-o part.png", result.stderr)

    def test_the_thumbnailer_entry(self):
        desktop = SOURCE / "lib" / "shape" / "desktop"
        entries = configparser.ConfigParser(interpolation=None)
        entries.read(desktop / "step-render.thumbnailer")
        entry = entries["Thumbnailer Entry"]
        fields = {"%s": 128, "%i": BRACKET, "%o": self.folder / ".thumbnail.A1B2C3"}
        run(*(fields.get(word, word) for word in entry["Exec"].split()))
        shown = Picture(fields["%o"].read_bytes())
        self.assertEqual((shown.width, shown.height, shown.colour(0.5, 0.4)), (128, 128, "blue"))
        declared = [each.get("type") for each in ElementTree.parse(desktop / "stepkit.xml").getroot()]
        self.assertEqual(entry["MimeType"].rstrip(";").split(";"), declared)


if __name__ == "__main__":
    harness.main(programs=("step-render",))
