"""Warnings for amendments that are known of and cannot be applied. Each is replayed as an annex that changes nothing."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...corpus.languages.messages import say
from ...corpus.model.amendment import Amendment, Step
from ...corpus.model.citation import Citation
from ...corpus.model.consolidation import Consolidation
from ...corpus.model.document import Document, Finding, Instruction
from ...corpus.model.operations import Delete, Insert, NoChange, Operation, Replace, Unread
from ...corpus.model.provision import Provision
from ...corpus.store.corrections import UNDATED


def address(provision: Provision, around: Citation) -> Citation:
    """Where a quoted provision stands, given the place that it is quoted for."""
    if provision.kind == "chapter":
        return Citation(provision.path[0])
    if provision.kind in ("regulation", "form"):
        return Citation(around.chapter, provision.path[0])
    if provision.kind == "part":
        return Citation(around.chapter, part=provision.path[0])
    return (
        Citation(around.chapter, around.regulation, provision.path) if provision.path and around.regulation else around
    )


def _places(operation: Operation) -> Iterator[Citation]:
    target = operation.target
    if isinstance(operation, Insert) and operation.content:
        yield from (address(each, target) for each in operation.content)
    elif isinstance(operation, Replace | Delete):
        yield from [target.parent() or target] if operation.through else [target, *operation.others]
    elif not isinstance(operation, NoChange):
        yield target


def touched(steps: Iterable[Step]) -> list[Citation]:
    """The provisions that steps would change."""
    leads = (next(iter(change.values())) for step in steps for change in step.changes)
    return list(dict.fromkeys(place for operation in leads for place in _places(operation)))


def refused(step: Step, places: Iterable[Citation], reason: str) -> Step:
    """A step that only warns."""
    return Step(step.readings, step.files, [{step.lang: Unread(place, reason)} for place in places])


def said_in(document: Document, text: str, line: int) -> Step:
    """A step for words that are no instruction, so that a warning can quote them."""
    return Step({document.lang: Instruction(text, line, ())}, {document.lang: document.file}, [])


def _caution(result: Consolidation, amendment: Amendment, steps: list[Step], earliest: str) -> None:
    """Warn from the earliest day that is possible. A base text may or may not hold what has no date."""
    days = {each.in_force for each in result.amendments if each.instrument == amendment.instrument and each.in_force}
    bases = {each.in_force for each in result.amendments if each.symbol.startswith("BASE")} & days
    first = amendment.in_force or max(earliest, min(days, default=""))
    later = () if amendment.in_force else (day for day in bases if day > first)
    for day in sorted({first, *later} - {""}):
        fresh = [replace(step, remarks=[], refs=[]) for step in steps]
        result.cautions.append(Amendment(amendment.symbol, amendment.instrument, "", day, "", fresh, caution=True))


def _earliest(amendment: Amendment) -> str:
    year = re.search(r"(?:PROT-|CONF\.\d+\()(\d{4})", amendment.symbol)
    return amendment.adopted or (f"{year[1]}-01-01" if year else "")


def warn_of_undated(result: Consolidation) -> None:
    applied = {each.symbol for each in result.amendments if each.in_force}
    published = {
        document.symbol: revision.symbol
        for document in result.documents
        for revision in document.revisions
        if revision.kind == "publish" and revision.symbol in applied
    }
    for amendment in (each for each in result.amendments if not each.in_force and each.steps):
        first, copied = amendment.steps[0], published.get(amendment.symbol)
        reason = next(iter(first.remarks), say("reason.undated", symbol=amendment.symbol))
        reason = say("remark.publishes", symbol=copied) if copied else reason
        for step in amendment.steps:
            step.status, step.remarks = "superseded" if copied else "unapplied", [reason]
        if copied:
            continue
        message = say("warning.none_applied", count=len(amendment.steps), reason=reason)
        file = first.files[first.lang]
        line = next((each.line for each in result.documents if (each.symbol, each.file) == (amendment.symbol, file)), 0)
        finding = Finding("unapplied", message, amendment.symbol, "", file, line, new=UNDATED)
        result.findings.append(finding)
        steps = [refused(step, touched([step]), reason) for step in amendment.steps]
        _caution(result, amendment, steps, _earliest(amendment))


def warn_of_missing_annexes(result: Consolidation) -> None:
    """An annex is missing if no copy in any language has it. The warning goes where the preamble points, else everywhere."""
    held = {(each.symbol, each.annex or "1") for each in result.amendments}
    for record in (each for each in result.resolutions if each["amends"]):
        symbol = record["symbol"]
        copies = [each for each in result.documents if each.symbol == symbol and each.amends]
        if any(revision.kind in ("correct", "amend") for each in copies for revision in each.revisions):
            continue
        days = {annex.number or "1": annex.in_force for each in copies for annex in each.annexes if annex.in_force}
        whole = not any(own == symbol for own, _ in held)
        for number, day in sorted((days or ({"1": ""} if copies and whole else {})).items()):
            if (symbol, number) in held:
                continue
            reason = say("reason.only_annex_not_held" if whole else "reason.annex_not_held", step=number, symbol=symbol)
            places = list(dict.fromkeys(place for each in copies for place in each.announces)) or [Citation()]
            step = refused(said_in(copies[0], copies[0].title, copies[0].line), places, reason)
            finding = Finding(
                "gap", say("warning.changes_missing", reason=reason), symbol, "", copies[0].file, copies[0].line
            )
            result.findings.append(finding)
            amendment = Amendment(symbol, record["amends"], record["adopted"] or "", day, number, [])
            _caution(result, amendment, [step], _earliest(amendment))
