"""Two wordings compared word by word."""

import pytest
from diffs import bare, marked, side
from hypothesis import given, settings
from hypothesis import strategies as st

from inforce.align.changes.words import diff_words, same_words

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
