"""All that a chapter's clauses say on one day before any ship is named. The command and the site both judge from this."""

from collections.abc import Iterator
from typing import NamedTuple

from ..model.citation import Citation
from ..text.dates import shift
from .clauses import Clause, Clauses, Limb
from .conditions import Condition, Unknown, any_of, dates, leaves, states_date
from .departures import departures
from .sentences import DEPARTS, EXTENDS, LIMITS, RELEASES
from .trees import Node

Reason = tuple[Node, str]


class Voice(NamedTuple):
    """One clause's share in a layer."""

    level: str  # "default", "clause" or "own"
    limbs: tuple[Limb, ...]
    lead: tuple[Reason, ...] = ()
    among: Condition | None = None  # the ships of which it speaks at all


class Layer(NamedTuple):
    """Alternatives that limit, extend or release a provision together."""

    does: str
    voices: tuple[Voice, ...]
    excepted: tuple[Node, ...] = ()
    also: bool = False


class Named(NamedTuple):
    """A provision in another wording."""

    ref: str
    given: str  # the first day of the wording of the resolution named, if that is held
    cut_off: str  # the day before which the clause's ships are built

    def day(self, asked: str) -> str:
        return self.given or shift(min(self.cut_off, asked), -1)


class Sending(NamedTuple):
    """A clause that sends ships to earlier wording."""

    node: Node
    quote: str
    ships: Condition
    placed: bool  # it names provisions, and not the whole chapter
    outside: tuple[Node, ...]  # its ships are those that these leave out
    named: tuple[Named, ...]


def _voice(clause: Clause, level: str = "clause") -> Voice:
    return Voice(level, clause.limbs, ((clause.node, clause.quote),), clause.act.among)


def _of_known_kind(limb: Limb) -> bool:
    """Ships of no known kind, such as warships, are not taken for the one asked about."""
    return not all(isinstance(leaf, Unknown) for leaf in leaves(limb.ships))


def layers_on(node: Node, clauses: Clauses) -> Iterator[Layer]:
    """Those of one provision, without the ones above it."""
    yield from (layers := list(_stated(node, clauses)))
    if clauses.marks:
        binding = [limb for each in layers if each.does != RELEASES for voice in each.voices for limb in voice.limbs]
        if limbs := tuple(departures(node, binding, clauses)):
            yield Layer(DEPARTS, (Voice("clause", limbs),))


def _stated(node: Node, clauses: Clauses) -> Iterator[Layer]:
    yield from (Layer(LIMITS, (Voice("own", tuple(limbs)),)) for limbs in clauses.own(node))
    ages, kinds, others = list[Voice](), list[Voice](), list[Layer]()
    for each in clauses.on.get(node, ()):
        if each.act.does != LIMITS or each.act.also:
            if known := tuple(filter(_of_known_kind, each.limbs)):
                does = RELEASES if each.act.does == RELEASES else EXTENDS
                others.append(Layer(does, (_voice(each)._replace(limbs=known),), each.excepted, each.act.also))
        elif not node.row.regulation and any(states_date(limb.ships) for limb in each.limbs):
            ages.append(_voice(each, "default" if not node.parent or each.act.by_default else "clause"))
        else:
            kinds.append(_voice(each))
    yield from (Layer(LIMITS, tuple(voices)) for voices in (ages, kinds) if voices)
    yield from others


def _named(clause: Clause, clauses: Clauses) -> Iterator[Named]:
    ends = dates([leaf for each in clause.limbs for leaf in leaves(each.ships)], "<")
    for place in (first for first, _ in clause.act.places if isinstance(first, Citation) and first.regulation):
        ref, number = str(place), f".{clause.act.resolution}("
        given = [
            row.since
            for row in clauses.tree.versions
            if row.ref == ref
            and row.since <= clauses.tree.day
            and any(number in each for each in (*row.by, row.body.get("source", "")))
        ]
        if given or ends:
            yield Named(ref, given[0] if given else "", max(ends, default=""))


def sendings(clauses: Clauses) -> list[Sending]:
    return [
        Sending(
            each.node,
            each.quote,
            any_of(limb.ships for limb in each.limbs),
            any(target.parent for target in clauses.named(each.act.places, each.node))
            or any(isinstance(first, Citation) for first, _ in each.act.places),
            tuple(clauses.named(each.act.outside, each.node) if each.act.places else ()),
            tuple(_named(each, clauses)),
        )
        for each in clauses.sending
    ]
