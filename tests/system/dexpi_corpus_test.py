"""DEXPI as six products export it."""

import gzip
import json
from collections import Counter
from xml.etree import ElementTree

import harness
import svg
from harness import SHARED, run

FILES = SHARED / "dexpi" / "files"
PROTEUS, OBJECTS = FILES / "C01V04-VER.EX01.xml.gz", FILES / "reference_pid.xml.gz"
KINDS = ["Equipment", "Nozzle", "PipingComponent", "PipingNetworkSegment"]

# The two files of the reference diagram spell three names differently. The others are what only Proteus has.
SPELLINGS = {"AreaIsa95Name": "PlantAreaName", "UnitIsa95Name": "UnitName", "NominalCapacity(Volume)": "NominalCapacityVolume"}
OF_THE_EXPORT = {"Application", "ApplicationVersion", "Discipline", "DrawingName", "DrawingType", "OriginatingSystemVendor"}
# For DEXPI 2.0 the manifest counts one class only, and leaves out two others among the nozzles.
OF_SUBCLASSES = {("files/DISC_EXAMPLE-12-13.xml.gz", "Nozzle"): 2}
# The catalogue of distillation_laboratory has this one's form beside its origin, and outside the item's own extent.
DRAWN_OFF_ITS_PORTS = {"PC_87"}


def instances(path):
    return {each["id"]: each for each in json.loads(run("step-to-json", path).stdout)["instances"]}


def statements(path):
    """All that a file says of its items, which go by their identifiers."""
    known = instances(path)
    attributes = {number: each["attrs"] for number, each in known.items() if "attrs" in each}
    items = {number: attributes[attributes[number]["of_product"]["ref"]] for number, each in known.items()
             if each.get("type") == "PRODUCT_AS_PLANNED"}
    said = Counter((item["id"], item["name"], item["description"]) for item in items.values())
    for number, each in attributes.items():
        if "relating_product_definition_formation" in each:
            ends = (items[each[f"{end}_product_definition_formation"]["ref"]]["id"] for end in ("relating", "related"))
            said[known[number]["type"], each["name"], *ends] += 1
    for row in json.loads(run("step-classify", "--json", path).stdout):
        said[row["member_id"], row["class_name"]] += 1
    for row in json.loads(run("step-props", "--json", path).stdout):
        if row["property"] not in OF_THE_EXPORT:
            said[items[row["owner"]]["id"], SPELLINGS.get(row["property"], row["property"]), row["item"], row["value"], row["unit"]] += 1
    return said


def distance(point, start, end):
    along = ((point - start) / (end - start)).real if end != start else 0
    return abs(point - start - (end - start) * min(max(along, 0), 1))


class Corpus(harness.TestCase):
    def test_each_is_valid_at_both_levels_with_all_its_items(self):
        rows = harness.read_tsv(SHARED / "dexpi" / "manifest.tsv")
        self.assertEqual(len(rows), 39)
        for row in rows[::5] if harness.SANITIZED else rows:
            with self.subTest(row["file"]):
                converted = run("step-cat", SHARED / "dexpi" / row["file"]).stdout
                run("step-validate", stdin=converted)
                run("step-validate", stdin=run("step-map", "--arm", stdin=converted).stdout)
                for kind in KINDS:
                    if row[kind] != "-":
                        found = run("step-grep", "-c", f"PRODUCT_AS_INDIVIDUAL[description={kind}]", stdin=converted, status=None)
                        self.assertEqual(int(found.stdout), int(row[kind]) + OF_SUBCLASSES.get((row["file"], kind), 0), kind)

    def test_the_two_formats_of_one_diagram_agree(self):
        said = statements(PROTEUS)
        self.assertGreater(len(said), 1000)
        self.assertEqual(said, statements(OBJECTS))

    def test_the_two_formats_draw_the_same_lines(self):
        def corners(path):
            return [point for node in svg.nodes(run("step-draw", path).stdout, "path")
                    if "A" not in node.element.get("d") for point in node.points()]

        theirs = corners(OBJECTS)
        self.assertGreater(len(theirs), 700)
        self.assertEqual([point for point in corners(PROTEUS) if all(abs(point - other) > 0.01 for other in theirs)], [])

    def test_pipes_end_at_the_ports_of_their_symbols(self):
        """The exporter places a pipe's end on the sheet, and we place the symbol that it must touch."""
        for name, millimetres, least in [("C01V04-VER.EX01.xml", 1, 30), ("C01V01-HEX.EX03.xml", 1000, 20), ("C02V01-AVV.EX01.xml", 1, 20),
                                         ("C01V01-SAG.EX01.XML", 1, 20), ("distillation_laboratory.xml", 1, 20)]:
            with self.subTest(name):
                path = FILES / f"{name}.gz"
                root = ElementTree.fromstring(gzip.decompress(path.read_bytes()))
                ends = [complex(float(end.get("X")), float(end.get("Y"))) * millimetres
                        for line in root.iterfind(".//PipingNetworkSegment/CenterLine")
                        for end in (line.findall("Coordinate")[0], line.findall("Coordinate")[-1])]
                known = instances(path)
                product_of = {each["attrs"]["assigned_id"]: each["attrs"]["items"][0]["ref"] for each in known.values()
                              if each.get("type") == "APPLIED_IDENTIFICATION_ASSIGNMENT"}
                picture = run("step-draw", path).stdout
                nodes = svg.nodes(picture, "path", "g")
                strokes = {node.element: node.points() for node in nodes if node.name == "path"}
                drawn = {}
                for group in nodes:
                    if version := group.element.get("data-symbolizes"):
                        drawn.setdefault(known[int(version)]["attrs"]["of_product"]["ref"], []).extend(
                            strokes[each] for each in group.element.iter() if each in strokes)
                gaps = []
                for item in root.iter():
                    lines = drawn.get(product_of.get(item.get("ID"))) if item.tag in ("Nozzle", "PipingComponent") else None
                    for port in item.iterfind("ConnectionPoints/Node/Position/Location") if lines else ():
                        place = complex(float(port.get("X")), float(port.get("Y"))) * millimetres
                        if any(abs(place - end) < 0.01 for end in ends):
                            gaps.append((min(distance(place, *pair) for line in lines for pair in zip(line, line[1:] or line)), item.get("ID")))
                self.assertGreater(len(gaps), least)
                self.assertEqual([gap for gap in gaps if gap[0] > 0.3 and gap[1] not in DRAWN_OFF_ITS_PORTS], [])


harness.main(shared=True)
