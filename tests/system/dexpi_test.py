"""DEXPI through the tools, on files of our own."""

import json
import re

import harness
import svg
from harness import SOURCE, run

EXAMPLE = SOURCE / "examples" / "dexpi"
UNIT = (EXAMPLE / "unit.xml").read_text()
OBJECTS = (SOURCE / "tests" / "fuzz" / "inputs" / "dexpi" / "objects.xml").read_text()


def report(*command, text=UNIT):
    return json.loads(run(*command, "--json", stdin=text.encode()).stdout)


def stream(direction, name, text=UNIT):
    return [row["name"] for row in report("step-tree", direction, f"*[name={name}]", text=text) if row["class"] != "Nozzle"]


def proteus(body, exporter="", units="mm"):
    return f'<PlantModel>\n<PlantInformation OriginatingSystem="{exporter}" Units="{units}"/>\n{body}</PlantModel>'


def at(x, y, more=""):
    return f'<Position><Location X="{x}" Y="{y}"/>{more}</Position>'


def paths(text):
    drawn = svg.nodes(run("step-draw", stdin=text.encode()).stdout, "path")
    return [[complex(round(point.real, 2), round(point.imag, 2)) for point in path.points()] for path in drawn]


class Items(harness.TestCase):
    def test_both_formats_are_valid_at_both_levels_and_a_filter_writes_part_21(self):
        for text in UNIT, OBJECTS, (SOURCE / "tests" / "fuzz" / "inputs" / "dexpi" / "proteus.xml").read_text():
            self.assertEqual(report("step-stat", text=text)["format"], "dexpi")
            converted = run("step-cat", stdin=text.encode()).stdout
            self.assertTrue(converted.startswith(b"ISO-10303-21;"))
            run("step-validate", stdin=converted)
            run("step-validate", stdin=run("step-map", "--arm", stdin=converted).stdout)

    def test_quantities_are_numbers_with_units(self):
        values = {(row["owner_name"], row["property"]): (row["value"], row["unit"]) for row in report("step-props")}
        self.assertEqual(values["P4711", "DesignVolumeFlowRate"], (40, "m^3/h"))
        self.assertEqual(values["L4", "FluidCode"], ("water", None))
        self.assertEqual(values["Feed unit", "DrawingRevision"], ("A", None))
        in_si = {row["owner_name"]: (row["value"], row["unit"]) for row in report("step-props", "--si")}
        self.assertEqual(in_si["tubes"], (1.6e6, "Pa"))
        power = [(row["value"], row["unit"]) for row in report("step-props", text=OBJECTS) if "Power" in row["property"]]
        self.assertEqual(power, [(2.2, "kW")])

    def test_an_item_keeps_its_lasting_id_and_counts_once(self):
        text = proteus("""<Equipment ID="a" TagName="T1"><PersistentID Identifier="guid"/><Association Type="is a part of" ItemID="b"/>
            <Association Type="is a part of" ItemID="c"/></Equipment><Equipment ID="a" TagName="T2"><Nozzle ID="n"/></Equipment>
            <PlantStructureItem ID="b" TagName="area"/><PlantStructureItem ID="c" TagName="system"/>""")
        bill = {row["name"]: (row["identifier"], row["quantity"]) for row in report("step-tree", "--bom", text=text)}
        self.assertEqual([bill[name] for name in ("T1", "T2", "Nozzle")], [("guid", 1), ("T2", 1), ("T2/Nozzle", 1)])

    def test_what_is_lost_is_told_and_fails_strict(self):
        for body, message in [
            ('<Equipment ID="a">\n<Association Type="is a part of" ItemID="gone"/></Equipment>', ":4:1: warning: 'gone' names nothing"),
            ('<Equipment ID="a"><History By="me"/></Equipment>', "no place for: <History> (1)"),
            (f'<Circle Radius="NaN">{at(0, 0)}</Circle>', ":3:1: warning: 'NaN' is no usable number"),
            ("".join(f'<Label><Circle Radius="1">{at(x, 0)}</Circle></Label>' for x in (0, 9, 1e10)), "more than 100 m"),
        ]:
            self.assertIn(message, run("step-cat", stdin=proteus(body).encode()).stderr.decode())
            run("step-cat", "--strict", stdin=proteus(body).encode(), status=2)

    def test_faults_are_refused_at_their_line(self):
        for text, message in [(proteus("<Equipment>\n</Nozzle>"), ":4:"), (UNIT[:3000], "ill-formed XML"),
                              (proteus("<Equipment>" * 300 + "</Equipment>" * 300), "nest more than 256"),
                              (proteus("") + "\n<PlantModel/>", ":4:1: error: ill-formed XML: a second root")]:
            self.assertIn(message, run("step-cat", stdin=text.encode(), status=2).stderr.decode())

    def test_no_output_replaces_a_diagram(self):
        file = self.folder / "unit.xml"
        file.write_text(UNIT)
        run("step-cat", file, "-o", file, status=2)
        run("step-stat", EXAMPLE / "unit.xml", "-o", file, status=2)
        self.assertEqual(file.read_text(), UNIT)

    def test_all_pumps_are_found_through_a_library(self):
        classified = run("step-classify", "--rules", EXAMPLE / "equipment.yaml", EXAMPLE / "unit.xml").stdout.decode()
        for name, members in ("pump", ["P4711", "P4712"]), ("valve", ["V1", "V2", "V3"]):
            self.assertEqual([row["member_name"] for row in report("step-classify", "--class", name, text=classified)], members)
        self.assertNotIn("compressor", classified)
        run("step-validate", stdin=classified.encode())
        self.assertEqual(run("step-classify", "--rules", EXAMPLE / "equipment.yaml", stdin=classified.encode()).stdout.decode(), classified)


class Flow(harness.TestCase):
    def test_it_keeps_to_a_chamber_and_a_loop_ends(self):
        self.assertEqual(stream("--downstream", "P4711"), ["V2", "T1", "S2", "V3", "H4720", "T4700", "product", "V1"])
        self.assertEqual(stream("--upstream", "'water return'"), ["H4720", "water supply"])
        self.assertEqual(stream("--downstream", "H4720"), ["product", "water return"])
        self.assertEqual(stream("--downstream", "P1", OBJECTS), ["V1"])

    def test_without_chambers_it_passes_to_every_outlet(self):
        self.assertIn("water return", stream("--downstream", "P4711", re.sub('<Association Type="is located in".*', "", UNIT)))

    def test_signals_are_followed_from_an_instrument_only(self):
        self.assertEqual(stream("--downstream", "PIC4713"), ["SignalConveyingFunction", "V3"])

    def test_a_line_starts_at_its_parts_and_the_arm_agrees(self):
        self.assertEqual(stream("--downstream", "L4"), ["H4720", "water return"])
        arm = run("step-map", "--arm", stdin=UNIT.encode()).stdout.decode()
        self.assertEqual(stream("--downstream", "P4711", arm), stream("--downstream", "P4711"))

    def test_nothing_found_is_a_negative_answer(self):
        for name, note in ("product", "nothing lies downstream"), ("P9", "matches nothing"):
            self.assertIn(note, run("step-tree", "--downstream", f"*[name={name}]", stdin=UNIT.encode(), status=1).stderr.decode())


class Difference(harness.TestCase):
    def diff(self, text, *flags, status):
        renumbered = re.sub(r'"X(\d+)"', lambda found: f'"Y{int(found[1]) * 7 % 101}"', text)
        return run("step-diff", *flags, EXAMPLE / "unit.xml", "-", stdin=renumbered.encode(), status=status).stdout.decode()

    def test_the_ids_of_an_export_are_no_difference(self):
        self.diff(UNIT, status=0)
        self.diff(UNIT, "--header", status=1)

    def test_tags_attributes_and_connections_come_first(self):
        text = UNIT.replace('Value="7.5"', 'Value="11"').replace('"V2"', '"V9"').replace('"GateValve"', '"BallValve"')
        text = re.sub(r'(TagName="V3".*?<Connection FromID="\w+") ToID="\w+"', r"\1", text, count=1, flags=re.S)
        summary = self.diff(text, status=1).split("\nInstances of")[0]
        for line in ("~ L2/S1/V9: tag: 'V2' -> 'V9'", "~ L1/S1/V1: class: 'GateValve' -> 'BallValve'",
                     "~ P4711: DesignShaftPower: 7.5 kW -> 11 kW", "Connections\n  - L2/S3/V3 to T4700/N2"):
            self.assertIn(line, summary)
        self.assertLess(len(summary.splitlines()), 20, summary)


class Drawing(harness.TestCase):
    FLAG = '<ShapeCatalogue><Nozzle ComponentName="f"><Line><Coordinate X="0" Y="0"/><Coordinate X="3" Y="1"/></Line></Nozzle></ShapeCatalogue>'

    def test_a_mirrored_quarter_turn_follows_its_exporter(self):
        turned = at(50, 80, '<Axis Z="-1"/><Reference X="0" Y="1"/>')
        body = f'{self.FLAG}<Nozzle ID="n" ComponentName="f">{turned}<Scale X="2" Y="1"/></Nozzle>'
        self.assertEqual(paths(proteus(body, "")), [[50 + 80j, 49 + 74j]])
        self.assertEqual(paths(proteus(body, "Comos")), [[50 + 80j, 51 + 86j]])
        upright = body.replace('X="0" Y="1"', 'X="-1" Y="0"')
        self.assertEqual(paths(proteus(upright, "AutoCAD PnID")), [[50 + 80j, 44 + 81j]])
        self.assertEqual(paths(proteus(body, "P&amp;ID Toolbox")), [[50 + 80j, 51 + 86j]])
        self.assertEqual(paths(OBJECTS), [[50 + 80j, 51 + 86j]])

    def test_an_arc_follows_its_exporter(self):
        body = f'<TrimmedCurve StartAngle="90" EndAngle="0"><Ellipse PrimaryAxis="8" SecondaryAxis="4">{at(0, 0)}</Ellipse></TrimmedCurve>'
        ends = {exporter: (path[0], path[-1]) for exporter in ("", "PlantEngineer") for path in paths(proteus(body, exporter))}
        self.assertEqual(ends, {"": (4j, 8), "PlantEngineer": (4, 2j)})

    def test_metres_become_millimetres_and_white_on_black_shows(self):
        body = """<Drawing><Presentation R="0" G="0" B="0"/><Line><Presentation R="1" G="1" B="1"/>
            <Coordinate X="0" Y="0"/><Coordinate X="0.25" Y="0.5"/></Line></Drawing>"""
        self.assertEqual(paths(proteus(body, units="Metre")), [[0, 250 + 500j]])
        self.assertIn(b'stroke="#000000"', run("step-draw", stdin=proteus(body).encode()).stdout)

    def test_text_is_filled_in_and_stays_text(self):
        body = f'<Equipment ID="e" TagName="&lt;T&amp;1>"><Text DependantAttribute="no. [TagName]" Height="3">{at(0, 0)}</Text></Equipment>'
        drawn = svg.nodes(run("step-draw", stdin=proteus(body).encode()).stdout, "text")
        self.assertEqual([node.element.text for node in drawn], ["no. <T&1>"])


harness.main()
