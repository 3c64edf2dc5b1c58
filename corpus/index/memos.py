"""Work that is remembered in the index, so that the next change need not do it again. No answer is read from here.

A memo has a name, and a stamp of all that it was made from. One that is missing, stale or damaged is simply not found.
"""

import json
import sqlite3
import zlib
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from ..store.paths import INDEX_SCHEMA, untouched

_TABLE = "CREATE TABLE memos (name TEXT PRIMARY KEY, stamp TEXT, checksum INTEGER, body BLOB)"


class Memos:
    """Those of the index at `path`, which need not be current, and those made since."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._new: dict[str, tuple[str, bytes]] = {}

    def _stored(self, query: str, *values: str) -> list[Any]:
        if untouched(self._path):
            address = f"{self._path.resolve().as_uri()}?mode=ro&immutable=1"
            with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True)) as db:
                return db.execute(query, values).fetchall()
        return []

    def get(self, name: str, stamp: str) -> Any:
        stamp = f"{INDEX_SCHEMA} {stamp}"
        if name in self._new:
            return json.loads(self._new[name][1]) if self._new[name][0] == stamp else None
        for checksum, body in self._stored(
            "SELECT checksum, body FROM memos WHERE name = ? AND stamp = ?", name, stamp
        ):
            if isinstance(body, bytes) and zlib.crc32(body) == checksum:
                return json.loads(body)
        return None

    def put(self, name: str, stamp: str, value: object) -> None:
        body = json.dumps(value, separators=(",", ":"), check_circular=False).encode()
        self._new[name] = f"{INDEX_SCHEMA} {stamp}", body

    def write(self, index: Path, wanted: Callable[[str], bool]) -> None:
        """Leave the memos with `wanted` names in a staged index, whether that is new or a copy of the old one."""
        with closing(sqlite3.connect(index)) as db, db:
            db.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            insert = "INSERT OR REPLACE INTO memos VALUES (?, ?, ?, ?)"
            if not db.execute("SELECT 1 FROM sqlite_master WHERE name = 'memos'").fetchone():
                db.execute(_TABLE)
                old = self._stored("SELECT name, stamp, checksum, body FROM memos")
                db.executemany(insert, (each for each in old if each[0] not in self._new and wanted(str(each[0]))))
            db.executemany(insert, ((name, stamp, zlib.crc32(body), body) for name, (stamp, body) in self._new.items()))
            unwanted = [each for each in db.execute("SELECT name FROM memos") if not wanted(each[0])]
            db.executemany("DELETE FROM memos WHERE name = ?", unwanted)
