"""examples/git/set-up, in a real repository."""

import os
import random

import harness
import mutate

BRACKET = (harness.SOURCE / "examples" / "bracket.stp").read_bytes()


class GitTest(harness.TestCase):
    def setUp(self) -> None:
        super().setUp()
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        for name in [name for name in os.environ if name.startswith("GIT_")]:
            del os.environ[name]
        os.environ.update(GIT_CONFIG_GLOBAL=os.devnull, GIT_CONFIG_NOSYSTEM="1")
        self.git("init")
        (self.folder / ".gitattributes").write_text("*.png binary")
        for _ in range(2):
            harness.run(harness.SOURCE / "examples" / "git" / "set-up")
        self.part = self.folder / "-my part.stp"
        self.part.write_bytes(BRACKET)
        self.commit()

    def git(self, *arguments: str) -> str:
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
        return harness.run("git", *identity, *arguments).stdout.decode()

    def commit(self) -> None:
        self.git("add", "-A")
        self.git("commit", "-m", "revision")

    def export(self, text: bytes) -> None:
        shuffled = mutate.File(text)
        shuffled.shuffle(random.Random(1))
        self.part.write_bytes(shuffled.text())

    def test_attributes_are_added_once(self) -> None:
        lines = (self.folder / ".gitattributes").read_text().splitlines()
        self.assertEqual(lines[:2], ["*.png binary", "*.stp diff=step"])
        self.assertEqual(len(lines), len(set(lines)))

    def test_a_new_export_of_the_same_model_shows_nothing(self) -> None:
        self.export(BRACKET)
        self.assertEqual(self.git("diff"), "")
        self.assertEqual(self.git("diff", "--no-ext-diff"), "")

    def test_an_edit_shows_as_itself(self) -> None:
        self.export(BRACKET.replace(b"'brass'", b"'bronze'"))
        self.assertIn("--- a/-my part.stp\n+++ b/-my part.stp\n", self.git("diff"))
        for report in self.git("diff"), self.git("difftool", "--no-prompt", "--tool=step"):
            self.assertIn("name: 'brass' -> 'bronze'\n\n1 instance changed\n", report)
        self.commit()
        lines = [line for line in self.git("show").splitlines() if line.startswith(("-#", "+#"))]
        self.assertEqual([line.split("'")[1] for line in lines], ["brass", "bronze"])

    def test_a_conflict_does_not_stop_the_diff(self) -> None:
        self.export(BRACKET.replace(b"'brass'", b"'bronze'"))
        self.git("stash")
        self.export(BRACKET.replace(b"'brass'", b"'nylon'"))
        self.commit()
        harness.run("git", "stash", "pop", status=1)
        self.assertEqual(self.git("diff", "--cached"), "* Unmerged path -my part.stp\n")

    def test_files_that_come_go_and_move(self) -> None:
        self.git("mv", "--", self.part.name, "moved.stp")
        (self.folder / "moved.stp").write_bytes(BRACKET.replace(b"'brass'", b"'bronze'"))
        self.assertIn("--- a/-my part.stp\n+++ b/moved.stp\n", self.git("diff", "HEAD"))
        report = self.git("diff", "--no-renames", "HEAD")
        self.assertIn("+++ /dev/null\n\nProducts\n  - bolt (P-2)\n", report)
        self.assertIn("--- /dev/null\n+++ b/moved.stp\n\nProducts\n  + bolt (P-2)\n", report)

    def test_a_rename_alone_is_shown(self) -> None:
        self.git("mv", "--", self.part.name, "moved.stp")
        self.assertEqual(self.git("diff", "--cached", "-M"), "* Renamed -my part.stp to moved.stp\n")

    def test_no_version_stops_git(self) -> None:
        versions = [
            (b"", "is empty"),
            (BRACKET.replace(b"#21=", b"<<<<<<< HEAD\n#21="), "Cannot compare b/-my part.stp:"),
            (BRACKET[:900], "Cannot compare"),
            (b"version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", "git LFS pointer"),
            (None, "is a symbolic link to elsewhere.stp"),
        ]
        for number, (content, remark) in enumerate(versions):
            with self.subTest(remark):
                (self.folder / "z.txt").write_text("before\n")
                self.part.unlink()
                self.part.write_bytes(BRACKET)
                self.commit()
                (self.folder / "z.txt").write_text(f"after {number}\n")
                self.part.unlink()
                self.part.symlink_to("elsewhere.stp") if content is None else self.part.write_bytes(content)
                report = self.git("diff")
                self.assertIn(remark, report)
                self.assertIn(f"+after {number}", report)
                self.commit()
                self.git("blame", "--", self.part.name)
        for flags in [], ["--ext-diff"]:
            self.assertEqual(self.git("log", "-p", *flags).count("\n    revision\n"), 1 + 2 * len(versions))


harness.main(programs=("git",))
