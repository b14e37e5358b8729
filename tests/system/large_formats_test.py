"""Packed output, JSON and XML at sizes that take several threads, through pipes."""

import json
import random
import zipfile
import zlib

import harness
from harness import run

COUNT = 45_000
HEAD = (b"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        b"FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n")
chance = random.Random(1)
POINTS = HEAD + "".join(f"#{n}=CARTESIAN_POINT('',({chance.randrange(10**9)}.5,0.25,1.5,2.5,3.5,4.5,5.5,{n}.5));\n"
                        for n in range(1, COUNT + 1)).encode() + b"ENDSEC;\nEND-ISO-10303-21;\n"


class LargeFormats(harness.TestCase):
    def test_gzip_is_one_member_with_the_same_bytes_for_any_thread_count(self):
        path = self.folder / "points.stp.gz"
        results = set()
        for threads in 1, 3:
            run("step-cat", "-j", threads, "-o", path, stdin=POINTS)
            results.add(path.read_bytes())
        (packed,) = results
        member = zlib.decompressobj(wbits=31)
        self.assertEqual(member.decompress(packed), POINTS)
        self.assertEqual((member.eof, member.unused_data), (True, b""))

    def test_a_zip_archive_holds_all_pieces(self):
        run("step-cat", "-o", self.folder / "points.zip", stdin=POINTS)
        with zipfile.ZipFile(self.folder / "points.zip") as archive:
            self.assertEqual(archive.read("points.stp"), POINTS)

    def test_json_may_be_indented_and_have_its_keys_in_any_order(self):
        document = json.loads(run("step-to-json", stdin=POINTS).stdout)
        for text in json.dumps(document, indent=1, sort_keys=True), json.dumps(dict(reversed(document.items()))):
            self.assertEqual(run("step-cat", "--to", "p21", "-j", 3, stdin=text.encode()).stdout, POINTS)

    def test_an_error_far_into_a_pipe_has_its_line(self):
        for writer, good, bad, words in (
                (["step-to-json"], b"44000.5", b"44000.x", b"bad JSON"),
                (["step-to-json", "--lines"], b"44000.5", b'{"reff":1}', b"this object is no value"),
                (["step-to-xml"], b">44000.5<", b">x<", b"expected a finite number")):
            with self.subTest(writer):
                text = run(*writer, stdin=POINTS).stdout
                place = text.rindex(good)
                damaged = text[:place] + bad + text[place + len(good):]
                message = run("step-stat", "-j", 3, stdin=damaged, status=2).stderr
                self.assertRegex(message, b"^<stdin>:%d:[0-9]+: error: %s" % (text.count(b"\n", 0, place) + 1, words))


if __name__ == "__main__":
    harness.main()
