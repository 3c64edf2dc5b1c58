"""Dates as the languages spell them. Days are ISO strings, which sort as dates do."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

from ..languages.citing import CITING
from ..languages.listing import DEFAULT
from ..model.errors import InforceError
from .patterns import lazy

_MONTH_NUMBERS = {name.lower(): n for each in CITING for n, name in enumerate(each.months.split(), 1)}
_MONTH_NUMBERS |= {name: n for each in CITING for name, n in each.month_spellings.items()}
_MONTH = "|".join(sorted(_MONTH_NUMBERS, key=len, reverse=True))
_HAN = "〇零○一二三四五六七八九十"
_ENDING, _OF_MONTH, _OF_YEAR = map(CITING.pattern, ("day_ending", "before_month", "before_year"))
_YEAR_SIGN, _MONTH_SIGN, _DAY_SIGN = map(CITING.pattern, ("after_year", "after_month", "after_day"))
_DATE = lazy(
    rf"(?<![\w.])(?P<d>\d\d?|[Il]){_ENDING}?\s*(?:{_OF_MONTH} )?\s*(?P<m>{_MONTH})\.?,?\s*(?:{_OF_YEAR} )?\s*(?P<y>\d{{4}})"
    rf"|\b(?P<m2>{_MONTH})\.? (?P<d2>\d\d?)(?:{CITING[DEFAULT].day_ending})?,? (?P<y2>\d{{4}})"
    rf"|(?P<y3>[\d{_HAN}]{{4}})\s*{_YEAR_SIGN}\s*(?P<m3>[\d{_HAN}]{{1,2}})\s*{_MONTH_SIGN}"
    rf"\s*(?P<d3>[\d{_HAN}]{{1,3}})\s*{_DAY_SIGN}",
    re.IGNORECASE,
)
_YEAR = lazy(rf"[\d{_HAN}]{{4}}")  # far quicker to seek, and in every date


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
    for found in _DATE.finditer(text) if _YEAR.search(text) else ():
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
    months = CITING[lang].months.split()
    return CITING[lang].date.format(
        day=when.day, month=months[when.month - 1] if months else when.month, year=when.year
    )
