"""What a gazette prints around its text, and its justified columns, in PDF, plain text and Word."""

import pytest
from file_formats import notes, pdf, run, texts, word

from inforce.ingest.readers.ledger import recording


def read_and_aside(data, name="file"):
    with recording() as aside:
        return texts(data, name), sorted(each.text for each in aside)


def column(x, number, thing):
    lines = f"{number} Every {thing} of a harbour ferry", "shall be kept in good order and be"
    return [
        (x, 500 - 12 * n, 10, line) for n, line in enumerate([*lines, "inspected once in every year by the", "mate."])
    ]


def test_an_only_page_loses_its_head_and_foot():
    edges = [(35, 570, 10, "Harbour Gazette"), (320, 570, 10, "Page 7310"), (35, 36, 7, "Printed by authority")]
    rest = "of a harbour ferry shall be kept in good order and be inspected once in every year by the mate."
    assert read_and_aside(pdf(edges + column(35, 1, "ramp") + column(208, 2, "gate"))) == (
        [f"1 Every ramp {rest}", f"2 Every gate {rest}"],
        ["Harbour Gazette", "Page 7310", "Printed by authority"],
    )


@pytest.mark.parametrize("line", [(35, 570, 10, "Ramps"), (35, 36, 7, "* Oil lamps"), (35, 36, 7, "Oil will do.")])
def test_a_title_or_a_note_at_the_edge_stays(line):
    assert read_and_aside(pdf([line, *column(35, 1, "ramp")]))[1] == []


def spread(y, gap, words):
    """Words of three letters that are 16.68 points wide, with no spaces drawn."""
    return [(60 + (16.68 + gap) * n, y, 10, each) for n, each in enumerate(words.split())]


def test_a_justified_line_is_no_row():
    page = [
        (35, 500, 10, "2"),
        *spread(500, 12, "one dog and one hen"),
        (35, 488, 10, "may be kept on a barge at sea."),
    ]
    assert texts(pdf(page)) == ["2 one dog and one hen may be kept on a barge at sea."]


def test_evenly_spaced_figures_are_a_row():
    page = [(35, 530, 10, "The loads that a barge may take at sea are these:"), *spread(500, 12, "100 200 300 400")]
    assert texts(pdf(page))[1] == "100\t200\t300\t400"


def test_a_footnote_with_a_mark_larger_than_its_words_stays_out_of_the_text():
    first = [(50, 500, 10, "1 A deck needs a lamp."), (154, 504, 6, "1")]
    first += [(50, 120, 10, "2 Every barge that lies at a mooring after sunset shall show a")]
    first += [(50, 80, 10, "1"), (58, 80, 8, "Res.A.9.")]
    data = pdf(first, [(50, 500, 10, "green lamp.")])
    assert notes(data) == [("1 A deck needs a lamp.", "1", "Res.A.9.")]
    assert "A.9" not in "".join(texts(data))


@pytest.mark.parametrize("feed", ["\f", ""])
@pytest.mark.parametrize("page", ["Page", "Pág."])
def test_plain_text_loses_what_repeats_at_the_edges_of_its_pages(feed, page):
    bodies = "1 Lamps are lit.", "2 Bells are rung."
    text = feed.join(
        f"BOLETÍN      {page} {7310 + n}\n\n{each}\n\n   Third series\n\n" for n, each in enumerate(bodies)
    )
    assert read_and_aside(text, "a.txt") == (
        list(bodies),
        [f"BOLETÍN {page} 7310", f"BOLETÍN {page} 7311", "Third series", "Third series"],
    )


@pytest.mark.parametrize(
    "top",
    ["Regulation  {}", "Table {}", "ANNEX", "RESOLUTION MSC.9(99)", "{}  Lamps", "The lamp is lit.", ".1 the lamp"],
)
def test_text_that_tops_each_page_stays(top):
    text = "\f".join(f"{top.format(n)}\n\nA bell is rung {n} times.\n" for n in (1, 2, 3))
    assert read_and_aside(text, "a.txt")[1] == []


def test_a_word_file_sets_aside_its_headers_footers_and_comments():
    data = word(
        f"<p>{run('Lamps are lit.')}</p>",
        header1=f"<p>{run('Harbour Ga')}{run('zette')}<r><tab/></r>{run('No. 4')}</p>",
        footer2=f"<p>{run('Third')}</p><p>{run('series')}</p>",
        comments=f"<comment><p>{run('Which lamps?')}</p></comment><comment><p>{run('All.')}</p></comment>",
    )
    assert read_and_aside(data) == (
        ["Lamps are lit."],
        ["All.", "Harbour Gazette No. 4", "Third series", "Which lamps?"],
    )
