"""A source file to the documents in it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import inf

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.messages import say
from ...corpus.model.document import Document, Finding, SetAside
from ...corpus.model.errors import InforceError
from ...corpus.model.instruments import Instruments
from ...corpus.store.corrections import Correction, digest
from ...corpus.store.sources import Source
from ..readers import read_text
from ..readers.blocks import Block, read_blocks
from ..readers.ledger import recording
from ..readers.markup import normalise
from .acts_and_guidance import read_act, read_guidance
from .base_text import read_base
from .cores import shared_map, workers
from .correcting import correct, mark_corrected
from .notices import read_notice
from .reconciling import as_read, reconcile
from .resolution import passages, read_resolution
from .splitting import Piece, split
from .suspecting import mark_suspects
from .unnumbered import read_unnumbered

_WORTH_SHARING = 3000  # blocks


def blocks_of(source: Source) -> list[Block]:
    text, markdown = read_text(source)
    blocks = read_blocks(normalise(text), markdown)
    if not blocks:
        raise InforceError(f"{source.name} holds no text")
    return blocks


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
        message = say("warning.kept_as_text", error=repr(error))
        document.findings.append(Finding("unapplied", message, line=document.line))
        return [document]


def _read_recorded(piece: Piece, file: str, instruments: Instruments) -> tuple[list[Document], list[SetAside]]:
    """A piece may be read in another process, so it brings back what it set aside."""
    with recording() as aside:
        return _read_piece(piece, file, instruments), aside


def read_source(source: Source, instruments: Instruments, corrections: Sequence[Correction] = ()) -> list[Document]:
    """Every document in a file. The result depends on this file and its corrections alone."""
    with recording() as unread:
        blocks, made = correct(blocks_of(source), corrections)
    printed = as_read(blocks)
    if source.base_on:
        with recording() as aside:
            documents = read_base(source, blocks, instruments)
    else:
        pieces = split(blocks)
        read = partial(_read_recorded, file=source.name, instruments=instruments)
        sizes = [len(each.body) if each.language in APPLIED else 0 for each in pieces]
        shared = sum(sizes) - max(sizes) > _WORTH_SHARING and workers() > 1
        found = shared_map(read, pieces, sizes) if shared else list(map(read, pieces))
        documents = [document for own, _ in found for document in own]
        aside = [entry for _, entries in found for entry in entries]
    documents[0].set_aside += [replace(each, text=normalise(each.text)) for each in unread]
    reconcile(printed, documents, list(dict.fromkeys(aside)))  # a passage may be read more than once
    for index, document in enumerate(documents):
        document.source, document.corrections = source.folder, digest(corrections)
        mark_corrected(document, made, min((each.line for each in documents if each.line > document.line), default=inf))
        if document.kind == "resolution" and not document.symbol:  # an unreadable heading, among its sister versions
            document.symbol = next((each.symbol for each in reversed(documents[:index]) if each.symbol), "")
    mark_suspects(source, documents)
    return documents
