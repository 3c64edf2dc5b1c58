"""The words that each word could be a slip for. The search is slow, so what it found is kept from one pass to the next."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from typing import Any

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from .slips import LONG, look_alikes, slip

Likenesses = dict[str, dict[str, float]]  # by word, the others with the weight of the slip
Kept = dict[str, Any]  # plain JSON, which only this module reads; empty before the first pass


def _by_size(words: Iterable[str]) -> dict[int, list[str]]:
    sized = defaultdict(list)
    for word in words:
        for size in range(len(word) - 1, len(word) + 2):
            sized[size].append(word)
    return sized


def _within(letters: int, word: str, words: list[str]) -> list[str]:
    found = process.extract(word, words, scorer=Levenshtein.distance, score_cutoff=letters, limit=None)
    return [each[0] for each in found if each[1]]


def _search(
    words: Collection[str],
    among: set[str],
    kept: Kept,
    find: Callable[[str], Iterable[str]],
    reach: Callable[[str], Iterable[str]],
) -> Likenesses:
    """`find` gives the others for a word. `reach` gives, for one of the others, at least all the words that find it."""
    known: Likenesses = kept.get("found", {})
    before = set(kept.get("among", ()))
    changed = among ^ before
    if len(changed) < len(known):
        for word in (word for other in changed for word in reach(other)):
            known.pop(word, None)
    else:
        known = {}
    found = {
        word: known[word] if word in known else {other: weight for other in find(word) if (weight := slip(word, other))}
        for word in words
    }
    kept.update(among=list(among), found=found)
    return found


def alike(words: Collection[str], among: set[str], kept: Kept) -> Likenesses:
    """Those that differ by one shape."""
    return _search(words, among, kept, lambda word: among.intersection(look_alikes(word)), look_alikes)


def near(words: Collection[str], among: set[str], kept: Kept) -> Likenesses:
    """Those that differ by one letter, or by two from a long word."""
    others, asked = _by_size(among), _by_size(kept.get("found", ()))
    return _search(
        words,
        among,
        kept,
        lambda word: _within(1 + (len(word) >= LONG), word, others[len(word)]),
        lambda other: _within(2, other, asked[len(other)]),
    )
