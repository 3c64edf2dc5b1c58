"""The steps that a numbering can take from one paragraph to the next, and how well each fits a label."""

from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from ...corpus.languages.numbering import roman
from ...corpus.model.numbers import ROMAN, Path, parse_path, rank, split_step, suffix_of
from .labels import misreading

FULL, ITEM, LETTER, NUMERAL, BRACKET = "2.1", ".1", "(a)", "(i)", "(1)"
LONELY = 2.5  # a first paragraph with no second
SKIP, BACK = 7.5, 12.0  # a label that jumps ahead, or goes back
INSERTION = 0.3  # 2A or 2bis straight after 2
OMITTED = 0.5  # a label that jumps ahead after an omission mark
RESTART = 4.0  # paragraph 2.1 after the items .1, .2 of paragraph 2
REUSED = 5.0  # a list of letters or numerals straight under another of the same
DEEPEST = 9


class Relation(IntEnum):
    FIRST_ITEM = 0
    NEXT_ITEM = 1
    OUTER_ITEM = 2
    FIRST_PARAGRAPH = 3
    NEXT_PARAGRAPH = 4


class Move(NamedTuple):
    to: "Place"
    relation: Relation
    cost: float
    unprinted: int = 0  # levels opened that have no line of their own, as 2 in 2.1
    dots: int = 0
    read: bool = False  # the label was printed just so


def _step(style: str, value: int, suffix: int) -> str:
    body = str(value)
    if style == LETTER:
        body = chr(ord("a") + (value - 1) % 26) * ((value + 25) // 26)
    elif style == NUMERAL:
        body = roman(value)
    body += suffix_of(suffix)
    return body if style in (FULL, ITEM) else f"({body})"


class Place:
    """A number with the style of each of its levels. There is one object for each, which remembers its moves."""

    __slots__ = (
        "_below",
        "_moves",
        "_steps",
        "above",
        "levels",
        "lonely",
        "path",
        "style",
        "suffix",
        "value",
        "values",
    )

    def __init__(self, above: "Place | None" = None, style: str = FULL, value: int = 0, suffix: int = 0) -> None:
        self.above: Place = above or self
        self.style, self.value, self.suffix = style, value, suffix
        self.levels: tuple[Place, ...] = (*above.levels, self) if above else ()
        self.path: Path = (*above.path, _step(style, value, suffix)) if above else ()
        self.values: tuple[int, ...] = (*above.values, value) if above else ()
        self.lonely: float = above.lonely + LONELY * (value == 1 and not suffix) if above else 0.0
        self._below: dict[tuple[str, int, int], Place] = {}
        self._moves: dict[tuple[str, bool], tuple[Move, ...]] = {}
        self._steps: dict[str, int | None] = {}

    def below(self, style: str, value: int = 1, suffix: int = 0) -> "Place":
        place = self._below.get((style, value, suffix))
        if place is None:
            place = self._below[style, value, suffix] = Place(self, style, value, suffix)
        return place

    def moves(self, label: str, thorough: bool) -> tuple[Move, ...]:
        """Where the next block may stand if it shows `label`, or none. Only `thorough` weighs gross misreadings."""
        moves = self._moves.get((label, thorough))
        if moves is None:
            moves = self._moves[label, thorough] = tuple(
                _labelled(self, label, thorough) if label else _unlabelled(self)
            )
        return moves

    def steps_to(self, label: str) -> int | None:
        """How many paragraphs must come before a label, at the least; None if the label lies behind."""
        if label not in self._steps:
            self._steps[label] = _distance(self, label)
        return self._steps[label]


TOP = Place()


def place_of(path: Path, dots: int = 0, above: Place = TOP, lettered: bool = False) -> Place:
    """The place at a known address, of which the last `dots` steps are items."""
    for index, step in enumerate(path):
        inner = split_step(step)[0]
        if not step.startswith("("):
            style = ITEM if index >= len(path) - dots else FULL
        elif inner.isdecimal():
            style = BRACKET
        else:
            style = NUMERAL if inner in ROMAN and (lettered or len(inner) > 1) else LETTER
        above, lettered = above.below(style, *rank(step, style == NUMERAL)), lettered or style == LETTER
    return above


def _successors(place: Place, endings: frozenset[int] | None = None) -> Iterator[Move]:
    """Every number that may follow without a gap; with `endings`, those whose last step has one of these values."""
    firsts = endings is None or 1 in endings
    bases = []
    for level in place.levels:
        if firsts or (endings and level.value + 1 in endings):
            item = Relation.NEXT_ITEM if level is place else Relation.OUTER_ITEM
            relation = Relation.NEXT_PARAGRAPH if level.style == FULL else item
            bases.append((level.above.below(level.style, level.value + 1), relation, place.lonely - level.lonely))
    if firsts and len(place.levels) < DEEPEST:
        used = {level.style for level in place.levels} - {ITEM}
        bases.append((place.below(FULL), Relation.FIRST_PARAGRAPH, 0.0))
        bases += [
            (place.below(style), Relation.FIRST_ITEM, 0.0)
            for style in (ITEM, LETTER, NUMERAL, BRACKET)
            if style not in used
        ]
    for to, relation, cost in bases:
        yield Move(to, relation, cost)
        for depth in range(1, {FULL: 3, ITEM: 2}.get(to.style, 1) if firsts else 0):
            to = to.below(to.style)
            yield Move(to, relation, cost, depth)


def _insertions(place: Place, label: str) -> Iterator[Move]:
    """The numbers that a label may put in after this one or one above it: 2A, or 2A.1 where 2A has no line."""
    for reading in _readings(label):
        for at, put in enumerate(reading.levels):
            for level in place.levels:
                if level.value == put.value and level.suffix < put.suffix:
                    to = level.above.below(level.style, level.value, put.suffix)
                    for below in reading.levels[at + 1 :]:
                        to = to.below(level.style, below.value, below.suffix)
                    item = Relation.NEXT_ITEM if level is place else Relation.OUTER_ITEM
                    relation = Relation.NEXT_PARAGRAPH if level.style == FULL else item
                    yield Move(to, relation, INSERTION, len(reading.levels) - at - 1)


def _unlabelled(place: Place) -> Iterator[Move]:
    lettered = bool(place.levels) and place.levels[0].style == LETTER
    for to, relation, cost, unprinted, _, _ in _successors(place):
        if to.style == FULL:
            if any(level.style != FULL for level in to.levels):
                continue
            cost += 0.25 * (len(to.levels) > 1)  # a scan drops "2" more often than "1.4"
        elif unprinted:
            cost += 2.5
        if relation == Relation.FIRST_ITEM and (to.style == ITEM) == lettered:
            cost += 1.5
        yield Move(to, relation, cost + 0.9 * unprinted, unprinted, int(to.style == ITEM))


@lru_cache(maxsize=65536)
def _printings(place: Place) -> list[tuple[str, int, float]]:
    """The ways in which a number is printed: the label, its dotted steps, and how unusual that is."""
    if place.style not in (FULL, ITEM):
        return [(place.path[-1], 0, 0.0)]
    printings: list[tuple[str, int, float]] = []
    label = ""
    for level in reversed(place.levels):
        if level.style != ITEM:
            break
        label = f".{level.path[-1]}{label}"
        printings.append((label, len(printings) + 1, 0.0))
    full = ".".join(place.path)
    return printings if "(" in full else [*printings, (full, 0, 1.0 if printings else 0.0)]


@lru_cache(maxsize=4096)
def _readings(label: str) -> list[Place]:
    """A label by itself. (i) is a letter or a numeral."""
    steps = parse_path(label)
    dots = len(steps) if label[0] == "." else 0
    return list(dict.fromkeys((place_of(steps, dots), place_of(steps, dots, lettered=True))))


def _graft(above: Place, reading: Place) -> Place:
    for level in reading.levels:
        above = above.below(level.style, *rank(level.path[-1], level.style == NUMERAL))
    return above


def _jumps(place: Place, label: str) -> Iterator[Move]:
    """Readings that trust the label although it does not follow on."""
    inserted = "-" in label  # 3.2-1 was put in after 3.2
    for reading in _readings(label):
        first = reading.levels[0]
        if first.style == FULL:
            leap = min(4.0, max(0, first.value - (place.values[:1] or (0,))[0] - 2) * 2.0)
            ahead = reading.values > place.values or (
                inserted and reading.values == place.values[: len(reading.values)]
            )
            cost = (SKIP + leap if ahead else BACK) + (place.lonely - place.levels[0].lonely if place.levels else 0) / 2
            if place.style == ITEM and place.value > 1 and reading is place.above.below(FULL):
                cost = RESTART
            yield Move(reading, Relation.NEXT_PARAGRAPH, 0.5 if inserted and ahead else cost, read=True)
            continue
        dots = len(reading.levels) if first.style == ITEM else 0
        for level in (each for each in place.levels if each.style == first.style):
            cost = (SKIP if first.value > level.value else BACK) + min(3.0, abs(first.value - level.value) / 4)
            cost = 0.5 if inserted and 0 <= first.value - level.value < 2 else cost
            yield Move(_graft(level.above, reading), Relation.NEXT_ITEM, cost, dots=dots, read=True)
        if len(place.levels) < DEEPEST:
            cost = SKIP + 0.5 + min(3.0, (sum(reading.values) - len(reading.values)) / 2)
            cost += REUSED * (first.style in (LETTER, NUMERAL) and first.style == place.style)
            yield Move(_graft(place, reading), Relation.FIRST_ITEM, cost, dots=dots, read=True)


def moves_past_omission(place: Place, label: str) -> Iterator[Move]:
    """Where a label may stand when the paragraphs before it are left out on purpose."""
    for reading in _readings(label):
        first = reading.levels[0]
        if first.style == FULL:
            if reading.values > place.values[: len(reading.values)] or any(each.suffix for each in reading.levels):
                yield Move(reading, Relation.NEXT_PARAGRAPH, OMITTED, read=True)
            continue
        dots = len(reading.levels) if first.style == ITEM else 0
        alike = [level for level in place.levels if level.style == first.style]
        for level in alike:
            if (first.value, first.suffix) > (level.value, level.suffix):
                relation = Relation.NEXT_ITEM if level is place else Relation.OUTER_ITEM
                cost = OMITTED + (first.value - level.value) / 20 + LONELY * (label == "(i)")  # seldom the letter
                yield Move(_graft(level.above, reading), relation, cost, dots=dots, read=True)
        if len(place.levels) < DEEPEST and (first.style == ITEM or not alike):
            cost = OMITTED + bool(alike) + first.value / 20
            yield Move(_graft(place, reading), Relation.FIRST_ITEM, cost, dots=dots, read=True)


def _fitting(successors: Iterator[Move], label: str) -> Iterator[Move]:
    for to, relation, closing, unprinted, _, _ in successors:
        for printed, dots, unusual in _printings(to):
            cost = misreading(label, printed)
            if cost is not None and not (dots and dots <= unprinted):
                total = closing + cost + 0.9 * unprinted if cost else closing / 2 + 0.3 * unprinted
                yield Move(to, relation, total + unusual, unprinted, dots, not cost)


def _labelled(place: Place, label: str, thorough: bool) -> list[Move]:
    moves = list(_fitting(_successors(place, frozenset(reading.value for reading in _readings(label))), label))
    moves += _fitting(_insertions(place, label), label)
    if not thorough or any(move.read for move in moves):
        return moves
    return [*_fitting(_successors(place), label), *_jumps(place, label)]


def _distance(place: Place, label: str) -> int | None:
    reading = _readings(label)[0]
    values, style = reading.values, reading.levels[0].style
    styles = (ITEM,) if label.isdecimal() else (style,) if style != FULL else ()  # "2" may be ".2"
    starts = [at for at, level in enumerate(place.levels) if level.style in styles]
    found = None
    for start in (*starts, 0 if style == FULL else len(place.levels)):
        held = place.values[start : start + len(values)]
        if held == values and any(level.suffix for level in reading.levels):
            return 0
        if held < values:
            fork = next((at for at, value in enumerate(held) if value != values[at]), len(held))
            needed = sum(values[fork:]) - len(values) + fork - (held[fork] if fork < len(held) else 0)
            found = needed if found is None or needed < found else found
    return found
