"""The JSON records of the index. Every change writes them all again."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..languages.messages import say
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


def _finding(finding: Finding, amendment: Amendment | None = None) -> Record:
    told = {name: getattr(finding, name) or None for name in ("kind", "resolution", "ref", "file", "line", "message")}
    if amendment:
        told |= {"instrument": amendment.instrument, "in_force": amendment.in_force or None}
    return Record("finding", finding.resolution, told | {"correction": suggest(finding)})


def _deferred(earlier: list[Amendment], amendment: Amendment, moment: Json) -> Iterator[Record]:
    """The moments that follow an annex's own. `waited` says whether any step did take effect at one."""
    remark = say("remark.waits", symbol=amendment.symbol, day=amendment.in_force)
    for each in (each for each in earlier if amendment.moment in each.deferred):
        own = {"moment": each.deferred[amendment.moment], "resolution": each.symbol, "instructions": 0}
        waited = any(remark in step.remarks for step in each.steps)
        yield Record("moment", each.instrument, moment | own | {"waited": waited})


def records_of(result: Consolidation) -> Iterator[Record]:
    yield from (Record("resolution", each["symbol"], each) for each in result.resolutions)
    yield from (Record("other", "", each) for each in result.others)
    yield from (Record("note", each["id"], each) for each in result.notes)
    yield from map(_finding, result.findings)
    waiting: dict[str, list[Amendment]] = defaultdict(list)
    for amendment in sorted([*result.amendments, *result.cautions], key=lambda each: each.order):
        steps = [] if amendment.caution else amendment.steps
        yield from (Record("instruction", amendment.symbol, _instruction(amendment, step)) for step in steps)
        yield from (_finding(each, amendment) for each in amendment.findings if steps)
        if amendment.in_force:
            moment = {"instrument": amendment.instrument, "moment": amendment.moment, "resolution": amendment.symbol}
            moment |= {"in_force": amendment.in_force, "instructions": len(steps)}
            yield Record("moment", amendment.instrument, moment)
            yield from _deferred(waiting[amendment.instrument], amendment, moment)
            waiting[amendment.instrument] += [amendment] if amendment.deferred else []
