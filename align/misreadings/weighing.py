"""The evidence for and against each word, added up."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from math import log10
from typing import NamedTuple

from ...corpus.text.folding import HAN
from .slips import LONG, SHAPE, look_alikes, slip
from .usage import Usage, folded_words, words_in

DOUBTFUL, SURE = 5.0, 7.0
_RARE = 2  # uses; a word that has more is taken for a true one, though it may stand in another's place
_COMMON = 20  # uses that put a word beyond suspicion
_ECHO = 5  # the support of a word whose two neighbours on each side are found around it elsewhere
_SPELT = re.compile(rf"(?=\D*\d?\D*$)[^\W_{HAN}]{{4,30}}")
_SCANNED = 3, 5000  # a text is taken for a scan if it has so many plain misreadings, and one in so many words


class Wording(NamedTuple):
    file: str
    source: str  # the resolution that gave it
    text: str


class Misreading(NamedTuple):
    start: int
    word: str
    meant: str
    weight: float


def _rivals(usage: Usage, word: str) -> list[tuple[str, float]]:
    """The words for which one may stand, each with the weight that it has wherever it stands."""
    uses, found = usage.counts[word], []
    others = usage.counts.keys() & look_alikes(word)
    if uses <= _RARE and usage.files[word] == 1:
        others.update(usage.near(word, 1 + (len(word) >= LONG)))
    for other in others:
        theirs = usage.counts[other]
        if theirs < uses or not other.isalpha() or not (weight := slip(word, other)):
            continue
        if uses > _RARE:
            if weight == SHAPE and theirs > uses:
                found.append((other, 0.0))
            continue
        odd = usage.is_oddly_spelt(word)
        if theirs == uses and (not odd or usage.is_oddly_spelt(other)):
            continue
        weight += min(log10(theirs / uses), 2) + (theirs >= 1000 * uses) + min(len(word) - 6, 2) / 2 + 1.5 * odd
        found.append((other, weight - 2 * usage.has_kin(word, other) - 3 * (usage.files[word] > 1)))
    return found


def _cased(meant: str, word: str) -> str:
    if word.isupper():
        return meant.upper()
    tall = word[0] == "I" and meant[0] == "l"  # the capital is itself the misreading
    return meant.capitalize() if word[0].isupper() and not tall else meant


def _weigh(
    usage: Usage, text: str, words: list[str], rivals: dict[str, list[tuple[str, float]]]
) -> Iterator[Misreading]:
    for at, word in enumerate(words):
        if word not in rivals:
            continue
        before, after, weighed = words[max(at - 2, 0) : at], words[at + 1 : at + 3], []
        for other, weight in rivals[word]:
            support = usage.support(before, other, after)
            if usage.counts[word] <= _RARE:
                weighed.append((weight + 0.6 * support + (support == _ECHO) - (not support), other))
            elif support == _ECHO:
                weighed.append((SURE - 0.5, other))
        if weighed and (best := max(weighed))[0] >= DOUBTFUL - 1:
            printed = words_in(text)[at]
            yield Misreading(printed.start(), printed[0], _cased(best[1], printed[0]), best[0])


def misreadings(wordings: Sequence[Wording], copies: Sequence[str] = ()) -> dict[Wording, list[Misreading]]:
    """The suspect words of one language's wordings, in whatever order these come. `copies` are evidence only."""
    usage = Usage(((each.file, each.text) for each in wordings), copies)
    rivals = {
        word: others
        for word, uses in usage.counts.items()
        if uses < _COMMON and usage.files[word] and _SPELT.fullmatch(word) and (others := _rivals(usage, word))
    }
    sizes: Counter[tuple[str, str]] = Counter()
    weighed = {}
    for each in set(wordings):
        words = folded_words(each.text)
        sizes[each[:2]] += len(words)
        if not rivals.keys().isdisjoint(words):
            weighed[each] = list(_weigh(usage, each.text, words, rivals))
    plain = {(each[:2], one.word) for each, found in weighed.items() for one in found if one.weight >= SURE}
    faults = Counter(text for text, _ in plain)
    least, spacing = _SCANNED
    result = {}
    for each, found in weighed.items():
        shift = 1 if faults[each[:2]] >= max(least, sizes[each[:2]] / spacing) else -1
        if kept := [one._replace(weight=one.weight + shift) for one in found if one.weight + shift >= DOUBTFUL]:
            result[each] = kept
    return result
