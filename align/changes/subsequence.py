"""What two sequences have in common, at a cost that grows with their length and not with its square.

For any ordinary provision this is a longest common subsequence. Longer sequences are cut into pieces that are matched
apart, which gives a common subsequence that may fall a little short of the longest.
"""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from rapidfuzz.distance import Indel

Block = tuple[int, int, int]  # where it starts in the old and in the new, and its size

EXACT = 10_000**2  # the greatest product of lengths that is matched whole
WINDOW = 2_000
_LANDMARKS = (8, 3, 1)  # sizes of the runs at which to cut; a text that is much changed shares only short ones
FEW = 200  # strings that are more quickly sought one by one


def _exact(old: Sequence[str], new: Sequence[str]) -> list[Block]:
    return [(each.a, each.b, each.size) for each in Indel.opcodes(old, new).as_matching_blocks() if each.size]


def _total(blocks: list[Block]) -> int:
    return sum(size for _, _, size in blocks)


def _by_windows(old: Sequence[str], new: Sequence[str]) -> list[Block]:
    """Matched a window at a time, of which the first half is trusted. It copes with repetition, but not with a long gap."""
    blocks: list[Block] = []
    at = new_at = 0
    while at < len(old) and new_at < len(new):
        last = at + WINDOW >= len(old) and new_at + WINDOW >= len(new)
        left = len(old) - at, len(new) - new_at
        step = WINDOW * left[0] // sum(left)
        ahead = step, WINDOW - step  # where nothing is matched
        for start, new_start, size in _exact(old[at : at + WINDOW], new[new_at : new_at + WINDOW]):
            kept = size if last else min(size, max(0, WINDOW - start - new_start) // 2)
            blocks += [(at + start, new_at + new_start, kept)] if kept else []
            ahead = start + kept, new_start + kept
            if kept < size:
                break
        else:
            if last:
                break
            if sum(ahead) < WINDOW // 2:
                ahead = max(ahead[0], step), max(ahead[1], WINDOW - step)
        at, new_at = at + ahead[0], new_at + ahead[1]
    return blocks


def _unique(items: Sequence[str], size: int) -> dict[int, int]:
    """The place of each run that occurs once, by its hash. Two that collide can only make a cut less apt."""
    runs = list(map(hash, zip(*(items[skip:] for skip in range(size)), strict=False)))
    counts = Counter(runs)
    return {run: at for at, run in enumerate(runs) if counts[run] == 1}


def _rising(pairs: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    """Of pairs in order of their first, the longest chain in order of their second too."""
    ends: list[int] = []
    ranked = []
    for pair in pairs:
        rank = bisect_left(ends, pair[1])
        ends[rank : rank + 1] = [pair[1]]
        ranked.append((rank, pair))
    chain: list[tuple[int, int]] = []
    for rank, pair in reversed(ranked):
        if rank == len(ends) - len(chain) - 1:
            chain.append(pair)
    return chain[::-1]


def _by_landmarks(old: Sequence[str], new: Sequence[str], sizes: Sequence[int]) -> list[Block]:
    """Matched between runs that each holds once. It copes with a long gap, but may be misled by words that have moved."""
    places, cuts = _unique(new, sizes[0]), [(0, 0)]
    shared = [(at, run) for run, at in _unique(old, sizes[0]).items() if run in places]
    stride = max(1, len(shared) * WINDOW // (50 * len(old)))  # fifty to a window are plenty
    marks = _rising((at, places[run]) for at, run in shared[::stride])
    for mark, following in pairwise([*marks, (len(old), len(new))]):
        if sum(following) - sum(cuts[-1]) > WINDOW:
            cuts.append(mark)
    return [
        (at + start, new_at + new_start, size)
        for (at, new_at), (end, new_end) in pairwise([*cuts, (len(old), len(new))])
        for start, new_start, size in _matched(old[at:end], new[new_at:new_end], sizes[1:])
    ]


def _matched(old: Sequence[str], new: Sequence[str], sizes: Sequence[int]) -> list[Block]:
    if len(old) * len(new) <= EXACT:
        return _exact(old, new)
    return max(_by_landmarks(old, new, sizes) if sizes else [], _by_windows(old, new), key=_total)


def matching_blocks(old: Sequence[str], new: Sequence[str]) -> list[Block]:
    """The stretches that are the same, in order and none touching another; then an empty one at the ends."""
    blocks: list[Block] = []
    for start, new_start, size in _matched(old, new, _LANDMARKS):
        if blocks and (blocks[-1][0] + blocks[-1][2], blocks[-1][1] + blocks[-1][2]) == (start, new_start):
            blocks[-1] = (*blocks[-1][:2], blocks[-1][2] + size)
        else:
            blocks.append((start, new_start, size))
    return [*blocks, (len(old), len(new), 0)]


def similarity(old: Sequence[str], new: Sequence[str]) -> float:
    """The share of both that is common, from 0 to 1."""
    if len(old) * len(new) <= EXACT:
        return Indel.normalized_similarity(old, new)
    return 2 * _total(_matched(old, new, _LANDMARKS)) / (len(old) + len(new))


def _met(text: str, strings: set[str], opening: int) -> Iterator[str]:
    """In one pass, by their first characters."""
    sizes = defaultdict(set)
    for each in strings:
        sizes[each[:opening]].add(len(each))
    for at in range(len(text)):
        for size in sizes.get(text[at : at + opening], ()):
            if text[at : at + size] in strings:
                yield text[at : at + size]


def found_in(text: str, strings: Iterable[str]) -> set[str]:
    """Those that are part of a text."""
    groups = defaultdict(set)
    for each in strings:
        groups[min(16, 1 << len(each).bit_length() >> 1)].add(each)
    return {
        each
        for opening, group in groups.items()
        for each in (_met(text, group, opening) if opening and len(group) > FEW else filter(text.__contains__, group))
    }
