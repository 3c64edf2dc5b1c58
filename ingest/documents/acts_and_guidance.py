"""Documents that are no resolutions: national acts with the resolutions that they name, and explanatory notes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.language import Language
from ...corpus.model.document import Document, Passage
from ...corpus.model.numbers import parse_path, spell
from ...corpus.text.dates import find_dates
from ...corpus.text.folding import has_han
from ..pages.footnotes import mend
from ..readers.blocks import Block
from ..structure.headings import chapter_number, read_heading
from ..structure.shape import is_title
from .detection import detect
from .mentions import find_mentions
from .resolution import passages
from .splitting import Piece


def _halves(piece: Piece) -> list[tuple[Language, list[Block]]]:
    """A gazette prints an act in two languages, one after the other, under one heading that holds both titles."""
    sure = {
        index: detect(block.text, APPLIED)
        for index, block in enumerate(piece.body)
        if len(block.text) > 100 - 60 * has_han(block.text)
    }
    second = [index for index, language in sure.items() if index and language is not sure[min(sure.keys() - {0})]]
    if len(second) < 2 or any(sure[index] is not sure[second[0]] for index in sure if index > second[0]):
        return [(piece.language, piece.body)]
    title, language = piece.body[0], sure[second[0]]
    other = re.search(language.act, title.key)
    at = other.start() if other and other.start() else 0
    first = [replace(title, text=title.text[:at].strip() or title.text), *piece.body[1 : second[0]]]
    return [
        (sure[min(sure.keys() - {0})], first),
        (language, [replace(title, text=title.text[at:]), *piece.body[second[0] :]]),
    ]


def read_act(piece: Piece, file: str) -> Iterator[Document]:
    number = re.search(r"\d+(?:[/-]\d+)+|\d+", piece.body[0].text)
    for language, blocks in _halves(piece):
        dates = [mention.day for block in blocks[:1] + blocks[:-4:-1] for mention in find_dates(block.key)]
        act = Document("act", number[0] if number else "", language.code, file, blocks[0].line, blocks[0].text[:160])
        act.adopted = dates[0] if dates else ""
        act.preamble = passages(blocks[:1], "heading") + passages(blocks[1:])
        act.mentions = find_mentions(mend([replace(block, footnotes=[]) for block in blocks], language), language)
        yield act


def _notes(blocks: Sequence[Block], language: Language) -> Iterator[Passage]:
    """Under a bare `Regulation 25-4`, and `Paragraph 2` below it, stand notes. A regulation with its title is the law itself."""
    named = (language.patterns["chapter"].search(block.key[:200]) for block in blocks)
    chapter = next((chapter_number(found["n"]) for found in named if found), "")
    regulation = about = ""
    for block, following in zip(blocks, [*blocks[1:], blocks[-1]], strict=True):
        heading = read_heading(block, language)
        paragraph = language.patterns["paragraph"].fullmatch(block.key)
        if heading or language.patterns["annex"].match(block.key):
            titled = is_title(following.text, language) and not language.patterns["paragraph"].fullmatch(following.key)
            noted = heading and heading.kind == "regulation" and not titled
            about = regulation = f"{heading.chapter or chapter}/{heading.number}" if heading and noted else ""
        elif paragraph and regulation:
            about = regulation + spell(parse_path(paragraph["n"]))
        elif about and is_title(block.text, language) and len(block.text) > 40:
            about = ""  # a caption or a new section
        structural = bool(heading or paragraph or block.heading)
        yield Passage(block.text, block.line, "heading" if structural else "", "" if structural else about)
        yield from passages([block])[1:]


def read_guidance(piece: Piece, file: str) -> Document:
    first = piece.body[0]
    document = Document(
        "guidance", "", piece.language.code, file, first.line, first.text[:160] if first.heading else file
    )
    document.preamble = list(_notes(piece.body, piece.language))
    return document
