"""What the wordings of one language show about its words: how often each is used, and beside which."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise

from ...corpus.text.formulas import INLINE
from ...corpus.text.patterns import lazy

Run = tuple[str, ...]  # of two or three words

_NO_PROSE = lazy(INLINE + r"|⟦[^⟧\n]*⟧")
_WORD = re.compile(r"\w+")
_OTHER_SIGNS = re.compile(r"[^\x00-\x7f\w]")
_ASCII_SIGNS = bytes(code if code > 127 or re.match(r"[\w\n]", chr(code)) else 32 for code in range(256))
_COPIES = "/"  # no file's name: what other copies word otherwise
_ENDING = 3  # letters, at most, by which two forms of one word differ


def prose(text: str) -> str:
    """A wording with its formulas and pictures blanked out."""
    return _NO_PROSE.sub(lambda found: " " * len(found[0]), text) if "$" in text or "⟦" in text else text


def words_in(text: str) -> list[re.Match[str]]:
    return list(_WORD.finditer(prose(text)))


def _only_words(text: str) -> str:
    """With a space for all that is no part of a word or a line's end. To split this is far quicker than to match words."""
    return (text if text.isascii() else _OTHER_SIGNS.sub(" ", text)).encode().translate(_ASCII_SIGNS).decode()


def folded_words(text: str) -> list[str]:
    return _only_words(prose(text)).lower().split()


def _sentences(texts: Iterable[str]) -> set[str]:
    lines = (prose(each).lower().replace(". ", "\n").replace("; ", "\n").replace(": ", "\n") for each in texts)
    return {sentence for each in lines for sentence in each.split("\n")}


class Usage:
    """Made from pairs of a file and a wording. A sentence counts once in a file, however many versions repeat it."""

    def __init__(self, wordings: Iterable[tuple[str, str]], copies: Iterable[str] = ()) -> None:
        texts: dict[str, set[str]] = defaultdict(set)
        for file, text in wordings:
            texts[file].add(text)
        sentences = {file: _sentences(each) for file, each in texts.items()}
        sentences[_COPIES] = _sentences(copies).difference(*sentences.values())
        self.counts: Counter[str] = Counter()
        self.files: Counter[str] = Counter()
        self._running: list[list[str]] = []
        for file, each in sentences.items():
            self._running.append(" . ".join(map(_only_words, each)).split())
            counts = Counter(self._running[-1])
            self.counts.update(counts)
            self.files.update(counts.keys() if file != _COPIES else ())
        self.words = sorted(filter(str.isalpha, self.counts))
        self._spelt = f" {' '.join(self.words)} "
        self._shared: dict[str, bool] = {}

    def attested(self, runs: set[Run]) -> set[Run]:
        """Those of the runs that some sentence has."""
        found: set[Run] = set()
        for words in self._running if runs else ():
            found |= runs.intersection(pairwise(words)) | runs.intersection(
                zip(words, words[1:], words[2:], strict=False)
            )
        return found

    def _is_shared(self, letters: str) -> bool:
        if letters not in self._shared:
            first = self._spelt.find(letters)
            self._shared[letters] = first >= 0 and self._spelt.find(letters, self._spelt.find(" ", first + 1)) >= 0
        return self._shared[letters]

    def is_oddly_spelt(self, word: str) -> bool:
        """Whether it has three letters in a row that no other word has."""
        edged = f" {word} "
        return not word.isalpha() or not all(self._is_shared(edged[at : at + 3]) for at in range(len(word)))

    def has_kin(self, word: str, besides: str) -> bool:
        """Whether another form of it is used, as is common for a true word and rare for a misreading."""
        stem = word[: max(4, len(word) - _ENDING)]
        if stem.startswith(besides[: len(stem)]):
            return False
        first = bisect_left(self.words, stem)
        return any(each.startswith(stem) and each != word for each in self.words[first : first + 2])
