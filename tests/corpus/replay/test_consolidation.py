"""The rules of consolidation."""

import pytest
from drafting import (
    BASE_DAY,
    BEFORE,
    IN_FORCE,
    LATER,
    SYMBOL,
    base_text,
    changes,
    outline,
    resolution,
    walk,
    words,
)

FOG, NIGHT = "The bell shall be rung in fog.", "The bell shall be muffled at night."
SPANISH_DELETION = "#### Regla 1\n1 Se suprime el párrafo 4."


def glass(word, *particulars, **named):
    annex = f'#### Regulation 1\n1 Paragraph 4 is replaced by the following:\n"4 Glass shall be {word}."'
    return resolution(annex, *particulars, **named)


def bells(instructions):
    return resolution(f"#### Regulation 2\n{instructions}")


def test_a_wording_has_its_source_and_days(make):
    corpus = make(glass("thick"))
    old, new = corpus.show("I/1.4", BEFORE), corpus.show("I/1.4", IN_FORCE)
    assert (old["since"], old["until"]) == (BASE_DAY, BEFORE)
    assert (new["source"], new["since"], new["until"]) == (SYMBOL, IN_FORCE, None)
    assert corpus.show("I/1.1", IN_FORCE)["since"] == BASE_DAY


@pytest.mark.parametrize(
    ("loser", "winner"),
    [
        (("MSC.902(71)", "2008-06-01", IN_FORCE), ("MSC.901(70)", "2008-01-01", LATER)),
        (("MSC.902(71)", "2008-01-01"), ("MSC.901(70)", "2008-06-01")),
        (("MSC.99(70)",), ("MSC.100(70)",)),
    ],
    ids=["entry into force", "adoption", "number"],
)
def test_order(make, loser, winner):
    assert make(glass("thick", *winner), glass("thin", *loser)).show("I/1.4", LATER)["text"] == "Glass shall be thick."


def test_the_majority_of_languages_gives_the_day(make):
    corpus = make(glass("thick", in_force=LATER), resolution("", lang="es"), resolution("", lang="pt"))
    assert corpus.resolutions()[0]["in_force"] == [IN_FORCE]


def test_a_deletion_held_only_in_spanish_changes_the_english(make):
    assert changes(make(resolution(SPANISH_DELETION, lang="es"))) == {"I/1.4": None}


def test_existing_numbers_are_those_before_the_resolution(make):
    amendment = bells(
        "1 The existing paragraph 2.1 is renumbered as paragraph 2.2.\n2 The existing paragraph 2.2 is deleted."
    )
    assert changes(make(amendment)) == {"I/2.2.1": None, "I/2.2.2": FOG}


def test_a_renumbered_paragraph_is_found_by_its_new_number(make):
    amendment = bells(
        "1 Paragraph 2.1 is deleted and paragraph 2.2 is renumbered as paragraph 2.1.\n"
        '2 In the renumbered paragraph 2.1, the word "bell" is replaced by "gong".'
    )
    assert changes(make(amendment)) == {"I/2.2.1": NIGHT.replace("bell", "gong"), "I/2.2.2": None}


def test_accordingly_closes_the_gap(make):
    corpus = make(bells("1 Paragraph 1 is deleted and the remaining paragraphs are renumbered accordingly."))
    assert outline(corpus.show("I/2", IN_FORCE)) == {
        "I/2": "Bells",
        "I/2.1": "Ringing",
        "I/2.1.1": FOG,
        "I/2.1.2": NIGHT,
    }
    assert corpus.show("I/2.1.1", IN_FORCE)["id"] == corpus.show("I/2.2.1", BEFORE)["id"]


def test_accordingly_opens_the_gap(make):
    amendment = bells(
        "1 The following new paragraph 2.2 is inserted and the subsequent paragraphs are renumbered accordingly:\n"
        '"2.2 The bell shall be polished."'
    )
    assert changes(make(amendment)) == {"I/2.2.2": "The bell shall be polished.", "I/2.2.3": NIGHT}


def test_respectively_swaps_at_once(make):
    amendment = bells("1 Paragraphs 2.1 and 2.2 are renumbered as paragraphs 2.2 and 2.1, respectively.")
    assert changes(make(amendment)) == {"I/2.2.1": NIGHT, "I/2.2.2": FOG}


def test_a_paragraph_added_twice_appears_once(make):
    annex = '#### Regulation 1\n1 The following new paragraph 5 is added:\n"5 Soot shall be wiped off."'
    corpus = make(resolution(annex), resolution(annex, "MSC.902(71)", in_force=LATER))
    assert words(corpus.show("I/1", LATER)).count("Soot") == 1


def test_a_regulation_that_one_resolution_replaces_twice_has_the_later_words(make):
    annex = 'Regulation 2\n1 Regulation 2 is replaced by the following:\n"Regulation 2\nBells\n1 A barge shall have a {} bell."'
    corpus = make(resolution([annex.format("tin"), annex.format("lead")], in_force=[IN_FORCE, LATER]))
    assert corpus.show("I/2.1", IN_FORCE)["text"] == "A barge shall have a tin bell."
    assert corpus.show("I/2.1", LATER)["text"] == "A barge shall have a lead bell."


def test_a_superseded_amendment_never_takes_effect(make):
    operative = f"3 DECIDES that the amendments to regulation I/1 adopted by resolution {SYMBOL} shall be superseded;"
    later = resolution("#### Regulation 1\n1 Paragraph 1 is deleted.", "MSC.902(71)", operative=operative)
    corpus = make(glass("thick"), later)
    assert changes(corpus) == {"I/1.1": None}
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["superseded"]


def test_replacing_one_paragraph_keeps_those_numbered_below_it(make):
    base = base_text().replace("2 Ringing", "2 The mate shall tend the bell.")
    corpus = make(bells('1 Paragraph 2 is replaced by the following:\n"2 The cook shall tend it."'), bases=[base])
    assert changes(corpus) == {"I/2.2": "The cook shall tend it."}


def test_words_change_only_in_the_sentence_named(make):
    annex = '#### Regulation 1\n1 In the second sentence of paragraph 2, the word "shall" is replaced by "may".'
    expected = "The lamp shall be cleaned weekly. The wick may be trimmed daily. Spare oil shall be kept aft."
    assert changes(make(resolution(annex))) == {"I/1.2": expected}


def test_words_match_through_a_misreading(make):
    amendment = bells('1 In paragraph 2.2, the words "muffied at night" are replaced by "stowed by day".')
    assert changes(make(amendment)) == {"I/2.2.2": "The bell shall be stowed by day."}


def test_words_that_are_not_unique_in_scope_are_left_alone(make):
    corpus = make(resolution('#### Regulation 1\n1 In paragraph 2, the word "shall" is replaced by "may".'))
    assert changes(corpus) == {}
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["unapplied"]


def test_a_chapter_without_a_base_text_is_partly_held(make):
    corpus = make(glass("thick"), bases=[base_text(chapter="II")])
    assert corpus.show("I/1.4", IN_FORCE)["text"] == "Glass shall be thick."
    assert corpus.show("I/1.1", IN_FORCE)["status"] == corpus.show("I/1.4", BEFORE)["status"] == "not-held"
    assert corpus.show("II/1.9", IN_FORCE)["status"] == "not-in-force"


def test_one_resolution_has_two_dates(make):
    annexes = [
        'Regulation 1\n1 In paragraph 1, the word "green" is replaced by "red".',
        'Regulation 2\n1 In paragraph 1, the word "brass" is replaced by "steel".',
    ]
    corpus = make(resolution(annexes, in_force=[IN_FORCE, LATER]))
    assert [list(changes(corpus, on=day)) for day in (BEFORE, IN_FORCE, LATER)] == [[], ["I/1.1"], ["I/1.1", "I/2.1"]]


def test_asbestos_has_three_exceptions_and_then_none(real):
    before, after = (real.show("II-1/3-5.2", day) for day in ("2005-01-01", "2011-01-01"))
    assert (len(before["children"]), before["source"]) == (3, "MSC.99(73)")
    assert (after["children"], after["source"], after["since"]) == ([], "MSC.282(86)", "2011-01-01")


def test_a_definition_added_twice_appears_once(real):
    assert [each["ref"] for each in walk(real.show("II-1/2", "2007-01-01"))].count("II-1/2.14") == 1
