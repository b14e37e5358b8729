"""step-render on a small assembly, as for a thumbnail, and on a large one."""

from measure import Bench


def run(bench: Bench) -> None:
    small, assembly = bench.corpus(), bench.enlarged(10)
    bench.row("step-render, a thumbnail of a small assembly", bench.measure("step-render", "--size", "256", small))
    bench.row("  a picture of the usual size", bench.measure("step-render", small))
    bench.row("step-render, a picture of 10 MB", bench.measure("step-render", assembly))
    bench.row("  as GLB", bench.measure("step-render", "--to", "glb", assembly))
