"""The document's title is a running header only where it is no part of a sentence."""

import pytest

from inforce.corpus.languages.drafting import APPLIED
from inforce.ingest.pages.furniture import strip_furniture
from inforce.ingest.readers.blocks import Block, read_blocks

ENGLISH = next(each for each in APPLIED if each.code == "en")
TITLE = "INTERNATIONAL CONVENTION ON LAMPS, 1974"


@pytest.mark.parametrize(
    ("lines", "kept"),
    [
        (["Issued under the", TITLE, "Name of barge"], True),
        (["Lamps are lit by the", TITLE, "keeper."], False),
        (["Lamps are lit by the", f"\f{TITLE}", "Master."], False),
        (["Lamps are lit by the", "- 2 -", TITLE, "Master."], False),
        (["Lamps are lit.", TITLE, "Bells are rung."], False),
    ],
)
def test_a_title_that_ends_a_sentence_is_text(lines, kept):
    body = strip_furniture(read_blocks("\n\n".join(lines), False), [Block(TITLE, 0)], ENGLISH)
    assert any(TITLE in each.text for each in body) == kept
