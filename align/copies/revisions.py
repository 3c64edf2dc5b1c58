"""Documents that change another resolution: postponements move its days, and corrections take effect with it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ...corpus.languages.listing import LANGUAGES
from ...corpus.languages.messages import say
from ...corpus.model.amendment import Amendment, Step
from ...corpus.model.citation import Citation, parse_ref
from ...corpus.model.consolidation import Consolidation
from ...corpus.model.document import Document, Finding, Revision
from ...corpus.model.operations import NoChange, ReplaceWords
from ...corpus.text.dates import find_dates, spell_date
from .aiming import aim, covers, holders, overlaps
from .cautions import refused, said_in, touched

Said = tuple[Document, Revision]


def _annexes(result: Consolidation, symbol: str, numbers: str = "") -> list[Amendment]:
    own = [each for each in result.amendments if each.symbol == symbol]
    return [each for each in own if each.annex in numbers.split()] or own


def _doubt(result: Consolidation, said: Said, annex: Amendment, places: Sequence[Citation], reason: str) -> None:
    """Warn on what an annex changes, from its own day, that another document may have altered it."""
    document, revision = said
    step = refused(said_in(document, revision.text, revision.line), places, reason)
    if annex.in_force:
        result.cautions.append(
            Amendment(document.symbol, annex.instrument, "", annex.in_force, "", [step], caution=True)
        )
    finding = Finding(
        "unapplied", say("warning.not_applied", reason=reason), document.symbol, "", document.file, revision.line
    )
    if finding not in result.findings:
        result.findings.append(finding)


def _move(result: Consolidation, annex: Amendment, steps: list[Step], day: str, by: str) -> None:
    for step in steps:
        if annex.in_force:
            step.remarks.append(say("remark.moved", symbol=by, date=spell_date(annex.in_force), date2=spell_date(day)))
        else:
            step.remarks.append(say("remark.dated", symbol=by, date=spell_date(day)))
    if kept := [step for step in annex.steps if not any(step is each for each in steps)]:
        result.amendments.append(replace(annex, in_force=day, steps=steps, findings=[]))
        annex.steps = kept
    else:
        annex.in_force = day


def _postpone(result: Consolidation, said: Said, known: set[str]) -> None:
    """The new day is the one that the decision names and that is none of the `known` days of the resolution."""
    document, revision = said
    new = set(revision.days) - known - {document.adopted} if revision.kind == "postpone" else set()
    scope = [parse_ref(ref) for ref in revision.refs] or [Citation()]
    annexes = [each for each in _annexes(result, revision.symbol, revision.annex) if not each.redated]
    if not new and revision.days and all(each.in_force == max(revision.days) for each in annexes):
        return  # it confirms the day
    key = "reason.revokes" if revision.kind == "revoke" else "reason.postpones"
    reason = say(key, symbol=document.symbol, symbol2=revision.symbol)
    if not any(overlaps(scope, touched(each.steps)) for each in annexes):
        scope, new = [Citation()], set()
    for annex in annexes:
        reached = [step for step in annex.steps if overlaps(scope, touched([step]))]
        whole = all(any(covers(wide, place) for wide in scope) for place in touched(reached))
        if reached and whole and len(new) == 1:
            _move(result, annex, reached, min(new), document.symbol)
        elif reached:
            _doubt(result, said, annex, touched(reached), reason)


def _postpone_all(result: Consolidation, decisions: list[Said]) -> None:
    """In the order of adoption. Of a decision's versions the first is followed, and the others must then confirm it."""
    known: dict[str, set[str]] = defaultdict(set)
    groups: dict[tuple[str, str], list[Said]] = defaultdict(list)
    for document, revision in sorted(decisions, key=lambda said: (said[0].adopted, LANGUAGES.index(said[0].lang))):
        groups[document.symbol, revision.symbol].append((document, revision))
    for (_, symbol), group in groups.items():
        known[symbol] |= {day for each in _annexes(result, symbol) for day in (each.in_force, each.adopted)}
        lead = next((document for document, revision in group if revision.days), group[0][0])
        days = {day for document, revision in group if document is lead for day in revision.days}
        for document, revision in group:
            if document is lead:
                _postpone(result, (document, revision), known[symbol])
        for document, revision in group:
            for annex in _annexes(result, symbol) if set(revision.days) - days - known[symbol] else ():
                reason = say("reason.days_differ", symbol=document.symbol, symbol2=symbol)
                _doubt(result, (document, revision), annex, touched(annex.steps), reason)


def _correct_day(result: Consolidation, step: Step, annexes: Sequence[Amendment], by: str) -> None:
    """Carry out a correction of the day of entry into force itself, which stands in no provision."""
    operation = next(iter(step.changes[0].values())) if len(step.changes) == 1 else None
    if not isinstance(operation, ReplaceWords) or operation.target.chapter or operation.target.regulation:
        return
    old, new = ([each.day for each in find_dates(words)] for words in (operation.old, operation.new))
    moved = [each for each in annexes if [each.in_force] == old and len(new) == 1]
    if not moved or any(list(holders(each.steps, operation.old, step.lang)) for each in annexes):
        return
    for annex in (each for each in moved if not each.redated):
        _move(result, annex, annex.steps, new[0], by)
    step.changes = [{step.lang: NoChange(Citation(), say("reason.corrects_day"))}]


def _follow(result: Consolidation, own: Amendment, versions: list[Said]) -> None:
    """Put an annex of corrections after the annexes that it corrects, each step on the day of the text that it changes."""
    _, whose = versions[0]
    parents = _annexes(result, whose.symbol)
    if not parents:
        for step in own.steps if not own.in_force else ():
            step.remarks.append(say("remark.waits_for_unheld", symbol=whose.symbol))
        return
    places = {(document.file, revision.line): revision for document, revision in versions}
    result.amendments.remove(own)
    parts: dict[int, Amendment] = {}
    for step in own.steps:
        _correct_day(result, step, parents, own.symbol)
    for step in own.steps:
        place = places.get((step.files[step.lang], step.instruction.line), whose)
        aimed, parent = aim(step, place, _annexes(result, whose.symbol, place.annex))
        if whose.kind == "correct" and not own.redated:
            part = replace(own, in_force=parent.in_force, adopted=parent.adopted, annex=parent.annex)
        elif own.in_force or own.adopted and own.adopted < parent.in_force:
            part = replace(own, in_force=max(own.in_force, parent.in_force))
        else:
            part = own
        part = replace(part, instrument=parent.instrument, steps=[], findings=[])
        parts.setdefault(id(parent), part).steps.append(aimed)
    result.amendments += parts.values()


def revise(result: Consolidation) -> None:
    """Carry out what resolutions and notices do to one another, and bring their records up to date."""
    said = [(document, revision) for document in result.documents for revision in document.revisions]
    if not said:
        return
    _postpone_all(result, [each for each in said if each[1].kind in ("postpone", "revoke")])
    correcting: dict[str, list[Said]] = defaultdict(list)
    for document, revision in sorted(said, key=lambda each: (each[1].kind != "amend", each[0].adopted)):
        if revision.kind in ("correct", "amend"):
            correcting[document.symbol].append((document, revision))
    for symbol, versions in correcting.items():
        if not (annexes := _annexes(result, symbol)):
            reason = say("reason.corrects_unread", symbol=symbol, symbol2=versions[0][1].symbol)
            for annex in _annexes(result, versions[0][1].symbol):
                _doubt(result, versions[0], annex, touched(annex.steps), reason)
        for own in annexes:
            _follow(result, own, versions)
    for own in (each for each in result.amendments if not each.instrument):
        own.in_force = ""  # it changes a resolution that is not held, and does not name the instrument
        for step in own.steps:
            step.remarks = [say("remark.changes_unheld", symbol=correcting[own.symbol][0][1].symbol)]
    revised = {symbol for document, revision in said for symbol in (document.symbol, revision.symbol)}
    for record in (each for each in result.resolutions if each["symbol"] in revised):
        if annexes := _annexes(result, record["symbol"]):
            record["in_force"] = sorted({each.in_force for each in annexes} - {""})
            record["amends"] = annexes[0].instrument or None
