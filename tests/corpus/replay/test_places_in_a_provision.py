"""Instructions on a table, a definition, a sentence, a line or one of several like words."""

import pytest
from drafting import IN_FORCE, changes, warnings
from oil_and_wicks import amend

# The instruction, the provision that it changes, and the words before and after.
CASES = {
    "cell": ('In table 1.1, in the second row, third column, "40" is replaced by "45".', "1.1", "20\t40", "20\t45"),
    "one of two like cells": ('In table 1.1, row 2, column 2, replace "20" by "25".', "1.1", "long\t20", "long\t25"),
    "whole table": (
        "Table 1.1 is replaced by the following:\nTable 1.1 - Oil by crew\n| Crew | Oil |\n| --- | --- |\n| two | 5 |",
        "1.1",
        "length\nLength\tSummer\tWinter\nshort\t10\t20\nlong\t20\t40",
        "crew\nCrew\tOil\ntwo\t5",
    ),
    "words in a note": ('In note b/ of table 1.1, the word "frost" is replaced by "snow".', "1.1", "frost", "snow"),
    "whole note": (
        'Note a/ of table 1.1 is replaced by the following:\n"a/ Pints are meant."',
        "1.1",
        "Litres",
        "Pints",
    ),
    "symbol": (
        'In paragraph 3, the definition of "H" is replaced by the following:\n"H = the height of the glass."',
        "2.3",
        "flame",
        "glass",
    ),
    "words in a symbol": (
        'In paragraph 3, in the definition of "H", replace "the" by "a" in two places.',
        "2.3",
        "the height of the",
        "a height of a",
    ),
    "term": (
        'In paragraph 6, the definition of "Night" is deleted.',
        "2.6",
        '\n"Night" means the hours of darkness.',
        "",
    ),
    "second occurrence": (
        'In paragraph 2, the second occurrence of the word "wick" is replaced by "lamp".',
        "2.2",
        "each wick",
        "each lamp",
    ),
    "insertion at the second occurrence": (
        'In paragraph 2, the word "now" is inserted after the second occurrence of the word "wick".',
        "2.2",
        "each wick",
        "each wick now",
    ),
    "two places": ('In paragraph 2, the word "wick" is replaced by "lamp" in two places.', "2.2", "wick", "lamp"),
    "insertion in two places": (
        'In paragraph 2, the word "holder" is inserted after the word "wick" in two places.',
        "2.2",
        "wick",
        "wick holder",
    ),
    "first line": ('In paragraph 5, line 1, replace "mate" by "master".', "2.5", "A mate", "A master"),
    "later line": ('In paragraph 5, line 3, replace "mate" by "master".', "2.5", "a mate", "a master"),
    "a wrong line is only a hint": ('In paragraph 5, line 1, replace "sign" by "report".', "2.5", "sign", "report"),
}
REFUSED = {
    "which occurrence": ('In paragraph 2, the word "wick" is replaced by "lamp".', "2.2"),
    "no such occurrence": ('In paragraph 2, the second occurrence of the word "spare" is replaced by "new".', "2.2"),
    "one place of two": ('In paragraph 2, the word "spare" is replaced by "new" in two places.', "2.2"),
    "other figure in the cell": ('In table 1.1, row 2, column 2, replace "30" by "25".', "1.1"),
    "no such symbol": ('In paragraph 3, the definition of "Q" is deleted.', "2.3"),
}


@pytest.mark.parametrize(("instruction", "ref", "old", "new"), CASES.values(), ids=CASES)
def test_only_the_words_meant_change(make, instruction, ref, old, new):
    corpus = amend(make, instruction, ref)
    before = corpus.show(f"I/{ref}", "2005-01-01")["text"]
    assert old in before
    assert changes(corpus) == {f"I/{ref}": before.replace(old, new)}
    assert corpus.check() == []


@pytest.mark.parametrize(("instruction", "ref"), REFUSED.values(), ids=REFUSED)
def test_what_does_not_fit_is_not_guessed(make, instruction, ref):
    corpus = amend(make, instruction, ref)
    assert changes(corpus) == {}
    assert warnings(corpus.show(f"I/{ref}", IN_FORCE)) == {"unapplied"}


def test_a_sentence_moves_to_a_new_paragraph(make):
    corpus = amend(make, "The last sentence of paragraph 4 is moved to a new paragraph 7.", "2.4")
    assert changes(corpus) == {"I/2.4": "Wicks shall be dry.", "I/2.7": "Oil shall be clean."}
