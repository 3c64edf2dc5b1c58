"""A chapter's contents: the page of each period, and the outline that its units' pages share."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from markupsafe import escape

from ...corpus.index.answers import answer_for
from ...corpus.index.completeness import LAST_DAY
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.addresses import named_step
from ...corpus.model.answer import Json, Row
from ...corpus.text.captions import caption
from ..markup.rendering import inline
from .chapters import Chapter, anchor, page_name
from .fingerprints import Deferred
from .frame import Page
from .links import link_page
from .marks import Spans
from .provision_html import Notes, Typesetter, heading_lang, identity_attribute, lang_attribute, notes_on, pending
from .units import UNITS
from .workshop import Workshop


@lru_cache(maxsize=4_000)
def listed(row: Row, lang: str) -> Json:
    """A part or unit as a list names it. For its `label` a number will do, but a part, appendix or annex is named."""
    answer = answer_for(row, {}, lang, deep=False)
    name = caption(answer, lang)
    return {
        "anchor": anchor(row.ref),
        "name": name,
        "label": str(answer["num"]) if row.kind in UNITS and not named_step(answer["num"])[0] else name,
        "heading": answer["heading"] or "",
        "title": inline(answer["heading"] or ""),
        "lang": heading_lang(answer),
    }


@dataclass
class _Contents:
    """One period of a chapter, with nothing of its units but their entries."""

    version: Row
    rows: dict[str, Row]
    entries: dict[str, tuple[Row, str, str]]  # each with the ids below it, and its address
    notes: Notes
    spans: Spans
    addresses: dict[str, str]


def _entry(row: Row, inner: str, address: str, lang: str) -> str:
    """A unit's line. It bears the ids of the unit's paragraphs, so that a link to one lands here without scripts."""
    own = listed(row, lang)
    title = f"<span{lang_attribute(own['lang'], lang)}>{own['title']}</span>"
    link = f'<a href="{address}"><b>{escape(own["label"])}</b> {title}</a>'
    return f'<p class="entry" id="{own["anchor"]}"{identity_attribute(row.uid, row.ref)}>{inner}{link}</p>\n'


def _text(contents: _Contents, folder: str, name: str, lang: str) -> str:
    entries = {uid: _entry(*each, lang) for uid, each in contents.entries.items()}
    text = Typesetter(lang, contents.notes, contents.spans).chapter(contents.version, contents.rows, entries)
    return link_page(text, contents.addresses, folder, name)


def _warnings(flagged: list[tuple[Row, str | None]], lang: str) -> Json:
    return {"pending": [(row.ref, address) for row, address in flagged if pending({row.uid: row}, lang)]}


def contents_pages(workshop: Workshop) -> Iterator[tuple[str, Page]]:
    """For each period and language, the units as a list, amid all that stands outside them."""
    chapter = workshop.chapter

    @cache
    def inside(row: Row) -> tuple[str, list[Row]]:
        own = chapter.branch(row, version).rows.values()
        ids = "".join(f'<i id="{anchor(each.ref)}"></i>' for each in own if each is not row)
        return ids, [each for each in own if each.body.get("caveats")]

    for version in chapter.versions:
        rows, name = chapter.standing(version), f"{chapter.folder}/{page_name(version)}"
        outside, entries, warned, waiting = {}, {}, [], [version]
        while waiting:
            if (row := waiting.pop()).kind in UNITS:
                ids, own = inside(row)
                entries[row.uid] = row, ids, chapter.units[row.ref].page(version.since)
                warned += own
            else:
                outside[row.uid] = row
                warned += [row] if row.body.get("caveats") else []
                waiting += [rows[uid] for uid in reversed(row.body["children"])]
        marks = workshop.marks(outside.values())
        addresses = workshop.addresses(marks, version.since, version.until or LAST_DAY)
        notes = notes_on(outside.values(), workshop.notes)
        contents = _Contents(version, outside, entries, notes, marks.spans, addresses)
        flagged = [(row, chapter.address(row.ref, version.since)) for row in warned]
        inferred = any(row.body.get("inferred") for row in rows.values() if not row.regulation)
        values = {"chapter": chapter.spine, "version": version, "inferred": inferred}
        for lang in LANGUAGES:
            text = Deferred(_text, contents, chapter.folder, name, lang)
            yield lang, Page(name, "version.html", values, Deferred(_warnings, flagged, lang), text)


def outline_of(chapter: Chapter, lang: str) -> Json:
    """Each distinct line of the contents once, and for each period the lines that it has."""
    lines: dict[tuple[str | int, ...], int] = {}

    def line(row: Row, version: Row) -> int:
        own, parent = listed(row, lang), chapter.standing(version)[row.parent]
        fields = (row.ref, int(row.kind in UNITS), own["label"], own["heading"], own["lang"], parent.ref)
        return lines.setdefault(fields, len(lines))

    periods = {version.since: [line(row, version) for row in chapter.order(version)] for version in chapter.versions}
    return {"lines": list(lines), "periods": periods}
