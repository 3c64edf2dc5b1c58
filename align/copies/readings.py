"""The instructions of an annex's versions, gathered so that the readings of one instruction stand together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

from ...corpus.model.document import Annex, Document, Instruction
from ...corpus.model.operations import Unread, Verbal, content_of
from ...corpus.model.provision import Provision, walk
from ..passages.linking import Link, Segment, align
from ..passages.segments import instruction_segments

_DOUBTFUL = 0.5  # the confidence below which instructions with different targets are different instructions
_LIKER = 20  # by how many points in a hundred a text must be more like another instruction's than its own


class Reading(NamedTuple):
    document: Document
    instruction: Instruction
    names: frozenset[tuple[object, ...]]  # every regulation that its copy amends
    frayed: bool = False  # its copy lacks the next instruction, so this one may be cut short or run on
    overruns: bool = False  # and that instruction quotes new text, which may have been taken for this one's
    extract: bool = False  # it does not claim to have all that the others have


def understood(instruction: Instruction) -> bool:
    return bool(instruction.operations) and not any(isinstance(each, Unread) for each in instruction.operations)


def signature(instruction: Instruction) -> tuple[object, ...]:
    """What an instruction does, in terms that do not depend on its language."""
    return tuple(
        (type(each), each.target[:3], getattr(each, "to", None), tuple(quoted.path for quoted in content_of(each)[:1]))
        for each in instruction.operations
        if not isinstance(each, Verbal) or each is instruction.operations[0]
    )


def _segment(instruction: Instruction) -> Segment:
    first = instruction.operations[0] if instruction.operations else None
    text = " ".join(each.text for each in instruction_segments(instruction))
    return Segment(text[:1500], str(first.target._replace(path=())) if first else "", type(first).__name__)


def _targets(instruction: Instruction) -> set[tuple[object, ...]]:
    return {each.target[:3] for each in instruction.operations}


def _unrelated(one: Instruction, other: Instruction, confidence: float) -> bool:
    """Whether two instructions met only because each stands where the other's copy has a hole."""
    if not (understood(one) and understood(other)) or _targets(one) & _targets(other):
        return False
    a, b = one.operations[0], other.operations[0]
    if (
        type(a) is type(b)
        and sum(x != y for x, y in zip(a.target[:3], b.target[:3], strict=True)) == 1
        and (a.target.path == b.target.path or not (a.target.path and b.target.path))
    ):  # one copy lost or misread a heading
        return False
    paths = [{each.target.path for each in side.operations} for side in (one, other)]
    numbered_apart = one.number.isdecimal() and other.number.isdecimal() and one.number != other.number
    return confidence < _DOUBTFUL or (numbered_apart and not paths[0] & paths[1])


def _links(ours: Sequence[Instruction], theirs: Sequence[Instruction]) -> Iterator[Link]:
    """Instructions that plainly do the same are paired first, so that a hole in one copy cannot shift the rest."""
    keys = [[signature(each) for each in side] for side in (ours, theirs)]
    # Of several that do the same to one provision, only the wording can tell which a shorter copy holds.
    marks = [
        [key if keys[0].count(key) == keys[1].count(key) else (number, at) for at, key in enumerate(side)]
        for number, side in enumerate(keys)
    ]
    a = b = 0
    for block in Indel.opcodes(*marks).as_matching_blocks():
        left, right = ours[a : block.a], theirs[b : block.b]
        for link in align([_segment(each) for each in left], [_segment(each) for each in right], {}, 1.0):
            moved = Link(tuple(a + at for at in link.left), tuple(b + at for at in link.right), link.confidence)
            pairs = [(left[one], right[other]) for one in link.left for other in link.right]
            if pairs and all(_unrelated(*pair, link.confidence) for pair in pairs):
                yield from (Link((at,), (), 1.0) for at in moved.left)
                yield from (Link((), (at,), 1.0) for at in moved.right)
            else:
                yield moved
        yield from (Link((block.a + at,), (block.b + at,), 1.0) for at in range(block.size))
        a, b = block.a + block.size, block.b + block.size


def _shared_out(reading: Reading, groups: list[list[Reading]]) -> list[list[Reading]]:
    """A reading that runs two instructions together gives each the operations that are its own."""
    first, second = (_targets(group[0].instruction) for group in groups)
    operations = reading.instruction.operations
    later = tuple(each for each in operations if each.target[:3] in second - first)
    earlier = tuple(each for each in operations if each not in later)
    if first == second and len(operations) > (count := len(groups[0][0].instruction.operations)):
        earlier, later = operations[:count], operations[count:]
    return [
        group + [reading._replace(instruction=replace(reading.instruction, operations=own))] * bool(own)
        for group, own in zip(groups, (earlier, later), strict=True)
    ]


def _joined(groups: list[list[Reading]], readings: list[Reading]) -> list[list[Reading]]:
    """One link's readings added to its groups."""
    if len(groups) == 2:
        return _shared_out(readings[0], groups)
    if not groups or len(readings) < 2:
        return [[*(groups[0] if groups else ()), *readings]]
    held, (first, second) = groups[0][0].instruction, (each.instruction for each in readings)
    related = [bool(_targets(each) & _targets(held)) for each in (first, second)]
    twice = signature(held) in (signature(first), signature(second)) and len(held.operations) == 1
    if understood(first) and understood(second) and (twice or related[0] != related[1]):
        at = int(signature(second) == signature(held) != signature(first) or not related[0])
        return [[*(groups[0] if at == place else ()), each] for place, each in enumerate(readings)]
    both = replace(first, text=f"{first.text} {second.text}", operations=first.operations + second.operations)
    return [[*groups[0], readings[0]._replace(instruction=both)]]


def _is_misplaced(reading: Reading, versions: Sequence[tuple[Document, Annex]]) -> bool:
    """Whether another version has this instruction in an annex whose heading this copy lacks."""
    own = {annex.number or "1" for annex in reading.document.annexes if annex.instructions}
    return any(
        signature(each) == signature(reading.instruction)
        for document, _ in versions
        for annex in document.annexes
        if (annex.number or "1") not in own
        for each in annex.instructions
    )


def _marked(group: list[Reading], following: list[Reading]) -> list[Reading]:
    going_on = {id(each.document) for each in following}
    quotes = any(
        content_of(each) or getattr(each, "new", "") not in reading.instruction.text
        for reading in following
        for each in reading.instruction.operations
    )
    real = any(understood(each.instruction) for each in following)
    return [
        each._replace(frayed=True, overruns=quotes) if real and id(each.document) not in going_on else each
        for each in group
    ]


def _quoted(reading: Reading) -> list[Provision]:
    return [provision for each in reading.instruction.operations for provision in walk(content_of(each))]


def _likeness(one: Sequence[Provision], other: Sequence[Provision]) -> float:
    return fuzz.ratio(*(" ".join(each.heading + each.text for each in side)[:1500] for side in (one, other)))


def _runs(text: Sequence[Provision], part: Sequence[Provision]) -> list[Sequence[Provision]]:
    """The stretches of a text that bear the same numbers in the margin as a part does."""
    numbers, wanted = ([(each.path[-1:], bool(each.dots)) for each in side] for side in (text, part))
    return [text[at : at + len(part)] for at in range(len(text)) if numbers[at : at + len(part)] == wanted]


def _is_displaced(reading: Reading, group: list[Reading], later: Sequence[list[Reading]]) -> bool:
    """Whether a copy has lost an instruction's new text, and shows in its place part of a later one's."""
    whole = next((_quoted(each) for each in group if not each.frayed and understood(each.instruction)), None)
    if not (reading.overruns and whole and (own := _quoted(reading))):
        return False
    lacking = takewhile(lambda others: all(each.document is not reading.document for each in others), later)
    theirs = [run for others in lacking for each in others for run in _runs(_quoted(each), own)]
    ours = _runs(whole, own)
    if not theirs or not ours:
        return bool(theirs) and any(each.path for each in own)
    return max(_likeness(own, run) for run in theirs) > max(_likeness(own, run) for run in ours) + _LIKER


def gather(versions: Sequence[tuple[Document, Annex]]) -> list[list[Reading]]:
    """A group for each instruction that any version has, in the order of the annex."""
    groups: list[list[Reading]] = []
    for document, annex in versions:
        names = frozenset(each.target[:2] for entry in annex.instructions for each in entry.operations)
        readings = [Reading(document, each, names) for each in annex.instructions]
        readings = [each for each in readings if not _is_misplaced(each, versions)]
        if not groups:
            groups = [[each] for each in readings]
            continue
        known = [next((r for r in group if understood(r.instruction)), group[0]).instruction for group in groups]
        groups = [
            group
            for left, right, _ in _links(known, [each.instruction for each in readings])
            for group in _joined([groups[at] for at in left], [readings[at] for at in right])
        ]
    groups = [_marked(group, groups[at + 1] if at + 1 < len(groups) else []) for at, group in enumerate(groups)]
    return [
        [each for each in group if not (each.overruns and _is_displaced(each, group, groups[at + 1 :]))]
        for at, group in enumerate(groups)
    ]
