"""A chapter set for print. The latest version stands in the page; `print.js` builds any other from numbered pieces.

A piece is a unit's header or one of its lines. Those of the latest version come first, then each other wording once.
"""

import json
from collections.abc import Iterable
from itertools import groupby

from markupsafe import Markup

from ...corpus.index.answers import answer_for
from ...corpus.model.answer import Json, Row
from ..markup.passage_html import entry_html, head_html, line_html, section_html
from ..markup.passages import Compositor, Unit
from ..markup.title_page import particulars
from .chapters import Chapter
from .frame import Page


def _answers(chapter: Chapter, lang: str) -> list[Json]:
    """Each version as `show` gives it. A provision that does not change is one object in all of them."""
    known: dict[Row, Json] = {}
    return [answer_for(version, chapter.standing(version), lang, known=known) for version in chapter.versions]


def _ranges(numbers: Iterable[int]) -> str:
    """Runs of consecutive numbers, each as its first and its length."""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return json.dumps([[run[0], len(run)] for run in runs], separators=(",", ":"))


def _pieces(unit: Unit, lang: str, anchor: str = "") -> list[str]:
    return [head_html(unit, anchor, lang), *(line_html(line, lang) for line in unit.lines)]


def print_page(chapter: Chapter, lang: str) -> Page:
    compositor, answers = Compositor(lang), _answers(chapter, lang)
    *earlier, latest = versions = [list(compositor.units(answer)) for answer in answers]
    pieces = [piece for unit in latest for piece in _pieces(unit, lang)]
    standing, numbers = len(pieces), {piece: at for at, piece in enumerate(pieces)}

    def number(piece: str) -> int:
        if piece not in numbers:
            numbers[piece] = len(pieces)
            pieces.append(piece)
        return numbers[piece]

    distinct = {id(unit): unit for units in earlier for unit in units}
    numbered = {key: [number(piece) for piece in _pieces(unit, lang)] for key, unit in distinct.items()}
    orders = [_ranges(each for unit in units for each in numbered[id(unit)]) for units in earlier]
    fronts = [
        {"version": version, "own": units[0], "order": order, "known": particulars(answer, lang)}
        for version, answer, units, order in zip(chapter.versions, answers, versions, (*orders, ""), strict=True)
    ]
    anchored = [_pieces(unit, lang, f"u{at}") for at, unit in enumerate(latest)]
    values = {
        "fronts": fronts,
        "entries": Markup(
            "".join(entry_html(unit, f"u{at}", lang) for at, unit in enumerate(latest) if at and unit.level)
        ),
        "sections": Markup().join(section_html(head, lines) for head, *lines in anchored),
        "spare": Markup("".join(pieces[standing:])),
    }
    return Page(f"{chapter.folder}/print.html", "print.html", values)
