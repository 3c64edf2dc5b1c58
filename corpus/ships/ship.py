"""A ship's particulars."""

from typing import NamedTuple

# Each type with the classes that it belongs to, itself aside.
TYPES = {
    "passenger": (),
    "ro-ro-passenger": ("passenger", "ro-ro"),
    "cargo": (),
    "ro-ro-cargo": ("cargo", "ro-ro"),
    "container": ("cargo",),
    "bulk-carrier": ("cargo",),
    "oil-tanker": ("cargo", "tanker"),
    "chemical-tanker": ("cargo", "tanker"),
    "gas-carrier": ("cargo",),
}


class Ship(NamedTuple):
    """Days are ISO strings. A particular that is None is unknown, not absent."""

    type: str
    keel: str
    gt: float | None = None
    dwt: float | None = None
    length: float | None = None
    passengers: int | None = None
    persons: int | None = None
    contract: str | None = None
    delivered: str | None = None
