"""step-set on real CAD files, judged by their published schemas and by Open CASCADE."""

import csv
import io
import json
import shutil
import unittest
from collections import Counter

import exports
import harness
import occt
from harness import SHARED, run

PUBLISHED = {"CONFIG_CONTROL_DESIGN": "ap203.exp", "CONFIG": "ap203e2_mim_lf.exp", "AP203": "ap203e2_mim_lf.exp",
             "AUTOMOTIVE_DESIGN": "AP214E3_2010.exp", "AP214": "AP214E3_2010.exp", "AP242": "242_n8324_mim_lf.exp"}
NEW_COLUMNS = {"unit mass [g]": "12.5", "vendor": "ACME", "stroke": "10..20 inch", "bore": "25 +0.2/-0.1 mm", "most": "..3 N/mm^2", "lot size": "4"}


class Corpus(harness.TestCase):
    def rows(self):
        rows = exports.cad()
        return rows[::8] if harness.SANITIZED else rows

    def edit(self, row):
        """Every product gets a new name and new properties, by way of its table."""
        before, after, table = (self.folder / name for name in ("before.stp", "after.stp", "table.csv"))
        run("step-cat", row["location"], "-o", before)
        run("step-props", "--wide", before, "-o", table)
        self.assertEqual(run("step-set", "--table", table, "--remove-empty", before).stdout, before.read_bytes())
        products = list(csv.DictReader(io.StringIO(table.read_bytes().decode(), newline="")))
        with table.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, [*products[0], *NEW_COLUMNS])
            writer.writeheader()
            writer.writerows(product | NEW_COLUMNS | {"name": "new " + product["name"]} for product in products)
        run("step-set", "--table", table, before, "-o", after)
        self.assertEqual(run("step-set", "--table", table, after).stdout, after.read_bytes())
        return before, after

    def test_new_names_and_properties_are_read_back(self):
        for row in exports.cad()[:5]:
            with self.subTest(row["file"]):
                found = json.loads(run("step-props", "--json", self.edit(row)[1]).stdout)
                owners = [each["owner_name"][:4] for each in found if (each["property"], each["value"]) == ("vendor", "ACME")]
                self.assertEqual(owners, ["new "] * int(row["product_count"]))

    @harness.needs_shared
    def test_no_new_finding_under_the_published_schema(self):
        for row in self.rows():
            with self.subTest(row["file"]):
                schema = SHARED / "schemas" / "long-forms" / next(file for start, file in PUBLISHED.items() if row["file_schema"].startswith(start))
                before, after = (Counter((problem["id"], problem["rule"]) for problem in json.loads(
                    run("step-validate", "--json", "--schema", schema, path, status=None).stdout)["problems"]) for path in self.edit(row))
                self.assertEqual(after - before, Counter())

    @unittest.skipUnless(shutil.which("occt-probe"), "needs Open CASCADE")
    def test_open_cascade_finds_the_same_solids_and_the_new_names(self):
        named = 0
        for row in [row for row in self.rows() if int(row["instances"]) < 7000]:
            with self.subTest(row["file"]):
                before, after = map(occt.probe, self.edit(row))
                self.assertEqual(occt.differences(before, after), [])
                # It calls a solid within a compound, or of a product without a name, just SOLID.
                self.assertEqual([new["name"] for old, new in zip(before["bodies"], after["bodies"], strict=True)
                                  if not new["name"].startswith("new") and (old["name"], new["name"]) != ("SOLID", "SOLID")], [])
                named += any(body["name"].startswith("new") for body in after["bodies"])
        self.assertGreater(named, 1 if harness.SANITIZED or not SHARED.is_dir() else 20)


harness.main()
