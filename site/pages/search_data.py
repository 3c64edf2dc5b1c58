"""What the search page loads: a file for each chapter, and the tables by which the library reads a query."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import Any

from ...corpus.index import cited
from ...corpus.index.queries import Index
from ...corpus.index.search import lists_definitions, own_words, worded_fields
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import FORMS, SPACING, WORDING, Rewrites
from ...corpus.text import search_terms
from ...corpus.text.folding import HAN
from ...corpus.text.search_ranking import term_keys
from .chapters import Chapter
from .memos import Memo

_PRESENCE = ("partial", "inserted", "gone", "skipped")  # what tells "not in force" from "not held"
_WORD_CHARACTER = r"\p{L}\p{N}_"


def _script(name: str, value: Any) -> str:
    return f"{name} = {json.dumps(value, ensure_ascii=False, separators=(',', ':'))};\n"


def for_script(pattern: str) -> str:
    """A Python pattern as JavaScript reads it with the flag `u`. It is meant for text in lower case."""

    def piece(found: re.Match[str]) -> str:
        if found[0].startswith("["):
            return found[0].replace(r"\w", _WORD_CHARACTER)
        word = f"[{_WORD_CHARACTER}]"
        return {
            r"\w": word,
            r"\b": f"(?:(?<={word})(?!{word})|(?<!{word})(?={word}))",
            "(?P<": "(?<",
            "(?i:": "(?:",
        }.get(found[0], found[0])

    return re.sub(r"\\.|\[(?:\\.|[^\]])+\]|\(\?P<|\(\?i:", piece, pattern)


def _rewrites(table: Rewrites) -> list[list[str]]:
    return [[for_script(pattern), re.sub(r"\\(\d)", r"$0\1", replacement)] for pattern, replacement in table]


def tables(index: Index) -> str:
    rewrites = {"loose": cited.LOOSE, "wording": WORDING, "spacing": SPACING, "tidy": cited.TIDY}
    value: Json = {
        "han": HAN,
        "piece": search_terms.PIECE,
        "mostTerms": search_terms.MOST_TERMS,
        "half": search_terms.HALF,
        "paradigms": {lang: search_terms.paradigms(lang) for lang in LANGUAGES},
        "longest": cited.LONGEST,
        "rewrites": {name: _rewrites(table) for name, table in rewrites.items()},
        "forms": [[for_script(form), implied] for form, implied in FORMS],
        "unmistakable": for_script(cited.UNMISTAKABLE),
        "mayBeArticle": for_script(cited.MAY_BE_ARTICLE),
        "symbol": for_script(cited.SYMBOL),
        "names": cited.instrument_patterns(index.reach),
        "held": list(index.reach),
        "resolutions": cited.resolutions(index),
        "chapters": {},
    }
    return _script("window.inforce.search", value)


def _languages(row: Row) -> Iterable[str]:
    return (lang for lang in LANGUAGES if any(own_words(row, lang)))


def chapter_data(chapter: Chapter, memo: Memo) -> str:
    """Its places, and every version of its provisions. Each wording stands once, with the terms that it defines."""
    wordings: dict[tuple[str, str, str, bool], int] = {}
    rows = [row for row in chapter.rows if row.holds(row.since)]
    versions, opens = defaultdict(list), cache(lambda row: lists_definitions([row]))
    for row in rows:
        versions[row.uid].append(row)

    def listed(row: Row, day: str) -> bool:
        return any(opens(above) or listed(above, day) for above in versions.get(row.parent, ()) if above.holds(day))

    def wording(row: Row, lang: str) -> int:
        return wordings.setdefault((lang, *own_words(row, lang), listed(row, row.since)), len(wordings))

    records = [
        [
            *(row.ref, 0 if row.uid == row.ref else row.uid, row.since, row.until or 0),
            [wording(row, lang) for lang in _languages(row)],
            [each for each in LANGUAGES if each in (row.body.get("text") or row.body.get("heading", {}))],
            [[each for each in LANGUAGES if words.get(each)] for words in worded_fields(row)],
            {key: row.body[key] for key in _PRESENCE if row.body.get(key)},
        ]
        for row in rows
    ]
    value = {
        "places": cited.places(rows),
        "rows": records,
        "wordings": [
            [lang, heading, text, memo(term_keys, text, lang, among)] for lang, heading, text, among in wordings
        ],
    }
    return _script(f"window.inforce.search.chapters[{json.dumps(chapter.folder)}]", value)
