"""An amending annex to its entries: the headings that give context, and each instruction with the text that it quotes."""

import re
from dataclasses import dataclass, field, replace
from itertools import groupby

from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.model.addresses import ANNEX, APPENDIX
from ...corpus.model.citation import Citation
from ...corpus.model.document import Instruction, Passage
from ...corpus.model.operations import NoChange, Unread
from ...corpus.model.provision import Provision
from ...corpus.text.omissions import is_mark
from ...corpus.text.quotation import CLOSES, OPENS, split_quotes
from ..pages.footnotes import mend
from ..readers.blocks import Block
from ..structure.headings import RANKS, read_heading
from ..structure.labels import read_label
from ..structure.shape import Ending, ending
from .addressing import addressed, borne
from .context import announces_changes, is_context, move_context, names_place, titled_place
from .phrases import PORTIONS, UNITS, Clause
from .places import Unreadable, narrow, scope_phrases
from .quoted import as_words, ends_quotation, is_closed, is_open, with_double_marks
from .reading import aimed_at, parse, read_operations, verbless, wants_text
from .wholes import code_stretch, revised_annex
from .wrapping import unwrapped


@dataclass(slots=True)
class _Item:
    """An instruction and the blocks between it and the next."""

    block: Block
    number: str
    text: str
    clauses: list[Clause]
    below: list[Block] = field(default_factory=list)


def _as_item(block: Block, language: Language, quoting: bool) -> _Item | None:
    text = (re.sub(r"\s*\t\s*", " ", block.text) if "\t" in block.text else block.text).strip()
    label = read_label(text)
    if label and quoting and (label.text[0] in ".(" or "." in label.text):
        return None  # a numbered provision of the new text, however it is worded
    text = label.rest if label else text
    clauses = parse(text, language, block.row)
    if not clauses:
        return None
    head, tail = _run_on(text, language)
    if tail and (announcing := parse(head, language)) and any(map(wants_text, announcing)):
        return _Item(block, label.text if label else "", head, announcing, [Block(tail, block.line)])
    return _Item(block, label.text if label else "", text, clauses)


def _run_on(text: str, language: Language) -> tuple[str, str]:
    """An instruction, and the new provisions that run on from its colon in the same block."""
    for quoted, start, end in split_quotes(text, language.spaced):
        if quoted and text[: start - 1].rstrip().endswith((":", "：")) and len(text) - end < 8:
            opening = Block(text[start:end], 0)
            if end == len(text) or read_label(opening.text) or read_heading(opening, language):
                return text[: start - 1].rstrip(), text[start - 1 :]
    return text, ""


def _introduction(block: Block, language: Language) -> _Item | None:
    """`In paragraph 2:` over a list of instructions."""
    if len(block.text) > 80 or not block.text.endswith((":", "：", "–", "—")):
        return None
    label = read_label(block.text)
    clause = verbless(label.rest if label else block.text, language)
    places = clause.find(UNITS, "in")
    if clause.unknown or not places or len(places) < len(clause.phrases) or not all(each.values for each in places):
        return None
    clause.verb = "amend"
    return _Item(block, label.text if label else "", label.rest if label else block.text, [clause])


def _is_quoted(candidate: _Item, item: _Item) -> bool:
    """Whether a block that reads as an instruction is the next paragraph of a quotation that is still open."""
    if not item.below or not candidate.number.isdecimal() or not is_open(item.below):
        return False
    labels = [label.text for block in item.below if (label := read_label(block.text.lstrip(OPENS)))]
    follows = str(int(candidate.number) - 1)
    announced = any(candidate.number in phrase.values for clause in item.clauses for phrase in clause.find(UNITS, ""))
    return follows in labels and follows != item.number and (announced or not is_open([*item.below, candidate.block]))


def _leaves_quotation(block: Block, item: _Item, language: Language) -> bool:
    """Where the closing mark is lost or misplaced, a heading over amendments or the next item's number ends new text."""
    above, _, last = item.number.rpartition(".")
    follows = above and last.isdecimal() and block.text.startswith(f"{above}.{int(last) + 1} ")
    return bool(follows and block.text.endswith((":", "："))) or announces_changes(item.below[-1], language)


def _items(blocks: list[Block], language: Language) -> tuple[list[Block], list[_Item]]:
    front: list[Block] = []
    items: list[_Item] = []
    wanting = False  # the last item announces new text
    for block in blocks:
        quoting = wanting and bool(items[-1].below)
        listing = not items and block.row and any(language.patterns["contents"].match(each.key) for each in front[:6])
        quoting = quoting and not is_closed(items[-1].below) and not _leaves_quotation(block, items[-1], language)
        item = None if listing else _as_item(block, language, quoting)
        item = item or (None if quoting or listing else _introduction(block, language))
        if item and not (quoting and _is_quoted(item, items[-1])):
            items.append(item)
            wanting = any(map(wants_text, item.clauses))
        else:
            (items[-1].below if items else front).append(block)
    return front, items


def _quoted_rank(item: _Item, language: Language) -> int:
    """The rank of the widest heading that an instruction's new text can hold."""
    heads = [
        phrase.noun for clause in item.clauses if wants_text(clause) for phrase in clause.find(UNITS | PORTIONS, "")
    ]
    ranks = [RANKS.get(noun, len(RANKS)) for noun in heads]
    first = read_heading(item.below[0], language)
    return min(ranks) if ranks else RANKS[first.kind] if first else len(RANKS)


def _split_context(item: _Item, language: Language) -> tuple[list[Block], list[Block]]:
    """Part the quoted text from the headings that follow it."""
    below = item.below
    if not below:
        return [], []
    for at, block in enumerate(below[1:], 1):
        if announces_changes(block, language) or names_place(block, language) and is_closed(below[:at]):
            if is_open(below[:at]) and not any(read_heading(each, language) for each in below[:at][-4:]):
                return below[:at], below[at:]
            quoted, between = _split_context(replace(item, below=below[:at]), language)
            return quoted, between + below[at:]
    widest = _quoted_rank(item, language)
    headings = [(at, found) for at, block in enumerate(below) if at and (found := read_heading(block, language))]
    if any(
        borne(value)[0] == ANNEX
        for clause in item.clauses
        for each in clause.find({"chapter"}, "")
        for value in each.values
    ):
        headings = [(at, found) for at, found in headings if found.called == "annex"]  # its chapters are part of it
    end = next(
        (at for at, found in headings if RANKS[found.kind] < widest or (found.kind == "chapter" and at > 2)), len(below)
    )
    for at, block in enumerate(below[1:end], 1):  # the annex's next item, though it is no instruction that can be read
        label = read_label(block.text)
        if label and item.number.isdecimal() and label.text == str(int(item.number) + 1) and is_closed(below[:at]):
            return below[:at], below[at:]
    closed = next((at for at in range(end - 1, max(-1, end - 9), -1) if ends_quotation(below[: at + 1])), None)
    if closed is not None and not any(
        read_label(each.text) or each.bullet or each.row or each.text[0].islower() or each.text[0] in OPENS
        for each in below[closed + 1 : end]
    ):
        return below[: closed + 1], below[closed + 1 :]
    start = end
    while start > 1 and is_context(below[start - 1], language):
        start -= 1
    if not re.search(r"""[.;:"”»。]\W?$""", below[start - 1].text):
        start = next((at for at in range(start, end) if read_heading(below[at], language) or below[at].heading), end)
    return below[:start], below[start:]


def _ends_in_mark(block: Block) -> bool:
    return block.text.rstrip(".;。； ")[-1:] in tuple(CLOSES)


def _last_quotation(item: _Item, last_mark: int, language: Language) -> tuple[list[Block], list[Block], bool]:
    """The same for an annex's last item, and whether its text breaks off. A paragraph cut short looks like a title.

    `last_mark` is the line of the annex's last closing mark, which may stand after a footnote.
    """
    quoted, rest = _split_context(item, language)
    if not quoted or ends_quotation(quoted) or is_closed(quoted):
        return quoted, rest, False
    cut = len(rest) == 1 and not rest[0].heading and not read_heading(rest[0], language)
    if cut and (read_label(rest[0].text) or (is_open(quoted) and not rest[0].text.isupper())):
        return item.below, [], True
    last = quoted[-1]
    unfinished = ending(last.text, language) in (Ending.CUT, Ending.COLON)
    closed = last.line <= last_mark or _ends_in_mark(last)
    closed = closed or last.row or last.text.endswith(("..", "…"))  # scans lose the mark after a table or a blank
    return quoted, rest, not closed and (is_open(quoted) or (unfinished and not rest and bool(read_label(last.text))))


def _passages(blocks: list[Block], language: Language, known: bool = False) -> list[Passage]:
    found = []
    for block in blocks:
        role = "heading" if is_context(block, language) else "cover" if known else ""
        found.append(Passage(block.text, block.line, role))
        found += [Passage(f"{note.marker} {note.text}", block.line, "footnote") for note in block.footnotes]
    return found


def _named_in(block: Block, context: Citation, language: Language) -> list[Citation]:
    """The regulations that words which cannot be read speak of, or else the one whose heading they stand under."""
    label = read_label(block.text)
    clause = verbless(label.rest if label else block.text, language)
    try:
        places = aimed_at(clause, narrow(context, scope_phrases(clause))) if len(block.text) < 400 else [context]
    except Unreadable:
        return [context]
    return list(dict.fromkeys(each._replace(path=context.path) for each in places))


def _between(blocks: list[Block], context: Citation, language: Language) -> list[Passage | Instruction]:
    """What stands between two instructions. Words there that are no heading may be an instruction that was missed."""
    entries: list[Passage | Instruction] = []
    for heading, group in groupby(
        blocks,
        key=lambda block: (
            is_context(block, language) or len(block.text.split()) < 4 and language.spaced or is_mark(block.text)
        ),
    ):
        run = list(group)
        if heading:
            entries += _passages(run, language)
            context = move_context(context, run, language)
        else:
            words, notes = as_words(run[1:], language)
            rest = (Provision("paragraph", (), text=words, footnotes=notes, line=run[1].line),) if words else ()
            reason = say("reason.among_instructions")
            places = _named_in(run[0], context, language)
            entries.append(
                Instruction(run[0].text, run[0].line, tuple(addressed(Unread(each, reason, rest)) for each in places))
            )
            entries += _passages(run[:1], language)[1:]
    return entries


def chapter_titles(entries: list[Passage | Instruction], language: Language) -> dict[str, str]:
    """The titles that the headings over the instructions give their chapters."""
    titles = {}
    blocks = [
        Block(each.text, 0, heading=True) if isinstance(each, Passage) and each.role == "heading" else None
        for each in entries
    ]
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        heading = read_heading(block, language) if block else None
        below = following.text if following and not read_heading(following, language) else ""
        if heading and heading.kind == "chapter" and heading.number != APPENDIX and (heading.title or below):
            titles[heading.number] = heading.title or below
    return titles


def _carries_on(item: _Item) -> bool:
    """`line 10 delete ...` and `and the following ...` stay where the instruction before them was."""
    return item.text[0].islower() and not item.number and not item.clauses[0].find({"paragraph", "regulation"}, "in")


def _names_its_place(clause: Clause) -> bool:
    """Whether a clause says in which regulation, form or annex it acts. That holds for the next instruction too."""
    annexes = (value for each in clause.find({"chapter"}, "in") for value in each.values if borne(value)[0])
    return bool(clause.find({"regulation", "form"}, "in")) or any(annexes)


def _cover(front: list[Block], language: Language) -> list[Block]:
    """The titles and table of contents above the first instruction. A sentence under a regulation's heading is neither."""
    inside = False
    for at, block in enumerate(front):
        if heading := read_heading(block, language):
            inside = heading.kind == "regulation"
        elif not block.row and not is_context(block, language):
            announces = block.text.endswith((":", "：")) and any(
                each.text[0] in OPENS for each in front[at + 1 : at + 2]
            )
            if announces or (block.text.endswith((".", "。")) and (inside or read_label(block.text))):
                return front[:at]
    return front


def read_annex(blocks: list[Block], language: Language, title: str = "") -> list[Passage | Instruction]:
    """`title` is the resolution's, which may be all that names the chapter or annex."""
    last_mark = max((block.line for block in blocks if _ends_in_mark(block)), default=-1)
    blocks = mend(blocks, language)
    if revised := revised_annex(blocks, language, title):
        return [*_passages(blocks[: revised[0]], language, known=True), revised[1]]
    code = code_stretch(blocks, language, title)
    if not code:
        return _read_entries(blocks, language, title, last_mark)
    heading = blocks[code.start]
    aside = NoChange(Citation(), say("reason.amends_code"))
    return [
        *_read_entries(blocks[: code.start], language, title, last_mark),
        Instruction(heading.text, heading.line, (aside,)),
        *_passages(blocks[code.start + 1 : code.stop], language, known=True),
        *_read_entries(blocks[code.stop :], language, title, last_mark),
    ]


def _read_entries(blocks: list[Block], language: Language, title: str, last_mark: int) -> list[Passage | Instruction]:
    front, items = _items(unwrapped(with_double_marks(blocks), language), language)
    opening = titled_place(title, language)
    cover = _cover(front, language) if items else []  # with no instruction at all, nothing may pass unseen
    start = move_context(opening, [block for block in cover if not block.row], language)
    entries = [*_passages(cover, language, known=True), *_between(front[len(cover) :], start, language)]
    context = last = move_context(opening, [block for block in front if not block.row], language)
    inside: Citation | None = None  # set by "Amend paragraph 3 as follows:" over further instructions
    level = ""  # how the items under it are numbered
    for item in items:
        quoted: list[Block] = []
        headings, broken_off = item.below, False
        notes = _passages([item.block], language)[1:] if item.block.footnotes else []
        if any(map(wants_text, item.clauses)):
            if item is items[-1]:
                quoted, headings, broken_off = _last_quotation(item, last_mark, language)
            else:
                quoted, headings = _split_context(item, language)
            if not quoted:
                quoted, notes = [Block(note.text, note.line) for note in notes], []
        placed = any(clause.find(UNITS) for clause in item.clauses)
        shape = re.sub(r"\w+", "0", item.number)
        level = level or shape
        listed = inside is not None and (not placed or shape == level != "0")  # an item of the list that was introduced
        start = inside if inside and listed else last if _carries_on(item) else context
        operations, last = read_operations(item.clauses, start, quoted, language)
        introduces = not item.below and item is not items[-1] and item.text.endswith((":", "：", "–", "—"))
        if introduces and item.clauses[-1].verb == "amend" and isinstance(operations[-1], Unread):
            inside, level = operations[-1].target, ""
            entries.append(Passage(item.block.text, item.block.line, "heading"))
            entries += notes
            continue
        placed_operations = tuple(map(addressed, operations))
        entries.append(Instruction(item.text, item.block.line, placed_operations, item.number, broken_off=broken_off))
        entries += [*notes, *_between(headings, context, language)]
        if any(map(_names_its_place, item.clauses)):
            context = last._replace(path=(), renumbered=False)
        if headings or (placed and not listed):
            context, inside = move_context(context, headings, language), None
    return entries
