"""step-set in each kind of file: what is set reads back, is valid, and changes nothing else."""

import json
import re
import zipfile

import harness
from harness import DATA, SOURCE, run

BRACKET = (SOURCE / "examples" / "bracket.stp").read_bytes()
# As typed, and as step-props --wide gives it back.
VALUES = {"supplier": ("ACME & Söhne", "ACME & Söhne"), "code": ("007", "007"), "grade": ("316L", "316L"), "count": ("12", 12),
          "mass [g]": ("12.5", 12.5), "length [inch]": ("2 in", 2), "density [kg/m^3]": ("7850 kg/m³", 7850),
          "pressure [bar]": ("16 bar", 16), "torque [N*m]": ("12 Nm", 12), "cold [degC]": ("-20 °C", -20),
          "angle [degree]": ("45°", 45), "flow [l/min]": ("3 l/min", 3), "load [pallets]": ("4", 4),
          "stroke [mm]": ("10..20 mm", "10..20"), "limit [kg]": ("..80 kg", "..80"),
          "bore [mm]": ("25 ±0.1 mm", "25 +0.1/-0.1"), "fit [mm]": ("25 +0.2/-0.1", "25 +0.2/-0.1")}
OPTIONS = [word for name, (typed, _) in VALUES.items() for word in ("--property", f"{name}={typed}")]


def with_schema(name):
    return run("step-cat", "--set-header", f"schema_identifiers={name}", stdin=BRACKET).stdout


def kinds_of_file():
    """Each with the selector and the identifier of one product."""
    ap239 = run("step-map", "--arm", "--module", "ap239", stdin=BRACKET).stdout
    module = run("step-map", "--arm", stdin=BRACKET).stdout
    plant = run("step-cat", SOURCE / "examples" / "dexpi" / "unit.xml").stdout
    files = {"AP214": BRACKET, "AP203": with_schema("CONFIG_CONTROL_DESIGN"), "PDM": with_schema("PDM_SCHEMA"),
             "AP239 ARM": ap239, "AP239 MIM": run("step-map", "--mim", stdin=ap239).stdout,
             "1293 ARM": module, "1293 MIM": run("step-map", "--mim", stdin=module).stdout,
             "AP221 MIM": plant, "AP221 ARM": run("step-map", "--arm", stdin=plant).stdout}
    return {kind: (step, "P4711" if "221" in kind else "bolt") for kind, step in files.items()}


def sheet(step):
    return json.loads(run("step-props", "--wide", "--json", stdin=step).stdout)


def row_of(step, name):
    return next(row for row in sheet(step) if row["name"] == name)


class SetTest(harness.TestCase):
    def difference(self, before, after):
        (self.folder / "before.stp").write_bytes(before)
        return json.loads(run("step-diff", "--json", self.folder / "before.stp", "-", stdin=after, status=None).stdout)

    def table(self, text, step=BRACKET, *flags, status=0):
        (self.folder / "t.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        result = run("step-set", "--table", self.folder / "t.csv", *flags, stdin=step, status=status)
        self.messages = result.stderr.decode().replace(f"{self.folder}/", "")
        return result.stdout


class EveryKindOfFile(SetTest):
    def test_values_read_back_and_are_set_once_and_can_be_taken_away(self):
        for kind, (step, name) in kinds_of_file().items():
            with self.subTest(kind):
                selector = f"PRODUCT[name={name}]"
                changed = run("step-set", "--strict", selector, *OPTIONS, stdin=step).stdout
                run("step-validate", stdin=changed)
                row = row_of(changed, name)
                self.assertEqual({heading: row[heading] for heading in VALUES}, {key: pair[1] for key, pair in VALUES.items()})
                self.assertTrue(changed.startswith(run("step-cat", stdin=step).stdout.rpartition(b"ENDSEC")[0]))
                self.assertEqual(run("step-set", selector, *OPTIONS, stdin=changed).stdout, changed)
                self.assertEqual(self.table(run("step-props", "--wide", "--csv", stdin=changed).stdout, changed, "--remove-empty"), changed)
                removals = [word for heading in VALUES for word in ("--remove-property", heading)]
                removed = run("step-set", "--strict", selector, *removals, stdin=changed).stdout
                run("step-validate", stdin=removed)
                self.assertEqual(sheet(removed), sheet(step))
                if "221" not in kind:
                    self.assertEqual(removed, run("step-cat", stdin=step).stdout)

    def test_each_value_can_become_each_other(self):
        forms = {"5 mm": "5 mm", "6": "6 mm", "1..2 m": "1..2 m", "3 +-1 mm": "3 +1/-1 mm", "4.. inch": "4.. inch", "'9 lives": "9 lives", "7 mm": "7 mm"}
        for kind, (step, name) in kinds_of_file().items():
            for typed, shown in forms.items():
                with self.subTest(kind=kind, typed=typed):
                    step = run("step-set", "--strict", f"PRODUCT[name={name}]", "--property", f"size={typed}", stdin=step).stdout
                    run("step-validate", stdin=step)
                    found = [f"{value} {key[6:-1]}".strip() for key, value in row_of(step, name).items() if key.startswith("size")]
                    self.assertEqual(found, [shown])

    def test_what_is_set_goes_through_step_map(self):
        files = kinds_of_file()
        for kind, way in ("AP214", "--arm"), ("AP203", "--arm"), ("AP239 ARM", "--mim"), ("AP239 MIM", "--arm"), ("AP221 ARM", "--mim"), ("AP221 MIM", "--arm"):
            with self.subTest(kind):
                step, name = files[kind]
                changed = run("step-set", f"PRODUCT[name={name}]", *OPTIONS, stdin=step).stdout
                row = row_of(run("step-map", way, stdin=changed).stdout, name)
                self.assertEqual({heading: row[heading] for heading in VALUES}, {key: pair[1] for key, pair in VALUES.items()})

    def test_translations(self):
        edits = ["--attribute", "name@de=Schraube", "--property", "colour=red", "--property", "colour@de=rot", "--translate", "colour@de=Farbe"]
        for kind, (step, name) in kinds_of_file().items():
            with self.subTest(kind):
                if kind.split()[0] in ("AP203", "PDM", "AP221"):
                    self.assertIn(b"has no translations", run("step-set", f"PRODUCT[name={name}]", *edits, stdin=step, status=2).stderr)
                    continue
                changed = run("step-set", "PRODUCT[name=bolt]", *edits, stdin=step).stdout
                run("step-validate", stdin=changed)
                rows = json.loads(run("step-props", "--json", "--language", "de", stdin=changed).stdout)
                self.assertIn(("Schraube", "Farbe", "rot"), [(row["owner_name"], row["property"], row["value"]) for row in rows])
                self.assertEqual(run("step-set", "PRODUCT[name=bolt]", *edits, stdin=changed).stdout, changed)
                self.assertEqual(run("step-set", "PRODUCT[name=bolt]", "--remove-attribute", "name@de", "--remove-property", "colour", stdin=changed).stdout,
                                 run("step-cat", stdin=step).stdout)

    def test_an_activity_and_an_item_without_a_view_get_properties(self):
        plant = (SOURCE / "examples" / "plant" / "plant.stp").read_bytes()
        plcs = (DATA / "ap239" / "plcs.stp").read_bytes()
        for step, selector in [(plant, "INDIVIDUAL_ACTIVITY,CLASS_OF_PRODUCT[name=Pump],PRODUCT[id=U-100]"), (plcs, "ACTIVITY"),
                               (run("step-map", "--arm", stdin=plant).stdout, "INDIVIDUAL_ACTIVITY,CLASS_OF_PRODUCT[name=Pump]"),
                               (run("step-map", "--mim", stdin=plcs).stdout, "EXECUTED_ACTION")]:
            with self.subTest(selector):
                changed = run("step-set", selector, "--property", "takes=3 h", "--property", "crew=night", stdin=step).stdout
                run("step-validate", stdin=changed)
                values = [(row["value"], row["unit"]) for row in json.loads(run("step-props", "--json", stdin=changed).stdout) if row["property"] in ("takes", "crew")]
                self.assertEqual(sorted(values, key=str), sorted([(3, "h"), ("night", None)] * int(run("step-grep", "-c", selector, stdin=step).stdout), key=str))

    def test_plcs_names_change_where_they_are_assigned(self):
        plcs = (DATA / "ap239" / "plcs.stp").read_bytes()
        changed = self.table("identifier,name,version,Rated_load [kg]\nW-100,hoist,C,..600\n", plcs)
        for line in b"#13=IDENTIFICATION_ASSIGNMENT('hoist'", b"#15=IDENTIFICATION_ASSIGNMENT('C'", b"#10=PART('/IGNORE','/IGNORE'", b"#52=CLASSIFICATION":
            self.assertIn(line, changed)
        self.assertEqual(row_of(changed, "hoist")["Rated_load [kg]"], "..600")


class Tables(SetTest):
    def test_a_changed_cell_changes_one_instance(self):
        step = self.table("identifier,mass [g],note\nP-1,10,a\nP-2,20,b\n")
        difference = self.difference(step, self.table("identifier,mass [g],note\nP-1,10,a\nP-2,21,b\n", step))
        self.assertEqual((difference["added"], difference["removed"], len(difference["changed"])), ([], [], 1))

    def test_a_value_that_two_products_share_changes_for_one(self):
        step = self.table("identifier,mass [g]\nP-1,10\nP-2,10\n")
        for entity in b"REPRESENTATION", b"MEASURE_REPRESENTATION_ITEM":
            first, second = re.findall(rb"(#\d+)=%s\('(?:values|mass)'" % entity, step)
            shared = re.sub(second + rb"(?=\))", first, step)
            self.assertNotEqual(shared, step)
            rows = sheet(self.table("identifier,mass [g]\nP-2,11\n", shared))
            self.assertEqual({row["identifier"]: row["mass [g]"] for row in rows if row["mass [g]"]}, {"P-1": 10, "P-2": 11})

    def test_as_spreadsheets_save_it(self):
        clean = self.table('identifier,name,mass [g],note\nP-2,"Schraube, groß",12.5,=x\n')
        self.assertEqual(row_of(clean, "Schraube, groß")["note"], "=x")
        for text in ['\ufeffParts list;;;\r\n\r\nPart Number;Name;mass [g];note\r\nP-2;Schraube, groß;12,5;\'=x\r\n;;;\r\n'.encode(),
                     'sep=|\nID|name|mass (g)|note\n P-2 |Schraube, groß|12.5 g|=x'.encode("cp1252"),
                     'identifier\tname\tmass [g]\tnote\nP-2\tSchraube, groß\t12,5\t=x\n'.encode("utf-16")]:
            self.assertEqual(self.table(text), clean, text)

    def test_a_workbook_gives_what_its_cells_show(self):
        def text(value):
            return f'<c t="inlineStr"><is><t>{value}</t></is></c>'

        members = {"xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="a" r:id="1"/></sheets></workbook>',
                   "xl/_rels/workbook.xml.rels": '<R><r Id="1" Target="s.xml"/><r Id="2" Type="x/styles" Target="styles.xml"/></R>',
                   "xl/styles.xml": '<s><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs><xf/><xf numFmtId="164"/>'
                                    '<xf numFmtId="14"/><xf numFmtId="9"/></cellXfs></s>',
                   "xl/s.xml": f'<w><sheetData><row>{"".join(map(text, ["id", "made", "share", "mass [kg]"]))}</row><row><c s="1"><v>7</v></c>'
                               '<c s="2"><v>45429</v></c><c s="3"><v>0.15</v></c><c><v>1.1000000000000001</v></c></row></sheetData></w>'}
        with zipfile.ZipFile(self.folder / "t.xlsx", "w") as archive:
            for name, content in members.items():
                archive.writestr(name, content)
        self.assertEqual(sheet(run("step-set", "--table", self.folder / "t.xlsx", "--new").stdout),
                         [{"identifier": "0007", "name": "", "description": "", "version": "", "made": "2024-05-17", "share [%]": 15, "mass [kg]": 1.1}])

    def test_a_new_file_gives_its_table_back_and_ids_keep_their_zeros(self):
        text = "identifier,name,description,version,mass [g],code,size\n007,pin,,01,1.5,0042,5 mm\n007,pin,,02,2,,2 inch\n1.10,nut,hex,A,,1.50,\n"
        step = self.table(text, b"", "--new")
        run("step-validate", stdin=run("step-map", "--mim", "--strict", stdin=step).stdout)
        self.assertEqual(run("step-props", "--wide", "--csv", stdin=step).stdout.decode(), text)
        self.assertEqual(self.table(text.replace("007", "7").replace("0042", "42").replace(",0", ",").replace("1.10", "1.1").replace("1.50", "1.5"), step), step)
        self.assertIn("t.csv:2:1: warning: cell A2 (identifier): 7 is taken for 007", self.messages)

    def test_rows_that_match_nothing_are_all_named(self):
        text = "identifier,note\nP-2,a\n" + "".join(f"X{number},b\n" for number in range(20))
        self.table(text)
        self.assertEqual(self.messages.count("no product is 'X"), 20)
        self.assertEqual(self.table(text, BRACKET, "--strict", status=2), b"")
        self.table("identifier,note\nX,b\n", status=1)

    def test_a_value_that_does_not_fit_names_its_cell(self):
        step = self.table("identifier,mass [g]\nP-2,1\n")
        for text, message in {"id,mass [g]\nP-1,1\nP-2,heavy": "t.csv:3:2: error: cell B3 (mass [g]): 'heavy' is no number",
                              "id,mass\nP-2,heavy": "cell B2 (mass): 'heavy' is no number",
                              "id,mass\nP-2,3 mm": "mm measures something else than g",
                              "id,mass\nP-2,3 gramms": "'gramms' is no unit",
                              'id,mass [g]\nP-2,"1,234"': "'1,234' is no number",
                              "id;mass [g]\nP-1;1,5\nP-2;1.234": "cell B3 (mass [g]): '1.234' has a point",
                              "id,mass [g]\nP-2,1e999": "is no number", "id,mass [g]\nP-2,5..2": "ends below its start",
                              "id,note\nP-2,a\nP-2,b": "cell B3 (note): row 2 says 'a'",
                              'id,note\nP-1,"a\nb"\nP-2,a,b': "t.csv:4:3: error: cell C3: 'b' has no heading",
                              "id,note\nP-2,#N/A": "its formula failed", "id,a,a\nP-2,1,2": "cell C1 (a): an earlier column",
                              "code,note\nP-2,a": "the headings are code, note"}.items():
            with self.subTest(text):
                self.assertEqual(self.table(text, step, status=2), b"")
                self.assertIn(message, self.messages)

    def test_products_of_one_identifier_are_told_apart(self):
        twins = BRACKET.replace(b"'P-1'", b"'P-2'")
        text = run("step-props", "--wide", "--csv", stdin=twins).stdout
        self.assertEqual(self.table(text, twins), run("step-cat", stdin=twins).stdout)
        self.assertEqual([row["name"] for row in sheet(self.table(text.replace(b"bolt", b"screw"), twins))],
                         [row["name"].replace("bolt", "screw") for row in sheet(twins)])


harness.main()
