"""A file that prints one text in several languages, cut where the language changes."""

import re
from itertools import accumulate, groupby, islice, pairwise
from typing import NamedTuple

from ...corpus.languages.drafting import ALL, APPLIED
from ...corpus.languages.language import Language
from ...corpus.text.folding import HAN, TABLE_CAPTION
from ...corpus.text.patterns import lazy
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from .detection import detect

_WORD, _HAN = lazy(rf"[^\W\d_{HAN}]+"), re.compile(f"[{HAN}]")
_NUMBERED_TITLE = re.compile(r"(?:[^\W\d]{4,15} (?:[IVX]+|(?:[A-H]-|[IVX]+/)?\d+)(?:$| ?[-–:.])|\d+\. [^\W\d]{4,15}$)")
_SHARED = ("article", "protocol")  # nouns that languages which are not applied may spell alike
_SWITCH = 1.5  # what a change of language costs, in common words
_SHARE = 0.11  # running text has more of its language's common words than this, and fewer of any other's
_RESTLESS = 0.12  # the share of blocks at which a text in one language seems to change it, at most
_OTHER = len(APPLIED)  # the index that stands for any language that is not applied


class Version(NamedTuple):
    language: Language | None  # none if it is not applied
    blocks: list[Block]


def _evidence(block: Block, common: list[set[str]]) -> list[float] | None:
    """How much a block of running text speaks for each language, against none of them."""
    if block.row:
        return None
    if _NUMBERED_TITLE.fullmatch(block.text) and not any(read_heading(block, each, entire=True) for each in APPLIED):
        return [*(-_SWITCH / 2 for _ in APPLIED), 0.0]
    words, han = (
        [word for word in _WORD.findall(block.text[:600]) if not word[0].isupper()],
        len(_HAN.findall(block.text[:200])),
    )
    if len(words) < 4 and han < 6:
        return None
    size = len(words) + han / 2
    hits = (
        sum(word in own for word in words) if each.spaced else han / 6
        for each, own in zip(APPLIED, common, strict=True)
    )
    return [*(count - _SHARE * size for count in hits), 0.0]


def _likeliest(rows: list[list[float]]) -> list[int]:
    """The language of each block that fits best over all, with few changes."""
    totals, trail = [0.0] * (_OTHER + 1), []
    for row in rows:
        best = totals.index(max(totals))
        came = [own if total >= totals[best] - _SWITCH else best for own, total in enumerate(totals)]
        totals = [totals[old] - _SWITCH * (old != own) + row[own] for own, old in enumerate(came)]
        trail.append(came)
    path = [totals.index(max(totals))]
    for came in reversed(trail[1:]):
        path.append(came[path[-1]])
    return path[::-1]


def _start(blocks: list[Block], at: int) -> int:
    """A text starts with the titles above its first running words."""
    for start in range(at, max(at - 8, 0), -1):
        above = blocks[start - 1]
        if not above.heading and (above.row or above.text[-1] in ".;:)。；：）" or read_label(above.text)):
            return start
    return max(at - 8, 0)


def _is_foreign_heading(block: Block, main: Language) -> bool:
    if len(block.text) > 120 or not _NUMBERED_TITLE.match(block.text) or TABLE_CAPTION.match(block.text):
        return False
    found = read_heading(block, main, entire=True)
    return not found or found.called in _SHARED


def _has_units(blocks: list[Block], language: Language) -> bool:
    return any((found := read_heading(block, language)) and found.kind == "regulation" for block in blocks)


def _is_translation(blocks: list[Block], main: Language, known: set[str]) -> bool:
    """Whether a stretch is a text with headings and words of its own, and not a list of names or a quotation."""
    native = sum(1 for block in blocks if (found := read_heading(block, main)) and found.called not in _SHARED)
    words = [word for block in blocks if not block.row for word in _WORD.findall(block.text.lower())]
    sentences = any(len(block.text) > 40 and block.text.endswith((".", ";", ":")) for block in blocks)
    strange = sum(word not in known for word in words) > len(words) / 2
    return sentences and strange and sum(_is_foreign_heading(block, main) for block in blocks) > 2 * native


def _may_alternate(blocks: list[Block], rows: dict[int, list[float]]) -> bool:
    """Whether many blocks of the first few hundred speak for another language than the block before them."""
    foreign = {word for each in ALL if each not in APPLIED for word in each.common_words.split()}
    likeliest = [
        best
        for at, row in islice(rows.items(), 300)
        if (best := row.index(max(row))) != _OTHER or not foreign.isdisjoint(blocks[at].text.split())
    ]
    return sum(a != b for a, b in pairwise(likeliest)) > max(1, len(likeliest) * _RESTLESS)


def _stretches(blocks: list[Block], rows: dict[int, list[float]]) -> list[Version]:
    """Runs of blocks in one language, as far as their commonest words tell."""
    path = zip(rows, _likeliest(list(rows.values())), strict=False)
    runs = [(index, next(run)[0]) for index, run in groupby(path, key=lambda pair: pair[1])]
    starts = [0, *(_start(blocks, at) for _, at in runs[1:]), len(blocks)]
    starts = list(accumulate(starts, max))
    return [
        Version(APPLIED[index] if index != _OTHER else None, blocks[start:end])
        for (index, _), start, end in zip(runs, starts, starts[1:], strict=False)
    ]


def versions(blocks: list[Block], name: str) -> list[Version]:
    """The blocks of each language, in the order in which the languages appear. There is always an applied one."""
    common = [set(each.common_words.split()) for each in APPLIED]
    rows = {at: row for at, block in enumerate(blocks) if (row := _evidence(block, common))}
    if _may_alternate(blocks, rows):
        from .alternation import take_turns

        if turns := take_turns(blocks, name):
            return [Version(*each) for each in turns]
    stretches = _stretches(blocks, rows)
    texts = [each for each in stretches if each.language and _has_units(each.blocks, each.language)]
    if len(stretches) < 2 or not texts or not (main := texts[0].language):
        return [Version(detect(" ".join(block.text for block in blocks[:200]), APPLIED), blocks)]
    known = {word for each in texts for block in each.blocks for word in _WORD.findall(block.text.lower())}
    found: list[Version] = []
    current: Language | None = main
    for stretch in stretches:
        own = (
            _has_units(stretch.blocks, stretch.language)
            if stretch.language
            else _is_translation(stretch.blocks, main, known)
        )
        current = stretch.language if own else current  # else a cover page, a list or a quotation
        if same := next((each for each in found if each.language is current), None):
            same.blocks.extend(stretch.blocks)
        elif stretch.blocks:
            found.append(Version(current, list(stretch.blocks)))
    return found
