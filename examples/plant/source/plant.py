"""Prints plant.stp: the piping and instrumentation diagram of a feed system, and the data behind it."""

from collections.abc import Sequence

from equipment import ITEMS, Equipment
from part21 import File, Raw
from schematic import BLACK, BLUE, RED, Element, Elements, Ink, Pen, Point

Place = tuple[float, ...]  # x, y and degrees; those left out are zero
Arrow = tuple[float, float, float, float]

THIN, HEAVY = Pen(0.18), Pen(0.5)
PROCESS, WATER, TAPPING, SIGNAL = Pen(0.5), Pen(0.35, BLUE), Pen(0.25, RED), Pen(0.25, RED, dashed=True)

file = File()
equipment = Equipment(file)
ink = Ink(file)
elements = Elements(ink)
layers: dict[str, list[Raw]] = {"frame": [], "process": [], "instruments": []}
drawn: dict[str, Element] = {}


def stands_for(occurrence: Element, name: str, tag: str) -> None:
    thing = file.shared("symbolized_item", equipment.items[tag])
    link = file.add("symbolization_by_schematic_element", name, None, occurrence.instance, thing)
    file.identify(link, f"{name} on PID-100")


def put(layer: str, name: str, definition: Element, at: Place = (), parts: Sequence[Element] = (),
        connected: Sequence[str] = ()) -> Element:
    drawn[name] = elements.occurrence(name, definition, parts, [drawn[other] for other in connected])
    layers[layer].append(elements.usage(drawn[name], *at))
    if name in ITEMS:
        stands_for(drawn[name], name, name)
        for other in connected:
            if other in ITEMS:
                equipment.connect(name, other)
    return drawn[name]


def tagged(layer: str, name: str, definition: Element, at: Place, *texts: Raw, connected: Sequence[str] = ()) -> None:
    """A symbol with its lettering, which is a part of it and leads to the same object."""
    lettering = put(layer, f"{name} tag", elements.symbol(f"{name} lettering", *texts))
    if name in ITEMS:
        stands_for(lettering, f"{name} tag", name)
    put(layer, name, definition, at, [lettering], connected)


def machine(tag: str, definition: Element, at: Place, x: float, y: float, align: str = "centre") -> None:
    tagged("process", tag, definition, at, ink.text(tag, x, y, 3.0, align), ink.text(ITEMS[tag][1], x, y - 3.8, 2.0, align))


def valve(tag: str, definition: Element, x: float, y: float, degrees: float = 0) -> None:
    label = ink.text(tag, x - 4, y - 1, 1.9, "right") if degrees else ink.text(tag, x, y - 6, 1.9)
    tagged("process", tag, definition, (x, y, degrees), label)


def boundary(name: str, words: str, x: float, y: float, degrees: float = 0) -> None:
    tagged("process", name, connector, (x, y, degrees), ink.text(words, x + (1 if degrees else -1), y - 0.9, 1.8))


def instrument(tag: str, definition: Element, x: float, y: float, connected: Sequence[str]) -> None:
    letters, loop = tag.split("-")
    tagged("instruments", tag, definition, (x, y), ink.text(letters, x, y + 1, colour=RED),
           ink.text(loop, x, y - 3.3, colour=RED), connected=connected)


def pipe(tag: str, pen: Pen, runs: Sequence[Sequence[Point]], arrows: Sequence[Arrow], label: Point,
         connected: Sequence[str], align: str = "centre") -> None:
    """Each arrow is the point of its tip, and the way that it heads."""
    strokes = [ink.line(*run, pen=pen) for run in runs]
    for x, y, dx, dy in arrows:
        back_x, back_y = x - 3 * dx, y - 3 * dy
        strokes += ink.solid((x, y), (back_x - dy, back_y + dx), (back_x + dy, back_y - dx), colour=pen.colour)
    strokes.append(ink.text(tag, *label, 1.7, align, pen.colour))
    put("process", tag, elements.symbol(f"{tag} route", *strokes), connected=connected)


def lead(pen: Pen, one: str, other: str, *points: Point) -> None:
    name = f"{one} to {other}"
    put("instruments", name, elements.symbol(f"{name} route", ink.line(*points, pen=pen)), connected=[one, other])


def bow_tie() -> Raw:
    return ink.line((-4, -2.5), (-4, 2.5), (4, -2.5), (4, 2.5), (-4, -2.5))


def library(kind: str, name: str, *strokes: Raw) -> Element:
    """A symbol whose occurrences stand for members of a class."""
    definition = elements.symbol(name, *strokes)
    link = file.add("symbolization_of_member_or_subclass_by_schematic_element", name, None, definition.instance,
                    file.add("symbolized_class", equipment.classes[kind]))
    file.identify(link, f"{name} in the library")
    return definition


# The symbol library.
drum = library("Drum", "drum symbol", *ink.hatched((-13, -20), (13, -20), (13, 0), (-13, 0), pen=Pen(0.13, BLUE)),
               ink.box(-13, -20, 13, 20, HEAVY), ink.dome(20, 13, 7, pen=HEAVY), ink.dome(-20, 13, 7, 180, HEAVY))
pump = library("Centrifugal pump", "pump symbol", ink.circle(7, HEAVY), ink.circle(1),
               ink.line((0, 7), (10, 7), (10, 3), (6.32, 3), pen=HEAVY),
               ink.line((-4.5, -5.36), (-7, -9.5), (7, -9.5), (4.5, -5.36), pen=HEAVY))
exchanger = library("Heat exchanger", "exchanger symbol", ink.circle(10, HEAVY),
                    ink.line((-10, 0), (-6, 0), (-3, 5), (3, -5), (6, 0), (10, 0), pen=HEAVY))
gate = library("Gate valve", "gate valve symbol", bow_tie(), ink.line((0, 0), (0, 4)), ink.line((-2, 4), (2, 4)))
check = library("Check valve", "check valve symbol", ink.line((-4, -2.5), (-4, 2.5), (4, -2.5), (4, 2.5)),
                *ink.solid((4, -2.5), (1.2, -1.8), (2.1, -0.3)))
control = library("Control valve", "control valve symbol", bow_tie(), ink.line((0, 0), (0, 6)),
                  ink.line((-4, 6), (4, 6)), ink.dome(6, 4, 3))
relief = library("Relief valve", "relief valve symbol",
                 ink.line((0, 0), (-2.5, -4), (2.5, -4), (0, 0), (4, 2.5), (4, -2.5), (0, 0)),
                 ink.line((0, 0), (0, 2), (-1.5, 2.6), (1.5, 3.8), (-1.5, 5), (1.5, 6.2), (0, 6.8), (0, 8)))
field = library("Instrument", "field instrument symbol", ink.circle(5.5, TAPPING))
panel = library("Controller", "control room symbol", ink.circle(5.5, TAPPING), ink.box(-5.5, -5.5, 5.5, 5.5, TAPPING),
                ink.line((-5.5, 0), (5.5, 0), pen=TAPPING))
connector = elements.symbol("connector symbol", ink.line((-13, -3), (9, -3), (13, 0), (9, 3), (-13, 3), (-13, -3)))
small_gate = elements.scaled("small gate valve symbol", gate, 0.6)

# Equipment and valves.
machine("V-101", drum, (70, 140), 87, 157, "left")
machine("P-101A", pump, (108, 90), 108, 75.5)
machine("P-101B", pump, (108, 57), 108, 42.5)
machine("E-101", exchanger, (222, 95), 217, 80, "right")
tagged("process", "PSV-101", relief, (70, 182), ink.text("PSV-101", 65, 182, 1.9, "right"))
valve("HV-101", gate, 45, 150)
for train, level in ("A", 90), ("B", 57):
    valve(f"HV-102{train}", gate, 85, level)
    valve(f"NRV-101{train}", check, 130, level + 5)
    valve(f"HV-103{train}", gate, 148, level + 5)
valve("HV-104", small_gate, 70, 48, -90)
valve("HV-105", gate, 243, 62)
valve("LV-101", control, 185, 95)
valve("TV-102", control, 222, 150, -90)
boundary("feed inlet", "FROM UNIT 90", 22, 150)
boundary("flare outlet", "TO FLARE", 133, 182)
boundary("product outlet", "TO STORAGE", 275, 95)
boundary("water inlet", "CW SUPPLY", 275, 62, 180)
boundary("water outlet", "CW RETURN", 275, 182)

# Lines.
pipe("80-P-1001", PROCESS, [[(35, 150), (41, 150)], [(49, 150), (55, 150)]], [(57, 150, 1, 0)], (45, 157),
     ["feed inlet", "HV-101", "V-101"])
pipe("100-P-1002", PROCESS,
     [[(70, 113), (70, 50.4)], [(70, 45.6), (70, 42)], [(68, 42), (72, 42)],
      [(70, 90), (81, 90)], [(89, 90), (107, 90)], [(70, 57), (81, 57)], [(89, 57), (107, 57)]],
     [(70, 99, 0, -1), (98, 90, 1, 0), (98, 57, 1, 0)], (68, 105),
     ["V-101", "HV-102A", "HV-102B", "HV-104", "P-101A", "P-101B"], align="right")
pipe("80-P-1003", PROCESS,
     [[(118, 95), (126, 95)], [(134, 95), (144, 95)], [(152, 95), (181, 95)], [(189, 95), (210, 95)],
      [(118, 62), (126, 62)], [(134, 62), (144, 62)], [(152, 62), (162, 62), (162, 95)]],
     [(162, 81, 0, 1), (212, 95, 1, 0)], (199, 97),
     ["P-101A", "P-101B", "NRV-101A", "NRV-101B", "HV-103A", "HV-103B", "LV-101", "E-101"])
pipe("80-P-1004", PROCESS, [[(232, 95), (260, 95)]], [(262, 95, 1, 0)], (247, 91), ["E-101", "product outlet"])
pipe("50-F-1005", Pen(0.35, BLACK), [[(70, 167), (70, 178)], [(74, 182), (118, 182)]], [(120, 182, 1, 0)], (96, 184),
     ["V-101", "PSV-101", "flare outlet"])
pipe("50-W-1006", WATER, [[(262, 62), (247, 62)], [(239, 62), (222, 62), (222, 83)]], [(222, 85, 0, 1)], (224, 70),
     ["water inlet", "HV-105", "E-101"], align="left")
pipe("50-W-1007", WATER, [[(222, 105), (222, 146)], [(222, 154), (222, 182), (260, 182)]], [(262, 182, 1, 0)], (240, 184),
     ["E-101", "TV-102", "water outlet"])

# Instruments.
instrument("LT-101", field, 100, 132, ["V-101"])
instrument("LIC-101", panel, 140, 132, ["LT-101", "LV-101"])
instrument("PI-103", field, 170, 112, ["80-P-1003"])
instrument("TT-102", field, 247, 115, ["80-P-1004"])
instrument("TIC-102", panel, 247, 150, ["TT-102", "TV-102"])
lead(TAPPING, "V-101", "LT-101", (83, 132), (94.5, 132))
lead(TAPPING, "80-P-1003", "PI-103", (170, 95), (170, 106.5))
lead(TAPPING, "80-P-1004", "TT-102", (247, 95), (247, 109.5))
lead(SIGNAL, "LT-101", "LIC-101", (105.5, 132), (134.5, 132))
lead(SIGNAL, "LIC-101", "LV-101", (145.5, 132), (185, 132), (185, 104))
lead(SIGNAL, "TT-102", "TIC-102", (247, 120.5), (247, 144.5))
lead(SIGNAL, "TIC-102", "TV-102", (241.5, 150), (231, 150))

# The frame.
legend = []
for row, (pen, meaning) in enumerate([(PROCESS, "Process line"), (WATER, "Cooling water"), (SIGNAL, "Signal")]):
    legend += [ink.line((12, 23 - 6 * row), (27, 23 - 6 * row), pen=pen), ink.text(meaning, 30, 22 - 6 * row, 2.0, "left")]
notes = ["NOTES", "1. P-101B starts when P-101A trips.", "2. LV-101 fails closed; TV-102 fails open."]
put("frame", "border", elements.symbol("A4 border", ink.box(5, 5, 292, 205, Pen(0.7))))
put("frame", "legend", elements.symbol(
    "legend lettering", *legend, *(ink.text(note, 70, 22 - 6 * row, 2.0, "left") for row, note in enumerate(notes))))
put("frame", "title block", elements.symbol(
    "title block lettering", ink.box(0, 0, 105, 28, HEAVY), ink.line((0, 10), (105, 10), pen=THIN),
    *(ink.line((x, 0), (x, 10), pen=THIN) for x in (35, 63, 84)),
    ink.text("UNIT 100: FEED SYSTEM", 52.5, 19.5, 3.8), ink.text("Piping and instrumentation diagram", 52.5, 13.3, 2.4),
    *(text for x, heading, value in [(2, "DRAWING", "PID-100"), (37, "DATE", "2026-01-01"), (65, "SHEET", "1 of 1"),
                                     (86, "REVISION", "A")]
      for text in (ink.text(heading, x, 6.8, 1.4, "left"), ink.text(value, x, 2, 2.4, "left")))), (187, 5))

# A layer is itself a schematic element, laid over the others.
elements.sheet("PID-100", "A", (297.0, 210.0), [
    elements.usage(elements.occurrence(f"{name} layer", elements.assembly(name, usages))) for name, usages in layers.items()])

print(file.text("plant.stp", "A feed system and its diagram", "FUNCTIONAL_DATA_AND_SCHEMATIC_REPRESENTATION_MIM"), end="")
