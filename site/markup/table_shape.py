"""What a table's own cells say of its shape: its header rows, whether its rows have names, and the width it needs."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...corpus.text.folding import HAN
from ...corpus.text.formulas import FORMULA
from .formulas import linear
from .paragraph_layout import Block

Rows = Sequence[Sequence[str]]

SHORT = 7  # characters; a cell of no more stays on one line
_MOST_HEADER_ROWS = 4
_OWN = "\ue000-\uf8ff"  # private characters, which set a link's target before its words
_LINKED = re.compile(f"[{_OWN}][^{_OWN}]*[{_OWN}]([^{_OWN}]*)[{_OWN}]")
_KINDS = {
    "": re.compile(r"(?:[-_.]{2,})?$"),
    "ordinal": re.compile(r"(?:\(\w{1,2}\)|\.\d{1,2})$"),
    "number": re.compile(r"[\W_]*\d"),
    "code": re.compile(rf"[^\W\d{HAN}]{{1,2}}\W{{0,4}}\d"),
    "label": re.compile(rf".*(?:[^\W\d_]{{3}}|[{HAN}])"),
    "mark": re.compile(""),
}
_UNBROKEN = re.compile(rf"[{HAN}]|[^\s{HAN}]+")
_WIDE = re.compile(f"[{HAN}A-Z%]")


class Shape(NamedTuple):
    header_rows: int
    named_rows: bool  # the first cell of each row says what the row is about
    least: list[float]  # for each column, the ems below which its words would break
    most: list[float]  # and those that it needs for no cell to wrap


@lru_cache(maxsize=30_000)
def as_read(cell: str) -> str:
    """A cell's characters as a reader meets them. A formula's are joined, as it cannot be broken."""
    parts = FORMULA.split(_LINKED.sub(r"\1", cell))
    return "".join(
        "".join(text for _, text in linear(part)).replace(" ", "_") if at % 2 else part for at, part in enumerate(parts)
    ).strip()


@lru_cache(maxsize=30_000)
def _kind(cell: str) -> str:
    return next(kind for kind, pattern in _KINDS.items() if pattern.match(cell))


def _share(kinds: Sequence[str], *wanted: str) -> float:
    """Of the cells that are filled."""
    return sum(each in wanted for each in kinds) / max(1, sum(map(bool, kinds)))


def _holds_values(column: Sequence[str]) -> bool:
    return 4 * sum(map(bool, column)) >= len(column) and _share(column, "label") < 0.4


def _heads(row: Sequence[str], below: Rows) -> bool:
    """Whether a row of kinds names the columns under it: they hold values, and it holds something else."""
    columns = list(zip(row, zip(*below, strict=True), strict=True))
    if row[0] == "number" and _share(columns[0][1], "label") < 0.4:  # an item of a numbered list, as in a form
        return False
    values = [(top, column) for top, column in columns[1:] if top and _holds_values(column)]
    unlike = [top for top, column in values if top == "label" or _share(column, top) < 0.4]
    named, counted = unlike.count("label"), unlike.count("ordinal") + unlike.count("number")
    if (named * len(below) >= 2 or counted >= 3) and named + counted > 2 * (len(values) - named - counted):
        return True
    cornered = not row[0] and row.count("label") >= 2 and set(row) == {"", "label"}
    return cornered and all(columns[0][1][:2])


def _is_sparse(row: Sequence[str]) -> bool:
    return 2 * sum(map(bool, row)) < len(row)


def _continues(row: Sequence[str], below: Rows) -> bool:
    """Whether a row under a header holds more of it: words, over columns of values."""
    return row[1:].count("label") >= 2 and _heads([each if each == "label" else "" for each in row], below)


def header_rows(kinds: Rows) -> int:
    """Rows that are mostly empty may stand before and within a header, and any row over one that numbers the columns."""
    count = 0
    for at, row in enumerate(kinds[: min(_MOST_HEADER_ROWS, len(kinds) - 1)]):
        below = kinds[at + 1 :]
        if _continues(row, below) if count else not _is_sparse(row) and _heads(row, below):
            count = at + 1
        elif not _is_sparse(row) and (count or below[0].count("ordinal") < 3):
            break
    return count


@lru_cache(maxsize=30_000)
def _ems(text: str) -> float:
    """A little more than the width of characters in a common face."""
    return 0.58 * len(text) + sum(0.16 if each.isascii() else 0.44 for each in _WIDE.findall(text))


def _least(cell: str) -> float:
    return _ems(cell) if len(cell) <= SHORT else max(map(_ems, _UNBROKEN.findall(cell)))


def shape_of(block: Block) -> Shape:
    """A redline is judged by its new wording."""
    rows = [
        [as_read("".join(words for sign, words in cell if "-" not in sign or row.sign == "-")) for cell in row.cells]
        for row in block
    ]
    kinds = [[_kind(cell) for cell in row] for row in rows]
    count, columns = header_rows(kinds), list(zip(*rows, strict=True))
    first = [row[0] for row in kinds]
    named = (
        count > 0 and set(first[:count]) <= {"", "label"} and (len(columns) > 2 or _share(first[count:], "label") > 0.5)
    )
    return Shape(count, named, [max(map(_least, each)) for each in columns], [max(map(_ems, each)) for each in columns])
