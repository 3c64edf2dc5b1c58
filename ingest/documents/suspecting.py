"""Words that OCR probably misread, traced to the provisions and instructions that hold them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...corpus.languages.messages import say
from ...corpus.model.document import Document, Finding, Instruction
from ...corpus.model.operations import content_of
from ...corpus.model.provision import Provision, walk
from ...corpus.model.suspects import doubt, squeezed
from ...corpus.store.sources import RECOGNISED, Source
from ..readers.runs import LINES_A_PAGE


class _Holder(NamedTuple):
    line: int
    text: str
    document: Document
    owner: Provision | Instruction | None


def _holders(document: Document) -> Iterator[_Holder]:
    for instruction in document.instructions():
        for each in walk([provision for operation in instruction.operations for provision in content_of(operation)]):
            words = [each.heading, each.text, each.closing, *(note.text for note in each.footnotes)]
            yield _Holder(each.line, squeezed("".join(words)), document, each)
        yield _Holder(instruction.line, squeezed(instruction.text), document, instruction)
    for passage in document.passages():
        yield _Holder(passage.line, squeezed(passage.text), document, None)


def _holding(near: Sequence[_Holder], word: str, before: str, after: str) -> list[_Holder]:
    """Those that have the word with its neighbours, or else with one of them."""
    word, before, after = map(squeezed, (word, before, after))
    for words in (before + word + after, word + after, before + word):
        if (len(words) > 3 or words != word) and (found := [each for each in near if words in each.text]):
            return found
    return [each for each in near if each.text == word]


def mark_suspects(source: Source, documents: Sequence[Document]) -> None:
    """Name each such word on what holds it, unless an editor has corrected that, and in a finding."""
    if RECOGNISED not in source.derived or not documents:
        return
    from ..readers.recognition import kept
    from ..readers.scanned_words import suspects

    scans = kept(source)
    holders = sorted((each for document in documents for each in _holders(document)), key=lambda each: each.line)
    found: dict[int, tuple[_Holder, list[str]]] = {}
    for page, word, before, after in suspects({number: scan for number, scan in scans.items() if scan.used}):
        earlier = [each for each in holders if each.line < page * LINES_A_PAGE]
        own = [each for each in holders if each.line // LINES_A_PAGE == page]
        for holder in _holding(own, word, before, after) or _holding(earlier[-20:], word, before, after):
            if not (holder.owner and holder.owner.corrected):
                found.setdefault(id(holder), (holder, []))[1].append(word.strip(",.;:，。；："))
    for holder, said in found.values():
        words = tuple(dict.fromkeys(said))
        if holder.owner:
            holder.owner.suspect = words
        holder.document.findings.append(Finding("suspect", doubt(words), line=holder.line))
    if unread := [number for number, scan in scans.items() if scan.lacking]:
        message = say("warning.scan_unread", pages=", ".join(map(str, unread)), need=scans[unread[0]].lacking)
        documents[0].findings.append(Finding("unreadable", message, line=unread[0] * LINES_A_PAGE + 1))
