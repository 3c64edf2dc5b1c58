"""Items of a form whose numbers run through it, as in a certificate's supplement. One appendix may hold several."""

import re
from collections.abc import Callable, Iterator, Sequence

from ..languages.messages import say
from ..languages.numbering import INSERTED
from ..model.citation import Citation
from ..model.numbers import Path, parse_path, rank
from ..model.operations import Delete, Insert, Operation, Replace
from ..model.provision import Provision, label
from .session import Unapplied
from .tree import Node

_ITEM = re.compile(rf"\s*(\.?\d{{1,2}}(?:\.\d{{1,2}})*(?:{INSERTED})?)\.?[ \t]+(?=\D)")
_LETTERED = re.compile(r"(?:^|[(（])(?:[^\W\d]{4,6} |\w\w ?)([A-H])(?:[)）]|$)")  # the line `FORM B`
_Items = list[tuple[int, Path]]


def _stretch(form: Node, lines: list[str], part: str) -> range:
    """The lines of the lettered supplement that is named, or else all."""
    letter = part.partition(" ")[2]
    starts = [(at, found[1]) for at, line in enumerate(lines) if (found := _LETTERED.search(line.strip()))]
    starts = [(at, own) for at, own in starts if len(lines[at]) < 12 or lines[at].isupper()]
    if not letter or not starts:
        return range(len(lines))
    start = next((at for at, own in starts if own == letter), None)
    if start is None:
        raise Unapplied(say("reason.no_part", ref=form.ref, part=part), form)
    return range(start, next((at for at, own in starts if at > start and own != letter), len(lines)))


def _items(lines: list[str], stretch: range) -> _Items:
    """Each numbered line with its whole number: `.2` counts under the item above it."""
    found: _Items = []
    above: Path = ()
    for at in stretch:
        if item := _ITEM.match(lines[at]):
            path = parse_path(item[1])
            above = above if item[1][0] == "." else path
            found.append((at, above + path if item[1][0] == "." else path))
    return found


def _span(form: Node, lines: list[str], stretch: range, path: Path) -> range:
    """The lines of an item and of those below it."""
    items = _items(lines, stretch)
    own = [n for n, (_, each) in enumerate(items) if each == path]
    if len(own) > 1:  # the notes above a form count from 1 as well, but have no items
        own = [n for n in own if any(each[:-1] == path for _, each in items[n + 1 : n + 2])]
    if len(own) != 1:
        raise Unapplied(say("reason.item_unclear", step=".".join(path), ref=form.ref), form)
    start = items[own[0]][0]
    end = next((at for at, each in items[own[0] + 1 :] if each[: len(path)] != path), None)
    if end is None:  # the last item is followed by the words that certify the form
        end = items[-1][0] + 1
    return range(start, end)


def _printed(entries: Sequence[Provision]) -> Iterator[str]:
    for entry in entries:
        if words := " ".join(filter(None, (entry.heading, entry.text))):
            yield from f"{label(entry.path, entry.dots)} {words}".strip().split("\n")
        yield from _printed(entry.children)
        yield from filter(None, entry.closing.split("\n"))


def _place_for(form: Node, lines: list[str], stretch: range, path: Path, after: Citation | None) -> int:
    items = _items(lines, stretch)
    if len(path) > 1 and any(each == path for _, each in items):
        raise Unapplied(say("reason.item_exists", ref=form.ref, step=".".join(path)), form)
    if after and after.path and after.path != path[:-1]:
        return _span(form, lines, stretch, after.path).stop
    earlier = [each for _, each in items if path and each[:-1] == path[:-1] and rank(each[-1]) < rank(path[-1])]
    if earlier:
        return _span(form, lines, stretch, earlier[-1]).stop
    return _span(form, lines, stretch, path[:-1]).start + 1


def reword(form: Node, lang: str, target: Citation, change: Callable[[Node], object]) -> str:
    """A form's text after a change to the words of one item, which is made on a stand-in for that item."""
    lines = form.text[lang].split("\n")
    span = _span(form, lines, _stretch(form, lines, target.part), target.path)
    words = "\n".join(lines[span.start : span.stop])
    number = found[0] if (found := _ITEM.match(words)) else ""
    item = Node(
        "instrument", say("within.item", step=".".join(target.path), ref=form.ref), text={lang: words[len(number) :]}
    )
    try:
        change(item)
    except Unapplied as reason:
        raise Unapplied(str(reason), form) from None
    return "\n".join([*lines[: span.start], number + item.text.get(lang, ""), *lines[span.stop :]])


def edit(form: Node, lines: list[str], operation: Operation) -> None:
    """Insert, replace or delete items among a form's lines."""
    stretch = _stretch(form, lines, operation.target.part)
    if isinstance(operation, Insert):
        at = _place_for(form, lines, stretch, operation.content[0].path, operation.after)
        lines[at:at] = _printed(operation.content)
    elif isinstance(operation, Replace | Delete):
        spans = [_span(form, lines, stretch, each.path) for each in (operation.target, *operation.others)]
        spans = [range(spans[0].start, spans[-1].stop)] if operation.through else spans
        first, *others = sorted(spans, key=lambda span: span.start)
        for span in reversed(others):
            del lines[span.start : span.stop]
        lines[first.start : first.stop] = _printed(operation.content) if isinstance(operation, Replace) else ()
    else:
        raise Unapplied(say("reason.items_renumbered"), form)
