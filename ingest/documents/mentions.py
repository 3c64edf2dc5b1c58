"""Resolutions that a text names, with the dates that it gives for them."""

import re
from collections.abc import Iterable

from ...corpus.languages.language import Language
from ...corpus.model.document import Mention
from ...corpus.model.instruments import Instruments
from ...corpus.text.dates import find_dates
from ...corpus.text.folding import simplified
from ...corpus.text.titles import instrument_in
from ..readers.blocks import Block
from .splitting import SYMBOL, symbol_of


def symbols_in(key: str, language: Language) -> list[str]:
    symbols = [symbol_of(found) for found in SYMBOL.finditer(key)]
    for conference in re.finditer(language.conference, key[:600]) if language.spaced else ():
        years = re.findall(r"\b(?:19|20)\d\d\b", key[conference.start() :])
        symbols += [f"CONF.{conference['n']}({max(years)})"] if years else []
    return list(dict.fromkeys(symbols))


def find_amendments(
    passages: Iterable[tuple[str, int]], language: Language, instruments: Instruments, amends: str
) -> list[Mention]:
    """Resolutions that a text names as having amended its own instrument."""
    found: dict[str, Mention] = {}
    for text, line in passages:
        key = simplified(text) if "(" in text or "（" in text else ""
        for phrase in language.patterns["amended_by"].finditer(key):
            if instrument_in(key[max(0, phrase.start() - 110) : phrase.start()], instruments) == amends:
                listed = re.split(r"[;。]|\. [A-Z]", key[phrase.end() : phrase.end() + 600])[0]
                for symbol in map(symbol_of, SYMBOL.finditer(listed)):
                    found.setdefault(symbol, Mention(symbol, line))
    return list(found.values())


def find_mentions(blocks: Iterable[Block], language: Language) -> list[Mention]:
    """Dates are taken only from a paragraph that names one resolution."""
    found = []
    for block in blocks:
        key = block.key
        symbols = symbols_in(key, language)
        dates = list(find_dates(key)) if len(symbols) == 1 else []
        force = language.patterns["said_in_force"].search(key)
        later = [
            each
            for each in dates
            if force and (each.start > force.start() if language.spaced else 0 <= force.start() - each.end < 4)
        ]
        adopted = [each.day for each in dates if each not in later]
        for symbol in symbols:
            found.append(
                Mention(symbol, block.line, adopted[0] if len(adopted) == 1 else "", tuple(each.day for each in later))
            )
    return found
