"""Checks of the tree against itself: gaps in numbering, text printed twice, and references to nothing."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..languages.messages import say
from ..model.addresses import APPENDIX, named_step
from ..model.amendment import Amendment
from ..model.citation import Citation
from ..model.document import Finding
from ..model.numbers import are_numerals, rank, with_value
from ..text.folding import squeeze
from ..text.references import find_references, spellings
from .session import Session
from .tree import Node, nearest

_LONG = 120  # letters; shorter sentences recur by design


class Fault(NamedTuple):
    """A finding about wording. It falls if one of its citations, which lie in other strands, leads somewhere."""

    finding: Finding
    cited: Citation | None = None
    others: tuple[Citation, ...] = ()  # what else the same words may mean


def _touched(node: Node, inside: bool = False) -> Iterator[Node]:
    """All that has changed since the last snapshot, and all below what is new."""
    inside = inside or not node.uid and node.parent is not None
    if node.pending or inside:
        yield node
        for child in node.children:
            yield from _touched(child, inside)


def _where(node: Node) -> tuple[str, int]:
    return next((origin for each in node.walk() for origin in each.origin.values()), ("", 0))


def _numbered(division: Node) -> list[Node]:
    """Its regulations, articles or rules. Appendices count apart, and editions leave them out freely."""
    return [each for each in division.regulations() if not named_step(each.step)[0]]


def _runs_on(holder: Node, first: Node) -> bool:
    """Whether a chapter takes up the numbers of its regulations where the one before it stops."""
    if holder.kind != "chapter" or not holder.parent or not first.step.isdecimal():
        return False
    before = holder.parent.children[: holder.parent.children.index(holder)][-1:]
    numbers = [rank(each.step)[0] for chapter in before for each in chapter.regulations() if each.step[:1].isdecimal()]
    return numbers[-1:] == [int(first.step) - 1]


def _skipped(siblings: list[Node], holder: Node) -> Iterator[tuple[str, Node]]:
    """Each number that is passed over without having been deleted, and the provision that follows the gap."""
    numerals = are_numerals(each.step for each in siblings)
    reached = 26 if siblings and siblings[0].step == "(aa)" else 0
    if siblings and holder.called == "annex" and holder.parent:  # regulations may count on from the annex before
        first = rank(siblings[0].step)[0]
        earlier = holder.parent.children[: holder.parent.children.index(holder)]
        ends = (rank(units[-1].step)[0] for each in earlier if each.called == "annex" and (units := _numbered(each)))
        reached = first - 1 if first - 1 in ends else 0
    if siblings and _runs_on(holder, siblings[0]):
        reached = rank(siblings[0].step)[0] - 1
    for node in siblings:
        value = rank(node.step, numerals)[0]
        for missing in range(reached + 1, min(value, reached + 30)):
            step = with_value(node.step, missing, numerals)
            if step not in holder.gone and not any(
                step in each.gone for each in holder.children if each.kind in ("part", "section")
            ):
                yield step, node
        reached = max(reached, value)


def check_numbering(session: Session) -> None:
    """A number that is passed over is neither in force nor known not to be. Its words may hide in the provision before."""
    for holder in list(_touched(session.root)):
        if (
            holder.partial
            or holder.kind not in ("chapter", "regulation", "paragraph")
            or holder.ref.startswith(APPENDIX)
            or holder.above("form")
        ):
            continue
        siblings = _numbered(holder) if holder.kind == "chapter" else holder.children
        gaps = [(step, node) for step, node in _skipped(siblings, holder) if step not in holder.skipped]
        if gaps:
            holder.skipped.update(step for step, _ in gaps)
            holder.touch()
            steps, after = ", ".join(step for step, _ in gaps), gaps[0][1]
            message = say("warning.numbering", steps=steps, ref=after.ref)
            before = siblings[siblings.index(after) - 1] if after is not siblings[0] else holder
            session.warn(before, "gap", message)
            file, line = _where(after)
            session.findings.append(Finding("numbering", message, session.amendment.symbol, holder.ref, file, line))


def _repeats(unit: Node, fresh: set[Node]) -> Iterator[tuple[Node, str]]:
    """A long block that stands twice in one provision, or in two that follow each other."""
    previous: dict[tuple[str, str], Node] = {}
    for node in unit.walk():
        own: dict[tuple[str, str], Node] = {}
        for lang, text in node.text.items():
            for key in (squeeze(block) for block in text.split("\n") if len(block) > _LONG and "\t" not in block):
                earlier = own.get((lang, key)) or previous.get((lang, key))
                if earlier and (node in fresh or earlier in fresh):
                    yield node, say("warning.repeat", ref=earlier.ref, ref2=node.ref)
                own[lang, key] = node
        previous = own or previous


def is_excused(citation: Citation, near: Node, found: bool) -> bool:
    """Whether a reference finds its provision, or leads into what is not held, as articles and appendices may not be."""
    return found or near.partial or (near.kind == "chapter" and bool(named_step(citation.regulation)[0]))


def _dangling(
    root: Node, node: Node, unit: Node, holds: Callable[[str], bool]
) -> Iterator[tuple[str, Citation | None, tuple[Citation, ...]]]:
    lang, here = next(iter(node.text)), Citation((unit.above("chapter") or unit).step, unit.step)
    annexes = [each.step for each in root.children if each.called == "annex"]
    cited = [each for _, _, each in find_references(f"{node.text[lang]}\n{node.closing.get(lang, '')}", here, annexes)]
    for citation in cited:
        own = holds(citation.chapter)
        if own and is_excused(citation, *nearest(root, citation)):
            continue
        # "Paragraph 2" may also mean an item of the same list or of a paragraph above.
        depths = range(1, len(node.path) + 1) if citation.regulation == unit.step else ()
        others = [citation._replace(path=node.path[:depth] + citation.path) for depth in depths]
        # "Paragraph 28.6" may give the number of a regulation that the same sentence cites.
        led = [each._replace(path=citation.path[1:]) for each in cited if (each.regulation,) == citation.path[:1]]
        others += spellings(citation) + [each for each in led if each.path]
        if not any(nearest(root, each)[1] for each in others if holds(each.chapter)):
            elsewhere = tuple(each for each in others if not holds(each.chapter) and each != citation)
            yield say("warning.reference", ref=citation), None if own else citation, elsewhere


def check_wording(root: Node, amendment: Amendment, holds: Callable[[str], bool]) -> Iterator[Fault]:
    """Faults in the words that an annex has just brought or changed. `holds` tells which chapters `root` is kept for."""
    chapters = {each.target.chapter for step in amendment.steps for change in step.changes for each in change.values()}
    symbol = amendment.symbol
    for chapter in (each for each in root.children if each.step in chapters and each.step != APPENDIX):
        for unit in (each for each in chapter.regulations() if each.kind != "form"):
            fresh = [node for node in unit.walk() if node.source == symbol]
            for node, message in _repeats(unit, set(fresh)) if fresh else ():
                yield Fault(Finding("repeat", message, symbol, node.ref, *_where(node)))
            for node in (each for each in fresh if each.text):
                for message, cited, others in _dangling(root, node, unit, holds):
                    yield Fault(Finding("reference", message, symbol, node.ref, *_where(node)), cited, others)
