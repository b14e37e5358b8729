"""The source keeps to the floors that stepkit-architecture(7) draws."""

import re

import harness
from harness import SOURCE

DRAWING = re.findall(r"^(\d)((?:  [a-z0-9]+)+)(?:   |$)", (SOURCE / "man" / "stepkit-architecture.7.md").read_text(), re.M)
FLOORS = {folder: int(floor) for floor, folders in DRAWING for folder in folders.split()}
# The jobs that build on another job: step-measure --write sets properties, and step-render --against compares.
BUILDS_ON = {"shape": {"diff", "set"}}


class Layout(harness.TestCase):
    def test_includes_go_only_down(self):
        self.assertEqual(set(FLOORS.values()), set(range(7)))
        for path in (SOURCE / "lib").rglob("*.[ch]pp"):
            folder = path.relative_to(SOURCE / "lib").parts[0]
            for included in re.findall(r'^#include "([^"]*/[^"]*)"', path.read_text(), re.M):
                other = included.split("/")[0]
                self.assertTrue(other in {folder, *BUILDS_ON.get(folder, ())} or FLOORS[other] < FLOORS[folder],
                                f"{path} includes {included}")

    def test_only_the_shape_tools_know_the_kernel(self):
        lib = SOURCE / "lib"
        for path in lib.rglob("*.[ch]pp"):
            text = path.read_text()
            if re.search(r"^#include <\w+\.hxx>", text, re.M):
                self.assertEqual(path.parent, lib / "shape" / "kernel", path)
            if re.search(r'^#include "(cli/)?shape/', text, re.M):
                self.assertTrue(path.is_relative_to(lib / "shape") or path.parent == lib / "cli" / "shape", path)

    def test_the_installed_headers_stand_alone(self):
        for path in (SOURCE / "lib" / "stepkit").glob("*.hpp"):
            self.assertLessEqual(set(re.findall(r'#include "(.*)"', path.read_text())), {"stepkit.hpp"}, path)

    def test_a_type_name_means_one_thing(self):
        homes = {}
        for path in (SOURCE / "lib").rglob("*.[ch]pp"):
            if "stepkit" in path.relative_to(SOURCE / "lib").parts:
                continue  # its types are plain copies of the library's, under the same names
            for name in re.findall(r"^(?:(?:struct|class|enum class) (\w+)(?: : [^;{]*)? \{|using (\w+) =)", path.read_text(), re.M):
                self.assertEqual(homes.setdefault("".join(name), path), path, name)

    def test_tools_are_short(self):
        for path in (SOURCE / "cmd").glob("*.cpp"):
            self.assertLessEqual(len(path.read_text().splitlines()), 100, path)


if __name__ == "__main__":
    harness.main()
