"""Documents to the index: all of them, or where only resolutions were added, those from the first day that changes."""

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from itertools import chain

from ...align.changes.lineage import compare_wordings, match_by_wording
from ...align.copies.merge import merge
from ...align.copies.outlines import is_entangled, meets_an_edition, outline_of, plan, stand_in
from ...align.passages.guidance import link_notes
from ...corpus.index.holdings import disagreements, holdings, supplies
from ...corpus.index.queries import Index
from ...corpus.index.records import records_of
from ...corpus.index.writing import IndexWriter
from ...corpus.model.consolidation import Consolidation
from ...corpus.model.document import Document
from ...corpus.replay.resumption import Resumption, resume
from ...corpus.replay.timeline import replay
from ...corpus.store.corrections import Corrections
from ...corpus.store.folder import Transaction
from ...corpus.store.paths import INDEX, XML, fingerprint
from .misreadings import flag_misreadings


def _write(transaction: Transaction, writer: IndexWriter, result: Consolidation, since: str = "") -> None:
    resumed: list[Resumption] = []

    def start(instrument: str) -> Resumption:
        state = resume(instrument, writer.rows("instrument = ? AND until IS NULL", instrument))
        state.moment = sum(each["instrument"] == instrument for each in writer.bodies("moment"))
        state.identities = writer.identities(instrument)
        state.reported = {(each["ref"], each["message"]) for each in writer.bodies("finding")}
        resumed.append(state)
        return state

    versions = replay([*result.amendments, *result.cautions], match_by_wording, since, start, compare_wordings)
    writer.add_versions(versions, (version for state in resumed for version in state.standing))
    result.notes = list(link_notes(result.documents, writer.rows, result.findings))
    registers = transaction.register()
    result.findings += disagreements(registers, result.resolutions)
    writer.add_records(chain(records_of(result, since), supplies(result.amendments, since)))
    writer.add_records(flag_misreadings(writer, result))
    writer.finish(holdings(registers, result, writer), transaction.fingerprint())


def consolidate_all(transaction: Transaction, documents: Sequence[Document]) -> None:
    result = merge(documents)
    with closing(IndexWriter(transaction.stage(INDEX))) as writer:
        _write(transaction, writer, result)


def _only_adds(transaction: Transaction, fresh: dict[str, Document]) -> bool:
    kept = not any(name.startswith(XML) for name in transaction.removed)
    new = not any((transaction.folder / name).exists() for name in fresh)
    return bool(fresh) and kept and new and all(each.kind == "resolution" and each.symbol for each in fresh.values())


def consolidate_added(transaction: Transaction, fresh: dict[str, Document], corrections: Corrections) -> bool:
    """Bring the index in place up to date. False if there is none to trust, or if more has changed than can be traced."""
    if not _only_adds(transaction, fresh) or corrections.dates:
        return False
    try:
        with closing(Index(transaction.folder / INDEX)) as index:
            if index.meta("fingerprint") != fingerprint(transaction.folder) or not index.is_sound():
                return False
            held, records = index.records("outline"), index.records("resolution")
            editions = [each["date"] for each in index.records("other") if each["kind"] == "base"]
    except (sqlite3.Error, OSError, ValueError, TypeError):
        return False
    new = [outline_of(each) for each in fresh.values()]
    if is_entangled([*held, *new]):
        return False
    since, symbols = plan(held, new)
    if meets_an_edition([*held, *new], since, editions):
        return False
    unread = {f"{XML}/{each['xml']}": each for each in held if each["symbol"] not in symbols}
    documents = [
        fresh.get(name) or transaction.document(name)
        for name in transaction.names(f"{XML}/*.xml")
        if name not in unread
    ]
    result = merge(
        documents,
        [stand_in(each) for each in unread.values()],
        [each for each in records if each["symbol"] not in symbols],
    )
    with closing(IndexWriter(transaction.stage(INDEX), transaction.folder / INDEX)) as writer:
        writer.rewind(since, symbols)
        _write(transaction, writer, result, since)
    return True
