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
TOOLS = sorted(path.stem for path in (SOURCE / "cmd").glob("step-*.cpp"))
TABLES = ["step-stat bracket.stp", "step-stat --summary bracket.stp", "step-stat --types bracket.stp",
          "step-tree bracket.stp", "step-tree --bom bracket.stp", "step-props bracket.stp", "step-validate cart.stp",
          "step-diff bracket.stp classified.stp", "step-diff --stat bracket.stp cart.stp", "step-classify classified.stp",
          "step-classify --hierarchy classified.stp", "step-classify --explain classified.stp", "step-schema list",
          "step-map --coverage --module ap239_properties"]
COMMANDS = [f"{command} {style}" for command in TABLES for style in ("--json", "--csv")] + [
    "step-to-json cart.stp", "step-grep CIRCLE cart.stp", "step-stat gone.stp",
    "step-extract PRODUCT[id=none] cart.stp", "step-diff cart.stp cart.stp", "step-cat --no-such-option"]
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
    run("step-map", "--arm", "cart.stp", "-o", "cart.arm.stp")
    run("step-cat", "--set-header", "schema_identifiers=AP209_MULTIDISCIPLINARY_ANALYSIS_AND_DESIGN_MIM_LF", "cart.stp",
        "-o", "unknown-schema.stp")
    for stem in "cart", "cart.arm", "edition3", "unknown-schema":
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
        self.assertEqual(len(paths), 16)
        for path in paths:
            with self.subTest(path.name):
                run("step-diff", "--header", path, path.with_suffix(".stp"))

    def test_part_21_is_written_again_byte_for_byte(self):
        for path in STORED.glob("*.stp"):
            self.assertEqual(run("step-cat", "--strict", path).stdout, path.read_bytes(), path.name)

    def test_arm_files_are_valid_and_go_to_the_mim(self):
        for path in STORED.glob("*.arm.stp"):
            with self.subTest(path.name):
                run("step-validate", path)
                run("step-validate", stdin=run("step-map", "--mim", "--strict", path).stdout)

    def test_rules_and_mappings_give_the_same_result(self):
        for name, recipe in RECIPES.items():
            run("step-diff", name, "-", stdin=run(*recipe.split()).stdout)

    def test_an_installed_schema_is_found(self):
        shutil.copytree(STORED / "stepkit", self.folder / "stepkit")
        run("env", f"XDG_DATA_HOME={self.folder}", "step-diff", "stepkit/demo.xml", DATA / "xml" / "demo.stp")


if __name__ == "__main__":
    harness.main()
