"""Reading DEXPI of growing size, beside xmllint parsing the same file."""

import gzip
import re
from functools import partial
from pathlib import Path

from measure import Bench

# Each sample, and what encloses the part of it that is repeated.
SAMPLES = {"Proteus": ("C01V04-VER.EX01.xml.gz", rb"(?s)(.*?</MetaData>)(.*)(<Drawing .*)"),
           "DEXPI 2.0": ("reference_pid.xml.gz", rb'(?s)(.*?<Object [^>]*"Plant/PlantModel">)(.*?)(</Object>\s*</Components>\s*'
                                                 rb'<Components property="Diagram">.*?<Components property="Groups">)(.*?)'
                                                 rb'(</Components>\s*<Data property="MaxX">.*)')}


def repeat(pieces: tuple[bytes, ...], megabytes: int, path: Path) -> None:
    """Every second piece is repeated, with ids of its own."""
    copies = round(megabytes * 1e6 / sum(map(len, pieces[1::2])))
    with path.open("wb") as out:
        for number, piece in enumerate(pieces):
            for copy in range(copies if number % 2 else 1):
                own = rb"\g<0>" + (b"c%d" % copy if copy else b"")
                out.write(re.sub(rb'(?:ID="| id="|#)(?!Shape\d)', own, piece))


def run(bench: Bench) -> None:
    for label, (name, layout) in SAMPLES.items():
        found = re.fullmatch(layout, gzip.decompress((bench.shared / "dexpi" / "files" / name).read_bytes()))
        assert found
        small, large = (bench.made(f"{size}mb-{name[:-3]}", partial(repeat, found.groups(), size)) for size in (10, 100))
        peer, cost = bench.measure("xmllint", "--noout", large), bench.measure("step-stat", large)
        bench.row(f"xmllint --noout, 100 MB of {label}", peer)
        bench.row("  step-stat", cost, peer, 1 / 5)
        bench.row("  the same, against a tenth of it", cost, bench.measure("step-stat", small), 1 / 15)
