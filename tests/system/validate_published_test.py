"""The published schemas load, and real files and the peers' suites get the right verdicts from them."""

import json
import re
from pathlib import Path
from typing import Any

import harness

LONG_FORMS = harness.SHARED / "schemas" / "long-forms"
SUITES = harness.SHARED / "corpus" / "suites"
IFC = {"IFC2X3": "IFC2X3_TC1.exp", "IFC4": "IFC4.exp"}
PROTOCOLS = {"AUTOMOTIVE_DESIGN": "AP214E3_2010.exp", "AP214": "AP214E3_2010.exp", "CONFIG_": "ap203.exp",
             "CONFIGURATION_": "ap203e2_mim_lf.exp", "AP203": "ap203e2_mim_lf.exp", "AP242": "242_n8324_mim_lf.exp"}

# The suites use a later edition of IFC4 than the one at hand.
OTHER_EDITION = {
    "fail-wall-2-same-psets": "this edition has no rule UniquePropertySetNames",
    "pass-poly-curve-1-2-2-3-ifc4": "this edition has no IfcIndexedPolyCurve",
    "pass-poly-curve-no-segments-ifc4": "this edition has no IfcIndexedPolyCurve",
}

# True faults in files that pass, of a kind that their suite does not look for.
UNSET = {"required"}  # $ for an attribute that is not optional
NO_PRODUCT = {"ShapeOfProduct"}  # IFC2X3 wants exactly one product for each shape
NOT_LOOKED_FOR = {
    "pass-lining-properties-None-1.0": UNSET,
    "pass-lining-properties-None-None": UNSET,
    "pass-placement-3d-3d-ifc2x3": {"PlacesObject"},  # and one for each placement
    "pass-shaperep-boundingbox-single-bbox-ifc2x3": NO_PRODUCT,
    "pass-shaperep-geometriccurveset-with-curve-ifc2x3": NO_PRODUCT,
    "pass-shaperep-surfacemodel-surface-model-ifc2x3": NO_PRODUCT | UNSET,
    "pass-site-latitude-2-ifc2x3": UNSET,
    "pass-site-latitude-3-ifc2x3": UNSET,
    "pass-site-latitude-6-ifc2x3": UNSET,
    "pass-site-latitude-10-ifc2x3": UNSET,
    "pass-site-latitude-11-ifc2x3": UNSET,
    "pass-zone-with-IfcZone-IfcSpace-ifc2x3": UNSET,
    "pass-not-duplicated-guids-ifc2x3": {"WR1"},  # a proxy without a name
    "pass-not-duplicated-guids-ifc4": {"HasObjectName"},  # the same
}

# Findings that were each read against the text of the rule and the instances: file, rule, one instance.
CONFIRMED = [
    ("abc-00000050", "face.wr2", 97),  # two outer bounds
    ("caxif-as1-oc-214", "product_requires_id_owner.wr1", 7),  # the file assigns no organization
    ("caxif-as1-oc-214", "subtype_mandatory_founded_item.wr1", 6221),  # the rule's list leaves out all styles
    ("caxif-dm1-id-214", "measure_with_unit.wr1", 574),  # a density given as a ratio
    ("nist-ctc01-242", "annotation_occurrence.wr1", 515),  # it is no geometric_representation_item
    ("nist-ctc04-242", "shape_aspect.wr1", 18606),  # three ids
    ("proe-allied-203", "mechanical_context.wr1", 28),  # 'MECHANICAL' for 'mechanical'
    ("solidedge-switch", "product_definition_usage.ur1", 29),  # the same usage twice
]


def validate(schema: str, paths: list[Path], *options: str) -> dict[str, Any]:
    """The report for each file, by its name without extensions."""
    result = harness.run("step-validate", "--json", "--schema", LONG_FORMS / schema, *options, *paths, status=None)
    reports = [json.loads(line) for line in result.stdout.splitlines()]
    assert len(reports) == len(paths), result.stderr
    return {re.sub(r"\.(ifc|stp)(\.gz)?$", "", Path(report["file"]).name): report for report in reports}


def errors(report: Any) -> set[str]:
    return {problem["rule"] for problem in report["problems"] if problem["severity"] == "error"}


class Published(harness.TestCase):
    def test_every_schema_loads_and_compiles_without_a_message(self) -> None:
        long_forms = sorted(LONG_FORMS.glob("*.exp"))
        short_forms = sorted((harness.SHARED / "schemas" / "short-forms").rglob("*.exp"))
        self.assertEqual((len(long_forms), len(short_forms)), (13, 332))
        result = harness.run("step-schema", "check", *long_forms, *short_forms[::20 if harness.SANITIZED else 1])
        self.assertNotRegex((result.stdout + result.stderr).decode(), "error:|warning:")

    def check_suite(self, suite: str, scope: list[str]) -> int:
        """Within `scope`, the verdict is the peer's; beyond it, only the named faults are found."""
        count = 0
        rows = harness.read_tsv(SUITES / suite / "verdicts.tsv")
        for name, schema in IFC.items():
            cases = {row["file"].removesuffix(".ifc"): row["verdict"] for row in rows if row["file_schema"] == name}
            paths = [SUITES / suite / f"{case}.ifc" for case in cases]
            scoped, whole = validate(schema, paths, *scope), validate(schema, paths)
            for case, verdict in cases.items():
                count += 1
                with self.subTest(case):
                    self.assertEqual(whole[case]["unchecked"] if verdict == "pass" else [], [])
                    if case in OTHER_EDITION:
                        self.assertEqual(errors(whole[case]), {"entity"} if verdict == "pass" else set())
                        continue
                    self.assertEqual(scoped[case]["valid"], verdict == "pass")
                    if verdict == "pass":
                        self.assertEqual(errors(whole[case]), NOT_LOOKED_FOR.get(case, set()))
        return count

    def test_ifcopenshell_rules(self) -> None:
        self.assertEqual(self.check_suite("ifcopenshell-rules", ["--only", "where,global"]), 86)

    def test_ifcopenshell_validate(self) -> None:
        self.assertEqual(self.check_suite("ifcopenshell-validate", ["--skip", "where,global"]), 17)

    def test_no_rule_is_unchecked_in_the_corpus(self) -> None:
        files: dict[str, list[Path]] = {}
        for row in harness.cad_corpus():
            schema = next(file for start, file in PROTOCOLS.items() if row["file_schema"].startswith(start))
            if not harness.SANITIZED or int(row["instances"]) < 2000:
                files.setdefault(schema, []).append(Path(row["location"]))
        reports = {name: report for schema, paths in files.items() for name, report in validate(schema, paths).items()}
        self.assertGreater(len(reports), 10)
        for name, report in reports.items():
            self.assertEqual(report["unchecked"], [], name)
        for name, rule, instance in CONFIRMED:
            if name in reports or not harness.SANITIZED:
                found = {(f"{entry['owner']}.{entry['rule']}", entry["id"]) for entry in reports[name]["problems"]}
                self.assertIn((rule, instance), found, name)


harness.main(shared=True)
