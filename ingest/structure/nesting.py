"""Decoded blocks to nested paragraphs, each with its heading, text and closing words."""

import re
from collections.abc import Sequence

from ...corpus.languages.language import Language
from ...corpus.languages.printing import PRINTING
from ...corpus.model.provision import Provision
from ...corpus.text.folding import join
from ...corpus.text.omissions import is_mark, without_marks
from .clues import Clue
from .decoder import Choice
from .moves import FULL, Move
from .shape import Ending, ending, is_key_line

_CITES = re.compile(rf"(?i){PRINTING.pattern('cites_number')}|[\d,]$")


def _append(text: str, clue: Clue, language: Language) -> str:
    more = clue.block.text
    last = text.rpartition("\n")[2]
    if not text:
        return more
    if clue.block.row or "\t" in last or clue.mark or is_mark(last):
        return f"{text}\n{more}"
    if last.endswith("=") or (last.endswith("$") and re.fullmatch(r"\.*\(\d+\)|[+-] .*", more)):
        return join(text, more)
    if clue.block.new_page and re.fullmatch(r"\$[^$]+\$", last) and ending(more, language) == Ending.COLON:
        return f"{text}\n{more}"  # the word that opens a formula's key
    end = ending(last, language)
    runs_on = end == Ending.CUT or (clue.block.new_page and end != Ending.COLON and not more[0].isupper())
    return join(text, more) if runs_on and not clue.apparatus else f"{text}\n{more}"


def _without_stray(text: str, label: str) -> str:
    """A scan can drop an item's number into the middle of its first lines."""
    stray = re.search(rf"(\S+) {re.escape(label)} (?=[^\d\s])", text[:400]) if "." in label else None
    cited = stray and _CITES.search(stray[1])
    return text if not stray or cited else f"{text[: stray.end(1)]} {text[stray.end() :]}"


def _new(clue: Clue, move: Move) -> Provision:
    read = move.read and clue.label is not None and clue.label.exact
    provision = Provision("paragraph", move.to.path, dots=move.dots, line=clue.block.line, inferred=not read)
    provision.text = clue.text if clue.label else _without_stray(clue.text, provision.label)
    if clue.stray == provision.label:
        provision.text = provision.text.removesuffix(clue.stray).rstrip()
    provision.footnotes = tuple(clue.block.footnotes)
    return provision


def _fold_items(holder: Provision, new: Provision) -> None:
    """Where paragraph 2 has items and then a paragraph 2.1, the address is the paragraph's: the items become text."""
    items = holder.children
    if new.dots or not items or items[0].path != new.path or any(not each.dots or each.children for each in items):
        return
    lines = [" ".join(filter(None, (each.label, each.heading, each.text))) for each in items]
    holder.text = "\n".join(filter(None, (holder.text, *lines, holder.closing)))
    holder.footnotes += tuple(note for each in items for note in each.footnotes)
    holder.children, holder.closing = [], ""


def _closes_list(clue: Clue, item: Provision, following: Move | None, language: Language) -> bool:
    """Whether unnumbered words after an item belong to the paragraph that holds the list."""
    if following and following.to.path[: len(item.path) - 1] == item.path[:-1] and following.to.style != FULL:
        return False
    text = without_marks(item.text)
    if clue.mark or (item.text and not text):
        return not clue.mark
    last = text.rpartition("\n")[2]
    if item.heading or clue.apparatus or is_key_line(last) or last.endswith("$") or "\t" in last or "\n" in text:
        return False
    if language.patterns["where"].match(clue.block.key) and "$" in last:
        return False
    end = ending(last, language)
    return end in (Ending.STOP, Ending.LIST) and not (clue.block.new_page and end == Ending.LIST)


def _heads_next(clues: Sequence[Clue], choices: Sequence[Choice], at: int) -> bool:
    """Whether a block is a heading set above the number of the paragraph that it belongs to."""
    clue, move = clues[at], choices[at + 1].move if at + 1 < len(choices) else None
    unnumbered = clue.block.heading and clue.title and not clue.label and not choices[at].move
    return bool(unnumbered and move and move.read and not move.dots and not move.unprinted and not clues[at + 1].title)


def nest(holder: Provision, clues: Sequence[Clue], choices: Sequence[Choice], language: Language) -> None:
    """Fill a regulation, or the stand-in for a quoted fragment, from its decoded blocks."""
    stack = [holder]
    styles = [FULL]
    closing: Provision | None = None
    upcoming: list[Move | None] = [None] * len(choices)
    for index in range(len(choices) - 2, -1, -1):
        upcoming[index] = choices[index + 1].move or upcoming[index + 1]
    for index, (clue, choice) in enumerate(zip(clues, choices, strict=True)):
        if choice.move:
            new, closing = _new(clue, choice.move), None
            while len(stack) > 1 and (new.path[: len(stack[-1].path)] != stack[-1].path or new.path == stack[-1].path):
                stack.pop()
                styles.pop()
            after = choices[index + 1].move if index + 1 < len(choices) else None
            leads = index + 1 < len(choices) and (after is None or after.to.path[: len(new.path)] == new.path)
            if clue.title and len(clue.text) < 170 and leads and (after or not clues[index + 1].text[:1].islower()):
                new.heading, new.text = new.text, ""
            if index and _heads_next(clues, choices, index - 1):
                new.text = "\n".join(filter(None, (new.heading, new.text)))
                new.heading, new.footnotes = clues[index - 1].text, (*clues[index - 1].block.footnotes, *new.footnotes)
            _fold_items(stack[-1], new)
            stack[-1].children.append(new)
            stack.append(new)
            styles.append(choice.move.to.style)
            continue
        if _heads_next(clues, choices, index):
            continue
        current = stack[-1]
        in_list = styles[-1] != FULL and len(stack) > 1 and (len(stack) > 2 or bool(holder.text))
        if not closing and in_list and _closes_list(clue, current, upcoming[index], language):
            closing = stack[-2]
        if closing:
            closing.closing = _append(closing.closing, clue, language)
        else:
            current.text = _append(current.text, clue, language)
        (closing or current).footnotes += tuple(clue.block.footnotes)
