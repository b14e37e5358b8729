"""Inputs of an unusual shape: one huge instance, thousands of patterns, a large plant. And the canonical form."""

import re
import subprocess
import sys
from functools import partial
from pathlib import Path

from measure import Bench, Cost

BYTES_PER_VERTEX = 26
NAMED = re.compile(r"(?m)^.*=\w*(ELEMENT_DEF|ELEMENT_OCC|CONNECTOR|DRAWING|SHEET|SYMBOL_DEF|LAYER)\w*\(.*")


def shape(bench: Bench, kind: str, size: int, suffix: str = "stp") -> Path:
    def write(path: Path) -> None:
        with path.open("wb") as out:
            subprocess.run([sys.executable, bench.shared / "make-shape", kind, str(size)], stdout=out, check=True)

    return bench.made(f"{kind}-{size}.{suffix}", write)


def write_scan(megabytes: int, path: Path) -> None:
    """A part whose file is nearly all one list of coordinates."""
    count = megabytes * 1_000_000 // BYTES_PER_VERTEX
    with path.open("w") as out:
        out.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
                  "FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));\nENDSEC;\nDATA;\n"
                  f"#1=COORDINATES_LIST('',{count + 1},(")
        out.writelines(f"({i * 0.7919 % 100:.4f},{i * 1.04729 % 100:.4f},{i * 12.99709 % 100:.4f})," for i in range(count))
        out.write("(0.,0.,0.)));\nENDSEC;\nEND-ISO-10303-21;\n")


def write_plant(bench: Bench, megabytes: int, path: Path) -> None:
    """The pump units over and over, with the names that must be unique made so."""
    arm = subprocess.run(["step-map", "--arm", bench.shared / "cases" / "modules" / "pump-units.mim.stp"],
                         check=True, capture_output=True, text=True).stdout
    head, rest = arm.split("DATA;\n", 1)
    data, tail = rest.split("ENDSEC;", 1)
    highest = max(map(int, re.findall(r"#(\d+)", data)))

    def copy(number: int) -> str:
        shifted = re.sub(r"#(\d+)", lambda found: f"#{int(found[1]) + number * highest}", data)
        return NAMED.sub(lambda line: re.sub(r"'([^']*)'", lambda text: f"'{text[1]} {number}'" if text[1] else "''", line[0]), shifted)

    path.write_text(f"{head}DATA;\n{''.join(map(copy, range(megabytes * 1_000_000 // len(data))))}ENDSEC;{tail}")


def plant_of(bench: Bench, megabytes: int) -> Path:
    return bench.made(f"{megabytes}mb-plant.arm.stp", partial(write_plant, bench, megabytes))


def classify(bench: Bench, rules: int) -> Cost:
    return bench.measure("step-classify", "--rules", shape(bench, "rules-regex", rules, "yaml"), shape(bench, "wide", 4 * rules))


def run(bench: Bench) -> None:
    for megabytes in 10, 100:
        model = bench.enlarged(megabytes)
        occt = bench.occt(model)
        bench.row("  step-cat --canonical", bench.measure("step-cat", "--canonical", model), occt, 10)
        # Against the model of the same size: Open CASCADE needs many minutes for one long list.
        scan = bench.made(f"{megabytes}mb-scan.stp", partial(write_scan, megabytes))
        memory = 2 * megabytes if megabytes == 100 else None  # the smaller file is less than the idle process
        bench.row("  step-stat of as many bytes in one instance", bench.measure("step-stat", scan), occt, 50, memory)
        bench.row("  the same from a pipe", bench.measure("step-stat", piped=scan), occt, 50, memory)
    too_long = bench.made("300mb-scan.stp", partial(write_scan, 300))
    bench.row("step-stat refuses an instance of 300 MB, against 2 s", bench.measure("step-stat", too_long, status=2), Cost(2, 0), 1)

    tenth = classify(bench, 500)
    bench.row("step-classify, 500 regular expressions on 2,000 parts", tenth)
    bench.row("  5,000 on 20,000 parts, against that", classify(bench, 5000), tenth, 1 / 15)

    for megabytes in 10, 100:
        plant = plant_of(bench, megabytes)
        bench.row(f"step-map --mim, {megabytes} MB of schematics, against 1.7 MB/s", bench.measure("step-map", "--mim", plant),
                  Cost(plant.stat().st_size / 1.7e6, 0), 4)
