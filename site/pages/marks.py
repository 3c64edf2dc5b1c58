"""Where provisions cite others and use defined terms. It is found apart from setting them, so that a page's links can
be known, and be part of its key, without its text being set.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from ...corpus.index.answers import answer_for
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.text.captions import with_markers
from ...corpus.text.term_uses import TermFinder, stems_of
from .links import CLOSE, MARKED, MIDDLE, OPEN, mark_references
from .term_links import Use, mark_terms, sieve

Spans = Mapping[str, list[tuple[int, int, str]]]  # by passage: where each mark starts and ends, and its label

_MARKERS = re.compile(f"[{OPEN}{MIDDLE}{CLOSE}]")
_referenced = lru_cache(maxsize=30_000)(mark_references)


class Marks(NamedTuple):
    spans: Spans
    refs: list[str]
    uses: dict[str, Use]  # by label


def _passage(text: str, answer: Json, field: str) -> tuple[str, str]:
    """A name for one of a provision's wordings, and its language."""
    lang: str = answer.get(f"{field}_lang") or answer["lang"]
    return f"{answer['id']} {lang} {crc32(text.encode(errors='replace'))}", lang


def _answers(row: Row) -> Iterator[Json]:
    """As the readers of every language have it. Those of the languages that it lacks all have the same."""
    held = {lang for name in ("heading", "text", "closing") for lang in row.body.get(name, ())}
    lacking = [lang for lang in LANGUAGES if lang not in held]
    return (answer_for(row, {}, lang, deep=False) for lang in LANGUAGES if lang not in lacking[1:])


def _spans(marked: str) -> Iterator[tuple[int, int, str]]:
    added = 0
    for found in MARKED.finditer(marked):
        yield found.start() - added, found.start() - added + len(found[2]), found[1]
        added += len(found[0]) - len(found[2])


@lru_cache(maxsize=2_000)
def _passages(row: Row) -> dict[str, tuple[str, str]]:
    """Each wording of a provision as it is set, with its language."""
    found = {}
    for answer in _answers(row) if row.body.get("text") or row.body.get("closing") else ():
        for field, text in zip(("text", "closing"), with_markers(answer)[1:], strict=True):
            name, lang = _passage(text, answer, field)
            found[name] = text, lang
    return {name: each for name, each in found.items() if each[0]}


def sieves(rows: Iterable[Row]) -> dict[str, str]:
    """For each language, the `sieve` of the provisions' words, in hexadecimal."""
    texts = defaultdict(list)
    for text, lang in (each for row in rows for each in _passages(row).values()):
        texts[lang].append(text)
    return {lang: f"{sieve(stems_of(' '.join(own), lang)):x}" for lang, own in texts.items()}


def find_marks(rows: Iterable[Row], here: Citation, annexes: frozenset[str], terms: dict[str, list[str]]) -> Marks:
    """`terms` are those to look for, by language."""
    spans: dict[str, list[tuple[int, int, str]]] = {}
    uses: dict[str, Use] = {}
    finders = {lang: TermFinder(own, lang) for lang, own in terms.items()}
    for row in rows:
        for name, (text, lang) in _passages(row).items():
            marked = _referenced(text, here, annexes)
            if lang in finders and row.kind != "form":
                marked = mark_terms(marked, finders[lang], row.uid, uses)
            spans[name] = list(_spans(marked))
    labels = (label for each in spans.values() for _, _, label in each if not label.startswith("#"))
    refs = dict.fromkeys(ref for label in labels for ref in label.split("|"))
    return Marks({name: each for name, each in spans.items() if each}, list(refs), uses)


def marked(text: str, answer: Json, field: str, spans: Spans) -> str:
    """A provision's `text` or `closing` with the markers that were found for it."""
    plain, pieces, done = _MARKERS.sub("", text), [], 0
    for start, end, label in spans.get(_passage(text, answer, field)[0], ()):
        pieces += [plain[done:start], f"{OPEN}{label}{MIDDLE}{plain[start:end]}{CLOSE}"]
        done = end
    return "".join([*pieces, plain[done:]])
