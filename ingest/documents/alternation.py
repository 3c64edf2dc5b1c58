"""A text that gives each paragraph, or each few, in one language and then in the next."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ...corpus.languages.drafting import ALL, APPLIED
from ...corpus.languages.language import Language
from ...corpus.languages.listing import NAMES
from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import MARK
from ...corpus.text.folding import HAN
from ..readers.blocks import Block
from ..readers.ledger import set_aside
from ..structure.headings import read_heading
from ..structure.labels import read_label

_LONGEST = 40  # blocks in one language before the next has its turn
_SURE = 9  # as many common words as another script is worth
_COMMON = {each.code: set(each.common_words.split()) for each in ALL if each.spaced and not NAMES[each.code].han}
_HAN_CODE = next(each.code for each in ALL if NAMES[each.code].han)
_FOREIGN_HEADING = re.compile(r"[^\W\d]{4,15} ([IVX]+(?:-\d)?|\d+(?:-\d)?)(?:$| ?[-–:.])")


class _Unit(NamedTuple):
    """What a block shares with its translation, and what tells it from that."""

    number: str  # of its heading or paragraph
    heads: bool
    ended: bool  # by a mark of punctuation
    hits: Counter[str]  # how much speaks for each language
    figures: str | None = None  # those of a row, a formula or a picture

    @property
    def languages(self) -> set[str]:
        """Those that it is likeliest to be in; none if its words do not say."""
        return {code for code, count in self.hits.items() if count and count == max(self.hits.values())}


def _hits(text: str) -> Counter[str]:
    words = re.findall(rf"[^\W\d_{HAN}]+", text[:600].lower())
    if len(re.findall(f"[{HAN}]", text[:600])) > len(words):
        return Counter({_HAN_CODE: _SURE})
    return Counter({code: sum(word in common for word in words) for code, common in _COMMON.items()})


def _unit(block: Block) -> _Unit:
    if block.row:
        return _Unit("", False, False, _hits(block.text), re.sub(r"[^\d\t]", "", block.text))
    if block.text[0] == "$" == block.text.rstrip(".,;")[-1:] or MARK.fullmatch(block.text):
        return _Unit("", False, False, Counter(), re.sub(r"\D", "", block.text))
    headings = {each.code: found for each in APPLIED if (found := read_heading(block, each, entire=True))}
    if headings:
        own = {code: 3 for code, found in headings.items() if not found.called}  # others may spell an article alike
        return _Unit(next(iter(headings.values())).number, True, False, Counter(own))
    if len(block.text) < 120 and (foreign := _FOREIGN_HEADING.match(block.text)):
        return _Unit(foreign[1], True, False, Counter())
    label = read_label(block.text)
    ended = re.search(r"[.;:,。；：，]\W?(?: ?\w{1,3})?$", block.text[-8:]) is not None
    return _Unit(label.text if label else "", False, ended, _hits(block.text))


def _order(units: list[_Unit]) -> list[str]:
    """The languages that take turns inside regulations, in the order in which they are first seen."""
    told = [(at, min(each.languages)) for at, each in enumerate(units) if len(each.languages) == 1 and not each.heads]
    counts = Counter(code for _, code in told)
    told = [(at, code) for at, code in told if counts[code] >= max(2, len(told) * 0.15)]
    changes = [(a, b) for (a, one), (b, other) in pairwise(told) if one != other]
    inside = sum(not any(each.heads for each in units[a:b]) for a, b in changes)
    return list(dict.fromkeys(code for _, code in told)) if inside >= max(2, len(changes) * 0.3) else []


def _speaks_for(unit: _Unit, order: Sequence[str]) -> list[float]:
    """For each language, a little if the block is likeliest to be in it, or else less the more it lags."""
    most = max(unit.hits[code] for code in order)
    return [(unit.hits[code] - most) or 0.5 * bool(most) for code in order]


def _fit(units: list[_Unit], speaks: list[list[float]], start: int, size: int) -> float | None:
    """How well `size` blocks and those after them read as the same passage in each language; None if they cannot."""
    fit = 0.0
    for at in range(start, start + size):
        first = units[at]
        for turn in range(len(speaks[at])):
            each = units[at + turn * size]
            if (each.heads, each.figures) != (first.heads, first.figures) or each.number not in ("", first.number):
                return None
            fit += speaks[at + turn * size][turn] + (1.5 if each.number else 0.5) - 1.5 * (each.ended != first.ended)
    passage = units[start : start + size]
    if all("\t" in (each.figures or "") for each in passage) and not (
        size > 1 and any(each.languages or (each.figures or "").strip() for each in passage)
    ):
        return None  # rows of one table may be as alike
    return fit - size * 0.01


def _turns(units: list[_Unit], order: list[str]) -> tuple[float, list[str], list[int | None]]:
    """How well an order fits, the order, and each block's place in it; None for a block that is printed once."""
    speaks = [_speaks_for(each, order) for each in units]
    best: list[tuple[float, int]] = [(0.0, 0)] * (len(units) + 1)  # from each block on: the fit, and the first size
    for start in reversed(range(len(units))):
        best[start] = best[start + 1][0] - 0.2, 0
        for size in range(1, min(_LONGEST, (len(units) - start) // len(order)) + 1):
            if (fit := _fit(units, speaks, start, size)) is not None:
                best[start] = max(best[start], (fit + best[start + size * len(order)][0], size))
    turns: list[int | None] = []
    while len(turns) < len(units):
        size = best[len(turns)][1]
        turns += [turn for turn in range(len(order)) for _ in range(size)] or [None]
    return best[0][0], order, turns


def _are_translations(units: list[_Unit], turns: list[int | None], order: list[str]) -> bool:
    """Whether most of what is surely in a language comes at its turn, and many numbered paragraphs have a twin."""
    paired = [(unit, turn) for unit, turn in zip(units, turns, strict=True) if not unit.heads]
    numbered = [turn is not None for unit, turn in paired if unit.number]
    in_turn = ([turn == at for unit, turn in paired if unit.languages == {code}] for at, code in enumerate(order))
    return sum(numbered) >= len(numbered) * 0.3 and sum(sum(each) > max(1, len(each) * 0.6) for each in in_turn) > 1


def _counts(blocks: list[Block], language: Language | None) -> tuple[int, int]:
    """How many regulations a language reads in blocks, and how many of these are numbered."""
    headings = (read_heading(block, language) for block in blocks if language)
    return sum(each.kind == "regulation" for each in headings if each), sum(bool(read_label(b.text)) for b in blocks)


def _in_each(block: Block, unit: _Unit, order: list[str]) -> dict[str, Block] | None:
    """Where a block that is printed once belongs. None if that cannot be told."""
    parts = block.text.split(" / ")
    if len(parts) == len(order) and len(block.text) < 250 and not block.row:
        set_aside(block.text * unit.heads, "heading in several languages", block.line)
        return {code: block.worded(part) for code, part in zip(order, parts, strict=True)}
    if unit.figures is not None:
        return {
            code: replace(block, footnotes=[*block.footnotes]) for code in order
        }  # a table or a formula serves them all
    if own := [code for code in order if code in unit.languages]:
        return {own[0]: block}
    return None if unit.ended else {order[0]: block}


def take_turns(blocks: list[Block], name: str) -> list[tuple[Language | None, list[Block]]]:
    """The blocks of each language, if languages alternate. One without headings and numbers of its own is not applied."""
    units = [_unit(block.worded(block.text.partition(" / ")[0])) for block in blocks]
    if len(order := _order(units)) < 2:
        return []
    # The first language may open with lines whose words do not tell it.
    _, order, turns = max(
        (_turns(units, order[at:] + order[:at]) for at in range(len(order))), key=lambda each: each[0]
    )
    if not _are_translations(units, turns, order):
        return []  # one text, of which parts are left untranslated
    own: dict[str, list[Block]] = {code: [] for code in order}
    for block, unit, turn in zip(blocks, units, turns, strict=True):
        placed = _in_each(block, unit, order) if turn is None else {order[turn]: block}
        if placed is None:
            raise InforceError(
                f"{name} alternates between languages, and the language of line {block.line} cannot be told "
                f"('{block.text[:60]}'); put each language in a file of its own"
            )
        for code, each in placed.items():
            own[code].append(each)
    applied = {each.code: each for each in APPLIED}
    counts = {code: _counts(own[code], applied.get(code)) for code in order}
    regulations, paragraphs = map(max, zip(*counts.values(), strict=True))
    whole = [code for code in order if counts[code][0] == regulations > 0 and counts[code][1] >= paragraphs * 0.7]
    if not whole:
        raise InforceError(
            f"{name} alternates between languages, and none that is read has all the headings and numbers; "
            "put each language in a file of its own"
        )
    return [(applied[code] if code in whole else None, own[code]) for code in order]
