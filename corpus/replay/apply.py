"""One annex applied to the tree: every target found first, then each operation in turn."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NoReturn

from ..languages.messages import say
from ..model.amendment import Amendment, Change
from ..model.citation import Citation
from ..model.document import Finding
from ..model.operations import (
    WHOLE,
    CloseUp,
    Delete,
    EditCells,
    Insert,
    InsertWords,
    MoveSentence,
    NoChange,
    Operation,
    Portion,
    Renumber,
    Replace,
    ReplacePortion,
    ReplaceWords,
    Structural,
    Unread,
    Verbal,
)
from . import (
    abridged,
    checks,
    crowding,
    failures,
    forms,
    items,
    misgivings,
    outdated,
    placing,
    renumbering,
    restructure,
    reword,
    rewritten,
)
from .editions import Editions
from .portions import locate, recounted, tables
from .session import NotHeld, Session, Unapplied
from .tree import UNITS, Node, ensure, nearest

WORST_FIRST = ("unapplied", "outdated", "not-held", "applied", "superseded", "no-change")
_WHOLE_FIELDS = {"title": "heading", "chapeau": "text"}


def citations(operation: Operation) -> Iterator[Citation]:
    for name in operation.__slots__:
        value = getattr(operation, name)
        if isinstance(value, Citation):
            yield value
        elif name in ("others", "chapeaux"):
            yield from value


def _move_sentence(session: Session, node: Node, operation: MoveSentence, lang: str) -> list[Node]:
    sentence = locate(node, operation.portion, lang)[0]
    parent, step = node.parent or node, operation.to.path[-1]
    new = next((each for each in parent.children if each.step == step and each.settled == session.number), None)
    if not new:
        new = Node("paragraph", step, dots=node.dots, settled=session.number, origin=node.origin)
        parent.attach(new)
        session.crowded.append((new, session.step))
        session.last_edit = parent, step
    new.text[lang] = sentence.text
    return [reword.splice(sentence, ""), new]


def _edit_footnotes(session: Session, node: Node, operation: ReplaceWords | InsertWords, lang: str) -> list[Node]:
    """Change words in the footnotes of a provision and those below it, by editing a stand-in for each."""
    notes = [(holder, at) for holder in node.walk() for at in range(len(holder.footnotes.get(lang, ())))]
    if numbers := operation.portion.numbers:
        notes = [note for at, note in enumerate(notes) if at + 1 in numbers or at - len(notes) in numbers]
    if not notes or (len(notes) > 1 and isinstance(operation, InsertWords) and operation.edge):
        raise Unapplied(say("reason.footnote_unclear", ref=node.ref), node)
    page = Node("instrument", say("within.footnote", ref=node.ref))
    page.children = [Node("paragraph", "", page, text={lang: holder.footnotes[lang][at].text}) for holder, at in notes]
    try:
        edited = _edit(session, page, replace(operation, portion=WHOLE), lang)
    except Unapplied as reason:
        raise Unapplied(str(reason), node) from None
    changed = []
    for (holder, at), stand_in in zip(notes, page.children, strict=True):
        if stand_in in edited:
            held = holder.footnotes[lang]
            holder.footnotes[lang] = (*held[:at], held[at]._replace(text=stand_in.text.get(lang, "")), *held[at + 1 :])
            changed.append(holder)
    return changed


def _edit(session: Session, node: Node, operation: Operation, lang: str) -> list[Node]:
    match operation:
        case ReplaceWords(portion=Portion("footnote")) | InsertWords(portion=Portion("footnote", name="wording")):
            return _edit_footnotes(session, node, operation, lang)
        case ReplaceWords():
            return reword.replace_words(node, operation, lang)
        case InsertWords():
            return reword.insert_words(node, operation, lang)
        case ReplacePortion():
            return reword.replace_portion(node, operation, lang)
        case EditCells():
            return reword.edit_cells(node, operation, lang)
        case MoveSentence():
            return _move_sentence(session, node, operation, lang)
    raise Unapplied(say("reason.languages_differ"), node)


def _as_counted(session: Session, node: Node, operation: Operation, lang: str) -> Operation:
    """An operation whose sentences are named by where they stand now."""
    copy = Node(node.kind, node.step, text=dict(node.text), closing=dict(node.closing))
    earlier = session.wordings.setdefault((node, lang), copy)
    if isinstance(operation, Verbal) and operation.portion.kind == "sentence" and earlier is not copy:
        return replace(operation, portion=recounted(node, earlier, operation.portion, lang))
    return operation


def _held_in(node: Node, operation: Verbal) -> set[str]:
    """The languages in which the words that an operation touches are held."""
    if operation.portion.kind == "title":
        return set(node.heading)
    worded = [node] if node.text and operation.portion != WHOLE else [each for each in node.walk() if each.text]
    return {lang for each in worded for lang in each.text} or set(node.languages)


def _narrowest(node: Node, operation: Verbal, lang: str) -> Node:
    """Where a change that cannot be made in a language would fall."""
    if operation.portion.kind in ("table", "note"):
        held = tables(node, lang)
        named = [stretch.node for number, stretch in held if number == operation.portion.name]
        holders = set(named or (stretch.node for _, stretch in held))
        return [each for each in node.walk() if holders.issubset(each.walk())][-1] if holders else node
    return node


def _is_nicety(operation: Verbal) -> bool:
    """A conjunction, a stop or a footnote, which one language may change where another need not."""
    words = getattr(operation, "old", "") + getattr(operation, "new", "")
    return operation.portion.kind == "footnote" or (
        not operation.portion.kind and len(words) < 8 and not any(map(str.isdigit, words))
    )


def _reword(session: Session, operation: Verbal, change: Change) -> str:
    kind = operation.portion.kind
    field = _WHOLE_FIELDS.get(kind) if isinstance(operation, ReplacePortion) and operation.new else None
    node = (
        restructure.held_or_stand_in(session, operation.target)
        if field == "heading"
        else session.find(operation.target)
    )
    if field == "text" and not node.children and any("\n" in text for text in node.text.values()):
        field = None
    if node.partial and not field and not any(each.text for each in node.walk() if each is node or not node.partial):
        raise NotHeld(operation.target)
    held, status = _held_in(node, operation), "outdated"
    if field:  # supplied whole: the old words go in every language
        node.words(field).clear()
        node.grown |= field == "text" and not node.children
        node.caveats = [each for each in node.caveats if each.kind != "outdated" or node.children or field == "heading"]
        if field == "text" and not node.children and any(each.caveats for each in node.ancestors()):
            node.renewed = session.amendment.in_force
    standalone = field or kind == "footnote" or (kind == "preface" and not node.text)
    failure = None
    for lang, each in change.items():
        if lang in held or standalone:
            try:
                for changed in _edit(session, node, _as_counted(session, node, each, lang), lang):
                    session.changed(changed)
                    session.name(changed)
                status = "applied"
            except Unapplied as reason:
                failure = reason
                failures.refuse(session, each, reason, lang, (lang,) if len(held) > 1 else ())
    # Where the lead has no counterpart in a language, that language's words are left behind as well.
    informed = (
        set(change)
        if next(iter(change)) == session.step.lang and not _is_nicety(operation)
        else set(session.step.readings)
    )
    stale = tuple(sorted(held - informed)) if not field and not session.step.confined else ()
    if stale:
        spot = failures.worded(_narrowest(node, operation, stale[0]), operation)
        outdated.leave_behind(session, spot, informed, stale, outdated.gist(node, operation, stale[0]))
    elif status == "outdated" and not failure:
        status = "no-change"  # a nicety of one language's drafting, where the text is held in another
    return "unapplied" if failure else status


def _reword_with_items(session: Session, operation: Verbal, change: Change) -> str:
    holder = session.look(operation.target)
    lines = {lang: each.line for lang, each in session.step.readings.items()}
    parted = items.part(change, holder, lines) if holder else None
    if not parted:
        return _reword(session, operation, change)
    words, insertion = next(iter(parted.words.values()), None), next(iter(parted.items.values()))
    outcome = _reword(session, words, parted.words) if isinstance(words, Verbal) else "applied"
    assert isinstance(insertion, Insert)
    _supply(session, insertion, parted.items)
    return outcome


def _amend_form(session: Session, form: Node, change: Change) -> str:
    """Edit each wording of a form for which the change is held. Entries in no language of the form go below it."""
    operation, stale = next(iter(change.values())), tuple(lang for lang in form.text if lang not in change)
    lead, outcome = "", "outdated"
    if len(stale) < len(form.text) or not form.text:
        outcome = forms.edit_items(session, form, change)
    elif isinstance(operation, Insert):
        _supply(session, operation, change)
        lead, outcome = say("gist.entries"), "applied"
    if stale:
        outdated.leave_behind(session, failures.Spot(form, ()), set(change), stale, lead)
    return outcome


def _stand_in_for_regulation(session: Session, operation: Insert | Replace) -> None:
    """Paragraphs supplied for a regulation that an amendment not held may have added are in force all the same."""
    unit = operation.target._replace(path=())
    if not unit.regulation or unit.title or any(each.kind != "paragraph" for each in operation.content):
        return
    chapter, found = nearest(session.root, unit, session.number)
    if not found and not chapter.partial and failures.could_be_new(chapter, unit):
        ensure(session.root, unit, session.number)
        message = say("warning.amends_absent", symbol=session.amendment.symbol, ref=unit)
        session.report("gap", message, str(unit))


def _refuse_unread(session: Session, operation: Unread) -> NoReturn:
    near, found = nearest(session.root, operation.target, session.number)
    held = any(each.text for each in near.walk()) and (found or near.kind in ("paragraph", *UNITS))
    if operation.target.chapter and near.partial and not held:
        raise NotHeld(operation.target)
    raise Unapplied(operation.reason, near)


def _supply(session: Session, operation: Insert | Replace, change: Change) -> None:
    _stand_in_for_regulation(session, operation)
    named = [node for citation in citations(operation) if (node := session.look(citation))]
    olds = [each for node in named for each in (node, *node.ancestors())]
    count = len(session.crowded)
    if isinstance(operation, Insert):
        restructure.insert(session, operation, change)
    else:
        restructure.replace(session, operation, change)
    failures.supplied(session, [node for node, _ in session.crowded[count:]], olds)


def _close_up(session: Session, operation: CloseUp) -> None:
    failed = session.failed_edit
    if (
        failed
        and (failed.target.chapter, failed.target.regulation) != operation.target[:2]
        and operation.target.regulation
    ):
        failed = session.failed_edit = None
    if failed and not operation.first:
        raise Unapplied(say("reason.follows_unapplied"), session.find(operation.target))
    renumbering.close_up(session, operation)


def _carry_out(session: Session, change: Change) -> str:
    change = abridged.trim(session, change)
    operation = next(iter(change.values()))
    placing.require_division(session.root, operation)
    if isinstance(operation, Structural) and (form := forms.held_whole(session, operation)):
        return _amend_form(session, form, change)
    if isinstance(operation, Verbal) and forms.reword_item(session, change):
        return "applied"
    match operation:
        case NoChange():
            return "no-change"
        case Unread():
            _refuse_unread(session, operation)
        case Insert() | Replace():
            _supply(session, operation, change)
        case Delete():
            restructure.delete(session, operation)
        case Renumber():
            renumbering.renumber(session, operation)
        case CloseUp():
            _close_up(session, operation)
        case _:
            return _reword_with_items(session, operation, change)
    return "applied"


def _attempt(session: Session, change: Change) -> str:
    lang, operation = next(iter(change.items()))
    edit = session.last_edit
    try:
        outcome = _carry_out(session, change)
    except Unapplied as reason:
        failures.refuse(session, operation, reason, lang)
        return "unapplied"
    except NotHeld as missing:
        failures.lack(session, operation, missing)
        return "not-held"
    if session.last_edit is not edit:
        session.failed_edit = None
    return outcome


def apply(
    root: Node,
    amendment: Amendment,
    number: int,
    superseded: dict[Citation, str],
    findings: list[Finding],
    editions: Editions | None = None,
) -> None:
    """Apply an annex, except where `superseded` names the resolution that stands in its stead."""
    if not amendment.steps:
        return
    session = Session(root, amendment, number, findings, amendment.steps[0])
    editions = editions or Editions.none(root)
    editions.begin(session)
    placed = [placing.place(root, change) for step in amendment.steps for change in step.changes]
    cited = [citation for change in placed for citation in citations(next(iter(change.values())))]
    rewritten.retire(session, cited)
    for citation in cited:
        session.remember(citation)
    for step in amendment.steps:
        session.begin(step)
        outcomes = set()
        for written in step.changes:
            change = placing.place(root, written)
            target = next(iter(change.values())).target
            if instead := superseded.get(Citation(target.chapter, target.regulation)):
                step.remarks.append(say("remark.superseded", symbol=instead))
                outcomes.add("superseded")
            else:
                outcomes.add(editions.settle(session, written, change) or _attempt(session, change))
        failures.warn_of_half_result(session)
        misgivings.warn(session)
        step.status = next((status for status in WORST_FIRST if status in outcomes), "no-change")
    for node, (message, file, line, langs, old, new) in session.doubted:
        session.warn(node, "discrepancy", message, langs)
        findings.append(Finding("discrepancy", message, amendment.symbol, node.ref, file, line, old, new))
    crowding.resolve_crowding(session)
    crowding.prune(root)
    editions.finish(session)
    checks.check_numbering(session)
    for chapter in root.children:
        if not chapter.uid and not chapter.heading:  # it is new, and only the heading over the instruction names it
            chapter.heading = dict(amendment.titles.get(chapter.step, {}))
