"""Messages and tables are of a width that people can read, and lose nothing by it."""

import fcntl
import os
import pty
import struct
import subprocess
import termios

import harness
from harness import SOURCE, run

BRACKET = SOURCE / "examples" / "bracket.stp"


def on_terminal(width, *command):
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 24, width, 0, 0))
    process = subprocess.Popen(command, stdout=theirs, env=dict(os.environ, NO_COLOR="1"))
    os.close(theirs)
    printed = b""
    try:
        while chunk := os.read(ours, 65536):
            printed += chunk
    except OSError:
        pass  # Linux ends a terminal so.
    os.close(ours)
    assert process.wait() == 0
    return printed.decode().splitlines()


class Widths(harness.TestCase):
    def test_a_table_fits_the_terminal_and_keeps_every_word(self):
        words = [f"word{number}" for number in range(60)]
        file = self.folder / "long.stp"
        run("step-set", "PRODUCT[name=bolt]", "--attribute", "description=" + " ".join(words), BRACKET, "-o", file)
        for width in 24, 60, 80, 300:
            with self.subTest(width):
                lines = on_terminal(width, "step-props", "--wide", file)
                self.assertLessEqual(max(map(len, lines)), width)
                self.assertEqual([word for word in " ".join(lines).split() if word.startswith("word")], words)

    def test_a_table_without_rows_fits_too(self):
        file = self.folder / "bolt.stp"
        run("step-extract", "PRODUCT[name=bolt]", BRACKET, "-o", file)
        [headings] = on_terminal(40, "step-tree", "--instances", file)
        self.assertEqual(headings.split()[:3], ["id", "name", "designator"])
        self.assertLessEqual(len(headings), 40)

    def test_the_hints_for_a_short_schema_name_and_a_wide_selector_fit_a_line(self):
        for command, hint in (
                (["step-validate", "--schema", "ap239", BRACKET], "ap239_product_life_cycle_support_mim"),
                (["step-set", "*[name=P4711]", "--property", "a=1", SOURCE / "examples" / "dexpi" / "unit.xml"], "name a type")):
            last = run(*command, status=2).stderr.decode().splitlines()[-1]
            self.assertRegex(last, f"^hint: .*{hint}")
            self.assertLessEqual(len(last), 200)

    def test_a_long_message_is_broken_into_lines(self):
        name = "X" * 900
        message = run("step-schema", "show", "--schema", "cad_core", name, status=None).stderr.decode()
        self.assertLessEqual(max(map(len, message.splitlines())), 200)
        self.assertIn(name, "".join(message.upper().split()))

    def test_verbose_lists_what_a_message_counts(self):
        brief = run("step-map", "--arm", BRACKET).stderr.decode()
        self.assertIn("geometry has no ARM form", brief)
        self.assertNotIn("CARTESIAN_POINT", brief)
        self.assertRegex(run("step-map", "--arm", "--verbose", BRACKET).stderr.decode(), r"\n +\d+ CARTESIAN_POINT\n")


harness.main()
