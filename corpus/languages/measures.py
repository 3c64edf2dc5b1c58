"""How a language writes numbers and units. Words are folded: in lower case and without accents."""

from collections.abc import Mapping
from typing import NamedTuple

from .listing import Topic


class Measures(NamedTuple):
    decimal_comma: bool = False
    numbers: Mapping[int, str] = {}  # the words for each
    metric_units: str = ""  # pattern: those that take a prefix such as kilo
    units: str = ""  # pattern: the others
    plurals: str = ""  # the endings of a unit's plural


MEASURES = Topic("measures", Measures())
