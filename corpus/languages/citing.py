"""How a language cites a provision and writes a date. `show` reads this, so it stays small."""

from collections.abc import Mapping
from typing import NamedTuple

from .listing import Topic


class Citing(NamedTuple):
    captions: Mapping[str, str] = {}  # a format for the number of each kind of unit; else the English
    unit: str = ""  # pattern: a word that may lead a typed reference, in lower case
    nouns: Mapping[str, str] = {}  # patterns in lower case for `annex`, `article`, `part` and the like, and for `of`
    rewrites: tuple[tuple[str, str], ...] = ()  # patterns and replacements that bring a typed reference to `ii-1/3.2`
    number_prefix: str = ""  # pattern: what leads a number whose unit follows it
    inserted: str = ""  # pattern: one character that stands for the hyphen of an inserted number, such as 3-1
    latin: Mapping[str, str] = {}  # its own spellings of bis, ter and the rest, with the usual ones
    left_out_picture: str = ""  # pattern: the word that a publisher prints in square brackets in place of a picture
    date: str = "{day} {month} {year}"  # a format; `month` is the name, or without names the number
    months: str = ""  # the twelve names
    month_spellings: Mapping[str, int] = {}  # other spellings, in lower case
    day_ending: str = ""  # pattern: what makes the day an ordinal
    before_month: str = ""  # pattern: a word between day and month
    before_year: str = ""  # pattern: a word between month and year
    after_year: str = ""  # patterns: the signs of a date in numbers, which runs from year to day
    after_month: str = ""
    after_day: str = ""


CITING = Topic("citing", Citing())
