"""Finding quoted words in a text that a scan may have misspelt."""

import re
from functools import lru_cache
from itertools import compress, count
from typing import NamedTuple

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from ..text.folding import fold, has_han

_ONES = re.compile(r"(?<![^\W\d])[Il]{1,3}(?![^\W\d])")


class Match(NamedTuple):
    start: int
    end: int
    exact: bool  # in spelling, case and punctuation


@lru_cache(maxsize=256)
def _letters(text: str) -> tuple[str, tuple[int, ...]]:
    """A text's folded letters and digits, with where each stands. A lone I or l counts as 1."""
    levelled = _ONES.sub(lambda ones: "1" * len(ones[0]), text)
    if levelled.isascii():
        places = tuple(compress(count(), map(str.isalnum, levelled)))
        return fold("".join(filter(str.isalnum, levelled))), places
    kept = [
        (letter, at) for at, char in enumerate(levelled) if char.isalnum() for letter in fold(char) if letter.isalnum()
    ]
    return "".join(letter for letter, _ in kept), tuple(at for _, at in kept)


def _whole(text: str, start: int, end: int) -> bool:
    """Whether a stretch begins and ends with a word. `4` is not found in `4.1`."""
    before, after = text[max(0, start - 2) : start], text[end : end + 2]
    if not has_han(text[start]) and re.search(
        r"[^\W\u3400-\u9fff]\Z" + (r"|\d[.-]\Z" if text[start].isdigit() else ""), before
    ):
        return False
    joined = r"[^\W\u3400-\u9fff²³]" + (r"|[.-]\d" if text[end - 1].isdigit() else "")
    return has_han(text[end - 1]) or not re.match(joined, after)


def _with_marks(text: str, start: int, end: int, phrase: str) -> Match:
    """Take in the punctuation that the phrase has at its ends, where the text has it too."""
    ends = re.fullmatch(r"([\W_]*).*?([\W_]*)", phrase, re.DOTALL)
    lead, trail = (ends[1].strip(), ends[2].strip()) if ends else ("", "")
    if lead and text[:start].rstrip().endswith(lead):
        start = text.rindex(lead, 0, start)
    if trail and text[end:].lstrip().startswith(trail):
        end = text.index(trail, end) + len(trail)
    return Match(start, end, text[start:end].split() == phrase.split())


def find_exact(text: str, phrase: str) -> list[Match]:
    """Each place that has the phrase's letters and digits, whatever its spacing, case and accents."""
    key, _ = _letters(phrase)
    if not key:
        return (
            [Match(*found.span(), True) for found in re.finditer(re.escape(phrase) + r"(?!\d)", text)] if phrase else []
        )
    letters, places = _letters(text)
    spans, at = [], -1
    while (at := letters.find(key, at + 1)) >= 0:
        spans.append((places[at], places[at + len(key) - 1] + 1))
    return [_with_marks(text, start, end, phrase) for start, end in spans if _whole(text, start, end)]


def find_near(text: str, phrase: str) -> list[Match]:
    """Each run of words that is the phrase but for a few letters. Figures must agree."""
    key, _ = _letters(phrase)
    if len(key) < 5:
        return []
    words = [found.span() for found in re.finditer(r"[\u3400-\u9fff]|[^\W_\u3400-\u9fff]+", text)]
    keys = [_letters(text[start:end])[0] for start, end in words]
    figures = re.sub(r"\D", "", key)
    scored = []
    for first in range(len(words)):
        run = ""
        for last in range(first, len(words)):
            run += keys[last]
            if len(run) > len(key) * 1.1 + 2:
                break
            score = fuzz.ratio(run, key) if len(run) >= len(key) * 0.9 - 2 else 0
            close = score >= (83 if len(key) < 12 else 92)
            if close and re.sub(r"\D", "", run) == figures and _only_misspelt(run, key):
                scored.append((-score, words[first][0], words[last][1]))
    found: list[Match] = []
    for _, start, end in sorted(scored):
        if all(end <= other.start or start >= other.end for other in found):
            found.append(_with_marks(text, start, end, phrase)._replace(exact=False))
    return sorted(found)


def _only_misspelt(run: str, key: str) -> bool:
    """A scan errs by a letter here and there. Several wrong letters together are another word."""
    places = [edit.dest_pos for edit in Levenshtein.editops(run, key)]
    return all(later - earlier > 10 for earlier, later in zip(places, places[2:], strict=False))
