"""Runs of words to lines of print. Lengths are in points, and heights grow upwards."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from ...corpus.text.patterns import lazy
from .lines import shifted

LINES_A_PAGE = 1000  # so that line 12007 is the seventh of page 12
WIDE = re.compile("[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]")
_MIXED = lazy(rf"{WIDE.pattern}[!-~]|[!-~]{WIDE.pattern}")  # typesetters put a thin space between the two
_FIRST_WORD = lazy(r"[“（《(]*(?:[\u2e80-\u9fff]|[^\s\u2e80-\u9fff]*)[，。、；：）》”]*")


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.bottom + self.top) / 2

    @classmethod
    def around(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))

    def meets(self, other: "Box", reach: float = 0) -> bool:
        across = self.left - reach <= other.right and other.left <= self.right + reach
        return across and self.bottom - reach <= other.top and other.bottom <= self.top + reach

    def holds(self, other: "Box") -> bool:
        """Whether the middle of the other is inside."""
        return self.left <= other.x <= self.right and self.bottom <= other.y <= self.top


@dataclass(slots=True)
class Run:
    text: str
    left: float
    right: float
    base: float
    size: float
    bold: bool
    spaced: bool  # a space was drawn before it
    parted: bool  # PDFium sees a space before it, drawn or not

    @property
    def box(self) -> Box:
        return Box(self.left, self.base - self.size * 0.2, self.right, self.base + self.size * 0.8)


@dataclass(slots=True)
class Line:
    """A line of print, or as much of it as is in one cell."""

    text: str
    left: float
    right: float
    base: float
    size: float
    bold: bool
    lead: float  # the width of its first word
    spaced: bool
    margin: float = 0  # how far to the right it could have run
    cell: tuple[float, int, int] | None = None  # in a ruled table: the top of its row, its column, how many there are
    opens_column: bool = False


Row = list[list[Line]]  # its cells; running text is one cell of one line


@dataclass(slots=True)
class Sheet:
    """The lines of a page, and its edges."""

    lines: list[Line]
    left: float
    right: float
    bottom: float
    top: float
    scanned: bool


def commonest_size(pieces: Iterable[Run | Line]) -> float:
    sizes: Counter[float] = Counter()
    for piece in pieces:
        sizes[round(piece.size, 1)] += len(piece.text)
    return max(sizes.most_common(1)[0][0], 0.1) if sizes else 10


def _fill_gap(line: list[Run], run: Run, reach: float) -> bool:
    """Put a run where its line left room for it: the glyphs of a fallback font are often drawn after the rest."""
    at = next((at for at, each in enumerate(line) if each.left > run.left), None)
    if at is None or abs(line[at].base - run.base) > run.size * 0.3:
        return False
    before, after = run.left - line[at - 1].right if at else 0, line[at].left - run.right
    if min(before, after) < -run.size * 0.15 or min(before, after) > reach or (not at and after > reach):
        return False
    run.spaced = before > run.size * 0.22
    line[at].spaced |= run.spaced and after > run.size * 0.22
    line.insert(at, run)
    return True


def printed_lines(runs: list[Run]) -> list[list[Run]]:
    lines: list[list[Run]] = []
    by_height: dict[int, list[list[Run]]] = defaultdict(list)
    for run in runs:
        last = lines[-1][-1] if lines else None
        size = max(run.size, last.size) if last else 0
        reach = size * (0.3 if last and abs(run.size - last.size) < 0.2 else 0.62)
        level = last is not None and abs(run.base - last.base) < reach
        if last and level and run.left >= last.left:
            lines[-1].append(run)
        elif (level and _fill_gap(lines[-1], run, run.size * 4)) or any(
            _fill_gap(line, run, run.size * 0.35) for line in by_height[round(run.base)][-4:]
        ):
            continue
        elif last and level and run.left > last.left - size:
            lines[-1].append(run)
        else:
            lines.append([run])
            by_height[round(run.base)].append(lines[-1])
    return lines


def _gutters(line: list[Run], spaces: bool) -> list[tuple[float, float]]:
    """The gaps too wide to be spaces. Where the page draws its `spaces`, a narrower gap without one will do."""
    gaps = [(a.right, b.left, 2.5 if b.spaced or not spaces else 0.9, b.size) for a, b in pairwise(line)]
    usual = median(end - start for start, end, _, _ in gaps) if len(gaps) > 3 and not spaces else 0
    return [(start, end) for start, end, ems, size in gaps if end - start > max(size * ems, min(usual * 2, size * 4))]


def _with_stretched_spaces(line: list[Run]) -> list[Run]:
    """The words of a justified line stand equally far apart. Such gaps are spaces, whether drawn or not."""
    gaps = {at: b.left - a.right for at, (a, b) in enumerate(pairwise(line), 1) if b.left - a.right > b.size * 0.15}
    if len(gaps) < 3 or sum(run.text[:1].islower() for run in line) < len(gaps) / 2:
        return line
    usual = median(gaps.values())
    equal = {at for at, gap in gaps.items() if abs(gap - usual) < line[at].size * 0.1 and gap < line[at].size * 2.5}
    if len(equal) < 3 or len(gaps.keys() - equal - {1}) > len(gaps) / 5:  # the first may follow a paragraph's number
        return line
    if usual < line[0].size * 0.45 and any(line[at].spaced for at in equal):
        return line  # not stretched: the cells of a table's head can stand as close as its words
    return [replace(run, spaced=True) if at in equal and not run.spaced else run for at, run in enumerate(line)]


def _size(runs: list[Run]) -> float:
    """In a short line, scripts may outnumber what they are set on. Words level with a larger mark are no scripts."""
    size, largest = commonest_size(runs), max(runs, key=lambda run: run.size)
    level = sum(len(run.text) for run in runs if run.size < size * 1.05 and abs(run.base - largest.base) < size * 0.1)
    return size if len(runs) > 3 or (level > 5 and len(largest.text) < 4) else max(size, largest.size)


def line_of(runs: list[Run]) -> Line:
    size = _size(runs)
    base = median([run.base for run in runs if run.size > size * 0.9] or [runs[0].base])
    pieces, bold = [], True
    for last, run in zip([None, *runs], runs, strict=False):
        if last:
            wide = WIDE.search(last.text[-1] + run.text[0])
            pieces.append(
                " " * (run.spaced or run.left - last.right > size * (0.6 if wide else 0.05 if run.parted else 0.12))
            )
        if run.size < size * 0.9 and abs(run.base - base) > size * 0.06:
            pieces.append(shifted(run.text, run.base > base))
        else:
            pieces.append(run.text)
            bold = bold and (run.bold or not any(map(str.isalnum, run.text)))
    first = runs[0]
    word = _FIRST_WORD.match(first.text)
    lead = (first.right - first.left) * (word.end() / len(first.text) if word else 1)
    bold = bold and any(run.bold for run in runs)
    return Line("".join(pieces), first.left, runs[-1].right, base, size, bold, lead, first.spaced)


def lines_of(runs: list[Run]) -> Iterator[Line]:
    """Printed lines, cut at the gaps between cells. A narrow gap counts where it lines up with a wide one nearby."""
    spaces = sum(run.spaced for run in runs) > len(runs) / 5 or any(WIDE.match(run.text) for run in runs)
    printed = [_with_stretched_spaces(line) if spaces else line for line in printed_lines(runs)]
    gutters = [_gutters(line, spaces) for line in printed]
    for index, line in enumerate(printed):
        near = [
            gutter
            for at in range(max(0, index - 2), min(len(printed), index + 3))
            if abs(printed[at][0].base - line[0].base) < line[0].size * 5
            and abs(printed[at][0].size - line[0].size) < line[0].size * 0.1
            for gutter in gutters[at][:60]
        ]
        own = set(gutters[index])
        start = 0
        for at, (a, b) in enumerate(pairwise(line), 1):
            narrow = (
                spaces
                and not b.spaced
                and b.left - a.right > b.size * (0.3 if _MIXED.match(a.text[-1] + b.text[0]) else 0.15)
            )
            if (a.right, b.left) in own or (narrow and any(x - 1 < b.left and a.right < y + 1 for x, y in near)):
                yield line_of(line[start:at])
                start = at
        yield line_of(line[start:])
