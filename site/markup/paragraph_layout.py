"""Word runs laid out as paragraphs and tables, whatever the format that will show them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...align.changes.words import Run, diff_words, unequal

_BREAK = re.compile(r"([\t\n])")


class Line(NamedTuple):
    """A paragraph, which has one cell, or a row. A line feed left in a run is a break that only one text has."""

    sign: str  # "+" or "-" where the whole line came or went, else "="
    cells: list[list[Run]]


Block = list[Line]  # one paragraph, or the rows of one table, all of one width


def is_table(block: Block) -> bool:
    return len(block[0].cells) > 1


def _pieces(runs: Iterable[Sequence[str]]) -> list[Run]:
    return [(sign, piece) for sign, words in runs for piece in _BREAK.split(words) if piece]


def _text(pieces: Iterable[Run], side: str) -> str:
    return "".join(piece for sign, piece in pieces if sign in ("=", side))


def one_side(runs: Iterable[Sequence[str]], side: str) -> list[Run]:
    """The old ("-") or the new ("+") text alone, in its own rows and cells, with its changed words still marked."""
    return [("=" if piece in "\t\n" else sign, piece) for sign, piece in _pieces(runs) if sign in ("=", side)]


def _stretches(pieces: list[Run]) -> Iterator[list[Run]]:
    """Cut wherever both texts are at the end of a line."""
    stretch: list[Run] = []
    unfinished: set[str] = set()
    for sign, piece in pieces:
        stretch.append((sign, piece))
        sides = {"-", "+"} if sign == "=" else {sign}
        unfinished = unfinished - sides if piece == "\n" else unfinished | sides
        if not unfinished:
            yield stretch
            stretch = []
    yield stretch


def _without_line_ends(stretch: list[Run]) -> list[Run]:
    last = {side: at for at, (sign, _) in enumerate(stretch) for side in "-+" if sign in ("=", side)}
    return [run for at, run in enumerate(stretch) if run[1] != "\n" or at not in last.values()]


def _line(pieces: list[Run]) -> Line:
    cells: list[list[Run]] = [[]]
    for sign, piece in pieces:
        if piece == "\t":
            cells.append([])
        else:
            cells[-1].append((sign, piece))
    signs = {sign for sign, _ in pieces}
    return Line(signs.pop() if len(signs) == 1 else "=", cells)


def _paired(old: list[str], new: list[str]) -> Iterator[Line]:
    """Lines of the same width cell against cell; from the first that differ in width, as gone and come."""
    count = 0
    for before, after in zip(old, new, strict=False):
        if before.count("\t") != after.count("\t"):
            break
        yield Line("=", [diff_words(*pair) for pair in zip(before.split("\t"), after.split("\t"), strict=True)])
        count += 1
    for sign, lines in (("-", old), ("+", new)):
        yield from (_line(_pieces([(sign, line)])) for line in lines[count:])


def _rematched(stretch: list[Run]) -> Iterator[Line]:
    """Where a change crosses the edge of a cell, no one grid holds both texts: match their lines afresh."""
    old, new = ([line.rstrip("\t") for line in _text(stretch, side).split("\n") if line.strip()] for side in "-+")
    done = 0
    for start, end, new_start, new_end in unequal(old, new):
        yield from _paired(new[done:new_start], new[done:new_start])
        yield from _paired(old[start:end], new[new_start:new_end])
        done = new_end
    yield from _paired(new[done:], new[done:])


def _is_ragged(stretch: list[Run]) -> bool:
    """Whether a row is in both texts, but with other edges."""
    breaks = {run for run in stretch if run[1] in "\t\n"}
    tabular = any(piece == "\t" for _, piece in breaks)
    return tabular and breaks != {("=", "\t")} and len({sign for sign, _ in stretch}) > 1


def _lines(runs: Iterable[Sequence[str]]) -> Iterator[Line]:
    stretches = [
        _without_line_ends(each) for each in _stretches(_pieces(runs)) if any(piece.strip() for _, piece in each)
    ]
    for ragged, group in groupby(stretches, key=_is_ragged):
        neighbours = list(group)
        if ragged:
            yield from _rematched([run for stretch in neighbours for run in (*stretch, ("=", "\n"))])
        else:
            yield from map(_line, neighbours)


def _squared(rows: list[Line]) -> Block:
    """Short rows are filled out, and columns at the end that hold nothing are dropped."""
    width = max(2, *(at for row in rows for at, cell in enumerate(row.cells, 1) if cell))
    return [Line(row.sign, row.cells[:width] + [[] for _ in range(width - len(row.cells))]) for row in rows]


def lay_out(runs: Iterable[Sequence[str]]) -> list[Block]:
    """The paragraphs and tables of a redline, or of a plain text given as one "=" run."""
    blocks: list[Block] = []
    for tabular, group in groupby(_lines(runs), key=lambda line: len(line.cells) > 1):
        lines = list(group)
        blocks += [_squared(lines)] if tabular else [[line] for line in lines]
    return blocks
