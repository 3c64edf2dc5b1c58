"""Lines that stand side by side, gathered as the cells of a row."""

from dataclasses import replace
from itertools import groupby

from .lines import BULLET, is_numbered_text
from .page_notes import NOTE_MARK
from .runs import Line, Row
from .setting import opens_division


def _carries_on_cell(row: Row, line: Line) -> bool:
    """Whether a line is more of the last cell, and not what follows the table."""
    last = row[-1][-1]
    below = line.left > row[-2][0].right and 0 < last.base - line.base < line.size * 1.6
    if not below or line.left > last.right or (line.bold and not last.bold):
        return False
    return not opens_division(line.text) or bool(last.text[-1].islower() and line.bold == last.bold)


def _unruled(lines: list[Line]) -> list[Row]:
    rows: list[Row] = []
    for line in lines:
        row = rows[-1] if rows and not line.opens_column else None
        last = row[-1][-1] if row else line
        rise = line.base - last.base
        if row and line.left > max(each.right for each in row[-1]) - 1 and -0.8 < rise / line.size < 8:
            while len(row) == 1 and len(rows) > 1 and len(rows[-2]) == 1 and len(row[0]) < 8:
                above = rows[-2][0][-1]  # may be an earlier line of the first cell
                if above.right > line.left or above.base > line.base + max(rise, 0) + line.size * 0.3:
                    break
                if above.base < row[0][0].base or row[0][0].opens_column:
                    break
                row[0][:0] = rows.pop(-2)[0]
            row.append([line])
        elif row and len(row) > 1 and _carries_on_cell(row, line):
            row[-1].append(line)
        else:
            rows.append([[line]])
    return rows


def _ruled(lines: list[Line]) -> Row:
    """A row with a cell for every column. One that is empty, or that another spans, holds a blank line."""
    row: Row = [[] for _ in range(lines[0].cell[2] if lines[0].cell else 0)]
    for line in lines:
        row[line.cell[1] if line.cell else 0].append(line)
    return [cell or [replace(lines[0], text="")] for cell in row]


def _untabled(row: Row) -> list[Row]:
    """A number or a bullet that hangs beside its paragraph is no table."""
    while len(row) > 1 and len(row[0]) == 1:
        label, first = row[0][0], row[1][0]
        hangs = BULLET.fullmatch(label.text) or (len(row) == 2 and NOTE_MARK.fullmatch(label.text.strip("0123456789")))
        if not first.text or not (hangs or is_numbered_text([cell[0].text for cell in row])):
            break
        opening = replace(first, text=f"{label.text} {first.text}", left=label.left, lead=label.right - label.left)
        row = [[opening, *row[1][1:]], *row[2:]]
    return [row] if len(row) > 1 else [[[line]] for line in row[0]]


def rows_of(lines: list[Line]) -> list[Row]:
    rows: list[Row] = []
    for ruled, group in groupby(lines, key=lambda line: line.cell and line.cell[::2]):
        alike = list(group)
        rows += [_ruled(alike)] if ruled else _unruled(alike)
    return [each for row in rows for each in _untabled(row)]
