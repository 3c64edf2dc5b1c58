"""Formulas and figures on a page. Fractions are rebuilt from their glyphs; the rest is kept as a picture."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import pairwise

from .drawings import Drawing
from .grids import Grid
from .lines import SUB, SUB_END, SUP, SUP_END
from .runs import Box, Run, commonest_size, line_of

Keeper = Callable[[Box, str], str]  # keeps a region as a figure or a formula, and gives its mark
_BUILT_UP = re.compile("[∑∏∫√⌠⌡\u239b-\u23b3\uf8e5-\uf8fe]")  # signs whose reach only the page shows
_TERM = re.compile(rf"(?:[\d.,]+|[^\W\d]+)(?:[{SUB}{SUP}][^{SUB_END}{SUP_END}]*[{SUB_END}{SUP_END}])*")


def _term(runs: list[Run]) -> str:
    text = line_of(sorted(runs, key=lambda run: run.left)).text
    return text if _TERM.fullmatch(text) else f"({text})"


def _swap(runs: list[Run], old: list[Run], new: list[Run]) -> list[Run]:
    """`new` in the place of the first of `old`."""
    gone = set(map(id, old))
    first = next(at for at, run in enumerate(runs) if id(run) in gone)
    return [*runs[:first], *new, *(run for run in runs[first:] if id(run) not in gone)]


def _beside(runs: list[Run], box: Box, base: float, size: float) -> list[Run]:
    """The runs on a baseline that reach a box without a wide gap, from left to right."""
    found: list[Run] = []
    level = [run for run in runs if abs(run.base - base) < size * 0.62 or box.holds(run.box)]
    left, right = box.left, box.right
    for run in sorted(level, key=lambda run: max(run.left - box.right, box.left - run.right)):
        if run.left < right + size * 2.4 and run.right > left - size * 2.4:
            found.append(run)
            left, right = min(left, run.left), max(right, run.right)
    return sorted(found, key=lambda run: run.left)


def _fraction(runs: list[Run], bar: Box, size: float, built: list[Run]) -> tuple[list[Run], Run] | None:
    """The runs over and under a bar, and the fraction that they make. None for an underline or a rule."""
    near = [
        run
        for run in runs
        if -1.4 < (run.base - bar.y) / size < 1.1 or (run in built and abs(run.base - bar.y) < size * 1.9)
    ]
    inside = [run for run in near if run.right > bar.left + 1 and run.left < bar.right - 1]
    over, under = (
        [run for run in inside if run.base > bar.y],
        [run for run in inside if run.base < bar.y - run.size * 0.5],
    )
    if not over or not under or len(over) + len(under) < len(inside):
        return None
    spans = [Box.around(run.box for run in side) for side in (over, under)]
    if any(abs(span.x - bar.x) > size * 0.5 or span.width > bar.width + size * 0.4 for span in spans):
        return None
    level = [run for run in near if run not in inside and run.box.meets(bar, size * 2)]
    on_axis = [run.base for run in level if 0.1 < (bar.y - run.base) / size < 0.5]
    underline = min(run.base for run in over) - bar.y < size * 0.2
    if max(span.width for span in spans) < bar.width - size * 1.5 or (underline and not on_axis):
        return None
    text = f"{_term(over)}/{_term(under)}"
    before = [run for run in level if run.left < bar.left and run.base in on_axis]
    after = [run for run in level if run.left > bar.left and run.base in on_axis]
    if (before and max(before, key=lambda run: run.right).text[-1] not in "=+−-–<>≤≥(") or (
        after and min(after, key=lambda run: run.left).text[0] not in "=+−-–<>≤≥),.;"
    ):
        text = f"({text})"
    base = on_axis[0] if on_axis else bar.y - size * 0.28
    return inside, Run(text, bar.left, bar.right, base, size, False, False, False)


def _small_fraction(runs: list[Run], bar: Box, size: float) -> tuple[list[Run], Run] | None:
    """A fraction in small type. Where it is an exponent, it is put as high above its term as any other."""
    small = [run for run in runs if run.size < size * 0.85 and run.box.meets(bar, run.size * 0.6)]
    found = _fraction(small, bar, max(run.size for run in small), []) if small else None
    if not found:
        return None
    fraction = found[1]
    terms = [run for run in runs if run.size >= size * 0.85 and -1 < bar.left - run.right < size]
    level = [run for run in terms if 0 < bar.y - run.base < size * 1.6]
    term = max(level, key=lambda run: (round(run.right), run.base), default=None)
    if term and bar.y - term.base > size * 0.5:
        fraction.base = term.base + size * 0.4
    else:  # kept apart from a whole number before it
        fraction.base, fraction.size, fraction.spaced = bar.y - size * 0.28, size, True
    return found


def _with_fractions(runs: list[Run], bars: Iterable[Box], size: float) -> list[Run]:
    built: list[Run] = []
    for bar in sorted(bars, key=lambda bar: bar.width):
        if found := _small_fraction(runs, bar, size) or _fraction(runs, bar, size, built):
            runs = _swap(runs, found[0], [found[1]])
            built.append(found[1])
    for fraction in built:
        if fraction in runs:
            line = _beside(runs, Box(fraction.left, fraction.base, fraction.right, fraction.base), fraction.base, size)
            for before, run in pairwise(line):
                run.spaced |= run.left - before.right > size * 0.2
            runs = _swap(runs, line, line)
    return runs


def _clusters(boxes: Iterable[Box], reach: float) -> list[tuple[Box, int]]:
    """Boxes that come near one another as one, with their count."""
    clusters: list[tuple[Box, int]] = []
    for box in boxes:
        count = 1
        while met := [each for each in clusters if each[0].meets(box, reach)]:
            clusters = [each for each in clusters if each not in met]
            box, count = Box.around([box, *(each[0] for each in met)]), count + sum(each[1] for each in met)
        clusters.append((box, count))
    return clusters


def _is_backdrop(box: Box, runs: list[Run]) -> bool:
    """Whether text is set over it, as over a watermark, a rounded frame or the scan that the text was read from."""
    inside = [run for run in runs if box.holds(run.box)]
    area = sum((run.right - run.left) * run.size for run in inside)
    return sum(len(run.text) for run in inside) > 80 and area > box.width * box.height * 0.12


def _with_mark(runs: list[Run], box: Box, mark: str, size: float) -> list[Run]:
    """A small picture stands in its line, and a large one on a line of its own."""
    run = Run(mark, box.left, box.right, box.y - size * 0.3, size, False, True, True)
    if box.height < size * 3 and (line := _beside(runs, box, run.base, size)):
        run.base = min((each.base for each in line), key=lambda base: abs(base - run.base))
        return _swap(runs, line, sorted([*line, run], key=lambda each: each.left))
    run.base = box.top
    over = [
        at for at, each in enumerate(runs) if each.base > box.top and each.left < box.right and each.right > box.left
    ]
    at = min(over, key=lambda at: (round(runs[at].base), -at), default=-1) + 1
    while 0 < at < len(runs) and abs(runs[at].base - runs[at - 1].base) < size * 0.62:
        at += 1
    if not over:
        at = next(
            (at for at, each in enumerate(runs) if each.base < box.top and each.right > box.left - size * 20), len(runs)
        )
    return [*runs[:at], run, *runs[at:]]


def _formula_regions(runs: list[Run], seeds: list[Box], walls: list[Box], size: float) -> list[Box]:
    regions = []
    for seed in seeds:
        band = [run for run in runs if seed.bottom - size * 0.3 < run.box.y < seed.top + size * 0.3]
        parting = [wall.x for wall in walls if wall.bottom < seed.y < wall.top]
        band = [run for run in band if all((run.box.x < x) == (seed.x < x) for x in parting)]
        tall = seed
        for run in sorted(band, key=lambda run: max(run.left - seed.right, seed.left - run.right)):
            if run.box.meets(tall, size * 2.4):
                tall = Box.around([tall, run.box])
        limits = [run.box for run in runs if run.size < size * 0.85 and run.box.meets(seed, size * 0.6)]
        regions.append(Box.around([tall, *limits]))
    return [box for box, _ in _clusters(regions, -size * 0.3)]


def with_displays(runs: list[Run], drawing: Drawing, grids: list[Grid], keep: Keeper) -> list[Run]:
    """A page's runs with its fractions rebuilt, and a mark for each figure and each formula that text cannot hold."""
    size = commonest_size(runs)
    ruled = [rule for grid in grids for rule in grid.rules]
    bars = [each for each in drawing.strokes if each.height < each.width and size * 0.2 < each.width < size * 36]
    bars = [
        bar
        for bar in bars
        if not any(rule.width and rule.meets(bar, 3.5) and rule.width > bar.width - 1 for rule in ruled)
    ]
    seeds = [run.box for run in runs if _BUILT_UP.search(run.text) and (len(run.text) < 4 or run.size > size * 1.1)]
    pictures = [box for box, _ in _clusters(drawing.images, 1) if min(box.width, box.height) > size * 0.6]
    for box, count in _clusters(drawing.shapes[:5000], size * 1.5):
        whole = Box.around([box, *(each for each in drawing.strokes if each.meets(box, 1))])
        if (
            count > 2
            and whole.height > size * 5
            and whole.width > size * 3
            and not any(grid.box.holds(box) for grid in grids)
        ):
            pictures.append(whole)
        elif count > 1 and size * 0.7 < box.height < size * 5 and _is_in_formula(box, runs, size):
            seeds.append(whole if whole.height < size * 5 else box)
    regions = _formula_regions(runs, seeds, [rule for rule in ruled if not rule.width], size)
    runs = _with_fractions(runs, bars[:300], size)
    for region in regions:
        if inside := sorted((run for run in runs if region.holds(run.box)), key=lambda run: run.left):
            base = sorted(run.base for run in inside)[len(inside) // 2]
            text = f"{_pieces(inside, base, size)} {keep(region, 'formula')}"
            whole_run = replace(inside[0], text=text, right=region.right, base=base, size=size, bold=False)
            runs = _swap(runs, inside, [whole_run])
    for box, _ in _clusters([box for box in pictures if not _is_backdrop(box, runs)], 0)[:200]:
        runs = _with_mark(runs, box, keep(box, "formula" if _is_in_formula(box, runs, size) else "figure"), size)
    return runs


def _is_in_formula(box: Box, runs: list[Run], size: float) -> bool:
    level = [run for run in runs if box.bottom - size < run.base < box.top and run.box.meets(box, size * 20)]
    return box.height < size * 5 and any(re.search("[=≤≥<>]", run.text) for run in level)


def _pieces(runs: list[Run], base: float, size: float) -> str:
    """A formula's glyphs from left to right. Those on different levels are kept apart, so that no figures fuse."""
    apart = [
        replace(run, spaced=run.spaced or (run.size > size * 0.9 and abs(run.base - base) > size * 0.3)) for run in runs
    ]
    return line_of(apart).text
