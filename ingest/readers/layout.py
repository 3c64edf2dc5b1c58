"""Words placed on pages to paragraphs, table rows and footnotes, without the running headers.

Lengths are in points, and heights grow upwards. Text is taken in the order it is drawn, which follows columns and cells.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from ...corpus.languages.citing import CITING
from ...corpus.languages.printing import PRINTING
from ...corpus.text.quotation import CLOSES, OPENS
from .lines import BULLET, LABEL, SUP, SUP_END, UNTAGGED, Paragraph, footnote, is_numbered_text, shifted

LINES_A_PAGE = 1000  # so that line 12007 is the seventh of page 12
_WIDE = re.compile("[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]")
_ENDED = re.compile(rf"(?:[.:;!?。：；]|[;；] ?\w{{1,3}})[{CLOSES})*.]*$")
_FIRST_WORD = re.compile(r"[“（《(]*(?:[\u2e80-\u9fff]|[^\s\u2e80-\u9fff]*)[，。、；：）》”]*")
_NOTE_MARK = re.compile(rf"{SUP}?(\d{{1,3}}(?![.\d])|[*†‡]{{1,4}}){SUP_END}? ?")
_PAGE_NUMBER = re.compile(
    rf"(?i)[-–— ]*(?:{PRINTING.pattern('page')} |{CITING.pattern('number_prefix')} ?)?\d{{1,4}}"
    rf"(?: ?(?:/|{PRINTING.pattern('page_of')}) ?\d{{1,4}})?(?:[-–— ]|{PRINTING.pattern('page_after')})*"
)


@dataclass(slots=True)
class Run:
    text: str
    left: float
    right: float
    base: float
    size: float
    bold: bool
    spaced: bool  # a space was drawn before it
    parted: bool  # PDFium sees a space before it, drawn or not


@dataclass(slots=True)
class Line:
    """A line of print, or as much of it as is in one cell."""

    text: str
    left: float
    right: float
    base: float
    size: float
    bold: bool
    lead: float  # the width of its first word
    spaced: bool
    margin: float = 0  # how far to the right it could have run


Row = list[list[Line]]  # its cells; running text is one cell of one line


@dataclass(slots=True)
class Page:
    lines: list[Line]
    left: float
    right: float
    bottom: float
    top: float
    scanned: bool

    @classmethod
    def of(cls, runs: list[Run], left: float, right: float, bottom: float, top: float, scanned: bool) -> "Page":
        return cls(list(_lines(runs)), left, right, bottom, top, scanned)


def _commonest_size(pieces: Iterable[Run | Line]) -> float:
    sizes: Counter[float] = Counter()
    for piece in pieces:
        sizes[round(piece.size, 1)] += len(piece.text)
    return max(sizes.most_common(1)[0][0], 0.1) if sizes else 10


def _printed_lines(runs: list[Run]) -> list[list[Run]]:
    lines: list[list[Run]] = []
    for run in runs:
        last = lines[-1][-1] if lines else None
        size = max(run.size, last.size) if last else 0
        reach = size * (0.3 if last and abs(run.size - last.size) < 0.2 else 0.62)
        if last and abs(run.base - last.base) < reach and run.left > last.left - size:
            lines[-1].append(run)
        else:
            lines.append([run])
    return lines


def _gutters(line: list[Run], spaces: bool) -> list[tuple[float, float]]:
    """The gaps too wide to be spaces. Where the page draws its `spaces`, a narrower gap without one will do."""
    gaps = [(a.right, b.left, 2.5 if b.spaced or not spaces else 0.9, b.size) for a, b in pairwise(line)]
    usual = median(end - start for start, end, _, _ in gaps) if len(gaps) > 3 and not spaces else 0
    return [(start, end) for start, end, ems, size in gaps if end - start > max(size * ems, usual * 2)]


def _line(runs: list[Run]) -> Line:
    size = max(_commonest_size(runs), max(run.size for run in runs) if len(runs) < 4 else 0)
    base = median([run.base for run in runs if run.size > size * 0.9] or [runs[0].base])
    pieces, bold = [], True
    for last, run in zip([None, *runs], runs, strict=False):
        if last:
            wide = _WIDE.search(last.text[-1] + run.text[0])
            pieces.append(
                " " * (run.spaced or run.left - last.right > size * (0.6 if wide else 0.05 if run.parted else 0.12))
            )
        if run.size < size * 0.9 and abs(run.base - base) > size * 0.06:
            pieces.append(shifted(run.text, run.base > base))
        else:
            pieces.append(run.text)
            bold = bold and (run.bold or not any(map(str.isalnum, run.text)))
    first = runs[0]
    word = _FIRST_WORD.match(first.text)
    lead = (first.right - first.left) * (word.end() / len(first.text) if word else 1)
    bold = bold and any(run.bold for run in runs)
    return Line("".join(pieces), first.left, runs[-1].right, base, size, bold, lead, first.spaced)


def _lines(runs: list[Run]) -> Iterator[Line]:
    """Printed lines, cut at the gaps between cells. A narrow gap counts where it lines up with a wide one nearby."""
    spaces = sum(run.spaced for run in runs) > len(runs) / 5 or any(_WIDE.match(run.text) for run in runs)
    printed = _printed_lines(runs)
    gutters = [_gutters(line, spaces) for line in printed]
    for index, line in enumerate(printed):
        near = [
            gutter
            for at in range(max(0, index - 2), min(len(printed), index + 3))
            if abs(printed[at][0].base - line[0].base) < line[0].size * 5
            and abs(printed[at][0].size - line[0].size) < line[0].size * 0.1
            for gutter in gutters[at][:60]
        ]
        own = set(gutters[index])
        start = 0
        for at, (a, b) in enumerate(pairwise(line), 1):
            narrow = spaces and not b.spaced and b.left - a.right > b.size * 0.15
            if (a.right, b.left) in own or (narrow and any(x - 1 < b.left and a.right < y + 1 for x, y in near)):
                yield _line(line[start:at])
                start = at
        yield _line(line[start:])


def _edges(page: Page) -> Iterator[list[Line]]:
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


def _strip_furniture(pages: list[Page], size: float) -> None:
    edges = [list(_edges(page)) for page in pages]
    seen: dict[tuple[object, ...], set[int]] = defaultdict(set)
    for number, sides in enumerate(edges):
        for line in (line for side in sides for line in side):
            for sign in _signs(line, number):
                seen[sign].add(number)

    def repeats(line: Line, number: int) -> bool:
        if _ENDED.search(line.text[-8:]) and not _PAGE_NUMBER.fullmatch(line.text.rstrip(".")):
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
        for side in sides:
            kept = None
            for line in side:
                in_margin = min(page.top - line.base, line.base - page.bottom) < 30 and line.size < size * 0.9
                title = not number and side is sides[0] and line.bold and line.size >= size
                if kept and abs(kept.base - line.base) > 2:
                    break
                if in_margin or (not title and repeats(line, number)):
                    dropped.add(id(line))
                else:
                    kept = line
        page.lines = [line for line in page.lines if id(line) not in dropped]


def _rows(lines: list[Line]) -> list[Row]:
    """Lines that stand side by side, gathered as the cells of a row."""
    rows: list[Row] = []
    for line in lines:
        row = rows[-1] if rows else None
        last = row[-1][-1] if row else line
        rise = line.base - last.base
        if row and line.left > max(each.right for each in row[-1]) - 1 and -0.8 < rise / line.size < 8:
            while len(row) == 1 and len(rows) > 1 and len(rows[-2]) == 1 and len(row[0]) < 8:
                above = rows[-2][0][-1]  # may be an earlier line of the first cell
                if above.right > line.left or above.base > line.base + max(rise, 0) + line.size * 0.3:
                    break
                row[0][:0] = rows.pop(-2)[0]
            row.append([line])
        elif row and len(row) > 1 and line.left > row[-2][0].right and 0 < -rise < line.size * 1.6:
            row[-1].append(line)
        else:
            rows.append([[line]])
    return [each for row in rows for each in _untabled(row)]


def _untabled(row: Row) -> list[Row]:
    """A number or a bullet that hangs beside its paragraph is no table."""
    while len(row) > 1 and len(row[0]) == 1:
        label, first = row[0][0], row[1][0]
        hangs = BULLET.fullmatch(label.text) or (len(row) == 2 and _NOTE_MARK.fullmatch(label.text.strip("0123456789")))
        if not (hangs or is_numbered_text([cell[0].text for cell in row])):
            break
        opening = replace(first, text=f"{label.text} {first.text}", left=label.left, lead=label.right - label.left)
        row = [[opening, *row[1][1:]], *row[2:]]
    return [row] if len(row) > 1 else [[[line]] for line in row[0]]


class _Setting:
    """How the document is set: its type, its line spacing, its margins and its words."""

    def __init__(self, pages: list[Page]) -> None:
        self.words = {
            word for page in pages for line in page.lines for word in re.findall(r"\w+(?:-\w+)*", line.text.lower())
        }
        widest: dict[int, float] = defaultdict(float)
        for page in pages:
            width = round(page.right - page.left)
            widest[width] = max([widest[width], *(line.right - page.left for line in page.lines)])
        for page in pages:
            self._find_margins(page, page.left + widest[round(page.right - page.left)])
        steps = [
            (a.base - b.base) / b.size
            for page in pages
            for a, b in pairwise(page.lines)
            if 0.9 < (a.base - b.base) / b.size < 2.6
            and self.is_full(a, b)
            and not (_ENDED.search(a.text[-8:]) or LABEL.match(b.text) or a.text[-1] in ",，")
        ]
        self.leading = median(steps) if steps else 1.3

    def _find_margins(self, page: Page, widest: float) -> None:
        """The right margin of each line: the page's, or that of the left one of two columns."""
        middle = (page.left + page.right) / 2
        own = max([page.left + (page.right - page.left) * 0.8, *(line.right for line in page.lines)])
        first = [line for line in page.lines if line.right < middle + 10]
        second = [line for line in page.lines if line.left > middle - 10]
        columns = min(len(first), len(second)) > 8 and len(first) + len(second) > len(page.lines) * 0.8
        inner = max(line.right for line in first) if columns else -1e9
        for line in page.lines:
            line.margin = inner if line.right <= inner else max(own, widest - 20)

    def is_full(self, line: Line, below: Line) -> bool:
        """Whether the first word below had no room on this line."""
        return line.right + below.lead + line.size * 1.2 > line.margin

    def wraps(self, line: Line, below: Line) -> bool:
        """Whether `below` carries on the paragraph. It may be on the next page, or in the next column."""
        if abs(line.size - below.size) > line.size * 0.08 or BULLET.match(below.text):
            return False
        if line.text.endswith("$$"):  # a displayed formula, which may end a page
            return False
        step = (line.base - below.base) / below.size
        wide = _WIDE.search(line.text + below.text)  # a line with Chinese in it is taller
        if step > max(self.leading, 1.45 if wide else 0) + 0.25:
            return False
        if line.text[-1] == ";" and re.fullmatch("[a-z]{1,3}", below.text):  # the conjunction that ends an item
            return True
        ended, label = _ENDED.search(line.text[-8:]), LABEL.match(below.text)
        if label and (ended or label[0][0] in f".{OPENS}" and not re.search(r"[a-z]$", line.text)):
            after = below.text[label.end() :].strip()
            return step > 0 and self.is_full(line, below) and label[0].isdecimal() and after[:1].islower()
        if not self.is_full(line, below):
            return not (ended or label or line.bold) and below.text[0].islower() and " = " not in below.text[:20]
        return not (ended and step < 0) and (line.bold == below.bold or not ended)

    def joined(self, lines: list[Line]) -> str:
        pieces = [lines[0].text]
        for line in lines[1:]:
            last = pieces[-1]
            if (cut := re.search(r"(\w+)-$", last[-40:])) and (rest := re.match(r"\w+", line.text)):
                whole, compound = (cut[1] + rest[0]).lower(), (cut[0] + rest[0]).lower()
                if whole.isalpha() and whole in self.words and compound not in self.words:
                    pieces[-1] = last[:-1]
            elif not (
                re.search(r"\S[/–—]$|\\$", last[-2:]) or (_WIDE.search(last[-1] + line.text[0]) and not line.spaced)
            ):
                pieces.append(" ")
            pieces.append(line.text)
        return "".join(pieces)


def _footnotes_start(rows: list[Row], size: float) -> int:
    """The first of the rows in small type at the foot of a page that opens with a footnote's mark."""
    start = len(rows)
    for index in range(len(rows) - 1, 0, -1):
        line = rows[index][0][0]
        marked = len(rows[index]) == 1 and _NOTE_MARK.match(line.text)
        if line.size > size * 0.95 and not (marked and line.text[0] == SUP):
            break
        if marked:
            start = index
    return start


def _place_footnotes(rows: list[Row], start: int, setting: _Setting) -> list[tuple[int, str]]:
    """Move each footnote to its raised call. Return those that have none, each with its row."""
    notes: list[tuple[int, list[Line]]] = []
    for index, row in enumerate(rows[start:], start):
        lines = [line for cell in row for line in cell]
        mark = _NOTE_MARK.match(lines[0].text)
        if notes and (not mark or (mark[0][0].isdigit() and setting.wraps(notes[-1][1][-1], lines[0]))):
            notes[-1][1].extend(lines)
        else:
            notes.append((index, lines))
    body = [line for row in rows[:start] for cell in row for line in cell]
    left = []
    for index, lines in notes:
        text = setting.joined(lines)
        mark = _NOTE_MARK.match(text)
        call = re.compile(rf"(?<![\d /][mc])(?<![mc]m)(?<!\b10){SUP}{re.escape(mark[1]) if mark else '$^'}{SUP_END}")
        if mark and (found := next(((line, hit) for line in body if (hit := call.search(line.text))), None)):
            line, hit = found
            line.text = line.text[: hit.start()] + footnote(mark[1], text[mark.end() :]) + line.text[hit.end() :]
        else:
            left.append((index, text))
    return left


def paragraphs(pages: list[Page]) -> list[Paragraph]:
    """The paragraphs of a document. One that runs over a page is whole, and numbered where it begins."""
    size = _commonest_size(line for page in pages for line in page.lines)
    _strip_furniture(pages, size)
    setting = _Setting(pages)
    result: list[Paragraph] = []
    texts: list[tuple[Paragraph, list[Line]]] = []
    current: list[Line] = []
    above: Line | None = None
    for number, page in enumerate(pages, 1):
        rows, first, count = _rows(page.lines), number * LINES_A_PAGE + 1, len(result)
        start = _footnotes_start(rows, size)
        printed = [replace(row[0][0], text=row[0][0].text.translate(UNTAGGED)) for row in rows]
        notes = _place_footnotes(rows, start, setting)
        if page.scanned:
            result.append(Paragraph(f"[Page {number} is a picture with no text.]", line=first))
            current = []
        for index, row in enumerate(rows[:start]):
            line = row[0][0]
            if len(row) > 1:
                result.append(Paragraph("\t".join(map(setting.joined, row)), line=first + index))
                current = []
            elif current and above and setting.wraps(above, printed[index]):
                current.append(line)
            else:
                current = [line]
                result.append(Paragraph("", line=first + index))
                texts.append((result[-1], current))
            above = printed[index]
        if number > 1 and len(result) > count:
            result[count].new_page = True
        result += [Paragraph(text, line=first + index) for index, text in notes]
    for paragraph, lines in texts:
        paragraph.text = setting.joined(lines)
        paragraph.heading = all(line.bold or line.size > size * 1.12 for line in lines)
    return result
