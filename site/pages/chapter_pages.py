"""The pages of one chapter: each version, the redline that leads to it, and the overview with its chart."""

from collections.abc import Iterator
from functools import cache, partial
from itertools import pairwise

from markupsafe import Markup

from ...align.changes.timediff import between
from ...align.changes.trees import summarise
from ...corpus.index.answers import answer_for
from ...corpus.model.addresses import named_step, place_in
from ...corpus.model.answer import Json, Row
from ...corpus.model.numbers import rank
from ...corpus.text.captions import caption
from ..markup.rendering import inline
from .chapters import Chapter, anchor, page_name
from .frame import Page, Shelf
from .links import link_references
from .provision_html import Typesetter, heading_lang, pending


def _label(unit: Json, lang: str) -> str:
    """In a list, a number will do, but an appendix or annex is named."""
    return caption(unit, lang) if named_step(unit["num"])[0] else str(unit["num"])


def _contents(rows: dict[str, Row], uids: list[str], lang: str) -> Iterator[Json]:
    for row in (rows[uid] for uid in uids if rows[uid].kind != "paragraph"):
        answer = answer_for(row, {}, lang, deep=False)
        grouping = row.kind in ("part", "section")
        label = caption(answer, lang) if grouping else _label(answer, lang)
        yield {
            "anchor": anchor(row.ref),
            "label": label,
            "title": inline(answer["heading"] or ""),
            "lang": heading_lang(answer),
            "part": grouping,
        }
        yield from _contents(rows, row.body["children"], lang) if grouping else ()


def _version_page(shelf: Shelf, chapter: Chapter, version: Row, typesetter: Typesetter) -> Page:
    rows, lang = chapter.standing(version), typesetter.lang

    @cache
    def address(ref: str) -> str | None:
        found = shelf.address(chapter.instrument, ref, version.since)
        own = f"{chapter.folder}/{page_name(version)}"
        return found and (found.removeprefix(own) if found.startswith(own) else f"../../{found}")

    top = answer_for(version, {}, lang, deep=False)
    remarks = "".join(typesetter.remarks(top | {"children": version.body["children"]}))
    units = "".join(typesetter.unit(rows[uid], rows) for uid in version.body["children"])
    text = (
        remarks
        + typesetter.loose(top, "text", chapter.number)
        + units
        + typesetter.loose(top, "closing", chapter.number)
    )
    order = partial(_reading_order, chapter.number)
    values = {
        "version": version,
        "text": Markup(link_references(text, address)),
        "contents": list(_contents(rows, version.body["children"], lang)),
        "pending": [(ref, anchor(ref, chapter.number)) for ref in sorted(pending(rows, lang), key=order)],
        "inferred": any(row.body.get("inferred") for row in rows.values()),
    }
    return Page(f"{chapter.folder}/{page_name(version)}", "version.html", values)


def _reading_order(division: str, ref: str) -> list[tuple[int, int]]:
    return [rank(step) for step in place_in(ref, division)[1:].replace("(", ".(").split(".")]


def _chart(chapter: Chapter, redlines: dict[str, list[Json]], lang: str) -> list[Json]:
    """For each regulation, under its last number, what happened to it on each day."""
    last = {row.uid: row for row in chapter.rows if row.kind in ("regulation", "form") and row.holds(row.since)}
    fates = {
        (group["changes"][0]["group"], day): (group["fate"], at)
        for day, groups in redlines.items()
        for at, group in enumerate(groups, 1)
    }
    lines = []
    for row in sorted(last.values(), key=lambda row: (rank(row.regulation), row.until or "9")):
        answer = answer_for(row, {}, lang, deep=False)
        cells = [fates.get((row.uid, day)) for day in redlines]
        if any(cells):
            lines.append(
                {
                    "num": _label(answer, lang),
                    "title": inline(answer["heading"] or ""),
                    "lang": heading_lang(answer),
                    "until": row.until,
                    "cells": cells,
                }
            )
    return lines


def chapter_pages(shelf: Shelf, chapter: Chapter, typesetter: Typesetter) -> Iterator[Page]:
    lang, moments = typesetter.lang, shelf.moments[chapter.instrument]
    for version in chapter.versions:
        yield _version_page(shelf, chapter, version, typesetter)
        if version.until:  # the address that this version had while it was the latest
            yield Page(f"{chapter.folder}/from-{version.since}.html", "moved.html", {"version": version})
    redlines = {}
    for before, version in pairwise(chapter.versions):
        rows = [row for row in chapter.rows if row.last >= before.first and row.first <= version.first]
        redlines[version.since] = summarise(between(rows, moments, (before.first, version.first), "", lang) or [])
        values = {"version": version, "before": before, "groups": redlines[version.since]}
        yield Page(f"{chapter.folder}/changes-{version.since}.html", "redline.html", values)
    yield Page(
        f"{chapter.folder}/index.html",
        "overview.html",
        {"days": list(redlines), "chart": _chart(chapter, redlines, lang)},
    )
    yield Page(f"{chapter.folder}/compare.html", "compare.html", {})
