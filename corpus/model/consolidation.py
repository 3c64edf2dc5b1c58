"""All that is derived from the documents, on its way to the index."""

from dataclasses import dataclass, field
from typing import Any

from .amendment import Amendment
from .document import Document, Finding
from .register import Cited


@dataclass(slots=True)
class Merged:
    """One document in all its languages and copies, before any other document has had its say."""

    documents: list[Document]
    findings: list[Finding]
    record: dict[str, Any] | None = None  # of a resolution
    amendments: list[Amendment] = field(default_factory=list)


@dataclass(slots=True)
class Consolidation:
    documents: list[Document] = field(default_factory=list)
    resolutions: list[dict[str, Any]] = field(default_factory=list)
    others: list[dict[str, Any]] = field(default_factory=list)
    amendments: list[Amendment] = field(default_factory=list)
    cautions: list[Amendment] = field(default_factory=list)  # replayed with the amendments, for their warnings
    notes: list[dict[str, Any]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    cited: list[Cited] = field(default_factory=list)  # the resolutions that the sources name as amendments
