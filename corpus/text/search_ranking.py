"""How well a wording answers a query, and the words to show for it. The site's search-words.js does the same."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from .definitions import defined_terms
from .folding import fold
from .search_terms import Term, pattern, spellings

MATCHES = ("definition", "heading", "text")  # best first
_AROUND = 70  # characters of context in a snippet


class Patterns(NamedTuple):
    """A query, for the wordings of one language."""

    each: list[re.Pattern[str]]
    either: bool = True  # whether any one of them will do
    together: re.Pattern[str] | None = None
    as_typed: Sequence[re.Pattern[str]] = ()


def patterns(terms: Sequence[Term], either: bool, lang: str) -> Patterns:
    spelled = [[pattern([each], lang) for each in spellings(terms, at)] for at in range(len(terms))]
    shared = [each for each in spelled[0] if all(each in others for others in spelled)]  # one compound for them all
    together = re.compile("|".join([pattern(terms, lang), *shared]))
    as_typed = [re.compile(pattern([term], "")) for term in terms]
    return Patterns([re.compile("|".join(each)) for each in spelled], either, together, as_typed)


def term_keys(text: str, lang: str, listed: bool) -> list[str]:
    """The terms that a text defines, folded, and each also without what it has in brackets."""
    spelled = (
        each for term in defined_terms(text, lang, listed) for each in (term, re.sub(r"[(（].*?[)）]", "", term))
    )
    return list(dict.fromkeys(re.sub(r"^[\W_]+|[\W_]+$", "", fold(each)) for each in spelled))


def _defines(term: re.Pattern[str], text: str, lang: str, listed: Callable[[], bool]) -> bool:
    def if_listed(supposed: bool) -> bool:
        return any(map(term.fullmatch, term_keys(text, lang, supposed)))

    return if_listed(True) and if_listed(listed())  # `listed` is slow, and seldom needed


def merit(
    query: Patterns, heading: str, text: str, lang: str, listed: Callable[[], bool]
) -> tuple[int, bool, bool, float] | None:
    """Least for the best; None if it does not match. `listed` tells whether it stands in a list of definitions.

    In order: the place in `MATCHES`, words that stand together, words as typed, and many matches in few words.
    """
    fields = fold(heading), fold(text)
    counts = [[len(each.findall(field)) for field in fields] for each in query.each]
    enough = any if query.either else all
    if not enough(map(any, counts)):
        return None
    whole = query.together
    together = bool(whole and any(map(whole.search, fields)))
    defines = whole and together and _defines(whole, text, lang, listed)
    damping, density = 0.5 + sum(map(len, fields)) / 200, 0.0
    for count in map(sum, counts):
        density += count / (count + damping)
    as_typed = all(any(map(each.search, fields)) for each in query.as_typed)
    return 0 if defines else 1 if enough(count[0] for count in counts) else 2, not together, not as_typed, -density


def _spans(text: str, marked: Sequence[re.Pattern[str]]) -> list[tuple[int, int]]:
    """Where the matches are, with neighbours merged."""
    folded = fold(text)
    sizes = [1] * len(text) if text.isascii() else [len(fold(char)) for char in text]
    origin = [at for at, size in enumerate(sizes) for _ in range(size)] + [len(text)]
    merged: list[tuple[int, int]] = []
    for left, right in sorted(found.span() for each in marked for found in each.finditer(folded)):
        start, end = origin[left], max(origin[right], origin[right - 1] + 1)
        if merged and not text[merged[-1][1] : start].strip():
            start, end = merged[-1][0], max(end, merged.pop()[1])
        merged.append((start, end))
    return merged


def snippet(text: str, marked: Sequence[re.Pattern[str]]) -> str:
    """The words around the longest match, with each match between [ and ]; with no match, the first words."""
    matches = _spans(text, marked)
    start, end = max(matches, key=lambda match: match[1] - match[0], default=(0, _AROUND))
    start, end = max(0, start - _AROUND), min(len(text), end + _AROUND)
    start += text[start : start + 15].find(" ") + 1 if start else 0
    end += max(0, text[end : end + 15].find(" "))
    pieces, done = ["… " if start else ""], start
    for left, right in (match for match in matches if start <= match[0] and match[1] <= end):
        pieces += [text[done:left], f"[{text[left:right]}]"]
        done = right
    return "".join([*pieces, text[done:end], " …" if end < len(text) else ""])
