"""Which old provision each new one succeeds, when a paragraph or a whole part is replaced."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise

from ...corpus.replay.joining import Likeness
from ...corpus.replay.versions import Candidate
from ...corpus.text.folding import HAN, fold
from ...corpus.text.patterns import lazy
from .noise import real_differences, same_but_for_print
from .subsequence import similarity

SAME, SAME_PLACE = 0.6, 0.35  # likeness needed anywhere, and under a parent that is already matched
_WORD = lazy(rf"[{HAN}]|[^\W_{HAN}]+")
_SIGNS = {code: chr(code) if chr(code).isalnum() else " " for code in range(128)}
_COMMON = 12  # a pair of words that more provisions hold tells nothing

_Words = dict[str, list[str]]


def _words(text: str) -> list[str]:
    folded = fold(text)
    return folded.translate(_SIGNS).split() if folded.isascii() else _WORD.findall(folded)


def _likeness(old: _Words, new: _Words) -> float | None:
    """None where the two are held in no common language."""
    scores = [similarity(words, new[lang]) for lang, words in old.items() if lang in new]
    return max(scores) if scores else None


def _pairs(wordings: _Words) -> Iterable[tuple[str, str]]:
    """The neighbouring words near the start of each wording, once each."""
    return dict.fromkeys(chain.from_iterable(pairwise(words[:60]) for words in wordings.values()))


def _suggestions(old: list[_Words], new: list[_Words]) -> Iterator[tuple[int, int]]:
    """Pairs that share uncommon runs of words. Comparing all with all would grow with the square of a chapter."""
    holders = defaultdict(list)
    for index, wordings in enumerate(old):
        for pair in _pairs(wordings):
            holders[pair].append(index)
    telling = {pair: each for pair, each in holders.items() if len(each) <= _COMMON}
    for index, wordings in enumerate(new):
        votes = Counter(chain.from_iterable(filter(None, map(telling.get, _pairs(wordings)))))
        yield from ((index, earlier) for earlier, _ in votes.most_common(4))


def _whole(side: Sequence[Candidate], words: list[_Words], top: int) -> _Words:
    """The words of a provision and of those below it, which follow it in the list."""
    whole: _Words = defaultdict(list)
    for at in range(top, len(side)):
        if at > top and side[at].parent < top:
            break
        for lang, own in words[at].items():
            whole[lang] += own
    return whole


class _Matching:
    def __init__(self, old: Sequence[Candidate], new: Sequence[Candidate]) -> None:
        self.old, self.new = old, new
        self.words = [
            [{lang: _words(text) for lang, text in each.words.items()} for each in side] for side in (old, new)
        ]
        self.pairs: dict[int, int] = {}
        self.taken: set[int] = set()
        self.promoted: list[tuple[float, int, int]] = []  # a regulation of one paragraph that became a paragraph
        self.below: dict[int, list[int]] = defaultdict(list)
        for index, each in enumerate(old):
            self.below[each.parent].append(index)

    def likeness(self, index: int, earlier: int) -> float | None:
        return _likeness(self.words[0][earlier], self.words[1][index])

    def accept(self, scored: list[tuple[float, int, int]], any_kind: bool = False) -> None:
        for _, index, earlier in sorted(scored, key=lambda entry: (-entry[0], entry[1], entry[2])):
            if (
                index not in self.pairs
                and earlier not in self.taken
                and (any_kind or self.old[earlier].kind == self.new[index].kind)
            ):
                self.pairs[index] = earlier
                self.taken.add(earlier)

    def in_place(self) -> None:
        """A provision that keeps its address and most of its words, however they are now shared among its items."""
        places = {each.ref: at for at, each in enumerate(self.old) if each.kind in ("paragraph", "regulation")}
        parents = {each.parent for each in self.new}
        for index, new in enumerate(self.new):
            earlier = places.get(new.ref)
            if earlier is not None and new.words and (index in parents or earlier in self.below):
                whole = _whole(self.old, self.words[0], earlier), _whole(self.new, self.words[1], index)
                if self.old[earlier].words and (_likeness(*whole) or 0) >= SAME:
                    self.accept([(1.0, index, earlier)])

    def by_wording(self) -> None:
        """Paragraphs of some length, wherever they now stand. Of equals, the one whose parent or address agrees."""
        scored = []
        for index, earlier in _suggestions(*self.words):
            new, old = self.new[index], self.old[earlier]
            long_enough = max(map(len, self.words[1][index].values())) >= 8
            if new.kind == "paragraph" and long_enough and (score := self.likeness(index, earlier) or 0) >= SAME:
                parents = self.likeness(new.parent, old.parent) if min(new.parent, old.parent) >= 0 else 0
                scored.append((score + 0.08 * (new.ref == old.ref) + 0.08 * (parents or 0), index, earlier))
        self.accept(scored)
        self.promoted = [
            entry for entry in scored if self.old[entry[2]].kind == "regulation" and entry[2] not in self.below
        ]

    def by_content(self, kinds: tuple[str, ...]) -> None:
        """A regulation or part follows its paragraphs and its title."""
        votes: Counter[tuple[int, int]] = Counter()
        sizes: Counter[int] = Counter()
        for index in range(len(self.new)):
            holder = self._holder(self.new, index, kinds)
            sizes[holder] += 1
            if index in self.pairs and holder != index:
                votes[holder, self._holder(self.old, self.pairs[index], kinds)] += 1
        old_sizes = Counter(self._holder(self.old, at, kinds) for at in range(len(self.old)))
        olds = [at for at, each in enumerate(self.old) if each.kind in kinds]
        scored = []
        for index in (at for at, each in enumerate(self.new) if each.kind in kinds):
            for earlier in olds:
                share, title = votes[index, earlier] / sizes[index], self.likeness(index, earlier) or 0
                named = (
                    self.new[index].ref == self.old[earlier].ref
                    and min(self.new[index].parent, self.old[earlier].parent) < 0
                )
                if (
                    named
                    or min(share, 2 * votes[index, earlier] / old_sizes[earlier]) >= 0.25
                    or title >= 0.75
                    or (share and title >= 0.5)
                ):
                    scored.append(
                        (2 * share + title + 0.3 * (self.new[index].ref == self.old[earlier].ref), index, earlier)
                    )
        self.accept(scored)

    @staticmethod
    def _holder(side: Sequence[Candidate], index: int, kinds: tuple[str, ...]) -> int:
        while index >= 0 and side[index].kind not in kinds:
            index = side[index].parent
        return index

    def blanks(self) -> None:
        """A paragraph that has no line of its own follows its first matched child."""
        for index in sorted(self.pairs, reverse=True):
            while index in self.pairs and (parent := self.new[index].parent) >= 0 and parent not in self.pairs:
                earlier = self.old[self.pairs[index]].parent
                if earlier >= 0 and not self.new[parent].words and not self.old[earlier].words:
                    self.accept([(1.0, parent, earlier)])
                index = parent

    def by_place(self) -> None:
        """What is left, among the children of matched parents: by wording if possible, else by number."""
        families = defaultdict(list)
        for index, each in enumerate(self.new):
            families[each.parent].append(index)
        for parent, children in sorted(families.items()):
            if parent >= 0 and parent not in self.pairs:
                continue
            earlier_ones = [at for at in self.below[self.pairs.get(parent, -1)] if at not in self.taken]
            scored = []
            for index in (at for at in children if at not in self.pairs):
                for earlier in earlier_ones:
                    new, old, score = self.new[index], self.old[earlier], self.likeness(index, earlier)
                    same_number = new.ref == old.ref or (
                        parent >= 0 and new.kind == "paragraph" and _step(new.ref) == _step(old.ref)
                    )
                    named = parent < 0 or score is None or new.ref == old.ref and new.kind != "regulation"
                    if (
                        (score or 0) >= (SAME_PLACE if same_number else SAME)
                        and (parent >= 0 or same_number)
                        or (same_number and named)
                    ):
                        scored.append(((score or 0) + 0.2 * same_number, index, earlier))
            self.accept(scored)


def _step(ref: str) -> str:
    return re.split(r"[.(]", ref)[-1]


def match_by_wording(old: Sequence[Candidate], new: Sequence[Candidate]) -> dict[int, int]:
    """For each new provision that has one, its predecessor."""
    matching = _Matching(old, new)
    matching.in_place()
    matching.by_wording()
    matching.by_content(("regulation", "form"))
    matching.accept(matching.promoted, any_kind=True)
    matching.by_content(("part", "section"))
    matching.blanks()
    matching.by_place()
    return matching.pairs


def compare_wordings(old: str, new: str, lang: str) -> Likeness:
    """How far an edition's wording of a provision is from the one held before it."""
    if old == new or same_but_for_print(old, new, lang):
        return Likeness.SAME
    return Likeness.CHANGED if real_differences(old, new, lang=lang) else Likeness.REPRINTED
