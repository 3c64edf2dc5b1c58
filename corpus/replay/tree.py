"""The one tree of provisions that replay edits. Its nodes outlive renumbering, and hold every language."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rapidfuzz import fuzz

from ..model.addresses import (
    ANNEXES,
    APPENDIX,
    REGULATIONS,
    RULES,
    UNPRINTED,
    group_steps,
    holds_articles,
    named_step,
    unit_ref,
    within,
)
from ..model.citation import Citation, readings
from ..model.numbers import Path, are_numerals, rank, spell_step
from ..model.provision import FIELDS, Footnote, label
from ..text.folding import squeeze

UNITS = ("regulation", "form")


class Caveat(NamedTuple):
    """A warning on a provision."""

    kind: str
    resolution: str
    message: str
    since: str
    langs: tuple[str, ...] = ()  # the wordings that it concerns; none for all
    # None if it concerns all below the provision too. Otherwise the only addresses below that it concerns, where
    # nothing may stand, each as it follows the provision's reference: `.5`, `(c)` or `/7`.
    only: tuple[str, ...] | None = None
    everywhere: bool = False  # it concerns the whole instrument, and stands on each chapter


@dataclass(slots=True, eq=False)
class Node:
    kind: str
    step: str
    parent: "Node | None" = None
    children: list["Node"] = field(default_factory=list)
    dots: int = 0
    heading: dict[str, str] = field(default_factory=dict)
    text: dict[str, str] = field(default_factory=dict)
    closing: dict[str, str] = field(default_factory=dict)
    footnotes: dict[str, tuple[Footnote, ...]] = field(default_factory=dict)
    origin: dict[str, tuple[str, int]] = field(default_factory=dict)  # file and line, by language
    called: str = ""  # its noun, where its address does not give it
    inferred: bool = False
    corrected: str = ""
    partial: bool = False  # its own text is not held, nor are all of its children
    gone: set[str] = field(default_factory=set)  # steps known to be deleted from it
    skipped: set[str] = field(default_factory=set)  # steps that its numbering passes over, for no known reason
    inserted: bool = False  # it came as a new provision, so nothing stood here before
    caveats: list[Caveat] = field(default_factory=list)
    renewed: str = ""  # the day on which it was supplied whole, if warnings then stood above it
    source: str = ""  # the resolution that last set its words or number
    settled: int = -1  # the amendment that gave it its present number
    grown: bool = False  # it has come as new text since the last snapshot
    uid: str = ""
    pending: bool = False  # it, or something below it, has changed since the last snapshot

    def words(self, name: str) -> dict[str, str]:
        wordings: dict[str, str] = getattr(self, name)
        return wordings

    @property
    def languages(self) -> list[str]:
        return list(dict.fromkeys(lang for name in ("text", "heading", "closing") for lang in self.words(name)))

    @property
    def blank(self) -> bool:
        """No line of its own, like paragraph 2 where only 2.1 and 2.2 are printed."""
        return not (self.heading or self.text or self.closing)

    @property
    def path(self) -> Path:
        return (*self.parent.path, self.step) if self.kind == "paragraph" and self.parent else ()

    @property
    def num(self) -> str:
        return label(self.path, self.dots) if self.kind == "paragraph" else self.step

    def above(self, *kinds: str) -> "Node | None":
        """Itself or its nearest ancestor of one of these kinds."""
        node: Node | None = self
        while node and node.kind not in kinds:
            node = node.parent
        return node

    def ancestors(self) -> Iterator["Node"]:
        node = self
        while node.parent:
            yield (node := node.parent)

    def stop_awaiting(self, place: str, day: str) -> None:
        """Drop the warnings from before a day that a provision is missing at a place below."""
        kept = []
        for caveat in self.caveats:
            if not caveat.only or caveat.since >= day:
                kept.append(caveat)
            elif left := tuple(each for each in caveat.only if not within(each, place)):
                kept.append(caveat._replace(only=left))
        self.caveats = kept

    @property
    def ref(self) -> str:
        if self.kind in ("chapter", "instrument") or not self.parent:
            return self.step
        if self.kind == "paragraph":
            return self.parent.ref + spell_step(self.step)
        if self.kind in UNITS:
            return unit_ref((self.above("chapter") or self).step, self.step)
        group = f"{(self.called or self.kind).title()} {self.step}"
        return group if self.parent.step in UNPRINTED else f"{self.parent.ref}/{group}"

    def ref_below(self, above: str) -> str:
        """Its reference, where that of its parent is known."""
        return above + spell_step(self.step) if self.kind == "paragraph" else self.ref

    def walk(self) -> Iterator["Node"]:
        stack = [self]
        while stack:
            yield (node := stack.pop())
            if node.children:
                stack += node.children[::-1]

    def regulations(self) -> list["Node"]:
        found = []
        for child in self.children:
            if child.kind in UNITS:
                found.append(child)
            elif child.kind != "paragraph":
                found += child.regulations()
        return found

    def whole_text(self, lang: str) -> str:
        return " ".join(node.words(name).get(lang, "") for node in self.walk() for name in FIELDS)

    def touch(self) -> None:
        """Note that something changed here, for the next snapshot."""
        node: Node | None = self
        while node:
            node.pending, node = True, node.parent

    def attach(self, child: "Node") -> None:
        """Put a child among its siblings by number, ahead of any that bears the same."""
        numerals = child.kind in ("chapter", "section") or (
            child.kind == "paragraph" and are_numerals([child.step, *(each.step for each in self.children)])
        )
        own = rank(child.step, numerals)
        kinds = UNITS if child.kind in UNITS else (child.kind,)
        peers = [at for at, each in enumerate(self.children) if each.kind in kinds]
        before = [at for at in peers if rank(self.children[at].step, numerals) < own]
        trailing = [at for at, each in enumerate(self.children) if each.kind in UNITS and named_step(each.step)[0]]
        last = trailing[0] if trailing and child.kind not in UNITS else len(self.children)  # appendices stay last
        self.children.insert(before[-1] + 1 if before else peers[0] if peers else last, child)
        child.parent = self
        self.gone.discard(child.step)
        self.skipped.discard(child.step)

    def detach(self) -> None:
        """Take it out of the tree. It remembers its parent, so that its address can still be told."""
        if self.parent and self in self.parent.children:
            self.parent.children.remove(self)

    @property
    def attached(self) -> bool:
        return self.parent is None or (self in self.parent.children and self.parent.attached)

    def child(self, step: str, prefer: int | None = None) -> "Node | None":
        """The child of that number. While two share it, `prefer` picks the one that this amendment numbered."""
        same = [each for each in self.children if each.step == step]
        return next((each for each in same if each.settled == prefer), same[-1]) if same else None


def by_title(chapter: Node, title: str, near: str) -> Node | None:
    """The regulation that bears a title; of equals, the first after the one last named."""
    key = squeeze(title)
    scored = [
        (round(max(fuzz.ratio(key, squeeze(heading)) for heading in each.heading.values())), each)
        for each in chapter.regulations()
        if each.heading
    ]
    best = max((score for score, _ in scored), default=0)
    equals = [each for score, each in scored if score == best >= 85]
    return next((each for each in equals if rank(each.step) > rank(near or "0")), equals[0] if equals else None)


def list_holder(node: Node, step: str) -> Node:
    """Drafters cite category (5) of item 2.2 as 2(5): where only one child has a bracketed list, that is the one meant."""
    if step[0] != "(" or node.kind != "paragraph" or any(child.step[0] == "(" for child in node.children):
        return node
    holders = [
        child for child in node.children if child.child(step) or any(each.step[0] == "(" for each in child.children)
    ]
    return holders[0] if len(holders) == 1 else node


def numbered_through(root: Node) -> dict[str, str]:
    """The annex of each regulation, in an instrument whose annexes go on counting them from the first; else nothing."""
    homes: dict[str, str] = {}
    for division in (each for each in root.children if each.called == "annex"):
        for unit in (each for each in division.regulations() if each.step[:1].isdecimal()):
            if homes.setdefault(unit.step, division.step) != division.step or (
                unit.step == "1" and division.step != "I"
            ):
                return {}
    return homes if "I" in homes.values() else {}


def _only_home(root: Node, citation: Citation) -> str:
    """The one division that can hold a regulation which is cited with none, or by the chapter that groups it."""
    if not citation.regulation[:1].isdecimal() or holds_articles(citation.chapter):
        return ""
    if not citation.chapter and (only := root.child(RULES) or root.child(REGULATIONS)):
        return only.step
    homes = numbered_through(root)
    if home := root.child(homes.get(citation.regulation, "")):
        groups = {each.step for each in home.children if each.called == "chapter"}
        return home.step if not citation.chapter or citation.chapter in groups else ""
    return ""


def _form_named(division: Node, title: str) -> Node | None:
    """The one form whose title has the initials or the words by which a certificate is cited."""
    short, key = re.search(r"\bI[A-Z]{2,4}(?![A-Za-z])", title), squeeze(title)
    found = []
    for form in (each for each in division.regulations() if each.kind == "form"):
        opening = " ".join(f"{form.heading.get(lang, '')} {form.text.get(lang, '')[:200]}" for lang in form.languages)
        initials = "".join(word[0] for word in opening.upper().split())
        headed = any(fuzz.partial_ratio(key, squeeze(each)) >= 92 for each in form.heading.values())
        if short and (short[0] in opening or short[0] in initials) or not short and headed:
            found.append(form)
    return found[0] if len(found) == 1 else None


def nearest(root: Node, citation: Citation, prefer: int | None = None) -> tuple[Node, bool]:
    """The provision cited and True, or else the closest that exists above it and False."""
    first = _nearest(root, citation, prefer)
    if not first[1] and (first[0] is root or first[0].kind == "chapter"):
        if division := _only_home(root, citation):
            return _nearest(root, citation._replace(chapter=division), prefer)
        for other in readings(citation)[1:]:
            if other.chapter == ANNEXES != citation.chapter and first[0] is not root:
                continue  # a regulation that chapter I lacks is no paragraph of an Annex I beside it
            node, found = _nearest(root, other, prefer)
            if node.kind in (*UNITS, "paragraph") or found or (first[0] is root and node.step in (RULES, REGULATIONS)):
                return node, found
    return first


def _nearest(root: Node, citation: Citation, prefer: int | None) -> tuple[Node, bool]:
    node = root.child(citation.chapter, prefer)
    if not node:
        return root, False
    if not citation.regulation and not citation.title:
        for _, step in group_steps(citation.part):
            found = next(
                (each for each in node.children if each.kind in ("part", "section") and each.step == step), None
            )
            if not found:
                return node, False
            node = found
        return node, not citation.path
    same = [each for each in node.regulations() if each.step == citation.regulation]
    numbered = next((each for each in same if each.settled == prefer), same[-1] if same else None)
    unit = by_title(node, citation.title, citation.regulation) if citation.title else numbered
    if citation.title and citation.regulation == APPENDIX:
        unit = _form_named(node, citation.title)
    if not unit:
        return node, False
    for step in citation.path:
        if step == "(1)" and unit.child("(k)") and not unit.child(step):  # a scan's letter l
            step = "(l)"
        if not (below := list_holder(unit, step).child(step, prefer)):
            return unit, False
        unit = below
    return unit, True


def ensure_path(holder: Node, path: Path, prefer: int) -> Node:
    """The paragraph at a path, made blank where there is none."""
    for step in path:
        below = holder.child(step, prefer)
        if not below:
            below = Node("paragraph", step, partial=holder.partial, settled=prefer)
            holder.attach(below)
        holder = below
    return holder


def home_of(chapter: Node, number: str, part: str = "") -> Node:
    """The part in which a new regulation belongs: the one named if its neighbours allow, else its predecessor's."""
    if named_step(number)[0]:  # an appendix is in no part
        return chapter
    ordered = [each for each in chapter.regulations() if not named_step(each.step)[0]]
    before = [each for each in ordered if rank(each.step) < rank(number)][-1:]
    after = [each for each in ordered if rank(each.step) >= rank(number)][:1]
    homes = [each.parent for each in before + after if each.parent]
    wanted = [step for _, step in group_steps(part)][:1]
    named = [home for home in homes if [(home.above("part") or home).step] == wanted]
    return (named or homes or [chapter])[0]


def ensure(root: Node, citation: Citation, prefer: int) -> Node:
    """The provision cited, with stand-ins for whatever above it is not held."""
    node, found = nearest(root, citation, prefer)
    if found:
        return node
    if node is root:
        numbered = (each.called for each in root.children if each.called and not named_step(each.step)[0])
        root.attach(node := Node("chapter", citation.chapter, partial=True, called=next(numbered, "")))
    if not citation.regulation:
        return node
    if node.kind == "chapter":
        unit = Node(
            "form" if citation.chapter == APPENDIX or citation.part.startswith("Form") else "regulation",
            citation.regulation,
            partial=True,
        )
        home_of(node, citation.regulation).attach(unit)
        node = unit
    return ensure_path(node, citation.path[len(node.path) :], prefer)
