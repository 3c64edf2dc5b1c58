"""Which language a text is in."""

from collections import Counter

from ...corpus.languages.drafting import ALL
from ...corpus.languages.language import Language
from ...corpus.languages.listing import NAMES
from ...corpus.text.folding import has_han


def detect(text: str, among: tuple[Language, ...] = ALL) -> Language:
    """The language that most of a text's opening is in."""
    sample = text[:6000]
    words = Counter(sample.lower().split())

    def evidence(language: Language) -> float:
        if NAMES[language.code].han:
            return sum(map(has_han, sample)) / 8 if has_han(sample) else 0
        if not language.spaced:
            return sum(map(sample.count, language.common_words.split()))
        return sum(words[word] for word in language.common_words.split())

    return max(among, key=evidence)
