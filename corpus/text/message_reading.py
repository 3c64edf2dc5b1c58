"""A stored message read back into its template and values. A placeholder's name says what it may hold."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from string import Formatter
from typing import NamedTuple

from ..languages.listing import DEFAULT, NAMES
from ..languages.messages import MESSAGES
from .dates import find_dates


class Piece(NamedTuple):
    """A stretch of a message, with what it was read as."""

    text: str
    kind: str = "verbatim"  # or template, list, date, language
    key: str = ""  # the template's, the list's separator's, an ISO day or a language's code
    parts: tuple[tuple[str, "Piece"], ...] = ()  # by placeholder


class Slot(NamedTuple):
    families: str = ""  # of the templates that may fill it; `date` and `language` are read without one
    verbatim: str = ""  # pattern: what else may
    separator: str = ""  # the key of what parts the items, if it is a list


_REF = r'(?!.*\b(?:of|to|in|is|has|with|as|the|and|or) )(?!.*, )(?:[^"“”:;\n]{0,160}|[\w./()-]+)'
_ANY = Slot(verbatim=r"(?s).*")  # source text, a user's words, or a name
WHOLE = "message"
SLOTS = {
    WHOLE: Slot("warning unreadable reason remark correction hint operation"),
    "reason": Slot("reason remark"),
    **{
        name: Slot(name)
        for name in ("warning", "unreadable", "gist", "event", "need", "picture", "noun", "date", "language")
    },
    **dict.fromkeys(("count", "line"), Slot(verbatim=r"\d+")),
    "seam": Slot(verbatim=r"\S+"),
    "step": Slot(verbatim=r"(?!.*[:,] ).{0,80}"),
    "day": Slot(verbatim=r"[\d-]*"),
    "symbol": Slot(verbatim=r'(?!.*\. )(?!.* (?:is|in|of) )[^"“”:;,\n]{0,120}'),
    "file": Slot(verbatim=r"(?!.*; )[^\n]{0,300}"),
    "number": Slot(verbatim=_REF),
    "part": Slot(verbatim=r"[A-Z]\w+ \S+"),
    "ref": Slot("within", _REF),
    "refs": Slot("", _REF, "list.and"),
    "choices": Slot("", _REF, "list.or"),
    "place": Slot("place within", _REF, "list.comma"),
    "portion": Slot("noun portion"),
    "positions": Slot("position", r"-?\d{1,2}", "list.and"),
    "units": Slot("unit", separator="list.comma"),
    "operations": Slot("operation", separator="list.semicolon"),
    "differences": Slot("difference", separator="list.semicolon"),
    "suspects": Slot("quoted", separator="list.comma"),
    "languages": Slot("language", separator="list.and"),
    "dates": Slot("dated", separator="list.and"),
    "values": Slot("date", r'(?!.*, )[^"“”:\n]{1,60}', "list.comma"),
}
_CODES = {names.english: code for code, names in NAMES.items()}
_DEEPEST = 8  # templates within templates
_MOST_CUTS = 40  # places tried for the end of one value, so that no quotation makes reading slow

_Template = tuple[tuple[str, str], ...]  # each stretch of fixed words, with the placeholder after it


def slot_of(name: str) -> Slot:
    """A second placeholder of one kind ends in a digit."""
    return SLOTS.get(name.rstrip("23"), _ANY)


@cache
def split_template(template: str) -> _Template:
    """The last pair has no placeholder."""
    pairs = [(words, name or "") for words, name, _, _ in Formatter().parse(template)]
    return (*pairs, ("", "")) if pairs[-1][1] else tuple(pairs)


@cache
def _templates(families: str) -> list[tuple[str, _Template]]:
    """Those with more fixed words come first."""
    own = MESSAGES[DEFAULT].templates.items()
    found = [(key, split_template(each)) for key, each in own if key.partition(".")[0] in families.split()]
    return sorted(found, key=lambda each: -sum(len(words) for words, _ in each[1]))


def _cuts(text: str, words: str, start: int) -> Iterator[int]:
    for _ in range(_MOST_CUTS):
        if (start := text.find(words, start)) < 0:
            return
        yield start
        start += 1


def _fill(text: str, template: _Template, depth: int) -> tuple[tuple[str, Piece], ...] | None:
    """The values that make a template into a text, each as short as it can be."""
    if not (text.startswith(template[0][0]) and text.endswith(template[-1][0])):
        return None
    if len(template) == 1:
        return () if text == template[0][0] else None
    if not all(words in text for words, _ in template):
        return None
    reached: dict[int, tuple[tuple[str, Piece], ...]] = {len(template[0][0]): ()}
    for (_, name), (words, following) in zip(template, template[1:], strict=False):
        before, reached = reached, {}
        for start, parts in list(before.items())[:_MOST_CUTS]:
            for end in _cuts(text, words, start) if following else [len(text) - len(words)]:
                fresh = start <= end and end + len(words) not in reached
                if fresh and (piece := _read(text[start:end], slot_of(name), depth + 1)):
                    reached[end + len(words)] = (*parts, (name, piece))
    return reached.get(len(text))


def _item(text: str, slot: Slot, depth: int) -> Piece | None:
    if slot.families == "language":
        return Piece(text, "language", _CODES[text]) if text in _CODES else None
    if slot.families == "date" and len(text) < 20:
        for mention in find_dates(text):
            if (mention.start, mention.end) == (0, len(text)):
                return Piece(text, "date", mention.day)
    for key, template in _templates(slot.families) if depth < _DEEPEST else ():
        if (parts := _fill(text, template, depth)) is not None:
            return Piece(text, "template", key, parts)
    return Piece(text) if slot.verbatim and re.fullmatch(slot.verbatim, text) else None


def _items(text: str, slot: Slot, depth: int) -> Piece | None:
    """An item may quote the separator, so each runs on until it can be read."""
    separator, items, pending = MESSAGES[DEFAULT].templates[slot.separator], [], []
    for stretch in text.split(separator) if text else ():
        pending.append(stretch)
        if len(pending) > _MOST_CUTS:
            return None
        if item := _item(separator.join(pending), slot, depth):
            items.append(("", item))
            pending = []
    return None if pending else Piece(text, "list", slot.separator, tuple(items))


@lru_cache(maxsize=20_000)
def _read(text: str, slot: Slot, depth: int) -> Piece | None:
    if slot is _ANY:
        return Piece(text)
    return _items(text, slot, depth) if slot.separator else _item(text, slot, depth)


def read(text: str, name: str = WHOLE) -> Piece | None:
    """A text as the placeholder of that name holds it; None if it is not what that placeholder holds."""
    return _read(text, slot_of(name), 0)
