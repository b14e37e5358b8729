"""Class libraries in the forms in which they are published."""

import json
import zipfile

import harness
from harness import DATA, SHARED, SOURCE, run

SAMPLES = SOURCE / "tests" / "fuzz" / "inputs" / "library"
TARGET = DATA / "classify" / "parts.stp"
VALVES = {("Device", None), ("valve", "Device"), ("gate valve", "valve"), ("Ball", "valve")}
CFIHOS = "columns: {id: equipment class CFIHOS unique code, name: equipment class name, subclass_of: parent equipment class name}"


class Libraries(harness.TestCase):
    def apply(self, classes, more="", status=0, target=TARGET):
        (self.folder / "rules.yaml").write_text(f"classes: {classes}\n{more}")
        result = run("step-classify", "--rules", self.folder / "rules.yaml", target, status=status)
        self.messages = result.stderr.decode()
        return result.stdout

    def rows(self, classes, more="", target=TARGET):
        return json.loads(run("step-classify", "--hierarchy", "--json", stdin=self.apply(classes, more, target=target)).stdout)

    def links(self, classes, more="", target=TARGET):
        rows = self.rows(classes, more, target)
        names = {row["class"]: row["class_name"].strip() for row in rows}
        return {(names[row["class"]], names.get(row["superclass"])) for row in rows}

    def file(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def test_every_form_gives_the_same_classes_in_every_protocol(self):
        for name in "valves.csv", "valves.json", "valves.owl", "valves.ttl":
            with self.subTest(name):
                self.assertEqual(self.links(SAMPLES / name), VALVES)
                self.assertEqual("from another library" in self.messages, name != "valves.csv")
        for target in SOURCE / "examples" / "bracket.stp", DATA / "ap221" / "421.mim.stp":
            self.assertLessEqual(VALVES, self.links(SAMPLES / "valves.ttl", target=target))

    def test_labels_follow_the_language(self):
        for name in "valves.owl", "valves.ttl":
            self.assertIn(("Schieber", "Armatur"), self.links(f"{{file: {SAMPLES / name}, language: de}}"))
            self.assertIn("no label in the language 'de' for 1 class", self.messages)

    def test_only_the_used_classes_are_written(self):
        self.assertEqual(self.links(SAMPLES / "valves.ttl", "write: used\nrules: [{select: PRODUCT, class: gate valve}]"),
                         VALVES - {("Ball", "valve")})

    def test_codes_give_the_hierarchy(self):
        for codes in ("Pr_15 Pr_15_31 Pr_15_31_04 Pr_150", "11000000 11110000 11111500 12000000", "1.1 1.1.2 1.1.2.10 1.10",
                      "A AB ABC B", "23-11-00-00 23-11-05-00 23-11-05-10 23-12-00-00"):
            top, middle, bottom, other = codes.split()
            name = self.file("codes.csv", "\n".join(["Code", bottom, other, top, middle]))
            self.assertEqual(self.links(f"{{file: {name}, columns: {{id: Code}}, hierarchy: code}}"),
                             {(top, None), (middle, top), (bottom, middle), (other, None)})

    def test_a_table_with_its_own_headings(self):
        name = self.file("t.csv", 'Our classes\nNo.,Title,Above\n1,"pipes, tubes",\n2,hose,"Pipes, Tubes"\n2,hose,3\n3,spare,gone\n')
        self.apply(name, status=2)
        self.assertIn("t.csv:2:1: error: found no column 'id'; the headings are 'No.', 'Title', 'Above'", self.messages)
        self.apply(f"{{file: {name}, columns: {{id: No., name: Titel}}}}", status=2)
        self.assertIn("found no column 'Titel'", self.messages)
        self.assertEqual(self.links(f"{{file: {name}, columns: {{id: No., name: Title, subclass_of: Above}}}}"),
                         {("pipes, tubes", None), ("hose", "pipes, tubes"), ("hose", "spare"), ("spare", None)})
        self.assertIn("t.csv:5:1: warning: the class '2' is already defined on line 4", self.messages)
        self.assertIn("t.csv:6:1: warning: the superclass 'gone' is not in the table", self.messages)

    def test_a_workbook(self):
        def inline(place, text):
            return f'<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>'

        with zipfile.ZipFile(self.folder / "b.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
            book.writestr("xl/workbook.xml", '<workbook><sheets><sheet name="Cover" r:id="a"/><sheet name="Classes" r:id="b"/></sheets></workbook>')
            book.writestr("xl/_rels/workbook.xml.rels", '<R><L Id="b" Target="/xl/s.xml"/><L Type="x/sharedStrings" Target="t.xml"/></R>')
            book.writestr("xl/t.xml", "<sst><si><r><t>gate</t></r><r><t> </t></r><r><t>v_x0061_lve</t></r><rPh><t>no</t></rPh></si></sst>")
            book.writestr("xl/s.xml", f"""<x:worksheet><x:sheetData><row r="3">{inline("B3", "id")}{inline("D3", "name")}{inline("AA3", "subclass_of")}</row>
                <row><c r="B4"><v>1.1000000000000001</v></c></row>
                <row><c r="B5"><v>2</v></c><c/><c t="s"><v>0</v></c>{inline("AA5", "1.1")}</row></x:sheetData></x:worksheet>""")
        self.assertEqual(self.links("{file: b.xlsx, sheet: classes}"), {("1.1", None), ("gate valve", "1.1")})
        self.apply("b.xlsx", status=2)
        self.assertIn("the sheets are 'Cover', 'Classes'", self.messages)

    def test_faults_and_excesses_are_refused(self):
        rdf = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n%s</rdf:RDF>'
        laughs = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        for name, text, message in [
            ("a.owl", f"<!DOCTYPE r [{laughs}]>" + rdf % "&e12;", "a.owl:2:1: error: the entities stand for too much text"),
            ("a.owl", '<!DOCTYPE r [<!ENTITY e "&e;">]>' + rdf % "&e;", "refers to itself"),
            ("a.owl", '<!DOCTYPE r [<!ENTITY e SYSTEM "rules.yaml">]>' + rdf % "&e;", "nothing is fetched"),
            ("a.owl", rdf % "<owl:Class/>", "a.owl:2:1: error: the prefix of 'owl:Class' is not declared"),
            ("a.owl", "<Ontology/>", "not RDF/XML"), ("a.owl", rdf % "", "holds no class"),
            ("a.ttl", "<a> <b> " + "[ <c> " * 100_000, "brackets nest more than 256"),
            ("a.ttl", "<a> <b> <c> .\n<a> <b> 'open .\n", "a.ttl:"), ("a.ttl", "\n<a> <b> owl:Class .", "a.ttl:2:"),
            ("a.json", '{"Classes": [\n{"Name": "x"}]}', "a.json:2:"),
        ]:
            with self.subTest(message):
                self.assertEqual(self.apply(self.file(name, text), status=2), b"")
                self.assertIn(message, self.messages)

    @harness.needs_shared
    def test_published_libraries_load_unedited(self):
        settings = {"cfihos-equipment-class.csv": CFIHOS, "cfihos-2.0.xlsx": f"sheet: equipment class, {CFIHOS}",
                    "uniclass-pr.csv": "columns: {id: Code, name: Title}, hierarchy: code"}
        for row in harness.read_tsv(SHARED / "class-libraries" / "manifest.tsv"):
            with self.subTest(row["file"]):
                rows = self.rows(f"{{file: {SHARED / 'class-libraries' / row['file']}, {settings.get(row['file'], '')}}}")
                links = {(each["class"], each["superclass"]) for each in rows if each["superclass"]}
                self.assertEqual((len({each["class"] for each in rows}), len(links)), (int(row["classes"]), int(row["subclass_links"])))


harness.main()
