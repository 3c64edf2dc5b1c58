"""Sources to xml/: whole, or just the pieces that changed corrections touch."""

import re
import zlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from ...corpus.akn.documents import to_xml
from ...corpus.index.memos import Memos
from ...corpus.model.answer import Json
from ...corpus.model.document import Document
from ...corpus.store.corrections import Corrections, Mismatch, are_made, digest, read_corrections
from ...corpus.store.folder import Transaction
from ...corpus.store.paths import CORRECTIONS, INDEX, SOURCES, XML
from ...corpus.store.sources import Source

if TYPE_CHECKING:
    from .reading_ahead import Ahead

_WORTH_SHARING = 5000  # lines
_RECEIPT = re.compile(rb'<inf:document [^<>]* source="(\w+)" corrections="([\w ]*)"')


class Store:
    """The sources and documents of one transaction. The readers are imported only once there is something to read."""

    def __init__(self, transaction: Transaction) -> None:
        self.transaction = transaction
        self.fresh: dict[str, Document] = {}  # by name, the documents that were read in it
        self._memos = Memos(transaction.folder / INDEX)

    def corrections(self) -> Corrections:
        return read_corrections(self.transaction.corrections, self.transaction.folder / CORRECTIONS)

    def keep(self, source: Source, documents: list[Document]) -> None:
        """Make these the only documents of a source."""
        self.transaction.put_source(source)
        adopted = self.transaction.adopted()
        for document in documents:
            document.amends_adopted = adopted.get(document.amends, "")
        written = list(map(to_xml, documents)) if _is_little(documents) else _shared_xml(documents)
        for document, xml in zip(documents, written, strict=True):
            name = f"{XML}/{document.file_name}"
            self.transaction.write(name, xml)
            self.fresh[name] = document

    def _checksum(self, name: str) -> int | None:
        path = self.transaction.path(name)
        return zlib.crc32(path.read_bytes()) if path.is_file() else None

    def _stamp(self, source: Source) -> str:
        from .source_texts import stamp_of

        known = [(name, each, getattr(each, "scheme", "")) for name, each in self.transaction.instruments().items()]
        return f"{stamp_of(source)} {zlib.crc32(repr((known, self.transaction.adopted())).encode())}"

    def _intact(self, source: Source) -> dict[str, Json]:
        """By key, the pieces of the last reading whose files in xml/ are still as it wrote them."""
        pieces: Mapping[str, Json] = self._memos.get(f"{source.folder}/pieces", self._stamp(source)) or {}
        return {
            key: each
            for key, each in pieces.items()
            if all(self._checksum(name) == checksum for name, checksum in each["files"].items())
        }

    def read(self, source: Source, sparing: bool = False, ahead: "Ahead | None" = None) -> list[Document]:
        """Store a source, and return the documents read. With `sparing`, those that cannot have changed are left alone."""
        from ...ingest.documents.source_file import Reading, read_pieces
        from .source_texts import kept, read_and_keep, recalled

        transaction, memos = self.transaction, self._memos
        source.derived.update(transaction.derived(source.folder) | source.derived)
        intact = self._intact(source) if sparing else {}
        known = {key: Reading(each["symbol"], each["borrowed"]) for key, each in intact.items()}
        corrections = self.corrections().of(source.name, source.folder)
        if ahead and ahead.folder == source.folder:  # or the file has changed since
            kept(ahead.text, source, memos)
            readings = ahead.readings
        else:
            text = recalled(source, memos, transaction.folder) if sparing else read_and_keep(source, memos)
            readings = read_pieces(source, text, transaction.instruments(), corrections, known)
        files = [
            [f"{XML}/{document.file_name}" for document in each.documents] or list(intact[key]["files"])
            for key, each in readings
        ]
        distinct = len({name for names in files for name in names}) == sum(len(set(names)) for names in files)
        if known and not distinct:  # two pieces claim one name, and the later must have it
            return self.read(source)
        documents = [document for _, each in readings for document in each.documents]
        self.keep(source, documents)
        transaction.removed.difference_update(*files)
        pieces = {
            key: {
                "symbol": each.symbol,
                "borrowed": each.borrowed,
                "files": {name: self._checksum(name) for name in names},
            }
            for (key, each), names in zip(readings, files, strict=True)
        }
        memos.put(f"{source.folder}/pieces", pieces if distinct else {}, self._stamp(source))
        memos.put(f"{source.folder}/corrections", digest(corrections))
        return documents

    def _receipts(self) -> dict[str, list[str]]:
        """By source, what each of its documents records of the corrections. Only a file laid out anew is parsed."""
        receipts = defaultdict(list)
        for name in self.transaction.names(f"{XML}/*.xml"):
            if name not in self.fresh and (found := _RECEIPT.search(self.transaction.path(name).read_bytes())):
                receipts[found[1].decode()].append(found[2].decode())
            else:
                document = self.fresh.get(name) or self.transaction.document(name)
                receipts[document.source].append(document.corrections)
        return receipts

    def _require_made(self, folder: str, corrections: Corrections, receipts: Sequence[str]) -> None:
        """Without its source, XML answers only while it has just the corrections that are wanted."""
        for name in self.transaction.names(f"{XML}/*.{folder}-*.xml")[:1]:
            file = self.transaction.document(name).file
            if not are_made(corrections.of(file, folder), receipts):
                raise Mismatch(
                    f"the entries for {file} in {self.transaction.folder / CORRECTIONS} have changed, but "
                    f"{SOURCES}/{folder}/{file} is missing; ingest that file again, or put the entries back as they were"
                )

    def correct(self) -> None:
        """Bring xml/ into line with corrections.toml."""
        corrections, receipts, names = self.corrections(), self._receipts(), self.transaction.source_names()
        for folder in sorted(receipts.keys() - {name.split("/")[1] for name in names}):
            self._require_made(folder, corrections, receipts[folder])
        for name in names:
            _, folder, file = name.split("/")
            own = corrections.of(file, folder)
            # Receipts do not show the order of entries for different pieces, which can decide whether one matches.
            reordered = self._memos.get(f"{folder}/corrections") not in (None, digest(own))
            if folder in receipts and (reordered or not are_made(own, receipts[folder])):
                source = self.transaction.source(name)
                if source.folder != folder:  # the stored file was edited
                    self.transaction.drop_source(folder)
                self.read(source, sparing=True)

    def remember(self) -> None:
        """Add what was learnt to the staged index. A memo named `folder/...` goes with that source."""
        if INDEX in self.transaction.written:
            held = {name.split("/")[1] for name in self.transaction.source_names()}
            self._memos.write(self.transaction.path(INDEX), lambda name: "/" not in name or name.split("/")[0] in held)


def _sizes(documents: Sequence[Document]) -> list[int]:
    return [max(1, after.line - each.line) for each, after in pairwise([*documents, *documents[-1:]])]


def _is_little(documents: Sequence[Document]) -> bool:
    return sum(_sizes(documents)) - max(_sizes(documents), default=0) <= _WORTH_SHARING


def _shared_xml(documents: Sequence[Document]) -> list[bytes]:
    from ...ingest.documents.cores import shared_map

    return shared_map(to_xml, documents, _sizes(documents))
