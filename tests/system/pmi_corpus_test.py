"""step-pmi on real exports, against a separate reading of them and against what NIST expects of its test cases."""

import functools
import json
import re
from collections import Counter

import harness
from harness import SHARED, read_tsv, run

PMI = SHARED / "pmi"
NIST_EXPORTS = {"../corpus/files/nist-ctc01-242.stp.gz": "ctc01", "../corpus/files/nist-ctc01-catia-242.stp.gz": "ctc01",
                "../corpus/files/nist-ctc02-242.stp.gz": "ctc02", "files/nist-ctc02-2015-242.stp.gz": "ctc02"}
# Where an export departs from NIST's drawing: what the file says, and what was expected.
DEPARTURES = {
    # Its #5268 is on a plain group of faces.
    "../corpus/files/nist-ctc01-catia-242.stp.gz": (["⌓0.5|A"], ["⌮⌓0.5|A"]),
    # It ties each pair of holes to the rim of one, so nothing in the file says 2X.
    "files/nist-ctc02-2015-242.stp.gz": (
        ["⌀100±0.15", "⌀100±0.15⌖⌀1.5Ⓜ|A|B|C", "⌀52±0.15", "⌀52±0.15⌖⌀1Ⓛ|A|B|C"],
        ["2X⌀100±0.15", "2X⌀100±0.15⌖⌀1.5Ⓜ|A|B|C", "2X⌀52±0.15", "2X⌀52±0.15⌖⌀1Ⓛ|A|B|C"]),
}
# The Analyzer leaves out the size above this frame, though the tolerance refers to it.
WITHOUT_SIZE = ("files/plate-creo9-uuid-242.stp.gz", "1660")


@functools.cache
def expected():
    return json.loads((PMI / "expected.json").read_text())["files"]


@functools.cache
def report():
    result = run("step-pmi", "--json", *(PMI / name for name in expected()))
    return json.loads(result.stdout)


def rows(name, category):
    return {row["id"]: row for row in report() if row["file"] == str(PMI / name) and row["category"] == category}


def plain(text):
    """Without what only layout decides: spaces, the box round a symbol, stacked deviations and padding zeros."""
    text = re.sub(r"\\n\s*▽\\n\s*⎹\\n", "", text).replace("∅", "⌀")
    text = re.sub(r"\d*\.?\d+", lambda number: f"{float(number[0]):g}", text)
    text = re.sub(r"([⌮▱⌖⌓⌒⏊]) \|", r"\1", text)
    return re.sub(r"\\n|[\s/]", "", text)


def as_nist_stacks_it(name, tolerance):
    """A frame with its size above it and its datum below."""
    size = rows(name, "dimension")[tolerance["dimension"]]["text"] if tolerance["dimension"] else ""
    return size + tolerance["text"] + (f"[{tolerance['datum_feature']}]" if tolerance["datum_feature"] else "")


class AnyFile(harness.TestCase):
    def test_each_item_has_a_part_and_geometry(self):
        example = json.loads(run("step-pmi", "--json", harness.SOURCE / "examples" / "pmi" / "plate.stp").stdout)
        self.assertTrue(example)
        for row in example + (report() if SHARED.is_dir() else []):
            self.assertTrue(row["owner"], row)
            if row["category"] != "target" and row["kind"] != "targets":
                self.assertTrue(row["faces"] or row["other_geometry"], row)


@harness.needs_shared
class Expected(harness.TestCase):
    def agree(self, row, **wanted):
        self.assertEqual({key: row[key] for key in wanted}, wanted, f"{row['file']} #{row['id']}")

    def pairs(self, key, category):
        for name, wanted in expected().items():
            found = rows(name, category)
            self.assertEqual(sorted(found), sorted(item["id"] for item in wanted[key]), name)
            yield from ((found[item["id"]], item) for item in wanted[key])

    def test_datums(self):
        self.assertEqual(len(expected()), 23)
        for name, wanted in expected().items():
            self.assertEqual([row["name"] for row in rows(name, "datum").values()], wanted["datums"], name)

    def test_targets(self):
        for row, item in self.pairs("datum_targets", "target"):
            self.agree(row, name=item["datum"] + item["target_id"], kind=item["shape"], datums=[item["datum"]])

    def test_tolerances(self):
        for row, item in self.pairs("tolerances", "tolerance"):
            per_unit = item.get("per_unit")
            self.agree(row, name=item.get("name", ""), kind=item["kind"], value=item["magnitude"], unit=item["unit"],
                       datums=item["datums"], datum_modifiers=item.get("datum_modifiers", [[] for _ in item["datums"]]),
                       modifiers=item.get("modifiers", []), zone=item.get("zone"), composite_below=item.get("composite_below"),
                       projected=item.get("projected", {}).get("value"), extent="all around" if item.get("all_around") else None,
                       unequally_disposed=item.get("unequally_disposed", {}).get("value"))
            self.assertEqual(row["per_unit"] and [float(side) for side in row["per_unit"].split("×")],
                             per_unit and [per_unit["size"]["value"], per_unit["second_size"]["value"]])

    def test_dimensions(self):
        for row, item in self.pairs("dimensions", "dimension"):
            others = item.get("other_values", {})
            self.agree(row, kind=item["kind"], value=item["nominal"], modifiers=item.get("notes", []),
                       unit=item["unit"] or next((other["unit"] for other in others.values()), None),
                       other_values=[{"name": name, "value": other["value"]} for name, other in others.items()])
            for side in "lower", "upper":
                if f"{side}_limit" in item:
                    self.assertEqual(row[f"{side}_limit"], item[f"{side}_limit"])
                    self.assertAlmostEqual(row[side], item[f"{side}_limit"] - item["nominal"])
                else:
                    self.agree(row, **{side: item.get(side)})

    def test_holes_count_once_however_they_are_cut(self):
        # 30 holes of two faces each, their countersinks by two arcs each, and 4 threads that are only curves.
        sizes = rows("../corpus/files/nist-ctc04-242.stp.gz", "dimension")
        self.assertEqual([sizes[number]["count"] for number in (19384, 20208, 19921, 18938)], [30, 30, 30, 4])


@harness.needs_shared
class Nist(harness.TestCase):
    def test_the_text_is_that_of_the_drawings(self):
        for name, model in NIST_EXPORTS.items():
            drawn = [row for row in read_tsv(PMI / "nist" / "expected-pmi.tsv") if row["model"] == model]
            tolerances = rows(name, "tolerance").values()
            found = [as_nist_stacks_it(name, row) for row in tolerances]
            found += [row["text"] for row in rows(name, "target").values()]
            found += [row["text"] for row in rows(name, "dimension").values() if row["value"] is not None]
            found += {row["text"].partition(" | ")[2] for row in tolerances if row["datums"]}
            found, wanted = Counter(map(plain, found)), Counter(plain(row["pmi"]) for row in drawn)
            with self.subTest(name):
                self.assertEqual((sorted(found - wanted), sorted(wanted - found)), DEPARTURES.get(name, ([], [])))

    def test_the_text_is_that_of_the_analyzer(self):
        for line in read_tsv(PMI / "nist" / "analyzer-reports.tsv"):
            name = line["file"]
            tolerances = rows(name, "tolerance")
            if line["entity"] == "datum_system":
                found = [row["text"].partition(" | ")[2] for row in tolerances.values()]
            elif line["entity"] == "dimensional_characteristic_representation":
                found = [row["text"] for row in rows(name, "dimension").values()]
            elif (name, line["id"]) == WITHOUT_SIZE:
                found = [tolerances[int(line["id"])]["text"]]
            else:
                found = [as_nist_stacks_it(name, tolerances[int(line["id"])])]
            with self.subTest(name, id=line["id"]):
                self.assertIn(plain(line["pmi"]), list(map(plain, found)))


if __name__ == "__main__":
    harness.main()
