"""A misreading as the `old` and `new` of a correction."""

import re

from .slips import LONG
from .weighing import Misreading

_BEFORE, _AFTER = re.compile(r"\w+[,;:]? $"), re.compile(r"[,;:]? \w+")


def proposal(text: str, found: Misreading) -> tuple[str, str]:
    """The word with as many neighbours as single it out; nothing if none do. A short word may be part of a longer one."""
    first, last = start, end = found.start, found.start + len(found.word)
    while end - start < LONG or text.count(text[start:end]) > 1:
        before, after = _BEFORE.search(text, max(start - 40, 0), start), _AFTER.match(text, end)
        if not before and not after:
            break
        start, end = before.start() if before else start, after.end() if after else end
    old = text[start:end]
    return (old, text[start:first] + found.meant + text[last:end]) if text.count(old) == 1 else ("", "")
