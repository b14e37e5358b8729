"""Loading a large schema, and running all the rules of AP214, beside Open CASCADE merely reading."""

import subprocess
import sys
from pathlib import Path

from measure import Bench

EMPTY = ("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
         "FILE_SCHEMA(('AP242'));\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n")


def assembly(bench: Bench, depth: int) -> Path:
    def write(path: Path) -> None:
        with path.open("wb") as out:
            subprocess.run([sys.executable, bench.shared / "make-shape", "deep", str(depth)], stdout=out, check=True)

    return bench.made(f"{depth}-deep.stp", write)


def run(bench: Bench) -> None:
    long_forms = bench.shared / "schemas" / "long-forms"
    ap242 = long_forms / "242_n8324_mim_lf.exp"
    ap214 = long_forms / "AP214E3_2010.exp"
    empty = bench.made("empty.stp", lambda path: path.write_text(EMPTY))
    occt = bench.occt(bench.corpus())
    bench.row("  load AP242", bench.measure("step-validate", "--schema", ap242, "--only", "structure", empty), occt, 2)
    bench.row("  load AP242 and compile every rule", bench.measure("step-schema", "check", ap242), occt)
    targets = (bench.corpus(), 0.1, None), (bench.enlarged(10), 2, 10), (bench.enlarged(100), None, 10)
    for path, published, built_in in targets:
        occt = bench.occt(path)
        # The file breaks some of the protocol's rules.
        cost = bench.measure("step-validate", "--schema", ap214, path, status=1)
        bench.row("  step-validate, all of AP214", cost, occt, published)
        bench.row("  step-validate, cad_core", bench.measure("step-validate", path), occt, built_in)
    shallow = bench.measure("step-validate", assembly(bench, 200))
    bench.row("step-validate, an assembly 200 deep", shallow)
    bench.row("  2,000 deep, against that", bench.measure("step-validate", assembly(bench, 2000)), shallow, 1 / 15)
