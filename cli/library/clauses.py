"""Clauses of application: those that cannot be read, as findings, and an editor's rewording of them."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ...corpus.index.causes import short_digest
from ...corpus.index.queries import Index
from ...corpus.index.review import APPLICATION
from ...corpus.languages.messages import say
from ...corpus.model.addresses import division_of, within
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.model.errors import InforceError
from ...corpus.ships import verdicts
from ...corpus.store.corrections import Clause, Mismatch, read_corrections, spell_entry
from ...corpus.store.paths import CORRECTIONS, corrections_of
from ...corpus.text.dates import parse_date, shift

MARK = "s"  # begins the id of such a finding, so that no other id sets off the search for them


def _reword(row: Row, clause: Clause) -> bool:
    """Whether the version held the words."""
    old, found = re.compile(r"\s+".join(map(re.escape, clause.old.split()))), 0
    for wordings in (row.body.get(field) or {} for field in ("heading", "text", "closing")):
        for lang, words in wordings.items():
            wordings[lang], count = old.subn(lambda _: clause.new, words)
            found += count
    return bool(found)


class Reworded(Index):
    """A view of an open index in which each [[clause]] entry is made, in every version that has its words."""

    def __init__(self, folder: Path, index: Index, trying: Sequence[Clause] = ()) -> None:
        self.db = index.db
        self._made: dict[tuple[str, str], list[Clause]] = {}  # by instrument and identity
        self._places: list[tuple[Clause, Row]] = []
        for clause in (*read_corrections(corrections_of(folder), folder / CORRECTIONS).clauses, *trying):
            holders = self._holders(clause)
            self._places += [(clause, row) for row in holders if clause.new != clause.old]
            for key in {(row.instrument, row.uid) for row in holders}:
                self._made.setdefault(key, []).append(clause)

    def _holders(self, clause: Clause) -> list[Row]:
        try:
            instrument, citation = self.place(clause.ref)
        except InforceError as error:
            raise Mismatch(f"{clause.name}: {error}") from None
        bearers = "SELECT uid FROM versions WHERE instrument = :of AND ref = :ref"
        versions = self.rows(f"instrument = :of AND uid IN ({bearers})", of=instrument, ref=str(citation))
        if holders := [row for row in versions if _reword(row, clause)]:
            return holders
        raise Mismatch(
            f'{clause.name} no longer matches: no wording of {clause.ref} has "{clause.old}"; mend or delete the entry'
        )

    def rows(self, where: str, fleeting: bool = False, **values: Any) -> list[Row]:
        found = super().rows(where, fleeting, **values)
        for row in found if self._made else ():
            for clause in self._made.get((row.instrument, row.uid), ()):
                _reword(row, clause)
        return found

    def marked(self, instrument: str, row: Json) -> Json:
        """A verdict that quotes the real words, and names each entry on which it rests."""
        because = list(row["because"])
        for clause, place in (each for each in self._places if each[1].instrument == instrument):
            note = {"corrected": clause.reason, "old": clause.old, "new": clause.new}
            new = " ".join(clause.new.split())
            for at, each in enumerate(because):
                quote = " ".join(each["quote"].split())
                if each["ref"] == place.ref and "corrected" not in each and new and (new in quote or quote in new):
                    because[at] = (
                        each | note | {"quote": quote.replace(new, clause.old) if new in quote else clause.old}
                    )
            meets = place.since <= (row["until"] or place.since) and row["since"] <= (place.until or row["since"])
            inside = within(place.ref, row["ref"]) or within(row["ref"], place.ref)
            if meets and inside and not any(each.get("old") == clause.old for each in because):
                because.append({"ref": place.ref, "quote": clause.old} | note)
        return row | {"because": because}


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


def tried(folder: Path, index: Index, finding: Json, values: Json) -> str:
    """The entry for a rewording, if the clause can then be read."""
    reworded = Reworded(folder, index, [Clause("the rewording", **values)])
    place, day = f"{finding['instrument']} {division_of(finding['ref'])}", finding["in_force"]
    before = unread(Reworded(folder, index), place, day)
    for name, (left,) in unread(reworded, place, day).items():
        if left["ref"] == finding["ref"] and (name not in before or left["message"] == finding["message"]):
            raise InforceError(f"nothing was written: as reworded, {left['message']}")
    return spell_entry("clause", values)
