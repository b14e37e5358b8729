"""The manual is well formed, agrees with the tools about their options, and has examples that run."""

import os
import re
import shutil
import subprocess
from collections import Counter
from pathlib import Path

import harness
from harness import SOURCE, run

PAGES = sorted((SOURCE / "man").iterdir())
TOOLS = sorted(path.stem for path in (SOURCE / "cmd").glob("step-*.cpp"))


def candidates(tool, *words):
    return [line.split("\t")[0] for line in run(tool, "--complete", *words).stdout.decode().splitlines()]


def options_of(tool):
    """What the completions offer, for the tool and for each subcommand."""
    subcommands = [[]] + [[line.split("\t")[0]] for line in run(tool, "--complete", "").stdout.decode().splitlines() if "\t" in line]
    return subcommands, {option for words in subcommands for option in candidates(tool, *words, "-")}


def flags_in(text):
    return set(re.findall(r"`(--?\w[\w-]*)`", text))


def section(page, name):
    return re.search(rf"^# {name}\n(.*?)(?=^# [A-Z ]+$|\Z)", page.read_text(), re.M | re.S)


def built(page):
    return Path(os.environ["BUILD"], "man", f"man{page.stem[-1]}", page.stem)


def commands_in(text):
    """The lines that start with a dollar sign, with those that continue them."""
    return re.findall(r"^\$ ((?:.*[\\|]\n)*.*)", text, re.M)


class Manual(harness.TestCase):
    def test_pages_pass_lint(self):
        result = subprocess.run(["mandoc", "-Tlint", "-Wwarning", *map(built, PAGES)], capture_output=True, text=True, check=False)
        self.assertEqual(result.stdout + result.stderr, "")

    def test_the_rendered_pages_lose_no_word(self):
        for page in PAGES:
            rendered = re.sub(".\b", "", run("mandoc", "-Tutf8", "-Owidth=1000", built(page)).stdout.decode())
            source = re.sub(r"\]\([\w.-]+\.md\)|^ *```\w*$", " ", page.read_text(), flags=re.M).replace("\\_", "_")
            words = lambda text: Counter(re.findall(r"[^\W_]+", re.sub(r"[*`]", "", text)))
            self.assertEqual(words(source) - words(rendered), Counter(), page.name)

    def test_pages_refer_only_to_pages_that_exist(self):
        for page in *PAGES, SOURCE / "README.md":
            for target in re.findall(r"\]\(([\w./-]+\.md)\)", page.read_text()):
                self.assertIn(page.parent / target, PAGES, page.name)

    def test_help_completions_and_pages_have_the_same_options(self):
        self.assertEqual(len(TOOLS), 14)
        shared = flags_in((SOURCE / "man" / "stepkit.7.md").read_text())
        for tool in TOOLS:
            with self.subTest(tool):
                page = SOURCE / "man" / f"{tool}.1.md"
                subcommands, options = options_of(tool)
                helped = "".join(run(tool, *words, "--help").stdout.decode() for words in subcommands)
                listed = re.findall(r"^  (-[-\w,]+)", helped, re.M)
                self.assertEqual({name for names in listed for name in names.split(",")}, options)
                self.assertEqual(options - flags_in(page.read_text()) - shared, set())
                items = "\n".join(re.findall(r"^.*(?=\n *:   )", page.read_text(), re.M))
                self.assertEqual(flags_in(items + section(page, "SYNOPSIS")[1]) - options, set())
                self.assertIn("Examples:\n  ", helped)
                self.assertRegex(page.read_text(), "[Mm]emory")
                self.assertTrue(section(page, "EXIT STATUS") and commands_in(section(page, "EXAMPLES")[1]))

    def run_examples(self, name, commands):
        folder = shutil.copytree(SOURCE / "examples", self.folder / name / "examples")
        for command in commands:
            with self.subTest(f"{name}: {command}"):
                result = subprocess.run(["bash", "-c", command + "\nfor s in ${PIPESTATUS[@]}; do case $s in 0|1|141) ;; *) exit $s;; esac; done"],
                                        cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False)
                self.assertEqual(result.returncode, 0, result.stderr.decode())
                yield command, result.stdout.decode()

    def test_examples_of_the_pages_run(self):
        count = 0
        for page in PAGES:
            if examples := section(page, "EXAMPLES"):
                count += len(list(self.run_examples(page.name, commands_in(examples[1]))))
        self.assertGreater(count, len(TOOLS))

    def test_examples_of_the_readme_print_what_it_shows(self):
        text = "".join(re.findall(r"^```console\n(.*?)^```", (SOURCE / "README.md").read_text(), re.M | re.S))
        self.assertTrue(commands_in(text))
        for command, printed in self.run_examples("README", commands_in(text)):
            shown = re.split(r"^\$ ", text.split("$ " + command + "\n")[1], flags=re.M)[0]
            # The README shows tables as a terminal aligns them.
            self.assertEqual(printed.split(), shown.split(), command)


if __name__ == "__main__":
    harness.main(programs=("lowdown", "mandoc", "parallel", "make", "git"))
