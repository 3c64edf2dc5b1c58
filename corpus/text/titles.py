"""Which instrument a title names."""

from rapidfuzz import fuzz

from ..model.instruments import Instruments
from .folding import squeeze


def instrument_in(title: str, instruments: Instruments) -> str:
    """The instrument that a title names; of two, the one named at greater length. Empty if there is none."""
    key = squeeze(title[:1000])
    best = (0.0, "")
    for name, titles in instruments.items():
        for known in map(squeeze, titles):
            if known and len(known) <= len(key) + 3 and (score := fuzz.partial_ratio(known, key)) >= 92:
                best = max(best, (len(known) * (score - 90), name))
    return best[1]
