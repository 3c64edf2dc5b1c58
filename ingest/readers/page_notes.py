"""The footnotes at the foot of a page of placed text, moved to the places that call them."""

import re
from itertools import pairwise

from .lines import SUP, SUP_END, footnote
from .runs import Line, Row
from .setting import Setting

NOTE_MARK = re.compile(rf"{SUP}?(\d{{1,3}}(?![.\d])|[*†‡]{{1,4}}){SUP_END}? ?")


def footnotes_start(rows: list[Row], size: float) -> int:
    """The first of the rows in small type at the foot of a page that opens with a footnote's mark."""
    start = len(rows)
    for index in range(len(rows) - 1, 0, -1):
        line = rows[index][0][0]
        marked = len(rows[index]) == 1 and NOTE_MARK.match(line.text)
        if line.size > size * 0.95 and not (marked and line.text[0] == SUP):
            break
        if marked:
            start = index
    return start


def with_notes_last(rows: list[Row], size: float) -> list[Row]:
    """The rows of a page, with the footnotes under each of its columns moved down to those under the last."""
    tops = [index for index, row in enumerate(rows) if row[0][0].opens_column]
    cuts = tops[-1:]
    for top, following in reversed(list(pairwise(tops[1:]))):  # the columns that stand side by side at the foot
        if rows[top][0][0].margin >= rows[following][0][0].margin:
            break
        cuts.insert(0, top)
    text: list[Row] = []
    notes: list[Row] = []
    for start, end in pairwise([0, *cuts, len(rows)]):
        first = max(start, footnotes_start(rows[:end], size))
        text += rows[start:first]
        notes += rows[first:end]
    return text + notes


def place_footnotes(rows: list[Row], start: int, setting: Setting) -> list[tuple[int, str]]:
    """Move each footnote to its raised call. Return those that have none, each with its row."""
    notes: list[tuple[int, list[Line]]] = []
    for index, row in enumerate(rows[start:], start):
        lines = [line for cell in row for line in cell if line.text]
        mark = NOTE_MARK.match(lines[0].text)
        if notes and (not mark or (mark[0][0].isdigit() and setting.wraps(notes[-1][1][-1], lines[0]))):
            notes[-1][1].extend(lines)
        else:
            notes.append((index, lines))
    body = [line for row in rows[:start] for cell in row for line in cell]
    left = []
    for index, lines in notes:
        text = setting.joined(lines)
        mark = NOTE_MARK.match(text)
        call = re.compile(rf"(?<![\d /][mc])(?<![mc]m)(?<!\b10){SUP}{re.escape(mark[1]) if mark else '$^'}{SUP_END}")
        if mark and (found := next(((line, hit) for line in body if (hit := call.search(line.text))), None)):
            line, hit = found
            line.text = line.text[: hit.start()] + footnote(mark[1], text[mark.end() :]) + line.text[hit.end() :]
        else:
            left.append((index, text))
    return left
