"""How readily one word is misread as another."""

import unicodedata
from functools import cache

from rapidfuzz.distance import Levenshtein

# What the likeness of two words adds to a suspicion, by the slip that parts them.
SHAPE, TWO_SHAPES, STUTTER, OTHER = 3.0, 2.5, 2.0, 0.5
LONG = 7  # letters that a word needs to be known again after two slips

_ALIKE = (
    "i l 1, i j, i t, l t, l f, t f, t r, i r, c e, c o, e o, a o, a e, a s, a u, o 0, s 5, b h, n u, n h, n r, "
    "v y, v w, u v, g q, c g, m n, m rn, m in, m ni, m rr, n ri, n ii, h li, u li, u ii, i li, d cl, w vv"
)
_PAIRS = {(a, b) for group in _ALIKE.split(", ") for a in group.split() for b in group.split() if a != b}
_VOWELS = set("aeiou")
_SHAPES = {a: [b for each, b in sorted(_PAIRS) if each == a and not {a, b} <= _VOWELS] for a, _ in _PAIRS}


@cache
def _bare(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[:1]


def _differing(read: str, meant: str) -> tuple[int, str, str]:
    """Where two words part, and what is left of each without the letters that they share at both ends."""
    start, end, most = 0, 0, min(len(read), len(meant))
    while start < most and read[start] == meant[start]:
        start += 1
    while end < most - start and read[-1 - end] == meant[-1 - end]:
        end += 1
    return start, read[start : len(read) - end], meant[start : len(meant) - end]


def _alike(a: str, b: str) -> bool:
    return (a, b) in _PAIRS or (len(a) == len(b) == 1 and a != b and _bare(a) == _bare(b))


def _two_shapes(a: str, b: str) -> bool:
    return any(_alike(a[:i], b[:j]) and _alike(*_differing(a[i:], b[j:])[1:]) for i, j in ((1, 1), (1, 2), (2, 1)))


def look_alikes(word: str) -> list[str]:
    """What a word becomes when one shape is taken for another. Vowels and accents part too many true words to count."""
    return [
        word[:at] + other + word[at + size :]
        for size in (1, 2)
        for at in range(len(word) - size + 1)
        for other in _SHAPES.get(word[at : at + size], ())
    ]


def slip(read: str, meant: str) -> float:
    """The weight of the slip that turns `meant` into `read`; 0 if it takes more than a scan or a typist explains."""
    at, a, b = _differing(read, meant)
    if at >= len(read) - 2 and {a, b} <= _VOWELS:
        return 0.0  # gender, number and mood
    if at + len(a) == len(read) and (len(read) < 6 or not _alike(a, b) or _bare(a) in "aeos"):
        return SHAPE if len(a) != len(b) and _alike(a, b) else 0.0  # words inflect at their ends
    if _alike(a, b):
        return SHAPE
    if len(read) >= LONG and _two_shapes(a, b):
        return TWO_SHAPES
    doubled = len(a + b) == 1 and at > 0 and read[at - 1] == a + b
    if len(read) >= 6 and (doubled or (len(a) == 2 and a == b[::-1])):
        return STUTTER
    return OTHER if len(read) >= 5 and Levenshtein.distance(a, b) == 1 else 0.0
