"""What the benchmarks share: inputs, timing a whole process, the peers, and the rows of the table.

Each other module here has a function `run(bench)` that measures its topic.
"""

import gzip
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

AS1 = "caxif-as1-oc-214.stp"


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


class Bench:
    """`folder` keeps inputs and peers from one run to the next."""

    def __init__(self, shared: Path, folder: Path) -> None:
        self.shared = shared
        self.folder = folder
        self.missed = 0
        self._peer_costs: dict[Path, Cost] = {}

    def made(self, name: str, make: Callable[[Path], object]) -> Path:
        """The input of that name, which `make` writes if it is not there."""
        path = self.folder / name
        if not path.exists():
            partial = path.with_name("partial-" + name)
            make(partial)
            partial.rename(path)
        return path

    def corpus(self, name: str = AS1) -> Path:
        """A real file, unpacked."""
        packed = self.shared / "corpus" / "files" / (name + ".gz")
        return self.made(name, lambda path: path.write_bytes(gzip.decompress(packed.read_bytes())))

    def enlarged(self, megabytes: int, original: Path | None = None) -> Path:
        """A file repeated to that size; by default caxif-as1-oc-214."""
        source = original or self.corpus()

        def grow(path: Path) -> None:
            with path.open("wb") as out:
                subprocess.run([sys.executable, self.shared / "make-big-step", source, str(megabytes)],
                               stdout=out, check=True)

        return self.made(f"{megabytes}mb-{source.name}", grow)

    def measure(self, *command: object, piped: Path | None = None, status: int = 0) -> Cost:
        """The median wall time of a whole process with its output dropped, and its peak resident memory.

        `piped` is fed to it by cat. Quick commands are run more often.
        """
        # Found once, so that no run pays for the search.
        words = [shutil.which(str(command[0])) or str(command[0]), *map(str, command[1:])]
        with tempfile.NamedTemporaryFile("r") as report:
            # A child forked from Python would count Python's memory as its own.
            first = _time(["/usr/bin/time", "-q", "-f", "%M", "-o", report.name, *words], piped, status)
            megabytes = int(report.read().split()[-1]) * 1024 / 1e6
        runs = 1 if first > 3 else 3 if first > 1 else 9 if first > 0.05 else 41
        times = sorted(_time(words, piped, status) for _ in range(runs))
        return Cost(times[runs // 2], megabytes)

    def in_turns(self, *commands: Sequence[object]) -> list[Cost]:
        """As `measure`, for commands that differ by less than the host's speed drifts: they take turns."""
        first = [self.measure(*command) for command in commands]
        rounds = 5 if first[0].seconds > 1 else 15 if first[0].seconds > 0.05 else 301
        times = [[_time(list(map(str, command)), None, 0) for command in commands] for _ in range(rounds)]
        return [Cost(sorted(own)[rounds // 2], cost.megabytes) for own, cost in zip(zip(*times), first)]

    def occt(self, path: Path) -> Cost:
        """What it costs Open CASCADE to read the file (STEPControl_Reader::ReadFile)."""
        if path not in self._peer_costs:
            self._peer_costs[path] = self.measure(self.folder / "occt-read", path)
            self.row(f"Open CASCADE, {path.name}", self._peer_costs[path])
        return self._peer_costs[path]

    def row(self, label: str, cost: Cost, peer: Cost | None = None, times_as_fast: float | None = None,
            megabytes: float | None = None) -> None:
        """Print a row. `times_as_fast` (than `peer`) and `megabytes` are the targets, if there are any."""
        ratio = peer.seconds / cost.seconds if peer else None
        targets = [f"{times_as_fast:.3g}x" if times_as_fast else "", f"{megabytes:g} MB" if megabytes else ""]
        missed = bool(ratio and times_as_fast and ratio < times_as_fast
                      or megabytes and cost.megabytes > megabytes)
        self.missed += missed
        print_row([label, f"{cost.seconds:.4f}", f"{ratio:.3g}x" if ratio else "", f"{cost.megabytes:.0f}",
                   ", ".join(filter(None, targets)) + ("  MISSED" if missed else "")])


def print_row(cells: Sequence[str]) -> None:
    print(f"{cells[0]:<62} {cells[1]:>8} {cells[2]:>9} {cells[3]:>7}  {cells[4]}".rstrip(), flush=True)


def _time(words: list[str], piped: Path | None, status: int) -> float:
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        feeder = subprocess.Popen(["cat", piped], stdout=subprocess.PIPE) if piped else None
        result = subprocess.run(words, stdin=feeder.stdout if feeder else subprocess.DEVNULL, check=False,
                                stdout=subprocess.DEVNULL, stderr=errors)
        seconds = time.perf_counter() - start
        if feeder and feeder.stdout:
            feeder.stdout.close()
            feeder.wait()
        if result.returncode != status:
            errors.seek(0)
            sys.exit(f"{' '.join(words)}: exit status {result.returncode}\n{errors.read(2000).decode(errors='replace')}")
    return seconds
