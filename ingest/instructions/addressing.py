"""Annexes, protocols, articles, rules, appendices and their forms, as instructions name them.

To the grammar each is a chapter or a regulation whose number bears its noun, as in `Annex VI` or `Article 4(1)`.
While instructions are read, an annex keeps that noun, since its chapters only group. `addressed` takes it off.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from ...corpus.languages.language import OF_TREATY, Token
from ...corpus.model.addresses import (
    ANNEX,
    ANNEXES,
    APPENDIX,
    ARTICLES,
    PROTOCOL,
    REGULATIONS,
    RULES,
    holds_articles,
    named_step,
)
from ...corpus.model.citation import Citation
from ...corpus.model.numbers import parse_path
from ...corpus.model.operations import Insert, Operation, recited
from ..structure.headings import chapter_number, unlettered

ARTICLE, RULE, FORM = "Article", "Rule", "Form"
_OF_CHAPTER = f"{APPENDIX} /"  # the appendix to a chapter, and not to the whole instrument
# A lexicon's term, the noun that the grammar takes it for, and what its numbers bear.
_NOUNS = {
    "annex": ("chapter", ANNEX),
    "protocol": ("chapter", PROTOCOL),
    "treaty_article": ("regulation", ARTICLE),
    "rule": ("regulation", RULE),
    "appendix": ("regulation", APPENDIX),
}
_BORNE = re.compile(rf"({'|'.join(noun for _, noun in _NOUNS.values())}|{OF_TREATY})(?: (.*))?")
_OWN_NUMBER = re.compile(r"[IVX]+\b|[A-H](?:-\d+)?")
_JOINTS = ("and", "comma", "to")


def borne(number: str) -> tuple[str, str]:
    """The noun that a number bears, if any, and the number itself."""
    found = _BORNE.fullmatch(number)
    return (found[1], found[2] or "") if found else ("", number)


def in_annex(place: Citation) -> bool:
    return named_step(place.chapter)[0] == ANNEX


def is_appendix(place: Citation) -> bool:
    """Whether a place is in an appendix that is one unit, unlike that which holds forms known by their names."""
    return named_step(place.regulation)[0] == APPENDIX


def _without_instrument(tokens: list[Token]) -> list[Token]:
    """`Annex I of MARPOL` and `MARPOL Annex I` are Annex I."""
    kept: list[Token] = []
    for token, following in zip(tokens, [*tokens[1:], Token("")], strict=False):
        if token.term != "instrument":
            kept.append(token)
        elif kept and kept[-1].term in ("in", "to") and following.term not in (*_NOUNS, "chapter", "regulation"):
            kept.pop()
    return kept


def _numbers_end(terms: list[str], at: int) -> int:
    while terms[at : at + 1] == ["number"] or (
        terms[at - 1] == "number" and terms[at + 1 : at + 2] == ["number"] and terms[at] in _JOINTS
    ):
        at += 1
    return at


def _bearing(noun: str, numbers: list[Token]) -> Iterator[Token]:
    for before, each in zip([Token(""), *numbers], numbers, strict=False):
        opens = each.term == "number" and before.term != "number"
        yield Token("number", f"{noun} {each.text}") if opens else each


def with_plain_nouns(tokens: list[Token], noun_last: bool) -> list[Token]:
    """Tokens in which each such noun is a chapter or a regulation. `noun_last` is the order of `chapter` and number."""
    tokens = _without_instrument(tokens)
    terms = [token.term for token in tokens]
    plain: list[Token] = []
    at = 0
    while at < len(tokens):
        term, text = tokens[at]
        at += 1
        if term == "paragraph" and terms[at : at + 1] == ["number"] and re.fullmatch("[A-H]", tokens[at].text):
            term = "part"  # a lettered section groups regulations
        if term == "form" and terms[at : at + 2] == ["comma", "form"] and re.search(r"\b[A-H]$", tokens[at + 1].text):
            text, at = f"{text} {tokens[at + 1].text}", at + 2  # "the Supplement, Form B"
        if term not in _NOUNS:
            plain.append(Token(term, text))
            continue
        kind, noun = _NOUNS[term]
        end = at + (terms[at : at + 1] == ["number"]) if noun_last else _numbers_end(terms, at)
        numbers = list(_bearing(noun, tokens[at:end]))
        if not numbers and noun == APPENDIX:
            numbers = [Token("number", _OF_CHAPTER if "chapter" in terms else APPENDIX)]
        elif not numbers and kind == "chapter" and terms[at - 2 : at - 1] != ["new"]:
            kind = "word"  # with no number, it may be the resolution's own annex
        plain += [*numbers, Token(kind, text)] if noun_last else [Token(kind, text), *numbers]
        at = end
    return plain


def cite_division(number: str, within: Citation) -> Citation | None:
    """An annex, a protocol, or a chapter of the annex in hand."""
    noun, own = borne(number)
    if not noun:
        return Citation(within.chapter, part=f"Chapter {own}") if in_annex(within) else None
    division = f"{noun} {chapter_number(own) if noun == ANNEX else own}"
    return within if division == within.chapter and within.regulation else Citation(division)


def cite_unit(number: str, within: Citation) -> Citation | None:
    """An article, a rule, an appendix or a lettered regulation, with any paragraph of it."""
    noun, own = borne(number)
    own = re.sub(r" (\w+\))", r"(\1", own)
    first = _OWN_NUMBER.match(own) if "/" not in own else None
    steps = (first[0], *parse_path(own[first.end() :])) if first else parse_path(own)
    if noun == APPENDIX:
        if not steps and (is_appendix(within) or within.chapter == APPENDIX):
            return within._replace(path=())
        unit = " ".join((APPENDIX, *steps[:1]))
        if in_annex(within) or number == _OF_CHAPTER:
            same = unit == within.regulation
            return Citation(within.chapter, unit, steps[1:], within.part if same else "")
        return Citation(APPENDIX, unit if steps else "", steps[1:])
    if not steps:
        return None
    if noun == OF_TREATY and within.chapter and not holds_articles(within.chapter):
        headed = within.regulation == steps[0]
        return within._replace(path=steps[1:]) if headed else Citation(ARTICLES, steps[0], steps[1:], within.chapter)
    if noun in (ARTICLE, OF_TREATY) or (first and not noun and own[0] in "IVX"):  # only articles have Roman numbers
        return Citation(within.chapter if holds_articles(within.chapter) else ARTICLES, steps[0], steps[1:])
    if noun == RULE:
        return Citation(RULES, steps[0], steps[1:], within.part if within.chapter == RULES else "")
    if first and within.chapter[:1] in ("I", "V", "X") and (digits := unlettered(first[0])) != first[0]:
        return Citation(within.chapter, digits, steps[1:], within.part)  # a scan's B-1 for 8-1
    if first and "-" in first[0]:
        return Citation(REGULATIONS, steps[0], steps[1:])
    return None


def cite_form(words: str, within: Citation) -> Citation:
    """A form in an appendix. `part` says which of its supplements, and `title` finds an appendix that is not named."""
    letter = re.search(r"(?<![A-Za-z])[A-H](?=[)）]?$)", words)
    part = f"{FORM} {letter[0]}" if letter else within.part if within.part.startswith(FORM) else FORM
    if is_appendix(within):
        return within._replace(part=part, path=(), title=words if within.title and len(words) > 12 else within.title)
    return Citation(within.chapter if in_annex(within) else APPENDIX, APPENDIX, (), part, words)


def _address(place: Citation, of_paragraphs: bool = False) -> Citation:
    if not in_annex(place):
        return place
    if not place.regulation and (place.path or of_paragraphs and not place.title):
        return Citation(ANNEXES, place.chapter, place.path, renumbered=place.renumbered)
    return place._replace(chapter=named_step(place.chapter)[1])


def addressed(operation: Operation) -> Operation:
    """An operation with the addresses that the store uses. An annex whose paragraphs are cited is itself a unit."""
    if isinstance(operation, Insert) and operation.content[0].kind == "paragraph":
        operation = replace(operation, target=_address(operation.target, of_paragraphs=True))
    return recited(operation, _address)
