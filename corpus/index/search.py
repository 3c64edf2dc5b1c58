"""Full-text search. Text and query are folded alike, with each Chinese character a word of its own."""

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from ..model.answer import Json, Row
from ..model.pictures import MARK, without_marks
from ..text.dates import parse_date
from ..text.folding import HAN, fold
from .answers import answer_for, distinct, inherited
from .periods import cited, of_version
from .queries import Index, ancestors, check_language

if TYPE_CHECKING:
    from ..replay.versions import Version

SCHEMA = """
CREATE VIRTUAL TABLE search USING fts5(heading, text, content='', tokenize='unicode61 remove_diacritics 2');
CREATE TABLE wordings (id INTEGER PRIMARY KEY, instrument TEXT, uid TEXT, lang TEXT, since TEXT, until TEXT);
"""
_HAN = re.compile(f"([{HAN}])")
_WORD = re.compile(rf"[{HAN}]|[^\W_{HAN}]+")
_AROUND = 70  # characters of context in a snippet
_MOST_TERMS = 40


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


def _phrases(typed: str) -> list[tuple[list[str], bool]]:
    """What is in quotation marks, and each other word, as runs of folded words; a final `*` asks for a prefix."""
    pieces = re.findall(r'["“«「]([^"“”«»「」]*)["”»」]|([^\s"“”«»「」]+)', typed)
    phrases = [
        (_WORD.findall(fold(quoted or bare)), bare.endswith("*"))
        for quoted, bare in pieces
        if bare not in ("AND", "NEAR")
    ]
    return [(words[:_MOST_TERMS], prefix) for words, prefix in phrases if words][:_MOST_TERMS]


def _matches(text: str, phrases: list[tuple[list[str], bool]]) -> list[tuple[int, int]]:
    words = list(_WORD.finditer(text))
    keys = [fold(word[0]) for word in words]
    found = []
    for phrase, prefix in phrases:
        for at in range(len(keys) - len(phrase) + 1):
            last = keys[at + len(phrase) - 1]
            if keys[at : at + len(phrase) - 1] == phrase[:-1] and (
                last.startswith(phrase[-1]) if prefix else last == phrase[-1]
            ):
                found.append((words[at].start(), words[at + len(phrase) - 1].end()))
    merged: list[tuple[int, int]] = []
    for start, end in sorted(found):
        if merged and not text[merged[-1][1] : start].strip():
            start, end = merged[-1][0], max(end, merged.pop()[1])
        merged.append((start, end))
    return merged


def snippet(text: str, phrases: list[tuple[list[str], bool]]) -> str:
    """The words around the longest match, with each match between [ and ]."""
    text = " ".join(MARK.sub("…", text).split())
    matches = _matches(text, phrases)
    start, end = max(matches, key=lambda match: match[1] - match[0], default=(0, 0))
    start, end = max(0, start - _AROUND), min(len(text), end + _AROUND)
    start += text[start : start + 15].find(" ") + 1 if start else 0
    end += max(0, text[end : end + 15].find(" "))
    pieces, done = ["… " if start else ""], start
    for left, right in (match for match in matches if start <= match[0] and match[1] <= end):
        pieces += [text[done:left], f"[{text[left:right]}]"]
        done = right
    return "".join([*pieces, text[done:end], " …" if end < len(text) else ""])


def _hit(row: Row, family: dict[str, Row], lang: str, phrases: list[tuple[list[str], bool]]) -> Json:
    answer = answer_for(row, {}, lang, deep=False)
    warnings = distinct(answer["warnings"] + inherited(row, ancestors(row, family), lang))
    own = " ".join(row.body.get(name, {}).get(lang, "") for name in ("heading", "text", "closing"))
    hit = {"ref": row.ref, "lang": lang, "snippet": snippet(own, phrases), "instrument": row.instrument}
    return hit | {
        "source": answer["worded_by"],
        "warnings": [w for w in warnings if w["kind"] != "other-language"],
    }


def search(index: Index, typed: str, on: str, lang: str, every: bool, limit: int) -> list[Json]:
    """Provisions that hold all the words, best first: those in force on a day, or `every` version."""
    day, lang, phrases = parse_date(on), lang and check_language(lang), _phrases(typed)
    either = " OR " in typed
    phrases = [each for each in phrases if not either or each[0] != ["or"]]
    if not phrases:
        return []
    terms = ['"{}"{}'.format(" ".join(words), "*" * prefix) for words, prefix in phrases]
    query = (" OR " if either else " AND ").join(terms)
    if len(phrases) > 1:  # a provision that has the words together scores twice
        query = '({}) OR "{}"'.format(query, " ".join(word for words, _ in phrases for word in words))
    found = index.db.execute(
        "SELECT instrument, uid, lang, since, until FROM search JOIN wordings ON id = search.rowid"
        " WHERE search MATCH :query AND :lang IN ('', lang)"
        " AND (:every OR (since <= :day AND (until IS NULL OR until >= :day)))"
        " ORDER BY bm25(search, 3.0, 1.0), id LIMIT :limit",
        {"query": query, "lang": lang, "every": every, "day": day, "limit": min(limit, 2**31) if limit > 0 else -1},
    )
    hits = []
    for instrument, uid, held, since, until in found.fetchall():
        rows = index.rows("instrument = :instrument AND uid = :uid", instrument=instrument, uid=uid)
        for row in (each for each in rows if each.holds(since if every else day)):
            family = index.family(row, since if every else day)
            hit = _hit(row, family, held, phrases) | {"since": since, "until": until}
            lacking = (
                of_version(index, instrument, hit, day)
                if every
                else index.completeness(instrument, cited(row.ref), day)
            )
            hits.append(hit | lacking)
    return hits
