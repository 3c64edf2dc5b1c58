"""Writing index.db, which holds all that queries need and nothing that xml/ cannot give again."""

import json
import shutil
import sqlite3
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from operator import attrgetter
from pathlib import Path

from ..model.answer import Row
from ..replay.versions import LAST_MOMENT, Version
from ..text.dates import shift
from .records import Json, Record
from .wordings import SCHEMA, wordings

_VERSION_TEXTS = ("uid", "instrument", "chapter", "regulation", "ref", "kind", "parent", "since", "until", "change")
_TABLES: dict[str, dict[str, type]] = {
    "meta": {"key": str, "value": str},
    "versions": dict.fromkeys(_VERSION_TEXTS, str)
    | {"first": int, "last": int, "by": str, "ended_by": str, "body": str},
    "records": {"kind": str, "symbol": str, "scope": str, "body": str},
}
_INDEXES = (
    ("versions", ("ref", "instrument")),
    ("versions", ("instrument", "uid")),
    ("versions", ("instrument", "chapter", "regulation")),
    ("records", ("kind", "symbol")),
    ("wordings", ("instrument", "uid")),
)
_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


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


class IndexWriter:
    """A new index, or a copy of `earlier` to be brought up to date. No reader sees the file until it is moved into place."""

    def __init__(self, path: Path, earlier: Path | None = None) -> None:
        if earlier:
            shutil.copyfile(earlier, path)
        else:
            _create(path)
        self.db = sqlite3.connect(path)
        self.db.row_factory = sqlite3.Row
        self.db.executescript("PRAGMA journal_mode = OFF; PRAGMA cache_size = -60000")

    def close(self) -> None:
        self.db.close()

    def rewind(self, day: str, symbols: Collection[str]) -> None:
        """Forget all that replay did from a day on, and the records of these resolutions."""
        values = {"day": day, "eve": shift(day, -1), "last": LAST_MOMENT}
        for table in ("versions", "wordings"):
            self.db.execute(f"DELETE FROM {table} WHERE since >= :day", values)
        self.db.execute("UPDATE versions SET until = NULL, last = :last, ended_by = '' WHERE until >= :eve", values)
        self.db.execute("UPDATE wordings SET until = NULL WHERE until >= :eve", values)
        self.db.execute("DELETE FROM records WHERE scope = '' OR (scope GLOB '[0-9]*' AND scope >= :day)", values)
        self.db.executemany("DELETE FROM records WHERE scope = ?", ((symbol,) for symbol in symbols))

    def rows(self, where: str, *values: str) -> list[Row]:
        return [Row(row) for row in self.db.execute(f"SELECT * FROM versions WHERE {where} ORDER BY rowid", values)]

    def identities(self, instrument: str) -> set[str]:
        return {row[0] for row in self.db.execute("SELECT uid FROM versions WHERE instrument = ?", (instrument,))}

    def divisions(self, instrument: str) -> set[str]:
        query = "SELECT DISTINCT chapter FROM versions WHERE instrument = ?"
        return {row[0] for row in self.db.execute(query, (instrument,))}

    def bodies(self, kind: str, symbol: str | None = None) -> list[Json]:
        query = "SELECT body FROM records WHERE kind = ? AND symbol = coalesce(?, symbol) ORDER BY rowid"
        return [json.loads(row[0]) for row in self.db.execute(query, (kind, symbol))]

    def add_versions(self, versions: Sequence[Version], standing: Iterable[Version] = ()) -> None:
        """`standing` are those already in the index from which replay went on; some of them have now ended."""
        ended = [each for each in standing if each.until]
        self.db.executemany(
            "UPDATE versions SET until = ?, last = ?, ended_by = ? WHERE instrument = ? AND uid = ? AND first = ?",
            ((each.until, each.last, " ".join(each.ended_by), each.instrument, each.uid, each.first) for each in ended),
        )
        plain = attrgetter(*_VERSION_TEXTS, "first", "last")
        self.db.executemany(
            f"INSERT INTO versions VALUES ({', '.join('?' * 15)})",
            ((*plain(each), " ".join(each.by), " ".join(each.ended_by), _json(each.body)) for each in versions),
        )
        begun = {(each.instrument, each.uid, each.since) for each in ended}
        found = list(wordings([*ended, *versions]))
        self.db.executemany(
            "UPDATE wordings SET until = ? WHERE instrument = ? AND uid = ? AND lang = ? AND until IS NULL",
            ((each[4], *each[:3]) for each in found if (*each[:2], each[3]) in begun),
        )
        # The text of a wording that was rewound stays in `search`, where nothing leads to it; its number is not used again.
        start = self.db.execute("SELECT coalesce(max(id), 0) + 1 FROM search_docsize").fetchone()[0]
        new = list(enumerate((each for each in found if (*each[:2], each[3]) not in begun), start))
        self.db.executemany("INSERT INTO wordings VALUES (?, ?, ?, ?, ?, ?)", ((at, *each[:5]) for at, each in new))
        self.db.executemany(
            "INSERT INTO search (rowid, heading, text) VALUES (?, ?, ?)", ((at, *each[5:]) for at, each in new)
        )

    def add_records(self, records: Iterable[Record]) -> None:
        self.db.executemany(
            "INSERT INTO records VALUES (?, ?, ?, ?)", ((*each[:3], _json(each.body)) for each in records)
        )

    def finish(self, records: Iterable[Record], fingerprint: str) -> None:
        self.add_records(list(records))
        counts: Counter[str] = Counter()
        latest = {}
        for moment in self.bodies("moment"):
            counts[moment["instrument"]] += moment["instructions"]
            if moment["instructions"] or moment["instrument"] not in latest:  # a mere warning takes the text no further
                latest[moment["instrument"]] = {key: moment[key] for key in ("resolution", "in_force")}
        reach = {name: latest[name] for name in sorted(counts, key=lambda name: (-counts[name], name))}
        self.db.execute("DELETE FROM meta")
        self.db.executemany("INSERT INTO meta VALUES (?, ?)", (("fingerprint", fingerprint), ("reach", _json(reach))))
        self.db.commit()
