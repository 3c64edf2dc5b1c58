"""What a resolution's title and operative paragraphs say of other resolutions, and of the provisions that it amends."""

import re
from collections.abc import Sequence

from ...corpus.languages.language import Language
from ...corpus.model.citation import Citation
from ...corpus.model.document import Document, Revision
from ...corpus.model.numbers import parse_path
from ...corpus.text.dates import find_dates
from ...corpus.text.folding import simplified
from ..readers.blocks import Block
from ..structure.headings import arabic, chapter_number
from ..structure.labels import read_label
from .mentions import symbols_in
from .splitting import SYMBOL, symbol_of

_REGULATION = re.compile(r"(?<![A-Za-z])([IVX]+(?:-\d)?)/(\d+(?:-\d+)?)((?:\.\d+)*)")


def _is_recital(block: Block, language: Language) -> bool:
    return not read_label(block.text) and language.patterns["recital"].search(block.key[:16]) is not None


def places_in(key: str, language: Language) -> list[Citation]:
    """The regulations and chapters that a sentence cites."""
    cited = [Citation(chapter_number(c), n, parse_path(path)) for c, n, path in _REGULATION.findall(key)]
    chapters = [chapter_number(found["n"]) for found in language.patterns["chapter"].finditer(key)]
    if chapters:  # "chapters II-1, III and V" has one noun for them all
        chapters += re.findall(r"(?<![A-Za-z/(.-])[IVX]+(?:-\d)?(?![A-Za-z/(-])", key[key.find(chapters[0]) :])
    bare = [
        arabic(found["n"])
        for found in language.patterns["regulation"].finditer(key)
        if not found.groupdict().get("chapter")
    ]
    if len(set(chapters)) == len(bare) == 1 and not cited:
        return [Citation(chapters[0], bare[0])]
    return cited + [Citation(each) for each in dict.fromkeys(chapters) if all(each != c.chapter for c in cited)]


def announced(front: Sequence[Block], language: Language) -> list[Citation]:
    """The provisions that a title and preamble name as amended. Recitals cite others, for the amendment procedure."""
    found: list[Citation] = []
    for block in front:
        if language.patterns["changes"].search(block.key) and not _is_recital(block, language):
            found += places_in(block.key[:1500], language)
    return list(dict.fromkeys(found))


def _amended_in(title: str, language: Language) -> str:
    """The resolution that a title names as the very thing amended, and not as the source of a code."""
    found = SYMBOL.search(title)
    if not found or not language.patterns["amends_resolution"].search(title[: found.start()]):
        return ""
    return symbol_of(found) if language.spaced or language.patterns["changes"].search(title) else ""


def _postponement(block: Block, symbol: str, language: Language) -> Revision:
    """One that holds only for some ships has no day: the text has then no single day of entry into force."""
    key = block.key
    days = () if language.patterns["some_ships"].search(key) else tuple(each.day for each in find_dates(key))
    annexes = language.patterns["annex_mention"].findall(key)
    refs = tuple(map(str, places_in(key, language)))
    return Revision("postpone", symbol, block.line, block.text, days, " ".join(annexes), refs)


def find_revisions(document: Document, preamble: Sequence[Block], language: Language, annexed: bool) -> list[Revision]:
    """What a resolution does to others. Without an annex, any day that it sets can only be another's."""
    patterns, title = language.patterns, simplified(document.title)

    def others(key: str) -> list[str]:
        return [each for each in symbols_in(key, language) if each != document.symbol]

    defers = patterns["postpones"].search(title) is not None
    recalled = others(" ".join(block.key for block in preamble))
    implied = others(title) or (recalled if len(recalled) == 1 else [])
    found = []
    for block in preamble:
        key = block.key
        if _is_recital(block, language) or not (
            read_label(block.text) or key.split()[0].isupper() or not language.spaced
        ):
            continue
        moves = patterns["postpones"].search(key)
        if patterns["entry"].search(key) and not patterns["supersedes"].search(key[:1500]):
            named = others(key) if moves or defers or not annexed else []
            named = named or (implied if (moves or defers) and not annexed else [])
            if moves or any(find_dates(key)):
                found += [_postponement(block, symbol, language) for symbol in named]
        elif revokes := patterns["revokes"].search(key):
            refs = tuple(map(str, places_in(key, language)))
            found += [
                Revision("revoke", each, block.line, block.text, refs=refs) for each in others(key[revokes.start() :])
            ]
    if defers and not found:
        found += [Revision("postpone", symbol, document.line, document.title) for symbol in implied]
    if (amended := _amended_in(title, language)) and (annexed or not found):
        found.append(Revision("amend", amended, document.line, document.title))
    return found
