"""The streaming tools and the loaded model, beside Open CASCADE, web-ifc and wc."""

import random
from pathlib import Path

from measure import Bench, Cost

# The command, how many times as fast as Open CASCADE it must be, and in how many megabytes.
STREAMING = [
    (["step-stat"], 100, 64),
    (["step-grep", "PRODUCT"], 100, 64),
    (["step-cat"], 60, 64),
    (["step-to-json"], 35, 64),
]
LOADING = [(["step-tree", "--bom"], 40, 250)]


def write_file(path: Path, instances: list[str]) -> None:
    path.write_text(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n"
        + "".join(f"#{number}={text};\n" for number, text in enumerate(instances, 1))
        + "ENDSEC;\nEND-ISO-10303-21;\n")


def write_splines(path: Path) -> None:
    """Curves of 2,000 control points and knots, over one pool of points."""
    chance = random.Random(1)
    points = [f"CARTESIAN_POINT('',({chance.random():.15f},{chance.random():.15f},0.))" for _ in range(2000)]

    def curve() -> str:
        poles = ",".join(f"#{chance.randint(1, len(points))}" for _ in points)
        knots = ",".join(f"{knot:.15f}" for knot in sorted(chance.random() for _ in range(1998)))
        return (f"B_SPLINE_CURVE_WITH_KNOTS('',3,({poles}),.UNSPECIFIED.,.F.,.F.,"
                f"(4,{'1,' * 1996}4),({knots}),.UNSPECIFIED.)")

    write_file(path, points + [curve() for _ in range(40)])


def write_strings(path: Path) -> None:
    """Texts of about 4 KB; every other one has escapes."""
    chance = random.Random(2)
    plain = ["torque", "to", "12", "Nm;", "see", "#7", "(sheet", "3)", "anodize,", "deburr"]
    escaped = plain * 4 + ["fitter''s", "\\X2\\00D8\\X0\\6", "C:\\\\parts"]
    write_file(path, [f"DESCRIPTIVE_REPRESENTATION_ITEM('note','{' '.join(chance.choices(words, k=800))}')"
                      for _ in range(200) for words in (plain, escaped)])


def beside(bench: Bench, path: Path, peer: Cost, *options: object) -> None:
    for command in "step-stat", "step-cat", "step-to-json":
        bench.row(f"  {command}", bench.measure(command, *options, path), peer)


def other_shapes(bench: Bench) -> None:
    one_line = bench.made("100mb-one-line.stp", lambda path: path.write_bytes(
        bench.enlarged(100).read_bytes().translate(None, b"\r\n")))
    house = bench.enlarged(100, bench.corpus("archicad-fzk-haus.ifc"))
    web_ifc = bench.measure("node", bench.folder / "web-ifc-read.js", house)
    bench.row(f"web-ifc, {house.name}", web_ifc)
    beside(bench, house, web_ifc, "--schema", bench.shared / "schemas" / "long-forms" / "IFC4.exp")
    for path in bench.enlarged(100, bench.made("splines.stp", write_splines)), one_line:
        beside(bench, path, bench.occt(path))
    # Open CASCADE takes more than ten seconds for each megabyte or two of this file.
    strings = bench.enlarged(100, bench.made("strings.stp", write_strings))
    lines = bench.measure("wc", "-l", strings)
    bench.row(f"wc -l, {strings.name}", lines)
    beside(bench, strings, lines)


def run(bench: Bench) -> None:
    big = bench.enlarged(100)
    occt = bench.occt(big)
    bench.row("  wc -l", bench.measure("wc", "-l", big), occt)
    costs = {}
    for command, ratio, megabytes in STREAMING + LOADING:
        label = " ".join(command)
        costs[label] = bench.measure(*command, big)
        bench.row(f"  {label}", costs[label], occt, ratio, megabytes)
        bench.row(f"  {label}, from a pipe", bench.measure(*command, piped=big), occt, ratio / 2, megabytes)
    bench.row("  step-stat -j 1", bench.measure("step-stat", "-j", "1", big), occt)

    small = bench.corpus()
    occt = bench.occt(small)
    for command in ["step-stat"], ["step-to-json"]:
        bench.row(f"  {command[0]}", bench.measure(*command, small), occt, 15)

    print("1 GB, beside the same command on 100 MB")
    huge = bench.enlarged(1000)
    for command, _, _ in STREAMING + LOADING:
        label = " ".join(command)
        limit = None if command == LOADING[0][0] else 128
        bench.row(f"  {label}", bench.measure(*command, huge), costs[label], 1 / 12, limit)

    other_shapes(bench)
