"""The instruments that resolutions amend, known by their titles."""

from collections.abc import Mapping, Sequence

from ..languages.titles import TITLES

Instruments = Mapping[str, Sequence[str]]

KNOWN: Instruments = {
    name: tuple(title for each in TITLES for title in each.instruments.get(name, ()))
    for name in dict.fromkeys(name for each in TITLES for name in each.instruments)
}
