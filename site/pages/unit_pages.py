"""The pages of a regulation, article, rule or appendix: one for each version, and its permanent address."""

from collections.abc import Iterator, Mapping
from itertools import groupby

from markupsafe import Markup

from ...corpus.index.completeness import LAST_DAY
from ...corpus.index.queries import ancestors, warnings_between
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.text.dates import shift
from .chapters import Chapter, anchor, page_name
from .contents import listed
from .frame import Page, Shelf
from .links import link_page
from .provision_html import DOUBTS, Typesetter, pending
from .units import UNITS, Unit, UnitVersion, subtree

Changes = Mapping[tuple[str, str], tuple[str, str]]  # by identity and day: a unit's fate, and its place in the redline


def _timeline(shelf: Shelf, chapter: Chapter, unit: Unit, changes: Changes) -> list[Json]:
    """Each version, and each day on which the number lapsed. Addresses are from the folder of a language."""

    def redline(row: Row, day: str) -> str | None:
        change = changes.get((row.uid, day))
        return f"changes-{day}.html#{change[1]}" if change else None

    def elsewhere(row: Row | None, day: str) -> Json | None:
        return {"ref": row.ref, "address": shelf.address(chapter.instrument, row.ref, day)} if row else None

    stops = []
    for version in unit.versions:
        row, morrow = version.rows[0], version.until and shift(version.until, 1)
        following = unit.on(morrow or "")
        stops.append(
            {
                "version": version,
                "redline": redline(row, version.since),
                "former": elsewhere(version.former, shift(version.since, -1)),
                "later": elsewhere(version.later, morrow or ""),
                "morrow": morrow,
                "lapses": bool(morrow and not following),
                "displaced": bool(version.ended_by and following and following.former),
                "last_redline": redline(row, morrow or ""),
            }
        )
    return stops


def _place(chapter: Chapter, unit: Unit, day: str, lang: str) -> Json:
    """Where a unit stands on a day: in which parts, and between which neighbours."""
    period = chapter.on(day)
    assert period  # a unit stands only while its chapter does
    rows, order = chapter.standing(period), chapter.order(period)
    at = next(at for at, row in enumerate(order) if row.ref == unit.ref)
    others = (
        [row for row in side if row.kind in UNITS and row.ref != unit.ref] for side in (order[:at][::-1], order[at:])
    )
    before, after = (
        listed(side[0], lang) | {"address": chapter.units[side[0].ref].page(day)} if side else None for side in others
    )
    groups = [listed(row, lang) for row in ancestors(order[at], rows) if row is not period]
    return {"contents": page_name(period), "groups": groups[::-1], "before": before, "after": after}


def _absences(chapter: Chapter, unit: Unit, typesetter: Typesetter) -> Iterator[Json]:
    """The periods in which the chapter has no such unit, where there is something to say of its place."""

    def remarks(period: Row) -> tuple[bool, list[Json]]:
        if unit.on(period.since):
            return False, []
        order = [period, *chapter.order(period)]
        unheld = period.body.get("partial") and unit.number not in period.body.get("gone", ())
        warned = any(row.body.get("caveats") for row in order if row.kind not in UNITS)
        warnings = (
            warnings_between(
                period, {row.uid: row for row in order}, Citation(chapter.number, unit.number), typesetter.lang
            )
            if warned
            else []
        )
        return bool(unheld or unit.number in period.body.get("skipped", ())), warnings

    for (unheld, warnings), run in groupby(chapter.versions, remarks):
        periods = list(run)
        if unheld or warnings:
            said = Markup("".join(map(typesetter.warning, warnings)))
            yield {"since": periods[0].since, "until": periods[-1].until, "unheld": unheld, "warnings": said}


def _version_values(chapter: Chapter, version: UnitVersion, typesetter: Typesetter) -> Json:
    lang = typesetter.lang
    rows = {each.uid: each for row in version.rows for each in subtree(row, version.standing)}
    inherited, flagged = version.inherited[lang], pending(rows, lang)
    return {
        "version": version,
        "own": listed(version.rows[0], lang),
        "inherited": Markup("".join(map(typesetter.warning, inherited))),
        "pending": [(ref, f"#{anchor(ref, chapter.number)}") for ref in flagged],
        "doubted": bool(flagged) or any(each["kind"] in DOUBTS for each in inherited),
        "partial": bool(version.rows[0].body.get("partial")),
        "inferred": any(row.body.get("inferred") for row in rows.values()),
    }


def unit_pages(shelf: Shelf, chapter: Chapter, unit: Unit, typesetter: Typesetter, changes: Changes) -> Iterator[Page]:
    """A dated page leads to other texts as of its first day, and the permanent address as of its last."""
    lang, folder = typesetter.lang, f"{chapter.folder}/{unit.folder}"
    stops = _timeline(shelf, chapter, unit, changes)
    for stop, version in zip(stops, unit.versions, strict=True):
        text = "".join(typesetter.unit(row, version.standing) for row in version.rows)
        values = _version_values(chapter, version, typesetter) | {"unit": unit, "stops": stops, "stop": stop}
        last = version.until or LAST_DAY
        pages: list[tuple[str, str, list[Json]]] = [(f"{version.since}.html", version.since, [])]
        if version is unit.versions[-1]:
            pages.append(("index.html", last, list(_absences(chapter, unit, typesetter))))
        for name, day, absences in pages:
            termed = typesetter.terms.link(text, day, version.since, version.until) if typesetter.terms else text
            linked = link_page(termed, shelf, chapter, f"{folder}/{name}", (day, last))
            own = {"text": Markup(linked), "place": _place(chapter, unit, day, lang), "absences": absences}
            yield Page(f"{folder}/{name}", "unit.html", values | own)
