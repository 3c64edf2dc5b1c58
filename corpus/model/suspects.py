"""The warning on words that OCR probably misread."""

import re
from collections.abc import Sequence

from ..languages.messages import say


def squeezed(text: str) -> str:
    """Letters and digits alone, which no reading of the layout changes."""
    return "".join(filter(str.isalnum, text))


def doubt(words: Sequence[str]) -> str:
    return say("warning.suspect", suspects=", ".join(say("quoted.word", word=word) for word in words))


def still_stands(message: str, wording: str) -> bool:
    """Whether the words that a warning names have outlasted later amendments."""
    words = re.findall("“(.+?)”(?=, “|$)", message)
    return any(squeezed(word) in squeezed(wording) for word in words)
