"""Just enough of a Part 21 writer for the example."""

from collections.abc import Sequence

Value = str | float | Sequence["Value"] | None


class Raw(str):
    """A value that is already spelled as Part 21: a reference, an enumeration or a typed value."""


def spell(value: Value) -> str:
    if value is None:
        return "$"
    if isinstance(value, Raw):
        return value
    if isinstance(value, str):
        return "'" + value.replace("\\", "\\\\").replace("'", "''") + "'"
    if isinstance(value, Sequence):
        return "(" + ",".join(map(spell, value)) + ")"
    return repr(value)


def record(name: str, *values: Value) -> Raw:
    return Raw(name.upper() + spell(values))


class File:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.known: dict[str, Raw] = {}

    def write(self, text: str) -> Raw:
        self.lines.append(f"#{len(self.lines) + 1}={text};")
        return Raw(f"#{len(self.lines)}")

    def add(self, name: str, *values: Value) -> Raw:
        return self.write(record(name, *values))

    def combine(self, **parts: Sequence[Value]) -> Raw:
        """An instance of several entities at once, each with its own attributes."""
        return self.write("(" + "".join(record(name, *parts[name]) for name in sorted(parts, key=str.upper)) + ")")

    def shared(self, name: str, *values: Value) -> Raw:
        """An instance that is written once, however often it is asked for."""
        text = record(name, *values)
        if text not in self.known:
            self.known[text] = self.write(text)
        return self.known[text]

    def identify(self, instance: Raw, identifier: str) -> Raw:
        self.add("id_attribute", identifier, instance)
        return instance

    def si_unit(self, prefix: str | None, name: str, **kind: Sequence[Value]) -> Raw:
        return self.combine(named_unit=[Raw("*")], si_unit=[prefix and Raw(f".{prefix}."), Raw(f".{name}.")], **kind)

    def text(self, name: str, description: str, schema: str) -> str:
        header = [record("file_description", [description], "2;1"),
                  record("file_name", name, "2026-01-01T00:00:00", [""], [""], "", "", ""),
                  record("file_schema", [schema])]
        return "\n".join(["ISO-10303-21;", "HEADER;", *(entry + ";" for entry in header), "ENDSEC;",
                          "DATA;", *self.lines, "ENDSEC;", "END-ISO-10303-21;", ""])
