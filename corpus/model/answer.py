"""A stored version of a provision, and the plain data that answers are made of."""

import json
import sqlite3
from collections.abc import Iterator
from typing import Any

Json = dict[str, Any]
IN_ORDER = "ORDER BY instrument, first, place, strand, seq"  # of versions, however the index came to be


class Row:
    """One version of one provision."""

    __slots__ = (
        "body",
        "by",
        "change",
        "chapter",
        "ended_by",
        "first",
        "instrument",
        "last",
        "kind",
        "parent",
        "ref",
        "regulation",
        "since",
        "uid",
        "until",
    )

    def __init__(self, row: sqlite3.Row | Json) -> None:
        self.uid: str = row["uid"]
        self.instrument: str = row["instrument"]
        self.chapter: str = row["chapter"]
        self.regulation: str = row["regulation"]
        self.ref: str = row["ref"]
        self.kind: str = row["kind"]
        self.parent: str = row["parent"]
        self.since: str = row["since"]
        self.until: str | None = row["until"]
        self.first: int = row["first"]
        self.last: int = row["last"]
        self.change: str = row["change"]
        self.by: list[str] = row["by"].split()
        self.ended_by: list[str] = row["ended_by"].split()
        self.body: Json = json.loads(row["body"])

    def holds(self, day: str) -> bool:
        return self.since <= day and (self.until is None or day <= self.until)


def walk(answer: Json) -> Iterator[Json]:
    yield answer
    for child in answer["children"]:
        yield from walk(child)
