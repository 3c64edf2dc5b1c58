"""Whatever puts an answer in doubt is a warning on it."""

import pytest
from drafting import BEFORE, IN_FORCE, SYMBOL, changes, resolution, warnings, words


@pytest.mark.parametrize(
    "instruction",
    ['In paragraph 3, the word "anchor" is replaced by "kedge".', "Paragraph 3 is amended in the customary manner."],
    ids=["not applied", "not read"],
)
def test_unapplied_sits_on_the_narrowest_provision(make, tmp_path, instruction):
    corpus = make(resolution(f"#### Regulation 1\n1 {instruction}"))
    [warning] = corpus.show("I/1.3", IN_FORCE)["warnings"]
    assert (warning["kind"], warning["resolution"]) == ("unapplied", SYMBOL)
    assert instruction in warning["message"]
    assert warnings(corpus.show("I/1.3.2", IN_FORCE)) == {"unapplied"}
    assert warnings(corpus.show("I/1.4", IN_FORCE)) == warnings(corpus.show("I/1.3", BEFORE)) == set()
    [finding] = corpus.check()
    assert instruction in (tmp_path / finding["file"]).read_text("utf-8").split("\n")[finding["line"] - 1]


def test_a_missing_target_is_reported_and_the_rest_is_applied(make):
    corpus = make(resolution("#### Regulation 1\n1 Paragraph 9 is deleted.\n2 Paragraph 4 is deleted."))
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["unapplied", "applied"]
    assert changes(corpus) == {"I/1.4": None}


def test_conflict(make):
    corpus = make(resolution("#### Regulation 1\n1 Paragraph 4 is renumbered as paragraph 1."))
    assert "conflict" in warnings(corpus.show("I/1.1", IN_FORCE))
    assert "cracked glass" in words(corpus.show("I/1", IN_FORCE))


def test_outdated(make):
    corpus = make(resolution('#### Regla 1\n1 En el párrafo 1, se sustituye "verde" por "rojo".', lang="es"))
    answer = corpus.show("I/1.1", IN_FORCE)
    assert (answer["text"], warnings(answer)) == ("Every barge shall show a green lamp.", {"outdated"})
    assert "rojo" in answer["warnings"][0]["message"]


def test_other_language(make):
    annex = '#### Regla 1\n1 El párrafo 4 se sustituye por el siguiente:\n"4 El cristal será grueso."'
    answer = make(resolution(annex, lang="es")).show("I/1.4", IN_FORCE, "en")
    assert (answer["lang"], answer["text"], warnings(answer)) == ("es", "El cristal será grueso.", {"other-language"})


def test_gap(make):
    answer = make().show("V/1", IN_FORCE)
    assert (answer["status"], warnings(answer)) == ("not-held", {"gap"})


def test_a_sound_corpus_has_nothing_to_check(make):
    assert make(resolution("#### Regulation 1\n1 Paragraph 4 is deleted.")).check() == []


@pytest.mark.parametrize(
    ("number", "status", "kind"), [("2-1", "in-force", "gap"), ("21", "not-in-force", "unapplied")]
)
def test_paragraphs_are_supplied_for_a_missing_regulation_only_if_its_number_fits(make, number, status, kind):
    annex = f'#### Regulation {number}\n1 Paragraph 2 is replaced by the following:\n"2 A horn shall be carried."'
    corpus = make(resolution(annex))
    answer = corpus.show(f"I/{number}.2", IN_FORCE)
    assert answer["status"] == status
    assert kind in warnings(corpus.show(f"I/{number}", IN_FORCE))


@pytest.mark.parametrize(
    ("text", "kinds"),
    [
        ("A cracked glass shall be renewed in port 2.", {"conflict"}),
        ("A cracked glass shall not be renewed in port.", {"conflict"}),
        ("A cracked glass shall be rcnewed in port.", set()),
    ],
    ids=["a figure", "a word", "a misread letter"],
)
def test_a_second_text_for_one_number_is_a_repeat_only_if_it_says_the_same(make, text, kinds):
    corpus = make(resolution(f'#### Regulation 1\n1 The following new paragraph 4 is added:\n"4 {text}"'))
    assert warnings(corpus.show("I/1.4", IN_FORCE)) == kinds


def test_every_finding_has_a_file_and_line(real):
    assert [each for each in real.check() if not (each["file"] and each["line"])] == []
