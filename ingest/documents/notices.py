"""Notices that correct a resolution: a corrigendum, or the depositary's procès-verbal of rectification."""

import re
from dataclasses import replace

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.language import Language
from ...corpus.model.document import Annex, Document, Revision
from ...corpus.model.instruments import Instruments
from ...corpus.text.dates import find_dates
from ...corpus.text.titles import instrument_in
from ..readers.blocks import Block
from .errata import joined, opens_errata, read_errata
from .mentions import symbols_in
from .resolution import passages
from .splitting import CORRIGENDUM, Piece, heading_symbol, notice_kind


def _parts(piece: Piece) -> tuple[list[Block], list[Block], list[Block]]:
    """The title with the recitals, the corrections, and the closing formula."""
    blocks, language = piece.body, piece.language
    title = next(at for at, block in enumerate(blocks) if notice_kind(block))
    signed = (at for at, block in enumerate(blocks) if at > title and language.patterns["signed"].match(block.key))
    end = next(signed, len(blocks))
    start = next(
        (at for at in range(title + 1, end) if language in APPLIED and opens_errata(blocks[at], language)), end
    )
    return blocks[:start], blocks[start:end], blocks[end:]


def _symbol(piece: Piece, corrected: str, front: list[Block], day: str) -> str:
    """One that prints no number is told from the next by its day."""
    numbers = [number for block in front for number in CORRIGENDUM.findall(block.text)]
    if piece.notice == "corrigendum":
        return f"{corrected}/Corr.{numbers[0] if numbers else day or 1}"
    return f"{corrected}/Rect.{day or 1}"


def _sections(body: list[Block], first: str) -> dict[str, list[Block]]:
    """The corrections to each resolution. One corrigendum to a session's report may correct several."""
    sections: dict[str, list[Block]] = {first: []}
    for block in body:
        first = heading_symbol(block) or first
        sections.setdefault(first, []).append(block)
    return sections


def _read_corrections(document: Document, corrected: str, blocks: list[Block], language: Language, only: str) -> None:
    whose = Revision("correct", corrected, document.line, document.title, lang=only)
    entries, places = read_errata(blocks, language, whose)
    document.annexes = [Annex("", "", entries)]
    document.revisions = [whose, *places] if corrected != document.amends else []


def read_notice(piece: Piece, file: str, instruments: Instruments) -> list[Document]:
    """A document for each resolution that is corrected, or one for the instrument itself. None if neither is named."""
    language = piece.language
    front, body, closing = _parts(replace(piece, body=list(joined(piece.body, language))))
    amends = next(filter(None, (instrument_in(block.text, instruments) for block in front)), "")
    named = [*filter(None, map(heading_symbol, [*reversed(front), *body[:3]]))]
    named += [symbol for block in front + body[:1] for symbol in symbols_in(block.key, language)]
    if not named and not (amends and body):
        return []
    day = next((mention.day for block in closing for mention in find_dates(block.key)), "")
    title = next(block.text for block in front if notice_kind(block))
    versions = {found.lastgroup for block in front for found in re.finditer(language.version, block.key)}
    only = (versions.pop() or "") if len(versions) == 1 else ""
    documents: list[Document] = []
    for corrected, blocks in _sections(body, named[0] if named else amends).items():
        line, symbol = (blocks if documents else front)[0].line, _symbol(piece, corrected, front, day)
        document = Document("resolution", symbol, language.code, file, line, title, day if named else "")
        document.preamble = [] if documents else passages(front)
        if language in APPLIED:
            document.amends = "" if documents else amends
            _read_corrections(document, corrected, blocks, language, only)
        else:
            document.preamble += passages(blocks)
        documents.append(document)
    last = documents[-1]
    (last.annexes[0].entries if last.annexes else last.preamble).extend(passages(closing, "cover"))
    return documents
