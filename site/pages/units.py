"""A regulation, article, rule or appendix through time. A unit goes by its number, whichever provision bears that."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import sha256

from ...corpus.index.answers import distinct, inherited, language_of
from ...corpus.index.completeness import LAST_DAY
from ...corpus.index.queries import ancestors
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.addresses import ANNEX, APPENDIX, PROTOCOL
from ...corpus.model.answer import Json, Row
from ...corpus.model.symbols import slug
from ...corpus.text.dates import shift

UNITS = ("regulation", "form")
_SHOWN = (
    *("num", "called", "heading", "text", "closing", "footnotes"),
    *("source", "worded", "caveats", "inferred", "corrected", "partial"),
)
_CAPITALS = re.compile(r"(?<![a-z])(?:[a-z]|[ivxl]+)(?![a-z])")
_NOUN = re.compile(f"^({ANNEX}|{APPENDIX}|{PROTOCOL})(?:-|$)".lower())
_DEVICE = re.compile(r"con|prn|aux|nul|(?:com|lpt)\d")  # no folder can have these names on Windows


def unit_folder(number: str) -> str:
    """A name that no other number gets, whatever else is held and even where case is ignored.

    The plain name goes to the usual spelling (`12A`, `2bis`, `Appendix VII`); any other has a digest added.
    """
    plain = slug(number)
    usual = _NOUN.sub(lambda noun: f"{noun[1].title()} ", _CAPITALS.sub(lambda each: each[0].upper(), plain)).strip()
    if plain and number == usual and not _DEVICE.fullmatch(plain):
        return plain
    return f"{plain}_{sha256(number.encode()).hexdigest()[:8]}"


@dataclass
class UnitVersion:
    """A period in which a unit's page shows the same."""

    since: str
    until: str | None
    rows: list[Row]  # more than one where two texts claim the number
    standing: Mapping[str, Row]  # those and all below them, on the first day
    inherited: dict[str, list[Json]]  # by language, the warnings of chapter and part that touch it
    completeness: Json = field(default_factory=dict)
    former: Row | None = None  # the same provision on the eve, if it bore another number
    later: Row | None = None  # and on the morrow
    ended_by: list[str] = field(default_factory=list)

    def holds(self, day: str) -> bool:
        return self.since <= day and (self.until is None or day <= self.until)


@dataclass
class Unit:
    ref: str
    number: str
    folder: str
    versions: list[UnitVersion] = field(default_factory=list)

    def on(self, day: str) -> UnitVersion | None:
        return next((version for version in self.versions if version.holds(day)), None)

    def page(self, day: str) -> str:
        """The page of a day on which it stands, from the chapter's folder. That of `LAST_DAY` is the permanent one."""
        since = max(version.since for version in self.versions if version.since <= day)
        return f"{self.folder}/{'index' if day == LAST_DAY else since}.html"


@dataclass
class Branch:
    """One version of a unit with all below it, apart from the rest of its chapter."""

    row: Row
    rows: dict[str, Row]


def subtree(row: Row, rows: Mapping[str, Row]) -> Iterator[Row]:
    """A provision and all below it, in reading order."""
    yield row
    for uid in row.body["children"]:
        yield from subtree(rows[uid], rows)


def outline(row: Row, rows: Mapping[str, Row]) -> Iterator[Row]:
    """The parts, sections and units below a chapter or part, in reading order."""
    for child in (rows[uid] for uid in row.body["children"]):
        if child.kind != "paragraph":
            yield child
            yield from () if child.kind in UNITS else outline(child, rows)


def _inherited(bearers: Sequence[Row], rows: Mapping[str, Row]) -> dict[str, list[Json]]:
    above = [outer for outer in ancestors(bearers[0], rows) if outer.body.get("caveats")]
    inner = [each for row in bearers for each in subtree(row, rows)] if above else []
    return {
        lang: distinct(warning for row in inner for warning in inherited(row, above, language_of(row, lang)))
        for lang in LANGUAGES
    }


def _shown(bearers: Sequence[Row], rows: Mapping[str, Row]) -> list[object]:
    return [(each.uid, each.ref, *map(each.body.get, _SHOWN)) for row in bearers for each in subtree(row, rows)]


def _goes_on(last: UnitVersion, new: UnitVersion) -> bool:
    if last.until != shift(new.since, -1) or last.inherited != new.inherited:
        return False
    return last.rows == new.rows or _shown(last.rows, last.standing) == _shown(new.rows, new.standing)


def units_of(periods: Sequence[tuple[Row, Mapping[str, Row]]]) -> dict[str, Unit]:
    """A chapter's units by reference, from each of its versions with the provisions that stood in it."""
    units: dict[str, Unit] = {}
    for period, rows in periods:
        bearers: dict[str, list[Row]] = {}
        for row in outline(period, rows):
            if row.kind in UNITS:
                bearers.setdefault(row.ref, []).append(row)
        for ref, own in bearers.items():
            if ref not in units:
                units[ref] = Unit(ref, own[0].regulation, unit_folder(own[0].regulation))
            versions, new = (
                units[ref].versions,
                UnitVersion(period.since, period.until, own, rows, _inherited(own, rows)),
            )
            if versions and _goes_on(versions[-1], new):
                versions[-1].until = new.until
            else:
                new.standing = {each.uid: each for row in own for each in subtree(row, rows)}
                versions.append(new)
    return units


def trace(version: UnitVersion, life: Sequence[Row]) -> None:
    """Note where a version's provision came from and went to. `life` is its every version, under any number."""

    def elsewhere(day: str) -> Row | None:
        return next((row for row in life if row.holds(day) and row.ref != version.rows[0].ref), None)

    version.former = elsewhere(shift(version.since, -1))
    if version.until:
        version.later = elsewhere(shift(version.until, 1))
        version.ended_by = next((row.ended_by for row in life if row.until == version.until), [])
