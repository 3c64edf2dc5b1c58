"""Versions as the rows of their table."""

import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from ..model.numbers import rank
from ..replay.versions import Version

to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


class Stored(NamedTuple):
    uid: str
    instrument: str
    chapter: str
    regulation: str
    ref: str
    kind: str
    parent: str
    since: str
    until: str | None
    change: str
    first: int
    last: int
    by: str
    ended_by: str
    place: int  # of its chapter, in reading order
    strand: str
    seq: int  # its turn among the versions of its strand that came at one moment
    body: str


_SPAN = 2**30
_PLAIN = attrgetter(*Stored._fields[: Stored._fields.index("by")])


@lru_cache(maxsize=256)
def _place(chapter: str) -> int:
    number, extra = (min(each, _SPAN - 1) for each in rank(chapter, True))
    return number * _SPAN + extra


def rows_of(versions: Iterable[Version], strand: str) -> Iterator[Stored]:
    for _, together in groupby(versions, key=attrgetter("first")):
        for seq, each in enumerate(together):
            told = " ".join(each.by), " ".join(each.ended_by), _place(each.chapter), strand, seq, to_json(each.body)
            yield Stored._make((*_PLAIN(each), *told))


def ending_as(row: Stored, version: Version) -> Stored:
    """A row that stood when replay took over, with the end that its version has now."""
    return row._replace(until=version.until, last=version.last, ended_by=" ".join(version.ended_by))
