"""The small marks that OCR loses: the point of an item's number, exponents and indices."""

import pytest
from file_formats import texts
from PIL import ImageDraw
from prerequisites import tesseract
from scanner import _font, page, saved

from inforce.ingest.readers.recognition import Scan
from inforce.ingest.readers.scanned_items import with_item_numbers
from inforce.ingest.readers.scanned_words import suspects
from inforce.ingest.readers.tesseract import Print, Word


def line(*words):
    return Print(list(words), 100, 10, 90, 102)


@pytest.mark.parametrize(
    ("opening", "width", "seen", "printed"),
    [
        ("carry:", 7, "A 2 3", ".1 .2 .3"),
        ("carry.", 7, ".3 A 5", ".3 .4 .5"),
        ("carry:", 4.5, "1 2 3", "1 2 3"),
        ("carry.", 7, "1 2 3", "1 2 3"),
        ("carry:", 7, "1. 2 3", "1. 2 3"),
        ("carry:", 7, ".1 3 4", ".1 3 4"),
        ("carry:", 7, "A B C", "A B C"),
    ],
)
def test_an_item_gets_the_number_that_width_and_sequence_agree_on(opening, width, seen, printed):
    items = [line(Word(each, 80, 80 + width, 70), Word("oars", 110, 130, 95)) for each in seen.split()]
    lines = with_item_numbers([line(Word("1000", 50, 71.6, 95), Word(opening, 75, 100, 95)), *items])
    assert " ".join(each.words[0].text for each in lines[1:]) == printed


@pytest.mark.parametrize(
    ("text", "confidence", "doubted"),
    [("m?;", 90, True), ("m'/h", 90, True), ("H,", 0, True), ("H,", 90, False), ("m²;", 70, False), ("m.", 90, False)],
)
def test_a_script_that_was_not_read_is_suspect(text, confidence, doubted):
    words = Word("H", 20, 30, 95), Word("12", 50, 60, 95), Word(text, 65, 80, confidence)
    assert [each.word for each in suspects({1: Scan([line(*words)])})] == [text] * doubted


def test_the_engine_reads_exponents_and_indices():
    tesseract("eng")
    rows = [
        ("The deck of the barge shall have an area of 12 m", "2", -2, " at the least."),
        ("The tank of the barge shall hold not less than 40 m", "3", -2, " of water."),
        ("The master shall test the hold for CO", "2", 17, " on each day."),
        ("The lamps of class H", "", 0, ", if any, shall be kept dry."),
    ]
    image, font = page([before for before, *_ in rows]), _font("en")
    for row, (before, script, drop, after) in enumerate(rows):
        x, y = 61 + font.getlength(before), 50 + 52 * row
        ImageDraw.Draw(image).text((x, y + drop), script, 20, font.font_variant(size=20))
        ImageDraw.Draw(image).text((x + 11 * len(script), y), after, 20, font)
    read = " ".join(texts(saved("PNG", image)))
    assert [each for each in ("12 m² at", "40 m³ of", "CO₂ on", "class H, if") if each not in read] == []
