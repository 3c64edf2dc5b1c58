"""Changed words in a terminal. The brackets stay under colour, so that piped output reads the same."""

from collections.abc import Iterable, Iterator, Sequence

from .columns import styled, wrap

_MARKS = {"-": ("[-", "-]", "red"), "+": ("{+", "+}", "green")}


def _marked(sign: str, words: str) -> str:
    core = words.strip(" \n")
    if sign == "=" or not core:
        return words if sign != "-" else ""
    opening, closing, colour = _MARKS[sign]
    lead, trail = words[: words.index(core)], words[words.index(core) + len(core) :]
    return lead + "\n".join(styled(opening + line + closing, colour) for line in core.split("\n")) + trail


def redline(runs: Iterable[Sequence[str]], indent: str) -> Iterator[str]:
    text = "".join(_marked(sign, words) for sign, words in runs)
    for line in filter(str.strip, text.replace("\t", " | ").split("\n")):
        yield from wrap(line, indent)
