"""Documents as they were read from a source, and the findings made about them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .citation import Citation
from .operations import Operation
from .symbols import slug


class Passage(NamedTuple):
    """A recital, a heading or any other block that amends nothing."""

    text: str
    line: int
    role: str = ""  # "heading", "footnote" or "cover"; none for running text
    about: str = ""  # the provision that an explanatory note speaks of


@dataclass(slots=True)
class Instruction:
    """One amending paragraph, with the operations read from it."""

    text: str
    line: int
    operations: tuple[Operation, ...]
    number: str = ""
    corrected: str = ""  # an editor's reason, where a correction touched it
    broken_off: bool = False  # its annex ends before its new text does
    lost: tuple[tuple[int, str], ...] = ()  # words printed within it that it does not hold, each with their line
    suspect: tuple[str, ...] = ()  # words that OCR probably misread


@dataclass(slots=True)
class Annex:
    number: str = ""
    in_force: str = ""
    entries: list[Passage | Instruction] = field(default_factory=list)
    titles: dict[str, str] = field(default_factory=dict)  # of the chapters that its headings name
    redated: bool = False  # an editor has set its day, so no document moves it; never stored

    @property
    def instructions(self) -> list[Instruction]:
        return [entry for entry in self.entries if isinstance(entry, Instruction)]


class Finding(NamedTuple):
    """Something that needs an editor's eye."""

    kind: str
    message: str
    resolution: str = ""
    ref: str = ""
    file: str = ""
    line: int = 0
    old: str = ""  # words of the source that a correction might mend,
    new: str = ""  # and what they might become


class Mention(NamedTuple):
    """A resolution that a document names, with any dates that it gives for it."""

    symbol: str
    line: int
    adopted: str = ""
    in_force: tuple[str, ...] = ()


class Revision(NamedTuple):
    """What a document says that it does to another resolution."""

    kind: str  # "correct", "amend", "postpone", "revoke" or "publish"
    symbol: str
    line: int
    text: str = ""  # the paragraph that says so
    days: tuple[str, ...] = ()  # all that it names; the new day of entry into force is among them
    annex: str = ""  # the annex, provisions and item of the other resolution to which it is confined
    refs: tuple[str, ...] = ()
    item: str = ""
    lang: str = ""  # the version to which it is confined


@dataclass(frozen=True, slots=True)
class SetAside:
    """Text of a file that is left out on purpose."""

    text: str
    reason: str
    line: int = 0


@dataclass(slots=True)
class Document:
    """One document in one language, from one source file."""

    kind: str  # "resolution", "base", "act" or "guidance"
    symbol: str
    lang: str
    file: str
    line: int
    title: str = ""
    adopted: str = ""
    amends: str = ""
    preamble: list[Passage] = field(default_factory=list)
    annexes: list[Annex] = field(default_factory=list)
    supersedes: list[tuple[str, Citation]] = field(default_factory=list)  # another resolution's amendments to these
    mentions: list[Mention] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    corrections: str = ""  # a digest of each correction made in its piece of the file; the first document has them
    source: str = ""  # the folder under sources/ that holds the file
    revisions: list[Revision] = field(default_factory=list)
    announces: list[Citation] = field(default_factory=list)  # what its title and preamble say that it amends
    amends_adopted: str = ""  # the day of adoption of the instrument amended, which is part of that one's IRI
    placed: int = 0  # words of its piece of the file that are held; the first document has the count
    unplaced: int = 0  # words that are neither held nor set aside

    @property
    def file_name(self) -> str:
        """Its name in xml/. The source and line keep copies of one resolution apart."""
        name = slug(self.symbol) if self.kind in ("resolution", "base") else ""
        return f"{name or self.kind}.{self.lang}.{self.source}-{self.line}.xml"

    def instructions(self) -> Iterator[Instruction]:
        for annex in self.annexes:
            yield from annex.instructions

    def passages(self) -> Iterator[Passage]:
        yield from self.preamble
        for annex in self.annexes:
            yield from (entry for entry in annex.entries if isinstance(entry, Passage))
