"""The rows of a table set against one another: the empty cells where no rule shows them, and a row cut by a page."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...corpus.languages.drafting import APPLIED
from .runs import Line, Row
from .setting import ENDED, opens_division

_APART = 3.5  # ems from one row down to the next, at most


@dataclass(slots=True)
class _Column:
    left: float
    right: float
    cells: dict[int, list[Line]] = field(default_factory=dict)  # by row


def _span(cell: list[Line]) -> tuple[float, float]:
    return min(line.left for line in cell), max(line.right for line in cell)


def _under(cell: list[Line], columns: list[_Column]) -> list[_Column]:
    left, right = _span(cell)
    return [each for each in columns if each.left < right and left < each.right]


def _columns(rows: list[Row]) -> list[_Column]:
    """The columns in which cells stand under one another. None if the rows do not line up as one table."""
    columns: list[_Column] = []
    for at, row in sorted(enumerate(rows), key=lambda each: -len(each[1])):
        for cell in (each for each in row if each[0].text):
            left, right = _span(cell)
            if not (over := _under(cell, columns)):
                over = [_Column(left, right)]
                columns = sorted(columns + over, key=lambda each: each.left)
            if at in over[0].cells:
                return []
            over[0].cells[at] = cell  # one that spans columns stands in the first
            if len(over) == 1:
                over[0].left, over[0].right = min(over[0].left, left), max(over[0].right, right)
    joined = columns[:1]
    for column in columns[1:]:  # figures set to the right may stand clear of a head set to the left
        last = joined[-1]
        near = column.left - last.right < rows[0][0][0].size * 2
        if last.cells.keys().isdisjoint(column.cells) and (near or 0 in last.cells):
            last.cells, last.right = last.cells | column.cells, column.right
        else:
            joined.append(column)
    return joined if len(joined) <= max(map(len, rows)) + 1 else []


def _placed(row: Row, at: int, columns: list[_Column]) -> Row:
    cells = [column.cells.get(at) for column in columns]
    while cells and not cells[-1]:
        cells.pop()
    return [cell or [replace(row[0][0], text="")] for cell in cells] or row


def _follows(above: Row, row: Row) -> bool:
    first = row[0][0]
    drop = min(cell[-1].base for cell in above) - max(cell[0].base for cell in row)
    return 0 < drop < first.size * _APART and not (first.cell or above[0][0].cell)


def _unruled_tables(rows: list[Row]) -> Iterator[list[int]]:
    """The rows of each. A line by itself between two of them is one too, if it starts beyond the first column."""
    table: list[int] = []
    for at, row in enumerate(rows):
        goes_on = bool(table) and _follows(rows[at - 1], row)
        between = goes_on and len(rows[at - 1]) > 1 and any(len(each) > 1 for each in rows[at + 1 : at + 2])
        if not goes_on or (len(row) == 1 and not between):
            yield table
            table = []
        if len(row) > 1 and not row[0][0].cell:
            table.append(at)
        elif between:
            first = next(each for each in reversed(table) if len(rows[each]) > 1)
            table += [at] * (row[0][0].left >= rows[first][1][0].left - 2 and not opens_division(row[0][0].text))
    yield table


def with_empty_cells(rows: list[Row], above: list[Row]) -> list[Row]:
    """The rows of a page, with each cell of a table without rules in its column. The page before ended with `above`."""
    result = list(rows)
    for table in filter(None, _unruled_tables(rows)):
        columns = _columns([rows[at] for at in table])
        for place, at in enumerate(table):
            result[at] = _placed(rows[at], place, columns)
    if above and not above[-1][0][0].cell:
        edges = [_span(cell) for row in above for cell in row if cell[0].text]
        for at, row in enumerate(rows):
            spans = [_span(cell) for cell in row]
            level = all(any(min(abs(a - c), abs(b - d)) < 1 for c, d in edges) for a, b in spans)
            if (
                not level
                or row[0][0].cell
                or (at and not _follows(rows[at - 1], row))
                or opens_division(row[0][0].text)
            ):
                break
            columns = _columns([*above, row])
            if len(row) == 1 and (len(_under(row[0], columns)) != 1 or len(above) in columns[0].cells):
                break
            result[at] = max(result[at], _placed(row, len(above), columns), key=len)
    return result


def _words(row: Row) -> list[str]:
    return [" ".join(line.text for line in cell) for cell in row]


def _under_head(table: list[Row], row: Row) -> Row | None:
    """If a row is the table's head again, the lines that stand so close under it as to have joined its cells."""
    for head in table[:-1][:3]:
        cut = [(cell[: len(own)], cell[len(own) :]) for own, cell in zip(head, row, strict=False)]
        if len(head) == len(row) and _words([top for top, _ in cut]) == _words(head):
            return [rest or [replace(top[0], text="")] for top, rest in cut]
    return None


def _breaks_off(cell: list[Line], rest: list[Line], column: list[str]) -> bool:
    """Whether a cell stops in mid-sentence, and `rest` reads as what follows. `column` has the cells above."""
    last, first = cell[-1], rest[0]
    if ENDED.search(last.text[-8:]):
        return False
    word = last.text.rpartition(" ")[2]
    if " " in last.text and (word[-1:] in ",，、" or any(word in each.common_words.split() for each in APPLIED)):
        return True
    if first.text[0].islower():
        return not any(text[:1].islower() for text in (cell[0].text, *column))
    return len(cell) > 1 and not first.text[0].isupper() and last.right > _span(cell[:-1])[1] - last.size


def _carries_on(table: list[Row], row: Row) -> bool:
    """Whether the row that opens a page is the rest of the last one of the page before."""
    last = table[-1]
    ruled = bool(last[0][0].cell)
    if ruled != bool(row[0][0].cell) or len(row) > len(last) or (ruled and len(row) != len(last)):
        return False
    pairs = [(at, last[at], rest) for at, rest in enumerate(row) if rest[0].text]
    if not pairs or not all(re.search(r"[^\W\d]{2}", "".join(_words([cell]))) for _, cell, _ in pairs):
        return False  # an empty cell or a figure has no rest
    earlier = [_words(each) for each in table[:-1]]
    broken = [_breaks_off(cell, rest, [each[at] for each in earlier if at < len(each)]) for at, cell, rest in pairs]
    if row[0][0].text:
        return broken[0]
    keyed = len(table) > 2 and all(each[0][0].text for each in table[1:])  # no cell of the first column spans rows
    return any(broken) or (keyed and all(len(cell) > 1 or len(cell[0].text) > 25 for _, cell, _ in pairs))


def take_rest(table: list[Row], rows: list[Row]) -> tuple[int, int]:
    """Give the last row of a table its rest from the next page. Count the rows of a repeated head, and those taken."""

    def take(row: Row) -> None:
        for cell, rest in zip(table[-1], row, strict=False):
            cell.extend(line for line in rest if line.text)

    heads = taken = 0
    while heads < len(rows) and (under := _under_head(table, rows[heads])):
        if _carries_on(table, under):
            take(under)
            rows[heads] = [
                cell[: len(cell) - len(rest)] if rest[0].text else cell
                for cell, rest in zip(rows[heads], under, strict=True)
            ]
        heads += 1
    for row in rows[heads:] if table else ():
        first, last = row[0][0], rows[heads + taken - 1][-1][-1]
        next_line = not first.cell and 0 < last.base - first.base < first.size * 1.6  # no rule gathers a cell's lines
        more = next_line and not first.text and len(row) <= len(table[-1])
        if len(row) < 2 or not (more if taken else _carries_on(table, row)):
            break
        take(row)
        taken += 1
    return heads, taken
