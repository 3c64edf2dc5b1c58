"""What changed between two days or resolutions: provisions by identity, wordings by word."""

import json
from datetime import date

import pytest
from drafting import BASE_DAY, BEFORE, IN_FORCE, LATER, SYMBOL, base_text, resolution, walk
from hypothesis import given, settings
from hypothesis import strategies as st
from test_history import DELETION, NEW_PART, PARTS, SIEVE

from inforce.align.changes.trees import own_words
from inforce.align.changes.words import diff_words, same_words
from inforce.cli import InforceError
from inforce.cli.main import run

SECOND = "MSC.902(71)"
RED = 'Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".'
STEEL = 'Regulation 2\n1 In paragraph 1, the word "brass" is replaced by the word "steel".'
WHITE = 'Regulation 1\n1 In paragraph 1, the word "red" is replaced by the word "white".'
REPLACE = 'Regulation 1\n1 Paragraph 1 is replaced by the following:\n"1 {}"'
DAYS = st.dates(date(2002, 1, 1), date(2030, 1, 1)).map(str)
LANGS = st.sampled_from(["en", "es", "zh", "pt"])
PIECES = [
    "lamp",
    "lamps",
    "the",
    "of",
    "1.5",
    "15",
    "l'eau",
    "tow-rope",
    "$x+1$",
    *"a1灯钟。 \n\t,.-$\"“”'’",
    " ",
    " ",
    "\u00a0",
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text(max_size=20)


def fates(report):
    return [(each["change"], each["from"], each["to"]) for each in report["changes"]]


def side(words, sign):
    return "".join(text for each, text in words if each in ("=", sign))


def marked(words):
    return [(sign, text.strip()) for sign, text in words if sign != "="]


def bare(text):
    return "".join(text.split()).translate(str.maketrans("“”„«»‘’–—‐", '"""""\'\'---'))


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


def test_chinese_differs_by_character():
    assert diff_words("应显示一盏绿灯。", "应显示一盏红灯。") == [
        ("=", "应显示一盏"),
        ("-", "绿"),
        ("+", "红"),
        ("=", "灯。"),
    ]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a green\nlamp", "a  green lamp"),
        ('the "keeper\'s" lamp', "the “keeper’s” lamp"),
        ("rule 3-5 of the tow-rope", "rule 3–5 of the tow‐rope"),
        ("5\u00a0m of rope", "5 m of rope"),
        ("灯应每周\n擦洗", "灯应每周擦洗"),
    ],
)
def test_reflow_and_typography_do_not_count(old, new):
    assert same_words(old, new) and diff_words(old, new) == [("=", new)]


@pytest.mark.parametrize(("old", "new"), [("1.5", "15"), ("1,000", "1.000"), ("0.76", "0.75"), ("3-5", "3-6")])
def test_a_figure_changes_whole(old, new):
    assert marked(diff_words(f"at most {old} m", f"at most {new} m")) == [("-", old), ("+", new)]


def test_neighbouring_changes_make_one_run():
    words = diff_words("Check colour of paintwork daily.", "Check thickness of plating daily.")
    assert marked(words) == [("-", "colour of paintwork"), ("+", "thickness of plating")]


def test_tables_differ_by_cell():
    words = diff_words("Barge\tLamps\nshort\t1\nlong\t2", "Barge\tLamps\nsmall\t3\nlong\t2")
    assert marked(words) == [("-", "short"), ("+", "small"), ("-", "1"), ("+", "3")]


def test_a_new_row_is_one_insertion():
    assert marked(diff_words("a\t1\nc\t3", "a\t1\nb\t2\nc\t3")) == [("+", "b\t2")]


def test_a_figure_that_changes_cell_is_a_change():
    assert marked(diff_words("short\t1\t\nlong\t2\t3", "short\t\t1\nlong\t2\t3"))


def test_two_figures_run_together_in_a_cell_are_a_change():
    assert marked(diff_words("short\t1 2\nlong\t3", "short\t12\nlong\t3")) == [("-", "1 2"), ("+", "12")]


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


@settings(max_examples=1000)
@given(TEXTS, TEXTS)
def test_runs_give_back_both_texts(old, new):
    words = diff_words(old, new)
    assert side(words, "+") == new
    assert bare(side(words, "-")) == bare(old)
    assert all(text for _, text in words)


@given(TEXTS)
def test_a_text_does_not_differ_from_itself(text):
    assert marked(diff_words(text, text)) == []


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
