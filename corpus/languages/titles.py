"""What a language calls instruments and certificates."""

from collections.abc import Mapping
from typing import NamedTuple

from .listing import Topic


class Titles(NamedTuple):
    instruments: Mapping[str, tuple[str, ...]] = {}  # titles, by the instrument's short name
    forms: Mapping[
        str, str
    ] = {}  # for each trait that English names, a pattern for the folded title of a certificate or record


TITLES = Topic("titles", Titles())
