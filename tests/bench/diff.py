"""step-diff and step-cat --canonical on 100 MB, beside Open CASCADE reading one of the two files."""

import json
import random
import subprocess
import sys
from pathlib import Path

from measure import Bench

sys.path.append(str(Path(__file__).parents[1] / "support"))
import mutate  # noqa: E402

EDITS = 100


def run(bench: Bench) -> None:
    big = bench.enlarged(100)

    def shuffled(edits: int) -> Path:
        def write(path: Path) -> None:
            chance = random.Random(1)
            file = mutate.File(big.read_bytes())
            file.shuffle(chance)
            file.edit(chance, edits)
            path.write_bytes(file.text())

        return bench.made(f"100mb-shuffled-{edits}-edits.stp", write)

    edited = shuffled(EDITS)
    result = subprocess.run(["step-diff", "--json", big, edited], capture_output=True, check=False)
    found = json.loads(result.stdout)
    if found["added"] or found["removed"] or len(found["changed"]) != EDITS:
        sys.exit(f"step-diff did not find exactly the {EDITS} edits")
    occt = bench.occt(big)
    bench.row("  step-diff, equal", bench.measure("step-diff", big, big), occt, 6, 700)
    bench.row("  step-diff, equal and shuffled", bench.measure("step-diff", big, shuffled(0)), occt, 6, 700)
    bench.row(f"  step-diff, shuffled with {EDITS} edits", bench.measure("step-diff", big, edited, status=1),
              occt, 6, 700)
    bench.row("  step-cat --canonical", bench.measure("step-cat", "--canonical", big), occt)
