"""Questions to an index. Only the standard library is imported here, so that a query starts quickly."""

import json
import re
import sqlite3
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from ..languages.listing import LANGUAGES
from ..languages.messages import say
from ..model.addresses import REGULATIONS, division_of, unit_ref, within
from ..model.answer import IN_ORDER, Json, Row, walk
from ..model.citation import Citation, parse_ref
from ..model.errors import InforceError
from ..model.numbers import rank
from ..model.symbols import find_symbol
from ..store.paths import read_only
from ..text.dates import parse_date, shift, spell_date
from .answers import (
    answer_for,
    distinct,
    empty_answer,
    inherited,
    instrument_warnings,
    language_of,
    running_text,
    warnings_of,
)
from .completeness import Gaps
from .places import Places, refuse_unheld, split_instrument

_ON_DAY = "since <= :day AND (until IS NULL OR until >= :day)"


def check_language(lang: str) -> str:
    code = lang.lower().replace("_", "-").partition("-")[0]
    if code not in LANGUAGES:
        raise InforceError(f"'{lang}' is not a language that is consolidated; choose one of {', '.join(LANGUAGES)}")
    return code


class Index:
    """A corpus's index, open for reading."""

    def __init__(self, path: Path) -> None:
        self.db = sqlite3.connect(read_only(path), uri=True)
        self.db.row_factory = sqlite3.Row

    def detach(self) -> None:
        """Go on from a copy in memory, and let go of the file."""
        memory = sqlite3.connect(":memory:")
        memory.row_factory = sqlite3.Row
        self.db.backup(memory)
        self.db.close()
        self.db = memory

    def close(self) -> None:
        self.db.close()

    def is_sound(self) -> bool:
        return bool(self.db.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok")

    def findings(self) -> list[Json]:
        """In the order of the sources, whatever the order in which they were found."""
        return sorted(
            self.records("finding"),
            key=lambda each: (each["file"] or "", each["line"] or 0, each["message"], each["ref"] or ""),
        )

    def meta(self, key: str) -> str:
        return str(self.db.execute("SELECT value FROM meta WHERE key = ?", (key,)).fetchone()[0])

    @cached_property
    def reach(self) -> dict[str, dict[str, str]]:
        """For each instrument, the latest amendment held. The most amended comes first."""
        reach: dict[str, dict[str, str]] = json.loads(self.meta("reach"))
        return reach

    def records(self, kind: str, symbol: str | None = None) -> list[Json]:
        where, values = ("kind = ? AND symbol = ?", [kind, symbol]) if symbol is not None else ("kind = ?", [kind])
        return [
            json.loads(row[0])
            for row in self.db.execute(f"SELECT body FROM records WHERE {where} ORDER BY rowid", values)
        ]

    def rows(self, where: str, fleeting: bool = False, **values: Any) -> list[Row]:
        """Versions, oldest first. Those replaced on their first day come only if `fleeting` asks for them."""
        lasting = "" if fleeting else " AND (until IS NULL OR until >= since)"
        return [
            Row(row) for row in self.db.execute(f"SELECT * FROM versions WHERE {where}{lasting} {IN_ORDER}", values)
        ]

    def resolution(self, typed: str) -> Json:
        held = [row[0] for row in self.db.execute("SELECT symbol FROM records WHERE kind = 'resolution'")]
        return self.records("resolution", find_symbol(typed, held))[0]

    def place(self, typed: str, whole: bool = False, default: str = "") -> tuple[str, Citation]:
        """The instrument and provision that a user means. With `whole`, an instrument alone will do."""
        named, text = split_instrument(typed, self.reach)
        instrument = named or default or next(iter(self.reach), "")
        if whole and not text.strip():
            return instrument, Citation()
        if named and not text.strip():
            raise InforceError(f"name a part of {named} too; those held are: {', '.join(self.divisions(named))}")
        try:
            return instrument, Places(self.db, instrument).meant(text)
        except InforceError:
            refuse_unheld(typed, self.reach)
            raise

    def divisions(self, instrument: str) -> list[str]:
        """Its chapters, annexes and other divisions, in reading order."""
        found = self.rows("instrument = :instrument AND kind = 'chapter'", instrument=instrument)
        return sorted({row.ref for row in found}, key=lambda ref: rank(ref, True))

    def at(self, instrument: str, ref: str, day: str) -> list[Row]:
        return self.rows(
            f"instrument = :instrument AND ref = :ref AND {_ON_DAY}", instrument=instrument, ref=ref, day=day
        )

    def family(self, row: Row, day: str) -> dict[str, Row]:
        """All that stood on a day in a provision's regulation and above it; for a chapter or part, the whole chapter."""
        scope = "AND regulation IN (:regulation, '')" if row.regulation else ""
        where = f"instrument = :instrument AND chapter = :chapter {scope} AND {_ON_DAY}"
        found = self.rows(where, instrument=row.instrument, chapter=row.chapter, regulation=row.regulation, day=day)
        return {each.uid: each for each in found}

    def answer(self, row: Row, day: str, lang: str) -> Json:
        rows = self.family(row, day)
        answer = answer_for(row, rows, lang)
        answer["warnings"] = distinct(answer["warnings"] + inherited(row, ancestors(row, rows), answer["lang"]))
        return answer

    def show(self, typed: str, on: str, lang: str) -> Json:
        instrument, citation = self.place(typed)
        day, lang = parse_date(on), check_language(lang)
        found = self.at(instrument, str(citation), day)
        answer = self.answer(found[0], day, lang) if found else self.absent(instrument, citation, day, lang)
        if len(found) > 1:
            answer["rivals"] = [self.answer(each, day, lang) for each in found[1:]]
        answer |= {"instrument": instrument, "on": day, "reach": self.reach.get(instrument)}
        return self.completeness(instrument, citation, day) | answer

    @cached_property
    def gaps(self) -> Gaps:
        return Gaps(self.db)

    def completeness(self, instrument: str, citation: Citation, day: str) -> Json:
        """What is `missing` that could bear on a provision on a day, and the `register` that says so.

        An empty citation is the whole instrument.
        """
        return self.gaps.completeness(instrument, citation, day)

    def sought(self, typed: str) -> list[tuple[str, Citation]]:
        """A place, which may be in an instrument that only the register knows; with none, each instrument held."""
        if not typed.strip():
            return [(name, Citation()) for name in self.reach]
        named, text = split_instrument(typed, [*self.reach, *self.gaps.instruments()])
        if not named or named in self.reach:
            return [self.place(typed, whole=True)]
        return [(named, self.gaps.as_registered(named, parse_ref(text)) if text.strip() else Citation())]

    def missing(self, typed: str, on: str) -> list[Json]:
        """The resolutions to get. With no day, those for a provision today, or for a whole instrument on any day."""
        day, today = on and parse_date(on), parse_date("today")
        return [
            each
            for instrument, citation in self.sought(typed)
            for each in self.gaps.wanted(instrument, citation, day or (today if citation.chapter else ""))
        ]

    def absent(self, instrument: str, citation: Citation, day: str, lang: str) -> Json:
        """Whether a provision that is not in the tree did not exist that day, or is only not held; and what is near it."""
        ref = str(citation)
        below, above = citation, citation.parent()
        while above and not self.at(instrument, str(above), day):
            below, above = above, above.parent()
        holder = self.at(instrument, str(above), day)[0] if above else None
        missing = self.rows("instrument = :instrument AND ref = :ref", instrument=instrument, ref=str(below))
        step = below.path[-1] if below.path else below.regulation
        new_later = bool(missing and day < missing[0].since and missing[0].body.get("inserted") and not below.path)
        known = new_later or (
            holder is not None and (not holder.body.get("partial") or step in holder.body.get("gone", ()))
        )
        known &= not (holder and step in holder.body.get("skipped", ()))
        answer = empty_answer(ref, "not-in-force" if known else "not-held", lang)
        answer["warnings"] = self._warnings_at(instrument, citation, holder, day, lang)
        if not known:
            message = say("warning.no_text", ref=below)
            answer["warnings"].append({"kind": "gap", "resolution": None, "message": message})
        answer["hint"] = self.hint(instrument, ref, day)
        return answer

    def _warnings_at(self, instrument: str, citation: Citation, holder: Row | None, day: str, lang: str) -> list[Json]:
        """The warnings of the place where a provision would stand, under `holder`."""
        if not holder:
            where = f"instrument = :instrument AND kind = 'chapter' AND {_ON_DAY}"
            return instrument_warnings(self.rows(where, instrument=instrument, day=day))
        if holder.regulation:
            around = [holder, *ancestors(holder, self.family(holder, day))]
            return distinct(each for row in around for each in warnings_of(row, language_of(row, lang), str(citation)))
        where = f"instrument = :instrument AND chapter = :chapter AND kind != 'paragraph' AND {_ON_DAY}"
        rows = {row.uid: row for row in self.rows(where, instrument=instrument, chapter=holder.chapter, day=day)}
        return warnings_between(holder, rows, citation, lang)

    def hint(self, instrument: str, ref: str, day: str) -> str | None:
        ever = [
            row
            for row in self.rows("instrument = :instrument AND ref = :ref", instrument=instrument, ref=ref)
            if not row.body.get("partial")
        ]
        earlier = [row for row in ever if row.since <= day]
        if earlier and earlier[-1].until:
            last = earlier[-1]
            now = self.rows(
                f"instrument = :instrument AND uid = :uid AND {_ON_DAY}", instrument=instrument, uid=last.uid, day=day
            )
            until = spell_date(last.until or day)
            if now:
                return say("hint.renumbered", ref=ref, date=until, ref2=now[0].ref)
            if last.ended_by:
                return say("hint.ended_by", ref=ref, date=until, symbol=last.ended_by[-1])
            return say("hint.ended", ref=ref, date=until)
        if ever:
            return say("hint.later", ref=ref, date=spell_date(ever[0].since), symbols=", ".join(ever[0].by))
        if division_of(ref) == REGULATIONS and (number := re.match(r"[\w-]+", ref)):
            homes = Places(self.db, instrument).homes(number[0])
            if others := [each for home in homes if (each := unit_ref(home, number[0]) + ref[number.end() :]) != ref]:
                return say("hint.near", choices=" or ".join(others))
        from difflib import get_close_matches

        query = f"SELECT ref FROM versions WHERE instrument = :instrument AND {_ON_DAY} AND length(ref) BETWEEN :n - 2 AND :n + 2"
        refs = [row[0] for row in self.db.execute(query, {"instrument": instrument, "day": day, "n": len(ref)})]
        same = [each for each in refs if each.replace("-", ".") == ref.replace("-", ".")]
        near = same or get_close_matches(ref, [each for each in refs if each[:1] == ref[:1]], 3, 0.7)
        return say("hint.near", choices=" or ".join(near)) if near else None

    def attach_notes(self, answer: Json) -> None:
        """Put guidance on each provision that it speaks of, while that provision bears the number that the note cites."""
        notes = [note for note in self.records("note") if note["instrument"] == answer["instrument"]]
        for each in walk(answer):
            own = [note for note in notes if (note["id"], note["ref"]) == (each["id"], each["ref"])]
            each["notes"] = [{key: note[key] for key in ("text", "lang", "file", "line")} for note in own]

    def history(self, typed: str, on: str, lang: str) -> list[Json]:
        """Every version of the provision that bore a number on a day; if none did, of the nearest in time that has."""
        instrument, citation = self.place(typed)
        day, lang = parse_date(on), check_language(lang)
        bearers = self.rows("instrument = :instrument AND ref = :ref", instrument=instrument, ref=str(citation))
        if not bearers:
            return []
        uid = (
            [row for row in bearers if row.holds(day)] or [row for row in bearers if row.since <= day][-1:] or bearers
        )[0].uid
        rows = self.rows("instrument = :instrument AND uid = :uid", instrument=instrument, uid=uid)
        versions = []
        for row in rows:
            answer = self.answer(row, row.since, lang)
            version = {"ref": row.ref, "since": row.since, "until": row.until, "source": answer["source"], "by": row.by}
            warnings = [warning for each in walk(answer) for warning in each["warnings"]]
            version |= {
                "change": row.change,
                "text": running_text(answer),
                "lang": answer["lang"],
                "status": answer["status"],
            }
            versions.append(version | {"warnings": distinct(warnings)})
        if rows[-1].until:
            end = {
                "since": shift(rows[-1].until, 1),
                "until": None,
                "source": "".join(rows[-1].ended_by[-1:]),
                "by": rows[-1].ended_by,
            }
            versions.append(
                versions[-1] | end | {"change": "deleted", "text": "", "status": "not-in-force", "warnings": []}
            )
        return versions

    def explain(self, symbol: str, ref: str = "") -> list[Json]:
        record = self.resolution(symbol)
        steps = self.records("instruction", record["symbol"])
        if not ref:
            return steps
        instrument, citation = self.place(ref, whole=True, default=record["amends"] or "")
        steps, outer = [step for step in steps if step["instrument"] == instrument], str(citation)
        places = self.extent(instrument, citation)
        return [
            step
            for step in steps
            if not outer
            or any(within(each, place) for each in step["refs"] + step["targets"] for place in places)
            or any(within(outer, each) for each in step["refs"])
        ]

    def extent(self, instrument: str, citation: Citation) -> list[str]:
        """The references within which all of a provision lies; none for a whole instrument."""
        outer = str(citation)
        return [outer, *(self._units_in(instrument, outer) if citation.part else ())] if outer else []

    def _units_in(self, instrument: str, group: str) -> list[str]:
        """All that a part or section has ever held directly, or through its sections."""
        rows = self.rows("instrument = :instrument AND kind != 'paragraph'", instrument=instrument)
        groups = {row.uid for row in rows if within(row.ref, group)}
        return [row.ref for row in rows if row.parent in groups]


def warnings_between(holder: Row, rows: Mapping[str, Row], citation: Citation, lang: str) -> list[Json]:
    """The warnings on a regulation that is not among `rows`. It would stand in the part of one of its neighbours."""
    units = sorted((row for row in rows.values() if row.regulation), key=lambda row: rank(row.regulation))
    at = sum(rank(row.regulation) < rank(citation.regulation) for row in units)
    neighbours = units[max(at - 1, 0) : at + 1] if citation.regulation else []
    around = [holder, *(above for row in neighbours for above in ancestors(row, rows))]
    return distinct(each for row in around for each in warnings_of(row, language_of(row, lang), str(citation)))


def ancestors(row: Row, rows: Mapping[str, Row]) -> Iterator[Row]:
    while row.parent in rows:
        row = rows[row.parent]
        yield row
