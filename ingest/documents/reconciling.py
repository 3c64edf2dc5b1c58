"""The words that a file gave against those in its documents. What is neither placed nor set aside is reported."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.messages import say
from ...corpus.model.document import Document, Finding, Instruction, Passage, SetAside
from ...corpus.model.operations import content_of
from ...corpus.model.provision import Footnote, Provision, walk
from ...corpus.text.folding import words_of
from ...corpus.text.quotation import OPENS
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label

_LOOSE = 0.6  # of 2: a block with so many words out of their company is the first to be taken for lost
_QUOTED = 200  # characters of the lost words that a finding shows


class Printed(NamedTuple):
    """A block or footnote as the reader gave it."""

    text: str
    line: int


def as_read(blocks: Iterable[Block]) -> list[Printed]:
    """To be taken before the blocks are read, which changes them."""
    return [
        Printed(text, block.line) for block in blocks for text in (block.text, *(note.text for note in block.footnotes))
    ]


def _provisions(instruction: Instruction) -> list[Provision]:
    """Several operations may share what they quote."""
    quoted = walk(each for operation in instruction.operations for each in content_of(operation))
    return list({(each.line, each.path, each.text): each for each in quoted}.values())


def _noted(footnotes: Iterable[Footnote]) -> Iterator[str]:
    for note in footnotes:
        yield from (note.marker, note.text)


def _held(instruction: Instruction, provisions: Iterable[Provision]) -> Iterator[str]:
    yield instruction.text
    for each in provisions:
        yield from (each.heading, each.text, each.closing, *_noted(each.footnotes))
    for operation in instruction.operations:
        yield from _noted(getattr(operation, "footnotes", ()))
        for words in (getattr(operation, name, "") for name in ("old", "new", "after", "before")):
            if isinstance(words, str) and words not in instruction.text:  # they are quoted below it
                yield words


def _without_number(text: str) -> str:
    """A block's words but for the numbers that became its address."""
    label = read_label(text.replace("\t", " ").lstrip(f"{OPENS}ʺ‘' "))
    return label.rest if label else text


def _without_heading(text: str) -> str:
    block = Block(text.strip(), 0, heading=True)
    headings = (read_heading(block, language, entire) for language in APPLIED for entire in (True, False))
    return next((each.title for each in headings if each), text)


def _unaddressed(text: str, opened: Sequence[Provision]) -> str:
    """A block's words but for those that became the address of what it opens, or that repeat an instruction's target."""
    if not opened:
        return _without_number(_without_heading(text) or text) or text
    paragraphs = [each for each in opened if each.kind == "paragraph"]
    if len(paragraphs) < len(opened):
        text = _without_heading(text)
    for each in paragraphs or opened[:1]:
        bare = _without_number(text)
        if bare == text and each.label not in each.text:  # a scan has put the number further on
            bare = re.sub(rf"(?<![\w.]){re.escape(each.label)}(?!\S)", "", text, count=1)
        text = text if each.text.partition("\n")[0] == text else bare
    return text


def _unmatched(
    printed: Sequence[Printed], held: Counter[str], opened: dict[int, list[Provision]], whole: set[int]
) -> list[Printed]:
    """The blocks that are not held as they were printed. Those that are, are taken out of `held`.

    Of two blocks with the same words, the one at whose line something is held goes first.
    """
    left = []
    for text, line in sorted(printed, key=lambda each: (each.line not in whole, each.line not in opened)):
        if line in opened and not (line in whole and held[text] > 0):
            text = _unaddressed(text, opened[line])
        elif held[text] <= 0 and line not in whole:
            text = _unaddressed(text, ())
        if held[text] > 0:
            held[text] -= 1
        else:
            left.append(Printed(text, line))
    return left


def _missing(left: Sequence[Printed], held: Counter[str]) -> list[Printed]:
    """The words that the blocks have more often than the documents, each where its neighbours are not held with it."""
    kept = [words_of(text) for text in held.elements()]
    given = [words_of(each.text) for each in left]
    owed = Counter(chain.from_iterable(given)) - Counter(chain.from_iterable(kept))
    if not owed:
        return []
    pairs = {pair for words in kept for pair in pairwise(words)}
    suspects = []
    for block, words in enumerate(given):
        if not owed.keys().isdisjoint(words):
            joined = [False, *(pair in pairs for pair in pairwise(words)), False]
            ties = {at: joined[at] + joined[at + 1] for at, word in enumerate(words) if word in owed}
            loose = sum(2 - each for each in ties.values()) / len(words)
            suspects += [(loose < _LOOSE, each, -loose, block, at) for at, each in ties.items()]
    lost: dict[int, list[int]] = {}
    for *_, block, at in sorted(suspects):
        if owed[given[block][at]] > 0:
            owed[given[block][at]] -= 1
            lost.setdefault(block, []).append(at)
    found = []
    for block, places in lost.items():
        whole = len(places) == len(given[block])
        text = left[block].text if whole else " ".join(given[block][at] for at in sorted(places))
        found.append(Printed(re.sub(r"\s+", " ", text), left[block].line))
    return sorted(found, key=lambda each: each.line)


def _at(documents: Sequence[Document], line: int) -> Document:
    return max(documents, key=lambda each: (each.line <= line, each.line if each.line <= line else -each.line))


def reconcile(printed: Sequence[Printed], documents: Sequence[Document], aside: Sequence[SetAside]) -> None:
    """Give the documents what was set aside from the blocks, a finding for each loss, and the count of words placed."""
    held = Counter(each.text for each in aside)
    opened: dict[int, list[Provision]] = {}
    owners: dict[int, tuple[Document, Instruction | None]] = {}
    for document in documents:
        passages: list[Passage] = list(document.passages())
        held.update(each.text for each in passages)
        owners |= {each.line: (document, None) for each in passages}
        for instruction in document.instructions():
            provisions = _provisions(instruction)
            made_up = any(getattr(each, "opening", False) for each in instruction.operations)
            texts = list(_held(instruction, provisions))[made_up:]
            held.update(line for text in texts if text for line in text.split("\n"))
            opened.setdefault(instruction.line, [])
            for each in provisions:
                opened.setdefault(each.line, []).append(each)
            owners |= dict.fromkeys((instruction.line, *(p.line for p in provisions)), (document, instruction))
    whole = {line for line, (_, owner) in owners.items() if not owner} | {each.line for each in aside}
    lost = _missing(_unmatched(printed, held, opened, whole), held)
    starts = sorted(owners)
    for text, line in lost:
        above = bisect_right(starts, line)
        document, owner = owners[starts[above - 1]] if above else (documents[0], None)
        shown = text if len(text) <= _QUOTED else f"{text[:_QUOTED]}…"
        message = say("warning.words_unaccounted", words=shown)
        document.findings.append(Finding("gap", message, line=line))
        document.unplaced += len(words_of(text))
        if owner:
            owner.lost += ((line, shown),)
    for entry in aside:
        _at(documents, entry.line).set_aside.append(entry)
    given = sum(len(words_of(each.text)) for each in printed)
    gone = sum(len(words_of(each.text)) for each in aside) + sum(each.unplaced for each in documents)
    documents[0].placed = max(0, given - gone)
