"""Seeded changes to the text of a Part 21 file, made without the library that is being tested."""

import random
import re
from itertools import islice

SKIPPED = rb"'[^']*'|/\*.*?\*/"
STATEMENT = re.compile(rb"(?:" + SKIPPED + rb"|[^;'/]+|/)*+;", re.DOTALL)
START = re.compile(rb"(?:\s+|/\*.*?\*/)*+#(\d+)\s*=", re.DOTALL)
NUMBER = re.compile(SKIPPED + rb"|#(\d+)", re.DOTALL)
VALUE = re.compile(
    rb"/\*.*?\*/|(?P<string>(?:'[^']*')+)|\"[^\"]*\"|(?P<truth>\.[TF]\.)|[#A-Za-z_]\w*|\.\w+\."
    rb"|(?P<real>[-+]?\d+\.\d*(?:[Ee][-+]?\d+)?)|(?P<integer>[-+]?\d+)", re.DOTALL)


class File:
    """`instances` holds the text after each equals sign, by number and in order."""

    def __init__(self, text: bytes) -> None:
        self.instances: dict[int, bytes] = {}
        self.sections: list[tuple[bytes, int]] = []  # what comes before each, and its number of instances
        last = offset = 0
        while statement := STATEMENT.match(text, offset):
            offset = statement.end()
            if start := START.match(text, statement.start(), offset):
                self.instances[int(start[1])] = text[start.end():offset]
                between = text[last:statement.start()]
                before, count = (between, 0) if between else self.sections.pop()
                self.sections.append((before, count + 1))
                last = offset
        self.tail = text[last:]

    def text(self) -> bytes:
        """Instances that were added go into the last section."""
        lines = (b"\n#%d=%s" % item for item in self.instances.items())
        sections = [before + b"".join(islice(lines, count)) for before, count in self.sections]
        return b"".join([*sections, *lines, self.tail])

    def shuffle(self, chance: random.Random) -> dict[int, int]:
        """Give the instances new numbers and a new order, and return the new number for each old one."""
        used = {int(number) for body in self.instances.values() for number in NUMBER.findall(body) if number}
        old = sorted(used.union(self.instances))
        new = dict(zip(old, chance.sample(range(1, 2 * len(old) + 1), len(old))))
        numbers = iter(self.instances)
        sections = [list(islice(numbers, count)) for _, count in self.sections]
        sections[-1] += numbers
        order = [number for section in sections for number in chance.sample(section, len(section))]
        self.instances = {
            new[number]: NUMBER.sub(lambda found: b"#%d" % new[int(found[1])] if found[1] else found[0],
                                    self.instances[number])
            for number in order}
        return new

    def edit(self, chance: random.Random, count: int) -> set[int]:
        """Change one value in each of so many instances, and return their numbers."""
        edited: set[int] = set()
        for number in chance.sample(list(self.instances), len(self.instances)):
            if len(edited) == count:
                break
            body = self.instances[number]
            if values := [found for found in VALUE.finditer(body) if found.lastgroup]:
                value = chance.choice(values)
                self.instances[number] = body[:value.start()] + _other(value, chance) + body[value.end():]
                edited.add(number)
        return edited


def _other(value: re.Match[bytes], chance: random.Random) -> bytes:
    if value.lastgroup == "string":
        return b"'edit %d " % chance.randrange(1000) + value[0][1:]
    if value.lastgroup == "truth":
        return b".F." if value[0] == b".T." else b".T."
    if value.lastgroup == "integer":
        return b"%d" % (int(value[0]) + 1)
    real = float(value[0])
    return b"%.16E" % (real + chance.choice([1, chance.random() + 0.01]) if abs(real) < 1e9 else real / 2)
