"""How a language drafts: what its `drafting.py` holds. Every field but `code` and `reorder` is a pattern or a word list."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from .listing import NEVER

OF_TREATY = "Unit"  # borne by a number that is cited as the convention's own, by a noun that regulations have too


class Token(NamedTuple):
    """A word or phrase of an instruction, reduced to its meaning."""

    term: str
    text: str = ""


@dataclass(frozen=True)
class Language:
    code: str
    organ: str = NEVER  # the line that opens a resolution by naming who adopts it
    resolution: str = NEVER  # the word before a symbol in a heading
    conference: str = NEVER  # the heading of a conference's resolution; group `n` is its number
    amendments: str = NEVER  # how the title of a set of amendments begins
    certification: str = NEVER  # the depositary's closing formula
    common_words: str = ""
    recital: str = NEVER
    adopted: str = NEVER  # a line that only gives the day of adoption
    in_force: str = NEVER
    said_in_force: str = NEVER  # how a national act introduces that date
    amended_by: str = NEVER  # between an instrument's title and the resolutions that have amended it
    supersedes: str = NEVER
    changes: str = NEVER  # the noun for amendments, wherever it stands
    draft: str = NEVER  # marks a title as that of amendments that are only proposed
    protocol: str = NEVER  # how a protocol's title begins
    corrigendum: str = NEVER  # the line that says what such a notice is
    rectification: str = NEVER  # the same for a procès-verbal
    framing: str = NEVER  # one step of the way to an error in a printed document; group `item` is an item's number
    misprint: str = NEVER  # "for X read Y", where `Q` stands for a quotation
    swap: str = ""  # the same as an amending instruction, a format for the two quotations
    version: str = NEVER  # "in the Spanish text"; the name of the group that matches is the language's code
    signed: str = NEVER  # how the closing formula of a notice or treaty begins
    amends_resolution: str = NEVER  # a title, up to the symbol of the resolution that it amends
    entry: str = NEVER  # entry into force, as a noun or a verb
    postpones: str = NEVER
    revokes: str = NEVER
    some_ships: str = NEVER  # confines a decision to certain ships
    regulation_heading: str = "{}"  # a format for its number
    annex: str = NEVER  # a heading; group `n` is its number
    annex_mention: str = NEVER
    address: str = NEVER  # a noun with which a heading over instructions may name their place
    revised_annex: str = NEVER  # the title of a convention's annex that is printed anew as a whole
    code_changes: str = NEVER  # a heading over amendments to a code
    other_day: str = NEVER  # between "enter into force" and a date, shows that the date is not that day
    applied_early: str = NEVER  # an invitation to apply amendments before they are in force
    contents: str = NEVER
    page: str = NEVER
    act: str = NEVER  # the heading of a national act
    chapter: str = NEVER  # headings, with the number in group `n`
    part: str = NEVER
    section: str = NEVER
    regulation: str = NEVER
    paragraph: str = NEVER
    appendix: str = NEVER
    form_title: str = NEVER  # how the title of a certificate or record begins
    footnote: str = NEVER  # how an unmarked footnote begins
    conjunctions: str = NEVER
    unfinished: str = NEVER  # words that no paragraph ends with
    notes: str = NEVER  # the heading over the notes to a table
    where: str = NEVER  # how the key to a formula begins
    spaced: bool = True  # whether words are set apart by spaces
    lexicon: Mapping[str, str] = field(default_factory=dict)  # term -> pattern; the first to match wins
    spellings: str = ""  # words worth recognising through a misreading
    reorder: Callable[[list[Token]], list[Token]] | None = None  # to the order: preposition, unit, number

    @cached_property
    def patterns(self) -> "Patterns":
        return Patterns(self)


class Patterns(dict[str, re.Pattern[str]]):
    """A language's patterns by field name, compiled on first use."""

    def __init__(self, language: Language) -> None:
        super().__init__()
        self.language = language

    def __missing__(self, name: str) -> re.Pattern[str]:
        self[name] = re.compile(getattr(self.language, name))
        return self[name]
