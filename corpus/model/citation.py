"""Addresses of provisions, and how people type them."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ..languages.citing import CITING
from ..languages.numbering import COUNT_MARK, HAN_DIGITS, LATIN, roman
from .addresses import ANNEX, ANNEXES, APPENDIX, ARTICLES, PROTOCOL, REGULATIONS, RULES, group_ref, named_step, unit_ref
from .errors import InforceError
from .numbers import ROMAN, Path, canonical, parse_path, spell


class Citation(NamedTuple):
    """A division, a group in it, a unit, or a paragraph within a unit. `addresses` has the model."""

    chapter: str = ""
    regulation: str = ""
    path: Path = ()
    part: str = ""
    title: str = ""  # the regulation's title, which finds it when a scan has lost its number
    renumbered: bool = False  # the number is the one after this resolution's own changes

    def __str__(self) -> str:
        if self.regulation or self.path or self.title:
            return unit_ref(self.chapter, self.regulation or "?") + spell(self.path)
        return group_ref(self.chapter, self.part) if self.part else self.chapter

    def parent(self) -> "Citation | None":
        """The address one level up, parts aside."""
        if self.path:
            return self._replace(path=self.path[:-1])
        return Citation(self.chapter) if self.regulation or self.part or self.title else None


def _other_figures(number: str) -> str:
    """`VII` for `7`, and `7` for `VII`."""
    return roman(int(number)).upper() if number.isdecimal() and int(number) < 90 else str(ROMAN.get(number.lower(), ""))


def readings(citation: Citation) -> list[Citation]:
    """A citation, then the other addresses that the same words give in an instrument that is built otherwise."""
    division, unit, path = citation[:3]
    noun, number = named_step(unit)
    others = []
    if division in (RULES, REGULATIONS):
        others.append(citation._replace(chapter=RULES if division == REGULATIONS else REGULATIONS))
    elif division == ANNEXES and number and not path:
        others.append(citation._replace(chapter=number, regulation=""))
    elif re.fullmatch(r"[IVX]+", division) and not noun and not citation.part and not citation.title:
        steps = (unit, *path) if unit else path
        others.append(citation._replace(chapter=ANNEXES, regulation=f"{ANNEX} {division}", path=steps))
    if (noun or division == ARTICLES or division.startswith(PROTOCOL)) and (figures := _other_figures(number)):
        others.append(citation._replace(regulation=f"{noun} {figures}".strip()))
    return [citation, *others]


_LEAD = rf"(?:(?:{CITING.pattern('unit')}|chapter)\s*)?"
_ROMAN = r"[ivx]+(?:-\d+)?"
_NUMBER = rf"\d+(?:-\d+)?(?:-?(?:{LATIN}|[a-z])|{COUNT_MARK}[\d{HAN_DIGITS}]+)?"
_PATH = rf"(?P<path>(?:\.{_NUMBER}|\.?\([a-z0-9-]+\))*)"
_LETTER = r"[a-z](?:-\d+)?"
_GROUPS = rf"(?P<groups>(?:(?:/|,? )?(?:chapter|part|section) ?(?:{_ROMAN}|\d+|{_LETTER}))+)"
_DIVISION = rf"{_LEAD}(?:annex ?)?(?P<division>{_ROMAN}|appendix)"
_APPENDIX = rf"appendix ?(?P<appendix>{_ROMAN}|\d+|)"
# The commonest references are typed as they are stored. To compile all the forms takes longer than to answer.
_AS_STORED = r"([IVX]+(?:-[0-9]+)?)(?:/([0-9]+(?:-[1-9][0-9]*)?)((?:\.[0-9]+)*))?"
FORMS = (  # each with the division that it implies
    (r"(?P<whole>preamble|articles|rules|regulations|annexes)", ""),
    (rf"protocol ?(?P<protocol>{_ROMAN}|\d+|)(?:[ /,]*article ?(?P<unit>{_ROMAN}|{_NUMBER}){_PATH})?", PROTOCOL),
    (rf"article ?(?P<unit>{_ROMAN}|{_NUMBER}){_PATH}", ARTICLES),
    (rf"rule ?(?P<unit>{_NUMBER}){_PATH}", RULES),
    (_DIVISION, ""),
    (rf"{_APPENDIX}{_PATH}", APPENDIX),
    (rf"{_DIVISION}(?:/|,? ){_APPENDIX}{_PATH}", ""),
    (rf"{_DIVISION}(?:/|,? ){_GROUPS}", ""),
    (rf"{_DIVISION}(?:/|,? ){_LEAD}(?P<unit>{_NUMBER}|[a-z][a-z-]*){_PATH}", ""),
    (rf"annex ?(?P<annex>{_ROMAN}|){_PATH}", ANNEXES),
    (rf"(?:{_LEAD}(?=[a-h]-\d)|(?:{CITING.pattern('unit')})\s*)(?P<unit>[a-h]-\d+|{_NUMBER}){_PATH}", REGULATIONS),
    (_GROUPS, REGULATIONS),
)


Rewrites = Sequence[tuple[str, str]]  # patterns and their replacements
# What is done to a typed reference before its pieces are put widest first, and after.
WORDING: Rewrites = (
    (r"[‐-―−]", "-"),
    (rf"(?<=\d)\.?[oa°](?=-[a-z]\b)|(?<=[\da-z)]) (?={LATIN})", ""),
    (rf"\)({LATIN})", r"\1)"),
    *(rewrite for each in CITING for rewrite in each.rewrites),
    *((rf"(?<![a-z])(?:{pattern})(?![a-zà-ÿ])", noun) for each in CITING for noun, pattern in each.nouns.items()),
    (r"(?:the )?(?:protocol of (\d{4})|(\d{4}) protocol)", r"protocol \1\2"),
)
SPACING: Rewrites = (
    (rf"(?<=[\da-z)]),?\s+\(?((?:[a-z]{{1,4}}|\d+[a-z]?)(?:{LATIN})?)\)", r"(\1)"),
    (r"\s+", " "),
    (r" ?([-/]) ?", r"\1"),
)


def rewritten(text: str, rewrites: Rewrites) -> str:
    for pattern, replacement in rewrites:
        text = re.sub(pattern, replacement, text)
    return text


def plain(text: str) -> str:
    """A typed reference in lower case, with English nouns, and the widest first."""
    typed = rewritten(unicodedata.normalize("NFKC", text).strip().lower(), WORDING)
    typed = "/".join(piece.strip(" ,") for piece in reversed(typed.strip().removesuffix(".").split(" of ")))
    return rewritten(typed, SPACING).strip()


def names_annex(text: str) -> bool:
    """Whether a typed reference calls its division an annex, which its address does not show."""
    nouns = (each.captions["annex"].format("").strip() for each in CITING if "annex" in each.captions)
    return any(noun.lower() in text.lower() and re.search(rf"(?i)(?<![a-z]){noun}", text) for noun in nouns)


def _citation(found: dict[str, str | None], implied: str) -> Citation:
    path, unit = parse_path(found.get("path") or ""), found.get("unit") or ""
    division = (found.get("division") or "").upper().replace(APPENDIX.upper(), APPENDIX) or implied
    for noun in (PROTOCOL, APPENDIX, ANNEX):
        if (number := found.get(noun.lower())) is not None:
            step = f"{noun} {number.upper()}".strip()
            division, unit = (step, unit) if noun == PROTOCOL else (division, step)
    if groups := re.findall(r"(chapter|part|section) ?([\w-]+?)(?=[/, ]|$|part|section)", found.get("groups") or ""):
        part = "/".join(f"{noun.title()} {number.upper()}" for noun, number in groups)
        return Citation(division, part=part.removeprefix("Part "))
    if unit[:1].isdecimal():
        unit = canonical(unit)
    elif implied and not named_step(unit)[0]:
        unit = unit.upper()
    return Citation((found.get("whole") or "").title() or division, unit, path)


def parse_ref(text: str) -> Citation:
    """Read `II-1/3-5.2`, `regla 14 del Anexo VI`, `第II-1/3-5条`, `Article VIII(b)` or `II-1/Part B-1`."""
    if len(text) < 200 and (found := re.fullmatch(_AS_STORED, text)):
        return Citation(found[1], found[2] or "", tuple((found[3] or "").split(".")[1:]))
    return _in_any_form(text)


def _in_any_form(text: str) -> Citation:
    typed = plain(text[:200])
    for pattern, implied in FORMS if len(text) < 200 else ():
        if found := re.fullmatch(pattern, typed):
            return _citation(found.groupdict(), implied)
    raise InforceError(
        f"'{text}' is not a reference; write it like II-1, 'II-1/Part B-1', II-1/3-5.2, 'Article VIII' or 'MARPOL VI/14'"
    )
