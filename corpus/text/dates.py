"""Dates as the four languages spell them. Days are ISO strings, which sort as dates do."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

from ..model.errors import InforceError

MONTHS = {
    "en": "January February March April May June July August September October November December",
    "es": "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "pt": "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
}
_MONTH_NUMBERS = {name.lower(): n for names in MONTHS.values() for n, name in enumerate(names.split(), 1)}
_MONTH_NUMBERS |= {name[:3]: n for name, n in list(_MONTH_NUMBERS.items())[:12]} | {"setiembre": 9, "marco": 3}
_MONTH = "|".join(sorted(_MONTH_NUMBERS, key=len, reverse=True))
_HAN = "〇零○一二三四五六七八九十"
_DATE = re.compile(
    rf"(?<![\w.])(?P<d>\d\d?|[Il])(?:st|nd|rd|th|\.?\s?[º°o])?\s*(?:de |of )?\s*(?P<m>{_MONTH})\.?,?\s*(?:del? )?\s*(?P<y>\d{{4}})"
    rf"|\b(?P<m2>{_MONTH})\.? (?P<d2>\d\d?)(?:st|nd|rd|th)?,? (?P<y2>\d{{4}})"
    rf"|(?P<y3>[\d{_HAN}]{{4}})\s*年\s*(?P<m3>[\d{_HAN}]{{1,2}})\s*月\s*(?P<d3>[\d{_HAN}]{{1,3}})\s*[日号號]",
    re.IGNORECASE,
)


class Mention(NamedTuple):
    """A date within a text."""

    day: str
    start: int
    end: int


def _number(digits: str) -> int:
    plain = digits.translate(str.maketrans("〇零○一二三四五六七八九IlLi", "0001234567891111"))
    tens, ten, units = plain.partition("十")
    return int(tens or 1) * 10 + int(units or 0) if ten else int(plain)


def find_dates(text: str) -> Iterator[Mention]:
    """Every real date that is spelled out in a text."""
    for found in _DATE.finditer(text):
        name = found["m"] or found["m2"]
        try:
            month = _MONTH_NUMBERS[name.lower()] if name else _number(found["m3"])
            year, day = (_number(found[key] or found[key + "2"] or found[key + "3"]) for key in "yd")
            yield Mention(date(year, month, day).isoformat(), *found.span())
        except (ValueError, KeyError):
            continue


def parse_date(typed: str) -> str:
    """A date that a user typed, as an ISO day."""
    text = unicodedata.normalize("NFKC", typed).strip()
    if text.lower() == "today":
        return today()
    if re.fullmatch(r"\d\d?[/.-]\d\d?[/.-]\d{2,4}", text):
        raise InforceError(f"the date '{typed}' is ambiguous; write it like 2002-07-01 or '1 July 2002'")
    if iso := re.fullmatch(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", text):
        try:
            return date(*map(int, iso.groups())).isoformat()
        except ValueError as error:
            raise InforceError(f"there is no day '{typed}': {error}") from None
    for mention in find_dates(text):
        if (mention.start, mention.end) == (0, len(text)):
            return mention.day
    raise InforceError(f"'{typed}' is not a date; write it like 2002-07-01 or '1 July 2002'")


def today() -> str:
    return date.today().isoformat()


def shift(day: str, days: int) -> str:
    return (date.fromisoformat(day) + timedelta(days)).isoformat()


def spell_date(day: str, lang: str = "en") -> str:
    """An ISO day in words."""
    when = date.fromisoformat(day)
    if lang == "zh":
        return f"{when.year}年{when.month}月{when.day}日"
    month = MONTHS[lang].split()[when.month - 1]
    return f"{when.day} {month} {when.year}" if lang == "en" else f"{when.day} de {month} de {when.year}"
