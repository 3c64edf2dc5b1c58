"""Loose citations in Chinese, whose words have one form."""

from ..numbering import roman
from ..searching import Searching

_UNITS = ["", *"一二三四五六七八九"]
_NUMERALS = {
    10 * tens + units: f"{ten}{unit}"
    for tens, ten in enumerate(("", "十", "二十"))
    for units, unit in enumerate(_UNITS)
}
del _NUMERALS[0]

SEARCHING = Searching(
    around_symbol="第|[号號]?[决決][议議]案?|[号號]",
    rewrites=(
        *((f"^第(?:{numeral}|{value})章", f"第{roman(value)}章") for value, numeral in _NUMERALS.items()),
        *((f"第{numeral}(?=[条條款])", f"第{value}") for value, numeral in _NUMERALS.items()),
        *((f"之{numeral}(?![一二三四五六七八九十])", f"之{value}") for value, numeral in _NUMERALS.items()),
    ),
)
