"""Sentences in an annex that are no instruction."""

import pytest
from drafting import IN_FORCE, SYMBOL, resolution, warnings

from inforce.cli.main import run

STRAY = "The colour of the lamp is henceforth a matter for the harbour master."
PLAIN = '1 In paragraph 1, the word "green" is replaced by "red".'


@pytest.mark.parametrize("annex", [f"{PLAIN}\n2 {STRAY}", STRAY, f"{STRAY}\n{PLAIN}"], ids=["after", "alone", "before"])
def test_a_sentence_that_is_no_instruction_is_a_finding(make, annex):
    corpus = make(resolution(f"Regulation 1\n{annex}"))
    (finding,) = corpus.check()
    assert (finding["kind"], finding["ref"]) == ("unapplied", "I/1")
    assert STRAY in finding["message"]
    assert warnings(corpus.show("I/1", IN_FORCE)) == {"unapplied"}


def test_check_opens_with_counts_by_resolution(make, capsys):
    make(resolution(f"Regulation 1\n{PLAIN}\n2 {STRAY}"))
    assert run(["check"]) == 1
    header, row = [line.split() for line in capsys.readouterr().out.splitlines() if line.strip(" ─-")][:2]
    assert {"applied", "unapplied"} <= {word.lower() for word in header}
    assert (row[0], row[1:].count("1")) == (SYMBOL, 2)
