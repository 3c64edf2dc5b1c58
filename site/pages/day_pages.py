"""The pages and feeds of `changes/`. Only the feeds and `coming.html` depend on the day of the build."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from ...corpus.languages.interface import phrases
from ...corpus.model.addresses import called
from ...corpus.model.answer import Json
from ...corpus.model.symbols import slug
from ...corpus.text.captions import caption
from ...corpus.text.dates import spell_date
from ..markup.rendering import environment
from .atom import Entry, Feed, atom
from .days import ChapterDay, Coming, Day
from .frame import Page


class Sheet(NamedTuple):
    """All of one day."""

    day: str
    held: list[Coming]
    lacking: list[Coming]
    failed: list[Json]
    chapters: list[ChapterDay]

    def amended_by(self, resolution: Coming) -> list[ChapterDay]:
        own = (each for each in self.chapters if each.instrument == resolution.instrument)
        return [each for each in own if resolution.symbol in each.by]


def _worded(lacking: list[Coming], lang: str) -> list[Coming]:
    """The register gives a chapter by its number, but an appendix or protocol by an English noun."""

    def name(place: str) -> str:
        noun = called("chapter", place, place)
        return place if noun == "chapter" else caption({"called": noun, "num": place}, lang)

    return [each._replace(chapters=tuple(map(name, each.chapters))) for each in lacking]


def day_sheets(calendar: Mapping[str, Day], chapters: Iterable[ChapterDay], lang: str) -> list[Sheet]:
    """Earliest first."""
    by_day = defaultdict(list)
    for each in chapters:
        by_day[each.day].append(each)
    known = ((day, calendar.get(day, Day())) for day in sorted({*calendar, *by_day}))
    return [Sheet(day, each.held, _worded(each.lacking, lang), each.failed, by_day[day]) for day, each in known]


def day_pages(days: list[Sheet], registers: Mapping[str, str], today: str, lang: str) -> Iterator[Page]:
    """`registers` has the date of each instrument's register, empty where there is none."""
    for at, sheet in enumerate(days):
        around = {"earlier": days[at - 1] if at else None, "later": next(iter(days[at + 1 : at + 2]), None)}
        values = {"sheet": sheet}
        yield Page(f"changes/{sheet.day}.html", "day.html", values | around)
    yield Page("changes/index.html", "days.html", {"sheets": days, "registers": registers})
    coming = [each for each in days if each.day > today]
    yield Page("changes/coming.html", "coming.html", {"sheets": coming, "registers": registers, "today": today})


def feeds(days: list[Sheet], registers: Mapping[str, str], today: str, lang: str) -> Iterator[tuple[str, bytes]]:
    """Each with its name from the folder of the language. A day passes from the one to the other when it comes."""
    words, spelt = phrases(lang), partial(spell_date, lang=lang)
    values = {"t": words, "base": "../", "day": spelt, "slug": slug, "lang": lang}
    macros: Any = environment().get_template("day_parts.html").make_module(values)

    def past(sheet: Sheet) -> Entry:
        title = words["changes_on"].format(date=spelt(sheet.day))
        return Entry(sheet.day, title, sheet.day, f"{sheet.day}.html", str(macros.digest(sheet)))

    def due(sheet: Sheet, each: Coming, held: bool) -> Entry:
        """Dated by when it was known, since a reader may hide what is dated in the future."""
        title = words["coming_entry" if held else "coming_entry_lacking"]
        return Entry(
            f"{sheet.day}/{each.instrument}/{each.symbol}/{'held' if held else 'lacking'}",
            title.format(instrument=each.instrument, resolution=each.symbol, date=spelt(sheet.day)),
            min(each.adopted or registers.get(each.instrument) or today, today),
            f"{sheet.day}.html",
            f"<p>{macros.held(each, sheet) if held else macros.lacking(each)}</p>",
        )

    changed = [past(sheet) for sheet in reversed(days) if sheet.day <= today]
    coming = [
        due(sheet, each, held)
        for sheet in days
        if sheet.day > today
        for held, resolutions in ((True, sheet.held), (False, sheet.lacking))
        for each in resolutions
    ]
    for file, page, subject, entries in (
        ("feed.xml", "index.html", "days", changed),
        ("coming.xml", "coming.html", "coming", coming),
    ):
        subtitle = words[f"{subject}_as_of"].format(date=spelt(today))
        yield f"changes/{file}", atom(Feed(file, page, f"inforce · {words[subject]}", subtitle, today, entries), lang)
