"""What the tests in system/ share: running a tool, finding reference files, and reporting a skip to CTest."""

import csv
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(os.environ["SOURCE"])
SHARED = Path(os.environ["SHARED"])
DATA = SOURCE / "tests" / "data"
SANITIZED = bool(os.environ.get("SANITIZE"))
CTEST_SKIP = 77
NO_SHARED = "needs ../shared"
SHAPE_TOOLS = ("step-measure", "step-render")


def built_tools() -> list[str]:
    """All tools, less those that need Open CASCADE if this build is without it."""
    names = sorted(path.stem for path in (SOURCE / "cmd").glob("step-*.cpp"))
    return [name for name in names if name not in SHAPE_TOOLS or Path(os.environ["BUILD"], "bin", name).exists()]


def run(*command: object, stdin: bytes = b"", status: int | None = 0) -> subprocess.CompletedProcess[bytes]:
    """Run a command and require the given exit status; None accepts any but a crash."""
    words = [str(word) for word in command]
    result = subprocess.run(words, input=stdin, capture_output=True, check=False, timeout=300)
    if result.returncode not in ((0, 1, 2) if status is None else (status,)):
        message = result.stderr.decode(errors="replace")[-3000:]
        raise AssertionError(f"{' '.join(words)}: exit status {result.returncode}\n{message}")
    return result


def read_tsv(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def corpus(with_broken: bool = False) -> list[dict[str, str]]:
    """The manifest's rows for the real files, each with its `location`."""
    rows = [row for row in read_tsv(SHARED / "corpus" / "manifest.tsv") if row["file"].startswith("files/")]
    return [dict(row, location=str(SHARED / "corpus" / row["file"]))
            for row in rows if with_broken or "broken" not in row["file"]]


def cad_corpus() -> list[dict[str, str]]:
    """The rows of the AP203, AP214 and AP242 files."""
    protocols = ("AUTOMOTIVE_DESIGN", "CONFIG", "AP203", "AP214", "AP242")
    return [row for row in corpus() if row["file_schema"].startswith(protocols)]


class TestCase(unittest.TestCase):
    """A test with an empty `folder` of its own."""

    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)


needs_shared = unittest.skipUnless(SHARED.is_dir(), NO_SHARED)


def main(shared: bool = False, programs: tuple[str, ...] = ()) -> None:
    """Run the file's tests, unless the reference files or a program are missing.

    Each reason for a skip is printed on a line that starts with "skipped: ", which ./setup collects.
    """
    reasons = [f"needs {'Open CASCADE' if name.startswith(('occt-', *SHAPE_TOOLS)) else name}"
               for name in programs if not shutil.which(name)]
    if shared and not SHARED.is_dir():
        reasons.append(NO_SHARED)
    status = CTEST_SKIP
    if not reasons:
        result = unittest.main(exit=False).result
        reasons = [reason for _, reason in result.skipped]
        if not result.wasSuccessful() or not result.testsRun:
            status = 1
        elif len(result.skipped) != result.testsRun:
            status = 0
    for reason in sorted(set(reasons)):
        print("skipped:", reason)
    sys.exit(status)
