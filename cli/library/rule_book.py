"""A ship's rule book: the wording that governs it, with each verdict at its place."""

from collections.abc import Iterator
from itertools import chain

from ...corpus.index.queries import Index, ancestors
from ...corpus.model.answer import Json, Row
from ...corpus.text.surveys import group_of
from .applying import covers

_FREE = "does-not-apply"


def _passages(answer: Json, day: str, rows: list[Json], printed: set[int], bound: bool, depth: int) -> list[Json]:
    """A provision and those below it, each with the row that is about it, whose identity joins `printed`.

    Words that do not bind, or are printed already, are left out unless they lead to others.
    """
    row = next((each for each in rows if each["ref"] == answer["ref"] and covers(each, answer["ref"], day)), None)
    binds = row["group"] != _FREE and id(row) not in printed if row else bound
    printed.add(id(row))
    below = [each for child in answer["children"] for each in _passages(child, day, rows, printed, binds, depth + 1)]
    own: Json = {"provision": answer | {"children": []}, "row": row, "depth": depth}
    if binds or any(each["part"] != "omitted" for each in below):
        return [own | {"part": "opening"}, *below, own | {"part": "closing", "row": None}]
    return [own | {"part": "omitted"}] if row else []


def _version(index: Index, survey: Json, row: Json) -> tuple[Row | None, str]:
    """The wording that a row is about, if it is held, and a day on which it stood."""
    day = max(row["since"], min(row["until"] or survey["on"], survey["on"]))
    versions = [each for each in index.at(survey["instrument"], row["ref"], day) if each.regulation]
    return next((each for each in versions if each.since == row["since"]), next(iter(versions), None)), day


def _sections(index: Index, survey: Json) -> Iterator[Json]:
    lang, printed = survey["lang"], set[int]()
    units: dict[tuple[str, str], list[tuple[Json, Row | None, str]]] = {}
    for row in survey["rows"]:
        version, day = _version(index, survey, row)
        key = (version.chapter, version.regulation) if version else (row["ref"], "")
        units.setdefault(key, []).append((row, version, day))
    for unit in units.values():
        rows = [each[0] for each in unit]
        # A paragraph that two versions share is printed in the one that binds.
        unit.sort(key=lambda each: (each[1] is None or each[1].kind == "paragraph", each[0]["group"] == _FREE))
        for row, version, day in (each for each in unit if id(each[0]) not in printed):
            if not version:
                yield from [{"row": row, "lead": [], "passages": []}] if row["group"] != _FREE else []
                continue
            above = [each for each in ancestors(version, index.family(version, day)) if each.regulation]
            lead: list[Json] = [index.answer(each, day, lang) | {"children": []} for each in reversed(above)]
            passages = _passages(index.answer(version, day, lang), day, [row, *rows], printed, False, 0)
            if any(each["part"] != "omitted" for each in passages):
                yield {"row": row, "lead": lead, "passages": passages}


def rule_book(index: Index, survey: Json) -> Json:
    """Each section is one version of a regulation, or of a paragraph with the `lead` of the provisions above it."""
    survey = survey | {"rows": [row | {"group": group_of(row, survey["on"])} for row in survey["rows"]]}
    sections = list(_sections(index, survey))
    printed = {id(each["row"]) for each in chain(sections, *(section["passages"] for section in sections))}
    return survey | {"sections": sections, "left_out": [row for row in survey["rows"] if id(row) not in printed]}
