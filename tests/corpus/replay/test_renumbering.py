"""Provisions that change their numbers."""

from drafting import BEFORE, IN_FORCE, build, changes, numbered, regulation, resolution
from hypothesis import given, settings
from hypothesis import strategies as st


def test_a_move_and_an_insertion_meet_at_one_number(make):
    annex = """
        Regulation 1
        1 The following new paragraph 4 is inserted:
        "4 Soot shall be wiped off."
        2 The existing paragraph 4 is renumbered as paragraph 5.
    """
    corpus = make(resolution(annex))
    assert changes(corpus) == {
        "I/1.4": "Soot shall be wiped off.",
        "I/1.5": "A cracked glass shall be renewed in port.",
    }
    assert [each["ref"] for each in corpus.history("I/1.5", IN_FORCE)] == ["I/1.4", "I/1.5"]
    assert corpus.check() == []


@settings(max_examples=10)
@given(st.permutations(range(1, 6)))
def test_renumbering_loses_nothing_and_leaves_the_past_alone(tmp_path_factory, order):
    texts = numbered(5)
    steps = [f"{n} The existing paragraph {n} is renumbered as paragraph {new}." for n, new in enumerate(order, 1)]
    corpus = build(
        tmp_path_factory.mktemp("renumbering"),
        resolution("\n".join(["#### Regulation 1", *steps])),
        bases=[regulation(f"{n} {text}" for n, text in enumerate(texts, 1))],
    )
    assert [each["text"] for each in corpus.show("I/1", BEFORE)["children"]] == texts
    assert [corpus.show(f"I/1.{new}", IN_FORCE)["text"] for new in order] == texts
