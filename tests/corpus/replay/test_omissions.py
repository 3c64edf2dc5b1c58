"""Omission marks in new text keep what they skip."""

import random

import pytest
from drafting import BASE_DAY, IN_FORCE, LAMPS, base_text, build, changes, resolution, walk, warnings, words

from inforce.corpus.text.omissions import Unclear, fill

MARKS = ["...", "…", "[...]", "(...)", "……", "* * *", ". . .", "[…]", "." * 40]
INSTRUCTIONS = {
    "en": ("Paragraph {} is replaced by the following:", "Regulation {} is replaced by the following:"),
    "es": ("Se sustituye el párrafo {} por el siguiente:", "Se sustituye la regla {} por la siguiente:"),
    "pt": ("O parágrafo {} passa a ter a seguinte redação:", "A regra {} passa a ter a seguinte redação:"),
    "zh": ("第{}款由以下文字替代：", "第{}条由以下文字替代："),
}
HEADINGS = {"en": "Regulation {}", "es": "Regla {}", "pt": "Regra {}", "zh": "第{}条"}


def amend(folder, quoted, paragraph="", regulation=1, lang="en", after="", base=""):
    """The corpus in which a paragraph, or else the regulation, is replaced by lines that `|` parts."""
    instruction = INSTRUCTIONS[lang][not paragraph].format(paragraph or regulation)
    annex = f"### {HEADINGS[lang].format(regulation)}\n1 {instruction}\n“{quoted}”{after}".replace("|", "\n")
    return build(folder, resolution(annex, lang=lang), bases=[base_text(base, lang)])


def all_warnings(corpus, lang="en"):
    return {kind for each in walk(corpus.show("I", IN_FORCE, lang)) for kind in warnings(each)}


@pytest.mark.parametrize("mark", MARKS)
def test_every_mark_keeps_the_items_around_a_new_one(tmp_path, mark):
    corpus = amend(tmp_path, f"3 The mate shall record:|{mark}|.2 the soot; and|{mark}", "3")
    assert changes(corpus) == {"I/1.3": "The mate shall record:", "I/1.3.2": "the soot; and"}
    assert corpus.show("I/1.3", IN_FORCE)["closing"] == "unless the barge is laid up."
    assert not all_warnings(corpus)


@pytest.mark.parametrize(
    ("paragraph", "quoted", "changed"),
    [
        ("3", "3 ...|.3 the wick remaining,", {"I/1.3.3": "the wick remaining,"}),
        ("3", "3.......|.1 …|.2 the soot; and|.3 [...]", {"I/1.3.2": "the soot; and"}),
        ("3", "...|.2 the soot; and", {"I/1.3.2": "the soot; and"}),
        ("3", "3 The mate shall record: ...", {"I/1.3": "The mate shall record:"}),
        ("3", "3 The mate shall record: ...............", {"I/1.3": "The mate shall record:"}),
        ("3", "3 ...|.2bis the soot;|...", {"I/1.3.2bis": "the soot;"}),
        ("3.2", "...|.2 the soot; and|...", {"I/1.3.2": "the soot; and"}),
        ("3.3", "3 The keeper shall record:|...|.3 the soot,", {"I/1.3.3": "the soot,"}),
        ("", "...|4 Glass shall be spare.", {"I/1.4": "Glass shall be spare."}),
        ("", "Regulation 1 ...|4 Glass shall be spare.", {"I/1.4": "Glass shall be spare."}),
        ("", "Regulation 1|Lights|...|5 Glass shall be spare.", {"I/1": "Lights", "I/1.5": "Glass shall be spare."}),
        (
            "2",
            "2 The lamp shall be cleaned daily. [...]",
            {"I/1.2": "The lamp shall be cleaned daily. The wick shall be trimmed daily. Spare oil shall be kept aft."},
        ),
        (
            "2",
            "2 ... Spare oil shall be kept below.",
            {
                "I/1.2": "The lamp shall be cleaned weekly. The wick shall be trimmed daily. Spare oil shall be kept below."
            },
        ),
        ("1", "1 Every manned barge shall show ...", {"I/1.1": "Every manned barge shall show a green lamp."}),
        ("1", "1 Lamps 1, 2, ..., n shall be lit.", {"I/1.1": "Lamps 1, 2, ..., n shall be lit."}),
        ("1", "1 Name of the keeper ............", {"I/1.1": "Name of the keeper ............"}),
        ("1", "1 The signal ... means stop.", {"I/1.1": "The signal ... means stop."}),
    ],
)
def test_a_mark_stands_for_what_is_not_quoted(tmp_path, paragraph, quoted, changed):
    corpus = amend(tmp_path, quoted, paragraph)
    assert changes(corpus) == changed
    assert corpus.show("I/1.3", IN_FORCE)["closing"] == "unless the barge is laid up."
    assert not all_warnings(corpus)


def test_lettered_items_and_titles_are_kept(tmp_path):
    assert changes(amend(tmp_path / "a", "(a) ...|(ii) coiled.|...", regulation=3)) == {"I/3(a)(ii)": "coiled."}
    corpus = amend(tmp_path / "b", "2 Ringing|...|2.2 The bell shall be still.", "2", regulation=2)
    assert changes(corpus) == {"I/2.2.2": "The bell shall be still."}


def test_a_mark_keeps_whole_regulations(tmp_path):
    annex = "Chapter I is replaced by the following:\n“...\nRegulation 2\nGongs\nA gong shall be carried.\n...”"
    corpus = build(tmp_path, resolution(annex))
    assert changes(corpus) == {"I/2": "A gong shall be carried."} | dict.fromkeys(
        ["I/2.1", "I/2.2", "I/2.2.1", "I/2.2.2"]
    )


def test_what_is_skipped_is_not_amended(tmp_path):
    corpus = amend(tmp_path, "3 ...|.2 the soot; and|...", "3")
    assert [each["ref"] for each in walk(corpus.show("I/1", IN_FORCE)) if each["worded_since"] == IN_FORCE] == [
        "I/1.3.2"
    ]


def test_a_list_that_is_closed_earlier_loses_its_last_item(tmp_path):
    corpus = amend(tmp_path, "3 ...|.2 the soot.", "3")
    assert changes(corpus) == {"I/1.3.2": "the soot.", "I/1.3.3": None}
    assert not corpus.show("I/1.3", IN_FORCE)["closing"]


@pytest.mark.parametrize(
    ("paragraph", "quoted"),
    [
        ("2", "2 ... unless it rains."),
        ("2", "2 Brass is to be polished and ..."),
        ("", "...|2 Lamps shall be lit."),
        ("", "...|5 ...|6 Lamps shall be lit."),
        ("3.3", "3 The cook shall forget:|...|.3 the soot,"),
    ],
)
def test_an_omission_that_cannot_be_told_changes_nothing_and_warns(tmp_path, paragraph, quoted):
    corpus = amend(tmp_path, quoted, paragraph)
    assert changes(corpus) == {}
    assert "unapplied" in all_warnings(corpus)


@pytest.mark.parametrize(
    ("inside", "after"), [("|......", " (NR)"), ("|...... (NR)", ""), ("", "|(NR)"), (" (NR)", "")]
)
def test_the_sign_of_new_wording_is_no_text(tmp_path, inside, after):
    corpus = amend(tmp_path, f"3 O mestre anota:{inside}", "3", lang="pt", after=after)
    assert changes(corpus, "pt") == {"I/1.3": "O mestre anota:"}


def test_marks_around_an_insertion_are_no_text(tmp_path):
    annex = "### Regulation 1\nThe following new paragraph 5 is added:\n“...\n5 Wicks shall be dry.\n...”\n* * *"
    assert changes(build(tmp_path, resolution(annex))) == {"I/1.5": "Wicks shall be dry."}


@pytest.mark.parametrize(
    ("annex", "changed"),
    [
        (
            "The chapeau of paragraph 3 is replaced by the following:|“3 The mate shall record:|...”",
            {"I/1.3": "The mate shall record:"},
        ),
        (
            "The following sentence is added at the end of paragraph 1:|“... It shall be bright.”",
            {"I/1.1": "Every barge shall show a green lamp. It shall be bright."},
        ),
        (
            "The following new subparagraph .4 is added to paragraph 3:|“3 The keeper shall record:|...|.4 the soot,”",
            {"I/1.3.4": "the soot,"},
        ),
        (
            "Paragraph 3 is replaced by the following:|“3 ...|.1 ...;|.2 ...; or|.3 ...”",
            {"I/1.3.2": "the state of the glass; or"},
        ),
        (
            "Paragraphs 2 to 4 are replaced by the following:|“2 The lamp shall be cleaned daily.|...”",
            {"I/1.2": "The lamp shall be cleaned daily."},
        ),
    ],
)
def test_marks_show_the_place_of_other_changes(tmp_path, annex, changed):
    corpus = build(tmp_path, resolution(f"### Regulation 1|{annex}".replace("|", "\n")))
    assert changes(corpus) == changed
    assert not all_warnings(corpus)


@pytest.mark.parametrize("quoted", ["3 ...|...", "3 ...|.1 the hour;|...", "3 ...|.3 ..."])
def test_closing_words_may_follow_a_mark(tmp_path, quoted):
    shown = amend(tmp_path, f"{quoted}|unless it rains.", "3").show("I/1.3", IN_FORCE)
    assert (shown["closing"], shown["children"][-1]["text"]) == ("unless it rains.", "the oil remaining,")


def test_stars_that_end_a_document_keep_nothing(tmp_path):
    corpus = amend(tmp_path, "Regulation 1|Lamps|1 Lamps shall be lit.", after="|* * *")
    assert words(corpus.show("I/1", IN_FORCE)) == "Lamps Lamps shall be lit."


@pytest.mark.parametrize(
    ("new", "old", "filled"),
    [
        ("灯应每日擦洗。……", "灯应每周擦洗。灯油应存于船尾。", "灯应每日擦洗。灯油应存于船尾。"),
        ("……灯油应存于船首。", "灯应每周擦洗。灯油应存于船尾。", "灯应每周擦洗。灯油应存于船首。"),
        (
            "The big lamp shall be ... dried at noon.",
            "The lamp shall be washed and dried at noon.",
            "The big lamp shall be washed and dried at noon.",
        ),
        (
            "Terms:\n...\nWick means a thick cord.",
            "Terms:\nOil means fuel.\nWick means a cord.",
            "Terms:\nOil means fuel.\nWick means a thick cord.",
        ),
        ("Full name: ........", "Name: ........", "Full name: ........"),
        ("Take $x_1...x_n$ apart.", "Take it apart.", "Take $x_1...x_n$ apart."),
    ],
)
def test_words_are_filled_in(new, old, filled):
    assert fill(new, old)[0] == filled


def test_words_that_stand_twice_fix_no_place():
    with pytest.raises(Unclear):
        fill("... shall be lit at noon.", "Lamps shall be lit and fires shall be lit.")


@pytest.mark.parametrize("lang", INSTRUCTIONS)
@pytest.mark.parametrize("seed", range(6))
def test_omitting_unchanged_paragraphs_gives_the_full_text(tmp_path, lang, seed):
    chance = random.Random(f"{lang}{seed}")
    regulation = seed % 3 + 1
    heading, title, *lines = (line.strip("# ") for line in _regulation(lang, regulation))
    full, abridged = [], []
    for at, line in enumerate(lines):
        label, _, text = line.partition(" ")
        numbered = not label[0].isalpha() or label.endswith(")")
        holds_items = numbered and text.endswith((":", "：")) or label == "2" and regulation == 2
        if numbered and not holds_items and chance.random() < 0.4:
            line = f"{label} {text[:2]}{'新' if lang == 'zh' else 'x'}{text[2:]}"
        full.append(line)
        if line != lines[at] or chance.random() < 0.2 and numbered:
            abridged.append(line)
        elif holds_items or numbered and chance.random() < 0.3:
            abridged.append(f"{label} {chance.choice(MARKS)}")
        elif not abridged or abridged[-1] not in MARKS:
            abridged.append(chance.choice(MARKS))
    results = [
        amend(tmp_path / name, "|".join([heading, title, *text]), regulation=regulation, lang=lang)
        for name, text in (("full", full), ("abridged", abridged))
    ]
    whole, short = (
        [(each["ref"], each["heading"], each["text"], each["closing"]) for each in walk(one.show("I", IN_FORCE, lang))]
        for one in results
    )
    assert short == whole, abridged
    assert not all_warnings(results[1], lang)
    assert words(results[1].show("I", BASE_DAY, lang)) == words(results[0].show("I", BASE_DAY, lang))


def _regulation(lang, number):
    lines = [line.strip() for line in LAMPS[lang].strip().split("\n")]
    starts = [at for at, line in enumerate(lines) if line.startswith("### ")] + [len(lines)]
    return lines[starts[number - 1] : starts[number]]
