"""What changed in a chapter from one version to the next: its page, and the summary that other pages give of it."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from typing import NamedTuple

from ...align.changes.timediff import between
from ...align.changes.trees import summarise
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json, Row
from ..markup.passages import words_in
from ..markup.rendering import environment
from .chapters import Chapter, anchor
from .fingerprints import Deferred
from .frame import Page
from .memos import Memo


class Section(NamedTuple):
    """One regulation in a redline."""

    uid: str
    anchor: str
    ref: str
    was: str | None
    fate: str
    title: str
    lang: str
    only_flagged: bool  # it gained a warning, and no words changed


@dataclass
class _Step:
    """The rows that begin or end within a span of moments. Those are numbered from 1, whatever else the corpus holds."""

    division: str
    rows: list[Row]
    lives: list[tuple[int, int]]  # the first and last moment of each row
    moments: list[Json]

    def __post_init__(self) -> None:
        self._groups: dict[str, list[Json]] = {}

    def groups(self, lang: str) -> list[Json]:
        if lang not in self._groups:
            rows = list(map(copy, self.rows))
            for row, life in zip(rows, self.lives, strict=True):
                row.first, row.last = life
            self._groups[lang] = summarise(between(rows, [{}, *self.moments], (0, len(self.moments)), "", lang) or [])
        return self._groups[lang]


def _step(chapter: Chapter, moments: list[Json], start: int, end: int) -> _Step:
    rows = [row for row in chapter.rows if start < row.first <= end or row.first <= start <= row.last < end]
    turns = sorted({end, *(each for row in rows for each in (row.first, row.last + 1) if start < each <= end)})
    lives = [(bisect_right(turns, row.first), bisect_right(turns, row.last)) for row in rows]
    acts = [{key: moments[each][key] for key in ("resolution", "in_force")} for each in turns]
    return _Step(chapter.number, rows, lives, acts)


def _anchors(groups: list[Json], division: str) -> Iterator[str]:
    """That of each regulation in a redline. Unlike its position, it stays when another resolution is added."""
    seen: Counter[str] = Counter()
    for name in (anchor(group["ref"], division) for group in groups):
        seen[name] += 1
        yield f"{name}_{seen[name]}" if seen[name] > 1 else name


def _summary(step: _Step) -> tuple[dict[str, list[Section]], list[str], list[str]]:
    """The sections in each language, and the provisions that are linked to in the old text and in the new."""
    sections: dict[str, list[Section]] = {lang: [] for lang in LANGUAGES}
    for lang, own in sections.items():
        for group, at in zip(step.groups(lang), _anchors(step.groups(lang), step.division), strict=True):
            first, flagged = group["changes"][0], all(each.get("pending") for each in group["changes"])
            said = group["ref"], group["was"], group["fate"], group["title"] or ""
            own.append(Section(first["group"], at, *said, first["lang"], flagged))
    changes = [each for lang in LANGUAGES for group in step.groups(lang) for each in group["changes"]]
    old = {each["from"] for each in changes if each["from"] not in (None, each["to"])}
    return sections, sorted(old), sorted({each["to"] for each in changes if each["to"]})


@dataclass
class _Redline:
    step: _Step
    old: dict[str, str | None]  # addresses
    new: dict[str, str | None]
    several: bool  # more than one resolution made the version


def _text(redline: _Redline, lang: str) -> str:
    groups = redline.step.groups(lang)
    values = {"groups": groups, "sections": list(_anchors(groups, redline.step.division)), "several": redline.several}
    template = environment().get_template("redline_text.html")
    return template.render(values, old=redline.old, new=redline.new, lang=lang, t=words_in(lang))


def _sections(stored: Mapping[str, list[list[str]]]) -> dict[str, list[Section]]:
    return {lang: list(map(Section._make, own)) for lang, own in stored.items()}


def beginning(chapter: Chapter, moments: list[Json], memo: Memo) -> dict[str, list[Section]]:
    """By language, what a chapter's first version brought."""
    return _sections(memo(_summary, _step(chapter, moments, -1, chapter.versions[0].first))[0])


def redline_pages(
    chapter: Chapter, before: Row, version: Row, moments: list[Json], memo: Memo
) -> Iterator[tuple[str, Page, list[Section]]]:
    """The page in each language, with its sections."""
    step = _step(chapter, moments, before.first, version.first)
    sections, *linked = memo(_summary, step)
    old, new = (
        {ref: chapter.address(ref, side.since) for ref in refs}
        for refs, side in zip(linked, (before, version), strict=True)
    )
    redline, name = _Redline(step, old, new, len(version.by) > 1), f"{chapter.folder}/changes-{version.since}.html"
    values = {"chapter": chapter.spine, "version": version, "before": before}
    for lang, own in _sections(sections).items():
        yield lang, Page(name, "redline.html", values, text=Deferred(_text, redline, lang)), own
