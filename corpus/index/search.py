"""Search: what a query cites, then the provisions that hold its words. The site gives the same, in the same order."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from ..languages.listing import DEFAULT, HAN_LANGUAGES, LANGUAGES
from ..model.answer import Json, Row
from ..model.pictures import MARK
from ..text.dates import parse_date
from ..text.definitions import opens_definitions
from ..text.folding import fold, has_han
from ..text.search_ranking import MATCHES, Patterns, merit, patterns, snippet
from ..text.search_terms import WORD, Term, besides, full_text_query, literal, read_terms, symbol_pattern
from .answers import answer_for, distinct, inherited, language_of
from .cited import meant, places, read_citation, read_symbol, resolutions, steps
from .periods import cited, of_version
from .queries import Index, ancestors, check_language

_FIELDS = ("heading", "text", "closing")
_CANDIDATES = """
SELECT v.*, w.lang, w.since AS worded, w.until AS worded_until FROM search
JOIN wordings w ON w.id = search.rowid JOIN versions v ON v.instrument = w.instrument AND v.uid = w.uid
WHERE search MATCH :query AND (:every OR (w.since <= :day AND (w.until IS NULL OR w.until >= :day)))
AND v.since <= iif(:every, w.since, :day) AND (v.until IS NULL OR v.until >= iif(:every, w.since, :day))
"""


class Found(NamedTuple):
    row: Row
    lang: str
    since: str
    until: str | None
    match: str
    marked: Sequence[re.Pattern[str]] = ()


def own_words(row: Row, lang: str) -> tuple[str, str]:
    """A provision's heading, and its text with the closing words, as they are searched."""
    heading, text, closing = (row.body.get(name, {}).get(lang, "") for name in _FIELDS)
    return " ".join(MARK.sub("…", heading).split()), " ".join(MARK.sub("…", f"{text} {closing}").split())


def worded_fields(row: Row) -> list[Json]:
    """Of its heading, text and closing words, those that it has: each by language."""
    return [words for name in _FIELDS if (words := row.body.get(name))]


def stand_ins(row: Row, lang: str) -> list[str]:
    """The languages that hold words of a provision which `lang` lacks."""
    lacking = [words for words in worded_fields(row) if not words.get(lang)]
    return [each for each in LANGUAGES if any(words.get(each) for words in lacking)]


def lists_definitions(above: Iterable[Row]) -> bool:
    """Whether any of these provisions says, in any language, that definitions stand under it."""
    return any(
        opens_definitions(row.body.get("heading", {}).get(lang, ""), row.body.get("text", {}).get(lang, ""), lang)
        for row in above
        for lang in LANGUAGES
        if row.regulation
    )


def _in_order(ref: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), ref)


class Search:
    """One query on one day, or on `every` version."""

    def __init__(self, index: Index, typed: str, on: str, lang: str, every: bool) -> None:
        self.index, self.typed, self.every = index, typed, every
        self.day, self.lang = parse_date(on), lang and check_language(lang)
        self.cited: list[Found] = []
        self.absent: list[Json] = []
        self.resolutions: list[Json] = []
        self.mentions: list[tuple[str, str, str]] = []  # words, and the instrument and division that they count in
        self.stem = ""  # of a resolution's symbol
        self._read_citation()
        if not (self.cited or self.absent):
            self._read_symbol()
        standing = {(each.row.instrument, each.row.uid) for each in self.cited}
        self.matches = [each for each in self._ranked() if (each.row.instrument, each.row.uid) not in standing]
        self.found = self.cited + [each for each in self.matches if self.lang in ("", each.lang)]

    def _lacks(self, ref: str, instrument: str = "", status: str = "not-held") -> Json:
        return {"instrument": instrument or None, "ref": ref, "status": status, "stood_until": None, "held_from": None}

    def _read_symbol(self) -> None:
        if read := read_symbol(self.typed, resolutions(self.index)):
            self.stem, unknown, self.resolutions = read
            self.absent += [self._lacks(unknown)] if unknown else []

    def _bearers(self, place: Json, path: str) -> list[Row]:
        """The versions that have borne an address, oldest first."""
        where = "instrument = :instrument AND chapter = :division AND substr(ref, 1, length(:ref)) = :ref"
        rows = self.index.rows(where, instrument=place["instrument"], division=place["division"], ref=place["ref"])
        tails = ((row, row.ref[len(place["ref"]) :]) for row in rows)
        found = [row for row, tail in tails if tail[:1] in ".(" and steps(tail) == steps(path)]
        return sorted(found, key=lambda row: row.since)

    def _absence(self, place: Json, path: str, bearers: Sequence[Row]) -> Json:
        instrument, ref = place["instrument"], bearers[0].ref if bearers else place["ref"] + path
        citation = cited(ref)
        status = self.index.absent(instrument, citation, self.day, DEFAULT)["status"] if str(citation) == ref else ""
        held = [row for row in bearers if not row.body.get("partial")]
        return self._lacks(ref, instrument, status or "not-held") | {
            "stood_until": max((row.until for row in held if row.until and row.until < self.day), default=None),
            "held_from": min((row.since for row in held if row.since > self.day), default=None),
        }

    def _read_citation(self) -> None:
        if not (citation := read_citation(self.typed, self.index.reach)):
            return
        rows = [
            row
            for name in self.index.reach
            for row in self.index.rows("instrument = :name AND kind != 'paragraph'", name=name)
        ]
        order = list(self.index.reach)
        options = sorted(
            ((place, path, self._bearers(place, path)) for place, path in meant(citation, places(rows))),
            key=lambda each: (order.index(each[0]["instrument"]), _in_order(each[0]["ref"])),
        )
        self.cited = [
            Found(row, language_of(row, self.lang or DEFAULT), row.since, row.until, "citation")
            for _, _, bearers in options
            for row in bearers
            if self.every or row.holds(self.day)
        ]
        if not citation.sure:
            return
        options = [each for each in options if each[2]] or options
        if not self.cited:
            self.absent = [self._absence(*each) for each in options] or [self._lacks(" ".join(self.typed.split()))]
        for place, path, bearers in options:
            tail = bearers[0].ref[len(place["ref"]) :] if bearers else path
            for scope, division in (("anywhere", ""), ("nearby", place["division"])):
                self.mentions += [(each.replace("{}", tail), place["instrument"], division) for each in place[scope]]

    def _full_text_query(self) -> str:
        if self.stem:
            words = WORD.findall(fold(self.stem))
            return full_text_query([Term(words, True), Term(["".join(words)], True)], (), True)
        if self.mentions:
            return full_text_query([Term(WORD.findall(fold(each[0])), True) for each in self.mentions], (), True)
        terms, either = read_terms(self.typed)
        queries = {full_text_query(besides(name, terms), LANGUAGES, either) for name in self.index.reach}
        return " OR ".join(f"({each})" for each in sorted(queries) if each)

    def _patterns(self, instrument: str, division: str, lang: str) -> Patterns:
        if self.stem:
            return Patterns([re.compile(symbol_pattern(self.stem))])
        if self.mentions:
            here = (words for words, *place in self.mentions if place in ([instrument, ""], [instrument, division]))
            return Patterns([re.compile(source) for source in dict.fromkeys(map(literal, here))])
        terms, either = read_terms(self.typed)
        return patterns(besides(instrument, terms), either, lang)

    def _listed(self, row: Row) -> bool:
        return lists_definitions(ancestors(row, self.index.family(row, row.since)))

    def _ranked(self) -> list[Found]:
        """The wordings that match, in every language."""
        query, patterns_at, ranked = self._full_text_query(), cache(self._patterns), []
        values = {"query": query, "every": self.every, "day": self.day}
        for each in self.index.db.execute(_CANDIDATES, values) if query else ():
            row, lang = Row(each), each["lang"]
            asked = patterns_at(row.instrument, row.chapter if self.mentions else "", lang)
            if worth := merit(asked, *own_words(row, lang), lang, partial(self._listed, row)):
                found = Found(row, lang, each["worded"], each["worded_until"], MATCHES[worth[0]], asked.each)
                ranked.append(((worth, row.instrument, _in_order(row.ref), lang, row.uid, found.since), found))
        return [found for _, found in sorted(ranked, key=lambda each: each[0])]

    def _hit(self, found: Found) -> Json:
        row, lang, day = found.row, found.lang, found.since if self.every else self.day
        family = self.index.family(row, day)
        answer = answer_for(row, {}, lang, deep=False)
        warnings = distinct(answer["warnings"] + inherited(row, ancestors(row, family), lang))
        hit = {
            "ref": row.ref,
            "lang": lang,
            "snippet": snippet(" ".join(filter(None, own_words(row, lang))), found.marked) or row.ref,
            "instrument": row.instrument,
            "source": answer["worded_by"],
            "warnings": [each for each in warnings if each["kind"] != "other-language"],
            "since": found.since,
            "until": found.until,
            "match": found.match,
        }
        if self.every:
            return hit | of_version(self.index, row.instrument, hit, self.day)
        return hit | self.index.completeness(row.instrument, cited(row.ref), day)

    def hits(self, limit: int) -> list[Json]:
        return [self._hit(each) for each in self.found[: limit if limit > 0 else None]]

    def _language(self) -> str:
        """That of the words: the one asked for, or else that of the best match."""
        by_script = HAN_LANGUAGES if has_han(self.typed) else ()
        return next(filter(None, (self.lang, *(each.lang for each in self.matches[:1]), *by_script, DEFAULT)))

    def _unread(self) -> Iterator[Json]:
        """For each other language, the provisions of the day that it holds and the query's language does not."""
        lang = self._language()
        rows = self.index.rows("since <= :day AND (until IS NULL OR until >= :day)", day=self.day)
        held = Counter(other for row in rows for other in stand_ins(row, lang))
        current = (each for each in self.matches if each.since <= self.day <= (each.until or self.day))
        matches = Counter(each.lang for each in current if each.lang in stand_ins(each.row, lang))
        if self.stem or self.mentions or self.absent:  # a citation is found in any language
            held = Counter({other: held[other] for other in matches if self.lang})
        for other in filter(held.get, LANGUAGES):
            yield {"lacking": lang, "lang": other, "provisions": held[other], "matches": matches[other]}

    def report(self, limit: int) -> Json:
        """The hits, with all else that there is to say of the query."""
        return {
            "hits": self.hits(limit),
            "total": len(self.found),
            "resolutions": self.resolutions,
            "absent": self.absent,
            "unread": list(self._unread()),
        }
