"""Patterns that are compiled when first used. A range of Chinese characters alone takes a millisecond or two."""

import re
from typing import Any, cast


class _Lazy:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern, self._flags = pattern, flags

    def __getattr__(self, name: str) -> Any:
        found = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, found)  # from now on it is found without this call
        return found


def lazy(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """For a costly pattern that many runs never need. Call its methods: the functions of `re` do not take it."""
    return cast(re.Pattern[str], _Lazy(pattern, flags))
