"""How a language words warnings, reasons and remarks."""

from collections.abc import Mapping
from typing import NamedTuple

from .listing import DEFAULT, Topic


class Messages(NamedTuple):
    templates: Mapping[str, str] = {}  # formats by `family.name`; a message with one that is left out stays in English
    contractions: Mapping[str, str] = {}  # what a preposition and the article after it become


MESSAGES = Topic("messages", Messages())


def say(key: str, /, **values: object) -> str:
    """A message as it is stored, in English."""
    return MESSAGES[DEFAULT].templates[key].format(**values)
