"""Usage: transcript.py [--update] FILE.t

Runs a transcript in an empty folder and compares what the commands print with what it says.

    Text that is not indented is commentary.
      $ a command, run by bash; variables and files carry over to the next one
      > more lines of that command
      its expected output, standard error included
      [2]

The last line is the exit status, left out when it is 0; a pipeline has that of its last command to fail.
Cut output short with `sed -n 1,3p`: `head` may or may not end the tool by SIGPIPE.
$DATA is tests/data. --update rewrites the file.
"""

import difflib
import os
import subprocess
import sys
import tempfile
from pathlib import Path

MARK = "\x1etranscript-status "


def run(commands: list[str]) -> list[list[str]]:
    """Return the lines that each command printed, with its status."""
    script = "set -o pipefail\n" + "".join(f"{command}\nprintf '{MARK}%d\\n' $?\n" for command in commands)
    environment = dict(os.environ, DATA=str(Path(__file__).resolve().parents[1] / "data"), LC_ALL="C")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "script").write_text(script)
        Path(folder, "work").mkdir()
        printed = subprocess.run(
            ["bash", "../script"], cwd=Path(folder, "work"), env=environment, check=False,
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        ).stdout.decode(errors="backslashreplace")
    results = []
    for _ in commands:
        output, _, rest = printed.partition(MARK)
        status, _, printed = rest.partition("\n")
        lines = output.removesuffix("\n").split("\n") if output else []
        results.append(lines + ([] if status == "0" else [f"[{status or 'not run'}]"]))
    return results


def replay(lines: list[str]) -> list[str]:
    """Return the transcript with the output that its commands give now."""
    commands: list[str] = []
    pieces: list[list[str] | None] = []
    continues = False
    for line in lines:
        if line.startswith("  $ "):
            commands.append(line[4:])
            pieces += [[line], None]
            continues = True
        elif continues and (line.startswith("  > ") or line == "  >"):
            commands[-1] += "\n" + line[4:]
            pieces.insert(-1, [line])
        else:
            continues = False
            if not line.startswith("  "):
                pieces.append([line])
    if not commands:
        sys.exit("the transcript has no command")
    results = iter(run(commands))
    return [line for piece in pieces for line in piece or ["  " + text for text in next(results)]]


def main() -> int:
    path = Path(sys.argv[-1])
    expected = path.read_text().removesuffix("\n").split("\n")
    actual = replay(expected)
    if "--update" in sys.argv:
        path.write_text("\n".join(actual) + "\n")
    for line in difflib.unified_diff(expected, actual, str(path), "actual", lineterm=""):
        print(line)
    return int(actual != expected and "--update" not in sys.argv)


if __name__ == "__main__":
    sys.exit(main())
