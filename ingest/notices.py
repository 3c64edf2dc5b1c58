"""Notices that correct a resolution: a corrigendum, or the depositary's procès-verbal of rectification."""

import re

from ..corpus.dates import find_dates
from ..corpus.document import Annex, Document, Revision
from ..corpus.instruments import Instruments, instrument_in
from .blocks import Block
from .errata import opens_errata, read_errata
from .languages import APPLIED
from .mentions import symbols_in
from .resolution import passages
from .splitting import CORRIGENDUM, Piece, notice_kind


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


def read_notice(piece: Piece, file: str, instruments: Instruments) -> Document | None:
    """None if it does not say which resolution it corrects."""
    language = piece.language
    front, body, closing = _parts(piece)
    named = [symbol for block in front + body for symbol in symbols_in(block.key, language)]
    if not named:
        return None
    day = next((mention.day for block in closing for mention in find_dates(block.key)), "")
    title = next(block.text for block in front if notice_kind(block))
    document = Document(
        "resolution", _symbol(piece, named[0], front, day), language.code, file, front[0].line, title, day
    )
    document.preamble = passages(front)
    if language not in APPLIED:
        document.preamble += passages(body + closing)
        return document
    document.amends = next(filter(None, (instrument_in(block.text, instruments) for block in front)), "")
    versions = {found.lastgroup for block in front for found in re.finditer(language.version, block.key)}
    only = (versions.pop() or "") if len(versions) == 1 else ""
    whose = Revision("correct", named[0], document.line, title, lang=only)
    entries, places = read_errata(body, language, whose)
    document.annexes = [Annex("", "", [*entries, *passages(closing, "cover")])]
    document.revisions = [whose, *places]
    return document
