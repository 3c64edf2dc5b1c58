"""Text set in two columns, put in the order in which it is read."""

from itertools import accumulate, groupby, pairwise

from .runs import Line, Run, commonest_size, lines_of, printed_lines

_GUTTER = 8  # the narrowest, which is still wider than a space between words


def _gutter(runs: list[Run]) -> float | None:
    """The middle of the strip near the centre of the text that the fewest words cross, if few do."""
    left, right = min(run.left for run in runs), max(run.right for run in runs)
    if not 200 < right - left < 5000:
        return None
    steps = [0] * (int(right - left) + 2 * _GUTTER)
    for run in runs:
        steps[max(0, int(run.left - left - _GUTTER / 2) + 1)] += 1
        steps[max(0, int(run.right - left + _GUTTER / 2))] -= 1
    crossing, middle = list(accumulate(steps)), int(right - left) // 2
    best = min(range(int(middle * 0.86), int(middle * 1.14)), key=lambda x: (crossing[x], abs(x - middle)))
    return left + best if crossing[best] < max(crossing) * 0.4 else None


def _is_prose(runs: list[Run], width: float) -> bool:
    lines = printed_lines(runs)
    full = sum(sum(run.right - run.left for run in line) > width * 0.62 for line in lines)
    return full >= max(3, len(lines) * 0.4)


def _bands(runs: list[Run], gutter: float) -> list[tuple[bool, list[Run]]]:
    """From the top down, the stretches that run across the gutter and those that do not, each in the order drawn."""
    reach, half = commonest_size(runs) * 0.6, _GUTTER / 2 - 1
    across = {run.base for run in runs if run.left < gutter + half and run.right > gutter - half}
    heights = sorted({run.base for run in runs}, reverse=True)
    bands: list[tuple[bool, list[Run]]] = []
    band_at: dict[float, int] = {}
    for spans, group in groupby(heights, key=lambda height: any(abs(height - each) < reach for each in across)):
        band_at |= dict.fromkeys(group, len(bands))
        bands.append((spans, []))
    for run in runs:
        bands[band_at[run.base]][1].append(run)
    return bands


def _columns(runs: list[Run], gutter: float, width: float) -> list[Line] | None:
    """None for a table, which is drawn cell by cell: columns are drawn one after the other, or line by line."""
    sides = [run for run in runs if run.left < gutter], [run for run in runs if run.left >= gutter]
    if not all(_is_prose(side, width) for side in sides):
        return None
    turns = sum(a.left < gutter <= b.left for a, b in pairwise(runs))
    if 2 < turns < min(len(printed_lines(side)) for side in sides) * 0.6:
        return None
    lines: list[Line] = []
    for side in sides:
        column, margin = list(lines_of(side)), max(run.right for run in side)
        column[0].opens_column = True
        for line in column:
            line.margin = margin
        lines += column
    return lines


def in_columns(runs: list[Run]) -> list[Line]:
    gutter = _gutter(runs) if runs else None
    if gutter is None:
        return list(lines_of(runs))
    width = (max(run.right for run in runs) - min(run.left for run in runs)) / 2
    bands = [(band, None if spans else _columns(band, gutter, width)) for spans, band in _bands(runs, gutter)]
    if not any(columns for _, columns in bands):
        return list(lines_of(runs))
    lines: list[Line] = []
    for plain, group in groupby(bands, key=lambda band: band[1] is None):
        alike = list(group)
        if plain:
            inside = {id(run) for band, _ in alike for run in band}
            lines += lines_of([run for run in runs if id(run) in inside])
        else:
            lines += [line for _, columns in alike for line in columns or ()]
    return lines
