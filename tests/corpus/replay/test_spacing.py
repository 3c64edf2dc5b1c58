"""The spaces around words that are put in or taken out."""

from drafting import changes, resolution


def test_an_edit_leaves_no_space_before_a_comma(make):
    annex = """
        Regulation 1
        1 In subparagraph 3.3, the word "remaining" is deleted.
        2 In paragraph 1, the words ", however small," are inserted after the word "barge".
    """
    assert changes(make(resolution(annex))) == {
        "I/1.3.3": "the oil,",
        "I/1.1": "Every barge, however small, shall show a green lamp.",
    }
