"""What one block shows of its place in the numbering, and what each way of reading it costs.

Costs are in rough units of surprise. A label read as printed, in sequence, costs nothing.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...corpus.languages.language import Language
from ...corpus.languages.printing import PRINTING
from ...corpus.languages.prose import PROSE
from ...corpus.model.numbers import Path
from ...corpus.text.folding import TABLE_CAPTION
from ...corpus.text.omissions import ends_in_mark, is_mark
from ..readers.blocks import Block
from .labels import Label, read_label
from .moves import Relation
from .shape import Ending, ending, is_key_line, is_scrap, is_title

# What the end of one block says about the next, in the order of `Relation`.
_AFTER = {
    Ending.COLON: (0.0, 3.0, 3.0, 1.0, 3.5),
    Ending.LIST: (2.5, 0.0, 1.2, 4.0, 2.5),
    Ending.STOP: (3.0, 1.0, 1.0, 1.8, 0.0),
    Ending.CUT: (1.5, 1.0, 1.2, 2.0, 1.0),
    Ending.OPEN: (0.8, 0.6, 0.8, 1.0, 0.6),
}
_AFTER_TITLE = (1.5, 1.5, 2.0, 0.0, 3.0)
_SYMBOL_FIRST = re.compile(
    r"[b-df-np-tv-xzB-DF-HJ-NP-TV-Z][\d₀-₉]? [a-z]{2}|[\"“] ?(?:\$[^$]{1,20}\$|\w{1,2}) ?[\"”] ?(?!class)[^\W\d]"
)
_NUMBER = r"\d+(?:\.\d+)*"
_TABLE_NOTE = re.compile(r"[a-z] ?/ [A-Z]")
_TRAILING_NUMBER = re.compile(r"(?:[a-z]{3}\.|(?P<title>[a-z]{3})) (?P<number>\d{1,2}(?:\.\d{1,2})*)$")
_NAMED_BY_NUMBER = re.compile(rf"(?i){PRINTING.pattern('named_by_number')}s? \S+$")
_OF = PROSE.pattern("of")

Citations = dict[Path, set[int]]  # the lines that refer to each number


@dataclass(slots=True)
class Clue:
    block: Block
    label: Label | None
    text: str  # without the label
    end: Ending
    title: bool
    apparatus: bool  # a formula, a table row or the key to a formula
    last_item: bool = False  # it follows "; and" and does not end so itself
    note: bool = False  # among the notes under a table, which have numbers of their own
    reset: bool = False  # a heading of a part: numbering starts again after it
    awaited: bool = False  # the next label calls for a number here: a title before 2.1, an item before .2
    omits: bool = False  # it is an omission mark or ends with one, so numbers may be passed over after it

    @property
    def mark(self) -> bool:
        """Whether it is an omission mark with no number."""
        return self.omits and not self.label and is_mark(self.text)

    @property
    def initial(self) -> str:
        return self.text.lstrip("\"“'")[:1]

    @property
    def stray(self) -> str:
        """A number that the scan has put after a title or a full stop, instead of before the first word."""
        found = None if self.label else _TRAILING_NUMBER.search(self.text[-16:])
        if not found or (found["title"] and not self.title):
            return ""
        return "" if _NAMED_BY_NUMBER.search(self.text[-24:]) else found["number"]

    @property
    def promises(self) -> bool:
        """Whether it ends with "; and" or "; or"."""
        return self.end == Ending.LIST and self.text[-1].isalpha()

    @property
    def numbered(self) -> bool:
        """Whether it shows a number, or the bullet that a scan leaves in its place."""
        return self.label is not None or self.block.bullet


def read_clue(block: Block, language: Language) -> Clue:
    label = read_label(block.text)
    text = label.rest if label else block.text
    formula = text.startswith("$") and len(re.sub(r"\$[^$]*\$", "", text)) < 30
    apparatus = (
        block.row or formula or is_key_line(text) or bool(_SYMBOL_FIRST.match(text) or TABLE_CAPTION.match(text))
    )
    if label and (not text or formula) and not block.bullet and label.text[0] == "(":
        label, text, apparatus = None, block.text, True  # a formula's own number
    if not apparatus and ends_in_mark(text):
        return Clue(block, label, text, Ending.OPEN, False, False, omits=True)
    return Clue(block, label, text, ending(text, language), not apparatus and is_title(text, language), apparatus)


def _is_awaited(clue: Clue, before: Ending, following: str) -> bool:
    if clue.title:
        return before == Ending.STOP and following[0] != "." and following.endswith(".1")
    return before == Ending.COLON and clue.end == Ending.LIST and following == ".2"


def _is_figure(clue: Clue, before: Clue) -> bool:
    """Whether what looks like a paragraph's number is one more piece of the formula or table above it."""
    bare = clue.label is not None and clue.label.text.isdecimal() and (not clue.text or clue.text[0].islower())
    above = not before.label and not before.omits and not before.block.row and is_scrap(before.text)
    return bare and above and "$" not in before.text and not (clue.block.bullet or clue.block.heading)


def read_context(clues: Sequence[Clue], language: Language) -> None:
    """Flag the last item of each list, and the blocks from a table's `Notes` to the next heading or long number."""
    inside = False
    for at, clue in enumerate(clues):
        if at and _is_figure(clue, clues[at - 1]):
            clue.label, clue.text, clue.apparatus = None, clue.block.text, True
        if language.patterns["notes"].match(clue.block.key) and any(
            each.block.row for each in clues[max(0, at - 3) : at]
        ):
            inside = True
        elif clue.block.heading or clue.block.row or (clue.label and "." in clue.label.text) or len(clue.text) > 600:
            inside = False
        clue.note = inside or _TABLE_NOTE.match(clue.text) is not None
        if not clue.label and at + 1 < len(clues) and (following := clues[at + 1].label):
            clue.awaited = _is_awaited(clue, clues[at - 1].end if at else Ending.STOP, following.text)
        clue.last_item = at > 0 and clues[at - 1].promises and not clue.promises and clue.end != Ending.COLON


def cited_numbers(clues: Sequence[Clue], language: Language) -> Citations:
    """The paragraphs of their own regulation that the blocks refer to, and that no label shows."""
    word = language.lexicon.get("paragraph")
    if not word or not language.spaced or all(clue.label or not clue.block.bullet for clue in clues):
        return {}
    citation = re.compile(rf" (?:{word}) ((?>{_NUMBER}(?:(?:,| \w{{1,3}}) {_NUMBER})*))(?! {_OF} )")
    shown = {clue.label.text for clue in clues if clue.label}
    cited: Citations = {}
    for clue in clues:
        for number in set(re.findall(_NUMBER, " ".join(citation.findall(clue.text)))) - shown:
            cited.setdefault(tuple(number.split(".")), set()).add(clue.block.line)
    return cited


def loses_numbers(clues: Sequence[Clue]) -> bool:
    """Whether the scan is one that drops many numbers, so that a plain paragraph may well have had one."""
    bare = sum(clue.block.bullet and not clue.label and not clue.apparatus for clue in clues)
    return bare > 0.15 * sum(clue.numbered for clue in clues)


def relation_costs(clue: Clue, previous: Clue | None) -> list[float]:
    """The cost of each relation to the paragraph before, from punctuation, capitals and indentation."""
    if previous is None or previous.reset:
        costs = [2.0, 0.0, 0.0, 0.0, 0.0]
    elif previous.apparatus or (not previous.numbered and previous.end == Ending.LIST):
        costs = [1.5, 0.5, 0.5, 1.5, 0.0]
    else:
        costs = list(_AFTER_TITLE if previous.title else _AFTER[previous.end])
    if previous and previous.last_item:
        costs[Relation.NEXT_ITEM] += 4.0
    if clue.initial.isupper() and previous and previous.initial.isupper() and previous.end == Ending.STOP:
        costs[Relation.NEXT_ITEM] = 0.6  # a list of whole sentences
    elif clue.initial.isupper():
        costs[: Relation.FIRST_PARAGRAPH] = (cost + 0.7 for cost in costs[: Relation.FIRST_PARAGRAPH])
    if (
        previous
        and previous.label
        and clue.label
        and previous.label.text.count(".") > 1
        and previous.label.text[0] == "."
    ):
        costs[Relation.NEXT_ITEM] += 6.0 * (clue.label.text.rfind(".") == 0)  # after ".2.2", ".3" is not ".2.3"
    if previous and previous.block.bullet and clue.block.bullet and clue.block.line == previous.block.last + 1:
        shift = clue.block.indent - previous.block.indent
        level = (4,) if clue.block.indent else ()
        for relation in (1, 2, 4) if shift > 0 else (0, 1, 3) if shift < 0 else level:
            costs[relation] += 1.2
    return costs


def cost_as_text(clue: Clue, previous: Clue | None, lossy: bool) -> float:
    """The cost of reading a block as more of the paragraph before it."""
    cut = previous is not None and previous.end in (Ending.CUT, Ending.OPEN) and not previous.title
    if clue.note:
        return 0.5
    if clue.label:
        return 2.5 if cut and not clue.block.bullet and not clue.initial.isupper() else 5.0 if not clue.text else 9.5
    if clue.apparatus:
        return 0.0
    if clue.block.bullet:
        return 2.0 if cut and (clue.block.new_page or not clue.initial.isupper()) else 4.2
    if clue.title and clue.block.heading:
        return 2.0
    if clue.awaited:
        return 4.5 if clue.title else 8.0
    if previous and not previous.apparatus:
        if previous.numbered and previous.promises:
            return 4.5
        ends_paragraph = previous.end == Ending.STOP and previous.numbered == previous.initial.isupper()
        if lossy and ends_paragraph and clue.initial.isupper() and len(clue.text) > 200:
            return 3.3
    return 0.3


def cost_as_lost(clue: Clue, lossy: bool) -> float:
    """The cost of supposing that a block has lost its number."""
    if clue.note:
        return 6.0
    return 1.0 if clue.block.bullet else 2.0 if clue.title and clue.block.heading else 3.0 if lossy else 4.0


def cost_as_regulation(clue: Clue, previous: Clue | None) -> float | None:
    """The cost of reading a block as the title of a regulation whose number is lost; None if it cannot be one."""
    if not clue.title or clue.label:
        return None
    cost = (0.0 if clue.block.heading else 1.5) + (3.0 if clue.block.bullet else 0.0)
    return cost + (3.0 if previous and previous.end in (Ending.COLON, Ending.LIST) else 0.0)
