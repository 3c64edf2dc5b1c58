"""The full-text index: a row for each wording. Text is folded, with each Chinese character a word of its own."""

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from ..model.pictures import without_marks
from ..text.folding import HAN, fold

if TYPE_CHECKING:
    from ..replay.versions import Version

SCHEMA = """
CREATE VIRTUAL TABLE search USING fts5(heading, text, content='', tokenize='unicode61 remove_diacritics 2');
CREATE TABLE wordings (id INTEGER PRIMARY KEY, instrument TEXT, uid TEXT, lang TEXT, since TEXT, until TEXT);
"""
_HAN = re.compile(f"([{HAN}])")


def _key(text: str) -> str:
    text = without_marks(text)
    return text if text.isascii() else _HAN.sub(r" \1 ", fold(text))


def wordings(versions: Iterable["Version"]) -> Iterator[tuple[str, str, str, str, str | None, str, str]]:
    """Each wording once, with the days on which it stood: instrument, identity, language, since, until, heading, text."""
    current: dict[tuple[str, str, str], tuple[str, str | None, tuple[str, str, str]]] = {}
    for version in versions:
        if version.until and version.until < version.since:
            continue
        headings, texts, closings = (version.body.get(name, {}) for name in ("heading", "text", "closing"))
        for lang in {**headings, **texts, **closings}:
            place = version.instrument, version.uid, lang
            words = version.ref, headings.get(lang, ""), f"{texts.get(lang, '')} {closings.get(lang, '')}"
            held = current.get(place)
            if held and held[2] != words:
                yield *place, *held[:2], _key(held[2][1]), _key(held[2][2])
            current[place] = held[0] if held and held[2] == words else version.since, version.until, words
    for place, (since, until, words) in current.items():
        yield *place, since, until, _key(words[1]), _key(words[2])
