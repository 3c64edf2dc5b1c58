"""A correction that cites a printed resolution, aimed at the provision which that resolution's words became."""

from collections.abc import Iterator, Sequence
from dataclasses import fields, replace
from typing import Any

from ...corpus.languages.listing import LANGUAGES
from ...corpus.languages.messages import say
from ...corpus.model.amendment import Amendment, Step
from ...corpus.model.citation import Citation
from ...corpus.model.document import Revision
from ...corpus.model.operations import InsertWords, NoChange, Operation, ReplaceWords, Unread, content_of
from ...corpus.model.provision import Provision
from ...corpus.replay.matching import find_exact
from .cautions import address, touched


def covers(wide: Citation, narrow: Citation) -> bool:
    """Whether one place holds another. What `wide` leaves empty may be anything."""
    return (
        wide.chapter in ("", narrow.chapter)
        and wide.regulation in ("", narrow.regulation)
        and narrow.path[: len(wide.path)] == wide.path
    )


def overlaps(these: Sequence[Citation], those: Sequence[Citation]) -> bool:
    return any(covers(one, other) or covers(other, one) for one in these for other in those)


def _texts(provisions: Sequence[Provision], around: Citation) -> Iterator[tuple[Citation, str]]:
    for each in provisions:
        place = address(each, around)
        yield place, "\n".join((each.heading, each.text, each.closing))
        yield from _texts(each.children, place)


def holders(steps: Sequence[Step], words: str, lang: str) -> Iterator[Citation]:
    """The provisions into which steps bring these words."""
    for operation in (change[lang] for step in steps for change in step.changes if lang in change):
        texts = [(operation.target, getattr(operation, "new", "")), *_texts(content_of(operation), operation.target)]
        yield from (place for place, text in texts if find_exact(text, words))


def _in_chapter(value: Any, chapter: str) -> Any:
    if isinstance(value, Citation):
        return value._replace(chapter=value.chapter or chapter)
    return tuple(_in_chapter(each, chapter) for each in value) if type(value) is tuple else value


def _aimed(operation: Operation, lang: str, steps: Sequence[Step]) -> list[Operation]:
    """An operation with its whole target, or else a warning on each provision that it may mean."""
    target, places = operation.target, touched(steps)
    if (
        isinstance(operation, NoChange)
        or target.chapter
        and (target.regulation or not isinstance(operation, ReplaceWords | InsertWords))
    ):
        return [operation]
    chapters = {each.chapter for each in places if each.regulation in ("", target.regulation)}
    if target.regulation and len(chapters) == 1:
        chapter = chapters.pop()
        return [
            replace(operation, **{f.name: _in_chapter(getattr(operation, f.name), chapter) for f in fields(operation)})
        ]
    # "Paragraph 2" may be an item of the annex or a paragraph of the text that it quotes.
    items = [step for step in steps if target.path and step.instruction.number.strip(".") == target.path[0]]
    if isinstance(operation, ReplaceWords | InsertWords):
        words = getattr(operation, "old", "") or operation.after or operation.before
        found = [place for place in holders(steps, words, lang) if covers(target, place)]
        found = list(dict.fromkeys([*found, *holders(items, words, lang)]))
        if len(found) == 1:
            return [replace(operation, target=found[0])]
        places = found or places
    reason = operation.reason if isinstance(operation, Unread) else say("reason.corrects_unknown")
    return [Unread(place, reason) for place in places]


def aim(step: Step, place: Revision, annexes: Sequence[Amendment]) -> tuple[Step, Amendment]:
    """A step of a correction with whole targets, and the annex that it corrects."""
    every = [each for annex in annexes for each in annex.steps]
    steps = [each for each in every if place.item and each.instruction.number.strip(".") == place.item] or every
    if place.lang and place.lang not in step.readings and place.lang in LANGUAGES:  # one version, corrected in another
        changes = [{place.lang: next(iter(change.values()))} for change in step.changes]
        step = Step({place.lang: step.instruction}, {place.lang: step.files[step.lang]}, changes)
    changes = []
    for change in step.changes:
        lang, lead = next(iter(change.items()))
        if place.lang and place.lang not in LANGUAGES:
            changes.append({lang: NoChange(lead.target, say("reason.corrects_unapplied"))})
            continue
        aimed = _aimed(lead, lang, steps)
        if len(aimed) == 1 and type(aimed[0]) is type(lead):
            twins = {key: replace(each, target=aimed[0].target) for key, each in change.items()}
            changes.append(twins | {lang: aimed[0]})
        else:
            changes += [{lang: each} for each in aimed]
    step = replace(step, changes=changes, confined=bool(place.lang))
    reached = [annex for annex in annexes if overlaps(touched([step]), touched(annex.steps))]
    return step, min(reached or annexes, key=lambda annex: annex.in_force)
