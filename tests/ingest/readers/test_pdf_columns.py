"""Pages of three and four columns, as gazettes are set."""

import random
import textwrap

import pytest
from file_formats import notes, pdf, texts

REST = "of a harbour ferry shall be kept in good order and be inspected once in every year by the Administration."
LONG = "(a) A ramp that is worn or is not fit to use is to be put out of use and is to be set right in port as soon as may be."


def paragraph(number):
    return f"{number} Every ramp {REST}"


def set_in(paragraphs, count, height, top=500):
    """Lines of 6-point type that fill one column of `height` lines after another."""
    lines = [line for each in paragraphs for line in textwrap.wrap(each, 114 // count)]
    return [(15 + 380 // count * (n // height), top - 8 * (n % height), 6, line) for n, line in enumerate(lines)]


@pytest.mark.parametrize("line_by_line", [False, True])
@pytest.mark.parametrize("seed", range(8))
def test_columns_are_read_in_turn_under_their_heading(seed, line_by_line):
    dice = random.Random(seed)
    count, paragraphs = dice.choice([3, 4]), [paragraph(n) for n in range(1, dice.randint(6, 20))]
    drawn = set_in(paragraphs, count, -(-len(set_in(paragraphs, count, 1)) // count))
    if line_by_line:
        drawn.sort(key=lambda each: -each[1])
    assert texts(pdf([(175, 520, 8, "CHAPTER I"), *drawn])) == ["CHAPTER I", *paragraphs]


def test_a_heading_across_the_page_parts_the_columns_above_from_those_below():
    first, second = [paragraph(n) for n in range(1, 7)], [paragraph(n) for n in (7, 8, 9)]
    heading = "CHAPTER II - SPECIAL MEASURES FOR HARBOUR FERRIES"
    drawn = [*set_in(first, 3, 8, 530), (80, 450, 8, heading), *set_in(second, 3, 4, 430)]
    assert texts(pdf(drawn)) == [*first, heading, *second]


def test_the_last_column_may_be_short_and_the_last_page_have_only_one():
    paragraphs = [paragraph(n) for n in range(1, 8)]
    assert texts(pdf(set_in(paragraphs, 3, 13))) == paragraphs
    assert texts(pdf(set_in(paragraphs[:6], 3, 8), set_in(paragraphs[6:], 3, 8))) == paragraphs


def test_the_last_column_may_be_empty_under_a_running_header():
    paragraphs = [paragraph(n) for n in range(1, 7)]
    header = [(15, 580, 5, "Harbour Gazette"), (360, 580, 5, "Page 12")]
    assert texts(pdf(header + set_in(paragraphs, 3, 13))) == paragraphs


def test_a_short_heading_under_the_columns_follows_them_all():
    paragraphs = [paragraph(n) for n in range(1, 10)]
    assert texts(pdf([*set_in(paragraphs, 3, 12), (175, 390, 8, "CHAPTER II")])) == [*paragraphs, "CHAPTER II"]


def test_footnotes_under_each_column_go_to_their_calls():
    drawn = []
    for n in range(3):
        x = 15 + 126 * n
        drawn += [(x, y, size, line) for _, y, size, line in set_in([paragraph(n + 1)] + [LONG], 3, 12)]
        drawn.insert(10 * n + 4, (x + 41, 478, 3.5, str(n + 1)))
        drawn += [(x, 400, 5, f"{n + 1} Or mate {'ABC'[n]}.")]
    assert notes(pdf(drawn)) == [(paragraph(n + 1), str(n + 1), f"Or mate {'ABC'[n]}.") for n in range(3)]


def test_numbers_that_hang_beside_their_paragraphs_stay_in_their_column():
    lines = textwrap.wrap(f"Every ramp {REST}", 30)
    drawn = []
    for n in range(9):
        x, top = 15 + 126 * (n // 3), 500 - 50 * (n % 3)
        drawn += [(x, top, 6, str(n + 1)), *((x + 20, top - 8 * at, 6, line) for at, line in enumerate(lines))]
    assert texts(pdf(drawn)) == [paragraph(n) for n in range(1, 10)]


def test_a_table_of_phrases_is_no_columns():
    rows = [
        [f"Barges of class {n} that carry coal", "Two green lamps at the masthead", "One brass bell on the foredeck"]
        for n in "ABCDE"
    ]
    drawn = [(15 + 126 * c, 500 - 10 * r, 6, cell) for r, row in enumerate(rows) for c, cell in enumerate(row)]
    assert texts(pdf(drawn)) == ["\t".join(row) for row in rows]


@pytest.mark.parametrize("count", [1, 2, 4])
def test_a_table_of_sentences_is_no_columns(count):
    cell = f"Every ramp {REST}"
    drawn = [(15 + 126 * c, 512, 6, head) for c, head in enumerate(["Ship", "Duty", "Proof"])]
    for row in range(count):
        drawn += set_in([cell] * 3, 3, len(textwrap.wrap(cell, 38)), 500 - 40 * row)
    assert texts(pdf(drawn)) == ["Ship\tDuty\tProof", *["\t".join([cell] * 3)] * count]
