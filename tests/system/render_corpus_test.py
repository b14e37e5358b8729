"""step-render on real files, against their measures and what they are known to look like.

The files of many faces are left out, unless STEPKIT_SLOW_TESTS is set.
"""

import functools
import json
import math
import os
import unittest

import exports
import harness
from harness import SHARED, run
from rendered import Glb, Picture, box_of, has_validator, read_stl, validator_findings, volume_of

FILES = SHARED / "corpus" / "files"


@functools.cache
def measures():
    """Those of the public files are step-measure's, which integrates surfaces and uses no triangles."""
    files = {path: json.loads(run("step-measure", "--json", path).stdout)[0] for path in exports.some()}
    if SHARED.is_dir():
        stored = json.loads((SHARED / "geometry" / "expected.json").read_text())["files"]
        files |= {SHARED / "geometry" / name: expected for name, expected in stored.items()}
    return files


def measured_files(most_faces):
    if os.environ.get("STEPKIT_SLOW_TESTS"):
        most_faces = math.inf
    files = [(path, expected) for path, expected in measures().items() if expected["faces"] <= most_faces]
    assert files, "no file is small enough"
    return files


def picture(name, *options):
    return Picture(run("step-render", "--size", "160x120", *options, FILES / f"{name}.stp.gz").stdout)


class Corpus(harness.TestCase):
    def test_glb_has_the_box_and_is_valid(self):
        for path, expected in measured_files(40 if harness.SANITIZED else 170):
            with self.subTest(path.name):
                written = self.folder / f"{path.name}.glb"
                run("step-render", "--up", "y", path, "-o", written)
                diagonal = math.dist(expected["box"][:3], expected["box"][3:])
                for ours, theirs in zip(box_of(Glb(written.read_bytes()).points()), expected["box"], strict=True):
                    self.assertAlmostEqual(ours * 1000, theirs, delta=1e-3 * diagonal)
        with self.subTest("Khronos's validator"):
            if not has_validator():
                raise unittest.SkipTest("needs the glTF validator")
            self.assertEqual(validator_findings(sorted(self.folder.iterdir())), [])

    def test_stl_has_the_volume(self):
        for path, expected in measured_files(40):
            with self.subTest(path.name):
                volume = volume_of(read_stl(run("step-render", "--to", "stl", path).stdout))
                self.assertAlmostEqual(volume, expected["volume"], delta=0.01 * expected["volume"])

    def test_the_silhouette_has_the_proportions_of_the_box(self):
        for path, expected in measured_files(20):
            with self.subTest(path.name):
                x, _, z = (high - low for low, high in zip(expected["box"], expected["box"][3:]))
                scale = 0.92 * 120 / max(x, z)
                _, _, width, height = Picture(run("step-render", "--size", "120", "--view", "front", path).stdout).extent()
                self.assertAlmostEqual(width, x * scale + 1, delta=2)
                self.assertAlmostEqual(height, z * scale + 1, delta=2)

    @exports.needs_trolleys
    def test_colours_that_open_cascade_exports(self):
        for row in exports.trolleys():
            found = Picture(run("step-render", "--size", "320x240", "--view", "left", row["location"]).stdout).colours()
            self.assertGreater(min(found["red"], found["blue"], found["grey"]), 8, row["file"])

    @harness.needs_shared
    def test_colours_of_parts_and_faces(self):
        known = {"caxif-as1-oc-214": ["yellow", "green", "blue", "orange", "red"], "caxif-io1-cm-214": ["yellow", "red"],
                 "caxif-io1-ug-214": ["grey", "red"], "solidworks-latin1": ["grey", "green"]}
        for name, colours in known.items():
            found = picture(name).colours()
            for colour in colours:
                self.assertGreater(found[colour], 8, f"{colour} in {name}")

    @harness.needs_shared
    def test_revisions(self):
        for old, new in ("plate-catia-rev0.0", "plate-catia-rev0.1"), ("plate-nx-rev0.0", "plate-nx-rev0.1"):
            found = picture(new, "--against", FILES / f"{old}.stp.gz").colours()
            self.assertGreater(min(found["orange"], found["grey"]), 10, new)
            self.assertEqual(found["red"] + found["green"], 0, new)
        # The mark R6 became R7.
        found = picture("prusa-belt-holder-2020-12", "--against", FILES / "prusa-belt-holder-2020-08.stp.gz").colours()
        self.assertGreater(min(found["red"], found["green"]), 0)


if __name__ == "__main__":
    harness.main(programs=("step-render",))
