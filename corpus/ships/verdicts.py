"""The rows of `applies`: which wording binds a ship on a day, and the clauses that say so."""

from collections.abc import Iterator

from ..index.answers import answer_for, distinct, inherited, language_of, warnings_of
from ..index.queries import Index
from ..languages.messages import say
from ..model.answer import Json, Row
from ..model.citation import Citation
from ..model.numbers import rank
from ..text.dates import spell_date
from .clauses import Clauses
from .conditions import unread
from .general import General, is_bound
from .layers import Reason
from .ship import Ship
from .trees import Node, Tree
from .wordings import Entry, Wordings

_VERDICTS = {True: "applies", False: "does-not-apply", None: "depends"}


def _chapters(index: Index, instrument: str, citation: Citation) -> Iterator[list[Row]]:
    for chapter in [citation.chapter] if citation.chapter else index.divisions(instrument):
        yield index.rows("instrument = :instrument AND chapter = :chapter", instrument=instrument, chapter=chapter)


def _asked(node: Node, citation: Citation) -> bool:
    ref = str(citation)
    return not ref or any(each.row.ref == ref for each in node.path)


def _because(reasons: tuple[Reason, ...]) -> list[Json]:
    return [
        {"ref": ref, "quote": quote} for ref, quote in dict.fromkeys((node.row.ref, quote) for node, quote in reasons)
    ]


def _own_warnings(node: Node, lang: str) -> list[Json]:
    return list(answer_for(node.row, {}, lang, deep=False)["warnings"])


def _row(entry: Entry, lang: str) -> Json:
    node, ruling = entry.node, entry.ruling
    answer = answer_for(node.row, {}, lang, deep=False)
    warnings = answer["warnings"] + inherited(node.row, (each.row for each in node.path[:-1]), answer["lang"])
    warnings += [each for at, _ in ruling.reasons for each in warnings_of(at.row, language_of(at.row, lang))]
    return {
        "ref": node.row.ref,
        "since": entry.since,
        "until": node.row.until,
        "heading": answer["heading"],
        "verdict": _VERDICTS[ruling.outcome.holds],
        "because": _because(ruling.reasons),
        "needs": list(ruling.outcome.needs),
        "from": ruling.due or None,
        "warnings": warnings,
    }


def _unheld(node: Node, eve: str, why: tuple[Reason, ...], ship: Ship) -> Json:
    message = say("warning.ship_wording", ref=node.row.ref, date=spell_date(eve))
    row: Json = {
        "ref": node.row.ref,
        "since": min(ship.keel, eve),
        "until": eve,
        "heading": node.words("heading")[0] or None,
    }
    warning = {"kind": "gap", "resolution": None, "message": message}
    return row | {"verdict": "depends", "because": _because(why), "needs": [], "from": None, "warnings": [warning]}


def _chapter_rows(wordings: Wordings, citation: Citation) -> Iterator[Json]:
    ship, day, lang = wordings.ship, wordings.day, wordings.lang
    yield from (_unheld(*each, ship) for each in wordings.unheld[:1])
    entries = [each for each in wordings.entries.values() if each.node.row.regulation and _asked(each.node, citation)]
    live = [each for each in entries if not each.repeated and each.ruling.outcome.holds is not False]
    binding = {up for each in live if each.node.words("text")[0] or not each.node.children for up in each.node.path}
    entries.sort(key=lambda each: each.node.order)
    entries.sort(key=lambda each: each.day, reverse=True)
    entries.sort(key=lambda each: rank(each.node.row.regulation))
    shown: dict[Node, Json] = {}  # the row that speaks for each provision
    rows = []
    for entry in entries:
        node = entry.node
        above = shown.get(node.parent) if node.parent else None
        earlier = entry.day != day
        if entry.repeated or (earlier and not above and (node not in binding or entry.ruling.outcome.holds is False)):
            continue
        own = (_VERDICTS[entry.ruling.outcome.holds], entry.since, node.row.until, entry.ruling.due or None)
        if above and own == tuple(above[key] for key in ("verdict", "since", "until", "from")):
            shown[node] = above
            above["warnings"] += _own_warnings(node, lang)
        else:
            shown[node] = _row(entry, lang)
            rows.append(shown[node])
    yield from (row | {"warnings": distinct(row["warnings"])} for row in rows)


def applies(index: Index, instrument: str, citation: Citation, ship: Ship, day: str, lang: str) -> list[Json]:
    """A row for each regulation, and for each paragraph whose verdict or version differs from the one that holds it."""
    general, rows = General.of(index, instrument), list[Json]()
    exceptions, marks = general.on(day, lang), general.marks(lang)
    for versions in filter(None, _chapters(index, instrument, citation)):
        excepted = exceptions.found if is_bound(versions[0].chapter) else ()
        wordings = Wordings(versions, ship, day, lang, citation.regulation, excepted, marks)
        rows += [row | {"exceptions_held": exceptions.held} for row in _chapter_rows(wordings, citation)]
    return rows


def unread_clauses(index: Index, instrument: str, citation: Citation, day: str, lang: str) -> list[Json]:
    """Clauses of application that could not be read whole: `ref`, `since`, `lang`, `quote`, `unread`, `file`, `line`."""
    found = {}
    for versions in _chapters(index, instrument, citation):
        clauses = Clauses(Tree(versions, day, lang))
        for node in (each for each in clauses.tree.nodes if _asked(each, citation)):
            groups = [*clauses.own(node), *(each.limbs for each in clauses.on.get(node, ()))]
            for limb in (limb for group in groups for limb in group if unread(limb.ships)):
                row, code = limb.node.row, limb.node.lang
                file, line = row.body.get("origin", {}).get(code) or (None, None)
                place = {"ref": row.ref, "since": row.since, "lang": code, "file": file, "line": line}
                found[row.ref, limb.quote] = place | {"quote": limb.quote, "unread": unread(limb.ships)[0]}
    return list(found.values())
