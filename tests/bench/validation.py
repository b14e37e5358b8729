"""Loading a large schema, and running all the rules of AP214, beside Open CASCADE merely reading."""

from measure import Bench

EMPTY = ("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
         "FILE_SCHEMA(('AP242'));\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n")


def run(bench: Bench) -> None:
    long_forms = bench.shared / "schemas" / "long-forms"
    ap242 = long_forms / "242_n8324_mim_lf.exp"
    ap214 = long_forms / "AP214E3_2010.exp"
    empty = bench.made("empty.stp", lambda path: path.write_text(EMPTY))
    occt = bench.occt(bench.corpus())
    bench.row("  load AP242", bench.measure("step-validate", "--schema", ap242, "--only", "structure", empty), occt, 2)
    bench.row("  load AP242 and compile every rule", bench.measure("step-schema", "check", ap242), occt)
    for path in bench.corpus(), bench.enlarged(10):
        occt = bench.occt(path)
        # The file breaks some of the protocol's rules.
        cost = bench.measure("step-validate", "--schema", ap214, path, status=1)
        bench.row("  step-validate, all of AP214", cost, occt, 0.1)
        bench.row("  step-validate, cad_core", bench.measure("step-validate", path), occt)
