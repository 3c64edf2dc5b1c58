"""The marks by which quoted text leaves out what does not change, and the words that they stand for."""

import re
from functools import reduce
from typing import NamedTuple

from rapidfuzz import fuzz

from ..languages.messages import say
from .folding import HAN, fold, join, squeeze
from .formulas import INLINE
from .patterns import lazy

_DOTS = r"(?:(?:\. ?){2,}\.|[.]*[…⋯][…⋯.]*(?: […⋯]+)*|[·・。．]{3,})"
MARK = rf"(?:[\[(（【] ?(?:{_DOTS}|\*\*\*|\* \* \*|(?i:omissis)) ?[\])）】]|{_DOTS}|\*(?: \*){{2,}})"
_ALONE = re.compile(rf"(?:(?:{MARK}|\*{{3,}}|(?i:omissis)) ?){{1,3}}[.;:,。；：，]?")
# A full stop before a mark belongs to the sentence; a mark inside a formula or a series is none.
_INLINE = lazy(rf"{INLINE}|(?<=\w)\.(?= {MARK}|…)|(?P<mark>(?>{MARK}))(?![,，、”\"»]|\d)")
_AFTER_A_STOP = lazy(rf"(?:(?<=\w)[.] |[:;,。：；，] ?)(?>{MARK})[.;。；]?$")
# It opens with a set of characters, which `re` finds far sooner than the first of several alternatives.
_SIGNS = re.compile(
    r"[.…⋯·・。．*mM]"
    r"(?:(?<=\.) ?\. ?\.|(?<=[…⋯])|(?<=[·・。．])[·・。．]{2}|(?<=\*) ?\* ?\*|(?i:(?<=om)issis))"
)
_WORD = lazy(rf"[{HAN}]|[^\W{HAN}]+")
_SENTENCE = re.compile(r".+?(?:[.:;](?=\s|$)|[。：；]|$)", re.MULTILINE)
_JOINT = re.compile(r"[;,.；，。] ?(?:\w{1,3})?\s*$")  # how an item ends: "; and"
_STOPS = tuple(".:;。：；")
_ANCHOR = 3  # words or Chinese characters that must agree to fix a place in the old text
_ALIKE, _CLEAR = 65, 10  # how like an old sentence a new one must be, and by what margin over the next


class Unclear(Exception):
    """It cannot be told what a mark stands for."""


class _Gap(NamedTuple):
    mark: str
    alone: bool  # on a line of its own


def is_mark(line: str) -> bool:
    """Whether a line is an omission mark and nothing else."""
    return _ALONE.fullmatch(line.strip()) is not None and _SIGNS.search(line) is not None


def may_have_mark(text: str) -> bool:
    """A quick test that rules out most text."""
    return _SIGNS.search(text) is not None


def has_mark(text: str) -> bool:
    """Whether a text has anything that may be an omission mark. Rows of tables are not looked at."""
    return may_have_mark(text) and len(_split(text)[0]) > 1


def ends_in_mark(line: str) -> bool:
    """Whether a line is a mark, or has one after its last punctuation."""
    return _SIGNS.search(line[-12:]) is not None and (is_mark(line) or _AFTER_A_STOP.search(line[-200:]) is not None)


def without_marks(text: str) -> str:
    """A text without the marks that have a line to themselves."""
    return "\n".join(line for line in text.split("\n") if not is_mark(line))


def trimmed(text: str) -> str:
    """A new title, chapeau or sentence without the marks that stand for the words around it."""
    text = without_marks(text)
    runs, gaps = _split(text)
    if gaps and not runs[-1] and (before := runs[-2].rstrip()):
        leader = _is_leader(gaps[-1].mark) and not before.endswith((".", "。"))
        if not leader and not before.endswith(_STOPS):
            raise Unclear(say("reason.omission_unclear", words=text[-40:]))
        text = text if leader else text[: text.rindex(gaps[-1].mark)].rstrip()
    if gaps and not runs[0].strip() and not _is_leader(gaps[0].mark):
        if runs[1].lstrip()[:1].islower():
            raise Unclear(say("reason.omission_unclear", words=text[:40]))
        text = text.partition(gaps[0].mark)[2].lstrip()
    return text


def _is_leader(mark: str) -> bool:
    """Whether dots are many enough to be a blank to be filled in."""
    return len(mark) + 2 * mark.count("…") > 6


def _split(text: str) -> tuple[list[str], list[_Gap]]:
    """The runs of words, and the marks between them. The first run and the last may be empty."""
    found: list[tuple[int, int, bool]] = []
    for line in re.finditer(r"^[^\t\n]+$", text, re.MULTILINE):
        if is_mark(line[0]):
            found.append((*line.span(), True))
        else:
            found += [(*each.span(), False) for each in _INLINE.finditer(text, *line.span()) if each["mark"]]
    runs: list[str] = []
    gaps: list[_Gap] = []
    done = 0
    for start, end, alone in found:
        if gaps and not text[done:start].strip():
            gaps[-1] = _Gap(gaps[-1].mark + text[done:end], gaps[-1].alone and alone)
        else:
            runs.append(text[done:start])
            gaps.append(_Gap(text[start:end], alone))
        done = end
    return [*runs, text[done:] if squeeze(text[done:]) or not gaps else ""], gaps


def _anchor(run: str, old: str, at_end: bool) -> int | None:
    """Where in the old text the words at one end of a run stand, if they stand in one place only."""
    held = list(_WORD.finditer(old))
    keys, wanted = [fold(word[0]) for word in held], [fold(word) for word in _WORD.findall(run)]
    if at_end:
        held, keys, wanted = held[::-1], keys[::-1], wanted[::-1]
    places = list(range(len(keys)))
    for size, word in enumerate(wanted, 1):
        places = [at for at in places if keys[at + size - 1 : at + size] == [word]]
        if len(places) == 1 and size >= min(_ANCHOR, len(wanted)):
            return held[places[0]].end() if at_end else held[places[0]].start()
    return None


def _counterpart(run: str, old: str, at_end: bool) -> int | None:
    """Where the old sentence stands that the sentence at one end of a run rewords."""
    sentence = squeeze(_SENTENCE.findall(run.strip())[-at_end])
    scored = sorted((fuzz.ratio(sentence, squeeze(each[0])), each.span()) for each in _SENTENCE.finditer(old))
    if not scored or scored[-1][0] < _ALIKE or (len(scored) > 1 and scored[-1][0] - scored[-2][0] < _CLEAR):
        return None
    return scored[-1][1][at_end]


def _resumes(run: str, old: str) -> int | None:
    """Where the old words go on after a run."""
    if not run.strip():
        return 0
    at = _anchor(run, old, True)
    if run.rstrip().endswith(_STOPS):
        if (end := _counterpart(run, old, True)) is not None:
            return end
        return at + 1 if at is not None and old.startswith(_STOPS, at) else None
    return at + 1 if at is not None and run.rstrip()[-1] == old[at : at + 1] in (",", "，", ")") else at


def _breaks_off(run: str, old: str) -> int | None:
    """Where the old words stop before a run."""
    if not run.strip():
        return len(old)
    at = _anchor(run, old, False)
    return _counterpart(run, old, False) if at is None and not run.lstrip()[0].islower() else at


def _is_text(before: str, gap: _Gap, after: str, old: str) -> bool:
    """Whether dots inside a line are a leader to be filled in, or an ellipsis that is part of the wording."""
    if gap.alone or not before.strip() or before.endswith("\n"):
        return has_mark(old) and squeeze(before + after) == squeeze(old)
    if has_mark(old):
        return True
    if not re.fullmatch(_DOTS, gap.mark) or before.rstrip().endswith((".", ";", "。", "；")):
        return False
    resumes, rest = _resumes(before, old), after.partition("\n")[0]
    if rest.strip():
        breaks = _breaks_off(rest, old)
        if resumes is not None and breaks is not None:
            return not squeeze(old[resumes:breaks])
        return resumes is None and breaks is None
    return _is_leader(gap.mark) and not old.endswith((":", "：")) and (resumes is None or not squeeze(old[resumes:]))


def _skipped(before: str, gap: _Gap, after: str, old: str, sole: bool) -> str:
    """The old words between two runs."""
    if not old and not after.strip():
        return ""
    start, end = _resumes(before, old), _breaks_off(after, old)
    if _JOINT.match(after):
        end = joint.start() if (joint := _JOINT.search(old)) else len(old)
    if not after.strip() and (gap.alone or before.rstrip().endswith(_STOPS)):
        # The mark stands for provisions, unless the old text has more after the sentence that the new one ends with.
        single = len(_SENTENCE.findall(old)) == 1
        whole = "\n" not in old and gap.alone and start is None
        if before.strip() and (single or whole):
            return ""
        if gap.alone and not sole and start and not old.endswith((":", "：")):
            return "".join(old[start:].partition("\n")[1:])  # the block before the mark is quoted whole
    if start is None or end is None or start > end:
        words = before.strip()[-40:] + " " + gap.mark.split()[0][:6] + " " + after.strip()[:40]
        raise Unclear(say("reason.omission_unclear", words=words.strip()))
    return old[start:end]


def fill(text: str, old: str, sole: bool = True) -> tuple[str, bool]:
    """A text with the old words in the place of its marks, and whether it ends with one, which may reach further.

    It is the `sole` text replaced if there is no other provision for a mark to stand for.
    """
    runs, gaps = _split(text)
    pieces, trailing = [runs[0]], False
    for before, gap, after in zip(runs, gaps, runs[1:], strict=False):
        if _is_text(before, gap, after, old):
            pieces[-1] += gap.mark + after
        else:
            pieces += [_skipped(before, gap, after, old, sole), after]
            trailing = not after.strip()
    if len(pieces) == 1:
        return text, False
    runs_on = [piece if index % 2 else piece.strip("\n") for index, piece in enumerate(pieces)]
    return re.sub(r" ?\n\s*", "\n", reduce(join, runs_on)).strip(), trailing
