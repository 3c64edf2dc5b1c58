"""Ruled tables: the grid that a page's rules draw, and the words in each of its cells."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from .runs import Box, Line, Run, line_of, printed_lines

_SNAP = 3.5  # rules this close are one, as the two strokes of a double border are
_FIGURES = re.compile(r"[-–+\d., %]*\d[-–+\d., %]*")


@dataclass(slots=True)
class Grid:
    box: Box
    xs: list[float]
    ys: list[float]  # from the foot up
    rules: list[Box]

    def _ruled(self, x: float, y: float, level: bool) -> bool:
        spot = Box(x, y, x, y)
        return any((rule.width > rule.height) == level and rule.meets(spot, _SNAP * 1.5) for rule in self.rules)

    def place(self, box: Box) -> tuple[int, int]:
        return bisect(self.ys, box.y, 1, len(self.ys) - 1) - 1, bisect(self.xs, box.x, 1, len(self.xs) - 1) - 1

    def cell(self, row: int, column: int) -> tuple[int, int]:
        """The top left place of the cell that covers a place."""
        xs, ys = self.xs, self.ys
        while column and not self._ruled(xs[column], (ys[row] + ys[row + 1]) / 2, False):
            column -= 1
        while row + 2 < len(ys) and not self._ruled((xs[column] + xs[column + 1]) / 2, ys[row + 1], True):
            row += 1
        return row, column


def _joined(strokes: list[Box]) -> list[Box]:
    """Level strokes that continue one another, as whole rules."""
    rules: dict[int, list[Box]] = defaultdict(list)  # by height, from left to right
    for stroke in sorted(strokes):
        y = round(stroke.y)
        near = (rules[y + step] for step in (0, -1, 1, -2, 2, -3, 3))
        if level := next((each for each in near if each and stroke.left <= each[-1].right + _SNAP), None):
            level[-1] = level[-1]._replace(right=max(level[-1].right, stroke.right))
        else:
            rules[y].append(Box(stroke.left, stroke.y, stroke.right, stroke.y))
    return [rule for level in rules.values() for rule in level]


def _turned(box: Box) -> Box:
    return Box(box.bottom, box.left, box.top, box.right)


def find_grids(strokes: Sequence[Box]) -> list[Grid]:
    """Each set of rules that meet and part at least two columns. A side may be open."""
    level = [each for each in _joined([each for each in strokes if each.width > each.height]) if each.width > 6]
    turned = _joined([_turned(each) for each in strokes if each.width <= each.height])
    upright = [_turned(each) for each in turned if each.width > 6]
    if len(level) * len(upright) > 250_000:  # hatching, not a table
        return []
    sets: list[set[Box]] = []
    for post in upright:
        met = {post} | {rule for rule in level if rule.meets(post, _SNAP * 1.5)}
        sets = [each for each in sets if not each & met] + [met.union(*(each for each in sets if each & met))]
    grids = []
    for rules in sets:
        box = Box.around(rules)
        xs = _edges((rule.x for rule in rules if not rule.width), box.left, box.right)
        ys = _edges((rule.y for rule in rules if rule.width), box.bottom, box.top)
        if len(xs) > 2 and len(ys) > 1 and sum(bool(rule.width) for rule in rules) > 1:
            grids.append(Grid(box, xs, ys, list(rules)))
    return sorted(grids, key=lambda grid: -grid.box.top)


def _edges(ruled: Iterable[float], low: float, high: float) -> list[float]:
    places = sorted(set(ruled)) or [low]
    edges = places[:1] + [place for last, place in pairwise(places) if place - last > _SNAP * 1.5]
    return [low] * (edges[0] - low > _SNAP * 2) + edges + [high] * (high - edges[-1] > _SNAP * 2)


def _is_several_rows(cells: list[list[Line]]) -> bool:
    """Whether no rule parts the rows of a table's body: a cell holds a column of figures, level with another's lines."""
    heights = [{round(line.base) for line in cell} for cell in cells]
    return any(
        len(cell) > 2
        and all(_FIGURES.fullmatch(line.text) for line in cell)
        and sum(own <= each for each in heights) > 1
        for cell, own in zip(cells, heights, strict=True)
    )


def _table(grid: Grid, runs: list[Run]) -> list[Line]:
    """Its lines, row by row. There are none where the rules only frame the columns of a page."""
    places = {place: grid.cell(*place) for place in {grid.place(run.box) for run in runs}}
    held: dict[tuple[int, int], list[Run]] = defaultdict(list)
    for run in runs:
        held[places[grid.place(run.box)]].append(run)
    cells = {place: [line_of(line) for line in printed_lines(inside)] for place, inside in held.items()}
    framed = len(grid.xs) < 5 and any(
        len(cell) > 20 and sum(len(line.text) for line in cell) > 700 for cell in cells.values()
    )
    if len(cells) < 2 or (framed and len(cells) < 7):
        return []
    lines: list[Line] = []
    for row, group in groupby(sorted(cells, key=lambda place: (-place[0], place[1])), key=lambda place: place[0]):
        own = {column: cells[row, column] for _, column in group}
        several = _is_several_rows(list(own.values()))
        for column, cell in own.items():
            for line in cell:
                line.cell = round(line.base) if several else grid.ys[row + 1], column, len(grid.xs) - 1
        lines += sorted((line for cell in own.values() for line in cell), key=lambda line: -round(line.base) * several)
    return lines


def take_tables(runs: list[Run], grids: Sequence[Grid]) -> list[tuple[list[Run], list[Line]]]:
    """A page as stretches of running text, each with the lines of the table that follows it."""
    stretches: list[tuple[list[Run], list[Line]]] = [(runs, [])]
    for grid in grids:
        for at, (text, after) in enumerate(stretches):
            inside = [grid.box.holds(run.box) for run in text]
            if any(inside) and (table := _table(grid, [run for run, held in zip(text, inside, strict=True) if held])):
                first = inside.index(True)
                parts: tuple[list[Run], list[Run]] = [], []
                for index, run in enumerate(text):
                    if not inside[index]:
                        in_line = grid.box.left < run.right and run.left < grid.box.right
                        parts[index > first and not (in_line and first == 0 and run.base > grid.box.top)].append(run)
                stretches[at : at + 1] = [(parts[0], table), (parts[1], after)]
                break
    return stretches
