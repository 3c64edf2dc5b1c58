"""The running headers, footers and page numbers of placed text, told by where they stand and how they repeat."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...corpus.languages.citing import CITING
from ...corpus.languages.printing import PRINTING
from .ledger import set_aside
from .lines import UNTAGGED
from .page_notes import NOTE_MARK
from .runs import LINES_A_PAGE, Line, Sheet
from .setting import ENDED

_PAGE_NUMBER = re.compile(
    rf"(?i)[-–— ]*(?:{PRINTING.pattern('page')} |{CITING.pattern('number_prefix')} ?)?\d{{1,4}}"
    rf"(?: ?(?:/|{PRINTING.pattern('page_of')}) ?\d{{1,4}})?(?:[-–— ]|{PRINTING.pattern('page_after')})*"
)
_NAMES_PAGE = re.compile(rf"(?i){PRINTING.pattern('page')}|{PRINTING.pattern('page_after')}|[-–—] ?\d+ ?[-–—]")


def _edges(page: Sheet) -> Iterator[list[Line]]:
    """The few lines at the top of a page, and at its foot, that a gap parts from the rest."""
    for sign, edge in ((-1, page.top), (1, page.bottom)):
        lines = sorted(page.lines, key=lambda line: sign * line.base)
        outer = [line for line in lines[:10] if abs(line.base - edge) < (page.top - page.bottom) * 0.15]
        while outer and len(outer) < len(lines) and abs(lines[len(outer)].base - outer[-1].base) < outer[-1].size * 1.6:
            outer.pop()
        yield outer


def _signs(line: Line, page: int) -> set[tuple[object, ...]]:
    """What a running header shares with its repeats: its height and its words, but for a number that counts pages."""
    text, height = line.text, round(line.base / 3)
    numbers = list(re.finditer(r"\d{1,4}", text))[:12]
    return {(height, text)} | {(height, text[: n.start()], int(n[0]) - page, text[n.end() :]) for n in numbers}


def _outermost(page: Sheet, side: list[Line]) -> list[Line]:
    """The row nearest to an edge, if it stands in the margin and well clear of the text."""
    if not side or min(page.top - side[0].base, side[0].base - page.bottom) > (page.top - page.bottom) * 0.08:
        return []
    row = [line for line in side if abs(line.base - side[0].base) <= 2]
    clear = all(not 2 < abs(line.base - row[0].base) < max(line.size, row[0].size) * 2 for line in page.lines)
    return row if clear and not any(line.cell for line in row) else []


def _unrepeated(page: Sheet, sides: list[list[Line]], size: float, alone: bool) -> Iterator[Line]:
    """Furniture that needs no repeat: a row that names its page, and small print at the foot of an only page."""
    for side in sides:
        row = _outermost(page, side)
        names_page = any(_PAGE_NUMBER.fullmatch(line.text) and _NAMES_PAGE.search(line.text) for line in row)
        for line in row:
            small = alone and side is sides[1] and line.size < size * 0.9
            if names_page or (small and not NOTE_MARK.match(line.text) and not ENDED.search(line.text[-8:])):
                yield line


def strip_furniture(pages: Sequence[Sheet], size: float) -> None:
    edges = [list(_edges(page)) for page in pages]
    seen: dict[tuple[object, ...], set[int]] = defaultdict(set)
    for number, sides in enumerate(edges):
        for line in (line for side in sides for line in side):
            for sign in _signs(line, number):
                seen[sign].add(number)

    def repeats(line: Line, number: int) -> bool:
        if ENDED.search(line.text[-8:]) and not _PAGE_NUMBER.fullmatch(line.text.rstrip(".")):
            return False  # a sentence, or a footnote that several pages carry
        needed = 2 if line.size < size * 0.95 or _PAGE_NUMBER.fullmatch(line.text) else 3
        # A numbered heading can top two or three pages in step with them by chance.
        return any(
            len(seen[sign].intersection(range(number - 4, number + 5))) >= min(needed, max(2, len(pages)))
            and (len(sign) == 2 or needed == 2 or not line.bold)
            for sign in _signs(line, number)
        )

    for number, (page, sides) in enumerate(zip(pages, edges, strict=True)):
        dropped = set()
        evident = set(map(id, _unrepeated(page, sides, size, len(pages) == 1)))
        for side in sides:
            kept = None
            for line in side:
                in_margin = min(page.top - line.base, line.base - page.bottom) < 30 and line.size < size * 0.9
                title = not number and side is sides[0] and line.bold and line.size >= size
                if kept and abs(kept.base - line.base) > 2:
                    break
                if in_margin or (not title and (id(line) in evident or repeats(line, number))):
                    dropped.add(id(line))
                else:
                    kept = line
        rows = {line.cell[0] for line in page.lines if line.cell and id(line) not in dropped}
        dropped -= {id(line) for line in page.lines if line.cell and line.cell[0] in rows}  # a row goes whole or stays
        for line in (line for line in page.lines if id(line) in dropped):
            reason = "page number" if _PAGE_NUMBER.fullmatch(line.text) else "running header or footer"
            set_aside(line.text.translate(UNTAGGED), reason, (number + 1) * LINES_A_PAGE)
        for line, below in pairwise(page.lines):
            below.opens_column |= line.opens_column and id(line) in dropped
        page.lines = [line for line in page.lines if id(line) not in dropped]
