"""The examples of a manual page: reading them, running them, and comparing what they do with what the page shows.

    ```console
    $ a command, on as many lines as bash needs
    its standard output, whose white space is not compared
    ...
    $ echo $?
    1
    ```

A line of three dots stands for lines that are left out. Without `echo $?` the command must exit with 0.
Each command has a shell of its own, with pipefail. The files that it writes stay for the next one.
"""

import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

# A head that stopped reading could end the tool before it by SIGPIPE, or not, as the timing falls.
PRELUDE = 'set -o pipefail; head() { command head "$@" && cat >/dev/null; }\n'


@dataclass
class Example:
    command: str
    shown: list[str] = field(default_factory=list)
    status: int = 0

    def shows_output(self) -> bool:
        return any(line.strip() not in ("", "...") for line in self.shown)

    def agrees_with(self, printed: str) -> bool:
        def pattern(line: str) -> str:
            return r"(?:\S+ )+" if line.strip() == "..." else "".join(re.escape(word) + " " for word in line.split())
        return bool(re.fullmatch("".join(map(pattern, self.shown)), "".join(word + " " for word in printed.split())))

    def fault(self, folder: Path) -> str | None:
        """Run the command, and say how it departs from the page, if it does."""
        result = subprocess.run(["bash", "-c", PRELUDE + self.command], cwd=folder, stdin=subprocess.DEVNULL,
                                capture_output=True, text=True, errors="replace", check=False, timeout=300)
        if result.returncode != self.status:
            return f"exit status {result.returncode}, not {self.status}\n{result.stderr[-2000:]}"
        if not self.agrees_with(result.stdout):
            return "the page shows\n" + "\n".join(self.shown) + "\nbut the command prints\n" + result.stdout[:4000]
        return None


def is_complete(command: str) -> bool:
    if command.endswith("\\"):
        return False
    return not subprocess.run(["bash", "-n"], input=command, capture_output=True, text=True, check=False).stderr


def examples_in(block: str) -> list[Example]:
    examples: list[Example] = []
    lines = iter(block.splitlines())
    for line in lines:
        if not examples and not line.startswith("$ "):
            raise ValueError(f"a console block starts without a command: {line}")
        if line == "$ echo $?":
            examples[-1].status = int(next(lines))
        elif line.startswith("$ "):
            command = line[2:]
            while not is_complete(command):
                if (more := next(lines, None)) is None:
                    raise ValueError(f"bash cannot read this command: {line}")
                command += "\n" + more
            examples.append(Example(command))
        else:
            examples[-1].shown.append(line)
    return examples


def blocks_in(text: str) -> list[list[Example]]:
    """The examples of each console block. A prompt in another kind of block would go unchecked, and is refused."""
    blocks = []
    for indent, language, block in re.findall(r"^( *)```(\w*)\n(.*?)^\1```$", text, re.M | re.S):
        block = re.sub(f"^{indent}", "", block, flags=re.M)
        if language == "console":
            blocks.append(examples_in(block))
        elif prompt := re.search(r"^\$ .*", block, re.M):
            raise ValueError(f"this example is not in a console block: {prompt[0]}")
    return blocks
