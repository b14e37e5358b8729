"""step-classify on the reference cases, and on real files against the published schemas."""

import gzip
import json
import unittest
from pathlib import Path

import exports
import harness

CASES = harness.SHARED / "cases" / "modules"
LONG_FORMS = harness.SHARED / "schemas" / "long-forms"
PROTOCOLS = {
    "CONFIG_CONTROL_DESIGN": "ap203.exp",
    "AUTOMOTIVE_DESIGN": "AP214E3_2010.exp",
    "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF": "ap203e2_mim_lf.exp",
    "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF": "242_n8324_mim_lf.exp",
    "PDM_SCHEMA": "pdm_schema_12.exp",
}
CLASSES = "library: urn:example:parts\nclasses: [{id: thing}, {id: part, name: Part, subclass_of: thing}]\n"


def members(data: bytes) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for row in json.loads(harness.run("step-classify", "--json", stdin=data).stdout):
        found.setdefault(row["class_name"], []).append(row["member_name"])
    return {name: sorted(names) for name, names in found.items()}


def problems(data: bytes, schema: Path) -> set[tuple[object, ...]]:
    report = json.loads(harness.run("step-validate", "--json", "--schema", schema, stdin=data, status=None).stdout)
    return {(problem["id"], problem["rule"], problem["message"]) for problem in report["problems"]}


@harness.needs_shared
class ModuleCases(unittest.TestCase):
    expected = json.loads((CASES / "expected.json").read_text()) if CASES.is_dir() else {}

    def test_members(self) -> None:
        for level in ("arm", "mim"):
            data = (CASES / f"activities.{level}.stp").read_bytes()
            self.assertEqual(members(data), self.expected["members"])
            self.assertEqual(harness.run("step-classify", "--check", stdin=data).stdout, b"")
            stated = harness.run("step-classify", "--infer", stdin=data).stdout
            self.assertEqual(members(stated), self.expected["members"])
            self.assertNotIn(b"true", harness.run("step-classify", stdin=stated).stdout)
            harness.run("step-validate", stdin=stated)

    def test_contradiction(self) -> None:
        mim = (CASES / "activities-contradiction.mim.stp").read_bytes()
        for data in (mim, harness.run("step-map", "--arm", stdin=mim).stdout):
            (finding,) = json.loads(harness.run("step-classify", "--check", "--json", stdin=data, status=1).stdout)
            self.assertIn(self.expected["contradiction_about"], finding["message"])
            self.assertEqual(sorted(finding["because"]), [17, 29, 42])


class CadFiles(harness.TestCase):
    def classified(self, data: bytes, rules: str) -> bytes:
        path = self.folder / "rules.yaml"
        path.write_text(CLASSES + f"rules: [{rules}]\n")
        once = harness.run("step-classify", "--rules", path, stdin=data).stdout
        self.assertEqual(harness.run("step-classify", "--rules", path, stdin=once).stdout, once)
        return once

    def test_every_product_of_every_file_is_classified(self) -> None:
        for row in exports.cad()[::6 if harness.SANITIZED else 1]:
            with self.subTest(row["file"]):
                data = gzip.decompress(Path(row["location"]).read_bytes())
                products = int(harness.run("step-grep", "-c", "PRODUCT", stdin=data, status=None).stdout)
                found = members(self.classified(data, "{select: PRODUCT, class: part}"))
                self.assertEqual([len(found.get(name, [])) for name in ("Part", "thing")], [products] * 2)

    @harness.needs_shared
    def test_nothing_that_is_added_breaks_the_published_schema(self) -> None:
        parts = (harness.DATA / "classify" / "parts.stp").read_text()
        bracket = (harness.SOURCE / "examples" / "bracket.stp").read_text()
        rules = "{select: '*', class: part}, {select: PRODUCT, attribute: name, class: part}"
        for name, file in PROTOCOLS.items():
            # The first edition of AP203 has no category 'part'; a rule that is already broken would hide ours.
            text = parts.replace("'part',", "'detail',") if file == "ap203.exp" else bracket
            with self.subTest(name):
                data = text.replace("AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }", "AUTOMOTIVE_DESIGN")
                data = data.replace("AUTOMOTIVE_DESIGN", name)
                result = self.classified(data.encode(), rules)
                self.assertIn("bolt", members(result)["thing"])
                self.assertEqual(problems(result, LONG_FORMS / file) - problems(data.encode(), LONG_FORMS / file), set())


if __name__ == "__main__":
    harness.main()
