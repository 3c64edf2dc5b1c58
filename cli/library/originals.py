"""The stored sources, read again for the places that findings name."""

import re
from base64 import b64encode
from collections.abc import Iterator
from functools import cache

from ...corpus.index.memos import Memos
from ...corpus.index.queries import Index
from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import collecting
from ...corpus.store.paths import INDEX, SOURCES
from ...corpus.store.snapshot import Snapshot
from ...corpus.store.sources import Source, is_source, stored_source
from ...ingest.readers import has_pages
from ...ingest.readers.blocks import Block
from ...ingest.readers.runs import LINES_A_PAGE
from .collector import no_collector
from .source_texts import recalled

_ELSEWHERE = re.compile(r"\((.+?), line (\d+)\)")
_BEFORE, _AFTER = 1, 3  # paragraphs shown around a finding's own


class Originals:
    """Each source is read once, and only if it is asked for."""

    def __init__(self, files: Snapshot, index: Index) -> None:
        stored = sorted(files.listing(SOURCES))
        self._index, self._names = index, list(filter(is_source, stored))
        self._source = cache(lambda name: stored_source(name, stored, files.read, files.folder))
        self._folder, self._picture = files.folder, cache(self._draw)
        self._blocks: dict[str, list[Block]] = {}

    def namesakes(self, file: str) -> list[str]:
        return [name for name in self._names if name.rpartition("/")[2] == file]

    def sources(self, file: str, symbol: str | None) -> list[Source]:
        """The sources of a name; of several, those that hold the resolution."""
        found = [self._source(name) for name in self.namesakes(file)]
        copies = [copy["xml"] for each in self._index.records("resolution", symbol or "") for copy in each["copies"]]
        return [each for each in found if any(each.folder in name for name in copies)] or found

    def blocks(self, source: Source) -> list[Block]:
        """A source as it is before any correction. Empty if it can no longer be read."""
        if source.folder not in self._blocks:
            try:
                with no_collector(), collecting():
                    self._blocks[source.folder] = recalled(source, Memos(self._folder / INDEX), self._folder).blocks
            except InforceError:
                self._blocks[source.folder] = []
        return list(self._blocks[source.folder])

    def _draw(self, source: Source, page: int) -> str:
        from ...ingest.readers.facsimiles import facsimile

        return b64encode(facsimile(source.data, page)).decode()

    def _excerpt(self, source: Source, lines: list[int]) -> Iterator[Json]:
        pages = sorted({max(1, line // LINES_A_PAGE) for line in lines}) if has_pages(source.data) else []
        if pages and all(self._picture(source, page) for page in pages):
            yield from ({"file": source.name, "page": page, "picture": self._picture(source, page)} for page in pages)
            return
        blocks = self.blocks(source)
        own = {next((at for at, each in enumerate(blocks) if each.last >= line), len(blocks) - 1) for line in lines}
        after = _AFTER if len(own) == 1 else 1
        shown = sorted({near for at in own for near in range(max(0, at - _BEFORE), min(len(blocks), at + after + 1))})
        if shown:
            rows = [{"line": blocks[at].line, "text": blocks[at].text, "own": at in own} for at in shown]
            yield {"file": source.name, "lines": rows}

    def excerpts(self, finding: Json) -> list[Json]:
        """The lines or pages of a finding, then those that its messages set against them."""
        places = finding["places"]
        spots = [(finding["file"], [each["line"] or 1 for each in places])]
        spots += [(file, [int(line)]) for each in places for file, line in _ELSEWHERE.findall(each["message"])]
        return [
            excerpt
            for file, lines in spots
            for source in self.sources(file, finding["resolution"])
            for excerpt in self._excerpt(source, lines)
        ]
