"""English instructions in the imperative: "delete ... and insert ...".

Each case gives the regulation, the instruction, and every change that it makes to `drafting.LAMPS`.
"""

import pytest
from drafting import SYMBOL, changes, resolution

CASES = {
    "insert": (
        1,
        'Add the following new paragraph 5:\n"5 Soot shall be wiped off."',
        {"I/1.5": "Soot shall be wiped off."},
    ),
    "replace": (
        1,
        'Replace paragraph 4 by the following:\n"4 Glass shall be thick."',
        {"I/1.4": "Glass shall be thick."},
    ),
    "amend to read": (
        3,
        'Amend paragraph (b) to read:\n"(b) Old rope shall be burnt."',
        {"I/3(b)": "Old rope shall be burnt."},
    ),
    "delete": (1, "Delete paragraph 4.", {"I/1.4": None}),
    "delete range": (1, "Delete paragraphs 3.1 to 3.3.", dict.fromkeys(["I/1.3.1", "I/1.3.2", "I/1.3.3"])),
    "renumber": (
        1,
        "Renumber paragraph 4 as paragraph 5.",
        {"I/1.4": None, "I/1.5": "A cracked glass shall be renewed in port."},
    ),
    "title": (2, 'Amend the title to read "Gongs".', {"I/2": "Gongs"}),
    "sentence": (
        1,
        "Delete the first sentence of paragraph 2.",
        {"I/1.2": "The wick shall be trimmed daily. Spare oil shall be kept aft."},
    ),
    "delete and insert words": (
        1,
        'In paragraph 1, delete "green" and insert "red".',
        {"I/1.1": "Every barge shall show a red lamp."},
    ),
    "insert words": (
        2,
        'In paragraph 2.1, insert "twice" after "rung".',
        {"I/2.2.1": "The bell shall be rung twice in fog."},
    ),
    "several in a sentence": (
        2,
        "Delete paragraph 2.1 and renumber paragraph 2.2 as 2.1.",
        {"I/2.2.1": "The bell shall be muffled at night.", "I/2.2.2": None},
    ),
}


@pytest.mark.parametrize(("regulation", "instruction", "expected"), CASES.values(), ids=CASES)
def test_instruction(make, regulation, instruction, expected):
    corpus = make(resolution(f"#### Regulation {regulation}\n1 {instruction}"))
    assert changes(corpus) == expected
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["applied"]
