"""What is installed and packaged works on its own."""

import os
import re
import shutil
import subprocess
import sys

import harness
from harness import SHAPE_TOOLS, run

BUILD = os.environ["BUILD"]
TOOLS = harness.built_tools()
PIPELINE = """step-cat bracket.stp | step-map --arm | step-classify --rules fasteners.yaml | step-to-json |
    jq -r '.instances[] | select(.type == "PART") | .attrs.name'"""


class Install(harness.TestCase):
    def check_tree(self, prefix, expected=TOOLS):
        tools = sorted(path.name for path in (prefix / "bin").iterdir())
        self.assertEqual(tools, expected)
        for tool in tools:
            for path in f"man/man1/{tool}.1", f"bash-completion/completions/{tool}", f"fish/vendor_completions.d/{tool}.fish":
                self.assertTrue((prefix / "share" / path).is_file(), path)
            self.assertNotIn(BUILD.encode(), (prefix / "bin" / tool).read_bytes())
        self.assertEqual(sorted(path.name for path in (prefix / "include").rglob("*.hpp")), ["check.hpp", "product.hpp", "stepkit.hpp"])
        self.assertLess(sum(path.lstat().st_size for path in prefix.rglob("*")), 15e6)
        path = f"{prefix}/bin:{os.path.dirname(shutil.which('jq'))}"
        printed = subprocess.check_output([shutil.which("bash"), "-o", "pipefail", "-c", PIPELINE], env={"PATH": path},
                                          cwd=prefix / "share/doc/stepkit/examples")
        self.assertEqual(printed.split(), [b"bracket", b"plate", b"bolt", b"nut"])
        self.assertEqual(sorted(page.stem for page in (prefix / "share/man/man1").iterdir()), tools)
        for tool in tools:
            self.assertEqual(b"libTKernel" in run("ldd", prefix / "bin" / tool).stdout, tool in SHAPE_TOOLS, tool)
        if "step-measure" in tools:
            self.assertIn(b"\t19200\t", run(prefix / "bin/step-measure", prefix / "share/doc/stepkit/examples/bracket.stp").stdout)

    def test_a_moved_installation_runs_and_can_be_built_against(self):
        run("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.check_tree(prefix)
        examples = prefix / "share/doc/stepkit/examples"
        run("cmake", "-S", examples / "library", "-B", self.folder / "b", f"-DCMAKE_PREFIX_PATH={prefix}")
        run("cmake", "--build", self.folder / "b")
        program = self.folder / "b" / "list-products"
        self.assertEqual(run(program, examples / "bracket.stp", self.folder / "copy.json").stdout,
                         b"#11 bracket\n#16 plate\n#21 bolt\n#26 nut\n")
        self.assertTrue((self.folder / "copy.json").read_text().startswith('{"format":"stepkit"'))
        run("step-diff", examples / "bracket.stp", self.folder / "copy.json")
        self.assertEqual(run(self.folder / "b" / "bill", examples / "bracket.stp").stdout,
                         b"1 x bracket\n1 x plate\n2 x bolt\n2 x nut\n")
        self.assertEqual(run(program, stdin=b"", status=2).stderr, b"<stdin>:1:1: error: the input is empty\n")

    def test_the_built_tools_load_no_library_from_the_current_folder(self):
        for name in "libstepkit.so.0", "libstdc++.so.6":
            (self.folder / name).write_text("not a library")
        self.assertIn(b"stepkit", run("sh", "-c", 'cd "$0" && step-stat --version', self.folder).stdout)

    def test_the_packages_run_and_name_their_libraries(self):
        run("cpack", "--config", f"{BUILD}/CPackConfig.cmake", "-B", self.folder)
        (deb,), (tarball,) = self.folder.glob("stepkit_*.deb"), self.folder.glob("*.tar.gz")
        run("dpkg-deb", "--extract", deb, self.folder / "deb")
        self.check_tree(self.folder / "deb" / "usr", [tool for tool in TOOLS if tool not in SHAPE_TOOLS])
        depends = re.findall(r"(?:^|, )([a-z]+)", run("dpkg-deb", "--field", deb, "Depends").stdout.decode())
        self.assertLessEqual({"libdeflate", "libfmt", "libpugixml", "libre", "libsimdjson", "libyaml", "zlib"},
                             set(depends))
        self.assertNotIn("libocct", depends)
        if "step-measure" in TOOLS:
            (shape,) = self.folder.glob("stepkit-shape_*.deb")
            self.assertRegex(run("dpkg-deb", "--field", shape, "Depends").stdout.decode(), r"^stepkit \(= .*libocct")
            run("dpkg-deb", "--extract", shape, self.folder / "deb")
            self.check_tree(self.folder / "deb" / "usr")
            for entry in b"share/thumbnailers/step-render.thumbnailer", b"share/mime/packages/stepkit.xml":
                self.assertIn(entry, run("dpkg-deb", "--contents", shape).stdout)
        run("tar", "-xf", tarball, "-C", self.folder)
        self.check_tree(self.folder / tarball.name.removesuffix(".tar.gz"))


if __name__ == "__main__":
    if harness.SANITIZED:
        print("skipped: a sanitized build is not for installing")
        sys.exit(harness.CTEST_SKIP)
    harness.main(programs=("dpkg-shlibdeps", "file"))
