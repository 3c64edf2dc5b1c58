"""How a language says which ships a rule binds. Patterns are folded: in lower case and without accents."""

from collections.abc import Mapping
from typing import NamedTuple

from .listing import NEVER, Topic


class Ships(NamedTuple):
    """At each word the fields are tried in this order, and the first to match wins."""

    cue: str = NEVER  # no text without it limits a ship
    due: str = NEVER  # a phase-in; `@` stands for its date
    modifiers_first: bool = False  # limits stand before the noun, and words are not set apart

    word: str = NEVER  # phrases that hold one of the words below in another sense
    defined: str = NEVER  # "as defined in regulation 1", which leaves no ship out but may bring some in
    neutral: str = NEVER  # what leaves no ship out, such as international voyages
    domestic: str = NEVER  # "not on international voyages", which holds of no ship that is asked about
    any_size: str = NEVER
    any_age: str = NEVER
    no_contract: str = NEVER
    kinds: Mapping[str, str] = {}  # by the types named; `?` adds that only some ships of those types are meant
    ship: str = NEVER
    applies_not: str = NEVER
    applies: str = NEVER
    excused: str = NEVER  # "need not"
    provided: str = NEVER  # a verb whose complement may name the ships: "shall be fitted"
    modal: str = NEVER
    events: Mapping[str, str] = {}  # by the date of a ship that they name
    trailing: Mapping[str, str] = {}  # by comparison; these follow their number: "and upwards"
    relations: Mapping[str, str] = {}  # by comparison; of dates
    comparisons: Mapping[str, str] = {}  # these precede their number
    particulars: Mapping[str, str] = {}
    metres: str = NEVER
    tons: str = NEVER
    between: str = NEVER
    exception: str = NEVER
    exception_end: str = NEVER  # closes an exception
    including: str = NEVER
    equipped: str = NEVER  # opens a limit on equipment or spaces
    condition: str = NEVER  # opens a subordinate clause
    place: str = NEVER  # "in", "on", "for"
    all: str = NEVER
    every: str = NEVER  # the indefinite article too
    such: str = NEVER
    other: str = NEVER
    the: str = NEVER
    both: str = NEVER  # "and"
    either: str = NEVER  # "or"
    but: str = NEVER
    of: str = NEVER
    link: str = NEVER  # joins a limit to its ship and means nothing else: "which are", "carrying"
    narrowing: str = NEVER  # after a noun, goes on to describe it


SHIPS = Topic("ships", Ships())
