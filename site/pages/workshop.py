"""What the pages of one chapter are put together from. Each takes only the values that it shows."""

from collections.abc import Iterable

from ...corpus.model.answer import Row
from ...corpus.model.citation import Citation
from .chapters import Chapter
from .frame import Shelf
from .links import addresses_of
from .marks import Marks, find_marks, sieves
from .memos import Memo
from .provision_html import Notes
from .term_links import TermLinks


class Workshop:
    def __init__(self, shelf: Shelf, chapter: Chapter, notes: Notes, terms: TermLinks, memo: Memo) -> None:
        self.shelf, self.chapter, self.notes, self.terms, self.memo = shelf, chapter, notes, terms, memo
        self._annexes = shelf.annexes(chapter.instrument)

    def marks(self, rows: Iterable[Row], unit: str = "") -> Marks:
        """Of the provisions of a unit, or else of those outside units, where terms are not linked."""
        rows, here = list(rows), Citation(self.chapter.number, unit)
        sieved = self.memo(sieves, rows) if unit else {}
        terms = {lang: self.terms.possible(lang, int(bits, 16)) for lang, bits in sieved.items()}
        return Marks(*self.memo(find_marks, rows, here, self._annexes, terms))

    def addresses(self, marks: Marks, *days: str) -> dict[str, str]:
        return addresses_of(marks.refs, self.shelf, self.chapter.instrument, days)
