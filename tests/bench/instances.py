"""step-tree --instances and --bodies, beside the time that Open CASCADE takes just to read the file."""

from measure import Bench


def run(bench: Bench) -> None:
    big = bench.enlarged(100)
    occt = bench.occt(big)
    bench.row("  step-tree --instances", bench.measure("step-tree", "--instances", big), occt, 40, 250)
    bench.row("  step-tree --instances --json", bench.measure("step-tree", "--instances", "--json", big), occt, 40, 250)
    bench.row("  step-tree --bodies", bench.measure("step-tree", "--bodies", big), occt)
