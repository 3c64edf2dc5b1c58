"""Roman numerals in scans. In many faces I, l, 1 and | are one shape, and a misread numeral moves a whole chapter."""

import re

import numpy as np
from PIL.Image import Image

from ...corpus.languages.printing import PRINTING
from ...corpus.languages.prose import PROSE
from .straightening import INK
from .tesseract import DPI, Print

_START, _END = r"(?<![A-Za-zÀ-ÿ\d|'’])", r"(?![A-Za-zÀ-ÿ\d|'’])"
_NUMERAL = re.compile(
    rf"{_START}(?:[XV][Il|]{{1,3}}|(?=[l|]*I)[Il|]{{2,3}}|[Il|][Il|\]]{{1,2}}(?=[-/]\d)|[l|][VX]|[l|](?=/\d)){_END}"
)
_AFTER_NUMERAL = re.compile(rf"(?<=[IX]I-)[Il|]{_END}")
_DIVISION = "|".join(PROSE.pattern(each) for each in ("chapter", "annex", "appendix", "treaty_article", "protocol"))
_NAMES_DIVISION = re.compile(rf"(?i)(?:{_DIVISION})s?$")
_NAMES_REGULATION = re.compile(rf"(?i){PROSE.pattern('regulation')}s?$")
_STROKES = re.compile(r"(?!1+$)[I1lHUN|!\]]{1,3}")
_REWRITES = [(re.compile(old), new) for each in PRINTING for old, new in each.scan_rewrites]
_COUNTED = 85  # the confidence of a numeral whose strokes were counted


def _letters(found: re.Match[str]) -> str:
    return re.sub(r"[l1|!\]]", "I", found[0])


def mended_numerals(text: str, before: str, after: str) -> str:
    """A word, given the rest of its line, with the shapes that can only be parts of a numeral put right."""
    text = _AFTER_NUMERAL.sub("1", _NUMERAL.sub(_letters, text))
    if _NAMES_DIVISION.search(before[-14:]):
        text = re.sub(r"^[Il|\]!]{1,3}(?=[.,;:]?$)", _letters, text)
    if _NAMES_REGULATION.search(before[-14:]):
        text = re.sub(r"^[1Il]{1,3}(?=(?:-[12])?/\d{1,2}(?!\d))", _letters, text)
    for pattern, printed in _REWRITES:
        found = pattern.search(before + text + after, len(before))
        if found and found.end() <= len(before + text):
            text = text[: found.start() - len(before)] + printed + text[found.end() - len(before) :]
    return text


def stems(image: Image, among_han: bool) -> int:
    """The letters I in a word, or in a line of Han characters, which are taller. 0 if there is another letter."""
    ink = np.asarray(image) < INK
    height = int(ink.any(axis=1).sum())
    edges = np.diff(np.pad(ink.any(axis=0), 1).astype(np.int8))
    count = 0
    for left, right in zip(np.nonzero(edges > 0)[0], np.nonzero(edges < 0)[0], strict=True):
        glyph = ink[:, left:right][ink[:, left:right].any(axis=1)]
        if len(glyph) > max(0.6 * height, 9) and not (among_han and len(glyph) >= 0.87 * height):
            shares = glyph[len(glyph) // 5 : -len(glyph) // 5].mean(axis=0)
            strokes = int((np.diff(np.pad(shares > 0.9, 1).astype(np.int8)) > 0).sum())
            if ((shares > 0.05) & (shares <= 0.9)).sum() > 2 * strokes:
                return 0
            count += strokes
    return count


def with_counted_numerals(image: Image, line: Print, han: bool) -> Print:
    """The engine takes II for I or H. In the numeral of a chapter or annex, the strokes are counted instead."""
    words, seen = list(line.words), [word.text for word in line.words]
    texts = [mended_numerals(text, "".join(seen[:at]), "".join(seen[at + 1 :])) for at, text in enumerate(seen)]
    if han:  # the boxes of its words are loose, so the whole line is searched, if it has no other letter or digit
        places = [at for at, text in enumerate(texts) if re.search("[A-Za-z0-9]", text)]
        places = places if len(places) == 1 else []
    else:
        places = [at for at in range(1, len(texts)) if _NAMES_DIVISION.fullmatch(texts[at - 1])]
    for at in (at for at in places if _STROKES.fullmatch(texts[at])):
        left, right = (0, image.width * 72 / DPI) if han else (words[at].left - 0.5, words[at].right + 0.5)
        x0, y0, x1, y1 = (max(round(each * DPI / 72), 0) for each in (left, line.top, right, line.bottom))
        if 0 < (count := stems(image.crop((x0, y0, x1, y1)), han)) < 4:
            words[at] = words[at]._replace(text="I" * count, confidence=_COUNTED)
    return line._replace(words=words)
