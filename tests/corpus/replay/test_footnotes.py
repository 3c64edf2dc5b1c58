"""Instructions on footnotes."""

import pytest
from drafting import IN_FORCE, SYMBOL, changes, resolution, warnings
from oil_and_wicks import amend

from inforce.cli import Corpus


@pytest.mark.parametrize(
    ("instruction", "ref", "notes"),
    [
        (
            'The footnote to paragraph 1 is replaced by the following:\n"* Refer to the Oil Code."',
            "2.1",
            ["Refer to the Oil Code."],
        ),
        ("The footnote to paragraph 1 is deleted.", "2.1", []),
        (
            'The following footnote is added to paragraph 2:\n"* Refer to the Oil Code."',
            "2.2",
            ["Refer to the Oil Code."],
        ),
        ('In the footnote to paragraph 1, the word "Wick" is replaced by "Oil".', "2.1", ["Refer to the Oil Code."]),
        (
            'In the footnote to paragraph 1, the word "Lamp" is inserted before the word "Wick".',
            "2.1",
            ["Refer to the Lamp Wick Code."],
        ),
        (
            "At the end of paragraph 2 an asterisk is added and the following footnote is inserted:\n"
            '"Refer to the Oil Code."',
            "2.2",
            ["Refer to the Oil Code."],
        ),
    ],
    ids=["replaced", "deleted", "added", "words replaced", "words inserted", "added with its asterisk"],
)
def test_footnotes(make, instruction, ref, notes):
    corpus = amend(make, instruction, ref)
    assert [note["text"] for note in corpus.show(f"I/{ref}", IN_FORCE)["footnotes"]] == notes
    assert changes(corpus) == {}
    assert corpus.check() == []


def test_words_aimed_at_a_footnote_leave_the_paragraph_alone(make):
    corpus = amend(make, 'In the footnote to paragraph 1, the word "port" is replaced by "dock".', "2.1")
    assert changes(corpus) == {}
    assert warnings(corpus.show("I/2.1", IN_FORCE)) == {"unapplied"}


def test_a_footnote_survives_the_xml(make, tmp_path):
    annex = """
        Regulation 1
        1 Paragraph 4 is replaced by the following:
        "4 Glass shall be tested* in port."
        * Refer to the Lamp Glass Code.
    """
    corpus = make(resolution(annex))
    corpus.close()
    (corpus.folder / "index.db").unlink()
    reopened = Corpus(corpus.folder)
    answer = reopened.show("I/1.4", IN_FORCE)
    (exported,) = reopened.export(tmp_path / "out", IN_FORCE)
    reopened.close()
    assert (answer["source"], [note["text"] for note in answer["footnotes"]]) == (
        SYMBOL,
        ["Refer to the Lamp Glass Code."],
    )
    assert "Refer to the Lamp Glass Code." in (tmp_path / "out" / exported["file"]).read_text("utf-8")
