"""A real MEPC resolution that amends two annexes and two forms, with words split by its text layer."""

from prerequisites import shared

from inforce.corpus.model.document import Instruction
from inforce.corpus.model.instruments import KNOWN
from inforce.ingest.documents.resolution import read_resolution
from inforce.ingest.documents.splitting import split
from inforce.ingest.readers.blocks import read_blocks
from inforce.ingest.readers.markup import normalise


def test_every_instruction_is_read_with_its_target():
    (piece,) = split(read_blocks(normalise(shared("recent", "mepc-78-43.txt").read_text("utf-8")), False))
    document = read_resolution(piece, "mepc-78-43.txt", KNOWN)
    (annex,) = document.annexes
    operations = [each for entry in annex.entries if isinstance(entry, Instruction) for each in entry.operations]
    assert (document.symbol, document.amends, annex.in_force) == ("MEPC.78(43)", "MARPOL", "2001-01-01")
    assert [(type(each).__name__, str(each.target), each.target.part, each.content[0].path) for each in operations] == [
        ("Replace", "I/13G(1)(a)", "", ("(1)",)),
        ("Replace", "I/13G(2)", "", ("(2)",)),
        ("Insert", "I/13G", "", ("(2bis)",)),
        ("Insert", "I/26", "", ("(3)",)),
        ("Replace", "I/Appendix.2.4", "Form A", ("2", "4")),
        ("Insert", "I/Appendix", "Form B", ("1", "11", "2bis")),
        ("Replace", "I/Appendix.2.4", "Form B", ("2", "4")),
        ("Insert", "I/Appendix", "Form B", ("5", "7", "3")),
        ("Replace", "I/Appendix.5.8.4", "Form B", ("5", "8", "4")),
        ("Insert", "II", "", ("16",)),
    ]
