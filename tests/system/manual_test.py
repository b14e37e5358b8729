"""The manual is well formed, agrees with the tools about their options, and has examples that do what it shows."""

import os
import re
import shutil
import subprocess
from collections import Counter
from pathlib import Path

import harness
from harness import SOURCE, run
from manual import Example, blocks_in

BUILD = Path(os.environ["BUILD"])
ABSENT = [tool for tool in ("step-measure", "step-render") if not (BUILD / "bin" / tool).exists()]
TOOLS = sorted(path.stem for path in (SOURCE / "cmd").rglob("step-*.cpp") if path.stem not in ABSENT)
ALL_PAGES = sorted((SOURCE / "man").glob("*.md"))
PAGES = [page for page in ALL_PAGES if page.name.removesuffix(".1.md") not in ABSENT]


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
    return BUILD / "man" / f"man{page.stem[-1]}" / page.stem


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
        for page in *ALL_PAGES, SOURCE / "README.md":
            for target in re.findall(r"\]\(([\w./-]+\.md)\)", page.read_text()):
                self.assertIn(page.parent / target, ALL_PAGES, page.name)

    def test_the_overview_and_the_readme_name_every_tool(self):
        for page in SOURCE / "man" / "stepkit.7.md", SOURCE / "README.md":
            self.assertEqual([tool for tool in TOOLS + ABSENT if f"{tool}.1.md)" not in page.read_text()], [], page.name)

    def test_help_completions_and_pages_have_the_same_options(self):
        self.assertEqual(sorted(page.name.removesuffix(".1.md") for page in PAGES if page.name.endswith(".1.md")), TOOLS)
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
                self.assertTrue(section(page, "EXIT STATUS"))

    def test_the_page_of_each_tool_shows_some_output(self):
        for tool in TOOLS:
            with self.subTest(tool):
                blocks = blocks_in(section(SOURCE / "man" / f"{tool}.1.md", "EXAMPLES")[1])
                self.assertTrue(any(tool in example.command and example.shows_output() for block in blocks for example in block))

    def test_examples_have_the_status_and_output_that_they_show(self):
        for page in *PAGES, SOURCE / "README.md":
            folder = shutil.copytree(SOURCE / "examples", self.folder / page.name / "examples")
            with self.subTest(page.name):
                for block in blocks_in(page.read_text()):
                    if any(tool in example.command for example in block for tool in ABSENT):
                        continue
                    for example in block:
                        with self.subTest(f"{page.name}: {example.command}"):
                            if fault := example.fault(folder):
                                self.fail(fault)


class TheCheckOfExamples(harness.TestCase):
    def test_it_passes_what_is_shown(self):
        [block] = blocks_in("```console\n$ seq 5 |\n  cat\n1  2\n...\n5\n$ cat >a <<END; false\n$ b\nEND\n$ echo $?\n1\n```\n")
        self.assertEqual([example.fault(self.folder) for example in block], [None, None])

    def test_it_fails_what_is_not(self):
        for example in (Example("false | cat"), Example("true", status=1), Example("echo a"), Example("echo ab", ["a"]),
                        Example("true", ["..."]), Example("seq 3", ["...", "2"])):
            self.assertIsNotNone(example.fault(self.folder), example)
        for text in "```\n$ true\n```\n", "```console\ntrue\n```\n", "```console\n$ echo 'a\n```\n":
            self.assertRaises(ValueError, blocks_in, text)


if __name__ == "__main__":
    harness.main(programs=("lowdown", "mandoc", "parallel", "make", "git", "xmllint", "file"))
