"""The text as an editor's [[clause]] entries would have it read."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from ..index.queries import Index
from ..model.addresses import within
from ..model.answer import Json, Row
from ..model.errors import InforceError
from ..store.corrections import Clause, Mismatch, read_corrections
from ..store.paths import CORRECTIONS
from ..store.snapshot import Snapshot


def _reword(row: Row, clause: Clause) -> bool:
    """Whether the version held the words."""
    old, found = re.compile(r"\s+".join(map(re.escape, clause.old.split()))), 0
    for wordings in (row.body.get(field) or {} for field in ("heading", "text", "closing")):
        for lang, words in wordings.items():
            wordings[lang], count = old.subn(lambda _: clause.new, words)
            found += count
    return bool(found)


def restored(clause: Clause, quote: str) -> str:
    """The real words of a quotation that an entry has reworded; empty if it has not."""
    new, quote = " ".join(clause.new.split()), " ".join(quote.split())
    if not new:
        return ""
    return quote.replace(new, clause.old) if new in quote else clause.old if quote in new else ""


class Reworded(Index):
    """A view of an open index in which each [[clause]] entry is made, in every version that has its words."""

    def __init__(self, files: Snapshot, index: Index, trying: Sequence[Clause] = ()) -> None:
        self.db = index.db
        self._made: dict[tuple[str, str], list[Clause]] = {}  # by instrument and identity
        self.places: list[tuple[Clause, Row]] = []
        for clause in (*read_corrections(files.corrections, files.folder / CORRECTIONS).clauses, *trying):
            holders = self._holders(clause)
            self.places += [(clause, row) for row in holders if clause.new != clause.old]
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

    def rewords(self, rows: Iterable[Row]) -> bool:
        """Whether `rows` may give any of these otherwise than the index does."""
        return any((row.instrument, row.uid) in self._made for row in rows)

    def marked(self, instrument: str, row: Json) -> Json:
        """A verdict that quotes the real words, and names each entry on which it rests."""
        because = list(row["because"])
        for clause, place in (each for each in self.places if each[1].instrument == instrument):
            note = {"corrected": clause.reason, "old": clause.old, "new": clause.new}
            for at, each in enumerate(because):
                if each["ref"] == place.ref and "corrected" not in each and (real := restored(clause, each["quote"])):
                    because[at] = each | note | {"quote": real}
            meets = place.since <= (row["until"] or place.since) and row["since"] <= (place.until or row["since"])
            inside = within(place.ref, row["ref"]) or within(row["ref"], place.ref)
            if meets and inside and not any(each.get("old") == clause.old for each in because):
                because.append({"ref": place.ref, "quote": clause.old} | note)
        return row | {"because": because}
