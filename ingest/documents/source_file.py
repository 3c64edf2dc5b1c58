"""A source file to the documents in it."""

from collections.abc import Sequence
from functools import partial
from itertools import chain
from math import inf
from typing import NamedTuple

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.language import Language
from ...corpus.model.citation import Citation
from ...corpus.model.document import Annex, Document, Finding, Instruction
from ...corpus.model.errors import InforceError
from ...corpus.model.instruments import Instruments
from ...corpus.model.operations import Operation, Replace
from ...corpus.model.provision import Provision, walk
from ...corpus.store.corrections import Correction, digest
from ...corpus.store.sources import Source
from ...corpus.text.sentences import prepare_sentences
from ...corpus.text.titles import instrument_in
from ..pages.footnotes import mend
from ..pages.furniture import strip_furniture
from ..readers import read_text
from ..readers.blocks import Block, read_blocks
from ..readers.markup import normalise
from ..structure.headings import Heading, read_heading
from ..structure.outline import read_outline
from .acts_and_guidance import read_act, read_guidance
from .amending_base import instructions_in, is_amending, read_as_amendment, stray_instructions
from .cores import shared_map, workers
from .correcting import correct, mark_corrected
from .detection import detect
from .notices import read_notice
from .resolution import passages, read_resolution
from .splitting import Piece, split
from .unnumbered import amending_start, read_unnumbered

_WORTH_SHARING = 3000  # blocks


class Edition(NamedTuple):
    """A consolidated or original text, which amends nothing."""

    language: Language
    front: list[Block]
    chapters: list[Provision]
    furniture: list[int]


def blocks_of(source: Source) -> list[Block]:
    text, markdown = read_text(source)
    blocks = read_blocks(normalise(text), markdown)
    if not blocks:
        raise InforceError(f"{source.name} holds no text")
    return blocks


def read_edition(blocks: list[Block], name: str, chapter: str = "", guess: str = "") -> Edition:
    """The chapters of a text. `chapter` names the one that it opens with, where it has no heading to say so.

    `guess` stands in for it where the chapter does not matter.
    """
    language = detect(" ".join(block.text for block in blocks[:200]), APPLIED)
    headings = [(index, found) for index, block in enumerate(blocks) if (found := read_heading(block, language))]
    if not any(found.kind == "regulation" for _, found in headings):
        raise InforceError(
            f"{name} has no heading such as 'Regulation 1', so it cannot be read as a text of regulations"
        )
    start, first = next((each for each in headings if each[1].kind == "chapter"), headings[0])
    if not any(at > start and found.kind == "regulation" for at, found in headings) or (
        chapter and first.number != chapter
    ):
        start, first = headings[0]
    chapter = chapter or guess
    if first.kind != "chapter" and not chapter:
        raise InforceError(f"{name} does not say which chapter it holds; add --chapter, such as --chapter II-1")
    body, furniture = strip_furniture(blocks[start:], blocks[:start][:6], language)
    opening = None if first.kind == "chapter" else Heading("chapter", chapter)
    chapters = read_outline(mend(body, language), language, opening)
    return Edition(language, blocks[:start], chapters, furniture)


def _title(front: list[str], instruments: Instruments) -> tuple[str, str]:
    """The first lines that name an instrument, and its name. A cover page may stand above them."""
    for end in range(1, len(front) + 1):
        for start in range(end - 1, max(end - 4, -1), -1):
            if named := instrument_in(text := " ".join(front[start:end]), instruments):
                around = " ".join(front[max(0, start - 2) : end + 1])  # "Protocol relating to" may stand above
                return text, instrument_in(around, instruments) or named
    return front[0] if front else "", ""


def _base_document(source: Source, front: list[Block], language: Language, instruments: Instruments) -> Document:
    title, named = _title([block.text for block in front], instruments)
    title, amends = title or source.name, source.instrument or named or "SOLAS"
    return Document("base", f"BASE({source.base_on})", language.code, source.name, 1, title[:300], "", amends)


def _base(source: Source, blocks: list[Block], instruments: Instruments) -> Document:
    language = detect(" ".join(block.text for block in blocks[:200]), APPLIED)
    instructions = instructions_in(blocks, language)
    if is_amending(blocks, language, instructions):
        document = _base_document(source, blocks[: amending_start(blocks, language)], language, instruments)
        read_as_amendment(blocks, document, language, source.base_on)
        return document
    edition = read_edition(blocks, source.name, source.chapter)
    document = _base_document(source, edition.front, language, instruments)
    document.preamble, document.furniture = passages(edition.front), edition.furniture
    annex = Annex("", source.base_on)
    for chapter in edition.chapters:
        place = Citation(chapter.path[0])
        first = next((each.path[0] for each in walk([chapter]) if each.kind == "regulation"), "")
        operations: list[Operation] = [Replace(place, (chapter,), opening=True)]
        if first != "1":  # an extract: the rest of the chapter stays not held
            operations = [
                Replace(place._replace(**{each.kind: each.path[0]}), (each,), opening=True)  # type: ignore[arg-type]
                for each in chapter.children
                if each.kind in ("part", "regulation")
            ]
        annex.entries.append(Instruction(f"Base text of chapter {place}", chapter.line, tuple(operations)))
    annex.entries += stray_instructions([blocks[at] for at in instructions], edition.chapters)
    document.annexes.append(annex)
    return document


def _read_piece(piece: Piece, file: str, instruments: Instruments) -> list[Document]:
    if piece.notice and (notices := read_notice(piece, file, instruments)):
        return notices
    if not piece.header:
        front, amending = read_unnumbered(piece, file, instruments)
        if not front.body:
            return amending
        return [*(read_act(front, file) if piece.act else [read_guidance(front, file)]), *amending]
    try:
        return [read_resolution(piece, file, instruments)]
    except Exception as error:  # whatever the fault, the other documents of the file are still wanted
        document = Document("guidance", "", piece.language.code, file, piece.header[0].line, piece.header[0].text[:160])
        document.preamble = passages(piece.header + piece.body + piece.trailer)
        message = f"the resolution that starts here could not be read and is kept as plain text ({error!r})"
        document.findings.append(Finding("unapplied", message, line=document.line))
        return [document]


def read_source(source: Source, instruments: Instruments, corrections: Sequence[Correction] = ()) -> list[Document]:
    """Every document in a file. The result depends on this file and its corrections alone."""
    blocks, made = correct(blocks_of(source), corrections)
    if source.base_on:
        documents = [_base(source, blocks, instruments)]
    else:
        pieces = split(blocks)
        read = partial(_read_piece, file=source.name, instruments=instruments)
        sizes = [len(each.body) if each.language in APPLIED else 0 for each in pieces]
        shared = sum(sizes) - max(sizes) > _WORTH_SHARING and workers() > 1
        found = shared_map(read, pieces, sizes, prepare_sentences) if shared else map(read, pieces)
        documents = list(chain.from_iterable(found))
    for index, document in enumerate(documents):
        document.source, document.corrections = source.folder, digest(corrections)
        mark_corrected(document, made, min((each.line for each in documents if each.line > document.line), default=inf))
        if document.kind == "resolution" and not document.symbol:  # an unreadable heading, among its sister versions
            document.symbol = next((each.symbol for each in reversed(documents[:index]) if each.symbol), "")
    return documents
