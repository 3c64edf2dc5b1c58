"""A source's blocks, kept in the index, so that its reader runs once however often it is corrected."""

import zlib
from pathlib import Path

from ...corpus.index.memos import Memos
from ...corpus.model.document import SetAside
from ...corpus.model.pictures import FOLDER, names_in
from ...corpus.model.provision import Footnote
from ...corpus.store.sources import Source
from ...ingest.documents.source_file import Text, text_of
from ...ingest.readers.blocks import Block

_PLAIN = ("text", "line", "last", "bullet", "indent", "heading", "new_page")


def stamp_of(source: Source) -> str:
    """All that its text depends on, besides the name and bytes from which its folder is named."""
    return repr((source.options, sorted((name, zlib.crc32(data)) for name, data in source.derived.items())))


def read_and_keep(source: Source, memos: Memos) -> Text:
    return kept(text_of(source), source, memos)


def kept(text: Text, source: Source, memos: Memos) -> Text:
    blocks, unread = text
    notes = [(at, note) for at, block in enumerate(blocks) for note in block.footnotes]
    words = [*(each.text for each in blocks), *(note.text for _, note in notes), *(each.text for each in unread)]
    memo = {
        "columns": [[getattr(block, name) for block in blocks] for name in _PLAIN],
        "notes": notes,
        "unread": [(each.text, each.reason, each.line) for each in unread],
        "pictures": [name for each in words if "⟦" in each for name in names_in(each)],
    }
    memos.put(f"{source.folder}/text", memo, stamp_of(source))
    return text


def recalled(source: Source, memos: Memos, corpus: Path) -> Text:
    """Only the reader can bring back a picture that a correction took out."""
    memo = memos.get(f"{source.folder}/text", stamp_of(source))
    if not memo or not all((corpus / FOLDER / name).is_file() for name in memo["pictures"]):
        return read_and_keep(source, memos)
    blocks = list(map(Block, *memo["columns"]))
    for at, note in memo["notes"]:
        blocks[at].footnotes.append(Footnote(*note))
    return Text(blocks, [SetAside(*each) for each in memo["unread"]])
