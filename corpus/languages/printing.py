"""What a language's pages print around the wording, and the words that tell a label from a mere number."""

from typing import NamedTuple

from .listing import Topic


class Printing(NamedTuple):
    page: str = ""  # pattern: the word before a page's number
    page_of: str = ""  # pattern: the word before the number of pages
    page_after: str = ""  # pattern: the word after a page's number
    table: str = ""  # pattern: the word before a table's number
    note: str = ""  # pattern: the word before a footnote's marker, where both stand in brackets
    see_note: str = ""  # pattern: the same where the text calls it
    new_wording: str = ""  # pattern: how drafters sign an amended provision
    new_wording_variant: str = ""  # pattern: spellings of that which count only after the end of a sentence
    adopted_after: str = ""  # pattern: the verb after the day of adoption in a heading
    dash: str = ""  # pattern: a character that a scan puts for the dash before a title
    heading_rewrites: tuple[
        tuple[str, str], ...
    ] = ()  # patterns and replacements that bring a heading's number to its usual form
    scan_rewrites: tuple[tuple[str, str], ...] = ()  # patterns within a recognised word, and what was printed there
    quantity: str = ""  # pattern: what makes the number before it a quantity or a day
    named_by_number: str = ""  # pattern: the end of a noun, in the singular, that a number may follow as its name
    cites_number: str = ""  # pattern: a word after which a number is cited, and so is no label
    after_part: str = ""  # pattern: looks behind for the word after which A is a part's letter
    after_chapter: str = ""  # pattern: looks behind for the word after which small letters are a chapter's numeral


PRINTING = Topic("printing", Printing())
