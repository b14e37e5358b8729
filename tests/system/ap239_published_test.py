"""The built-in AP239 modules declare what the published ones do, and all four modules' select extensions hold."""

import functools
import json
import re
import unittest
from pathlib import Path

import harness

MODULES = {"421": "functional_data_and_schematic_representation", "1169": "activity_structure_and_classification",
           "1295": "ap239_properties", "1293": "ap239_part_definition_information"}
OURS = harness.SOURCE / "lib" / "schemas" / "modules"
PUBLISHED = harness.SHARED / "schemas" / "short-forms" / "modules"
# These follow the editions of 2004 that 1295 cites, and not the short forms of 2008.
AS_IN_2004 = {"alternate_measure_items", "applied_state_definition_assignment", "approval", "approving_person_organization",
              "limit_qualifier_list", "state_definition_relationship", "value_limit", "value_limit_with_global_unit"}


@functools.cache
def show(schema: str, name: str) -> dict:
    return json.loads(harness.run("step-schema", "show", "--json", "--schema", schema, name).stdout)


def entities(schema: object) -> set[str]:
    rows = json.loads(harness.run("step-schema", "list", "--json", "--schema", schema).stdout)
    return {row["name"] for row in rows if row["kind"] == "entity"}


def bare(path: Path) -> str:
    """EXPRESS in lower case, without remarks."""
    return re.sub(r"\(\*.*?\*\)|--[^\n]*", " ", path.read_text(encoding="latin-1"), flags=re.DOTALL).lower()


def declarations(path: Path) -> dict[str, tuple]:
    """The facts of each declaration: its words up to the rules, with select members as a set, and its rules' labels."""
    facts = {}
    for kind, name, body in re.findall(r"\b(entity|type|rule|subtype_constraint)\s+(\w+)(.*?)\bend_\1", bare(path),
                                       flags=re.DOTALL):
        head = re.split(r"\b(?:where|unique)\b", body)[0]
        head = re.sub(r":=[^;]*", "", head)
        words = re.findall(r"\w+|\?", head)
        facts[name] = (kind, sorted(words) if "select" in words else words, re.findall(r"\b([wu]r\d+)\s*:", body))
    return facts


def imported(root: str, level: str, folder: Path) -> set[str]:
    found, pending = set(), [root]
    while pending:
        module = pending.pop()
        if module not in found:
            found.add(module)
            pending += re.findall(rf"use\s+from\s+(\w+)_{level}\b", bare(folder / module / f"{level}.exp"))
    return found


class SelectExtensions(unittest.TestCase):
    def test_every_row(self) -> None:
        rows = harness.read_tsv(harness.SHARED / "reference" / "select-extensions.tsv")
        self.assertEqual(len(rows), 85)
        for row in rows:
            with self.subTest(select=row["select"], level=row["level"]):
                schema = f"{MODULES[row['part']]}_{row['level']}"
                members = set(row["members"].split())
                extension = show(schema, row["select"])
                self.assertEqual((extension["declared_in"], extension["based_on"]), (schema, row["based_on"]))
                listed = re.sub(r"--.*", "", extension["text"].lower()).partition("(")[2].partition(")")[0]
                self.assertEqual(set(re.findall(r"\w+", listed)), members)
                self.assertLessEqual(members, set(show(schema, row["based_on"])["members"]))


class Declarations(unittest.TestCase):
    def test_same_modules_are_imported(self) -> None:
        for part in "1295", "1293":
            for level in "arm", "mim":
                self.assertEqual(imported(MODULES[part], level, OURS), imported(MODULES[part], level, PUBLISHED))

    def test_same_entities_are_reached(self) -> None:
        for part in "1295", "1293":
            for level in "arm", "mim":
                published = entities(PUBLISHED / MODULES[part] / f"{level}.exp")
                self.assertGreater(len(published), 100)
                self.assertEqual(entities(f"{MODULES[part]}_{level}") - {"value_limit_with_global_unit"}, published)

    def test_short_forms(self) -> None:
        differing = set()
        compared = 0
        for level in "arm", "mim":
            for module in imported(MODULES["1293"], level, OURS):
                ours, theirs = (declarations(folder / module / f"{level}.exp") for folder in (OURS, PUBLISHED))
                compared += len(theirs)
                differing |= {name for name in {*ours, *theirs} if ours.get(name) != theirs.get(name)}
        self.assertGreater(compared, 700)
        # The published 1293 is an earlier edition. Its selects are checked against the present one above.
        self.assertEqual({name for name in differing if not name.startswith("ap239_padi_")},
                         {"applied_effectivity_context_assignment", *AS_IN_2004})


if __name__ == "__main__":
    harness.main(shared=True)
