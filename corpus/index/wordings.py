"""The full-text index: a row for each wording. Text is folded, with each Chinese character a word of its own."""

import json
import re
import sqlite3
from collections.abc import Iterable, Iterator
from hashlib import blake2b

from ..model.pictures import without_marks
from ..text.folding import HAN, fold

SCHEMA = """
CREATE VIRTUAL TABLE search USING fts5(heading, text, content='', tokenize='unicode61 remove_diacritics 2');
CREATE TABLE wordings (
    id INTEGER PRIMARY KEY, instrument TEXT, uid TEXT, lang TEXT, since TEXT, until TEXT, digest BLOB
);
"""
_LIFE = """SELECT ref, since, until, body FROM versions
WHERE instrument = ? AND uid = ? AND (until IS NULL OR until >= since) ORDER BY first, seq"""
_SPARE = 2000  # texts that no wording leads to, beyond one for each that does
_HAN = re.compile(f"([{HAN}])")


def _key(text: str) -> str:
    text = without_marks(text)
    return text if text.isascii() else _HAN.sub(r" \1 ", fold(text))


def _wordings(life: Iterable[sqlite3.Row]) -> Iterator[tuple[str, str, str | None, tuple[str, str, str]]]:
    """Each wording of one provision once: its language, its first and last day, and its reference, heading and text."""
    current: dict[str, tuple[str, str | None, tuple[str, str, str]]] = {}
    for ref, since, until, stored in life:
        body = json.loads(stored)
        headings, texts, closings = body.get("heading", {}), body.get("text", {}), body.get("closing", {})
        for lang in {**headings, **texts, **closings}:
            words = ref, headings.get(lang, ""), f"{texts.get(lang, '')} {closings.get(lang, '')}"
            held = current.get(lang)
            if held and held[2] != words:
                yield lang, *held
            current[lang] = held[0] if held and held[2] == words else since, until, words
    yield from ((lang, *held) for lang, held in current.items())


def update_wordings(db: sqlite3.Connection, provisions: Iterable[tuple[str, str]]) -> None:
    """Make the wordings of provisions, each named by its instrument and identity, those of their versions.

    The text of a wording that goes stays in `search`, where nothing leads to it; its number is not used again.
    """
    number = db.execute("SELECT coalesce(max(id), 0) FROM search_docsize").fetchone()[0]
    gone, rows, texts = [], [], []
    for provision in provisions:
        held = db.execute("SELECT id, digest FROM wordings WHERE instrument = ? AND uid = ?", provision).fetchall()
        gone += [row[:1] for row in held]
        for lang, since, until, (_, heading, text) in _wordings(db.execute(_LIFE, provision)):
            digest = blake2b(f"{heading}\0{text}".encode(), digest_size=8).digest()
            if same := next((row for row in held if row[1] == digest), None):
                held.remove(same)
            else:
                texts.append((number := number + 1, _key(heading), _key(text)))
            rows.append((same[0] if same else number, *provision, lang, since, until, digest))
    db.executemany("DELETE FROM wordings WHERE id = ?", gone)
    db.executemany("INSERT INTO wordings VALUES (?, ?, ?, ?, ?, ?, ?)", rows)
    db.executemany("INSERT INTO search (rowid, heading, text) VALUES (?, ?, ?)", texts)


def is_cluttered(db: sqlite3.Connection) -> bool:
    """Whether so many texts of former wordings have gathered that the index is best made anew."""
    texts, used = (db.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for name in ("search_docsize", "wordings"))
    return bool(texts > 2 * used + _SPARE)
