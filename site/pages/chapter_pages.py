"""The pages of one chapter: its contents in each period, its units, each redline, and the overview with its chart."""

from collections.abc import Iterator
from itertools import pairwise

from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json
from ...corpus.model.numbers import rank
from ...corpus.model.symbols import is_base
from .chapters import Chapter
from .contents import contents_pages, listed
from .days import ChapterDay, chapter_days
from .fingerprints import Deferred
from .frame import Page
from .redlines import Section, beginning, redline_pages
from .unit_pages import Changes, unit_pages
from .units import UNITS
from .workshop import Workshop


def _chart(chapter: Chapter, days: list[str], changes: Changes, lang: str) -> list[Json]:
    """For each regulation, under its last number, what happened to it on each day."""
    last = {row.uid: row for row in chapter.rows if row.kind in UNITS and row.holds(row.since)}
    lines = (
        listed(row, lang)
        | {"folder": chapter.units[row.ref].folder, "cells": [changes.get((row.uid, day)) for day in days]}
        for row in sorted(last.values(), key=lambda row: (rank(row.regulation), row.until or "9"))
    )
    return [line for line in lines if any(line["cells"])]


def _changes(sections: dict[str, list[Section]]) -> Changes:
    return {(each.uid, day): (each.fate, each.anchor) for day, own in sections.items() for each in own}


def _overview(chapter: Chapter, sections: dict[str, list[Section]], lang: str) -> Json:
    return {"days": list(sections), "chart": _chart(chapter, list(sections), _changes(sections), lang)}


def chapter_pages(workshop: Workshop, days: dict[str, list[ChapterDay]]) -> Iterator[tuple[str, Page]]:
    """Each with its language. What befell the chapter is added to the `days` of each language."""
    chapter, memo = workshop.chapter, workshop.memo
    moments, first = workshop.shelf.moments[chapter.instrument], chapter.versions[0]
    yield from contents_pages(workshop)
    sections: dict[str, dict[str, list[Section]]] = {lang: {} for lang in LANGUAGES}
    for before, version in pairwise(chapter.versions):
        for lang, page, own in redline_pages(chapter, before, version, moments, memo):
            sections[lang][version.since] = own
            yield lang, page
    changes = {lang: _changes(sections[lang]) for lang in LANGUAGES}
    for unit in chapter.units.values():
        yield from unit_pages(workshop, unit, changes)
    begun = {} if any(map(is_base, first.by)) else beginning(chapter, moments, memo)
    values = {"chapter": chapter.spine}
    for lang in LANGUAGES:
        days[lang] += chapter_days(chapter, {first.since: begun.get(lang, [])} | sections[lang], lang)
        chart = Deferred(_overview, chapter, sections[lang], lang)
        yield lang, Page(f"{chapter.folder}/index.html", "overview.html", values, chart)
        yield lang, Page(f"{chapter.folder}/compare.html", "compare.html", values)
