"""step-draw puts curves, styles and occurrences where the file says, and withstands files that say nonsense."""

import json
import math
from collections.abc import Callable
from subprocess import CompletedProcess

import harness
import svg
from harness import SOURCE, run


class Schematic:
    """Writes a MIM file. Its unit of angle is the degree."""

    def __init__(self, prefix: str = ".MILLI.") -> None:
        self.lines: list[str] = []
        length = self.add(f"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT({prefix},.METRE.))")
        radian = self.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
        factor = self.add(f"PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE({math.pi / 180}),{radian})")
        degree = self.add(f"(CONVERSION_BASED_UNIT('degree',{factor})NAMED_UNIT(*)PLANE_ANGLE_UNIT())")
        self.context = self.add(f"(GEOMETRIC_REPRESENTATION_CONTEXT(2)GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{degree}))"
                                "REPRESENTATION_CONTEXT('','2D'))")
        self.red = self.add("COLOUR_RGB('',1.,0.,0.)")
        self.pen = self.add(f"CURVE_STYLE('',$,POSITIVE_LENGTH_MEASURE(0.5),{self.red})")

    def add(self, text: str) -> str:
        self.lines.append(f"#{len(self.lines) + 1}={text};\n")
        return f"#{len(self.lines)}"

    def point(self, at: complex) -> str:
        return self.add(f"CARTESIAN_POINT('',({at.real:f},{at.imag:f}))")

    def points(self, *places: complex) -> str:
        return f"({','.join(map(self.point, places))})"

    def direction(self, to: complex) -> str:
        return self.add(f"DIRECTION('',({to.real:f},{to.imag:f}))")

    def vector(self, to: complex) -> str:
        return self.add(f"VECTOR('',{self.direction(to)},{abs(to):f})")

    def place(self, at: complex = 0, heading: complex = 1) -> str:
        return self.add(f"AXIS2_PLACEMENT_2D('',{self.point(at)},{self.direction(heading)})")

    def scaling(self, scale: float, second_axis: complex = 1j) -> str:
        return self.add(f"CARTESIAN_TRANSFORMATION_OPERATOR_2D('','',$,{self.direction(1)},"
                        f"{self.direction(second_axis)},{self.point(0)},{scale:f})")

    def polyline(self, *places: complex) -> str:
        return self.add(f"POLYLINE('',{self.points(*places)})")

    def trim(self, basis: str, start: complex, end: complex, sense: str = ".T.") -> str:
        ends = (self.point(at) if isinstance(at, complex) else f"PARAMETER_VALUE({at:f})" for at in (start, end))
        return self.add("TRIMMED_CURVE('',{},({}),({}),{},.UNSPECIFIED.)".format(basis, *ends, sense))

    def chain(self, *segments: tuple[str, str]) -> str:
        made = (self.add(f"COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,{sense},{curve})") for curve, sense in segments)
        return self.add(f"COMPOSITE_CURVE('',({','.join(made)}),.F.)")

    def styled(self, item: str, style: str | None = None) -> str:
        return self.add(f"STYLED_ITEM('',({self.add(f'PRESENTATION_STYLE_ASSIGNMENT(({style or self.pen}))')}),{item})")

    def element(self, kind: str, *items: str, name: str = "") -> str:
        return self.add(f"{kind}('',$,'{name}',({','.join(items) or self.place()}),{self.context})")

    def symbol(self, *items: str, name: str = "") -> str:
        return self.element("EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION", *items, name=name)

    def assembly(self, *items: str, name: str = "") -> str:
        return self.element("IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION", *items, name=name)

    def link(self, kind: str, source: str, target: str | None = None, origin: str | None = None) -> str:
        ending = "DEFINITION" if kind == "DERIVATION" else "OCCURRENCE"
        mapping = self.add(f"REPRESENTATION_MAP({origin or self.place()},{source})")
        return self.add(f"{kind}_OF_SCHEMATIC_ELEMENT_{ending}('',{mapping},{target or self.place()})")

    def occurrence(self, superset: str, *items: str, name: str = "") -> str:
        return self.element("SCHEMATIC_ELEMENT_OCCURRENCE", self.link("DEFINITION", superset), *items, name=name)

    def draw(self, *options: str, status: int = 0) -> CompletedProcess[bytes]:
        text = ("ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
                f"FILE_SCHEMA(('FUNCTIONAL_DATA_AND_SCHEMATIC_REPRESENTATION_MIM'));ENDSEC;DATA;\n{''.join(self.lines)}"
                "ENDSEC;END-ISO-10303-21;")
        return run("step-draw", *options, stdin=text.encode(), status=status)


class DrawTest(harness.TestCase):
    def setUp(self) -> None:
        self.file = Schematic()

    def drawn(self, name: str, *items: str) -> list[svg.Node]:
        self.picture = self.file.draw("--strict", "--element", self.file.symbol(*items)).stdout
        return svg.nodes(self.picture, name)

    def assert_points(self, found: list[complex], expected: list[complex]) -> None:
        self.assertEqual(len(found), len(expected), found)
        for one, other in zip(found, expected):
            self.assertAlmostEqual(one, other, 4)


class Curves(DrawTest):
    def trace(self, curve: str) -> list[complex]:
        return self.drawn("path", self.file.styled(curve))[0].points()

    def assert_follows(self, curve: str, start: complex, end: complex, error: Callable[[complex], float]) -> None:
        points = self.trace(curve)
        self.assert_points([points[0], points[-1]], [start, end])
        self.assertLess(max(abs(error(point)) for point in points), 1e-4)
        self.assertLess(max(abs(error((a + b) / 2)) for a, b in zip(points, points[1:])), 0.01)

    def test_arcs_go_round_in_their_sense(self) -> None:
        file = self.file
        circle = file.add(f"CIRCLE('',{file.place(10)},2.)")
        self.assert_points(self.trace(file.trim(circle, 270, 90)), [10 - 2j, 12, 10 + 2j])
        self.assert_points(self.trace(file.trim(circle, 270, 90, ".F.")), [10 - 2j, 8, 10 + 2j])
        self.assertIn(b"A2 2 0 0 0 8 0", self.picture)
        self.assert_points(self.trace(file.trim(circle, 0, 90, ".F.")), [12, 10 - 2j, 8, 10 + 2j])
        self.assert_points(self.trace(file.trim(circle, 0, 360)), [12, 10 + 2j, 8, 10 - 2j, 12])
        ellipse = file.add(f"ELLIPSE('',{file.place(0, 1j)},3.,1.)")
        self.assert_points(self.trace(file.trim(ellipse, 1 + 0j, -1 + 0j)), [1, 3j, -1])
        self.assertIn(b"A3 1 90 0 1 0 3", self.picture)

    def test_open_conics_and_lines(self) -> None:
        file = self.file
        parabola = file.add(f"PARABOLA('',{file.place()},2.)")
        self.assert_follows(file.trim(parabola, -1, 8 + 8j), 2 - 4j, 8 + 8j, lambda p: p.imag**2 / 8 - p.real)
        hyperbola = file.add(f"HYPERBOLA('',{file.place()},4.,4.)")
        self.assert_follows(file.trim(hyperbola, 5 - 3j, 0), 5 - 3j, 4, lambda p: math.hypot(4, p.imag) - p.real)
        line = file.add(f"LINE('',{file.point(1)},{file.vector(2j)})")
        self.assert_points(self.trace(file.trim(line, 3, 1 + 1j, ".F.")), [1 + 6j, 1 + 1j])

    def test_splines(self) -> None:
        file = self.file
        poles = file.points(-2 + 4j, -4j, 2 + 4j)
        for kind, rest in ("BEZIER_CURVE", ""), ("QUASI_UNIFORM_CURVE", ""), ("B_SPLINE_CURVE_WITH_KNOTS", ",(3,3),(5.,7.),$"):
            spline = file.add(f"{kind}('',2,{poles},$,.F.,.F.{rest})")
            self.assert_follows(spline, -2 + 4j, 2 + 4j, lambda p: p.real**2 - p.imag)
        self.assert_follows(file.trim(spline, 1 + 1j, 5, ".F."), 1 + 1j, -2 + 4j, lambda p: p.real**2 - p.imag)
        self.assert_follows(file.add(f"UNIFORM_CURVE('',2,{poles},$,.F.,.F.)"), -1, 1, lambda p: p.real**2 * 2 - 2 - p.imag)
        self.assertIn(2, self.trace(file.add(f"BEZIER_CURVE('',2,{file.points(0, 1 + 1j, 2, 3 + 1j, 4)},$,.F.,.F.)")))
        quarter = file.add(f"(BEZIER_CURVE()BOUNDED_CURVE()B_SPLINE_CURVE(2,{file.points(5, 5 + 5j, 5j)},$,.F.,.F.)CURVE()"
                           f"GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE((1.,{0.5**0.5},1.))REPRESENTATION_ITEM(''))")
        self.assert_follows(quarter, 5, 5j, lambda p: abs(p) - 5)

    def test_curves_made_of_others(self) -> None:
        file = self.file
        chain = file.chain((file.polyline(0, 2, 2 + 2j), ".T."), (file.polyline(5, 2 + 2j), ".F."))
        self.assert_points(self.trace(chain), [0, 2, 2 + 2j, 5])
        self.assert_points(self.trace(file.trim(chain, 2.5, 0.5, ".F.")), [3.5 + 1j, 2 + 2j, 2, 1])
        self.assert_points(self.trace(file.add(f"CURVE_REPLICA('',{chain},{file.scaling(2, -1j)})")), [0, 4, 4 - 4j, 10])
        arc = file.trim(file.add(f"CIRCLE('',{file.place()},5.)"), 0, 180)
        self.assert_follows(file.add(f"OFFSET_CURVE_2D('',{arc},1.,.F.)"), 4, -4, lambda p: abs(p) - 4)

    def test_lengths_become_millimetres(self) -> None:
        self.file = Schematic(".CENTI.")
        self.assert_points(self.trace(self.file.polyline(0, 1 + 2j)), [0, 10 + 20j])
        self.assertIn(b'stroke-width="5"', self.picture)


class Styles(DrawTest):
    def test_line_fonts(self) -> None:
        file = self.file
        own = file.add(f"CURVE_STYLE_FONT('',({file.add('CURVE_STYLE_FONT_PATTERN(2.,1.)')}))")
        fonts = own, file.add(f"CURVE_STYLE_FONT_AND_SCALING('',{own},2.)"), file.add("PRE_DEFINED_CURVE_FONT('chain')")
        blue = file.add("PRE_DEFINED_COLOUR('blue')")
        paths = self.drawn("path", *(file.styled(file.polyline(0, 9), file.add(f"CURVE_STYLE('',{font},$,{blue})")) for font in fonts))
        self.assertEqual([path.element.get("stroke-dasharray") for path in paths], ["2 1", "4 2", "7 1 1 1"])
        self.assertEqual({path.element.get("stroke") for path in paths}, {"#0000ff"})

    def test_fills(self) -> None:
        file = self.file
        area = file.add(f"ANNOTATION_FILL_AREA('',({file.polyline(0, 9, 9j, 0)},{file.polyline(1 + 1j, 3 + 1j, 1 + 3j, 1 + 1j)}))")
        step = file.add(f"ONE_DIRECTION_REPEAT_FACTOR('',{file.vector(2 + 1j)})")
        grid = file.add(f"TWO_DIRECTION_REPEAT_FACTOR('',{file.vector(3)},{file.vector(4j)})")
        tile = file.add(f"FILL_AREA_STYLE_TILE_CURVE_WITH_STYLE('',{file.styled(file.polyline(0, 1j))})")
        fills = (file.add(f"FILL_AREA_STYLE_COLOUR('',{file.red})"),
                 file.add(f"FILL_AREA_STYLE_HATCHING('',{file.pen},{step},{file.point(0)},{file.point(0)},90.)"),
                 file.add(f"FILL_AREA_STYLE_TILES('',{grid},({tile}),1.)"))
        paths = self.drawn("path", file.styled(area, file.add(f"FILL_AREA_STYLE('',({','.join(fills)}))")))
        self.assertEqual([path.element.get("fill") for path in paths], ["#ff0000", "url(#fill-1)", "url(#fill-2)"])
        self.assertEqual(paths[0].element.get("d"), "M0 0L9 0L0 9L0 0ZM1 1L3 1L1 3L1 1Z")
        self.assertIn(b'height="2" patternTransform="matrix(0 1 -1 0 1 0)"', self.picture)
        self.assertIn(b'width="3" height="4"', self.picture)

    def test_text_stays_text(self) -> None:
        file = self.file
        literal = file.add(f"TEXT_LITERAL('','<b> & \\X\\1B\"',{file.place(3 + 4j, 1j)},'baseline right',.RIGHT.,$)")
        ink = file.add(f"TEXT_STYLE_FOR_DEFINED_FONT({file.red})")
        style = file.add(f"TEXT_STYLE_WITH_BOX_CHARACTERISTICS('',{ink},(BOX_HEIGHT(3.6),BOX_WIDTH(1.),BOX_SLANT_ANGLE(45.)))")
        [text] = self.drawn("text", file.styled(literal, style))
        self.assertEqual(text.element.text, '<b> & \ufffd"')
        self.assertEqual([text.element.get(key) for key in ("font-size", "fill", "text-anchor")], ["5", "#ff0000", "end"])
        self.assert_points([text.to_sheet(0), text.to_sheet(1), text.to_sheet(-1j)], [3 + 4j, 3 + 5j, 2 + 5j])

    def test_symbols_markers_and_layers(self) -> None:
        file = self.file
        shape = file.add(f"SYMBOL_REPRESENTATION('',({file.styled(file.polyline(0, 1 + 1j))}),{file.context})")
        target = file.add(f"SYMBOL_TARGET('',{file.place(5)},2.,3.)")
        symbol = file.add(f"ANNOTATION_SYMBOL('',{file.add(f'SYMBOL_REPRESENTATION_MAP({file.place()},{shape})')},{target})")
        green = file.add(f"SYMBOL_COLOUR({file.add('COLOUR_RGB($,0.,1.,0.)')})")
        shown = file.styled(symbol, file.add(f"SYMBOL_STYLE('',{green})"))
        marker = file.styled(file.point(9), file.add("POINT_STYLE('',MARKER_TYPE(.PLUS.),POSITIVE_LENGTH_MEASURE(4.),$)"))
        hidden = file.styled(file.polyline(0, 1))
        file.add(f"PRESENTATION_LAYER_ASSIGNMENT('a&b','',({shown}))")
        file.add(f"INVISIBILITY(({file.add(f'PRESENTATION_LAYER_ASSIGNMENT($,$,({hidden}))')}))")
        first, second = self.drawn("path", shown, marker, hidden)
        self.assert_points(first.points() + second.points(), [5, 7 + 3j, 11, 7, 9 + 2j, 9 - 2j])
        self.assertEqual(first.element.get("stroke"), "#00ff00")
        self.assertIn(b'data-layer="a&amp;b"', self.picture)


class Structure(DrawTest):
    def test_placements_and_scales_compose(self) -> None:
        file = self.file
        double = file.assembly(file.link("DERIVATION", file.symbol(file.styled(file.polyline(1, 2))), file.scaling(2)))
        unit = file.assembly(file.link("USAGE", file.occurrence(double), file.place(10, 1j), origin=file.place(2)))
        file.assembly(file.link("USAGE", file.occurrence(unit), file.place(100j, -1)))
        [path] = svg.nodes(file.draw("--strict").stdout, "path")
        self.assert_points(path.points(), [-10 + 100j, -10 + 98j])
        self.assertEqual(path.element.get("stroke-width"), "0.25")

    def test_a_part_takes_the_place_of_what_it_is_defined_from(self) -> None:
        file = self.file
        pump = file.occurrence(file.symbol(file.styled(file.polyline(0, 1))), name="pump")
        unit = file.assembly(file.link("USAGE", pump, file.place(5)))
        longer = file.link("DEFINITION", file.symbol(file.styled(file.polyline(0, 3))))
        parts = file.occurrence(pump, name="pump A"), file.occurrence(pump, longer, name="pump B")
        units = [file.occurrence(unit, file.link("COMPOSITION", part)) for part in parts] + [file.occurrence(unit)]
        file.assembly(*(file.link("USAGE", each, file.place(10j * row)) for row, each in enumerate(units)))
        picture = file.draw("--strict").stdout
        self.assertEqual([name for group in svg.nodes(picture, "g") if (name := group.element.get("data-name"))],
                         ["pump A", "pump B", "pump"])
        self.assert_points([path.points()[1] for path in svg.nodes(picture, "path")], [6, 8 + 10j, 6 + 20j])

    def test_a_library_shows_each_symbol(self) -> None:
        for name in "valve", "pump":
            self.file.symbol(self.file.styled(self.file.polyline(0, 4j)), name=name)
        upper, lower = svg.nodes(self.file.draw().stdout, "path")
        self.assertGreater(upper.points()[0].imag, lower.points()[1].imag)
        self.assertIn(b"did you mean pump?", self.file.draw("--element", "punp", status=2).stderr)

    def test_arm_is_drawn_as_blocks_with_its_own_numbers(self) -> None:
        plant = SOURCE / "examples" / "plant" / "plant.stp"
        arm = run("step-map", "--arm", plant).stdout
        types = {str(each["id"]): each.get("type") for each in json.loads(run("step-to-json", stdin=arm).stdout)["instances"]}

        def occurrences(picture: bytes) -> dict[str, svg.Node]:
            return {group.element.attrib["data-name"]: group for group in svg.nodes(picture, "g") if group.element.get("data-id")}

        blocks = occurrences(run("step-draw", "--strict", stdin=arm).stdout)
        self.assertEqual(blocks.keys(), occurrences(run("step-draw", "--strict", plant).stdout).keys())
        self.assertEqual(len({block.to_sheet(0) for block in blocks.values()}), len(blocks))
        pump = blocks["P-101A"].element.attrib
        self.assertEqual((types[pump["data-id"]], types[pump["data-symbolizes"]]),
                         ("SCHEMATIC_ELEMENT_OCCURRENCE", "PRODUCT_AS_REALIZED"))


class Faults(DrawTest):
    def test_a_faulty_item_is_named_and_the_rest_drawn(self) -> None:
        file = self.file
        faults = {
            "has no ends": file.add(f"LINE('',{file.point(0)},{file.vector(1)})"),
            "has no number for radius": file.add(f"CIRCLE('',{file.place()},$)"),
            "has knots or weights": file.add(f"B_SPLINE_CURVE_WITH_KNOTS('',1,{file.points(0, 1)},$,$,$,(2,1),(0.,1.),$)"),
            "is defined by itself": file.add(f"OFFSET_CURVE_2D('',#{len(file.lines) + 1},1.,.F.)"),
            "lies inside itself": file.add(f"STYLED_ITEM('',(),#{len(file.lines) + 1})"),
            "is too intricate": file.polyline(0, 1),
        }
        for _ in range(40):
            faults["is too intricate"] = file.chain(*[(faults["is too intricate"], ".T.")] * 2)
        for message, item in faults.items():
            symbol = file.symbol(file.styled(item), file.styled(file.polyline(0, 1)))
            result = file.draw("--element", symbol)
            self.assertIn(message, result.stderr.decode())
            self.assertEqual(len(svg.nodes(result.stdout, "path")), 1)
        file.draw("--strict", "--element", symbol, status=2)

    def test_an_external_symbol_is_a_box(self) -> None:
        file = self.file
        file.assembly(file.link("USAGE", file.occurrence(file.assembly(name="valve")), file.place(7)))
        result = file.draw()
        self.assertIn(b"has no form in the file", result.stderr)
        self.assertEqual([text.element.text for text in svg.nodes(result.stdout, "text")], ["valve"])

    def test_a_cycle_is_not_followed(self) -> None:
        file = self.file
        usage = file.link("USAGE", file.occurrence("#999999"), file.place(1))
        whole = file.assembly(usage, name="loop")
        file.lines = [line.replace("#999999", whole) for line in file.lines]
        self.assertIn(b"puts 'loop' inside itself", file.draw().stderr)

    def test_a_cycle_that_hides_the_sheet_is_named_with_what_it_hides(self) -> None:
        file = self.file
        valve, spare = (file.symbol(file.styled(file.polyline(0, 1)), name=name) for name in ("valve", "spare"))
        inner = file.occurrence("#999999", name="inner"), file.occurrence(valve, name="V1")
        whole = file.assembly(*(file.link("USAGE", each) for each in inner), name="loop")
        file.lines = [line.replace("#999999", whole) for line in file.lines]
        warnings = file.draw().stderr.decode()
        for part in "puts 'loop' inside itself", "'loop' is not drawn", "'valve' is not drawn", "2 more warnings":
            self.assertIn(part, warnings)
        self.assertNotIn("spare", warnings)
        file.draw("--strict", status=2)
        file.draw("--strict", "--element", spare)

    def test_an_occurrence_that_is_defined_from_itself(self) -> None:
        file = self.file
        occurrence = file.occurrence("#999999", name="echo")
        file.assembly(file.link("USAGE", occurrence))
        file.lines = [line.replace("#999999", occurrence) for line in file.lines]
        self.assertIn(b"defines 'echo' from itself", file.draw().stderr)

    def test_a_long_chain_that_is_read_from_its_end_is_cut(self) -> None:
        file = self.file
        origin = file.place()
        curves, insets = [file.polyline(0, 1)], [file.styled(file.polyline(0, 1))]
        for _ in range(1100):
            curves.append(file.trim(curves[-1], 0, 1))
            shape = file.add(f"REPRESENTATION('',({insets[-1]}),{file.context})")
            insets.append(file.add(f"MAPPED_ITEM('',{file.add(f'REPRESENTATION_MAP({origin},{shape})')},{origin})"))
        for items, message in (curves, b"is too intricate"), (insets, b"more than 64"):
            self.assertIn(message, file.draw("--element", file.symbol(*items)).stderr)

    def test_limits(self) -> None:
        for copies, levels, message in (1, 60, b"nest more than 100 deep"), (10, 12, b"more than 1000000 symbols"):
            file = Schematic()
            inner = file.symbol(file.styled(file.polyline(0, 1)))
            for _ in range(levels):
                inner = file.assembly(*[file.link("USAGE", file.occurrence(inner))] * copies)
            self.assertIn(message, file.draw(status=2).stderr)


if __name__ == "__main__":
    harness.main()
