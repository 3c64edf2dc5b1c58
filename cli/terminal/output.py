"""Printing an answer in the format that was asked for."""

import json
import sys
from collections.abc import Callable, Iterable
from typing import Any

from ...corpus.model.errors import InforceError


def check_format(chosen: str, *others: str) -> None:
    offered = ("text", "json", *others)
    if chosen not in offered:
        raise InforceError(f"there is no format '{chosen}' here; choose one of {', '.join(offered)}")


def print_json(value: Any) -> None:
    """Where the console is not UTF-8, escapes keep the JSON valid."""
    utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    print(json.dumps(value, ensure_ascii=not utf8, indent=2 if sys.stdout.isatty() else None))


def report(chosen: str, value: Any, lines: Callable[[], Iterable[str]]) -> None:
    if chosen == "json":
        print_json(value)
    else:
        print("\n".join(lines()))
