"""Sentences deleted, added and counted."""

import pytest
from drafting import changes, resolution


def test_deleting_a_sentence_keeps_its_paragraph(make):
    corpus = make(resolution("Regulation 1\n1 The second sentence of paragraph 2 is deleted."))
    assert changes(corpus) == {"I/1.2": "The lamp shall be cleaned weekly. Spare oil shall be kept aft."}


def test_sentences_are_counted_as_they_stood_before_the_annex(make):
    annex = """Regulation 1
        1 In paragraph 2, the first sentence is deleted.
        2 In paragraph 2, the second sentence is amended to read:
        "The wick is new.\""""
    corpus = make(resolution(annex))
    assert changes(corpus) == {"I/1.2": "The wick is new. Spare oil shall be kept aft."}


@pytest.mark.parametrize(
    ("instruction", "place"),
    [("A new first sentence is inserted in", 0), ("The following is inserted as the second sentence of", 1)],
)
def test_a_new_sentence_takes_the_place_named(make, instruction, place):
    corpus = make(resolution(f'Regulation 1\n1 {instruction} paragraph 2:\n"It is dried."'))
    assert changes(corpus)["I/1.2"].split(". ")[place] == "It is dried"
