"""The words of a stored version that the rest of the corpus shows to be misread.

They depend on every wording held, so they are no part of replay: each change to the index marks them all afresh.
"""

import json
import sqlite3
from collections.abc import Mapping

from ..model.answer import Json
from ..model.suspects import doubt

MISREAD = "misread"  # in a version's body: the words, by language


def misread(body: Json, lang: str) -> list[Json]:
    """The warning on a version's wording in one language, if it has such words."""
    words = body.get(MISREAD, {}).get(lang)
    return [{"kind": "suspect", "resolution": body["source"] or None, "message": doubt(words)}] if words else []


def unmarked(stored: str) -> str:
    """A version's body as replay wrote it."""
    before, marked, _ = stored.rpartition(f',"{MISREAD}":')
    return before + "}" if marked else stored


def mark(db: sqlite3.Connection, number: int, body: Json, words: Mapping[str, list[str]]) -> None:
    """Set the words of the version with that row number, in place of any that it had."""
    if body.get(MISREAD, {}) != words:
        body = {key: value for key, value in body.items() if key != MISREAD} | ({MISREAD: words} if words else {})
        stored = json.dumps(body, ensure_ascii=False, separators=(",", ":"))
        db.execute("UPDATE versions SET body = ? WHERE rowid = ?", (stored, number))
