"""step-tree, step-props and step-extract on real exports, and on the module cases."""

import json
import re

import exports
import harness

FILES = harness.SHARED / "corpus" / "files"
MODULES = harness.SHARED / "cases" / "modules"
AS1 = [FILES / f"caxif-as1-{exporter}.stp.gz" for exporter in ("oc-214", "pe-203", "tu-203")]


def report(*command: object, stdin: bytes = b"") -> list[dict]:
    return json.loads(harness.run(*command, "--json", stdin=stdin).stdout)


def totals(*arguments: object, stdin: bytes = b"") -> dict[str, float]:
    return {row["name"].lower(): row["quantity"] for row in report("step-tree", "--bom", *arguments, stdin=stdin)}


def instances(text: bytes) -> dict[bytes, bytes]:
    """The instances of a file that has one a line, with their strings emptied."""
    return dict(re.findall(rb"^(#\d+)=(.*)", re.sub(rb"'[^']*'", b"''", text), flags=re.M))


class Products(harness.TestCase):
    @harness.needs_shared
    def test_three_exports_of_one_assembly_have_the_same_parts(self) -> None:
        expected = {"nut": 8, "bolt": 6, "l-bracket": 2, "plate": 1, "rod": 1}
        for path in AS1:
            with self.subTest(path.name):
                found = totals(path)
                self.assertEqual({name: found[name] for name in expected}, expected)
                self.assertEqual(len(found), 9)

    @exports.needs_trolleys
    def test_the_bill_of_what_open_cascade_exports(self) -> None:
        for row in exports.trolleys():
            self.assertEqual(totals(row["location"]), {"trolley": 1, "deck": 1, "wheel set": 2, "axle": 2, "wheel": 4}, row["file"])

    def test_every_usage_of_the_corpus_is_in_its_tree(self) -> None:
        for row in exports.cad():
            with self.subTest(row["file"]):
                nodes = report("step-tree", row["location"])
                self.assertTrue(nodes)
                for node in nodes:
                    nodes.extend(node["children"])
                self.assertEqual(len({link for node in nodes for link in node["links"]}), int(row["nauo_count"]))

    @harness.needs_shared
    def test_module_cases(self) -> None:
        for form in ("arm", "mim"):
            self.assertEqual(totals(MODULES / f"activities.{form}.stp"),
                             {"spring shutdown": 1, "weld pipe s12": 1, "replace gasket n1": 1})
        symbols = totals(MODULES / "pump-units.mim.stp")
        self.assertEqual([symbols[name] for name in ("system 4500", "unit type 06", "pump", "pipe")], [1, 2, 2, 2])

    @harness.needs_shared
    def test_validation_properties_and_materials(self) -> None:
        nut = {row["item"]: (row["value"], row["unit"]) for row in report("step-props", AS1[0]) if row["owner_name"] == "nut"}
        self.assertEqual(nut["volume measure"], (664.37421974184, "mm^3"))
        self.assertEqual(nut["centre point"], ([9.999998287573, 7.500001815529, 1.500011022837], "mm"))
        rows = report("step-props", "--si", FILES / "caxif-dm1-id-214.stp.gz")
        self.assertIn(("l-bracket", "made from", "Titanium 6-4"), [(row["owner_name"], row["property"], row["value"]) for row in rows])
        density, = [row for row in rows if row["owner_name"] == "Titanium 6-4"]
        self.assertEqual((round(density["value"]), density["unit"]), (4432, "kg/m^3"))

    @harness.needs_shared
    def test_user_attributes(self) -> None:
        rows = report("step-props", FILES / "nist-ctc01-242.stp.gz")
        self.assertIn(("CAGE Code", "64JW1"), [(row["property"], row["value"]) for row in rows])
        self.assertEqual(len({row["owner"] for row in rows}), 1)

    def test_split_loses_only_what_belongs_to_no_product(self) -> None:
        # What exporters declare and then never use, and a link between two identifiers that has no references.
        unused = re.compile(rb"COLOUR|DIMENSIONAL_EXPONENTS|PRODUCT_CATEGORY|PRESENTATION_STYLE_ASSIGNMENT|DIRECTION|TEXT_LITERAL"
                            rb"|PLANE_ANGLE_MEASURE_WITH_UNIT|PRODUCT_DEFINITION_CONTEXT\(|AXIS2_PLACEMENT_3D|GUID_RELATIONSHIP")
        for number, row in enumerate(exports.cad()[::4 if harness.SANITIZED else 1]):
            with self.subTest(row["file"]):
                folder = self.folder / str(number)
                harness.run("step-extract", "--split", folder, row["location"])
                self.assertEqual(len(list(folder.iterdir())), int(row["product_count"]))
                lost = instances(harness.run("step-cat", row["location"]).stdout)
                for path in folder.iterdir():
                    written = instances(path.read_bytes())
                    self.assertLessEqual(set(re.findall(rb"#\d+", b"".join(written.values()))), written.keys())
                    lost = {name: text for name, text in lost.items() if name not in written}
                used = set(re.findall(rb"#\d+", b"".join(lost.values())))
                self.assertEqual([text for name, text in lost.items() if name not in used and not unused.search(text)], [])

    def test_an_extract_has_the_breakdown_and_properties_of_its_root(self) -> None:
        def values(rows: list[dict], owners: set[int]) -> list[dict]:
            return [dict(row, file="") for row in rows if row["owner"] in owners]

        cases = [(row["location"], "PRODUCT[name~^wheel.set]", 3) for row in exports.trolleys()]
        cases.append((harness.SOURCE / "examples" / "bracket.stp", "PRODUCT[name=bolt]", 1))
        if harness.SHARED.is_dir():
            cases += [(path, "PRODUCT[name~(?i)^l.bracket.assembly]", 5) for path in AS1]
        for path, selector, products in cases:
            with self.subTest(path):
                extract = harness.run("step-extract", selector, path).stdout
                bill = report("step-tree", "--bom", "--root", selector, path)
                self.assertEqual(report("step-tree", "--bom", stdin=extract), bill)
                self.assertEqual(len(re.findall(rb"=PRODUCT\(", extract)), products)
                owners = {row["id"] for row in bill}
                self.assertEqual(values(report("step-props", stdin=extract), owners), values(report("step-props", path), owners))


harness.main()
