"""The pages of one chapter: its contents in each period, its units, each redline, and the overview with its chart."""

from collections.abc import Iterator
from itertools import pairwise

from ...align.changes.timediff import between
from ...align.changes.trees import summarise
from ...corpus.model.answer import Json
from ...corpus.model.numbers import rank
from .chapters import Chapter
from .contents import contents_page, listed
from .days import section_ids
from .frame import Page, Shelf
from .print_page import print_page
from .provision_html import Typesetter
from .unit_pages import Changes, unit_pages
from .units import UNITS


def _chart(chapter: Chapter, days: list[str], changes: Changes, lang: str) -> list[Json]:
    """For each regulation, under its last number, what happened to it on each day."""
    last = {row.uid: row for row in chapter.rows if row.kind in UNITS and row.holds(row.since)}
    lines = (
        listed(row, lang)
        | {"folder": chapter.units[row.ref].folder, "cells": [changes.get((row.uid, day)) for day in days]}
        for row in sorted(last.values(), key=lambda row: (rank(row.regulation), row.until or "9"))
    )
    return [line for line in lines if any(line["cells"])]


def chapter_pages(shelf: Shelf, chapter: Chapter, typesetter: Typesetter) -> Iterator[Page]:
    lang, moments = typesetter.lang, shelf.moments[chapter.instrument]
    for version in chapter.versions:
        yield contents_page(shelf, chapter, version, typesetter)
    redlines = {}
    for before, version in pairwise(chapter.versions):
        rows = [row for row in chapter.rows if row.last >= before.first and row.first <= version.first]
        redlines[version.since] = summarise(between(rows, moments, (before.first, version.first), "", lang) or [])
        values = {"version": version, "before": before, "groups": redlines[version.since]}
        yield Page(f"{chapter.folder}/changes-{version.since}.html", "redline.html", values)
    changes = {
        (group["changes"][0]["group"], day): (group["fate"], at)
        for day, groups in redlines.items()
        for at, group in zip(section_ids(groups, chapter.number), groups, strict=True)
    }
    for unit in chapter.units.values():
        yield from unit_pages(shelf, chapter, unit, typesetter, changes)
    yield Page(
        f"{chapter.folder}/index.html",
        "overview.html",
        {"days": list(redlines), "chart": _chart(chapter, list(redlines), changes, lang)},
    )
    yield print_page(chapter, lang)
    yield Page(f"{chapter.folder}/compare.html", "compare.html", {})
