"""step-classify on a library of 50,000 classes with a million members, beside a tenth of that."""

import random
from collections.abc import Iterator
from pathlib import Path

from measure import Bench, Cost

BRANCHING = 8
ITEMS_PER_CLASS = 20


def plant(classes: int) -> Iterator[str]:
    """A tree of classes #10 and up, held together by every kind of relation but the power set.

    Most items are in one leaf, some in two, and some only in an inner class, which leaves alternatives open.
    """
    chance = random.Random(1)
    first_item = 10 + classes
    last_item = first_item + classes * ITEMS_PER_CLASS
    inner = (classes - 2) // BRANCHING + 1
    statements: list[str] = []
    yield "#1=ACTION_METHOD('as usual',$,'','');\n#2=CLASSIFICATION_ROLE('member',$);\n"
    for number in range(classes):
        yield f"#{10 + number}=CLASS_OF_ACTIVITY('class {number}',$,#1,'class {number}',$);\n"
        children = [f"#{10 + child}" for child in range(number * BRANCHING + 1, min((number + 1) * BRANCHING + 1, classes))]
        if number % 3 == 1 and len(children) > 1:
            statements.append(f"UNION('','',$,({','.join(children)}),#{10 + number})")
            continue
        kind = "PROPER_SUBSET" if number % 3 else "SUBSET"
        statements += [f"{kind}('','',$,{child},#{10 + number})" for child in children]
        if number % 30 == 3 and len(children) == BRANCHING:
            statements.append(f"COMPLEMENT('','',$,{children[0]},{children[1]},{children[2]})")
            statements.append(f"INTERSECTION('','',$,({children[3]},{children[4]}),{children[5]})")
            statements.append(f"SAME_MEMBERSHIP('','',$,{children[6]},{children[7]})")
    for item in range(first_item, last_item):
        yield f"#{item}=INDIVIDUAL_ACTIVITY('job {item - first_item}',$,#1);\n"
        kind_of_item = chance.randrange(10)
        leaf = chance.randrange(inner, classes)
        chosen = [chance.randrange(inner)] if kind_of_item == 0 else [leaf]
        # Only the first two of eight siblings can exclude each other.
        if kind_of_item == 1 and leaf % BRANCHING > 3:
            chosen.append(max(inner, leaf - 1))
        statements += [f"CLASSIFICATION(#{10 + number},#2,#{item})" for number in chosen]
    for number, statement in enumerate(statements, last_item):
        yield f"#{number}={statement};\n"


def write_plant(path: Path, classes: int) -> None:
    with path.open("w") as out:
        out.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
                  "FILE_SCHEMA(('FUNCTIONAL_DATA_AND_SCHEMATIC_REPRESENTATION_MIM'));\nENDSEC;\nDATA;\n")
        out.writelines(plant(classes))
        out.write("ENDSEC;\nEND-ISO-10303-21;\n")


def write_rules(path: Path, classes: int) -> None:
    """A second library of that size, with a rule for each class."""
    path.write_text(
        "library: urn:example:jobs\nclasses:\n  - {id: k0}\n"
        + "".join(f"  - {{id: k{number}, subclass_of: k{(number - 1) // BRANCHING}}}\n" for number in range(1, classes))
        + "rules:\n"
        + "".join(f"  - {{select: 'INDIVIDUAL_ACTIVITY[name=job {number}]', class: k{number}}}\n"
                  for number in range(classes)))


def measure_size(bench: Bench, classes: int) -> dict[str, Cost]:
    file = bench.made(f"classes-{classes}.stp", lambda path: write_plant(path, classes))
    rules = bench.made(f"classes-{classes}.yaml", lambda path: write_rules(path, classes))
    modes: dict[str, list[object]] = {
        "every membership": [], "--class": ["--class", "class 1"], "--check": ["--check"], "--rules": ["--rules", rules]}
    return {label: bench.measure("step-classify", *options, file) for label, options in modes.items()}


def run(bench: Bench) -> None:
    small = measure_size(bench, 5_000)
    large = measure_size(bench, 50_000)
    for label, cost in small.items():
        bench.row(f"step-classify, 5,000 classes, 100,000 items: {label}", cost)
        bench.row("  ten times the input", large[label], cost, 1 / 15)
