"""Every entity and attribute that the code asks for by name is in a built-in schema.

The compiler sees each such name, as an EntityName or an AttributeName. So the code is compiled once more with a
copy of their header, in which a name that is not on the list is no constant expression.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import harness
from harness import SHARED, SOURCE

# What only a published schema has, which users may add. With the reference files these are checked too.
ONLY_PUBLISHED = {"component_upper_level_identification", "make_from_relationship", "promissory_usage",
                  "assembly_relationship_substitution", "base_relationship", "substitute_relationship",
                  "alternate_product", "base_product"}
# The entities of IFC 4.3, which is not among the reference files.
LATER_IFC = {"ifcmapconversionscaled", "ifcrigidoperation"}


def declared(paths):
    """The entities, and the attributes both plain and as entity.attribute."""
    entities, attributes = set(), set()
    for path in paths:
        text = re.sub(r"(?s)\(\*.*?\*\)|--[^\n]*", "", path.read_text(errors="replace")).lower()
        for entity, body in re.findall(r"(?s)\bentity\s+(\w+)(.*?)\bend_entity", text):
            entities.add(entity)
            stored = re.split(r"\b(?:derive|inverse|unique\s+\w+\s*:|where)\b", body)[0]
            for name in re.findall(r"\w+", " ".join(re.findall(r"(?:;|renamed)([\w\s,]+):", stored))):
                attributes |= {name, f"{entity}.{name}"}
    return entities, attributes


def hashes(names):
    def fnv(name):
        value = 0xCBF29CE484222325
        for byte in name.encode():
            value = (value ^ byte) * 0x100000001B3 % 2**64
        return value
    return ",".join(f"{value}u" for value in sorted(map(fnv, names)))


class Names(harness.TestCase):
    def setUp(self):
        super().setUp()
        entities, attributes = declared((SOURCE / "lib" / "schemas").rglob("*.exp"))
        header = (SOURCE / "lib" / "express" / "known_name.hpp").read_text()
        header = header.replace("namespace step {", f"""#include <algorithm>
            namespace step {{
            constexpr std::uint64_t all_entities[] = {{{hashes(entities | ONLY_PUBLISHED)}}};
            constexpr std::uint64_t all_attributes[] = {{{hashes(attributes | ONLY_PUBLISHED)}}};
            void no_schema_has_this_name();""", 1)
        header = header.replace("KnownName(computed(literal)) {}", """KnownName(computed(literal)) {
            if (!text.starts_with("IFC") && !text.ends_with('*') &&
                !(is_entity ? std::binary_search(all_entities, std::end(all_entities), hash)
                            : std::binary_search(all_attributes, std::end(all_attributes), hash)))
              no_schema_has_this_name();
            }""")
        (self.folder / "express").mkdir()
        (self.folder / "express" / "known_name.hpp").write_text(header)

    def complaints(self, source):
        unit = self.folder / "unit.cpp"
        unit.write_text(source)
        commands = json.loads(Path(os.environ["BUILD"], "compile_commands.json").read_text())
        words = shlex.split(next(entry["command"] for entry in commands if "/stepkit.dir/" in entry["command"]))
        folders = [word for i, word in enumerate(words) if word.startswith("-I") or "-isystem" in words[i - 1:i + 1]]
        return subprocess.run([words[0], "-std=c++20", "-fsyntax-only", f"-I{self.folder}", *folders, unit],
                              capture_output=True, text=True, check=False).stderr

    def test_a_wrong_name_is_caught(self):
        for kind, name in ("EntityName", "prodcut"), ("AttributeName", "cartesian_point"):
            source = f'#include "express/known_name.hpp"\nvoid ask(step::{kind});\nvoid job() {{ ask("{name}"); }}'
            self.assertIn("no_schema_has_this_name", self.complaints(source))

    def test_the_code_asks_for_no_other_names(self):
        asks = re.compile(r"(Entity|Attribute)Name|\b(data|file)_?(\.|->)(is|has|get|text|follow|number|members|all|users|first_user)\(|editor_")
        sources = [path for path in sorted((SOURCE / "lib").rglob("*.cpp")) if asks.search(path.read_text())]
        self.assertGreater(len(sources), 25)
        complaints = self.complaints("".join(f'#include "{path}"\n' for path in sources))
        self.assertFalse(complaints, complaints)

    def test_the_other_names_are_published(self):
        if not SHARED.is_dir():
            self.skipTest(harness.NO_SHARED)
        entities, attributes = declared([*(SHARED / "schemas" / "long-forms").glob("*.exp"), *(SHARED / "ap239").glob("*.exp")])
        code = "".join(path.read_text() for path in (SOURCE / "lib").rglob("*.cpp"))
        ifc = {name.lower() for name in re.findall(r'(?<!_with\()"(IFC[A-Z0-9]+)"', code)}
        self.assertEqual((ONLY_PUBLISHED | ifc) - LATER_IFC - entities - attributes, set())


if __name__ == "__main__":
    if harness.SANITIZED:
        print("skipped: the sanitizers have nothing to add")
        sys.exit(harness.CTEST_SKIP)
    harness.main()
