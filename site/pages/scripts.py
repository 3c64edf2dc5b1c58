"""Data for the browser, as scripts: unlike `fetch`, a `<script>` loads from `file://`."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any

from ...corpus.index.answers import distinct
from ...corpus.index.misread import misread
from ...corpus.index.unreadable import unreadable
from ...corpus.languages.interface import phrases
from ...corpus.languages.listing import HAN_LANGUAGES, LANGUAGES
from ...corpus.model.answer import Json, Row
from ...corpus.model.pictures import FOLDER, NAME, media_type
from ...corpus.text.folding import HAN, simplified
from ...corpus.text.messages import language_of, translated
from ..markup.rendering import wording
from .chapters import Chapter, page_name
from .contents import outline_of


def _script(name: str, value: Any) -> str:
    return f"{name} = {json.dumps(value, ensure_ascii=False, separators=(',', ':'))};\n"


def _catalogued(chapter: Chapter) -> Json:
    """A missing resolution stands once, and each version has its place in that list."""
    missing = distinct(each for version in chapter.versions for each in chapter.missing(version))
    return {
        "instrument": chapter.instrument,
        "number": chapter.number,
        "folder": chapter.folder,
        "missing": missing,
        "versions": [
            [version.since, version.until, page_name(version), [*map(missing.index, chapter.missing(version))]]
            for version in chapter.versions
        ],
        "units": {ref: unit.folder for ref, unit in chapter.units.items()},
    }


def interface(lang: str) -> str:
    """The interface's words in one language."""
    return _script("window.inforce.phrases", {lang: phrases(lang)})


def outline(chapter: Chapter, lang: str) -> str:
    """A chapter's contents in each period, for the pages of its units."""
    return _script("window.inforce.outline", outline_of(chapter, lang))


def catalogue(chapters: Sequence[Chapter], files: Iterable[str] = (), lacking: Json | None = None) -> str:
    """The chapters with their versions and units, and the pictures among the site's `files`.

    `lacking` is the completeness of each instrument.
    """
    listed = [_catalogued(each) for each in chapters]
    pictures = {
        found[1]: {"path": path, "shown": bool(media_type(found[1]))}
        for path in sorted(files)
        if (found := re.match(f"{FOLDER}/({NAME})", path))
    }
    return _script(
        "window.inforce",
        {"chapters": listed, "data": {}, "pictures": pictures, "instruments": lacking or {}},
    )


def chapter_data(chapter: Chapter) -> str:
    """Every version of every provision. Each wording stands once, with its HTML if it has tables, formulas or pictures."""
    texts: dict[str, int] = {"": 0}

    def said(message: str) -> dict[str, int]:
        """In each language that has words for it."""
        own = (lang for lang in LANGUAGES if language_of(message, lang) == lang)
        return {lang: texts.setdefault(translated(message, lang), len(texts)) for lang in own}

    def record(row: Row) -> list[Any]:
        fields = [row.body.get(name, {}) for name in ("heading", "text", "closing")]
        langs = [lang for lang in LANGUAGES if any(lang in each for each in fields)]
        words = {lang: [texts.setdefault(each.get(lang, ""), len(texts)) for each in fields] for lang in langs}
        caveats = [[kind, said(message), only] for kind, _, message, _, only, *_ in row.body.get("caveats", ())]
        caveats += [
            [each["kind"], said(each["message"]), [lang]]
            for lang in langs
            for each in unreadable(row.body, lang) + misread(row.body, lang)
        ]
        place = [row.uid, 0 if row.ref == row.uid else row.ref, row.kind[0], row.since, row.until or 0]
        return [
            *place,
            row.change,
            row.by,
            row.body["source"],
            row.body["worded"],
            row.body["children"],
            words,
            caveats,
            row.ended_by,
        ]

    rows = [record(row) for row in chapter.rows if row.holds(row.since)]
    html = {at: str(wording(text)) for text, at in texts.items() if re.search("[$\t⟦]", text)}
    data: Json = {"rows": rows, "texts": list(texts), "html": html}
    return _script(f"window.inforce.data[{json.dumps(chapter.folder)}]", data)


def script_table(chapters: Iterable[Chapter]) -> str:
    """Traditional characters and their simplified forms, for those that the corpus uses in either."""
    wordings = (
        row.body.get(name, {}).get(lang, "")
        for lang in HAN_LANGUAGES
        for each in chapters
        for row in each.rows
        for name in ("heading", "text", "closing")
    )
    used = set(simplified("\n".join(set(re.findall(f"[{HAN}]", "".join(wordings))))))
    every = [chr(code) for code in range(0x4E00, 0xA000)] if used else []
    pairs = zip(every, simplified("\n".join(every)).split("\n"), strict=False)
    return _script("window.inforce.simplified", {old: new for old, new in pairs if old != new and new in used})
