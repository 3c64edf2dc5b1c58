"""Other cores read small text files, from the last one back, while this one goes through all files from the first."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from os.path import getsize
from pathlib import Path
from typing import NamedTuple

from ...corpus.model.errors import InforceError
from ...corpus.store.sources import Source
from ...ingest.documents.cores import Share
from ...ingest.documents.source_file import Reading, Text, read_pieces, text_of
from ...ingest.readers import is_text
from .storing import Store

_WORTH_SHARING = 50_000  # bytes, besides those of the first file
_LARGE = 1_000_000  # bytes; the documents of a larger file are shared among the cores instead


class Ahead(NamedTuple):
    """A source as another core has read it."""

    folder: str
    text: Text
    readings: list[tuple[str, Reading]]


def _read(store: Store, source: Source) -> Ahead:
    text = text_of(source)
    unused = Text([replace(block, footnotes=[*block.footnotes]) for block in text.blocks], [*text.unread])
    corrections = store.corrections().of(source.name, source.folder)
    return Ahead(source.folder, unused, read_pieces(source, text, store.transaction.instruments(), corrections, {}))


def _small(files: Sequence[Path]) -> dict[int, int]:
    """The sizes of the small files after the first, by their numbers."""
    sizes = {}
    for at, path in enumerate(files):
        with suppress(OSError):
            sizes[at] = getsize(path)
    return {at: size for at, size in sizes.items() if at and size < _LARGE}


@contextmanager
def reading_ahead(
    store: Store, files: Sequence[Path], load: Callable[[int], Source]
) -> Iterator[Callable[[int], Ahead | None]]:
    """A function from a file's number to its reading, if another core has made one. Ask for the files in order."""

    def read(at: int) -> Ahead | None:
        with suppress(InforceError):  # it is raised again when the file's turn comes
            if is_text((source := load(at)).data):  # other formats may need an outside program, and tell their progress
                return _read(store, source)
        return None

    def take(at: int) -> Ahead | None:
        return None if share.claim(at) or at not in small else share.gather(wait=True).pop(at, None)

    small = _small(files)
    share: Share[Ahead | None] = Share(len(files))
    with share.helped(read, [*reversed(small)] if sum(small.values()) > _WORTH_SHARING else ()):
        yield take
