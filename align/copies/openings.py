"""The base texts of one day, gathered by address. Each file may hold other chapters or regulations than the next."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...corpus.model.citation import Citation
from ...corpus.model.document import Annex, Document, Instruction
from ...corpus.model.numbers import Path, rank
from ...corpus.model.operations import Replace, content_of
from ...corpus.model.provision import Provision, walk
from .readings import Reading, gather

_UNITS = ("regulation", "form")


def _opens(entry: object) -> bool:
    return isinstance(entry, Instruction) and any(
        isinstance(each, Replace) and each.opening for each in entry.operations
    )


def _units(provision: Provision) -> list[Provision]:
    if provision.kind in _UNITS:
        return [provision]
    return [unit for child in provision.children for unit in _units(child)]


def _numbers(provision: Provision) -> set[Path]:
    return {each.path for each in _units(provision)}


@dataclass(slots=True)
class _Stretch:
    """A chapter, part or regulation, with what each file has of it."""

    target: Citation
    first: Provision
    numbers: set[Path] = field(default_factory=set)
    readings: list[Reading] = field(default_factory=list)

    def overlaps(self, other: Provision) -> bool:
        held = {(each.kind, each.called, each.path) for each in walk([self.first])}
        return (other.kind, other.called, other.path) in held or bool(self.numbers & _numbers(other))

    def add(self, reading: Reading, provision: Provision) -> "_Stretch":
        operations = (Replace(self.target, (provision,), opening=True),)
        self.readings.append(reading._replace(instruction=replace(reading.instruction, operations=operations)))
        self.numbers |= _numbers(provision)
        return self

    def add_units(self, reading: Reading, units: list[Provision]) -> None:
        """Regulations from an extract, as a copy that lacks the rest."""
        own = self.first
        frame = Provision(own.kind, own.path, children=units, line=units[0].line, called=own.called)
        self.add(reading._replace(extract=own.kind not in _UNITS), units[0] if own.kind in _UNITS else frame)


def _enter(stretches: list[_Stretch], reading: Reading, target: Citation, provision: Provision) -> None:
    same = next((each for each in stretches if each.target == target), None)
    numbers = _numbers(provision)
    if same and (provision.kind == "chapter" or numbers == same.numbers):
        same.add(reading, provision)
    elif not any(each.overlaps(provision) for each in stretches):
        stretches.append(_Stretch(target, provision).add(reading, provision))
    else:
        units = _units(provision)
        for stretch in stretches:
            if shared := [each for each in units if each.path in stretch.numbers]:
                stretch.add_units(reading, shared)
                units = [each for each in units if each.path not in stretch.numbers]
        stretches += (_Stretch(Citation(target.chapter, each.path[0]), each).add(reading, each) for each in units)


def _groups(readings: list[Reading]) -> list[list[Reading]]:
    """Those of one chapter."""
    quoted = [
        (own, each.target, new) for own in readings for each in own.instruction.operations for new in content_of(each)
    ]
    if len(readings) == 1 or all(provision.kind == "chapter" for _, _, provision in quoted):
        return [readings]
    stretches: list[_Stretch] = []
    for entry in sorted(quoted, key=lambda each: (each[2].kind != "chapter", each[2].kind in _UNITS)):
        _enter(stretches, *entry)
    stretches.sort(
        key=lambda each: (each.first.kind != "chapter", min((rank(path[0]) for path in each.numbers), default=(0, 0)))
    )
    return [each.readings for each in stretches]


def gather_base(versions: Sequence[tuple[Document, Annex]]) -> list[list[Reading]]:
    """A group for each chapter or extract that any file has, and then for each instruction that they hold."""
    chapters: dict[str, list[Reading]] = defaultdict(list)
    for document, annex in versions:
        for each in filter(_opens, annex.instructions):
            chapters[each.operations[0].target.chapter].append(Reading(document, each, frozenset()))
    rest = [
        (document, replace(annex, entries=[each for each in annex.entries if not _opens(each)]))
        for document, annex in versions
    ]
    return [*(group for readings in chapters.values() for group in _groups(readings)), *gather(rest)]
