"""Uses of defined terms as links: marked once in a provision's text, then aimed on each page at the definitions of its days."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from itertools import groupby
from operator import itemgetter
from zlib import crc32

from markupsafe import escape

from ...corpus.model.addresses import holds_articles
from ...corpus.text.dates import shift
from ...corpus.text.formulas import FORMULA
from ...corpus.text.term_uses import Key, TermFinder, term_key
from .chapters import Chapter
from .definition_reach import lineage
from .definitions import Definition
from .fingerprints import fingerprint
from .links import BASE, CLOSE, MIDDLE, OPEN

Use = tuple[str, Key, str]  # a language, a term, and the identity of the provision that uses it

_NOT_PROSE = re.compile(f"{OPEN}[^{CLOSE}]*{CLOSE}|⟦[^⟧]*⟧")
_MARKED = re.compile(rf"{OPEN}#(\w+){MIDDLE}([^{OPEN}{CLOSE}]*){CLOSE}")


def first_uses(text: str, finder: TermFinder) -> list[tuple[int, int, Key]]:
    """The first use of each term in a text, outside its marked references, formulas and pictures."""
    spans = [found.span() for pattern in (_NOT_PROSE, FORMULA) for found in pattern.finditer(text)]
    first: dict[Key, tuple[int, int, Key]] = {}
    for start, end, key in finder.uses(text):
        if not any(start < stop and begin < end for begin, stop in spans):
            first.setdefault(key, (start, end, key))
    return list(first.values())


def sieve(stems: Iterable[str]) -> int:
    """A bit for each. It is a small record of a text that tells which terms cannot be in it."""
    return sum(1 << bit for bit in {crc32(stem.encode()) % 4096 for stem in stems})


def mark_terms(text: str, finder: TermFinder, uid: str, uses: dict[str, Use]) -> str:
    """The text with its uses between the markers of a reference, which leave plain words unless `link_terms` meets them.

    Each is added to `uses` under the label that it bears.
    """
    pieces, done = [], 0
    for start, end, key in first_uses(text, finder):
        uses[label := _label((finder.lang, key, uid))] = finder.lang, key, uid
        pieces += [text[done:start], f"{OPEN}#{label}{MIDDLE}{text[start:end]}{CLOSE}"]
        done = end
    return "".join([*pieces, text[done:]])


@lru_cache(maxsize=30_000)
def _label(use: Use) -> str:
    return fingerprint(use)[:12]


def link_terms(html: str, tags: Mapping[str, str]) -> str:
    """Make a link of each marked use that has an opening tag."""
    return _MARKED.sub(lambda found: f"{tags[found[1]]}{found[2]}</a>" if found[1] in tags else found[2], html)


class TermLinks:
    """The terms that are ever defined for one chapter, by itself or by others."""

    def __init__(self, chapter: Chapter, definitions: Sequence[Definition]) -> None:
        self.chapter = chapter
        self._by_key: dict[tuple[str, Key], list[Definition]] = defaultdict(list)
        for definition in definitions:
            for key in dict.fromkeys(definition.keys):
                self._by_key[key].append(definition)
        terms = sorted({(lang, term) for each in definitions for lang, own in each.terms.items() for term in own})
        self._sieved: dict[str, list[tuple[str, int]]] = defaultdict(list)
        for lang, term in terms:
            self._sieved[lang].append((term, sieve(term_key(term, lang))))
        self._above, self.meant, self._opening = cache(self._lineage), cache(self._meant), cache(self._tag)

    def possible(self, lang: str, passed: int) -> list[str]:
        """The terms that may be in a text with that `sieve`. A new term thus leaves the marks of other texts as they are."""
        return [term for term, bits in self._sieved[lang] if bits & passed == bits]

    def _lineage(self, uid: str, day: str) -> list[str]:
        version = self.chapter.on(day)
        rows = self.chapter.standing(version) if version else {}
        return [row.uid for row in lineage(rows[uid], rows)] if uid in rows else []

    def _narrowest(self, key: tuple[str, Key], above: list[str], day: str) -> list[Definition]:
        ranked = defaultdict(list)
        for each in (each for each in self._by_key[key] if each.holds(day)):
            if each.chapter is not self.chapter:
                ranked[len(above) + holds_articles(each.chapter.number)].append(each)
            elif covering := [at for at, uid in enumerate(above) if uid in (each.row.uid, *each.reach.places)]:
                ranked[covering[0]].append(each)
        return ranked[min(ranked)] if ranked else []

    def _meant(self, use: Use, day: str) -> Definition | None:
        """The narrowest definition in force. None within that definition itself, or if two are as narrow.

        None too if another language shows that a narrower one exists, whose term is not held in this language.
        """
        lang, key, uid = use
        above = self._above(uid, day)
        found = self._narrowest((lang, key), above, day) if above else []
        if len(found) != 1 or (found[0].chapter is self.chapter and found[0].row.uid in above):
            return None
        rivals = (rival for other in found[0].keys if other[0] != lang for rival in self._narrowest(other, above, day))
        return found[0] if all(lang in rival.terms for rival in rivals) else None

    def _steps(self, use: Use, since: str, until: str | None) -> list[tuple[str, str]]:
        """Each day of a period on which the use comes to mean another provision, or none."""
        ends = (day for each in self._by_key[use[:2]] for day in (each.since, each.until and _morrow(each.until)))
        days = sorted({since, *(day for day in ends if day and since < day <= (until or day))})
        places = ((day, self.meant(use, day)) for day in days)
        named = ((day, f"{each.chapter.folder}|{each.row.ref}" if each else "") for day, each in places)
        return [next(run) for _, run in groupby(named, itemgetter(1))]

    def _tag(self, use: Use, day: str, since: str, until: str | None) -> str:
        steps, meant, attributes = self._steps(use, since, until), self.meant(use, day), ""
        if meant:
            folder = "../" if meant.chapter is self.chapter else f"{BASE}{meant.chapter.folder}/"
            attributes = f' href="{folder}{meant.chapter.address(meant.row.ref, day)}"'
        if len(steps) > 1:
            attributes += f' data-days="{escape(";".join(map("|".join, steps)))}"'
        return f'<a class="d"{attributes}>' if attributes else ""

    def tags(self, uses: Mapping[str, Use], day: str, since: str, until: str | None) -> dict[str, str]:
        """By label, the opening tags that aim the uses on a unit's page at the definitions of `day`.

        Where a use means something else on another day of the page's period, `data-days` tells the script.
        """
        found = (
            (label, self._opening((lang, tuple(key), uid), day, since, until))
            for label, (lang, key, uid) in uses.items()
        )
        return {label: tag for label, tag in found if tag}


@cache
def _morrow(day: str) -> str:
    return shift(day, 1)
