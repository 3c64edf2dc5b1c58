"""A chapter's glossary, and the same definitions as data for opening in place."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from markupsafe import Markup, escape

from ...corpus.index.answers import answer_for, distinct, inherited
from ...corpus.index.completeness import LAST_DAY
from ...corpus.languages.defining import DEFINING
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json
from ...corpus.text.captions import with_markers
from ...corpus.text.dates import shift
from ...corpus.text.folding import fold
from ...corpus.text.term_uses import without_article
from ..markup.rendering import inline, wording
from .chapters import Chapter, anchor
from .definition_reach import lineage
from .definitions import Definition
from .fingerprints import Deferred
from .frame import Page
from .provision_html import Notes, Typesetter
from .units import UNITS


def _answer(definition: Definition, lang: str) -> Json:
    """With the warnings from above that bear on it."""
    row, rows = definition.row, definition.rows
    answer = answer_for(row, rows, lang)
    above = inherited(row, lineage(row, rows)[1:], answer["lang"])
    return answer | {"warnings": distinct([*answer["warnings"], *above])}


def _absent(typesetter: Typesetter, lang: str) -> str:
    words = typesetter.words["term_not_held"].format(language=typesetter.words[lang])
    return f'<p class="absent" lang="{typesetter.lang}">{words}</p>'


def _set(answer: Json, typesetter: Typesetter, only: str = "", above: str = "") -> str:
    """A provision and all below it. With `only`, words that are not held in that language are left out and said to be."""
    heading, text, closing = with_markers(answer)
    lang, worded = answer["lang"], heading or text
    number = f'<span class="num">{escape(answer["num"])}</span>' if above else ""
    below = "".join(_set(child, typesetter, only, lang) for child in answer["children"])
    if only and lang != only:
        return f'<div class="item">{number}<div>{_absent(typesetter, only)}{below}</div></div>'
    html = f'<p class="h" lang="{answer.get("heading_lang", lang)}">{inline(heading)}</p>' if heading else ""
    html += str(wording(text)) if text else ""
    if worded and not only and lang not in (typesetter.lang, above):
        html += typesetter.foreign(lang).replace("{lang}", f' lang="{typesetter.lang}"')
    html += below + (str(wording(closing)) if closing else "") + "".join(typesetter.remarks(answer))
    return f'<div class="item" lang="{lang}">{number}<div>{html}</div></div>'


def _name(definition: Definition, lang: str) -> tuple[str, str]:
    """Its terms for a reader of `lang`, and their language."""
    held = next(each for each in (lang, *LANGUAGES) if each in definition.terms)
    return " · ".join(without_article(term, held) for term in definition.terms[held]), held


def _reach(definition: Definition, lang: str) -> str:
    chapter, reach = definition.chapter, definition.reach
    places = (definition.rows[uid] for uid in reach.places)
    names = (chapter.name(lang) if row.kind == "chapter" else row.ref for row in places)
    return chapter.instrument if reach.beyond else ", ".join(names)


def _continues(last: Definition, later: Definition) -> bool:
    if last.until is None or last.until >= later.since:
        return False
    unlike = not last.terms.keys() & later.terms.keys()
    same_place = last.row.uid == later.row.uid
    near = last.row.regulation == later.row.regulation or last.reach == later.reach
    return (same_place and unlike) or (near and not set(last.keys).isdisjoint(later.keys))


def histories(definitions: Sequence[Definition]) -> list[list[Definition]]:
    """The definitions of each term in turn, through renumbering and through a chapter's replacement."""
    found: list[list[Definition]] = []
    for definition in definitions:
        earlier = [each for each in found if _continues(each[-1], definition)]
        if earlier:
            max(earlier, key=lambda each: each[-1].row.uid == definition.row.uid).append(definition)
        else:
            found.append([definition])
    return found


def _wordings(history: list[Definition]) -> list[list[Definition]]:
    """A history, parted where the words change or lapse."""
    runs = [[history[0]]]
    for last, later in pairwise(history):
        if last.words == later.words and last.until == shift(later.since, -1):
            runs[-1].append(later)
        else:
            runs.append([later])
    return runs


def _entry(history: list[Definition], typesetter: Typesetter) -> Json:
    *earlier, current = _wordings(history)
    latest, lang = history[-1], typesetter.lang
    name, held = _name(latest, lang)
    texts = latest.row.body["text"]
    cells = {each: _set(_answer(latest, each), typesetter, each) for each in LANGUAGES if each in texts}
    return {
        "name": name,
        "lang": held,
        "order": (held != lang, held, re.sub(r"[^\w ]", "", fold(name)).encode(DEFINING[held].collation, "replace")),
        "terms": {each: _name(latest, each)[0] for each in latest.terms},
        "cells": {each: Markup(html) for each, html in cells.items()},
        "ref": latest.row.ref,
        "address": latest.chapter.address(latest.row.ref, latest.until or LAST_DAY),
        "source": latest.row.body["source"],
        "reach": _reach(latest, lang),
        "since": current[0].since,
        "until": latest.until,
        "earlier": [(run[0].since, latest.chapter.address(run[0].row.ref, run[0].since)) for run in earlier],
    }


def _entries(own: Sequence[Definition], notes: Notes, lang: str) -> Json:
    typesetter = Typesetter(lang, notes)
    entries = sorted((_entry(each, typesetter) for each in histories(own)), key=lambda entry: entry["order"])
    taken: Counter[str] = Counter()
    for entry in entries:
        name = "-".join(re.findall(r"\w+", fold(entry["name"])))
        taken[name] += 1
        entry["id"] = f"term-{name}" + (f"_{taken[name]}" if taken[name] > 1 else "")
    return {"entries": entries, "columns": [*dict.fromkeys((lang, *LANGUAGES))]}


def glossary_page(
    chapter: Chapter, own: Sequence[Definition], reaching: Sequence[Definition], notes: Notes, lang: str
) -> Page:
    values = {"chapter": chapter.spine, "wider": list(dict.fromkeys(each.chapter.nameplate for each in reaching))}
    return Page(f"{chapter.folder}/glossary.html", "glossary.html", values, Deferred(_entries, own, notes, lang))


def _unit(definition: Definition) -> str:
    return next((row.ref for row in lineage(definition.row, definition.rows) if row.kind in UNITS), "")


def definitions_script(chapter: Chapter, own: Sequence[Definition], notes: Notes, lang: str) -> str:
    """Every definition of a chapter for a reader of one language. Each HTML stands once, and so does what each unit lacks."""
    typesetter = Typesetter(lang, notes)
    texts: dict[str, int] = {}
    records = [
        [
            *(anchor(each.row.ref, chapter.number), each.row.ref, each.since, each.until, *_name(each, lang)),
            *(each.row.body["source"], each.row.body["worded"], _reach(each, lang)),
            _unit(each),
            texts.setdefault(_set(_answer(each, lang), typesetter), len(texts)),
        ]
        for each in own
    ]
    missing = {
        ref: [[each.since, each.until, each.completeness["missing"]] for each in chapter.units[ref].versions]
        for ref in dict.fromkeys(map(_unit, own))
        if ref
    }
    data = json.dumps(
        {"records": records, "texts": list(texts), "missing": missing}, ensure_ascii=False, separators=(",", ":")
    )
    return f"window.inforce.terms[{json.dumps(chapter.folder)}] = {data};\n"
