"""Every failure reaches the reader: the provisions that an operation would have changed, and the warning on each."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rapidfuzz import fuzz

from ..languages.messages import say
from ..model.addresses import place_in, within
from ..model.amendment import Step
from ..model.citation import Citation
from ..model.numbers import are_numerals, rank, spell, with_value
from ..model.operations import (
    WHOLE,
    CloseUp,
    Delete,
    Insert,
    InsertWords,
    MoveSentence,
    Operation,
    Portion,
    Renumber,
    Replace,
    ReplaceWords,
    Unread,
    Verbal,
    content_of,
)
from ..model.provision import Provision, flat_text
from .session import NotHeld, Session, Unapplied
from .tree import UNITS, Node, ensure, nearest

_OWN_WORDS = ("title", "preface", "chapeau")
_TELLING = 60  # characters; a shorter text resembles too many


class Spot(NamedTuple):
    """Where a warning goes. `only` is as in `Caveat`."""

    node: Node
    only: tuple[str, ...] | None = None


def quotation(step: Step, lang: str = "") -> str:
    """An instruction with the words that it brings, as a warning quotes it."""
    instruction = step.readings[lang or step.lang]
    brought = [getattr(each, "new", "") or flat_text(content_of(each)) for each in instruction.operations]
    quoted = dict.fromkeys(f"“{text}”" for text in brought if text and text not in instruction.text)
    words = " ".join(" ".join([instruction.text, *quoted]).split())
    return words if len(words) <= 1500 else f"{words[:1500]} …"


def worded(node: Node, operation: Operation) -> Spot:
    """A change to a title or to opening words, or a new footnote, leaves the provisions below them alone."""
    portion = getattr(operation, "portion", WHOLE)
    new_footnote = isinstance(operation, InsertWords) and portion == Portion("footnote")
    return Spot(node, () if portion.kind in _OWN_WORDS or new_footnote else None)


def _address(session: Session, citation: Citation) -> Spot:
    """The provision that bears a number now, or the place where it would stand."""
    near, found = nearest(session.root, citation, session.number)
    unit = near.above(*UNITS)
    ref = str(citation._replace(regulation=unit.step, title="") if unit else citation)
    if near is session.root and citation.chapter:
        return Spot(ensure(session.root, citation, session.number))
    if found or (citation.title and not unit) or (citation.path and not citation.regulation and not unit):
        return Spot(near)
    return Spot(near, (place_in(ref, near.ref),)) if within(ref, near.ref) else Spot(near)


def _awaited(spot: Spot) -> bool:
    """Whether an earlier failure explains why nothing stands here."""
    earlier = [place for caveat in spot.node.caveats for place in caveat.only or ()]
    return any(within(place, outer) for place in spot.only or () for outer in earlier)


def _cited(session: Session, citation: Citation) -> Spot:
    """A provision that should be there. If it is not, any of those around it may be the one meant."""
    if node := session.look(citation):
        return Spot(node)
    spot = _address(session, citation)
    return spot if spot.node.partial or _awaited(spot) else Spot(spot.node)


def _members(holder: Node) -> list[Node]:
    return holder.regulations() if holder.kind in ("chapter", "part", "section") else holder.children


def _counting(holder: Node) -> Node:
    """The provision within which the children of `holder` are numbered: regulations count through the parts of a chapter."""
    return holder if holder.kind in ("paragraph", *UNITS) else holder.above("chapter") or holder


def _below(holder: Node, step: str) -> str:
    return f"/{step}" if holder.kind == "chapter" else spell([step])


def _onward(holder: Node, step: str, added: int = 0) -> Iterator[Spot]:
    """The provisions of a list from one number on, and the numbers that they would reach if `added` more came in."""
    members = _members(holder)
    numerals = holder.kind != "chapter" and are_numerals(each.step for each in members)
    later = [each for each in members if rank(each.step, numerals) >= rank(step, numerals)]
    yield from map(Spot, later)
    if later and added:
        last = later[-1]
        steps = (with_value(last.step, rank(last.step, numerals)[0] + more, numerals) for more in range(1, added + 1))
        yield Spot(holder, tuple(_below(holder, each) for each in steps))


def _onward_from(session: Session, citation: Citation, added: int = 0) -> Iterator[Spot]:
    holder, found = nearest(session.root, citation.parent() or citation, session.number)
    step = citation.path[-1] if citation.path else citation.regulation
    yield from _onward(holder, step, added) if found and step else [_cited(session, citation)]


def _place_of(provision: Provision, target: Citation) -> Citation:
    if not provision.path:
        return target
    if provision.kind == "paragraph":
        return target._replace(path=provision.path)
    if provision.kind == "chapter":
        return Citation(provision.path[0])
    if provision.kind in UNITS:
        return Citation(target.chapter, provision.path[0])
    return Citation(target.chapter, part=provision.path[0]) if provision.kind == "part" else target


def _new_numbers(session: Session, operation: Operation) -> Iterator[Spot]:
    """Where the quoted provisions would stand. An item that does not name its paragraph may go to any list."""
    stack = list(content_of(operation))
    for provision in stack:
        if provision.kind in ("part", "section"):
            stack += provision.children
        if provision.kind == "paragraph" and provision.dots == len(provision.path) == 1:
            yield _cited(session, operation.target)
        else:
            yield _address(session, _place_of(provision, operation.target))


def _between(session: Session, first: Citation, last: Citation) -> Iterator[Spot]:
    start, end = session.look(first), session.look(last)
    order = list((start.above("chapter") or start).walk()) if start else []
    if start and end and end in order:
        low, high = sorted((order.index(start), order.index(end)))
        yield from (Spot(each) for each in order[low:high] if end not in each.walk())


def could_be_new(holder: Node, citation: Citation) -> bool:
    """Whether a number that nothing bears goes on from those of its list."""
    step = citation.path[-1] if citation.path else citation.regulation
    if not step or len(citation.path) > len(holder.path) + (holder.kind != "chapter"):
        return bool(citation.part)
    steps = [each.step for each in _members(holder)]
    steps += [place.lstrip("./") for caveat in holder.caveats for place in caveat.only or ()]
    numerals = are_numerals([step, *steps])
    alike = [rank(each, numerals)[0] for each in steps if each.startswith("(") == step.startswith("(")]
    return bool(alike or not steps) and rank(step, numerals)[0] <= max(alike, default=0) + 1


def _half_named(session: Session, operation: Unread) -> Node | None:
    """The one paragraph whose number ends as a damaged number in the instruction does, and which reads like its new text."""
    unit, words = session.look(operation.target), flat_text(operation.content)
    if not unit or unit.kind not in UNITS or len(words) < _TELLING or any(each.path for each in operation.content):
        return None
    figures = re.findall(r"\d+(?:\.\d+)+", session.step.instruction.text)
    alike = [
        node
        for node in unit.walk()
        if len(figures) == 1
        and ".".join(node.path).endswith(figures[0])
        and fuzz.token_set_ratio(node.text.get(session.step.lang, ""), words, processor=str.lower) >= 75
    ]
    return alike[0] if len(alike) == 1 else None


def _unread(session: Session, operation: Unread) -> Iterator[Spot]:
    target = operation.target
    if meant := _half_named(session, operation):
        yield Spot(meant)
        return
    spot = _address(session, target)
    yield spot if could_be_new(spot.node, target) or operation.content else _cited(session, target)
    if node := session.look(target):  # it may have been renumbered since the annex cited it
        yield Spot(node)


def _closing_up(session: Session, operation: CloseUp) -> Iterator[Spot]:
    if operation.first:
        yield from _onward_from(session, operation.first, 1)
    elif failed := session.failed_edit:
        places = [_place_of(each, failed.target) for each in content_of(failed)] or [failed.target]
        yield from _onward_from(session, places[0], 0 if isinstance(failed, Delete) else len(places))
        holder = nearest(session.root, places[0].parent() or places[0], session.number)[0]
        this_step = session.last_edit is not session.edit_before_step
        if session.last_edit and (this_step or _counting(session.last_edit[0]) is holder):
            yield from _left_open(session)
    elif session.last_edit and session.last_edit[0].attached:
        yield from _left_open(session)
    else:
        yield _cited(session, operation.target)


def _left_open(session: Session) -> Iterator[Spot]:
    """What would move if a gap that the last edit left were closed, or a number that it doubled made room."""
    if not session.last_edit or not session.last_edit[0].attached:
        return
    holder, step = _counting(session.last_edit[0]), session.last_edit[1]
    members = _members(holder)
    bearers = sum(each.step == step for each in members)
    if not bearers:
        yield from (Spot(holder, (_below(holder, step),)), *_onward(holder, step))
    elif bearers > 1:
        yield from _onward(holder, step, sum(each.settled == session.number for each in members))


def reach(session: Session, operation: Operation, stuck: Node) -> Iterator[Spot]:
    """All that an operation would have changed. `stuck` is the provision at which it failed."""
    match operation:
        case Unread():
            yield from _unread(session, operation)
        case Insert() if stuck.kind != "form" and operation.content:
            yield from _new_numbers(session, operation)
        case Replace() | Delete() if stuck.kind != "form":
            named = (operation.target, *operation.others, *getattr(operation, "chapeaux", ()))
            yield from (_cited(session, citation) for citation in named)
            if operation.through:
                yield from _between(session, operation.target, operation.others[-1])
            yield from _new_numbers(session, operation)
        case Renumber():
            yield from (_cited(session, operation.target), _address(session, operation.to))
        case CloseUp() if stuck.kind != "form":
            yield from _closing_up(session, operation)
        case ReplaceWords(old=old, new=new) if (
            old and not re.search(r"\w", old + new) and not session.look(operation.target)
        ):
            yield _address(session, operation.target)  # the stop after an item that is not held changes no other
        case _:
            yield worded(stuck, operation) if session.look(operation.target) else _cited(session, operation.target)
            if isinstance(operation, MoveSentence):
                yield _address(session, operation.to)


def _mark(session: Session, spots: Iterable[Spot], kind: str, message: str, langs: tuple[str, ...] = ()) -> None:
    """Warn once on each spot that no other covers."""
    spots = list(spots)
    whole = {spot.node for spot in spots if spot.only is None}
    for node, only in spots:
        if not any(each in whole for each in node.ancestors()) and (only is None or node not in whole):
            session.warn(node, kind, message, langs, only)


def refuse(session: Session, operation: Operation, reason: Unapplied, lang: str, langs: tuple[str, ...] = ()) -> None:
    """Report an operation that cannot be carried out, and warn wherever the text may be wrong for that."""
    message = say("warning.refused", reason=reason, instruction=quotation(session.step, lang))
    _mark(session, reach(session, operation, reason.node), "unapplied", message, langs)
    session.report("unapplied", message, reason.node.ref if reason.node.parent else "", lang)
    session.refused.append((operation, message))
    if not isinstance(operation, Verbal | CloseUp):
        session.failed_edit = operation


def lack(session: Session, operation: Operation, missing: NotHeld) -> None:
    """Report an operation on text that is not held, and warn on what is held of all that it would have changed."""
    place = Citation(missing.citation.chapter) if missing.citation.title else missing.citation
    node = ensure(session.root, place, session.number) if place.chapter else session.root
    message = say("warning.target_not_held", symbol=session.amendment.symbol, instruction=quotation(session.step))
    session.warn(node, "gap", message)
    session.report("gap", message, node.ref if node.parent else "")
    if isinstance(operation, Unread):
        session.warn(
            node, "unapplied", say("warning.refused", reason=operation.reason, instruction=quotation(session.step))
        )
    elif isinstance(operation, Renumber):
        bearer, found = nearest(session.root, operation.to)
        if found and bearer.settled != session.number:
            session.warn(bearer, "gap", message)


def warn_of_half_result(session: Session) -> None:
    """The part of an instruction that was not read may be the renumbering that its other parts call for."""
    if not session.last_edit or session.last_edit is session.edit_before_step:
        return
    for operation, message in session.refused:
        near = nearest(session.root, operation.target, session.number)[0]
        lists = {_counting(near), _counting(near.parent or near)}
        if isinstance(operation, Unread) and _counting(session.last_edit[0]) in lists:
            _mark(session, _left_open(session), "unapplied", message)


def warn_of_displaced(session: Session, new: Node, rival: Node) -> None:
    """An insertion at a number that is taken may be meant to move on those after it, as far as the first free number."""
    holder = _counting(new.parent or new)
    members = _members(holder)
    numerals = holder.kind != "chapter" and are_numerals(each.step for each in members)
    value, extra = rank(new.step, numerals)
    if extra or not new.inserted or not rival.uid or new.kind not in ("paragraph", "regulation"):
        return
    message = say("warning.second_number", symbol=new.source, ref=new.ref, instruction=quotation(session.step))
    while bearers := [each for each in members if rank(each.step, numerals) == (value + 1, 0)]:
        value += 1
        for each in (each for each in bearers if each.settled != session.number):
            session.warn(each, "conflict", message)
    session.warn(holder, "conflict", message, only=(_below(holder, with_value(new.step, value + 1, numerals)),))


def supplied(session: Session, news: Iterable[Node], olds: Iterable[Node] = ()) -> None:
    """New text ends the warnings on its place. Whatever outlives a replaced provision keeps those that it had."""
    for old in (each for each in olds if each.caveats and not each.attached):
        for kept in (child for child in old.children if child.attached and child.parent):
            for caveat in old.caveats:
                heir = kept if caveat.only is None else kept.parent if caveat.only else None
                if heir and caveat not in heir.caveats:
                    heir.caveats.append(caveat)
                    heir.touch()
    day = session.amendment.in_force
    for new in (each for each in news if any(above.caveats for above in each.ancestors())):
        for node in (each for each in new.walk() if not any(below.uid for below in each.walk())):
            node.renewed = day
        for above in new.ancestors() if new.renewed else ():
            above.stop_awaiting(place_in(new.ref, above.ref), day)
