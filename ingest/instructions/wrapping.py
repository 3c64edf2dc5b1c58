"""Instructions that a line end has cut in two, put together again."""

from dataclasses import replace

from ...corpus.languages.language import Language
from ...corpus.text.folding import join
from ...corpus.text.quotation import OPENS
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from .context import names_place
from .reading import parse, wants_text
from .tokens import has_verb

_ENDS = tuple(".:;。：；")
_MOST_LINES = 4


def _is_whole(text: str, language: Language) -> bool:
    label = read_label(text)
    clauses = parse(label.rest if label else text, language)
    return bool(clauses) and not any(clause.unknown for clause in clauses or ())


def _rest_of_sentence(blocks: list[Block], at: int, language: Language) -> int:
    """How many further blocks make one whole instruction with the block at `at`."""
    first = blocks[at]
    if first.text.endswith(_ENDS) or first.row or first.heading or first.text[0] in OPENS or len(first.text) > 400:
        return 0
    text = first.text
    for count, block in enumerate(blocks[at + 1 : at + _MOST_LINES], 1):
        if block.row or block.heading:
            break
        text = join(text, block.text)
        if block.text.endswith(_ENDS):
            rest = blocks[at + 1].text
            if not has_verb(text, language) or not _is_whole(text, language):
                break
            if (
                (read_heading(first, language) or _is_lone_heading(first, rest, language))
                and not rest[0].islower()
                or _stand_apart(first.text, rest, language)
            ):
                break
            return count
    return 0


def _is_lone_heading(block: Block, rest: str, language: Language) -> bool:
    return names_place(block, language) and (block.text.isupper() or rest[0].isupper())


def _stand_apart(first: str, second: str, language: Language) -> bool:
    """Whether a line that lacks its stop is whole all the same: the next is another instruction, or its new text."""
    label = read_label(first)
    clauses = parse(label.rest if label else first, language)
    if not clauses:
        return (second[0].isupper() or bool(read_label(second))) and _is_whole(second, language)
    announced = any(wants_text(each) and "following" in each.flags for each in clauses) and not second[0].islower()
    return announced or _is_whole(second, language)


def unwrapped(blocks: list[Block], language: Language) -> list[Block]:
    joined: list[Block] = []
    at = 0
    while at < len(blocks):
        block, count = blocks[at], _rest_of_sentence(blocks, at, language)
        for more in blocks[at + 1 : at + 1 + count]:
            block = replace(block, text=join(block.text, more.text), footnotes=block.footnotes + more.footnotes)
        joined.append(block)
        at += 1 + count
    return joined
