"""Output never costs the user a file."""

import gzip
import os
import shutil
import subprocess
import unittest
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import harness
from harness import run

EXAMPLES = harness.SOURCE / "examples"
BRACKET = (EXAMPLES / "bracket.stp").read_bytes()
REPORTS = ["step-stat", "step-tree", "step-pmi", "step-props", "step-validate", "step-classify"]


def contents():
    return {path: path.read_bytes() for path in Path().iterdir()}


class Output(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        for name in "a.stp", "b.stp":
            Path(name).write_bytes(BRACKET)

    def refused(self, command, message):
        before = contents()
        self.assertIn(message, run("bash", "-c", command, status=2).stderr.decode(), command)
        self.assertEqual(contents(), before, command)

    def test_an_empty_value_does_not_take_the_next_word(self):
        self.refused("step-stat --output= a.stp b.stp", "the name after -o is empty")
        self.refused("step-cat --output= a.stp b.stp", "the name after -o is empty")
        self.refused("step-tree --depth= 1 a.stp", "error")

    def test_a_report_does_not_replace_its_input_by_any_name(self):
        os.symlink("a.stp", "soft.txt")
        os.link("a.stp", "hard.txt")
        for tool in REPORTS:
            for words in "a.stp -o a.stp", "a.stp -o soft.txt", "a.stp -o hard.txt", "-o ./a.stp <a.stp":
                self.refused(f"{tool} {words}", "would replace this input")
        self.refused("step-diff a.stp b.stp -o b.stp", "would replace this input")
        shutil.copy(EXAMPLES / "plant" / "plant.stp", ".")
        self.refused("step-draw plant.stp -o plant.stp", "would replace this input")

    def test_a_report_does_not_replace_other_step_data(self):
        self.refused("step-validate --junit -o *.stp", "would replace this STEP file")
        for name in "c.stp.gz", "c.json", "c.xml":
            run("step-cat", "a.stp", "-o", name)
            self.refused(f"step-stat a.stp -o {name}", "would replace this STEP file")
        self.refused("step-map --arm --trace b.stp a.stp", "would replace this STEP file")

    def test_a_filter_does_not_replace_its_rules(self):
        shutil.copy(EXAMPLES / "fasteners.yaml", ".")
        self.refused("step-classify --rules fasteners.yaml a.stp -o fasteners.yaml", "would replace this input")

    def test_a_report_replaces_an_earlier_report(self):
        Path("report.json").write_text("[]")
        run("step-tree", "a.stp", "-o", "report.json")
        self.assertIn("bolt", Path("report.json").read_text())
        for _ in range(2):
            run("step-to-xml", "--xsd", "--schema", harness.DATA / "xml" / "demo.exp", "-o", "demo.xsd")

    def test_a_descriptor_is_written_to_and_not_replaced(self):
        run("bash", "-c", "exec 3>log; echo before >&3; step-tree a.stp -o /dev/fd/3; echo after >&3")
        self.assertEqual(Path("log").read_bytes(), b"before\n" + run("step-tree", "a.stp").stdout + b"after\n")

    def test_a_replaced_file_keeps_its_mode_group_and_owner(self):
        groups = [4321] if os.geteuid() == 0 else [group for group in os.getgroups() if group != os.getegid()]
        if not groups:
            raise unittest.SkipTest("needs a second group")
        owner = 1234 if os.geteuid() == 0 else os.geteuid()
        os.chown("a.stp", owner, groups[0])
        os.chmod("a.stp", 0o640)
        run("step-cat", "--renumber", "a.stp", "-o", "a.stp")
        status = os.stat("a.stp")
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o777), (owner, groups[0], 0o640))

    def test_the_name_chooses_the_packing(self):
        plain = run("step-cat", "a.stp").stdout
        for name, member in ("c.zip", "c.stp"), ("c.stp.zip", "c.stp"), ("c.ifczip", "c.ifc"):
            run("step-cat", "a.stp", "-o", name)
            with zipfile.ZipFile(name) as archive:
                self.assertEqual({entry: archive.read(entry) for entry in archive.namelist()}, {member: plain})
        for name in "c.stp.xz", "c.stp.bz2", "c.zst", "c.7z", "c.tar.gz":
            self.refused(f"step-cat a.stp -o {name}", "cannot")

    def test_a_file_rewritten_in_place_keeps_its_packing(self):
        plain = run("step-cat", "--renumber", "a.stp").stdout
        with zipfile.ZipFile("c.stpZ", "w") as archive:
            archive.writestr("Träger.stp", BRACKET)
        Path("d.stp").write_bytes(gzip.compress(BRACKET))
        for name in "c.stpZ", "d.stp":
            run("step-cat", "--renumber", name, "-o", name)
        with zipfile.ZipFile("c.stpZ", "a") as archive:
            self.assertEqual(archive.read("Träger.stp"), plain)
            archive.writestr("readme.txt", "keep me")
        self.assertEqual(gzip.decompress(Path("d.stp").read_bytes()), plain)
        self.refused("step-cat c.stpZ -o c.stpZ", "error")

    def test_a_report_on_many_files_is_written_though_one_is_unreadable(self):
        Path("cut.stp").write_bytes(BRACKET[:900])
        for tool in "step-stat", "step-props", "step-validate":
            run(tool, "--json", "a.stp", "cut.stp", "gone.stp", "b.stp", "-o", tool, status=2)
            self.assertIn("b.stp", Path(tool).read_text())
        run("step-validate", "--junit", "a.stp", "cut.stp", "gone.stp", "-o", "report.xml", status=2)
        suites = ElementTree.parse("report.xml").iter("testsuite")
        self.assertEqual([(suite.get("name"), len(suite.findall("*/error"))) for suite in suites],
                         [("a.stp", 0), ("cut.stp", 1), ("gone.stp", 1)])

    def test_csv_for_excel_has_a_mark(self):
        for tool in REPORTS:
            self.assertEqual(run(tool, "--excel", "a.stp").stdout, b"\xEF\xBB\xBF" + run(tool, "--csv", "a.stp").stdout)

    def test_marks_that_reorder_text_are_spelled_out_on_a_terminal(self):
        Path("c.stp").write_bytes(BRACKET.replace(b"'plate'", b"'pl\\X2\\202E\\X0\\ate'"))
        keyboard, terminal = os.openpty()
        subprocess.run(["step-tree", "c.stp"], stdout=terminal, check=True)
        os.close(terminal)
        with os.fdopen(keyboard, "rb", buffering=0) as screen:
            self.assertIn(b"pl\\u202Eate", screen.read(4096))
        self.assertIn("pl\u202Eate", run("step-tree", "c.stp").stdout.decode())

    def test_schemas_added_at_once_do_not_replace_each_other(self):
        install = ["env", f"XDG_DATA_HOME={self.folder}", "step-schema"]
        for number in range(8):
            Path(f"{number}.exp").write_text(f"SCHEMA s{number}; ENTITY e; END_ENTITY; END_SCHEMA;")
        runs = [subprocess.Popen([*install, "add", f"{number}.exp"], stdout=subprocess.DEVNULL) for number in range(8)]
        self.assertEqual([each.wait() for each in runs], [0] * 8)
        self.assertEqual(sorted(os.listdir("stepkit/schemas")), [f"s{number}.exp" for number in range(8)])

    def test_a_relative_data_folder_is_ignored_and_its_schemas_can_be_moved(self):
        Path("data/stepkit/schemas").mkdir(parents=True)
        Path("data/stepkit/schemas/mine.exp").write_text("SCHEMA mine; ENTITY e; END_ENTITY; END_SCHEMA;")
        Path("c.stp").write_bytes(BRACKET[:BRACKET.index(b"FILE_SCHEMA")] + b"FILE_SCHEMA(('MINE'));ENDSEC;DATA;#1=E();ENDSEC;END-ISO-10303-21;")
        shell = ["env", f"HOME={self.folder}", "XDG_DATA_HOME=data", "bash", "-c"]
        hint = run(*shell, "step-validate c.stp", status=2).stderr.decode()
        run(*shell, hint[hint.index("step-schema add"):] + "step-validate c.stp")
        self.assertTrue(Path(".local/share/stepkit/schemas/mine.exp").exists())


harness.main()
