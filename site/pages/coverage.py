"""How much of a chapter is held, and in which languages, for the home page."""

from collections.abc import Iterable
from typing import NamedTuple

from ...corpus.index.answers import language_of, warnings_of
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Row
from .chapters import Chapter

_FAULTS = ("gap", "unapplied", "outdated", "conflict")


class Coverage(NamedTuple):
    since: str | None  # the day from which its base text is held, if the latest version has that
    faults: dict[str, int]  # the provisions of the latest version with each kind of fault
    sound: bool  # no version from `since` on has a fault or lacks a resolution
    paragraphs: int  # those with words, in the latest version
    current: dict[str, int]  # how many of them each language has up to date

    def share(self, lang: str) -> int:
        """A percentage, rounded so that 0 is none and 100 is all."""
        return self.current[lang] and max(1, self.current[lang] * 100 // self.paragraphs)


def _faults(row: Row) -> set[str]:
    """In any language in which it can be read."""
    kinds = {each["kind"] for lang in LANGUAGES for each in warnings_of(row, language_of(row, lang))}
    unheld = row.body.get("skipped") or (row.body.get("partial") and row.kind != "chapter")
    return kinds.intersection(_FAULTS) | ({"gap"} if unheld else set())


def _current(worded: list[Row], lang: str) -> int:
    held = (row for row in worded if lang in row.body["text"])
    return sum(all(each["kind"] != "outdated" for each in warnings_of(row, lang)) for row in held)


def _counts(rows: Iterable[Row]) -> dict[str, int]:
    found = [kind for row in rows for kind in _faults(row)]
    return {kind: found.count(kind) for kind in _FAULTS if kind in found}


def coverage(chapter: Chapter) -> Coverage:
    since = None
    for version in chapter.versions:
        since = None if version.body.get("partial") else since or version.since
    latest = chapter.standing(chapter.versions[-1]).values()
    lasting = (row for row in chapter.rows if since and row.holds(max(since, row.since)))
    sound = bool(since) and not chapter.incomplete and not any(map(_faults, lasting))
    worded = [row for row in latest if row.body.get("text")]
    return Coverage(since, _counts(latest), sound, len(worded), {lang: _current(worded, lang) for lang in LANGUAGES})
