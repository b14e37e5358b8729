"""The page of step-draw --html works in a browser, and what a file says stays text there."""

import html
import json
import os
import re

import harness
from harness import DATA, SOURCE, run

HOSTILE = "</title></script><script>attacked=1</script><img src=x onerror=attacked=1><!--{{data}}"
CHROMIUM = ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
            "--disable-background-networking", "--disable-component-update", "--window-size=1400,900"]


class Page(harness.TestCase):
    def visit(self, step_file: bytes, script: str = "page_user.js") -> dict:
        page = self.folder / "page.html"
        user = b"<script>" + (DATA / script).read_bytes() + b"</script>"
        page.write_bytes(run("step-draw", "--strict", "--html", stdin=step_file).stdout.replace(b"</body>", user + b"</body>"))
        # Chromium refuses to start as root with its sandbox.
        sandbox = ["--no-sandbox"] if os.geteuid() == 0 else []
        shown = run(*CHROMIUM, *sandbox, f"--user-data-dir={self.folder / 'profile'}", "--dump-dom", page.as_uri())
        return json.loads(html.unescape(re.findall('<pre id="seen">(.*)</pre>', shown.stdout.decode())[-1]))

    def test_a_click_lights_what_step_tree_lists(self) -> None:
        unit = SOURCE / "examples" / "dexpi" / "unit.xml"
        seen = self.visit(unit.read_bytes(), "flow_user.js")
        for name, direction in ("P4711", "downstream"), ("water return", "upstream"), ("PIC4713", "downstream"):
            listed = json.loads(run("step-tree", "--json", f"--{direction}", f"*[name='{name}']", unit).stdout)
            lit = {(each["id"], each["name"]) for each in seen[name][direction]}
            pipes = {each for each in lit if re.fullmatch(r"S\d", each[1])}
            self.assertEqual(lit - pipes, {(row["id"], row["name"]) for row in listed} - pipes, name)
        self.assertEqual([each["name"] for each in seen["water return"]["upstream"]].count("S1"), 2)

    def test_a_visit(self) -> None:
        plant = (SOURCE / "examples" / "plant" / "plant.stp").read_text()
        for name in "Feed pump, duty", "PID-100", "design temperature", "Drum", "E-101 tag":
            self.assertIn(f"'{name}'", plant)
            plant = plant.replace(f"'{name}'", f"'{name}{HOSTILE}'")
        seen = self.visit(plant.encode())

        self.assertFalse(seen["attacked"])
        self.assertEqual(seen["title"], "PID-100" + HOSTILE)
        for text in "V-101", "Drum" + HOSTILE, "design temperature" + HOSTILE, "1000 kPa":
            self.assertIn(text, seen["drum"])
        for text in "Feed pump, duty" + HOSTILE, "Centrifugal pump\n", "Rotating equipment (inferred)", "15 kW", "WO-102":
            self.assertIn(text, seen["pump"])
        self.assertTrue(seen["followed"].startswith("80-P-1003"))
        self.assertEqual(seen["selected"], ["80-P-1003"])
        self.assertEqual(seen["byClass"], ["P-101A", "P-101B"])
        self.assertEqual(seen["byTag"], ["E-101"])
        self.assertIn("Feed cooler", seen["found"])

        self.assertLess(seen["zoomed"][2], seen["whole"][2] / 2)
        self.assertLess(seen["panned"][0], seen["zoomed"][0])
        self.assertEqual(seen["afterDrag"], seen["found"])
        self.assertEqual(seen["fitted"], seen["whole"])
        self.assertEqual(seen["hiddenWidth"], 0)


if __name__ == "__main__":
    harness.main(programs=("chromium",))
