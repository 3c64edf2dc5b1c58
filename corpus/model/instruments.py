"""The instruments that resolutions amend: their titles, and how their regulations are addressed."""

from collections.abc import Iterable, Mapping, Sequence

from ..languages.titles import TITLES

# By chapter (`II-1/3`), by annex (`VI/14`), or undivided, as rules (`Rule 19`) or regulations (`B-3`).
BY_CHAPTER, BY_ANNEX, BY_RULE, BY_REGULATION = SCHEMES = ("chapter", "annex", "rule", "regulation")

Instruments = Mapping[str, Sequence[str]]


class Instrument(tuple[str, ...]):
    """An instrument's titles, with one of the `SCHEMES` if that is known before its text is read."""

    scheme: str

    def __new__(cls, titles: Iterable[str], scheme: str = "") -> "Instrument":
        made = super().__new__(cls, titles)
        made.scheme = scheme
        return made


def scheme_of(name: str, instruments: Instruments) -> str:
    """How an instrument is addressed. Empty if only its text can tell."""
    found = instruments.get(name)
    return found.scheme if isinstance(found, Instrument) else ""


_BUILT_IN = {
    "SOLAS": BY_CHAPTER,
    "SOLAS-PROT-1978": BY_CHAPTER,
    "SOLAS-PROT-1988": BY_CHAPTER,
    "STCW": BY_CHAPTER,
    "MARPOL": BY_ANNEX,
    "LL": BY_ANNEX,
    "LL-PROT-1988": BY_ANNEX,
    "TONNAGE": BY_ANNEX,
    "COLREG": BY_RULE,
    "BWM": BY_REGULATION,
}
KNOWN: Instruments = {
    name: Instrument((title for each in TITLES for title in each.instruments.get(name, ())), _BUILT_IN.get(name, ""))
    for name in dict.fromkeys(name for each in TITLES for name in each.instruments)
}
