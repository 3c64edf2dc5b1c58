"""Instructions that are aimed at a printed resolution: "Page 3, item 2 of the annex: for ... read ..."."""

import re
from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.model.citation import Citation
from ...corpus.model.document import Instruction, Passage, Revision
from ...corpus.model.operations import Operation, Unread
from ...corpus.text.folding import simplified
from ..instructions.annex import read_annex
from ..instructions.reading import parse
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from .splitting import SYMBOL

# The grammar wants a heading over every instruction. This one stands in, and is taken out of what is read.
_NOWHERE = Citation("XXX", "999")
_QUOTATION = r"""["“«「ʺ]([^"“”«»「」ʺ]+)["”»」ʺ]"""
_JOINT = re.compile(r"[\s,，、:：;；.。–—-]*")
_QUOTES = re.compile(r"""["“«「ʺ‘].+?["”»」ʺ’]""")


def _misprint(text: str, language: Language) -> str:
    """The formula of an erratum as an ordinary instruction; nothing if the text has no such formula."""
    found = re.search(language.misprint.replace("Q", _QUOTATION), simplified(text))
    if not found:
        return ""
    old, new = (text[slice(*found.span(n))] for n, words in enumerate(found.groups(), 1) if words is not None)
    labels = read_label(old), read_label(new)
    if labels[0] and labels[1] and labels[0].text == labels[1].text and labels[0].rest[:1].isupper():
        old, new = labels[0].rest, labels[1].rest  # a whole paragraph, quoted with its number
    lead, swap = text[: found.start()], language.swap.format(old, new)
    worded = lead.strip() and not re.fullmatch(r"[\W\d]+", lead)
    return lead + (swap if worded else swap[0].upper() + swap[1:]) + text[found.end() :]


def joined(blocks: list[Block], language: Language) -> Iterator[Block]:
    """An erratum may be set out on several lines: the formula's words, and a quotation under each."""
    at = 0
    while at < len(blocks):
        sizes = range(2, 5) if blocks[at].text.endswith((":", "：")) else ()
        texts = ((n, " ".join(each.text for each in blocks[at : at + n])) for n in sizes)
        whole = (
            (n, text)
            for n, text in texts
            if _misprint(text, language) and not _misprint(text[len(blocks[at].text) :], language)
        )
        size, text = next(whole, (1, blocks[at].text))
        yield replace(blocks[at], text=text)
        at += size


def _unframe(block: Block, language: Language, place: Revision) -> tuple[Block, Revision | None]:
    """A block without its opening words on page, item and version, and the place that those words name."""
    label = read_label(block.text)
    text = label.rest if label else block.text
    key, at = Block(text, 0).key, 0
    while found := language.patterns["version"].match(key, at) or language.patterns["framing"].match(key, at):
        if found.re is language.patterns["version"]:
            place = place._replace(lang=found.lastgroup or "")
        else:
            annex = language.patterns["annex_mention"].findall(found[0])
            place = place._replace(item=found["item"] or place.item, annex=annex[0] if annex else place.annex)
        at = (_JOINT.match(key, found.end()) or found).end()
    if not at:
        return block, None
    rest = text[at : at + 1].upper() + text[at + 1 :]
    return replace(block, text=f"{label.text} {rest}" if label and rest else rest), place


def _runs(
    blocks: list[Block], language: Language, place: Revision
) -> Iterator[tuple[Revision, list[Block], list[Block]]]:
    """The blocks as printed and as read, parted wherever a new place in the printed document is named."""
    printed: list[Block] = []
    read: list[Block] = []
    for block in joined(blocks, language):
        bare, named = _unframe(block, language, place._replace(item="") if read else place)
        if named and (not bare.text or parse(bare.text, language) or _QUOTES.search(bare.text)):
            if read:
                yield place, printed, read
                printed, read = [], []
            place = named
        else:
            bare = block
        printed.append(block)
        read += [replace(bare, text=_misprint(bare.text, language) or bare.text)] if bare.text else []
    yield place, printed, read


def _unplaced(value: Any) -> Any:
    if isinstance(value, Citation):
        chapter = "" if value.chapter == _NOWHERE.chapter else value.chapter
        return value._replace(chapter=chapter, regulation=value.regulation.replace(_NOWHERE.regulation, ""), title="")
    return tuple(map(_unplaced, value)) if type(value) is tuple else value


def _without_stand_in(operation: Operation) -> Operation:
    return replace(operation, **{each.name: _unplaced(getattr(operation, each.name)) for each in fields(operation)})


def _entry(entry: Passage | Instruction, printed: dict[int, Block], changed: set[int]) -> Passage | Instruction:
    """An entry in the words that were printed. Quoted words that no instruction took may be a correction."""
    if isinstance(entry, Passage):
        if entry.role == "footnote" or not _QUOTES.search(entry.text):
            return entry
        entry = Instruction(entry.text, entry.line, (Unread(Citation(), say("reason.no_instruction")),))
    text = printed[entry.line].text.removeprefix(entry.number).strip() if entry.line in printed else entry.text
    operations = tuple(map(_without_stand_in, entry.operations))
    return replace(entry, text=text if entry.line in changed else entry.text, operations=operations)


def read_errata(
    blocks: list[Block], language: Language, whose: Revision
) -> tuple[list[Passage | Instruction], list[Revision]]:
    """The entries, and for each instruction its place in the other resolution. A target is empty as far as it is not named."""
    entries: list[Passage | Instruction] = []
    places = []
    stand_in = Block(language.regulation_heading.format(_NOWHERE), 0, heading=True)
    for place, printed, read in _runs(blocks, language, whose._replace(text="")):
        lines = {block.line for block in read}
        entries += [Passage(block.text, block.line, "heading") for block in printed if block.line not in lines]
        by_line = {block.line: block for block in printed}
        changed = {block.line for block in read if block.text != by_line[block.line].text}
        found = read_annex([stand_in, *read], language) if read else []
        run = [_entry(each, by_line, changed) for each in found if each.line]
        places += [place._replace(line=each.line) for each in run if isinstance(each, Instruction)]
        entries += run
    return entries, places


def opens_errata(block: Block, language: Language) -> bool:
    """Whether a block is a correction or a heading over one, as opposed to a title or a recital."""
    bare, named = _unframe(block, language, Revision("", "", 0))
    if named and not bare.text:
        return not SYMBOL.search(block.key)
    if read_heading(bare, language) or _misprint(bare.text, language):
        return True
    announces = SYMBOL.search(bare.key) and not _QUOTES.search(bare.text)
    label = read_label(bare.text)
    listed = bool(label or named) or len(_QUOTES.findall(bare.text)) > 1
    return not announces and bool(
        parse(label.rest if label else bare.text, language) or (listed and _QUOTES.search(bare.text))
    )
