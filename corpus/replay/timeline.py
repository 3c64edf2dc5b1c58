"""The amendments of one strand replayed in order."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby

from ..model.amendment import Amendment
from ..model.answer import Json
from ..model.document import Finding
from .apply import WORST_FIRST
from .checks import Fault, check_wording
from .editions import Editions
from .joining import Comparer
from .pending import apply_in_turn
from .restoring import Start
from .spells import Spell
from .strands import Strand
from .supply import supplied_whole
from .versions import Matcher, Recorder, Version


def _outcome(part: Amendment, faults: Sequence[Fault]) -> Json:
    steps = [(step.status, step.remarks, step.refs) for step in part.steps]
    return {"steps": steps, "findings": part.findings, "supplied": part.supplied, "faults": faults}


def replay(
    strand: Strand, spells: Sequence[Spell], start: Start, matcher: Matcher, compare: Comparer
) -> tuple[list[Version], list[Json]]:
    """The versions that arise in the last spells of a strand, and for each spell what became of its annexes."""
    root, parts, told = start.root, strand.parts, []
    recorder = Recorder(root, matcher, start.standing, start.identities)
    editions = Editions(parts, recorder, compare)
    waiting: dict[int, list[Amendment]] = defaultdict(list)
    for spell in spells:
        faults: dict[int, list[Fault]] = {}
        for day, group in groupby(spell.turns, key=lambda turn: parts[turn].in_force):
            turns = list(group)
            for turn in turns:
                for done in apply_in_turn(root, parts, turn, waiting, strand.superseded, editions):
                    whole = supplied_whole(root)
                    recorder.snapshot(day, done.moment, done.symbol)
                    parts[turn].supplied += [node.uid for node in whole]
            faults |= {turn: list(check_wording(root, parts[turn], strand.holds)) for turn in turns}
        restorable = len({chapter.step for chapter in root.children}) == len(root.children)
        told.append({"annexes": [_outcome(parts[at], faults[at]) for at in spell.turns], "restorable": restorable})
    return recorder.versions, told


def take_outcomes(strand: Strand, outcomes: Sequence[Json]) -> None:
    """Enter what became of each part of a strand in the annex that it is a part of."""
    for (amendment, steps), outcome in zip(strand.wholes, outcomes, strict=True):
        for step, (status, remarks, refs) in zip(steps, outcome["steps"], strict=True):
            step.status = min(status, step.status or status, key=WORST_FIRST.index)
            step.remarks = [*step.remarks, *remarks]
            step.refs = list(dict.fromkeys([*step.refs, *refs]))
        known = set(amendment.findings)  # what names no chapter is reported by every strand
        found = (Finding(*each) for each in outcome["findings"])
        amendment.findings = [*amendment.findings, *(each for each in found if each not in known)]
        amendment.supplied = [*amendment.supplied, *outcome["supplied"]]
