"""The new text that an instruction quotes."""

import re
from dataclasses import replace

from ...corpus.languages.language import Language
from ...corpus.languages.printing import PRINTING
from ...corpus.languages.prose import PROSE
from ...corpus.model.provision import Footnote
from ...corpus.text.quotation import CLOSES, CLOSING, OPENS, PAIRED, balance
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label

_AND, _NEW_WORDING = PROSE.pattern("last_item"), PRINTING.pattern("new_wording")
_CLOSE = re.compile(rf"""\s?[{CLOSES}“]([.;,。；]?)(?:[;,] {_AND}|\s?{_NEW_WORDING}[.;]?)?\s*$""")


def with_double_marks(blocks: list[Block]) -> list[Block]:
    """New text that is enclosed in single or doubled marks gets ordinary ones, which no apostrophe resembles."""
    blocks = list(blocks)
    for start in range(1, len(blocks)):
        if not blocks[start - 1].text.endswith((":", "：")):
            continue
        opener = next((mark for mark in PAIRED if blocks[start].text.startswith(mark)), None)
        if blocks[start].text[0] in CLOSING and blocks[start].text[1:2].isalnum():  # it faces the wrong way
            blocks[start] = replace(blocks[start], text="“" + blocks[start].text[1:])
        if not opener:
            continue
        closer = re.compile(rf"(?:{'|'.join(PAIRED[opener])})(?=[.;,。；]?$)")
        if end := next((at for at in range(start, len(blocks)) if closer.search(blocks[at].text)), None):
            blocks[end] = replace(blocks[end], text=closer.sub("”", blocks[end].text))
            blocks[start] = replace(blocks[start], text="“" + blocks[start].text[len(opener) :])
    return blocks


def is_open(blocks: list[Block]) -> bool:
    """Whether blocks begin a quotation and do not end it."""
    return blocks[0].text[0] in OPENS and balance("".join(block.text for block in blocks)) > 0


def is_closed(blocks: list[Block]) -> bool:
    """Whether blocks are one whole quotation, from mark to mark."""
    marked = blocks[0].text[0] in OPENS and _CLOSE.search(blocks[-1].text[-12:]) and not blocks[-1].row
    return bool(marked) and not balance("".join(block.text for block in blocks))


def ends_quotation(blocks: list[Block]) -> bool:
    """Whether the last of these blocks closes a quotation that the first opened."""
    last = blocks[-1].text
    short = len(last) < 30 and not (is_closed(blocks) and re.search(r"[.。]\W{1,2}$", last))  # a term, maybe
    if blocks[0].text[0] not in OPENS or not _CLOSE.search(last[-12:]) or blocks[-1].row or short:
        return False
    return balance(last) != 0 if len(blocks) > 1 else balance(last) == 0


def _inner_quotations(blocks: list[Block]) -> list[Block]:
    """Quoted text is text: a quotation that a block of the new text announces stays in that block, numbers and all."""
    kept = blocks[:1]
    inside = False
    for index, block in enumerate(blocks[1:], 1):
        last = kept[-1]
        opens = block.text[0] in OPENS and last.text.endswith(":") and read_label(last.text.lstrip(OPENS)) is not None
        closes = opens and any(_CLOSE.search(each.text[-12:]) for each in blocks[index : index + 6])
        if inside or (closes and (read_label(block.text[1:]) or _CLOSE.search(block.text[-12:]))):
            kept[-1] = replace(last, text=f"{last.text}\n{block.text}", footnotes=last.footnotes + block.footnotes)
            inside = not _CLOSE.search(block.text[-12:])
        else:
            kept.append(block)
    return kept


def unquote(blocks: list[Block], language: Language, keep_stop: bool = True) -> list[Block]:
    """Blocks without the marks that enclose them. A stop just outside the closing mark ends the quoted sentence."""
    bare = []
    blocks = _inner_quotations(blocks)
    for index, block in enumerate(blocks):
        text = block.text
        if text and text[0] in OPENS and not (block.row and text[1:2] == "\t"):
            inner = replace(block, text=text[1:].lstrip() or text)
            encloses = balance(text) != 0 or _CLOSE.search(text[-12:]) is not None
            if (index == 0 and encloses) or read_label(inner.text) or read_heading(inner, language):
                text = inner.text
        closing = _CLOSE.search(text, max(0, len(text) - 12))
        if closing and balance(text) and (not block.row or index == len(blocks) - 1):
            text = text[: closing.start()]
            if (
                keep_stop
                and closing[1] in (".", "。")
                and not re.search(r"[.;:,。；：]\**$", text)
                and not block.heading
            ):
                text += closing[1]
        if text.strip():
            bare.append(block.worded(text))
    return bare


def as_words(blocks: list[Block], language: Language, keep_stop: bool = True) -> tuple[str, tuple[Footnote, ...]]:
    """Quoted blocks as running text, with their footnotes."""
    bare = unquote(blocks, language, keep_stop)
    return "\n".join(block.text for block in bare), tuple(note for block in blocks for note in block.footnotes)
