"""Which of the amendments that are not held could bear on a provision on a day."""

import json
import sqlite3
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..model.addresses import division_of, within
from ..model.answer import Json
from ..model.citation import Citation, readings
from ..model.symbols import is_base, symbol_key
from ..text.dates import shift

LAST_DAY = "9999-12-31"
_ON_DAY = "since <= :day AND (until IS NULL OR until >= :day)"


class Supply(NamedTuple):
    """The last time that a provision was given whole, or taken away."""

    day: str = ""
    symbol: str = ""
    adopted: str = ""


def _follows(gap: Json, lack: Json, supply: Supply) -> bool:
    """Whether an amendment came after a supply. On one day they go by adoption, and a base text holds them all."""
    if not lack["day"]:
        return not lack["latest"] or lack["latest"] > supply.day
    if lack["day"] != supply.day or is_base(supply.symbol):
        return bool(lack["day"] > supply.day)
    if gap["adopted"] and supply.adopted and gap["adopted"] != supply.adopted:
        return bool(gap["adopted"] > supply.adopted)
    own, other = symbol_key(gap["symbol"]), symbol_key(supply.symbol)
    return own[0] != other[0] or own > other


@lru_cache(maxsize=30_000)
def _meets(scope: str, citation: Citation) -> bool:
    place = citation.chapter if citation.part else str(citation)
    return scope == citation.chapter or within(place, scope) or within(scope, place)


class Gaps:
    """The amendments that an index lacks."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.db = db
        self._records: dict[tuple[str, str], list[Json]] = {}

    def _bodies(self, kind: str, instrument: str) -> list[Json]:
        if (kind, instrument) not in self._records:
            query = "SELECT body FROM records WHERE kind = ? AND symbol = ? ORDER BY rowid"
            self._records[kind, instrument] = [json.loads(row[0]) for row in self.db.execute(query, (kind, instrument))]
        return self._records[kind, instrument]

    def register(self, instrument: str) -> Json:
        return next(iter(self._bodies("register", instrument)), {"dated": "", "gaps": []})

    def instruments(self) -> list[str]:
        return [row[0] for row in self.db.execute("SELECT symbol FROM records WHERE kind = 'register'")]

    def as_registered(self, instrument: str, citation: Citation) -> Citation:
        """The reading of a citation that the register uses, where no text is held to tell."""
        lacks = (lack for gap in self.register(instrument)["gaps"] for lack in gap["lacking"])
        divisions = {division_of(scope) for lack in lacks for scope in lack["chapters"]}
        return next((each for each in readings(citation) if each.chapter in divisions), citation)

    def _standing(self, instrument: str, column: str, value: str, day: str) -> list[sqlite3.Row]:
        query = f"SELECT uid, parent, ref FROM versions WHERE instrument = :name AND {column} = :value AND {_ON_DAY}"
        return self.db.execute(query, {"name": instrument, "value": value, "day": day}).fetchall()

    def _removal(self, instrument: str, ref: str, day: str) -> Supply:
        query = (
            "SELECT until, ended_by FROM versions WHERE instrument = ? AND ref = ? AND until < ? ORDER BY until DESC"
        )
        last = self.db.execute(query, (instrument, ref, day)).fetchone()
        return Supply(shift(last[0], 1), last[1].split()[-1]) if last and last[1] else Supply()

    def _supplies(self, instrument: str, citation: Citation, day: str) -> list[Supply]:
        """Of a provision, or where it does not stand, of the nearest above it that does."""
        found = []
        place: Citation | None = citation
        rows: list[sqlite3.Row] = []
        while place and not (rows := self._standing(instrument, "ref", str(place), day)):
            found.append(self._removal(instrument, str(place), day))
            place = place.parent()
        around = set()
        while rows and rows[0]["uid"] not in around:
            around.add(rows[0]["uid"])
            rows = self._standing(instrument, "uid", rows[0]["parent"], day)
        for each in self._bodies("supply", instrument):
            if each["day"] <= day and not around.isdisjoint(each["ids"]):
                found.append(Supply(each["day"], each["symbol"], each["adopted"]))
        return found

    def _supply(self, instrument: str, citation: Citation, day: str) -> Supply:
        """The last by a day. With no day, only a base text puts the past out of reach."""
        found = [each for each in self._supplies(instrument, citation, day or LAST_DAY) if day or is_base(each.symbol)]
        return max(reversed(found), key=lambda each: each.day, default=Supply())

    def _divisions(self, instrument: str, day: str) -> list[Citation]:
        """Those held on a day; if there is none, a place that nothing has supplied."""
        held = {row["ref"] for row in self._standing(instrument, "kind", "chapter", day)}
        return [Citation(each) for each in held or {""}]

    def bearing(self, instrument: str, citation: Citation, day: str) -> Iterator[tuple[Json, list[str | None]]]:
        """Each resolution that could matter, with its days that could. An empty `day` is any."""
        supplies: dict[Citation, Supply] = {}
        whole = citation == Citation()
        everywhere = self._divisions(instrument, day or LAST_DAY) if whole else [citation]

        def matters(gap: Json, lack: Json, place: Citation) -> bool:
            if place not in supplies:
                supplies[place] = self._supply(instrument, place, day)
            return _follows(gap, lack, supplies[place])

        def places(scopes: list[str]) -> list[Citation]:
            if whole and scopes:
                return [Citation(division_of(scope)) for scope in scopes]
            return everywhere if not scopes or any(_meets(scope, citation) for scope in scopes) else []

        for gap in self.register(instrument)["gaps"]:
            due = (each for each in gap["lacking"] if (each["day"] or each["earliest"]) <= (day or LAST_DAY))
            if days := [lack["day"] for lack in due if any(matters(gap, lack, at) for at in places(lack["chapters"]))]:
                yield gap, days

    def completeness(self, instrument: str, citation: Citation, day: str) -> Json:
        missing = [
            {"symbol": gap["symbol"], "in_force": days[0], "partly_held": gap["partly_held"]}
            for gap, days in self.bearing(instrument, citation, day)
        ]
        missing.sort(key=lambda each: (each["in_force"] or LAST_DAY, symbol_key(each["symbol"])))
        dated = self.register(instrument)["dated"]
        return {"missing": missing, "register": {"dated": dated, "past": day > dated} if dated else None}

    def wanted(self, instrument: str, citation: Citation, day: str) -> list[Json]:
        """The resolutions to get, each with all its days and chapters that are lacking."""
        listed = [
            {
                "symbol": gap["symbol"],
                "amends": instrument,
                "in_force": [each["day"] for each in gap["lacking"] if each["day"]],
                "chapters": list(dict.fromkeys(scope for each in gap["lacking"] for scope in each["chapters"])),
                "partly_held": gap["partly_held"],
            }
            | ({"cited": gap["cited"]} if "cited" in gap else {})
            for gap, _ in self.bearing(instrument, citation, day)
        ]
        return sorted(listed, key=lambda each: (each["in_force"][:1] or [LAST_DAY], symbol_key(each["symbol"])))
