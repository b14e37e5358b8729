"""Variants of examples/bracket.stp for the tests of cutting and stripping, and checks of what the tools write."""

import json
import re
from pathlib import Path

import harness


def bracket(*added: str, without: range = range(0), **changed: str) -> str:
    """The example less the instances `without`, with those named like _83 written anew, and with more."""
    lines = []
    for line in (harness.SOURCE / "examples" / "bracket.stp").read_text().splitlines():
        number = re.match(r"#(\d+)=", line)
        if number and f"_{number[1]}" in changed:
            lines.append(f"#{number[1]}={changed[f'_{number[1]}']};")
        elif not (number and int(number[1]) in without):
            lines.append(line)
    return "\n".join([*lines[:-2], *added, *lines[-2:], ""])


def mapped_bracket() -> str:
    """The same assembly, with mapped items in place of its usages."""
    return bracket("#301=REPRESENTATION_MAP(#82,#83);", "#302=REPRESENTATION_MAP(#138,#139);", "#303=REPRESENTATION_MAP(#217,#218);",
                   "#311=MAPPED_ITEM('',#301,#238);", "#312=MAPPED_ITEM('',#302,#240);", "#313=MAPPED_ITEM('',#302,#242);",
                   "#314=MAPPED_ITEM('',#303,#244);", "#315=MAPPED_ITEM('',#303,#246);",
                   without=range(249, 274), _247="SHAPE_REPRESENTATION('bracket',(#238,#311,#312,#313,#314,#315),#15)")


def welded_bracket() -> str:
    """One part of four bodies: the plate, a bolt in a second representation, and a nut that is mapped to two places."""
    return bracket("#300=SHAPE_REPRESENTATION_RELATIONSHIP('','',#247,#83);", "#301=SHAPE_REPRESENTATION_RELATIONSHIP('','',#247,#139);",
                   "#303=REPRESENTATION_MAP(#217,#218);", "#314=MAPPED_ITEM('',#303,#244);", "#315=MAPPED_ITEM('',#303,#246);",
                   "#320=DIRECTION('',(0.,1.,0.));", without=range(249, 274),
                   _84="DIRECTION('',(1.,0.,0.))", _140="DIRECTION('',(1.,0.,0.))", _219="DIRECTION('',(1.,0.,0.))",
                   _246="AXIS2_PLACEMENT_3D('',#245,#320,#46)", _247="SHAPE_REPRESENTATION('bracket',(#238,#314,#315),#15)")


def findings(path: Path) -> set[tuple[int, str]]:
    report = json.loads(harness.run("step-validate", "--json", path, status=None).stdout)
    return {(problem["id"], problem["rule"]) for problem in report["problems"]}


def statistics(path: Path) -> dict:
    return json.loads(harness.run("step-stat", "--json", path).stdout)
