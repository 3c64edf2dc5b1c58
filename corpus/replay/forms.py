"""Items of a certificate or record of equipment. A form that is held whole is kept as printed, an item to a line."""

import re
from functools import partial
from itertools import pairwise

from rapidfuzz import fuzz

from ..languages.messages import say
from ..model.addresses import named_step
from ..model.amendment import Change
from ..model.numbers import Path, rank
from ..model.operations import (
    CloseUp,
    Delete,
    Insert,
    InsertWords,
    Operation,
    Portion,
    Renumber,
    Replace,
    ReplaceWords,
    Structural,
    content_of,
)
from ..model.provision import Provision, walk
from . import reword, supplements
from .session import Session, Unapplied
from .tree import Node, nearest

_ITEM = re.compile(r"\s*(\d+(?:\.\d+)*)\.?[ \t]+(?=\D)")


def held_whole(session: Session, operation: Structural) -> Node | None:
    """The form whose items an operation changes, if all its lines are held."""
    form = nearest(session.root, operation.target._replace(path=()), session.number)[0]
    items = (
        operation.target.path
        or any(each.kind == "paragraph" for each in content_of(operation))
        or isinstance(operation, CloseUp)
    )
    if operation.target.path and session.look(operation.target):  # an entry that is kept below the form
        return None
    return form if form.kind == "form" and not form.partial and items else None


def _line_of(form: Node, lines: list[str], path: Path, like: str = "") -> int:
    """An item's line. The path may begin with the number of a section, within which the items count afresh."""
    numbers = [item[1] if (item := _ITEM.match(line)) else "" for line in lines]
    sections = [at for at, number in enumerate(numbers) if number == path[0] and "\t" not in lines[at].strip()]
    inside = [
        at for at, number in enumerate(numbers) if number == ".".join(path[1:]) != "" and sections and at > sections[0]
    ]
    found = (
        inside[:1]
        if len(sections) == 1 and inside
        else [at for at, number in enumerate(numbers) if number in (".".join(path), ".".join(path[1:]) or None)]
    )
    if len(found) > 1 and like:
        found = [at for at in found if fuzz.partial_ratio(lines[at].lower(), like.lower()) >= 65]
    if len(found) != 1:
        raise Unapplied(say("reason.scanned_item_unclear", step=".".join(path)), form)
    return found[0]


def _number(line: str) -> tuple[int, ...]:
    item = _ITEM.match(line)
    return tuple(map(int, item[1].split("."))) if item else ()


def _section(lines: list[str], number: int) -> range:
    """The lines of a section whose items count afresh from 1, its heading first; none if there is no one such."""
    numbered = [(at, own) for at, line in enumerate(lines) if (own := _number(line))]
    headings = [
        (at, own[0])
        for (at, own), (_, following) in pairwise(numbered)
        if len(own) == 1
        and "\t" not in lines[at].strip()
        and set(following) == {1}
        and (own[0] > 1 or following == own)
    ]
    starts = [at for at, own in headings if own == number]
    ends = [at for at, own in headings if own > number and starts and at > starts[0]]
    return range(starts[0], ends[0] if ends else len(lines)) if len(starts) == 1 else range(0)


def _insert(form: Node, lines: list[str], entry: Provision, after: Path) -> None:
    """Put an entry after the item named or else the one that precedes it in number, and after that item's own items."""
    if not entry.path:
        raise Unapplied(say("reason.entry_unnumbered"), form)
    wanted = tuple(rank(step)[0] for step in entry.path)
    section = _section(lines, wanted[0]) if len(wanted) > 1 else range(0)
    earlier = [(own, at) for at in section[1:] if () < (own := _number(lines[at])) < wanted[1:]]
    if section and not after:
        at = max(earlier)[1] if earlier else section[0]
    else:
        *above, step = entry.path
        at = _line_of(
            form, lines, after or ((*above, str(wanted[-1] - 1)) if wanted[-1] > 1 else tuple(above) or (step,))
        )
    anchor = _number(lines[at])
    printed = entry.path[1:] if section else entry.path if anchor[0] == wanted[0] else entry.path[-len(anchor) :]
    opens = anchor == wanted[-len(printed) : -1] or (section and at == section[0])
    while not opens and at + 1 < len(lines) and _number(lines[at + 1])[:-1][: len(anchor)] == anchor:
        at += 1
    lines.insert(at + 1, " ".join(filter(None, (".".join(printed), entry.heading, entry.text))))


def _edit(form: Node, lines: list[str], operation: Operation) -> None:
    quoted = content_of(operation)
    if isinstance(operation, Replace) and not operation.others and quoted:
        at = _line_of(form, lines, operation.target.path, quoted[0].text)
        label = _ITEM.match(lines[at])
        lines[at] = (label[0] if label else "") + quoted[0].text
    elif isinstance(operation, Insert) and quoted:
        after = operation.after.path if operation.after else ()
        for entry in (each for each in walk(quoted) if each.text or each.heading):
            _insert(form, lines, entry, after)
            after = ()
    elif isinstance(operation, Delete) and not operation.others:
        del lines[_line_of(form, lines, operation.target.path)]
    else:
        key = "reason.items_renumbered" if isinstance(operation, Renumber | CloseUp) else "reason.items_together"
        raise Unapplied(say(key), form)


def reword_item(session: Session, change: Change) -> bool:
    """Change words in a numbered item of a form that is kept as printed, if that is what a change does."""
    target = next(iter(change.values())).target
    form = nearest(session.root, target._replace(path=()), session.number)[0]
    if form.kind != "form" or not target.path or not named_step(form.step)[0] or not form.text:
        return False
    edited = {}
    for lang in form.text:
        match change.get(lang):
            case ReplaceWords(portion=Portion("")) as swap:
                edited[lang] = supplements.reword(
                    form, lang, target, partial(reword.replace_words, edit=swap, lang=lang)
                )
            case InsertWords(portion=Portion("")) as more if more.edge != "below":
                edited[lang] = supplements.reword(
                    form, lang, target, partial(reword.insert_words, edit=more, lang=lang)
                )
            case _:
                return False
    form.text |= edited
    session.changed(form)
    session.name(form)
    return True


def edit_items(session: Session, form: Node, change: Change) -> str:
    edited = {lang: text.split("\n") for lang, text in form.text.items() if lang in change}
    for lang, lines in edited.items():
        (supplements.edit if named_step(form.step)[0] else _edit)(form, lines, change[lang])
    form.text |= {lang: "\n".join(lines) for lang, lines in edited.items()}
    session.changed(form)
    session.name(form)
    return "applied"
