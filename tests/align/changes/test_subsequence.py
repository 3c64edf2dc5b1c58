"""Long sequences are matched in pieces: rightly, nearly as well as whole, and with work that grows with their length."""

import random
import re

import pytest
from diffs import bare, marked, side
from drafting import IN_FORCE, base_text, write
from hypothesis import given
from hypothesis import strategies as st
from rapidfuzz.distance import Indel

from inforce.align.changes import subsequence
from inforce.align.changes.subsequence import found_in, matching_blocks, similarity
from inforce.align.changes.words import diff_words
from inforce.corpus.text.formulas import INLINE

WORDS = "barge lamp wick oil bell rope keeper shall trim light stow ring the of at in".split()  # noqa: SIM905
HAN = "驳船号灯芯油钟缆绳看守应修剪点存放敲的在"
ITEMS = st.lists(st.sampled_from("abc"), max_size=80) | st.lists(st.integers(0, 60).map(str), max_size=80)


def shrink(patch, exact, window):
    """So that short sequences take the path of long ones."""
    patch.setattr(subsequence, "EXACT", exact**2)
    patch.setattr(subsequence, "WINDOW", window)


def text(kind, size):
    chance = random.Random(size)
    if kind == "repeated":
        return (WORDS * size)[:size]
    return chance.choices({"words": WORDS, "chinese": HAN, "varied": [f"w{n}" for n in range(size // 3)]}[kind], k=size)


def edited(items, how):
    quarter, items = len(items) // 4, list(items)
    if how == "cut":
        return ["new", *items[:quarter], *items[2 * quarter :], "new"]
    if how == "moved":
        return items[12:] + items[:12]
    for at in range(1, len(items), {"few": len(items) - 2, "scattered": 37, "dense": 3}[how]):
        items[at] = "new"
    return items


@given(ITEMS, ITEMS)
def test_ordinary_sequences_get_a_longest_common_subsequence(old, new):
    assert matching_blocks(old, new) == [tuple(each) for each in Indel.opcodes(old, new).as_matching_blocks()]
    assert similarity(old, new) == Indel.normalized_similarity(old, new)


@given(ITEMS, ITEMS, st.integers(4, 12))
def test_blocks_of_long_sequences_are_common_ordered_and_apart(old, new, window):
    with pytest.MonkeyPatch.context() as patch:
        shrink(patch, 3, window)
        *blocks, last = matching_blocks(old, new)
        assert similarity(old, old) == 1 and similarity(old, new) <= Indel.normalized_similarity(old, new) + 1e-9
        runs = diff_words(" ".join(old), " ".join(new))
    done = None
    for start, new_start, size in blocks:
        assert size and old[start : start + size] == new[new_start : new_start + size]
        assert not done or (start >= done[0] and new_start >= done[1] and (start, new_start) != done)
        done = start + size, new_start + size
    assert last == (len(old), len(new), 0)
    assert side(runs, "+") == " ".join(new) and bare(side(runs, "-")) == bare(" ".join(old))


@pytest.mark.parametrize("how", ["few", "scattered", "dense", "cut", "moved"])
@pytest.mark.parametrize("kind", ["words", "chinese", "varied", "repeated"])
def test_little_is_lost_and_the_work_is_linear(kind, how, monkeypatch):
    shrink(monkeypatch, 200, 100)
    exact, cells = subsequence._exact, []
    monkeypatch.setattr(subsequence, "_exact", lambda a, b: (cells.append(len(a) * len(b)), exact(a, b))[1])
    old = text(kind, 6000)
    new = edited(old, how)
    assert similarity(old, new) >= 0.99 * Indel.normalized_similarity(old, new)
    assert max(cells) <= 200**2 and sum(cells) <= 1000 * len(old)


@given(st.text("ab灯", max_size=60), st.lists(st.text("ab灯", max_size=4) | st.text("ab", max_size=20)), st.data())
def test_many_strings_are_found_as_each_would_be(haystack, strings, data):
    strings += [haystack[data.draw(st.slices(len(haystack)))] for _ in range(3)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(subsequence, "FEW", 0)
        assert found_in(haystack, strings) == {each for each in strings if each in haystack}


@pytest.mark.parametrize(("kind", "lang", "gap", "word"), [("words", "en", " ", "anchor"), ("chinese", "zh", "", "锚")])
def test_verify_names_each_change_in_a_long_paragraph_with_no_sentence_end(make, tmp_path, kind, lang, gap, word):
    ours = text(kind, 12_000)
    theirs = [word if at % 1000 == 1 else each for at, each in enumerate(ours)]
    head = {"en": "### Regulation 1\n#### Lamps\n1 ", "zh": "### 第1条\n#### 号灯\n1 "}[lang]
    old, new = (base_text(head + gap.join(each), lang) for each in (ours, theirs))
    [found] = make(bases=[old]).verify(write(tmp_path, "edition.md", new), IN_FORCE)["changes"]
    assert [words for sign, words in marked(found["words"]) if sign == "+"] == [word] * 12


def test_an_amount_in_a_long_paragraph_opens_no_formula():
    """Were the rest of the text searched again at each word, this would not end."""
    assert re.findall(INLINE, "A fee of $5 " + "for the lamp " * 100_000 + "\n$x$") == ["$x$"]
