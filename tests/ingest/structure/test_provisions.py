"""Recovering provisions from clean and damaged text."""

import pytest
from drafting import (
    BASE_DAY,
    IN_FORCE,
    SYMBOL,
    base_text,
    build,
    numbered,
    outline,
    regulation,
    resolution,
    words,
    write,
)
from hypothesis import given, settings
from hypothesis import strategies as st

from inforce.cli import Corpus


@pytest.fixture
def read(make):
    """Regulation 1 of a base text with these paragraphs."""
    return lambda body: make(bases=[base_text(f"### Regulation 1\n#### Oars\n{body}")]).show("I/1", BASE_DAY)


@pytest.mark.parametrize("lang", ["en", "es"])
def test_decimal_and_lettered_paragraphs(make, lang):
    expected = "1 1.1 1.2 1.3 1.3.1 1.3.2 1.3.3 1.4 2 2.1 2.2 2.2.1 2.2.2 3 3(a) 3(a)(i) 3(a)(ii) 3(b)"
    chapter = make(bases=[base_text(lang=lang)]).show("I", BASE_DAY, lang)
    assert list(outline(chapter))[1:] == [f"I/{ref}" for ref in expected.split()]


@pytest.mark.parametrize(
    ("printed", "damaged", "ref"),
    [
        (".2 the state", "the state", "I/1.3.2"),
        (".2 the state", "2 the state", "I/1.3.2"),
        (".1 the hour", "11 the hour", "I/1.3.1"),
        ("1 Every barge shall show", "I Every barge shall show", "I/1.1"),
        ("2 The lamp", "The lamp", "I/1.2"),
        ("2.1 The bell", "21 The bell", "I/2.2.1"),
        (".3 the oil remaining", "the oil .3 remaining", "I/1.3.3"),
        ("glass; and\n\n.3 the oil", "glass; and .3 the oil", "I/1.3.3"),
        ("### Regulation 2\n\n", "", "I/2"),
    ],
)
def test_a_lost_or_misread_number_is_recovered(make, printed, damaged, ref):
    clean, scanned = make(), make(bases=[base_text().replace(printed, damaged)])
    assert outline(scanned.show("I", BASE_DAY)) == outline(clean.show("I", BASE_DAY))
    assert not clean.show(ref, BASE_DAY)["inferred"]
    if not damaged or damaged.lower().startswith("the"):
        assert scanned.show(ref, BASE_DAY)["inferred"]


def test_a_misread_chapter_number(make):
    assert make(bases=[base_text(chapter="11-1")]).show("II-1/1", BASE_DAY)["heading"] == "Lamps"


def test_the_letter_i_follows_h(read):
    regulation = read("\n".join(f"({letter}) Each oar shall be sound." for letter in "abcdefghij"))
    assert [each["ref"] for each in regulation["children"]] == [f"I/1({letter})" for letter in "abcdefghij"]


def test_a_number_covers_those_below_it_where_no_line_bears_it(read):
    regulation = read("1 Oars shall float.\n2.1 Blades shall be flat.\n2.2 Looms shall be round.")
    assert [each["ref"] for each in regulation["children"][1]["children"]] == ["I/1.2.1", "I/1.2.2"]


def test_parts_hold_their_regulations(sample):
    part = sample.show("I/Part B", "2002-01-01")
    assert [each["ref"] for each in part["children"]] == ["I/4", "I/5", "I/6"]


def test_closing_words_belong_to_the_paragraph(make):
    paragraph = make().show("I/1.3", BASE_DAY)
    assert (paragraph["text"], paragraph["closing"]) == ("The keeper shall record:", "unless the barge is laid up.")
    assert paragraph["children"][-1]["text"] == "the oil remaining,"


def test_a_footnote_goes_to_the_paragraph_that_marks_it(read):
    first, second = read("1 Oars shall float.\\*\n2 Blades shall be flat.\n\\* Refer to the oar tables.")["children"]
    assert (first["text"], second["text"]) == ("Oars shall float.", "Blades shall be flat.")
    assert [note["text"] for note in first["footnotes"]] == ["Refer to the oar tables."]


def test_an_unmarked_footnote_does_not_cut_a_sentence(read):
    [paragraph] = read("1 Oars shall be kept in the\nRefer to the oar tables.\nforward locker.")["children"]
    assert paragraph["text"] == "Oars shall be kept in the forward locker."
    assert [note["text"] for note in paragraph["footnotes"]] == ["Refer to the oar tables."]


def test_figures_in_a_table_are_not_paragraph_numbers(read):
    table = "| Crew | Oars |\n| --- | --- |\n| 2 | 4 |\n| 3 | 6 |"
    first, second = read(f"1 Oars shall be carried as follows:\n{table}\n2 Blades shall be flat.")["children"]
    assert first["text"].split("\n")[1:] == ["Crew\tOars", "2\t4", "3\t6"]
    assert second["text"] == "Blades shall be flat."


def test_formulas_are_kept_and_emphasis_is_not(read):
    [paragraph] = read("1 The *reach* of an **oar** is:\n$$R = a_1 * b_2 * \\frac{L}{2}$$")["children"]
    assert words(paragraph) == "The reach of an oar is: $R = a_1 * b_2 * \\frac{L}{2}$"


def test_hard_wrapped_text(tmp_path):
    text = (
        "CHAPTER I\n\nRegulation 1\n\nOars\n\n"
        "1 Every skiff that is hired out by the hour shall carry at least\n"
        "2 oars of seasoned ash, each of which shall be tied to the boat by\n"
        "a lanyard.\n"
        "2 The oars shall be looked over by the boatman at the start of each\n"
        "season and whenever the skiff has been aground.\n"
        "3 A skiff that has lost an oar shall be brought back to the stage\n"
        "by the shortest way and shall not be hired out again until it has\n"
        "been given another of the same length and weight, marked with the\n"
        "number of the skiff and the name of its owner.\n"
    )
    corpus = Corpus(tmp_path / "corpus")
    corpus.ingest(write(tmp_path, "oars.txt", text), base_on=BASE_DAY)
    first, second, _ = (each["text"] for each in corpus.show("I/1", BASE_DAY)["children"])
    assert "at least 2 oars" in first and first.endswith("by a lanyard.")
    assert "each season" in second


@pytest.mark.parametrize("furniture", ["- 2 -", "Page 2", f"RESOLUTION {SYMBOL}\n- 3 -", "ANNEX\nPage 4"])
def test_a_running_header_does_not_cut_a_sentence(make, furniture):
    annex = '#### Regulation 1\n1 Paragraph 4 is replaced by the following:\n"4 A glass shall be\n{}\nkept clean."'
    assert words(make(resolution(annex.format(furniture))).show("I/1.4", IN_FORCE)) == "A glass shall be kept clean."


@settings(max_examples=15)
@given(st.lists(st.integers(0, 4), min_size=1, max_size=12))
def test_clean_numbering_reads_back(tmp_path_factory, items):
    lines, expected = [], {"I/1": "Rules"}
    for n, (text, count) in enumerate(zip(numbered(len(items)), items, strict=True), 1):
        expected[f"I/1.{n}"] = text.replace(".", " by:") if count else text
        lines.append(f"{n} {expected[f'I/1.{n}']}")
        for item in range(1, count + 1):
            expected[f"I/1.{n}.{item}"] = "the mate." if item == count else "the cook;"
            lines.append(f".{item} {expected[f'I/1.{n}.{item}']}")
    corpus = build(tmp_path_factory.mktemp("numbering"), bases=[regulation(lines)])
    assert outline(corpus.show("I/1", BASE_DAY)) == expected
