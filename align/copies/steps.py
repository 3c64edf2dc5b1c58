"""The instructions of one annex, in all its languages and copies, as steps that are each applied once."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...corpus.languages.messages import say
from ...corpus.model.amendment import Change, Step
from ...corpus.model.document import Annex, Document, Finding, Instruction
from ...corpus.model.numbers import rank
from ...corpus.model.operations import (
    Delete,
    Insert,
    InsertWords,
    NoChange,
    Operation,
    Renumber,
    Replace,
    ReplacePortion,
    Structural,
    Unread,
    Verbal,
    content_of,
    describe,
)
from ...corpus.model.provision import Provision, flat_text, walk
from .discrepancies import Wording, compare_copies, compare_provisions, compare_wordings
from .misgivings import broken_off, lost_words, rival_removals, rival_wordings
from .openings import gather_base
from .readings import Reading, gather, signature, understood
from .union import Quotation, says_more, unite


def flaws(provisions: Sequence[Provision]) -> float:
    """Numbers that had to be inferred, and gaps or repeats among those that were read."""
    count = 2.0 * (len(provisions) == 1 and provisions[0].inferred and provisions[0].path == ("1",))
    for before, after in zip(provisions, provisions[1:], strict=False):
        if before.path[:-1] == after.path[:-1] and before.path and after.path and after.path[-1][0] != "(":
            (low, low_extra), (high, high_extra) = rank(before.path[-1]), rank(after.path[-1])
            count += 3 * (high != low + 1 and (high, high_extra) != (low, low_extra + 1))
    return count + sum(each.inferred + flaws(each.children) for each in provisions)


def _is_adrift(operation: Operation) -> bool:
    """Whether it deals with paragraphs, but has no number for their regulation."""
    paragraphs = operation.target.path or any(each.kind == "paragraph" for each in content_of(operation))
    return bool(paragraphs) and not operation.target.regulation


def _is_vaguer(one: Instruction, other: Instruction) -> bool:
    """Whether an instruction does what another does, but lacks part of the address."""
    if not understood(one) or [type(each) for each in one.operations] != [type(each) for each in other.operations]:
        return False
    ours, theirs = one.operations[0].target[:3], other.operations[0].target[:3]
    return ours != theirs and all(own in (said, "", ()) for own, said in zip(ours, theirs, strict=True))


def _ranked(group: list[Reading]) -> list[Reading]:
    """The best reading first: understood, whole, in agreement with most others, then least damaged."""
    signatures = [signature(each.instruction) for each in group]
    votes = Counter(signatures)
    places = [{each.target[:2] for each in reading.instruction.operations} for reading in group]
    structural = [
        {(type(each), each.target[:3]) for each in reading.instruction.operations if isinstance(each, Structural)}
        for reading in group
    ]

    def merit(at: int) -> tuple[bool, bool, int, bool, bool, bool, float]:
        reading = group[at]
        operations = reading.instruction.operations
        unread = not operations or any(isinstance(each, Unread | NoChange) for each in operations)
        # A copy that missed a heading aims at the regulation before, and never names the one that the other does.
        unheaded = any(map(_is_adrift, operations)) or any(
            not theirs <= reading.names and places[at] <= other.names
            for other, theirs in zip(group, places, strict=True)
            if understood(other.instruction) and not any(map(_is_adrift, other.instruction.operations))
        )
        partial = any(structural[at] and structural[at] < theirs for theirs in structural)
        vague = any(_is_vaguer(reading.instruction, other.instruction) for other in group)
        quoted = [content_of(each) for each in operations]
        count = sum(1 for content in quoted for _ in walk(content))
        damage = sum(map(flaws, quoted)) - 1.5 * count + 1.2 * at
        return unread, unheaded, -votes[signatures[at]], vague, reading.frayed, partial, damage

    return [group[at] for at in sorted(range(len(group)), key=merit)]


def _quotation(operation: Operation) -> tuple[Provision, ...]:
    """What an operation brings, as provisions even where it was read as words."""
    new = re.sub(r"^\.?\d+(?:\.\d+)* ", "", getattr(operation, "new", ""))
    return content_of(operation) or ((Provision("paragraph", (), text=new, inferred=True),) if new else ())


def _twin(lead: Operation, other: Operation) -> Operation | None:
    """Another language's operation with the lead's targets, or None if it is no counterpart."""
    if isinstance(lead, Insert | Replace):
        return replace(lead, content=_quotation(other)) if _quotation(other) else None
    if not isinstance(lead, Verbal):
        return lead if type(other) is type(lead) else None
    if isinstance(other, Verbal):
        same_portion = other.portion.kind == lead.portion.kind and type(other) is type(lead)
        return replace(other, target=lead.target) if same_portion or other.target[:3] == lead.target[:3] else None
    whole = isinstance(lead, ReplacePortion) or (isinstance(lead, InsertWords) and not lead.after and not lead.before)
    if content_of(other) and whole and isinstance(lead, ReplacePortion | InsertWords):
        return replace(lead, new=re.sub(r"^[\d.]+ ", "", flat_text(content_of(other))))
    return None


def _pair(leads: Sequence[Operation], instruction: Instruction) -> tuple[dict[int, Operation], list[Operation]]:
    """A reading's counterpart of each of the lead's operations, by place, and its operations that have none."""
    spare, twins = list(instruction.operations), dict[int, Operation]()
    for exact in (True, False):
        for at, lead in enumerate(leads):
            for other in spare if at not in twins else ():
                fits = not exact or (type(other) is type(lead) and other.target[:3] == lead.target[:3])
                if fits and (twin := _twin(lead, other)):
                    twins[at] = twin
                    spare.remove(other)
                    break
    return twins, spare


def _change(versions: list[tuple[Reading, Operation]]) -> Change:
    """One operation in each language, from all its readings. The lead's comes first."""
    lead = versions[0][1]
    if isinstance(lead, Insert | Replace) and len(versions) > 1:
        quoted = [Quotation(r.document.lang, r.document.file, content_of(each), r.overruns) for r, each in versions]
        return {lang: replace(lead, content=content) for lang, content in unite(quoted).items()}
    change: Change = {}
    for reading, operation in versions:
        words = getattr(change.setdefault(reading.document.lang, operation), "new", "")
        if words and not reading.overruns and says_more(getattr(operation, "new", ""), words):
            change[reading.document.lang] = operation
    return change


def _disagreements(lead: Reading, others: Sequence[Reading]) -> Iterator[Finding]:
    """A version that deletes or renumbers something else than the one that is followed is not passed over."""

    def removals(reading: Reading) -> list[str]:
        return [describe(each) for each in reading.instruction.operations if isinstance(each, Delete | Renumber)]

    for other in others:
        if understood(other.instruction) and removals(lead) and set(removals(other)) - set(removals(lead)):
            theirs, ours = ("; ".join(removals(each)) for each in (other, lead))
            message = say("warning.version_reads", operations=theirs, file=lead.document.file, operations2=ours)
            ref = str(lead.instruction.operations[0].target)
            yield Finding(
                "discrepancy", message, lead.document.symbol, ref, other.document.file, other.instruction.line
            )


def _step(group: list[Reading], findings: list[Finding]) -> Step:
    lead = _ranked(group)[0]
    others = sorted((each for each in group if each is not lead), key=lambda each: not understood(each.instruction))
    chosen = {lead.document.lang: lead}
    leads = lead.instruction.operations
    versions = [[(lead, each)] for each in leads]
    same_place = {each.target[:2] for each in leads}
    for reading in others:
        twins, spare = _pair(leads, reading.instruction)
        for at, twin in twins.items():
            versions[at].append((reading, twin))
        if chosen.setdefault(reading.document.lang, reading) is reading:
            versions += [
                [(reading, each)] for each in spare if isinstance(each, Verbal) and each.target[:2] in same_place
            ]
    changes = [_change(each) for each in versions]
    files = {lang: reading.document.file for lang, reading in chosen.items()}
    step = Step({lang: reading.instruction for lang, reading in chosen.items()}, files, changes)
    step.misgivings += [*broken_off(lead, group, changes), *rival_removals(lead, others), *lost_words(step)]
    step.misgivings += [each for readings in versions for each in rival_wordings(readings)]
    symbol, ref = lead.document.symbol, str(lead.instruction.operations[0].target) if changes else ""
    said = [
        Wording(lang, " ".join([r.instruction.text, *_new_words(r.instruction)]), files[lang], r.instruction.line)
        for lang, r in chosen.items()
    ]
    if len({type(r.instruction.operations[0]) for r in chosen.values() if r.instruction.operations}) == 1:
        findings += [each._replace(resolution=symbol, ref=ref) for each, _ in compare_wordings(said)]
    findings += _disagreements(lead, others)
    for change in changes:
        compare_provisions(change, files)
    for reading in group:
        kept = chosen[reading.document.lang]
        if reading is not kept:
            extract = kept.extract or reading.extract
            findings += compare_copies(kept.document, kept.instruction, reading.document, reading.instruction, extract)
    return step


def _new_words(instruction: Instruction) -> Iterator[str]:
    return (new for each in instruction.operations if (new := getattr(each, "new", "")) not in instruction.text)


def read_steps(versions: Sequence[tuple[Document, Annex]], findings: list[Finding]) -> list[Step]:
    """Every instruction that any version has, once. `versions` come best first."""
    groups = gather_base(versions) if versions[0][0].kind == "base" else gather(versions)
    return [_step(group, findings) for group in groups]
