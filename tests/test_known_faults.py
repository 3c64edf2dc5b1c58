"""Faults that other consolidators are known to have."""

import re

import pytest
from drafting import BEFORE, IN_FORCE, LATER, SYMBOL, base_text, changes, resolution, warnings

from inforce.cli import Corpus


def test_deleting_a_sentence_keeps_its_paragraph(make):
    corpus = make(resolution("Regulation 1\n1 The second sentence of paragraph 2 is deleted."))
    assert changes(corpus) == {"I/1.2": "The lamp shall be cleaned weekly. Spare oil shall be kept aft."}


def test_an_updated_citation_is_not_a_deletion(make):
    base = base_text("### Regulation 1\n#### Lamps\n1 Lamps are lit as paragraph 2 says.\n2 At dusk.\n3 In fog.")
    annex = 'Regulation 1\n1 In paragraph 1, delete the reference to "paragraph 2" and insert "paragraph 3".'
    assert changes(make(resolution(annex), bases=[base])) == {"I/1.1": "Lamps are lit as paragraph 3 says."}


def test_one_instruction_names_the_chapeaux_of_two_paragraphs(make):
    base = base_text("""
        ### Regulation 1
        #### Stores
        1 Barges shall carry:
        .1 oil; and
        .2 wicks.
        2 Tugs shall carry:
        .1 coal; and
        .2 rags.
    """)
    annex = """
        Regulation 1
        1 The chapeaux of paragraphs 1 and 2 are replaced by the following:
        "1 Laden barges shall carry:"
        "2 Steam tugs shall carry:"
    """
    corpus = make(resolution(annex), bases=[base])
    assert changes(corpus) == {"I/1.1": "Laden barges shall carry:", "I/1.2": "Steam tugs shall carry:"}


def test_a_move_and_an_insertion_meet_at_one_number(make):
    annex = """
        Regulation 1
        1 The following new paragraph 4 is inserted:
        "4 Soot shall be wiped off."
        2 The existing paragraph 4 is renumbered as paragraph 5.
    """
    corpus = make(resolution(annex))
    assert changes(corpus) == {
        "I/1.4": "Soot shall be wiped off.",
        "I/1.5": "A cracked glass shall be renewed in port.",
    }
    assert [each["ref"] for each in corpus.history("I/1.5", IN_FORCE)] == ["I/1.4", "I/1.5"]
    assert corpus.check() == []


def test_one_resolution_has_two_dates(make):
    annexes = [
        'Regulation 1\n1 In paragraph 1, the word "green" is replaced by "red".',
        'Regulation 2\n1 In paragraph 1, the word "brass" is replaced by "steel".',
    ]
    corpus = make(resolution(annexes, in_force=[IN_FORCE, LATER]))
    assert [list(changes(corpus, on=day)) for day in (BEFORE, IN_FORCE, LATER)] == [[], ["I/1.1"], ["I/1.1", "I/2.1"]]


def test_a_paragraph_number_sits_in_a_table_cell(make):
    annex = """
        Regulation 1
        1 The following new paragraphs 5 and 6 are added after paragraph 4:
        | 5 | Soot shall be wiped off. |
        | --- | --- |
        | 6 | Matches shall be kept dry. |
    """
    assert changes(make(resolution(annex))) == {
        "I/1.5": "Soot shall be wiped off.",
        "I/1.6": "Matches shall be kept dry.",
    }


def test_i_is_a_letter_or_a_numeral(make):
    letters = "\n".join(f"({letter}) Locker {letter.upper()} shall be dry." for letter in "bcdefghij")
    base = base_text(
        f"### Regulation 1\n#### Lockers\n(a) A locker shall have:\n(i) a lid; and\n(ii) a lock.\n{letters}"
    )
    annex = """
        Regulation 1
        1 In paragraph (i), the word "dry" is replaced by "aired".
        2 In subparagraph (a)(i), the word "lid" is replaced by "door".
    """
    corpus = make(resolution(annex), bases=[base])
    assert changes(corpus) == {"I/1(i)": "Locker I shall be aired.", "I/1(a)(i)": "a door; and"}


def test_a_provision_is_amended_before_it_enters_into_force(make):
    adds = 'Regulation 1\n1 The following new paragraph 5 is added:\n"5 Soot shall be wiped off weekly."'
    amends = 'Regulation 1\n1 In paragraph 5, the word "weekly" is replaced by "daily".'
    corpus = make(resolution(adds, in_force=LATER), resolution(amends, "MSC.902(71)", "2009-02-03", IN_FORCE))
    assert corpus.show("I/1.5", IN_FORCE)["status"] == "not-in-force"
    answer = corpus.show("I/1.5", LATER)
    assert (answer["text"], warnings(answer)) == ("Soot shall be wiped off daily.", set())
    assert corpus.check() == []


def test_pending_text_that_displaces_a_newer_change_says_so(make):
    replaces = 'Regulation 1\n1 Paragraph 1 is replaced by the following:\n"1 Every tug shall show a green lamp."'
    amends = 'Regulation 1\n1 In paragraph 1, the word "green" is replaced by "red".'
    corpus = make(resolution(replaces, in_force=LATER), resolution(amends, "MSC.902(71)", "2009-02-03", IN_FORCE))
    assert changes(corpus) == {"I/1.1": "Every barge shall show a red lamp."}
    assert [warnings(corpus.show("I/1.1", day)) for day in (IN_FORCE, LATER)] == [set(), {"conflict"}]


def test_a_footnote_survives_the_xml(make, tmp_path):
    annex = """
        Regulation 1
        1 Paragraph 4 is replaced by the following:
        "4 Glass shall be tested* in port."
        * Refer to the Lamp Glass Code.
    """
    corpus = make(resolution(annex))
    corpus.close()
    (corpus.folder / "index.db").unlink()
    reopened = Corpus(corpus.folder)
    answer = reopened.show("I/1.4", IN_FORCE)
    (exported,) = reopened.export(tmp_path / "out", IN_FORCE)
    reopened.close()
    assert (answer["source"], [note["text"] for note in answer["footnotes"]]) == (
        SYMBOL,
        ["Refer to the Lamp Glass Code."],
    )
    assert "Refer to the Lamp Glass Code." in (tmp_path / "out" / exported["file"]).read_text("utf-8")


def test_an_edit_leaves_no_space_before_a_comma(make):
    annex = """
        Regulation 1
        1 In subparagraph 3.3, the word "remaining" is deleted.
        2 In paragraph 1, the words ", however small," are inserted after the word "barge".
    """
    assert changes(make(resolution(annex))) == {
        "I/1.3.3": "the oil,",
        "I/1.1": "Every barge, however small, shall show a green lamp.",
    }


def test_sentences_are_counted_as_they_stood_before_the_annex(make):
    annex = """Regulation 1
        1 In paragraph 2, the first sentence is deleted.
        2 In paragraph 2, the second sentence is amended to read:
        "The wick is new.\""""
    corpus = make(resolution(annex))
    assert changes(corpus) == {"I/1.2": "The wick is new. Spare oil shall be kept aft."}


@pytest.mark.parametrize(
    "instruction",
    [
        'In paragraph 2, the text from "The wick" to the end is deleted.',
        'In paragraph 2, the words "The wick" to "daily." are deleted.',
        'In paragraph 2, the phrase starting "The wick" is deleted.',
        'In paragraph 2, the word "daily" and all that follows are replaced by "hourly."',
        'In paragraph 2, the words after "cleaned" are deleted.',
        'In paragraph 2, the word "shall" is replaced by "may" except in the first sentence.',
        'In paragraph 1, the word "green" is replaced by "red" with effect from 1 July 2015.',
        "The last sub-paragraph of paragraph 3 is deleted.",
    ],
)
def test_an_instruction_is_not_applied_in_part(make, instruction):
    corpus = make(resolution(f"Regulation 1\n1 {instruction}"))
    assert changes(corpus) == {}
    assert {each["kind"] for each in corpus.check()} == {"unapplied"}


@pytest.mark.parametrize(
    ("instruction", "place"),
    [("A new first sentence is inserted in", 0), ("The following is inserted as the second sentence of", 1)],
)
def test_a_new_sentence_takes_the_place_named(make, instruction, place):
    corpus = make(resolution(f'Regulation 1\n1 {instruction} paragraph 2:\n"It is dried."'))
    assert changes(corpus)["I/1.2"].split(". ")[place] == "It is dried"


@pytest.mark.parametrize(
    ("lang", "annex"),
    [
        ("es", 'Regla 1\n1 En el párrafo 2, la palabra "se" se sustituye por "no se", salvo en la primera frase.'),
        ("pt", 'Regra 1\n1 No parágrafo 2, a palavra "deve" é substituída por "pode", exceto na primeira frase.'),
    ],
)
def test_an_exception_is_refused_in_other_languages(make, lang, annex):
    corpus = make(resolution(annex, lang=lang), bases=[base_text(lang=lang)])
    assert changes(corpus, lang) == {}
    assert any(re.search("“(salvo|exceto)” in it are not understood", each["message"]) for each in corpus.check())
