"""A provision as one document prints it, in one language.

Text is plain. A line feed separates its blocks; a block with tabs is a row of a table; formulas stand between `$`.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .numbers import Path

FIELDS = ("heading", "text", "closing")


class Footnote(NamedTuple):
    marker: str
    text: str
    after: str = ""  # the words that the marker follows


class Doubt(NamedTuple):
    """A figure on which a provision's languages disagree."""

    message: str
    file: str
    line: int
    langs: tuple[str, ...]  # the wordings that may be wrong
    old: str = ""
    new: str = ""


@dataclass(slots=True)
class Provision:
    """A chapter, part, section, regulation, form or paragraph, with all that is printed under it."""

    kind: str
    path: Path  # a paragraph's steps from its regulation; the number alone for the other kinds
    heading: str = ""
    text: str = ""
    closing: str = ""
    children: list["Provision"] = field(default_factory=list)
    footnotes: tuple[Footnote, ...] = ()
    dots: int = 0  # steps printed after a leading dot: 1 for ".2", 2 for ".2.1", 0 for a full number
    line: int = 0
    inferred: bool = False
    corrected: str = ""  # an editor's reason, where a correction changed its words
    called: str = ""  # its noun, where its address does not give it: an `annex`, or a `chapter` of one
    suspect: tuple[str, ...] = ()  # words that OCR probably misread
    doubts: tuple[Doubt, ...] = ()  # found by alignment, so never stored; nor are the next three
    file: str = ""  # where its words come from another copy than its instruction's
    dealt: bool = False  # its words were fitted to another copy's numbering
    printed_as: str = ""  # the number that its own copy gives it, where that is another of the same list

    @property
    def label(self) -> str:
        return label(self.path, self.dots)


def label(path: Path, dots: int) -> str:
    """The number as it is printed in the margin."""
    if dots:
        return "".join(f".{step}" for step in path[-dots:])
    if path and path[-1].startswith("("):
        return path[-1]
    return ".".join(path)


def walk(provisions: Iterable[Provision]) -> Iterator[Provision]:
    """Provisions and all below them, in reading order."""
    for provision in provisions:
        yield provision
        yield from walk(provision.children)


def flat_text(provisions: Iterable[Provision]) -> str:
    """Provisions as running text with their numbers, a block to a line."""
    blocks = []
    for each in provisions:
        opening = "\n".join(filter(None, (each.heading, each.text)))
        blocks += [f"{each.label} {opening}".strip(), flat_text(each.children), each.closing]
    return "\n".join(filter(None, blocks))
