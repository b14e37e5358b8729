"""Usage: main.py SHARED FOLDER [TOPIC...]

Runs the benchmarks and prints their table; exits 1 if a target is missed. tests/bench/run prepares for it.
"""

import importlib
import os
import sys
from pathlib import Path

from measure import Bench, print_row


def processor() -> str:
    names = (line for line in Path("/proc/cpuinfo").read_text().splitlines() if line.startswith("model name"))
    return next(names, ": unknown processor").split(": ")[1]


def main() -> int:
    bench = Bench(Path(sys.argv[1]), Path(sys.argv[2]))
    here = Path(__file__).parent
    topics = sys.argv[3:] or sorted(path.stem for path in here.glob("*.py") if "\ndef run(" in path.read_text())
    print(f"{processor()}, {len(os.sched_getaffinity(0))} cores")
    print_row(["", "seconds", "as fast", "peak MB", "target"])
    for topic in topics:
        print(f"-- {topic}")
        importlib.import_module(topic).run(bench)
    return int(bench.missed > 0)


if __name__ == "__main__":
    sys.exit(main())
