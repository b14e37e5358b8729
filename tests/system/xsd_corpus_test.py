"""xmllint accepts our XML for real files, also against the XML Schemas of the standard and of buildingSMART."""

import os

import exports
import harness
from harness import SHARED, run

XSD = SHARED / "part28" / "xsd"
LONG_FORMS = SHARED / "schemas" / "long-forms"
COMMON = "urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
os.environ["XML_CATALOG_FILES"] = str(XSD / "catalog.xml")


def xmllint(schema: object, *files: object, stdin: bytes = b"") -> None:
    run("xmllint", "--nonet", "--noout", "--schema", schema, *files, stdin=stdin)


class DerivedXsd(harness.TestCase):
    def test_real_exports(self) -> None:
        for path in exports.some():
            with self.subTest(path.name):
                run("step-to-xml", "--xsd", path, "-o", self.folder / "derived.xsd")
                # In inches Open CASCADE writes a measure without its type, which needs our extension.
                strict = [] if path.name.startswith("trolley-AP203") else ["--strict"]
                xmllint(self.folder / "derived.xsd", "-", stdin=run("step-to-xml", *strict, path).stdout)


@harness.needs_shared
class PublishedXsd(harness.TestCase):
    def validate(self, path: object, *options: object) -> None:
        """With the standard's base schema imported, the header, wrappers and complex instances are checked too."""
        derived = run("step-to-xml", "--xsd", *options, path).stdout.decode()
        base = f'<xs:import namespace="{COMMON}" schemaLocation="{(XSD / "exp.xsd").as_uri()}"/>'
        joined = derived.replace("<xs:annotation>", base + "<xs:annotation>", 1).replace('"skip"', '"lax"')
        (self.folder / "joined.xsd").write_text(joined)
        xmllint(self.folder / "joined.xsd", "-", stdin=run("step-to-xml", "--strict", *options, path).stdout)

    def test_ap214(self) -> None:
        path = SHARED / "corpus" / "files" / "caxif-as1-oc-214.stp.gz"
        self.validate(path)
        self.validate(path, "--schema", LONG_FORMS / "AP214E3_2010.exp")

    def test_module_cases(self) -> None:
        for name in "activities.arm.stp", "activities.mim.stp", "pump-units.mim.stp":
            with self.subTest(file=name):
                self.validate(SHARED / "cases" / "modules" / name)

    def test_ifcxml2x3(self) -> None:
        xml = run("step-to-xml", "--strict", "--binding", "ifcxml2x3", "--schema", LONG_FORMS / "IFC2X3_TC1.exp",
                  SHARED / "part28" / "ifcxml2x3" / "4walls1floorSite.ifc").stdout
        xmllint(XSD / "IFC2X3.xsd.gz", "-", stdin=xml)


if __name__ == "__main__":
    harness.main(programs=("xmllint",))
