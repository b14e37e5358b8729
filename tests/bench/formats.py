"""Writing gzip, and reading JSON and XML, beside Open CASCADE reading the same model as Part 21."""

import subprocess
from pathlib import Path

from measure import Bench


def converted(bench: Bench, name: str, *command: str | Path) -> Path:
    def write(path: Path) -> None:
        with path.open("wb") as out:
            subprocess.run(command, stdout=out, check=True)

    return bench.made(name, write)


def run(bench: Bench) -> None:
    for megabytes in 10, 100:
        model = bench.enlarged(megabytes)
        occt = bench.occt(model)
        # The name asks for gzip, and the link keeps the disk out of the figure.
        packed = bench.folder / "dropped.stp.gz"
        packed.unlink(missing_ok=True)
        packed.symlink_to("/dev/null")
        bench.row("  step-cat -o FILE.gz", bench.measure("step-cat", model, "-o", packed), occt, 20, 64)

        json = converted(bench, f"{megabytes}mb.json", "step-to-json", model)
        lines = converted(bench, f"{megabytes}mb.jsonl", "step-to-json", "--lines", model)
        xml = converted(bench, f"{megabytes}mb.xml", "step-to-xml", model)
        for label, path, ratio in ("JSON", json, 25), ("JSON Lines", lines, 25), ("XML", xml, 10):
            bench.row(f"  step-stat, from {label}", bench.measure("step-stat", path), occt, ratio, 128)
            bench.row(f"  step-stat, from {label} in a pipe", bench.measure("step-stat", piped=path), occt, ratio / 2, 128)
        pretty = converted(bench, f"{megabytes}mb-sorted.jsonl", "jq", "--sort-keys", ".", lines)
        bench.row("  step-stat, from what jq --sort-keys prints", bench.measure("step-stat", pretty), occt, 10, 128)
