"""The sample's chapter III binds an older and a newer ship as it was drafted to."""

import pytest

from inforce.cli.terminal.ship_text import survey_lines

OLD = {"type": "passenger", "keel": "2010-03-01", "gt": 600}
NEW = OLD | {"keel": "2016-09-01"}


def test_an_older_ship_keeps_its_wording_and_gains_what_reaches_back(sample):
    survey = sample.survey("III", OLD, "2017-01-01")
    now, _, later = " ".join(" ".join(survey_lines(survey)).split()).rpartition("Falls due later")
    assert "III/2 Fire pumps (earlier wording of 1 January 2002 to 30 June 2016)" in now
    assert "III/5.2" in later and "due 1 January 2019" in later
    passages = [each for section in sample.rule_book(survey)["sections"] for each in section["passages"]]
    wording = " ".join(each["provision"]["text"] for each in passages if each["part"] == "opening")
    assert [wording.count(words) for words in ("one fire pump", "two fire pumps", "emergency pump", "towing plan")] == [
        1,
        0,
        1,
        1,
    ]


def test_a_diff_keeps_the_changes_that_reach_the_ship(sample):
    def reached(ship):
        report = sample.diff("III", "2015-01-01", "2017-01-01", ship=ship)
        assert len(report["changes"]) + report["not_reaching"] == len(
            sample.diff("III", "2015-01-01", "2017-01-01")["changes"]
        )
        return {each["to"] for each in report["changes"]} & {"III/2.1", "III/5.1", "III/5.2"}

    assert (reached(OLD), reached(NEW)) == ({"III/5.2"}, {"III/2.1", "III/5.1"})


@pytest.mark.parametrize("lang", ["es", "pt", "zh"])
@pytest.mark.parametrize("ship", [OLD, NEW])
def test_each_language_gives_the_same_verdicts(sample, ship, lang):
    first, second = (
        [
            (row["ref"], row["since"], row["verdict"], row["from"])
            for row in sample.applies("III", ship, "2017-01-01", each)
        ]
        for each in ("en", lang)
    )
    assert first == second
