"""The rows of `applies`: which wording binds a ship on a day, and the clauses that say so."""

from collections.abc import Iterator

from ..index.queries import Index
from ..model.answer import Json
from ..model.citation import Citation
from .conditions import AllOf, Condition, Unknown, evaluate
from .reading import read_scope
from .ship import Ship

_VERDICTS = {True: "applies", False: "does-not-apply", None: "depends"}


def _rows(answer: Json, above: tuple[Condition, ...], because: list[Json], ship: Ship, last: object) -> Iterator[Json]:
    for words in (answer["heading"], answer["text"]):
        if words and (scope := read_scope(words, answer["lang"])):
            above, because = (*above, scope), [*because, {"ref": answer["ref"], "quote": words}]
    outcome = evaluate(AllOf(above), ship)
    own = (outcome.holds, answer["since"], answer["until"])
    if answer["kind"] == "regulation" or (answer["kind"] == "paragraph" and own != last):
        row = {key: answer[key] for key in ("ref", "since", "until", "heading", "warnings")}
        yield row | {
            "verdict": _VERDICTS[outcome.holds],
            "because": because,
            "needs": list(outcome.needs),
            "from": None,
        }
    for child in answer["children"]:
        yield from _rows(child, above, because, ship, own)


def applies(index: Index, instrument: str, citation: Citation, ship: Ship, day: str, lang: str) -> list[Json]:
    refs = [str(citation)] if citation.chapter else index.divisions(instrument)
    found = [row for ref in refs for row in index.at(instrument, ref, day)]
    return [each for row in found for each in _rows(index.answer(row, day, lang), (), [], ship, None)]


def unread_clauses(index: Index, instrument: str, citation: Citation, day: str, lang: str) -> list[Json]:
    """Clauses of application that could not be read whole: `ref`, `since`, `lang`, `quote`, `unread`, `file`, `line`."""
    from ..model.answer import walk

    refs = [str(citation)] if citation.chapter else index.divisions(instrument)
    found = [
        each for ref in refs for row in index.at(instrument, ref, day) for each in walk(index.answer(row, day, lang))
    ]
    return [
        {key: each.get(key) for key in ("ref", "since", "lang", "file", "line")}
        | {"quote": each["text"], "unread": scope.quote}
        for each in found
        if isinstance(scope := read_scope(each["text"], each["lang"]), Unknown)
    ]
