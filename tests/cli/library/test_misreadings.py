"""Misread words on answers and in `check`, and the corrections proposed for them."""

import pytest
from drafting import IN_FORCE, base_text, build, resolution, walk, write

from inforce.cli import Corpus
from inforce.cli.commands.demo import ingest_sample

USAGE = base_text(
    "### Regulation 1\n#### Lamps\n"
    + "\n".join(f"{n} A barge of class {n} shall show a green lantern at the bow." for n in range(1, 21))
)
REPLACED = (
    'The existing paragraph 2 of regulation 1 is replaced by the following:\n"2 A tug shall show a {} at the bow."'
)
MISREAD = resolution("1 " + REPLACED.format("green lantem"))
REWORDED = resolution(
    '1 In regulation 1, paragraph 2, the words "green lantern" are replaced by "bright green lantem".'
)


def suspects(answer):
    return {
        each["ref"]: one["message"] for each in walk(answer) for one in each["warnings"] if one["kind"] == "suspect"
    }


def findings(corpus):
    return [each for each in corpus.check() if each["kind"] == "suspect"]


@pytest.mark.parametrize("source", [MISREAD, REWORDED], ids=["new text", "new words"])
def test_a_misreading_warns_until_its_proposed_correction_is_entered(tmp_path, source):
    corpus = build(tmp_path, source, bases=[USAGE])
    assert suspects(corpus.show("I", IN_FORCE)) == {"I/1.2": "the scan may be misread at “lantem”"}
    assert "lantem" in corpus.show("I/1.2", IN_FORCE)["text"]
    (finding,) = findings(corpus)
    assert (finding["ref"], finding["file"]) == ("I/1.2", "source-1.md")
    write(corpus.folder, "corrections.toml", finding["correction"])
    corpus.rebuild()
    assert "lantern at the bow" in corpus.show("I/1.2", IN_FORCE)["text"]
    assert (suspects(corpus.show("I", IN_FORCE)), findings(corpus)) == ({}, [])


def test_a_later_source_can_clear_a_word_of_an_earlier_day(tmp_path):
    corpus = build(tmp_path, MISREAD, bases=[USAGE])
    uses = REPLACED.format("lantem, a spare lantem and a third lantem")
    corpus.ingest(write(tmp_path, "later.md", resolution(f"1 {uses}", "MSC.902(71)", in_force="2015-01-01")))
    assert suspects(corpus.show("I", IN_FORCE)) == {}


def test_the_sample_has_none(tmp_path):
    corpus = Corpus(tmp_path / "sample")
    ingest_sample(corpus)
    assert findings(corpus) == []


@pytest.mark.parametrize(("ref", "word"), [("III/21.1.2.2", "Iterafts"), ("III/31.1.2.1", "stem")])
def test_real_misreadings(real, ref, word):
    assert suspects(real.show(ref, "2020-01-01")) == {ref: f"the scan may be misread at “{word}”"}
