"""The many ways in which drafters say one thing, in the four languages."""

import pytest
from drafting import DATA, base_text, changes, operations, resolution, warnings

from inforce.corpus.model.operations import ReplaceWords, describe


def table():
    lines = iter((DATA / "ordinary_drafting.txt").read_text("utf-8").splitlines()[1:])
    for line in filter(None, lines):
        if line.startswith("["):
            lang = line.strip("[]")
        else:
            yield lang, line, next(lines).strip()


def described(operation):
    words = describe(operation).replace("I/", "")
    if not isinstance(operation, ReplaceWords):
        return words
    words += f" count={operation.count}" * (operation.count != 1)
    words += f" occurrence={operation.occurrence}" * bool(operation.occurrence)
    near = (operation.after, operation.before, operation.edge)
    return words + f" [{'|'.join(near)}]" * any(near)


@pytest.mark.parametrize(("lang", "text", "expected"), list(table()))
def test_reading(lang, text, expected):
    assert "; ".join(map(described, operations(text, lang))) == expected


BASE = """Regulation 1
Lamps
1 Lamps are lit. Wicks are trimmed. Oil is stored aft.
2 Glasses are washed.
2.1 Soap is used.
3 Spare wicks are carried.
Regulation 2
Bells
1 Bells are rung."""


def amended(make, annex):
    corpus = make(resolution(f"Regulation 1\n{annex}"), bases=[base_text(BASE)])
    assert not warnings(corpus.show("I/1", "2030-01-01"))
    return changes(corpus)


@pytest.mark.parametrize("how", ['beginning with "Wicks"', 'ending with "trimmed"', 'containing the word "trimmed"'])
def test_a_sentence_is_named_by_its_words(make, how):
    assert amended(make, f"1 In paragraph 1, the sentence {how} is deleted.") == {
        "I/1.1": "Lamps are lit. Oil is stored aft."
    }


def test_a_sentence_added_at_the_end_follows_the_paragraphs_own_words(make):
    annex = '1 The following sentence is added at the end of paragraph 2:\n"They are dried."'
    assert amended(make, annex) == {"I/1.2": "Glasses are washed. They are dried."}


def test_added_words_bring_their_items(make):
    annex = '1 The following text is added at the end of paragraph 3:\n"They are kept:\n.1 dry; and\n.2 cool."'
    assert amended(make, annex) == {
        "I/1.3": "Spare wicks are carried. They are kept:",
        "I/1.3.1": "dry; and",
        "I/1.3.2": "cool.",
    }


def test_a_paragraph_moves_to_another_regulation(make):
    assert amended(make, "1 Paragraph 3 is moved to regulation 2 as paragraph 2.") == {
        "I/1.3": None,
        "I/2.2": "Spare wicks are carried.",
    }


@pytest.mark.parametrize("marks", ['""', "“”", "ʺʺ", "«»", "„“", '“"', "‘’", "''", "″″", "＂＂", "「」", "””", '" '])
def test_any_character_may_be_a_quotation_mark(make, marks):
    left, right = marks[0], marks[1].strip()
    annex = (
        f"1 In paragraph 1, the word {left}aft{right} is replaced by {left}forward{right}.\n"
        f"2 Paragraph 3 is replaced by the following:\n{left}3 No wick is spared.{right}"
    )
    assert amended(make, annex) == {
        "I/1.1": "Lamps are lit. Wicks are trimmed. Oil is stored forward.",
        "I/1.3": "No wick is spared.",
    }


@pytest.mark.parametrize("cut", range(1, 12))
def test_an_instruction_may_be_cut_by_a_line_end(make, cut):
    words = ["In", "paragraph", "1,", "the", "word", '"well"', "is", "inserted", "between", '"stored"', "and", '"aft".']
    annex = f"1 {' '.join(words[:cut])}\n{' '.join(words[cut:])}"
    assert amended(make, annex) == {"I/1.1": "Lamps are lit. Wicks are trimmed. Oil is stored well aft."}


def test_an_unreadable_item_after_a_quotation_is_not_taken_for_new_text(make):
    annex = 'Regulation 1\n1 Paragraph 3 is replaced by the following:\n"3 No wick."\n2 Paragraph 1 goes overboard now.'
    corpus = make(resolution(annex), bases=[base_text(BASE)])
    assert changes(corpus) == {"I/1.3": "No wick."}
    assert warnings(corpus.show("I/1.1", "2030-01-01")) == {"unapplied"}


def test_words_are_found_at_the_start_of_a_line(make):
    base = base_text("Regulation 1\nLamps\n1 Lamps are:\n| Class 1 | red oil |\n| Class 2 | red oil |")
    annex = 'Regulation 1\n1 The word "red" in the text for Class 2 is replaced by "green".'
    assert changes(make(resolution(annex), bases=[base]))["I/1.1"].endswith("red oil\nClass 2\tgreen oil")


def test_an_item_is_renumbered_in_the_list_that_was_cut(make):
    base = base_text("Regulation 1\nLamps\n1 Lamps have:\n.1 a wick;\n.2 a glass; and\n.3 a hook.")
    annex = "Regulation 1\n1 Paragraph 1.2 is deleted and sub-paragraph .3 is renumbered accordingly."
    assert changes(make(resolution(annex), bases=[base])) == {"I/1.1.2": "a hook.", "I/1.1.3": None}


def test_a_sentence_after_a_closed_quotation_is_not_new_text(make):
    annex = 'Regulation 1\n1 Paragraph 3 is replaced by the following:\n"3 No wick."\nParagraph 1 goes overboard now.'
    assert changes(make(resolution(annex), bases=[base_text(BASE)])) == {"I/1.3": "No wick."}


@pytest.mark.parametrize(
    "text",
    ["The second paragraph is deleted.", "Paragraph 3 is moved before paragraph 2, and the paragraphs are renumbered."],
)
def test_what_cannot_be_placed_warns_on_its_regulation_alone(make, text):
    corpus = make(resolution(f"Regulation 1\n1 {text}"), bases=[base_text(BASE)])
    assert changes(corpus) == {}
    assert [warnings(corpus.show(ref, "2030-01-01")) for ref in ("I/1", "I/2")] == [{"unapplied"}, set()]


def test_a_rule_that_opens_like_a_heading_of_amendments_stays_in_the_new_text(make):
    annex = """1 Regulation 2 is replaced by the following:
    "Regulation 2 – Bells
    1 In addition to the lamps of regulation 1, every ship shall carry:
    .1 a bell."
    """
    assert changes(make(resolution(annex), bases=[base_text(BASE)]))["I/2.1.1"] == "a bell."
