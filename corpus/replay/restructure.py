"""Operations on the shape of the tree: insert, replace and delete."""

from dataclasses import replace as altered

from ..languages.messages import say
from ..model.addresses import APPENDIX, group_steps
from ..model.amendment import Change
from ..model.citation import Citation
from ..model.numbers import rank, split_step
from ..model.operations import Delete, Insert, Replace, content_of
from ..model.provision import FIELDS, Provision
from . import abridged
from .abridged import Quote, Twins, twins_of
from .portions import tables, with_notes
from .session import NotHeld, Session, Unapplied
from .tree import UNITS, Node, ensure, ensure_path, home_of, list_holder, nearest


def _lead(twins: Twins) -> Provision:
    return next(iter(twins.values()))


def _grow(session: Session, twins: Twins) -> Node:
    """A new node, with all below it."""
    lead = _lead(twins)
    node = Node(lead.kind, lead.path[-1] if lead.path else "", dots=lead.dots, settled=session.number, grown=True)
    node.called = next(filter(None, (each.called for each in twins.values())), "")
    node.partial = lead.path == (APPENDIX,)  # its forms have no numbers to show that none is missing
    node.inferred = all(each.inferred for each in twins.values())
    node.source, node.corrected = (
        session.amendment.symbol,
        next(filter(None, (each.corrected for each in twins.values())), ""),
    )
    for lang, provision in twins.items():
        for name in FIELDS:
            if words := getattr(provision, name):
                node.words(name)[lang] = words
        if provision.footnotes:
            node.footnotes[lang] = provision.footnotes
        session.suspect(node, lang, provision.suspect)
        if lang in node.languages:
            node.origin[lang] = provision.file or session.step.files[lang], provision.line
    session.doubted += [(node, doubt) for doubt in lead.doubts]
    depth = len(lead.path) if lead.kind == "paragraph" else 0
    taken: set[tuple[Node, str, str]] = set()
    for below in twins_of({lang: provision.children for lang, provision in twins.items()}):
        holder = node
        for step in _lead(below).path[depth:-1] if _lead(below).kind == "paragraph" else ():
            if not holder.children or holder.children[-1].step != step:
                holder.children.append(
                    Node("paragraph", step, holder, settled=session.number, source=node.source, grown=True)
                )
                taken.add((holder, "paragraph", step))
            holder = holder.children[-1]
        child = _grow(session, below)
        if (holder, child.kind, child.step) in taken:
            session.crowded.append((child, session.step))
        taken.add((holder, child.kind, child.step))
        child.parent = holder
        holder.children.append(child)
    return node


def _plant(session: Session, twins: Twins, place: Citation, part: str = "") -> Node:
    """Grow a provision and put it where its own number says."""
    lead, node = _lead(twins), _grow(session, twins)
    if lead.kind == "paragraph":
        unit = _holder(session, place._replace(path=()))
        parent = session.look(place._replace(path=lead.path[:-1], renumbered=True))
        if lead.dots == len(lead.path) == 1 and not unit.partial and not any(each.dots for each in unit.children):
            parent = _open_list(unit, node.step)
        near = nearest(session.root, place._replace(path=lead.path), session.number)[0]
        if not (near.above("chapter") or near).partial and set(lead.path[len(near.path) + 1 :]) - {"1"}:
            raise Unapplied(say("reason.no_holder", ref=place._replace(path=lead.path[:-1])), near)
        parent = list_holder(parent, node.step) if parent else ensure_path(unit, lead.path[:-1], session.number)
    elif lead.kind == "chapter":
        parent = session.root
    else:
        parent = ensure(session.root, Citation(place.chapter), session.number)
        if lead.kind in UNITS:
            parent = home_of(parent, node.step, part or place.part)
        elif lead.kind == "section" and (levels := group_steps(place.part)):
            parent = next(
                (each for each in parent.children if (each.kind, each.step) == ("part", levels[0][1])), parent
            )
    parent.attach(node)
    session.crowded.append((node, session.step))
    session.changed(node)
    session.name(node)
    return node


def _open_list(unit: Node, step: str) -> Node:
    """An item added with no word of its paragraph goes to the one list that has reached the number before it."""
    before = str(rank(step)[0] - 1)
    lists = [
        each for each in unit.walk() if each.children and each.children[-1].dots and each.children[-1].step == before
    ]
    if len(lists) != 1 and before != "0":
        raise Unapplied(say("reason.which_holder", step=step), unit)
    return lists[0] if lists else unit


def _holder(session: Session, citation: Citation) -> Node:
    """The regulation that takes new paragraphs, even if no more of it is held."""
    if not citation.regulation and not citation.title:
        chapter = ensure(session.root, citation, session.number)
        raise NotHeld(citation) if chapter.partial else Unapplied(say("reason.which_regulation"), chapter)
    return held_or_stand_in(session, citation)


def held_or_stand_in(session: Session, citation: Citation) -> Node:
    """Where to put what an amendment supplies whole. A regulation known only by its title cannot be stood in for."""
    try:
        return session.find(citation)
    except NotHeld:
        if citation.title:
            raise
        return ensure(session.root, citation, session.number)


def _quoted(change: Change) -> list[Twins]:
    return twins_of({lang: content_of(operation) for lang, operation in change.items()})


def _unmarked(change: Change) -> list[Twins]:
    return twins_of(
        {lang: [new for each in content_of(side) for new in abridged.unmarked(each)] for lang, side in change.items()}
    )


def insert(session: Session, operation: Insert, change: Change) -> None:
    anchor = session.look(operation.after) if operation.after else None
    part = anchor.above("part") if anchor else None
    quoted = _quoted(change)
    if abridged.may_omit(operation.target, operation.content):
        quoted = list(abridged.without_context(session, _unmarked(change), operation.target))
    if not quoted:
        raise Unapplied(say("reason.only_omission"), nearest(session.root, operation.target)[0])
    for index, twins in enumerate(quoted):
        node = _plant(session, twins, operation.target, part.step if part else "")
        node.inserted = True
        if not index and node.parent:
            session.last_edit = node.parent, node.step


def _span(first: Node, last: Node) -> list[Node]:
    """The largest provisions that lie wholly between two, both included."""
    top = first.above(*UNITS) if first.kind == "paragraph" else first.above("chapter")
    order = list((top or first).walk())
    if last not in order or order.index(last) < order.index(first):
        raise Unapplied(say("reason.no_range", ref=first.ref, ref2=last.ref), top or first)
    inside = set(order[order.index(first) : order.index(last)]) | set(last.walk())
    whole = {node for node in inside if inside.issuperset(node.walk())}
    return [node for node in order if node in whole and node.parent not in whole]


def _supply(session: Session, citation: Citation, near: Node) -> None:
    """The new text is in force whether or not the old is found; but the old may lie hidden in a neighbour."""
    message = say("warning.replaces_absent", symbol=session.amendment.symbol, ref=citation)
    earlier = [
        each for each in near.children if citation.path and rank(each.step) < rank(citation.path[len(near.path)])
    ]
    suspect = ([near] + earlier)[-1]
    hidden = bool(citation.path) and any(
        "\n" in text for each in suspect.walk() for text in (*each.text.values(), *each.closing.values())
    )
    if hidden:
        message = say("warning.old_wording_hidden", symbol=session.amendment.symbol, ref=citation)
    session.warn(suspect if hidden else near, "unapplied" if hidden else "gap", message)
    session.report("unapplied" if hidden else "gap", message, suspect.ref if hidden else near.ref)


def _never_held(session: Session, citation: Citation, near: Node) -> bool:
    """Stand in for an inserted regulation that is amended but not held. No gap in the numbering shows it missing."""
    if near.kind != "chapter" or not citation.path or not split_step(citation.regulation)[1]:
        return False
    unit = ensure(session.root, citation._replace(path=()), session.number)
    message = say("warning.insertion_not_held", symbol=session.amendment.symbol, ref=unit.ref)
    session.warn(unit, "gap", message)
    session.report("gap", message, unit.ref)
    return True


def _targets(session: Session, operation: Replace | Delete) -> tuple[list[Node], list[Citation]]:
    """The provisions named that are held, and the citations of those that are not."""
    held, absent = [], []
    for citation in (operation.target, *operation.others):
        try:
            held.append(session.find(citation))
        except NotHeld:
            absent.append(citation)
        except Unapplied as reason:
            if isinstance(operation, Replace) and _never_held(session, citation, reason.node):
                absent.append(citation)
                continue
            if isinstance(operation, Delete) or (reason.node.kind == "chapter" and citation.path) or operation.through:
                raise
            if not operation.opening:
                _supply(session, citation, reason.node)
    return (_span(held[0], held[-1]) if operation.through and len(held) == 2 else held), absent


def _remove(session: Session, node: Node) -> None:
    parent = node.parent
    node.detach()
    if parent:
        parent.touch()
        parent.gone.add(node.step)


def _keep_tables(session: Session, old: Node, home: Node | None, news: list[Node]) -> None:
    """A numbered table belongs to its regulation, whichever paragraph the printer set it in, and outlives that paragraph."""
    for lang in old.languages if old.kind == "paragraph" and home and home.attached else ():
        brought = [name for new in news for held in new.languages for name, _ in tables(new, held)]
        for name, stretch in tables(old, lang):
            if home and name and not brought and not stretch.node.attached:
                home.closing[lang] = "\n".join(filter(None, (home.closing.get(lang), with_notes(stretch).text)))
                session.step.remarks.append(say("remark.table_kept", name=name, ref=old.ref, ref2=home.ref))


def _inherit(old: Node, new: Node, chapeau_only: bool) -> None:
    """What a replacement leaves alone: a title that is not quoted, and paragraphs that are printed in their own right."""
    if new.kind != "paragraph":
        if not new.heading:
            new.heading = old.heading
        return
    announces = any(text.rstrip("*").endswith((":", "：")) for text in new.text.values())
    own_right = [child for child in old.children if not child.dots and child.step[0] != "("]
    if chapeau_only or (announces and not new.children):
        kept, new.closing = old.children, new.closing or old.closing
    elif old.text and new.text and not any(not child.dots for child in new.children):
        kept = [child for child in own_right if not new.child(child.step)]
    else:
        kept = []
    for child in list(kept):
        new.attach(child)


def _rehouse(last: Node, news: list[Node]) -> None:
    """A range that ends inside a paragraph leaves that paragraph's later children to its new text."""
    fresh = {node.ref: node for new in news for node in new.walk()}
    old = last.parent
    while old and old.kind == "paragraph":
        if (new := fresh.get(old.ref)) and old.attached:
            old.detach()
            for child in old.children:
                new.attach(child)
        old = old.parent


def _replace_in_part(session: Session, quotes: list[Quote], olds: list[Node], chapeaux: list[Node]) -> None:
    """Carry out new text that has omission marks."""
    gone, unclosed = abridged.dropped(quotes, olds)
    named = {node for old in olds for node in old.walk()} | set(chapeaux)
    for quote in quotes:
        if quote.old and olds and quote.old not in named:
            abridged.check_context(quote)
    for quote in quotes:
        if not quote.old:
            twins = {
                lang: altered(each, **{name: quote.words[name].get(lang, "") for name in FIELDS})  # type: ignore[arg-type]
                for lang, each in quote.twins.items()
            }
            _plant(session, twins, quote.place).inserted = True
        elif quote.old in named or not olds:
            abridged.restate(session, quote, quote.old, quote.old in unclosed)
    for node in gone:
        session.name(node)
        _remove(session, node)
        _keep_tables(session, node, node.parent, [])


def replace(session: Session, operation: Replace, change: Change) -> None:
    if not operation.content or not operation.content[0].path:
        raise Unapplied(say("reason.text_unnumbered"), nearest(session.root, operation.target)[0])
    olds, absent = _targets(session, operation)
    chapeaux = [session.find(citation) for citation in operation.chapeaux]
    place = operation.target
    if place.title and not olds and (operation.content[0].inferred or operation.content[0].kind == "paragraph"):
        session.find(place._replace(path=()))  # no number was printed, and the title leads nowhere
    if place.title and olds and (unit := olds[0].above(*UNITS)):
        place = place._replace(regulation=unit.step, title="")
    by_ref = {old.ref: old for old in olds + chapeaux}
    part = olds[0].above("part") if olds else None
    quoted = _quoted(change)
    if _lead(quoted[0]).kind == "regulation" and _lead(quoted[0]).inferred and place.regulation:
        quoted[0] = {lang: _numbered(each, place.regulation) for lang, each in quoted[0].items()}
    if not operation.opening and abridged.may_omit(place, operation.content):
        if absent and not olds:  # what it skips is not held either
            if abridged.surely_omits(operation.content):
                raise NotHeld(absent[0])
        elif quotes := abridged.read_quotes(session, quoted, place, olds):
            _replace_in_part(session, quotes, olds, chapeaux)
            return
    homes = [(old, old.parent) for old in olds + chapeaux]
    for old, _ in homes:
        _remove(session, old)
    try:
        news = [_plant(session, twins, place, part.step if part else "") for twins in quoted]
    except Unapplied:
        for old, home in homes:
            if home:
                home.attach(old)
        raise
    for new in news:
        if (same := by_ref.get(new.ref)) and not same.partial:
            _inherit(same, new, same in chapeaux)
    if operation.through and (last := session.before.get(operation.others[-1])):
        _rehouse(last, news)
    for old, home in homes:
        _keep_tables(session, old, home, news)
    if news[0].parent:
        session.last_edit = news[0].parent, news[0].step


def _numbered(provision: Provision, number: str) -> Provision:
    return Provision(
        provision.kind,
        (number,),
        provision.heading,
        provision.text,
        provision.closing,
        provision.children,
        provision.footnotes,
        line=provision.line,
    )


def delete(session: Session, operation: Delete) -> None:
    olds, absent = _targets(session, operation)
    olds += [ensure(session.root, citation, session.number) for citation in absent]
    if any(old.kind in ("chapter", "instrument") for old in olds) and operation.target.part:
        raise NotHeld(operation.target)
    for old in olds:
        session.name(old)
        _remove(session, old)
        _keep_tables(session, old, old.parent, [])
    if olds[0].parent:
        session.last_edit = olds[0].parent, olds[0].step
