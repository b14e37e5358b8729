"""Curves, text and schematic elements, as the MIM of ISO/TS 10303-1205 has them. Lengths are in millimetres."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from part21 import File, Raw, Value, record

Point = tuple[float, float]
Colour = tuple[float, float, float]

BLACK, BLUE, RED = (0.1, 0.1, 0.1), (0.1, 0.35, 0.7), (0.7, 0.15, 0.1)


@dataclass(frozen=True)
class Pen:
    width: float = 0.35
    colour: Colour = BLACK
    dashed: bool = False


class Ink:
    """Makes the annotation occurrences that an explicit definition is drawn with."""

    def __init__(self, file: File) -> None:
        self.file = file
        self.millimetre = file.si_unit("MILLI", "METRE", length_unit=[])
        self.radian = file.si_unit(None, "RADIAN", plane_angle_unit=[])

    def point(self, x: float, y: float) -> Raw:
        return self.file.shared("cartesian_point", "", (float(x), float(y)))

    def direction(self, degrees: float) -> Raw:
        angle = math.radians(degrees)
        return self.file.shared("direction", "", (round(math.cos(angle), 9) + 0.0, round(math.sin(angle), 9) + 0.0))

    def placement(self, x: float = 0, y: float = 0, degrees: float = 0) -> Raw:
        return self.file.add("axis2_placement_2d", "", self.point(x, y), self.direction(degrees) if degrees else None)

    def colour(self, rgb: Colour) -> Raw:
        return self.file.shared("colour_rgb", "", *rgb)

    def curve_style(self, pen: Pen) -> Raw:
        file = self.file
        if pen.dashed:
            font = file.shared("curve_style_font", "signal", [file.shared("curve_style_font_pattern", 2.0, 1.2)])
        else:
            font = file.shared("pre_defined_curve_font", "continuous")
        width = file.shared("length_measure_with_unit", record("positive_length_measure", pen.width), self.millimetre)
        return file.shared("curve_style", "", font, width, self.colour(pen.colour))

    def styled(self, item: Raw, style: Raw, **kind: Sequence[Value]) -> Raw:
        assignment = self.file.shared("presentation_style_assignment", [style])
        return self.file.combine(annotation_occurrence=[], draughting_annotation_occurrence=[], representation_item=[""],
                                 geometric_representation_item=[], styled_item=[[assignment], item], **kind)

    def stroke(self, curve: Raw, pen: Pen) -> Raw:
        return self.styled(curve, self.curve_style(pen), annotation_curve_occurrence=[])

    def polyline(self, points: Sequence[Point]) -> Raw:
        return self.file.add("polyline", "", [self.point(*point) for point in points])

    def line(self, *points: Point, pen: Pen = Pen()) -> Raw:
        return self.stroke(self.polyline(points), pen)

    def box(self, left: float, bottom: float, right: float, top: float, pen: Pen = Pen()) -> Raw:
        return self.line((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom), pen=pen)

    def circle(self, radius: float, pen: Pen = Pen()) -> Raw:
        return self.stroke(self.file.add("circle", "", self.placement(), float(radius)), pen)

    def dome(self, y: float, half_width: float, height: float, degrees: float = 0, pen: Pen = Pen()) -> Raw:
        """Half an ellipse that stands on (0, y)."""
        ellipse = self.file.add("ellipse", "", self.placement(0, y, degrees), float(half_width), float(height))
        ends = ([record("parameter_value", angle)] for angle in (0.0, round(math.pi, 9)))
        return self.stroke(self.file.add("trimmed_curve", "", ellipse, *ends, Raw(".T."), Raw(".PARAMETER.")), pen)

    def area(self, corners: Sequence[Point], fill: Raw, pen: Pen) -> list[Raw]:
        """A filled polygon and its outline, which ISO 10303-504 asks for."""
        boundary = self.polyline([*corners, corners[0]])
        region = self.file.add("annotation_fill_area", "", [boundary])
        style = self.file.shared("fill_area_style", "", [fill])
        return [self.styled(region, style, annotation_fill_area_occurrence=[self.point(0, 0)]), self.stroke(boundary, pen)]

    def solid(self, *corners: Point, colour: Colour = BLACK) -> list[Raw]:
        return self.area(corners, self.file.shared("fill_area_style_colour", "", self.colour(colour)), Pen(0.18, colour))

    def hatched(self, *corners: Point, pen: Pen) -> list[Raw]:
        step = self.file.add("one_direction_repeat_factor", "", self.file.add("vector", "", self.direction(135), 2.0))
        start = self.point(0, 0)
        lines = self.file.add("fill_area_style_hatching", "", self.curve_style(pen), step, start, start, 0.785398163)
        return self.area(corners, lines, pen)

    def text(self, words: str, x: float, y: float, height: float = 2.2, align: str = "centre",
             colour: Colour = BLACK) -> Raw:
        file = self.file
        box = [record("box_height", height), record("box_width", 1.0),
               record("box_slant_angle", 0.0), record("box_rotate_angle", 0.0)]
        ink = file.shared("text_style_for_defined_font", self.colour(colour))
        literal = file.add("text_literal", "", words, self.placement(x, y), f"baseline {align}", Raw(".RIGHT."),
                           file.shared("pre_defined_text_font", "ISO 3098"))
        return self.styled(literal, file.shared("text_style_with_box_characteristics", "", ink, box),
                           annotation_text_occurrence=[])


@dataclass(frozen=True)
class Element:
    instance: Raw
    origin: Raw


class Elements:
    """Makes definitions and occurrences. A relationship is an item of one element that maps another."""

    def __init__(self, ink: Ink) -> None:
        self.ink = ink
        self.file = ink.file

    def context(self, name: str) -> Raw:
        return self.file.combine(geometric_representation_context=[2], representation_context=[name, "2D"],
                                 global_unit_assigned_context=[[self.ink.millimetre, self.ink.radian]])

    def element(self, entity: str, name: str, items: Sequence[Raw]) -> Element:
        origin = self.ink.placement()
        instance = self.file.add(entity, name, None, name, [origin, *items], self.context(name))
        return Element(self.file.identify(instance, name), origin)

    def link(self, entity: str, source: Element, target: Raw | None = None) -> Raw:
        mapping = self.file.shared("representation_map", source.origin, source.instance)
        return self.file.add(entity, "", mapping, target or self.ink.placement())

    def symbol(self, name: str, *strokes: Raw) -> Element:
        return self.element("explicit_schematic_element_definition", name, strokes)

    def scaled(self, name: str, base: Element, scale: float) -> Element:
        operator = self.file.add("cartesian_transformation_operator_2d", "", "", None, None, None,
                                 self.ink.point(0, 0), scale)
        return self.assembly(name, [self.link("derivation_of_schematic_element_definition", base, operator)])

    def assembly(self, name: str, usages: Sequence[Raw]) -> Element:
        return self.element("implicit_schematic_element_definition", name, usages)

    def occurrence(self, name: str, definition: Element, parts: Sequence[Element] = (),
                   connected: Sequence[Element] = ()) -> Element:
        links = [self.link("definition_of_schematic_element_occurrence", definition)]
        links += [self.link("composition_of_schematic_element_occurrence", part) for part in parts]
        links += [self.link("connection_of_schematic_element_occurrence", other) for other in connected]
        return self.element("schematic_element_occurrence", name, links)

    def usage(self, occurrence: Element, *place: float) -> Raw:
        return self.link("usage_of_schematic_element_occurrence", occurrence, self.ink.placement(*place))

    def sheet(self, name: str, revision: str, size: tuple[float, float], usages: Sequence[Raw]) -> Raw:
        box = self.file.add("planar_box", "", *size, self.ink.placement())
        sheet = self.file.combine(
            group=[name, None], representation=[name, [box, *usages], self.context(name)],
            drawing_sheet_revision=[revision], draughting_model=[], implicit_schematic_element_definition=[],
            presentation_area=[], presentation_representation=[], schematic_drawing=[], schematic_element=[],
            schematic_element_definition=[], **{"class": []})
        self.file.add("presentation_size", sheet, box)
        return self.file.identify(sheet, name)
