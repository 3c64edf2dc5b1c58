"""The evidence for and against each word, added up."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress, count
from math import log10
from typing import NamedTuple

from ...corpus.text.folding import HAN
from .likeness import Kept, alike, near
from .slips import SHAPE
from .usage import Run, Usage, folded_words, words_in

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


class _Use(NamedTuple):
    """A word that has rivals, where it stands in a wording."""

    wording: Wording
    at: int
    word: str
    rivals: list[tuple[str, float, list[Run]]]  # each with the runs of words that it would make there


def _rivals(usage: Usage, word: str, others: Mapping[str, float]) -> list[tuple[str, float]]:
    """The words for which one may stand, each with the weight that it has wherever it stands."""
    uses, found = usage.counts[word], []
    for other, weight in others.items():
        theirs = usage.counts[other]
        if theirs < uses:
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


def _all_rivals(usage: Usage, kept: Kept) -> dict[str, list[tuple[str, float]]]:
    counts, files = usage.counts, usage.files
    unusual = [word for word in files if counts[word] < _COMMON and _SPELT.fullmatch(word)]
    rare = [word for word in unusual if counts[word] <= _RARE and files[word] == 1]
    shaped = alike(unusual, set(usage.words), kept.setdefault("alike", {}))
    close = near(rare, {word for word in usage.words if counts[word] > 1}, kept.setdefault("near", {}))
    likened = ((word, others | close[word] if word in close else others) for word, others in shaped.items())
    return {word: rivals for word, others in likened if others and (rivals := _rivals(usage, word, others))}


def _uses(wording: Wording, words: list[str], rivals: Mapping[str, list[tuple[str, float]]]) -> Iterator[_Use]:
    padded = ["", "", *words, "", ""]
    for at in compress(count(), map(rivals.__contains__, words)):
        a, b, word, c, d = padded[at : at + 5]
        yield _Use(
            wording, at, word, [(x, own, [(b, x), (x, c), (a, b, x), (b, x, c), (x, c, d)]) for x, own in rivals[word]]
        )


def _weigh(usage: Usage, use: _Use, attested: set[Run]) -> Iterator[Misreading]:
    weighed = []
    for other, weight, runs in use.rivals:
        support = sum(map(attested.__contains__, runs))
        if usage.counts[use.word] <= _RARE:
            weighed.append((weight + 0.6 * support + (support == _ECHO) - (not support), other))
        elif support == _ECHO:
            weighed.append((SURE - 0.5, other))
    if weighed and (best := max(weighed))[0] >= DOUBTFUL - 1:
        printed = words_in(use.wording.text)[use.at]
        yield Misreading(printed.start(), printed[0], _cased(best[1], printed[0]), best[0])


def misreadings(
    wordings: Sequence[Wording], copies: Sequence[str] = (), kept: Kept | None = None
) -> dict[Wording, list[Misreading]]:
    """The suspect words of one language's wordings, in whatever order these come. `copies` are evidence only.

    `kept` is brought up to date. Given to a later pass, over any wordings, it saves time and changes no result.
    """
    distinct = list(dict.fromkeys(wordings))
    usage = Usage(((each.file, each.text) for each in distinct), copies)
    rivals = _all_rivals(usage, {} if kept is None else kept)
    sizes: Counter[tuple[str, str]] = Counter()
    uses: list[_Use] = []
    for each in distinct:
        words = folded_words(each.text)
        sizes[each[:2]] += len(words)
        if not rivals.keys().isdisjoint(words):
            uses += _uses(each, words, rivals)
    attested = usage.attested({run for use in uses for *_, runs in use.rivals for run in runs})
    weighed: dict[Wording, list[Misreading]] = defaultdict(list)
    for use in uses:
        weighed[use.wording] += _weigh(usage, use, attested)
    plain = {(each[:2], one.word) for each, found in weighed.items() for one in found if one.weight >= SURE}
    faults = Counter(text for text, _ in plain)
    least, spacing = _SCANNED
    result = {}
    for each, found in weighed.items():
        shift = 1 if faults[each[:2]] >= max(least, sizes[each[:2]] / spacing) else -1
        if left := [one._replace(weight=one.weight + shift) for one in found if one.weight + shift >= DOUBTFUL]:
            result[each] = left
    return result
