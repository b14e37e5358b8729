"""Files that CAD systems wrote, for the tests that need some real file and no particular one.

They are those of Debian's occt-misc, the assembly of occt/write.cpp in three protocols, and the reference
corpus, as far as each is at hand. A row has the keys of the corpus's manifest, and its `location` is gzipped.
"""

import atexit
import functools
import gzip
import re
import shutil
import tempfile
import unittest
from pathlib import Path

import harness

PACKAGED = Path("/usr/share/opencascade/data/step")

needs_trolleys = unittest.skipUnless(shutil.which("occt-write"), "needs Open CASCADE")


def row_for(name: str, data: bytes, folder: Path) -> dict[str, str]:
    """The counts are taken from the text, and owe nothing to the tools."""
    location = folder / f"{name}.stp.gz"
    location.write_bytes(gzip.compress(data, compresslevel=1))
    code = re.sub(rb"'[^']*'|/\*.*?\*/|\s", b"", data, flags=re.S)
    counts = {"instances": rb"#\d+=", "complex_instances": rb"#\d+=\(", "references": rb"#\d+[,)]",
              "product_count": rb"=PRODUCT\(", "nauo_count": rb"=NEXT_ASSEMBLY_USAGE_OCCURRENCE\("}
    [schema] = re.findall(rb"FILE_SCHEMA[\s(]*'([^']*)'", data)
    return {"file": name, "location": str(location), "file_schema": schema.decode(), "bytes": str(len(data)),
            "dangling_references": "0"} | {key: str(len(re.findall(pattern, code))) for key, pattern in counts.items()}


@functools.cache
def scratch() -> Path:
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder)
    return folder


@functools.cache
def trolleys() -> list[dict[str, str]]:
    """The assembly that Open CASCADE writes, or nothing without it."""
    rows = []
    if shutil.which("occt-write"):
        for schema, unit in ("AP214IS", "MM"), ("AP203", "INCH"), ("AP242DIS", "MM"):
            harness.run("occt-write", schema, unit, scratch() / "written.stp")
            rows.append(row_for(f"trolley-{schema}", (scratch() / "written.stp").read_bytes(), scratch()))
    return rows


@functools.cache
def public() -> list[dict[str, str]]:
    """Those that anybody can have."""
    return trolleys() + [row_for(path.stem, path.read_bytes(), scratch()) for path in sorted(PACKAGED.glob("*.step"))]


def every(cad_only: bool = False) -> list[dict[str, str]]:
    rows = list(public())
    if harness.SHARED.is_dir():
        corpus = harness.cad_corpus() if cad_only else harness.corpus()
        assert len(corpus) > 40, "the corpus has lost files"
        rows += corpus
    if not rows:
        raise unittest.SkipTest("needs the package occt-misc")
    return rows


def cad() -> list[dict[str, str]]:
    """The AP203, AP214 and AP242 files."""
    return every(cad_only=True)


def corpus_files(*names: str) -> list[Path]:
    """These files of the corpus, or nothing without it."""
    return [harness.SHARED / "corpus" / "files" / f"{name}.gz" for name in names if harness.SHARED.is_dir()]


def some(*names: str, large: bool = False) -> list[Path]:
    """The small public files, or all with `large`, and these of the corpus: for a test that would take too long on every file."""
    paths = [Path(row["location"]) for row in public() if large or int(row["bytes"]) < 500_000] + corpus_files(*names)
    if not paths:
        raise unittest.SkipTest("needs the package occt-misc")
    return paths


def unpacked(row: dict[str, str]) -> bytes:
    return gzip.decompress(Path(row["location"]).read_bytes())
