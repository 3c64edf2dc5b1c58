"""The register: the amendments adopted to an instrument, whether or not they are held."""

import re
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


def same_resolution(one: str, other: str) -> bool:
    """An organ's number decides, as a session may be misread or written in Roman. A conference's number may be unknown."""
    first, second = _CONFERENCE.fullmatch(one), _CONFERENCE.fullmatch(other)
    if first and second:
        return first[2] == second[2] and (first[1] == second[1] or not (first[1] and second[1]))
    whole = one == parent_symbol(one) and other == parent_symbol(other)
    return one == other or (whole and not (first or second) and symbol_key(one) == symbol_key(other))
