"""The steps that a numbering can take from one paragraph to the next, and how well each fits a label."""

from collections.abc import Collection, Iterable, Iterator
from enum import IntEnum
from functools import lru_cache, partial
from typing import NamedTuple
from weakref import ref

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
_UNPRINTED = {FULL: (1, 2), ITEM: (1,)}  # how many levels may open with no line of their own
REMEMBERED = 32768  # entries in each cache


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


_Step = tuple["Place", Relation, float, int]  # a move before its label is weighed


def _step(style: str, value: int, suffix: int) -> str:
    body = str(value)
    if style == LETTER:
        body = chr(ord("a") + (value - 1) % 26) * ((value + 25) // 26)
    elif style == NUMERAL:
        body = roman(value)
    if suffix:
        body += suffix_of(suffix)
    return body if style in (FULL, ITEM) else f"({body})"


class Place:
    """A number with the style of each of its levels. There is one object for each at a time: get it with `below`."""

    __slots__ = (
        "__weakref__",
        "_outer",
        "above",
        "depth",
        "full",
        "lonely",
        "path",
        "style",
        "styles",
        "suffix",
        "value",
        "values",
    )

    def __init__(self, above: "Place | None" = None, style: str = FULL, value: int = 0, suffix: int = 0) -> None:
        self.above: Place = above or self
        self.style, self.value, self.suffix = style, value, suffix
        self._outer: tuple[Place, ...] = above.levels if above else ()
        self.path: Path = (*above.path, _step(style, value, suffix)) if above else ()
        self.values: tuple[int, ...] = (*above.values, value) if above else ()
        self.styles: tuple[str, ...] = (*above.styles, style) if above else ()
        self.depth = len(self.path)
        self.full: bool = style == FULL and (above is None or above.full)  # no level of it is an item
        self.lonely: float = above.lonely + LONELY * (value == 1 and not suffix) if above else 0.0

    @property
    def levels(self) -> tuple["Place", ...]:
        """Not stored: a place that held itself would outlive its use, since ingest pauses the garbage collector."""
        return (*self._outer, self) if self.depth else ()


TOP = Place()
_IN_USE: dict[tuple[Place, str, int, int], ref[Place]] = {}  # a WeakValueDictionary would double the cost of a place


@lru_cache(maxsize=REMEMBERED)
def below(above: Place, style: str, value: int = 1, suffix: int = 0) -> Place:
    key = above, style, value, suffix
    if not (place := (known := _IN_USE.get(key)) and known()):
        place = Place(*key)
        _IN_USE[key] = ref(place, partial(_IN_USE.pop, key))
    return place


@lru_cache(maxsize=REMEMBERED)
def moves_from(place: Place, label: str, thorough: bool) -> tuple[Move, ...]:
    """Where the next block may stand if it shows `label`, or none. Only `thorough` weighs gross misreadings."""
    return tuple(_labelled(place, label, thorough) if label else _unlabelled(place))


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
        above, lettered = below(above, style, *rank(step, style == NUMERAL)), lettered or style == LETTER
    return above


def _successors(place: Place, endings: Collection[int] = (1,), mixed: bool = True) -> list[_Step]:
    """The numbers that may follow without a gap: all, or if 1 is not among `endings`, those that end in one of them.

    Unless `mixed`, no paragraph stands under an item.
    """
    firsts, levels = 1 in endings, place.levels
    bases = []
    for level in levels:
        if (firsts or level.value + 1 in endings) and (mixed or level.style != FULL or level.full):
            item = Relation.NEXT_ITEM if level is place else Relation.OUTER_ITEM
            relation = Relation.NEXT_PARAGRAPH if level.style == FULL else item
            bases.append((below(level.above, level.style, level.value + 1), relation, place.lonely - level.lonely))
    if firsts and place.depth < DEEPEST:
        if mixed or place.full:
            bases.append((below(place, FULL), Relation.FIRST_PARAGRAPH, 0.0))
        bases += [
            (below(place, style), Relation.FIRST_ITEM, 0.0)
            for style in (ITEM, LETTER, NUMERAL, BRACKET)
            if style == ITEM or style not in place.styles
        ]
    steps = []
    for to, relation, cost in bases:
        steps.append((to, relation, cost, 0))
        for unprinted in _UNPRINTED.get(to.style, ()) if firsts else ():
            to = below(to, to.style)
            steps.append((to, relation, cost, unprinted))
    return steps


def _insertions(place: Place, label: str) -> Iterator[_Step]:
    """The numbers that a label may put in after this one or one above it: 2A, or 2A.1 where 2A has no line."""
    for reading in _readings(label):
        for at, put in enumerate(reading.levels):
            for level in place.levels if put.suffix else ():
                if level.value == put.value and level.suffix < put.suffix:
                    to = below(level.above, level.style, level.value, put.suffix)
                    for inner in reading.levels[at + 1 :]:
                        to = below(to, level.style, inner.value, inner.suffix)
                    item = Relation.NEXT_ITEM if level is place else Relation.OUTER_ITEM
                    relation = Relation.NEXT_PARAGRAPH if level.style == FULL else item
                    yield to, relation, INSERTION, reading.depth - at - 1


def _unlabelled(place: Place) -> Iterator[Move]:
    lettered = place.styles[:1] == (LETTER,)
    for to, relation, cost, unprinted in _successors(place, mixed=False):
        if to.style == FULL:
            cost += 0.25 * (to.depth > 1)  # a scan drops "2" more often than "1.4"
        elif unprinted:
            cost += 2.5
        if relation == Relation.FIRST_ITEM and (to.style == ITEM) == lettered:
            cost += 1.5
        yield Move(to, relation, cost + 0.9 * unprinted, unprinted, int(to.style == ITEM))


@lru_cache(maxsize=REMEMBERED)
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
        above = below(above, level.style, *rank(level.path[-1], level.style == NUMERAL))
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
            if place.style == ITEM and place.value > 1 and reading is below(place.above, FULL):
                cost = RESTART
            yield Move(reading, Relation.NEXT_PARAGRAPH, 0.5 if inserted and ahead else cost, read=True)
            continue
        dots = reading.depth if first.style == ITEM else 0
        for level in (each for each in place.levels if each.style == first.style):
            cost = (SKIP if first.value > level.value else BACK) + min(3.0, abs(first.value - level.value) / 4)
            cost = 0.5 if inserted and 0 <= first.value - level.value < 2 else cost
            yield Move(_graft(level.above, reading), Relation.NEXT_ITEM, cost, dots=dots, read=True)
        if place.depth < DEEPEST:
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
        dots = reading.depth if first.style == ITEM else 0
        alike = [level for level in place.levels if level.style == first.style]
        for level in alike:
            if (first.value, first.suffix) > (level.value, level.suffix):
                relation = Relation.NEXT_ITEM if level is place else Relation.OUTER_ITEM
                cost = OMITTED + (first.value - level.value) / 20 + LONELY * (label == "(i)")  # seldom the letter
                yield Move(_graft(level.above, reading), relation, cost, dots=dots, read=True)
        if place.depth < DEEPEST and (first.style == ITEM or not alike):
            cost = OMITTED + bool(alike) + first.value / 20
            yield Move(_graft(place, reading), Relation.FIRST_ITEM, cost, dots=dots, read=True)


def _fitting(successors: Iterable[_Step], label: str) -> Iterator[Move]:
    for to, relation, closing, unprinted in successors:
        for printed, dots, unusual in _printings(to):
            cost = misreading(label, printed)
            if cost is not None and not (dots and dots <= unprinted):
                total = closing + cost + 0.9 * unprinted if cost else closing / 2 + 0.3 * unprinted
                yield Move(to, relation, total + unusual, unprinted, dots, not cost)


def _labelled(place: Place, label: str, thorough: bool) -> list[Move]:
    moves = list(_fitting(_successors(place, [reading.value for reading in _readings(label)]), label))
    moves += _fitting(_insertions(place, label), label)
    if not thorough or any(move.read for move in moves):
        return moves
    return [*_fitting(_successors(place), label), *_jumps(place, label)]


@lru_cache(maxsize=REMEMBERED)
def steps_to(place: Place, label: str) -> int | None:
    """How many paragraphs must come before a label, at the least; None if the label lies behind."""
    reading = _readings(label)[0]
    values, size, style = reading.values, reading.depth, reading.styles[0]
    starts = [0 if style == FULL else place.depth]
    relative = ITEM if label.isdecimal() else style  # "2" may be ".2"
    if relative != FULL and relative in place.styles:
        starts += [at for at, each in enumerate(place.styles) if each == relative]
    found = None
    for start in starts:
        held = place.values[start : start + size]
        if held < values:
            fork = 0
            while fork < len(held) and held[fork] == values[fork]:
                fork += 1
            needed = sum(values[fork:]) - size + fork - (held[fork] if fork < len(held) else 0)
            found = needed if found is None or needed < found else found
        elif held == values and any(level.suffix for level in reading.levels):
            return 0
    return found
