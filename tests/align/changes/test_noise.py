"""Differences that a scan makes, told from real ones."""

import pytest

from inforce.align.changes.noise import real_differences


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("the harbour lamp", "the harbor lamp"),
        ("a tow-rope", "a tow rope"),
        ("Lamps, and bells;", "lamps and bells"),
        ("10 m", "lO m"),
        ("1,000 m", "1000 m"),
        ("1.5 m", "1,5 m"),
        ("el latón", "el laton"),
        ("号灯", "號燈"),
    ],
)
def test_noise(old, new):
    assert real_differences(old, new) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1.5 m", "15 m"),
        ("0.125 m", "0125 m"),
        ("1.25 m", "12.5 m"),
        ("10 m", "100 m"),
        ("0.5 m", "5 m"),
        ("5 m long", "5 mm long"),
        ("rule 3-1", "rule 31"),
        ("shall ring", "shall not ring"),
        ("shall ring", "may ring"),
        ("lamp and bell", "lamp or bell"),
        ("a covered hatch", "a uncovered hatch"),
        ("the maximum load", "the minimum load"),
        ("绿灯", "红灯"),
    ],
)
def test_real_differences(old, new):
    assert real_differences(old, new) and real_differences(new, old)
