"""The register: the amendments adopted to an instrument, whether or not they are held."""

import re
from functools import lru_cache
from typing import NamedTuple

from .symbols import parent_symbol, symbol_key


class Entry(NamedTuple):
    symbol: str
    adopted: str = ""
    in_force: tuple[str, ...] = ()  # none if it has never entered into force
    chapters: tuple[str, ...] = ()  # none if its scope is unknown
    basis: str = ""


class Register(NamedTuple):
    dated: str  # the day up to which it is complete
    entries: tuple[Entry, ...]


class Cited(NamedTuple):
    """A resolution that a source names as an amendment to an instrument."""

    instrument: str
    symbol: str
    by: str  # the symbol of the document that does
    place: str  # file and line


_CONFERENCE = re.compile(r"CONF(?:\.(\d+))?\((\d+)\)")


def is_conference(symbol: str) -> bool:
    """A conference's symbols are unique only within an instrument."""
    return bool(_CONFERENCE.fullmatch(symbol))


@lru_cache(maxsize=4096)
def _parts(symbol: str) -> tuple[tuple[str, int] | str, str]:
    """What tells a resolution from others, and a conference's number if that is known."""
    if found := _CONFERENCE.fullmatch(symbol):
        return found[2], found[1] or ""
    return symbol_key(symbol) if symbol == parent_symbol(symbol) else symbol, ""


def same_resolution(one: str, other: str) -> bool:
    """An organ's number decides, as a session may be misread or written in Roman. A conference's number may be unknown."""
    (key, number), (other_key, other_number) = _parts(one), _parts(other)
    return key == other_key and (number == other_number or not (number and other_number))
