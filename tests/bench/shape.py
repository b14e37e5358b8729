"""step-measure beside a plain Open CASCADE program. Memory is that of the largest process."""

from measure import Bench

NUT = "#744"


def run(bench: Bench) -> None:
    assembly = bench.enlarged(10)
    peer = bench.measure(bench.folder / "occt-measure", assembly)
    bench.row("Open CASCADE reads, transfers and measures 10 MB", peer)
    bench.row("  step-measure", bench.measure("step-measure", assembly), peer, 1.5, round(peer.megabytes))
    bench.row("  step-measure -j 1", bench.measure("step-measure", "-j", "1", assembly), peer)
    large = bench.enlarged(100)
    bench.row("step-measure --root, one part of 100 MB", bench.measure("step-measure", "--root", NUT, large),
              bench.occt(large), 15)
