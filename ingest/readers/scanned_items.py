"""The numbers of items such as `.1` in scans. The engine drops the point, or takes point and figure for a letter."""

import re
from statistics import median

from .tesseract import Print

_POINTED = re.compile(r"\.\d{1,2}")
_NO_NUMBER = re.compile(r"[.,]?[A-Za-z|!\]]{1,2}")


def _hangs(line: Print, figure: float) -> bool:
    """Whether a line opens with something as wide as a point and a figure, set apart from its words."""
    if len(line.words) < 2:
        return False
    first, second = line.words[:2]
    return 1.1 < (first.right - first.left) / figure < 1.65 and second.left - first.right > line.size * 0.8


def _lists(lines: list[Print], figure: float) -> list[list[int]]:
    """Such lines that stand under one another, with no text further left between them."""
    lists: list[list[int]] = []
    going: list[list[int]] = []
    for at, line in enumerate(lines):
        left = line.words[0].left
        going = [each for each in going if lines[each[0]].words[0].left < left + figure / 2]
        if _hangs(line, figure):
            if not going or lines[going[-1][0]].words[0].left < left - figure / 2:
                going.append([])
                lists.append(going[-1])
            going[-1].append(at)
    return lists


def _numbers(seen: list[str], introduced: bool) -> list[str]:
    """The numbers of a list, if those that were read agree on where it starts and the rest are no numbers at all."""
    read = {at: int(text.lstrip(".,")) for at, text in enumerate(seen) if re.fullmatch(r"[.,]?[1-9]", text)}
    starts = {number - at for at, number in read.items()}
    if len(starts) != 1 or not all(at in read or _NO_NUMBER.fullmatch(text) for at, text in enumerate(seen)):
        return seen
    start = starts.pop()
    if start < 1 or not (any(map(_POINTED.fullmatch, seen)) or (introduced and start == 1 and len(seen) > 1)):
        return seen
    return [f".{start + at}" for at in range(len(seen))]


def with_item_numbers(lines: list[Print]) -> list[Print]:
    """The lines of a page, with the numbers that their width, their place and their sequence agree on."""
    figures = [word for line in lines for word in line.words if len(word.text) > 1 and word.text.isdecimal()]
    widths = [(word.right - word.left) / len(word.text) for word in figures]
    lines = list(lines)
    if not lines or (figure := median(widths or [line.size * 0.55 for line in lines])) <= 0:
        return lines
    for places in _lists(lines, figure):
        introduced = places[0] > 0 and lines[places[0] - 1].words[-1].text.endswith((":", "："))
        for at, number in zip(places, _numbers([lines[at].words[0].text for at in places], introduced), strict=True):
            first, *rest = lines[at].words
            lines[at] = lines[at]._replace(words=[first._replace(text=number), *rest])
    return lines
