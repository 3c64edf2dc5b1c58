"""Match keys for text. They serve comparison only; stored wording is never changed."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

from ..languages.printing import PRINTING
from .patterns import lazy

HAN = "\u3400-\u9fff\uf900-\ufaff"
TABLE_CAPTION = re.compile(rf"(?i)^\W*{PRINTING.pattern('table')} ?(\d+(?:[.,]\d+)?)(?![\d.]*\d)(?! (?-i:[a-z]))")
_HAS_HAN = lazy(f"[{HAN}]")
_NOT_WORD = re.compile(r"[\W_]+")
_ASCII_SIGNS = bytes(code for code in range(128) if not chr(code).isalnum())
_MARKS = re.compile("[\u0300-\u036f]")


@cache
def _simplifier() -> Any:
    import opencc

    return opencc.OpenCC("t2s")


def has_han(text: str) -> bool:
    return not text.isascii() and _HAS_HAN.search(text) is not None


def simplified(text: str) -> str:
    """Chinese in the simplified script, character for character."""
    if not has_han(text):
        return text
    return _in_simplified(text)


@lru_cache(maxsize=1024)
def _in_simplified(text: str) -> str:
    converted: str = _simplifier().convert(text)
    return converted if len(converted) == len(text) else text


def fold(text: str) -> str:
    """Text without case, accents, width or the difference between the Chinese scripts."""
    if text.isascii():
        return text.lower()
    return simplified(_MARKS.sub("", unicodedata.normalize("NFKD", text)).casefold())


def squeeze(text: str) -> str:
    """The folded letters and digits alone."""
    letters = fold(text).encode(errors="ignore").translate(None, _ASCII_SIGNS).decode()
    return letters if letters.isascii() else _NOT_WORD.sub("", letters)


def join(left: str, right: str) -> str:
    """Two runs of words as one, with a space where the script and the punctuation call for it."""
    left, right = left.rstrip(" "), right.lstrip(" ")
    if not left or not right:
        return left + right
    closes = right[0] in ",.;:)，。；：、）\n\t" and not re.match(r"\.\d", right)
    opens = left[-1] in "(（，。；：、\n\t"
    return left + ("" if closes or opens or has_han(left[-1] + right[0]) else " ") + right


_WORD = lazy(rf"[^\W\d_{HAN}⁰¹²³⁴-⁹ʹʺʼ]+|\d+|[{HAN}⁰¹²³⁴-⁹<=>±×÷≤≥%√]")
_ASCII_WORD = re.compile("[A-Za-z]+|[0-9]+|[<=>%]")  # the same, and twice as fast


def words_of(text: str) -> list[str]:
    """What a text is counted in: runs of letters or of digits, Chinese characters, and signs that change a meaning."""
    return (_ASCII_WORD if text.isascii() else _WORD).findall(text)
