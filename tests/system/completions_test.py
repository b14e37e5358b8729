"""The completions, in the shells themselves."""

import contextlib
import os
import pty
import subprocess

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

    def test_fish_with_spaces_a_home_and_an_equals_sign(self):
        (self.folder / "my part.stp").touch()
        for line, expected in [("step-cat --to=x", "--to=xml"), ("step-cat ~/my", "~/my part.stp"),
                               ("step-cat my\\ p", "my part.stp"), ('step-cat "my p', "my part.stp")]:
            with self.subTest(line):
                printed = run("env", f"HOME={self.folder}", "fish", "--no-config", "-c",
                              f"cd; source {SOURCE}/completions/stepkit.fish; complete --do-complete $argv[1]", line)
                self.assertEqual(printed.stdout.decode().splitlines(), [expected])

    def test_zsh(self):
        for name in "pump.stp", "my part.stp":
            (self.folder / name).touch()
        cases = {line: line.rpartition(" ")[0] + " " + offers[0] for line, offers in CASES}
        cases |= {"step-cat --to=x": "step-cat --to=xml", "step-cat ~/my": "step-cat ~/my\\ part.stp",
                  "step-cat my\\ p": "step-cat my\\ part.stp", "step-cat --output=pu": "step-cat --output=pump.stp"}
        # zsh completes only at a prompt. There Ctrl-T files the line away.
        (self.folder / ".zshrc").write_text(f"""fpath=({SOURCE}/completions $fpath); autoload compinit; compinit -uD
            keep() {{ print -r -- $BUFFER >>lines; BUFFER= }}; zle -N keep; bindkey -e; bindkey '^T' keep""")
        keyboard, terminal = pty.openpty()
        with subprocess.Popen(["zsh", "-di"], stdin=terminal, stdout=terminal, stderr=terminal, cwd=self.folder,
                              env=dict(os.environ, HOME=str(self.folder), ZDOTDIR=str(self.folder), TERM="vt100"),
                              start_new_session=True):
            os.close(terminal)
            with os.fdopen(keyboard, "r+b", buffering=0) as screen, contextlib.suppress(OSError):
                screen.write("".join(f"{line}\t\x14" for line in cases).encode() + b"exit\n")
                while screen.read(4096):
                    continue
        self.assertEqual([line.strip() for line in (self.folder / "lines").read_text().splitlines()], list(cases.values()))

    def test_every_tool_is_registered(self):
        for script in (SOURCE / "completions").iterdir():
            for tool in (SOURCE / "cmd").glob("step-*.cpp"):
                self.assertIn(tool.stem, script.read_text().split(), script.name)


if __name__ == "__main__":
    harness.main(programs=("fish", "zsh"))
