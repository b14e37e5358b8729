"""step-map on real CAD files and on the AP221 cases."""

import gzip
import json
import re
from collections import Counter
from pathlib import Path
from typing import Any

import exports
import harness
from harness import SHARED, run

CASES = SHARED / "cases" / "modules"
RULES = harness.SOURCE / "examples" / "fasteners.yaml"


def instances(step: bytes) -> dict[int, Any]:
    return {item["id"]: item for item in json.loads(run("step-to-json", stdin=step).stdout)["instances"]}


def types_of(step: bytes) -> Counter[str]:
    return Counter(item.get("type", "complex") for item in instances(step).values())


def corpus_file(name: str) -> Path:
    return SHARED / "corpus" / "files" / f"{name}.stp.gz"


class MapTest(harness.TestCase):
    def assert_same(self, first: bytes, second: bytes) -> None:
        (self.folder / "first.stp").write_bytes(first)
        result = run("step-diff", self.folder / "first.stp", "-", stdin=second, status=None)
        self.assertEqual(result.returncode, 0, result.stdout.decode()[:3000])


class CadFiles(MapTest):
    def test_each_lifts_to_valid_arm_that_a_further_trip_leaves_unchanged(self) -> None:
        rows = exports.cad()
        for row in rows[::5] if harness.SANITIZED else rows:
            with self.subTest(row["file"]):
                arm = run("step-map", "--arm", row["location"]).stdout
                run("step-validate", stdin=arm)
                counts = types_of(arm)
                self.assertEqual(counts["PART"] + counts["DOCUMENT"], int(row["product_count"]))
                self.assertGreaterEqual(counts["VIEW_DEFINITION_USAGE"], int(row["nauo_count"]))
                mim = run("step-map", "--mim", "--strict", stdin=arm).stdout
                run("step-validate", stdin=mim)
                self.assert_same(arm, run("step-map", "--arm", "--strict", stdin=mim).stdout)
                classified = run("step-classify", "--rules", RULES, stdin=arm).stdout
                self.assertEqual(types_of(classified)["PART"], counts["PART"])

    def test_each_is_valid_ap239_with_the_same_bill(self) -> None:
        """Under the published schemas where they are at hand, and else under the built-in ones."""
        def bill(step: bytes) -> list[Any]:
            return sorted((row["id"], row["name"], row["quantity"], row["unit"])
                          for row in json.loads(run("step-tree", "--bom", "--json", stdin=step).stdout))

        rows, arm_schema, mim_schema = exports.cad(), [], []
        if SHARED.is_dir():
            rows.append({"file": "crane", "location": SHARED / "ap239" / "plm-crane.stp.gz"})
            arm_schema = ["--schema", SHARED / "schemas" / "long-forms" / "ap239_arm_lf.exp"]
            mim_schema = ["--schema", SHARED / "ap239" / "ap239_mim_lf.exp"]
        for row in rows[::5] if harness.SANITIZED else rows:
            with self.subTest(row["file"]):
                original = run("step-cat", row["location"]).stdout
                arm = run("step-map", "--arm", "--module", "ap239", stdin=original).stdout
                run("step-validate", *arm_schema, stdin=arm)
                mim = run("step-map", "--mim", "--strict", stdin=arm).stdout
                run("step-validate", *mim_schema, stdin=mim)
                self.assert_same(arm, run("step-map", "--arm", "--strict", stdin=mim).stdout)
                self.assertEqual(bill(arm), bill(original))
                self.assertEqual(bill(mim), bill(original))

    @harness.needs_shared
    def test_as1_has_nine_parts_and_the_volume_of_its_nut(self) -> None:
        result = run("step-map", "--arm", corpus_file("caxif-as1-oc-214"))
        objects = instances(result.stdout)

        def follow(item: Any, *names: str) -> Any:
            for name in names:
                item = objects[item["attrs"][name]["ref"]]
            return item

        def every(kind: str) -> list[Any]:
            return [item for item in objects.values() if item.get("type") == kind]

        def part_name(view: Any) -> str:
            return str(follow(view, "defined_version", "of_product")["attrs"]["name"])

        self.assertEqual(len(every("PART")), 9)
        links = Counter((part_name(follow(link, "relating_view")), part_name(follow(link, "related_view")))
                        for link in every("VIEW_DEFINITION_USAGE"))
        self.assertEqual(sum(links.values()), 13)
        self.assertEqual(links["rod-assembly", "nut"], 2)
        self.assertEqual(links["l-bracket-assembly", "nut-bolt-assembly"], 3)

        [volume] = [follow(link, "rep") for link in every("PROPERTY_REPRESENTATION")
                    if follow(link, "property")["attrs"]["description"] == "volume"
                    and part_name(follow(link, "property", "described_element")) == "nut"]
        item = objects[volume["attrs"]["items"][0]["ref"]]
        self.assertEqual(item["attrs"]["value_component"]["value"], 664.37421974184)
        [element] = [objects[element["ref"]] for element in follow(item, "unit")["attrs"]["elements"]]
        self.assertEqual((follow(element, "base_unit")["attrs"]["name"], element["attrs"]["exponent"]), ("millimetre", 3))

        text = gzip.decompress(corpus_file("caxif-as1-oc-214").read_bytes())
        points = len(re.findall(rb"= CARTESIAN_POINT\(", text))
        self.assertIn(f" {points} CARTESIAN_POINT\n".encode(), run("step-map", "--arm", "--verbose", stdin=text).stderr)
        self.assertEqual(run("step-map", "--arm", "--strict", stdin=text, status=2).stdout, b"")

    def test_ap203_people_dates_and_approvals_arrive(self) -> None:
        # Open CASCADE also gives four usages a security classification, which has no ARM form.
        sources = [(row["location"], Counter(CC_DESIGN_SECURITY_CLASSIFICATION=4))
                   for row in exports.trolleys() if row["file"].endswith("AP203")]
        sources += [(path, Counter()) for path in exports.corpus_files("solidworks-203.stp")]
        if not sources:
            self.skipTest("needs Open CASCADE")
        for source, lost in sources:
            before = types_of(run("step-cat", source).stdout)
            after = types_of(run("step-map", "--arm", source).stdout)
            for mim, arm in [("PERSON", "PERSON"), ("ORGANIZATION", "ORGANIZATION"), ("DATE_AND_TIME", "DATE_TIME"),
                             ("CC_DESIGN_APPROVAL", "APPROVAL_ASSIGNMENT"),
                             ("CC_DESIGN_SECURITY_CLASSIFICATION", "SECURITY_CLASSIFICATION_ASSIGNMENT"),
                             ("CC_DESIGN_DATE_AND_TIME_ASSIGNMENT", "DATE_OR_DATE_TIME_ASSIGNMENT"),
                             ("CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT",
                              "ORGANIZATION_OR_PERSON_IN_ORGANIZATION_ASSIGNMENT")]:
                with self.subTest(mim, file=source):
                    self.assertGreater(before[mim], 0)
                    self.assertEqual(after[arm], before[mim] - lost[mim])

    @harness.needs_shared
    def test_another_protocol_is_read_as_a_cad_file(self) -> None:
        for name in "ap209-ats1", "ap210-preview":
            with self.subTest(name):
                arm = run("step-map", "--arm", "--module", "1293", corpus_file(name)).stdout
                self.assertEqual(run("step-map", "--arm", corpus_file(name)).stdout, arm)
                run("step-validate", stdin=arm)
                self.assertGreater(types_of(arm)["PART"], 0)


@harness.needs_shared
class ModuleCases(MapTest):
    def test_the_activities_map_to_each_other(self) -> None:
        arm, mim = ((CASES / f"activities.{level}.stp").read_bytes() for level in ("arm", "mim"))
        self.assert_same(mim, run("step-map", "--mim", "--strict", stdin=arm).stdout)
        self.assert_same(arm, run("step-map", "--arm", "--strict", stdin=mim).stdout)

    def test_the_pump_units_lift_to_valid_arm(self) -> None:
        mim = (CASES / "pump-units.mim.stp").read_bytes()
        arm = run("step-map", "--arm", stdin=mim).stdout
        run("step-validate", stdin=arm)
        before, after = types_of(mim), types_of(arm)
        for kind in before:
            if "SCHEMATIC_ELEMENT" in kind or kind.startswith("PRODUCT_AS"):
                self.assertEqual(after[kind], before[kind], kind)
        again = run("step-map", "--mim", "--strict", stdin=arm).stdout
        self.assert_same(arm, run("step-map", "--arm", "--strict", stdin=again).stdout)


if __name__ == "__main__":
    harness.main()
