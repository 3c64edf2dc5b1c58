"""A later consolidation as a new starting point."""

import tempfile
from pathlib import Path

import pytest
from drafting import IN_FORCE, LAMPS, SYMBOL, base_text, build, numbered, outline, regulation, resolution, walk, write
from hypothesis import given, settings
from hypothesis import strategies as st

EARLY, LATE, TODAY = "2009-01-01", "2011-01-01", "2020-01-01"
GREEN, RED = "Every barge shall show a green lamp.", "Every barge shall show a red lamp."
REDDEN = '### Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".'
AMENDMENTS = {
    "words": REDDEN,
    "more words": '### Regulation 1\n1 In paragraph 1, the words "at night" are inserted after the words "green lamp".',
    "insertion": "### Regulation 1\n1 The following new paragraph 5 is added after paragraph 4:\n“5 Wicks shall be of cotton.”",
    "insertion and renumbering": "### Regulation 1\n1 The following new paragraph 2 is inserted after paragraph 1 and "
    "the subsequent paragraphs are renumbered accordingly:\n“2 Wicks shall be of cotton.”",
    "deletion": "### Regulation 1\n1 Paragraph 4 is deleted.",
    "deletion and renumbering": "### Regulation 1\n1 Paragraph 2 is deleted and the remaining paragraphs are renumbered accordingly.",
    "replacement": "### Regulation 1\n1 Paragraph 4 is replaced by the following:\n“4 No cracked glass may be used at sea.”",
}


def printed(answer):
    """An answer as a publisher would print it, a block to a line."""
    lines = [f"{answer['num']} {answer['text']}"] if answer["text"] else []
    if answer["kind"] != "paragraph":
        lines = (
            [f"### Regulation {answer['num']}", f"#### {answer['heading']}"] if answer["kind"] == "regulation" else []
        )
    elif answer["heading"]:
        lines = [f"{answer['num']} {answer['heading']}", answer["text"]]
    return "\n".join(filter(None, [*lines, *map(printed, answer["children"]), answer["closing"]]))


def add_edition(corpus, body, day, **options):
    path = write(corpus.folder.parent, f"edition-{day}.md", base_text(body, **options))
    assert corpus.ingest(path, base_on=day)["skipped"] == []


def warned(corpus, ref="I", on=TODAY, lang="en"):
    found = (
        (each["ref"], warning["kind"]) for each in walk(corpus.show(ref, on, lang)) for warning in each["warnings"]
    )
    return set(found)


def story(corpus, ref):
    return [(each["since"], each["change"], each["source"]) for each in corpus.history(ref)]


def test_history_runs_through_the_join(make):
    corpus = make(resolution(REDDEN))
    before = story(corpus, "I/1.1")
    add_edition(corpus, LAMPS["en"].replace("green", "red").replace("brass", "steel"), LATE)
    assert story(corpus, "I/1.1") == before
    assert story(corpus, "I/2.1")[1:] == [(LATE, "modified", f"BASE({LATE})")]
    assert [corpus.show("I/1.1", day)["text"] for day in (EARLY, IN_FORCE, TODAY)] == [GREEN, RED, RED]
    assert not warned(corpus)


def test_a_respelling_is_taken_but_is_no_amendment(make):
    corpus = make(bases=[base_text(LAMPS["en"].replace("cracked", "crackcd"))])
    add_edition(corpus, LAMPS["en"], LATE)
    assert "cracked" in corpus.show("I/1.4")["text"]
    assert story(corpus, "I/1.4")[-1][1] == "re-enacted"


def test_warnings_end_where_the_edition_supplies_the_text(make):
    corpus = make(resolution(REDDEN.replace("green", "purple")))
    add_edition(corpus, LAMPS["en"].replace("green", "red"), LATE)
    assert warned(corpus, on=IN_FORCE) == {("I/1.1", "unapplied")}
    assert not warned(corpus)


@pytest.mark.parametrize("earlier_base", [True, False])
@pytest.mark.parametrize("name", AMENDMENTS)
def test_an_amendment_in_the_edition_is_not_applied_twice(make, name, earlier_base):
    annex = AMENDMENTS[name] + '\n### Regulation 2\n2 In paragraph 1, the word "brass" is replaced by the word "steel".'
    right = make(resolution(annex)).show("I")
    for day in (EARLY, IN_FORCE, LATE):
        corpus = make(resolution(annex), bases=None if earlier_base else [])
        add_edition(corpus, printed(right), day)
        assert outline(corpus.show("I")) == outline(right)
        assert not warned(corpus)
        assert bool(warned(corpus, "I/1", day)) == (day == EARLY)


@pytest.mark.parametrize("earlier_base", [True, False])
@pytest.mark.parametrize("name", AMENDMENTS)
def test_a_pending_amendment_that_the_edition_lacks_is_applied(make, name, earlier_base):
    annex = AMENDMENTS[name] + '\n### Regulation 2\n2 In paragraph 1, the word "brass" is replaced by the word "steel".'
    corpus = make(resolution(annex), bases=None if earlier_base else [])
    add_edition(corpus, LAMPS["en"], EARLY)
    assert outline(corpus.show("I")) == outline(make(resolution(annex)).show("I"))
    assert not warned(corpus) | warned(corpus, on=EARLY)


def test_a_deletion_that_may_have_been_made_is_not_made_and_warns(make):
    corpus = make(resolution(AMENDMENTS["deletion and renumbering"]), bases=[])
    add_edition(corpus, LAMPS["en"], EARLY)
    assert outline(corpus.show("I")) == outline(corpus.show("I", EARLY))
    assert {("I/1.2", "unapplied"), ("I/1.4", "unapplied")} <= warned(corpus)


@pytest.mark.parametrize(
    ("name", "ref", "earlier_base"),
    [
        *(
            (name, ref, held)
            for name, ref in [("words", "I/1.1"), ("insertion", "I/1.5"), ("deletion", "I/1.4")]
            for held in (True, False)
        ),
        ("replacement", "I/1.4", True),
        ("insertion and renumbering", "I/1.2", True),
        ("deletion and renumbering", "I/1.2", True),
    ],
)
def test_an_edition_that_lags_is_told(make, name, ref, earlier_base):
    corpus = make(resolution(AMENDMENTS[name]), bases=None if earlier_base else [])
    add_edition(corpus, LAMPS["en"], LATE)
    assert {(each["kind"], each["resolution"]) for each in corpus.show(ref)["warnings"]} == {("conflict", SYMBOL)}
    assert any("seems to lack" in each["message"] and each["resolution"] == SYMBOL for each in corpus.check())
    assert not warned(corpus, "I/2")


@pytest.mark.parametrize("lang", ["es", "pt", "zh"])
def test_other_languages_stay_and_are_outdated_only_where_the_text_changed(make, lang):
    corpus = make(bases=[base_text(), base_text(lang=lang)])
    add_edition(corpus, LAMPS["en"].replace("green", "red"), LATE)
    assert outline(corpus.show("I", TODAY, lang)) == outline(corpus.show("I", EARLY, lang))
    assert warned(corpus, lang=lang) == {("I/1.1", "outdated")}
    assert not warned(corpus)


def test_a_wording_that_cannot_be_compared_says_so(make):
    corpus = make(bases=[base_text(lang="es")])
    add_edition(corpus, LAMPS["en"], LATE)
    assert corpus.show("I/1.1", lang="es")["lang"] == "es"
    assert warned(corpus, "I/1.1", lang="es") == {("I/1.1", "outdated")}


def test_other_chapters_are_left_alone(make):
    corpus = make(resolution(REDDEN), bases=[base_text(), base_text(chapter="V")])
    before = corpus.show("I")
    add_edition(corpus, LAMPS["en"].replace("brass", "steel"), LATE, chapter="V")
    assert corpus.show("I") | {"reach": before["reach"]} == before
    assert "steel" in corpus.show("V/2.1")["text"]


def test_the_order_of_ingest_does_not_matter(make):
    text = resolution(AMENDMENTS["insertion and renumbering"])
    first = make(text)
    edition = printed(first.show("I"))
    add_edition(first, edition, EARLY)
    second = make()
    add_edition(second, edition, EARLY)
    second.ingest(write(second.folder.parent, "source-1.md", text))
    assert [second.show("I", day) for day in (EARLY, TODAY)] == [first.show("I", day) for day in (EARLY, TODAY)]


DRAFTS = [
    '1 In paragraph {n}, the word "shall" is replaced by the words "must, in {year},".',
    "1 Paragraph {n} is replaced by the following:\n“{n} The keeper of {year} shall sign the book.”",
    "1 Paragraph {n} is deleted and the remaining paragraphs are renumbered accordingly.",
    "1 The following new paragraph {m} is inserted after paragraph {n} and the subsequent paragraphs are renumbered "
    "accordingly:\n“{m} Barges built in {year} shall carry oars.”",
]


@settings(max_examples=25)
@given(st.lists(st.tuples(st.sampled_from(DRAFTS), st.integers(1, 3)), min_size=1, max_size=3), st.integers(0, 6))
def test_a_consolidation_ingested_as_a_base_changes_no_answer(drafts, half_years):
    sources = [
        resolution(
            "### Regulation 1\n" + draft.format(n=n, m=n + 1, year=year),
            f"MSC.{year - 1100}(70)",
            f"{year - 2}-05-16",
            f"{year}-01-01",
        )
        for year, (draft, n) in enumerate(drafts, 2010)
    ]
    days = [f"{2009 + (half + 1) // 2}-0{1 if half % 2 else 7}-01" for half in range(8)]
    with tempfile.TemporaryDirectory() as folder:
        corpus = build(
            Path(folder), *sources, bases=[regulation(f"{n} {each}" for n, each in enumerate(numbered(7), 1))]
        )

        def answers():
            return [[(each["ref"], each["id"], each["text"]) for each in walk(corpus.show("I", day))] for day in days]

        before, warnings = answers(), warned(corpus)
        add_edition(corpus, printed(corpus.show("I", days[half_years])), days[half_years])
        assert answers() == before
        assert warned(corpus) <= warnings
        corpus.close()


def test_an_edition_that_stops_short_says_so(make):
    corpus = make()
    add_edition(corpus, LAMPS["en"].partition("### Regulation 3")[0], LATE)
    assert warned(corpus, "I/3") == {("I/3", "gap")}
    assert not warned(corpus, "I/2")


def test_an_extract_casts_no_doubt_on_other_regulations(make):
    corpus = make(resolution(AMENDMENTS["deletion and renumbering"]))
    before = outline(corpus.show("I"))
    add_edition(corpus, "### Regulation 3" + LAMPS["en"].partition("### Regulation 3")[2], EARLY)
    assert outline(corpus.show("I")) == before
    assert not warned(corpus)


def test_new_text_held_early_still_brings_its_other_languages(make):
    spanish = "### Regla 1\n1 Se añade el siguiente nuevo párrafo 5 a continuación del párrafo 4:\n“5 La mecha será de algodón.”"
    corpus = make(resolution(AMENDMENTS["insertion"]), resolution(spanish, lang="es"))
    add_edition(corpus, printed(corpus.show("I")), EARLY)
    assert corpus.show("I/1.5", lang="es")["text"] == "La mecha será de algodón."
    assert not warned(corpus, "I/1.5", lang="es")


def test_a_renumbering_by_number_is_not_made_twice(make):
    annex = "### Regulation 1\n1 Paragraph 2 is deleted.\n2 Paragraphs 3 and 4 are renumbered as paragraphs 2 and 3."
    right = make(resolution(annex)).show("I")
    for edition in (printed(right), LAMPS["en"]):
        corpus = make(resolution(annex), bases=[])
        add_edition(corpus, edition, EARLY)
        assert outline(corpus.show("I")) == outline(right)
        assert not warned(corpus)


def test_numbers_that_run_on_through_chapters_leave_no_gap(make):
    corpus = make(bases=[base_text(LAMPS["en"].replace("### Regulation 3", "## CHAPTER II\n### Regulation 3"))])
    assert corpus.show("II/3")["status"] == "in-force"
    assert not warned(corpus, "II")


def rules(*kept):
    return "\n".join(["### Regulation 1", "#### Rules", *(f"{n} {numbered(6)[at]}" for n, at in enumerate(kept, 1))])


def texts(corpus):
    return [each["text"] for each in corpus.show("I/1")["children"]]


BEFORE_ADOPTION = "2008-01-01"


@pytest.mark.parametrize(
    "annex",
    [
        AMENDMENTS["deletion and renumbering"],
        "### Regulation 1\n1 Paragraph 2 is deleted.\n2 Paragraphs 3 and 4 are renumbered as paragraphs 2 and 3.",
    ],
)
@pytest.mark.parametrize("holds", [True, False])
def test_a_deletion_adopted_after_the_editions_day_is_made_once(make, annex, holds):
    corpus = make(resolution(annex), bases=[base_text(rules(0, 1, 2, 3))])
    add_edition(corpus, rules(0, 2, 3) if holds else rules(0, 1, 2, 3), BEFORE_ADOPTION)
    assert texts(corpus) == [numbered(6)[at] for at in (0, 2, 3)]
    assert not warned(corpus)
    assert (("I/1.2", "conflict") in warned(corpus, on=EARLY)) == holds


@pytest.mark.parametrize("printed", [(0, 1, 2, 3, 4), (0, 2, 3, 4), (0, 3, 4)])
def test_two_deletions_of_one_number_are_each_made_once(make, printed):
    annex = AMENDMENTS["deletion and renumbering"]
    sources = resolution(annex), resolution(annex, "MSC.902(71)", "2010-05-16", LATE)
    corpus = make(*sources, bases=[base_text(rules(0, 1, 2, 3, 4))])
    add_edition(corpus, rules(*printed), BEFORE_ADOPTION)
    assert texts(corpus) == [numbered(6)[at] for at in (0, 3, 4)]
    assert not warned(corpus)


@pytest.mark.parametrize("printed", [(1, 2, 3), (5, 0, 1, 2, 3), (0, 2, 3, 5)])
def test_an_edition_that_differs_otherwise_does_not_stop_a_deletion(make, printed):
    corpus = make(resolution(AMENDMENTS["deletion and renumbering"]), bases=[base_text(rules(0, 1, 2, 3))])
    add_edition(corpus, rules(*printed), BEFORE_ADOPTION)
    assert texts(corpus) == [numbered(6)[at] for at in (printed[0], *printed[2:])]


@pytest.mark.parametrize(("name", "ref"), [("replacement", "I/1.4"), ("insertion and renumbering", "I/1.2")])
def test_an_edition_with_no_earlier_text_warns_where_it_lacks_new_text(make, name, ref):
    corpus = make(resolution(AMENDMENTS[name]), bases=[])
    add_edition(corpus, LAMPS["en"], LATE)
    assert {each for each, _ in warned(corpus)} == {ref}
    assert SYMBOL in corpus.show(ref)["warnings"][0]["message"]


@pytest.mark.parametrize(
    ("day", "chapter", "explains"), [("2010-07-01", "I", True), ("2010-07-01", "V", False), (EARLY, "I", False)]
)
def test_a_missing_amendment_may_explain_an_editions_words(make, day, chapter, explains):
    corpus = make(resolution(AMENDMENTS["replacement"]), bases=[])
    add_edition(corpus, LAMPS["en"], LATE)
    with (corpus.folder / "corpus.toml").open("a") as settings:
        settings.write(f'[register.SOLAS]\n"MSC.990(79)" = {{ in_force = {day}, chapters = ["{chapter}"] }}\n')
    assert warned(corpus) == (set() if explains else {("I/1.4", "discrepancy")})
    assert [each["ref"] for each in corpus.check(kind="discrepancy")] == ["I/1.4"]


def test_an_edition_with_a_change_that_could_not_be_made_has_no_warning(make):
    spanish = "### Regla 1\n1 En el párrafo 4, la palabra “rajado” se sustituye por la palabra “quebrado”."
    later = resolution(spanish, "MSC.902(71)", "2009-05-16", "2010-07-01", lang="es")
    corpus = make(resolution(AMENDMENTS["replacement"]), later, bases=[])
    add_edition(
        corpus,
        LAMPS["en"].replace("A cracked glass shall be renewed in port", "No broken glass may be used at sea"),
        LATE,
    )
    assert not warned(corpus)
