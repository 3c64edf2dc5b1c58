"""A chapter, annex or other division through time: its versions, and the address of any provision on any day."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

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
from ...corpus.text.dates import parse_date


def anchor(ref: str, division: str = "") -> str:
    """A provision's id on the page of its division: `3-5.2`, `Part-B-1` or `Article-4(1)`. The division's own is `text`."""
    own = re.sub(rf"^{re.escape(division_of(ref))}(?:/| (?=Article ))", "", ref)
    return "text" if ref == division else re.sub(r"[^\w.()-]", "-", own)


def page_name(version: Row) -> str:
    """The address states the period of validity."""
    return f"{version.since}-to-{version.until}.html" if version.until else f"from-{version.since}.html"


@dataclass
class Chapter:
    instrument: str
    number: str
    rows: list[Row]  # every version of every provision, the fleeting ones too
    completeness: dict[str, Json] = field(default_factory=dict)  # of each version, by its first day
    _standing: dict[str, dict[str, Row]] = field(default_factory=dict)
    _refs: dict[str, set[str]] = field(default_factory=dict)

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
        """`Chapter V`, `Annex VI` or `Articles`."""
        return caption({"called": self.called, "num": self.number}, lang)

    def on(self, day: str) -> Row | None:
        return next((version for version in self.versions if version.holds(day)), None)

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

    def address(self, ref: str, day: str) -> str | None:
        """Where a provision is, from the chapter's folder; its nearest ancestor if only that is there."""
        version = self.on(day)
        if not version:
            return None
        if version.since not in self._refs:
            self._refs[version.since] = {row.ref for row in self.standing(version).values()}
        while ref not in self._refs[version.since]:
            ref, cut = re.subn(r"(?:\.[\w-]+|\([\w-]+\))$", "", ref)
            if not cut:
                return None
        return f"{page_name(version)}#{anchor(ref, self.number)}"

    def title(self, lang: str, version: Row | None = None) -> tuple[str, str]:
        """Its heading, and the language of that."""
        headings = (version or self.versions[-1]).body.get("heading", {})
        held = next((each for each in (lang, *LANGUAGES) if each in headings), lang)
        return headings.get(held, ""), held

    def coverage(self) -> Json:
        """How much of the latest version is held, and the share of its paragraphs in each language."""
        worded = [row.body["text"] for row in self.standing(self.versions[-1]).values() if row.body.get("text")]
        counts = Counter(lang for texts in worded for lang in texts)
        whole = next((version.since for version in self.versions if not version.body.get("partial")), None)
        return {
            "whole": whole,
            "shares": {lang: max(1, counts[lang] * 100 // len(worded)) for lang in LANGUAGES if counts[lang]},
        }


def completeness_until(index: Index, instrument: str, citation: Citation, since: str, until: str | None) -> Json:
    """What a text lacks by its last day. A page outlives its making, so one with no end names what is yet to take effect."""
    known = index.completeness(instrument, citation, until or max(since, parse_date("today")))
    return known if until else joined([index.completeness(instrument, citation, LAST_DAY), known])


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
    for chapter in chapters:
        for version in chapter.versions:
            chapter.completeness[version.since] = completeness_until(
                index, chapter.instrument, Citation(chapter.number), version.since, version.until
            )
    return [chapter for chapter in chapters if chapter.versions]
