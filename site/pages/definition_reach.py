"""How far a definition reaches, by the words that introduce it."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...corpus.languages.defining import DEFINING
from ...corpus.languages.prose import PROSE
from ...corpus.model.addresses import ANNEXES, ARTICLES, REGULATIONS, RULES, named_step
from ...corpus.model.answer import Row
from ...corpus.model.citation import Citation
from ...corpus.text.definitions import opens_definitions, purpose_of
from ...corpus.text.folding import simplified
from ...corpus.text.references import find_references, spellings
from .units import UNITS

GENERAL = (ARTICLES, RULES, REGULATIONS, "I")  # the divisions that can speak for a whole instrument
_LETTER = re.compile(r"(?<![A-Za-z])[A-H](?:-\d)?(?![A-Za-z])")


class Reach(NamedTuple):
    places: tuple[str, ...]  # identities of provisions in the definition's own division
    beyond: bool = False  # whether it holds in the instrument's other divisions too


def lineage(row: Row, rows: Mapping[str, Row]) -> list[Row]:
    """A provision and those above it, the nearest first."""
    chain = [row]
    while chain[-1].parent in rows:
        chain.append(rows[chain[-1].parent])
    return chain


def _nearest(chain: list[Row], *kinds: str) -> Row:
    return next((row for row in chain if row.kind in kinds), chain[-1])


def _cited(words: str, lang: str, chain: list[Row], rows: Mapping[str, Row]) -> Reach | None:
    """`regulation 12`, `parts C and D`. Of those that are not held, nothing is reached."""
    division = chain[-1]
    annexes = {division.chapter} if division.body.get("called") == "annex" else set()
    found = find_references(words, Citation(division.chapter, chain[0].regulation), annexes)
    refs = {str(each) for _, _, citation in found for each in spellings(citation)}
    letters = _LETTER.findall(words) if re.search(rf"(?i)(?<![a-z])(?:{DEFINING[lang].part})(?![a-z])", words) else []
    if letters:
        named = (row for row in rows.values() if row.kind == "part" and row.body["num"] in letters)
        return Reach(tuple(sorted(row.uid for row in named)))
    return Reach(tuple(sorted(row.uid for row in rows.values() if row.ref in refs))) if refs else None


def _whole(chain: list[Row]) -> Reach:
    """`These regulations` are all of them only where the general provisions say so."""
    division = chain[-1]
    if division.chapter in GENERAL and division.body.get("called") != "annex":
        return Reach((division.uid,), True)
    return Reach((_nearest(chain, "part").uid,))


def _own(words: str, lang: str, chain: list[Row]) -> Reach | None:
    """`this chapter`, `the present Convention`, as said by the first of `chain`."""
    prose, defining, division = PROSE[lang], DEFINING[lang], chain[-1]
    unit = _nearest(chain, *UNITS)
    if not (this := re.search(f"(?i){prose.this}", words)):
        return None
    grouped = next((row for row in chain if row.body.get("called") == "chapter"), division)
    places = (
        (f"{prose.convention}|{defining.body}", None),
        (prose.chapter, grouped),
        (prose.annex, unit if division.chapter == ANNEXES else division),
        (prose.protocol, division),
        (defining.part, next((row for row in chain if row.kind == "part"), unit)),
        *((noun, unit) for noun in (prose.regulation, prose.rule, prose.treaty_article, prose.appendix)),
    )
    for noun, row in places:
        if noun and re.match(f"(?i)(?:{noun})", words[this.end() :]):
            attached = unit.kind == "form" or named_step(unit.regulation)[0]  # an appendix has rules of its own
            return Reach((row.uid,)) if row else Reach((unit.uid,)) if attached else _whole(chain)
    return None


def _read(words: str, lang: str, chain: list[Row], rows: Mapping[str, Row]) -> Reach | None:
    words = simplified(words)
    return _cited(words, lang, chain, rows) or _own(words, lang, chain)


def _purposes(row: Row, rows: Mapping[str, Row]) -> Iterator[tuple[str, str]]:
    """What a chapeau says, in each language. A scan may have run it into the first paragraph below."""
    for lang, text in row.body.get("text", {}).items():
        last = re.split(r"\n|\. ", text)[-1] if text.endswith((":", "：")) else ""
        yield purpose_of(text, lang) or purpose_of(last, lang), lang
    for first in (rows[uid] for uid in row.body["children"][:1] if uid in rows):
        for lang, text in first.body.get("text", {}).items():
            line, _, rest = text.partition("\n")
            yield purpose_of(line, lang) if rest and opens_definitions("", line, lang) else "", lang


def reach_of(chain: list[Row], own: list[tuple[str, str]], rows: Mapping[str, Row]) -> Reach:
    """The reach of the definition that leads `chain`. `own` are its own words on that, each with its language.

    Where nothing is said, a regulation of definitions serves its part, and any other definition its regulation.
    A purpose that names no place keeps the definition to the provision that states it.
    """
    if found := next(filter(None, (_read(words, lang, chain, rows) for words, lang in own if words)), None):
        return found
    for at, row in enumerate(chain):
        said = [(words, lang) for words, lang in _purposes(row, rows) if words]
        if said:
            stated = (_read(words, lang, chain[at:], rows) for words, lang in said)
            return next(filter(None, stated), Reach((row.uid,)))
        if row.kind in UNITS:
            titles = [(title, lang) for lang, title in row.body.get("heading", {}).items()]
            if row.kind == "form" or not any(opens_definitions(title, "", lang) for title, lang in titles):
                return Reach((row.uid,))
            titled = (_read(title, lang, chain[at:], rows) for title, lang in titles)
            return next(filter(None, titled), Reach((_nearest(chain, "part").uid,)))
    return Reach((chain[0].uid,))
