"""Provisions found by their words."""

import json

import pytest
from annexes import DELETION, RED
from drafting import BASE_DAY, BEFORE, IN_FORCE, LAMPS, base_text, build, resolution
from hypothesis import given, settings
from hypothesis import strategies as st

from inforce.cli import InforceError
from inforce.cli.main import run

SYNTAX = [*"\"'“”「」*^:(){}+-,%\\\x00 ", " AND ", " OR ", " NOT ", "NEAR(", "text:", "lamp", "灯"]


@pytest.fixture(scope="module")
def lamps(tmp_path_factory):
    corpus = build(tmp_path_factory.mktemp("lamps"), bases=[base_text(lang=lang) for lang in LAMPS])
    yield corpus
    corpus.close()


def refs(corpus, words, **options):
    return [hit["ref"] for hit in corpus.search(words, **options)]


def test_the_match_is_marked(lamps):
    [hit] = lamps.search("brass")
    assert (hit["ref"], hit["lang"], hit["snippet"]) == ("I/2.1", "en", "Every barge shall carry a [brass] bell.")


def test_headings_and_words_that_stand_together_rank_first(make):
    body = """
        ### Regulation 1
        #### Stores
        1 A spare wick and oil are kept.
        2 A wick and spare oil are kept.
        3 Flags fly.
        ### Regulation 2
        #### Flags aloft
        1 A pennant is flown by day.
    """
    corpus = make(bases=[base_text(body)])
    assert refs(corpus, "spare oil") == ["I/1.2", "I/1.1"]
    assert refs(corpus, "flags") == ["I/2", "I/1.3"]


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("bell brass", {"I/2.1"}),
        ('"brass bell"', {"I/2.1"}),
        ("“brass bell”", {"I/2.1"}),
        ('"bell brass"', set()),
        ('"brass bell', {"I/2.1"}),
        ("brass AND bell", {"I/2.1"}),
        ("brass OR fog", {"I/2.1", "I/2.2.1"}),
        ("muff*", {"I/2.2.2"}),
        ("BRASS", {"I/2.1"}),
        ("laton", {"I/2.1"}),
        ("LATÓN", {"I/2.1"}),
        ("oleo sobra", {"I/1.3.3"}),
        ("laid", {"I/1.3"}),
        ("铜钟", {"I/2.1"}),
        ("銅鐘", {"I/2.1"}),
        ("钟铜", set()),
        ("", set()),
    ],
)
def test_queries(lamps, words, found):
    assert set(refs(lamps, words)) == found


def test_traditional_text_is_found_by_simplified_words(make):
    [hit] = make(bases=[base_text(LAMPS["zh"].replace("铜钟", "銅鐘"), "zh")]).search("铜钟")
    assert "[銅鐘]" in hit["snippet"]


def test_language_and_limit(lamps):
    assert {hit["lang"] for hit in lamps.search("farol")} == {"es", "pt"}
    assert {hit["lang"] for hit in lamps.search("farol", lang="pt")} == {"pt"}
    assert refs(lamps, "shall", limit=2) == refs(lamps, "shall", limit=0)[:2]


def test_a_day_against_all_versions(make):
    corpus = make(resolution(RED))
    assert [refs(corpus, "green", on=day) for day in ("1999-12-31", BEFORE, IN_FORCE)] == [[], ["I/1.1"], []]
    assert [refs(corpus, "red", on=day) for day in (BEFORE, IN_FORCE)] == [[], ["I/1.1"]]
    spans = {(hit["since"], hit["until"]) for hit in corpus.search("show", every=True)}
    assert spans == {(BASE_DAY, BEFORE), (IN_FORCE, None)}


def test_a_hit_bears_the_number_of_its_day(make):
    corpus = make(resolution(DELETION))
    assert [refs(corpus, "cracked", on=day) for day in (BEFORE, IN_FORCE)] == [["I/1.4"], ["I/1.3"]]
    assert (refs(corpus, "wick"), refs(corpus, "wick", every=True)) == ([], ["I/1.2"])


@pytest.mark.parametrize("options", [{"on": "01/07/2002"}, {"lang": "xx"}])
def test_errors(lamps, options):
    with pytest.raises(InforceError):
        lamps.search("lamp", **options)


def test_the_command(lamps, capsys):
    assert run(["search", "brass", "bell", "--all", "--format", "json", "--corpus", str(lamps.folder)]) == 0
    assert json.loads(capsys.readouterr().out) == lamps.search("brass bell", every=True)


@settings(max_examples=400)
@given(st.lists(st.sampled_from(SYNTAX) | st.text(max_size=3), max_size=10).map("".join))
def test_nothing_typed_is_an_error(lamps, typed):
    assert all(hit["snippet"] for hit in lamps.search(typed))
