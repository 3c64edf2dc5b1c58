"""A chapter that was rewritten by an amendment which is not held, as the citations of a later one show."""

from collections import defaultdict
from collections.abc import Iterable

from ..languages.messages import say
from ..model.citation import Citation
from .evidence import lead
from .session import Session
from .tree import UNITS, Node, nearest


def _is_lettered(unit: Node) -> bool:
    return bool(unit.children) and all(each.step[:1] == "(" and each.step[1:2].isalpha() for each in unit.children)


def _is_decimal(unit: Node) -> bool:
    return any(each.step[:1].isdigit() for each in unit.children)


def _witnesses(root: Node, citations: Iterable[Citation]) -> dict[Node, list[str]]:
    """The chapters of which several lettered regulations are cited by decimal numbers, and none by letters."""
    cited: dict[Node, dict[Node, str]] = defaultdict(dict)
    confirmed = set()
    for citation in (each for each in citations if each.path):
        node, found = nearest(root, citation)
        unit, chapter = node.above(*UNITS), node.above("chapter")
        if unit and chapter and _is_lettered(unit):
            if found or not citation.path[0].isdigit():
                confirmed.add(chapter)
            else:
                cited[chapter].setdefault(unit, str(citation))
    return {each: list(units.values()) for each, units in cited.items() if len(units) > 1 and each not in confirmed}


def _give_up(session: Session, node: Node, message: str) -> None:
    node.heading, node.text, node.closing, node.footnotes, node.origin = {}, {}, {}, {}, {}
    node.partial, node.gone, node.caveats = True, set(), []
    session.warn(node, "gap", message, only=())


def retire(session: Session, citations: Iterable[Citation]) -> None:
    """Give up the wording of each such chapter, so that it is amended as one whose base text is not held."""
    for chapter, refs in _witnesses(session.root, citations).items():
        message = say("warning.rewritten", symbol=session.amendment.symbol, refs=" and ".join(refs[:2]))
        units = chapter.regulations()
        for node in [*units, *(each for each in chapter.children if each not in units)]:
            node.detach()
        for unit in units:
            chapter.attach(unit)
            if not (_is_decimal(unit) or (unit.inserted and not unit.children)):
                unit.children = []
                _give_up(session, unit, message)
        _give_up(session, chapter, message)
        chapter.heading = dict(session.amendment.titles.get(chapter.step, {}))
        citing = (s for s in session.amendment.steps if any(lead(c).target.chapter == chapter.step for c in s.changes))
        session.step = next(citing, session.step)
        session.report("gap", message, chapter.ref)
