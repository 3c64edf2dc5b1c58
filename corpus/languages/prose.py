"""The words of a language's running text: its cross-references, and the small words that carry sense."""

from typing import NamedTuple

from .listing import Topic


class Prose(NamedTuple):
    chapter: str = ""  # patterns: the units that a cross-reference names, in lower case
    regulation: str = ""
    paragraph: str = ""
    rule: str = ""  # where it is not the word for a regulation
    treaty_article: str = ""  # likewise
    annex: str = ""
    appendix: str = ""
    protocol: str = ""
    joint: str = ""  # pattern: what joins the numbers of a list or range, with its spaces
    rest_of_date: str = ""  # pattern: what shows that the number before it is a day
    of: str = ""  # pattern: leads from a provision to what it belongs to
    belongs: str = ""  # pattern: the same, or `to`, with its spaces and article, up to the owner's noun
    attached: str = ""  # pattern: leads from an annex, appendix or protocol to its owner, besides `of`
    this: str = ""  # pattern: `this` or `the present`, with its space
    convention: str = ""  # pattern: what an instrument calls itself, where no title follows
    article: str = ""  # pattern
    other_document: str = ""  # pattern: after `of`, how the name of another document begins
    other_document_before: str = ""  # words that name another document just before a reference
    abbreviations: str = ""  # pattern: words whose full stop ends no sentence
    conjunction: str = ""  # pattern: and, or
    last_item: str = ""  # pattern: the `and` before the last item of a list
    tight_conjunction: str = ""  # pattern: one character for and or or, which no space follows
    defines: str = ""  # pattern: the verb after a symbol in the key to a formula
    verb: str = ""  # pattern: what tells a short sentence from a title, besides the lexicon's `modal`
    negating: str = ""  # pattern: prefixes that turn a word into its opposite
    weighty: str = ""  # words, folded, that are short and yet never noise
    opposites: tuple[tuple[str, str], ...] = ()  # pairs, folded, that are spelled much alike


PROSE = Topic("prose", Prose())
