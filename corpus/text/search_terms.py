"""Typed words as patterns for folded text. The site's search-words.js applies the same tables in the same way."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..languages.searching import SEARCHING
from .folding import HAN, fold, has_han

LETTER = rf"[^\W_{HAN}]"  # or digit
WORD = re.compile(rf"[{HAN}]|{LETTER}+")
PIECE = r'["“«「]([^"“”«»「」]*)["”»」]|([^\s"“”«»「」]+)'
MOST_TERMS = 40
HALF = 3  # the fewest letters in each half of a compound


class Term(NamedTuple):
    """Words that must stand together."""

    words: list[str]
    exact: bool = False  # no other form will do
    prefix: bool = False  # the last may go on


def read_terms(typed: str) -> tuple[list[Term], bool]:
    """What is in quotation marks, and each other word; and whether any one of them will do."""
    either = " OR " in typed
    terms = [
        Term(WORD.findall(fold(quoted or bare))[:MOST_TERMS], not bare, bare.endswith("*"))
        for quoted, bare in re.findall(PIECE, typed)
        if bare not in ("AND", "NEAR") and not (either and bare == "OR")
    ]
    return [term for term in terms if term.words][:MOST_TERMS], either


def besides(instrument: str, terms: list[Term]) -> list[Term]:
    """The terms that an instrument's own text must hold, which need not name it."""
    return [term for term in terms if term.exact or term.words != WORD.findall(fold(instrument))] or terms


def paradigms(lang: str) -> list[tuple[str, list[str]]]:
    return [(stem, [each.strip("-") for each in endings.split()]) for stem, endings in SEARCHING[lang].paradigms]


@lru_cache(maxsize=4096)
def forms(word: str, lang: str) -> tuple[str, ...]:
    """A folded word and the other forms that it could have. Those that are no words match nothing."""
    found = {word}
    for stem, endings in paradigms(lang) if re.fullmatch("[a-z]+", word) else ():
        for root in (word.removesuffix(ending) for ending in endings if word.endswith(ending)):
            if re.fullmatch(stem, root):
                found.update(root + ending for ending in endings)
    return tuple(sorted(found))


def spellings(terms: Sequence[Term], at: int) -> list[Term]:
    """One of the terms, and the compounds that may stand for it: `liferaft` for `life raft`, and the other way round."""
    term = terms[at]
    found = [term]
    for run in (terms[max(at - 1, 0) : at + 1], [term], terms[at : at + 2]):
        words = [word for each in run for word in each.words]
        if len(words) == 2 and all(map(_is_half, words)) and not any(each.exact for each in run):
            found.append(Term(["".join(words)], prefix=run[-1].prefix))
    word = term.words[0]
    if len(term.words) == 1 and not term.exact and _is_half(word):
        found += [Term([word[:cut], word[cut:]]) for cut in range(HALF, len(word) - HALF + 1)]
    return found


def _is_half(word: str) -> bool:
    return bool(re.fullmatch(f"[a-z]{{{HALF},24}}", word))


def pattern(terms: Sequence[Term], lang: str) -> str:
    """For the terms one after another, in the forms of a language; with none, as they were typed."""
    source, before = "", ""
    for term in terms:
        for at, word in enumerate(term.words, 1):
            source += r"[\W_]*" if before else ""
            options = [word] if term.exact else [*forms(word, lang)]
            if term.prefix and at == len(term.words):
                options.append(f"{word}{LETTER}*")
            source += word if has_han(word) else f"(?<!{LETTER})(?:{'|'.join(options)})(?!{LETTER})"
            before = word
    return source


def literal(cited: str) -> str:
    """For a citation as a text prints it. `II-1/3` is in `II-1/3.2`, but not in `II-1/3-5`."""
    pieces = re.findall(rf"{WORD.pattern}|[-/()]|\.", fold(cited))
    signs = {"-": "[-‐-―−]", ".": r"\.", "(": r"\(", ")": r"\)"}
    source = r"\s*".join(signs.get(piece, piece) for piece in pieces)
    lead = "" if has_han(pieces[0]) else f"(?<!{LETTER})"
    return lead + source + ("" if has_han(pieces[-1]) or pieces[-1] == ")" else rf"(?!{LETTER}|[-‐-―−]\d)")


def symbol_pattern(stem: str) -> str:
    """For a resolution's organ and number, however they are spaced."""
    return f"(?<!{LETTER})" + r"[\W_]*".join(WORD.findall(fold(stem))) + f"(?!{LETTER})"


def full_text_query(terms: Sequence[Term], langs: Sequence[str], either: bool) -> str:
    """For SQLite's FTS5: finds at least what the patterns do. Nothing typed is syntax, since only words go in."""

    def one(term: Term) -> str:
        if term.exact or all(map(has_han, term.words)):
            return '"{}"'.format(" ".join(term.words))
        slots = [[f'"{form}"' for lang in langs for form in forms(word, lang)] for word in term.words]
        slots[-1] += [f'"{term.words[-1]}"*'] * term.prefix
        return " AND ".join(f"({' OR '.join(dict.fromkeys(slot))})" for slot in slots)

    spelled = (" OR ".join(f"({one(each)})" for each in spellings(terms, at)) for at in range(len(terms)))
    return (" OR " if either else " AND ").join(f"({each})" for each in spelled)
