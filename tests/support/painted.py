"""Adds colours, curves and mapped shapes to the files of solids.py."""

from collections.abc import Sequence

from solids import Drawing, Point, listed, real

RED, GREEN, BLUE = (1, 0, 0), (0, 1, 0), (0, 0, 1)


class PaintedDrawing(Drawing):
    def colour(self, rgb: Point) -> str:
        return self.add(f"COLOUR_RGB('',{','.join(map(real, rgb))})")

    def style(self, item: str, style: str) -> str:
        assignment = self.add(f"PRESENTATION_STYLE_ASSIGNMENT(({style}))")
        return self.add(f"STYLED_ITEM('',({assignment}),{item})")

    def paint(self, item: str, rgb: Point, transparency: float = 0) -> str:
        """Returns the styled item."""
        colour = self.colour(rgb)
        clear = self.add(f"SURFACE_STYLE_TRANSPARENT({real(transparency)})")
        rendering = self.add(f"SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,{colour},({clear}))")
        side = self.add(f"SURFACE_SIDE_STYLE('',({rendering}))")
        return self.style(item, self.add(f"SURFACE_STYLE_USAGE(.BOTH.,{side})"))

    def painted(self, item: str, rgb: Point, transparency: float = 0) -> str:
        """Returns the item."""
        self.paint(item, rgb, transparency)
        return item

    def polyline(self, points: Sequence[Point], rgb: Point) -> str:
        curve = self.add(f"POLYLINE('',{listed([self.point(point) for point in points])})")
        self.style(curve, self.add(f"CURVE_STYLE('',$,$,{self.colour(rgb)})"))
        return curve

    def curves(self, *curves: str) -> str:
        return self.add(f"GEOMETRIC_CURVE_SET('',{listed(curves)})")

    def mirrored(self, body: str) -> str:
        """A mapped item that shows it with x reversed."""
        source = self.add(f"REPRESENTATION_MAP({self.frame()},{self.representation([body])})")
        x, y, z = (self.direction(axis) for axis in ((-1, 0, 0), (0, 1, 0), (0, 0, 1)))
        operator = self.add(f"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,{x},{y},{self.point((0, 0, 0))},$,{z})")
        return self.add(f"MAPPED_ITEM('',{source},{operator})")
