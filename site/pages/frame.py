"""What every page is made from."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from ...corpus.model.addresses import APPENDIX, UNPRINTED, division_of
from ...corpus.model.answer import Json
from .chapters import Chapter
from .fingerprints import Deferred


class Page(NamedTuple):
    """All that a page is made from, so that its fingerprint tells whether it must be made again."""

    name: str  # from the folder of its language
    template: str
    values: dict[str, Any]
    later: Deferred[Json] | None = None  # more values, which cost more to make than to key
    text: Deferred[str] | None = None  # the HTML for the template's `text`, which outlives changes to the rest


class Shelf:
    """All the chapters, for links from one to another."""

    def __init__(self, chapters: Sequence[Chapter], moments: dict[str, list[Json]]) -> None:
        self.chapters, self.moments = chapters, moments
        self._by_number = {(each.instrument, each.number): each for each in chapters}
        self.address = cache(self._address)

    def _address(self, instrument: str, ref: str, day: str) -> str | None:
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
