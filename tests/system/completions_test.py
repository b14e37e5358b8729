"""The completions, in the shells themselves."""

import harness
from harness import SOURCE, run

CASES = [
    ("step-cat --sal", ["--salvage"]),
    ("step-cat --to js", ["json", "jsonl"]),
    ("step-stat --schema cad_cor", ["cad_core"]),
    ("step-schema rem", ["remove"]),
    ("step-schema show cartesian_poin", ["cartesian_point"]),
    ("step-grep --schema ap239_part_definition_information_arm PART_VE", ["PART_VERSION"]),
    ("step-grep PRODUCT pum", ["pump.stp"]),
]


class Completions(harness.TestCase):
    def check(self, complete):
        (self.folder / "pump.stp").touch()
        for line, expected in CASES:
            with self.subTest(line):
                printed = complete(f"cd {self.folder}; ", line).stdout.decode()
                self.assertEqual(sorted(row.split("\t")[0].split(":")[0] for row in printed.splitlines()), expected)

    def test_bash(self):
        self.check(lambda cd, line: run("bash", "-c", f"""{cd}. {SOURCE}/completions/stepkit.bash
            COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            _stepkit ${{COMP_WORDS[0]}}; printf '%s\\n' "${{COMPREPLY[@]}}" """))

    def test_fish(self):
        self.check(lambda cd, line: run("env", f"HOME={self.folder}", "fish", "--no-config", "-c",
                                        f"{cd}source {SOURCE}/completions/stepkit.fish; complete --do-complete '{line}'"))

    def test_zsh(self):
        # zsh's own _files and _describe work only at a prompt, so these stand in for them.
        self.check(lambda cd, line: run("zsh", "-fc", f"""{cd}words=({line}); CURRENT=$#words
            _files() {{ for name in $words[CURRENT]*(N); print $name; true }}
            _describe() {{ for name in ${{(P)2}}; print -r -- $name; true }}
            fpath=({SOURCE}/completions); autoload _stepkit; _stepkit"""))

    def test_every_tool_is_registered(self):
        for script in (SOURCE / "completions").iterdir():
            for tool in (SOURCE / "cmd").glob("step-*.cpp"):
                self.assertIn(tool.stem, script.read_text().split(), script.name)


if __name__ == "__main__":
    harness.main(programs=("fish", "zsh"))
