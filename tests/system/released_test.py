"""What was written against the first release, 30b7a1b, or stored with it, keeps working.

That release wrote all of tests/data/released/stored and interface.json, from the project's own examples. They are
never refreshed: a failure here calls for a migration. To record a later release beside them, run `record` with its
tools on the PATH.
"""

import json
import os
import re
import shutil

import harness
from harness import DATA, SOURCE, run

RELEASED = DATA / "released"
STORED = RELEASED / "stored"
TOOLS = harness.built_tools()
TABLES = ["step-stat bracket.stp", "step-stat --summary bracket.stp", "step-stat --types bracket.stp",
          "step-tree bracket.stp", "step-tree --bom bracket.stp", "step-props bracket.stp", "step-validate cart.stp",
          "step-diff bracket.stp classified.stp", "step-diff --stat bracket.stp cart.stp", "step-classify classified.stp",
          "step-classify --hierarchy classified.stp", "step-classify --explain classified.stp", "step-schema list",
          "step-map --coverage --module ap239_properties"]
COMMANDS = [f"{command} {style}" for command in TABLES for style in ("--json", "--csv")] + [
    "step-to-json cart.stp", "step-grep CIRCLE cart.stp", "step-stat gone.stp",
    "step-extract PRODUCT[id=none] cart.stp", "step-diff cart.stp cart.stp", "step-cat --no-such-option"]
WITH_FORMER_LAYOUTS = {"ap239-management.arm.stp", "ap239-parts.arm.stp", "ap239-properties.arm.stp", "editions.arm.stp"}
# Each gives the stored file of that name again.
RECIPES = {"classified.stp": "step-classify --rules ../rules.yaml bracket.stp",
           "spares.mim.stp": "step-map --mim --mapping ../mapping.yaml ../spares.stp"}


def key_paths(value, path=""):
    if isinstance(value, list):
        return {each for member in value for each in key_paths(member, path)}
    if isinstance(value, dict):
        return {each for key, member in value.items() for each in key_paths(member, f"{path}.{key}")}
    return {path} if path else set()


def behaviour(command):
    result = run(*command.split(), status=None)
    text = result.stdout.decode()
    return {"status": result.returncode, "keys": sorted(key_paths(json.loads(text))) if text.startswith(("[", "{")) else [],
            "columns": text.splitlines()[0].split(",") if command.endswith("--csv") else []}


def flags(tool):
    return sorted(set(re.findall(r"(?<![\w-])--?[a-zA-Z][-a-z]*", run(tool, "--help").stdout.decode().split("Examples:")[0])))


def macros():
    found = {}
    for path in sorted((SOURCE / "lib" / "mappings").glob("*.yaml")):
        if section := re.search(r"^macros:\n((?:(?: .*)?\n)*)", path.read_text(), re.M):
            found[path.stem] = [name + "/" + str(len(re.findall(r"\w+", parameters)))
                                for name, parameters in re.findall(r"^  '?(\w+)(\(.*?\))?'?:", section[1], re.M)]
    return found


def record():
    STORED.mkdir()
    os.chdir(STORED)
    for path in SOURCE / "examples" / "bracket.stp", DATA / "product" / "cart.stp":
        run("step-cat", path, "-o", path.name)
    run("step-cat", RELEASED / "edition3.stp", "-o", "edition3.stp")
    for path in DATA.glob("ap2*/*.arm.stp"):
        run("step-cat", path, "-o", f"{path.parent.name}-{path.name}")
        run("step-to-json", "--lines", path, "-o", f"{path.parent.name}-{path.stem}.jsonl")
    run("step-cat", RELEASED / "editions.stp", "-o", "editions.arm.stp")
    run("step-map", "--mim", "editions.arm.stp", "-o", "editions.mim.stp")
    run("step-to-json", "--positional", "--lines", "editions.arm.stp", "-o", "editions.arm.jsonl")
    run("step-map", "--arm", "cart.stp", "-o", "cart.arm.stp")
    run("step-cat", "--set-header", "schema_identifiers=AP209_MULTIDISCIPLINARY_ANALYSIS_AND_DESIGN_MIM_LF", "cart.stp",
        "-o", "unknown-schema.stp")
    for stem in "cart", "cart.arm", "edition3", "editions.arm", "unknown-schema":
        for form in "json", "xml":
            run("step-cat", f"{stem}.stp", "-o", f"{stem}.{form}")
    for name, recipe in RECIPES.items():
        run(*recipe.split(), "-o", name)
    run("env", f"XDG_DATA_HOME={STORED}", "step-schema", "add", DATA / "xml" / "demo.exp")
    run("env", f"XDG_DATA_HOME={STORED}", "step-cat", DATA / "xml" / "demo.stp", "-o", "stepkit/demo.xml")
    interface = {"flags": {tool: flags(tool) for tool in TOOLS}, "macros": macros(),
                 "commands": {command: behaviour(command) for command in COMMANDS}}
    lines = [f'"{part}": {{\n' + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items()) + "}"
             for part, entries in interface.items()]
    (RELEASED / "interface.json").write_text("{" + ",\n".join(lines) + "}\n")


class Released(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.interface = json.loads((RELEASED / "interface.json").read_text())
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(STORED)

    def test_every_flag_is_there(self):
        for tool, released in self.interface["flags"].items():
            self.assertLessEqual(set(released), set(flags(tool)), tool)

    def test_statuses_keys_and_columns_stay(self):
        for command, released in self.interface["commands"].items():
            with self.subTest(command):
                today = behaviour(command)
                self.assertEqual(today["status"], released["status"])
                self.assertLessEqual(set(released["keys"]), set(today["keys"]))
                self.assertEqual(today["columns"][:len(released["columns"])], released["columns"])

    def test_every_macro_is_in_its_module(self):
        today = macros()
        for module, released in self.interface["macros"].items():
            self.assertLessEqual(set(released), set(today[module]), module)

    def test_json_and_xml_hold_what_the_part_21_beside_them_holds(self):
        paths = [path for path in STORED.iterdir() if path.suffix in (".json", ".jsonl", ".xml")]
        self.assertEqual(len(paths), 19)
        for path in paths:
            with self.subTest(path.name):
                run("step-diff", "--header", path, path.with_suffix(".stp"))

    def test_part_21_is_written_again_byte_for_byte(self):
        for path in STORED.glob("*.stp"):
            written = run("step-cat", "--strict", path)
            upgraded = b"layout that stepkit 0.1 wrote" in written.stderr
            self.assertEqual(upgraded, path.name in WITH_FORMER_LAYOUTS, path.name)
            self.assertEqual(written.stdout == path.read_bytes(), not upgraded, path.name)
            again = run("step-cat", "--strict", stdin=written.stdout)
            self.assertEqual((again.stdout, again.stderr), (written.stdout, b""))

    def test_former_layouts_and_routes_keep_their_meaning(self):
        run("step-diff", "editions.arm.stp", "-", stdin=run("step-map", "--arm", "--strict", "editions.mim.stp").stdout)
        lines = run("step-cat", "editions.arm.xml", "--to", "p21").stdout.decode().splitlines()
        for line in ["#1=APPROVING_PERSON_ORGANIZATION(#5,#4,#2,'customer');", "#2=APPROVAL(#3,'release',#6,#4);",
                     "#10=APPLIED_STATE_DEFINITION_ASSIGNMENT(#11,#30,#14);",
                     "#15=STATE_DEFINITION_RELATIONSHIP('near','close by',(#11),(#12));",
                     "#43=VALUE_LIMIT('rated',.MAXIMUM.,#77);", "#77=VALUE_WITH_UNIT(#41,ANY_NUMBER_VALUE(80.));"]:
            self.assertIn(line, lines)

    def test_a_former_layout_is_found_far_into_a_file(self):
        head, _, data = (STORED / "editions.arm.stp").read_bytes().partition(b"DATA;\n")
        filler = b"".join(b"#%d=ORGANIZATION($,'Works');\n" % number for number in range(100, 40000))
        large = head + b"DATA;\n" + filler + data
        self.assertEqual(run("step-cat", stdin=large).stdout.count(b"\n"), large.count(b"\n"))
        self.assertIn(b"#43=VALUE_LIMIT('rated',.MAXIMUM.,#40000);", run("step-cat", stdin=large).stdout)

    def test_arm_files_are_valid_and_go_to_the_mim(self):
        for path in STORED.glob("*.arm.stp"):
            with self.subTest(path.name):
                run("step-validate", path)
                run("step-validate", stdin=run("step-map", "--mim", "--strict", path).stdout)

    def test_rules_and_mappings_give_the_same_result(self):
        for name, recipe in RECIPES.items():
            run("step-diff", name, "-", stdin=run(*recipe.split()).stdout)

    def test_a_schema_may_still_call_the_searches_of_the_built_in_ones(self):
        schema = self.folder / "own.exp"
        schema.write_text("SCHEMA own; REFERENCE FROM representation_schema (mapped_items_within);\n"
                          "REFERENCE FROM product_structure_schema (view_and_its_users); END_SCHEMA;")
        self.assertEqual(run("step-schema", "check", schema).stderr, b"")

    def test_an_installed_schema_is_found(self):
        shutil.copytree(STORED / "stepkit", self.folder / "stepkit")
        run("env", f"XDG_DATA_HOME={self.folder}", "step-diff", "stepkit/demo.xml", DATA / "xml" / "demo.stp")


if __name__ == "__main__":
    harness.main()
