"""What changes on each day, across all chapters and instruments: what is held, what failed, and what is only registered."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...align.changes.timediff import between
from ...align.changes.trees import summarise
from ...corpus.index.queries import Index
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.model.symbols import is_base, symbol_key
from ...corpus.text.dates import shift
from .chapters import Chapter, anchor, page_name
from .frame import Page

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


def section_ids(groups: list[Json], division: str) -> Iterator[str]:
    """The anchor of each regulation in a redline. Unlike its position, that stays when another resolution is added."""
    seen: Counter[str] = Counter()
    for name in (anchor(group["ref"], division) for group in groups):
        seen[name] += 1
        yield f"{name}_{seen[name]}" if seen[name] > 1 else name


def _fate(group: Json, old: Mapping[str, Row], new: Mapping[str, Row]) -> str:
    """A regulation that is held for the first time has not thereby been added, and a warning alone amends no words."""
    uid = group["changes"][0]["group"]
    unheld_before = all(row.body.get("partial") for row in old.values() if row.kind == "chapter") if old else True
    if group["fate"] == "added" and unheld_before and not (uid in new and new[uid].body.get("inserted")):
        return "supplied"
    if group["fate"] == "modified" and all(each.get("pending") for each in group["changes"]):
        return "flagged"
    return str(group["fate"])


def _lines(chapter: Chapter, version: Row, groups: list[Json], redline: str | None) -> Iterator[Line]:
    eve = shift(version.since, -1)
    before = chapter.on(eve)
    old, new = chapter.standing(before) if before else {}, chapter.standing(version)
    for section, group in zip(section_ids(groups, chapter.number), groups, strict=True):
        text = chapter.address(group["ref"], eve if group["fate"] == "deleted" else version.since)
        yield Line(
            group["ref"],
            group["was"] if group["fate"] != "deleted" else None,
            _fate(group, old, new),
            group["title"] or "",
            group["changes"][0]["lang"],
            redline and f"{redline}#{section}",
            text and f"{chapter.folder}/{text}",
        )


def redlines_among(pages: Iterable[Page]) -> dict[str, list[Json]]:
    """The changes that a chapter's redlines show, by day."""
    return {page.values["version"].since: page.values["groups"] for page in pages if page.template == "redline.html"}


def chapter_days(
    chapter: Chapter, moments: list[Json], redlines: Mapping[str, list[Json]], lang: str
) -> Iterator[ChapterDay]:
    """The summary of a chapter from which the pages of days are made."""
    for version in chapter.versions:
        day, text = version.since, f"{chapter.folder}/{page_name(version)}"
        redline = f"{chapter.folder}/changes-{day}.html" if day in redlines else None
        event = "amended" if redline else "based" if any(map(is_base, version.by)) else "begun"
        groups = redlines.get(day, [])
        if event == "begun":
            rows = [row for row in chapter.rows if row.first <= version.first]
            groups = summarise(between(rows, moments, (-1, version.first), "", lang) or [])
        lines = list(_lines(chapter, version, groups, redline))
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
