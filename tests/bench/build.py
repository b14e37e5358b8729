"""A clean build, its installed size and its speed, each beside those of the first release."""

import os
import shutil
import subprocess
from pathlib import Path

from measure import Bench, Cost, print_row
from slow_paths import plant_of

RELEASE = "30b7a1b"
SOURCE = Path(__file__).resolve().parents[2]


def start_build(revision: str, folder: Path) -> int:
    """Builds and installs the tools of a commit in the background, and returns the process id."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    archive = subprocess.check_output(["git", "-C", SOURCE, "archive", revision])
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    script = ('cd "$0" && { cmake -S . -B build && cmake --build build --parallel "$(nproc)" --target tools && '
              "cmake --install build --prefix installed; } >log 2>&1")
    return os.spawnlp(os.P_NOWAIT, "sh", "sh", "-c", script, str(folder))


def finish_build(process: int, folder: Path) -> Cost:
    """CPU seconds, and megabytes installed."""
    _, status, usage = os.wait4(process, 0)
    if status != 0:
        raise SystemExit(f"the build failed: see {folder}/log")
    size = sum(path.lstat().st_size for path in (folder / "installed").rglob("*"))
    return Cost(usage.ru_utime + usage.ru_stime, size / 1e6)


def run(bench: Bench) -> None:
    old, new = bench.folder / "release", bench.folder / "head"
    # Side by side, so that a change in the host's speed affects both.
    builds = start_build(RELEASE, old), start_build("HEAD", new)
    released = finish_build(builds[0], old)
    bench.row(f"CPU time and installed size, {RELEASE}", released)
    bench.row("  HEAD", finish_build(builds[1], new), released, 1, 15)

    big, medium = bench.enlarged(100), bench.enlarged(10)
    commands: list[list[str | Path]] = [
        ["stat", "--version"], ["cat", "--version"], ["stat", bench.corpus()], ["to-json", bench.corpus()],
        ["stat", big], ["cat", big], ["to-json", big], ["to-xml", big], ["tree", "--bom", big], ["map", "--arm", big],
        ["diff", big, big], ["cat", "--canonical", medium], ["validate", medium], ["map", "--mim", plant_of(bench, 10)]]
    for tool, *words in commands:
        before, after = bench.in_turns(*([folder / "installed" / "bin" / f"step-{tool}", *words] for folder in (old, new)))
        label = " ".join(word.name if isinstance(word, Path) else str(word) for word in [tool, *words[:2]])
        print_row([f"step-{label}, {RELEASE}", f"{before.seconds:.4f}", "", f"{before.megabytes:.0f}", ""])
        bench.row("  HEAD", after, before)
        if words == ["--version"]:
            bench.row("  against that and 2 ms", after, Cost(before.seconds + 0.002, 0), 1)
