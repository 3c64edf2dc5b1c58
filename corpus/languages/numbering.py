"""Numbers as all languages print them: Roman, inserted, and in headings as a scan shows them."""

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
