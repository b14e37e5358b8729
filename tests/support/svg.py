"""Reads the SVG of step-draw back into the coordinates of the sheet. Points are complex numbers."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from xml.etree import ElementTree

Transform = Callable[[complex], complex]


@dataclass
class Node:
    element: ElementTree.Element
    to_sheet: Transform

    @property
    def name(self) -> str:
        return self.element.tag.split("}")[1]

    def points(self) -> list[complex]:
        """Where the commands of a path end."""
        ends = (numbers(command)[-2:] for command in re.findall("[MLA]([^MLAZ]+)", self.element.attrib["d"]))
        return [self.to_sheet(complex(*end)) for end in ends]


def numbers(text: str) -> list[float]:
    return [float(word) for word in re.findall(r"-?[\d.]+(?:e[-+]?\d+)?", text)]


def _walk(element: ElementTree.Element, outer: Transform) -> Iterator[Node]:
    a, b, c, d, e, f = ([1, 0, 0, 1] + numbers(element.get("transform", "0 0")))[-6:]
    node = Node(element, lambda p: outer(complex(a * p.real + c * p.imag + e, b * p.real + d * p.imag + f)))
    yield node
    for child in element:
        yield from _walk(child, node.to_sheet)


def nodes(svg: bytes, *names: str) -> list[Node]:
    """The elements of these names on the sheets."""
    sheets = [each for each in ElementTree.fromstring(svg) if each.get("data-sheet")]
    return [node for sheet in sheets for node in _walk(sheet, complex.conjugate) if node.name in names]
