"""Cross-references and small words in Chinese running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="章",
    regulation="条",
    paragraph="款|段",
    annex="附则|附件",
    appendix="附录",
    protocol="议定书",
    joint="[、和或至及]",
    this="本",
    convention="公约",
    other_document_before="公约 议定书 》",
    tight_conjunction="[和或]",
)
