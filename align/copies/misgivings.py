"""What no copy settles: new text that breaks off in all of them, and readings that contradict the one followed."""

from collections.abc import Iterator, Sequence

from rapidfuzz import fuzz

from ...corpus.languages.messages import say
from ...corpus.model.amendment import Change, Misgiving, Step
from ...corpus.model.citation import Citation
from ...corpus.model.operations import Delete, Insert, Operation, Renumber, Replace, content_of, describe
from ...corpus.model.provision import Provision
from ...corpus.text.folding import squeeze
from .cautions import address
from .readings import Reading, understood
from .slots import ends, same_shape

_ALIKE = 60  # points in a hundred, below which two wordings are no misreadings of one


def _placed(provisions: Sequence[Provision], around: Citation) -> Iterator[tuple[Citation, Provision]]:
    for each in provisions:
        place = address(each, around) if each.path else around
        yield place, each
        yield from _placed(each.children, place)


def _brought(operation: Operation) -> list[tuple[Citation, Provision]]:
    return list(_placed(content_of(operation), operation.target)) if isinstance(operation, Insert | Replace) else []


def broken_off(lead: Reading, group: Sequence[Reading], changes: Sequence[Change]) -> Iterator[Misgiving]:
    """New text of which no copy holds the end."""
    read = [each for each in group if understood(each.instruction)]
    if not read or not changes or not all(each.instruction.broken_off for each in read):
        return
    operations = [next(iter(change.values())) for change in changes]
    brought = [each for operation in operations for each in _brought(operation)]
    place, line = (brought[-1][0], brought[-1][1].line) if brought else (operations[-1].target, 0)
    message = say("warning.new_text_breaks_off", symbol=lead.document.symbol, place=place)
    yield Misgiving("gap", place, message, lead.document.file, line or lead.instruction.line, onward=True)


def lost_words(step: Step) -> Iterator[Misgiving]:
    """Words of a file that its instruction does not hold put in doubt the provision in which they stood."""
    for lang, instruction in step.readings.items():
        operations = [change[lang] for change in step.changes if lang in change]
        brought = [each for operation in operations for each in _brought(operation)]
        for line, words in instruction.lost if operations else ():
            above = [each for each in reversed(brought) if each[1].line <= line]
            place = max(above, key=lambda each: each[1].line)[0] if above else operations[-1].target
            message = say("warning.words_unplaced", line=line, file=step.files[lang], words=words)
            yield Misgiving("gap", place, message, step.files[lang], line, (lang,))


def _removals(reading: Reading) -> dict[str, Citation]:
    return {describe(op): op.target for op in reading.instruction.operations if isinstance(op, Delete | Renumber)}


def rival_removals(lead: Reading, others: Sequence[Reading]) -> Iterator[Misgiving]:
    """A version that deletes or renumbers something else puts both places in doubt, unless it is outvoted."""
    ours = _removals(lead)
    read = [(each, _removals(each)) for each in others if understood(each.instruction)]
    for other, theirs in read if all(theirs != ours for _, theirs in read) else ():
        if ours.keys() - theirs.keys() and theirs.keys() - ours.keys():
            file = other.document.file
            message = say(
                "warning.file_reads",
                file=file,
                operations="; ".join(theirs),
                file2=lead.document.file,
                operations2="; ".join(ours),
            )
            for place in (place for said, place in (ours | theirs).items() if (said in ours) != (said in theirs)):
                yield Misgiving("discrepancy", place, message, file, other.instruction.line)


def _contradict(one: Provision, other: Provision) -> bool:
    """Whether two whole sentences under one printed number have little in common."""
    if one.inferred or other.inferred or not all(ends(each.text) and "$" not in each.text for each in (one, other)):
        return False
    return fuzz.partial_ratio(squeeze(one.text), squeeze(other.text)) < _ALIKE


def rival_wordings(versions: Sequence[tuple[Reading, Operation]]) -> Iterator[Misgiving]:
    """Two copies in one language that quote the same provisions, with other words under one number."""
    first: dict[str, tuple[Reading, Operation]] = {}
    for reading, operation in versions:
        kept, own = first.setdefault(reading.document.lang, (reading, operation))
        if kept is reading or not same_shape(content_of(own), content_of(operation)):
            continue
        for (place, one), (_, other) in zip(_brought(own), _brought(operation), strict=True):
            if _contradict(one, other):
                file = reading.document.file
                message = say(
                    "warning.copies_differ",
                    file=kept.document.file,
                    ours=one.text[:200],
                    file2=file,
                    theirs=other.text[:200],
                )
                yield Misgiving("discrepancy", place, message, file, other.line, (reading.document.lang,))
