"""A strand's history cut into spells, between which nothing passes but the tree."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from typing import NamedTuple

from ..model.amendment import Amendment, Step
from ..model.operations import CloseUp, Renumber
from ..model.packing import spelt_out
from ..model.symbols import is_base
from .evidence import lead
from .pending import overtakes
from .strands import Strand


class Spell(NamedTuple):
    """The annexes of one day, or of several days where they look ahead to one another or back."""

    turns: range  # their places among the strand's parts
    day: str  # the first
    digest: str  # of all that replay reads of them


def _renumbers(amendment: Amendment) -> bool:
    return any(isinstance(lead(change), Renumber | CloseUp) for step in amendment.steps for change in step.changes)


def _bonds(parts: Sequence[Amendment]) -> Iterator[tuple[int, int]]:
    """Pairs of annexes that must be replayed in one go."""
    for at, part in enumerate(parts):
        edition = is_base(part.symbol)
        joined = edition and at > 0  # it is checked against all the history before it, and that check is used later
        if joined:
            yield 0, at
        for later, other in enumerate(parts[at + 1 :], at + 1):
            foreseen = edition and "" < other.adopted <= part.in_force
            if other.in_force == part.in_force or overtakes(part, other) or foreseen or (joined and _renumbers(other)):
                yield at, later


def _read(step: Step) -> tuple[object, ...]:
    """What replay reads of a step. New text that is both in a reading and in a change is given once."""
    places = {id(each): (at, lang) for at, change in enumerate(step.changes) for lang, each in change.items()}
    readings = {
        lang: (replace(reading, operations=()), [places.get(id(each), each) for each in reading.operations])
        for lang, reading in step.readings.items()
    }
    return readings, step.files, step.changes, step.confined, step.misgivings


def _digest(strand: Strand, turns: range) -> str:
    digest = sha256()
    for part in strand.parts[turns.start : turns.stop]:
        skipped = [entry for entry in strand.superseded[part.symbol].items() if strand.holds(entry[0].chapter)]
        digest.update(spelt_out((part.order, part.titles, skipped, list(map(_read, part.steps)), part.registered)))
    return digest.hexdigest()


def spells_of(strand: Strand) -> list[Spell]:
    """Call it before the strand is replayed."""
    bound = {turn for first, last in _bonds(strand.parts) for turn in range(first + 1, last + 1)}
    starts = [turn for turn in range(len(strand.parts)) if turn not in bound]
    spans = map(range, starts, [*starts[1:], len(strand.parts)])
    return [Spell(turns, strand.parts[turns.start].in_force, _digest(strand, turns)) for turns in spans]
