"""Amendments to versions. Each strand is replayed from its first spell that is not as the index remembers it."""

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...align.changes.lineage import compare_wordings, match_by_wording
from ...corpus.index.cross_references import report_faults
from ...corpus.index.version_rows import Stored, ending_as, rows_of, to_json
from ...corpus.index.writing import IndexWriter
from ...corpus.model.amendment import Amendment
from ...corpus.model.answer import Json, Row
from ...corpus.model.operations import content_of
from ...corpus.model.provision import walk
from ...corpus.replay.pending import may_wait
from ...corpus.replay.restoring import restore
from ...corpus.replay.spells import Spell, spells_of
from ...corpus.replay.strands import Strand, strands_of
from ...corpus.replay.timeline import replay, take_outcomes
from ...ingest.documents.cores import shared_map

_WORTH_SHARING = 600  # provisions to restore or to bring in, besides those of the largest strand


class _Task(NamedTuple):
    strand: Strand
    spells: Sequence[Spell]
    standing: list[Stored]  # on the eve of the first
    identities: set[str]


def _size(task: _Task) -> int:
    steps = (step for spell in task.spells for turn in spell.turns for step in task.strand.parts[turn].steps)
    brought = (content_of(next(iter(change.values()))) for step in steps for change in step.changes)
    return len(task.standing) // 2 + sum(3 + sum(1 for _ in walk(content)) for content in brought)


def _run(task: _Task) -> tuple[list[Stored], list[Json]]:
    strand = task.strand
    start = restore(strand.instrument, [Row(row._asdict()) for row in task.standing], task.identities)
    versions, told = replay(strand, task.spells, start, match_by_wording, compare_wordings)
    went_on = {version.uid: version for version in start.standing}
    return [*(ending_as(row, went_on[row.uid]) for row in task.standing), *rows_of(versions, strand.name)], told


def _unchanged(held: Sequence[Json], spells: Sequence[Spell]) -> int:
    """How many spells at the beginning need no replay."""
    pairs = enumerate(zip(held, spells, strict=False))
    count = next((at for at, (old, new) in pairs if old["digest"] != new.digest), min(len(held), len(spells)))
    while 0 < count < max(len(held), len(spells)) and not held[count - 1]["restorable"]:
        count -= 1
    return count


def _about(strand: Strand, spell: Spell) -> Json:
    parts = [strand.parts[turn] for turn in spell.turns]
    waits = (part.deferred[other.moment] for part in parts if part.deferred for other in parts if may_wait(part, other))
    return {"day": spell.day, "digest": spell.digest, "moments": [*(part.moment for part in parts), *waits]}


def _new_moments(held: Sequence[Json], now: Sequence[Json]) -> dict[int, int]:
    moments = {each["digest"]: each["moments"] for each in now}
    return {
        old: new for each in held for old, new in zip(each["moments"], moments.get(each["digest"], ()), strict=False)
    }


def replay_changed(writer: IndexWriter, amendments: Iterable[Amendment]) -> None:
    """Bring the versions up to date, and give every annex and step its outcome, whether replayed or remembered."""
    remembered = {(row[0], row[1]): json.loads(row[2]) for row in writer.db.execute("SELECT * FROM strands")}
    histories: list[tuple[Strand, list[Json]]] = []
    tasks: list[_Task] = []
    untold: list[list[Json]] = []
    old: dict[Stored, int] = {}
    for strand in strands_of(amendments):
        key, spells = (strand.instrument, strand.name), spells_of(strand)
        held, now = remembered.pop(key, []), [_about(strand, each) for each in spells]
        kept = _unchanged(held, spells)
        now[:kept] = [was | each for was, each in zip(held[:kept], now, strict=False)]
        histories.append((strand, now))
        writer.renumber(*key, _new_moments(held, now))
        if day := min((each["day"] for each in (*held[kept:], *now[kept:])), default=""):
            old |= (rows := writer.open_from(*key, day))
            standing = [row for row in rows if row.since < day]
            tasks.append(_Task(strand, spells[kept:], standing, writer.identities(*key, day)))
            untold.append(now[kept:])
    for key in remembered:
        old |= writer.open_from(*key, "")
    sizes = list(map(_size, tasks))
    shared = sum(sizes) - max(sizes, default=0) > _WORTH_SHARING
    done = shared_map(_run, tasks, sizes) if shared else list(map(_run, tasks))
    writer.replace_versions(old, (row for rows, _ in done for row in rows))
    for waiting, (_, told) in zip(untold, done, strict=True):
        for each, outcome in zip(waiting, told, strict=True):
            each.update(outcome)
    _conclude(writer, histories)


def _conclude(writer: IndexWriter, histories: Sequence[tuple[Strand, list[Json]]]) -> None:
    writer.db.execute("DELETE FROM strands")
    faults = []
    for strand, spells in histories:
        writer.db.execute("INSERT INTO strands VALUES (?, ?, ?)", (strand.instrument, strand.name, to_json(spells)))
        outcomes = [outcome for each in spells for outcome in each["annexes"]]
        take_outcomes(strand, outcomes)
        for (amendment, _), outcome in zip(strand.wholes, outcomes, strict=True):
            faults += [(amendment, fault) for fault in outcome["faults"]]
    report_faults(writer, faults)
