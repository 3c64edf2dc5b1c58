"""Changes to text that is adopted but not yet in force."""

from drafting import BEFORE, IN_FORCE, LAMPS, LATER, SYMBOL, base_text, changes, resolution, warnings, write

SECOND = "MSC.902(71)"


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


GONG = 'Regulation 2\n1 The following new paragraph 3 is added:\n"3 A red gong shall be carried."'
BLUE = 'Regulation 2\n1 In paragraph 3, the word "red" is replaced by "blue".'


def credited(corpus, **question):
    found = corpus.diff(**question)["changes"]
    return [
        (each["to"], each["by"], "".join(text for sign, text in each["words"] if sign == "+").strip()) for each in found
    ]


def test_each_resolution_is_credited_with_its_own_words(make):
    amends = BLUE + '\n2 In paragraph 1, the word "brass" is replaced by "steel".'
    corpus = make(resolution(GONG, in_force=LATER), resolution(amends, SECOND, "2009-02-03", IN_FORCE))
    assert credited(corpus, by=SYMBOL) == [("I/2.3", [SYMBOL], "A red gong shall be carried.")]
    assert credited(corpus, by=SECOND) == [("I/2.1", [SECOND], "steel"), ("I/2.3", [SECOND], "blue")]
    assert [each["dates"] for each in corpus.diff(by=SECOND)["changes"]] == [[IN_FORCE], [LATER]]
    assert credited(corpus, start=IN_FORCE, end=LATER) == [("I/2.3", [SYMBOL, SECOND], "A blue gong shall be carried.")]


def test_a_change_that_did_not_wait_has_only_its_own_day(make):
    replaces = 'Regulation 1\n1 Paragraph 1 is replaced by the following:\n"1 Every tug shall show a green lamp."'
    amends = 'Regulation 1\n1 In paragraph 1, the word "green" is replaced by "red".'
    corpus = make(resolution(replaces, in_force=LATER), resolution(amends, SECOND, "2009-02-03", IN_FORCE))
    assert corpus.diff(by=SECOND)["days"] == [BEFORE, IN_FORCE]


def test_credit_outlasts_an_earlier_resolution_to_another_chapter(make):
    sources = resolution(GONG, in_force=LATER), resolution(BLUE, SECOND, "2009-02-03", IN_FORCE)
    corpus = make(*sources, bases=[base_text(LAMPS["en"] + "## CHAPTER V" + LAMPS["en"])])
    other = resolution(
        "Regulation 1\n1 Paragraph 4 is deleted.", "MSC.800(60)", "2003-01-01", "2004-01-01", chapter="V"
    )
    corpus.ingest(write(corpus.folder.parent, "other.md", other))
    assert credited(corpus, by=SECOND) == [("I/2.3", [SECOND], "blue")]
    assert credited(corpus, by=SYMBOL) == [("I/2.3", [SYMBOL], "A red gong shall be carried.")]
