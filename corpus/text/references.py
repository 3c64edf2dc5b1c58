"""Cross-references in a provision's wording, in any of the four languages."""

import re
from collections.abc import Iterator

from ..model.citation import Citation
from ..model.numbers import INSERTED, LATIN, parse_path
from .folding import simplified

_CHAPTER = r"[IVX]+(?:-\d)?"
_FIGURES = rf"\d+(?:(?![a-f]){INSERTED})?"
_NUMBER = (
    rf"(?:{_CHAPTER}/)?{_FIGURES}(?:[.-]{_FIGURES})*(?:\([a-z\d]{{1,4}}(?: ?{LATIN}|[A-Z])?\))*"
    rf"|(?:\([a-z]{{1,4}}(?: ?{LATIN})?\))+"
)
_UNITS = {
    "chapter": r"chapters?|cap[ií]tulos?|章",
    "regulation": r"regulations?|reglas?|regras?|条",
    "paragraph": r"(?:sub-?)?(?:paragraphs?|p[áa]rrafos?|par[áa]grafos?)|款|段",
}
_JOINT = r"(?:, |,? (?:and|or|to|y|o|a|e|ou) |[、和或至及])"
_LIST = rf"(?:{_NUMBER}|{_CHAPTER}\b(?!/))(?:{_JOINT}(?:{_NUMBER}|{_CHAPTER}\b(?!/))(?! ?(?:mm?|h|%|[A-Z][a-z]+ \d{{4}}|de \w+ de)\b))*"
_ONE = re.compile(f"{_NUMBER}|{_CHAPTER}")
_UNIT = "|".join(_UNITS.values())
_REFERENCE = re.compile(
    rf"\$[^$\n]*\$|\b(?P<unit>(?i:{_UNIT})) (?P<list>{_LIST})|第 ?(?P<han>{_LIST}) ?(?P<after>[章条款段])"
)
_NAMES_A_UNIT = re.compile(r" [\dIVX(.]|第")  # a quick test that most text fails
# "of the Code" and the like: a provision of some other document.
_FOREIGN = re.compile(
    r"(?: of| del?| d[oa]) (?!(?:this|esta|este|la presente|el presente|presente|the present|desta|deste)\b"
    r"|(?:chapter|cap[ií]tulo|regulation|la regla|regra) )"
    r"(?:the |la |el |that )?(?:[A-Z\d]|(?i:annex|anexo|resolu))"
)
_OF = re.compile(
    rf"(?: of| del| do) (?i:chapter|cap[ií]tulo) (?P<chapter>{_CHAPTER})\b"
    rf"|(?: of| de la| da) (?i:regulation|regla|regra) (?P<regulation>{_NUMBER})"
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
        group = "list" if found["list"] else "han"
        if not found[group] or _FOREIGN.match(key, found.end()) or key.endswith(("公约", "议定书"), 0, found.start()):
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
