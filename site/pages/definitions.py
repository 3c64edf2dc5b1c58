"""The definitions of a chapter through time."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache

from ...corpus.model.addresses import PREAMBLE, holds_articles
from ...corpus.model.answer import Row
from ...corpus.text.definitions import Defined, definitions, opens_definitions
from ...corpus.text.term_uses import Key, term_key
from .chapters import Chapter
from .definition_reach import GENERAL, Reach, lineage, reach_of
from .memos import Memo
from .units import UNITS, Branch, subtree


@dataclass(eq=False)
class Definition:
    """A provision that defines terms, for as long as its number, words, warnings and reach stay the same."""

    chapter: Chapter
    row: Row
    rows: Mapping[str, Row] = field(compare=False)  # the chapter on its first day
    terms: dict[str, list[str]]  # by language
    reach: Reach
    since: str
    until: str | None

    @cached_property
    def keys(self) -> list[tuple[str, Key]]:
        return [(lang, term_key(term, lang)) for lang, terms in self.terms.items() for term in terms]

    @cached_property
    def words(self) -> list[object]:
        return [[*map(each.body.get, ("heading", "text", "closing"))] for each in subtree(self.row, self.rows)]

    def holds(self, day: str) -> bool:
        return self.since <= day <= (self.until or day)


@lru_cache(maxsize=50_000)
def _sentences(text: str, lang: str, listed: bool) -> list[Defined]:
    return list(definitions(text, lang, listed))


def _opens(row: Row) -> bool:
    headings, texts = row.body.get("heading", {}), row.body.get("text", {})
    return any(opens_definitions(headings.get(lang, ""), texts.get(lang, ""), lang) for lang in headings | texts)


def _defined(row: Row, listed: bool) -> dict[str, list[Defined]]:
    texts = row.body.get("text", {}) if row.kind in ("paragraph", "regulation") else {}
    found = {lang: _sentences(text, lang, listed) for lang, text in texts.items()}
    # A provision has one reach, so a later sentence that states another is left out.
    return {lang: [one for one in said if one.purpose in ("", said[0].purpose)] for lang, said in found.items() if said}


def _state(definition: Definition) -> object:
    row, rows = definition.row, definition.rows
    rest = [(each.ref, *map(each.body.get, ("footnotes", "caveats", "source"))) for each in subtree(row, rows)]
    return definition.words, rest, definition.reach, [each.body.get("caveats") for each in lineage(row, rows)]


Said = dict[str, list[Defined]]  # by language


def _in_unit(branch: Branch, listed: bool) -> list[tuple[str, Said]]:
    def walk(row: Row, listed: bool) -> Iterator[tuple[str, Said]]:
        listed = listed or _opens(row)
        if sentences := _defined(row, listed):
            yield row.uid, sentences
        for uid in row.body["children"]:
            yield from walk(branch.rows[uid], listed)

    return list(walk(branch.row, listed))


def read_definitions(chapter: Chapter, memo: Memo) -> list[Definition]:
    """In the order of their first days, then of the text."""
    opens, units = cache(_opens), dict[tuple[Row, bool], list[tuple[str, Said]]]()

    def defining(row: Row, listed: bool, version: Row) -> Iterator[tuple[str, Said]]:
        if row.kind in UNITS:
            if (row, listed) not in units:
                units[row, listed] = [
                    (
                        uid,
                        {
                            lang: [Defined(tuple(terms), purpose) for terms, purpose in own]
                            for lang, own in said.items()
                        },
                    )
                    for uid, said in memo(_in_unit, chapter.branch(row, version), listed)
                ]
            yield from units[row, listed]
            return
        listed, rows = listed or opens(row), chapter.standing(version)
        if sentences := _defined(row, listed):
            yield row.uid, sentences
        for uid in row.body["children"]:
            yield from defining(rows[uid], listed, version)

    found: list[Definition] = []
    running: dict[str, Definition] = {}
    for version in chapter.versions:
        rows, before, running = chapter.standing(version), running, {}
        for row, sentences in ((rows[uid], said) for uid, said in defining(version, False, version)):
            terms = {lang: [*dict.fromkeys(t for one in said for t in one.terms)] for lang, said in sentences.items()}
            own = [(one.purpose, lang) for lang, said in sentences.items() for one in said]
            reach = reach_of(lineage(row, rows), own, rows)
            definition = Definition(chapter, row, rows, terms, reach, version.since, version.until)
            if (last := before.get(row.uid)) and _state(last) == _state(definition):
                last.until, definition = version.until, last
            else:
                found.append(definition)
            running[row.uid] = definition
    return found


class Definitions:
    """Those of all the chapters, each read when it is first asked for."""

    def __init__(self, chapters: Sequence[Chapter], memo: Callable[[str], Memo]) -> None:
        self._chapters, self._memo = chapters, memo
        self._read: dict[str, list[Definition]] = {}

    def of(self, chapter: Chapter) -> list[Definition]:
        if chapter.folder not in self._read:
            self._read[chapter.folder] = read_definitions(chapter, self._memo(f"{chapter.folder} definitions"))
        return self._read[chapter.folder]

    def reaching(self, chapter: Chapter) -> list[Definition]:
        """Those of other divisions that hold in this one. The regulations define nothing for the articles."""
        others = (each for each in self._chapters if each.instrument == chapter.instrument and each is not chapter)
        general = (each for each in others if each.number in GENERAL)
        above = chapter.number == PREAMBLE or holds_articles(chapter.number)
        sources = (each for each in general if holds_articles(each.number) or not above)
        return [each for source in sources for each in self.of(source) if each.reach.beyond]
