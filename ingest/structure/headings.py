"""Headings of chapters, parts, sections and regulations."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from ...corpus.languages.divisions import DIVISIONS
from ...corpus.languages.drafting import BY_CODE
from ...corpus.languages.language import Language
from ...corpus.languages.numbering import COUNT_MARK, INSERTED, han_value, roman
from ...corpus.languages.printing import PRINTING
from ...corpus.model.addresses import ANNEX, APPENDIX, PROTOCOL
from ...corpus.model.numbers import ROMAN, canonical
from ...corpus.text.folding import has_han
from ...corpus.text.quotation import OPENS
from ..readers.blocks import Block
from .labels import narrowed
from .shape import Ending, ending

RANKS = {"chapter": 0, "part": 1, "section": 2, "regulation": 3}
_DIGITS = str.maketrans("IlBO–—", "1180--", " ")
_NUMERALS = re.compile(r"\d+|[零一二三四五六七八九十百]+")
_DASH = re.compile(f"[-–—−‒―]|{COUNT_MARK}")
_BEFORE_TITLE = re.compile(rf"^(?:\.\d+)*\**\s*(?:[-–—－:：.,，]+|{PRINTING.pattern('dash')}|)\s*")
_BEFORE_HEADING = re.compile(rf"[{OPENS}]? ?(?:\d{{1,2}}\.? (?=[^\d\s]))?")
# Dashes that are ornament or stand for a space, and those that join or part a number and what follows it.
_DASH_USES = (
    (re.compile(r"^[-–—]+ ?(\D.*?) ?[-–—]+$"), r"\1"),
    (re.compile(r"^([^\W\d]{4,}) ?[-–—] ?(?=\d|[IVX]+\b|[A-H]\b)"), r"\1 "),
    (re.compile(r"^(\S+ [\dIVX]+) ?[–—] ?(?=\d{1,2}(?:$| ?[–—] ?\D))"), r"\1-"),
    (re.compile(r"^(\S+ \d+) - (?=\d+-[a-z])"), r"\1 – "),
    *((re.compile(pattern), plain) for each in PRINTING for pattern, plain in each.heading_rewrites),
)


class Heading(NamedTuple):
    kind: str
    number: str
    title: str = ""
    chapter: str = ""  # where a regulation's heading names its chapter
    called: str = ""  # article, rule, annex, protocol or appendix; section, for a part that is one
    figures: str = ""  # a chapter's number, if it is printed in digits


def is_lettered(number: str) -> bool:
    return re.match(r"[A-H]-\d", number) is not None


def unlettered(number: str) -> str:
    """Where regulations have no letters, `B-1` is a scan's 8-1."""
    return number.translate(_DIGITS) if is_lettered(number) else number


def arabic(number: str) -> str:
    """A regulation's number in digits, whether it was misread or written in Chinese numerals; `4 bis` is `4bis`."""
    if lettered := re.fullmatch(r"([A-H]) ?[-–] ?([\dIl]+)", number):
        return f"{lettered[1]}-{lettered[2].translate(_DIGITS)}"
    if suffix := re.search(rf"(?<=\d){INSERTED}$", number):
        return canonical(arabic(number[: suffix.start()]) + suffix[0])
    if has_han(number):
        try:
            return "-".join(str(int(han_value(step))) for step in _NUMERALS.findall(number)) or number
        except ValueError:
            return number
    return number.translate(_DIGITS)


def chapter_number(text: str) -> str:
    """`11-I`, `Ⅱ-1` and `II–1` are all II-1."""
    main, _, suffix = re.sub("[–—]", "-", unicodedata.normalize("NFKC", text)).replace(" ", "").partition("-")
    if has_han(main):
        main = roman(int(arabic(main)))
    strokes = main.replace("l", "I").replace("1", "I").upper()
    if strokes.lower() in ROMAN:
        main = strokes
    elif main.isdecimal() and int(main) < 40:
        main = roman(int(main)).upper()
    return f"{main}-{suffix.translate(_DIGITS)}" if suffix else main


@lru_cache(maxsize=64)  # it is asked for each language in turn
def _plain_dashes(text: str) -> str:
    text = text.replace("−", "-").replace("‒", "-").replace("―", "—")
    for use, plain in _DASH_USES:
        text = use.sub(plain, text)
    return text


def _title_after(end: int, text: str, block: Block, language: Language) -> str | None:
    """The title that follows a heading's number. None if what follows makes a sentence of it."""
    rest = _BEFORE_TITLE.sub("", text[end:])
    dashed = re.match(r"\s*[-–—]", text[end:])
    punctuated = ending(rest, language) not in (Ending.OPEN, Ending.CUT) and not rest.endswith("etc.")
    sentence = rest[:1].islower() or (punctuated and not (block.heading or dashed)) or rest[:1] in tuple("(/")
    return None if sentence else rest


def _named_heading(noun: str, found: re.Match[str], title: str, entire: bool) -> Heading | None:
    printed = unicodedata.normalize("NFKC", found["n"] or "")
    number = arabic(printed) if has_han(printed) else printed.replace(" ", "")
    if noun in ("article", "rule"):
        return Heading("regulation", canonical(number), title, called=noun)
    if noun == "section":
        return Heading("part", number, title, called=noun)
    if has_han(printed) or (noun != "appendix" and entire and 0 < len(number) < 3):
        number = roman(int(number)).upper() if number.isdecimal() else number
    if noun == "appendix":
        of = chapter_number(found["of"]) if found["of"] else ""
        if not (number or of):
            return Heading("chapter", APPENDIX, title) if entire else None
        return Heading("regulation", f"{APPENDIX} {number}".strip(), title, of, noun)
    if not entire and not number.isalpha():  # a resolution's own annex, or the title of a protocol
        return None
    return Heading(
        "chapter", (number or ANNEX) if noun == "annex" else f"{PROTOCOL} {number}".strip(), title, called=noun
    )


@cache
def _named_patterns(code: str) -> list[tuple[str, re.Pattern[str]]]:
    nouns = ("appendix", "annex", "protocol", "article", "rule", "section")
    return [(noun, re.compile(getattr(DIVISIONS[code], noun))) for noun in nouns]


def read_heading(block: Block, language: Language, entire: bool = False) -> Heading | None:
    """The heading that a block is, if it is one. In an `entire` instrument, an annex needs no Roman number."""
    if len(block.text) > 330 or block.row:
        return None
    return _heading(block.text, block.heading, language.code, entire)


@lru_cache(maxsize=4096)  # each stage of reading asks again
def _heading(printed: str, set_apart: bool, code: str, entire: bool) -> Heading | None:
    language = BY_CODE[code]
    block = Block(_plain_dashes(printed) if _DASH.search(printed[:24]) else printed, 0, heading=set_apart)
    skip = _BEFORE_HEADING.match(block.text)
    start = skip.end() if skip else 0
    text, key = block.text[start:], narrowed(block.key[start:])
    if language.patterns["appendix"].match(key):
        return Heading("chapter", APPENDIX)
    if text[:1].islower():
        return None
    for noun, pattern in _named_patterns(code):
        if found := pattern.match(key):
            title = _title_after(found.end(), text, block, language)
            if noun == "protocol" and title is None and block.heading and found["n"]:
                title = text[found.end() :].strip()
            apart = found["n"] or not title or text[found.end() :].lstrip()[0] in "-–—:" or block.heading
            listed = entire and block.text[0].isdecimal()
            if title is not None and apart and not listed and not re.match(r"[,，/]|\.\d", text[found.end() :]):
                return _named_heading(noun, found, title, entire)
    for kind in RANKS:
        if not (found := language.patterns[kind].match(key)):
            continue
        rest = _BEFORE_TITLE.sub("", text[found.end() :])
        if kind == "chapter" and (inner := language.patterns["regulation"].match(key, len(key) - len(rest))):
            return Heading(
                "regulation", arabic(inner["n"]), text[inner.end() :].strip(" -–"), chapter_number(found["n"])
            )
        if _title_after(found.end(), text, block, language) is None:
            return None
        if kind == "regulation":
            chapter = found.groupdict().get("chapter") or found.groupdict().get("of")
            return Heading(kind, arabic(found["n"]), rest, chapter_number(chapter) if chapter else "")
        number = chapter_number(found["n"]) if kind == "chapter" else found["n"].replace(" ", "")
        figures = arabic(found["n"]) if kind == "chapter" and (found["n"].isdecimal() or has_han(found["n"])) else ""
        return Heading(kind, re.sub(r"-[Il]$", "-1", number), rest, figures=figures)
    return None
