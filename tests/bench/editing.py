"""step-set with a table that has a row for each of many parts."""

import subprocess
from functools import partial
from pathlib import Path

from measure import Bench, Cost


def write_table(rows: int, change: int, path: Path) -> None:
    lines = (f"{number:07},part {number + change},{number % 97 + change}.5,maker {number % 13}\n" for number in range(rows))
    path.write_text("identifier,name,mass [g],supplier\n" + "".join(lines))


def measure(bench: Bench, rows: int) -> Cost:
    first, second = (bench.made(f"{rows}-rows-{change}.csv", partial(write_table, rows, change)) for change in (0, 1))
    second.write_text(second.read_text().replace("supplier", "second source"))
    parts = bench.made(f"{rows}-parts.stp", lambda path: subprocess.run(["step-set", "--table", first, "--new", "-o", path], check=True))
    return bench.measure("step-set", "--table", second, parts)


def run(bench: Bench) -> None:
    small = measure(bench, 10_000)
    bench.row("step-set, 10,000 rows: a new name, value and property each", small)
    bench.row("  100,000 rows on 100,000 parts, against that", measure(bench, 100_000), small, 1 / 15)
