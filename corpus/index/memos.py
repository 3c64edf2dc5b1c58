"""Work that is remembered in the index, so that the next change need not do it again. No answer is read from here.

A memo has a name, and a stamp of all that it was made from. One that is missing, stale or damaged is simply not found.
"""

import json
import sqlite3
import zlib
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from ..store.paths import INDEX_SCHEMA, read_only, untouched

_Memo = tuple[str, str, int, bytes]
_TABLE = "CREATE TABLE IF NOT EXISTS memos (name TEXT PRIMARY KEY, stamp TEXT, checksum INTEGER, body BLOB)"
_INSERT = "INSERT OR REPLACE INTO memos VALUES (?, ?, ?, ?)"


def _packed(name: str, stamp: str, value: object) -> _Memo:
    body = json.dumps(value, separators=(",", ":"), check_circular=False).encode()
    return name, f"{INDEX_SCHEMA} {stamp}", zlib.crc32(body), body


def _unpacked(memo: _Memo | None, stamp: str) -> Any:
    sound = (
        memo and memo[1] == f"{INDEX_SCHEMA} {stamp}" and isinstance(memo[3], bytes) and zlib.crc32(memo[3]) == memo[2]
    )
    return json.loads(memo[3]) if memo and sound else None


def _stored(db: sqlite3.Connection, name: str) -> _Memo | None:
    with suppress(sqlite3.Error):
        memo: _Memo | None = db.execute("SELECT * FROM memos WHERE name = ?", (name,)).fetchone()
        return memo
    return None


def recall(db: sqlite3.Connection, name: str, stamp: str = "") -> Any:
    return _unpacked(_stored(db, name), stamp)


def remember(db: sqlite3.Connection, name: str, value: object, stamp: str = "") -> None:
    db.execute(_TABLE)
    db.execute(_INSERT, _packed(name, stamp, value))


class Memos:
    """For work that is done before an index is staged: the memos of the present one, however stale, and those made since."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._new: dict[str, _Memo] = {}

    @contextmanager
    def _present(self) -> Iterator[sqlite3.Connection]:
        try:
            address = read_only(self._path) if untouched(self._path) else ":memory:"
            db = sqlite3.connect(address, uri=True)
        except sqlite3.Error:
            db = sqlite3.connect(":memory:")
        with closing(db):
            yield db

    def get(self, name: str, stamp: str = "") -> Any:
        if name in self._new:
            return _unpacked(self._new[name], stamp)
        with self._present() as db:
            return recall(db, name, stamp)

    def put(self, name: str, value: object, stamp: str = "") -> None:
        self._new[name] = _packed(name, stamp, value)

    def write(self, index: Path, wanted: Callable[[str], bool]) -> None:
        """Leave the memos with `wanted` names in a staged index, whether that is new or a copy of the present one."""
        with closing(sqlite3.connect(index)) as db, db, self._present() as present:
            db.executescript(f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {_TABLE}")
            db.executemany(_INSERT, self._new.values())
            held = _names(db)
            lacking = (_stored(present, name) for name in _names(present) - held if wanted(name))
            db.executemany(_INSERT, filter(None, lacking))
            db.executemany("DELETE FROM memos WHERE name = ?", [(name,) for name in held if not wanted(name)])


def _names(db: sqlite3.Connection) -> set[str]:
    with suppress(sqlite3.Error):
        return {str(row[0]) for row in db.execute("SELECT name FROM memos")}
    return set()
