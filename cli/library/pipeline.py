"""The stages wired together: files to documents, documents to amendments, amendments to the index."""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...corpus.index.queries import Index
from ...corpus.model.document import Document
from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import FOLDER, collecting
from ...corpus.store.corrections import Mismatch
from ...corpus.store.folder import Transaction, writing
from ...corpus.store.formats import stored_format
from ...corpus.store.paths import FORMAT, INDEX, SETTINGS, SOURCES, XML, fingerprint, untouched
from ...corpus.store.pictures import settle_pictures
from ...corpus.store.sources import portable_name
from ...ingest.readers.progress import telling
from .collector import no_collector
from .consolidating import consolidate
from .set_aside import tally
from .storing import Store

Progress = Callable[[str], None]
Report = dict[str, Any]


def _tell(notice: str) -> None:
    import logging

    logging.getLogger("inforce").warning("inforce: %s", " ".join(notice.split()))  # to standard error, by default


def _is_old(transaction: Transaction) -> bool:
    return stored_format(transaction.path(SETTINGS).read_bytes()) < FORMAT


@contextmanager
def changing(corpus: Path, progress: Progress | None = None) -> Iterator[Transaction]:
    """A change to a corpus. One of an earlier format is upgraded in the same commit."""
    notice = ""
    with no_collector(), telling(progress), writing(corpus, progress) as transaction, collecting() as tray:
        if _is_old(transaction):
            from .upgrading import upgrade

            store = Store(transaction)
            notice = upgrade(transaction, store.corrections(), store.keep, progress or (lambda message: None))
        yield transaction
        settle_pictures(transaction, tray)
    if notice:
        _tell(notice)


def _consolidate(store: Store, anew: bool = False) -> None:
    store.correct()
    consolidate(store.transaction, store.fresh, store.corrections(), anew)
    store.remember()


def consolidate_corrected(transaction: Transaction) -> None:
    """Bring the index into line with xml/ and the corrections."""
    _consolidate(Store(transaction))


def _summary(document: Document) -> dict[str, Any]:
    return {name: getattr(document, name) or None for name in ("kind", "symbol", "lang", "file", "line")}


def _enter(report: Report, documents: list[Document]) -> None:
    """Add one file's documents to a report, with the count of its words."""
    report["documents"] += map(_summary, documents)
    report.setdefault("files", []).append(tally(documents))


def ingest(corpus: Path, paths: Sequence[Path], progress: Progress, **options: Any) -> Report:
    """Add files. One that cannot be read is reported and left out; if none can be, nothing changes."""
    from .inputs import files_in, load, sources_in
    from .reading_ahead import reading_ahead

    files = files_in(paths, corpus)
    report: Report = {"documents": [], "skipped": [], "namesakes": []}
    with (
        changing(corpus, progress) as transaction,
        reading_ahead(store := Store(transaction), files, lambda at: load(files[at], **options)) as ahead,
    ):
        found = ((number, each) for number, path in enumerate(files, 1) for each in sources_in(path, **options))
        for number, (place, source) in found:
            progress(f"Reading {Path(place).name} ({number} of {len(files)})")
            try:
                if isinstance(source, InforceError):
                    raise source
                _enter(report, store.read(source, ahead=ahead(number - 1)))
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
        progress("Consolidating and indexing")
        _consolidate(store)
    return report


def remove(corpus: Path, file: str, progress: Progress) -> str:
    """Take a source out, named as it was ingested or as `folder/name` where two share a name."""
    from .inputs import load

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
        progress("Consolidating and indexing")
        _consolidate(Store(transaction))
    return chosen[0].partition("/")[2]


def rebuild(corpus: Path, progress: Progress) -> Report:
    """Read every source again. XML whose source is missing is kept, since it may be the only record."""
    from .reading_ahead import reading_ahead

    report: Report = {"documents": [], "skipped": [], "namesakes": []}
    with changing(corpus, progress) as transaction:
        store = Store(transaction)
        names = transaction.source_names()
        with reading_ahead(store, [*map(transaction.path, names)], lambda at: transaction.source(names[at])) as ahead:
            for at, name in enumerate(names):
                source = transaction.source(name)
                progress(f"Reading {source.name}")
                transaction.drop_source(name.split("/")[1])
                _enter(report, store.read(source, ahead=ahead(at)))
        progress("Consolidating and indexing")
        _consolidate(store, anew=True)
    return report


def is_current(corpus: Path) -> bool:
    with suppress(sqlite3.Error, TypeError), closing(Index(corpus / INDEX)) as index:
        return untouched(corpus / INDEX) and index.meta("fingerprint") == fingerprint(corpus)
    return False


def reindex(corpus: Path, unless_current: bool = False) -> None:
    """Complete an interrupted change, and make index.db again from xml/. Never waits for the lock."""
    with changing(corpus) as transaction:
        if not (unless_current and is_current(corpus)):
            _consolidate(Store(transaction), anew=not unless_current)


def private_index(corpus: Path) -> tuple[Index, dict[str, bytes]]:
    """An index in memory, for a reader who cannot write the corpus; and the files that corrections have changed."""
    with no_collector(), TemporaryDirectory(prefix="inforce-") as scratch, collecting() as tray:
        transaction = Transaction(corpus, Path(scratch))
        if _is_old(transaction):
            _tell(
                f"{corpus} has an earlier format and cannot be upgraded now; answers come from its XML as it was read then"
            )
        consolidate_corrected(transaction)
        settle_pictures(transaction, tray)
        index = Index(transaction.path(INDEX))
        index.detach()
        changed = (name for name in transaction.written if name.startswith((XML, FOLDER)))
        return index, {name: transaction.path(name).read_bytes() for name in changed}
