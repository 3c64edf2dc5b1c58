"""PDF files."""

from file_formats import PRINTED, notes, read


def test_pdf_headers_footnotes_superscripts_and_cells_are_told_by_place_and_size():
    assert [(block.line, block.text) for block in read(PRINTED)] == [
        (1001, "1 A deck of 9 m² needs a lamp."),
        (1002, "2 Every barge that lies at a mooring after sunset shall show a Class B lamp."),
        (2002, "Length of barge\tLamps on deck"),
        (2003, "Up to 20 m\t2"),
    ]
    assert notes(PRINTED) == [("1 A deck of 9 m² needs a lamp.", "1", "Oil lamps will do.")]
