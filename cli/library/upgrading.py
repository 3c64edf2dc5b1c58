"""A corpus stored by an earlier release, brought up to date from its sources."""

from collections.abc import Callable
from contextlib import suppress
from copy import deepcopy

from ...corpus.model.document import Document
from ...corpus.model.errors import InforceError
from ...corpus.model.symbols import slug
from ...corpus.store.corrections import Corrections, Mismatch
from ...corpus.store.folder import Transaction
from ...corpus.store.formats import stored_format, with_present_format
from ...corpus.store.paths import FORMAT, SETTINGS, XML
from ...corpus.store.sources import Source
from ...ingest.documents.source_file import read_source

Reading = tuple[Source, list[Document]]


def _source_of(xml: str) -> str:
    return xml.removesuffix(".xml").rpartition(".")[2].partition("-")[0]


def _read_again(
    transaction: Transaction, corrections: Corrections, progress: Callable[[str], None]
) -> dict[str, Reading]:
    """Each source by its folder, but for those that this release cannot read as the user has corrected them."""
    read = {}
    for name in transaction.source_names():
        with suppress(InforceError):
            source, folder = transaction.source(name), name.split("/")[1]
            progress(f"Upgrading {source.name}")
            read[folder] = source, read_source(source, transaction.instruments(), corrections.of(source.name, folder))
    for entry in corrections.dates:
        stored = transaction.names(f"{XML}/{slug(entry['resolution'])}.*.xml")
        versions = [each for _, found in read.values() for each in found if each.symbol == entry["resolution"]]
        try:
            Corrections([], [entry], {}, []).apply_dates(deepcopy(versions))
        except Mismatch:
            read = {folder: each for folder, each in read.items() if folder not in map(_source_of, stored)}
    return read


def upgrade(
    transaction: Transaction,
    corrections: Corrections,
    keep: Callable[[Source, list[Document]], None],
    progress: Callable[[str], None],
) -> str:
    """Stage the upgrade, where `keep` stores a source with its documents. Return what to tell the user once it is made."""
    settings = transaction.path(SETTINGS).read_bytes()
    backup = f"backup-format-{stored_format(settings)}"
    stored = transaction.names(f"{XML}/*.xml")
    read = _read_again(transaction, corrections, progress)
    for name in (SETTINGS, *stored):  # the XML may have been edited
        if not (transaction.folder / backup / name).exists():
            transaction.write(f"{backup}/{name}", transaction.path(name).read_bytes())
    for folder, (source, documents) in read.items():
        transaction.drop_source(folder)
        keep(source, documents)
    transaction.write(SETTINGS, with_present_format(settings))
    left = sum(_source_of(name) not in read for name in stored)
    notice = f"upgraded {transaction.folder} to format {FORMAT}, which earlier releases cannot open"
    notice += f"; sources read again: {len(read)}; the earlier XML is in {backup}/"
    if left:
        notice += (
            f"; documents kept as they were, since their source is missing or `inforce rebuild` refuses it: {left}"
        )
    return notice
