"""English instructions in the passive: "is replaced by".

Each case gives the regulation, the instruction, and every change that it makes to `drafting.LAMPS`.
"""

import pytest
from drafting import SYMBOL, changes, resolution

BRASS, FOG, NIGHT = (
    "Every barge shall carry a brass bell.",
    "The bell shall be rung in fog.",
    "The bell shall be muffled at night.",
)
CLEANED, TRIMMED, SPARE = (
    "The lamp shall be cleaned weekly.",
    "The wick shall be trimmed daily.",
    "Spare oil shall be kept aft.",
)
CASES = {
    "insert paragraph": (
        1,
        'The following new paragraph 5 is added after paragraph 4:\n"5 Soot shall be wiped off."',
        {"I/1.5": "Soot shall be wiped off."},
    ),
    "insert regulation": (
        3,
        'The following new regulation 3-1 is added after regulation 3:\n"Regulation 3-1\nPoles\n1 A pole shall be carried."',
        {"I/3-1": "Poles", "I/3-1.1": "A pole shall be carried."},
    ),
    "insert with its footnote": (
        1,
        'The following new paragraph 5 is added after paragraph 4, together with the associated footnote:\n"5 Soot shall go."',
        {"I/1.5": "Soot shall go."},
    ),
    "delete with its footnote": (1, "Paragraph 4 and the associated footnote are deleted.", {"I/1.4": None}),
    "replace including the title": (
        3,
        'Regulation 3, including its title, is amended to read as follows:\n"Regulation 3 – Poles\nA pole is carried."',
        {"I/3": "A pole is carried.", "I/3(a)": None, "I/3(a)(i)": None, "I/3(a)(ii)": None, "I/3(b)": None},
    ),
    "deleted and replaced": (
        1,
        'Paragraph 4 is deleted and replaced by the following:\n"4 Mend it."',
        {"I/1.4": "Mend it."},
    ),
    "in its entirety": (1, "Paragraph 4 is deleted in its entirety.", {"I/1.4": None}),
    "amended by replacing": (
        1,
        'Paragraph 1 is amended by replacing the word "green" with "red".',
        {"I/1.1": "Every barge shall show a red lamp."},
    ),
    "numbered definitions": (
        1,
        'The following definitions are added after paragraph 4:\n"5 Lamp means a light.\n6 Wick means a cord."',
        {"I/1.5": "Lamp means a light.", "I/1.6": "Wick means a cord."},
    ),
    "renumbered and replaced": (
        1,
        'Paragraph 4 is renumbered as paragraph 3-1 and replaced by the following:\n"3-1 Mend it."',
        {"I/1.4": None, "I/1.3-1": "Mend it."},
    ),
    "replace paragraph": (
        1,
        'Paragraph 4 is replaced by the following:\n"4 Glass shall be thick."',
        {"I/1.4": "Glass shall be thick."},
    ),
    "replace lettered": (
        3,
        'Subparagraph (a)(ii) is replaced by the following:\n"(ii) tarred."',
        {"I/3(a)(ii)": "tarred."},
    ),
    "replace regulation": (
        2,
        'Regulation 2 is replaced by the following:\n"Regulation 2\nHorns\n1 A horn shall be carried."',
        {"I/2": "Horns", "I/2.1": "A horn shall be carried.", "I/2.2": None, "I/2.2.1": None, "I/2.2.2": None},
    ),
    "unclosed quotation": (
        1,
        'Paragraph 4 is replaced by the following:\n"4 Glass shall be thick.',
        {"I/1.4": "Glass shall be thick."},
    ),
    "no quotation marks": (
        1,
        "Paragraph 4 is replaced by the following:\n4 Glass shall be thick.",
        {"I/1.4": "Glass shall be thick."},
    ),
    "delete list": (1, "Paragraphs 1 and 4 are deleted.", {"I/1.1": None, "I/1.4": None}),
    "delete range": (1, "Paragraphs 3.1 to 3.3 are deleted.", dict.fromkeys(["I/1.3.1", "I/1.3.2", "I/1.3.3"])),
    "delete regulation": (
        3,
        "Regulation 3 is deleted.",
        dict.fromkeys(["I/3", "I/3(a)", "I/3(a)(i)", "I/3(a)(ii)", "I/3(b)"]),
    ),
    "renumber": (2, "Paragraph 2.2 is renumbered as paragraph 2.3.", {"I/2.2.2": None, "I/2.2.3": NIGHT}),
    "title": (1, 'The title is replaced by the following:\n"Lanterns"', {"I/1": "Lanterns"}),
    "chapeau": (
        1,
        'The chapeau of paragraph 3 is replaced by the following:\n"3 The mate shall note:"',
        {"I/1.3": "The mate shall note:"},
    ),
    "replace sentence": (
        1,
        'The second sentence of paragraph 2 is replaced by the following:\n"Wicks shall be cotton."',
        {"I/1.2": f"{CLEANED} Wicks shall be cotton. {SPARE}"},
    ),
    "delete sentence": (1, "In paragraph 2, the last sentence is deleted.", {"I/1.2": f"{CLEANED} {TRIMMED}"}),
    "add sentence": (
        2,
        'The following sentence is added at the end of paragraph 1:\n"It shall hang forward."',
        {"I/2.1": f"{BRASS} It shall hang forward."},
    ),
    "replace words": (
        1,
        'In paragraph 1, the word "green" is replaced by the word "red".',
        {"I/1.1": "Every barge shall show a red lamp."},
    ),
    "insert words": (
        2,
        'In paragraph 2.1, the word "thick" is inserted before the word "fog".',
        {"I/2.2.1": FOG.replace("fog", "thick fog")},
    ),
    "delete words": (
        1,
        'In paragraph 4, the words "in port" are deleted.',
        {"I/1.4": "A cracked glass shall be renewed."},
    ),
    "several in a sentence": (
        1,
        'In paragraph 1, the word "green" is replaced by "red" and the word "barge" is replaced by "punt", and paragraph 4 is deleted.',
        {"I/1.1": "Every punt shall show a red lamp.", "I/1.4": None},
    ),
    "quoted amendment": (
        1,
        'The following new paragraph 5 is added:\n"5 For punts, paragraph 4 is deleted."',
        {"I/1.5": "For punts, paragraph 4 is deleted."},
    ),
    "two quoted amendments": (
        1,
        'The following new paragraphs 5 and 6 are added:\n"5 Paragraph 1 is deleted for punts.\n'
        '6 In paragraph 2, the word "weekly" is replaced by "yearly" for rafts."',
        {
            "I/1.5": "Paragraph 1 is deleted for punts.",
            "I/1.6": 'In paragraph 2, the word "weekly" is replaced by "yearly" for rafts.',
        },
    ),
}


@pytest.mark.parametrize(("regulation", "instruction", "expected"), CASES.values(), ids=CASES)
def test_instruction(make, regulation, instruction, expected):
    corpus = make(resolution(f"#### Regulation {regulation}\n1 {instruction}"))
    assert changes(corpus) == expected
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["applied"]
