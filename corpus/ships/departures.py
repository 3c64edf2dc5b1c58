"""Where a chapter provides otherwise than the general exceptions, by naming ships that they except."""

import re
from collections.abc import Iterator, Sequence

from ..languages.ships import SHIPS
from .clauses import Clauses, Limb
from .conditions import (
    DATES,
    AllOf,
    AnyOf,
    AnyShip,
    Condition,
    Limit,
    OfType,
    Unknown,
    all_of,
    any_of,
    at_any_age,
    leaves,
    states_date,
)
from .general import begins_whole
from .sentences import excepted_by, pattern, sentences
from .tokens import folded
from .trees import Node


def _enters(leaf: Condition, mark: Limit | OfType) -> bool:
    """`300 and upwards` and `less than 500` both name ships under 500; `less than 1,000` does so only by the way."""
    if not (isinstance(leaf, Limit) and isinstance(mark, Limit)):
        return leaf == mark
    if leaf.particular != mark.particular or leaf.particular in DATES:
        return False
    own, bound = float(leaf.value), float(mark.value)
    if own == bound:
        return leaf.comparison[0] == mark.comparison[0]
    return (own < bound) == (mark.comparison[0] == "<")


def _entering(ships: Condition, marks: Sequence[Limit | OfType]) -> Condition | None:
    """The alternatives of a condition that name excepted ships."""
    if not isinstance(ships, AllOf | AnyOf):
        return ships if any(_enters(ships, mark) for mark in marks) else None
    parts = [_entering(each, marks) for each in ships.limbs]
    if not any(parts):
        return None
    if isinstance(ships, AnyOf):
        return any_of(filter(None, parts))
    return all_of(part or whole for part, whole in zip(parts, ships.limbs, strict=True))


def _departing(limb: Limb, marks: Sequence[Limit | OfType], chapterwide: bool) -> Condition | None:
    lang = limb.node.lang
    if any(isinstance(each, Limit) for each in marks) and re.search(SHIPS[lang].any_size, folded(limb.quote)):
        return limb.ships
    if named := _entering(limb.ships, marks):
        return named
    every = any(isinstance(each, AnyShip) for each in leaves(limb.ships)) and not states_date(limb.ships)
    if chapterwide and every and not pattern(lang, "as_bound").search(limb.quote):
        return Unknown(limb.quote)  # "all ships" may or may not mean more than the instrument's
    return None


def departures(node: Node, limbs: Sequence[Limb], clauses: Clauses) -> Iterator[Limb]:
    """The excepted ships that are bound by a provision all the same. `limbs` are those that limit or extend it."""
    above, lang = node.parent.words("text") if node.parent else ("", node.lang)
    if any(excepted_by(each, lang) is not None for each in sentences(above)):
        return  # it is itself an exception
    yield from (
        each._replace(ships=ships)
        for each in clauses.hints.get(node, ())
        if (ships := _entering(each.ships, clauses.marks))
    )
    for limb in limbs:
        if ships := _departing(limb, clauses.marks, not node.parent):
            yield limb._replace(ships=at_any_age(ships), due=None)
    if not node.parent and not begins_whole(clauses.tree):  # its clause of application may say anything
        yield Limb(Unknown(""), None, node, "")
