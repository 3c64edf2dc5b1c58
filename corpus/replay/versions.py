"""Snapshots of the tree as versions: one record for each provision and each period in which it stood unchanged."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..model.provision import FIELDS
from ..text.dates import shift
from ..text.folding import squeeze
from .suspicion import standing
from .tree import UNITS, Node

LAST_MOMENT = 2**31


@dataclass(slots=True)
class Version:
    uid: str
    instrument: str
    chapter: str
    regulation: str
    ref: str
    kind: str
    parent: str
    since: str
    first: int  # the moment at which it came
    change: str
    by: list[str]  # the resolutions that changed it or anything below it on that day
    body: dict[str, Any]
    until: str | None = None
    last: int = LAST_MOMENT
    ended_by: list[str] = field(default_factory=list)  # set where the provision itself ended


class Candidate(NamedTuple):
    """A provision that has just gone, or just come, offered for matching."""

    ref: str
    kind: str
    words: dict[str, str]  # its own wording, by language
    parent: int  # its parent's place in the same list, or -1


Matcher = Callable[[Sequence[Candidate], Sequence[Candidate]], dict[int, int]]


def match_by_address(old: Sequence[Candidate], new: Sequence[Candidate]) -> dict[int, int]:
    """For each new provision, the old one whose place it takes."""
    places = {each.ref: index for index, each in enumerate(old)}
    return {index: places.pop(each.ref) for index, each in enumerate(new) if each.ref in places}


def body_of(node: Node, since: str, previous: Version | None) -> dict[str, Any]:
    body: dict[str, Any] = {name: dict(node.words(name)) for name in FIELDS if node.words(name)}
    body |= {"num": node.num, "source": node.source, "children": [child.uid for child in node.children]}
    extras = {
        "footnotes": dict(node.footnotes),
        "origin": dict(node.origin),
        "caveats": list(node.caveats),
        "called": node.called,
        "renewed": node.renewed,
        "gone": sorted(node.gone),
        "skipped": sorted(node.skipped),
        "inferred": node.inferred,
        "corrected": node.corrected,
        "partial": node.partial,
        "inserted": node.inserted,
    }
    body |= {key: value for key, value in extras.items() if value}
    kept = previous and all(previous.body.get(key) == body.get(key) for key in (*FIELDS, "source"))
    body["born"] = previous.body["born"] if previous else since
    body["worded"] = previous.body["worded"] if previous and kept else since
    return body


def words_of(body: dict[str, Any]) -> dict[str, str]:
    langs = dict.fromkeys(lang for name in FIELDS for lang in body.get(name, ()))
    return {lang: " ".join(filter(None, (body.get(name, {}).get(lang) for name in FIELDS))) for lang in langs}


def _reworded(old: dict[str, Any], new: dict[str, Any]) -> bool:
    before, after = words_of(old), words_of(new)
    if before == after:
        return False
    shared = before.keys() & after.keys()
    return not shared or any(squeeze(before[lang]) != squeeze(after[lang]) for lang in shared)


class Recorder:
    """Follows one strand's tree through time. A moment is the state just after one annex, counted from 0.

    A version that another resolution replaces on its first day is kept, with `until` before `since`:
    no date finds it, but the work of each resolution can be told apart.
    """

    def __init__(self, root: Node, matcher: Matcher, standing: Sequence[Version], used: set[str]) -> None:
        self.root, self.matcher = root, matcher
        self.versions: list[Version] = []
        self.live: dict[str, dict[str, Version]] = defaultdict(dict)  # by chapter and identity
        self.overnight: dict[str, Version | None] = {}  # what stood the day before, of all that has changed today
        self.used = used
        self.reprinted: set[str] = set()  # what the edition about to be recorded spells anew at most
        for version in standing:
            self.live[version.chapter][version.uid] = version
        self.day, self.moment, self.symbol = "", 0, ""

    def snapshot(self, day: str, moment: int, symbol: str) -> None:
        """Record all that has changed since the last snapshot."""
        if day != self.day:
            self.overnight.clear()
        self.day, self.moment, self.symbol = day, moment, symbol
        for chapter in [each for each in self.root.children if each.pending]:
            live, nodes = self.live[chapter.step], list(chapter.walk())
            present = {node.uid for node in nodes}
            gone = (
                [each for each in _in_order(live) if each.uid not in present] if len(present - {""}) < len(live) else []
            )
            self._identify(gone, [node for node in nodes if not node.uid])
            self._record(chapter, live, chapter.ref)
            present = {node.uid for node in nodes}
            self._end([each for each in gone if each.uid not in present], live)
        for step in self.live.keys() - {chapter.step for chapter in self.root.children}:
            self._end(list(self.live[step].values()), self.live[step])
        self.root.pending, self.reprinted = False, set()

    def _end(self, gone: list[Version], live: dict[str, Version]) -> None:
        for version in gone:
            version.until, version.last = shift(self.day, -1), self.moment - 1
            version.ended_by = (self.overnight.get(version.uid) or version).ended_by = [self.symbol]
            del live[version.uid]

    def _identify(self, gone: list[Version], come: list[Node]) -> None:
        """A new provision takes the identity of the one that it succeeds, or gets its own."""
        if gone and come:
            old_at = {version.uid: index for index, version in enumerate(gone)}
            new_at = {node: index for index, node in enumerate(come)}
            old = [Candidate(each.ref, each.kind, words_of(each.body), old_at.get(each.parent, -1)) for each in gone]
            new = [
                Candidate(
                    node.ref,
                    node.kind,
                    words_of({name: node.words(name) for name in FIELDS}),
                    new_at.get(node.parent or node, -1),
                )
                for node in come
            ]
            for index, earlier in self.matcher(old, new).items():
                come[index].uid = gone[earlier].uid
        for node in come:
            node.touch()  # with its predecessor's identity, nothing else would show that it is new
            if not node.uid:
                node.uid = node.ref if node.ref not in self.used else f"{node.ref}@{self.day}"
                while node.uid in self.used:
                    node.uid += "+"
                self.used.add(node.uid)

    def _record(self, node: Node, live: dict[str, Version], ref: str) -> bool:
        """Write a new version of a node if it or anything below it differs. Return whether it did."""
        previous = live.get(node.uid)
        if node.caveats:
            node.caveats = standing(node)
        body, node.pending = body_of(node, self.day, previous), False
        renewed = (
            not previous
            or previous.ref != ref
            or any(previous.body[key] != body[key] for key in ("source", "children"))
        )
        due = (each for each in node.children if renewed or each.pending or each.uid not in live)
        below = [self._record(each, live, each.ref_below(ref)) for each in due]
        parent = node.parent.uid if node.parent else ""
        if previous and (previous.ref, previous.parent, previous.body) == (ref, parent, body) and not any(below):
            return False
        unit, chapter = node.above(*UNITS), node.above("chapter") or node
        place = self.root.step, chapter.step, unit.step if unit else "", ref, node.kind, parent
        version = Version(node.uid, *place, self.day, self.moment, "added", [self.symbol], body)
        if previous:
            previous.until, previous.last = shift(self.day, -1), self.moment - 1
            if previous.since == self.day:
                version.by = list(dict.fromkeys([*previous.by, self.symbol]))
        if earlier := self.overnight.setdefault(node.uid, previous):
            reprinted = node.uid in self.reprinted and not (previous and _reworded(earlier.body, previous.body))
            version.change = _change(earlier, version, [live[child.uid] for child in node.children], reprinted)
        live[node.uid] = version
        self.versions.append(version)
        return True


def _in_order(live: dict[str, Version]) -> Iterator[Version]:
    """A chapter's versions in the order in which they are read."""
    stack = [each for each in live.values() if each.kind == "chapter"]
    while stack:
        yield (version := stack.pop())
        stack += [live[uid] for uid in reversed(version.body["children"]) if uid in live]


def _change(previous: Version, version: Version, children: list[Version], reprinted: bool) -> str:
    if previous.ref != version.ref:
        stays = previous.regulation == version.regulation or version.kind == previous.kind != "paragraph"
        return "renumbered" if stays else "moved"
    old, new = previous.body, version.body
    inner = {child.change for child in children if child.since == version.since}
    edited_footnote = old.get("footnotes") != new.get("footnotes") and old.get("origin") == new.get("origin")
    if (
        (_reworded(old, new) and not reprinted)
        or old["children"] != new["children"]
        or edited_footnote
        or inner - {"re-enacted", "flagged"}
    ):
        return "modified"
    before, after = words_of(old), words_of(new)
    respelt = reprinted and any(before[lang] != after[lang] for lang in before.keys() & after.keys())
    return "re-enacted" if old["source"] != new["source"] or respelt or "re-enacted" in inner else "flagged"
