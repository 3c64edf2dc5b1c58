"""Which words the usage of a corpus shows to be misread."""

import json
import random

import pytest

from inforce.align.misreadings import likeness
from inforce.align.misreadings.proposals import proposal
from inforce.align.misreadings.slips import OTHER, SHAPE, STUTTER, TWO_SHAPES, slip
from inforce.align.misreadings.weighing import SURE, Misreading, Wording, misreadings

USAGE = [f"Barge {n} shall show a lantern at the corner of the deck." for n in range(30)]


def flagged(*texts, usage=USAGE, copies=()):
    wordings = [Wording("base.md", "", each) for each in usage] + [Wording("scan.md", "X.1", each) for each in texts]
    found = misreadings(wordings, copies).values()
    return {each.word: (each.meant, each.weight >= SURE) for words in found for each in words}


@pytest.mark.parametrize(
    ("read", "meant", "weight"),
    [
        ("lantem", "lantern", SHAPE),
        ("1antern", "lantern", SHAPE),
        ("lampara", "lámpara", SHAPE),
        ("tanterus", "lanterns", TWO_SHAPES),
        ("lanntern", "lantern", STUTTER),
        ("latnern", "lantern", STUTTER),
        ("lanern", "lantern", OTHER),
        ("lanterns", "lantern", 0),
        ("limpiadas", "limpiados", 0),
        ("lateral", "lantern", 0),
    ],
)
def test_slips(read, meant, weight):
    assert slip(read, meant) == weight


@pytest.mark.parametrize(
    ("line", "text", "word", "meant"),
    [
        (USAGE[0], "A tug shall show a Iantern at the bow.", "Iantern", "lantern"),
        ("Llevará una lámpara en la proa.", "Tendrá una lárnpara en la popa.", "lárnpara", "lámpara"),
        ("Terá uma lanterna na proa.", "Levará uma lantema na proa.", "lantema", "lanterna"),
    ],
)
def test_a_rare_look_alike_of_a_common_word_is_sure(line, text, word, meant):
    assert flagged(text, usage=[f"{n} {line}" for n in range(30)]) == {word: (meant, True)}


def test_a_true_word_is_suspect_only_among_the_neighbours_of_another():
    scan = [
        "A tug shall show a lantem at the bow.",
        "It shall show a tantern at the mast.",
        "Show a lanlern at the top.",
    ]
    true = ["Each comer signs.", "A late comer waits.", "No comer is refused."]
    assert "comer" not in flagged(*scan, *true)
    assert flagged(*scan, *true, "Stand at the comer of the hatch.")["comer"] == ("corner", True)


def test_another_copy_is_evidence():
    text, copy = "The keeper shall trim the wlck of each lamp.", "The keeper shall trim the wick of each lamp."
    assert flagged(text) == {}
    assert flagged(text, copies=[copy, "A wick is kept dry."])["wlck"][0] == "wick"


def test_rare_words_formulas_and_han_are_left_alone():
    assert flagged("A dock has docks and docking.", "Show a $lantem$ at the bow.", "每艘驳船应显示绿灯") == {}


def test_order_and_repeated_versions_make_no_difference():
    texts = [*USAGE, "A tug shall show a lantem at the bow.", "It waits at the cormer of the deck."]
    wordings = [Wording("scan.md", "X.1", each) for each in texts]
    expected = misreadings(wordings)
    assert len(expected) == 2
    for seed in range(5):
        assert misreadings(random.Random(seed).sample(wordings * 3, 3 * len(wordings))) == expected


@pytest.mark.parametrize(
    ("text", "start", "word", "expected"),
    [
        ("a green tantern here", 8, "tantern", ("tantern", "X")),
        ("the system at the stem of it", 18, "stem", ("the stem of", "the X of")),
        ("tantern\ntantern", 0, "tantern", ("", "")),
    ],
)
def test_a_proposal_singles_its_word_out(text, start, word, expected):
    assert proposal(text, Misreading(start, word, "X", SURE)) == expected


def scanned(chance):
    """Wordings from a small vocabulary, with slips in some words."""
    words = ["lantern", "corner", "mast", "hatch", "lamp", "wick", "barges", "keeper", "lámpara", "shall", "the"]
    slips = ("rn", "m"), ("l", "t"), ("c", "e"), ("a", "aa"), ("e", ""), ("m", "rn"), ("h", "b")
    for _ in range(chance.randint(1, 40)):
        chosen = chance.choices(words, k=6)
        text = " ".join(each.replace(*chance.choice(slips)) if chance.random() < 0.2 else each for each in chosen)
        yield Wording(chance.choice(["a.md", "b.md"]), chance.choice(["X.1", "X.2"]), text)


@pytest.mark.parametrize("seed", range(5))
def test_what_is_kept_from_one_pass_changes_no_result_of_the_next(seed):
    chance, kept, wordings, found = random.Random(seed), {}, [], 0
    for _ in range(25):
        staying = chance.choice([0.5, 0.95, 1])
        wordings = [each for each in wordings if chance.random() < staying] + list(scanned(chance))[
            : 2 + 40 * (staying < 0.9)
        ]
        assert misreadings(wordings, kept=kept) == (whole := misreadings(wordings))
        kept, found = json.loads(json.dumps(kept)), found + len(whole)
    assert found


def test_only_new_words_are_searched_for_again(monkeypatch):
    wordings, kept, weighed = [Wording("scan.md", "X.1", each) for each in (*USAGE, "A tantern waits.")], {}, []
    misreadings(wordings, kept=kept)
    monkeypatch.setattr(likeness, "slip", lambda word, other: weighed.append(word) or slip(word, other))
    misreadings([*wordings, Wording("scan.md", "X.1", "The cormer.")], kept=kept)
    assert set(weighed) == {"cormer"}
