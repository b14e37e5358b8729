"""step-pmi on a large file that is full of tolerances, and on one that has none."""

from measure import Bench


def run(bench: Bench) -> None:
    for label, original in ("NIST's CTC 2 repeated", bench.corpus("nist-ctc02-242.stp")), ("no PMI", None):
        big = bench.enlarged(100, original)
        bench.row(f"  step-pmi, 100 MB, {label}", bench.measure("step-pmi", big), bench.occt(big), 40)
