"""Amendments that a publisher worked into an edition before they entered into force."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from ..languages.messages import say
from ..model.amendment import Amendment, Change
from ..model.citation import Citation
from ..model.operations import (
    CloseUp,
    Delete,
    Insert,
    MoveSentence,
    NoChange,
    Operation,
    Renumber,
    ReplacePortion,
    Structural,
    Unread,
    content_of,
)
from ..model.provision import FIELDS
from . import failures
from .evidence import Witness, agreed, lead, place_of
from .joining import Comparer, Join
from .session import Session
from .tree import Caveat, Node, nearest

Verdicts = dict[int, bool | None]  # by the `id` of a change: True if it is in the text, None if that cannot be told


def _list_of(operation: Operation) -> tuple[str, str]:
    """The chapter and regulation within which an operation's numbers count."""
    units = any(each.kind != "paragraph" for each in content_of(operation))
    whole = units or (isinstance(operation, Delete | Renumber) and not operation.target.path)
    return operation.target.chapter, "" if whole else operation.target.regulation


def _lists(changes: Sequence[Change]) -> Iterator[list[Change]]:
    """The changes that share a numbering. Where regulations are renumbered, that is all those of the chapter."""
    keys: list[tuple[str, str]] = []
    for operation in map(lead, changes):
        follows = isinstance(operation, CloseUp) and not operation.first and keys
        keys.append(keys[-1] if follows else _list_of(operation))
    shifting = {key[0] for key, each in zip(keys, changes, strict=True) if not key[1] and moves(lead(each))}
    lists = defaultdict(list)
    for key, change in zip(keys, changes, strict=True):
        lists[(key[0], "") if key[0] in shifting else key].append(change)
    yield from lists.values()


def moves(operation: Operation) -> bool:
    return isinstance(operation, Renumber | CloseUp)


def _harms_twice(operation: Operation) -> bool:
    cuts = isinstance(operation, ReplacePortion) and not operation.new
    return cuts or isinstance(operation, Delete | Renumber | CloseUp | MoveSentence)


def judge(
    root: Node,
    amendment: Amendment,
    covers: Callable[[Citation], bool],
    edition: Amendment,
    join: Join,
    compare: Comparer,
) -> Verdicts:
    """The changes of an annex that must not be made, because the edition holds them or may.

    A change answers for itself where it can. Those tied together by a renumbering stand or fall together, and one that
    leaves no trace goes with the rest of its list, or else of the annex.
    """
    changes = [
        change
        for step in amendment.steps
        for change in step.changes
        if covers(lead(change).target) and not isinstance(lead(change), Unread | NoChange)
    ]
    foreseeable = "" < amendment.adopted <= edition.in_force
    lists = list(_lists(changes))
    own: Verdicts = {}
    dropped: dict[int, list[Node]] = {}
    for tied in lists:
        if foreseeable or any(moves(lead(each)) for each in tied):
            witness = Witness(root, compare, join)
            witness.expect(map(lead, tied))
            own |= {id(change): witness.shows(change) for change in tied}
            dropped |= {id(change): witness.dropped_early(lead(change)) for change in tied}
    verdicts: Verdicts = {}
    for tied in (each for each in lists if id(each[0]) in own):
        told = [own[id(each)] for each in tied]
        plain = any(own[id(each)] and (isinstance(lead(each), Insert) or dropped[id(each)]) for each in tied)
        if not foreseeable and not (agreed(told) and plain):
            continue  # adopted after the edition's day: only text that has come or gone already shows that day wrong
        shape = [own[id(each)] for each in tied if isinstance(lead(each), Structural)]
        renumbers = any(moves(lead(each)) for each in tied)
        nearest_evidence = next((each for each in (shape, told) if set(each) - {None}), own.values())
        common = agreed(nearest_evidence)
        for change in tied:
            operation, verdict = lead(change), own[id(change)]
            if renumbers and isinstance(operation, Structural):
                verdict = common
            elif renumbers and common is not False:  # the number that it cites may now be another's
                verdict = None if verdict is False else verdict or common
            elif verdict is None:
                verdict = common if _harms_twice(operation) else False
            if verdict is not False:
                verdicts[id(change)] = verdict
            if verdict:
                join.accounted.update(dropped[id(change)])
    return verdicts


def _early(amendment: Amendment, edition: Amendment) -> str:
    return say("warning.edition_early", day=edition.in_force, symbol=amendment.symbol, day2=amendment.in_force)


def warn_early(session: Session, edition: Amendment, verdicts: Verdicts, join: Join) -> None:
    """Until an amendment enters into force, what the edition took from it is not yet the law."""
    amendment = session.amendment
    message = _early(amendment, edition)
    for step in amendment.steps:
        for operation in (lead(change) for change in step.changes if verdicts.get(id(change))):
            near, found = nearest(session.root, operation.target)
            if moves(operation):
                unit = near.above("regulation") if _list_of(operation)[1] else near.above("chapter")
                spots = [failures.Spot(each) for each in (unit or near).walk() if each in join.shifted]
                spots = [*spots, failures.Spot(near.parent or near if operation.target.path else near)][
                    : len(spots) or 1
                ]
            elif isinstance(operation, Delete) and not found:
                spots = [failures.Spot(near, (str(operation.target).removeprefix(near.ref),))]
            else:
                spots = list(failures.reach(session, operation, near))
            for node, only in spots:
                caveat = Caveat("conflict", amendment.symbol, message, edition.in_force, (), only)
                if caveat not in node.caveats:
                    node.caveats.append(caveat)
                    node.touch()


def end_early_warnings(root: Node, amendment: Amendment, edition: Amendment) -> None:
    message = _early(amendment, edition)
    for node in (each for each in root.walk() if any(caveat.message == message for caveat in each.caveats)):
        node.caveats = [each for each in node.caveats if each.message != message]
        node.touch()


def take_other_languages(session: Session, change: Change, edition: Amendment) -> None:
    """New text that an edition holds already still brings its wording in the languages that the edition lacks."""
    printed = {lang for step in edition.steps for lang in step.readings}
    for lang, operation in ((lang, each) for lang, each in change.items() if lang not in printed):
        places = [(each, operation.target) for each in content_of(operation)]
        for provision, within in places:
            place = place_of(provision, within)
            places += [(child, place) for child in provision.children]
            node, found = nearest(session.root, place)
            if not found or not (provision.heading or provision.text):
                continue
            for name in FIELDS:
                node.words(name).pop(lang, None)
                node.words(name).update({lang: words} if (words := getattr(provision, name)) else {})
            node.origin[lang] = provision.file or session.step.files[lang], provision.line
            node.caveats = [
                each._replace(langs=tuple(other for other in each.langs if other != lang))
                for each in node.caveats
                if each.langs != (lang,)
            ]
            node.touch()
