"""xmllint accepts our XML against the XML Schemas that we derive, and rejects data that breaks the schema."""

import harness
from harness import DATA, SOURCE, run

XMLLINT_INVALID = 3


class DerivedXsd(harness.TestCase):
    def validate(self, xml: bytes, *options: object, status: int = 0) -> None:
        run("step-to-xml", "--xsd", "-o", self.folder / "schema.xsd", *options)
        run("xmllint", "--nonet", "--noout", "--schema", self.folder / "schema.xsd", "-", stdin=xml, status=status)

    def test_every_form(self) -> None:
        schema = ("--schema", DATA / "xml" / "demo.exp")
        xml = run("step-to-xml", "--strict", *schema, DATA / "xml" / "demo.stp").stdout
        self.validate(xml, *schema)
        for right, wrong in ((b"<Id>P-1</Id>", b""), (b">gloss<", b">shiny<"), (b">2.5<", b">wide<"),
                             (b"<t:Making_unit ref", b"<t:Metre ref"), (b' xsi:nil="true"/></Made_by>', b"/></Made_by>")):
            with self.subTest(wrong=wrong):
                self.assertIn(right, xml)
                self.validate(xml.replace(right, wrong), *schema, status=XMLLINT_INVALID)

    def test_the_extension_is_valid(self) -> None:
        schema = ("--schema", DATA / "xml" / "demo.exp")
        odd = (DATA / "xml" / "demo.stp").read_bytes().replace(b"MAKING_UNIT", b"!MINE").replace(b"P-1", b"\\X\\07")
        self.validate(run("step-to-xml", *schema, stdin=odd).stdout, *schema)

    def test_the_five_modules(self) -> None:
        for module in "ap221/421", "ap221/1169", "ap221/1205", "ap239/parts", "ap239/properties":
            for path in DATA / f"{module}.arm.stp", DATA / f"{module}.mim.stp":
                with self.subTest(file=path.name):
                    xml = run("step-to-xml", "--strict", path).stdout
                    self.validate(xml, path)
                    run("step-diff", "--header", path, "-", stdin=xml)

    def test_examples(self) -> None:
        for path in SOURCE / "examples" / "bracket.stp", SOURCE / "examples" / "plant" / "plant.stp":
            with self.subTest(file=path.name):
                self.validate(run("step-to-xml", "--strict", path).stdout, path)


if __name__ == "__main__":
    harness.main(programs=("xmllint",))
