"""Writing Part 28 XML, beside Open CASCADE reading the same data as Part 21."""

from measure import Bench


def run(bench: Bench) -> None:
    big = bench.enlarged(100)
    occt = bench.occt(big)
    bench.row("  step-to-xml", bench.measure("step-to-xml", big), occt, 15, 100)

    # A first instance that refers to the last holds all output back, in the temporary file.
    held = bench.made("100mb-held-back.stp", lambda path: path.write_bytes(b"#900000001=DIRECTION('',(1.,0.));\nENDSEC;".join(
        big.read_bytes().replace(b"DATA;", b"DATA;\n#900000000=VECTOR('',#900000001,1.);", 1).rsplit(b"ENDSEC;", 1))))
    bench.row("  step-to-xml, all held back by one reference", bench.measure("step-to-xml", held), occt, None, 100)
