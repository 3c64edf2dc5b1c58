"""Telling real differences of wording from spelling, punctuation and the errors of scanning."""

import re
import unicodedata

from rapidfuzz.distance import Levenshtein

from ...corpus.languages.prose import PROSE
from ...corpus.model.pictures import names_in
from ...corpus.text.folding import HAN, fold, simplified, squeeze
from ...corpus.text.formulas import INLINE
from ...corpus.text.patterns import lazy
from .measures import TOKEN, marks, value
from .subsequence import found_in
from .words import LEVELLED, unequal

_FORMULA = lazy(INLINE + r"|\[[a-z]{5,10}\]|⟦[\w:.]{4,40}⟧")
_LONGEST_SLIP = 10_000  # letters; so long a run in which no word agrees is no slip, and is slow to measure
_LOOK_ALIKES = str.maketrans("lios", "1105")
_NEGATING = re.compile(PROSE.pattern("negating"))
_FEW_LETTERS_MATTER = frozenset(PROSE.words("weighty"))
_OPPOSITES = [set(pair) for each in PROSE for pair in each.opposites]


def _figures(words: list[str]) -> str:
    return "".join(re.sub(r"[,. ]", "", word) for word in words if word[0].isdecimal()).lstrip("0")


def is_noise(old: list[str], new: list[str]) -> bool:
    """Whether two runs of folded words are the same but for spelling or scanning. A changed figure never is."""
    before, after = "".join(old), "".join(new)
    plain = [re.sub(r"[,.-]", "", each).translate(_LOOK_ALIKES) for each in (before, after)]
    if plain[0] == plain[1]:
        figures = all(len(run) == 1 and re.fullmatch(r"[\d.,-]+", run[0]) for run in (old, new))
        return not figures or before == after
    if _figures(old) != _figures(new) and not any(
        re.fullmatch("[lios]+", word) for word in old + new if len(old + new) < 3
    ):
        return False
    shorter, longer = sorted((before, after), key=len)
    if re.search(f"[{HAN}]", longer) or (
        _FEW_LETTERS_MATTER.intersection(old) ^ _FEW_LETTERS_MATTER.intersection(new)
        and (not shorter or {before, after} <= _FEW_LETTERS_MATTER or len(old) != len(new))
    ):
        return False
    if not shorter:
        return all(len(word) < 3 for word in old + new)
    if longer.endswith(shorter) and _NEGATING.fullmatch(longer[: -len(shorter)]) and len(shorter) > 4:
        return False
    if any(all(any(word.startswith(stem[:-1]) for word in old + new) for stem in pair) for pair in _OPPOSITES):
        return False
    if len(longer) > _LONGEST_SLIP:
        return False
    return Levenshtein.distance(before, after) <= max(1 + (len(longer) > 4), len(longer) // 4)


def _keyed(text: str, lang: str) -> tuple[list[str], list[str], list[str]]:
    """A text's tokens, the keys by which they compare, and which of them are signs, units or decimals."""
    tokens = TOKEN.findall(_FORMULA.sub(" ", text))
    found = marks(tokens, lang)
    keys = [
        mark or (value(each, lang) if each[0].isdecimal() else fold(each))
        for each, mark in zip(tokens, found, strict=True)
    ]
    return tokens, keys, found


def essence(text: str, lang: str) -> str:
    """What stays of a text however it is laid out: its letters, figures and signs."""
    return "".join(_keyed(text.replace("$", " "), lang)[1])


def _formula_differences(old: list[str], new: list[str]) -> list[tuple[str, str]]:
    """Formulas that are set alike but for a sign or a decimal point, and pictures that are not the same."""

    def signs(formula: str) -> list[str]:
        return re.findall(r"[-+±<>≤≥]|\d+(?:\.\d+)?", formula.replace("−", "-").replace(",", "."))

    if len(old) != len(new):
        gone, come = (
            [each for each in one if names_in(each) and each not in other]
            for one, other in ((old, set(new)), (new, set(old)))
        )
        return [(" ".join(gone), " ".join(come))] if gone or come else []
    pairs = zip(old, new, strict=True)
    return [
        (a, b)
        for a, b in pairs
        if (squeeze(a) == squeeze(b) and signs(a) != signs(b)) or (a != b and names_in(a) and names_in(b))
    ]


def real_differences(old: str, new: str, figures: bool = True, lang: str = "en") -> list[tuple[str, str]]:
    """The runs of words that really differ. Of formulas, which each edition sets its own way, only signs are compared."""
    if old == new:
        return []
    (words, keys, found), (other_words, other_keys, other_found) = _keyed(old, lang), _keyed(new, lang)
    held = _FORMULA.findall(old), _FORMULA.findall(new)
    # One edition may print as text what the other sets as a formula.
    formulas = squeeze(re.sub(r"\\[a-z]+", "", " ".join(held[0] + held[1]))) if held[0] != held[1] else ""
    differences = _formula_differences(*held) if figures else []
    stretches = unequal(keys, other_keys)
    changed = (word for at in stretches for word in keys[at[0] : at[1]] + other_keys[at[2] : at[3]])
    in_formulas = found_in(formulas, map(squeeze, changed)) if formulas else set()
    for start, end, other_start, other_end in stretches:
        ours, theirs = slice(start, end), slice(other_start, other_end)
        gone, come = keys[ours], other_keys[theirs]
        marked = [list(filter(None, run)) for run in (found[ours], other_found[theirs])]
        measured = figures and marked[0] != marked[1] and not (formulas and len(held[0]) != len(held[1]))
        if formulas:
            gone, come = (
                [word for word in run if squeeze(word) not in in_formulas and len(word) > 2] for run in (gone, come)
            )
        if not figures:
            gone, come = ([word for word in run if word[0].isalpha()] for run in (gone, come))
        if measured or not is_noise(gone, come):
            differences.append((" ".join(words[ours]), " ".join(other_words[theirs])))
    return differences


def _as_read(text: str, lang: str) -> str:
    text = TOKEN.sub(
        lambda each: f"<{value(each[0], lang)}>" if re.fullmatch(r"\d[\d\s.,·]*", each[0]) else each[0], text
    )
    text = simplified(unicodedata.normalize("NFKC", text)).translate(LEVELLED)
    return re.sub(r"\s|(?<=[^\W\d])- ?(?=[a-zà-ÿ])", "", text.replace("−", "-"))


def same_but_for_print(old: str, new: str, lang: str) -> bool:
    """Whether only the printer made them differ: in separators of figures, hyphens, spacing, width or Chinese script.

    This is far stricter than `is_noise`, since an amendment may change one letter or one comma.
    """
    return _as_read(old, lang) == _as_read(new, lang)
