"""Lines that a hard wrap cut are joined, and those that open a paragraph are not."""

import pytest

from inforce.ingest.readers.blocks import read_blocks

FULL = "The keeper of every barge shall clean the lamp and trim the wick before the\n"


def texts(source):
    return [block.text for block in read_blocks(source, markdown=False)]


def test_a_line_that_opens_with_quoted_words_carries_on_its_sentence():
    first, second = 'In paragraph 1, "red" is inserted between the words "a" and', '"green lamp".'
    assert texts(f"{first}\n{second}\n") == [f"{first} {second}"]


@pytest.mark.parametrize("opening", ["1A Bells", "1bis Bells", "(a bis) bells", ".2A bells", "[...]", "..."])
def test_an_inserted_number_or_an_omission_mark_opens_a_block(opening):
    wrapped = f"1 {FULL * 9}barge leaves its berth, whatever the weather and the state of the tide may be.\n"
    assert texts(f"{wrapped}{opening}\n")[1:] == [opening]
