"""CSS as tinycss2's tokens, and what they say."""

import re
from collections.abc import Iterable
from typing import Any

import tinycss2

Token = Any  # tinycss2's, which ships no types
Value = list[Token]  # without white space at its own level

_NO_CHARACTER = re.compile("[\ud800-\udfff\ufdd0-\ufdef\ufffd-\uffff]")  # an escape may name one


def tokens(css: str) -> list[Token]:
    try:
        return list(tinycss2.parse_component_value_list(css, skip_comments=True))
    except ValueError:  # Python makes no integer of thousands of digits
        return list(tinycss2.parse_component_value_list(re.sub(r"(?<!\d)(\d{99})\d+", r"\1", css), skip_comments=True))


def significant(said: Iterable[Token]) -> Value:
    return [each for each in said if each.type != "whitespace"]


def listed(said: Iterable[Token]) -> list[list[Token]]:
    """What stands between the commas."""
    parts: list[list[Token]] = [[]]
    for token in said:
        if token == ",":
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def is_call(token: Token, *names: str) -> bool:
    return token.type == "function" and token.lower_name in names


def written(said: Iterable[Token], between: str = " ") -> str:
    return _NO_CHARACTER.sub("", between.join(each.serialize() for each in said)).strip()


def keywords(said: Iterable[Token]) -> str:
    return written(said).lower()


def characters(token: Token) -> str:
    """What a string or a name spells."""
    return _NO_CHARACTER.sub("", token.value) if token.type in ("string", "ident") else written([token])
