"""Amendments to text that has been adopted but is not yet in force."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..languages.messages import say
from ..model.amendment import Amendment, Step
from ..model.citation import Citation
from ..model.document import Finding
from ..model.operations import Delete, Insert, InsertWords, Operation, Replace, ReplaceWords, Verbal
from ..model.provision import Provision, flat_text, walk
from .apply import apply
from .editions import Editions
from .evidence import lead
from .matching import find_exact
from .session import Session
from .tree import Node, nearest


def _brought(amendment: Amendment, target: Citation, lang: str) -> Iterator[Provision]:
    """The text that an annex supplies for a provision, in `lang` if it has it."""
    for change in (change for step in amendment.steps for change in step.changes):
        operation = change.get(lang) or next(iter(change.values()))
        if isinstance(operation, Insert | Replace) and operation.target.chapter == target.chapter:
            units = [each for each in walk(operation.content) if each.kind == "regulation"]
            named = [each for each in units if each.path == (target.regulation,)]
            own = operation.content if not units and operation.target.regulation == target.regulation else ()
            below = (each for each in walk([*named, *own]) if each.kind == "paragraph" and each.path == target.path)
            yield from below if target.path else named


def _waits(root: Node, operation: Operation, lang: str, pending: Amendment) -> bool:
    """Whether an operation fits the pending text and cannot fit the text in force."""
    if not isinstance(operation, Verbal | Replace | Delete):
        return False
    brought = list(_brought(pending, operation.target, lang))
    node, found = nearest(root, operation.target)
    if not brought or not found:
        return bool(brought) and not node.partial
    words = operation.old if isinstance(operation, ReplaceWords) else ""
    words = words or (operation.after or operation.before if isinstance(operation, InsertWords) else "")
    held = node.whole_text(lang).strip()
    return bool(words and held and find_exact(flat_text(brought), words) and not find_exact(held, words))


def overtakes(amendment: Amendment, other: Amendment) -> bool:
    """Whether an annex enters into force before one that was adopted earlier."""
    return (
        not (amendment.caution or other.caution)
        and "" < other.adopted < amendment.adopted
        and other.in_force > amendment.in_force
    )


def may_wait(amendment: Amendment, other: Amendment) -> bool:
    """Whether some step of an annex cites only text that another, which it overtakes, supplies."""
    return overtakes(amendment, other) and any(
        step.changes and all(any(_brought(other, lead(each).target, next(iter(each)))) for each in step.changes)
        for step in amendment.steps
    )


def _hold_back(root: Node, amendment: Amendment, later: Sequence[Amendment]) -> dict[int, Amendment]:
    """The steps that must wait, by the place in `later` of the annex whose text they amend."""
    waiting: dict[int, Amendment] = {}
    pending = [(at, each) for at, each in enumerate(later) if overtakes(amendment, each)]
    for step in (each for each in amendment.steps if each.changes):
        leads = [next(iter(change.items())) for change in step.changes]
        for at, other in pending:
            if all(_waits(root, operation, lang, other) for lang, operation in leads):
                part = replace(amendment, in_force=other.in_force, moment=amendment.deferred[other.moment], steps=[])
                waiting.setdefault(at, part).steps.append(step)
                step.remarks.append(say("remark.waits", symbol=other.symbol, day=other.in_force))
                break
    return waiting


def _rewordings(amendment: Amendment) -> Iterator[tuple[Step, Citation]]:
    for step in (each for each in amendment.steps if each.status == "applied"):
        for operation in (next(iter(change.values())) for change in step.changes):
            if isinstance(operation, Verbal):
                yield step, operation.target


def _warn_overwritten(root: Node, amendment: Amendment, earlier: Sequence[Amendment], findings: list[Finding]) -> None:
    """An annex can displace words that were adopted after it. Whether they were meant to outlive it cannot be told."""
    for newer in (each for each in earlier if overtakes(each, amendment)):
        for step, target in _rewordings(newer):
            node, found = nearest(root, target)
            if found and any(_brought(amendment, target, step.lang)):
                message = say(
                    "warning.overtaken",
                    symbol=newer.symbol,
                    symbol2=amendment.symbol,
                    instruction=step.instruction.text,
                )
                session = Session(root, replace(newer, in_force=amendment.in_force), amendment.moment, findings, step)
                session.warn(node, "conflict", message)
                session.report("conflict", message, node.ref)


def apply_in_turn(
    root: Node,
    ordered: Sequence[Amendment],
    turn: int,
    waiting: dict[int, list[Amendment]],
    superseded: dict[str, dict[Citation, str]],
    editions: Editions,
) -> Iterator[Amendment]:
    """Apply one annex and then the steps that waited for it, giving each when it is done.

    Those of its own that must wait join `waiting`, by turn.
    """
    amendment = ordered[turn]
    due = amendment.steps
    for at, part in _hold_back(root, amendment, ordered[turn + 1 :]).items():
        waiting[turn + 1 + at].append(part)
        due = [step for step in due if not any(step is each for each in part.steps)]
    apply(
        root,
        replace(amendment, steps=due),
        amendment.moment,
        superseded[amendment.symbol],
        amendment.findings,
        editions,
    )
    _warn_overwritten(root, amendment, ordered[:turn], amendment.findings)
    yield amendment
    for part in waiting[turn]:
        apply(root, part, part.moment, superseded[part.symbol], amendment.findings, editions)
        yield part
