"""A later edition joined to the text that stood before it: identities, credit and the other languages carried over."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum

from ..languages.listing import LANGUAGE_NAMES
from ..languages.messages import say
from ..model.pictures import FOLDER, names_in
from ..model.provision import FIELDS
from .held_formulas import around_formulas
from .session import Session
from .tree import Caveat, Node
from .versions import Candidate, Matcher


class Likeness(IntEnum):
    SAME = 0  # but for the printer's choices
    REPRINTED = 1  # but for spelling, punctuation or errors of scanning
    CHANGED = 2


Comparer = Callable[[str, str, str], Likeness]  # of an old and a new wording in a language


def compare_exactly(old: str, new: str, lang: str) -> Likeness:
    return Likeness.SAME if old.split() == new.split() else Likeness.CHANGED


@dataclass(slots=True)
class Join:
    """What an edition did to the text before it."""

    addresses: dict[Node, str]  # of all that stood before it
    pairs: dict[Node, Node] = field(default_factory=dict)  # each of its provisions with the one that it succeeds
    added: list[Node] = field(default_factory=list)
    dropped: list[Node] = field(default_factory=list)
    changed: set[Node] = field(default_factory=set)  # in their own words
    stood: set[Node] = field(default_factory=set)  # in the same words and at the same address
    shifted: dict[Node, str] = field(default_factory=dict)  # each with its earlier address
    accounted: set[Node] = field(default_factory=set)  # of those dropped, what a later amendment was found to delete


def own_words(node: Node) -> dict[str, str]:
    return {lang: " ".join(filter(None, (node.words(name).get(lang) for name in FIELDS))) for lang in node.languages}


def _candidates(nodes: list[Node], addresses: dict[Node, str]) -> list[Candidate]:
    at = {node: index for index, node in enumerate(nodes)}
    return [Candidate(addresses[node], node.kind, own_words(node), at.get(node.parent or node, -1)) for node in nodes]


def _moved_up_or_down(before: list[Candidate], after: list[Candidate], stood: dict[int, int]) -> list[tuple[int, int]]:
    """Paragraphs that keep their words under another number, where no sibling has the same. `stood` pairs their holders."""
    places: dict[tuple[int, str, str], tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, candidates in enumerate((after, before)):
        for at, each in enumerate(candidates):
            holder = each.parent if side else stood.get(each.parent, -1)
            for lang, words in each.words.items() if each.kind == "paragraph" and holder >= 0 else ():
                places[holder, lang, words][side].append(at)
    return [(new[0], old[0]) for new, old in places.values() if len(new) == len(old) == 1]


def _pair(olds: list[Node], news: list[Node], addresses: dict[Node, str], matcher: Matcher) -> dict[Node, Node]:
    """First what kept its words, in place or nearby; then what the matcher finds; then what is left by address."""
    before, after = _candidates(olds, addresses), _candidates(news, {node: node.ref for node in news})
    places = {(each.ref, each.kind): at for at, each in enumerate(before)}
    in_place = [(at, places[each.ref, each.kind]) for at, each in enumerate(after) if (each.ref, each.kind) in places]
    exact = [(at, old) for at, old in in_place if after[at].words.items() & before[old].words.items()]
    pairs: dict[Node, Node] = {}
    taken = set()
    moved = _moved_up_or_down(before, after, dict(exact))
    for at, old in (*exact, *moved, *matcher(before, after).items(), *in_place):
        if news[at] not in pairs and old not in taken:
            pairs[news[at]] = olds[old]
            taken.add(old)
    return pairs


def _likeness(old: Node, new: Node, langs: set[str], compare: Comparer) -> Likeness | None:
    """None where the earlier wording is held in no language of the edition."""
    before, after = own_words(old), own_words(new)
    if not before or not after:
        return Likeness.CHANGED if before or after else Likeness.SAME
    found = [compare(before[lang], after[lang], lang) for lang in before.keys() & after.keys() & langs]
    return min(found, default=None)


def _keep_formulas(session: Session, old: Node, new: Node, compare: Comparer) -> None:
    """Where the words around it have not changed, a formula that is held outlasts a `[figure]` in its place."""
    for lang in [each for each in new.languages if each in old.languages]:
        held, printed = ("\n".join(node.words(name).get(lang, "") for name in FIELDS) for node in (old, new))
        if any(compare(*rest, lang) != Likeness.CHANGED for rest in around_formulas(held, printed)):
            for name in FIELDS:
                new.words(name).pop(lang, None)
                if lang in old.words(name):
                    new.words(name)[lang] = old.words(name)[lang]
            files = "".join(f" ({FOLDER}/{name})" for name in names_in(printed) if name not in held)
            message = say("warning.edition_picture", day=session.amendment.in_force, files=files)
            session.warn(new, "unreadable", message, (lang,), ())


def _concerning(old: Node) -> list[Caveat]:
    """The warnings on some of the languages of a provision, its own and those from above."""
    above = (each for node in old.ancestors() for each in node.caveats if each.only is None)
    return [each for each in (*old.caveats, *(each for each in above if each.since >= old.renewed)) if each.langs]


def _keep_languages(session: Session, old: Node, new: Node, langs: set[str], likeness: Likeness | None) -> None:
    """The wordings that the edition does not supply stay, and say so if it may have left them behind."""
    others = [lang for lang in old.languages if lang not in langs] if not new.blank else []
    for lang in others:
        for name in FIELDS:
            if lang in old.words(name):
                new.words(name)[lang] = old.words(name)[lang]
        if lang in old.footnotes:
            new.footnotes[lang] = old.footnotes[lang]
        if lang in old.origin:
            new.origin[lang] = old.origin[lang]
    caveats = _concerning(old)
    for caveat in caveats:
        if kept := tuple(lang for lang in caveat.langs if lang in others):
            own = caveat._replace(langs=kept, only=caveat.only if caveat in old.caveats else ())
            new.caveats += [own] if own not in new.caveats else []
    behind = {lang for each in caveats if each.kind == "outdated" for lang in each.langs}
    catches_up = likeness is not None and langs.intersection(old.languages) <= behind
    stale = tuple(sorted(lang for lang in others if lang in behind or not catches_up))
    if stale and likeness in (None, Likeness.CHANGED):
        only, day = " and ".join(LANGUAGE_NAMES[lang] for lang in sorted(langs)), session.amendment.in_force
        key = "warning.edition_differs" if likeness else "warning.edition_incomparable"
        session.warn(new, "outdated", say(key, day=day, languages=only), stale, ())


def _keep_record(old: Node, new: Node, likeness: Likeness, moved: bool) -> None:
    """A provision that the edition only prints again is still the work of whatever last worded it."""
    new.source, new.dots = new.source if moved else old.source, new.dots if moved else old.dots
    new.renewed = new.renewed or old.renewed
    if likeness == Likeness.SAME:
        for lang in set(old.languages).intersection(new.languages):
            if all((lang in old.words(name)) == (lang in new.words(name)) for name in FIELDS):
                for name in (name for name in FIELDS if lang in old.words(name)):
                    new.words(name)[lang] = old.words(name)[lang]
            if lang in old.origin and new.footnotes.get(lang) in (None, old.footnotes.get(lang)):
                new.origin[lang] = old.origin[lang]
        new.footnotes = old.footnotes | new.footnotes
        new.inferred, new.corrected = old.inferred, new.corrected or old.corrected


def _chapter(node: Node) -> str:
    return (node.above("chapter") or node).step


def join(session: Session, addresses: dict[Node, str], matcher: Matcher, compare: Comparer) -> Join:
    """Join an edition that has just been applied to what it displaced. `addresses` is the tree before it."""
    result, standing = Join(addresses), list(session.root.walk())
    present = set(standing)
    chapters: dict[str, tuple[list[Node], list[Node]]] = defaultdict(lambda: ([], []))
    for node in (each for each in addresses if each not in present):
        chapters[_chapter(node)][0].append(node)
    for node in (each for each in standing if each not in addresses):
        chapters[_chapter(node)][1].append(node)
    for olds, news in (each for each in chapters.values() if each[0]):
        pairs = _pair(olds, news, addresses, matcher)
        langs, kept = {lang for node in news for lang in node.origin}, set(pairs.values())
        result.pairs |= pairs
        result.added += [node for node in news if node not in pairs]
        result.dropped += [node for node in olds if node not in kept]
        for new, old in pairs.items():
            _keep_formulas(session, old, new, compare)
            likeness, moved = _likeness(old, new, langs, compare), addresses[old] != new.ref
            new.uid, new.inserted, new.pending = old.uid, old.inserted, True
            new.gone |= old.gone - {child.step for child in new.children}
            if moved:
                result.shifted[new] = addresses[old]
            if likeness == Likeness.CHANGED:
                result.changed.add(new)
            elif not old.partial or not old.blank:
                _keep_record(old, new, Likeness.REPRINTED if likeness is None else likeness, moved)
                if likeness is not None and not moved:
                    result.stood.add(new)
            _keep_languages(session, old, new, set(new.origin) or langs, likeness)
    return result
