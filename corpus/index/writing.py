"""Writing index.db, which holds all that queries need and nothing that xml/ cannot give again."""

import json
import shutil
import sqlite3
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import closing, suppress
from pathlib import Path

from ..model.answer import IN_ORDER, Row
from ..replay.versions import LAST_MOMENT
from ..store.paths import FORMAT, INDEX_SCHEMA, untouched
from ..text.dates import shift
from .misread import unmarked
from .queries import Index
from .records import Json, Record
from .version_rows import Stored, to_json
from .wordings import SCHEMA, is_cluttered, update_wordings

_NUMBERS = ("first", "last", "place", "seq")
_TABLES: dict[str, dict[str, type]] = {
    "meta": {"key": str, "value": str},
    "versions": {name: int if name in _NUMBERS else str for name in Stored._fields},
    "records": {"kind": str, "symbol": str, "body": str},
    # No query reads these three. They are what the next change can start from.
    "merged": {"name": str, "stamp": str, "packed": bytes},
    "loans": {"digest": bytes, "packed": bytes},
    "strands": {"instrument": str, "name": str, "spells": str},
}
_INDEXES = (
    ("versions", ("ref", "instrument")),
    ("versions", ("instrument", "uid")),
    ("versions", ("instrument", "chapter", "regulation")),
    ("versions", ("strand",)),
    ("records", ("kind", "symbol")),
    ("wordings", ("instrument", "uid")),
)
_OF_STRAND = "strand = ?2 AND +instrument = ?1"  # the plus keeps SQLite from an index that begins with the instrument


def _create(path: Path) -> None:
    import sqlite_utils

    database = sqlite_utils.Database(path, recreate=True)
    try:
        database.executescript(f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {SCHEMA}")
        for name, columns in _TABLES.items():
            database.create_table(name, columns)
        for table, indexed in _INDEXES:
            database.table(table).create_index(indexed)
        database.conn.commit()
    finally:
        database.close()


def can_build_on(path: Path) -> bool:
    """Whether an index, however stale, is of this release's making and as its writer left it."""
    with suppress(sqlite3.Error, TypeError), closing(Index(path)) as index:
        ours = untouched(path) and index.meta("fingerprint").startswith(f"{FORMAT}.{INDEX_SCHEMA}-")
        return ours and index.is_sound() and not is_cluttered(index.db)
    return False


class IndexWriter:
    """A new index, or a copy of `earlier` to be brought up to date. No reader sees the file until it is moved into place."""

    def __init__(self, path: Path, earlier: Path | None = None) -> None:
        if earlier:
            shutil.copyfile(earlier, path)
        else:
            _create(path)
        self.db = sqlite3.connect(path)
        self.db.row_factory = sqlite3.Row
        self.db.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -60000")
        self.db.execute("DELETE FROM records")
        self._reworded: set[tuple[str, str]] = set()

    def close(self) -> None:
        self.db.close()

    def rows(self, where: str, *values: str) -> list[Row]:
        return [Row(row) for row in self.db.execute(f"SELECT * FROM versions WHERE {where} {IN_ORDER}", values)]

    def divisions(self, instrument: str) -> set[str]:
        query = "SELECT DISTINCT chapter FROM versions WHERE instrument = ?"
        return {row[0] for row in self.db.execute(query, (instrument,))}

    def bodies(self, kind: str, symbol: str | None = None) -> list[Json]:
        query = "SELECT body FROM records WHERE kind = ? AND symbol = coalesce(?, symbol) ORDER BY rowid"
        return [json.loads(row[0]) for row in self.db.execute(query, (kind, symbol))]

    def identities(self, instrument: str, strand: str, day: str) -> set[str]:
        """All that a strand had given before a day."""
        query = f"SELECT uid FROM versions WHERE {_OF_STRAND} AND since < ?3"
        return {row[0] for row in self.db.execute(query, (instrument, strand, day))}

    def renumber(self, instrument: str, strand: str, moments: Mapping[int, int]) -> None:
        """Give a strand's moments the new numbers that an annex added or removed before them calls for."""
        if moved := {old: new for old, new in moments.items() if old != new}:
            self.db.create_function("moved", 1, lambda moment: moved.get(moment, moment))
            self.db.execute(
                f"UPDATE versions SET first = moved(first), last = moved(last + 1) - 1 WHERE {_OF_STRAND} "
                "AND (first >= ?3 OR (last + 1 >= ?3 AND last < ?4))",
                (instrument, strand, min(moved), LAST_MOMENT),
            )

    def open_from(self, instrument: str, strand: str, day: str) -> dict[Stored, int]:
        """The rows that replay from a day decides, with their numbers: those standing on its eve, and all later ones."""
        query = f"SELECT rowid, * FROM versions WHERE {_OF_STRAND} AND (until IS NULL OR until >= ?3)"
        found = self.db.execute(query, (instrument, strand, day and shift(day, -1)))
        return {Stored._make((*row[1:-1], unmarked(row[-1]))): row[0] for row in found}

    def replace_versions(self, old: Mapping[Stored, int], new: Iterable[Stored]) -> None:
        """Put new rows in the place of old ones. A row that is among both is left alone."""
        wanted = dict.fromkeys(new)
        gone, come = [row for row in old if row not in wanted], [row for row in wanted if row not in old]
        self.db.executemany("DELETE FROM versions WHERE rowid = ?", ((old[row],) for row in gone))
        self.db.executemany(f"INSERT INTO versions VALUES ({', '.join('?' * len(Stored._fields))})", come)
        before, after = (
            {(r.instrument, r.uid, r.ref, r.since, r.until, r.body) for r in rows} for rows in (gone, come)
        )
        self._reworded |= {each[:2] for each in before ^ after}

    def index_wordings(self) -> None:
        """Bring the full-text index up to date with the versions. `finish` does, if no one has."""
        update_wordings(self.db, sorted(self._reworded))
        self._reworded.clear()

    def add_records(self, records: Iterable[Record]) -> None:
        self.db.executemany(
            "INSERT INTO records VALUES (?, ?, ?)", ((*each[:2], to_json(each.body)) for each in records)
        )

    def finish(self, records: Iterable[Record], fingerprint: str) -> None:
        self.index_wordings()
        self.add_records(list(records))
        counts: Counter[str] = Counter()
        latest = {}
        for moment in self.bodies("moment"):
            counts[moment["instrument"]] += moment["instructions"]
            if moment["instructions"] or moment["instrument"] not in latest:  # a mere warning takes the text no further
                latest[moment["instrument"]] = {key: moment[key] for key in ("resolution", "in_force")}
        reach = {name: latest[name] for name in sorted(counts, key=lambda name: (-counts[name], name))}
        self.db.execute("DELETE FROM meta")
        self.db.executemany("INSERT INTO meta VALUES (?, ?)", (("fingerprint", fingerprint), ("reach", to_json(reach))))
        self.db.commit()
