"""References, dates and symbols as people type them."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inforce.cli import InforceError
from inforce.corpus.model.citation import parse_ref
from inforce.corpus.text.dates import parse_date, spell_date


@pytest.mark.parametrize(
    ("typed", "ref"),
    [
        ("ii-1", "II-1"),
        ("II-1/part b-1", "II-1/Part B-1"),
        ("regulation ii-1/3–5", "II-1/3-5"),
        ("regla II-1/3-5", "II-1/3-5"),
        ("regra II-1/3-5", "II-1/3-5"),
        ("第II-1/3-5条", "II-1/3-5"),
        (" II-1 / 1.1.3.2 ", "II-1/1.1.3.2"),
        ("I/12(a)(iv)", "I/12(a)(iv)"),
        ("I/12 a) iv)", "I/12(a)(iv)"),
        ("FERRY I/4", "I/4"),
    ],
)
def test_reference(sample, typed, ref):
    assert sample.show(typed)["ref"] == ref


@pytest.mark.parametrize("typed", ["", "lifejackets", "I//4", "NOSUCH I/4"])
def test_bad_reference(sample, typed):
    with pytest.raises(InforceError):
        sample.show(typed)


def test_a_near_miss_gets_a_suggestion(sample):
    assert "I/4.2" in sample.show("I/4-2", "2020-01-01")["hint"]


@pytest.mark.parametrize(
    "typed",
    [
        "2002-07-01",
        "1 July 2002",
        "July 1st, 2002",
        "1 de julio de 2002",
        "1 de julho de 2002",
        "2002年7月1日",
        "二〇〇二年七月一日",
    ],
)
def test_date(sample, typed):
    assert sample.show("I/1", typed)["on"] == "2002-07-01"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("01/07/2002", "ambiguous"), ("2002-02-30", "no day"), ("soon", "not a date"), ("2002", "not a date")],
)
def test_bad_date(sample, typed, cause):
    with pytest.raises(InforceError, match=cause):
        sample.show("I/1", typed)


@pytest.mark.parametrize("typed", ["FSC.3(8)", "fsc 3", "FSC3", "resolution fsc.3 (8)"])
def test_symbol(sample, typed):
    assert {step["resolution"] for step in sample.explain(typed)} == {"FSC.3(8)"}


@pytest.mark.parametrize(("typed", "cause"), [("FSC.3(9)", r"FSC\.3\(8\)"), ("fsc 99", "not held"), ("?", "symbol")])
def test_bad_symbol(sample, typed, cause):
    with pytest.raises(InforceError, match=cause):
        sample.explain(typed)


TYPED = st.text(max_size=20) | st.text("IVX-/.()0123abi 第条", max_size=12)


@given(TYPED)
def test_a_reference_is_refused_or_reads_back(typed):
    try:
        citation = parse_ref(typed)
    except InforceError as error:
        assert "not a reference" in str(error)
    else:
        assert parse_ref(str(citation)) == citation


@given(TYPED | st.from_regex(r"\d{1,4}[-/]\d{1,2}[-/]\d{1,4}", fullmatch=True))
def test_a_date_is_refused_or_real(typed):
    try:
        day = parse_date(typed)
    except InforceError as error:
        assert typed in str(error)
    else:
        assert date.fromisoformat(day).isoformat() == day


@given(st.dates(date(1900, 1, 1), date(2100, 1, 1)), st.sampled_from(["en", "es", "zh", "pt"]))
def test_a_spelled_date_reads_back(day, lang):
    assert parse_date(spell_date(day.isoformat(), lang)) == day.isoformat()
