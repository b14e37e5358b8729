"""step-extract --split of an assembly of many parts."""

import shutil
import subprocess
import sys
from pathlib import Path

from measure import Bench, Cost


def measure(bench: Bench, parts: int) -> Cost:
    def make(path: Path) -> None:
        with path.open("wb") as out:
            subprocess.run([sys.executable, bench.shared / "make-shape", "wide", str(parts)], stdout=out, check=True)

    assembly = bench.made(f"wide-{parts}.stp", make)
    folder = bench.folder / "split"
    folder.mkdir(exist_ok=True)
    # A new folder for each run: replacing a file waits for the disk, which would be all that is measured.
    cost = bench.measure("sh", "-c", 'exec step-extract --split "$(mktemp -d -p "$1")" "$2"', "sh", folder, assembly)
    shutil.rmtree(folder)
    return cost


def run(bench: Bench) -> None:
    small = measure(bench, 2_000)
    bench.row("step-extract --split, 2,000 parts", small)
    bench.row("  20,000 parts, against that", measure(bench, 20_000), small, 1 / 15)
