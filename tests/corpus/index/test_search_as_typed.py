"""Citations, symbols, word forms, definitions and other languages in a search."""

import json

import pytest
from drafting import BEFORE, IN_FORCE, SYMBOL
from hypothesis import given, settings
from hypothesis import strategies as st
from searched import CITATIONS, SYMBOLS, TERMS, WORDS, searched

from inforce.cli.main import run
from inforce.corpus.languages.listing import LANGUAGES
from inforce.corpus.text.search_terms import forms


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    corpus = searched(tmp_path_factory.mktemp("searched"))
    yield corpus
    corpus.close()


def listed(corpus, words, **options):
    return [(hit["ref"], hit["match"]) for hit in corpus.search(words, **options)]


def printed(corpus, capsys, *words):
    assert run(["search", *words, "--corpus", str(corpus.folder)]) == 0
    return [" ".join(each.split()) for each in capsys.readouterr()]


@pytest.mark.parametrize(("typed", "place"), CITATIONS.items())
def test_a_citation_comes_first(corpus, typed, place):
    assert [f"{hit['instrument']} {hit['ref']}" for hit in corpus.search(typed) if hit["match"] == "citation"] == [
        place
    ]
    assert corpus.search(typed, limit=1)[0]["match"] == "citation"


def test_mentions_follow_a_citation_and_are_of_that_number_only(corpus):
    assert listed(corpus, "I/3", lang="en") == [("I/3", "citation"), ("I/3-1.1", "text")]
    assert listed(corpus, "I/3-1", lang="en") == [("I/3-1", "citation"), ("I/2.2", "text")]
    assert "[Rule 19(a)]" in corpus.search("regla 19 a)")[1]["snippet"]


def test_a_number_that_several_chapters_have_lists_each(sample):
    assert listed(sample, "regulation 2")[:2] == [("I/2", "citation"), ("II/2", "citation")]


@pytest.mark.parametrize(
    ("typed", "day", "absent"),
    [
        ("I/3.2", IN_FORCE, ["SOLAS", "I/3.2", "not-in-force", BEFORE, None]),
        ("I/4.1", BEFORE, ["SOLAS", "I/4.1", "not-in-force", None, IN_FORCE]),
        ("I/2", "1990-01-01", ["SOLAS", "I/2", "not-held", None, "2000-01-01"]),
        ("STCW V/1", BEFORE, [None, "STCW V/1", "not-held", None, None]),
        ("regla 2 del Anexo I", BEFORE, [None, "regla 2 del Anexo I", "not-held", None, None]),
        ("msc 9999", BEFORE, [None, "MSC.9999", "not-held", None, None]),
    ],
)
def test_a_citation_that_leads_to_no_text_says_so(corpus, typed, day, absent):
    found = corpus.search_report(typed, day)
    assert ([list(each.values()) for each in found["absent"]], found["hits"]) == ([absent], [])


@pytest.mark.parametrize("typed", ["A-60", "B-15", "x-ray", "v belt", "class 3", "appendix"])
def test_words_that_look_like_a_citation_raise_no_alarm(corpus, typed):
    assert corpus.search_report(typed)["absent"] == []


def test_every_version_of_a_citation(corpus):
    assert [(hit["ref"], hit["until"]) for hit in corpus.search("I/3.2", every=True)] == [("I/3.2", BEFORE)]


@pytest.mark.parametrize("typed", SYMBOLS)
def test_a_symbol_names_its_resolution(corpus, typed):
    found = corpus.search_report(typed)
    assert found["resolutions"] == [{"symbol": SYMBOL, "held": True, "amends": "SOLAS", "in_force": [IN_FORCE]}]
    assert found["absent"] == []


def test_a_symbol_that_is_not_held(corpus):
    [known] = corpus.search_report("msc 202")["resolutions"]
    assert (known["symbol"], known["held"]) == ("MSC.202(81)", False)
    wrong = corpus.search_report("MSC.901(71)")
    assert (wrong["absent"][0]["ref"], wrong["resolutions"][0]["symbol"]) == ("MSC.901(71)", SYMBOL)
    assert listed(corpus, "msc 900") == [("I/2.4", "text")]


@pytest.mark.parametrize(("words", "lang", "found"), WORDS)
def test_word_forms(corpus, words, lang, found):
    assert [hit["ref"] for hit in corpus.search(words, lang=lang)] == found


@pytest.mark.parametrize(
    ("lang", "one", "other"),
    [("en", "car", "cared"), ("en", "plan", "planes"), ("en", "generator", "general"), ("pt", "porto", "porta")],
)
def test_other_words_are_no_forms(lang, one, other):
    assert other not in forms(one, lang) and one not in forms(other, lang)


@settings(max_examples=200, derandomize=True)
@given(st.text("aeioscdgnrty", min_size=1, max_size=9), st.sampled_from(LANGUAGES))
def test_a_word_is_a_form_of_each_of_its_forms(word, lang):
    assert all(word in forms(other, lang) for other in forms(word, lang))


@pytest.mark.parametrize(("lang", "term"), TERMS.items())
def test_a_definition_comes_first_and_headings_next(corpus, lang, term):
    assert listed(corpus, term, lang=lang)[:3] == [("I/1.1", "definition"), ("I/2", "heading"), ("I/2.1", "text")]


def test_a_term_without_quotation_marks_is_defined_only_in_a_list_of_definitions(corpus):
    assert listed(corpus, "tankers") == [("I/1.2", "definition"), ("I/2.2", "text")]
    assert {match for _, match in listed(corpus, "ventilation of a tank")} == {"text"}


def test_text_held_only_in_another_language_is_counted(corpus):
    unread = {"lacking": "en", "lang": "es", "provisions": 1}
    assert corpus.search_report("anchor", lang="en")["unread"] == [unread | {"matches": 0}]
    assert corpus.search_report("oar")["unread"] == [unread | {"matches": 0}]
    assert corpus.search_report("anclas", lang="en")["unread"] == [unread | {"matches": 1}]
    assert corpus.search_report("anchor", "1990-01-01", "en")["unread"] == []
    assert corpus.search_report("I/3-1", lang="en")["unread"] == []


def test_the_command_says_what_the_hits_cannot(corpus, capsys):
    said = "Provisions held in Spanish and not in English: 1. Matches among them: 1. Search them in Spanish words, with --lang es."
    assert said in printed(corpus, capsys, "ancla", "--lang", "en")[0]
    gone = "SOLAS I/3.2 is not in force on 1 January 2010. It stood until 31 December 2009."
    assert printed(corpus, capsys, "I/3.2", "--on", IN_FORCE)[0].startswith(gone)
    assert printed(corpus, capsys, "msc", "202")[0].startswith("Resolution MSC.202(81) is known to exist, but")
    out, err = printed(corpus, capsys, "I/3.2", "--on", IN_FORCE, "--format", "json")
    assert out == "[]" and err.startswith(gone)
    out, _ = printed(corpus, capsys, "msc 901", "--format", "json", "--full")
    assert json.loads(out) == corpus.search_report("msc 901")


PIECES = [
    "I",
    "/",
    "3",
    "-1",
    ".",
    "(",
    ")",
    "a",
    " ",
    "annex ",
    "rule ",
    "SOLAS ",
    "msc",
    "第",
    "条",
    " of ",
    "{}",
    "*",
]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=7).map("".join), st.booleans())
def test_no_half_typed_citation_is_an_error(corpus, typed, every):
    found = corpus.search_report(typed, every=every, limit=0)
    assert found["total"] == len(found["hits"]) and all(hit["snippet"] for hit in found["hits"])
