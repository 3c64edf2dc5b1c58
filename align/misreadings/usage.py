"""What the wordings of one language show about its words: how often each is used, and beside which."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from ...corpus.text.formulas import INLINE

_NO_PROSE = re.compile(INLINE + r"|⟦[^⟧\n]*⟧")
_WORD = re.compile(r"\w+")
_WORD_OR_END = re.compile(r"\w+|\n")
_SENTENCE = re.compile(r"[.;:] |\n")
_COPIES = "/"  # no file's name: what other copies word otherwise
_ENDING = 3  # letters, at most, by which two forms of one word differ


def prose(text: str) -> str:
    """A wording with its formulas and pictures blanked out."""
    return _NO_PROSE.sub(lambda found: " " * len(found[0]), text) if "$" in text or "⟦" in text else text


def words_in(text: str) -> list[re.Match[str]]:
    return list(_WORD.finditer(prose(text)))


def folded_words(text: str) -> list[str]:
    return list(map(str.lower, _WORD.findall(prose(text))))


def _letter_runs(word: str) -> set[str]:
    edged = f" {word} "
    return {edged[at : at + 3] for at in range(len(word))}


class Usage:
    """Made from pairs of a file and a wording. A sentence counts once in a file, however many versions repeat it."""

    def __init__(self, wordings: Iterable[tuple[str, str]], copies: Iterable[str] = ()) -> None:
        sentences: dict[str, set[str]] = defaultdict(set)
        for file, text in set(wordings):
            sentences[file].update(_SENTENCE.split(prose(text).lower()))
        sentences[_COPIES] = {each for text in copies for each in _SENTENCE.split(prose(text).lower())}.difference(
            *sentences.values()
        )
        self.counts: Counter[str] = Counter()
        self.files: Counter[str] = Counter()
        self._runs: set[tuple[str, ...]] = set()
        for file, each in sentences.items():
            words = _WORD_OR_END.findall("\n".join(["", *each, ""]))
            self.counts.update(words)
            self.files.update(set(words) if file != _COPIES else ())
            self._runs.update(pairwise(words), zip(words, words[1:], words[2:], strict=False))
        self.words = sorted(word for word in self.counts if word.isalpha())
        self._letters = Counter(run for word in self.words for run in _letter_runs(word))
        self._stems: dict[str, list[str]] = defaultdict(list)
        self._sized: dict[int, list[str]] = defaultdict(list)
        for word in self.words:
            self._stems[word[:4]].append(word)
            for size in range(len(word) - 1, len(word) + 2) if self.counts[word] > 1 else ():
                self._sized[size].append(word)

    def near(self, word: str, letters: int) -> list[str]:
        """The other words, used more than once, that lie within so many letters of one."""
        found = process.extract(
            word, self._sized[len(word)], scorer=Levenshtein.distance, score_cutoff=letters, limit=None
        )
        return [each[0] for each in found if each[1]]

    def support(self, before: Sequence[str], word: str, after: Sequence[str]) -> int:
        """How many of the five runs of two or three words that a word would make here are found in the wordings."""
        left, right = ("", "", *before)[-2:], (*after, "", "")[:2]
        runs = (left[1], word), (word, right[0]), (*left, word), (left[1], word, right[0]), (word, *right)
        return sum(run in self._runs for run in runs)

    def is_oddly_spelt(self, word: str) -> bool:
        """Whether it has three letters in a row that no other word has."""
        return not word.isalpha() or any(self._letters[run] <= 1 for run in _letter_runs(word))

    def has_kin(self, word: str, besides: str) -> bool:
        """Whether another form of it is used, as is common for a true word and rare for a misreading."""
        stem = word[: max(4, len(word) - _ENDING)]
        return any(
            each.startswith(stem) and not each.startswith(besides[: len(stem)]) and each != word
            for each in self._stems.get(word[:4], ())
        )
