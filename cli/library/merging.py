"""xml/ to amendments. The index keeps each resolution merged, so only those whose files or dates changed are read."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Mapping
from hashlib import sha256

from ...align.copies.borrowing import renumbered
from ...align.copies.merge import combine, merge_copies
from ...corpus.model.consolidation import Consolidation, Merged
from ...corpus.model.document import Document
from ...corpus.model.packing import SHAPE, is_intact, pack, spelt_out, unpack
from ...corpus.model.provision import Provision
from ...corpus.store.corrections import Corrections
from ...corpus.store.folder import Transaction
from ...corpus.store.paths import XML
from ...ingest.documents.cores import shared_map

_WORTH_SHARING = 400_000  # bytes of XML in several versions of one resolution, besides the largest such set


def _name(document: Document) -> str:
    """What a document shares with all that it may be merged with."""
    return document.symbol or document.file_name


def _stamp(name: str, files: Mapping[str, str], corrections: Corrections) -> str:
    """All from which a resolution is merged: its files with their digests, and its corrected dates."""
    dates = [entry | {"name": ""} for entry in corrections.dates if entry["resolution"] == name]
    return json.dumps({"files": files, "dates": dates, "shape": sha256(SHAPE.encode()).hexdigest()[:8]})


def _packed(documents: list[Document]) -> bytes:
    return pack(merge_copies(documents))


def _combined(db: sqlite3.Connection, merged: list[Merged]) -> Consolidation:
    """The numbering that one regulation lends to another is worked out once for each pair of wordings."""
    held: dict[bytes, bytes] = dict(db.execute("SELECT * FROM loans").fetchall())
    used: dict[bytes, bytes] = {}

    def lend(regulation: Provision, donor: Provision) -> Provision | None:
        key = sha256(SHAPE.encode() + spelt_out((regulation, donor))).digest()
        used[key] = held[key] if is_intact(held.get(key)) else pack(renumbered(regulation, donor))
        shaped: Provision | None = unpack(used[key])
        return shaped

    result = combine(merged, lend)
    db.execute("DELETE FROM loans")
    db.executemany("INSERT INTO loans VALUES (?, ?)", used.items())
    return result


def merge_changed(
    db: sqlite3.Connection, transaction: Transaction, fresh: Mapping[str, Document], corrections: Corrections
) -> Consolidation:
    """Every document, merged. `fresh` are those already in memory, by the names of their files."""
    stamps: dict[str, str] = dict(db.execute("SELECT name, stamp FROM merged").fetchall())
    known = {entry: name for name, stamp in stamps.items() for entry in json.loads(stamp)["files"].items()}
    read, sizes = dict(fresh), {}

    def document(file: str) -> Document:
        return read.get(file) or read.setdefault(file, transaction.document(file))

    files: dict[str, dict[str, str]] = defaultdict(dict)
    for file in transaction.names(f"{XML}/*.xml"):
        data = transaction.path(file).read_bytes()
        sizes[file], digest = len(data), sha256(data).hexdigest()
        files[known.get((file, digest)) or _name(document(file))][file] = digest
    wanted = {name: _stamp(name, own, corrections) for name, own in files.items()}
    merged: dict[str, list[Merged]] = {
        name: unpack(data)
        for name, stamp, data in db.execute("SELECT * FROM merged")
        if stamp == wanted.get(name) and is_intact(data)
    }
    db.executemany("DELETE FROM merged WHERE name = ?", ((name,) for name in stamps if name not in merged))
    changed = {name: list(map(document, own)) for name, own in files.items() if name not in merged}
    groups = [*changed.values(), *(each.documents for own in merged.values() for each in own)]
    undone = corrections._replace(dates=[each for each in corrections.dates if each["resolution"] not in merged])
    undone.apply_dates([each for group in groups for each in group])
    work = [sum(map(sizes.__getitem__, files[name])) if len(files[name]) > 1 else 1 for name in changed]
    shared = sum(work) - max(work, default=0) > _WORTH_SHARING
    packed = shared_map(_packed, [*changed.values()], work) if shared else map(_packed, changed.values())
    for name, data in zip(changed, packed, strict=True):
        db.execute("INSERT INTO merged VALUES (?, ?, ?)", (name, wanted[name], data))
        merged[name] = unpack(data)
    return _combined(db, [each for name in files for each in merged[name]])
