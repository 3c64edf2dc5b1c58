"""How much of each source was placed, and what was set aside."""

from collections.abc import Sequence

from ...corpus.akn.documents import from_xml
from ...corpus.index.queries import Index
from ...corpus.model.answer import Json
from ...corpus.model.document import Document
from ...corpus.store.paths import XML
from ...corpus.store.snapshot import Snapshot
from ...corpus.text.folding import words_of


def tally(documents: Sequence[Document]) -> Json:
    """The words of one file, from all its documents."""
    return {
        "file": documents[0].file,
        "placed": sum(each.placed for each in documents),
        "set_aside": sum(len(words_of(entry.text)) for each in documents for entry in each.set_aside),
        "unplaced": sum(each.unplaced for each in documents),
    }


def listing(files: Snapshot, index: Index) -> list[Json]:
    """All that the stored documents have set aside, by file and line."""
    names = {copy["xml"] for kind in ("resolution", "other") for each in index.records(kind) for copy in each["copies"]}
    documents = (from_xml(files.read(f"{XML}/{name}"), name) for name in sorted(names))
    entries = [(each.file, each.source, entry) for each in documents for entry in each.set_aside]
    return [
        {"file": file, "line": entry.line or None, "reason": entry.reason, "text": entry.text}
        for file, _, entry in sorted(entries, key=lambda each: (*each[:2], each[2].line))
    ]
