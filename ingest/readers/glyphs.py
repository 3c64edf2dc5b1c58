"""A PDF page's characters to runs of words, each with its place and its type."""

import ctypes
import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import pypdfium2.raw as pdfium

from .drawings import upright
from .runs import Box, Run
from .symbol_fonts import is_symbol_font, signs

_MATHEMATICAL = re.compile("[\u210e\U0001d400-\U0001d7ff]")
_LINE_END_HYPHENS = (0x02, 0xAD, 0xFFFE)


@lru_cache(maxsize=4096)
def _sign(character: str, font: str) -> str:
    """A font that stands in for Symbol keeps its private codes."""
    standing_in = character >= "\uf020" and "symbol" in font.lower() and not is_symbol_font(font)
    return signs(character, "Symbol" if standing_in else font)


def as_typed(text: str) -> str:
    """A character outside the basic plane can come as two halves, and a formula's italics as letters of their own."""
    whole = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return _MATHEMATICAL.sub(lambda letter: unicodedata.normalize("NFKC", letter[0]), whole)


class Glyphs:
    """A page's characters in the order they are drawn, turned so that most of them read from left to right."""

    def __init__(self, text: Any) -> None:
        self.text = text
        self.count = pdfium.FPDFText_CountChars(text)
        self.matrix, self.name = pdfium.FS_MATRIX(), ctypes.create_string_buffer(128)
        self.slanting = ""  # the characters of a watermark
        self.sideways: list[Run] = []  # lines that run up or down the page, each as one run at its start
        turns = Counter(round(self.angle(index) / 90) % 4 for index in range(0, self.count, 17))
        self.turn = turns.most_common(1)[0][0] if turns else 0

    def angle(self, index: int) -> float:
        pdfium.FPDFText_GetMatrix(self.text, index, self.matrix)
        return math.degrees(math.atan2(self.matrix.b, self.matrix.a))

    def quarter(self, index: int) -> int:
        """By how many right angles it is turned from most of the page."""
        return (round(self.angle(index) / 90) - self.turn) % 4

    def upright(self, x: float, y: float) -> tuple[float, float]:
        return upright(self.turn, x, y)

    def character(self, index: int, code: int) -> str:
        """What a glyph shows. A symbol font may call its signs by the letters in whose places they stand."""
        if code in _LINE_END_HYPHENS:
            return "-"
        if 0xF020 <= code <= 0xF0FF or (code < 0x7F and chr(code).isalpha()):
            self.name.value = b""
            pdfium.FPDFText_GetFontInfo(self.text, index, self.name, len(self.name), None)
            font = self.name.value.decode("latin-1")
            return _sign(chr(code), font)
        return chr(code)

    def font(self, index: int) -> tuple[float, bool]:
        """Its size on the page, which is 0 for a slanting watermark, and whether it is bold."""
        if 20 < self.angle(index) % 90 < 70:
            return 0, False
        scale = math.sqrt(abs(self.matrix.a * self.matrix.d - self.matrix.b * self.matrix.c))
        self.name.value = b""
        pdfium.FPDFText_GetFontInfo(self.text, index, self.name, len(self.name), None)
        return abs(pdfium.FPDFText_GetFontSize(self.text, index)) * scale, b"bold" in self.name.value.lower()

    def runs(self, cuts: Sequence[Box] = ()) -> Iterator[Run]:
        """Characters that touch, on one baseline. A run ends where one of the level strokes in `cuts` begins or ends."""
        ends: dict[int, list[float]] = defaultdict(list)
        for cut in cuts:
            for height in range(int(cut.y) - 8, int(cut.y)):
                ends[height] += [cut.left, cut.right]
        middle, origin = 0.0, (0.0, 0.0)
        x, y, box = ctypes.c_double(), ctypes.c_double(), pdfium.FS_RECTF()
        run: Run | None = None
        spaced = parted = False
        for index in range(self.count):
            code = pdfium.FPDFText_GetUnicode(self.text, index)
            if code in (0, 9, 10, 13, 32, 0xA0) or code > 0x10FFFF:
                spaced |= code != 0 and not pdfium.FPDFText_IsGenerated(self.text, index)
                parted |= code == 32
                continue
            pdfium.FPDFText_GetCharOrigin(self.text, index, x, y)
            pdfium.FPDFText_GetLooseCharBox(self.text, index, box)
            left, base = self.upright(x.value, y.value)
            right = max(self.upright(box.left, box.top)[0], self.upright(box.right, box.bottom)[0])
            character = self.character(index, code)
            last, middle = middle, (left + right) / 2
            step, origin = math.dist(origin, (left, base)), (left, base)
            if run and self.sideways and self.sideways[-1] is run:
                if step < run.size * 2.5 and abs(left - run.box.x) < run.size * 0.5 and self.quarter(index) % 2:
                    run.text += " " * (spaced or parted) + character
                    spaced = parted = False
                    continue
            elif (
                run
                and not (spaced or parted)
                and abs(base - run.base) < 0.5
                and not (ends and any(last < end < middle for end in ends.get(int(base), ())))
                and -run.size * 1.5 < left - run.right < run.size * 0.12
            ):
                run.text += character
                run.right = max(run.right, right)
                continue
            size, bold = self.font(index)
            if size:
                if run:
                    yield run
                run = Run(character, left, right, base, size, bold, spaced, parted)
                spaced = parted = False
                if (quarter := self.quarter(index)) % 2:
                    run.left -= size * (0.8 if quarter == 1 else 0.2)
                    run.right, run.spaced = run.left + size, True
                    self.sideways.append(run)
            else:
                self.slanting += character
        if run:
            yield run


def in_margin(runs: list[Run], sideways: list[Run], sheet: Box) -> list[Run]:
    """The lines that run along a side of the page, outside its text, as a gazette's imprint does."""
    turned = set(map(id, sideways))
    level = [run.box for run in runs if id(run) not in turned]
    text = Box.around(level or [sheet])
    left, right = min(text.left, sheet.left + sheet.width * 0.1), max(text.right, sheet.right - sheet.width * 0.1)
    return [run for run in sideways if not left < run.box.x < right]


def without_struck(runs: list[Run], strokes: Sequence[Box]) -> tuple[list[Run], list[str]]:
    """The runs that stand, and the passages that are struck out. A stroke that runs far past the words is a rule."""
    struck: set[int] = set()
    for stroke in strokes:
        y = stroke.y
        crossed = [
            run for run in runs if 0.16 < (y - run.base) / run.size < 0.48 and stroke.left < run.box.x < stroke.right
        ]
        if crossed:
            span = Box.around(run.box for run in crossed)
            if -crossed[0].size * 0.5 < stroke.width - span.width < crossed[0].size * 4:
                struck.update(map(id, crossed))
    kept: list[Run] = []
    passages: list[list[Run]] = []
    gone: list[Run] = []
    for run in runs:
        if id(run) in struck:
            passages += [] if gone else [gone]
            gone.append(run)
            continue
        # The words beside a passage take up its room, which would otherwise look like a gap between cells.
        if before := [each for each in gone if abs(each.base - run.base) < 1 and each.left < run.left]:
            run = replace(run, left=before[0].left, spaced=before[0].spaced or (run.spaced and run.text[0].isalnum()))
        if kept and not before:
            kept[-1].right = max([kept[-1].right, *(each.right for each in gone if abs(each.base - kept[-1].base) < 1)])
        kept.append(run)
        gone = []
    return kept, ["".join(" " * (run.spaced or run.parted) + run.text for run in passage) for passage in passages]
