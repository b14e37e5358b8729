"""The recipes in examples/batch."""

import json
import shutil

import harness
from harness import SOURCE, run

BATCH = SOURCE / "examples" / "batch"


class Batch(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.archive = self.folder / "archive"
        (self.archive / "old").mkdir(parents=True)
        for name in "a.stp", "old/c.STEP":
            shutil.copy(SOURCE / "examples" / "bracket.stp", self.archive / name)
        (self.archive / "b.stp").write_text("<html>404</html>")

    def check(self, text):
        rows = [json.loads(line) for line in text.splitlines()]
        self.assertEqual([row["file"] for row in rows], [f"{self.archive}/{name}" for name in ("a.stp", "b.stp", "old/c.STEP")])
        self.assertEqual([row.get("types", {}).get("PRODUCT") for row in rows], [4, None, 4])
        self.assertIn("an HTML page", rows[1]["error"])

    def test_make_goes_on_past_a_bad_file(self):
        run("make", "-j2", "-C", self.folder, "-f", BATCH / "Makefile", f"ARCHIVE={self.archive}")
        self.check((self.folder / "all.jsonl").read_text())

    def test_parallel_goes_on_past_a_bad_file(self):
        self.check(run("env", f"HOME={self.folder}", BATCH / "with-parallel", self.archive, "-j2").stdout)


if __name__ == "__main__":
    harness.main(programs=("make", "parallel"))
