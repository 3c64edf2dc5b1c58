"""Changes to text that is adopted but not yet in force."""

from drafting import IN_FORCE, LATER, changes, resolution, warnings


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
