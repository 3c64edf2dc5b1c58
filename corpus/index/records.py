"""The JSON records of the index. Each has a scope, which says when it must be written again.

A scope is a day, for what replay finds on it; a symbol, for what one resolution shows by itself; or empty, for what
any change may alter.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..model.amendment import Amendment, Step
from ..model.consolidation import Consolidation
from ..model.document import Finding
from ..model.operations import describe
from ..replay.apply import citations
from ..store.corrections import suggest

Json = dict[str, Any]


class Record(NamedTuple):
    kind: str
    symbol: str  # what it is looked up by
    scope: str
    body: Json


def _instruction(amendment: Amendment, step: Step) -> Json:
    operations = [next(iter(change.values())) for change in step.changes]
    targets = [str(citation) for operation in operations for citation in citations(operation)]
    return {
        "resolution": amendment.symbol,
        "instrument": amendment.instrument,
        "annex": amendment.annex or None,
        "in_force": amendment.in_force or None,
        "number": step.instruction.number or None,
        "file": step.files[step.lang],
        "line": step.instruction.line,
        "lang": step.lang,
        "text": step.instruction.text,
        "texts": {lang: reading.text for lang, reading in step.readings.items()},
        "operations": [
            {"type": type(each).__name__, "target": str(each.target), "does": describe(each)} for each in operations
        ],
        "targets": list(dict.fromkeys(targets)),
        "outcome": step.status,
        "refs": step.refs,
        "remarks": list(dict.fromkeys(step.remarks)),
        "corrected": step.instruction.corrected or None,
    }


def _finding(finding: Finding, scope: str, amendment: Amendment | None = None) -> Record:
    told = {name: getattr(finding, name) or None for name in ("kind", "resolution", "ref", "file", "line", "message")}
    if amendment:
        told |= {"instrument": amendment.instrument, "in_force": amendment.in_force or None}
    return Record("finding", finding.resolution, scope, told | {"correction": suggest(finding)})


def records_of(result: Consolidation, since: str) -> Iterator[Record]:
    """All the records of a consolidation whose replay began on `since`."""
    yield from (Record("resolution", each["symbol"], "", each) for each in result.resolutions)
    yield from (Record("other", "", "", each) for each in result.others)
    yield from (Record("note", each["id"], "", each) for each in result.notes)
    yield from (Record("outline", each["symbol"], each["symbol"], each) for each in result.outlines)
    yield from (_finding(each, "") for each in result.findings)
    yield from (_finding(each, symbol) for symbol, findings in result.own_findings.items() for each in findings)
    for amendment in sorted([*result.amendments, *result.cautions], key=lambda each: each.order):
        if amendment.in_force and amendment.in_force < since:
            continue
        scope = amendment.in_force or amendment.symbol
        steps = [] if amendment.caution else amendment.steps
        yield from (Record("instruction", amendment.symbol, scope, _instruction(amendment, step)) for step in steps)
        yield from (_finding(each, scope, amendment) for each in amendment.findings if steps)
        if amendment.in_force:
            moment = {"instrument": amendment.instrument, "moment": amendment.moment, "resolution": amendment.symbol}
            yield Record(
                "moment",
                amendment.instrument,
                scope,
                moment | {"in_force": scope, "instructions": len(steps)},
            )
