"""The figures, dates and references of a passage, in a form that does not depend on its language."""

import re
import unicodedata
from typing import NamedTuple

from ...corpus.languages.citing import CITING
from ...corpus.languages.measures import MEASURES
from ...corpus.languages.numbering import han_value
from ...corpus.text.dates import find_dates
from ...corpus.text.folding import fold, has_han
from ...corpus.text.formulas import INLINE
from ...corpus.text.patterns import lazy

_SPELLED = [(word, str(value)) for each in MEASURES for value, words in each.numbers.items() for word in words.split()]
_DATED = re.compile(rf"[^\W\d]{{3}}|{CITING.pattern('after_year')}")
_FIGURE = re.compile(
    r"(?P<chapter>(?<![\w.])[IVXl1]{1,4}(?:-[\dIl])?/(?=\d))?"
    r"(?P<number>(?<![\d.,])\d{1,3}(?:[ ,.]\d{3})+(?![\d.,]\d|\d)|(?<![A-Za-z\d])\.?\d+(?:[.,]\d+|-\d+(?![\d.]*\d{3}))*)"
)
_NOT_FIGURES = lazy(
    INLINE + r"|[⁰¹²³⁴⁵⁶⁷⁸⁹₀-₉]|(?<![\w/])[IVXl1]{1,4}-[\dIl](?![\w/.-]\d|/)|\(\w{1,3}\)|^\.?\d+(?: ?[.·-])? (?![a-z])"
)


class Figure(NamedTuple):
    printed: str
    values: frozenset[str]  # what it may mean: "1,600" is sixteen hundred or one and six tenths


def _values(number: str) -> frozenset[str]:
    values = {number.replace(",", ".").strip("."), re.sub(r"^0[.,]", "", number)}
    if re.fullmatch(r"[1-9]\d{0,2}(?:[ ,.]\d{3})+", number):
        values.add(re.sub(r"\D", "", number))
    if re.fullmatch(r"\d*[.,]\d+", number):
        values.add(f"{float('0' + number.replace(',', '.')):g}")
    return frozenset(values | {number.lstrip("0") or "0"})


def figures(text: str) -> list[Figure]:
    """Dates first, then numbers and references. Formulas are left out, since scans garble them beyond comparing."""
    text = unicodedata.normalize("NFKC", _NOT_FIGURES.sub(" ", text))
    text = re.sub(r"(?<=\d) ?[·・] ?(?=\d)", ".", text)
    text = re.sub(r"(?<=\d)\. (?=\d)", ".", text) if has_han(text) else text
    found = []
    for mention in reversed(list(find_dates(text))):
        found.append(Figure(text[mention.start : mention.end], frozenset({mention.day})))
        text = f"{text[: mention.start]} ; {text[mention.end :]}"
    found.reverse()
    for figure in _FIGURE.finditer(text):
        chapter = re.sub("[Il]", "1", figure["chapter"] or "")
        values = _values(figure["number"])
        found.append(Figure(figure[0], frozenset(chapter + value for value in values) if chapter else values))
    return found


def _in_words(text: str) -> set[str]:
    words = set(re.findall(r"[a-z]+", fold(text)))
    values = {value for word, value in _SPELLED if word in words}
    values |= {str(int(tens) + int(unit)) for tens in values for unit in values if len(tens) == 2 and len(unit) == 1}
    if has_han(text):
        for numeral in re.findall("[一二两三四五六七八九十百千]+", fold(text)):
            try:
                values.add(str(han_value(numeral)).removesuffix(".0"))
            except ValueError:
                continue
    return values


def _answers(one: Figure, other: Figure) -> bool:
    """`regulation 3 of chapter IV` answers `IV/3`."""
    if ("/" in one.printed) == ("/" in other.printed):
        return bool(one.values & other.values)
    return bool(
        {value.rpartition("/")[2] for value in one.values} & {value.rpartition("/")[2] for value in other.values}
    )


def _unanswered(own: list[Figure], other: list[Figure]) -> tuple[list[Figure], list[Figure]]:
    """What is left on each side once every figure has been paired off."""
    left, right = [], list(other)
    for figure in own:
        match = next((each for each in right if _answers(figure, each)), None)
        if match:
            right.remove(match)
        else:
            left.append(figure)
    return left, right


def differences(one: str, other: str) -> tuple[list[str], list[str]] | None:
    """The figures that each passage has in place of the other's. A figure that only one spells out is no difference."""
    if one == other or not (re.search(r"\d", one) and re.search(r"\d", other)):
        return None
    left, right = _unanswered(figures(one[:6000]), figures(other[:6000]))
    if left and right:
        spelled = _in_words(other), _in_words(one)
        left = [each for each in left if not each.values & spelled[0]]
        right = [each for each in right if not each.values & spelled[1]]
    dates = [[each for each in side if _DATED.search(each.printed)] for side in (left, right)]
    if all(dates) and (dates[0] == left or dates[1] == right):
        left, right = dates
    if not left or not right or len(left) + len(right) > 12:
        return None
    digits = ["".join(re.sub(r"\D", "", each.printed) for each in side) for side in (left, right)]
    if digits[0] == digits[1] and len(left) != len(right) and not any(dates):
        return None  # the same digits, which a scan has run together or parted
    return list(dict.fromkeys(each.printed for each in left)), list(dict.fromkeys(each.printed for each in right))
