"""The Part 21 cases and the real files of the reference set."""

import json
import re

import exports
import harness
from harness import SHARED, run


def instances(path, *flags):
    return json.loads(run("step-to-json", "--positional", *flags, path).stdout)["instances"]


@harness.needs_shared
class Cases(harness.TestCase):
    def test_each_case_gives_its_outcome_values_and_line(self):
        folder = SHARED / "cases" / "part21"
        for case in json.loads((folder / "expected.json").read_text()):
            with self.subTest(case["file"]):
                path, flags, outcome = folder / case["file"], case.get("flags", []), case["outcome"]
                result = run("step-cat", *flags, path, status=2 if outcome == "refused" else 0)
                run("step-cat", "--strict", *flags, path, status=0 if outcome == "clean" else 2)
                messages = result.stderr.decode()
                if outcome == "clean":
                    self.assertEqual(messages, "")
                else:
                    word = "error" if outcome == "refused" else "warning"
                    self.assertRegex(messages, rf"^{re.escape(str(path))}:{case['line'] or '[0-9]+'}:[0-9]+: {word}: ")
                if outcome == "refused":
                    self.assertNotIn(b"END-ISO-10303-21;", result.stdout)
                    continue
                rewritten = self.folder / "rewritten.stp"
                rewritten.write_bytes(result.stdout)
                for read in instances(path, *flags), instances(rewritten):
                    self.assertEqual(len(read), case["instances"])
                    by_id = {instance["id"]: instance for instance in read}
                    for value in case["values"]:
                        found = by_id[value["id"]]["args"][value["arg"]]
                        self.assertEqual((found, type(found)), (value["equals"], type(value["equals"])))

    def test_the_syntax_suite_gets_the_peers_verdicts(self):
        folder = SHARED / "corpus" / "suites" / "step-file-parser"
        for row in harness.read_tsv(folder / "verdicts.tsv"):
            with self.subTest(row["file"]):
                run("step-cat", "--strict", folder / row["file"], status=0 if row["verdict"] == "pass" else 2)


class Corpus(harness.TestCase):
    def test_counts_are_the_manifests(self):
        rows = exports.every()
        if SHARED.is_dir():
            rows += [row for row in harness.corpus(with_broken=True) if row not in rows]
            self.assertEqual(len(rows), len(exports.public()) + 61)
        lines = run("step-stat", "--json", "--salvage", *(row["location"] for row in rows)).stdout.splitlines()
        self.assertEqual(len(lines), len(rows))
        for row, found in zip(rows, map(json.loads, lines)):
            with self.subTest(row["file"]):
                self.assertEqual(
                    [found[key] for key in ("instances", "complex", "references", "dangling")],
                    [int(row[key]) for key in ("instances", "complex_instances", "references", "dangling_references")])

    def test_values_survive_json_and_back(self):
        for row in exports.every()[::4 if harness.SANITIZED else 1]:
            with self.subTest(row["file"]):
                back = run("step-cat", "--to", "p21", stdin=run("step-to-json", row["location"]).stdout).stdout
                before = run("step-to-json", "--positional", row["location"]).stdout
                after = run("step-to-json", "--positional", stdin=back).stdout
                # An integer that a file has in place of a real comes back as that real.
                self.assertTrue(before == after or json.loads(before) == json.loads(after))

    def test_the_portable_path_and_any_number_of_threads_give_the_same_bytes(self):
        for path in exports.some("revit-duplex.ifc", "solidworks-gbk.stp", "fusion-connector-242.stp", large=True):
            plain = run("env", "STEP_PORTABLE=1", "step-to-json", "-j1", path)
            for threads in 1, 2, 7:
                fast = run("step-to-json", "-j", threads, path)
                self.assertTrue((fast.stdout, fast.stderr) == (plain.stdout, plain.stderr), f"{path.name} on {threads}")

    def test_a_trip_through_jq_changes_no_value(self):
        for path in exports.some("caxif-as1-oc-214.stp"):
            with self.subTest(path.name):
                sorted_json = run("jq", "-S", ".", stdin=run("step-to-json", path).stdout).stdout
                (self.folder / "back.stp").write_bytes(run("step-cat", "--strict", "--to", "p21", stdin=sorted_json).stdout)
                self.assertEqual(repr(instances(self.folder / "back.stp")), repr(instances(path)))

    @harness.needs_shared
    def test_the_broken_file_is_refused_and_can_be_salvaged(self):
        path = SHARED / "corpus" / "files" / "classification-nl-sfb-broken.ifc.gz"
        self.assertIn(b".ifc.gz:11:59: error: ", run("step-cat", path, status=2).stderr)
        salvaged = run("step-cat", "--salvage", path)
        self.assertEqual(re.findall(rb"^#(\d+)=", salvaged.stdout, re.M), [b"1", b"2", b"3"])
        self.assertEqual(salvaged.stderr.count(b"; skipped\n"), 1010)


if __name__ == "__main__":
    harness.main()
