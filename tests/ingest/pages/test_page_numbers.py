"""A lone number is a page's only where sequence and position say so."""

import re

import pytest
from drafting import BASE_DAY

from inforce.corpus.languages.drafting import APPLIED
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.model.operations import content_of
from inforce.corpus.model.provision import walk
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source
from inforce.ingest.pages.furniture import strip_furniture
from inforce.ingest.readers.blocks import read_blocks
from inforce.ingest.readers.ledger import recording

ENGLISH = next(each for each in APPLIED if each.code == "en")
PAGE = "The keeper shall trim the wick daily. " * 20 + "So it is."


def stripped(*lines):
    with recording() as aside:
        kept = strip_furniture(read_blocks("\n\n".join(lines), False), [], ENGLISH)
    return [each.text for each in kept if each.text != PAGE], [each.text for each in aside]


def provisions(text):
    (document,) = read_source(Source("base.txt", f"CHAPTER I\n\n{text}".encode(), base_on=BASE_DAY), KNOWN)
    found = walk(content_of(next(document.instructions()).operations[0]))
    return {each.path: each for each in found if each.kind != "regulation"}


@pytest.mark.parametrize("turn", ["", "\f"])
def test_numbers_in_step_count_pages_and_another_is_text(turn):
    lines = [PAGE, "11", turn + PAGE, "40", PAGE, "12", turn + PAGE, "13", turn + PAGE]
    assert stripped(*lines) == (["40"], ["11", "12", "13"])


@pytest.mark.parametrize("pieces", [["7"], ["1", "2", "3"], ["3/4"], ["7", "]", "1", "4"], ["25", "%"]])
def test_figures_on_lines_of_their_own_are_text(pieces):
    assert stripped(PAGE, *pieces, PAGE) == (pieces, [])


def test_a_page_number_comes_off_the_line_that_it_is_glued_to():
    kept, aside = stripped(PAGE, "\f-2ANNEX", PAGE, "\f-32 Wicks are dry.", "\f-20 degrees is cold.")
    assert (kept, aside) == (["ANNEX", "2 Wicks are dry.", "-20 degrees is cold."], ["-2", "-3"])


def test_the_rule_above_footnotes_leaves_its_closing_mark():
    assert stripped('"2 Spare.', '______________ "') == (['"2 Spare."'], ["______________"])


def test_an_exponent_on_its_own_line_opens_no_paragraph():
    found = provisions(
        "Regulation 1\n\nLamps\n\n1 The factor is:\n\ns = [ R\n\n]\n\n1\n\n4\n\nwhere:\n\n2 It is small."
    )
    assert list(found) == [("I",), ("1",), ("2",)]
    assert re.findall(r"[]\w:]+", found["1",].text)[-4:] == ["]", "1", "4", "where:"]


def test_number_tab_sentence_is_a_paragraph_and_number_tab_name_a_row():
    assert [each.text for each in read_blocks("1\tLamps\n2\tOil is dry.", False)] == ["1 Lamps", "2 Oil is dry."]
    assert all(each.row for each in read_blocks("No.\tItem\n1\tLamps\n2\tOil, etc.", False))


def test_a_note_under_a_table_stays_with_it():
    found = provisions("Regulation 1\n\nLamps\n\n1 Lamps* are lit.\n\n2 See:\n\nBarge*\t1 m\n\n* Hay barges only.")
    assert not found["1",].footnotes and "Hay barges only." in found["2",].text


def test_recitals_that_a_converter_ran_together_are_parted():
    text = "The Parties to the Convention,Being fond of lamps,Have agreed as follows:\n\nArticle 1\n\nLamps are lit."
    source = Source("base.txt", f"{text}\n\nCHAPTER I\n\nRegulation 1\n\nOil is dry.".encode(), base_on=BASE_DAY)
    (recitals,) = content_of(next(read_source(source, KNOWN)[0].instructions()).operations[0])
    assert recitals.text == "The Parties to the Convention,\nBeing fond of lamps,\nHave agreed as follows:"
