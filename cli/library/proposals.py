"""The entries of corrections.toml that findings propose, fitted to the sources as they are now corrected."""

import tomllib
from collections.abc import Sequence
from contextlib import suppress

from ...corpus.index.queries import Index
from ...corpus.model.answer import Json
from ...corpus.store.corrections import Correction, Mismatch, appended, entry_of, read_corrections, spell_entry
from ...corpus.store.paths import CORRECTIONS
from ...corpus.store.snapshot import Snapshot
from ...corpus.store.sources import Source
from ...ingest.documents.anchoring import anchored
from ...ingest.documents.correcting import correct
from ...ingest.readers.blocks import Block
from .originals import Originals


def draft_of(finding: Json) -> tuple[str, Json]:
    """The kind and the values of the entry that the index holds for a finding."""
    kind, [values] = next(iter(tomllib.loads(finding["correction"]).items()))
    return kind, values


class Proposals:
    def __init__(self, files: Snapshot, index: Index) -> None:
        self._originals, self._path = Originals(files, index), files.folder / CORRECTIONS
        self._written = files.corrections
        self._corrected: dict[str, tuple[list[Block], list[Correction]]] = {}

    def _correct(self, source: Source, entries: Sequence[str] = ()) -> tuple[list[Block], list[Correction]]:
        corrections = read_corrections(appended(self._written, entries), self._path)
        return correct(self._originals.blocks(source), corrections.of(source.name, source.folder))

    def _in_source(self, source: Source, wanted: Correction, read: str) -> list[str]:
        if source.folder not in self._corrected:
            self._corrected[source.folder] = self._correct(source)
        blocks, made = self._corrected[source.folder]
        if len(self._originals.namesakes(source.name)) > 1:
            wanted = wanted._replace(file=f"{source.folder}/{source.name}")
        fitted = anchored(blocks, wanted, read)
        entries = [entry_of(each) for each in fitted]
        lines = {each.line for each in made}
        if any(block.line <= each.line <= block.last for each in fitted for block in blocks if block.line in lines):
            self._correct(source, entries)  # entries are made kind by kind, so this one may come before an older one
        return entries

    def fitted(self, finding: Json, kind: str, values: Json, read: str = "") -> list[str]:
        """The entries that make a draft's change; none if they would not match, or might match in the wrong place."""
        if kind in ("date", "clause"):
            return [spell_entry(kind, values)]
        words = (values[key] for key in ("file", "line", "old", "new", "reason"))
        wanted = Correction("", *words)._replace(whole=kind == "instruction", ignore=values.get("ignore", False))
        found: list[list[str]] = []
        for source in self._originals.sources(wanted.file, finding["resolution"]):
            with suppress(Mismatch):
                found += filter(None, [self._in_source(source, wanted, read or wanted.new)])
        return found[0] if len(found) == 1 else []

    def of(self, group: Sequence[Json]) -> str | None:
        """What is proposed for the findings of one cause."""
        drafts = {each["correction"]: each for each in group if each["correction"]}
        entries = [entry for each in drafts.values() for entry in self.fitted(each, *draft_of(each))]
        return "\n\n".join(dict.fromkeys(entries)) or None
