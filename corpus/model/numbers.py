"""Order and spelling of the numbers that chapters, regulations and paragraphs bear.

A paragraph's address is a path of steps: 1.3.2 is ("1", "3", "2") and (a)(iv) is ("(a)", "(iv)").
A number put in after another has a suffix, and one spelling as a step: `2-1`, `1A`, `2bis`, `(2bis)`, `(abis)`.
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from ..languages.numbering import ADVERB_SPELLINGS, ADVERBS, COUNT_MARK, HAN_DIGITS, INSERTED, LATIN, roman, small_count
from .addresses import ANNEX, ANNEXES, APPENDIX, ARTICLES, PREAMBLE, PROTOCOL, REGULATIONS, RULES

Path = tuple[str, ...]
# Where a step that is a noun, such as `Protocol I`, sorts among numbers.
_NAMED = {
    PREAMBLE: -4,
    ARTICLES: -3,
    PROTOCOL: -2,
    RULES: -1,
    REGULATIONS: -1,
    ANNEXES: 9000,
    ANNEX: 9000,
    APPENDIX: 10_000,
}

ROMAN = {roman(value): value for value in range(1, 90)}


def spell_step(step: str) -> str:
    return step if step.startswith("(") else f".{step}"


def spell(path: Iterable[str]) -> str:
    """A path as it follows a regulation's number: `.1.3` or `(a)(iv)`."""
    return "".join(map(spell_step, path))


_LETTERS, _FIRST_ADVERB = 1000, 2000  # where the suffixes A, B and bis, ter start to count, after -1, -2

# These two are left for `re` to compile when they are first used, which a plain `show` does not do.
_STEP = (
    rf"\((?P<inner>[\w-]+(?: {LATIN})?)\)(?P<after> ?{LATIN})?"
    rf"|\d+(?:-\d+)?(?:{INSERTED}|-?[a-z](?![A-Za-zÀ-ÿ\d)]))?"
)
_SUFFIXED = (
    rf"(?P<main>\w+?)(?:(?:-|{COUNT_MARK})(?P<count>\d+|[{HAN_DIGITS}]+))?"
    rf"(?:[ -]?(?P<adverb>{LATIN})|(?<=\d)(?:\.?[ºª°])?-?(?P<letter>[A-Za-z]))?"
)


@lru_cache(maxsize=4096)
def split_step(step: str) -> tuple[str, str]:
    """A step's base number, without brackets, and its suffix in the one spelling: `(2 BIS)` is `2` and `bis`."""
    if step.isdecimal():
        return step, ""
    found = re.fullmatch(_SUFFIXED, step.strip("()"))
    if not found:
        return step.strip("()"), ""
    count = f"-{small_count(found['count'])}" if found["count"] else ""
    adverb = (found["adverb"] or "").lower()
    return found["main"], count + ADVERB_SPELLINGS.get(adverb, adverb) + (found["letter"] or "").upper()


def canonical(number: str) -> str:
    """One number in the spelling of a step: `1.º-A` is `1A`, `(a bis)` is `(abis)` and `2之一` is `2-1`."""
    body = "".join(split_step(number))
    return f"({body})" if number.startswith("(") else body


@lru_cache(maxsize=4096)
def parse_path(text: str) -> Path:
    """The steps of `1.3.2`, `.4`, `2.2(7)`, `(a)(iv)`, `4.1A` or `2 bis`."""
    return tuple(
        canonical(f"({found['inner']}{found['after'] or ''})" if found["inner"] else found[0])
        for found in re.finditer(_STEP, text)
    )


def _extra(suffix: str) -> int:
    """Where a suffix sorts. One that follows a count, as in 3-1A, sorts with that count."""
    if count := re.match(r"-(\d+)", suffix):
        return int(count[1])
    if suffix in ADVERBS:
        return _FIRST_ADVERB + ADVERBS.index(suffix) + 1
    return _LETTERS + ord(suffix) - ord("A") + 1 if suffix else 0


def suffix_of(extra: int) -> str:
    """The suffix that sorts at `extra`, the second half of a rank."""
    if _FIRST_ADVERB < extra <= _FIRST_ADVERB + len(ADVERBS):
        return ADVERBS[extra - _FIRST_ADVERB - 1]
    if _LETTERS < extra <= _LETTERS + 26:
        return chr(ord("A") + extra - _LETTERS - 1)
    return f"-{extra}" if extra else ""


def suffixes_before(extra: int) -> list[str]:
    """The suffixes of one series that come before one: `bis` and `ter` before `quater`."""
    return [suffix_of(each) for each in range(extra - extra % _LETTERS + 1, extra)]


@lru_cache(maxsize=4096)
def rank(step: str, numerals: bool = False) -> tuple[int, int]:
    """Where a step sorts among its siblings. `numerals` reads (i) as one, not as the ninth letter."""
    noun, _, number = step.partition(" ")
    if noun in _NAMED:
        return _NAMED[noun], rank(number, True)[0] if number else 0
    main, suffix = split_step(step)
    numerals |= step in ("I", "V", "X")  # an article
    main, extra = main.lower(), _extra(suffix)
    if main.isdecimal():
        return int(main), extra
    if main in ROMAN and (numerals or len(main) > 1):
        return ROMAN[main], extra
    if main.isascii() and main.isalpha() and len(set(main)) == 1:
        return ord(main[0]) - ord("a") + 1 + 26 * (len(main) - 1), extra
    return 10_000, extra


def are_numerals(steps: Iterable[str]) -> bool:
    """Whether sibling steps count in Roman numerals."""
    return all(split_step(step)[0].lower() in ROMAN for step in steps)


def letters(value: int) -> str:
    """A number as a list's letter: (aa) follows (z)."""
    return chr(ord("a") + (value - 1) % 26) * max(1, (value + 25) // 26)


def with_value(step: str, value: int, numerals: bool = False) -> str:
    """The step of the same style that stands for `value`, without a suffix."""
    inner = split_step(step)[0]
    if inner[:1].isdecimal():
        body = str(value)
    else:
        body = roman(value) if numerals else letters(value)
        body = body.upper() if inner.isupper() else body
    return f"({body})" if step.startswith("(") else body


def with_suffix(step: str, suffix: str) -> str:
    """A step with another suffix, or none."""
    body = split_step(step)[0] + suffix
    return f"({body})" if step.startswith("(") else body


def steps_between(first: str, last: str) -> Sequence[str]:
    """Every step of a range such as 2 to 5, 20-2 to 20-4, 1A to 1C or (a) to (d); its ends if it cannot be counted."""
    numerals = are_numerals((first, last)) and "(c)" not in (first, last)
    (low, low_extra), (high, high_extra) = rank(first, numerals), rank(last, numerals)
    if low == high and low_extra < high_extra and high_extra % _LETTERS < 200:
        inner = [with_suffix(first, suffix) for suffix in suffixes_before(high_extra) if _extra(suffix) > low_extra]
        return [first, *inner, last]
    if 0 < high - low < 200 and not low_extra and not high_extra:
        return [with_value(first, value, numerals) for value in range(low, high + 1)]
    return [first, last]
