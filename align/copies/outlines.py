"""What the index remembers of each resolution, so that adding one need not read all the others again."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...corpus.model.answer import Json
from ...corpus.model.document import Annex, Document, Mention
from .borrowing import DOUBTFUL, doubt, may_lend, regulations_in, size_of

_STUB = ("symbol", "lang", "file", "line", "amends", "source", "adopted")


class Plan(NamedTuple):
    since: str  # the first day that the new documents can change
    symbols: set[str]  # the resolutions to read


def outline_of(document: Document) -> Json:
    operations = (operation for instruction in document.instructions() for operation in instruction.operations)
    enacts = [
        [
            f"{document.amends} {operation.target.chapter}/{each.path[0]} {document.lang}",
            doubt(each) >= DOUBTFUL,
            size_of(each),
        ]
        for operation in operations
        for each in regulations_in(operation)
    ]
    outline: Json = {name: getattr(document, name) for name in _STUB} | {"xml": document.file_name, "enacts": enacts}
    outline["days"] = sorted({annex.in_force for annex in document.annexes if annex.in_force and annex.instructions})
    return outline | {
        "supersedes": sorted({symbol for symbol, _ in document.supersedes}),
        "mentions": document.mentions,
        "revises": sorted({each.symbol for each in document.revisions}),
        "incomplete": bool(document.amends)
        and not all(a.in_force and a.instructions for a in document.annexes or [Annex()]),
    }


def is_entangled(outlines: Sequence[Json]) -> bool:
    """Whether any resolution takes its days from another, or gives another its days. Then all must be replayed."""
    amending = {each["symbol"] for each in outlines if each["amends"]}
    return any(
        each.get("incomplete") or (each.get("revises") and (each["amends"] or amending.intersection(each["revises"])))
        for each in outlines
    )


def meets_an_edition(outlines: Sequence[Json], since: str, editions: Sequence[str]) -> bool:
    """Whether replay from a day would cross a base text, or an amendment that one may hold early.

    Both are judged by the history before them, so all must be replayed.
    """
    adopted = [each["adopted"] for each in outlines if each["adopted"] and max(each["days"], default="") >= since]
    return any(day >= min([since, *adopted]) for day in editions)


def stand_in(outline: Json) -> Document:
    """A document that is not read again, with no more than the resolutions that it names."""
    document = Document("resolution", **{name: outline[name] for name in _STUB})
    document.mentions = [
        Mention(symbol, line, adopted, tuple(days)) for symbol, line, adopted, days in outline["mentions"]
    ]
    return document


def _lending(donors: Iterable[Json], borrowers: Iterable[Json]) -> Iterable[tuple[Json, Json]]:
    """Pairs of which the second may take numbers from the first."""
    clean: dict[str, list[tuple[Json, int]]] = {}
    for donor in donors:
        for key, doubtful, size in donor["enacts"]:
            if not doubtful:
                clean.setdefault(key, []).append((donor, size))
    for borrower in borrowers:
        for key, doubtful, size in borrower["enacts"]:
            yield from ((donor, borrower) for donor, own in clean.get(key, ()) if doubtful and may_lend(own, size))


def _before_any_that_waits(every: Sequence[Json], since: str) -> str:
    """A resolution in force before `since` may hold a change that waits for older text, which enters into force later."""
    while True:
        pending = [each["adopted"] for each in every if each["adopted"] and max(each["days"], default="") >= since]
        oldest = min(pending, default="9999-12-31")
        days = [day for each in every if (each["adopted"] or "") > oldest for day in each["days"] if day < since]
        if not days:
            return since
        since = min(days)


def plan(held: Sequence[Json], new: Sequence[Json]) -> Plan:
    """The least that must be read and replayed for the result to be that of doing it all."""
    every = [*held, *new]
    added = {each["symbol"] for each in new}
    changed = [each for each in every if each["symbol"] in added]
    reached = added | {borrower["symbol"] for _, borrower in _lending(changed, every)}
    reached |= {symbol for each in changed for symbol in each["supersedes"]}
    first = min((day for each in every if each["symbol"] in reached for day in each["days"]), default="9999-12-31")
    since = _before_any_that_waits(every, first)
    symbols = reached | {each["symbol"] for each in every if any(day >= since for day in each["days"])}
    due = [each for each in every if each["symbol"] in symbols]
    symbols |= {each["symbol"] for each in every if symbols.intersection(each["supersedes"])}
    return Plan(since, symbols | {donor["symbol"] for donor, _ in _lending(every, due)})
