"""Recognised words made like those of a text layer, and those among them that are probably misread."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from .recognition import Scan, confidence
from .tesseract import Print, Word

HAN = re.compile("[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]")
_FULL_WIDTH = {",": "，", ";": "；", ":": "："}
# In many faces I, l and | are one shape. A numeral holds only the first, and the number after its hyphen none.
_NUMERAL = re.compile(
    r"(?<![\w|'’])(?:[XV][Il|]{1,3}|(?=[l|]*I|[l|]+[-/]\d)[Il|]{2,3}|[l|][VX]|[l|](?=/\d))(?![\w|'’])"
)
_AFTER_NUMERAL = re.compile(r"(?<=\b[IX]I-)[Il|](?![\w|])")
_ONES_FOR_NUMERAL = re.compile(r"(?<![\w.,/])(?:1{2,3}-[12]/\d|[1I]{0,2}(?:1I|I1)(?![a-z]))")
_LABEL = re.compile(r"\W*(?:[\d.]{1,9}|\w{1,4}\))\W*")
_DOUBTFUL, _DOUBTFUL_HAN, _CERTAIN = 50, 35, 88  # confidence


class Suspect(NamedTuple):
    page: int
    word: str
    before: str  # its neighbours on the line
    after: str


def _mended(text: str, before: str, after: str) -> str:
    text = _AFTER_NUMERAL.sub("1", _NUMERAL.sub(lambda found: re.sub("[l|]", "I", found[0]), text))
    if HAN.search(before[-1:] + text + after[:1]):
        return re.sub(r"(?<!\d)[,;:]|[,;:](?!\d)", lambda found: _FULL_WIDTH[found[0]], text)
    return text


def words_of(line: Print) -> list[Word]:
    texts = ["", *(word.text for word in line.words), ""]
    return [word._replace(text=_mended(word.text, texts[at], texts[at + 2])) for at, word in enumerate(line.words)]


def is_legible(line: Print) -> bool:
    """Whether a line is text, and not part of a drawing, stamp or signature."""
    sure = "".join(word.text for word in line.words if word.confidence > 80)
    return confidence([line]) >= 40 or sum(map(str.isalpha, sure)) > 3 or bool(HAN.search(sure))


def _bare(word: Word) -> str:
    return re.sub(r"^\W+|\W+$", "", word.text)


def _is_doubtful(word: Word, known: Counter[str]) -> bool:
    """A word that was read with certainty elsewhere is no misreading, but a figure or a lone character may be."""
    bare = _bare(word)
    if HAN.search(bare):
        return word.confidence < _DOUBTFUL_HAN and not (len(bare) > 1 and known[bare])
    if _ONES_FOR_NUMERAL.search(bare):
        return True
    return bool(bare) and word.confidence < _DOUBTFUL and not (bare.isalpha() and known[bare.lower()])


def suspects(scans: Mapping[int, Scan]) -> Iterator[Suspect]:
    """Paragraph numbers are left out, since they are checked against their sequence."""
    lines = [(page, words_of(line)) for page, scan in scans.items() for line in scan.lines if is_legible(line)]
    known = Counter(_bare(word).lower() for _, words in lines for word in words if word.confidence >= _CERTAIN)
    for page, words in lines:
        words = words[1:] if len(words) > 1 and _LABEL.fullmatch(words[0].text) else words
        texts, start = [word.text for word in words], None
        for at, word in enumerate([*words, None]):
            if word and _is_doubtful(word, known):
                start = at if start is None else start
            elif start is not None:
                said = (" " if not HAN.search("".join(texts[start:at])) else "").join(texts[start:at])
                yield Suspect(page, said, "".join(texts[:start])[-6:], "".join(texts[at:])[:6])
                start = None
