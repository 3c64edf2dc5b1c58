"""Warnings on a step that is applied although its copies break off or contradict each other."""

from ..model.document import Finding
from ..model.numbers import are_numerals, rank, spell, with_value
from .session import Session
from .tree import Node, nearest

_AHEAD = 40  # how many numbers past the last a lost end is taken to have held


def _lost_places(holder: Node) -> tuple[str, ...]:
    """The addresses below a provision that would go on from its last."""
    if holder.kind == "chapter":
        last = [each.step for each in holder.regulations()][-1:]
        return tuple(f"/{with_value(step, rank(step)[0] + n, False)}" for step in last for n in range(1, _AHEAD))
    steps = [each.step for each in holder.children if each.kind == "paragraph" and each.step]
    numerals = are_numerals(steps)
    return tuple(
        spell([with_value(step, rank(step, numerals)[0] + n, numerals)])
        for step in steps[-1:]
        for n in range(1, _AHEAD if not step.startswith("(") else 10)
    )


def warn(session: Session) -> None:
    """Warn of each misgiving about the step that has just been carried out."""
    symbol = session.amendment.symbol
    for kind, place, message, file, line, langs, onward in session.step.misgivings:
        node, found = nearest(session.root, place)
        if node is session.root:
            continue
        below = str(place).removeprefix(node.ref)
        session.warn(node, kind, message, langs, None if found or below == str(place) else (below,))
        if not onward:
            continue
        session.findings.append(Finding(kind, message, symbol, node.ref, file, line))
        for holder in node.ancestors():
            if holder.source == symbol and (places := _lost_places(holder)):
                session.warn(holder, kind, message, langs, places)
