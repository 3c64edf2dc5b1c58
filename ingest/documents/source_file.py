"""A source file to the documents in it. Each piece is read by itself, so a correction needs only its own read again."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from hashlib import sha256
from itertools import pairwise
from math import inf
from typing import NamedTuple

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.messages import say
from ...corpus.model.document import Document, Finding, SetAside
from ...corpus.model.errors import InforceError
from ...corpus.model.instruments import Instruments
from ...corpus.store.corrections import Correction, Mismatch, receipt
from ...corpus.store.sources import RECOGNISED, Source
from ..readers import read_text
from ..readers.blocks import Block, read_blocks
from ..readers.ledger import recording
from ..readers.markup import normalise
from .cores import shared_map, workers
from .correcting import correct, mark_corrected
from .reconciling import as_read, reconcile
from .resolution import passages, read_resolution
from .splitting import Piece, split
from .suspecting import mark_suspects

_WORTH_SHARING = 3000  # blocks


class Text(NamedTuple):
    """A file as its reader gives it, before any correction."""

    blocks: list[Block]
    unread: list[SetAside]


class Reading(NamedTuple):
    """What one piece of a file gave."""

    symbol: str  # the last among its documents
    borrowed: str | None  # the last before it, if a document with an unreadable heading took that
    documents: Sequence[Document] = ()  # none if it was not read again


class _Stretch(NamedTuple):
    """A piece, with all else that decides what its documents are."""

    key: str
    piece: Piece | None  # none for a base text, which is never split
    blocks: list[Block]
    corrections: list[Correction]  # as they were written,
    made: list[Correction]  # and with the lines at which they took hold
    unread: list[SetAside]


def blocks_of(source: Source) -> list[Block]:
    text, markdown = read_text(source)
    blocks = read_blocks(normalise(text), markdown)
    if not blocks:
        raise InforceError(f"{source.name} holds no text")
    return blocks


def text_of(source: Source) -> Text:
    with recording() as unread:
        return Text(blocks_of(source), unread)


def _read_piece(piece: Piece, file: str, instruments: Instruments) -> list[Document]:
    if piece.notice:
        from .notices import read_notice

        if notices := read_notice(piece, file, instruments):
            return notices
    if not piece.header:
        from .acts_and_guidance import read_act, read_guidance
        from .unnumbered import read_unnumbered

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


def _read_stretch(stretch: _Stretch, source: Source, instruments: Instruments) -> list[Document]:
    printed = as_read(stretch.blocks)
    with recording() as aside:
        if stretch.piece:
            documents = _read_piece(stretch.piece, source.name, instruments)
        else:
            from .base_text import read_base

            documents = read_base(source, stretch.blocks, instruments)
    documents[0].set_aside += [replace(each, text=normalise(each.text)) for each in stretch.unread]
    documents[0].corrections = receipt(stretch.corrections)
    reconcile(printed, documents, list(dict.fromkeys(aside)))  # a passage may be read more than once
    for document in documents:
        document.source = source.folder
        end = min((each.line for each in documents if each.line > document.line), default=inf)
        mark_corrected(document, stretch.made, end)
    return documents


def _key(piece: Piece | None, blocks: list[Block], first: bool, made: Sequence[Correction]) -> str:
    """Equal for two pieces of one file only if they hold the same blocks, cut up and corrected in the same way."""
    cut = piece and (piece.language.code, piece.act, piece.notice, len(piece.header), len(piece.body))
    ends = [(each.line, each.text) for each in blocks[:1] + blocks[-1:]]
    return sha256(repr((cut, ends, len(blocks), first, [each[2:] for each in made])).encode()).hexdigest()[:24]


def _stretches(source: Source, text: Text, corrections: Sequence[Correction]) -> list[_Stretch]:
    with recording() as ignored:
        blocks, made = correct(text.blocks, corrections)
    if not blocks:
        raise Mismatch(f"{corrections[-1].name} leaves no text in {source.name}; remove the source instead")
    pieces: Sequence[Piece | None] = [None] if source.base_on else split(blocks)
    places = {id(block): at for at, block in enumerate(blocks)}
    starts = [places[id((each.header or each.body)[0])] if each else 0 for each in pieces]
    lines = [0, *(blocks[at].line for at in starts[1:])]
    stretches = []
    for number, (start, end) in enumerate(pairwise([*starts, len(blocks)])):
        top, bottom = lines[number], blocks[end].line if end < len(blocks) else inf
        near = [each for each in made if top <= each.line <= bottom]  # one may part a block between two pieces
        own = [at for at, each in enumerate(made) if bisect_right(lines, each.line) == number + 1]
        written = [corrections[at] for at in own]
        unread = [each for each in ignored if bisect_right(lines, each.line) == number + 1]
        stretches.append(
            _Stretch(
                _key(pieces[number], blocks[start:end], not number, near) + receipt(written),
                pieces[number],
                blocks[start:end],
                written,
                [made[at] for at in own],
                unread if number else text.unread + unread,
            )
        )
    return stretches


def _with_symbols(documents: list[Document], before: str) -> Reading:
    """A resolution whose heading is unreadable stands among its sister versions, and takes the symbol above it."""
    symbol, borrowed = "", None
    for document in documents:
        if document.kind == "resolution" and not document.symbol:
            document.symbol, borrowed = (symbol, borrowed) if symbol else (before, before)
        symbol = document.symbol or symbol
    return Reading(symbol, borrowed, documents)


def read_pieces(
    source: Source,
    text: Text,
    instruments: Instruments,
    corrections: Sequence[Correction],
    known: Mapping[str, Reading],
) -> list[tuple[str, Reading]]:
    """Each piece of a file with its key. Those `known` from an earlier reading are passed over. `text` is used up."""
    if RECOGNISED in source.derived:  # a scan's suspect words are traced by the page, which documents may share
        known = {}
    stretches = _stretches(source, text, corrections)
    read = partial(_read_stretch, source=source, instruments=instruments)
    new = {at: each for at, each in enumerate(stretches) if each.key not in known}
    sizes = [len(each.blocks) if each.piece and each.piece.language in APPLIED else 0 for each in new.values()]
    shared = sum(sizes) - max(sizes, default=0) > _WORTH_SHARING and workers() > 1
    results = shared_map(read, list(new.values()), sizes) if shared else map(read, new.values())
    found = dict(zip(new, results, strict=True))
    readings, symbol = [], ""
    for at, stretch in enumerate(stretches):
        reading = known.get(stretch.key)
        if not reading or reading.borrowed not in (None, symbol):
            reading = _with_symbols(found.get(at) or read(stretch), symbol)
        readings.append((stretch.key, reading))
        symbol = reading.symbol or symbol
    mark_suspects(source, [document for _, each in readings for document in each.documents])
    return readings


def read_source(source: Source, instruments: Instruments, corrections: Sequence[Correction] = ()) -> list[Document]:
    """Every document in a file. The result depends on this file and its corrections alone."""
    readings = read_pieces(source, text_of(source), instruments, corrections, {})
    return [document for _, each in readings for document in each.documents]
