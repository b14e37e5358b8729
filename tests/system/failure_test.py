"""What every tool does when things go wrong: limits, full disks, signals, broken pipelines and terminals."""

import os
import pty
import resource
import signal
import subprocess
import time
import zlib

import harness
from harness import SOURCE, run

BRACKET = SOURCE / "examples" / "bracket.stp"
RULES = SOURCE / "examples" / "fasteners.yaml"
START = b"ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');" \
        b"FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;\n"
END = b"ENDSEC;END-ISO-10303-21;\n"
FILTERS = [["step-cat"], ["step-cat", "--canonical"], ["step-to-json"], ["step-to-json", "--lines"], ["step-to-xml"],
           ["step-map", "--arm"], ["step-classify", "--rules", RULES], ["step-extract", "PRODUCT[name=bolt]"],
           ["step-grep", "-r", "PRODUCT"]]
REPORTS = [["step-stat"], ["step-tree"], ["step-tree", "--bom", "--csv"], ["step-pmi"], ["step-props"], ["step-props", "--csv"], ["step-classify"],
           ["step-validate"], ["step-grep", "PRODUCT"], ["step-diff", BRACKET]]


def limited(command, limits, stdin=b""):
    def set_limits():
        for which, value in limits.items():
            resource.setrlimit(which, (value, value))
    return subprocess.run(list(map(str, command)), input=stdin, capture_output=True, preexec_fn=set_limits, check=False)


def on_terminal(command, feed=None, **environment):
    """What a terminal gets from both output streams."""
    ours, theirs = pty.openpty()
    process = subprocess.Popen(list(map(str, command)), stdin=subprocess.PIPE, stdout=theirs, stderr=theirs,
                               env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment})
    os.close(theirs)
    if feed:
        feed(process.stdin)
    process.stdin.close()
    shown = b""
    try:
        while piece := os.read(ours, 65536):
            shown += piece
    except OSError:
        pass  # Linux ends a terminal with EIO.
    process.wait()
    os.close(ours)
    return shown


class Limits(harness.TestCase):
    def refused(self, command, data, message):
        # The sanitizers reserve more address space than any cap would allow.
        caps = {resource.RLIMIT_CPU: 120} if harness.SANITIZED else {resource.RLIMIT_CPU: 20, resource.RLIMIT_AS: 1 << 30}
        result = limited([*command, "-j2"], caps, data)
        self.assertEqual(result.returncode, 2, result.stderr[:500])
        self.assertRegex(result.stderr.decode(), message)

    def written(self, name, text):
        (self.folder / name).write_text(text)
        return self.folder / name

    def test_deep_nesting_is_refused_in_every_format(self):
        deep = 200_000
        self.refused(["step-cat"], START + b"#1=X" + b"(" * deep, "nest more than")
        self.refused(["step-cat"], START + b"#1=X(" + b"T(" * deep, "nest more than")
        self.refused(["step-cat"], START + b"#1=&SCOPE " * deep, "nest more than")
        self.refused(["step-cat"], b'{"format":"stepkit","instances":' + b"[" * deep, "nest more than")
        self.refused(["step-cat"], b'<uos express="automotive_design">' + b"<a>" * deep + b"</a>" * deep + b"</uos>", "nest|deep")
        self.refused(["step-classify", "--rules", self.written("r.yaml", "rules: " + "[" * deep), BRACKET], b"", "nest|deep")
        schema = self.written("s.exp", "SCHEMA s; TYPE t = " + "LIST OF " * deep + "REAL; END_TYPE; END_SCHEMA;")
        self.refused(["step-cat", "--schema", schema, BRACKET], b"", "nest|deep")

    def test_yaml_aliases_are_bounded(self):
        levels = "a0: &a0 [x, x]\n" + "".join(f"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n" for i in range(1, 60))
        self.refused(["step-classify", "--rules", self.written("r.yaml", levels), BRACKET], b"", "alias")

    def test_a_compression_bomb_is_refused(self):
        packer = zlib.compressobj(wbits=31)
        start = packer.compress(START) + packer.flush(zlib.Z_FULL_FLUSH)
        block = packer.compress(b" " * (1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
        self.refused(["step-stat"], start + block * 4000, "expands more than 250 times")

    def test_an_endless_token_is_refused(self):
        if harness.SANITIZED:
            self.skipTest("too slow under a sanitizer")
        self.refused(["step-stat"], START + b"#1=X('" + b"a" * (65 << 20) + b"');" + END, "longer than the limit of 64 MiB")

    def test_a_long_chain_of_references_needs_no_stack(self):
        length = 30_000 if harness.SANITIZED else 1_000_000
        chain = self.folder / "chain.stp"
        chain.write_bytes(START + b"#1=PRODUCT('p','bolt','',(#2));\n" + b"".join(
            b"#%d=POINT_REPLICA('',#%d,$);\n" % (i, i + 1) for i in range(2, length)) + b"#%d=POINT('');" % length + END)
        for command in [["step-cat", "--canonical"], ["step-cat", "--dedupe"], ["step-grep", "-r", "#1"], ["step-diff", chain],
                        ["step-grep", "--used-by", "--depth", length, "POINT[name='']", "-c"], ["step-extract", "PRODUCT"], ["step-map", "--arm"],
                        ["step-validate"], ["step-tree"], ["step-props"], ["step-classify"], ["step-to-xml"]]:
            with self.subTest(command):
                result = limited([*command, chain, "-o", "/dev/null"], {resource.RLIMIT_CPU: 120})
                self.assertIn(result.returncode, (0, 1), result.stderr[:500])


class Output(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.old = self.folder / "out"
        self.old.write_text("old")

    def check_untouched(self):
        self.assertEqual(self.old.read_text(), "old")
        self.assertEqual(list(self.folder.iterdir()), [self.old])

    def test_bad_input_leaves_the_old_file(self):
        for command in FILTERS + REPORTS + [["step-draw"]]:
            with self.subTest(command):
                run(*command, "-", "-o", self.old, stdin=BRACKET.read_bytes()[:5000], status=2)
                self.check_untouched()

    def test_a_full_disk_leaves_the_old_file(self):
        for command in FILTERS + [["step-stat"]]:
            with self.subTest(command):
                result = limited([*command, BRACKET, "-o", self.old], {resource.RLIMIT_FSIZE: 100})
                self.assertEqual(result.returncode, 2)
                self.assertIn(b"error: cannot write: File too large", result.stderr)
                self.check_untouched()
        self.assertIn(b"No space left", run("step-cat", BRACKET, "-o", "/dev/full", status=2).stderr)

    def test_a_signal_leaves_the_old_file(self):
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            with subprocess.Popen(["step-cat", "-o", self.old], stdin=subprocess.PIPE,
                                  preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)) as process:
                process.stdin.write(BRACKET.read_bytes()[:9000])
                process.stdin.flush()
                while len(list(self.folder.iterdir())) < 2:
                    self.assertIsNone(process.poll())
                    time.sleep(0.01)
                process.send_signal(number)
                self.assertEqual(process.wait(), -number)
            self.check_untouched()

    def test_the_input_can_be_replaced_through_a_link_and_keeps_its_mode(self):
        self.old.write_bytes(BRACKET.read_bytes())
        self.old.chmod(0o640)
        link = self.folder / "link"
        link.symlink_to("out")
        run("step-cat", "--to", "json", link, "-o", link)
        self.assertTrue(link.is_symlink() and self.old.read_text().startswith("{"))
        self.assertEqual(self.old.stat().st_mode & 0o777, 0o640)

    def test_an_early_failure_fails_the_next_tool(self):
        many = b"".join(b"#%d=PRODUCT('p','bolt','',());\n" % i for i in range(1, 20000))
        for command in FILTERS:
            for data in b"#1=X($$);" + END, many + b"#1=X();" + END, many + b"ENDSEC;DATA;#0=":
                with self.subTest(command):
                    run("step-stat", stdin=run(*command, stdin=START + data, status=2).stdout, status=2)


class Terminal(harness.TestCase):
    def test_control_characters_from_a_file_never_reach_it(self):
        hostile = self.folder / "\x1b]0;.stp"
        text = BRACKET.read_bytes().replace(b"HEADER;", b"HEADER;/*\x1b]0;*/").replace(b"#1=", b"\x1b#1=")
        for word in b"bolt", b"steel", b"Example":
            text = text.replace(b"'" + word, b"'\\X\\1B]0;\xc2\x9b" + word)
        hostile.write_bytes(text)
        for command in FILTERS + REPORTS:
            with self.subTest(command):
                self.assertNotRegex(on_terminal([*command, hostile]), rb"\x1b[^[]|\xc2\x9b")

    def test_a_report_is_aligned_and_heeds_no_color(self):
        self.assertIn(b"\x1b[1mtype ", on_terminal(["step-stat", "--types", BRACKET]))
        self.assertRegex(on_terminal(["step-stat", "--types", BRACKET], NO_COLOR="1"), rb"^type +count\r\nCARTESIAN_POINT +32\r\n")

    def test_long_reading_shows_progress_and_clears_it(self):
        def feed(pipe):
            pipe.write(START)
            for _ in range(30):
                pipe.write(b" " * (1 << 17))
                time.sleep(0.05)
            pipe.write(END)
        self.assertRegex(on_terminal(["step-stat"], feed), rb"step-stat: -: \d MB\r\x1b\[K[^\r]*section")


if __name__ == "__main__":
    harness.main()
