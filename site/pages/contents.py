"""A chapter's contents: the page of each period, and the outline that its units' pages share."""

from functools import lru_cache

from markupsafe import Markup, escape

from ...corpus.index.answers import answer_for
from ...corpus.index.completeness import LAST_DAY
from ...corpus.model.addresses import named_step
from ...corpus.model.answer import Json, Row
from ...corpus.text.captions import caption
from ..markup.rendering import inline
from .chapters import Chapter, anchor, page_name
from .frame import Page, Shelf
from .links import link_page
from .provision_html import Typesetter, heading_lang, identity_attribute, lang_attribute, pending
from .units import UNITS, subtree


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


def _entry(chapter: Chapter, version: Row, row: Row, lang: str) -> str:
    """A unit's line. It bears the ids of the unit's paragraphs, so that a link to one lands here without scripts."""
    own, address = listed(row, lang), chapter.units[row.ref].page(version.since)
    title = f"<span{lang_attribute(own['lang'], lang)}>{own['title']}</span>"
    link = f'<a href="{address}"><b>{escape(own["label"])}</b> {title}</a>'
    inner = "".join(
        f'<i id="{anchor(each.ref)}"></i>' for each in subtree(row, chapter.standing(version)) if each is not row
    )
    return f'<p class="entry" id="{own["anchor"]}"{identity_attribute(row.uid, row.ref)}>{inner}{link}</p>\n'


def contents_page(shelf: Shelf, chapter: Chapter, version: Row, typesetter: Typesetter) -> Page:
    """The units of one period as a list, amid all that stands outside them."""
    rows, lang, name = chapter.standing(version), typesetter.lang, f"{chapter.folder}/{page_name(version)}"
    text = typesetter.chapter(version, rows, lambda row: _entry(chapter, version, row, lang))
    flagged = pending({row.uid: row for row in subtree(version, rows)}, lang)
    values = {
        "version": version,
        "text": Markup(link_page(text, shelf, chapter, name, (version.since, version.until or LAST_DAY))),
        "pending": [(ref, chapter.address(ref, version.since)) for ref in flagged],
        "inferred": any(row.body.get("inferred") for row in rows.values() if not row.regulation),
    }
    return Page(name, "version.html", values)


def outline_of(chapter: Chapter, lang: str) -> Json:
    """Each distinct line of the contents once, and for each period the lines that it has."""
    lines: dict[tuple[str | int, ...], int] = {}

    def line(row: Row, version: Row) -> int:
        own, parent = listed(row, lang), chapter.standing(version)[row.parent]
        fields = (row.ref, int(row.kind in UNITS), own["label"], own["heading"], own["lang"], parent.ref)
        return lines.setdefault(fields, len(lines))

    periods = {version.since: [line(row, version) for row in chapter.order(version)] for version in chapter.versions}
    return {"lines": list(lines), "periods": periods}
