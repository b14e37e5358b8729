"""Files as people save, pack and mistake them."""

import gzip
import io
import struct
import tarfile
import zipfile

import harness
from harness import run

TEXT = (harness.SOURCE / "examples" / "bracket.stp").read_text().replace("'plate'", "'Träger'")


class Unseekable(io.BytesIO):
    """Makes zipfile put sizes after the data, as programs that write to a pipe do."""

    def seek(self, *_):
        raise OSError


def zipped(members, method=zipfile.ZIP_DEFLATED, stream=io.BytesIO, zip64=False):
    out = stream()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, data in members.items():
            with archive.open(name, "w", force_zip64=zip64) as member:
                member.write(data)
    return out.getvalue()


def values(data, *flags):
    return run("step-to-json", *flags, stdin=data).stdout


def refusal(data):
    return run("step-cat", stdin=data, status=2).stderr.decode()


class SavedFiles(harness.TestCase):
    def test_every_format_in_every_saved_form_gives_the_clean_result(self):
        for form in "p21", "json", "jsonl", "xml":
            text = run("step-cat", "--to", form, stdin=TEXT.encode()).stdout.decode()
            clean = values(text.encode())
            self.assertIn("Träger".encode(), clean)
            for name, data in {
                "BOM": text.encode("utf-8-sig"), "UTF-16": text.encode("utf-16"),
                "UTF-16BE": ("\ufeff" + text).encode("utf-16-be"), "UTF-16 unmarked": text.encode("utf-16-le"),
                "CRLF": text.replace("\n", "\r\n").encode(), "gzip of UTF-16": gzip.compress(text.encode("utf-16")),
            }.items():
                with self.subTest(f"{form} {name}"):
                    self.assertEqual(values(data), clean)
            with self.subTest(f"{form} code page"):
                self.assertEqual(values(text.encode("cp850"), "--encoding", "cp850"), clean)

    def test_archives_give_the_file_inside(self):
        data = TEXT.encode()
        archives = [gzip.compress(data[:999]) + gzip.compress(data[999:]) + b"\0" * 9,
                    zipped({"folder/": b"", "folder/a.stp": data, "__MACOSX/._a.stp": b"fork"}),
                    zipped({"ISO-10303.p21": data, "other.p21": b"more"}),
                    zipped({".DS_Store": b"\0", "._a.stp": b"fork", "a.stp": data}),
                    zipped({"readme.txt": b"hello", "model": data, "picture.png": b"PNG"})]
        archives += [zipped({"a.stp": data}, method, stream, zip64) for zip64 in (False, True)
                     for method in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for stream in (io.BytesIO, Unseekable)]
        for number, archive in enumerate(archives):
            with self.subTest(number):
                self.assertEqual(values(archive, "--strict"), values(data))

    def test_the_root_of_an_archive_need_not_come_first(self):
        archive = self.folder / "a.stpZ"
        archive.write_bytes(zipped({"part.p21": TEXT.replace("bolt", "pin").encode(), "ISO-10303.p21": TEXT.encode()}))
        self.assertEqual(run("step-to-json", archive).stdout, values(TEXT.encode()))

    def test_a_stray_byte_leaves_the_text_around_it_alone(self):
        for form in "p21", "xml":
            text = run("step-cat", "--to", form, stdin=TEXT.encode()).stdout
            self.assertIn("Träger Ø".encode(), values(text.replace(b"ger", b"ger \xD8")))
            foreign = "任何".encode("gbk")
            self.assertIn(foreign.decode("latin-1").encode(), values(text.replace(b"ger", b"ger " + foreign)))

    def test_damaged_and_ambiguous_archives_are_refused(self):
        data = TEXT.encode()
        self.assertIn("cut short", refusal(gzip.compress(data)[:-4]))
        self.assertIn("damaged", refusal(gzip.compress(data)[:-8] + b"\0" * 8))
        self.assertIn("wrong checksum", refusal(zipped({"a.stp": data}, zipfile.ZIP_STORED).replace(b"bolted", b"welded")))
        self.assertIn("several files: a.stp, b.stp", refusal(zipped({"a.stp": data, "b.stp": data})))
        self.assertIn("several files: a.txt, b.txt", refusal(zipped({"a.txt": b"hello", "b.txt": b"there"})))
        self.assertIn("compression method 12", refusal(zipped({"a.stp": data}, zipfile.ZIP_BZIP2)))

    def test_a_cut_gzip_file_can_be_salvaged(self):
        packed = gzip.compress(TEXT.encode())
        kept = run("step-cat", "--salvage", stdin=packed[:len(packed) // 2]).stdout
        self.assertIn(b"#20=", kept)
        self.assertTrue(kept.endswith(b";\nENDSEC;\nEND-ISO-10303-21;\n"))

    def test_other_kinds_of_file_are_called_what_they_are(self):
        tar = io.BytesIO()
        with tarfile.open(fileobj=tar, mode="w:gz") as archive:
            archive.addfile(tarfile.TarInfo("a.stp"))
        triangle = struct.pack("<12fH", *range(12), 0)
        for data, name in [
            (b"", "empty"), (b" \n", "empty"),
            (b" " * 72 + b"S      1\n" + b"1H,,1H;".ljust(72) + b"G      1\n", "an IGES file"),
            (b"solid cube\nfacet normal 0 0 1\n", "an STL mesh"),
            (b"exported".ljust(80) + struct.pack("<I", 3) + triangle * 3, "a binary STL mesh"),
            (b"version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", "a git LFS pointer"),
            (b"\n<!DOCTYPE html>\n<html><title>404</title></html>", "an HTML page"),
            (b"SCHEMA mine; END_SCHEMA;", "an EXPRESS schema"), (tar.getvalue(), "a tar archive"),
            (b"Subject: the part\n\n" + TEXT.encode(), "other text comes before ISO-10303-21;"),
            (b"hello\n", "not a STEP file"),
        ]:
            with self.subTest(name):
                self.assertIn(name, refusal(data))


if __name__ == "__main__":
    harness.main()
