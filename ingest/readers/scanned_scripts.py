"""Exponents of units and indices of gases in scans. The engine takes them for punctuation, so each is read alone."""

import re
from collections.abc import Iterator

import numpy as np
from PIL import Image, ImageOps

from . import tesseract
from .straightening import INK
from .tesseract import DPI, Print, Word

UNIT = re.compile(r"(?P<stem>(?:.*[\d/(])?(?:[cdkm]?m|ft))[?'’‘\"”°*®>³²23]{1,2}(?P<rest>/\w+\W*|[).,;:]*)")
GAS = re.compile(r"(?P<stem>\(?(?:CO|SO|NO|CH|NH|H|N|O))[,.;z2-4]?(?P<rest>[SO]?[).,;:]*)")
_RAISED, _LOWERED = {"2": "²", "3": "³"}, {"2": "₂", "3": "₃", "4": "₄"}
_READ = 70  # confidence


def _scripts(image: Image.Image, line: Print, word: Word, raised: bool) -> Iterator[Image.Image]:
    """The glyphs of a word that have the size of a small figure, and stand above its letters' feet or reach below them."""
    box = word.left - 1, line.top - 1, word.right + 1, line.bottom + 2
    x0, y0, x1, y1 = (round(each * DPI / 72) for each in box)
    crop = image.crop((max(x0, 0), max(y0, 0), min(x1, image.width), min(y1, image.height)))
    ink, size = np.asarray(crop) < INK, line.size * DPI / 72
    base = line.base * DPI / 72 - max(y0, 0)
    edges = np.diff(np.pad(ink.any(axis=0), 1).astype(np.int8))
    for left, right in zip(np.nonzero(edges > 0)[0], np.nonzero(edges < 0)[0], strict=True):
        rows = np.nonzero(ink[:, left:right].any(axis=1))[0]
        top, bottom = int(rows[0]), int(rows[-1]) + 1
        placed = base - bottom > size * 0.2 if raised else bottom - base > size * 0.04 and base - top < size * 0.5
        if placed and 0.35 < (bottom - top) / size < 0.68 and 0.2 < (right - left) / size < 0.5:
            yield crop.crop((max(int(left) - 1, 0), max(top - 1, 0), int(right) + 1, bottom + 1))


def _figure(glyph: Image.Image, data: str) -> str:
    """What a glyph says, if that is sure. It is shown three times over, since the engine is poor at lone characters."""
    glyph = glyph.resize((glyph.width * 32 // glyph.height, 32), Image.Resampling.LANCZOS)
    row = Image.new("L", ((glyph.width + 3) * 3, 32), 255)
    for at in range(3):
        row.paste(glyph, (at * (glyph.width + 3), 0))
    words = [word for line in tesseract.recognise(ImageOps.expand(row, 12, 255), data, "7") for word in line.words]
    said = "".join(word.text for word in words)
    return said[0] if said and said == said[0] * 3 and all(word.confidence >= _READ for word in words) else ""


def _with_script(image: Image.Image, line: Print, word: Word, data: str) -> Word:
    unit = UNIT.fullmatch(word.text)
    found = unit or GAS.fullmatch(word.text)
    glyphs = list(_scripts(image, line, word, bool(unit))) if found and word.right > word.left else []
    if not found or not glyphs:
        return word
    script = (_RAISED if unit else _LOWERED).get(_figure(glyphs[0], data)) if len(glyphs) == 1 else None
    if not script:
        return word._replace(confidence=0)
    return word._replace(text=found["stem"] + script + found["rest"], confidence=_READ)


def with_scripts(image: Image.Image, line: Print, data: str) -> Print:
    """A word whose script is seen but cannot be read is left with no confidence."""
    return line._replace(words=[_with_script(image, line, word, data) for word in line.words])


def lacks_script(word: Word, before: str) -> bool:
    """Whether a word is a unit or a gas whose exponent or index was not read."""
    if UNIT.fullmatch(word.text):
        return not re.search("[²³]", word.text) and bool(re.search(r"[\d/]", before[-1:] + word.text))
    return not word.confidence and GAS.fullmatch(word.text) is not None
