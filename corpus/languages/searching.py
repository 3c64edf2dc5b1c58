"""What search needs to know of a language: the forms of its words, and loose ways of citing."""

from typing import NamedTuple

from .listing import Topic


class Searching(NamedTuple):
    # A pattern for a whole stem, and the endings that make forms of one word from it: folded, with `-` for none.
    paradigms: tuple[tuple[str, str], ...] = ()
    around_symbol: str = ""  # pattern, in lower case: words that may lead or follow a resolution's symbol
    rewrites: tuple[tuple[str, str], ...] = ()  # patterns and replacements for a citation, before those of `CITING`


SEARCHING = Topic("searching", Searching())
