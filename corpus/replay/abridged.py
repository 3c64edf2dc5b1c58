"""New text with omission marks: what it quotes is changed in place, and what it skips is left as it stands."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..languages.messages import say
from ..model.addresses import APPENDIX
from ..model.amendment import Change
from ..model.citation import Citation
from ..model.operations import InsertWords, ReplacePortion
from ..model.provision import FIELDS, Provision, walk
from ..text.folding import squeeze
from ..text.omissions import Unclear, ends_in_mark, fill, has_mark, is_mark, trimmed, without_marks
from .session import Session, Unapplied
from .tree import Node, nearest

Twins = Mapping[str, Provision]  # one provision in each language held

_FULL_STOPS, _COLONS = (".", "。"), (":", "：")


@dataclass(slots=True)
class Quote:
    """One provision of the new text, beside the one that it restates."""

    twins: Twins  # without their children
    place: Citation
    old: Node | None
    words: dict[str, dict[str, str]] = field(default_factory=dict)  # by field and language, with the marks filled
    gap: bool = False  # a mark stands between its words and the next provision that is held
    gap_after_closing: bool = False

    @property
    def lead(self) -> Provision:
        return next(iter(self.twins.values()))

    @property
    def text(self) -> str:
        return next(iter(self.words["text"].values()), "")


def twins_of(sides: Mapping[str, Sequence[Provision]]) -> list[Twins]:
    count = len(next(iter(sides.values())))
    return [{lang: side[at] for lang, side in sides.items() if len(side) == count} for at in range(count)]


def may_omit(place: Citation, content: Iterable[Provision]) -> bool:
    """Whether new text has what may be a mark. In a form, dots are a blank to be filled in."""
    return place.chapter != APPENDIX and any(has_mark(getattr(each, name)) for each in walk(content) for name in FIELDS)


def surely_omits(content: Iterable[Provision]) -> bool:
    """Whether new text has a mark that can be no wording, whatever the old text is."""
    lines = (line for each in walk(content) for name in FIELDS for line in getattr(each, name).split("\n"))
    return any(ends_in_mark(line) or is_mark(line.partition(" ")[0]) for line in lines)


def unmarked(provision: Provision) -> list[Provision]:
    """Text that replaces nothing, without its marks. A provision that is only a mark gives way to those below it."""
    children = [each for child in provision.children for each in unmarked(child)]
    text, closing = without_marks(provision.text), without_marks(provision.closing)
    if provision.text and not (text or provision.heading or closing):
        return children
    return [replace(provision, text=text, closing=closing, children=children)]


def without_context(session: Session, quoted: list[Twins], place: Citation) -> Iterator[Twins]:
    """New paragraphs, without those above them that are repeated only to show where they go."""
    for twins in quoted:
        lead = next(iter(twins.values()))
        old, found = nearest(session.root, _address(lead, place), session.number)
        shared = [lang for lang in twins if lang in old.languages] if found and lead.children else []
        if shared and all(
            squeeze(twins[lang].heading + twins[lang].text)
            == squeeze(old.heading.get(lang, "") + old.text.get(lang, ""))
            for lang in shared
        ):
            below = twins_of({lang: each.children for lang, each in twins.items()})
            yield from without_context(session, below, place) if lead.kind == "paragraph" else [twins]
        else:
            yield twins


def trim(session: Session, change: Change) -> Change:
    """A change to some words of a provision, without the marks that stand for its other words."""
    cut = dict(change)
    for lang, each in change.items():
        if isinstance(each, ReplacePortion | InsertWords) and each.target.chapter != APPENDIX and has_mark(each.new):
            near = nearest(session.root, each.target, session.number)[0]
            try:
                words = trimmed(each.new)
            except Unclear as reason:
                raise Unapplied(str(reason), near) from None
            if not words:
                raise Unapplied(say("reason.only_omission"), near)
            cut[lang] = replace(each, new=words)
    return cut


def _address(provision: Provision, above: Citation) -> Citation:
    number = provision.path[0] if provision.path else ""
    if provision.kind == "paragraph":
        return Citation(above.chapter, above.regulation, provision.path)
    if provision.kind == "regulation":
        return Citation(above.chapter, number)
    if provision.kind == "section":
        return Citation(above.chapter, part=f"{above.part}/Section {number}" if above.part else number)
    return Citation(above.chapter, part=number if provision.kind == "part" else "")


def _quotes(session: Session, quoted: list[Twins], above: Citation) -> Iterator[Quote]:
    for twins in quoted:
        place = _address(next(iter(twins.values())), above)
        old, found = nearest(session.root, place, session.number)
        own = {lang: replace(each, children=[]) for lang, each in twins.items()}
        yield Quote(own, place, old if found else None)
        yield from _quotes(session, twins_of({lang: each.children for lang, each in twins.items()}), place)


def _as_held(provision: Provision, old: Node, lang: str) -> dict[str, str]:
    """A provision's words, in the fields where the old one has them: a mark hides what is a title and what closes."""
    heading, text, closing = provision.heading, provision.text, provision.closing
    title = old.heading.get(lang, "")
    if provision.kind == "paragraph" and heading and not old.heading and is_mark(text.partition("\n")[0]):
        heading, text = "", f"{heading}\n{text}"
    elif title and not heading and text.startswith(title) and is_mark(text[len(title) :]):
        heading, text = title, text[len(title) :].strip()
    opening, _, last = text.rpartition("\n")
    if old.closing and not closing and is_mark(opening.rpartition("\n")[2]) and not is_mark(last):
        text, closing = opening, last
    return {"heading": heading, "text": text, "closing": closing}


def _fill(quote: Quote, near: Node, sole: bool) -> None:
    """Work out a quoted provision's words, in each language whose old words are held."""
    old = quote.old or Node(quote.lead.kind, "")
    sides = {lang: _as_held(each, old, lang) for lang, each in quote.twins.items()}
    for name in FIELDS:
        held, words = old.words(name), quote.words.setdefault(name, {})
        printed = {lang: side[name] for lang, side in sides.items() if side[name]}
        gap = False
        for lang, text in printed.items():
            if not without_marks(text):
                if name == "text" and (not quote.old or old.partial) and not quote.lead.heading:
                    raise Unapplied(say("reason.omits_unheld", ref=quote.place), near)
                words.update(held)
                gap = True
                break
            try:
                # Words in another language cannot fill a gap, but the marks that follow the new words need none.
                filled, trailing = fill(text, held.get(lang, ""), sole and not old.children)
                if held and lang not in held and filled != text and _needs_old_words(text, held):
                    raise Unclear(say("reason.omits_foreign", ref=quote.place))
            except Unclear as reason:
                if lang in held or held.keys().isdisjoint(printed):
                    raise Unapplied(str(reason), near) from None
            else:
                words[lang], gap = filled, gap or trailing
        if name == "closing":
            quote.gap_after_closing = gap
        else:
            quote.gap |= gap
    starts_with_mark = is_mark(quote.lead.text.partition("\n")[0])
    if not quote.words["heading"] and (starts_with_mark or quote.lead.kind != "paragraph" or has_mark(quote.lead.text)):
        quote.words["heading"] = dict(old.heading)


def _needs_old_words(text: str, held: Mapping[str, str]) -> bool:
    bare = without_marks(text)
    return any("\n" in each for each in held.values()) or (has_mark(bare) and not _announces(bare))


def _announces(text: str) -> bool:
    """Whether a mark follows a colon, and so stands for the items."""
    return ends_in_mark(text) and text.rstrip(" .…[]()（）*").endswith(_COLONS)


def read_quotes(session: Session, quoted: list[Twins], place: Citation, olds: list[Node]) -> list[Quote]:
    """The provisions of new text in reading order; none if its dots all turn out to be wording."""
    quotes = list(_quotes(session, quoted, place))
    near = nearest(session.root, place, session.number)[0]
    for quote in quotes:
        _fill(
            quote, near if not quote.old or quote.old in near.walk() else quote.old, len(quotes) == 1 and len(olds) < 2
        )
    abridged = any(
        each.gap or each.gap_after_closing or (has_mark(each.lead.text) and each.text != each.lead.text)
        for each in quotes
    ) or any(has_mark(each.lead.closing) and each.lead.closing not in each.words["closing"].values() for each in quotes)
    last = None
    for quote in quotes:
        if quote.old:
            last = quote
        elif last:
            last.gap |= quote.gap or quote.gap_after_closing
    return quotes if abridged else []


class _Survey:
    """A walk through the old provisions that finds those which the new text neither quotes nor skips."""

    def __init__(self, quotes: list[Quote], tops: list[Node]) -> None:
        self.quotes, self.tops = quotes, tops
        self.by_node = {each.old: each for each in quotes if each.old}
        self.dropped: list[Node] = []
        self.unclosed: list[Node] = []  # those that lose their closing words
        self.last: Quote | None = None
        self.skipping = False
        self._list(tops, None)

    def _list(self, nodes: list[Node], holder: Node | None) -> None:
        own = self.by_node.get(holder) if holder else None
        items = [each for each in self.quotes if own and each.place.parent() == own.place]
        marked = holder is None or self.skipping or any(each.gap for each in items)
        for node in nodes:
            if any(each in self.by_node for each in node.walk()):
                self._enter(node)
                marked |= self.skipping
            elif not self._stays(node, own, items, marked):
                self.dropped.append(node)
        if holder and holder.closing and own and not own.words["closing"]:
            ending = (items[-1] if items else own).text
            if not self.skipping and ending.endswith(_FULL_STOPS):
                if marked and items and not items[-1].old:
                    raise Unapplied(say("reason.closing_unclear", ref=holder.ref), holder)
                self.unclosed.append(holder)

    def _enter(self, node: Node) -> None:
        if quote := self.by_node.get(node):
            self.last, self.skipping = quote, quote.gap
        self._list(node.children, node)
        if quote and quote.words["closing"]:
            self.skipping = quote.gap_after_closing

    def _stays(self, node: Node, own: Quote | None, items: list[Quote], marked: bool) -> bool:
        last, holder = self.last, node.parent or node
        in_list = bool(node.dots) or node.step[0] == "("
        near = last.old if last and last.old and holder in (last.old, last.old.parent) else None
        was_open = near is not None and not any(each.endswith(_FULL_STOPS) for each in near.text.values())
        closed = (
            (in_list or (near is holder and not items))
            and last is not None
            and was_open
            and last.text.endswith(_FULL_STOPS)
        )
        if self.skipping or last is None:
            if closed and near is holder and holder not in self.tops:
                return False  # a finished sentence takes the place of a list, and the mark is for what follows
            if closed and (near is holder or holder not in self.tops):
                raise Unapplied(say("reason.omission_reach", ref=node.ref), holder)
            return True
        if own and not items:  # as in any replacement
            return own.text.endswith(_COLONS) or (node.kind == "paragraph" and not in_list and bool(holder.path))
        if closed or not marked:
            return False
        if in_list and near and items and last is items[-1] and not last.text.endswith(_FULL_STOPS):
            return True  # the last item quoted announces more
        raise Unapplied(say("reason.omits_unmarked", ref=node.ref), holder)


def dropped(quotes: list[Quote], olds: list[Node]) -> tuple[list[Node], list[Node]]:
    """The provisions under `olds` that go, and those that lose their closing words."""
    survey = _Survey(quotes, [old for old in olds if not any(old in each.walk() for each in olds if each is not old)])
    return survey.dropped, survey.unclosed


def _same(new: Mapping[str, str], old: Mapping[str, str]) -> bool:
    shared = new.keys() & old.keys()
    return all(new[lang] == old[lang] for lang in shared) and (bool(shared) or not (new or old))


def check_context(quote: Quote) -> None:
    """A provision that the instruction does not name is quoted only to show the place, so it must agree."""
    old = quote.old
    for lang, text in quote.words["text"].items() if old else ():
        if old and lang in old.text and squeeze(text) != squeeze(old.text[lang]):
            raise Unapplied(say("reason.quoted_otherwise", ref=old.ref), old)


def restate(session: Session, quote: Quote, node: Node, unclosed: bool) -> None:
    """Give a provision the words that are quoted for it, where they are new."""
    names = [name for name in FIELDS if name != "closing" or quote.words[name] or unclosed]
    changed = [name for name in names if not _same(quote.words[name], node.words(name))]
    for name in changed:
        node.words(name).clear()
        node.words(name).update(quote.words[name])
    for lang, provision in quote.twins.items():
        if provision.footnotes and provision.footnotes != node.footnotes.get(lang):
            node.footnotes[lang] = provision.footnotes
            changed.append("footnotes")
        if changed:
            node.origin[lang] = session.step.files[lang], provision.line
    if "text" in changed:
        node.footnotes = {
            lang: kept
            for lang, notes in node.footnotes.items()
            if (kept := tuple(note for note in notes if note.after in node.whole_text(lang)))
        }
        if not any(has_mark(without_marks(each.text)) for each in quote.twins.values()) and not node.children:
            node.caveats.clear()
    if changed:
        session.doubted += [(node, doubt) for doubt in quote.lead.doubts]
        for lang, provision in quote.twins.items():
            session.suspect(node, lang, provision.suspect)
        session.changed(node)
        session.name(node)
