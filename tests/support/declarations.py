"""Reads the entities and types of EXPRESS files, without the parser under test and without their rules."""

import re
from dataclasses import dataclass, field
from pathlib import Path

AGGREGATE = re.compile(r"(set|bag|list|array) ?(?:\[(.*?):(.*?)\])? ?of (unique )?(?:optional )?(.*)")


def names(text: str) -> list[str]:
    return re.findall(r"\w+", text)


@dataclass
class Attribute:
    type: str
    optional: bool


@dataclass
class Entity:
    supertypes: list[str]
    abstract: bool
    stored: dict[str, Attribute] = field(default_factory=dict)
    narrowed: dict[str, Attribute] = field(default_factory=dict)
    now_derived: set[str] = field(default_factory=set)
    labels: set[str] = field(default_factory=set)


def read_entity(text: str) -> Entity:
    sections = re.split(r"\b(derive|inverse|(?<!of )unique|where)\b", text)
    head, *attributes = sections[0].split(";")
    supertypes = re.search(r"subtype of ?\((.*?)\)", head)
    entity = Entity(names(supertypes[1]) if supertypes else [], "abstract" in names(head))
    for declaration in filter(str.strip, attributes):
        declared, kind = (part.strip() for part in declaration.split(":", 1))
        attribute = Attribute(kind.removeprefix("optional "), kind.startswith("optional "))
        for name in declared.split(","):
            (entity.narrowed if "\\" in name else entity.stored)[names(name)[2 if "\\" in name else 0]] = attribute
    for keyword, body in zip(sections[1::2], sections[2::2]):
        if keyword == "derive":
            entity.now_derived = set(re.findall(r"(?:^|;) ?self ?\\ ?\w+ ?\. ?(\w+) ?:", body))
        elif keyword != "inverse":
            entity.labels |= set(re.findall(r"(?:^|;) ?(\w+) ?:", body))
    return entity


class Declarations:
    def __init__(self, *files: Path) -> None:
        text = "\n".join(file.read_text(errors="replace") for file in files)
        text = re.sub(r"'[^']*'|\(\*.*?\*\)|--[^\n]*", " ", text, flags=re.S)
        text = " ".join(text.lower().split())
        self.entities = {name: read_entity(body) for name, body in re.findall(r"\bentity (\w+)(.*?)\bend_entity", text)}
        self.types = dict(re.findall(r"\btype (\w+) ?= ?(.*?) ?;", text))
        for kind in list(self.types.values()):
            if extension := re.search(r"based_on (\w+) with (.*)", kind):
                self.types[extension[1]] = self.types.get(extension[1], "select") + extension[2]

    def lineage(self, name: str) -> list[str]:
        """The supertypes in Part 21 order, then the entity itself."""
        above = [each for parent in self.entities[name].supertypes for each in self.lineage(parent)]
        return list(dict.fromkeys([*above, name]))

    def slots(self, name: str) -> dict[tuple[str, str], Attribute | None]:
        """The values of a Part 21 record by owner and name; None where the record has a star."""
        slots: dict[tuple[str, str], Attribute | None] = {}
        for owner in self.lineage(name):
            entity = self.entities[owner]
            for key in [key for key in slots if slots[key]]:
                slots[key] = None if key[1] in entity.now_derived else entity.narrowed.get(key[1], slots[key])
            slots.update({(owner, own): attribute for own, attribute in entity.stored.items()})
        return slots

    def choices(self, kind: str) -> set[str]:
        """The members of a select with nested ones opened, or else just the type."""
        words = names(self.types.get(kind, kind))
        if "select" in words:
            return {choice for member in words[words.index("select") + 1:] for choice in self.choices(member)}
        if len(words) == 1 and words[0] != kind and self.choices(words[0]) != {words[0]}:
            return self.choices(words[0])
        return {kind}

    def base(self, kind: str) -> str:
        """What lies under any number of defined types."""
        return self.base(self.types[kind]) if kind in self.types else kind
