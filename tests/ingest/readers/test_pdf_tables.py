"""Tables in a PDF: empty cells where there are no rules, and rows that run over a page."""

import random

import pytest
from file_formats import pdf, texts

HEAD = ["Barge", "Lamp", "Bell"]


def table(top, rows, ruled):
    drawn = [(35 + 120 * c, top - 14 - 20 * r, 8, x) for r, row in enumerate(rows) for c, x in enumerate(row) if x]
    boxes = [f"{30 + 120 * c} {top - 20 * (r + 1)} 120 20 re S" for r in range(len(rows)) for c in range(3)]
    return drawn + boxes * ruled


def rows_in(*pages):
    return [(each.split("\t") + ["", ""])[:3] for each in texts(pdf(*pages))]


@pytest.mark.parametrize("seed", range(20))
def test_cells_keep_their_columns_without_rules(seed):
    dice = random.Random(seed)
    rows = [[dice.choice(["", "Barge"]), "Fore", "Mast", "Aft"]]
    for _ in range(dice.randint(2, 8)):
        rows.append(["Tug", *(dice.choice(["", "15", "2.5"]) for _ in range(2)), "4"])
    shift = dice.choice([0, 24])  # figures may be set to the right of their heads
    drawn = [
        (40 + 80 * c + shift * bool(r and c), 500 - 20 * r, 10, cell)
        for r, row in enumerate(rows)
        for c, cell in enumerate(row)
        if cell
    ]
    assert [row.split("\t") for row in texts(pdf(drawn))] == rows


def test_a_row_of_one_cell_keeps_its_column():
    rows = [HEAD, ["Tug", "2", "1"], ["", "", "3"], ["Scow", "", "5"]]
    assert rows_in(table(500, rows, False)) == rows


@pytest.mark.parametrize("ruled", [False, True])
@pytest.mark.parametrize("again", [[], [HEAD]])
@pytest.mark.parametrize(
    ("last", "rest"),
    [
        (["Long", "A red lamp at the", "One"], ["", "head of the mast", ""]),
        (["Long barges that", "Red, as set by the", "1"], ["carry coal", "Administration", ""]),
        (["Long", "One red lamp shall be shown.", "1"], ["", "It is lit at dusk.", ""]),
    ],
)
def test_a_row_that_runs_over_a_page_is_one(ruled, again, last, rest):
    first, after = [HEAD, ["Short", "Green", "2"]], ["Tug", "", "3"]
    whole = [f"{a} {b}".strip() for a, b in zip(last, rest, strict=True)]
    pages = table(200, [*first, last], ruled), table(480, [*again, rest, after], ruled)
    assert rows_in(*pages) == [*first, whole, *again, after]


@pytest.mark.parametrize("ruled", [False, True])
@pytest.mark.parametrize(
    ("last", "following"),
    [
        (["Long", "Red", "1"], ["Tug", "Blue", "3"]),
        (["Long", "Red", "1"], ["", "Blue", "3"]),
        (["Long", "Red", "One"], ["", "Blue", "Two"]),
        (["long", "red", "one"], ["short", "blue", "two"]),
        (["Long", "", "One"], ["", "blue", "none"]),
    ],
)
def test_a_new_row_that_opens_a_page_stays_its_own(ruled, last, following):
    first = [HEAD, ["Short", "Green", "2"], last]
    assert rows_in(table(200, first, ruled), table(480, [following], ruled)) == [*first, following]
