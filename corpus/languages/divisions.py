"""How a language heads the divisions of a whole instrument. Each field is a pattern; group `n` is the number."""

from typing import NamedTuple

from .listing import NEVER, Topic
from .numbering import INSERTED

FIGURES = r"[IVX]{1,6}|[Ⅰ-Ⅻ]|\d{1,2}"
ARTICLE_NUMBER = rf"[IVXL]{{1,7}}(?: ?bis| ?ter)?|\d{{1,3}}(?:-\d)?(?:{INSERTED})?"


class Divisions(NamedTuple):
    article: str = NEVER  # left out where an article is headed like a regulation
    rule: str = NEVER  # likewise
    annex: str = NEVER
    annex_to_rules: str = NEVER  # where the annexes to rules are headed like appendices
    protocol: str = NEVER
    appendix: str = NEVER  # group `of` is the chapter or annex that it says it belongs to
    section: str = NEVER  # one that has a letter
    preamble: str = NEVER
    parties: str = NEVER  # the words with which a preamble opens
    form: str = NEVER  # found in the title of an appendix that is a form
    instrument: str = NEVER  # found at the start of the title of any convention or code


DIVISIONS = Topic("divisions", Divisions())
