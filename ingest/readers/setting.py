"""How placed text is set, and so which of its lines carry on a paragraph."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from ...corpus.languages.drafting import APPLIED
from ...corpus.model.pictures import MARK
from ...corpus.text.quotation import CLOSES, OPENS
from .lines import BULLET, LABEL
from .runs import WIDE, Line, Sheet

ENDED = re.compile(rf"(?:[.:;!?。：；]|[;；] ?\w{{1,3}})[{CLOSES})*.]*$")
_TITLE = re.compile(r"\s*(?:$|[-–—:] ?(?P<initial>\w))")


def opens_division(text: str) -> bool:
    """Whether a line reads as the heading of a chapter, part or regulation: its number, alone or with a title."""
    text = text.lstrip(OPENS)
    if text[:1].islower():
        return False
    patterns = (each.patterns[kind] for each in APPLIED for kind in ("chapter", "part", "regulation"))
    titles = (_TITLE.match(text, found.end()) for pattern in patterns if (found := pattern.match(text)))
    return any(title and not (title["initial"] or "").islower() for title in titles)


def _parts_heading(line: Line, below: Line) -> bool:
    """Whether one of two lines is a heading, and the other no part of it."""
    if line.bold and not below.bold and (below.text[0].isupper() or below.text[0] == "(") and opens_division(line.text):
        return True
    if line.text.isupper() and not below.text.isupper() and opens_division(line.text):
        return True
    apart = (below.bold and not line.bold) or line.text.isupper() or ENDED.search(line.text[-8:])
    return bool(apart) and opens_division(below.text)


def _carry_column(before: Sheet, page: Sheet) -> None:
    """A text in columns may end in the first column of a page, which shows no gutter."""
    margin = min((line.margin for line in before.lines if line.opens_column), default=0)
    inside = [line for line in page.lines if line.right < margin + line.size and not (line.margin or line.cell)]
    for line in inside if len(inside) > len(page.lines) * 0.7 else ():
        line.margin = margin


class Setting:
    """How the document is set: its type, its line spacing, its margins and its words."""

    def __init__(self, pages: Sequence[Sheet]) -> None:
        self.words = {
            word for page in pages for line in page.lines for word in re.findall(r"\w+(?:-\w+)*", line.text.lower())
        }
        widest: dict[int, float] = defaultdict(float)
        for page in pages:
            width = round(page.right - page.left)
            widest[width] = max([widest[width], *(line.right - page.left for line in page.lines)])
        for before, page in pairwise(pages):
            _carry_column(before, page)
        for page in pages:
            self._find_margins(page, page.left + widest[round(page.right - page.left)])
        steps = [
            (a.base - b.base) / b.size
            for page in pages
            for a, b in pairwise(page.lines)
            if 0.9 < (a.base - b.base) / b.size < 2.6
            and self.is_full(a, b)
            and not (ENDED.search(a.text[-8:]) or LABEL.match(b.text) or a.text[-1] in ",，")
        ]
        self.leading = median(steps) if steps else 1.3

    def _find_margins(self, page: Sheet, widest: float) -> None:
        """The right margin of each line: the page's, or that of the left one of two columns."""
        middle = (page.left + page.right) / 2
        own = max([page.left + (page.right - page.left) * 0.8, *(line.right for line in page.lines)])
        first = [line for line in page.lines if line.right < middle + 10]
        second = [line for line in page.lines if line.left > middle - 10]
        columns = min(len(first), len(second)) > 8 and len(first) + len(second) > len(page.lines) * 0.8
        inner = max(line.right for line in first) if columns else -1e9
        for line in page.lines:
            line.margin = line.margin or (inner if line.right <= inner else max(own, widest - 20))

    def is_full(self, line: Line, below: Line) -> bool:
        """Whether the first word below had no room on this line."""
        return line.right + below.lead + line.size * 1.2 > line.margin

    def closes_list(self, lines: list[Line], below: Line) -> bool:
        """Whether `below` takes up the sentence that a list broke off, `lines` being the last item."""
        first, last = lines[0], lines[-1]
        if last.text[-1:] not in tuple(",;，；") or not LABEL.match(first.text) or LABEL.match(below.text):
            return False
        outdented = abs(below.margin - first.margin) < first.size * 2 and below.left < first.left - first.size
        short = last.right + below.lead + last.size * 6 < last.margin and len(below.text) > 3
        return short or (outdented and len(lines) > 1 and below.left < last.left - last.size)

    def wraps(self, line: Line, below: Line) -> bool:
        """Whether `below` carries on the paragraph. It may be on the next page, or in the next column."""
        if abs(line.size - below.size) > line.size * 0.08 or BULLET.match(below.text):
            return False
        if line.text.endswith("$$"):  # a displayed formula, which may end a page
            return False
        if MARK.fullmatch(line.text) or MARK.fullmatch(below.text) or _parts_heading(line, below):
            return False
        step = (line.base - below.base) / below.size
        wide = WIDE.search(line.text + below.text)  # a line with Chinese in it is taller
        if step > max(self.leading, 1.45 if wide else 0) + 0.25:
            return False
        if line.text[-1] == ";" and re.fullmatch("[a-z]{1,3}", below.text):  # the conjunction that ends an item
            return True
        ended, label = ENDED.search(line.text[-8:]), LABEL.match(below.text)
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
            elif re.match(r"[,.;:](?:$| [^.])", line.text):  # what stood before it was struck out
                pass
            elif not (
                re.search(r"\S[/–—]$|\\$", last[-2:]) or (WIDE.search(last[-1] + line.text[0]) and not line.spaced)
            ):
                pieces.append(" ")
            pieces.append(line.text)
        return "".join(pieces)
