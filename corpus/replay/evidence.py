"""Whether a text already shows the work of an operation."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from rapidfuzz import fuzz

from ..model.amendment import Change
from ..model.citation import Citation
from ..model.operations import (
    CloseUp,
    Delete,
    Insert,
    InsertWords,
    Operation,
    Renumber,
    Replace,
    ReplacePortion,
    ReplaceWords,
    content_of,
)
from ..model.provision import FIELDS, Provision
from ..text.folding import squeeze
from .joining import Comparer, Join, Likeness
from .matching import find_exact, find_near
from .portions import locate
from .session import Unapplied
from .tree import UNITS, Node, nearest

_TELLING = 12  # letters; fewer may stand in a text by chance
_REVISED = 80  # the likeness of a provision to itself after a further amendment


def lead(change: Change) -> Operation:
    return next(iter(change.values()))


def place_of(provision: Provision, target: Citation) -> Citation:
    """Where a quoted provision stands once it is in."""
    if not provision.path:
        return target
    if provision.kind == "paragraph":
        return target._replace(path=provision.path)
    if provision.kind in UNITS:
        return Citation(target.chapter, provision.path[0])
    return Citation(target.chapter, part=provision.path[0]) if provision.kind == "part" else Citation(provision.path[0])


def _printed(provision: Provision) -> str:
    return " ".join(
        filter(None, (provision.heading, provision.text, *map(_printed, provision.children), provision.closing))
    )


def held_words(node: Node, lang: str) -> str:
    """The words of a provision and of all below it, in the order in which they are read."""
    heading, text, closing = (node.words(name).get(lang) for name in FIELDS)
    return " ".join(filter(None, (heading, text, *(held_words(child, lang) for child in node.children), closing)))


def _in_words(text: str, operation: ReplaceWords | InsertWords) -> bool | None:
    old = operation.old if isinstance(operation, ReplaceWords) else ""
    if isinstance(operation, ReplaceWords) and not old:
        return None
    if not squeeze(old + operation.new):  # punctuation alone
        return None
    was, now = (" ".join(filter(None, (operation.after, each, operation.before))) for each in (old, operation.new))
    made = find_exact(text, now) if squeeze(now) else []
    if not old:
        if operation.after or operation.before:
            return bool(made) if made or find_exact(text, was) else None
        at_edge = squeeze(text).startswith if operation.edge == "start" else squeeze(text).endswith
        return bool(made) and (at_edge(squeeze(now)) or len(squeeze(now)) >= _TELLING or None)
    found = find_exact(text, was) or ([] if made else find_near(text, was))
    grows = len(squeeze(now)) > len(squeeze(was))
    left = [each for each in found if not (grows and any(m.start <= each.start and each.end <= m.end for m in made))]
    if left:
        return False
    return True if made or not squeeze(now) else None


@dataclass(slots=True)
class Witness:
    """A tree asked about the operations of one list. True: it shows the work. False: it does not. None: no telling."""

    root: Node
    compare: Comparer
    join: Join
    filled: set[str] = field(default_factory=set)  # addresses to which the operations bring something
    vacated: set[str] = field(default_factory=set)
    renumbers: bool = False
    closes_up: bool = False

    def expect(self, operations: Iterable[Operation]) -> None:
        for each in operations:
            self.filled |= {str(place_of(provision, each.target)) for provision in content_of(each)}
            if isinstance(each, Renumber):
                self.filled.add(str(each.to))
            if isinstance(each, Renumber | Delete | Replace):
                self.vacated |= {str(cited) for cited in (each.target, *getattr(each, "others", ()))}
            self.renumbers |= isinstance(each, Renumber | CloseUp)
            self.closes_up |= isinstance(each, CloseUp)

    def at(self, citation: Citation) -> Node | None:
        node, found = nearest(self.root, citation)
        return node if found else None

    def _untouched(self, node: Node) -> bool:
        return self.join.stood.issuperset(node.walk()) and not any(
            node.uid == each.parent.uid for each in self.join.dropped if each.parent
        )

    def _supplied(self, change: Change) -> Iterator[bool | None]:
        inserts = isinstance(lead(change), Insert)
        for at, provision in enumerate(content_of(lead(change))):
            node = self.at(place_of(provision, lead(change).target))
            quoted = {lang: _printed(content_of(each)[at]) for lang, each in change.items() if content_of(each)[at:]}
            held = {lang: held_words(node, lang) for lang in quoted} if node else {}
            pairs = [(words, quoted[lang], lang) for lang, words in held.items() if words]
            if not node:
                yield False
            elif self._untouched(node):
                yield False if inserts else None
            elif any(self.compare(*pair) != Likeness.CHANGED for pair in pairs):
                yield True
            elif inserts and (not pairs or any(fuzz.ratio(one, other) >= _REVISED for one, other, _ in pairs)):
                yield None if self.renumbers else True
            else:
                yield False if inserts or (pairs and not self.renumbers) else None

    def _gone(self, citation: Citation) -> bool | None:
        """Whether what bore a number has left it."""
        near, found = nearest(self.root, citation)
        if not found:
            return None if near.partial else True
        if near in self.join.stood or near in self.join.shifted:
            return near in self.join.shifted
        return None if self.closes_up or str(citation) in self.filled else False

    def dropped_early(self, operation: Operation) -> list[Node]:
        """What a deletion names, if the edition has dropped just that from a list that it otherwise prints as it was."""
        join = self.join
        cited = {str(each) for each in (operation.target, *operation.others)} if isinstance(operation, Delete) else ()
        found = []
        for old in (each for each, address in join.addresses.items() if address in cited and each.parent):
            siblings = (old.parent or old).children
            left = [each for each in siblings if each not in join.accounted]  # earlier deletions have closed it up
            kept = [new for new, each in join.pairs.items() if each.parent is old.parent]
            beside = {each for new in kept if new.parent for each in new.parent.children}
            if old in siblings and kept and join.changed.isdisjoint(kept) and beside.isdisjoint(join.added):
                found += [each for each in left[siblings.index(old) :][:1] if each in join.dropped]
        return found if len(found) == len(cited) else []

    def _renumbered(self, operation: Renumber) -> bool | None:
        bearer = self.at(operation.to)
        if not bearer:
            return False if self.at(operation.target) else None
        if bearer in self.join.stood:
            return False
        if self.join.shifted.get(bearer) == str(operation.target):
            return True
        if operation.to.path[:-1] == operation.target.path and operation.to.regulation == operation.target.regulation:
            return True
        gone = self._gone(operation.target)
        return True if gone is None and not self.closes_up and str(operation.to) not in self.vacated else gone

    def _reworded(self, operation: Operation, lang: str) -> bool | None:
        node, found = nearest(self.root, operation.target)
        if found and self._untouched(node):
            return False
        if not held_words(node, lang) or not (found or self.renumbers):
            return None
        if isinstance(operation, ReplaceWords | InsertWords) and operation.portion.kind != "footnote":
            if self.renumbers and operation.target.path:  # the number cited may now be another's
                node = node.above(*UNITS) or node
            text = held_words(node, lang)
            if operation.portion.kind in ("title", "chapeau") and not self.renumbers:
                text = (node.heading if operation.portion.kind == "title" else node.text).get(lang, text)
            return _in_words(text, operation)
        if isinstance(operation, ReplacePortion) and operation.new and found:
            try:
                old = " ".join(each.text for each in locate(node, operation.portion, lang))
            except Unapplied:
                return None
            whole = len(squeeze(operation.new)) >= len(squeeze(old)) and find_exact(
                held_words(node, lang), operation.new
            )
            return bool(whole) or (None if self.renumbers else False)
        return None

    def shows(self, change: Change) -> bool | None:
        match operation := lead(change):
            case Insert() | Replace():
                found = set(self._supplied(change))
            case Delete():
                found = {self._gone(each) for each in (operation.target, *operation.others)}
            case Renumber():
                found = {self._renumbered(operation)}
            case CloseUp():
                found = set()
            case _:
                told = (self._reworded(each, lang) for lang, each in change.items())
                found = {each for each in told if each is not None}
                return any(found) if found else None
        return agreed(found)


def agreed(evidence: Iterable[bool | None]) -> bool | None:
    """What all the evidence says, if there is some and it is of one mind."""
    told = set(evidence) - {None}
    return told.pop() if len(told) == 1 else None
