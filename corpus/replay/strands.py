"""An instrument's amendments dealt into strands: the smallest sets of chapters that can be replayed without the rest.

Most chapters are a strand of their own. Wherever an operation on one chapter may depend on another, the two share one.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, pairwise

from ..model.addresses import ANNEXES, APPENDIX, ARTICLES, REGULATIONS, RULES, named_step
from ..model.amendment import Amendment, Change, Step
from ..model.citation import Citation
from ..model.operations import CloseUp, Delete, Insert, NoChange, Renumber, Unread, content_of
from ..model.provision import Provision, walk
from ..model.symbols import is_base, parent_symbol
from .apply import citations
from .evidence import lead
from .pending import may_wait
from .placing import as_regulation

WHOLE_INSTRUMENT = "*"  # the name of the one strand of an instrument whose chapters cannot be taken apart
_NOWHERE = ""  # the strand, with no chapter, of what changes none


@dataclass(slots=True)
class Strand:
    instrument: str
    chapters: frozenset[str]
    superseded: dict[str, dict[Citation, str]]
    parts: list[Amendment] = field(default_factory=list)  # of each annex that reaches it, a copy with the steps that do
    wholes: list[tuple[Amendment, list[Step]]] = field(default_factory=list)  # what each part is a copy of

    @property
    def name(self) -> str:
        return "+".join(sorted(self.chapters))

    def holds(self, chapter: str) -> bool:
        return chapter in self.chapters or WHOLE_INSTRUMENT in self.chapters


def _superseded(ordered: Sequence[Amendment]) -> dict[str, dict[Citation, str]]:
    """For each resolution, the provisions on which another stands in its stead before it takes effect."""
    superseded: dict[str, dict[Citation, str]] = defaultdict(dict)
    for later in ordered:
        for symbol, citation in later.supersedes:
            if all(each.in_force >= later.in_force for each in ordered if each.symbol == symbol):
                superseded[symbol][citation] = later.symbol
    for each in ordered:  # a corrigendum falls with what it corrects
        superseded[each.symbol] = superseded[parent_symbol(each.symbol)]
    return superseded


def _brought(change: Change) -> list[Provision]:
    return [each for operation in change.values() for each in content_of(operation) if each.kind == "chapter"]


def _leans_on_others(division: Provision) -> bool:
    """Whether a division is an annex, whose regulations may be cited without it, or counts on from the one before."""
    first = next((each.path[0] for each in walk([division]) if each.kind == "regulation" and each.path), "")
    if not division.path or division.called == "annex" or (division.called and not named_step(division.path[0])[0]):
        return True
    return first.isdecimal() and first != "1"


def _reach(change: Change) -> set[str]:
    """The chapters that a change reads or edits. None for one that names none, and so can only warn on all."""
    operation, brought = lead(change), _brought(change)
    cited = {citation.chapter for each in change.values() for citation in citations(each)}
    cited |= {other.chapter for each in citations(operation) if (other := as_regulation(each))}
    if cited & {RULES, REGULATIONS, ANNEXES} or any(map(_leans_on_others, brought)):
        return {WHOLE_INSTRUMENT}  # these divisions take citations that name another, or none
    if "" not in cited or isinstance(operation, NoChange) or (brought and isinstance(operation, Insert)):
        return cited - {""} | {each.path[0] for each in brought} or {_NOWHERE}
    stray = cited == {""} and not isinstance(operation, CloseUp) and (not brought or isinstance(operation, Unread))
    return set() if stray else {WHOLE_INSTRUMENT}


def _edits_the_chapters(change: Change) -> bool:
    """Whether it adds, removes or moves a chapter, so that "renumbered accordingly" would speak of the others."""
    operation = lead(change)
    return bool(_brought(change)) or (isinstance(operation, Delete | Renumber) and not operation.target.parent())


def _ties(amendment: Amendment, reach: dict[int, set[str]], editions: Sequence[str]) -> Iterator[set[str]]:
    """Sets of chapters that an annex keeps together."""
    changes = [change for step in amendment.steps for change in step.changes]
    yield from (reach[id(change)] for change in changes)
    if any("" < amendment.adopted <= day < amendment.in_force for day in editions):  # it is judged as a whole
        yield {chapter for change in changes for chapter in reach[id(change)]}
    for step in (each for each in amendment.steps if len(each.changes) > 1 and not amendment.caution):
        yield {
            chapter for change in step.changes for chapter in reach[id(change)]
        }  # it waits as a whole, or not at all
        if any(isinstance(lead(each), Unread) for each in step.changes) and any(map(_edits_the_chapters, step.changes)):
            yield {WHOLE_INSTRUMENT}
    for before, change in pairwise(changes):
        if isinstance(operation := lead(change), CloseUp) and not operation.first:
            yield {WHOLE_INSTRUMENT} if _edits_the_chapters(before) else reach[id(before)] | reach[id(change)]


def _partition(ties: Iterable[set[str]]) -> dict[str, frozenset[str]]:
    """For each chapter, all that are tied to it."""
    homes = {_NOWHERE: frozenset({_NOWHERE})}
    for tie in (each - {_NOWHERE} for each in ties):
        if tie & {ARTICLES, APPENDIX}:  # an appendix has one reference in either, and identities are made of those
            tie |= {ARTICLES, APPENDIX}
        joined = frozenset(tie.union(*(homes.get(chapter, ()) for chapter in tie)))
        homes |= dict.fromkeys(joined, joined)
    return dict.fromkeys([*homes], frozenset({WHOLE_INSTRUMENT})) if WHOLE_INSTRUMENT in homes else homes


def _deal(amendment: Amendment, reach: dict[int, set[str]], homes: dict[str, Strand]) -> None:
    """Give each strand its part of an annex."""
    for step in amendment.steps:
        shares: dict[int, tuple[Strand, list[Change]]] = {}
        for change in step.changes:
            for strand in {id(homes[each]): homes[each] for each in reach[id(change)] or homes}.values():
                shares.setdefault(id(strand), (strand, []))[1].append(change)
        doubted = [homes.get(each.place.chapter, homes[_NOWHERE]) for each in step.misgivings]
        for strand in doubted or ([] if shares else [homes[_NOWHERE]]):
            shares.setdefault(id(strand), (strand, []))
        for strand, changes in shares.values():
            if not strand.wholes or strand.wholes[-1][0] is not amendment:
                titles = {chapter: title for chapter, title in amendment.titles.items() if strand.holds(chapter)}
                strand.parts.append(replace(amendment, steps=[], titles=titles, findings=[], supplied=[]))
                strand.wholes.append((amendment, []))
            misgivings = [each for each in step.misgivings if strand.holds(each.place.chapter)]
            share = Step(step.readings, step.files, changes, confined=step.confined, misgivings=misgivings)
            strand.parts[-1].steps.append(share)
            strand.wholes[-1][1].append(step)


def _count_moments(ordered: Sequence[Amendment]) -> None:
    """Each annex has a moment. One follows it for each earlier annex with steps that may have waited for its text."""
    moments = count()
    for at, amendment in enumerate(ordered):
        amendment.moment, amendment.deferred = next(moments), {}
        for earlier in (each for each in ordered[:at] if may_wait(each, amendment)):
            earlier.deferred[amendment.moment] = next(moments)


def strands_of(amendments: Iterable[Amendment]) -> Iterator[Strand]:
    """The strands of every instrument. Each annex that has a day is given its moment on the way."""
    instruments: dict[str, list[Amendment]] = defaultdict(list)
    for amendment in sorted((each for each in amendments if each.in_force), key=lambda each: each.order):
        instruments[amendment.instrument].append(amendment)
    for instrument, ordered in sorted(instruments.items()):
        _count_moments(ordered)
        reach = {id(change): _reach(change) for each in ordered for step in each.steps for change in step.changes}
        editions, superseded = [each.in_force for each in ordered if is_base(each.symbol)], _superseded(ordered)
        tied = _partition(tie for each in ordered for tie in _ties(each, reach, editions))
        strands = {chapters: Strand(instrument, chapters, superseded) for chapters in tied.values()}
        homes = {chapter: strands[chapters] for chapter, chapters in tied.items()}
        for amendment in ordered:
            _deal(amendment, reach, homes)
        yield from sorted((each for each in strands.values() if each.parts), key=lambda each: each.name)
