"""The ships that an instrument's articles or first chapter except from all its regulations."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..index.queries import Index
from ..model.addresses import APPENDIX, ARTICLES, PREAMBLE, REGULATIONS, RULES, holds_articles
from ..model.answer import Row
from ..text.dates import shift
from .conditions import Condition, Limit, OfType, leaves
from .sentences import excepted_by, sentences, ships_of
from .trees import Node, Tree

_FIRST = ("I", "1", RULES, REGULATIONS)


class Excepted(NamedTuple):
    ships: Condition
    reasons: tuple[tuple[Node, str], ...]


class Exceptions(NamedTuple):
    """Those of one day."""

    held: bool  # the text in which they would stand is held
    found: tuple[Excepted, ...]


def _stated(node: Node) -> Iterator[Excepted]:
    text, lang = node.words("text")
    for sentence in sentences(text):
        if (named := excepted_by(sentence, lang)) is None:
            continue
        if ships := ships_of(named, lang):
            yield Excepted(ships, ((node, sentence),))
        elif sentence == sentences(text)[-1]:
            for item in node.children:
                if ships := ships_of(*item.words("text")):
                    yield Excepted(ships, ((node, sentence), (item, item.words("text")[0])))


def _marks(ships: Condition) -> list[Limit] | list[OfType]:
    """What tells excepted ships from others: their size or age, or else their type. Warships and the like have neither."""
    return [each for each in leaves(ships) if isinstance(each, Limit)] or [
        each for each in leaves(ships) if isinstance(each, OfType)
    ]


def begins_whole(tree: Tree) -> bool:
    """Whether a division's first unit is held, with all its paragraphs."""
    first = next((each for each in tree.nodes if each.row.kind == "regulation"), None)
    return bool(first and re.fullmatch(r"(?:A-)?[1I]", first.row.regulation) and not first.row.body.get("partial"))


@dataclass(frozen=True)
class General:
    """Every version of the divisions that may speak for a whole instrument. The last is where such words belong."""

    divisions: tuple[list[Row], ...]

    @classmethod
    def of(cls, index: Index, instrument: str) -> "General":
        def versions(division: str) -> list[Row]:
            return index.rows("instrument = :of AND chapter = :division", of=instrument, division=division)

        tops = index.rows("instrument = :of AND kind = 'chapter'", of=instrument)
        if any(each.body.get("called") == "annex" for each in tops):  # one annex does not speak for the others
            return cls((versions(ARTICLES),))
        return cls((versions(ARTICLES), versions(next((each.ref for each in tops if each.ref in _FIRST), _FIRST[0]))))

    def turns(self) -> list[str]:
        rows = [row for versions in self.divisions for row in versions]
        return sorted({row.since for row in rows} | {shift(row.until, 1) for row in rows if row.until})

    def on(self, day: str, lang: str) -> Exceptions:
        trees = [Tree(versions, day, lang) for versions in self.divisions]
        stated = [each for tree in trees for node in tree.nodes for each in _stated(node)]
        whole = begins_whole(trees[-1]) and not trees[-1].nodes[0].row.body.get("partial")
        return Exceptions(whole or bool(stated), tuple(each for each in stated if _marks(each.ships)))

    def changes(self, lang: str) -> Iterator[tuple[str, Exceptions, object]]:
        """The days on which the exceptions differ from the day before's, each with them and with them as plain data."""
        last: object = (False, [])
        for day in self.turns():
            now = self.on(day, lang)
            told = now.held, [(repr(ships), [(at.row, quote) for at, quote in why]) for ships, why in now.found]
            if told != last:
                yield day, now, (last := told)

    def marks(self, lang: str) -> tuple[Limit | OfType, ...]:
        """Of the ships that are excepted on any day."""
        found = (each for day in self.turns() for each in self.on(day, lang).found)
        return tuple(dict.fromkeys(mark for each in found for mark in _marks(each.ships)))


def is_bound(division: str) -> bool:
    """Whether the exceptions reach a division."""
    return not holds_articles(division) and division not in (PREAMBLE, APPENDIX)
