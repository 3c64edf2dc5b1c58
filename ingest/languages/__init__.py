"""One module of wording for each language. The rest of `ingest` knows none."""

from collections import Counter

from ...corpus.text.folding import has_han
from .chinese import CHINESE
from .english import ENGLISH
from .language import Language
from .others import ARABIC, FRENCH, RUSSIAN
from .portuguese import PORTUGUESE
from .spanish import SPANISH

APPLIED = (ENGLISH, SPANISH, CHINESE, PORTUGUESE)
ALL = (*APPLIED, FRENCH, RUSSIAN, ARABIC)


def detect(text: str, among: tuple[Language, ...] = ALL) -> Language:
    """The language that most of a text's opening is in."""
    sample = text[:6000]
    words = Counter(sample.lower().split())

    def evidence(language: Language) -> float:
        if not language.spaced:
            return sum(map(has_han, sample)) / 8
        return sum(words[word] for word in language.common_words.split())

    return max(among, key=evidence)
