"""A file that prints one text in several languages, cut where the language changes."""

import re
from itertools import groupby
from typing import NamedTuple

from ...corpus.languages.drafting import APPLIED
from ...corpus.languages.language import Language
from ...corpus.text.folding import HAN
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from .detection import detect

_WORD, _HAN = re.compile(rf"[^\W\d_{HAN}]+"), re.compile(f"[{HAN}]")
_NUMBERED_TITLE = re.compile(r"(?:[^\W\d]{4,15} (?:1|I|A-1)\b|1\. [^\W\d]{4,15}$)")
_SHARED = ("article", "protocol")  # nouns that languages which are not applied may spell alike
_SWITCH = 1.5  # what a change of language costs, in common words
_SHARE = 0.11  # running text has more of its language's common words than this, and fewer of any other's
_OTHER = len(APPLIED)  # the index that stands for any language that is not applied


class Version(NamedTuple):
    language: Language | None  # none if it is not applied
    blocks: list[Block]


def _evidence(block: Block, common: list[set[str]]) -> list[float] | None:
    """How much a block of running text speaks for each language, against none of them."""
    if block.row:
        return None
    words, han = (
        [word for word in _WORD.findall(block.text[:600]) if word.islower()],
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


def _stands_alone(blocks: list[Block], language: Language | None, main: Language) -> bool:
    """Whether a stretch is a text with headings of its own, and not a list of names or a quotation."""
    if language:
        return any((found := read_heading(block, language)) and found.kind == "regulation" for block in blocks)
    native = sum(1 for block in blocks if (found := read_heading(block, main)) and found.called not in _SHARED)
    return native <= len(blocks) // 200 and any(
        len(block.text) < 120 and _NUMBERED_TITLE.match(block.text) for block in blocks
    )


def versions(blocks: list[Block]) -> list[Version]:
    """The blocks of each language, in the order in which the languages appear. There is always an applied one."""
    common = [set(each.common_words.split()) for each in APPLIED]
    rows = {at: row for at, block in enumerate(blocks) if (row := _evidence(block, common))}
    path = _likeliest(list(rows.values())) if rows else []
    runs = [(index, next(run)[0]) for index, run in groupby(zip(rows, path, strict=False), key=lambda pair: pair[1])]
    applied = [blocks[at].text for at, index in zip(rows, path, strict=False) if index != _OTHER]
    main = detect(" ".join(applied[:200] or (block.text for block in blocks[:200])), APPLIED)
    starts = [0, *(_start(blocks, at) for _, at in runs[1:]), len(blocks)]
    found: list[Version] = []
    for (index, _), start, end in zip(runs, starts, starts[1:], strict=False):
        language, stretch = APPLIED[index] if index != _OTHER else None, blocks[start:end]
        if not _stands_alone(stretch, language, main) or (
            found and not found[-1].language and len(stretch) < 40 and not language
        ):
            language = found[-1].language if found else main
        same = next((each for each in found if each.language is language), None)
        found = [
            *(each for each in found if each is not same),
            Version(language, (same.blocks if same else []) + stretch),
        ]
    readable = [each for each in found if each.language and _stands_alone(each.blocks, each.language, main)]
    if not readable or len(found) == 1:
        return [Version(main, blocks)]
    for each in found:
        if each.language and all(each is not other for other in readable):  # a cover page, or a title in two languages
            readable[0].blocks[:] = sorted(readable[0].blocks + each.blocks, key=lambda block: block.line)
    kept = readable + [each for each in found if not each.language]
    return sorted(kept, key=lambda each: each.blocks[0].line)
