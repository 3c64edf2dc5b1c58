"""Cross-references and small words in Chinese running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="章",
    regulation="条",
    paragraph="款|段",
    joint="[、和或至及]",
    other_document_before="公约 议定书",
    tight_conjunction="[和或]",
)
