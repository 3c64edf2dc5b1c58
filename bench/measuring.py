"""What a command costs, which files it touches, and the rows of the table that says so."""

import hashlib
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

Command = list[str | Path]


class Cost(NamedTuple):
    seconds: float
    processor: float
    megabytes: float  # the largest of its processes
    output: str  # of the last command


def run(*commands: Command, status: int = 0) -> Cost:
    """Whole processes, one after another."""
    start, processor, kilobytes, output = time.perf_counter(), 0.0, 0, b""
    for command in commands:
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            output = process.stdout.read() if process.stdout else b""
            _, ending, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(ending)
        if process.returncode != status:
            sys.exit(f"{' '.join(map(str, command))} ended with status {process.returncode}")
        processor, kilobytes = processor + usage.ru_utime + usage.ru_stime, max(kilobytes, usage.ru_maxrss)
    return Cost(time.perf_counter() - start, processor, kilobytes / 1024, output.decode())


def best(rounds: int, *trials: Callable[[], Cost]) -> list[Cost]:
    """The fastest run of each trial. They take turns, so that a busy spell slows all alike."""
    return [min(costs) for costs in zip(*([trial() for trial in trials] for _ in range(rounds)), strict=True)]


class Mark(NamedTuple):
    written: tuple[int, int]
    content: bytes


def marks(folder: Path) -> dict[Path, Mark]:
    files = {path: path.stat() for path in folder.rglob("*") if path.is_file()}
    return {
        path: Mark((stat.st_mtime_ns, stat.st_ino), hashlib.sha256(path.read_bytes()).digest())
        for path, stat in files.items()
    }


def touched(before: dict[Path, Mark], after: dict[Path, Mark]) -> tuple[int, int]:
    """How many files were written or removed, and how many of those hold what they held."""
    paths = [path for path in before | after if before.get(path) != after.get(path)]
    same = [path for path in paths if path in before and path in after and before[path].content == after[path].content]
    return len(paths), len(same)


class Row(NamedTuple):
    measure: str
    measured: str
    ratio: str = ""
    target: str = "none"
    met: str = ""

    def __str__(self) -> str:
        return f"| {' | '.join(self)} |"


def _verdict(met: bool) -> str:
    return "yes" if met else "**no**"


def ratio(measure: str, ours: float, base: float, most: float | None = None, unit: str = "s") -> Row:
    row = Row(measure, f"{ours:.3g} {unit} against {base:.3g} {unit}", f"{ours / base:.2f}")
    return row if most is None else row._replace(target=f"at most {most:g}", met=_verdict(ours / base <= most))


def times_as_fast(measure: str, ours: float, base: float, least: float | None = None) -> Row:
    row = Row(measure, f"{ours:.3g} s against {base:.3g} s", f"{base / ours:.2f} times as fast")
    return row if least is None else row._replace(target=f"at least {least:g}", met=_verdict(base / ours >= least))


def amount(measure: str, value: float, most: float, unit: str) -> Row:
    return Row(measure, f"{value:.0f} {unit}", "", f"at most {most:g}", _verdict(value <= most))
