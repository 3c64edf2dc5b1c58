"""The changes of a report that reach one ship."""

from functools import cache

from ...corpus.index.queries import Index
from ...corpus.model.addresses import division_of
from ...corpus.model.answer import Json
from ...corpus.model.citation import Citation
from ...corpus.ships.ship import Ship
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.surveys import group_of
from .applying import covers, rows_for

_FREE = "does-not-apply"


def _verdict(rows: list[Json], ref: str, day: str, otherwise: str) -> str:
    """On the wording that bore a number on a day."""
    found = [row for row in rows if covers(row, ref, day)]
    return str(max(found, key=lambda row: len(row["ref"]))["verdict"]) if found else otherwise


def _reach(entry: Json, before: list[Json], after: list[Json], days: list[str]) -> str:
    """A change reaches a ship if its new words bind it, or if its old words did and now do not."""
    new = _verdict(after, entry["to"], days[1], "depends") if entry["to"] else _FREE
    if new != _FREE or not entry["from"]:
        return new
    old, kept = _verdict(before, entry["from"], days[0], "depends"), _verdict(after, entry["from"], days[0], _FREE)
    if old == _FREE or kept == "applies":
        return _FREE
    return old if kept == _FREE else "depends"


def reaching(files: Snapshot, index: Index, report: Json, ship: Ship) -> Json:
    """The report less the changes that surely pass the ship by. Each that is kept has a `verdict`."""

    @cache
    def rows(chapter: str, day: str) -> list[Json]:
        found = rows_for(files, index, report["instrument"], Citation(chapter), ship, day, report["lang"])
        return [row | {"verdict": "applies"} if group_of(row, day) == "later" else row for row in found]

    def judged(entry: Json) -> Json:
        first, last = report["days"]
        before = rows(division_of(entry["from"]), first) if entry["from"] else []
        chapters = dict.fromkeys(division_of(ref) for ref in (entry["from"], entry["to"]) if ref)
        after = [row for chapter in chapters for row in rows(chapter, last)]
        return entry | {"verdict": _reach(entry, before, after, report["days"])}

    kept = [entry for entry in map(judged, report["changes"]) if entry["verdict"] != _FREE]
    return report | {"ship": ship._asdict(), "changes": kept, "not_reaching": len(report["changes"]) - len(kept)}
