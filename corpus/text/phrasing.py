"""The interface's phrases, filled in and joined as a language does it."""

from collections.abc import Iterable
from functools import cache

from ..languages.interface import phrases
from ..model.answer import Json
from .messages import translated

_phrases = cache(phrases)


def phrase(lang: str, key: str, /, **values: object) -> str:
    return _phrases(lang)[key].format(**values)


def named(lang: str, name: str, prefix: str = "") -> str:
    """A language's code, or a word of the JSON such as a kind of change. One with no phrase stays as it is."""
    return _phrases(lang).get(prefix + name, name)


def joined(lang: str, by: str, parts: Iterable[str]) -> str:
    """`by` is `comma`, `semicolon` or `sentences`. Empty parts are left out."""
    return phrase(lang, f"join_{by}").join(filter(None, parts))


def led(lang: str, name: str, words: str = "") -> str:
    return phrase(lang, "join_label", name=name, words=words)


def aside(lang: str, words: str, remark: str) -> str:
    return phrase(lang, "join_aside", words=words, aside=remark) if remark else words


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def figure(lang: str, number: float) -> str:
    marks = {",": phrase(lang, "number_thousands"), ".": phrase(lang, "number_decimal")}
    return "".join(marks.get(each, each) for each in f"{number:,}")


def warning_line(lang: str, warning: Json) -> str:
    """A warning's kind and message."""
    return led(lang, named(lang, warning["kind"], "kind_"), translated(warning["message"], lang))


def correction_line(lang: str, reason: str) -> str:
    return led(lang, phrase(lang, "show_corrected"), translated(reason, lang))
