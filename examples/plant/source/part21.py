"""Just enough of a Part 21 writer for the example."""


class Raw(str):
    """A value that is already spelled as Part 21: a reference, an enumeration or a typed value."""


def spell(value):
    if value is None:
        return "$"
    if isinstance(value, Raw):
        return value
    if isinstance(value, str):
        return "'" + value.replace("\\", "\\\\").replace("'", "''") + "'"
    if isinstance(value, (list, tuple)):
        return "(" + ",".join(map(spell, value)) + ")"
    return repr(value)


def record(name, *values):
    return Raw(name.upper() + spell(values))


class File:
    def __init__(self):
        self.lines = []
        self.known = {}

    def write(self, text):
        self.lines.append(f"#{len(self.lines) + 1}={text};")
        return Raw(f"#{len(self.lines)}")

    def add(self, name, *values):
        return self.write(record(name, *values))

    def combine(self, **parts):
        """An instance of several entities at once, each with its own attributes."""
        return self.write("(" + "".join(record(name, *parts[name]) for name in sorted(parts, key=str.upper)) + ")")

    def shared(self, name, *values):
        """An instance that is written once, however often it is asked for."""
        text = record(name, *values)
        if text not in self.known:
            self.known[text] = self.write(text)
        return self.known[text]

    def identify(self, instance, identifier):
        self.add("id_attribute", identifier, instance)
        return instance

    def si_unit(self, prefix, name, **kind):
        return self.combine(named_unit=[Raw("*")], si_unit=[prefix and Raw(f".{prefix}."), Raw(f".{name}.")], **kind)

    def text(self, name, description, schema):
        header = [record("file_description", [description], "2;1"),
                  record("file_name", name, "2026-01-01T00:00:00", [""], [""], "", "", ""),
                  record("file_schema", [schema])]
        return "\n".join(["ISO-10303-21;", "HEADER;", *(entry + ";" for entry in header), "ENDSEC;",
                          "DATA;", *self.lines, "ENDSEC;", "END-ISO-10303-21;", ""])
