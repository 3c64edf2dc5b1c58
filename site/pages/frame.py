"""What every page is made from."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...corpus.model.answer import Json
from .chapters import Chapter


class Page(NamedTuple):
    name: str  # from the folder of its language
    template: str
    values: dict[str, Any]


class Shelf:
    """All the chapters, for links from one to another."""

    def __init__(self, chapters: Sequence[Chapter], moments: dict[str, list[Json]]) -> None:
        self.chapters, self.moments = chapters, moments
        self._by_number = {(each.instrument, each.number): each for each in chapters}

    def address(self, instrument: str, ref: str, day: str) -> str | None:
        """Where a provision is on a day, from the folder of a language."""
        chapter = self._by_number.get((instrument, ref.partition("/")[0]))
        found = chapter.address(ref, day) if chapter else None
        return f"{chapter.folder}/{found}" if chapter and found else None
