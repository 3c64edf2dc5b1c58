"""An annex ready for replay: each instruction once, with its reading in every language held."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .citation import Citation
from .document import Finding, Instruction
from .operations import Operation
from .register import Entry
from .symbols import symbol_key

# One operation in each language that words it. The first is the best read and decides the target;
# the provisions that the others quote have been given its shape.
Change = dict[str, Operation]


class Misgiving(NamedTuple):
    """Why the result of a step may be wrong at one place, although the step is applied."""

    kind: str
    place: Citation
    message: str
    file: str
    line: int
    langs: tuple[str, ...] = ()  # the wordings that it concerns; none for all
    onward: bool = False  # it also concerns whatever should have followed in the step's new text


@dataclass(slots=True)
class Step:
    readings: dict[str, Instruction]
    files: dict[str, str]
    changes: list[Change]
    status: str = ""  # set by replay: applied, unapplied, outdated, not-held, superseded or no-change
    remarks: list[str] = field(default_factory=list)
    refs: list[str] = field(default_factory=list)
    confined: bool = False  # it corrects one language's version, and leaves the others right
    misgivings: list[Misgiving] = field(default_factory=list)

    @property
    def lang(self) -> str:
        return next(iter(self.readings))

    @property
    def instruction(self) -> Instruction:
        return self.readings[self.lang]


@dataclass(slots=True)
class Amendment:
    symbol: str
    instrument: str
    adopted: str
    in_force: str
    annex: str
    steps: list[Step]
    supersedes: list[tuple[str, Citation]] = field(default_factory=list)
    titles: dict[str, dict[str, str]] = field(
        default_factory=dict
    )  # by chapter and language, as its headings give them
    findings: list[Finding] = field(default_factory=list)  # set by replay
    moment: int = -1  # set by replay: its place in the order of its instrument's amendments
    deferred: dict[int, int] = field(default_factory=dict)  # set by replay: its moment after each that it waits for
    registered: tuple[Entry, ...] = ()  # of a base text: the register's amendments in force by its day
    supplied: list[str] = field(default_factory=list)  # set by replay: the identities of what it gave whole
    caution: bool = False  # it changes nothing, and only warns of an amendment that cannot be applied
    redated: bool = False  # an editor has set its day

    @property
    def order(self) -> tuple[str, bool, bool, str, tuple[str, int], str, str]:
        """By entry into force; on one day by adoption, then number. A base text already holds that day's amendments."""
        base = self.symbol.startswith("BASE")
        return self.in_force, self.caution, base, self.adopted, symbol_key(self.symbol), self.annex, self.symbol
