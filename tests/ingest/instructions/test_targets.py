"""What an instruction aims at, where its words or its layout could mislead."""

from drafting import base_text, changes, resolution


def test_an_updated_citation_is_not_a_deletion(make):
    base = base_text("### Regulation 1\n#### Lamps\n1 Lamps are lit as paragraph 2 says.\n2 At dusk.\n3 In fog.")
    annex = 'Regulation 1\n1 In paragraph 1, delete the reference to "paragraph 2" and insert "paragraph 3".'
    assert changes(make(resolution(annex), bases=[base])) == {"I/1.1": "Lamps are lit as paragraph 3 says."}


def test_one_instruction_names_the_chapeaux_of_two_paragraphs(make):
    base = base_text("""
        ### Regulation 1
        #### Stores
        1 Barges shall carry:
        .1 oil; and
        .2 wicks.
        2 Tugs shall carry:
        .1 coal; and
        .2 rags.
    """)
    annex = """
        Regulation 1
        1 The chapeaux of paragraphs 1 and 2 are replaced by the following:
        "1 Laden barges shall carry:"
        "2 Steam tugs shall carry:"
    """
    corpus = make(resolution(annex), bases=[base])
    assert changes(corpus) == {"I/1.1": "Laden barges shall carry:", "I/1.2": "Steam tugs shall carry:"}


def test_a_paragraph_number_sits_in_a_table_cell(make):
    annex = """
        Regulation 1
        1 The following new paragraphs 5 and 6 are added after paragraph 4:
        | 5 | Soot shall be wiped off. |
        | --- | --- |
        | 6 | Matches shall be kept dry. |
    """
    assert changes(make(resolution(annex))) == {
        "I/1.5": "Soot shall be wiped off.",
        "I/1.6": "Matches shall be kept dry.",
    }


def test_i_is_a_letter_or_a_numeral(make):
    letters = "\n".join(f"({letter}) Locker {letter.upper()} shall be dry." for letter in "bcdefghij")
    base = base_text(
        f"### Regulation 1\n#### Lockers\n(a) A locker shall have:\n(i) a lid; and\n(ii) a lock.\n{letters}"
    )
    annex = """
        Regulation 1
        1 In paragraph (i), the word "dry" is replaced by "aired".
        2 In subparagraph (a)(i), the word "lid" is replaced by "door".
    """
    corpus = make(resolution(annex), bases=[base])
    assert changes(corpus) == {"I/1(i)": "Locker I shall be aired.", "I/1(a)(i)": "a door; and"}
