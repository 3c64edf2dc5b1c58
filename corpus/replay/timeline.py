"""All amendments replayed in order."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import groupby

from ..model.amendment import Amendment
from ..model.citation import Citation
from ..model.symbols import parent_symbol
from .checks import check_wording
from .editions import Editions
from .joining import Comparer, compare_exactly
from .pending import apply_in_turn
from .resumption import Resumption, beginning
from .supply import supplied_whole
from .versions import Matcher, Recorder, Version, match_by_address


def _superseded(ordered: list[Amendment]) -> dict[str, dict[Citation, str]]:
    """For each resolution, the provisions on which another stands in its stead before it takes effect."""
    superseded: dict[str, dict[Citation, str]] = defaultdict(dict)
    for later in ordered:
        for symbol, citation in later.supersedes:
            if all(each.in_force >= later.in_force for each in ordered if each.symbol == symbol):
                superseded[symbol][citation] = later.symbol
    for each in ordered:  # a corrigendum falls with what it corrects
        superseded[each.symbol] = superseded[parent_symbol(each.symbol)]
    return superseded


def replay(
    amendments: Iterable[Amendment],
    matcher: Matcher = match_by_address,
    since: str = "",
    start: Callable[[str], Resumption] = beginning,
    compare: Comparer = compare_exactly,
) -> list[Version]:
    """The versions that arise from `since` on, where `start` gives each instrument as it stood the day before.

    Each amendment is given its moment and its findings on the way, and each of its steps an outcome.
    """
    versions = []
    instruments: dict[str, list[Amendment]] = defaultdict(list)
    for amendment in sorted((each for each in amendments if each.in_force), key=lambda each: each.order):
        instruments[amendment.instrument].append(amendment)
    for instrument, ordered in sorted(instruments.items()):
        superseded, due = _superseded(ordered), [each for each in ordered if each.in_force >= since]
        if not due:
            continue
        state = start(instrument)
        recorder = Recorder(state.root, matcher, state.standing, state.identities)
        editions = Editions(ordered, recorder, compare)
        waiting: dict[int, list[Amendment]] = defaultdict(list)
        for _, group in groupby(enumerate(due, state.moment), key=lambda entry: entry[1].in_force):
            same_day = list(group)
            for moment, amendment in same_day:
                amendment.moment = moment
                apply_in_turn(state.root, due, moment - state.moment, waiting, superseded, editions)
                whole = supplied_whole(state.root)
                recorder.snapshot(amendment.in_force, moment, amendment.symbol)
                amendment.supplied = [node.uid for node in whole]
            for _, amendment in same_day:
                amendment.findings += check_wording(state.root, amendment, state.reported)
        versions += recorder.versions
    return versions
