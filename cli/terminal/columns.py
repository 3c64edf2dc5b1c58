"""Text laid out for a terminal: wrapped, indented, and coloured only where it is seen directly."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterator, Sequence

from ...corpus.model.pictures import labelled
from ...corpus.text.patterns import lazy

_STYLES = {"bold": "1", "dim": "2", "red": "31", "green": "32", "yellow": "33"}
_ESCAPE = lazy(r"\x1b\[\d+m")
_WORD = re.compile(r"[^ ]+ *| +")
_PIECE = lazy(r"(?:\x1b\[\d+m)*[\u2e80-\u9fff][，。；：、）”》]*(?:\x1b\[0m)? *|[^ \u2e80-\u9fff]+ *| +")


def styled(text: str, style: str) -> str:
    coloured = sys.stdout.isatty() and "NO_COLOR" not in os.environ and os.environ.get("TERM") != "dumb"
    return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if coloured and text else text


def columns() -> int:
    try:
        width = int(os.environ.get("COLUMNS") or os.get_terminal_size().columns)
    except (OSError, ValueError):
        width = 100
    return max(40, min(width or 100, 120))


def width_of(text: str) -> int:
    if "\x1b" in text:
        text = _ESCAPE.sub("", text)
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def pad(text: str, width: int) -> str:
    return text + " " * (width - width_of(text))


def wrap(text: str, first: str = "", width: int = 0, rest: str | None = None) -> list[str]:
    """Lines that begin with `first` and then hang under it. Chinese breaks between characters."""
    rest = " " * width_of(first) if rest is None else rest
    room = max(16, (width or columns()) - width_of(first))
    lines, line, used = [], "", 0
    text = labelled(text)
    for piece in (_WORD if text.isascii() or max(text) < "\u2e80" else _PIECE).findall(text):
        size = width_of(piece)
        if line and used + width_of(piece.rstrip()) > room:
            lines.append(line)
            line, used = "", 0
        line, used = line + piece, used + size
    return [((rest if at else first) + each).rstrip() for at, each in enumerate([*lines, line])]


def table(rows: Sequence[Sequence[str]], indent: str = "", width: int = 0) -> Iterator[str]:
    """Rows in aligned columns; the widest columns wrap until the table fits."""
    count = max(map(len, rows), default=0)
    widths = [max(width_of(row[at]) for row in rows if at < len(row)) for at in range(count)]
    room = (width or columns()) - len(indent) - 2 * (count - 1)
    while sum(widths) > room and max(widths) > 16:
        widths[widths.index(max(widths))] = max(16, max(widths) - max(1, (sum(widths) - room) // count))
    for row in rows:
        cells = [wrap(cell, width=size) for cell, size in zip(row, widths, strict=False)]
        for at in range(max(map(len, cells), default=1)):
            parts = (pad(cell[at] if at < len(cell) else "", size) for cell, size in zip(cells, widths, strict=False))
            yield (indent + "  ".join(parts)).rstrip()


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
