"""Numbers put in after another: 2-1, 1A, 2bis."""

import random

import pytest

from inforce.corpus.citation import parse_ref
from inforce.corpus.numbers import parse_path, rank, spell, steps_between, with_value
from inforce.ingest.structure.headings import arabic


@pytest.mark.parametrize(
    ("printed", "steps"),
    [
        ("1A", "1A"),
        ("4.1a", "4 1A"),
        ("2 bis", "2bis"),
        (".2bis.1", "2bis 1"),
        ("2 quáter", "2quater"),
        ("(2 bis)", "(2bis)"),
        ("(a bis)(ii)", "(abis) (ii)"),
        ("(a) bis", "(abis)"),
        ("1-A", "1A"),
        ("1.º-A", "1A"),
        ("2之一", "2-1"),
        ("2之十二", "2-12"),
        ("3-1.2(b-1)", "3-1 2 (b-1)"),
        ("2 a 4", "2 4"),
        ("2 terms", "2"),
    ],
)
def test_every_printing_has_one_spelling(printed, steps):
    assert parse_path(printed) == tuple(steps.split())
    assert parse_path(spell(steps.split())) == tuple(steps.split())


@pytest.mark.parametrize(
    "series",
    ["1 1A 1B 2 2bis 2ter 2quater 3 3-1 3-2 10 10A", "(a) (abis) (ater) (b) (z) (aa) (bb)", "(1) (1A) (2) (2bis) (3)"],
)
def test_they_sort_after_their_base_number(series):
    steps = series.split()
    assert sorted(random.Random(1).sample(steps, len(steps)), key=rank) == steps


def test_ranges_count_within_a_series():
    assert steps_between("1A", "1C") == ["1A", "1B", "1C"]
    assert steps_between("(2)", "(2quater)") == ["(2)", "(2bis)", "(2ter)", "(2quater)"]
    assert steps_between("20-2", "20-4") == ["20-2", "20-3", "20-4"]
    assert steps_between("(y)", "(bb)") == ["(y)", "(z)", "(aa)", "(bb)"]
    assert with_value("(z)", 27) == "(aa)"


@pytest.mark.parametrize(
    ("typed", "ref"),
    [
        ("xiv/4.1a", "XIV/4.1A"),
        ("V/8.2 bis", "V/8.2bis"),
        ("regla V/4 bis.2", "V/4bis.2"),
        ("V/4.º-A", "V/4A"),
        ("第V/4A条", "V/4A"),
        ("第V章第4条之一", "V/4-1"),
        ("V/4A (a bis)", "V/4A(abis)"),
    ],
)
def test_references_as_typed(typed, ref):
    assert str(parse_ref(typed)) == ref


def test_a_regulations_number():
    assert [arabic(each) for each in ("4B", "B", "l2 bis", "4.º-A", "3 - l", "4条之一")] == [
        "4B",
        "8",
        "12bis",
        "4A",
        "3-1",
        "4-1",
    ]
