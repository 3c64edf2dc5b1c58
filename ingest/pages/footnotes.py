"""Footnotes out of the running text and on to the block that calls them; cut sentences joined again."""

import re
from itertools import takewhile

from ...corpus.languages.language import Language
from ...corpus.languages.printing import PRINTING
from ...corpus.model.provision import Footnote
from ...corpus.text.folding import TABLE_CAPTION, join
from ...corpus.text.formulas import INLINE
from ...corpus.text.omissions import is_mark
from ...corpus.text.patterns import lazy
from ...corpus.text.stand_ins import is_displayed
from ..readers.blocks import Block, absorb
from ..readers.ledger import set_aside
from ..structure.headings import read_heading
from ..structure.labels import read_label
from ..structure.shape import Ending, ending, is_key_line, is_title
from .furniture import QUOTES

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_NOTE, _SEE_NOTE = PRINTING.pattern("note"), PRINTING.pattern("see_note")
_MARKED = re.compile(rf"(?:\({_NOTE} ?)?(?P<marker>\*{{1,4}}|[†‡]{{1,2}}|[{_RAISED}]{{1,2}}|'(?= ))\)?/? ?(?=[^\s*])")
_CALL = lazy(
    rf"{INLINE}| ?\({_SEE_NOTE} (\*+)\)|(\*{{1,4}}|[†‡]{{1,2}}|(?<![\d/ ][mc])(?<!mm)(?<!\d)[{_RAISED}]{{1,2}})"
)
_SIGN = re.compile(f"[*†‡{_RAISED}]")
_CITES = re.compile(r"\b(?:A|MSC|MEPC)\. ?\d+ ?\(\w+\)|/Circ\.")
_LOOK_BACK = 60  # blocks, about two pages


def _calls(block: Block) -> list[re.Match[str]]:
    if block.row or not _SIGN.search(block.text):
        return []
    return [call for call in _CALL.finditer(block.text) if call.lastindex and call.start()]


def _caller(kept: list[Block], marker: str) -> tuple[Block, re.Match[str]] | None:
    """The first unanswered call of this marker on the page; for an unmarked note, of any asterisk."""
    found = None
    for block in reversed(kept[-_LOOK_BACK:]):
        for call in reversed(_calls(block)):
            sign = call[call.lastindex or 0]
            if sign == marker or (not marker and sign[0] in "*†"):
                found = block, call
        if found and block.new_page:
            break
    return found


def _attach(kept: list[Block], marker: str, text: str) -> Block:
    text = re.sub(r"""(?<=[.)])\s?["”»]\.?$""", "", text) if text.count('"') % 2 or "“" not in text else text
    caller = _caller(kept, marker)
    if not caller:
        kept[-1].footnotes.append(Footnote(marker or "*", text))
        return kept[-1]
    block, call = caller
    if call[1]:
        set_aside(call[0], "call of a footnote", block.line)
    before = block.text[: call.start()]
    block.text = join(before, block.text[call.end() :]) if before.endswith(" ") else before + block.text[call.end() :]
    block.footnotes.append(Footnote(call[call.lastindex or 0], text, before.rstrip()[-20:].lstrip()))
    return block


def _explains_call(block: Block, kept: list[Block]) -> bool:
    """Whether a block opens with the term that bears an unanswered asterisk."""
    caller = _caller(kept, "")
    term = re.search(r"(\w+ \w{4,}?)s?\W*$", caller[0].text[: caller[1].start()][-60:]) if caller else None
    return term is not None and term[1].lower() in block.text[:40].lower()


def _opens_footnote(blocks: list[Block], index: int, kept: list[Block], language: Language) -> tuple[str, str] | None:
    """The marker and text, if this block begins a footnote."""
    block = blocks[index]
    if not kept or block.row or is_mark(block.text.strip(QUOTES)):
        return None
    if marked := _MARKED.match(block.text):
        marker, text = marked["marker"].replace("'", "*"), block.text[marked.end() :]
        refers = language.patterns["footnote"].match(block.key[marked.end() :])
        above = takewhile(lambda near: near.row, reversed(kept))
        in_table = any(marker in row.text for row in above) or (
            any(near.row and marker in near.text for near in kept[-25:]) and not _caller(kept, marker)
        )
        if refers or (not in_table and (marker[0] not in _RAISED or _caller(kept, marker))):
            if marked[0].startswith("("):
                set_aside(marked[0], "mark of a footnote", block.line)
            return marker, text
        return None
    if language.patterns["footnote"].match(block.key) and ending(kept[-1].text, language) != Ending.COLON:
        return "", block.text
    if block.bullet or block.heading or read_label(block.text) or not block.text[0].isupper():
        return None
    after = blocks[index + 1] if index + 1 < len(blocks) else None
    cuts = after and ending(kept[-1].text, language) == Ending.CUT and after.text[0].islower()
    cites = (
        (not after or after.heading or after.new_page)
        and ending(kept[-1].text, language) == Ending.STOP
        and (_CITES.search(block.text) or _explains_call(block, kept))
    )
    return (
        ("", block.text)
        if (cuts or cites) and ending(block.text, language) == Ending.STOP and _caller(kept, "")
        else None
    )


def _carries_on(note: str, block: Block, language: Language) -> bool:
    """Whether a block is the rest of the footnote before it."""
    if block.heading or block.row or _MARKED.match(block.text) or block.new_page:
        return False
    end = ending(note, language)
    label = read_label(block.text)
    if end in (Ending.COLON, Ending.LIST):
        return not label or label.text.startswith(".") or len(label.text) == 1
    return end == Ending.CUT and not label and not block.bullet


def _opens_list(previous: Block, block: Block, after: Block | None, language: Language) -> bool:
    """Whether a bullet is the first item under a chapeau that has lost its colon."""
    label, following = read_label(previous.text), after and read_label(after.text)
    if following and following.text in (".2", "2") and not (label and label.text in (".1", "1")):
        return ending(block.text, language) != Ending.STOP or following.text == ".2"
    capitalised = (label.rest if label else previous.text)[:1].isupper()
    return capitalised and ending(block.text, language) == Ending.LIST


def _is_long_title(kept: list[Block], block: Block, language: Language) -> bool:
    """Whether the last block kept is a regulation's title, and not the first half of the sentence in `block`."""
    if len(kept) < 2 or block.text[0].islower() or block.new_page or not is_title(kept[-1].text, language):
        return False
    heading = read_heading(kept[-2], language)
    return heading is not None and heading.kind == "regulation" and not heading.title


def _is_rest(previous: Block, block: Block, after: Block | None, language: Language) -> bool:
    """Whether a block is the second half of a paragraph that a page break cut."""
    if previous.row or block.row or block.heading or block.text[0] == "$":
        return False
    end = ending(previous.text, language)
    if end not in (Ending.CUT, Ending.OPEN) or is_key_line(block.text):
        return False
    if is_displayed(previous.text) or is_displayed(block.text):
        return False
    if TABLE_CAPTION.match(block.text) or any(is_mark(each.text.strip(QUOTES)) for each in (previous, block)):
        return False
    short = len(block.text) < 40 and not block.text[0].islower()
    if short and any(language.patterns[kind].match(block.key) for kind in ("regulation", "chapter", "part")):
        return False
    if read_label(block.text) or (len(block.text) < 60 and read_heading(block, language, entire=True)):
        return False
    if (
        len(previous.text) < 40
        and not block.new_page
        and read_label(previous.text) is None
        and read_heading(previous, language)
    ):
        return False
    if previous.heading or previous.text.endswith("$"):
        return end == Ending.CUT and block.text[0].islower() and not block.bullet
    if block.text[0].islower():
        parted = block.new_page or block.line > previous.last + 1
        return not block.bullet or (parted and (end == Ending.CUT or not _opens_list(previous, block, after, language)))
    return end == Ending.CUT and (block.new_page or not block.bullet) and len(previous.text) > 30


def mend(blocks: list[Block], language: Language) -> list[Block]:
    """Running text alone, with each footnote attached to the block that calls it."""
    kept: list[Block] = []
    holder: Block | None = None  # holds the footnote that the last block belonged to
    for index, block in enumerate(blocks):
        if holder and _carries_on(holder.footnotes[-1].text, block, language):
            note = holder.footnotes[-1]
            holder.footnotes[-1] = note._replace(text=join(note.text, block.text))
        elif opened := _opens_footnote(blocks, index, kept, language):
            holder = _attach(kept, *opened)
        else:
            block.new_page |= holder is not None
            holder = None
            after = blocks[index + 1] if index + 1 < len(blocks) else None
            rest = kept and len(kept[-1].text) < 20_000 and _is_rest(kept[-1], block, after, language)
            if rest and not _is_long_title(kept, block, language):
                absorb(kept[-1], block)
            else:
                kept.append(block)
    return kept
