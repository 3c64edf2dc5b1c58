"""More evidence never harms, on the real resolutions that are held twice."""

import re
from functools import cache
from random import Random

import pytest
from damage import KINDS, damaged
from prerequisites import shared

from inforce.align.copies.merge import merge
from inforce.align.copies.slots import slots
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.model.operations import Insert, Replace, Unread, content_of
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source

DIMAR, MACAU = "dimar-0221-2020.md", "macau-aviso-68-2014.md"
PAIRS = [
    ("MSC.194(80)", ("msc-194-80.md", "en"), (DIMAR, "en")),
    ("MSC.421(98)", ("msc-421-98.txt", "en"), (DIMAR, "es")),
    ("CONF.1(1988)", ("gmdss-1988-en.txt", "en"), ("gmdss-1988-pt.txt", "pt")),
    ("MSC.19(58)", (MACAU, "en"), (MACAU, "zh")),
    ("MSC.19(58)", (MACAU, "en"), (DIMAR, "en")),
]
CASES = [(symbol, *pair) for symbol, one, other in PAIRS for pair in ((one, other), (other, one))]


@cache
def documents(file):
    return read_source(Source(file, shared("sources", file).read_bytes()), KNOWN)


def document(symbol, file, lang):
    return next(each for each in documents(file) if (each.symbol, each.lang) == (symbol, lang))


def harmed(copy, kind, random):
    """A copy read again from its source lines, with one fault in its annex."""
    lines = shared("sources", copy.file).read_text("utf-8").split("\n")
    end = min((each.line for each in documents(copy.file) if each.line > copy.line), default=len(lines) + 1)
    start = next(copy.instructions()).line
    annex = "\n".join(lines[start - 1 : end - 1])
    joint = "\n\n" if annex.count("\n\n") > 50 else "\n"
    text = "\n".join([*lines[copy.line - 1 : start - 1], joint.join(damaged(annex.split(joint), kind, random))])
    read = read_source(Source(f"other-{copy.file}", text.encode()), KNOWN)
    return [each for each in read if (each.symbol, each.lang) == (copy.symbol, copy.lang)]


def answers(lang, *copies):
    """What is enacted in a language: the words at each address, and each other operation."""
    found = {}
    for amendment in merge(copies).amendments:
        for change in (change for step in amendment.steps for change in step.changes):
            operation = change.get(lang) or next(iter(change.values()))
            if isinstance(operation, Unread):
                continue
            key = (amendment.in_force, operation.target.chapter)
            if not isinstance(operation, Insert | Replace):
                key = (*key, type(operation).__name__, operation.target[1:3])
                found[key] = found.get(key, 0) + 1
            for slot in slots(content_of(operation), ("regulation", (operation.target.regulation,))):
                words = re.sub(r"\W", "", slot.segment.text) if lang in change else ""
                found[*key, *slot.address] = found.get((*key, *slot.address), "") + words
    return found


@cache
def sound(symbol, kept, other):
    kept, other = document(symbol, *kept), document(symbol, *other)
    return answers(kept.lang, kept), answers(kept.lang, kept, other)


def losses(symbol, kept, other, kind, seed):
    """The answers that a sound second copy confirms and a damaged one spoils."""
    alone, both = sound(symbol, kept, other)
    copies = harmed(document(symbol, *other), kind, Random(seed))
    now = answers(kept[1], document(symbol, *kept), *copies)
    return {key: (alone[key], now.get(key)) for key in alone if alone[key] == both.get(key) != now.get(key)}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("symbol", "kept", "other"), CASES)
def test_a_damaged_copy_spoils_no_answer_from_the_other(symbol, kept, other, kind):
    assert len(sound(symbol, kept, other)[0]) > 20
    assert losses(symbol, kept, other, kind, f"{symbol} {other} {kind}") == {}
