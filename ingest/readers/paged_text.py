"""The running headers and footers of plain text, told by how they repeat at the edges of its pages."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.printing import PRINTING
from .ledger import set_aside
from .lines import LABEL
from .setting import ENDED, opens_division

_PAGE = rf"(?:{PRINTING.pattern('page')}) ?\d{{1,4}}(?:{PRINTING.pattern('page_after')})?"
_BESIDE_PAGE = re.compile(rf"(?i)\S.{{0,120}}\S {{3,}}{_PAGE}|{_PAGE} {{3,}}\S.{{0,120}}")
_APART = re.compile(r"(?:^|\s\s)[-–— ]*\d{1,4}[-–— ]*(?:\s\s|$)")
_SYMBOL = re.compile(r"\d ?[(（]\w{1,7}[)）]")  # a resolution's
_SHARE = 0.6  # of the pages; a header that alternates with another is counted among every second page

Sign = tuple[object, ...]


def _counting(text: str, page: int) -> set[Sign]:
    """The words of a line that gives its page's number, and how far that number is from the page's place."""
    if not (_APART.search(text) or re.search(f"(?i){_PAGE}", text)):
        return set()
    text = " ".join(text.split())
    return {(text[: n.start()], int(n[0]) - page, text[n.end() :]) for n in re.finditer(r"\d{1,4}", text)}


def _starts(lines: list[str]) -> list[int]:
    """Where pages begin: at form feeds, or else at headers that set the same words beside numbers that count up."""
    if fed := [at for at, line in enumerate(lines) if line.startswith("\f")]:
        return fed
    heads = [(at, line.strip()) for at, line in enumerate(lines) if "   " in line and len(line) < 200]
    heads = [(at, text) for at, text in heads if _BESIDE_PAGE.fullmatch(text)]
    pairs = ((a, b) for (a, one), (b, other) in pairwise(heads) if _counting(one, 0) & _counting(other, 1))
    return sorted({at for pair in pairs for at in pair})


def _edge(lines: list[str], inwards: range) -> Iterator[int]:
    """The one or two lines at an edge of a page that a blank line parts from the rest."""
    found: list[int] = []
    for at in inwards:
        if lines[at].strip():
            found.append(at)
        elif found:
            yield from found if len(found) < 3 else ()
            return


def _may_run(text: str) -> bool:
    """Whether a line has words, and is no sentence, numbered paragraph, heading of a division or row of a table."""
    words = " ".join(text.split())
    if _SYMBOL.search(words) or any(each.patterns["annex"].match(words) for each in APPLIED):
        return False  # one of its repeats may open a document or an annex, which only their reading can tell
    text_like = (
        ENDED.search(text[-8:]) or opens_division(words) or (LABEL.match(text) and not re.match(r"\d+ {8}", text))
    )
    return len(text) < 200 and "\t" not in text and any(map(str.isalpha, text)) and not text_like


def without_running_heads(text: str) -> str:
    """The text with such lines blank and set aside, and a form feed where each was. A title on the first page stays."""
    lines = text.split("\n")
    if not (starts := _starts(lines)):
        return text
    pages = [(a, b) for a, b in pairwise([0, *starts, len(lines)]) if any(line.strip() for line in lines[a:b])]
    places: dict[Sign, dict[int, int]] = defaultdict(dict)
    for page, (start, end) in enumerate(pages):
        for top, inwards in ((True, range(start, end)), (False, range(end - 1, start - 1, -1))):
            for at in _edge(lines, inwards):
                if _may_run(line := lines[at].strip()):
                    for sign in _counting(line, page) | {(" ".join(line.split()),)}:
                        if page or not top or len(sign) > 1:
                            places[top, *sign][page] = at
    running: set[int] = set()
    for found in places.values():
        alternates = len(found) > 2 and len({page % 2 for page in found}) == 1
        if len(found) >= max(2, len(pages) * _SHARE / (1 + alternates)):
            running.update(found.values())
    for at in sorted(running):
        set_aside(lines[at], "running header or footer", at + 1)
        lines[at] = "\f" if at in starts else ""
    return "\n".join(lines)
