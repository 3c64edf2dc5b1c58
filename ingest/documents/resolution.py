"""A resolution's particulars, from its heading and its operative paragraphs, and then its annexes."""

import re
from collections.abc import Sequence

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.languages.printing import PRINTING
from ...corpus.model.citation import Citation
from ...corpus.model.document import Annex, Document, Finding, Passage
from ...corpus.model.instruments import Instruments
from ...corpus.text.dates import find_dates
from ...corpus.text.titles import instrument_in
from ..instructions.annex import chapter_titles, read_annex
from ..instructions.context import divisions_in
from ..pages.footnotes import mend
from ..pages.furniture import is_noise, strip_furniture
from ..readers.blocks import Block
from ..structure.headings import chapter_number, read_heading
from .decisions import announced, find_revisions
from .errata import read_errata
from .mentions import find_amendments
from .splitting import SYMBOL, Piece, heading_symbol, symbol_of

_AFTER_THE_DAY = re.compile(rf"^.{{0,4}}?(?:[)）.]|{PRINTING.pattern('adopted_after')}[)）]?)|^")


def passages(blocks: Sequence[Block], role: str = "") -> list[Passage]:
    found = []
    for block in blocks:
        found.append(Passage(block.text, block.line, role or ("heading" if block.heading else "")))
        found += [Passage(f"{note.marker} {note.text}", block.line, "footnote") for note in block.footnotes]
    return found


def own_heading(header: list[Block]) -> list[Block]:
    """The header from its last line that gives the symbol."""
    named = [index for index, block in enumerate(header) if heading_symbol(block)]
    return header[named[-1] if named else 0 :]


def _title(heading: list[Block], language: Language) -> str:
    words = " ".join(block.text for block in heading if not is_noise(block, language))
    if symbol := SYMBOL.search(words[:60]):
        words = words[symbol.end() :]
    dates = list(find_dates(words))
    if dates and (dates[0].start < 30 or not symbol):
        words = _AFTER_THE_DAY.sub("", words[dates[0].end :].lstrip(), count=1)
    return words.strip(" .")


def days_in_force(preamble: Sequence[Block], language: Language) -> dict[str, str]:
    """Days of entry into force, by the number of the annex; under "" the day for all of them."""
    days: dict[str, str] = {}
    for index, block in enumerate(preamble):
        key = block.key
        for phrase in language.patterns["in_force"].finditer(key):
            if language.patterns["applied_early"].search(re.split("[;；]", key[: phrase.start()])[-1][-90:]):
                continue
            if not language.spaced:
                dated = [mention for mention in find_dates(key[: phrase.start()]) if mention.end > phrase.start() - 4]
            else:
                if key.rstrip()[-1] not in ".;,:" and index + 1 < len(preamble):
                    key = f"{key} {preamble[index + 1].key}"
                rest = key[phrase.end() :].split(";")[0]
                dated = [
                    each for each in find_dates(rest) if not language.patterns["other_day"].search(rest[: each.start])
                ][:1]
            if dated and not language.patterns["recital"].match(key):
                annexes = language.patterns["annex_mention"].findall(re.split("[;；]", key[: phrase.start()])[-1])
                for annex in annexes[-1:] or [""]:
                    days.setdefault(annex, dated[-1].day)
    return days


def _superseded(preamble: Sequence[Block], language: Language) -> list[tuple[str, Citation]]:
    found = []
    for block in preamble:
        said = language.patterns["supersedes"].search(block.key[:1500])
        if said and (whose := SYMBOL.search(said["whose"])):
            for chapter, number in re.findall(r"([IVX]+(?:-\d)?)/(\d+(?:-\d+)?)", said["what"]):
                found.append((symbol_of(whose), Citation(chapter_number(chapter), number)))
    return found


def _is_the_conventions(number: str, own: list[str], named: bool) -> bool:
    """Whether `ANNEX II` is the convention's. A resolution's own have Roman numbers only if they count so from the first."""
    if not number.isalpha():
        return False
    return not own[0].isalpha() if own else named or number != "I"


def _annexes(body: list[Block], language: Language, named: bool) -> tuple[list[Block], list[tuple[str, list[Block]]]]:
    """The preamble, and each annex with its number. A heading that repeats the annex in hand is a running header."""
    preamble: list[Block] = []
    annexes: list[tuple[str, list[Block]]] = []
    for block in body:
        heading = language.patterns["annex"].match(block.key) if len(block.text) < 50 else None
        if heading and _is_the_conventions(heading["n"] or "", [number for number, _ in annexes], named):
            annexes += [] if annexes else [("", [])]
        elif heading and (not annexes or (heading["n"] and heading["n"] not in (number for number, _ in annexes))):
            annexes.append((heading["n"] or "", []))
        elif not annexes and len(preamble) > 2 and read_heading(block, language):
            annexes.append(("", []))
        (annexes[-1][1] if annexes else preamble).append(block)
    return preamble, annexes


def full_symbol(heading: Sequence[Block], adopted: str) -> str:
    """A conference's resolution is told from its namesakes by the year."""
    symbol = heading_symbol(heading[0])
    if symbol.startswith("CONF."):
        year = re.findall(r"\b(?:19|20)\d\d\b", " ".join(block.text for block in heading))
        symbol += f"({adopted[:4] or max(year, default='?')})"
    return symbol


def read_resolution(piece: Piece, file: str, instruments: Instruments) -> Document:
    language, heading = piece.language, own_heading(piece.header)
    adopted = next((mention.day for block in heading for mention in find_dates(block.key)), "")
    symbol = full_symbol(heading, adopted)
    document = Document(
        "resolution", symbol, language.code, file, piece.header[0].line, _title(heading, language), adopted
    )
    document.preamble = passages(piece.header[: -len(heading)], "cover") + passages(heading, "heading")
    if language not in APPLIED:
        document.preamble += passages(piece.body) + passages(piece.trailer, "cover")
        return document
    body = strip_furniture(piece.body[1:], piece.header, language)
    preamble, annexes = _annexes([piece.body[0], *body], language, bool(divisions_in(document.title, language)))
    preamble = mend(preamble, language)
    document.preamble += passages(preamble)
    document.supersedes = _superseded(preamble, language)
    titles = [block.key for block in heading] + [document.title]
    document.revisions = find_revisions(document, preamble, language, annexed=bool(annexes))
    revised = next((each for each in document.revisions if each.kind == "amend"), None)
    only_decides = bool(document.revisions) and not annexes
    if revised:
        document.amends = instrument_in(document.title, instruments)
    elif any(language.patterns["amendments"].match(title) for title in titles) and not only_decides:
        document.amends = instrument_in(document.title, instruments) or instrument_in(" ".join(titles), instruments)
        if not document.amends:
            message = say("warning.unknown_instrument", title=document.title[:120])
            document.findings.append(Finding("unapplied", message, line=heading[0].line))
    decided = {each.line for each in document.revisions if each.kind == "postpone"}
    days = days_in_force([block for block in preamble if block.line not in decided], language)
    for number, blocks in annexes:
        annex = Annex(number, days.get(number) or days.get("") or (next(iter(days.values())) if len(days) == 1 else ""))
        if revised:
            annex.entries, places = read_errata(blocks, language, revised)
            document.revisions += places
        elif document.amends:
            own = number.isalpha()  # its heading would pass for that of the convention's annex
            annex.entries = [*passages(blocks[:own], "cover"), *read_annex(blocks[own:], language, document.title)]
            annex.titles = chapter_titles(annex.entries, language)
        else:
            annex.entries = list(passages(mend(blocks, language)))
        document.annexes.append(annex)
    if document.amends:
        texts = ((block.text, block.line) for block in body)
        document.mentions = find_amendments(texts, language, instruments, document.amends)
        document.announces = announced([*heading, *preamble], language)
    if not annexes and (days or document.amends):
        document.annexes.append(Annex("", min(days.values(), default="")))
    (document.annexes[-1].entries if document.annexes else document.preamble).extend(passages(piece.trailer, "cover"))
    if document.amends and all(number for number, _ in annexes):
        held = {each.number or "1" for each in document.annexes}
        document.annexes += [Annex(number, day) for number, day in days.items() if number and number not in held]
    return document
