"""Numbers as all languages print them: Roman, inserted, and in headings as a scan shows them."""

import re

from .citing import CITING

HAN_DIGITS = "一二三四五六七八九十"
ADVERBS = ("bis", "ter", "quater", "quinquies", "sexies", "septies", "octies", "novies", "decies")
ADVERB_SPELLINGS = {own: usual for each in CITING for own, usual in each.latin.items()}
COUNT_MARK = CITING.pattern("inserted")
LATIN = rf"(?i:{'|'.join((*ADVERBS, *ADVERB_SPELLINGS))})(?![A-Za-zÀ-ÿ])"
# The suffix of an inserted number as it is printed after a digit, `-1` aside. I and O are digits to a scanner.
INSERTED = (
    rf"(?:[ -]?{LATIN}|(?-i:(?:(?:\.?[ºª°])?-)?[A-HJ-NP-Z]|[a-f])(?![A-Za-zÀ-ÿ\d])"
    rf"|{COUNT_MARK}(?:[{HAN_DIGITS}]{{1,3}}|\d+))"
)
CHAPTER_NUMBER = r"[IVXl1Ⅰ-Ⅻ\d]{1,4}(?:\s?[-–—]\s?[\dIl])?"
REGULATION_NUMBER = rf"(?:[A-H] ?[-–] ?\d{{1,2}}(?!\d)|[\dIlB][\dIlO]{{0,2}}(?:(?:\s?-\s?|–)[\dIl]{{1,2}}(?![a-z]))?(?:(?<=\d){INSERTED})?)"
PART_NUMBER = r"[A-H](?:(?:\s?-\s?|–)[\dIl](?![a-z]))?"
# A provision's number as running text cites it.
CITED = r"(?-i:(?:[IVX]+(?:-\d)?/)?\.?\d+(?:[.-]\d+)*(?:\(\w{1,4}\))*|(?:\(\w{1,4}\))+|[IVXA-H]+(?:-\d)?)"
_NUMERALS = ((50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))


def roman(value: int) -> str:
    """A number in lower-case Roman numerals."""
    letters = ""
    for worth, numeral in _NUMERALS:
        count, value = divmod(value, worth)
        letters += numeral * count
    return letters


def small_count(numeral: str) -> int:
    """`12` or `十二`."""
    if numeral.isdecimal():
        return int(numeral)
    tens, ten, units = numeral.rpartition("十")
    return 10 * (HAN_DIGITS.find(tens) + 1) * bool(ten) + (HAN_DIGITS.find(units) + 1) * bool(units)


def han_value(numeral: str) -> float:
    """What a Chinese numeral, or a run of digits, is worth. Raises ValueError if it is malformed."""
    if numeral == "两":
        return 2
    if numeral and re.fullmatch(f"[0-9]{{1,9}}|(?:[{HAN_DIGITS[1:9]}]?十)?[{HAN_DIGITS[:9]}]?", numeral):
        return small_count(numeral)
    import cn2an  # slow to import, and few numerals go beyond 99

    try:
        value: float = cn2an.cn2an(numeral, "smart")
    except KeyError:  # its way of refusing some, such as 十十一
        raise ValueError(numeral) from None
    return value
