"""Writes small AP242 files with solids whose measures are known by formula."""

import math
from collections.abc import Sequence

Point = Sequence[float]
ORIGIN, X, Y, Z = (0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)


def real(number: float) -> str:
    return f"{number:.17E}"


def listed(members: Sequence[object]) -> str:
    return "(" + ",".join(map(str, members)) + ")"


def triple(point: Point) -> str:
    return listed([real(number) for number in point])


class Drawing:
    """Each method adds instances, and returns the name of the last, such as '#12'."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.shapes: dict[str, str] = {}
        application = self.add("APPLICATION_CONTEXT('test')")
        self.product_context = self.add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self.view_context = self.add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
        self.millimetre = self.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
        size = self.add(f"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),{self.millimetre})")
        length = self.add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)")
        self.inch = self.add(f"(CONVERSION_BASED_UNIT('INCH',{size})LENGTH_UNIT()NAMED_UNIT({length}))")
        self.radian = self.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")

    def add(self, text: str) -> str:
        self.lines.append(f"#{len(self.lines) + 1}={text};\n")
        return f"#{len(self.lines)}"

    def file(self) -> bytes:
        return ("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
                "FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));\nENDSEC;\nDATA;\n"
                f"{''.join(self.lines)}ENDSEC;\nEND-ISO-10303-21;\n").encode()

    def point(self, at: Point) -> str:
        return self.add(f"CARTESIAN_POINT('',{triple(at)})")

    def direction(self, along: Point) -> str:
        return self.add(f"DIRECTION('',{triple(along)})")

    def frame(self, at: Point = ORIGIN, z: Point = Z, x: Point = X) -> str:
        return self.add(f"AXIS2_PLACEMENT_3D('',{self.point(at)},{self.direction(z)},{self.direction(x)})")

    def vertex(self, at: Point) -> str:
        return self.add(f"VERTEX_POINT('',{self.point(at)})")

    def face(self, surface: str, *loops: Sequence[tuple[str, bool]]) -> str:
        """A loop is its edges, each with whether it is passed forwards."""
        bounds = []
        for loop in loops:
            edges = [self.add(f"ORIENTED_EDGE('',*,*,{edge},.{'FT'[forwards]}.)") for edge, forwards in loop]
            edge_loop = self.add(f"EDGE_LOOP('',{listed(edges)})")
            bounds.append(self.add(f"FACE_BOUND('',{edge_loop},.T.)"))
        return self.add(f"ADVANCED_FACE('',{listed(bounds)},{surface},.T.)")

    def circle(self, frame: str, radius: float, vertex: str) -> str:
        curve = self.add(f"CIRCLE('',{frame},{real(radius)})")
        return self.add(f"EDGE_CURVE('',{vertex},{vertex},{curve},.T.)")

    def solid(self, faces: Sequence[str]) -> str:
        shell = self.add(f"CLOSED_SHELL('',{listed(faces)})")
        return self.add(f"MANIFOLD_SOLID_BREP('',{shell})")

    def sheet(self, faces: Sequence[str]) -> str:
        shell = self.add(f"OPEN_SHELL('',{listed(faces)})")
        return self.add(f"SHELL_BASED_SURFACE_MODEL('',({shell}))")

    def ball_face(self, radius: float, at: Point = ORIGIN) -> str:
        surface = self.add(f"SPHERICAL_SURFACE('',{self.frame(at)},{real(radius)})")
        loop = self.add(f"VERTEX_LOOP('',{self.vertex((at[0], at[1], at[2] + radius))})")
        bound = self.add(f"FACE_BOUND('',{loop},.T.)")
        return self.add(f"ADVANCED_FACE('',({bound}),{surface},.T.)")

    def ball(self, radius: float, at: Point = ORIGIN) -> str:
        return self.solid([self.ball_face(radius, at)])

    def dome(self, radius: float, height: float) -> str:
        """What a ball has above that height."""
        rim = math.sqrt(radius**2 - height**2)
        edge = self.circle(self.frame((0, 0, height)), rim, self.vertex((rim, 0, height)))
        sphere = self.add(f"SPHERICAL_SURFACE('',{self.frame()},{real(radius)})")
        plane = self.add(f"PLANE('',{self.frame((0, 0, height), (0, 0, -1))})")
        return self.solid([self.face(sphere, [(edge, True)]), self.face(plane, [(edge, False)])])

    def torus(self, major: float, minor: float, tilt: float = 0) -> str:
        """Its axis is z, turned about x by `tilt` radians."""
        axis = (0, -math.sin(tilt), math.cos(tilt))
        corner = self.vertex((major + minor, 0, 0))
        equator = self.circle(self.frame(z=axis), major + minor, corner)
        meridian = self.circle(self.frame((major, 0, 0), (0, -math.cos(tilt), -math.sin(tilt))), minor, corner)
        surface = self.add(f"TOROIDAL_SURFACE('',{self.frame(z=axis)},{real(major)},{real(minor)})")
        return self.solid([self.face(surface, [(equator, True), (meridian, True), (equator, False), (meridian, False)])])

    def prism_faces(self, outline: Sequence[Point], height: float) -> list[str]:
        """The bottom, the top and the sides, over an outline that runs anticlockwise in x and y."""
        count = len(outline)
        corners = [(x, y, z) for z in (0, height) for x, y in outline]
        vertices = [self.vertex(corner) for corner in corners]

        def edge(start: int, end: int) -> str:
            along = self.direction([b - a for a, b in zip(corners[start], corners[end])])
            vector = self.add(f"VECTOR('',{along},1.)")
            line = self.add(f"LINE('',{self.point(corners[start])},{vector})")
            return self.add(f"EDGE_CURVE('',{vertices[start]},{vertices[end]},{line},.T.)")

        def plane(at: Point, normal: Point, x: Point) -> str:
            return self.add(f"PLANE('',{self.frame(at, normal, x)})")

        low, high = ([edge(first + i, first + (i + 1) % count) for i in range(count)] for first in (0, count))
        upright = [edge(i, i + count) for i in range(count)]
        faces = [self.face(plane(ORIGIN, (0, 0, -1), X), [(each, False) for each in reversed(low)]),
                 self.face(plane((0, 0, height), Z, X), [(each, True) for each in high])]
        for i in range(count):
            (x, y), (next_x, next_y) = outline[i], outline[(i + 1) % count]
            faces.append(self.face(plane(corners[i], (next_y - y, x - next_x, 0), Z),
                                   [(low[i], True), (upright[(i + 1) % count], True), (high[i], False), (upright[i], False)]))
        return faces

    def block_faces(self, x: float, y: float, z: float) -> list[str]:
        return self.prism_faces([(0, 0), (x, 0), (x, y), (0, y)], z)

    def block(self, x: float, y: float, z: float) -> str:
        return self.solid(self.block_faces(x, y, z))

    def mesh(self, kind: str, points: Sequence[Point], triangles: Sequence[Sequence[int]]) -> str:
        coordinates = self.add(f"COORDINATES_LIST('',{len(points)},{listed([triple(point) for point in points])})")
        face = self.add(f"TRIANGULATED_FACE('',{coordinates},{len(points)},(),$,(),"
                        f"{listed([listed(triangle) for triangle in triangles])})")
        return self.add(f"{kind}('',({face}),$)")

    def representation(self, items: Sequence[str], unit: str = "") -> str:
        context = self.add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT"
                           f"(({unit or self.millimetre},{self.radian}))REPRESENTATION_CONTEXT('',''))")
        return self.add(f"SHAPE_REPRESENTATION('',{listed([self.frame(), *items])},{context})")

    def product(self, name: str, *items: str, unit: str = "") -> str:
        """Returns its view."""
        product = self.add(f"PRODUCT('{name}','{name}','',({self.product_context}))")
        version = self.add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        view = self.add(f"PRODUCT_DEFINITION('','',{version},{self.view_context})")
        self.shapes[view] = self.representation(items, unit)
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{view})")
        self.add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{self.shapes[view]})")
        return view

    def use(self, whole: str, part: str) -> str:
        return self.add(f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{len(self.lines)}','','',{whole},{part},$)")

    def place(self, whole: str, part: str, at: Point = ORIGIN, z: Point = Z, x: Point = X) -> str:
        """Returns the shape of the usage."""
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{self.use(whole, part)})")
        move = self.add(f"ITEM_DEFINED_TRANSFORMATION('','',{self.frame()},{self.frame(at, z, x)})")
        link = self.add(f"(REPRESENTATION_RELATIONSHIP('','',{self.shapes[part]},{self.shapes[whole]})"
                        f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})SHAPE_REPRESENTATION_RELATIONSHIP())")
        self.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({link},{shape})")
        return shape

    def feature(self, view: str, body: str) -> str:
        """A shape aspect that stands for a body."""
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{view})")
        aspect = self.add(f"SHAPE_ASPECT('','',{shape},.T.)")
        self.add(f"GEOMETRIC_ITEM_SPECIFIC_USAGE('','',{aspect},{self.shapes[view]},{body})")
        return aspect

    def amount(self, name: str, value: float, *powers: tuple[str, int]) -> str:
        elements = [self.add(f"DERIVED_UNIT_ELEMENT({unit},{power}.)") for unit, power in powers]
        unit = self.add(f"DERIVED_UNIT({listed(elements)})")
        return self.add(f"MEASURE_REPRESENTATION_ITEM('{name}',POSITIVE_RATIO_MEASURE({real(value)}),{unit})")

    def state(self, subject: str, name: str, *items: str, unit: str = "") -> None:
        """A property with these items."""
        context = self.add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT"
                           f"(({unit or self.millimetre}))REPRESENTATION_CONTEXT('',''))")
        values = self.add(f"REPRESENTATION('',{listed(items)},{context})")
        stated = self.add(f"PROPERTY_DEFINITION('{name}','',{subject})")
        self.add(f"PROPERTY_DEFINITION_REPRESENTATION({stated},{values})")

    def state_density(self, subject: str, grams_per_cubic_millimetre: float, power: int = -3) -> None:
        gram = self.add("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.GRAM.))")
        self.state(subject, "material property",
                   self.amount("density measure", grams_per_cubic_millimetre, (gram, 1), (self.millimetre, power)))
