"""Every word of an instruction is used: what a clause says must show in the operations read from it.

The reading and this check are independent. The reading may overlook a phrase; then the phrase is found here to have
left no trace, and the instruction is refused.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields

from ...corpus.model.addresses import APPENDIX
from ...corpus.model.citation import Citation
from ...corpus.model.numbers import Path
from ...corpus.model.operations import (
    CloseUp,
    Delete,
    EditCells,
    Insert,
    InsertWords,
    Operation,
    Portion,
    Renumber,
    Replace,
    ReplacePortion,
    ReplaceWords,
    Verbal,
    content_of,
)
from ...corpus.model.provision import flat_text, walk
from ...corpus.text.folding import squeeze
from .addressing import borne, in_annex, is_appendix
from .phrases import ANCHORS, UNITS, Clause, Phrase
from .places import cite, numbers_of, path_of

Operations = Sequence[Operation]


def _values(operations: Operations, *names: str) -> list[object]:
    return [getattr(each, name) for each in operations for name in names if hasattr(each, name)]


def _any(operations: Operations, *kinds: type) -> bool:
    return any(isinstance(each, kinds) for each in operations)


# What each flag must have led to. A flag that is not here only says what kind of thing a quotation or a noun is.
_TRACES: dict[str, Callable[[Clause, Operations], bool]] = {
    "twice": lambda _, done: 2 in _values(done, "count"),
    "everywhere": lambda _, done: 0 in _values(done, "count") or _any(done, EditCells),
    "start": lambda _, done: "start" in _values(done, "edge") or _any(done, Insert),
    "end": lambda clause, done: (
        "end" in _values(done, "edge") or _any(done, Insert) or bool(clause.find({"footnote", "note"}, ""))
    ),
    "accordingly": lambda _, done: _any(done, CloseUp, Renumber),
    "respectively": lambda _, done: len(done) > 1 or any(len(content_of(each)) > 1 for each in done),
    "rest": lambda _, done: "" in _values(done, "old"),
    "stead": lambda clause, _: clause.verb == "replace",
    "asterisk": lambda clause, _: clause.verb == "insert",
    "words": lambda _, done: not _any(done, Delete, CloseUp),
    "article": lambda _, done: all(  # the article before a reference must still fit what follows it
        isinstance(each, ReplaceWords) and each.old.split()[:1] == each.new.split()[:1] for each in done
    ),
}
_SAID = {"start": "at the beginning", "end": "at the end", "stead": "in its place", "article": "the reference"}


def _citations(operations: Operations, role: str) -> Iterator[Citation]:
    """The provisions that a phrase of this role may have named."""
    for operation in operations:
        for name in (each.name for each in fields(operation)):
            value = getattr(operation, name)
            wanted = role == "in" or (name == "to") == (role in ("by", "into")) and name != "after"
            if wanted and isinstance(value, Citation):
                yield value
            elif wanted and name in ("others", "chapeaux"):
                yield from value
        for each in walk(content_of(operation)):
            kind = "regulation" if each.kind == "form" else each.kind
            yield Citation(**{kind: each.path[0]}) if kind in _HEADED else Citation(path=each.path)  # type: ignore[arg-type]


_HEADED = ("chapter", "part", "regulation")


def _holds(path: Path, steps: Path) -> bool:
    return any(path[at : at + len(steps)] == steps for at in range(len(path)))


def _is_cited(phrase: Phrase, number: str, places: list[Citation]) -> bool:
    if phrase.noun == "form":
        return any(place.chapter == APPENDIX or is_appendix(place) for place in places)
    if phrase.noun == "chapter" and (borne(number)[0] or any(map(in_annex, places))):
        steps = {step for place in places for step in (place.chapter, f"Annex {place.chapter}", place.regulation)}
        return not borne(number)[0] or cite("chapter", number, Citation()).chapter in steps
    if phrase.noun == "part" and any(place.part.endswith(f"/Part {number}") for place in places):
        return True
    if borne(number) in ((APPENDIX, ""), (APPENDIX, "/")) and any(map(is_appendix, places)):
        return True
    if phrase.noun in _HEADED or "/" in number or "or_regulation" in phrase.marks:
        named = cite(phrase.noun if phrase.noun in _HEADED else "regulation", number, Citation())
        wanted = {key: value for key, value in named._asdict().items() if value and key not in ("path", "chapter")}
        if any(
            (wanted or {"chapter": named.chapter}).items() <= place._asdict().items() or place.chapter == APPENDIX
            for place in places
        ):
            return True
    return phrase.noun not in _HEADED and any(_holds(place.path, path_of(number)) for place in places)


def _unit_is_used(phrase: Phrase, clause: Clause, done: Operations) -> bool:
    anchoring = clause.verb in ("insert", "move") or _any(done, CloseUp)
    if phrase.ordinals and not any(each.kind == "block" for each in _portions(done)):
        return False
    if phrase.name or phrase.role == "between" and sum(len(each.values) for each in clause.find(UNITS, "between")) < 2:
        return False
    if phrase.count and phrase.count not in (len(phrase.values), *(len(content_of(each)) for each in done)):
        return False
    if phrase.role in ANCHORS:
        return anchoring
    if phrase.role == "by" and _any(done, ReplaceWords):  # a reference without quotation marks
        return all(any(number in str(new) for new in _values(done, "new")) for number in phrase.values)
    if _any(done, CloseUp):  # the numbers only say where the closing up begins
        return True
    places = list(_citations(done, phrase.role))
    if not phrase.values and not phrase.role and not phrase.ordinals and _any(done, Delete):
        depth = {"paragraph": 1, "subparagraph": 2}.get(phrase.noun, 0)
        named = any(each.values for each in clause.find(UNITS) if each.noun != phrase.noun and each.role == "in")
        return not (depth and named) and all(len(place.path) >= depth for place in places)
    if phrase.noun == "part" and phrase.role == "in":  # a part groups regulations, and does not address them
        return True
    if not phrase.role and len(phrase.values) == 1 and clause.find(UNITS, "after") and _any(done, Insert):
        return True  # weighed against the number that the new text prints
    return all(_is_cited(phrase, number, places) for number in phrase.values)


def _portions(operations: Operations) -> list[Portion]:
    return [each.portion for each in operations if isinstance(each, Verbal)]


def _portion_is_used(phrase: Phrase, clause: Clause, done: Operations) -> bool:
    portions, numbers = _portions(done), set(numbers_of(phrase))
    kinds = {each.kind for each in portions}
    new = (phrase.role, clause.verb) == ("", "insert") or phrase.role == "by" and clause.verb != "renumber"
    if phrase.name and phrase.name not in (each.name for each in portions):
        return False
    if phrase.count and not new:
        return False
    match phrase.noun:
        case "sentence" if phrase.role == "between":
            return "sentence" in kinds and max(numbers, default=0) - min(numbers, default=0) < 2
        case "sentence" if new:
            return not numbers or "sentence" in kinds
        case "sentence":
            if phrase.role in ANCHORS and not _any(done, InsertWords):
                return False
            held = {number for each in portions if each.kind == "sentence" for number in each.numbers}
            return (
                numbers <= held
                and (bool(kinds) or not phrase.role and bool(_values(done, "old")))
                or "preface" in kinds
            )
        case "line":
            lines = {each for value in _values(done, "lines", "rows") if isinstance(value, tuple) for each in value}
            return numbers <= lines or "line" in kinds
        case "row" | "column":
            return _any(done, EditCells)
        case "occurrence":
            return bool(phrase.ordinals) and set(phrase.ordinals) <= set(_values(done, "occurrence"))
        case "title" if phrase.role in ANCHORS:
            return phrase.role == "after" and ("preface" in kinds or _any(done, Insert))
        case "title":
            return bool(kinds & {"title", "footnote"}) or not phrase.role and _any(done, Replace, Insert)
        case "chapeau":
            if phrase.role == "in" and portions and all(each[:2] == ("sentence", (1,)) for each in portions):
                return True  # a provision's first sentence is that of its chapeau
            return "chapeau" in kinds or any(_values(done, "chapeaux")) or phrase.role == "after" and _any(done, Insert)
        case "table" if phrase.role == "in":
            return bool(kinds & {"table", "note"}) or all(
                each.target.chapter == APPENDIX or is_appendix(each.target) for each in done
            )
    if phrase.role in ANCHORS:
        return phrase.role == "after" and _any(done, Insert, InsertWords) and phrase.noun in kinds | {"definition"}
    if phrase.ordinals and not any(each.numbers for each in portions):
        return False
    if phrase.noun == "footnote" and phrase.role == "by":
        return "footnote" in kinds
    return phrase.noun in kinds or new or phrase.noun == "definition" and _any(done, Replace)


def _quote_is_used(phrase: Phrase, words: str, done: Operations) -> bool:
    if phrase.role in ANCHORS:  # words put in at each of several places stand as a replacement of the anchor
        sides = ("after", "before") if phrase.role == "between" else (phrase.role,)
        return words in _values(done, *sides) or any(
            isinstance(each, ReplaceWords) and each.old == words and words in each.new for each in done
        )
    brought = [str(each) for each in _values(done, "new")] + [flat_text(content_of(each)) for each in done]
    ending = squeeze(words)[-12:]
    is_new = any(
        words in each or (ending and squeeze(each) and ending.endswith(squeeze(each)[-12:])) for each in brought
    )
    inside = Portion("passage", name=words) in _portions(done)
    return {"": words in _values(done, "old") or is_new, "by": is_new, "in": inside}.get(phrase.role, False)


def _spelt(phrase: Phrase) -> str:
    noun = "" if phrase.noun == "quote" else phrase.word or phrase.noun
    return " ".join(filter(None, (noun, *phrase.values, phrase.name)))


def unused(clause: Clause, done: Operations) -> list[str]:
    """The words of a clause that have left no trace in its operations."""
    defined = "".join(
        squeeze(each.new) for each in done if isinstance(each, ReplacePortion) and each.portion.kind == "definition"
    )
    left = [word for word in clause.unknown if not (defined and squeeze(word) in defined)]  # they describe the symbol
    if "asterisk" in clause.flags and not done:  # the mark comes with its footnote
        return left
    left += [_SAID.get(flag, flag) for flag in sorted(clause.flags & _TRACES.keys()) if not _TRACES[flag](clause, done)]
    for phrase in clause.phrases:
        if "remaining" in phrase.marks and not (clause.verb == "renumber" and len(phrase.values) != 1):
            left.append(f"remaining {_spelt(phrase)}")
        elif phrase.noun == "quote":
            left += [words for words in phrase.values if not _quote_is_used(phrase, words, done)]
        elif not (_unit_is_used if phrase.noun in UNITS else _portion_is_used)(phrase, clause, done):
            left.append(_spelt(phrase))
    return left
