"""What changes on each day, across all chapters and instruments: what is held, what failed, and what is only registered."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...corpus.index.queries import Index
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.model.symbols import is_base, symbol_key
from ...corpus.text.dates import shift
from .chapters import Chapter, page_name
from .redlines import Section

_FAILED = ("unapplied", "not-held")


class Line(NamedTuple):
    """What befell one regulation. Addresses are from the folder of a language."""

    ref: str
    was: str | None
    fate: str
    title: str
    lang: str
    redline: str | None
    text: str | None  # for one that was deleted, its last wording


class ChapterDay(NamedTuple):
    """One chapter on one day, in one language of the interface."""

    day: str
    instrument: str
    name: str
    event: str  # `amended`, `based` on a base text, `begun` by an amendment, or `ended`
    by: list[str]
    text: str
    redline: str | None
    lines: list[Line]


class Coming(NamedTuple):
    """A resolution, or the part of one, that takes effect on a day."""

    instrument: str
    symbol: str
    adopted: str
    partly_held: bool = False
    chapters: tuple[str, ...] = ()


@dataclass
class Day:
    held: list[Coming] = field(default_factory=list)
    lacking: list[Coming] = field(default_factory=list)
    failed: list[Json] = field(default_factory=list)  # instructions


def _fate(section: Section, unheld_before: bool, new: Mapping[str, Row]) -> str:
    """A regulation that is held for the first time has not thereby been added, and a warning alone amends no words."""
    inserted = section.uid in new and new[section.uid].body.get("inserted")
    if section.fate == "added" and unheld_before and not inserted:
        return "supplied"
    return "flagged" if section.fate == "modified" and section.only_flagged else section.fate


def _lines(chapter: Chapter, version: Row, sections: list[Section], redline: str | None) -> Iterator[Line]:
    eve = shift(version.since, -1)
    before = chapter.on(eve)
    unheld_before = not before or bool(before.body.get("partial"))
    for each in sections:
        text = chapter.address(each.ref, eve if each.fate == "deleted" else version.since)
        yield Line(
            each.ref,
            each.was if each.fate != "deleted" else None,
            _fate(each, unheld_before, chapter.standing(version)),
            each.title,
            each.lang,
            redline and f"{redline}#{each.anchor}",
            text and f"{chapter.folder}/{text}",
        )


def chapter_days(chapter: Chapter, sections: Mapping[str, list[Section]], lang: str) -> Iterator[ChapterDay]:
    """The summary of a chapter from which the pages of days are made. `sections` are by day."""
    for at, version in enumerate(chapter.versions):
        day, text = version.since, f"{chapter.folder}/{page_name(version)}"
        redline = f"{chapter.folder}/changes-{day}.html" if at else None
        event = "amended" if redline else "based" if any(map(is_base, version.by)) else "begun"
        lines = list(_lines(chapter, version, sections.get(day, []), redline))
        yield ChapterDay(day, chapter.instrument, chapter.name(lang), event, version.by, text, redline, lines)
        if version.until and not chapter.on(end := shift(version.until, 1)):
            yield ChapterDay(end, chapter.instrument, chapter.name(lang), "ended", version.ended_by, text, None, [])


def calendar(index: Index) -> dict[str, Day]:
    """The resolutions of each day, for the instruments that are held."""
    days: dict[str, Day] = defaultdict(Day)
    steps = [step for step in index.records("instruction") if step["in_force"]]
    enacted = {(step["resolution"], step["instrument"], step["in_force"]) for step in steps}
    records = {record["symbol"]: record for record in index.records("resolution")}
    for symbol, instrument, day in sorted(enacted, key=lambda each: (symbol_key(each[0]), each)):
        if symbol in records:
            days[day].held.append(Coming(instrument, symbol, records[symbol]["adopted"] or ""))
    for step in steps:
        if step["outcome"] in _FAILED and step["resolution"] in records:
            days[step["in_force"]].failed.append(step)
    for instrument in index.reach:
        for gap, due in index.gaps.bearing(instrument, Citation(), ""):
            for lack in (each for each in gap["lacking"] if each["day"] and each["day"] in due):
                known = Coming(instrument, gap["symbol"], gap["adopted"], gap["partly_held"], tuple(lack["chapters"]))
                days[lack["day"]].lacking.append(known)
    return dict(days)
