"""Symbols of resolutions: MSC.421(98), CONF.1(1995)."""

import re
import unicodedata
from collections.abc import Collection

from .errors import InforceError

_TYPED = r"(?:RES(?:OLU\w+|\.)?\s*)?([A-Z]+)[\s.,-]*(\d+)\s*(?:\(\s*(\w+)\s*\))?"


def symbol_key(symbol: str) -> tuple[str, int]:
    """Sorts MSC.2 before MSC.11."""
    found = re.match(r"([A-Z]+)\.(\d+)", symbol)
    return (found[1], int(found[2])) if found else (symbol, 0)


def parent_symbol(symbol: str) -> str:
    """The resolution that a corrigendum belongs to: MSC.1(45) for MSC.1(45)/Corr.1. Any other symbol is its own."""
    return re.sub(r"(?<=\))/.*", "", symbol)


def slug(symbol: str) -> str:
    """A symbol or reference as part of a file name or address, valid on every system."""
    return re.sub(r"[^a-z0-9]+", "-", symbol.lower()).strip("-")


def find_symbol(typed: str, held: Collection[str]) -> str:
    """The held resolution that a user means by `MSC.421(98)` or `msc 421`."""
    if same := [symbol for symbol in held if slug(symbol) == slug(typed)]:
        return typed if typed in held else same[0]
    found = re.fullmatch(_TYPED, unicodedata.normalize("NFKC", typed).strip().upper()[:80])
    if not found:
        raise InforceError(f"'{typed}' is not a resolution's symbol; write it like MSC.421(98) or 'msc 421'")
    same = sorted(symbol for symbol in held if symbol_key(symbol) == (found[1], int(found[2])))
    exact = [symbol for symbol in same if not found[3] or symbol.endswith(f"({found[3]})")]
    exact = [symbol for symbol in exact if symbol == parent_symbol(symbol)]
    if len(exact) == 1:
        return exact[0]
    if exact:
        raise InforceError(f"'{typed}' could be {' or '.join(exact)}; give the whole symbol")
    hint = f"did you mean {' or '.join(same)}?" if same else "`inforce list` shows those that are"
    raise InforceError(f"resolution '{typed}' is not held; {hint}")


def is_base(symbol: str) -> bool:
    """Whether a symbol is that of a base text, which is named for its day."""
    return symbol.startswith("BASE")
