"""Amendments to a lettered base text that cite numbers which it does not have."""

from drafting import BEFORE, IN_FORCE, SYMBOL, base_text, resolution, warnings, words

LETTERED = base_text(
    "\n".join(
        f"### Regulation {number}\n#### {thing.title()}s\n(a) A {thing} shall be carried.\n(b) The {thing} shall be dry."
        for number, thing in enumerate(["lamp", "bell", "rope"], 1)
    )
)
LAMP = '### Regulation 1\n1 Paragraph 2.1 is replaced by the following:\n"2.1 The lamp shall be green."\n'
BELL = "### Regulation 2\n2 Paragraph 3 is deleted.\n"


def test_decimal_citations_of_two_lettered_regulations_show_that_the_chapter_was_rewritten(make):
    corpus = make(resolution(LAMP + BELL), bases=[LETTERED])
    assert words(corpus.show("I/1.2.1", IN_FORCE)) == "The lamp shall be green."
    assert corpus.show("I/3(a)", BEFORE)["status"] == "in-force"
    rope = corpus.show("I/3", IN_FORCE)
    assert rope["status"] == "not-held"
    assert any("had rewritten the chapter" in each["message"] for each in rope["warnings"])


def test_the_finding_cites_an_instruction_for_that_chapter(make):
    corpus = make(
        resolution(
            f'1 Throughout the Convention, the word "dry" is replaced by "wet".\n### CHAPTER I\n{LAMP}{BELL}',
            chapter="",
        ),
        bases=[LETTERED],
    )
    [finding] = [each for each in corpus.check() if "had rewritten" in each["message"]]
    steps = corpus.explain(SYMBOL)
    assert len(steps) == 3
    assert finding["line"] == steps[1]["line"]


def test_one_such_citation_is_only_refused(make):
    corpus = make(resolution(BELL), bases=[LETTERED])
    assert "unapplied" in warnings(corpus.show("I/2", IN_FORCE))
    assert words(corpus.show("I/3(b)", IN_FORCE)) == "The rope shall be dry."


def test_a_citation_by_letter_shows_that_the_chapter_stands(make):
    corpus = make(resolution(LAMP + BELL + "### Regulation 3\n3 Paragraph (b) is deleted."), bases=[LETTERED])
    assert words(corpus.show("I/3", IN_FORCE)) == "Ropes A rope shall be carried."


def test_a_figure_one_after_paragraph_k_is_the_letter_l(make):
    items = "\n".join(f"({letter}) Lamp {letter.upper()} shall be lit." for letter in "abcdefghijklm")
    base = base_text(f"### Regulation 1\n#### Lamps\n{items}")
    corpus = make(resolution("### Regulation 1\n1 Paragraph (1) is deleted."), bases=[base])
    assert [corpus.show(f"I/1({each})", IN_FORCE)["status"] for each in "klm"] == [
        "in-force",
        "not-in-force",
        "in-force",
    ]
