"""Printing an answer in the format that was asked for."""

import json
import re
import sys
from collections.abc import Callable, Iterable
from typing import Any

from ...corpus.model.errors import InforceError
from ...corpus.text.patterns import lazy

_UNSEEN = "\x7f-\x9f\u202a-\u202e\u2066-\u2069"
_CONTROL = lazy(f"[\x00-\x08\x0b-\x1f{_UNSEEN}]")
_NOT_A_STYLE = lazy(rf"(?!\x1b\[(?:[012]|3[123])m){_CONTROL.pattern}")


def harmless(text: str, styles: bool = False) -> str:
    """Text in which nothing is an order to the terminal, but for the `styles` that this program sets."""
    if text.replace("\n", "").isprintable():
        return text
    return (_NOT_A_STYLE if styles else _CONTROL).sub("\ufffd", text)


def check_format(chosen: str, *others: str) -> None:
    offered = ("text", "json", *others)
    if chosen not in offered:
        raise InforceError(f"there is no format '{chosen}' here; choose one of {', '.join(offered)}")


def print_json(value: Any) -> None:
    """Where the console is not UTF-8, escapes keep the JSON valid."""
    utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    text = json.dumps(value, ensure_ascii=not utf8, indent=2 if sys.stdout.isatty() else None)
    print(re.sub(f"[{_UNSEEN}]", lambda found: f"\\u{ord(found[0]):04x}", text))


def report(chosen: str, value: Any, lines: Callable[[], Iterable[str]]) -> None:
    if chosen == "json":
        print_json(value)
    else:
        print(harmless("\n".join(lines()), sys.stdout.isatty()))
