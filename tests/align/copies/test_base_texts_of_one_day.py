"""Base texts of one day are copies of each other only where they hold the same provisions."""

from random import Random

import pytest
from drafting import BASE_DAY, base_text, outline

UNIT = {"en": "Regulation", "es": "Regla"}
RULE = {
    "en": "Every barge of class {0} that lies at a mooring after sunset shall show {1} white lamps until sunrise.",
    "es": "Toda gabarra de clase {0} que esté amarrada después del ocaso llevará {1} faroles blancos hasta el alba.",
}
TITLE = {"en": "Lamps of the barge", "es": "Faroles de la gabarra"}
PART = {"en": "### PART A\n#### GENERAL\n", "es": "### PARTE A\n#### GENERALIDADES\n"}


def file(chapter, numbers, lang="en", part=False):
    units = (f"### {UNIT[lang]} {n}\n#### {TITLE[lang]}\n1 {RULE[lang].format(chapter, n)}" for n in numbers)
    return base_text(PART[lang] * part + "\n".join(units), lang, chapter)


def check(make, files):
    corpus = make(bases=[file(*each) for each in files])
    held = {(chapter, n, lang) for chapter, numbers, lang, *_ in files for n in numbers}
    for chapter, n, lang in held:
        answer = corpus.show(f"{chapter}/{n}.1", BASE_DAY, lang)
        assert (answer["status"], answer["text"]) == ("in-force", RULE[lang].format(chapter, n)), files
    for chapter in {each[0] for each in files}:
        refs = [ref for ref in outline(corpus.show(chapter, BASE_DAY)) if ref.endswith(".1")]
        assert refs == [f"{chapter}/{n}.1" for n in sorted({n for own, n, _ in held if own == chapter})], files
    return corpus


@pytest.mark.parametrize(
    "files",
    [
        [("I", [1, 2], "en"), ("II", [1, 2], "en"), ("III", [1, 2], "en")],
        [("I", [1, 2], "en"), ("II", [1, 2], "es")],
        [("I", [1, 2], "en"), ("I", [1, 2], "es"), ("II", [1], "en"), ("II", [1], "es")],
        [("I", [3, 4], "en"), ("I", [6, 7], "en")],
        [("I", [1, 2], "en"), ("I", [3, 4], "en")],
        [("I", [1, 2, 3], "en"), ("I", [2], "es")],
        [("I", [1, 2, 3], "en"), ("I", [2], "en")],
        [("I", [1, 2, 3], "en", True), ("I", [2], "es")],
        [("I", [3, 4], "en"), ("I", [4, 5], "es")],
        [("I", [3, 4], "en", True), ("I", [4, 5], "es")],
        [("I", [3, 4], "en", True), ("I", [5, 6], "en", True)],
    ],
    ids=str,
)
def test_each_file_keeps_its_own_provisions_and_none_is_disputed(make, files):
    assert [each["message"] for each in check(make, files).check()] == []


@pytest.mark.parametrize("seed", range(25))
def test_any_share_of_the_regulations_among_files(make, seed):
    random, files = Random(seed), []
    for _ in range(random.randint(2, 4)):
        first = random.randint(1, 4)
        numbers = range(first, first + random.randint(1, 3))
        files.append((random.choice(["I", "II"]), numbers, random.choice(["en", "es"]), random.random() < 0.3))
    check(make, files)
