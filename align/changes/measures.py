"""Signs, units and decimal points: the marks so small that they pass for noise, and never are."""

import re
import unicodedata

from ...corpus.languages.measures import MEASURES
from ...corpus.text.folding import HAN, fold
from ...corpus.text.patterns import lazy

_GROUPED = r"(?<![\d.,])[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f]\d{3})+(?!\d)(?:[.,]\d+)?"
_MINUS = r"(?<![^\W%s])(?<![)/])[-–](?=[.,]?\d)|(?<=[a-z] )[-–](?= \d+ ?°)|[−－]"
TOKEN = lazy(
    rf"{_GROUPED}|(?:(?<=[a-z] )\.|(?<![\w.])\.(?=\d+ ?(?:[a-z]{{1,2}}\b(?! [a-z])|%)))?\d+(?:[.,·-]\d+)*"
    rf"|{_MINUS % HAN}|[+±<>≤≥=%‰°×÷℃℉％＋＜＞]|[{HAN}]|[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹{HAN}]+(?:(?<=m)[²³23](?!\d))?"
)
_FIGURE = re.compile(r"[\dlIO.,· \u00a0\u2009\u202f-]*[\dO]|°")
_SYMBOLS = """mm cm dm m km mm2 cm2 m2 cm3 dm3 m3 ft nm mg g kg t lb l ml n kn mn w kw mw v kv mv ma pa hpa kpa mpa bar
    mbar psi j kj mj s ms min h hz khz mhz ghz db lx cd c f k ppm gt dwt"""
_UNITS = frozenset(_SYMBOLS.split())
_NAMES = re.compile(
    rf"(?:mill?i|centi|deci|[kq]u?ilo|mega)?{MEASURES.pattern('metric_units')}|{MEASURES.pattern('units')}"
)
_PLURALS = MEASURES.words("plurals")


def value(figure: str, lang: str) -> str:
    """A figure without thousands separators and with a decimal point. Which mark is which depends on the language."""
    figure = re.sub(r"\s", "", figure).replace("·", ".")
    group = r"\." if MEASURES[lang].decimal_comma else ","
    if re.fullmatch(rf"[1-9]\d{{0,2}}(?:{group}\d{{3}})+(?:(?!{group})[.,]\d+)?", figure):
        figure = re.sub(group, "", figure)
    return re.sub(r"^\.", "0.", figure.replace(",", "."))


def _unit(word: str) -> str:
    key = fold(word)
    if key in _UNITS:
        return word[0] + key[1:] if key in ("mw", "mv", "mn", "mj", "mpa") else key  # milli or mega
    name = next((each for each in (key, *map(key.removesuffix, _PLURALS)) if _NAMES.fullmatch(each)), "")
    return name.replace("ter", "tre").replace("gramme", "gram")


def marks(tokens: list[str], lang: str) -> list[str]:
    """For each token, the sign, unit or decimal figure that it is, in one spelling; for any other, nothing."""
    found = []
    for at, token in enumerate(tokens):
        if token[-1].isdecimal() and not token[0].isalpha():
            figure = value(token, lang)
            found.append(figure if "." in figure else "")
        elif not token[0].isalnum():
            found.append(re.sub("[–−]", "-", unicodedata.normalize("NFKC", token)))
        else:
            counted = at and (_FIGURE.fullmatch(tokens[at - 1]) or (found[-1] and fold(tokens[at - 1]) in _UNITS))
            found.append(_unit(token) if counted else "")
    return found


def marks_in(text: str, lang: str) -> list[str]:
    return list(filter(None, marks(TOKEN.findall(text), lang)))
