"""The number at the start of a block, as a scan shows it, and what it may be a misreading of."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...corpus.languages.numbering import COUNT_MARK, INSERTED, LATIN
from ...corpus.languages.printing import PRINTING
from ...corpus.model.numbers import canonical, parse_path, spell
from ...corpus.text.omissions import MARK

_DIGIT = r"(?:\d|[Il](?![A-Za-z]{2}|[a-km-z]))"
_DECIMAL = re.compile(
    rf"(?P<number>(?:[.,·・•-] ?)?{_DIGIT}{{1,3}}(?:[.,·・] ?{_DIGIT}{{1,2}}(?![\d,]))*(?:-\d{{1,2}})?)"
    r"(?: ?[.·、]?(?: [-–—])?(?: +|$)|[.、]?(?=[\u4e00-\u9fff])|(?<=[.,]\d)(?=[A-Za-z][a-z]|[“\"]\w)"
    r"|(?<=\d)(?=[A-Z][a-z]{2})|(?<=\d)\.(?=[^\W\d]{2}|[Aa] |[“\"]\w))"
)
_LETTERED = re.compile(
    r"[(（]?(?P<number>(?:[a-z]|[ivxl]{2,6}|([a-z])\2|\d{1,2}|[SIl]{1,2})(?:-\d)?)[)）](?:\.(?![.\d]))?(?: ?[-–—])? *"
)
_DOTTED_LETTER = re.compile(r"(?P<number>[a-km-z]|[ivx]{2,5})\.(?: +(?![a-z]\.(?:,| [a-z]))|$|(?=[A-Z][a-z]))")
_INSERTED = re.compile(
    rf"(?P<number>\.?(?:\d{{1,3}}\.)*\d{{1,3}}(?:(?:-\d{{1,2}})?{INSERTED}|-\d{{1,2}}(?=\.\d))(?:\.\d{{1,2}}(?:{INSERTED})?)*)"
    r"(?:[.、]?(?: [-–—])?(?: +|$)|[.、]?(?=[\u4e00-\u9fff]))"
)
_INSERTED_IN_BRACKETS = re.compile(
    rf"\(?(?P<number>\d{{1,2}}{INSERTED}\)|(?:[a-z]|[ivxl]{{2,6}}|\d{{1,2}})"
    rf"(?:(?:[ -]?{LATIN}|-[A-Z])\)|\) ?{LATIN}|\){COUNT_MARK}[一二三四五六七八九]))\.?(?: ?[-–—])? *"
)
_CLOSED_ITEM = re.compile(r"(\.\d{1,2})\. +(?=\d)")  # its full stop parts it from a figure
_BEFORE_MARK = re.compile(rf"(\.?\d{{1,3}}(?:[.-]\d{{1,2}})*(?:{INSERTED})?)(?:\. | ?)(?={MARK})")
_QUANTITY = re.compile(rf"(?:mm?|kg|kW|V|h|min|%|°C?|\d{{3}})\b|\d\d?°\d|[%=×≤<>+]|{PRINTING.pattern('quantity')}")
_DIGITS = str.maketrans("IlS,·・•⁰¹²³⁴⁵⁶⁷⁸⁹", "115....0123456789", " ")
_NARROW = {
    ord(wide): ord(wide) - 0xFEE0 for wide in map(chr, range(0xFF01, 0xFF5F)) if wide.isalnum() or wide in "．－／（）"
}
_WIDE = re.compile("[\u3000\uff01-\uff5e]")
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+(?= )")
_LOOK_ALIKE = {frozenset(pair) for pair in ("56", "38", "17", "08", "68", "09", "14", "27", "35", "58", "69", "89")}


class Label(NamedTuple):
    text: str  # "2.3", ".4" or "(a)", with look-alike letters read as digits
    rest: str
    exact: bool  # printed just so


def narrowed(text: str) -> str:
    """Full-width letters, digits and the marks inside a number in their ordinary forms, character for character."""
    if text.isascii() or not _WIDE.search(text):
        return text
    return text.translate(_NARROW).replace("\u3000", " ")


def _inserted(head: str, text: str) -> Label | None:
    """A number such as `1A`, `.2 bis` or `(a bis)`, in its one spelling. `10A fuses` and `3D models` have none."""
    if found := _INSERTED_IN_BRACKETS.match(head):
        inner = found["number"].replace(")", "")
        return Label(canonical(f"({inner})"), text[found.end() :].lstrip(), True)
    found = _INSERTED.match(head)
    if not found or "\t" in text or _QUANTITY.match(text, found.end()):
        return None
    number, rest = spell(parse_path(found["number"])), text[found.end() :].lstrip()
    if head[0] == ".":
        return Label(number, rest, True)
    return None if rest[:1].islower() and not number[-1].islower() else Label(number[1:], rest, True)


@lru_cache(maxsize=16384)
def read_label(text: str) -> Label | None:
    """Split off what looks like a paragraph's number."""
    head = narrowed(text[:24]).replace(".! ", ".l ", 1)
    if raised := _RAISED.match(head):
        return Label(raised[0].translate(_DIGITS), text[raised.end() :].lstrip(), False)
    if (omitted := _BEFORE_MARK.match(text)) and "\t" not in text:
        number = spell(parse_path(omitted[1]))
        return Label(number if text[0] == "." else number[1:], text[omitted.end() :], True)
    if (item := _CLOSED_ITEM.match(head)) and "\t" not in text:
        return Label(item[1], text[item.end() :].lstrip(), True)
    if inserted := _inserted(head, text):
        return inserted
    if found := _LETTERED.match(head) or _DOTTED_LETTER.match(head):
        inner = found["number"]
        read = inner.translate(_DIGITS) if inner[0] in "SI" else inner
        return Label(f"({read})", text[found.end() :].lstrip(), read == inner)
    found = _DECIMAL.match(head)
    if not found or "\t" in text or _QUANTITY.match(text, found.end()):
        return None
    read = re.sub(r"^-", ".", found["number"].translate(_DIGITS))
    return Label(read, text[found.end() :].lstrip(), read == found["number"].replace("·", "."))


@lru_cache(maxsize=65536)
def misreading(seen: str, printed: str) -> float | None:
    """The cost of taking `seen` for a scan of `printed`; None if it cannot be one."""
    if seen == printed:
        return 0.0
    if "." + seen == printed:
        return 1.2
    digits = printed.replace(".", "")
    if seen.replace(".", "") == digits or (printed[0] == "." and seen == "1" + printed[1:]):
        return 2.8
    if seen.strip("()") == printed.strip("().") or {seen, printed} == {"(1)", "(l)"}:
        return 3.5
    if printed.endswith("." + seen.lstrip(".")) or printed.startswith(seen + "."):
        return 4.5
    if seen.isdecimal() and len(seen) == 2 and seen[1:] == printed:  # a stray figure before it
        return 7.0
    for read in (seen, "." + seen):
        if len(read) == len(printed):
            wrong = [frozenset(pair) for pair in zip(read, printed, strict=True) if pair[0] != pair[1]]
            if wrong and all(pair in _LOOK_ALIKE for pair in wrong):
                return 2.6 + len(wrong) + (read != seen)
            if len(wrong) == 1 and not wrong[0] & set(".()"):
                return 6.0 + (read != seen)
    return None
