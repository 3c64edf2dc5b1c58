"""Numbered items at the end of added words. They become provisions, so that they can be cited in every language."""

import re
from dataclasses import replace
from typing import NamedTuple

from ..model.amendment import Change
from ..model.numbers import rank, with_value
from ..model.operations import WHOLE, Insert, InsertWords, Operation, ReplaceWords
from ..model.provision import Provision
from .tree import Node

_LABEL = re.compile(r"(?:\.(?P<figure>\d+)\s+|[(（]?(?P<bracketed>[a-z]{1,4}|\d+)[)）]\s*)(?=\S)")


class Parted(NamedTuple):
    words: Change  # what is left of the change of words; empty if it brought items alone
    items: Change


def _step(line: str) -> tuple[str, str]:
    """A line's number, if it has one, and its words."""
    label = _LABEL.match(line)
    return (label["figure"] or f"({label['bracketed']})", line[label.end() :]) if label else ("", line)


def _split(text: str, holder: Node, line: int) -> tuple[str, tuple[Provision, ...]]:
    """Opening words and items. The items must count on from those of `holder`; one between two others may lack its number."""
    lines = text.split("\n")
    start = next((at for at, each in enumerate(lines) if _step(each)[0]), len(lines))
    listed = [_step(each) for each in lines[start:]]
    if not listed or not listed[-1][0] or (holder.children and start):
        return text, ()
    first = holder.children[0].step if holder.children else listed[0][0]
    numerals = first == "(i)"
    reached = rank(holder.children[-1].step, numerals)[0] if holder.children else 0
    items = []
    for value, (printed, words) in enumerate(listed, reached + 1):
        step = with_value(first, value, numerals)
        if printed not in ("", step):
            return text, ()
        dots = int(not step.startswith("("))
        items.append(
            Provision("paragraph", (*holder.path, step), text=words, dots=dots, line=line, inferred=not printed)
        )
    return "\n".join(lines[:start]), tuple(items)


def _appends(operation: Operation) -> bool:
    return (
        isinstance(operation, InsertWords | ReplaceWords)
        and operation.edge in ("end", "below")
        and operation.portion == WHOLE
        and not getattr(operation, "footnotes", ())
    )


def part(change: Change, holder: Node, lines: dict[str, int]) -> Parted | None:
    """A change of words without its items, and the insertion of those, if every language brings the same items."""
    if holder.kind != "paragraph" or holder.closing or not all(map(_appends, change.values())):
        return None
    parted = Parted({}, {})
    for lang, operation in change.items():
        assert isinstance(operation, InsertWords | ReplaceWords)
        words, items = _split(operation.new, holder, lines[lang])
        parted.items[lang] = Insert(operation.target._replace(path=()), items)
        if words or isinstance(operation, ReplaceWords):
            parted.words[lang] = replace(operation, new=words)
    counts = {len(each.content) for each in parted.items.values() if isinstance(each, Insert)}
    return parted if len(counts) == 1 and 0 not in counts else None
