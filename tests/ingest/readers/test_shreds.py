"""Formulas and tables that a text layer has scattered."""

import re
from collections import Counter

import pytest
from drafting import base_text, regulation, walk, warnings
from hypothesis import given
from hypothesis import strategies as st
from prerequisites import shared

from inforce.ingest.readers.markup import PARAGRAPH_END
from inforce.ingest.readers.shreds import join_shreds


def joined(text):
    return [line.rstrip(PARAGRAPH_END) for line in join_shreds(text.split("¶")) if line]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("h = [¶w¶¶12¶]¶1¶3¶where:", ["h = [ ┊ w ┊ 12 ┊ ] ┊ 1 ┊ 3", "where:"]),
        ("as follows:¶128¶h = 1 −¶w + 15¶.2 Oil", ["as follows:", "┊ 128 ┊ h = 1 − ┊ w + 15", ".2 Oil"]),
        ("h =¶w¶12¶3¶The lamp is lit.", ["h = ┊ w ┊ 12", "3", "The lamp is lit."]),
        ("h =¶w¶12¶Regulation 4", ["h = ┊ w ┊ 12", "Regulation 4"]),
        ("按下式计算：¶h =¶灯芯¶12¶第4条", ["按下式计算：", "h = ┊ 灯芯 ┊ 12", "第4条"]),
        (
            "as below:¶Length¶Lamps¶50¶2¶100¶4¶2 Oil is kept.",
            ["as below:", "┊ Length ┊ Lamps ┊ 50 ┊ 2 ┊ 100 ┊ 4", "2 Oil is kept."],
        ),
    ],
)
def test_pieces_are_kept_together(text, lines):
    assert joined(text) == lines


@pytest.mark.parametrize(
    "text",
    [
        "h = 2w¶k = 3w¶12¶where:",
        "h =¶2w + 1¶where:",
        "h = 2w¶12¶ANNEX¶Lamps",
        "h = 2w + 1¶- 12 -¶3",
        "as follows:¶1¶Lamps¶1.1¶Wicks¶1.2¶Oil¶2¶Bells",
        "Contents¶Regulation 1¶3¶Regulation 2¶7¶Regulation 3¶12¶Regulation 4¶20",
    ],
)
def test_sound_text_is_left_alone(text):
    assert joined(text) == text.split("¶")


@given(
    st.lists(st.sampled_from(["h =", "h = 2", "7", "50", "0.05", "×", "]", "", "w", "as follows:", "It is lit.", ".1"]))
)
def test_no_piece_is_lost_or_moved(lines):
    result = join_shreds(lines)
    assert len(result) == len(lines)
    assert re.sub(f"[┊{PARAGRAPH_END}]", "", " ".join(result)).split() == " ".join(lines).split()


def test_a_scattered_table_warns_and_the_other_language_offers_its_own(make):
    english = regulation(
        ["1 Lamps shall be carried as below:", "Length", "Lamps", "50", "2", "100", "4", "2 Oil is kept aft."]
    )
    spanish = "### Regla 1\n#### Normas\n1 Se llevarán estos faroles:\n|Eslora|Faroles|\n|50|2|\n|100|4|\n2 El aceite va a popa."
    corpus = make(bases=[english, base_text(spanish, "es")])
    answer = corpus.show("I/1.1")
    assert answer["text"].endswith("Length ┊ Lamps ┊ 50 ┊ 2 ┊ 100 ┊ 4")
    [message] = [each["message"] for each in answer["warnings"] if each["kind"] == "unreadable"]
    assert message.endswith("the Spanish has Eslora | Faroles ; 50 | 2 ; 100 | 4")
    assert "unreadable" not in warnings(corpus.show("I/1.1", lang="es")) | warnings(corpus.show("I/1.2"))


@pytest.mark.parametrize(
    ("ref", "opening", "following"),
    [
        ("II-1/7-2.2", '"2 For passenger ships, and', "3 The factor sfinal"),
        ("II-1/7-2.3", "3 The factor sfinal", "4 The factor smom"),
    ],
)
def test_the_real_survival_factors_hold_every_figure(real, ref, opening, following):
    source = (shared("sources") / "msc-421-98.txt").read_text("utf-8")
    printed = source[source.index(opening) + 2 : source.index(following)]
    answer = real.show(ref, "2020-06-01")
    assert Counter(re.findall(r"\d+(?:\.\d+)?", answer["text"])) == Counter(re.findall(r"\d+(?:\.\d+)?", printed))
    [message] = [each["message"] for each in answer["warnings"] if each["kind"] == "unreadable"]
    assert r"^{\frac{1}{4}}" in message
    assert not any("unreadable" in warnings(each) for each in walk(real.show("II-1/7-2", "2020-06-01", "es")))
