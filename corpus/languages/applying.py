"""The words by which a clause says what it does to other provisions. All are patterns, matched without regard to case.

`§` stands for a list of provisions. Where a pattern has one, the first is what the clause governs.
"""

from typing import NamedTuple

from .listing import NEVER, Topic


class Applying(NamedTuple):
    this: str = (
        NEVER  # "this part"; the group that matches is named chapter, annex, part, section, regulation or paragraph
    )
    whole: str = NEVER  # all the regulations, or the instrument itself
    as_bound: str = NEVER  # ships "to which the present regulations apply"
    part: str = NEVER  # before the letters of parts
    synonyms: tuple[tuple[str, str], ...] = ()  # rewritten before a sentence is read
    joint: str = NEVER  # between two provisions of one list
    through: str = NEVER
    owner: str = NEVER  # between a provision and the one that holds it
    owner_leads: bool = False
    around: str = NEVER  # what is left of a reference round its `§`, which is group 1
    cue: str = NEVER  # a quick test that a sentence may do any of these
    for_ships: str = NEVER  # brings in ships after what they are to comply with
    applies: str = NEVER
    applies_not: str = NEVER
    complies: str = NEVER
    complies_not: str = NEVER
    in_lieu: str = NEVER
    notwithstanding: str = NEVER
    excepting: str = NEVER  # follows what is governed
    outside: str = NEVER  # ships that another paragraph leaves out
    former: str = NEVER  # a wording named by its resolution or its time
    by_default: str = NEVER
    discretion: str = (
        NEVER  # leaves it to the Administration or to an occasion, so that it binds or frees no ship outright
    )
    trade: str = NEVER  # words on ships that limit none; in a group, those that are true of the type that it names
    any_type: str = NEVER  # in a heading, shows that the types named beside it are no limit
    as_tankers: str = NEVER  # follows ships that a chapter puts under its rules for tankers
    also: str = NEVER
    aside: str = NEVER  # where the words on ships end
    must: str = NEVER
    may: str = NEVER
    ships: str = "{}"  # makes a sentence of a phrase that names ships
    survey: str = NEVER
    rare_survey: str = NEVER  # one that may be five years off
    deadline: str = NEVER


APPLYING = Topic("applying", Applying())
