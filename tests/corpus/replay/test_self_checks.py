"""What the replayed text shows about itself: gaps, repeats, references to nothing, and amendments not held."""

from drafting import IN_FORCE, SYMBOL, resolution, warnings

LONG = (
    "The keeper shall wipe the soot from the glass, the cowl and the reflector of every lamp before it is lit, "
    "and shall enter the hour at which this was done in the lamp book."
)


def adding(number, text):
    return resolution(f'Regulation 1\n1 The following new paragraph {number} is added:\n"{number} {text}"')


def found(corpus):
    return [(each["kind"], each["resolution"], each["ref"]) for each in corpus.check()]


def test_a_number_passed_over(make):
    corpus = make(adding(6, "Soot shall be wiped off."))
    assert found(corpus) == [("numbering", SYMBOL, "I/1")]
    assert "passes over 5 before I/1.6" in corpus.check()[0]["message"]
    assert warnings(corpus.show("I/1.4", IN_FORCE)) == {"gap"}


def test_a_deleted_number_is_no_gap(make):
    assert found(make(resolution("Regulation 1\n1 Paragraph 2 is deleted."))) == []


def test_a_number_used_twice(make):
    assert found(make(adding(4, "Soot shall be wiped off."))) == [("conflict", SYMBOL, "I/1.4")]


def test_text_printed_twice(make):
    annex = f'Regulation 1\n1 The following new paragraphs 5 and 6 are added:\n"5 {LONG}\n6 {LONG}"'
    assert found(make(resolution(annex))) == [("repeat", SYMBOL, "I/1.6")]


def test_a_reference_to_nothing(make):
    corpus = make(adding(5, "The bell of regulation 9 shall hang by the lamp."))
    assert found(corpus) == [("reference", SYMBOL, "I/1.5")]
    assert "I/9" in corpus.check()[0]["message"]


def test_references_to_what_is_there_or_not_held_pass(make):
    assert found(make(adding(5, "Paragraph 2, regulation 2.2.1 and regulation V/7 apply to tugs."))) == []
