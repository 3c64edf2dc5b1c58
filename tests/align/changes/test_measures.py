"""Signs, units and decimal points are never noise, and differences of print are no amendment."""

import pytest
from drafting import BEFORE, IN_FORCE, base_text, resolution, write

from inforce.align.changes.noise import real_differences, same_but_for_print

REAL = [
    ("below -5 degrees", "below 5 degrees"),
    ("below −5°C", "below +5°C"),
    ("within ±5 mm", "within 5 mm"),
    ("where L < 90 m", "where L > 90 m"),
    ("where L ≤ 90 m", "where L < 90 m"),
    ("at 60°C", "at 60°F"),
    ("a slope of 5%", "a slope of 5°"),
    ("a slope of 5% or less", "a slope of 5 or less"),
    ("of 5 m at least", "of 5 at least"),
    ("of 5 m²", "of 5 m³"),
    ("of 5 m/s", "of 5 m/h"),
    ("of 5 mW", "of 5 MW"),
    ("of 5 kg", "of 5 lb"),
    ("of 5 litres", "of 5 metres"),
    ("of 5 tons", "of 5 tonnes"),
    ("of .5 m", "of 5 m"),
    ("of 1.5 m", "of 1 5 m"),
    ("of 1.500 m", "of 1500 m"),
    ("of 1.500 m", "of 1,500 m"),
    ("of 11,250.5 kg", "of 112,505 kg"),
    ("of $x$ or -5 m", "of $x$ or 5 m"),
    ("of $x - 1.5$", "of $x + 1.5$"),
    ("低于-5度", "低于5度"),
]


def chapter(words):
    return base_text(f"### Regulation 1\n#### Stores\n1 The store shall be kept {words} at sea.\n2 It shall be dry.")


@pytest.mark.parametrize(("old", "new"), REAL)
def test_a_changed_measure_is_neither_noise_nor_print(old, new):
    assert real_differences(old, new) and real_differences(new, old)
    assert not same_but_for_print(old, new, "en")


@pytest.mark.parametrize(("old", "new"), REAL[:-1:3] + REAL[19:20])
def test_verify_and_compare_report_it(make, tmp_path, old, new):
    corpus = make(bases=[chapter(old)])
    first, second = write(tmp_path, "a.md", chapter(old)), write(tmp_path, "b.md", chapter(new))
    for report in (corpus.verify(second, BEFORE), corpus.compare(first, second)):
        assert [each["to"] for each in report["changes"]] == ["I/1.1"]


@pytest.mark.parametrize(
    ("old", "new", "lang"),
    [
        ("1,000 m", "1 000 m", "en"),
        ("below −5°C", "below -5 °C", "en"),
        ("5 m²", "5 m2", "en"),
        ("a tow-rope of 5m", "a tow rope of 5 m", "en"),
        ("1.500 m", "1500 m", "es"),
        ("2,5 m", "2.5 m", "pt"),
        ("號燈（1,000）", "号灯(1000)", "zh"),
    ],
)
def test_print(old, new, lang):
    assert same_but_for_print(old, new, lang) and real_differences(old, new, lang=lang) == []


@pytest.mark.parametrize(("old", "new"), [("lamps;", "lamps."), ("lamp", "lamps"), ("3-1", "31"), ("1,500", "1500")])
def test_small_amendments_are_not_print(old, new):
    assert not same_but_for_print(old, new, "es")


def test_diff_lists_print_only_when_asked(make):
    annex = """### Regulation 1\nParagraphs 1 and 2 are replaced by the following:
        "1 The store shall hold 1000 kg.\n2 The hoist shall lift 2000 kg in port.\""""
    base = "### Regulation 1\n#### Stores\n1 The store shall hold 1,000 kg.\n2 The hoist shall lift 2,000 kg in dock."
    corpus = make(resolution(annex), bases=[base_text(base)])
    report = corpus.diff("I/1", BEFORE, IN_FORCE)
    assert ([each["to"] for each in report["changes"]], report["noise"]) == (["I/1.2"], 1)
    asked = corpus.diff("I/1", BEFORE, IN_FORCE, noise=True)["changes"]
    assert [each["noise"] for each in asked] == [True, False] and ["-", "1,000 "] in asked[0]["words"]
