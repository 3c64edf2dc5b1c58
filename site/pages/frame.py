"""What every page is made from."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...corpus.model.addresses import APPENDIX, UNPRINTED, division_of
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
        division = division_of(ref)
        for number in (division, *(UNPRINTED if division in (*UNPRINTED, APPENDIX) else ())):
            chapter = self._by_number.get((instrument, number))
            if chapter and (found := chapter.address(ref, day)):
                return f"{chapter.folder}/{found}"
        return None

    def annexes(self, instrument: str) -> frozenset[str]:
        """The numbers of an instrument's annexes that hold regulations."""
        own = (each for each in self.chapters if each.instrument == instrument)
        return frozenset(each.number for each in own if each.called == "annex")
