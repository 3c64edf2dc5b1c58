"""The versions of each resolution merged into one series of amendments."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from ...corpus.languages.listing import LANGUAGES
from ...corpus.languages.messages import say
from ...corpus.model.amendment import Amendment
from ...corpus.model.consolidation import Consolidation, Merged
from ...corpus.model.document import Document, Finding
from ...corpus.model.register import Cited
from ...corpus.model.symbols import parent_symbol, symbol_key
from .borrowing import Lender, borrow_numbers, renumbered
from .cautions import warn_of_missing_annexes, warn_of_undated
from .discrepancies import compare_act, compare_adoption, compare_preambles
from .ranking import best_first
from .revisions import revise
from .steps import read_steps


def _majority(values: Iterable[str]) -> str:
    """The commonest value; of equals, the first, which comes from the best-read version."""
    counts = Counter(filter(None, values))
    return counts.most_common(1)[0][0] if counts else ""


def _days(versions: Sequence[Document]) -> dict[str, str]:
    """The day on which each annex enters into force. Each language has one vote."""
    votes: dict[str, dict[str, str]] = defaultdict(dict)
    for document in versions:
        for annex in (each for each in document.annexes if each.in_force):
            votes[annex.number or "1"].setdefault(document.lang, annex.in_force)
    return {number: _majority(days.values()) for number, days in votes.items()}


def _amendments(versions: Sequence[Document], record: dict[str, Any], findings: list[Finding]) -> list[Amendment]:
    annexes = defaultdict(list)
    for document in versions:
        for annex in (each for each in document.annexes if each.instructions):
            annexes[annex.number or "1"].append((document, annex))
    supersedes = sorted({each for document in versions for each in document.supersedes})
    days, amendments = _days(versions), []
    for key, held in annexes.items():
        steps = read_steps(held, findings)
        day = days.get(key, "")
        amendments.append(
            Amendment(
                record["symbol"],
                record["amends"] or "",
                record["adopted"] or "",
                day,
                held[0][1].number,
                steps,
                supersedes,
            )
        )
        for document, annex in held:
            for chapter, title in annex.titles.items():
                amendments[-1].titles.setdefault(chapter, {}).setdefault(document.lang, title)
        amendments[-1].redated = any(annex.redated for _, annex in held)
    return amendments


def _record(versions: Sequence[Document], foreign: Sequence[Document]) -> dict[str, Any]:
    every = [*versions, *foreign]
    return {
        "symbol": every[0].symbol,
        "adopted": _majority(each.adopted for each in every) or None,
        "in_force": sorted(set(_days(versions).values())),
        "amends": _majority(each.amends for each in versions) or None,
        "languages": sorted({each.lang for each in versions}),
        "other_languages": sorted({each.lang for each in foreign}),
        "title": min(every, key=lambda each: each.lang != "en").title,
        "copies": [{"lang": each.lang, "file": each.file, "line": each.line, "xml": each.file_name} for each in every],
        "acts": [],
    }


def _other(versions: Sequence[Document], resolutions: dict[str, dict[str, Any]]) -> dict[str, Any]:
    """A national act, a piece of guidance or a base text. An act publishes what it names and what follows it in its file."""
    first = versions[0]
    day = first.annexes[0].in_force if first.kind == "base" else _majority(each.adopted for each in versions)
    record: dict[str, Any] = {
        "kind": first.kind,
        "number": first.symbol or None,
        "title": first.title,
        "date": day or None,
    }
    record |= {
        "lang": first.lang,
        "languages": sorted({each.lang for each in versions}),
        "file": first.file,
        "line": first.line,
    }
    record["copies"] = [
        {"lang": each.lang, "file": each.file, "line": each.line, "xml": each.file_name} for each in versions
    ]
    record["notes_on"] = list(dict.fromkeys(each.about for each in first.preamble if each.about))
    named = {mention.symbol for each in versions for mention in each.mentions}
    record["publishes"] = []
    for symbol, resolution in resolutions.items() if first.kind == "act" else ():
        annexed = any(f".{first.source}-" in copy["xml"] and copy["line"] > first.line for copy in resolution["copies"])
        if symbol in named or (annexed and not named):
            record["publishes"].append(symbol)
            resolution["acts"].append({key: record[key] for key in ("number", "title", "date", "file", "line")})
    return record


def _cited(documents: Sequence[Document]) -> list[Cited]:
    return [
        Cited(document.amends, mention.symbol, document.symbol, f"{document.file}:{mention.line}")
        for document in documents
        for mention in (document.mentions if document.amends else ())
    ]


def _not_annexed(acts: Sequence[Document], held: dict[str, dict[str, Any]]) -> list[Finding]:
    """Each resolution that a national act names, and that the corpus lacks."""
    known = {symbol_key(symbol) for symbol in held if symbol == parent_symbol(symbol)}  # a scan may misread the session
    named = [(mention, act) for act in acts for mention in act.mentions]
    counts = Counter(mention.symbol for mention, _ in named)
    missing: dict[tuple[str, int], Finding] = {}
    for (symbol, line, _, _), act in sorted(named, key=lambda entry: -counts[entry[0].symbol]):
        organ, _ = key = symbol_key(symbol)
        if key not in known and any(organ == each for each, _ in known):
            message = say("warning.cited_only", symbol=symbol)
            missing.setdefault(key, Finding("gap", message, symbol, "", act.file, line))
    return [missing[key] for key in sorted(missing)]


def _merge_versions(group: list[Document]) -> Merged:
    first = group[0]
    findings = [each._replace(resolution=own.symbol, file=own.file) for own in group for each in own.findings]
    merged = Merged(group, findings)
    if first.kind == "act":
        findings += compare_preambles(group)
    if first.kind not in ("resolution", "base") or not first.symbol:
        return merged
    versions = best_first([each for each in group if each.lang in LANGUAGES])
    record = _record(versions, [each for each in group if each.lang not in LANGUAGES])
    if first.kind == "resolution":
        merged.record = record
        findings += [*compare_adoption(versions, record["adopted"]), *compare_preambles(versions)]
    if record["amends"] or any(each.revisions for each in versions):
        merged.amendments = _amendments(versions, record, findings)
    return merged


def _place(document: Document) -> tuple[str, str, int, str]:
    return document.file, document.source, document.line, document.lang


def merge_copies(documents: Iterable[Document]) -> list[Merged]:
    """Each document from all its languages and copies. Those of one symbol are merged without regard to any other."""
    groups: dict[tuple[str, ...], list[Document]] = defaultdict(list)
    for document in sorted(documents, key=_place):
        scope = {"base": document.amends, "resolution": ""}.get(document.kind, document.source)
        groups[document.kind, document.symbol or document.file_name, scope].append(document)
    return list(map(_merge_versions, groups.values()))


def combine(merged: Iterable[Merged], lend: Lender = renumbered) -> Consolidation:
    """Resolutions, other documents and amendments, with all that they do to one another. It alters what it is given."""
    groups = sorted(merged, key=lambda each: _place(each.documents[0]))
    result = Consolidation(sorted((document for each in groups for document in each.documents), key=_place))
    for each in groups:
        result.resolutions += [each.record] if each.record else []
        result.amendments += each.amendments
        result.findings += each.findings
    revise(result)
    warn_of_undated(result)
    warn_of_missing_annexes(result)
    borrow_numbers(result.amendments, lend)
    result.resolutions.sort(key=lambda each: (each["adopted"] or "", symbol_key(each["symbol"]), each["symbol"]))
    held = {each["symbol"]: each for each in result.resolutions}
    acts = [each for each in result.documents if each.kind == "act"]
    result.cited = _cited(result.documents)
    result.others = [_other(each.documents, held) for each in groups if not each.record]
    result.findings += [*_not_annexed(acts, held), *(finding for act in acts for finding in compare_act(act, held))]
    return result


def merge(documents: Iterable[Document]) -> Consolidation:
    """The same, whatever the order in which the documents come."""
    return combine(merge_copies(documents))
