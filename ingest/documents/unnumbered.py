"""Amendments that come without a resolution's opening formula: in a protocol, a decree, or under a bare title."""

import re
from dataclasses import replace

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.language import Language
from ...corpus.model.citation import Citation
from ...corpus.model.document import Annex, Document, Instruction, Revision
from ...corpus.model.instruments import Instruments
from ...corpus.model.operations import Operation, Unread
from ...corpus.model.symbols import slug
from ...corpus.text.dates import find_dates
from ...corpus.text.titles import instrument_in
from ..instructions.annex import chapter_titles, read_annex
from ..instructions.reading import parse
from ..pages.footnotes import mend
from ..pages.furniture import strip_furniture
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from .mentions import symbols_in
from .resolution import days_in_force, full_symbol, passages
from .splitting import Piece, heading_symbol

_TITLE_BLOCKS = 4  # a title further down is that of a passage which the document quotes
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def _announces(block: Block, language: Language, instruments: Instruments) -> str:
    """The instrument to which a block announces amendments."""
    key = block.key[:700]
    found = language.patterns["changes"].search(key)
    if not found or language.patterns["draft"].search(key[: found.end() + 4]):
        return ""
    return instrument_in(key[found.start() : found.end() + 220] if language.spaced else key, instruments)


def _is_title(block: Block, language: Language, instruments: Instruments) -> bool:
    opens = language.patterns["amendments"].match(block.key) or language.patterns["changes"].match(block.key)
    return bool(opens and _announces(block, language, instruments))


def _is_instruction(block: Block, language: Language) -> bool:
    label = read_label(block.text)
    return bool(parse(label.rest if label else block.text, language))


def amending_start(blocks: list[Block], language: Language, after: int = 0) -> int | None:
    """Where the amending part begins: at the first heading of a chapter or regulation, or the first instruction on one."""
    for at in range(after, len(blocks)):
        block = blocks[at]
        cites = any(language.patterns[name].search(block.key) for name in ("chapter", "regulation"))
        if read_heading(block, language) or (cites and _is_instruction(block, language)):
            return at
    return None


def _in_chapters(operation: Operation, chapters: list[Citation]) -> list[Operation]:
    """What is not understood, and has no place, concerns the chapters that the document prints."""
    lost = isinstance(operation, Unread) and not operation.target.chapter
    return [replace(operation, target=each) for each in dict.fromkeys(chapters)] if lost else [operation]


def read_amending(blocks: list[Block], start: int, document: Document, language: Language, day: str) -> None:
    """Give a document its preamble and, from `start` on, its one annex."""
    body = strip_furniture(blocks[start:], blocks[:start][:_TITLE_BLOCKS], language)
    document.preamble = passages(blocks[:start])
    entries = read_annex(body, language, document.title)
    headings = (read_heading(block, language) for block in body)
    chapters = [Citation(each.number) for each in headings if each and each.kind == "chapter"]
    for entry in (each for each in entries if isinstance(each, Instruction) and chapters):
        entry.operations = tuple(placed for each in entry.operations for placed in _in_chapters(each, chapters))
    document.annexes = [Annex("", day, entries, chapter_titles(entries, language))]


def _protocol_symbol(title: str, instrument: str, instruments: Instruments) -> str:
    own = instrument_in(title, instruments)
    return own if own not in ("", instrument) else f"{instrument}-PROT-{max(_YEAR.findall(title), default='1')}"


def _mother(instrument: str) -> str:
    return instrument.partition("-PROT-")[0]


def read_unnumbered(piece: Piece, file: str, instruments: Instruments) -> tuple[Piece, list[Document]]:
    """What is left of a piece, and the amending document in it if there is one.

    Only a resolution is taken at its word on entry into force: a protocol waits for ratifications, and the day in a
    decree is that of one State.
    """
    blocks, language = piece.body, piece.language
    if language not in APPLIED:
        return piece, []
    top = blocks[:_TITLE_BLOCKS]
    head = next((at for at, block in enumerate(top) if heading_symbol(block)), None)
    protocol = next((at for at, block in enumerate(top) if language.patterns["protocol"].match(block.key)), None)
    title = " ".join(block.text for block in blocks[protocol:][:2]) if protocol is not None and head is None else ""
    reach = blocks if piece.act or title or head is not None else [b for b in top if len(b.text) < 300]
    said = ((block, named) for block in reach if (named := _announces(block, language, instruments)))
    announcement, amends = next(said, (blocks[protocol or 0], instrument_in(title, instruments)))
    bare = not (piece.act or title or head is not None)
    if not amends or (bare and not language.patterns["amendments"].match(announcement.key)):
        return piece, []
    titles = (block for block in reach if _is_title(block, language, instruments))
    first = blocks.index(next(titles, announcement) if piece.act else announcement)  # an act has chapters of its own
    start = amending_start(blocks, language, first + 1)
    if start is None:
        return piece, []
    heading = blocks[head or 0 : min(start, (head or 0) + _TITLE_BLOCKS)]
    adopted = next((mention.day for block in heading for mention in find_dates(block.key)), "")
    document = Document("resolution", "", language.code, file, blocks[0].line, announcement.text[:300], adopted, amends)
    day, own = "", 0
    if piece.act:
        number = re.search(r"\d+(?:[/-]\d+)*", blocks[0].text)
        document.symbol, document.adopted, own = f"ACT-{number[0] if number else slug(file)}", "", start
        document.line = blocks[start].line
        cited = [symbol for block in blocks[:start] for symbol in symbols_in(block.key, language)]
        document.revisions = [Revision("publish", symbol, document.line) for symbol in dict.fromkeys(cited)]
    elif head is not None:
        document.symbol = full_symbol(heading, adopted)
        day = min(days_in_force(mend(blocks[:start], language), language).values(), default="")
    elif title:
        document.amends, document.title = _mother(amends), blocks[protocol or 0].text[:300]
        document.symbol, document.adopted = _protocol_symbol(title, document.amends, instruments), ""
    else:
        document.symbol = f"TEXT-{slug(file)}"
    read_amending(blocks[own:], start - own, document, language, day)
    titled = any(_is_title(block, language, instruments) for block in blocks[:start][-_TITLE_BLOCKS:])
    if not titled and not any(_is_instruction(block, language) for block in blocks[start:]):
        return piece, []  # a text of its own, which only speaks of amendments
    return replace(piece, body=blocks[:own]), [document]
