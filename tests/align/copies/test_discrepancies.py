"""Figures, dates and references on which languages, or a national act and a resolution, disagree."""

import pytest
from drafting import IN_FORCE, SYMBOL, blocks, resolution, warnings

from inforce.align.passages.figures import differences

ADDITIONS = {
    "en": 'Regulation 1\n1 The following new paragraph 5 is added after paragraph 4:\n"5 The lamp shall burn {} hours."',
    "es": 'Regla 1\n1 Se añade el nuevo párrafo 5 siguiente después del párrafo 4:\n"5 El farol arderá {} horas."',
    "zh": "第1条\n1 在第4款之后增加新的第5款如下：\n“5 灯应能点燃{}小时。”",
}


def version(lang, hours=12, **options):
    return resolution(ADDITIONS[lang].format(hours), lang=lang, **options)


def discrepancies(corpus):
    return [each for each in corpus.check() if each["kind"] == "discrepancy"]


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("up to 1,500 sacks", "hasta 1 600 sacos", ("1,500", "1 600")),
        ("a depth of 2.5 m", "un calado de 3,5 m", ("2.5", "3,5")),
        ("a depth of 2.5 m", "un calado de 25 m", ("2.5", "25")),
        ("40 barges of 12 m", "40艘15米的驳船", ("12", "15")),
        ("from 1 July 2004", "desde el 1 de julio de 2005", ("1 July 2004", "1 de julio de 2005")),
        ("from 1 July 2004", "a partir de 1 de junho de 2004", ("1 July 2004", "1 de junho de 2004")),
        ("see regulation IV/3", "véase la regla V/3", ("IV/3", "V/3")),
        ("see paragraph 2.1.3", "véase el párrafo 2.1.4", ("2.1.3", "2.1.4")),
        ("see regulation 8-1", "见第8-2条", ("8-1", "8-2")),
    ],
)
def test_a_difference_gives_both_values(one, other, expected):
    assert differences(one, other) == ([expected[0]], [expected[1]])


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("up to 1,600 sacks", "hasta 1 600 sacos"),
        ("up to 1,600 sacks", "até 1.600 sacos"),
        ("up to 1 600 sacks", "至多１６００袋"),
        ("a depth of 2.5 m", "un calado de 2,5 m"),
        ("a depth of 2.50 m", "un calado de 2,5 m"),
        ("two lamps and 3 bells", "2 faroles y tres campanas"),
        ("twenty-five lamps and 3 bells", "25盏灯和三口钟"),
        ("from 1 July 2004", "自2004年7月1日起"),
        ("6 lamps for 9 barges", "9艘驳船配6盏灯"),
        ("regulation 3 of chapter IV", "la regla IV/3"),
    ],
)
def test_another_way_of_writing_is_no_difference(one, other):
    assert differences(one, other) is None


def test_languages_that_agree_give_no_finding(make):
    assert make(version("en", "1,600"), version("es", "1 600"), version("zh", "1600")).check() == []


def test_of_two_languages_both_are_in_doubt(make):
    corpus = make(version("en"), version("es", 18))
    [finding] = discrepancies(corpus)
    assert (finding["resolution"], finding["ref"], finding["file"]) == (SYMBOL, "I/1.5", "source-2.md")
    assert "Spanish has 18 where the English has 12" in finding["message"]
    assert "18 horas" in version("es", 18).split("\n")[finding["line"] - 1]
    assert all("discrepancy" in warnings(corpus.show("I/1.5", IN_FORCE, lang)) for lang in ("en", "es"))


@pytest.mark.parametrize("odd", ADDITIONS)
def test_of_three_languages_the_odd_one_is_in_doubt(make, odd):
    corpus = make(*(version(lang, 18 if lang == odd else 12) for lang in ADDITIONS))
    assert len(discrepancies(corpus)) == 1
    assert [lang for lang in ADDITIONS if "discrepancy" in warnings(corpus.show("I/1.5", IN_FORCE, lang))] == [odd]


def test_the_majority_dates_the_entry_into_force(make):
    corpus = make(version("en"), version("es", in_force="2009-01-01"), version("zh"))
    [finding] = discrepancies(corpus)
    assert "2009" in finding["message"] and "2010" in finding["message"]
    assert corpus.resolutions()[0]["in_force"] == [IN_FORCE]


def test_a_differing_date_of_adoption(make):
    found = discrepancies(make(version("en"), version("es", adopted="2008-05-19"), version("zh")))
    assert [each["file"] for each in found] == ["source-2.md"]


@pytest.mark.parametrize(
    ("adopted", "in_force", "wrong"),
    [(2008, 2010, []), (2008, 2011, ["entry into force"]), (1998, 2010, ["adoption"])],
)
def test_the_dates_of_a_national_act_are_checked_and_never_used(make, adopted, in_force, wrong):
    act = blocks(
        "# Marine Notice 12/2013",
        f"Resolution {SYMBOL}, adopted on 16 May {adopted}, entered into force on 1 January {in_force}.",
    )
    corpus = make(version("en"), act)
    found = discrepancies(corpus)
    assert len(found) == len(wrong)
    assert all(what in each["message"] for what, each in zip(wrong, found, strict=True))
    assert corpus.resolutions()[0]["in_force"] == [IN_FORCE]


@pytest.mark.parametrize(
    ("key", "value", "told"),
    [
        ("resolution", "MSC.11(55)", ("Spanish", "1988", "1989")),
        ("ref", "II-1/8-2", ("Chinese", "1600", "1500")),
        ("resolution", "MSC.151(78)", ("national act", "1986")),
    ],
)
def test_known_discrepancies_in_the_real_resolutions(real, key, value, told):
    messages = [each["message"].replace(",", "") for each in discrepancies(real) if (each[key] or "").startswith(value)]
    assert any(all(part in message for part in told) for message in messages), messages
