"""What two passages can share even in different languages: figures, dates, citations, symbols, cognates and learnt terms."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache

from ...corpus.text.folding import HAN, fold
from ...corpus.text.patterns import lazy

Terms = Mapping[str, str]  # a word of the second language -> the word of the first that it translates

_TEX = re.compile(r"\\[a-z]+")
_TOKEN = lazy(rf"\d+(?:[.,·]\d+|-\d+| \d{{3}}\b)*|[{HAN}]+|[^\W\d_{HAN}]+")
_SPELLING = (("ph", "f"), ("th", "t"), ("qu", "cu"), ("y", "i"), ("k", "c"), ("z", "s"))
_STEM = 5


@lru_cache(maxsize=100_000)
def _stem(word: str) -> str:
    """Cognates meet: `stability`, `estabilidad` and `estabilidade` are all `stabi`."""
    for old, new in _SPELLING:
        word = word.replace(old, new)
    return re.sub(r"(.)\1", r"\1", re.sub(r"^e(?=s[cpt])", "", word))[:_STEM]


@lru_cache(maxsize=20_000)
def features(text: str) -> frozenset[str]:
    """Figures (marked `#`), word stems, and pairs of Chinese characters."""
    found: set[str] = set()
    for token in _TOKEN.findall(fold(_TEX.sub(" ", text))):
        if token[0].isdecimal():
            found.add("#" + re.sub(r"[.,· ]", "", token).lstrip("0"))
        elif token[0] >= "\u3400":
            found.update(token[at : at + 2] for at in range(max(1, len(token) - 1)))
        elif len(token) > 3 or not re.search("[aeiouy]", token):
            found.add(_stem(token))
    return frozenset(found)


def translated(found: frozenset[str], terms: Terms) -> frozenset[str]:
    return frozenset(terms.get(each, each) for each in found) if terms else found


def learn(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Terms that keep occurring together in linked passages, by Dice's coefficient."""
    sides = [tuple({each for each in features(text) if each[0] != "#"} for text in pair) for pair in pairs]
    left_counts = Counter(each for left, _ in sides for each in left)
    holders = defaultdict(list)
    for left, right in sides:
        for each in right:
            holders[each].append(left)
    terms = {}
    for word, lefts in holders.items():
        if len(lefts) < 3 or word in left_counts:
            continue
        together = Counter(each for left in lefts[:40] for each in left)
        scale = len(lefts) / min(len(lefts), 40)
        dice, partner = max(
            ((2 * n * scale / (len(lefts) + left_counts[each]), each) for each, n in together.most_common(12)),
            default=(0, ""),
        )
        if dice >= 0.6 and together[partner] >= 3:
            terms[word] = partner
    return terms
