"""More evidence never harms: what several copies of one instruction quote, as the union of what each attests.

A copy that lacks a provision says nothing about it. Where copies number a stretch differently, the one that prints
more of its numbers is followed, and the other still adds the provisions that it alone holds.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz import fuzz

from ...corpus.model.numbers import are_numerals, rank
from ...corpus.model.provision import FIELDS, Provision, walk
from ...corpus.text.folding import squeeze
from ..passages.linking import Link
from .reshape import reshape
from .slots import Address, Slot, ends, same_shape, slots, stretches

View = tuple[tuple[int, ...], tuple[int, ...]]  # a link as one text sees it: its own blocks, then the other's
Place = tuple[Address, int]  # a list, and a number in it

_DEPTHS = {"chapter": 0, "part": 1, "section": 2}  # regulations and forms lie below these
_LAID_OUT = re.compile(r"[\t$=]")  # tables and formulas, whose lines break anywhere


class Quotation(NamedTuple):
    """The provisions that one copy quotes."""

    lang: str
    file: str
    provisions: Sequence[Provision]
    overruns: bool = False  # the copy lacks the next instruction, so that one's text may have run on into this


def _beside(address: Address, by: int, held: set[Place]) -> bool:
    """Whether the number just before or after an address is held."""
    above, value = _place_of(address)
    return (above, value + by) in held


def _place_of(address: Address) -> Place:
    unit, path = address
    return ((unit, path[:-1]), rank(path[-1], are_numerals(path[-1:]))[0]) if path else (address, 0)


def _is_merged(before: Slot, slot: Slot, both: Slot, theirs: set[Place]) -> bool:
    """Whether a text that has two blocks as one shows that the second had a number: it skips it, or prints it inside."""
    inside = bool(slot.provision.path) and f" {slot.provision.label} " in both.segment.text
    return ends(before.segment.text) and (inside or _beside(slot.address, 1, theirs))


def _attested(row: Sequence[Slot], other: Sequence[Slot], found: Sequence[Sequence[View]], lesser: bool) -> set[int]:
    """The provisions of one text, by identity, whose numbers are evidence.

    A printed number is, unless it follows on from nothing or belongs to a footnote. A guessed one is, where the
    other text has a hole in the same list, even if that text has run the words into the paragraph before.
    """
    theirs = {_place_of(each.address) for each in other}
    both = theirs | {_place_of(each.address) for each in row}
    lists = {above for above, _ in theirs}
    closed = {each.address for each in other if each.provision.text.endswith((".", "。")) and each.address not in lists}
    attested: set[int] = set()
    below: set[int] = set()  # children of what only this text holds
    for stretch in found:
        for at, own, matched in ((at, *view) for view in stretch for at in view[0] if row[at].first):
            slot = row[at]
            above, value = _place_of(slot.address)
            listed = _beside(slot.address, -1, both) or _beside(slot.address, 1, both)
            if slot.printed:
                # Items under words that announce none, which the better-read text lacks, are a footnote's.
                aside = not matched and slot.provision.dots and above in closed and lesser
                sound = not aside and (
                    not slot.address[1] or value == 1 or (value and (listed or above in lists)) or slot is row[0]
                )
            else:
                in_hole = id(slot.provision) in below or (listed and above in lists)
                merged = bool(matched) and at != own[0] and _is_merged(row[own[0]], slot, other[matched[0]], theirs)
                sound = (not matched or merged) and (above, value) not in theirs and in_hole
            if sound:
                attested.add(id(slot.provision))
                below.update(() if matched else map(id, slot.provision.children))
    return attested


def _evidence(row: Sequence[Slot], stretch: Sequence[View], attested: set[int]) -> tuple[int, ...]:
    """How well one side of a stretch is founded: by headings, numbers attested, numbers that are not, and whole fields."""
    own = [row[at] for places, _ in stretch for at in places]
    # A block that stops in mid-sentence, where the other copy runs on, was cut in two: its second half is no paragraph.
    halves = [
        row[pair[1]] for pair, others in stretch if len(pair) == 2 and others and _is_cut(*(row[at] for at in pair))
    ]
    headings = [row[at] for places, _ in stretch for at in places if row[at].field == "heading" and row[at].address[1]]
    numbers = [id(each.provision) in attested for each in own if each.first]
    return (
        sum(each.printed and not each.address[1] for each in own),
        sum(numbers) - sum(each.first and id(each.provision) in attested for each in halves),
        sum(numbers) - len(numbers) - len(halves),
        len({(each.address, each.field) for each in own if each.segment.text})
        - 2 * sum(_runs_on(each.provision.text) for each in headings)
        - 2 * sum(not each.first and _is_scrap(each.segment.text) for each in own),
    )


def _is_scrap(text: str) -> bool:
    """Whether a block is too slight to stand alone: a label, a conjunction or the last letters of a title."""
    return len(squeeze(text)) < 3 and (not ends(text) or not text[:1].isalnum()) and not _LAID_OUT.search(text)


def _runs_on(text: str) -> bool:
    return text[:1].isalpha() and not text[:1].isupper()


def _is_cut(first: Slot, second: Slot) -> bool:
    beside = second.field == "closing" or (second.first and first.address[1][:-1] == second.address[1][:-1])
    return first.field == "text" and beside and not ends(first.segment.text) and _runs_on(second.segment.text)


def _chosen(rows: Sequence[list[Slot]], found: list[list[Link]]) -> Iterator[Slot]:
    """The blocks of the better side of each stretch, and those of the provisions that only the other side holds."""
    views = [
        [[(link.right, link.left) if side else (link.left, link.right) for link in stretch] for stretch in found]
        for side in (0, 1)
    ]
    attested = _attested(rows[0], rows[1], views[0], False) | _attested(rows[1], rows[0], views[1], True)
    held = [{each.address for each in row} for row in rows]
    for sides in zip(*views, strict=True):
        better = int(_evidence(rows[1], sides[1], attested) > _evidence(rows[0], sides[0], attested))
        added: set[int] = set()
        for own, others in sides[better]:
            yield from (rows[better][at] for at in own)
            for slot in () if own else (rows[1 - better][at] for at in others):
                if slot.first and slot.address not in held[better] and id(slot.provision) in attested:
                    added.add(id(slot.provision))
                if id(slot.provision) in added:
                    yield slot


def _insert(siblings: list[Provision], provision: Provision) -> None:
    """At the end, unless its number belongs just before others that came first."""
    at = len(siblings)
    if provision.kind == "paragraph" and provision.path and all(each.path != provision.path for each in siblings):
        numerals = are_numerals(each.path[-1] for each in (*siblings, provision) if each.path)
        order = [rank(step, numerals) for step in provision.path]
        while at and [rank(step, numerals) for step in siblings[at - 1].path] > order:
            at -= 1
    siblings.insert(at, provision)


def _assembled(chosen: Sequence[Slot], foreign: set[int]) -> list[Provision]:
    """Blocks of either text as one tree. `foreign` are the provisions of the second."""
    top = Provision("", ())
    units: list[Provision] = []  # those still open, outermost first
    homes: dict[Address, Provision] = {}
    mixed: set[tuple[int, bool]] = set()
    for slot in chosen:
        source, (unit, path) = slot.provision, slot.address
        if slot.first:
            new = replace(source, heading="", text="", closing="", children=[])
            if source.kind == "paragraph":
                above = (homes.get((unit, path[:depth])) for depth in range(len(path) - 1, -1, -1))
                parent = next(filter(None, above), units[-1] if units else top)
            else:
                depth = _DEPTHS.get(source.kind, 3)
                while units and _DEPTHS.get(units[-1].kind, 3) >= depth and not _holds(units[-1], source):
                    units.pop()
                parent = units[-1] if units else top
                units.append(new)
            mixed.add((id(parent), id(source) in foreign))
            if (id(parent), id(source) not in foreign) in mixed:
                _insert(parent.children, new)
            else:
                parent.children.append(new)
            if path or source.kind != "paragraph":
                homes[slot.address] = new
        if home := new if slot.first or not slot.address[1] and source.kind == "paragraph" else homes.get(slot.address):
            setattr(home, slot.field, "\n".join(filter(None, (getattr(home, slot.field), slot.segment.text))))
    return top.children


def _holds(unit: Provision, provision: Provision) -> bool:
    """An appendix holds forms."""
    return unit.kind == "regulation" and provision.kind == "form"


def _united(frame: Quotation, other: Quotation) -> Quotation:
    if same_shape(frame.provisions, other.provisions):
        return frame
    rows = list(slots(frame.provisions)), list(slots(other.provisions))
    numbered = any(each.provision.path for each in rows[0])
    if numbered and {each.address for each in rows[0]}.isdisjoint(each.address for each in rows[1] if each.first):
        return frame  # they agree on no number, so the other is no witness to this text's shape
    found = stretches(*rows)
    if found and frame.overruns != other.overruns:  # what follows the last words that both have is another's text
        last = found[-1]
        while len(last) > 1 and not (last[-1].right if frame.overruns else last[-1].left):
            last.pop()
    provisions = _assembled(list(_chosen(rows, found)), {id(each) for each in walk(other.provisions)})
    return frame._replace(provisions=provisions, overruns=frame.overruns and other.overruns)


def says_more(other: str, kept: str) -> bool:
    """Whether a wording holds all of a shorter one, which has broken off or lost a block."""
    longer, shorter = squeeze(other), squeeze(kept)
    if not shorter or len(longer) <= len(shorter):
        return bool(longer) and not shorter
    if not ends(kept) and ends(other) and fuzz.ratio(shorter, longer[: len(shorter)]) > 85:
        return len(longer) > len(shorter) + 2
    if kept[0].islower() and other[0].isupper() and fuzz.ratio(shorter, longer[-len(shorter) :]) > 85:
        return len(longer) > len(shorter) + 2
    lost_block = other.count("\n") > kept.count("\n") and len(longer) > len(shorter) + 30
    return lost_block and fuzz.ratio(shorter, longer) > 0.9 * 200 * len(shorter) / (len(shorter) + len(longer))


def _words(provision: Provision) -> str:
    return "\n".join(filter(None, (getattr(provision, name) for name in FIELDS)))


def _tears(text: str) -> int:
    """Line breaks in mid-sentence or before a scrap, and an end that is none."""
    return (not ends(text)) + sum(
        _is_scrap(below) or not (ends(above) or below[:1].isupper()) for above, below in pairwise(text.split("\n"))
    )


def _is_tidier(twin: Provision, own: Provision) -> bool:
    """Whether two copies have the same words, give or take a scrap, and the second has torn them."""
    if own.kind != "paragraph" or own.text == twin.text or _LAID_OUT.search(own.text + twin.text):
        return False
    body, _, last = own.text.rpartition("\n")
    same = squeeze(twin.text) == squeeze(own.text) or (_is_scrap(last) and twin.text == body)
    return same and (own.heading, own.closing) == (twin.heading, twin.closing) and _tears(twin.text) < _tears(own.text)


def _restore_closing(own: Provision, twin: Provision) -> None:
    """Closing words that one copy has run into its last item go back below the list."""
    last = list(walk([own]))[-1]
    if twin.closing and not own.closing and last is not own and last.text.endswith(twin.closing):
        own.closing, last.text = twin.closing, last.text.removesuffix(twin.closing).rstrip()


def _fill(kept: Sequence[Provision], other: Sequence[Provision], file: str) -> None:
    """Of two copies in one language and shape, take the other's words wherever the kept one has fewer or misplaces them."""
    ours, theirs = list(walk(kept)), list(walk(other))
    for at, (own, twin) in enumerate(zip(ours, theirs, strict=True)):
        _restore_closing(own, twin)
        nearby = slice(max(0, at - 1), at + 2)
        lacking = [any(not _words(each) for each in side[nearby]) for side in (ours, theirs)]
        following = [squeeze(_words(each)) for side in (ours, theirs) for each in side[at + 1 : at + 2]]
        swallows = following and not following[0] and fuzz.partial_ratio(following[1], squeeze(_words(own))) > 90
        shifted = (own.dealt or swallows) and not twin.dealt and _words(twin)
        fuller = says_more(_words(twin), _words(own)) and not (_words(own) and (twin.dealt or lacking[1] > lacking[0]))
        rest = twin.heading.removeprefix(own.heading)
        clipped = own.text == twin.text and rest not in ("", twin.heading) and rest.isalpha() and _is_scrap(rest)
        if shifted or fuller or clipped or _is_tidier(twin, own):
            own.heading, own.text, own.closing = twin.heading, twin.text, twin.closing
            own.footnotes, own.corrected, own.inferred = twin.footnotes or own.footnotes, twin.corrected, twin.inferred
            own.file, own.line, own.dealt, own.printed_as = file, twin.line, twin.dealt, twin.printed_as


def unite(quotations: Sequence[Quotation]) -> dict[str, tuple[Provision, ...]]:
    """Each language's wording, all in one shape. The quotations come best first, which settles only what is in doubt."""
    frame = quotations[0]
    for other in quotations[1:]:
        frame = _united(frame, other)
    wordings: dict[str, tuple[Provision, ...]] = {}
    for each in quotations:
        shaped = reshape(frame.provisions, each.provisions, each.overruns and not frame.overruns)
        if each.lang in wordings:
            _fill(wordings[each.lang], shaped, each.file)
        else:
            wordings[each.lang] = shaped
    return wordings
