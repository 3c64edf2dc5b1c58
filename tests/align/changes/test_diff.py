"""What changed between two days or resolutions, with provisions paired by identity."""

import json
from datetime import date

import pytest
from annexes import DELETION, NEW_PART, PARTS, RED, REPLACE, SECOND, SIEVE, STEEL, WHITE
from diffs import bare, fates, marked, side
from drafting import BASE_DAY, BEFORE, IN_FORCE, LATER, SYMBOL, base_text, resolution, walk
from hypothesis import given
from hypothesis import strategies as st

from inforce.align.changes.trees import own_words
from inforce.cli import InforceError
from inforce.cli.main import run

DAYS = st.dates(date(2002, 1, 1), date(2030, 1, 1)).map(str)
LANGS = st.sampled_from(["en", "es", "zh", "pt"])


def test_a_change_names_its_words_resolution_and_day(make):
    [entry] = make(resolution(RED)).diff("I", BEFORE, IN_FORCE)["changes"]
    assert (entry["change"], entry["from"], entry["to"]) == ("modified", "I/1.1", "I/1.1")
    assert (entry["by"], entry["dates"]) == ([SYMBOL], [IN_FORCE])
    assert marked(entry["words"]) == [("-", "green"), ("+", "red")]


def test_a_renumbered_paragraph_is_not_deleted_and_added(make):
    assert fates(make(resolution(DELETION)).diff(by=SYMBOL)) == [
        ("deleted", "I/1.2", None),
        ("renumbered", "I/1.3", "I/1.2"),
        ("renumbered", "I/1.4", "I/1.3"),
    ]


def test_a_paragraph_taken_into_another_regulation_is_moved(make):
    annex = NEW_PART.replace(SIEVE, "Oily water shall be landed.")
    annex = annex.replace("Regulation 2", f"Regulation 2\nFittings\n1 Ladders shall be steel.\n2 {SIEVE}\nRegulation 3")
    report = make(resolution(annex), bases=[base_text(PARTS)]).diff(by=SYMBOL)
    assert {("moved", "I/1.2", "I/2.2"), ("renumbered", "I/2", "I/1")} <= set(fates(report))


def test_a_paragraph_enacted_again_is_no_change(make):
    assert fates(make(resolution(REPLACE.format("Every barge shall show a green lamp."))).diff(by=SYMBOL)) == []


def test_a_change_undone_is_no_change(make):
    corpus = make(resolution(RED), resolution(WHITE.replace("white", "green"), SECOND, "2011-01-10", LATER))
    assert fates(corpus.diff("I", BEFORE, LATER)) == []


def test_two_resolutions_on_one_day_are_told_apart(make):
    corpus = make(resolution(RED), resolution(STEEL, SECOND, "2008-12-01"))
    assert fates(corpus.diff(by=SYMBOL)) == [("modified", "I/1.1", "I/1.1")]
    assert fates(corpus.diff(by=SECOND)) == fates(corpus.diff("", SYMBOL, SECOND)) == [("modified", "I/2.1", "I/2.1")]
    assert [each["by"] for each in corpus.diff("", BEFORE, IN_FORCE)["changes"]] == [[SYMBOL], [SECOND]]


def test_words_replaced_on_their_first_day_belong_to_their_resolution(make):
    corpus = make(resolution(RED), resolution(WHITE, SECOND, "2008-12-01"))
    assert marked(corpus.diff(by=SYMBOL)["changes"][0]["words"]) == [("-", "green"), ("+", "red")]
    assert marked(corpus.diff(by=SECOND)["changes"][0]["words"]) == [("-", "red"), ("+", "white")]


def test_two_edits_on_one_day_are_both_credited(make):
    other = 'Regulation 1\n1 In paragraph 1, the word "barge" is replaced by the word "punt".'
    corpus = make(resolution(RED), resolution(other, SECOND, "2008-12-01"))
    assert [each["by"] for each in corpus.diff("", BEFORE, IN_FORCE)["changes"]] == [[SYMBOL, SECOND]]


def test_a_resolution_stands_for_its_last_annex(make):
    corpus = make(resolution([RED, STEEL], in_force=[IN_FORCE, LATER]))
    for report in (corpus.diff(by=SYMBOL), corpus.diff("", BEFORE, SYMBOL)):
        assert [each["dates"] for each in report["changes"]] == [[IN_FORCE], [LATER]]


@pytest.mark.parametrize(("ref", "count"), [("", 2), ("SOLAS", 2), ("I", 2), ("I/1", 1), ("I/1.1", 1), ("I/3", 0)])
def test_scope(make, ref, count):
    assert len(fates(make(resolution(f"{RED}\n{STEEL}")).diff(ref, BEFORE))) == count


def test_languages_are_set_side_by_side(make):
    annex = 'Regla 1\n1 Se sustituye el párrafo 1 por el siguiente:\n"1 Toda gabarra mostrará un farol rojo."'
    [entry] = make(resolution(annex, lang="es")).diff(by=SYMBOL)["changes"]
    assert (entry["side_by_side"], entry["from_lang"], entry["lang"]) == (True, "en", "es")
    assert entry["words"] == [
        ["-", "Every barge shall show a green lamp."],
        ["+", "Toda gabarra mostrará un farol rojo."],
    ]


def test_an_amendment_that_could_not_be_applied_is_not_silence(make):
    [entry] = make(resolution(RED.replace("green", "turquoise"))).diff(by=SYMBOL)["changes"]
    assert entry["pending"] and [each["kind"] for each in entry["warnings"]] == ["unapplied"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "--by"),
        ({"end": LATER}, "--from"),
        ({"start": BEFORE, "by": "FSC.1(2)"}, "either"),
        ({"start": LATER, "end": "2003-01-01"}, "swap"),
        ({"start": "01/07/2002"}, "01/07/2002"),
        ({"by": "FSC.77(9)"}, "FSC.77"),
        ({"ref": "I/99", "start": BEFORE}, "I/99"),
        ({"start": BEFORE, "lang": "xx"}, "xx"),
    ],
)
def test_errors(sample, options, message):
    with pytest.raises(InforceError, match=message):
        sample.diff(**options)


def test_the_command_reads_when_piped(make, capsys):
    corpus = make(resolution(RED))
    assert run(["diff", "--from", BASE_DAY]) == 0
    text = capsys.readouterr().out
    assert "\x1b" not in text and all(each in text for each in ("[-green", "{+red", SYMBOL, "1 January 2010"))
    assert run(["diff", "--by", SYMBOL, "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == corpus.diff(by=SYMBOL)["changes"]


@given(DAYS, LANGS)
def test_a_day_against_itself_is_empty(sample, day, lang):
    assert fates(sample.diff("", day, day, lang=lang)) == []


def replay(corpus, chapter, days, lang):
    """Apply a diff to the old chapter, and expect the new."""
    old, new = ({each["id"]: own_words(each) for each in walk(corpus.show(chapter, day, lang))} for day in days)
    for entry in corpus.diff(chapter, *days, lang=lang, noise=True)["changes"]:
        if not entry.get("footnote"):
            assert bare(side(entry["words"], "-")) == bare(old.get(entry["id"], ""))
            old[entry["id"]] = side(entry["words"], "+")
    assert [key for key in old | new if bare(old.get(key, "")) != bare(new.get(key, ""))] == []


@given(st.tuples(DAYS, DAYS).map(sorted), st.sampled_from(["I", "II"]), LANGS)
def test_a_diff_applied_to_the_old_text_gives_the_new(sample, days, chapter, lang):
    replay(sample, chapter, days, lang)


@pytest.mark.parametrize("days", [("2008-12-31", "2009-01-01"), ("2009-01-01", "2020-01-01")])
def test_a_real_diff_applied_to_the_old_text_gives_the_new(real, days):
    replay(real, "II-1", days, "en")


def test_real_renumbering(real):
    assert ("renumbered", "II-1/2.27", "II-1/2.26") in fates(real.diff("II-1/2", by="MSC.421(98)"))


def test_real_change_to_one_paragraph(real):
    refs = {ref for _, *pair in fates(real.diff("II-1/3-5", "MSC.99(73)", "MSC.282(86)")) for ref in pair if ref}
    assert {".".join(ref.split(".")[:2]) for ref in refs} == {"II-1/3-5.2"}
