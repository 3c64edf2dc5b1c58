"""Each layer of application, on invented text."""

import pytest
from drafting import base_text, resolution

from inforce.corpus.index.queries import Index
from inforce.corpus.model.citation import Citation
from inforce.corpus.ships.sentences import EXTENDS, LIMITS, RELEASES, read_acts
from inforce.corpus.ships.ship import Ship
from inforce.corpus.ships.verdicts import applies

BASE = """
    ### Regulation 1
    #### Application
    1 Unless expressly provided otherwise, this chapter shall apply to ships constructed on or after 1 January 2000.
    2 Ships constructed before 1 January 2000 shall comply with regulation 4, except regulation 4.2, not later than 1 July 2005.
    3 Gas carriers shall comply with the requirements for tankers.
    ### Regulation 2
    #### Lamps
    1 A green lamp shall be shown.
    2 The wick shall be of cotton.
    3 A spare glass shall be kept.
    ### Regulation 3
    #### Bells in passenger ships
    1 Paragraph 2 shall apply to ships of 500 gross tonnage and upwards.
    2 A brass bell shall be hung.
    3 The bell shall be rung at noon.
    4 Ships constructed on or after 1 January 2004 need not comply with paragraph 3.
    ### Regulation 4
    #### Flags
    1 A flag shall be flown.
    2 The staff shall be of ash.
    ### Regulation 5
    #### Pennants
    Tankers shall fly a red pennant.
"""
AMENDMENT = """
    Regulation 1
    1 In paragraph 1, the words "1 January 2000" are replaced by the words "1 January 2010".
    Regulation 2
    2 In paragraph 2, the word "cotton" is replaced by the word "flax".
    3 Paragraph 3 is deleted.
"""


@pytest.fixture
def ask(make, tmp_path):
    make(resolution(AMENDMENT), bases=[base_text(BASE)])
    index = Index(next(tmp_path.rglob("index.db")))

    def ask(ref, ship, on="2012-01-01", as_of=None):
        day = as_of or on
        rows = applies(index, "SOLAS", Citation("I"), ship, on, "en")
        near = [
            row
            for row in rows
            if f"{ref}.".startswith(f"{row['ref']}.") and row["since"] <= day <= (row["until"] or day)
        ]
        return max(near, key=lambda row: len(row["ref"]))

    yield ask
    index.close()


def test_an_older_ship_keeps_changed_unchanged_and_deleted_words(ask):
    old, new = Ship("cargo", "2005-01-01"), Ship("cargo", "2010-01-01")
    assert ask("I/2.2", new)["verdict"] == "applies"
    refused = ask("I/2.2", old)
    assert (refused["verdict"], refused["because"][0]["ref"]) == ("does-not-apply", "I/1.1")
    assert ask("I/2.1", old)["verdict"] == "applies"
    assert [ask(ref, old, as_of="2005-01-01")["verdict"] for ref in ("I/2.2", "I/2.3")] == ["applies"] * 2


def test_headings_and_siblings_narrow_and_cancel(ask):
    assert ask("I/3.2", Ship("cargo", "2011-01-01", gt=900))["verdict"] == "does-not-apply"
    assert ask("I/3.2", Ship("passenger", "2011-01-01", gt=500))["verdict"] == "applies"
    assert ask("I/3.2", Ship("passenger", "2011-01-01"))["needs"] == ["gt"]
    assert ask("I/3.3", Ship("passenger", "2004-01-01"))["verdict"] == "does-not-apply"
    assert ask("I/3.3", Ship("passenger", "2003-12-31"))["verdict"] == "applies"


def test_a_clause_reaches_back_from_its_day_but_for_its_exception(ask):
    ship = Ship("cargo", "1990-01-01")
    early = ask("I/4.1", ship, "2005-06-30")
    assert (early["verdict"], early["from"]) == ("does-not-apply", "2005-07-01")
    assert ask("I/4.1", ship, "2005-07-01")["verdict"] == "applies"
    assert ask("I/4.2", ship, "2005-07-01")["verdict"] == "does-not-apply"


def test_a_chapter_puts_other_ships_under_its_rules_for_tankers(ask):
    row = ask("I/5", Ship("gas-carrier", "2011-01-01"))
    assert (row["verdict"], "I/1.3" in [each["ref"] for each in row["because"]]) == ("applies", True)
    assert ask("I/5", Ship("container", "2011-01-01"))["verdict"] == "does-not-apply"


def test_a_governing_wording_that_is_not_held_is_said_to_be_missing(ask):
    row = ask("I", Ship("cargo", "1990-01-01"), as_of="1995-01-01")
    assert (row["verdict"], [each["kind"] for each in row["warnings"]]) == ("depends", ["gap"])


@pytest.mark.parametrize(
    ("lang", "does", "text"),
    [
        ("es", LIMITS, "Los párrafos 2 y 4 se aplicarán a los buques de pasaje."),
        ("pt", LIMITS, "Os parágrafos 2 e 4 aplicam-se aos navios de passageiros."),
        ("zh", LIMITS, "第2和4款适用于客船。"),
        ("es", RELEASES, "Los párrafos 2 y 4 no se aplicarán a los buques de pasaje."),
        ("pt", RELEASES, "Os parágrafos 2 e 4 não se aplicam aos navios de passageiros."),
        ("zh", RELEASES, "客船不必符合第2和4款的要求。"),
        ("es", EXTENDS, "Los buques de pasaje cumplirán lo dispuesto en los párrafos 2 y 4."),
        ("pt", EXTENDS, "Os navios de passageiros devem cumprir o disposto nos parágrafos 2 e 4."),
        ("zh", EXTENDS, "客船应符合第2和4款的要求。"),
    ],
)
def test_clauses_in_the_other_languages(lang, does, text):
    (act,) = read_acts(text, lang, Citation("I", "3"))
    assert (act.does, [str(first) for first, _ in act.places], act.ships.name) == (
        does,
        ["I/3.2", "I/3.4"],
        "passenger",
    )


def test_the_cargoes_that_tell_tankers_do_not_limit_a_ship_put_under_their_rules(make, tmp_path):
    base = """
    ### Regulation 1
    #### Application
    1 Requirements for tankers in this chapter shall apply to tankers carrying crude oil or petroleum spirit.
    2 Chemical tankers shall comply with the requirements for tankers.
    ### Regulation 2
    #### Lamps in tankers
    1 A red lamp shall be shown.
    """
    make(bases=[base_text(base)])
    index = Index(next(tmp_path.rglob("index.db")))
    rows = applies(index, "SOLAS", Citation("I", "2"), Ship("chemical-tanker", "2005-01-01"), "2012-01-01", "en")
    index.close()
    assert [(row["ref"], row["verdict"]) for row in rows] == [("I/2", "applies")]


def test_a_heading_that_only_speaks_of_requirements_for_ships_limits_none(make):
    corpus = make(bases=[base_text("### Regulation 1\n#### Ship requirements\n1 A green lamp shall be shown.")])
    assert [row["verdict"] for row in corpus.applies("I", type="cargo", keel="2005-01-01")] == ["applies"]


@pytest.mark.parametrize("ship", [{"type": "cargo"}, {"type": "passenger"}, {"type": "passenger", "passengers": 300}])
def test_an_older_ship_is_given_the_clause_that_sends_it_back(sample, ship):
    [row] = sample.applies("III/4", ship | {"keel": "2010-03-01"}, "2017-01-01")
    assert [row["because"][at]["ref"] for at in (0, -1)] == ["III/1.2", "III/4"]
    assert not any("on or after 1 July 2016" in each["quote"] for each in row["because"])
