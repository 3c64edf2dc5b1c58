"""Formulas and tables that a text layer has scattered, a piece to a line.

Left alone, their numbers would pass for page numbers and labels. The layout cannot be recovered, so the pieces are
put on one line in the order that they came, with a seam between them from which a warning follows.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from ...corpus.text.folding import HAN
from ...corpus.text.patterns import lazy
from ...corpus.text.quotation import CLOSES, OPENS
from ...corpus.text.stand_ins import RELATION, SEAM
from .markup import PARAGRAPH_END

_SIGNS = r"+×·⋅*/÷−√∑∫^\[\]{}\u239b-\u23b3\uf020-\uf0fe"
_MARKED_UP = re.compile(r"[$\t|\f⟦#]|</?[a-z]|^[-+*•>] \S|^[-–—] ?\d+ ?[-–—]$|^(?:-{3,}|={3,}|\*[ *]*\*)$")
_PROSE = lazy(rf"[a-zA-Zà-ÿ]{{2,}},? [a-zA-Zà-ÿ]{{2,}}|[{HAN}]{{6}}")
_LABEL = re.compile(rf"[{OPENS}]?(?:\.\d+|\d+(?:\.\d+){{2,}}|\d+\.|\(?[a-z]{{1,4}}\)|\(\d+\))(?: |$)|[{OPENS}]")
_HEADING = lazy(rf"[A-Z][^\W\d]{{3,}} [\dA-Z][\w.-]*$|[A-ZÀ-Þ]{{5,}}$|[{HAN}]+ ?[\dA-Z-]+ ?[{HAN}]*$")
_MATHEMATICAL = re.compile(rf"[{_SIGNS}\U0001d400-\U0001d7ffα-ωΑ-Ω]|^[();,.–-]$| [-–] ")
_OPEN_ENDED = re.compile(rf"[=≤≥(–\-{_SIGNS}](?<![\]}}*])$")
_NUMBER = re.compile(rf"\d+(?:[.,]\d+| \d{{3}})*(?: ?(?:%|°|[a-z]{{1,3}}[²³]?))?(?:\.?[{CLOSES}]\.?)?")
_STOP = re.compile(r".[:.;,：。；，]$")
_LONGEST_PIECE, _LONGEST_CELL = 45, 30
_FEWEST_VALUES = 4  # in a table

Span = tuple[int, int]


def _is_piece(text: str) -> bool:
    """Whether a line could be a part of a formula, and no more than a part."""
    if len(text) > _LONGEST_PIECE or any(each.search(text) for each in (_MARKED_UP, _PROSE, RELATION)):
        return False
    if _LABEL.match(text) or _HEADING.match(text):
        return False
    short = all(len(word) < 4 or _NUMBER.fullmatch(word) for word in text.split())
    return bool(_MATHEMATICAL.search(text)) or (not _STOP.search(text) and (short or " " not in text))


def _is_next_number(texts: list[str], at: int) -> bool:
    """Whether a line is the number of the sentence under it, or of the page that ends there."""
    following = texts[at + 1] if at + 1 < len(texts) else ""
    sentence = (following[:1].isupper() or re.match(f"[{HAN}]", following)) and _PROSE.search(following)
    return bool(re.fullmatch(r"[1-9]\d?(?:\.\d+)?", texts[at]) and (sentence or "\f" in following))


def _formulas(texts: list[str], adjoining: list[bool]) -> Iterator[Span]:
    """A line that states a relation, with the pieces after it; and with those before it, back to a colon."""
    for at, head in enumerate(texts):
        if len(head) > _LONGEST_PIECE or not RELATION.search(head) or _MARKED_UP.search(head) or _PROSE.search(head):
            continue
        start, end = at, at + 1
        while end < len(texts) and not re.search(f"[;.。；{CLOSES}]$", texts[end - 1]) and _is_piece(texts[end]):
            end += 1
        if end > at + 1 and adjoining[end - 1] and _is_next_number(texts, end - 1):
            end -= 1
        while start and _is_piece(texts[start - 1]):
            start -= 1
        start = start if start and texts[start - 1].endswith((":", "：")) else at
        pieces = texts[start:at] + texts[at + 1 : end]
        if len(pieces) > 1 and (_OPEN_ENDED.search(head) or any(map(_MATHEMATICAL.search, pieces))):
            yield start, end


def _is_cell(text: str) -> bool:
    if len(text) > _LONGEST_CELL or _MARKED_UP.search(text) or _LABEL.match(text):
        return False
    return bool(_NUMBER.fullmatch(text)) or not (_STOP.search(text) or "=" in text)


def _counts_on(before: str, after: str) -> bool:
    """Whether one number could be that of the paragraph or page after another."""
    if not re.fullmatch(r"[\d.]+", before + after):
        return False
    old, new = ([int(step) for step in each.split(".")] for each in (before, after))
    return new == [*old, 1] or any(new in ([*old[:n], old[n] + 1], [*old[:n], old[n] + 1, 1]) for n in range(len(old)))


def _tables(texts: list[str]) -> Iterator[Span]:
    """Short lines, many of them values that do not count on as paragraphs do. A colon brings in the headings too."""
    start = 0
    for end, text in enumerate([*texts, "\f"]):
        if _is_cell(text):
            continue
        places = [at for at in range(start, end) if _NUMBER.fullmatch(texts[at])]
        if len(places) >= _FEWEST_VALUES:
            values = [texts[at] for at in places]
            announced = start > 0 and texts[start - 1].endswith((":", "：")) and not _HEADING.match(texts[start])
            first, last = start if announced else places[0], places[-1] + 1
            counting = sum(_counts_on(*pair) for pair in pairwise(values)) * 2 >= len(values) - 1
            contents = any(_HEADING.match(each) for each in texts[first:last]) and not announced
            if not counting and not contents and len(values) * 3 >= last - first:
                yield first, last
        start = end + 1


def join_shreds(lines: list[str]) -> list[str]:
    """As many lines, with each scattered formula or table on the line of its first piece."""
    places = [at for at, line in enumerate(lines) if line.strip(f" {PARAGRAPH_END}")]
    texts = [lines[at].strip(f" {PARAGRAPH_END}") for at in places]
    adjoining = [after == at + 1 for at, after in pairwise([*places, -1])]
    joined, taken = list(lines), set[int]()
    for opening, spans in (("", _formulas(texts, adjoining)), (f"{SEAM} ", _tables(texts))):
        for start, end in spans:
            if taken.isdisjoint(range(start, end)):
                taken.update(range(start, end))
                lead = opening or (f"{SEAM} " if texts[start][0].isdecimal() else "")  # or it would pass for a label
                for at in places[start:end]:
                    joined[at] = ""
                joined[places[start]] = lead + f" {SEAM} ".join(texts[start:end]) + PARAGRAPH_END
    return joined
