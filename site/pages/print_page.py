"""A chapter set for print. The latest version stands in the page; `print.js` builds any other from numbered pieces.

A piece is a unit's header or one of its lines. Those of the latest version come first, then each other wording once.
"""

import json
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter

from markupsafe import Markup

from ...corpus.index.answers import answer_for
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json, Row, walk
from ..markup.passage_html import entry_html, head_html, line_html, section_html
from ..markup.passages import Compositor, Unit
from ..markup.title_page import particulars
from .chapters import Chapter
from .fingerprints import Deferred
from .frame import Page
from .memos import Memo
from .units import UNITS, Branch

_CREDITS = ("kind", "worded_by", "worded_since", "inferred")  # what a title page reads of each provision


def _set_unit(branch: Branch) -> tuple[dict[str, Json], list[str]]:
    """In each language, a unit's answer cut down to what its chapter needs: its lines, and whom to credit.

    Most lines differ between languages only in their opening tags, so a line is two places in a list of strings.
    """
    found, strings = {}, dict[str, int]()
    for lang in LANGUAGES:
        answer = answer_for(branch.row, branch.rows, lang)
        (unit,) = Compositor(lang).units(answer)
        credits = dict.fromkeys(map(itemgetter(*_CREDITS), walk(answer)))
        halves = (half for line in unit.lines for half in line_html(line, lang).split(">", 1))
        found[lang] = {key: answer[key] for key in (*_CREDITS, "lang", "status")} | {
            "children": [dict(zip(_CREDITS, each, strict=True), children=[]) for each in credits],
            "head": [unit.ref, unit.caption, unit.title, unit.title_lang],
            "lines": [strings.setdefault(half, len(strings)) for half in halves],
        }
    return found, list(strings)


def _unit_answer(branch: Branch, lang: str, memo: Memo) -> Json:
    answers, strings = memo(_set_unit, branch)
    halves = map(strings.__getitem__, answers[lang]["lines"])
    return dict(answers[lang], lines=[f"{tag}>{rest}" for tag, rest in zip(halves, halves, strict=True)])


class _Compositor(Compositor):
    """Takes the answers of `_unit_answer` for units."""

    def __init__(self, lang: str) -> None:
        super().__init__(lang)
        self._units: dict[tuple[int, int], Unit] = {}
        self._lines: dict[int, list[str]] = {}

    def units(self, answer: Json, level: int = 1) -> Iterator[Unit]:
        if "lines" not in answer:
            yield from super().units(answer, level)
            return
        if (key := (id(answer), level)) not in self._units:
            ref, caption, title, title_lang = answer["head"]
            self._units[key] = Unit(ref, level, caption, title, title_lang, False, ())
            self._lines[id(self._units[key])] = answer["lines"]
        yield self._units[key]

    def pieces(self, unit: Unit, anchor: str = "") -> list[str]:
        lines = self._lines.get(id(unit)) or (line_html(line, self.lang) for line in unit.lines)
        return [head_html(unit, anchor, self.lang), *lines]


def _answers(chapter: Chapter, lang: str, memo: Memo) -> list[Json]:
    """Each version as `show` gives it, down to its units. What does not change is one object in all of them."""
    known: dict[Row, Json] = {}
    for version in chapter.versions:
        for row in (each for each in chapter.order(version) if each.kind in UNITS and each not in known):
            known[row] = _unit_answer(chapter.branch(row, version), lang, memo)
    return [answer_for(version, chapter.standing(version), lang, known=known) for version in chapter.versions]


def _ranges(numbers: Iterable[int]) -> str:
    """Runs of consecutive numbers, each as its first and its length."""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return json.dumps([[run[0], len(run)] for run in runs], separators=(",", ":"))


def _values(chapter: Chapter, lang: str, memo: Memo) -> Json:
    compositor, answers = _Compositor(lang), _answers(chapter, lang, memo)
    *earlier, latest = versions = [list(compositor.units(answer)) for answer in answers]
    pieces = [piece for unit in latest for piece in compositor.pieces(unit)]
    standing, numbers = len(pieces), {piece: at for at, piece in enumerate(pieces)}

    def number(piece: str) -> int:
        if piece not in numbers:
            numbers[piece] = len(pieces)
            pieces.append(piece)
        return numbers[piece]

    distinct = {id(unit): unit for units in earlier for unit in units}
    numbered = {key: [number(piece) for piece in compositor.pieces(unit)] for key, unit in distinct.items()}
    orders = [_ranges(each for unit in units for each in numbered[id(unit)]) for units in earlier]
    fronts = [
        {"version": version, "own": units[0], "order": order, "known": particulars(answer, lang)}
        for version, answer, units, order in zip(chapter.versions, answers, versions, (*orders, ""), strict=True)
    ]
    anchored = [compositor.pieces(unit, f"u{at}") for at, unit in enumerate(latest)]
    return {
        "fronts": fronts,
        "entries": Markup(
            "".join(entry_html(unit, f"u{at}", lang) for at, unit in enumerate(latest) if at and unit.level)
        ),
        "sections": Markup().join(section_html(head, lines) for head, *lines in anchored),
        "spare": Markup("".join(pieces[standing:])),
    }


def print_page(chapter: Chapter, lang: str, memo: Memo) -> Page:
    values = Deferred(_values, chapter, lang, memo)
    return Page(f"{chapter.folder}/print.html", "print.html", {"chapter": chapter.spine}, values)
