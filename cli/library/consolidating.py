"""Documents to the index. A whole build is the same work as any other, begun on an empty index."""

from collections.abc import Mapping
from contextlib import closing
from itertools import chain

from ...align.passages.guidance import link_notes
from ...corpus.index.holdings import disagreements, holdings, show_register, supplies
from ...corpus.index.records import records_of
from ...corpus.index.writing import IndexWriter, can_build_on
from ...corpus.model.document import Document
from ...corpus.store.corrections import Corrections
from ...corpus.store.folder import Transaction
from ...corpus.store.paths import INDEX
from .merging import merge_changed
from .misreadings import flag_misreadings
from .replaying import replay_changed


def consolidate(
    transaction: Transaction, fresh: Mapping[str, Document], corrections: Corrections, anew: bool = False
) -> None:
    """Stage the index of xml/ and the corrected dates, from a copy of the present one unless `anew`.

    `fresh` are any documents that are in memory already, by the names of their files, with no date corrected.
    """
    present = transaction.folder / INDEX
    earlier = present if not anew and can_build_on(present) else None
    with closing(IndexWriter(transaction.stage(INDEX), earlier)) as writer:
        result = merge_changed(writer.db, transaction, fresh, corrections)
        registers = transaction.register()
        show_register(registers, result.amendments)
        replay_changed(writer, [*result.amendments, *result.cautions])
        result.notes = list(link_notes(result.documents, writer.rows, result.findings))
        result.findings += disagreements(registers, result.resolutions)
        writer.add_records(chain(records_of(result), supplies(result.amendments)))
        writer.add_records(flag_misreadings(writer, result))
        writer.finish(holdings(registers, result, writer, transaction.instruments()), transaction.fingerprint())
