"""Two texts linked passage by passage, by dynamic programming over 1:1, 1:2, 2:1 and unmatched links."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from ...corpus.text.folding import has_han
from .features import Terms, features, learn, translated

BAND = 14  # how far a path may stray from the diagonal, besides the difference in length
GUESSED = "?"  # the label of a passage whose number is not printed, and so is no clue
_SHAPES = ((1, 1, 0.0), (1, 2, 2.6), (2, 1, 2.6))
_ENDINGS = str.maketrans("。；：，", ".;:,")
_LEARN_FROM = 12  # links


class Segment(NamedTuple):
    text: str
    label: str = ""  # its number, where it has one
    role: str = ""  # heading, instruction and so on; different roles seldom link
    line: int = 0
    ref: str = ""


class Link(NamedTuple):
    left: tuple[int, ...]
    right: tuple[int, ...]
    confidence: float


class _Unit(NamedTuple):
    """One segment, or two in a row, ready for comparison."""

    found: frozenset[str]
    weight: float
    length: float
    ending: str
    label: str
    role: str
    split: bool  # two segments of which the second opens a paragraph of its own


def size(text: str) -> float:
    """Length in Latin letters' worth."""
    return len(text) + (1.1 * (len(text.encode()) - len(text)) if has_han(text) else 0)


def _ending(text: str) -> str:
    last = text.rstrip('"”»*) ')[-1:].translate(_ENDINGS)
    return last if last in ".:" else ";" if last in ";," or ";" in text[-6:].translate(_ENDINGS) else ""


def _units(
    segments: Sequence[Segment], found: list[frozenset[str]], weights: dict[str, float], scale: float
) -> list[list[_Unit]]:
    def unit(at: int, count: int) -> _Unit:
        run = segments[at : at + count]
        shared = frozenset(each for sets in found[at : at + count] for each in sets if each in weights)
        length = sum(size(each.text) for each in run) * scale
        split = count > 1 and (bool(run[1].label) or run[0].role != run[1].role)
        return _Unit(
            shared,
            sum(map(weights.__getitem__, shared)),
            length,
            _ending(run[-1].text),
            run[0].label,
            run[0].role,
            split,
        )

    return [[unit(at, count) for at in range(len(segments) - count + 1)] for count in (1, 2)]


def _cost(left: _Unit, right: _Unit, weights: dict[str, float]) -> float:
    """Below zero where the evidence favours a link."""
    drift = (left.length - right.length) ** 2 / (
        4.0 * (left.length + right.length) + 0.012 * (left.length + right.length) ** 2 + 40
    )
    if drift > 16:
        return 30.0
    total = left.weight + right.weight
    shared = 2 * sum(map(weights.__getitem__, left.found & right.found)) if total else 0.0
    cost = min(drift, 9.0) + (0.3 - shared / (total + 3)) * min(9.0, 1.6 * math.sqrt(total))
    cost += (left.ending != right.ending) * 0.9 + (left.role != right.role) * 1.6 + 1.2 * (left.split + right.split)
    if left.label and right.label and GUESSED not in (left.label, right.label):
        cost += -1.8 if left.label == right.label else 0.9
    return cost - 0.5


def _unmatched(unit: _Unit) -> float:
    return 0.6 + min(3.4, unit.length / 25)


def _search(left: list[list[_Unit]], right: list[list[_Unit]], weights: dict[str, float]) -> list[Link]:
    rows, columns = len(left[0]), len(right[0])
    reach = [list(accumulate((unit.length + 20 for unit in side[0]), initial=0.0)) for side in (left, right)]
    band = BAND + abs(rows - columns)
    table: list[dict[int, tuple[float, int, int]]] = [{} for _ in range(rows + 1)]
    table[0][0] = (0.0, 0, 0)
    centre = 0
    for row, cells in enumerate(table):
        while centre < columns and reach[1][centre] / reach[1][-1] < reach[0][row] / reach[0][-1]:
            centre += 1
        column = min(cells, default=columns + 1)
        last = columns if row == rows else min(columns, max(centre + band, column))
        # Cells far worse than the best of their row are dropped, once the text still to come is allowed for.
        limit = min((cost + 0.15 * abs(at - centre) for at, (cost, _, _) in cells.items()), default=0.0) + 28 + band / 2
        while column <= last:
            cell = cells.get(column)
            if cell is not None and (cell[0] <= limit or row == rows):
                steps = [(1, 0, _unmatched(left[0][row]))] if row < rows else []
                steps += [(0, 1, _unmatched(right[0][column]))] if column < columns else []
                for down, across, prior in _SHAPES:
                    if row + down <= rows and column + across <= columns:
                        steps.append(
                            (down, across, prior + _cost(left[down - 1][row], right[across - 1][column], weights))
                        )
                for down, across, cost in steps:
                    rival = table[row + down].get(column + across)
                    if rival is None or cell[0] + cost < rival[0]:
                        table[row + down][column + across] = (cell[0] + cost, down, across)
            column += 1
    return _trace(table, rows, columns)


def _trace(table: list[dict[int, tuple[float, int, int]]], row: int, column: int) -> list[Link]:
    links = []
    while row or column:
        total, down, across = table[row][column]
        cost = total - table[row - down][column - across][0]
        confidence = 1 / (1 + math.exp(min(30.0, cost - 2.0) * 0.8)) if down and across else math.exp(-cost / 4)
        links.append(Link(tuple(range(row - down, row)), tuple(range(column - across, column)), round(confidence, 2)))
        row, column = row - down, column - across
    return links[::-1]


def _pass(left: Sequence[Segment], right: Sequence[Segment], terms: Terms, scale: float | None) -> list[Link]:
    found = [features(each.text) for each in left], [translated(features(each.text), terms) for each in right]
    counts = [Counter(each for sets in side for each in sets) for side in found]
    total = len(left) + len(right)
    weights = {
        each: math.log(1 + total / (count + counts[1][each]))
        * (1.5 if each[0] == "#" else 1)
        * min(count, counts[1][each])
        / max(count, counts[1][each])
        for each, count in counts[0].items()
        if each in counts[1]
    }
    totals = [sum(size(each.text) for each in side) + 400 for side in (left, right)]
    scale = min(1.35, max(0.74, scale or totals[0] / totals[1]))
    return _search(_units(left, found[0], weights, 1.0), _units(right, found[1], weights, scale), weights)


def linked_texts(left: Sequence[Segment], right: Sequence[Segment], links: Sequence[Link]) -> list[tuple[str, str]]:
    """The pairs that are sure enough to learn from."""
    return [(left[a[0]].text, right[b[0]].text) for a, b, sure in links if len(a) == len(b) == 1 and sure >= 0.7]


def align(
    left: Sequence[Segment], right: Sequence[Segment], terms: Terms | None = None, scale: float | None = None
) -> list[Link]:
    """Links in reading order, covering every segment once. Given no `terms`, it learns them from a first pass.

    `scale` is how much longer the left runs than the right, where their totals would mislead.
    """
    if not left or not right:
        return [Link((at,), (), 1.0) for at in range(len(left))] + [Link((), (at,), 1.0) for at in range(len(right))]
    links = _pass(left, right, terms or {}, scale)
    sure = linked_texts(left, right, links)
    if terms is None and len(sure) >= _LEARN_FROM:
        return _pass(left, right, learn(sure), scale)
    return links
