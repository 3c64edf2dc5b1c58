"""Completeness of answers that are about more than one day: a version, or the changes between two days."""

from collections.abc import Sequence
from contextlib import suppress

from ..model.addresses import division_of
from ..model.answer import Json
from ..model.citation import Citation, parse_ref
from ..model.errors import InforceError
from ..text.dates import parse_date, shift
from .completeness import LAST_DAY
from .queries import Index


def cited(ref: str) -> Citation:
    """A stored address as a citation. One that cannot be typed stands for its division, which leaves nothing out."""
    with suppress(InforceError):
        if str(citation := parse_ref(ref)) == ref:
            return citation
    return Citation(division_of(ref))


def joined(parts: Sequence[Json]) -> Json:
    """All that is missing on any of several days, given oldest first."""
    missing: dict[str, Json] = {}
    for each in (each for part in parts for each in part["missing"]):
        missing.setdefault(each["symbol"], each)
    return parts[-1] | {"missing": sorted(missing.values(), key=lambda each: each["in_force"] or LAST_DAY)}


def of_version(index: Index, instrument: str, version: Json, day: str) -> Json:
    """What a version lacks by its last day. One that has no end is taken up to today, or to `day` if that is later."""
    last = version["until"] or max(version["since"], day, parse_date("today"))
    return index.completeness(instrument, cited(version["ref"]), last)


def of_span(index: Index, instrument: str, citation: Citation, start: str, end: str) -> Json:
    """What is missing on any day from `start` to `end`; `missing_between` names those that took effect after `start`.

    A provision that is replaced whole stops lacking what went before, so the eve of each amendment counts too.
    """
    amended = {each["in_force"] for each in index.records("moment", instrument)}
    days = sorted({start, end, *(shift(day, -1) for day in amended if start < day <= end)})
    parts = [index.completeness(instrument, citation, day) for day in days]
    whole = joined(parts)
    earlier = {each["symbol"] for each in parts[0]["missing"]}
    return whole | {
        "missing_between": [
            each["symbol"]
            for each in whole["missing"]
            if each["symbol"] not in earlier and (each["in_force"] or end) > start
        ]
    }


def history(index: Index, typed: str, on: str, lang: str) -> list[Json]:
    """Every version of a provision, each with its completeness."""
    instrument, day = index.place(typed)[0], parse_date(on)
    return [each | of_version(index, instrument, each, day) for each in index.history(typed, on, lang)]
