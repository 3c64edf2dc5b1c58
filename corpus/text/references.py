"""Cross-references in a provision's wording, in any language."""

import re
from collections.abc import Iterator

from ..languages.citing import CITING
from ..languages.numbering import INSERTED, LATIN
from ..languages.prose import PROSE
from ..model.citation import Citation
from ..model.numbers import parse_path
from .folding import simplified

_CHAPTER = r"[IVX]+(?:-\d)?"
_FIGURES = rf"\d+(?:(?![a-f]){INSERTED})?"
_NUMBER = (
    rf"(?:{_CHAPTER}/)?{_FIGURES}(?:[.-]{_FIGURES})*(?:\([a-z\d]{{1,4}}(?: ?{LATIN}|[A-Z])?\))*"
    rf"|(?:\([a-z]{{1,4}}(?: ?{LATIN})?\))+"
)
_UNITS = {unit: PROSE.pattern(unit) for unit in ("chapter", "regulation", "paragraph")}
_JOINT = rf"(?:, |{PROSE.pattern('joint')})"
_LIST = (
    rf"(?:{_NUMBER}|{_CHAPTER}\b(?!/))"
    rf"(?:{_JOINT}(?:{_NUMBER}|{_CHAPTER}\b(?!/))(?! ?(?:mm?|h|%|{PROSE.pattern('rest_of_date')})\b))*"
)
_ONE = re.compile(f"{_NUMBER}|{_CHAPTER}")
_UNIT = "|".join(_UNITS.values())
_PREFIX = CITING.pattern("number_prefix")
_REFERENCE = re.compile(
    rf"\$[^$\n]*\$|\b(?P<unit>(?i:{_UNIT})) (?P<list>{_LIST})|{_PREFIX} ?(?P<prefixed>{_LIST}) ?(?P<after>{_UNIT})"
)
_NAMES_A_UNIT = re.compile(rf" [\dIVX(.]|{_PREFIX}")  # a quick test that most text fails
# "of the Code" and the like: a provision of some other document.
_FOREIGN = re.compile(
    rf" {PROSE.pattern('of')} (?!{PROSE.pattern('this_instrument')})"
    rf"(?:{PROSE.pattern('article')} )?(?:[A-Z\d]|(?i:{PROSE.pattern('other_document')}))"
)
_FOREIGN_BEFORE = PROSE.words("other_document_before")
_OF = re.compile(
    rf" {PROSE.pattern('of_chapter')} (?P<chapter>{_CHAPTER})\b"
    rf"| {PROSE.pattern('of_regulation')} (?P<regulation>{_NUMBER})"
)


def _cite(unit: str, number: str, here: Citation) -> Citation | None:
    if re.fullmatch(_CHAPTER, number):
        return Citation(number) if unit == "chapter" else None
    chapter, _, rest = number.rpartition("/")
    steps = parse_path(rest)
    if unit == "paragraph" and not chapter:
        return here._replace(path=steps) if here.regulation else None
    return Citation(chapter or here.chapter, steps[0], steps[1:]) if unit != "chapter" and steps[0][0] != "(" else None


def find_references(text: str, here: Citation) -> Iterator[tuple[int, int, Citation]]:
    """Where each reference to this instrument starts and ends, and what it cites as seen from `here`."""
    if not _NAMES_A_UNIT.search(text):
        return
    key = simplified(text)
    for found in _REFERENCE.finditer(key):
        group = "list" if found["list"] else "prefixed"
        if not found[group] or _FOREIGN.match(key, found.end()) or key.endswith(_FOREIGN_BEFORE, 0, found.start()):
            continue
        word = (found["unit"] or found["after"]).lower()
        unit = next(name for name, words in _UNITS.items() if re.fullmatch(words, word))
        within = here
        if owner := _OF.match(key, found.end()):
            within = (
                Citation(owner["chapter"])
                if owner["chapter"]
                else _cite("regulation", owner["regulation"], here) or here
            )
        for number in _ONE.finditer(key, *found.span(group)):
            if citation := _cite(unit, number[0], within):
                yield found.start() if number.start() == found.start("list") else number.start(), number.end(), citation
