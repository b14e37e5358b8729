"""step-map: a CAD file beside Open CASCADE, and product data of growing size in both directions."""

import subprocess
from functools import partial
from pathlib import Path

from measure import Bench

PART = """\
#{0}=PART('P-{0}','part {0}',$);
#{1}=PART_VERSION('A',$,#{0});
#{2}=PART_VIEW_DEFINITION('design',$,$,#1,(),#{1});
#{3}=VIEW_DEFINITION_USAGE('{3}','',$,#7,#{2});
#{4}=ASSIGNED_PROPERTY('M-{4}','mass',$,#{2});
#{5}=NUMERICAL_ITEM_WITH_UNIT('mass',#3,ANY_NUMBER_VALUE({0}.5));
#{6}=PROPERTY_VALUE_REPRESENTATION($,'mass',$,#4,(#{5}));
#{7}=PROPERTY_REPRESENTATION($,#{4},#{6},$);
#{8}=IDENTIFICATION_ASSIGNMENT('S-{8}','stock number',$,(#{0}));
#{9}=CLASSIFICATION_ASSIGNMENT(#8,(#{0}),$);
"""


def write_parts(count: int, path: Path) -> None:
    """About `count` ARM objects. One context, one unit, one class, one category and one assembly serve them all."""
    starts = range(10, count, 10)
    with path.open("w") as out:
        out.write(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
            "FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_ARM_LF'));\nENDSEC;\nDATA;\n"
            "#1=VIEW_DEFINITION_CONTEXT('mechanical','design',$);\n#2=PRODUCT_CATEGORY($,'part',$);\n"
            "#3=MASS_UNIT('kilogram',.T.);\n#4=NUMERICAL_REPRESENTATION_CONTEXT('','mass',(#3),$);\n"
            "#5=PART('top','top',$);\n#6=PART_VERSION('A',$,#5);\n#7=PART_VIEW_DEFINITION('design',$,$,#1,(),#6);\n"
            "#8=CLASS('C-1','stock item',$);\n"
            f"#9=PRODUCT_CATEGORY_ASSIGNMENT(#2,(#5,{','.join(f'#{start}' for start in starts)}));\n")
        out.writelines(PART.format(*range(start, start + 10)) for start in starts)
        out.write("ENDSEC;\nEND-ISO-10303-21;\n")


def lower(source: Path, path: Path) -> None:
    subprocess.run(["step-map", "--mim", "--strict", source, "-o", path], check=True)


def run(bench: Bench) -> None:
    big = bench.enlarged(100)
    occt = bench.occt(big)
    bench.row("  step-map --arm", bench.measure("step-map", "--arm", big), occt, 15)

    print("A million objects, beside a tenth of them")
    arm = [bench.made(f"parts-{count}.arm.stp", partial(write_parts, count)) for count in (100_000, 1_000_000)]
    mim = [bench.made(path.name.replace(".arm", ".mim"), partial(lower, path)) for path in arm]
    for option, (small, large) in ("--mim", arm), ("--arm", mim):
        tenth = bench.measure("step-map", option, small)
        bench.row(f"  step-map {option} {small.name}", tenth)
        bench.row(f"  step-map {option} {large.name}", bench.measure("step-map", option, large), tenth, 1 / 13)
