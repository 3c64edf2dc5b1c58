"""How a language defines a term, and says how far a definition reaches. Fields are patterns; only verbs heed case."""

from typing import NamedTuple

from .listing import NEVER, Topic


class Defining(NamedTuple):
    heading: str = NEVER  # the word in the title of a list of definitions
    purpose: str = NEVER  # "for the purpose of": leads to the place where a definition holds
    purpose_ends: str = NEVER  # what closes that phrase, where no punctuation need do so
    proviso: str = NEVER  # "unless expressly provided otherwise"
    announces: str = NEVER  # in a chapeau: "the following definitions"
    named: str = NEVER  # "the term", with the space after it
    means: str = NEVER  # a verb that defines wherever it stands, with the space before it
    copula: str = NEVER  # one that defines only a term that is quoted, named or in a list of definitions
    by: str = NEVER  # opens a sentence whose term stands before `understood`
    understood: str = NEVER
    understood_by: str = NEVER  # opens a sentence whose term comes next
    determiner: str = NEVER  # how a meaning typically begins, after its verb
    article: str = NEVER  # with the space after it
    qualifier: str = NEVER  # begins words between a term and its verb that are no part of the term
    joint: str = NEVER  # between two terms, with its spaces
    opener: str = NEVER  # words that begin a sentence but no term
    clause: str = NEVER  # words that no unquoted term contains
    part: str = NEVER  # the unit, as `Prose` has the others
    body: str = NEVER  # what a body of regulations calls itself, besides `Prose.convention`
    alternative: str = NEVER  # the `or` between two names for one thing, with its spaces
    elsewhere: str = NEVER  # after a use of a term: "as defined in", which names the definition that is meant
    everyday: str = ""  # words so common in other senses that they are the term only before a symbol
    proper: str = ""  # words that are the term only with a capital
    collation: str = "utf-8"  # an encoding whose bytes put folded words in the order of a dictionary
    endings: tuple[tuple[str, str], ...] = ()  # of a folded word, each with what it is in both singular and plural


DEFINING = Topic("defining", Defining())
