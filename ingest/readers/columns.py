"""Text set in two, three or four columns, put in the order in which it is read."""

from bisect import bisect, bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate, dropwhile, groupby, pairwise, takewhile

from .runs import WIDE, Line, Run, commonest_size, lines_of, printed_lines

_GUTTER = 8  # the narrowest, which is still wider than a space between words
_HALF = _GUTTER / 2 - 1
_NARROWEST = 9  # ems, of a column among three or more


def _crossing(spans: Iterable[tuple[float, float]], left: float, width: int) -> list[int]:
    """How many spans come within half a gutter of each point, from the left."""
    steps = [0] * (width + 2 * _GUTTER)
    for start, end in spans:
        steps[max(0, int(start - left - _GUTTER / 2) + 1)] += 1
        steps[max(0, int(end - left + _GUTTER / 2))] -= 1
    return list(accumulate(steps))


def _phrases(runs: list[Run]) -> list[tuple[float, float]]:
    """The stretches of lines that have no gap as wide as a gutter."""
    spans = [(runs[0].left, runs[0].right)]
    for last, run in pairwise(runs):
        if run.base == last.base and last.left <= run.left < last.right + _GUTTER:
            spans[-1] = spans[-1][0], run.right
        else:
            spans.append((run.left, run.right))
    return spans


def _next_column(crossing: list[int], middle: float, reach: float) -> int | None:
    """Just before the words that follow the first clear strip. A later strip may part numbers from their text."""
    places = range(int(middle - reach), min(int(middle + reach), len(crossing)))
    few = min((crossing[x] for x in places), default=0) + max(crossing) // 20
    strip = takewhile(lambda x: crossing[x] <= few + 1, dropwhile(lambda x: crossing[x] > few, places))
    clearest = min(strip, key=crossing.__getitem__, default=len(crossing))
    empty = max(clearest, int(middle)) if clearest < len(crossing) - reach * 3 else None  # only a header runs on
    edge = next((x for x in range(clearest, places.stop - 1) if crossing[x + 1] > crossing[x]), empty)
    return edge if edge and crossing[edge] < max(crossing) * 0.4 else None


def _gutters(runs: list[Run]) -> Iterator[tuple[list[float], float]]:
    """Each way to part the text into equal columns along strips that few words cross: the strips, and the width."""
    left, right = min(run.left for run in runs), max(run.right for run in runs)
    if not 200 < right - left < 5000:
        return
    width = int(right - left)
    crossing = _crossing(_phrases(runs), left, width)
    # The last column may fall far short of the margin, so the first gives the measure.
    firsts = dict.fromkeys(_next_column(crossing, width / count, width / count * 0.4) for count in (4, 3))
    for first in filter(None, firsts):
        step = first + _GUTTER / 2
        second, third = (_next_column(crossing, first + n * step, step * 0.2) for n in (1, 2))
        if second:
            yield [left + x for x in (first, second, third) if x], first
    crossing, middle = _crossing(((run.left, run.right) for run in runs), left, width), width // 2
    best = min(range(int(middle * 0.86), int(middle * 1.14)), key=lambda x: (crossing[x], abs(x - middle)))
    if crossing[best] < max(crossing) * 0.4:
        yield [left + best], (right - left) / 2


def _is_prose(runs: list[Run], width: float) -> bool:
    lines = printed_lines(runs)
    full = sum(sum(run.right - run.left for run in line) > width * 0.62 for line in lines)
    return full >= max(3, len(lines) * 0.4)


def _runs_on(runs: list[Run]) -> bool:
    """Whether sentences run from line to line, as they do not in a table of phrases."""
    lines = printed_lines(runs)
    going = sum(
        below[0].text[0].islower() or bool(WIDE.match(line[-1].text[-1]) and line[-1].text[-1].isalpha())
        for line, below in pairwise(lines)
    )
    return going > len(lines) * 0.25 and any(mark in run.text for run in runs for mark in ".;。；")


def _crosses(run: Run, gutter: float) -> bool:
    return run.left < gutter + _HALF and run.right > gutter - _HALF


def _turns(runs: list[Run], gutter: float) -> int:
    """How often the drawing passes over a gutter to the right."""
    return sum(a.left < gutter <= b.left for a, b in pairwise(runs))


def _page_wide(runs: list[Run], gutters: list[float], size: float) -> set[float]:
    """The heights of lines that part the columns above from those below. A heading over only some of them does not."""
    across = {run.base for run in runs if any(_crosses(run, gutter) for gutter in gutters)}
    ordered = sorted(enumerate(runs), key=lambda each: each[1].base)
    bases = [run.base for _, run in ordered]
    by_column = _turns(runs, gutters[0]) < len(set(bases)) / 8

    def near(height: float, reach: float) -> list[Run]:
        return [run for _, run in ordered[bisect_left(bases, height - reach) : bisect(bases, height + reach)]]

    def runs_across(height: float) -> bool:
        crossed = [x for x in gutters if any(_crosses(run, x) for run in near(height, size * 0.1))]
        reached = {bisect(gutters, x + side) for x in crossed for side in (-1, 1)}
        alone = len(near(height, size * 1.6)) == len(near(height, 1))
        return alone or all(bisect(gutters, run.left) in reached for run in near(height, size * 1.1))

    def stands_over(height: float) -> bool:
        """A heading too short to cross a gutter. One that belongs to a column is drawn after those to its left."""
        around = near(height, size * 1.5)
        if len({bisect(gutters, run.left) for run in around}) > 1 or around[0].left < gutters[0]:
            return False
        middle = (min(run.left for run in around) + max(run.right for run in around)) / 2
        if not by_column and abs(middle - (gutters[0] + gutters[-1]) / 2) > size * 4:
            return False
        column = bisect(gutters, around[0].left)
        above = (run for run in near(height + size, size * 0.8) if bisect(gutters, run.left) == column)
        if any(run.base not in wide for run in above):  # the end of a column that is longer than the others
            return False
        own = bisect_left(bases, height)
        higher = ordered[bisect(bases, height + 1) : bisect(bases, min(height + size * 5, bases[-1] - 1))]
        if any(at > ordered[own][0] and run.base not in wide for at, run in higher):
            return False
        below = next((at for at, run in reversed(ordered[:own]) if run.left < gutters[0]), None)
        if below is None:  # at the foot of the page, one that is drawn after the columns to its right
            later = [at for at, run in ordered[own:] if bisect(gutters, run.left) > column and run.base not in wide]
            return by_column and bool(later) and max(later) < ordered[own][0]
        return below > ordered[own][0]

    wide: set[float] = set()
    for height in sorted(set(bases), reverse=True):
        if runs_across(height) if height in across else stands_over(height):
            wide.add(height)
    return wide


def _bands(runs: list[Run], gutters: list[float]) -> list[tuple[bool, list[Run]]]:
    """From the top down, the stretches that run across the columns and those that do not, each in the order drawn."""
    size = commonest_size(runs)
    across, reach = _page_wide(runs, gutters, size), size * 0.6
    heights = sorted({run.base for run in runs}, reverse=True)
    bands: list[tuple[bool, list[Run]]] = []
    band_at: dict[float, int] = {}
    for spans, group in groupby(heights, key=lambda height: any(abs(height - each) < reach for each in across)):
        band_at |= dict.fromkeys(group, len(bands))
        bands.append((spans, []))
    for run in runs:
        bands[band_at[run.base]][1].append(run)
    return bands


def _is_table(runs: list[Run], gutters: list[float], sides: list[list[Run]]) -> bool:
    """A table is drawn cell by cell: columns are drawn one after the other, or line by line."""
    turns = _turns(runs, gutters[0])
    height = min(len(printed_lines(side)) for side in sides[:2])
    if len(sides) > 2 and turns == 2 and height < 20:  # a head and one row
        head, below, *_ = printed_lines(runs)
        filled = {bisect(gutters, run.left) for run in head}
        return len(filled) == len(sides) and head[0].base - below[0].base < below[0].size * 2.6
    return 2 < turns < height * 0.6


def _sides(runs: list[Run], gutters: list[float]) -> tuple[list[float], list[list[Run]]]:
    """The gutters that nothing crosses, and what stands between them."""
    clear = [x for x in gutters if not any(_crosses(run, x) for run in runs)]
    sides: list[list[Run]] = [[] for _ in range(len(clear) + 1)]
    for run in runs:
        sides[bisect(clear, run.left)].append(run)
    return clear, sides


def _is_in_columns(runs: list[Run], gutters: list[float], width: float, many: bool) -> bool:
    """Of `many` columns, the last may be short or empty, where the text ends."""
    clear, sides = _sides(runs, gutters)
    filled = [side for side in sides if side]
    whole = sides[: len(filled) - 1] if many else sides
    if len(filled) < 2 or not all(_is_prose(side, width) and (not many or _runs_on(side)) for side in whole):
        return False
    return not _is_table(runs, clear, filled) and (not many or _ends_text(filled, width))


def _is_short_band(runs: list[Run], gutters: list[float]) -> bool:
    """Whether a few lines on a page of columns are in columns too: sentences, drawn a column at a time."""
    places = [bisect(gutters, run.left) for run in runs]
    crossed = any(_crosses(run, x) for run in runs for x in gutters)
    return not crossed and places == sorted(places) and _runs_on(runs)


def _justified(runs: list[Run], margin: float) -> list[Line]:
    """The lines of a narrow column, in which two or three long words may be spread as far apart as cells."""
    lines: list[Line] = []
    for base, level in groupby(lines_of(runs), key=lambda line: line.base):
        parts = list(level)
        words = all(" " not in part.text and part.text[0].isalpha() for part in parts)
        if 1 < len(parts) < 5 and words and parts[-1].right > margin - 1 and any(each.text.islower() for each in parts):
            parts = [replace(parts[0], text=" ".join(part.text for part in parts), right=parts[-1].right, base=base)]
        lines += parts
    return lines


def _columns(runs: list[Run], gutters: list[float], width: float, many: bool) -> list[Line]:
    clear, sides = _sides(runs, gutters)
    lines: list[Line] = []
    for at, side in ((at, side) for at, side in enumerate(sides) if side):
        margin = max(run.right for run in side)
        if many and not _is_prose(side, width):
            margin = max(margin, min(run.left for run in side) + width * 0.85)
        inner = [x for x in gutters if x not in clear and bisect(clear, x) == at]
        column = _read(side, inner, width, many) if inner else None
        column = column or (_justified(side, margin) if many else list(lines_of(side)))
        column[0].opens_column = True
        for line in column:
            line.margin = line.margin or margin
        lines += column
    return lines


def _ends_text(sides: list[list[Run]], width: float) -> bool:
    """Whether the last column is the rest of the text, and not figures beside it."""
    last, before = sides[-1], sides[-2]
    if _is_prose(last, width):
        return True
    level = max(run.base for run in last) > max(run.base for run in before) - last[0].size * 3
    letters = sum(each.isalpha() for run in last for each in run.text) > sum(len(run.text) for run in last) / 2
    return level and letters and (len(sides) > 2 or len(printed_lines(before)) > 20)


def _read(runs: list[Run], gutters: list[float], width: float, many: bool) -> list[Line] | None:
    bands = _bands(runs, gutters)
    sure = [not spans and _is_in_columns(band, gutters, width, many) for spans, band in bands]
    if not any(sure):
        return None
    kinds = (
        (known or (many and not spans and _is_short_band(band, gutters)), band)
        for known, (spans, band) in zip(sure, bands, strict=True)
    )
    lines: list[Line] = []
    for columned, alike in groupby(kinds, key=lambda each: each[0]):
        if columned:
            lines += [line for _, band in alike for line in _columns(band, gutters, width, many)]
        else:
            inside = {id(run) for _, band in alike for run in band}
            lines += lines_of([run for run in runs if id(run) in inside])
    return lines


def in_columns(runs: list[Run]) -> list[Line]:
    for gutters, width in _gutters(runs) if runs else ():
        many = len(gutters) > 1
        if (not many or width > commonest_size(runs) * _NARROWEST) and (lines := _read(runs, gutters, width, many)):
            return lines
    return list(lines_of(runs))
