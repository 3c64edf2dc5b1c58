"""Operations on numbers: renumber one provision, or close up those that follow an edit."""

from ..languages.messages import say
from ..model.numbers import are_numerals, rank, split_step, with_suffix, with_value
from ..model.operations import CloseUp, Renumber
from .session import NotHeld, Session, Unapplied
from .tree import UNITS, Node, ensure_path


def _settle(session: Session, node: Node, parent: Node, step: str) -> None:
    if node.parent:
        node.parent.touch()
        if node.parent is not parent:  # it leaves a gap, which "renumbered accordingly" may close
            session.last_edit = node.parent, node.step
    node.detach()
    node.step, node.settled = step, session.number
    parent.attach(node)
    session.crowded.append((node, session.step))
    session.changed(node)
    session.name(node)


def _demote(session: Session, node: Node, step: str) -> None:
    """Paragraph 3 becomes 3.1, or a regulation's text becomes its paragraph 1. A title stays where it is."""
    if node.kind == "paragraph" and not node.heading and node.parent:
        holder = Node("paragraph", node.step, settled=session.number, dots=node.dots)
        node.parent.attach(holder)
        _settle(session, node, holder, step)
        return
    inner = Node(
        "paragraph", step, children=node.children, closing=node.closing, partial=node.partial, origin=node.origin
    )
    for lang, text in list(node.text.items()):
        first, _, rest = text.partition("\n")
        note = first if rest and first.startswith(("(", "（")) else ""
        inner.text[lang] = rest if note else text
        node.text[lang] = note
    for child in inner.children:
        child.parent = inner
    node.text = {lang: note for lang, note in node.text.items() if note}
    inner.footnotes, inner.caveats = node.footnotes, node.caveats
    node.children, node.closing, node.footnotes, node.caveats = [], {}, {}, []
    _settle(session, inner, node, step)


def renumber(session: Session, operation: Renumber) -> None:
    node, to = session.find(operation.target), operation.to
    unit = node.above(*UNITS)
    if not unit:
        _settle(session, node, node.parent or node, to.part or to.chapter)
    elif to.chapter != operation.target.chapter or to.path and to.regulation != operation.target.regulation:
        home = session.find(to._replace(regulation=to.regulation if to.path else "", path=(), part=""))
        if bool(to.path) == (node is unit):
            raise Unapplied(say("reason.cannot_become", ref=operation.target, ref2=to), node)
        _settle(
            session, node, ensure_path(home, to.path[:-1], session.number), to.path[-1] if to.path else to.regulation
        )
    elif to.path and to.path[:-1] == operation.target.path:
        _demote(session, node, to.path[-1])
    elif to.path and node is not unit:
        same_list = to.path[:-1] == operation.target.path[:-1] and node.parent
        _settle(session, node, same_list or ensure_path(unit, to.path[:-1], session.number), to.path[-1])
    elif node is unit and not to.path:
        _settle(session, node, node.parent or node, to.regulation)
    else:
        raise Unapplied(say("reason.cannot_become", ref=operation.target, ref2=to), node)


def close_up(session: Session, operation: CloseUp) -> None:
    """The provisions from the last edit on take, in their order, the numbers that the new ones leave free."""
    if operation.first:
        first = session.find(operation.first)
        parent, start = first.parent or first, first.step
    elif session.last_edit and session.last_edit[0].attached:
        parent, start = session.last_edit
    else:
        raise Unapplied(say("reason.nothing_to_renumber"), session.find(operation.target))
    if parent.partial:
        raise NotHeld(operation.first or operation.target)
    numerals = len(parent.path) > 0 and are_numerals(child.step for child in parent.children)
    low = rank(start, numerals)[0]
    fresh = [child for child in parent.children if child.settled == session.number]
    movers = [child for child in parent.children if child not in fresh and rank(child.step, numerals)[0] >= low]
    taken = {rank(child.step, numerals)[0] for child in parent.children if child not in movers}
    value = max((each for each in taken if each < low), default=0)
    for node in movers:
        suffix = split_step(node.step)[1]
        while not suffix and (value := value + 1) in taken:
            continue
        step = with_suffix(with_value(node.step, value, numerals), suffix)
        if step != node.step:
            _settle(session, node, parent, step)
