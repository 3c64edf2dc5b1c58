"""Where languages, copies or a national act disagree with a resolution on a figure, a date, a reference or a word."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rapidfuzz import fuzz

from ...corpus.languages.listing import LANGUAGE_NAMES, LANGUAGES
from ...corpus.languages.messages import say
from ...corpus.model.amendment import Change
from ...corpus.model.document import Document, Finding, Instruction
from ...corpus.model.operations import content_of
from ...corpus.model.provision import Doubt, Provision, walk
from ...corpus.text.dates import find_dates, spell_date
from ..changes.noise import real_differences
from ..passages.figures import differences
from ..passages.linking import Segment, align, size
from ..passages.segments import instruction_segments
from .slots import ends


class Wording(NamedTuple):
    lang: str
    text: str
    file: str
    line: int


def _mend(odd: Wording, theirs: list[str], ours: list[str]) -> tuple[str, str]:
    """The correction that would bring a wording into line, where one figure differs and its place is certain."""
    if len(theirs) != 1 or len(ours) != 1 or odd.text.count(theirs[0]) != 1:
        return "", ""
    day = next(find_dates(ours[0]), None)
    return theirs[0], spell_date(day.day, odd.lang) if day else ours[0]


def compare_wordings(wordings: Sequence[Wording]) -> Iterator[tuple[Finding, tuple[str, ...]]]:
    """Each version that differs from the English, or else the first, with the languages in doubt: the odd one out, or both of two."""
    wordings = sorted(wordings, key=lambda each: LANGUAGES.index(each.lang))
    found = [(each, differences(wordings[0].text, each.text)) for each in wordings[1:]]
    agreeing = sum(not difference for _, difference in found)
    outvoted = len(found) > 1 and not agreeing and not differences(wordings[1].text, wordings[2].text)
    for other, difference in found[:1] if outvoted else found:
        if difference:
            sides = [(wordings[0], difference[0]), (other, difference[1])]
            (sure, ours), (odd, theirs) = sides[::-1] if outvoted else sides
            message = say(
                "warning.figures_differ",
                language=LANGUAGE_NAMES[odd.lang],
                theirs=", ".join(theirs),
                language2=LANGUAGE_NAMES[sure.lang],
                ours=", ".join(ours),
                file=sure.file,
                line=sure.line,
            )
            yield (
                Finding("discrepancy", message, "", "", odd.file, odd.line, *_mend(odd, theirs, ours)),
                (odd.lang,) if agreeing or outvoted else (odd.lang, sure.lang),
            )


def _damage(twins: Mapping[str, Provision], files: Mapping[str, str]) -> Iterator[Doubt]:
    """A wording that its copy numbers otherwise, or that breaks off. The doubt falls on that language alone."""
    for lang, own in twins.items():
        whole = [other for other, twin in twins.items() if ends(twin.text) and size(twin.text) > 1.5 * size(own.text)]
        name, file = LANGUAGE_NAMES[lang], own.file or files[lang]
        if own.printed_as:
            message = say("warning.numbered_otherwise", language=name, printed=own.printed_as, label=own.label)
            yield Doubt(message, file, own.line, (lang,))
        elif whole and own.text and not ends(own.text) and not re.search("[\t$]", own.text + twins[whole[0]].text):
            yield Doubt(
                say("warning.breaks_off", language=name, language2=LANGUAGE_NAMES[whole[0]]), file, own.line, (lang,)
            )


def compare_provisions(change: Change, files: Mapping[str, str]) -> None:
    """Note on each quoted provision where its languages disagree, for replay to report at its address."""
    if len(change) < 2:
        return
    for twins in zip(*(walk(content_of(each)) for each in change.values()), strict=False):
        said = [
            Wording(lang, f"{each.heading} ; {each.text} ; {each.closing}", each.file or files[lang], each.line)
            for lang, each in zip(change, twins, strict=True)
            if each.line
        ]
        if len(said) > 1:
            twins[0].doubts = tuple(
                Doubt(f.message, f.file, f.line, langs, f.old, f.new) for f, langs in compare_wordings(said)
            ) + tuple(_damage(dict(zip(change, twins, strict=True)), files))


def _linked(ours: Sequence[Segment], theirs: Sequence[Segment]) -> Iterator[tuple[Segment | None, Segment | None]]:
    """Aligned passages, two in a row joined. Passages that are plainly the same need no search."""

    def joined(side: Sequence[Segment], places: tuple[int, ...]) -> Segment | None:
        return side[places[0]]._replace(text=" ".join(side[at].text for at in places)) if places else None

    counts = Counter(each.ref for each in ours), Counter(each.ref for each in theirs)
    places = {each.ref: at for at, each in enumerate(theirs) if counts[0][each.ref] == counts[1][each.ref] == 1}
    start = (0, 0)
    for at, each in [*enumerate(ours), (len(ours), None)]:
        other = len(theirs) if each is None else places.get(each.ref, -1)
        if other >= start[1] and (each is None or fuzz.ratio(each.text, theirs[other].text) > 90):
            left, right = ours[start[0] : at], theirs[start[1] : other]
            for link in align(left, right, {}):
                yield joined(left, link.left), joined(right, link.right)
            if each:
                yield each, theirs[other]
            start = (at + 1, other + 1)


def _told(old: str, new: str) -> str:
    return (
        say("difference.changed", new=new, old=old)
        if old and new
        else say("difference.added", new=new)
        if new
        else say("difference.lacking", old=old)
    )


def compare_copies(
    kept: Document, instruction: Instruction, copy: Document, copied: Instruction, extract: bool
) -> Iterator[Finding]:
    """Real differences between two copies in one language, as opposed to what scanning does or an extract omits."""
    for ours, theirs in _linked(list(instruction_segments(instruction)), list(instruction_segments(copied))):
        either = theirs or ours
        if ours and theirs:
            figures = differences(ours.text, theirs.text)
            pairs = (
                [(", ".join(figures[0]), ", ".join(figures[1]))]
                if figures
                else real_differences(ours.text, theirs.text, False, copy.lang)
            )
        else:
            prose = either and len(re.findall(r"[^\W\d]{4,}", re.sub(r"\$[^$]*\$", "", either.text))) > 8
            pairs = [(ours.text if ours else "", theirs.text if theirs else "")] if prose and not extract else []
        if pairs and either:
            told = "; ".join(_told(old[:120], new[:120]) for old, new in pairs[:4])
            message = say("warning.copy_differs", file=kept.file, line=(ours or either).line, differences=told)
            yield Finding("discrepancy", message, copy.symbol, (ours or either).ref, copy.file, either.line)


def compare_preambles(versions: Sequence[Document]) -> Iterator[Finding]:
    """Dates and figures in the recitals and operative paragraphs of each language against the best-read one."""
    first = list({each.lang: each for each in reversed(versions)}.values())
    first.sort(key=versions.index)
    if len(first) < 2:
        return
    sides = [[Segment(p.text, line=p.line) for p in each.preamble if not p.role] for each in first]
    rows = {at: [Wording(first[0].lang, each.text, first[0].file, each.line)] for at, each in enumerate(sides[0])}
    for document, side in zip(first[1:], sides[1:], strict=True):
        for left, right, _ in align(sides[0], side, {}):
            if len(left) == 1 and right:
                text = " ".join(side[at].text for at in right)
                rows[left[0]].append(Wording(document.lang, text, document.file, side[right[0]].line))
    for row in rows.values():
        yield from (finding._replace(resolution=first[0].symbol) for finding, _ in compare_wordings(row))


def compare_adoption(versions: Sequence[Document], adopted: str) -> Iterator[Finding]:
    for each in versions:
        if each.adopted and each.adopted != adopted:
            message = say("warning.adoption_differs", date=spell_date(each.adopted), date2=spell_date(adopted))
            yield Finding("discrepancy", message, each.symbol, "", each.file, each.line)


def compare_act(act: Document, resolutions: Mapping[str, dict[str, Any]]) -> Iterator[Finding]:
    """The dates that a national act gives for a resolution, against the resolution's own."""
    for mention in act.mentions:
        held = resolutions.get(mention.symbol, {})
        claims = (
            (say("event.adoption"), [mention.adopted], [held.get("adopted") or ""]),
            (say("event.in_force"), mention.in_force, held.get("in_force", [])),
        )
        for what, said, known in claims:
            if all(said) and all(known) and said and known and not set(said) <= set(known):
                theirs, ours = (
                    " and ".join(say("dated.day", date=spell_date(day), day=day) for day in days)
                    for days in (said, known)
                )
                message = say("warning.act_differs", dates=theirs, event=what, dates2=ours)
                yield Finding("discrepancy", message, mention.symbol, "", act.file, mention.line)
