"""Quoted provisions as a row of blocks, and two such rows linked and cut into stretches that can be judged apart."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from rapidfuzz.distance import Indel

from ...corpus.model.numbers import Path, rank
from ...corpus.model.provision import Provision
from ..passages.linking import GUESSED, Link, Segment, align, size

Unit = tuple[str, Path]  # the kind and number of a chapter, part, section, regulation or form
Address = tuple[Unit, Path]

# A formula or table goes with the block that announces it: texts differ most in how they break these.
_BREAK = re.compile(r"\n(?![^\n]*\t|(?![^\n]*[^\W\d]{4})[^\n]{0,25}(?:\n|$)|\$[^$\n]*\$[^\n]{0,12}(?:\n|$))")
_END = re.compile(r"(?:[.:;,。：；，]\W{0,3}|[;,；，] ?\w{1,3}(?:/\w+)?)$")
_SURE = 0.8


class Slot(NamedTuple):
    """One block of one field of a provision. A provision with no words has one that is empty."""

    provision: Provision
    field: str
    segment: Segment
    first: bool  # the block that bears the provision's number
    address: Address

    @property
    def printed(self) -> bool:
        return self.first and bool(self.provision.path) and not self.provision.inferred


def ends(text: str) -> bool:
    """Whether words end as a sentence or an item does."""
    return bool(_END.search(text[-12:]))


def slots(provisions: Sequence[Provision], unit: Unit = ("", ())) -> Iterator[Slot]:
    for provision in provisions:
        paragraph = provision.kind == "paragraph"
        address = (unit, provision.path) if paragraph else ((provision.kind, provision.path), ())
        label = GUESSED if provision.inferred else provision.label
        blocks = [(name, each) for name in ("heading", "text") for each in _BREAK.split(getattr(provision, name))]
        for at, (name, block) in enumerate([each for each in blocks if each[1]] or [("text", "")]):
            segment = Segment(block, label if paragraph and not at else "", name if name == "heading" else "")
            yield Slot(provision, name, segment, not at, address)
        yield from slots(provision.children, address[0])
        for block in filter(None, _BREAK.split(provision.closing)):
            yield Slot(provision, "closing", Segment(block, f"after {label}"), False, address)


def _scale(left: Sequence[Slot], right: Sequence[Slot]) -> float | None:
    """How much longer one text runs, judged on what both hold, since either may be incomplete."""
    sizes = {each.address: size(each.segment.text) for each in right if each.first}
    shared = [each for each in left if each.first and sizes.get(each.address)]
    return median(size(each.segment.text) / sizes[each.address] for each in shared) if shared else None


def _agreed(left: Sequence[Slot], right: Sequence[Slot]) -> set[Address]:
    """The paragraphs of each list for which both texts print the very same numbers, as they do for the lists above it."""
    lists: list[dict[Address, list[Path]]] = [defaultdict(list), defaultdict(list)]
    for side, held in zip((left, right), lists, strict=True):
        for unit, path in (each.address for each in side if each.printed and each.address[1]):
            held[unit, path[:-1]].append(path)
    return {
        (unit, path)
        for (unit, above), paths in lists[0].items()
        if all(lists[0].get((unit, above[:n])) == lists[1].get((unit, above[:n])) for n in range(len(above) + 1))
        for path in paths
    }


def _landmark(slot: Slot, agreed: set[Address]) -> tuple[object, ...]:
    by_number = slot.first and (slot.provision.kind != "paragraph" or slot.address in agreed)
    return (slot.address,) if by_number else (slot.address, slot.field, slot.segment.text)


def _linked(left: Sequence[Slot], right: Sequence[Slot]) -> Iterator[Link]:
    """Aligned afresh from each provision that both texts number alike, and each block that they word alike."""
    cuts = {(0, 0), (len(left), len(right))}
    agreed = _agreed(left, right)
    for block in Indel.opcodes(
        *([_landmark(each, agreed) for each in side] for side in (left, right))
    ).as_matching_blocks():
        for a, b in zip(range(block.a, block.a + block.size), range(block.b, block.b + block.size), strict=True):
            same = left[a].segment.text and left[a].segment == right[b].segment
            bare = left[a].provision.kind in ("chapter", "part") and not (
                left[a].segment.text and right[b].segment.text
            )
            cuts |= {(a, b), (a + 1, b + 1)} if same or bare else {(a, b)}
    scale = _scale(left, right)
    for (a, b), (a_end, b_end) in pairwise(sorted(cuts)):
        ours, theirs = [each.segment for each in left[a:a_end]], [each.segment for each in right[b:b_end]]
        links = [Link((0,), (0,), 1.0)] if len(ours) == len(theirs) == 1 else align(ours, theirs, None, scale)
        for link in links:
            yield Link(tuple(a + at for at in link.left), tuple(b + at for at in link.right), link.confidence)


def _neighbours(one: Slot, other: Slot) -> bool:
    """Two printed numbers of one list, of which one follows the other."""
    (unit, path), (other_unit, other_path) = one.address, other.address
    if not (
        one.printed and other.printed and path and other_path and (unit, path[:-1]) == (other_unit, other_path[:-1])
    ):
        return False
    if one.provision.children or other.provision.children:
        return False
    return abs(rank(path[-1])[0] - rank(other_path[-1])[0]) == 1


def stretches(left: Sequence[Slot], right: Sequence[Slot]) -> list[list[Link]]:
    """The links between two texts, cut wherever both open a provision under the same number."""
    held = {each.address for each in left}, {each.address for each in right}
    found: list[list[Link]] = [[]]
    for link in _linked(left, right):
        if link.left and link.right:
            one, other = left[link.left[0]], right[link.right[0]]
            if one.first and other.first and one.address == other.address:
                found.append([])
            apart = link.confidence < _SURE and one.address not in held[1] and other.address not in held[0]
            if apart and _neighbours(one, other):  # each text has the paragraph that the other lacks
                found[-1] += [link._replace(right=()), link._replace(left=())]
                continue
        found[-1].append(link)
    return [each for each in found if each]


def sides(stretch: Sequence[Link]) -> tuple[list[int], list[int]]:
    return [at for link in stretch for at in link.left], [at for link in stretch for at in link.right]


def same_shape(lead: Sequence[Provision], other: Sequence[Provision]) -> bool:
    return len(lead) == len(other) and all(
        (a.kind, a.path, not a.heading, not a.text, not a.closing)
        == (b.kind, b.path, not b.heading, not b.text, not b.closing)
        and same_shape(a.children, b.children)
        for a, b in zip(lead, other, strict=True)
    )
