"""Which lone numbers count the pages. Any other is text: a table's cell, a divisor, a paragraph's number."""

import re
from collections.abc import Sequence
from itertools import accumulate

from ..readers.blocks import Block
from ..readers.ledger import set_aside
from ..structure.shape import is_scrap

_LONE = re.compile(r"[-–—\s]*([0-9]{1,3})(?: ?/ ?\d+|[-–—\s.]*)")
_DASHED = re.compile(r"[-–—] ?(\d{1,3}) ?[-–—]")
_GLUED = re.compile(r"[-–] ?(\d+)(?![-–\d]| [-–])")
_SHORTEST_PAGE, _LONGEST_PAGE = 300, 9000  # characters
_MOST_SKIPPED = 3  # a scan loses some of the numbers


def is_lone_number(text: str) -> bool:
    """A number with nothing to show what it counts, as `- 2 -` and `Page 2` have."""
    return _LONE.fullmatch(text) is not None and not _DASHED.fullmatch(text)


def _stated(text: str) -> int | None:
    """The number in a line that is known to be a page's."""
    figures = re.findall(r"\d+", text)
    return int(figures[0][:4]) if figures else None


def _at_edge(body: Sequence[Block], furniture: Sequence[bool], at: int) -> bool:
    after = at + 1 < len(body) and (body[at + 1].new_page or furniture[at + 1])
    return body[at].new_page or after or (at > 0 and furniture[at - 1])


def among_scraps(body: Sequence[Block], furniture: Sequence[bool], at: int) -> bool:
    """Whether a block has a scrap of a formula or table beside it."""
    near = (body[n].text for n in (at - 1, at + 1) if 0 <= n < len(body) and not furniture[n])
    return any(map(is_scrap, near))


def page_numbers(body: Sequence[Block], furniture: Sequence[bool], stated: Sequence[int]) -> set[int]:
    """The lone numbers that are in step with others a page away, and stand where a page may end.

    `furniture` flags the headers found so far, and `stated` are the blocks that give a page's number in so many words.
    """
    lone = [at for at, block in enumerate(body) if len(block.text) < 12 and is_lone_number(block.text.strip())]
    if not lone:
        return set()
    offsets = list(accumulate(len(block.text) for block in body))
    values = {at: value for at in (*lone, *stated) if (value := _stated(body[at].text)) is not None}
    edges = {at for at in lone if _at_edge(body, furniture, at)}
    clear = {at for at in lone if not among_scraps(body, furniture, at)}
    paged = sum(block.new_page for block in body) > offsets[-1] / _LONGEST_PAGE  # the file shows where its pages end
    possible = edges | {at for at in clear if not paged and not body[at].text.endswith(".")}
    holders: dict[int, list[int]] = {}
    for at in sorted(possible.union(stated) & values.keys()):
        holders.setdefault(values[at], []).append(at)

    def in_step(at: int) -> bool:
        for step in (*range(-_MOST_SKIPPED, 0), *range(1, _MOST_SKIPPED + 1)):
            for other in holders.get(values[at] + step, ()):
                page = (offsets[other] - offsets[at]) / step
                if (_SHORTEST_PAGE if at not in edges & clear else 0) < page < _LONGEST_PAGE:
                    return True
        return False

    def is_the_page_reached(at: int) -> bool:
        """With no other number to go by: a short document's second page, or its last."""
        turned = sum(body[n].new_page or (furniture[n] and not furniture[n - 1]) for n in range(1, at + 1))
        return at in edges and at in clear and 0 <= values[at] - turned <= 1

    repeated = {values[at] for at in stated if at in values}
    return {at for at in possible if values[at] not in repeated and (in_step(at) or is_the_page_reached(at))}


def unglue(body: Sequence[Block], furniture: Sequence[bool], numbered: set[int]) -> None:
    """Take the page's number off its first line. A converter reads the last dash of `-3-` as a hyphen, and joins on."""
    page = 0
    for at, block in enumerate(body):
        if at in numbered:
            page = _stated(block.text) or page
        elif (glued := _GLUED.match(block.text)) and (block.new_page or (at and furniture[at - 1])):
            rest, start = block.text[glued.end() :], glued.start(1)
            expected = [str(page + step) for step in (1, 2) if page] or ["2"]
            if not page and re.match(r"[A-Z]{2}", rest):
                expected = [glued[1][:3]]
            number = next((each for each in expected if glued[1].startswith(each)), "")
            words = block.text[start + len(number) :]
            if number and words and (page or words[0] != " ") and (words[0] != " " or start > 1):
                set_aside(block.text[: start + len(number)], "page number", block.line)
                block.text, page = words.lstrip(), int(number)
