"""A ship's rule book: the wording that governs it, with each verdict at its place."""

from collections.abc import Iterator
from itertools import chain

from ...corpus.index.queries import Index, ancestors
from ...corpus.model.answer import Json
from .applying import covers

_FREE = "does-not-apply"


def _passages(answer: Json, day: str, waiting: list[Json], bound: bool, depth: int) -> list[Json]:
    """A provision and those below it, each with the row that is about it, which is taken out of `waiting`.

    Words that do not bind are left out, unless they lead to some that do.
    """
    row = next((each for each in waiting if each["ref"] == answer["ref"] and covers(each, answer["ref"], day)), None)
    if row:
        waiting.remove(row)
    binds = row["verdict"] != _FREE if row else bound
    below = [each for child in answer["children"] for each in _passages(child, day, waiting, binds, depth + 1)]
    own: Json = {"provision": answer | {"children": []}, "row": row, "depth": depth}
    if binds or any(each["part"] != "omitted" for each in below):
        return [own | {"part": "opening"}, *below, own | {"part": "closing", "row": None}]
    return [own | {"part": "omitted"}] if row else []


def _sections(index: Index, survey: Json) -> Iterator[Json]:
    waiting, lang = list(survey["rows"]), survey["lang"]
    while waiting:
        row = waiting[0]
        day = max(row["since"], min(row["until"] or survey["on"], survey["on"]))
        versions = index.at(survey["instrument"], row["ref"], day)
        if not versions:
            waiting.pop(0)
            yield from [{"row": row, "lead": [], "passages": []}] if row["verdict"] != _FREE else []
            continue
        version = next((each for each in versions if each.since == row["since"]), versions[0])
        family = index.family(version, day)
        above = [each for each in ancestors(version, family) if each.regulation]
        lead: list[Json] = [index.answer(each, day, lang) | {"children": []} for each in reversed(above)]
        passages = _passages(index.answer(version, day, lang), day, waiting, False, 0)
        if any(each["part"] != "omitted" for each in passages):
            yield {"row": row, "lead": lead, "passages": passages}


def rule_book(index: Index, survey: Json) -> Json:
    """Each section is one version of a regulation, or of a paragraph with the `lead` of the provisions above it."""
    sections = list(_sections(index, survey))
    printed = {id(each["row"]) for each in chain(sections, *(section["passages"] for section in sections))}
    return survey | {"sections": sections, "left_out": [row for row in survey["rows"] if id(row) not in printed]}
