"""Reads what step-render writes: PNG, GLB and STL."""

import colorsys
import json
import shutil
import struct
import subprocess
import zlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Point = tuple[float, ...]
Triangle = tuple[Point, ...]
WHITE = (255, 255, 255)


def colour_name(pixel: tuple[int, ...]) -> str:
    """What a person would call it, however it is shaded."""
    hue, saturation, value = colorsys.rgb_to_hsv(*(channel / 255 for channel in pixel))
    if pixel == WHITE:
        return "white"
    if value < 0.25:
        return "black"
    if saturation < 0.15:
        return "grey"
    limits = {"red": 15, "orange": 42, "yellow": 70, "green": 160, "cyan": 200, "blue": 260, "magenta": 335}
    name = next((name for name, limit in limits.items() if hue * 360 < limit), "red")
    return f"pale {name}" if saturation < 0.45 else name


class Picture:
    def __init__(self, png: bytes) -> None:
        assert png[:8] == b"\x89PNG\r\n\x1a\n"
        chunks, at = {}, 8
        while at < len(png):
            (size,) = struct.unpack_from(">I", png, at)
            chunk = png[at + 4:at + 8 + size]
            assert struct.unpack_from(">I", png, at + 8 + size) == (zlib.crc32(chunk),)
            chunks[chunk[:4]] = chunk[4:]
            at += size + 12
        assert list(chunks) == [b"IHDR", b"IDAT", b"IEND"] and chunks[b"IHDR"][8:] == bytes([8, 2, 0, 0, 0])
        self.width, self.height = struct.unpack_from(">II", chunks[b"IHDR"])
        data, stride = zlib.decompress(chunks[b"IDAT"]), 3 * self.width + 1
        assert len(data) == stride * self.height
        self.rows: list[list[tuple[int, ...]]] = []
        for start in range(0, len(data), stride):
            assert data[start] == 1, "only the filter Sub is read here"
            row = bytearray(data[start + 1:start + stride])
            for i in range(3, len(row)):
                row[i] = (row[i] + row[i - 3]) & 255
            self.rows.append(list(zip(row[0::3], row[1::3], row[2::3])))

    def covered(self) -> list[tuple[int, int]]:
        return [(x, y) for y, row in enumerate(self.rows) for x, pixel in enumerate(row) if min(pixel) < 235]

    def extent(self) -> tuple[int, int, int, int]:
        """Left, top, width and height of what is drawn."""
        xs, ys = zip(*self.covered())
        return min(xs), min(ys), max(xs) - min(xs) + 1, max(ys) - min(ys) + 1

    def pixel(self, across: float, up: float) -> tuple[int, ...]:
        """At these shares of the extent, from its lower left."""
        left, top, width, height = self.extent()
        return self.rows[top + int((1 - up) * height)][left + int(across * width)]

    def colour(self, across: float, up: float) -> str:
        return colour_name(self.pixel(across, up))

    def colours(self) -> Counter[str]:
        names: Counter[str] = Counter()
        for pixel, count in Counter(pixel for row in self.rows for pixel in row).items():
            names[colour_name(pixel)] += count
        return names


class Glb:
    def __init__(self, data: bytes) -> None:
        magic, version, size, text_size = struct.unpack_from("<4sIII", data)
        assert (magic, version, size) == (b"glTF", 2, len(data))
        self.json = json.loads(data[20:20 + text_size])
        self.buffer = data[28 + text_size:]

    def values(self, accessor: int, layout: str) -> list[Any]:
        view = self.json["bufferViews"][self.json["accessors"][accessor]["bufferView"]]
        return list(struct.iter_unpack(layout, self.buffer[view["byteOffset"]:view["byteOffset"] + view["byteLength"]]))

    def points(self, nodes: list[int] | None = None) -> Iterator[Point]:
        """All of them, where the scene has them."""
        for node in (self.json["nodes"][number] for number in (self.json["scenes"][0]["nodes"] if nodes is None else nodes)):
            points = list(self.points(node.get("children", [])))
            for primitive in self.json["meshes"][node["mesh"]]["primitives"] if "mesh" in node else []:
                points += self.values(primitive["attributes"]["POSITION"], "<3f")
            m = node.get("matrix")
            for x, y, z in points:
                yield tuple(m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i] for i in range(3)) if m else (x, y, z)


def box_of(points: Iterator[Point]) -> list[float]:
    axes = list(zip(*points))
    return [min(axis) for axis in axes] + [max(axis) for axis in axes]


def read_stl(data: bytes) -> list[Triangle]:
    assert not data.startswith(b"solid") and len(data) == 84 + 50 * struct.unpack_from("<I", data, 80)[0]
    return [(row[3:6], row[6:9], row[9:12]) for row in struct.iter_unpack("<12fH", data[84:])]


def volume_of(triangles: list[Triangle]) -> float:
    return sum(a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])
               for a, b, c in triangles) / 6


def is_watertight(triangles: list[Triangle]) -> bool:
    sides = Counter((corners[i - 1], corners[i]) for corners in triangles for i in range(3))
    return all(sides[end, start] == count for (start, end), count in sides.items())


VALIDATOR = Path(__file__).parents[1] / "gltf"


def has_validator() -> bool:
    return bool(shutil.which("node")) and (VALIDATOR / "node_modules" / "gltf-validator").is_dir()


def validator_findings(paths: list[Path]) -> list[str]:
    """The errors and warnings of Khronos's validator."""
    return subprocess.run(["node", VALIDATOR / "validate.js", *paths], capture_output=True, check=True, text=True).stdout.splitlines()
