"""What the place of words and rules on a PDF's page says: columns, tables, headings, deletions, formulas and figures."""

import random

import pytest
from file_formats import pdf, read

from inforce.corpus.model.pictures import MARK, collecting, names_in
from inforce.ingest.readers.ledger import recording


def texts(*pages):
    return [block.text for block in read(pdf(*pages))]


def rule(x1, y1, x2, y2):
    return f"{x1} {y1} m {x2} {y2} l S"


def column(x, number, thing):
    lines = (
        f"{number} Every {thing} of a harbour ferry",
        "shall be kept in good order and be",
        "inspected once in every year by the",
    )
    return [(x, 500 - 12 * n, 10, line) for n, line in enumerate([*lines, "master."])]


@pytest.mark.parametrize("line_by_line", [False, True])
def test_columns_are_read_one_after_the_other(line_by_line):
    drawn = column(35, 1, "ramp") + column(208, 2, "gate")
    if line_by_line:
        drawn.sort(key=lambda each: -each[1])
    rest = "of a harbour ferry shall be kept in good order and be inspected once in every year by the master."
    assert texts([(160, 530, 10, "Ramps and gates"), *drawn]) == [
        "Ramps and gates",
        f"1 Every ramp {rest}",
        f"2 Every gate {rest}",
    ]


def test_a_glyph_drawn_after_its_line_goes_where_it_stands():
    assert texts([(50, 500, 10, "Part A"), (89, 500, 10, "Lamps"), (81, 500, 10, "-")]) == ["Part A - Lamps"]


def test_the_symbol_font_gives_its_signs():
    drawn = [(50, 500, 10, "At most 50"), "BT /S 10 Tf 102 500 Td (m) Tj ET", (107.8, 500, 10, "m thick.")]
    assert texts(drawn) == ["At most 50 \N{MICRO SIGN}m thick."]


def test_struck_words_are_set_aside_and_underlined_ones_stand():
    with recording() as left_out:
        found = texts(
            [(50, 500, 10, "Carry 2513 lifebuoys."), rule(77.2, 503, 88.3, 503), rule(88.3, 498.5, 99.4, 498.5)]
        )
    assert found == ["Carry 13 lifebuoys."]
    assert [(each.text, each.reason) for each in left_out] == [("25", "struck-out text")]


def test_a_long_rule_across_words_strikes_nothing():
    assert texts([(150, 500, 10, "Waterline"), rule(20, 503, 380, 503)]) == ["Waterline"]


def test_a_ruled_table_keeps_its_empty_and_spanning_cells():
    rules = [rule(50, y, 350, y) for y in (500, 460, 440)] + [rule(150, 480, 350, 480), rule(250, 480, 250, 440)]
    rules += [rule(x, 500, x, 440) for x in (50, 150, 350)]
    words = [(55, 476, 10, "Ship"), (235, 486, 10, "Lamps"), (155, 466, 10, "Fore"), (255, 466, 10, "Aft")]
    words += [(55, 446, 10, "Barge"), (255, 446, 10, "2"), (255, 428, 10, "Drills")]
    assert texts(rules + words) == ["Ship\tLamps\t", "\tFore\tAft", "Barge\t\t2", "Drills"]


@pytest.mark.parametrize("seed", range(20))
def test_any_ruled_table_comes_back_whatever_the_order_of_drawing(seed):
    dice = random.Random(seed)
    width, height = dice.randint(3, 6), dice.randint(2, 6)
    table = [["Deck", *(dice.choice(["", "A-0", "15"]) for _ in range(width - 1))] for _ in range(height)]
    drawn = [f"{50 + 50 * c} {480 - 20 * r} 50 20 re S" for r in range(height) for c in range(width)]
    drawn += [
        (55 + 50 * c, 486 - 20 * r, 10, cell) for r, row in enumerate(table) for c, cell in enumerate(row) if cell
    ]
    dice.shuffle(drawn)
    assert [row.split("\t") for row in texts(drawn)] == table


@pytest.mark.parametrize("heading", ["Regulation 2", "PART C - BARGES", "Regla 2", "Regra 2"])
def test_a_heading_under_a_table_is_no_part_of_its_last_cell(heading):
    drawn = [(50, 500, 10, "Over 20 m"), (180, 500, 10, "4 lamps of 20 W"), (180, 488, 10, heading)]
    assert texts(drawn) == ["Over 20 m\t4 lamps of 20 W", heading]


def test_a_heading_that_fills_its_line_does_not_take_the_note_under_it():
    heading = "PART F - SPECIAL MEASURES FOR ALL EXISTING HARBOUR BARGES"
    assert texts([(30, 500, 10, heading), (30, 488, 10, "\\(This part is about old barges\\)")])[0] == heading


def test_closing_words_that_open_a_page_are_a_paragraph_of_their_own():
    first = [(30, 100, 10, "1 Every barge that lies at a mooring after sunset and that carries on its deck:")]
    first += [(60, 80, 10, ".1 timber; or"), (60, 60, 10, ".2 coal,")]
    *_, item, closing = read(pdf(first, [(30, 540, 10, "shall show a lamp.")]))
    assert (item.text, closing.text, closing.new_page) == (".2 coal,", "shall show a lamp.", False)


FRACTION = [(100, 507, 10, "128"), (93, 493, 10, "L + 52"), rule(92, 503, 124, 503), (50, 500, 10, "R = 1 -")]


def test_a_fraction_is_rebuilt():
    assert texts(FRACTION) == ["R = 1 - 128/(L + 52)"]


def test_an_underlined_heading_is_no_fraction():
    drawn = [(100, 500, 10, "Regulation 1"), rule(100, 498.5, 156, 498.5), (113, 488, 10, "Lamps")]
    assert texts(drawn) == ["Regulation 1", "Lamps"]


def test_a_formula_with_a_drawn_sign_keeps_its_glyphs_and_a_picture():
    root = "72 503 m 75 505 l 78 497 l 82 511 l 110 511 l S"
    with collecting() as kept:
        (found,) = texts([(50, 500, 10, "d = 2"), root, (84, 500, 10, "L + 7")])
        (name,) = names_in(found)
        assert (kept / name).read_bytes().startswith(b"\x89PNG")
    assert MARK.sub(lambda mark: mark["what"], found) == "d = 2 L + 7 formula"


@pytest.mark.parametrize(
    "figure",
    ["q 100 0 0 80 100 400 cm BI /W 1 /H 1 /BPC 8 /CS /G ID a EI Q", "100 400 m 150 480 l 200 410 l 150 420 l h S"],
)
def test_a_figure_leaves_a_mark_where_it_stands(figure):
    found = texts([(50, 500, 10, "The mark is as shown:"), (50, 380, 10, "It shall be white."), figure])
    assert [MARK.sub(lambda mark: mark["what"], each) for each in found] == [
        "The mark is as shown:",
        "figure",
        "It shall be white.",
    ]


def sideways(x, y, text):
    return f"BT /F 10 Tf 0 1 -1 0 {x} {y} Tm ({text}) Tj ET"


def test_a_line_along_the_margin_is_set_aside():
    with recording() as left_out:
        found = texts([*column(50, 1, "ramp"), sideways(385, 100, "Gazette 41")])
    assert len(found) == 1 and "Gazette" not in found[0]
    assert [each.text for each in left_out] == ["Gazette 41"]


def test_a_column_heading_set_sideways_is_read_as_words():
    drawn = [f"{x} {y} 140 60 re S" for x in (50, 190) for y in (440, 380)]
    drawn += [(55, 450, 10, "Kind of barge or lighter"), sideways(220, 445, "Lamps aft")]
    drawn += [(55, 400, 10, "Any barge that carries coal"), (220, 400, 10, "2")]
    assert texts(drawn) == ["Kind of barge or lighter\tLamps aft", "Any barge that carries coal\t2"]


def test_a_footnote_under_the_left_column_goes_to_its_call():
    drawn = [*column(35, 1, "ramp"), (68, 468, 6, "1"), (35, 80, 8, "1 Or the mate."), *column(208, 2, "gate")]
    first, second = read(pdf(drawn))
    assert [note.text for note in first.footnotes] == ["Or the mate."]
    assert second.text.startswith("2 Every gate")


def test_a_fraction_in_an_exponent_stays_raised():
    drawn = [(50, 500, 10, "s = K"), (76, 513, 5, "1"), (76, 507.5, 5, "4"), "75.8 511.5 3.2 0.5 re f"]
    assert texts(drawn) == texts([(50, 500, 10, "s = K"), (76, 504, 5, "1/4")]) != ["s = K1/4"]
