"""Clauses of application that cannot be read are listed, and an editor can supply them."""

import pytest
from drafting import base_text, write

from inforce.cli import InforceError

ODD, PLAIN = "Ships of 500 register tons and upwards", "Ships of 500 gross tonnage and upwards"
TEXT = base_text(
    f"### Regulation 1\n#### Lamps\n1 Every ship shall show a lamp.\n### Regulation 2\n#### Bells\n1 {ODD} shall carry a bell."
)


@pytest.fixture
def corpus(make):
    return make(bases=[TEXT])


def row(corpus, gt):
    return corpus.applies("I/2", type="cargo", keel="2005-01-01", gt=gt)[-1]


def test_they_are_listed_only_when_asked_for(corpus):
    (finding,) = corpus.check(kind="application")
    assert (finding["ref"], ODD in finding["message"], corpus.check()) == ("I/2.1", True, [])
    assert corpus.check("I/1", kind="application") == []
    assert row(corpus, 600)["verdict"] == "depends"


def test_the_form_as_printed_changes_nothing(corpus):
    (finding,), before = corpus.check(kind="application"), row(corpus, 600)
    write(corpus.folder, "corrections.toml", finding["correction"])
    assert row(corpus, 600) == before


def test_a_rewording_decides_and_the_wording_stays(corpus):
    (finding,) = corpus.check(kind="application")
    corpus.fix(finding["id"], old=ODD, new=PLAIN, reason="Circular 7.")
    assert [row(corpus, gt)["verdict"] for gt in (499, 500)] == ["does-not-apply", "applies"]
    (clause,) = [each for each in row(corpus, 500)["because"] if "corrected" in each]
    assert (ODD in clause["quote"], clause["new"], clause["corrected"]) == (True, PLAIN, "Circular 7.")
    assert ODD in corpus.show("I/2.1")["text"]
    assert corpus.check(kind="application") == []


def test_a_rewording_that_is_no_clearer_is_not_written(corpus):
    (finding,) = corpus.check(kind="application")
    with pytest.raises(InforceError, match="nothing was written"):
        corpus.fix(finding["id"], old="register tons", new="old tuns", reason="A guess.")
    assert corpus.check(kind="application") == [finding]


def test_one_can_be_accepted(corpus):
    (finding,) = corpus.check(kind="application")
    corpus.accept(finding["id"], reason="It is for the harbour master.")
    assert corpus.check(kind="application") == []
    assert row(corpus, 600)["verdict"] == "depends"


def test_an_entry_that_matches_nothing_is_an_error(corpus):
    write(corpus.folder, "corrections.toml", '[[clause]]\nref = "I/2.1"\nold = "barges"\nnew = "ships"\nreason = "x"')
    with pytest.raises(InforceError, match=r"entry 1 .* no wording of I/2.1 has"):
        row(corpus, 600)
