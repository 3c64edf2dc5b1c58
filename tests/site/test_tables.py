"""Tables: which rows are headers, and how they are marked up."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from inforce.corpus.model.answer import walk
from inforce.site.markup.paragraph_layout import is_table, lay_out
from inforce.site.markup.rendering import wording
from inforce.site.markup.table_shape import shape_of
from inforce.site.pages.links import CLOSE, MIDDLE, OPEN


def text_of(table):
    return table.replace("|", "\t").replace(" // ", "\n")


@pytest.mark.parametrize(
    ("table", "header_rows", "named_rows"),
    [
        ("Lamp|Litres // Green|2 // Red|3", 1, True),
        ("灯|油量 // 绿灯|2 // 红灯|3", 1, True),
        ("Rooms||(1)|(2)|(3) // Galley|(1)|A-60|A-0|* // Store|(2)||B-15|C // Hold|(3)|||A-0", 1, True),
        ("(1)|(2)|(3)|(4) // A-0|A-0|*|C // A-60|*|A-0|C", 1, False),
        ("Grade|1.1|2|3.4 // Wicks|X|-|X // Oil|-|X|X", 1, True),
        ("|Range|| // |Main lamp|Spare lamp| // Ferries|15|10| // Tugs|9|5|", 2, True),
        ("Rule 4|.1|.2|.3 // Rule 5|Open decks|Closed decks|Holds // Wicks|X|-|X // Oil|-|X|X", 2, True),
        ("|Item|Carried // 1|Lamps| // 2|Wicks|", 1, True),
        ("Least|Most // 5 litres|7 litres // 6 litres|9 litres", 1, False),
        ("Green|2 // Red|3", 0, False),
        ("under 85%|1 May 2001 // 85% or more|1 May 2003", 0, False),
        ("Grade 3|-|Lamp oil // Grade 4|-|Tallow // Grade 5|-|Wax", 0, False),
        ("Galley|A-60|A-0|* // Store|*|B-15|C // Hold|C|*|A-0", 0, False),
        ("2.4|Other lamps| // 2.4.1|3| // 2.4.2|5|", 0, False),
        ("Name of ship|Port of registry // ------|------ // Issued at|", 0, False),
        ("Lamp|Litres", 0, False),
        (f"Green|{OPEN}I/Appendix{MIDDLE}4.1{CLOSE} // Red|4.2 // White|4.3", 0, False),
    ],
)
def test_a_header_is_told_from_the_cells(table, header_rows, named_rows):
    assert shape_of(lay_out([("=", text_of(table))])[0])[:2] == (header_rows, named_rows)


def test_headers_have_a_scope_and_an_empty_cell_is_none():
    table = html.fromstring(wording(text_of("|Litres|Cans // Green|2|1 // Red|3|1")))
    assert table.xpath(".//thead//th[@scope='col']/text()") == ["Litres", "Cans"]
    assert table.xpath(".//tbody//th[@scope='row']/text()") == ["Green", "Red"]
    assert len(table.xpath(".//th")) == 4


def test_only_long_cells_may_wrap_and_not_within_a_code():
    table = html.fromstring(wording(text_of("A-60|A-30 B-15|Lamp rooms")))
    assert [cell.text_content() for cell in table.find_class("long")] == ["A-30 B-15", "Lamp rooms"]
    assert [code.text for code in table.find_class("code")] == ["A-30", "B-15"]


CELLS = st.sampled_from(["", " ", "(1)", "A-60", "A-0 B-15", "<b>", "Lamps", "灯", "2", "-", "X", "{0}"])


@given(st.lists(st.lists(CELLS, min_size=2, max_size=6), min_size=1, max_size=6))
def test_every_cell_is_kept_in_order(rows):
    shown = html.fromstring(f"<div>{wording(chr(10).join(map(chr(9).join, rows)))}</div>")
    cells = [cell.text_content() for cell in shown.iter("th", "td")]
    assert [each for each in cells if each.strip()] == [each for row in rows for each in row if each.strip()]


@pytest.mark.parametrize(
    ("ref", "day"), [("II-2/9", "2005-01-01"), ("II-2/26", "1995-01-01"), ("II-2/27", "1995-01-01")]
)
def test_the_real_fire_tables_have_headers(real, ref, day):
    texts = [each[name] for each in walk(real.show(ref, day)) for name in ("text", "closing") if each[name]]
    blocks = [block for text in texts for block in lay_out([("=", text)]) if is_table(block) and len(block) > 9]
    assert len(blocks) >= 2
    assert all(shape_of(block).header_rows and shape_of(block).named_rows for block in blocks)
