"""Numbering as sequence decoding: a beam search for the cheapest reading of a run of blocks."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from ...corpus.model.numbers import Path, parse_path
from .clues import Citations, Clue, cost_as_lost, cost_as_regulation, cost_as_text, loses_numbers, relation_costs
from .moves import FULL, ITEM, TOP, Move, Place, Relation, moves_from, moves_past_omission, place_of, steps_to
from .shape import Ending

BEAM, MARGIN, OUT_OF_REACH = 10, 8.0, 6.0
MISSING_REGULATION = 8.0  # a regulation that the headings around it call for, and that is not found
UNCALLED_REGULATION = 4.0  # one found after the last heading, where nothing calls for it
STRAY = 3.0  # in favour of a number that stands at the wrong end of its block
CITED = 0.8  # in favour of a number that the text refers to, for each level: a long one is no coincidence
_MOST_CITED = MARGIN / 2 + 1
_RECOVERABLE = 6
_CONTENDERS = 3  # readings for which a label's gross misreadings are weighed


class Choice(NamedTuple):
    """How a block was read: as more text, as a numbered paragraph, or as the title of a regulation."""

    move: Move | None = None
    regulation: bool = False


# A place in the numbering; a bit for each of its levels that opened with a title; the lost regulations found so far.
_Key = tuple[Place, int, int]
# The cost so far, the move made (None for text, True for a regulation), and the trail before it.
_Trail = tuple[float, Move | bool | None, "_Trail | None"]
_Beam = dict[_Key, _Trail]


def _leaps(place: Place, clue: Clue, expected: Sequence[Path]) -> Iterator[Move]:
    """An instruction may name numbers that do not follow on from each other."""
    for earlier, path in zip(expected, expected[1:], strict=False):
        if place.path[: len(earlier)] == earlier:
            dots = int(place.levels[len(earlier) - 1].style == ITEM)
            read = clue.label is not None and parse_path(clue.label.text) in (path, path[-1:])
            if read or not clue.label:
                yield Move(place_of(path, dots), Relation.NEXT_PARAGRAPH, 0.5 if read else 2.0, dots=dots, read=read)


def _announced(move: Move, expected: Sequence[Path]) -> float:
    """A number that the instruction names is likelier than one outside all that it names."""
    path = move.to.path
    if path in expected:
        return -2.0
    return 0.0 if move.read or any(path[: len(each)] == each for each in expected) else 1.5


def _advance(
    beam: _Beam, clue: Clue, previous: Clue | None, lossy: bool, expected: Sequence[Path], cited: Citations, skips: bool
) -> _Beam:
    """Every reading of one more block that stays within reach of the best. It `skips` after an omission mark."""
    fit, as_text = relation_costs(clue, previous), cost_as_text(clue, previous, lossy)
    label, title = clue.label.text if clue.label else "", clue.title
    grown: _Beam = {key: (trail[0] + as_text, None, trail) for key, trail in beam.items()}
    lost = 0.0 if label else cost_as_lost(clue, lossy)
    trust = 1.0 if previous and previous.end == Ending.COLON else 0.3  # in punctuation, against a clear label
    unread_trust, next_paragraph = 0.7 if label else 1.0, Relation.NEXT_PARAGRAPH
    stray = tuple(clue.stray.split("."))
    uncapitalised = 3.5 if clue.initial.islower() else 0.0
    parallel = 0.6 if previous and previous.text[:18] == clue.text[:18] else 0.0  # siblings often begin alike
    # Numbered paragraphs seldom follow a finished, unnumbered one.
    preface = 3.0 if not label and previous and previous.end == Ending.STOP and previous.text[:1] not in "(（" else 0.0
    # More than all that can count in a move's favour.
    slack = parallel + 1.1 + STRAY * any(stray) + _MOST_CITED * bool(cited) + 2.0 * bool(expected)
    best: dict[int, float] = {}
    tried: dict[int, int] = {}
    for (place, titled, found), trail in beam.items():
        so_far = trail[0] + lost + (preface if place is TOP else 0.0)
        limit = best.setdefault(found, trail[0] + as_text) + MARGIN
        tried[found] = tried.get(found, 0) + 1
        if so_far > limit:
            continue
        moves = moves_from(place, label, bool(label) and tried[found] <= _CONTENDERS and so_far + 2.5 < limit)
        if skips and label:
            moves = (*moves, *moves_past_omission(place, label))
        for move in (*moves, *_leaps(place, clue, expected)) if expected else moves:
            to, relation, cost, unprinted, _, read = move
            cost += so_far + fit[relation] * (trust if read else unread_trust)
            if cost > limit + slack:
                continue
            depth = to.depth - 1
            if to.style == FULL:
                cost += uncapitalised - (parallel if depth == place.depth - 1 else 0.0)
                if not label and relation is next_paragraph and titled >> depth - unprinted & 1:
                    cost += -1.0 if title and not unprinted else 2.0  # its siblings have titles
                elif not label and title and unprinted:
                    cost += 2.0
            if not label and to.path == stray:
                cost -= STRAY
            elif cited and to.path in cited and clue.block.line not in cited[to.path]:  # no paragraph refers to itself
                cost -= min(CITED * len(to.path), _MOST_CITED)
            if expected:
                cost += _announced(move, expected)
            if cost <= limit:
                key = to, titled & ((1 << depth - unprinted) - 1) | title << depth, found
                if key not in grown or cost < grown[key][0]:
                    grown[key] = cost, move, trail
                    if cost < best[found]:
                        best[found], limit = cost, cost + MARGIN
    return grown


def _restart(grown: _Beam, place: Place, found: int, trail: _Trail, cost: float, regulation: bool) -> None:
    key, total = (TOP, 0, found), trail[0] + place.lonely + cost
    if key not in grown or total < grown[key][0]:
        grown[key] = total, regulation or None, trail


def _outlook(clues: Sequence[Clue]) -> list[tuple[str, int, int]]:
    """After each block: the next label, the blocks before it that could bear a number, and those with a bullet."""
    ahead = [("", 0, 0)]
    for clue in reversed(clues[1:]):
        label, spare, bullets = ahead[-1]
        if clue.label or clue.reset or clue.omits or (clue.title and clue.block.heading):
            ahead.append((clue.label.text if clue.label else "", 0, 0))
        else:
            ahead.append((label, spare + (not clue.apparatus), bullets + (clue.block.bullet and not clue.apparatus)))
    return [("", 0, 0) if clue.omits else each for clue, each in zip(clues, ahead[::-1], strict=False)]


def _prune(grown: _Beam, label: str, spare: int, bullets: int) -> _Beam:
    """The most promising readings, judged also by whether they can still reach the next label.

    Those that have found different numbers of regulations do not compete.
    """
    scored = []
    for key, trail in grown.items():
        needed = steps_to(key[0], label) if label else bullets
        doubt = OUT_OF_REACH if needed is None or needed > spare else min(3.0, abs(bullets - needed))
        scored.append((trail[0] + doubt, key))
    scored.sort(key=itemgetter(0))
    if len({key[2] for key in grown}) == 1:  # as it mostly is
        return {key: grown[key] for score, key in scored[:BEAM] if score <= scored[0][0] + MARGIN}
    kept: _Beam = {}
    strata: dict[int, tuple[float, int]] = {}
    for score, key in scored:
        least, count = strata.get(key[2], (score, 0))
        if count < BEAM and score <= least + MARGIN:
            kept[key], strata[key[2]] = grown[key], (least, count + 1)
    return kept


def decode(
    clues: Sequence[Clue],
    start: Place = TOP,
    expected: Sequence[Path] = (),
    missing: int | None = 0,
    before: Clue | None = None,
    cited: Citations | None = None,
) -> list[Choice]:
    """The best reading of each block.

    `missing` regulations have lost their heading among them; None where no later heading tells how many.
    `cited` are numbers that the text refers to.
    """
    beam: _Beam = {(start, 0, 0): (0.0, None, None)}
    previous, lossy = before, loses_numbers(clues)
    skips = before is not None and before.omits
    for clue, ahead in zip(clues, _outlook(clues), strict=False):
        if clue.mark or (clue.apparatus and not clue.label):
            beam = {key: (trail[0], None, trail) for key, trail in beam.items()}
            previous, skips = previous if clue.mark else clue, skips or clue.mark
            continue
        grown = {} if clue.reset else _advance(beam, clue, previous, lossy, expected, cited or {}, skips)
        surprise = None if missing == 0 else cost_as_regulation(clue, previous)
        for (place, _, found), trail in beam.items() if clue.reset or surprise is not None else ():
            if clue.reset:
                _restart(grown, place, found, trail, 0.0, False)
            elif surprise is not None and found < (missing or _RECOVERABLE):
                _restart(grown, place, found + 1, trail, surprise + (0.0 if missing else UNCALLED_REGULATION), True)
        beam, previous, skips = _prune(grown, *ahead), clue, clue.omits or (skips and not clue.label)

    def final(key: _Key) -> float:
        place, _, found = key
        given = place.levels[: start.depth]
        left_open = 0.0 if skips else place.lonely - (given[-1].lonely if given else 0.0)
        return beam[key][0] + left_open + MISSING_REGULATION * ((missing or found) - found)

    _, step, earlier = beam[min(beam, key=final)]
    choices = []
    while earlier:
        choices.append(Choice(step) if isinstance(step, Move) else Choice(regulation=bool(step)))
        _, step, earlier = earlier
    return choices[::-1]
