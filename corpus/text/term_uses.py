"""Where a text uses defined terms: the longest match, in the singular or the plural."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from ..languages.defining import DEFINING
from ..languages.listing import HAN_LANGUAGES
from .folding import HAN, fold

Key = tuple[str, ...]  # a term's words, the same in all its forms

_WORD = re.compile(rf"[{HAN}]|[^\W_{HAN}]+")
_WITHIN = re.compile(r"[ \"'“”‘’«»/-]{0,3}\w|, \d")  # from one word of a term into the next
_SYMBOL = re.compile(r" ?[(（][ \"“]*(?:\$[^$]{1,12}\$|[A-Z][a-z]?)[ \"”]*[)）]")
_HALF_QUOTED = re.compile(r"[\"'“‘«]\w+[\"'”’»]")  # as in `"A" class`
_NAME_BEFORE, _NAME_AFTER = re.compile(r"\w [A-ZÀ-Þ]\w+ $"), re.compile(" [A-ZÀ-Þ][a-z]")


@lru_cache(maxsize=50_000)
def _stem(word: str, lang: str) -> str:
    folded = fold(word)
    for ending, plain in DEFINING[lang].endings:
        if folded.endswith(ending) and len(folded) - len(ending) + len(plain) > 2:
            return folded.removesuffix(ending) + plain
    return folded


def without_article(term: str, lang: str) -> str:
    """`a spare line` is used as `spare line`; in `A class line` the capital may be a name."""
    found = re.match(DEFINING[lang].article, term)
    return term[found.end() :] if found else term


def stems_of(text: str, lang: str) -> set[str]:
    """A term can be used in a text only if these include all of its key."""
    return {_stem(word, lang) for word in set(_WORD.findall(text))}


@lru_cache(maxsize=8192)
def term_key(term: str, lang: str) -> Key:
    return tuple(_stem(word, lang) for word in _WORD.findall(without_article(term, lang)))


@cache
def _listed(words: str, lang: str) -> frozenset[Key]:
    return frozenset(term_key(word, lang) for word in words.split())


class TermFinder:
    """Finds some terms of one language."""

    def __init__(self, terms: Iterable[str], lang: str) -> None:
        self.lang, words = lang, DEFINING[lang]
        keyed = [(key, term) for term in terms if (key := term_key(term, lang))]
        self.keys = {key for key, _ in keyed if len(key) > 1 or lang not in HAN_LANGUAGES or key[0].isascii()}
        self.beginnings = {key[:length] for key in self.keys for length in range(1, len(key) + 1)}
        self.capitals = {key for key, term in keyed if len(key) == 1 and term.isupper()} | _listed(words.proper, lang)
        self.everyday, self.elsewhere = _listed(words.everyday, lang), re.compile(words.elsewhere)

    def _longest(self, text: str, words: list[re.Match[str]], stems: list[str], at: int) -> Key:
        longest: Key = ()
        for end in range(at + 1, len(words) + 1):
            key = tuple(stems[at:end])
            joined = end == at + 1 or _WITHIN.fullmatch(text[words[end - 2].end() : words[end - 1].start() + 1])
            if key not in self.beginnings or not joined:
                break
            longest = key if key in self.keys else longest
        return longest

    def _in_its_sense(self, text: str, start: int, end: int, key: Key) -> bool:
        """False for half of a compound, a word of a title, and a use that may well mean something else."""
        if "-" in (text[start - 1 : start], text[end : end + 1]) or self.elsewhere.match(text, end):
            return False
        if key in self.everyday:
            return bool(_SYMBOL.match(text, end))
        if not text[start].isupper():
            return key not in self.capitals
        return not (_NAME_AFTER.match(text, end) or _NAME_BEFORE.search(text, max(0, start - 30), start))

    def uses(self, text: str) -> Iterator[tuple[int, int, Key]]:
        """Where each use starts and ends, and of which term."""
        words = list(_WORD.finditer(text)) if self.keys else []
        stems = [_stem(word[0], self.lang) for word in words]
        free = 0
        for at, stem in enumerate(stems):
            if at >= free and (stem,) in self.beginnings and (key := self._longest(text, words, stems, at)):
                free = at + len(key)
                start, end = words[at].start(), words[free - 1].end()
                if self._in_its_sense(text, start, end, key):
                    yield start - bool(start and _HALF_QUOTED.match(text, start - 1, end)), end, key
