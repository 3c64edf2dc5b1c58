"""The pages of a regulation, article, rule or appendix: one for each version, and its permanent address."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from ...corpus.index.completeness import LAST_DAY
from ...corpus.index.queries import ancestors, warnings_between
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.text.dates import shift
from .chapters import Chapter, anchor, page_name
from .contents import listed
from .fingerprints import Deferred
from .frame import Page, Shelf
from .links import link_page
from .marks import Spans
from .provision_html import DOUBTS, Notes, Typesetter, notes_on, pending
from .term_links import link_terms
from .units import UNITS, Unit, UnitVersion
from .workshop import Workshop

Changes = Mapping[tuple[str, str], tuple[str, str]]  # by identity and day: a unit's fate, and its place in the redline


class _Period(NamedTuple):
    since: str
    until: str | None


@dataclass
class _Wording:
    """One version of a unit, as its dated page and its permanent one share it."""

    tops: list[Row]
    rows: Mapping[str, Row]
    notes: Notes
    spans: Spans

    def __post_init__(self) -> None:
        self._set: dict[str, str] = {}

    def html(self, lang: str) -> str:
        if lang not in self._set:
            typesetter = Typesetter(lang, self.notes, self.spans)
            self._set[lang] = "".join(typesetter.unit(row, self.rows) for row in self.tops)
        return self._set[lang]


@dataclass
class _Links:
    """Where the marks of one page lead."""

    folder: str
    name: str
    addresses: dict[str, str]
    tags: dict[str, str]


@dataclass
class _Place:
    """Where a unit stands on a day: in which parts, and between which neighbours."""

    contents: str
    groups: list[Row]
    neighbours: list[tuple[Row, str] | None]  # the one before and the one after, with their addresses


def _timeline(shelf: Shelf, chapter: Chapter, unit: Unit, changes: Changes) -> list[Json]:
    """Each version, and each day on which the number lapsed. Addresses are from the folder of a language."""

    def redline(row: Row, day: str) -> str | None:
        change = changes.get((row.uid, day))
        return f"changes-{day}.html#{change[1]}" if change else None

    def elsewhere(row: Row | None, day: str) -> Json | None:
        return {"ref": row.ref, "address": shelf.address(chapter.instrument, row.ref, day)} if row else None

    stops = []
    for version in unit.versions:
        row, morrow = version.rows[0], version.until and shift(version.until, 1)
        following = unit.on(morrow or "")
        stops.append(
            {
                "version": _Period(version.since, version.until),
                "redline": redline(row, version.since),
                "former": elsewhere(version.former, shift(version.since, -1)),
                "later": elsewhere(version.later, morrow or ""),
                "morrow": morrow,
                "lapses": bool(morrow and not following),
                "displaced": bool(version.ended_by and following and following.former),
                "last_redline": redline(row, morrow or ""),
            }
        )
    return stops


def _place(chapter: Chapter, unit: Unit, day: str) -> _Place:
    period = chapter.on(day)
    assert period  # a unit stands only while its chapter does
    rows, order = chapter.standing(period), chapter.order(period)
    at = next(at for at, row in enumerate(order) if row.ref == unit.ref)
    others = (
        next((row for row in side if row.kind in UNITS and row.ref != unit.ref), None)
        for side in (reversed(order[:at]), order[at:])
    )
    groups = [row for row in ancestors(order[at], rows) if row is not period]
    neighbours = [(row, chapter.units[row.ref].page(day)) if row else None for row in others]
    return _Place(page_name(period), groups[::-1], neighbours)


def _absences(chapter: Chapter, unit: Unit, typesetter: Typesetter) -> Iterator[Json]:
    """The periods in which the chapter has no such unit, where there is something to say of its place."""

    def remarks(period: Row) -> tuple[bool, list[Json]]:
        if unit.on(period.since):
            return False, []
        order = [period, *chapter.order(period)]
        unheld = period.body.get("partial") and unit.number not in period.body.get("gone", ())
        warned = any(row.body.get("caveats") for row in order if row.kind not in UNITS)
        warnings = (
            warnings_between(
                period, {row.uid: row for row in order}, Citation(chapter.number, unit.number), typesetter.lang
            )
            if warned
            else []
        )
        return bool(unheld or unit.number in period.body.get("skipped", ())), warnings

    for (unheld, warnings), run in groupby(chapter.versions, remarks):
        periods = list(run)
        if unheld or warnings:
            said = Markup("".join(map(typesetter.warning, warnings)))
            yield {"since": periods[0].since, "until": periods[-1].until, "unheld": unheld, "warnings": said}


def _values(version: UnitVersion, place: _Place, division: str, lang: str) -> Json:
    inherited, flagged = version.inherited[lang], pending(version.standing, lang)
    before, after = (each and listed(each[0], lang) | {"address": each[1]} for each in place.neighbours)
    groups = [listed(row, lang) for row in place.groups]
    return {
        "version": version,
        "own": listed(version.rows[0], lang),
        "place": {"contents": place.contents, "groups": groups, "before": before, "after": after},
        "inherited": Markup("".join(map(Typesetter(lang, {}).warning, inherited))),
        "pending": [(ref, f"#{anchor(ref, division)}") for ref in flagged],
        "doubted": bool(flagged) or any(each["kind"] in DOUBTS for each in inherited),
        "partial": bool(version.rows[0].body.get("partial")),
        "inferred": any(row.body.get("inferred") for row in version.standing.values()),
    }


def _text(wording: _Wording, links: _Links, lang: str) -> str:
    return link_page(link_terms(wording.html(lang), links.tags), links.addresses, links.folder, links.name)


def unit_pages(workshop: Workshop, unit: Unit, changes: Mapping[str, Changes]) -> Iterator[tuple[str, Page]]:
    """A dated page leads to other texts as of its first day, and the permanent address as of its last.

    `changes` are by language.
    """
    chapter = workshop.chapter
    stops = {lang: _timeline(workshop.shelf, chapter, unit, changes[lang]) for lang in LANGUAGES}
    for at, version in enumerate(unit.versions):
        rows, last, period = version.standing, version.until or LAST_DAY, chapter.on(version.since)
        assert period
        marks = workshop.marks(rows.values(), unit.number)
        wording = _Wording(version.rows, rows, notes_on(rows.values(), workshop.notes), marks.spans)
        by = version.rows[0].by if version.rows[0].since == version.since else period.by
        common = {"chapter": chapter.nameplate, "ref": unit.ref, "by": by}
        for stem, day in [(version.since, version.since), *[("index", last)] * (version is unit.versions[-1])]:
            name, place = f"{chapter.folder}/{unit.folder}/{stem}.html", _place(chapter, unit, day)
            tags = workshop.terms.tags(marks.uses, day, version.since, version.until)
            links = _Links(chapter.folder, name, workshop.addresses(marks, day, last), tags)
            for lang in LANGUAGES:
                absences = list(_absences(chapter, unit, Typesetter(lang, {}))) if stem == "index" else []
                values = common | {"stops": stops[lang], "stop": stops[lang][at], "absences": absences}
                later = Deferred(_values, version, place, chapter.number, lang)
                yield lang, Page(name, "unit.html", values, later, Deferred(_text, wording, links, lang))
