"""A chapter, annex or other division through time: its versions, and the address of any provision on any day."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...corpus.index.completeness import LAST_DAY
from ...corpus.index.periods import joined
from ...corpus.index.queries import Index
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.addresses import called, division_of
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.model.numbers import rank
from ...corpus.model.symbols import slug
from ...corpus.text.captions import caption
from .units import UNITS, Branch, Unit, outline, subtree, trace, units_of


@lru_cache(maxsize=30_000)
def anchor(ref: str, division: str = "") -> str:
    """A provision's id on the page of its division: `3-5.2`, `Part-B-1` or `Article-4(1)`. The division's own is `text`."""
    own = re.sub(rf"^{re.escape(division_of(ref))}(?:/| (?=Article ))", "", ref)
    return "text" if ref == division else re.sub(r"[^\w.()-]", "-", own)


def page_name(version: Row) -> str:
    """The address states the period of validity."""
    return f"{version.since}-to-{version.until}.html" if version.until else f"from-{version.since}.html"


class Nameplate(NamedTuple):
    """All that the frame of a page says of its chapter."""

    instrument: str
    number: str
    folder: str
    called: str
    incomplete: bool

    def name(self, lang: str) -> str:
        """`Chapter V`, `Annex VI` or `Articles`."""
        return caption({"called": self.called, "num": self.number}, lang)


@dataclass
class Chapter:
    instrument: str
    number: str
    rows: list[Row]  # every version of every provision, the fleeting ones too
    completeness: dict[str, Json] = field(default_factory=dict)  # of each version, by its first day
    units: dict[str, Unit] = field(default_factory=dict)  # each number that a unit of it has borne, by reference

    def __post_init__(self) -> None:
        self._standing: dict[str, dict[str, Row]] = {}
        self._refs: dict[str, dict[str, Row]] = {}
        self._order: dict[str, list[Row]] = {}
        self._branches: dict[Row, Branch] = {}
        self._on: dict[str, Row | None] = {}

    @cached_property
    def nameplate(self) -> Nameplate:
        return Nameplate(self.instrument, self.number, self.folder, self.called, self.incomplete)

    @cached_property
    def spine(self) -> "Chapter":
        """Its versions without their provisions, for a page that must not depend on those."""
        return Chapter(self.instrument, self.number, self.versions, self.completeness)

    @cached_property
    def folder(self) -> str:
        return f"{slug(self.instrument)}/{slug(self.number)}"

    @cached_property
    def versions(self) -> list[Row]:
        return [row for row in self.rows if row.kind == "chapter" and row.holds(row.since)]

    @cached_property
    def called(self) -> str:
        return str(self.versions[-1].body.get("called") or called("chapter", self.number, self.number))

    def name(self, lang: str) -> str:
        return self.nameplate.name(lang)

    def on(self, day: str) -> Row | None:
        if day not in self._on:
            self._on[day] = next((version for version in self.versions if version.holds(day)), None)
        return self._on[day]

    @cached_property
    def incomplete(self) -> bool:
        """Whether any of its versions lacks a resolution."""
        return any(map(self.missing, self.versions))

    def missing(self, version: Row) -> list[Json]:
        """The resolutions that a version lacks."""
        return list(self.completeness[version.since]["missing"])

    def around(self, before: Row, version: Row) -> Json:
        """The completeness of the redline between two versions: that of the one's last day and the other's first."""
        first = [each for each in self.missing(version) if (each["in_force"] or "") <= version.since]
        return joined([{"missing": first}, self.completeness[before.since]])

    def standing(self, version: Row) -> dict[str, Row]:
        """The provisions of one version, by identity."""
        if version.since not in self._standing:
            self._standing[version.since] = {row.uid: row for row in self.rows if row.holds(version.since)}
        return self._standing[version.since]

    def order(self, version: Row) -> list[Row]:
        """The parts, sections and units of one version, in reading order."""
        if version.since not in self._order:
            self._order[version.since] = list(outline(version, self.standing(version)))
        return self._order[version.since]

    def branch(self, row: Row, version: Row) -> Branch:
        """A unit that stands in a version. A change below a row begins another row, so any of its days gives the same."""
        if row not in self._branches:
            self._branches[row] = Branch(row, {each.uid: each for each in subtree(row, self.standing(version))})
        return self._branches[row]

    def address(self, ref: str, day: str) -> str | None:
        """Where a provision is, from the chapter's folder; its nearest ancestor if only that is there."""
        version = self.on(day)
        if not version:
            return None
        if version.since not in self._refs:
            self._refs[version.since] = {row.ref: row for row in self.standing(version).values()}
        while ref not in self._refs[version.since]:
            ref, cut = re.subn(r"(?:\.[\w-]+|\([\w-]+\))$", "", ref)
            if not cut:
                return None
        row, rows = self._refs[version.since][ref], self.standing(version)
        while row.kind not in UNITS and row.parent in rows:
            row = rows[row.parent]
        page = self.units[row.ref].page(day) if row.kind in UNITS else page_name(version)
        return f"{page}#{anchor(ref, self.number)}"

    def title(self, lang: str, version: Row | None = None) -> tuple[str, str]:
        """Its heading, and the language of that."""
        headings = (version or self.versions[-1]).body.get("heading", {})
        held = next((each for each in (lang, *LANGUAGES) if each in headings), lang)
        return headings.get(held, ""), held


def completeness_until(index: Index, instrument: str, citation: Citation, since: str, until: str | None) -> Json:
    """What a text lacks by its last day. A page outlives its making, so one with no end names what is yet to take effect."""
    known = index.completeness(instrument, citation, until or max(since, index.gaps.register(instrument)["dated"]))
    return known if until else joined([known, index.completeness(instrument, citation, LAST_DAY)])


def _complete(index: Index, chapter: Chapter, lives: dict[tuple[str, str], list[Row]]) -> None:
    """Add what the chapter's own rows cannot tell: what is missing, and where a unit came from and went to."""
    chapter.units = units_of([(version, chapter.standing(version)) for version in chapter.versions])
    for period in chapter.versions:
        chapter.completeness[period.since] = completeness_until(
            index, chapter.instrument, Citation(chapter.number), period.since, period.until
        )
    for unit in chapter.units.values():
        for version in unit.versions:
            version.completeness = completeness_until(
                index, chapter.instrument, Citation(chapter.number, unit.number), version.since, version.until
            )
            trace(version, lives[chapter.instrument, version.rows[0].uid])


def load_chapters(index: Index) -> list[Chapter]:
    chapters = []
    for instrument in index.reach:
        grouped: dict[str, list[Row]] = {}
        for row in index.rows("instrument = :instrument", True, instrument=instrument):
            grouped.setdefault(row.chapter, []).append(row)
        chapters += [
            Chapter(instrument, number, grouped[number])
            for number in sorted(grouped, key=lambda each: rank(each, True))
        ]
    lives: dict[tuple[str, str], list[Row]] = {}
    for row in (row for chapter in chapters for row in chapter.rows if row.kind in UNITS and row.holds(row.since)):
        lives.setdefault((row.instrument, row.uid), []).append(row)
    for chapter in chapters:
        _complete(index, chapter, lives)
    return [chapter for chapter in chapters if chapter.versions]
