"""An editor's corrections made to a source's blocks, and traced to the provisions and instructions that they reach."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter

from ...corpus.model.document import Document
from ...corpus.model.operations import content_of
from ...corpus.model.provision import walk
from ...corpus.store.corrections import Correction, Mismatch
from ..readers.blocks import Block
from ..readers.ledger import set_aside
from ..structure.labels import read_label

REACH = 40  # lines: `check` names the line on which a provision begins, and its words may come further down
_LINE = attrgetter("line")


def pattern_of(words: str) -> re.Pattern[str]:
    return re.compile(r"\s+".join(map(re.escape, words.split())))


def _find(blocks: list[Block], correction: Correction) -> tuple[int, re.Match[str]]:
    old = pattern_of(correction.old)
    reach = 0 if correction.whole else REACH  # a whole instruction must not be taken for its neighbour
    if correction.line:
        first = bisect_left(blocks, correction.line - REACH, key=_LINE)
        last = bisect_right(blocks, correction.line + reach, key=_LINE)
        near = [at for at in range(first, last) if blocks[at].last >= correction.line]
    else:
        longest = max(correction.old.split(), key=len, default="")
        near = [at for at, block in enumerate(blocks) if longest in block.text]
    hits = [(at, found) for at in near for found in old.finditer(blocks[at].text)]
    if correction.line:
        hits = [hit for hit in hits if hit[0] == hits[0][0]]
    if len(hits) != 1:
        where = f"at line {correction.line} of {correction.file}" if correction.line else f"in {correction.file}"
        fault = (
            f"occurs {len(hits)} times {where}; quote more words, or give the line"
            if hits
            else f"is not {where}; mend or delete the entry"
        )
        raise Mismatch(f'{correction.name} no longer matches: "{correction.old}" {fault}')
    return hits[0]


def correct(blocks: list[Block], corrections: Sequence[Correction]) -> tuple[list[Block], list[Correction]]:
    """The corrected blocks, and each correction with the line at which it took hold. A line feed in `new` parts a block."""
    made = []
    for correction in corrections:
        at, found = _find(blocks, correction)
        block = blocks[at]
        text = block.text[: found.start()] + correction.new + block.text[found.end() :]
        if correction.whole:
            label = read_label(block.text)
            text = (
                ""
                if correction.ignore
                else f"{label.text} {correction.new}"
                if label and not read_label(correction.new)
                else correction.new
            )
        if correction.ignore:
            set_aside(block.text if correction.whole else found[0], "ignored by a correction", block.line)
        parts = [replace(block, text=part.strip(" ")) for part in text.split("\n") if part.strip()]
        blocks[at : at + 1] = [
            part if not index else replace(part, footnotes=[], heading=False) for index, part in enumerate(parts)
        ]
        made.append(correction._replace(line=block.line))
    return blocks, made


def mark_corrected(document: Document, made: Sequence[Correction], end: float) -> None:
    """Give each correction's reason to the provision that holds its words, or else to the instruction."""
    instructions = list(document.instructions())
    for correction in (each for each in made if not each.ignore and document.line <= each.line < end):
        owner = next((each for each in reversed(instructions) if each.line <= correction.line), None)
        if not owner or any(each.line == correction.line != owner.line for each in document.passages()):
            continue
        below = walk([provision for each in owner.operations for provision in content_of(each)])
        quoted = [each for each in below if each.line <= correction.line]
        words = correction.new.partition("\n")[0].strip()
        holders = [
            each for each in quoted if words and any(words in text for text in (each.heading, each.text, each.closing))
        ]
        for provision in [each for each in quoted if each.line == correction.line] or (holders or quoted)[-1:]:
            provision.corrected = correction.reason
        if not quoted:
            owner.corrected = correction.reason
