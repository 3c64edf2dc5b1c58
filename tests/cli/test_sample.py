"""The bundled sample gives the wording that it was drafted to give."""

import json

import pytest
from drafting import DATA, words

CASES = json.loads((DATA / "sample_expected.json").read_text("utf-8"))


@pytest.mark.parametrize("case", CASES, ids="{0[ref]} {0[on]} {0[lang]}".format)
def test_wording(sample, case):
    answer = sample.show(case["ref"], case["on"], case["lang"])
    assert answer["status"] == ("not-in-force" if case.get("absent") else "in-force")
    assert [phrase for phrase in case.get("has", ()) if phrase not in words(answer)] == []
    assert [phrase for phrase in case.get("lacks", ()) if phrase in words(answer)] == []


def test_every_instruction_is_applied(sample):
    assert {step["outcome"] for each in sample.resolutions() for step in sample.explain(each["symbol"])} == {"applied"}


@pytest.mark.parametrize("lang", ["en", "es", "pt", "zh"])
def test_articles_and_annexes_stand_beside_the_chapters(sample, lang):
    answers = [sample.show(ref, lang=lang) for ref in ("Article 1(2)", "Annex II", "II", "Annex II.2")]
    assert [(each["ref"], each["called"], each["lang"]) for each in answers] == [
        ("Article 1(2)", "paragraph", lang),
        ("Annex II", "annex", lang),
        ("II", "chapter", lang),
        ("Annex II.2", "paragraph", lang),
    ]
