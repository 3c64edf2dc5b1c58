"""A provision followed through rewording, renumbering, moves and deletion."""

import pytest
from annexes import DELETION, NEW_PART, PARTS, SECOND, SIEVE
from drafting import BASE_DAY, BEFORE, IN_FORCE, LATER, SYMBOL, base_text, resolution

BASE = f"BASE({BASE_DAY})"


def chain(corpus, ref, on):
    return [(each["ref"], each["since"], each["source"], each["change"]) for each in corpus.history(ref, on)]


def test_an_untouched_paragraph_has_one_version(make):
    assert chain(make(resolution(DELETION)), "I/1.1", LATER) == [("I/1.1", BASE_DAY, BASE, "added")]


def test_renumbering_then_rewording(make):
    rewording = 'Regulation 1\n1 In paragraph 3, the word "port" is replaced by the word "harbour".'
    corpus = make(resolution(DELETION), resolution(rewording, SECOND, "2011-01-10", LATER))
    assert chain(corpus, "I/1.3", LATER) == [
        ("I/1.4", BASE_DAY, BASE, "added"),
        ("I/1.3", IN_FORCE, SYMBOL, "renumbered"),
        ("I/1.3", LATER, SECOND, "modified"),
    ]
    versions = corpus.history("I/1.4", BEFORE)
    assert versions == corpus.history("I/1.3", LATER)
    assert [each["until"] for each in versions] == [BEFORE, "2012-06-30", None]
    assert [each["text"].split()[-1] for each in versions] == ["port.", "port.", "harbour."]


def test_items_follow_their_renumbered_paragraph(make):
    assert [each[0] for each in chain(make(resolution(DELETION)), "I/1.2.1", LATER)] == ["I/1.3.1", "I/1.2.1"]


def test_deletion_ends_the_chain(make):
    corpus = make(resolution(DELETION))
    assert chain(corpus, "I/1.2", BEFORE) == [
        ("I/1.2", BASE_DAY, BASE, "added"),
        ("I/1.2", IN_FORCE, SYMBOL, "deleted"),
    ]
    last = corpus.history("I/1.2", BEFORE)[-1]
    assert (last["status"], last["text"]) == ("not-in-force", "")


def test_a_number_no_longer_in_use_leads_to_its_last_bearer(make):
    assert [each[0] for each in chain(make(resolution(DELETION)), "I/1.4", LATER)] == ["I/1.4", "I/1.3"]


def test_a_number_never_used_has_no_history(make):
    assert make().history("I/1.9") == []


@pytest.fixture
def replaced(make):
    return make(resolution(NEW_PART), bases=[base_text(PARTS)])


@pytest.mark.parametrize(("old", "new"), [("I/2.1", "I/1.1"), ("I/1.1", "I/2.1"), ("I/1.2", "I/2.2")])
def test_paragraphs_of_a_replaced_part_are_followed_by_wording(replaced, old, new):
    first, second = replaced.history(new, LATER)
    assert (first["ref"], second["ref"], second["source"]) == (old, new, SYMBOL)
    assert second["change"] in ("moved", "renumbered")


def test_a_regulation_follows_its_paragraphs(replaced):
    assert [each[0] for each in chain(replaced, "I/2", LATER)] == ["I/1", "I/2"]


def test_new_wording_in_a_replaced_part_inherits_nothing(replaced):
    assert chain(replaced, "I/1.2", LATER) == [("I/1.2", IN_FORCE, SYMBOL, "added")]
    assert chain(replaced, "I/2.2", BEFORE)[-1][-1] == "deleted"


def test_a_paragraph_taken_into_another_regulation_is_moved(make):
    annex = NEW_PART.replace(SIEVE, "Oily water shall be landed.")
    annex = annex.replace("Regulation 2", f"Regulation 2\nFittings\n1 Ladders shall be steel.\n2 {SIEVE}\nRegulation 3")
    corpus = make(resolution(annex), bases=[base_text(PARTS)])
    assert chain(corpus, "I/2.2", LATER) == [("I/1.2", BASE_DAY, BASE, "added"), ("I/2.2", IN_FORCE, SYMBOL, "moved")]
