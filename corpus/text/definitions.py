"""The terms that a paragraph defines, read from its own words."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ..languages.defining import DEFINING
from ..languages.listing import HAN_LANGUAGES, NEVER
from ..languages.prose import PROSE
from .folding import HAN

_OPENS, _CLOSES = "\"'`“‘«「『„", "\"'”’»」』“"
_QUOTED = rf"[{_OPENS}]{{1,2}} ?(?P<term>(?:[^{_OPENS}{_CLOSES}\n]|(?<=\w)['’](?=\w)){{1,100}}?) ?[{_CLOSES}]{{1,2}}"
_BRACKET = re.compile(r" ?(?:[(（]([^()（）]{1,60})[)）]|\$[^$]{1,20}\$)")
_ABBREVIATION = re.compile(r"(?=.*[A-Z]{2})[\w -]{3,}")
_WORDED = re.compile(rf"[^\W\d_]{{3}}|[{HAN}]")  # a symbol is no term
_SENTENCE = re.compile(r"\n|(?<=[^\W\d]{2}[.;]) +|(?<=[\d)”’\"]\.) +(?=[^\da-z])|(?<=[。；])")
_DEBRIS = re.compile(r"\*|^[\d.]+(?=\*|[A-Z][a-z])")  # emphasis, and a paragraph number run into the term
_FORMULA_LINE = re.compile(r"\n[^\n=]{0,20}=")  # what follows it is the key to its symbols
_MOST_WORDS, _MOST_CHARACTERS = 12, 20  # of a term without quotation marks; the latter where words are not spaced
_HEAD = 260  # the characters of a sentence within which its verb must stand


class Defined(NamedTuple):
    """One sentence that defines."""

    terms: tuple[str, ...]
    purpose: str  # its own words on where it holds: `this regulation`, `in relation to chapter 4`


class _Grammar:
    def __init__(self, lang: str) -> None:
        words, self.han = DEFINING[lang], lang in HAN_LANGUAGES
        edge = "" if self.han else r"\b"

        def pattern(text: str) -> re.Pattern[str]:
            return re.compile(text, re.IGNORECASE)

        self.telling = pattern(
            f"{words.means}|{words.understood}|{words.understood_by}|{words.named}|{words.purpose}|[{_OPENS}]"
        )
        ends = rf"{words.purpose_ends}|[,:，：]|(?= (?:{words.named}|{words.by}|[{_OPENS}]|(?:{words.article})(?:{words.announces})))"
        self.purpose = pattern(
            rf"(?:{words.purpose}) ?(?P<place>.{{2,100}}?)(?:{ends})(?! ?\w{{1,2}}(?:,| \w+ \w\b))[,:，： ]*"
        )
        self.proviso = pattern(rf"(?:{words.proviso})[,:，： ]*")
        self.verb = re.compile(f"(?P<means>{words.means})|{words.copula}")
        self.by = pattern(f"(?:{words.by})(?P<subject>.{{2,140}}?)(?:{words.understood})")
        self.after = pattern(rf"(?:{words.understood_by})(?P<subject>{_QUOTED}|.{{2,80}}?(?=[,:]| {words.determiner}))")
        self.named, self.article = pattern(words.named), pattern(words.article)
        self.determiner = pattern(rf"[ ,]*(?:{words.determiner})")
        self.qualifier = pattern(rf"(?:，|,? )(?:{words.qualifier})")
        self.quoted, self.joint = pattern(_QUOTED), pattern(words.joint)
        self.no_term = pattern(
            rf"^(?:{words.opener}){edge}(?!-)|{edge}(?:{words.clause}){edge}(?!-)|[;:=\t$⟦]|,(?! \d{{4}})"
        )
        self.alternative = pattern(words.alternative)
        self.of = pattern(f" (?:{PROSE[lang].of or NEVER}) ")
        self.heading = pattern(words.heading)
        self.announces = pattern(words.announces)


_grammar = cache(_Grammar)


def _abbreviations(subject: str) -> list[str]:
    """`EPIRB` or `IBC Code` in brackets is another name for the term; a symbol such as `L` is not."""
    inside = (found.strip(f" {_OPENS}{_CLOSES}") for found in _BRACKET.findall(subject))
    return [each for each in inside if _ABBREVIATION.fullmatch(each)]


def _quoted_terms(subject: str, grammar: _Grammar) -> tuple[list[str], str]:
    """The quoted terms that open a subject, and the words after them."""
    terms, at = [], 0
    while found := grammar.quoted.match(subject, at):
        terms.append(_BRACKET.sub("", found["term"]).strip(" ,"))
        at = symbol.end() if (symbol := _BRACKET.match(subject, found.end())) else found.end()
        if (joint := grammar.joint.match(subject, at)) and grammar.quoted.match(subject, joint.end()):
            at = joint.end()
    return terms, subject[at:]


def _bare_term(subject: str, grammar: _Grammar) -> str:
    """The term in a subject that no marks set off, or nothing if it does not read as one."""
    subject = grammar.qualifier.split(subject, maxsplit=1)[0]
    term = " ".join(_BRACKET.sub("", subject).split()).strip(" ,，")
    short = len(term) <= _MOST_CHARACTERS if grammar.han else len(term.split()) <= _MOST_WORDS
    balanced = term.count("(") == term.count(")")
    return term if short and _WORDED.search(term) and balanced and not grammar.no_term.search(term) else ""


def _names(term: str, grammar: _Grammar) -> list[str]:
    """`Tow line or line` is two names, since they share a word; `steel or other material` is one."""
    names = grammar.alternative.split(term)
    words = [{*pairwise(name)} if grammar.han else {*name.lower().split()} for name in names]
    return names if set.intersection(*words) else [term]


def _subject(subject: str, grammar: _Grammar) -> tuple[list[str], bool, str]:
    """The terms of a subject, whether they are quoted or named as terms, and the words that qualify them."""
    named = grammar.named.match(subject)
    if opening := named or grammar.article.match(subject):
        subject = subject[opening.end() :]
    qualifier = grammar.qualifier.search(subject)
    purpose = subject[qualifier.start() :].strip(" ,，") if qualifier else ""
    aliases = _abbreviations(subject[: qualifier.start()] if qualifier else subject)
    terms, rest = _quoted_terms(subject, grammar)
    if terms and (not rest.strip(" ,，") or grammar.qualifier.match(rest) or grammar.of.match(rest)):
        return [*filter(_WORDED.search, terms), *aliases], True, purpose
    term = _bare_term(subject, grammar)
    return [*_names(term, grammar), *aliases] if term else [], bool(named), purpose


def _without_purpose(sentence: str, grammar: _Grammar) -> tuple[str, str]:
    """A sentence after `For the purpose of this part, unless ...,`, and the place which that names."""
    place = ""
    while found := grammar.proviso.match(sentence) or grammar.purpose.match(sentence):
        place, sentence = found.groupdict().get("place") or place, sentence[found.end() :]
    return sentence, place


def _read(sentence: str, listed: bool, grammar: _Grammar) -> Defined | None:
    sentence, place = _without_purpose(sentence[:_HEAD], grammar)
    if found := grammar.by.match(sentence) or grammar.after.match(sentence):
        terms, _, purpose = _subject(found["subject"], grammar)
        return Defined(tuple(terms), place or purpose) if terms else None
    article = grammar.named.match(sentence) or grammar.article.match(sentence)
    quoted = grammar.quoted.match(sentence, article.end() if article else 0)
    if not (verb := grammar.verb.search(sentence, quoted.end() if quoted else 0)):
        return None
    terms, marked, purpose = _subject(sentence[: verb.start()], grammar)
    typical = bool(grammar.determiner.match(sentence, verb.end()))
    if verb["means"]:
        sure = marked or listed or typical or bool(place) or sentence[verb.end() :] == ":"
    else:
        opens = not sentence[:1].islower() and not article
        sure = (
            (marked and (typical or listed or bool(place)))
            or ((listed or bool(place)) and typical)
            or (listed and opens)
        )
    return Defined(tuple(terms), place or purpose) if terms and sure else None


def definitions(text: str, lang: str, listed: bool = False) -> Iterator[Defined]:
    """Each sentence of a text that defines terms. `listed` is as for `defined_terms`."""
    grammar = _grammar(lang)
    if not listed and not grammar.telling.search(text.replace("*", "")):
        return
    above = ""
    for sentence in _SENTENCE.split(_FORMULA_LINE.split(text, maxsplit=1)[0]):
        sentence = _DEBRIS.sub("", sentence).strip()
        if found := _read(sentence, listed, grammar):
            yield found._replace(purpose=found.purpose or above)
        listed = opens_definitions("", sentence, lang)  # an entry's later sentences only explain it
        above = purpose_of(sentence, lang) if listed else above


def defined_terms(text: str, lang: str, listed: bool = False) -> list[str]:
    """The terms that a paragraph's own text defines, as it spells them, with their abbreviations.

    `X is ...` and `X: ...` count only if the term is quoted or the paragraph is `listed`: that is, if
    `opens_definitions` holds for a provision above it.
    """
    return list(dict.fromkeys(term for found in definitions(text, lang, listed) for term in found.terms))


def purpose_of(chapeau: str, lang: str) -> str:
    """The place that `For the purpose of ...` names at the start of a text."""
    return _without_purpose(chapeau[:_HEAD], _grammar(lang))[1]


def opens_definitions(heading: str, chapeau: str, lang: str) -> bool:
    """Whether the provisions under this heading and chapeau are definitions."""
    grammar = _grammar(lang)
    if grammar.heading.search(heading):
        return True
    if not chapeau.endswith((":", "：")):
        return False
    rest, place = _without_purpose(chapeau, grammar)
    return bool(place and not rest or grammar.announces.search(chapeau))
