"""Passages linked across languages and copies."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from translations import EN, ES, ZH

from inforce.align.passages.features import learn
from inforce.align.passages.linking import Segment, align


def links(left, right):
    return align([Segment(text) for text in left], [Segment(text) for text in right])


def shapes(left, right):
    return [(link.left, link.right) for link in links(left, right)]


@pytest.mark.parametrize("other", [ES, ZH], ids=["es", "zh"])
def test_one_to_one(other):
    assert shapes(EN, other) == [((at,), (at,)) for at in range(5)]


@pytest.mark.parametrize("other", [ES, ZH], ids=["es", "zh"])
def test_one_to_two_and_two_to_one(other):
    joined = [*EN[:2], f"{EN[2]} {EN[3]}", EN[4]]
    expected = [((0,), (0,)), ((1,), (1,)), ((2,), (2, 3)), ((3,), (4,))]
    assert shapes(joined, other) == expected
    assert shapes(other, joined) == [(right, left) for left, right in expected]


@pytest.mark.parametrize("other", [ES, ZH], ids=["es", "zh"])
def test_a_passage_that_one_side_lacks_is_unmatched(other):
    short = other[:2] + other[3:]
    assert ((2,), ()) in shapes(EN, short)
    assert ((), (2,)) in shapes(short, EN)


def test_an_empty_side_leaves_everything_unmatched():
    assert shapes(EN[:2], []) == [((0,), ()), ((1,), ())]
    assert shapes([], []) == []


def test_confidence_falls_with_the_evidence():
    true = links(EN, ES)[2]
    doubtful = links(EN, [*ES[:2], "El patrón saludará a quienes pasen por la orilla del río", *ES[3:]])[2]
    assert true.confidence > 0.9
    assert true.confidence > doubtful.confidence


def test_wording_outweighs_a_misread_number():
    left = [Segment(text, str(n)) for n, text in enumerate(EN, 1)]
    right = [Segment(ZH[at], label) for at, label in ((0, "1"), (1, "2"), (3, "3"), (4, "6"))]
    assert ((3,), (2,)) in [(link.left, link.right) for link in align(left, right)]


def test_terms_are_learnt_from_linked_passages():
    pairs = [("barge aft", "驳船"), ("barge lamp", "驳船，灯"), ("barge bell", "驳船，钟"), ("rope", "缆绳")]
    assert learn(pairs) == {"驳船": "barge"}


_SIDES = st.lists(
    st.builds(
        Segment,
        st.sampled_from([*EN, *ES, *ZH, " ".join(EN * 20)]) | st.text(max_size=30),
        st.sampled_from(["", "1", "2", ".1"]),
        st.sampled_from(["", "heading", "instruction"]),
    ),
    max_size=45,
)


@given(_SIDES, _SIDES)
def test_links_cover_each_segment_once_and_in_order(left, right):
    found = align(left, right)
    assert [at for link in found for at in link.left] == list(range(len(left)))
    assert [at for link in found for at in link.right] == list(range(len(right)))
    assert {(len(link.left), len(link.right)) for link in found} <= {(1, 1), (1, 2), (2, 1), (1, 0), (0, 1)}
    assert all(0 <= link.confidence <= 1 for link in found)


def test_a_long_run_that_one_side_lacks():
    left = [f"Barge {n} shall carry {7 * n} lamps." for n in range(100, 220)]
    right = [f"La gabarra {n} llevará {7 * n} faroles." for n in range(160, 220)]
    assert [pair for pair in shapes(left, right) if all(pair)] == [((60 + at,), (at,)) for at in range(60)]
