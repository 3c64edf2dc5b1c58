"""Sentence boundaries, found with spaCy. It is slow to import, so it is not asked where its answer is beyond doubt."""

import re
from functools import cache, lru_cache
from typing import Any

from ..languages.listing import HAN_LANGUAGES
from ..languages.prose import PROSE
from .folding import HAN, has_han
from .formulas import FORMULA
from .patterns import lazy

_ABBREVIATION = re.compile(rf"(?:\b{PROSE.pattern('abbreviations')}|\b[A-Z])\.$", re.I)
_INNER_STOP = re.compile(r"[.?!][\"'”’)*]*\s+\S|[。？！].")
# Each stop of a masked block. It plainly ends a sentence, plainly ends none, or is in doubt.
_STOP = re.compile(
    r"(?P<end>(?:(?<=xx)|(?<= %)|(?<=X ))\. +(?=[^\W_]))"
    r"|(?<![^0-9A-Z ])\.(?=[0-9])|(?<=[0-9a-z])\.(?=[a-z])|(?<=^x)\.(?= )|\.[\"”)]*[.;]?$"
    r"|(?<=[a-z])\.[,)] (?=[a-wyz])"  # whatever spaCy says of "etc., and", no sentence begins in lower case
    r"|(?P<doubt>[.?!])"
)
_HAN_STOP = lazy(rf"(?P<end>。(?=[{HAN}A-Za-z0-9]))|。[”）]*$|(?P<doubt>[。？！])")


@cache
def _pipeline(chinese: bool) -> Any:
    import spacy

    nlp = spacy.blank(HAN_LANGUAGES[0] if chinese and HAN_LANGUAGES else "xx")
    nlp.add_pipe("sentencizer", config={"punct_chars": list("。？！" if chinese else ".?!")})
    return nlp


def _asked(masked: str, chinese: bool) -> list[int]:
    """Where spaCy begins each sentence after the first."""
    later = list(_pipeline(chinese)(masked).sents)[1:]
    return [each.start_char + len(each.text) - len(each.text.lstrip()) for each in later]


def _evident(masked: str, chinese: bool) -> list[int] | None:
    """Where spaCy would begin each sentence that counts, if every stop is a plain one."""
    stops = list((_HAN_STOP if chinese else _STOP).finditer(masked))
    return None if any(each["doubt"] for each in stops) else [each.end() for each in stops if each["end"]]


def _starts(block: str) -> list[int]:
    """Where sentences begin in one block of text."""
    if "\t" in block or not _INNER_STOP.search(block):
        return [0]
    chinese = has_han(block)
    masked = FORMULA.sub(lambda formula: "X" * len(formula[0]), block)
    # The tokenizer keeps the stop on "m." and "II-1/3."; hiding the last character makes it let go.
    masked = re.sub(r"\S{1,3}(?=\.\**\s)", lambda end: "x" * len(end[0]), masked).replace("*", " ")
    masked = re.sub(r"(?<=\s)x\.", "%.", masked)
    starts, evident = [0], _evident(masked, chinese)
    for start in _asked(masked, chinese) if evident is None else evident:
        while start and block[start - 1] in '"“‘«(（¿' and (start < 2 or block[start - 2] in " 。"):
            start -= 1
        before = block[max(0, start - 12) : start].rstrip()
        opens = block[start : start + 2].lstrip('"“‘«(¿')[:1]
        abbreviated = _ABBREVIATION.search(before) and not re.search(r"(?:\d ?|°|\b[a-z]+ )[A-Zm]\.$", before)
        if start > starts[-1] and opens and (chinese or (not opens.islower() and not abbreviated)):
            starts.append(start)
    return starts


@lru_cache(maxsize=512)
def sentence_spans(text: str) -> tuple[tuple[int, int], ...]:
    """The start and end of each sentence. A block's end closes a sentence, except before a formula or a table."""
    spans = []
    offset = 0
    for block in text.split("\n"):
        starts = _starts(block)
        for start, end in zip(starts, [*starts[1:], len(block)], strict=True):
            if words := block[start:end].rstrip():
                spans.append((offset + start, offset + start + len(words)))
        offset += len(block) + 1
    return tuple(spans)
