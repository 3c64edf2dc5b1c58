"""A text that is offered as a base text but holds amending instructions, which must not be served as law."""

import re
from collections.abc import Iterator

from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.model.addresses import named_step
from ...corpus.model.citation import Citation
from ...corpus.model.document import Document, Finding, Instruction
from ...corpus.model.operations import Unread
from ...corpus.model.provision import Provision, walk
from ..instructions.reading import parse
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from ..structure.shape import is_title
from .unnumbered import amending_start, read_amending

_MARKS = '"“«「ʺ'


def _is_instruction(block: Block, language: Language) -> bool:
    """A rule may speak of replacing or adding. Only an instruction also quotes, or leads up to, the words."""
    if not block.text.endswith((":", "：")) and not re.search(f"[{_MARKS}]", block.text):
        return False
    label = read_label(block.text)
    return bool(parse(label.rest if label else block.text, language))


def instructions_in(blocks: list[Block], language: Language) -> list[int]:
    """The places of the instructions that open a chapter or regulation.

    One further down may be the law itself: SOLAS II-1/31.5 rewords its earlier paragraphs for newer ships.
    """
    start = amending_start(blocks, language)
    found, opening = [], True
    for at in range(len(blocks) if start is None else start, len(blocks)):
        if heading := read_heading(blocks[at], language):
            opening = not named_step(heading.number)[0]  # a form speaks of what it amends
        elif opening and _is_instruction(blocks[at], language):
            found.append(at)
        elif not is_title(blocks[at].text, language):
            opening = False
    return found


def is_amending(blocks: list[Block], language: Language, instructions: list[int]) -> bool:
    """Whether the instructions start with the first regulation, as opposed to straying into a text of many."""
    above = (read_heading(block, language) for block in blocks[: instructions[0]]) if instructions else ()
    return bool(instructions) and sum(1 for each in above if each and each.kind == "regulation") <= 1


def read_as_amendment(blocks: list[Block], document: Document, language: Language, day: str) -> None:
    read_amending(blocks, amending_start(blocks, language) or 0, document, language, day)
    message = say("warning.amending_text")
    document.findings.append(Finding("gap", message, line=document.line))


def stray_instructions(blocks: list[Block], chapters: list[Provision]) -> Iterator[Instruction]:
    """For each instruction inside a base text, a warning on the regulation that it stands in."""
    units = [(chapter, each) for chapter in chapters for each in walk([chapter]) if each.kind == "regulation"]
    for block in blocks:
        for chapter, unit in [each for each in units if each[1].line <= block.line][-1:]:
            reason = say("reason.inside_base_text")
            yield Instruction(block.text, block.line, (Unread(Citation(chapter.path[0], unit.path[0]), reason),))
