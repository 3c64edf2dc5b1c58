"""The stages wired together: files to documents, documents to amendments, amendments to the index."""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from functools import partial
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...corpus.akn.documents import to_xml
from ...corpus.index.queries import Index
from ...corpus.model.document import Document
from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import collecting
from ...corpus.store.corrections import Corrections, Mismatch, digest, read_corrections
from ...corpus.store.folder import Transaction, writing
from ...corpus.store.formats import stored_format
from ...corpus.store.paths import CORRECTIONS, FORMAT, INDEX, SETTINGS, SOURCES, XML, fingerprint, untouched
from ...corpus.store.pictures import settle_pictures
from ...corpus.store.sources import Source, portable_name
from ...ingest.documents.cores import shared_map
from ...ingest.documents.source_file import read_source
from ...ingest.readers.progress import telling
from .collector import no_collector
from .consolidating import consolidate_added, consolidate_all
from .inputs import files_in, load, sources_in
from .set_aside import tally
from .upgrading import tell, upgrade

Progress = Callable[[str], None]
Report = dict[str, Any]
_WORTH_SHARING = 5000  # lines


def _corrections(transaction: Transaction) -> Corrections:
    return read_corrections(transaction.corrections, transaction.folder / CORRECTIONS)


def _keep(transaction: Transaction, fresh: dict[str, Document], source: Source, documents: list[Document]) -> None:
    transaction.put_source(source)
    adopted = transaction.adopted()
    for document in documents:
        document.amends_adopted = adopted.get(document.amends, "")
    sizes = [max(1, after.line - each.line) for each, after in pairwise([*documents, documents[-1]])]
    written = shared_map(to_xml, documents, sizes) if sum(sizes) > _WORTH_SHARING else map(to_xml, documents)
    for document, xml in zip(documents, written, strict=True):
        name = f"{XML}/{document.file_name}"
        transaction.write(name, xml)
        fresh[name] = document


def _store(transaction: Transaction, source: Source, fresh: dict[str, Document]) -> list[Document]:
    source.derived.update(transaction.derived(source.folder) | source.derived)
    documents = read_source(source, transaction.instruments(), _corrections(transaction).of(source.name, source.folder))
    _keep(transaction, fresh, source, documents)
    return documents


def _is_old(transaction: Transaction) -> bool:
    return stored_format(transaction.path(SETTINGS).read_bytes()) < FORMAT


@contextmanager
def changing(corpus: Path, progress: Progress | None = None) -> Iterator[Transaction]:
    """A change to a corpus. One of an earlier format is upgraded in the same commit."""
    notice = ""
    with no_collector(), telling(progress), writing(corpus, progress) as transaction, collecting() as tray:
        if _is_old(transaction):
            keep = partial(_keep, transaction, {})
            notice = upgrade(transaction, _corrections(transaction), keep, progress or (lambda message: None))
        yield transaction
        settle_pictures(transaction, tray)
    if notice:
        tell(notice)


def _documents(transaction: Transaction, fresh: dict[str, Document]) -> list[Document]:
    """Every document, with the editor's corrections. A source whose corrections have changed is read again."""
    corrections = _corrections(transaction)
    held = {name: fresh.get(name) or transaction.document(name) for name in transaction.names(f"{XML}/*.xml")}
    stale = {
        each.source for each in held.values() if each.corrections != digest(corrections.of(each.file, each.source))
    }
    for name in transaction.source_names() if stale else ():
        if name.split("/")[1] in stale:
            _store(transaction, transaction.source(name), held)
    documents = [held[name] for name in transaction.names(f"{XML}/*.xml")]
    corrections.apply_dates(documents)
    return documents


def _consolidate(transaction: Transaction, fresh: dict[str, Document], progress: Progress) -> None:
    progress("Consolidating and indexing")
    if not (untouched(transaction.folder / INDEX) and consolidate_added(transaction, fresh, _corrections(transaction))):
        consolidate_all(transaction, _documents(transaction, fresh))


def consolidate_corrected(transaction: Transaction) -> None:
    """Make the index again from xml/ and the corrections."""
    consolidate_all(transaction, _documents(transaction, {}))


def _summary(document: Document) -> dict[str, Any]:
    return {name: getattr(document, name) or None for name in ("kind", "symbol", "lang", "file", "line")}


def _enter(report: Report, documents: list[Document]) -> None:
    """Add one file's documents to a report, with the count of its words."""
    report["documents"] += map(_summary, documents)
    report.setdefault("files", []).append(tally(documents))


def ingest(corpus: Path, paths: Sequence[Path], progress: Progress, **options: Any) -> Report:
    """Add files. One that cannot be read is reported and left out; if none can be, nothing changes."""
    files = files_in(paths, corpus)
    report: Report = {"documents": [], "skipped": [], "namesakes": []}
    fresh: dict[str, Document] = {}
    with changing(corpus, progress) as transaction:
        found = ((number, each) for number, path in enumerate(files, 1) for each in sources_in(path, **options))
        for number, (place, source) in found:
            progress(f"Reading {Path(place).name} ({number} of {len(files)})")
            try:
                if isinstance(source, InforceError):
                    raise source
                _enter(report, _store(transaction, source, fresh))
            except Mismatch:
                raise
            except InforceError as error:
                report["skipped"].append({"file": place, "reason": str(error)})
                continue
            held = [name.partition("/")[2] for name in transaction.source_names() if name.endswith(f"/{source.name}")]
            report["namesakes"] += [name for name in held if not name.startswith(source.folder)]
        if not report["documents"]:
            more = f" (and {others} more could not be read)" if (others := len(report["skipped"]) - 1) else ""
            raise InforceError(report["skipped"][0]["reason"] + more)
        _consolidate(transaction, fresh, progress)
    return report


def remove(corpus: Path, file: str, progress: Progress) -> str:
    """Take a source out, named as it was ingested or as `folder/name` where two share a name."""
    with changing(corpus, progress) as transaction:
        held = [name.removeprefix(f"{SOURCES}/") for name in transaction.source_names()]
        path = Path(file)
        named = [name for name in held if name.partition("/")[2] == portable_name(path.name)]
        exact = [
            name
            for name in named
            if name.startswith((f"{path.parent.name}/", load(path).folder if path.is_file() else "/"))
        ]
        chosen = exact or named
        if not chosen:
            names = sorted({name.partition("/")[2] for name in held})
            raise InforceError(
                f"no source is named {path.name}; those held are: {', '.join(names[:12]) or 'none'}{' …' * (len(names) > 12)}"
            )
        if len(chosen) > 1:
            raise InforceError(f"{len(chosen)} sources are named {path.name}; name one of: {', '.join(chosen)}")
        transaction.drop_source(chosen[0].partition("/")[0])
        _consolidate(transaction, {}, progress)
    return chosen[0].partition("/")[2]


def rebuild(corpus: Path, progress: Progress) -> Report:
    """Read every source again. XML whose source is missing is kept, since it may be the only record."""
    report: Report = {"documents": [], "skipped": [], "namesakes": []}
    fresh: dict[str, Document] = {}
    with changing(corpus, progress) as transaction:
        for name in transaction.source_names():
            source = transaction.source(name)
            progress(f"Reading {source.name}")
            transaction.drop_source(name.split("/")[1])
            _enter(report, _store(transaction, source, fresh))
        progress("Consolidating and indexing")
        consolidate_all(transaction, _documents(transaction, fresh))
    return report


def is_current(corpus: Path) -> bool:
    with suppress(sqlite3.Error, TypeError), closing(Index(corpus / INDEX)) as index:
        return untouched(corpus / INDEX) and index.meta("fingerprint") == fingerprint(corpus)
    return False


def reindex(corpus: Path, unless_current: bool = False) -> None:
    """Complete an interrupted change, and make index.db again from xml/. Never waits for the lock."""
    with changing(corpus) as transaction:
        if not (unless_current and is_current(corpus)):
            consolidate_corrected(transaction)


def private_index(corpus: Path) -> tuple[Index, dict[str, bytes]]:
    """An index in memory, for a reader who cannot write the corpus; and the XML that corrections have changed."""
    with no_collector(), TemporaryDirectory(prefix="inforce-") as scratch:
        transaction = Transaction(corpus, Path(scratch))
        if _is_old(transaction):
            tell(
                f"{corpus} has an earlier format and cannot be upgraded now; answers come from its XML as it was read then"
            )
        consolidate_corrected(transaction)
        index = Index(transaction.path(INDEX))
        index.detach()
        return index, {
            name: transaction.path(name).read_bytes() for name in transaction.written if name.startswith(XML)
        }
