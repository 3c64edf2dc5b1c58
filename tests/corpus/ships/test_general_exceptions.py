"""Ships that an instrument excepts from all its regulations, on invented text."""

import pytest
from drafting import BEFORE, IN_FORCE, base_text, blocks, resolution
from excepting import CHAPTERS, EXCEPTIONS, chapter, excepting, together

from inforce.cli.terminal.ship_text import survey_lines

DOUBT = "may except this ship"


def row_for(corpus, ref, on=BEFORE, lang="en", **ship):
    rows = corpus.applies(ref.partition("/")[0], {"type": "cargo", "keel": "2005-01-01"} | ship, on, lang)
    return max((row for row in rows if f"{ref}.".startswith(f"{row['ref']}.")), key=lambda row: len(row["ref"]))


def cited(row):
    return [each["ref"] for each in row["because"]]


def test_an_excepted_ship_is_bound_only_where_a_rule_names_it(make):
    corpus = excepting(make)
    verdicts = {
        ref: row_for(corpus, ref, gt=300)["verdict"] for ref in (*(f"II/2.{n}" for n in range(1, 6)), "III/2", "IV/2")
    }
    assert verdicts == {
        "II/2.1": "does-not-apply",
        "II/2.2": "applies",
        "II/2.3": "does-not-apply",
        "II/2.4": "applies",
        "II/2.5": "applies",
        "III/2": "applies",
        "IV/2": "depends",
    }
    assert cited(row_for(corpus, "II/2.1", gt=300)) == ["I/1.1", "I/1.1.2"]
    assert {"I/1.1.2", "IV/1.1"} <= set(cited(row_for(corpus, "IV/2", gt=300)))
    assert row_for(corpus, "III/2", gt=249)["verdict"] == "does-not-apply"


def test_other_ships_and_other_days_are_not_excepted(make):
    corpus = excepting(make)
    for question in ({"gt": 400}, {"gt": 300, "type": "passenger"}, {"gt": 300, "on": IN_FORCE}):
        assert [row_for(corpus, ref, **question)["verdict"] for ref in ("II/2.1", "IV/2")] == ["applies"] * 2
    row = row_for(corpus, "II/2.1")
    assert (row["verdict"], row["needs"], row["exceptions_held"]) == ("depends", ["gt"], True)


def test_a_chapter_whose_application_is_not_held_may_provide_otherwise(make):
    added = 'Regulation 2\n1 Paragraph 1 is replaced by the following:\n"1 A gong shall be hung."'
    corpus = make(resolution(added, chapter="V"), bases=[base_text(EXCEPTIONS)])
    row = row_for(corpus, "V/2.1", IN_FORCE, gt=300)
    assert (row["verdict"], cited(row)) == ("depends", ["I/1.1", "I/1.1.2"])


@pytest.mark.parametrize(
    ("lang", "unit", "clause", "rule"),
    [
        (
            "en",
            "Regulation 1",
            "The present rules shall not apply to cargo ships of less than 400 gross tonnage.",
            "A bell shall be hung.",
        ),
        (
            "es",
            "Regla 1",
            "Salvo disposición expresa en otro sentido, estas reglas no se aplicarán a:\n"
            ".1 los buques de carga de arqueo bruto inferior a 400.",
            "Se colgará una campana.",
        ),
        (
            "pt",
            "Regra 1",
            "As presentes regras, salvo disposição expressa em contrário, não se aplicam a:\n"
            ".1 navios de carga com arqueação bruta inferior a 400.",
            "Deve haver um sino.",
        ),
        ("zh", "第1条", "除另有明文规定外，本规则不适用于：\n.1 小于400总吨的货船。", "应悬挂一口钟。"),
    ],
)
def test_each_language(make, lang, unit, clause, rule):
    corpus = make(
        bases=[
            together(
                *(base_text(f"### {unit}\n1 {text}", lang, number) for text, number in ((clause, "I"), (rule, "II")))
            )
        ]
    )
    assert [row_for(corpus, "II/1.1", lang=lang, gt=gt)["verdict"] for gt in (399, 400)] == [
        "does-not-apply",
        "applies",
    ]


def test_an_article_can_except_a_type(make):
    title, _, chapters = chapter("I", "Gas carriers shall carry a fan.").partition("\n")
    articles = "## Article 1\n### Exceptions\n1 This Convention does not apply to gas carriers.\n# ANNEX"
    corpus = make(bases=[blocks(title, articles, chapters)])
    assert [row_for(corpus, ref, type="gas-carrier")["verdict"] for ref in ("I/1.1", "I/2")] == [
        "applies",
        "does-not-apply",
    ]
    assert row_for(corpus, "I/2")["verdict"] == "applies"


@pytest.mark.parametrize(("first", "held"), [([], False), ([base_text()], True), ([base_text(EXCEPTIONS)], True)])
def test_an_answer_says_when_exceptions_may_exist(make, first, held):
    corpus = make(bases=[together(*first, *CHAPTERS)])
    survey = corpus.survey("II", {"type": "cargo", "keel": "2005-01-01", "gt": 900}, BEFORE)
    assert {row["exceptions_held"] for row in survey["rows"]} == {held}
    assert (DOUBT in " ".join(" ".join(survey_lines(survey)).split())) != held


def test_a_clause_that_names_excepted_ships_and_is_not_understood_leaves_doubt(make):
    clause = (
        "This chapter applies to lamp oil. kept in drums or in casks, "
        "in all ships to which these regulations apply and in cargo ships of less than 400 gross tonnage."
    )
    corpus = make(bases=[together(base_text(EXCEPTIONS), chapter("II", clause))])
    assert [row_for(corpus, "II/2", gt=gt)["verdict"] for gt in (300, 400)] == ["depends", "applies"]
    assert row_for(corpus, "I/1.1.2", gt=300)["verdict"] == "does-not-apply"
