"""Open CASCADE confirms the positions of step-tree --instances, and the solids and colours of --bodies."""

import gzip
import json
import math

import harness
import occt

ASSEMBLIES = ["caxif-as1-pe-203", "caxif-as1-oc-214", "caxif-as1-tu-203", "caxif-dm1-id-214", "caxif-dm1-pe-214",
              "eight-cylinders-214is", "fusion-connector-242", "onshape-header-242", "solidedge-switch",
              "solidworks-shift-jis"]
NAMED = {"black": "#000000", "red": "#ff0000", "green": "#00ff00", "blue": "#0000ff", "yellow": "#ffff00",
         "magenta": "#ff00ff", "cyan": "#00ffff", "white": "#ffffff"}


def tree(option, path):
    return json.loads(harness.run("step-tree", option, "--json", path).stdout)


def same_place(ours, theirs):
    # The two readers differ in what they make of bytes that are not UTF-8.
    return (len(ours["path"]) - 1 == theirs["level"] and (ours["name"] == theirs["name"] or not ours["name"].isascii())
            and math.dist(ours["position"], theirs["position"]) < 1e-6
            and math.dist(ours["rotation"], theirs["rotation"]) < 1e-9)


def same_colour(ours, theirs):
    """Open CASCADE keeps a colour in single precision, so 0.3, which is 76.5 of 255, may round either way."""
    name = ours.split(",")[0]
    a, b = (bytes.fromhex(each[1:]) for each in (NAMED.get(name, name), theirs))
    return len(a) == len(b) and all(abs(x - y) <= 1 for x, y in zip(a, b))


class Instances(harness.TestCase):
    def confirm(self, path):
        report = occt.probe(path)
        instances = tree("--instances", path)
        self.assertTrue(instances)
        left = [each for each in report["occurrences"] if each["level"] > 0]
        for row in instances:
            twin = next((each for each in left if same_place(row, each)), None)
            self.assertIsNotNone(twin, row)
            left.remove(twin)
        # Open CASCADE makes an assembly of a part whose bodies lie in several representations.
        self.assertEqual([each for each in left if each["name"] not in ("SOLID", "SHELL", "COMPOUND")], [])

        counts = {row["id"]: row["quantity"] for row in tree("--bom", path)}
        solids = [max(body["colours"], key=body["colours"].get, default="") for body in report["bodies"]]
        for body in tree("--bodies", path):
            for _ in range(counts[body["owner"]] * body["quantity"] if body["kind"] == "solid" else 0):
                twin = next((each for each in solids if same_colour(body["colour"] or "", each)), None)
                self.assertIsNotNone(twin, body)
                solids.remove(twin)
        self.assertEqual(solids, [])

    def test_the_example(self):
        self.confirm(harness.SOURCE / "examples" / "bracket.stp")

    def test_the_assemblies_of_the_corpus(self):
        if not harness.SHARED.is_dir():
            self.skipTest(harness.NO_SHARED)
        for name in ASSEMBLIES[:2] if harness.SANITIZED else ASSEMBLIES:
            with self.subTest(name):
                path = self.folder / f"{name}.stp"
                path.write_bytes(gzip.decompress((harness.SHARED / "corpus" / "files" / f"{name}.stp.gz").read_bytes()))
                self.confirm(path)


if __name__ == "__main__":
    harness.main(programs=("occt-probe",))
