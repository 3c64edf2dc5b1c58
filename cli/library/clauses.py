"""Clauses of application: those that cannot be read, as findings."""

from collections.abc import Iterator

from ...corpus.index.causes import short_digest
from ...corpus.index.queries import Index
from ...corpus.index.review import APPLICATION
from ...corpus.languages.messages import say
from ...corpus.model.addresses import division_of
from ...corpus.model.answer import Json
from ...corpus.model.citation import Citation
from ...corpus.model.errors import InforceError
from ...corpus.ships import verdicts
from ...corpus.ships.rewording import Reworded
from ...corpus.store.corrections import Clause, spell_entry
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.dates import parse_date, shift

MARK = "s"  # begins the id of such a finding, so that no other id sets off the search for them


def _finding(index: Index, instrument: str, clause: Json) -> Json:
    quote, unread = (" ".join(clause[key].split()) for key in ("quote", "unread"))
    partly = unread and unread != quote
    entry = {
        "ref": f"{instrument} {clause['ref']}",
        "old": quote,
        "new": quote,
        "reason": say("correction.clause"),
    }
    sources = [row.body["source"] for row in index.at(instrument, clause["ref"], clause["since"])]
    return {key: clause[key] for key in ("ref", "file", "line")} | {
        "kind": APPLICATION,
        "resolution": next(iter(sources), None) or None,
        "instrument": instrument,
        "in_force": clause["since"],
        "message": say("warning.application_within", words=unread, clause=quote)
        if partly
        else say("warning.application", words=quote),
        "correction": spell_entry("clause", entry),
    }


def unread(index: Index, ref: str, day: str) -> dict[str, list[Json]]:
    """By id, the findings of a day's text: in the chapter of `ref`, else in all that is held."""
    found = {}
    for instrument, citation in [index.place(ref, whole=True)] if ref else index.sought(""):
        for clause in verdicts.unread_clauses(index, instrument, Citation(citation.chapter), day, "en"):
            finding = _finding(index, instrument, clause)
            found[MARK + short_digest(instrument, finding["ref"], finding["message"])[1:]] = [finding]
    return found


def _days(index: Index) -> Iterator[str]:
    """Today, and then a day of each other state of the text, the latest first."""
    yield parse_date("today")
    changes = {each["in_force"] for each in index.records("moment")}
    yield from sorted(changes | {shift(day, -1) for day in changes}, reverse=True)


def named(index: Index, ids: set[str]) -> dict[str, list[Json]]:
    """The findings that have these ids, on whichever day they were listed."""
    found: dict[str, list[Json]] = {}
    for day in _days(index):
        if ids <= found.keys():
            break
        found |= {name: group for name, group in unread(index, "", day).items() if name in ids}
    return found


def tried(files: Snapshot, index: Index, finding: Json, values: Json) -> str:
    """The entry for a rewording, if the clause can then be read."""
    reworded = Reworded(files, index, [Clause("the rewording", **values)])
    place, day = f"{finding['instrument']} {division_of(finding['ref'])}", finding["in_force"]
    before = unread(Reworded(files, index), place, day)
    for name, (left,) in unread(reworded, place, day).items():
        if left["ref"] == finding["ref"] and (name not in before or left["message"] == finding["message"]):
            raise InforceError(f"nothing was written: as reworded, {left['message']}")
    return spell_entry("clause", values)
