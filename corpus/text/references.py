"""Cross-references in a provision's wording, in any language."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from ..languages.citing import CITING
from ..languages.numbering import INSERTED, LATIN
from ..languages.prose import PROSE
from ..model.addresses import (
    ANNEX,
    ANNEXES,
    APPENDIX,
    ARTICLES,
    PREAMBLE,
    PROTOCOL,
    REGULATIONS,
    RULES,
    holds_articles,
    named_step,
)
from ..model.citation import Citation, readings
from ..model.numbers import parse_path
from .folding import HAN, simplified
from .formulas import INLINE
from .patterns import lazy

_END = r"(?![A-Za-zÀ-ÿ\d])"
_CHAPTER = r"[IVX]+(?:-\d)?"
_FIGURES = rf"\d+(?:(?![a-f]){INSERTED})?"
_BRACKETS = rf"\([a-z\d]{{1,4}}(?: ?{LATIN}|[A-Z])?\)"
_NUMBER = (
    rf"(?:{_CHAPTER}/|[A-H]-)?{_FIGURES}(?:[.-]{_FIGURES})*(?:{_BRACKETS})*"
    rf"|(?:{_BRACKETS})+|{_CHAPTER}{_END}(?!/)(?:{_BRACKETS})*"
)
_NAMED = ("annex", "appendix", "protocol")  # their noun leads in every language
_UNITS = {
    unit: PROSE.pattern(unit) for unit in ("chapter", "regulation", "paragraph", "rule", "treaty_article", *_NAMED)
}
_JOINT = rf"(?:, |{PROSE.pattern('joint')})"
_LIST = rf"(?:{_NUMBER})(?:{_JOINT}(?:{_NUMBER})(?! ?(?:mm?|h|%|{PROSE.pattern('rest_of_date')})\b))*"
_ONE = lazy(_NUMBER)
_UNIT = "|".join(_UNITS.values())
_NOUN = "|".join(_UNITS[unit] for unit in _NAMED)
_PREFIX = CITING.pattern("number_prefix")
_THIS, _CONVENTION = PROSE.pattern("this"), PROSE.pattern("convention")
_BEFORE_A_NUMBER = r"(?=\w[^ ]{0,30}+ [\dA-IVX(])"  # rules out most words before the nouns are tried
_REFERENCE = lazy(
    rf"{INLINE}|(?:\b{_BEFORE_A_NUMBER}(?P<unit>(?i:{_UNIT})) |(?=[{HAN}])(?P<noun>{_NOUN}) ?)(?P<list>{_LIST})"
    rf"|{_PREFIX} ?(?P<prefixed>{_LIST}) ?(?P<after>{_UNIT})"
)
_NAMES_A_UNIT = lazy(rf" [\dA-IVX(.]|[{HAN}]")  # a quick test that much text fails
_OWNER = lazy(
    rf"{PROSE.pattern('belongs')}(?P<this>{_THIS})?"
    rf"(?:(?P<unit>(?i:{_UNIT})) (?P<number>{_NUMBER})|(?P<convention>{_CONVENTION})\b|(?P<bare>(?i:{_UNIT}))\b)"
)
_OWNER_BEFORE = lazy(rf"{_THIS}(?:(?P<convention>{_CONVENTION})|(?P<bare>{_UNIT}))$")
# "of the Code" and the like: a provision of some other document.
_OTHER = rf"(?:{PROSE.pattern('article')} (?:[a-z]+ (?=[A-Z]))?)?(?:[A-Z\d]|(?i:{PROSE.pattern('other_document')}))"
_FOREIGN = re.compile(rf" {PROSE.pattern('of')} {_OTHER}")
_FOREIGN_HOST = re.compile(rf" (?:{PROSE.pattern('of')}|{PROSE.pattern('attached')}) {_OTHER}")
_ACRONYM_BEFORE = re.compile(r"[A-Z]{3}(?: \d\d/\d\d)?,? ?$")
_FOREIGN_BEFORE = PROSE.words("other_document_before")
_INSTRUMENT = Citation()


@lru_cache(maxsize=256)
def _unit(word: str) -> str:
    return next(name for name, words in _UNITS.items() if re.fullmatch(words, word.lower()))


class _Reader(NamedTuple):
    """Reads references as from one provision."""

    key: str
    here: Citation
    annexes: Collection[str]

    def named(self, unit: str, number: str, owner: Citation) -> Citation | None:
        if not re.fullmatch(r"[IVX]+|\d\d?", number):
            return None
        if unit == "protocol":
            return Citation(f"{PROTOCOL} {number}")
        if unit == "annex":
            return Citation(number) if number in self.annexes else Citation(ANNEXES, f"{ANNEX} {number}")
        numbered = re.fullmatch(_CHAPTER, owner.chapter)
        return Citation(owner.chapter if numbered else APPENDIX, f"{APPENDIX} {number}")

    def chapter(self, number: str, owner: Citation) -> Citation | None:
        if owner.chapter in self.annexes:
            return Citation(owner.chapter, part=f"Chapter {number}") if number.isalnum() else None
        return Citation(number) if re.fullmatch(_CHAPTER, number) and not self.annexes else None

    def cite(self, unit: str, number: str, owner: Citation) -> Citation | None:
        if unit in _NAMED:
            return self.named(unit, number, owner)
        if unit == "chapter":
            return self.chapter(number, owner)
        chapter, _, rest = number.rpartition("/")
        lead = re.match(rf"[A-H]-\d+|{_CHAPTER}", rest)
        steps = (lead[0], *parse_path(rest[lead.end() :])) if lead else parse_path(rest)
        if unit == "paragraph" and not chapter and "-" not in (lead[0] if lead else ""):
            return owner._replace(path=owner.path + steps) if owner.regulation and not lead else None
        if steps[0][0] == "(":
            return None
        if unit == "treaty_article" and not chapter:
            return Citation(owner.chapter if holds_articles(owner.chapter) else ARTICLES, steps[0], steps[1:])
        if re.fullmatch(_CHAPTER, steps[0]) or (owner.chapter == ANNEXES and owner != self.here):
            return None
        if not chapter and (lead or not re.fullmatch(_CHAPTER, owner.chapter)):
            chapter = RULES if unit == "rule" or owner.chapter == RULES else REGULATIONS
        elif unit == "rule" and not chapter:
            return None
        return Citation(chapter or owner.chapter, steps[0], steps[1:])

    def own(self, noun: str) -> Citation | None:
        """What `this Annex` or `the present Protocol` stands for."""
        return self.here if _unit(noun) != "protocol" or holds_articles(self.here.chapter) else None

    def owner_after(self, unit: str, at: int, depth: int = 0) -> Citation | None:
        """What the words after a reference place it in. None if that is another document."""
        found = _OWNER.match(self.key, at) if depth < 5 else None
        attached = unit in _NAMED
        if not found or not (attached or not re.match(rf" (?:{PROSE.pattern('attached')}) ", found[0])):
            return None if (_FOREIGN_HOST if attached else _FOREIGN).match(self.key, at) else self.here
        if found["number"]:
            above = self.owner_after(_unit(found["unit"]), found.end(), depth + 1)
            return None if above is None else self.cite(_unit(found["unit"]), found["number"], above)
        if found["bare"]:
            return self.own(found["bare"]) if found["this"] else None
        # A text that hangs on a convention calls it "the Convention"; in articles, that is another instrument.
        hangs = self.here.chapter in self.annexes or named_step(self.here.chapter)[0] == PROTOCOL
        if not (found["this"] or hangs):
            return None
        return _INSTRUMENT if unit == "treaty_article" else self.here

    def owner_before(self, at: int) -> Citation | None:
        """The same, where the owner leads."""
        if found := _OWNER_BEFORE.search(self.key, max(0, at - 8), at):
            return _INSTRUMENT if found["convention"] else self.own(found["bare"])
        return None if self.key.endswith(_FOREIGN_BEFORE, 0, at) else self.here


def _continued(before: str, number: str) -> str:
    """In `(b)(i) and (ii)` or `24(a) and (c)`, a bracket takes the place of the last one of its style."""
    first = re.match(_BRACKETS, number)
    alike = [each for each in re.finditer(_BRACKETS, before) if first and _style(each[0]) == _style(first[0])]
    return before[: alike[-1].start()] + number if alike else number


def _style(step: str) -> tuple[bool, bool]:
    return step[1].isdecimal(), re.fullmatch(r"\([ivx]+\)", step) is not None


def find_references(text: str, here: Citation, annexes: Collection[str] = ()) -> Iterator[tuple[int, int, Citation]]:
    """Where each reference to this instrument starts and ends, and what it cites as seen from `here`.

    `annexes` are the numbers of the instrument's annexes that hold regulations.
    """
    if not _NAMES_A_UNIT.search(text):
        return
    reader = _Reader(key := simplified(text), here, annexes)
    last: Citation | None = None
    owner: Citation | None = here
    last_end = -1
    for found in _REFERENCE.finditer(key):
        group = "list" if found["list"] else "prefixed"
        if not found[group]:
            continue
        unit, start = _unit(found["unit"] or found["noun"] or found["after"]), found.start()
        led = (unit in _NAMED or annexes) and _ACRONYM_BEFORE.search(key, max(0, start - 12), start)
        if (led and not found[0].isupper()) or (owner is None and key[last_end:start] == ", "):
            owner = None
        elif found["unit"]:
            owner = reader.owner_after(unit, found.end())
        else:
            owner = last if start == last_end else reader.owner_before(start)
        last, last_end, printed = None, found.end(), ""
        for number in _ONE.finditer(key, *found.span(group)) if owner is not None else ():
            assert owner is not None
            # One word serves for article and regulation there, so the number and the owner tell which is meant.
            in_articles = owner == _INSTRUMENT or holds_articles(owner.chapter) or owner.chapter == PREAMBLE
            article = found["after"] and unit == "regulation" and re.fullmatch(r"[^/-]+", number[0])
            article = article and (in_articles or number[0][0] in "IVX")
            printed = _continued(printed, number[0])
            if last := reader.cite("treaty_article" if article else unit, printed, owner):
                yield start if number.start() == found.start("list") else number.start(), number.end(), last


def spellings(citation: Citation) -> list[Citation]:
    """The addresses that a cross-reference may have: rule or regulation, `VII` or `7`, `1(2)` or `1.2`."""
    path = citation.path
    paths = [
        path,
        tuple(re.sub(r"^\((\d+)\)$", r"\1", step) for step in path),
        tuple(re.sub(r"^\d+$", r"(\g<0>)", step) for step in path),
        path[1:] if len(path) > 1 and path[0] == citation.regulation else path,  # "paragraph 21.1" in regulation 21
    ]
    return [
        each._replace(path=steps)
        for each in readings(citation)
        if (each.chapter == ANNEXES) == (citation.chapter == ANNEXES)
        for steps in dict.fromkeys(paths)
    ]
