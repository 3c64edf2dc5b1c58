"""Tidying the tree after an annex: provisions that share a number, and paragraphs left empty."""

import re
from collections import Counter
from collections.abc import Iterator

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from ..languages.messages import say
from ..model.amendment import Step
from ..text.folding import HAN, squeeze
from .failures import warn_of_displaced
from .session import Session
from .tree import UNITS, Node

_WORD = re.compile(rf"[{HAN}]|[^\W{HAN}]+")


def _same_but_for_scanning(one: str, other: str) -> bool:
    """Whether two wordings differ by stray letters at most: not in a figure, nor by a word."""
    if re.findall(r"\d+", one) != re.findall(r"\d+", other):
        return False
    left, right = _WORD.findall(one), _WORD.findall(other)
    return all(
        fuzz.ratio(
            squeeze("".join(left[edit.src_start : edit.src_end])),
            squeeze("".join(right[edit.dest_start : edit.dest_end])),
        )
        >= 70
        for edit in Levenshtein.opcodes(left, right)
    )


def _repeats(node: Node, rival: Node) -> bool:
    """Whether a provision that has just been supplied was there already. A whole part may be reprinted with revisions."""
    shared = set(node.languages) & set(rival.languages) if not node.uid else set()
    pairs = [(node.whole_text(lang), rival.whole_text(lang)) for lang in shared]
    close = [(one, other) for one, other in pairs if fuzz.ratio(squeeze(one), squeeze(other)) >= 90]
    return any(node.kind not in ("paragraph", *UNITS) or _same_but_for_scanning(*pair) for pair in close)


def _alike(one: Node, other: Node) -> bool:
    """Whether two provisions would have one address if they had one number."""
    return one.kind == other.kind or (one.kind in UNITS and other.kind in UNITS)


def _claimants(session: Session) -> Iterator[tuple[Node, Step]]:
    """What has just been put in, and the units in it whose number is taken: a part gives them no address of their own."""
    for node, step in session.crowded:
        yield node, step
        if node.kind not in ("paragraph", *UNITS) and node.attached:
            counts = Counter(each.step for each in (node.above("chapter") or node).regulations())
            yield from [(each, step) for each in node.regulations() if counts[each.step] > 1]


def resolve_crowding(session: Session) -> None:
    """After an annex, two provisions with one number are a repeat, a stand-in now filled, or a conflict."""
    for node, step in _claimants(session):
        if not node.parent or not node.attached:
            continue
        pool = (node.above("chapter") or node).regulations() if node.kind in UNITS else node.parent.children
        for rival in [each for each in pool if each.step == node.step and _alike(each, node) and each is not node]:
            session.step = step
            if rival.blank and (rival.partial or not node.children):
                for child in rival.children:
                    if not node.child(child.step):
                        node.attach(child)
                rival.detach()
            elif _repeats(node, rival):
                step.remarks.append(say("remark.already_there", ref=node.ref))
                rival.detach()
            elif not any(caveat.kind == "conflict" for caveat in node.caveats):
                message = say("warning.conflict", ref=node.ref, symbol=rival.source, symbol2=node.source)
                for each in (node, rival):
                    session.warn(each, "conflict", message)
                session.report("conflict", message, node.ref)
                warn_of_displaced(session, node, rival)


def prune(node: Node) -> None:
    """Drop the blank paragraphs that edits have left with nothing under them."""
    for child in [each for each in node.children if each.pending]:
        prune(child)
        if child.kind == "paragraph" and child.blank and not (child.children or child.partial):
            child.detach()
