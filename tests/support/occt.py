"""Open CASCADE's view of a file, through occt-probe. Name that among the `programs` of harness.main."""

import json
import math
from pathlib import Path

import harness


def probe(path: Path) -> dict:
    """The report that occt/probe.cpp describes."""
    return json.loads(harness.run("occt-probe", path).stdout)


def same_body(a: dict, b: dict) -> bool:
    size = abs(a["volume"]) ** (1 / 3)
    return (a["colours"] == b["colours"] and math.isclose(a["volume"], b["volume"], rel_tol=1e-6)
            and math.dist(a["centre"], b["centre"]) <= 1e-5 * size)


def differences(a: dict, b: dict) -> list[str]:
    """How two reports differ in their solids, with their volumes, places and colours, and in their faces."""
    found = [f"{key}: {a[key]} and {b[key]}" for key in ("solids", "faces", "colours") if a[key] != b[key]]
    unmatched = list(b["bodies"])
    for body in a["bodies"]:
        twin = next((other for other in unmatched if same_body(body, other)), None)
        if twin:
            unmatched.remove(twin)
        else:
            found.append(f"only in the first: {body}")
    return found + [f"only in the second: {body}" for body in unmatched]
