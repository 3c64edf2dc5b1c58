"""The checks of wording brought to an end: references from one strand to another, looked up in the finished versions."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..model.amendment import Amendment
from ..model.citation import Citation
from ..model.document import Finding
from ..replay.checks import is_excused
from ..replay.restoring import restore
from ..replay.tree import Node, nearest
from .writing import IndexWriter

_STANDING = "instrument = ?1 AND since <= ?2 AND (until IS NULL OR until >= ?2)"


def _citation(stored: Sequence[Any]) -> Citation:
    chapter, regulation, path, *rest = stored
    return Citation(chapter, regulation, tuple(path), *rest)


def _bears(writer: IndexWriter, amendment: Amendment, citation: Citation) -> bool:
    query = f"SELECT 1 FROM versions WHERE {_STANDING} AND ref = ?3"
    return bool(writer.db.execute(query, (amendment.instrument, amendment.in_force, str(citation))).fetchone())


def _nearest(writer: IndexWriter, amendment: Amendment, citation: Citation) -> tuple[Node, bool]:
    """As in the tree of the annex's day, of which only what the citation can lead to is restored."""
    where = f"{_STANDING} AND chapter = ?3 AND regulation IN ('', ?4)"
    values = amendment.instrument, amendment.in_force, citation.chapter, citation.regulation
    return nearest(restore(amendment.instrument, writer.rows(where, *values)).root, citation)


def _stands(writer: IndexWriter, amendment: Amendment, cited: Citation | None, others: Iterable[Citation]) -> bool:
    if cited and (_bears(writer, amendment, cited) or is_excused(cited, *_nearest(writer, amendment, cited))):
        return False
    return not any(_nearest(writer, amendment, each)[1] for each in others)


def report_faults(writer: IndexWriter, faults: Iterable[tuple[Amendment, Sequence[Any]]]) -> None:
    """Give each annex the findings of its faults that stand. One that recurs is reported where it first came."""
    reported = set()
    for amendment, (told, cited, others) in sorted(faults, key=lambda entry: entry[0].moment):
        finding = Finding(*told)
        key = amendment.instrument, finding.ref, finding.message
        if key not in reported and _stands(writer, amendment, cited and _citation(cited), map(_citation, others)):
            reported.add(key)
            amendment.findings = [*amendment.findings, finding]
