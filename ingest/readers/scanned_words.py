"""Recognised words made like those of a text layer, and those among them that are probably misread."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import pairwise, takewhile
from typing import NamedTuple

from .recognition import Scan, confidence
from .scanned_items import with_item_numbers
from .scanned_numerals import mended_numerals
from .scanned_scripts import lacks_script
from .tesseract import Print, Word

HAN = re.compile("[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]")
_FULL_WIDTH = {",": "，", ";": "；", ":": "："}
_BROKEN_NUMERAL = re.compile(r"(?<![\d.,/A-Za-z])(?:1{2,3}-[12]/\d|[1I]{0,2}(?:1I|I\d)(?![a-z]))")
_CHAPTER = re.compile(r"[IX]I-[12]")
_ITEM = re.compile(r"\(?([a-z\dI|]{1,4})\)")
_LABEL = re.compile(r"\W*(?:[\d.]{1,9}|\w{1,4}\))\W*")
_DOUBTFUL, _DOUBTFUL_HAN, _CERTAIN = 50, 25, 88  # confidence


class Suspect(NamedTuple):
    page: int
    word: str
    before: str  # its neighbours on the line
    after: str


def _mended(text: str, before: str, after: str) -> str:
    text = mended_numerals(text, before, after)
    if HAN.search(before[-1:] + text + after[:1]):
        return re.sub(r"(?<!\d)[,;:]|[,;:](?!\d)", lambda found: _FULL_WIDTH[found[0]], text)
    return text


def _mended_line(line: Print) -> Print:
    texts = [word.text for word in line.words]
    words = [
        word._replace(text=_mended(word.text, "".join(texts[:at]), "".join(texts[at + 1 :])))
        for at, word in enumerate(line.words)
    ]
    return line._replace(words=words)


def _item(seen: str, earlier: list[str], later: list[str]) -> str:
    """The letters of an item whose i or l may have been read as a 1, going by the items around it."""
    last, roman = earlier[-1] if earlier else "", re.sub("[1Il|]", "i", seen)
    if roman == "i":
        following = re.sub("[1Il|]", "i", later[0]) if later else ""
        letter = next((each for each in reversed(earlier) if not re.fullmatch("[ivx]+", each)), "")
        return "i" if following in ("ii", "j") else "l" if letter == "k" else "i" if last == "h" else seen
    if re.fullmatch("[ivx]+", roman) and (seen != "11" or last == "i"):
        return roman
    return seen


def mended(scans: Mapping[int, Scan]) -> dict[int, Scan]:
    """The pages with the shapes that the engine confuses put right, where their place allows one reading."""
    pages = {
        number: scan._replace(lines=with_item_numbers(list(map(_mended_line, scan.lines))))
        for number, scan in scans.items()
    }
    places = [
        (line.words, at, found[1])
        for scan in pages.values()
        for line in scan.lines
        for at, found in enumerate(takewhile(bool, (_ITEM.fullmatch(word.text) for word in line.words)))
        if found
    ]
    items = [seen for _, _, seen in places]
    for index, (words, at, seen) in enumerate(places):
        items[index] = _item(seen, items[max(index - 12, 0) : index], items[index + 1 : index + 2])
        words[at] = words[at]._replace(text=words[at].text.replace(seen, items[index]))
    return pages


def is_legible(line: Print) -> bool:
    """Whether a line is text, and not part of a drawing, stamp or signature."""
    sure = "".join(word.text for word in line.words if word.confidence > 80)
    return confidence([line]) >= 40 or sum(map(str.isalpha, sure)) > 3 or bool(HAN.search(sure))


def _bare(word: Word) -> str:
    return re.sub(r"^\W+|\W+$", "", word.text)


def _pairs(words: list[Word]) -> Iterator[str]:
    """Han characters that were read with fair confidence side by side, which stand in for words."""
    text = "".join(word.text if word.confidence >= _DOUBTFUL else " " for word in words)
    return (a + b for a, b in pairwise(text) if HAN.match(a) and HAN.match(b) and (a + b).isalpha())


def _is_doubtful(word: Word, before: str, after: str, known: Counter[str]) -> bool:
    """A word that was read with certainty elsewhere is no misreading, but a figure or a lone character may be."""
    bare = _bare(word)
    if lacks_script(word, before):
        return True
    if HAN.search(bare):
        familiar = (
            known[bare]
            if len(bare) > 1
            else known[before[-1:] + bare] * bool(before) or known[bare + after[:1]] * bool(after)
        )
        return word.confidence < _DOUBTFUL_HAN and not familiar
    if _BROKEN_NUMERAL.search(bare) or _CHAPTER.fullmatch(bare):
        return not _CHAPTER.fullmatch(bare)
    return bool(bare) and word.confidence < _DOUBTFUL and not (bare.isalpha() and known[bare.lower()])


def suspects(scans: Mapping[int, Scan]) -> Iterator[Suspect]:
    """Paragraph numbers are left out, since they are checked against their sequence."""
    lines = [(page, line.words) for page, scan in mended(scans).items() for line in scan.lines if is_legible(line)]
    known = Counter(_bare(word).lower() for _, words in lines for word in words if word.confidence >= _CERTAIN)
    known.update(pair for _, words in lines for pair in _pairs(words))
    for page, words in lines:
        words = words[1:] if len(words) > 1 and _LABEL.fullmatch(words[0].text) else words
        texts, start = [word.text for word in words], None
        for at, word in enumerate([*words, None]):
            if word and _is_doubtful(word, "".join(texts[:at]), "".join(texts[at + 1 :]), known):
                start = at if start is None else start
            elif start is not None:
                said = (" " if not HAN.search("".join(texts[start:at])) else "").join(texts[start:at])
                yield Suspect(page, said, "".join(texts[:start])[-6:], "".join(texts[at:])[:6])
                start = None
