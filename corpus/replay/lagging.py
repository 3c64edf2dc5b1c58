"""Amendments in force before an edition's day that the edition lacks."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from rapidfuzz.distance import Levenshtein

from ..languages.messages import say
from ..model.addresses import ANNEX, division_of, within
from ..model.amendment import Amendment
from ..model.document import Finding
from ..model.operations import CloseUp, Delete, InsertWords, Renumber, ReplaceWords, content_of
from ..model.register import same_resolution
from ..model.symbols import is_base
from ..text.folding import squeeze
from .evidence import Witness, held_words, lead, place_of
from .failures import Spot
from .joining import Comparer, Join, Likeness, own_words
from .session import Session
from .tree import UNITS, Caveat, Node, nearest
from .versions import Version, words_of

_PLACEHOLDER = 25  # letters; an edition may keep a number with a word to say that its text has gone
_SLIP = 200  # letters to each that may be misprinted
_NOT_MADE = ("outdated", "unapplied")  # warnings that a wording awaits a change, which an edition may have
Lag = tuple[Spot, str]  # with the resolution that is missing there


def _alike(node: Node, version: Version, compare: Comparer) -> bool:
    now, then = own_words(node), words_of(version.body)
    return any(
        compare(then[lang], now[lang], lang) != Likeness.CHANGED for lang in now.keys() & then.keys() & _printed(node)
    )


def _amended(earlier: Version, later: Version, compare: Comparer) -> bool:
    """Whether two versions differ by more than their copies might. Formulas are set too variously to tell."""
    old, new = words_of(earlier.body), words_of(later.body)
    plain = (lang for lang in old.keys() & new.keys() if "$" not in old[lang] + new[lang])
    return earlier.ref != later.ref or any(compare(old[lang], new[lang], lang) == Likeness.CHANGED for lang in plain)


def _printed(node: Node) -> set[str]:
    """The languages of a provision that are not left over from before the edition."""
    return set(node.languages) - {lang for each in node.caveats for lang in each.langs}


def _reverted(join: Join, versions: Sequence[Version], compare: Comparer) -> Iterator[Lag]:
    """Provisions that the edition gives as they stood before a resolution changed, moved or ended them."""
    lives, ended = defaultdict(list), defaultdict(list)
    for version in versions:
        lives[version.uid].append(version)
        if version.ended_by:
            ended[version.ref].append(version)
    for node in (each for each in join.pairs if each in join.changed or each in join.shifted):
        for earlier, later in reversed(list(pairwise(lives[node.uid]))):
            if earlier.ref == node.ref and _alike(node, earlier, compare) and _amended(earlier, later, compare):
                yield Spot(node, () if node not in join.shifted else None), later.by[-1]
                break
    for node in (*join.added, *(each for each in join.pairs if each in join.changed)):
        yield from ((Spot(node, ()), each.ended_by[-1]) for each in ended[node.ref] if _alike(node, each, compare))


def _left_out(join: Join, versions: Sequence[Version]) -> Iterator[Lag]:
    """Provisions that a resolution inserted, and that the edition has nowhere."""
    heirs = {old: new for new, old in join.pairs.items()}
    authors = {each.uid: each.by[-1] for each in reversed(versions)}
    for old in (each for each in join.dropped if each.inserted and each.parent):
        above = next((heirs.get(each, each) for each in old.ancestors() if each in heirs or each.attached), None)
        if not above:
            continue
        around = above.above(*UNITS) or above
        words = {lang: squeeze(held_words(old, lang)) for lang in old.languages}
        if not any(each and each in squeeze(held_words(around, lang)) for lang, each in words.items()):
            address, holder = join.addresses[old], above.above(*UNITS, "paragraph", "chapter") or above
            only = (address.removeprefix(holder.ref),) if within(address, holder.ref) else None
            yield Spot(holder, only), authors.get(old.uid, old.source)


def _not_made(witness: Witness, earlier: Sequence[Amendment], supplied: set[Node]) -> Iterator[Lag]:
    """Changes that could not be made to the earlier text, and that the edition plainly awaits."""
    overtaken: list[str] = []  # what later changes have touched, so that an earlier one need no longer show
    for amendment in reversed(earlier):
        operations = [lead(change) for step in amendment.steps for change in step.changes]
        for each in (each for each in operations if isinstance(each, Renumber | CloseUp)):
            overtaken.append(
                str(each.target._replace(path=())) if each.target.path else str(each.target.parent() or "")
            )
        for step in amendment.steps:
            for change in step.changes:
                operation = lead(change)
                node, found = nearest(witness.root, operation.target)
                if (
                    not found
                    or node not in supplied
                    or any(within(node.ref, e) or within(e, node.ref) for e in overtaken)
                ):
                    continue
                if isinstance(operation, Delete) and node not in witness.join.pairs:
                    refilled = any(content_of(e) and e.target[:2] == operation.target[:2] for e in operations)
                    if not refilled and any(len(held_words(node, lang)) > _PLACEHOLDER for lang in node.languages):
                        yield Spot(node), amendment.symbol
                elif isinstance(operation, ReplaceWords | InsertWords) and step.status in ("not-held", "outdated"):
                    printed = {lang: each for lang, each in change.items() if lang in _printed(node)}
                    if printed and witness.shows(printed) is False:
                        yield Spot(node), amendment.symbol
        for done in operations:
            overtaken += [str(place_of(new, done.target)) for new in content_of(done)] or [str(done.target)]


def _only_wording(old: Node, versions: Sequence[Version]) -> bool:
    """Whether nothing is held of how a provision read before the resolution that last worded it."""
    return all(each.body["source"] == old.source for each in versions if each.uid == old.uid and words_of(each.body))


def _only_slips(old: Node, new: Node) -> bool:
    """Whether two wordings have the same figures and all but the same letters, however they are cut into items."""
    pairs = ([squeeze(held_words(each, lang)) for each in (old, new)] for lang in _printed(new) & set(old.languages))
    return any(
        re.findall(r"\d", one) == re.findall(r"\d", other) and Levenshtein.distance(one, other) <= len(one) // _SLIP
        for one, other in pairs
    )


def _may_be_amended(node: Node, symbol: str, edition: Amendment, earlier: Sequence[Amendment]) -> bool:
    """Whether the register has an amendment, not held, that may have reworded a provision since a resolution did."""
    since = min((each.in_force for each in earlier if each.symbol == symbol), default="")
    chapter = (node.above("chapter") or node).step
    return any(
        any(since <= day <= edition.in_force for day in entry.in_force)
        and (not entry.chapters or any(division_of(each) in (chapter, f"{ANNEX} {chapter}") for each in entry.chapters))
        and not any(same_resolution(entry.symbol, each.symbol) for each in earlier)
        for entry in edition.registered
    )


def _otherwise(
    session: Session, join: Join, earlier: Sequence[Amendment], versions: Sequence[Version], lagging: set[Node | None]
) -> None:
    """Words that differ from a resolution's. They may be the ones that it replaced, where those are not held."""
    edition, listed = session.amendment, set(lagging)
    for node, old in join.pairs.items():
        unit = node.above(*UNITS)
        if node not in join.changed or unit in lagging or not old.source or is_base(old.source) or old.blank:
            continue
        message = say("warning.edition_otherwise", day=edition.in_force, ref=node.ref, symbol=old.source)
        behind = any(
            each.kind in _NOT_MADE
            for up in (old, *old.ancestors())
            for each in up.caveats
            if up is old or each.only is None
        )
        explained = behind or _only_slips(old, node) or _may_be_amended(node, old.source, edition, earlier)
        doubted = not explained and _only_wording(old, versions)
        if doubted:
            session.warn(node, "discrepancy", message, only=())
        if doubted or unit not in listed:
            listed.add(unit)
            session.findings.append(Finding("discrepancy", message, edition.symbol, node.ref, *_where(session, node)))


def warn_of_lag(
    session: Session, join: Join, earlier: Sequence[Amendment], versions: Sequence[Version], compare: Comparer
) -> None:
    """The edition's text stands, with a warning wherever it seems to lack a resolution that is held."""
    edition = session.amendment
    supplied = {node for node in session.root.walk() if node not in join.addresses}
    witness = Witness(session.root, compare, Join({}, join.pairs))
    amending = [each for each in earlier if not is_base(each.symbol) and not each.caution]
    lags = [*_reverted(join, versions, compare), *_left_out(join, versions), *_not_made(witness, amending, supplied)]
    told = set()
    for (node, only), symbol in (each for each in lags if not is_base(each[1])):
        message = say("warning.edition_lacks", day=edition.in_force, symbol=symbol)
        caveat = Caveat("conflict", symbol, message, edition.in_force, (), only)
        if caveat not in node.caveats:
            node.caveats.append(caveat)
            node.touch()
        ref = node.ref + "".join(only or ())
        if (symbol, ref) not in told:
            told.add((symbol, ref))
            session.findings.append(Finding("conflict", message, symbol, ref, *_where(session, node)))
    _otherwise(session, join, amending, versions, {node.above(*UNITS) for (node, _), _ in lags})


def warn_of_short_chapters(session: Session, join: Join) -> None:
    """Regulations missing from the end of a chapter leave no gap in its numbering, and the edition may be an extract."""
    dropped = set(join.dropped)
    for chapter, old in (each for each in join.pairs.items() if each[0].kind == "chapter"):
        units = [each for each in old.regulations() if each.kind == "regulation"]
        lost = [each for each in takewhile(dropped.__contains__, reversed(units)) if not each.inserted][::-1]
        if refs := [join.addresses[each] for each in lost]:
            message = say("warning.edition_ends", day=session.amendment.in_force, ref=refs[0])
            only = tuple(ref.removeprefix(chapter.ref) for ref in refs)
            session.warn(chapter, "gap", message, only=only if all(within(ref, chapter.ref) for ref in refs) else ())
            session.findings.append(
                Finding("gap", message, session.amendment.symbol, refs[0], *_where(session, chapter))
            )


def _where(session: Session, node: Node) -> tuple[str, int]:
    files = {file for step in session.amendment.steps for file in step.files.values()}
    origins = (origin for each in node.walk() for origin in each.origin.values() if origin[0] in files)
    return next(origins, (session.step.files[session.step.lang], 1))
