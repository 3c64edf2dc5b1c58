"""spaCy is the judge of sentence boundaries, and is spared only where its answer is certain."""

import random

import pytest
from prerequisites import shared

from inforce.corpus.store.sources import Source
from inforce.corpus.text import sentences
from inforce.ingest.documents.source_file import blocks_of

VOCABULARY = """the Lamp shall A m x No e.g i.e U.S II-1/3 2.3 .1 .12 15 4.b 0.5m m² °C 10° (a) (o: 8) o.o it's $x.y$ US$ 50% %
él Él ¿Qué www.lamp.org a@b.co _ - — 's § + **Oil** ⟦figure⟧ 灯 船舶"""
WORDS = VOCABULARY.split()
JOINTS = (
    [" "] * 12
    + [". "] * 8
    + [".", ".  ", ", ", ".) ", "., ", " . ", '." ', '. "', ".* ", "? ", "... ", ".\u00a0", "。", "。”", "(", ""]
)
ENDS = ["", ".", ".", '."', '.".', ".);", ". ", ":", "。", "。”"]


def agreed(blocks, monkeypatch):
    """How many blocks of several sentences needed no spaCy, once all are seen to be parted as spaCy parts them."""
    asked, ask = [], sentences._asked
    monkeypatch.setattr(sentences, "_asked", lambda *given: asked.append(given) or ask(*given))
    spared = {}
    for block in blocks:
        asked.clear()
        starts = sentences._starts(block)
        if not asked:
            spared[block] = starts
    monkeypatch.setattr(sentences, "_evident", lambda *given: None)
    assert {block: sentences._starts(block) for block in spared} == spared
    return sum(len(starts) > 1 for starts in spared.values())


def invented(seed, count):
    chance = random.Random(seed)
    for _ in range(count):
        words = [chance.choice(WORDS) + chance.choice(JOINTS) for _ in range(chance.randint(1, 5))]
        yield "".join(words) + chance.choice(WORDS) + chance.choice(ENDS)


def test_plain_stops_are_read_as_spacy_reads_them(monkeypatch):
    assert agreed(invented(1, 4000), monkeypatch) > 300


def test_so_are_those_of_a_real_resolution(monkeypatch):
    path = shared("sources", "msc-194-80.md")
    assert agreed([each.text for each in blocks_of(Source(path.name, path.read_bytes()))], monkeypatch) > 50


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("It is 1.5 m. See regulation 3.2. The lamp is lit.", 3),
        ("See No. 4, e.g. the wick.", 1),
        ("灯应点亮。油应备妥。", 2),
    ],
)
def test_everyday_prose_needs_no_spacy(text, count, monkeypatch):
    monkeypatch.delattr(sentences, "_pipeline")
    assert len(sentences.sentence_spans.__wrapped__(text)) == count
