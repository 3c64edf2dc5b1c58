"""More evidence never harms: a second copy or language adds, confirms or disputes, and its silence is no evidence."""

from random import Random

import pytest
from damage import KINDS, damaged
from drafting import IN_FORCE, LAMPS, base_text, outline, resolution, walk

LANGS = ("en", "es", "pt", "zh")
REPLACE_CHAPTER = {
    "en": "The existing text of chapter II is replaced by the following:\nCHAPTER II\nBARGES",
    "es": "Se sustituye el texto actual del capítulo II por el siguiente:\nCAPÍTULO II\nGABARRAS",
    "pt": "O texto atual do capítulo II é substituído pelo seguinte:\nCAPÍTULO II\nBARCAÇAS",
    "zh": "第II章的现有文本由下文替代：\n第II章\n驳船",
}
INSTRUCTIONS = {
    "en": """
        ### Regulation 1
        1 Paragraph 1 is replaced by the following:
        "1 Every barge shall show two red lamps."
        2 The following new paragraphs are added after paragraph 4:
        "5 The keeper shall carry:
        .1 a box of dry matches;
        .2 a spare wick of 20 mm; and
        .3 a clean cloth.
        6 The lamp shall burn for 12 hours."
        ### Regulation 2
        3 Paragraph 2.2 is deleted.
        4 In paragraph 1, the word "brass" is replaced by the word "bronze".
        5 The following new paragraph is added after paragraph 2:
        "3 The bell shall weigh at least 9 kg."
    """,
    "es": """
        ### Regla 1
        1 Se sustituye el párrafo 1 por el siguiente:
        "1 Toda gabarra mostrará dos faroles rojos."
        2 Se añaden los siguientes nuevos párrafos a continuación del párrafo 4:
        "5 El farolero llevará:
        .1 una caja de cerillas secas;
        .2 una mecha de respeto de 20 mm; y
        .3 un trapo limpio.
        6 El farol arderá durante 12 horas."
        ### Regla 2
        3 Se suprime el párrafo 2.2.
        4 En el párrafo 1, se sustituye la palabra "latón" por la palabra "bronce".
        5 Se añade el siguiente nuevo párrafo a continuación del párrafo 2:
        "3 La campana pesará al menos 9 kg."
    """,
}


def lines(text):
    return [line.strip() for line in text.split("\n") if line.strip()]


def chapter(lang, body=None):
    return resolution("\n".join([REPLACE_CHAPTER[lang], *(body or lines(LAMPS[lang]))]), lang=lang, chapter="")


def without(lang, *starts):
    return [line for line in lines(LAMPS[lang]) if not line.startswith(starts)]


def answers(corpus, ref, lang):
    keys = ("status", "lang", "heading", "text", "closing")
    return {each["ref"]: [each[key] for key in keys] for each in walk(corpus.show(ref, IN_FORCE, lang))}


def spoiled(make, ref, lang, sound, other):
    alone, both = (answers(make(sound, *more, bases=[base_text(lang=lang)]), ref, lang) for more in ((), (other,)))
    assert len(alone) > 15
    return {key: (alone[key], both.get(key)) for key in alone if alone[key] != both.get(key)}


def chapter_case(make, kind, seed):
    random = Random(f"{kind} {seed}")
    lang, other = random.choice(LANGS), random.choice(LANGS)
    return spoiled(make, "II", lang, chapter(lang), chapter(other, damaged(lines(LAMPS[other]), kind, random)))


def instructions_case(make, kind, seed):
    random = Random(f"{kind} {seed}")
    lang, other = random.choices(list(INSTRUCTIONS), k=2)
    annex = "\n".join(damaged(lines(INSTRUCTIONS[other]), kind, random))
    return spoiled(make, "I", lang, resolution(INSTRUCTIONS[lang], lang=lang), resolution(annex, lang=other))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("case", [chapter_case, instructions_case])
def test_a_damaged_copy_spoils_no_answer_from_the_other(make, case, kind, seed):
    assert case(make, kind, seed) == {}


@pytest.mark.parametrize("other", LANGS)
def test_each_copy_supplies_what_the_other_lacks(make, other):
    first, second = without("en", "4 "), lines(LAMPS[other])[:-6]
    corpus = make(chapter("en", first), chapter(other, second))
    assert outline(corpus.show("II", IN_FORCE)).keys() == outline(make(chapter("en")).show("II", IN_FORCE)).keys()
    assert corpus.show("II/1.4", IN_FORCE)["lang"] == other
    assert corpus.show("II/3(b)", IN_FORCE)["text"] == "A frayed rope shall be landed."


def test_words_from_a_second_copy_are_credited_to_its_file(make):
    corpus = make(chapter("en", without("en", "(b) ")), chapter("en", without("en", "4 ")))
    assert [corpus.show(ref, IN_FORCE)["file"] for ref in ("II/1.4", "II/3(b)")] == ["source-1.md", "source-2.md"]


def test_items_run_together_are_parted_and_only_their_language_is_warned(make):
    english = """### Regulation 1\n#### Lamps\n1 The keeper shall record:
        .1 the hour at which each of the 3 lamps was lit, and the name of the person who lit it;
        .2 the condition of the glass at intervals of 12 hours, including any crack longer than 5 mm; and
        .3 the litres of oil in reserve."""
    items = [
        "la hora a la que se encendió cada uno de los 3 faroles y el nombre de la persona que lo hizo;",
        "la condición del cristal a intervalos de 12 horas, incluida toda grieta de más de 5 mm; y",
        "los litros de aceite en reserva.",
    ]
    body = ["### Regla 1", "#### Faroles", "1 El farolero anotará:", f".1 {items[0]} {items[1]}", f".2 {items[2]}"]
    corpus = make(chapter("en", lines(english)), chapter("es", body))
    assert not any(each["warnings"] for each in walk(corpus.show("II/1", IN_FORCE)))
    spanish = corpus.show("II/1.1", IN_FORCE, "es")["children"]
    assert [each["text"] for each in spanish] == items
    assert "the Spanish numbers this .2" in spanish[2]["warnings"][0]["message"]


def test_a_wording_that_breaks_off_says_so(make):
    corpus = make(chapter("en"), chapter("es", [line.partition(" semana")[0] for line in lines(LAMPS["es"])]))
    assert "the Spanish breaks off" in corpus.show("II/1.2", IN_FORCE, "es")["warnings"][0]["message"]
    assert corpus.show("II/1.2", IN_FORCE)["warnings"] == []


def test_an_instruction_that_only_the_shorter_copy_has_is_applied(make):
    english = [line for line in lines(INSTRUCTIONS["en"]) if not line.startswith("3 Paragraph")]
    spanish = ["### Regla 2", "3 Se suprime el párrafo 2.2."]
    corpus = make(resolution("\n".join(english)), resolution("\n".join(spanish), lang="es"))
    assert [corpus.show(ref, IN_FORCE)["status"] for ref in ("I/2.2.2", "I/2.3")] == ["not-in-force", "in-force"]


def test_copies_that_delete_different_paragraphs_are_reported(make):
    english, spanish = "### Regulation 2\nParagraph 2.2 is deleted.", "### Regla 2\nSe suprime el párrafo 2.1."
    corpus = make(resolution(english), resolution(spanish, lang="es"))
    assert [corpus.show(ref, IN_FORCE)["status"] for ref in ("I/2.2.1", "I/2.2.2")] == ["in-force", "not-in-force"]
    assert any("reads as: delete I/2.2.1" in each["message"] for each in corpus.check())


def test_a_copy_that_has_lost_its_opening_does_not_reshape_the_other(make):
    sound = resolution(INSTRUCTIONS["en"])
    other = resolution("\n".join(["is replaced by the following:", *lines(INSTRUCTIONS["en"])[2:]]))
    assert spoiled(make, "I", "en", sound, other) == {}


@pytest.mark.parametrize("lost", [3, 4, 5])
@pytest.mark.parametrize("other", INSTRUCTIONS)
@pytest.mark.parametrize("lang", INSTRUCTIONS)
def test_a_later_item_does_not_stand_in_for_a_lost_quotation(make, lang, other, lost):
    held = lines(INSTRUCTIONS[other])
    copy = resolution("\n".join(held[:2] + held[2 + lost :]), lang=other)
    sound = resolution(INSTRUCTIONS[lang], lang=lang)
    assert spoiled(make, "I", lang, sound, copy) == {}
    assert make(sound, copy).show("I/1.1", IN_FORCE, other)["text"] == lines(INSTRUCTIONS[lang])[2][3:-1]


@pytest.mark.parametrize(
    ("lang", "other", "old", "new"),
    [
        ("pt", "en", "#### Lamps", ""),
        ("es", "es", "#### Campanas", ""),
        ("en", "zh", "#### 缆绳", "#### 缆\n绳"),
        ("zh", "zh", "#### 号钟", "#### 号\n钟"),
        ("zh", "zh", "### 第3条", "### 第\n3条"),
        ("zh", "pt", "a) Um cabo", "a)\nUm cabo"),
        ("en", "zh", "灯罩状况；和", "灯罩状况\n；和"),
        ("en", "en", "remaining,\n        ", "remaining, "),
        ("es", "es", "cristal; y", "cristal;\ny"),
        ("zh", "zh", "有雾时应敲钟。", "有雾时应敲钟\n。"),
    ],
)
def test_a_lost_title_or_a_torn_line_does_not_spread(make, lang, other, old, new):
    assert old in LAMPS[other]
    assert spoiled(make, "II", lang, chapter(lang), chapter(other, lines(LAMPS[other].replace(old, new)))) == {}


@pytest.mark.parametrize("number", ["", ".2 "])
@pytest.mark.parametrize("other", LANGS)
@pytest.mark.parametrize("lang", LANGS)
def test_an_inferred_number_outlasts_a_copy_that_merges_its_paragraph(make, lang, other, number):
    scan = chapter(lang, [line.removeprefix(".2 ") for line in lines(LAMPS[lang])])
    merged = chapter(other, lines("\n".join(lines(LAMPS[other])).replace("\n.2 ", f" {number}")))
    assert make(scan).show("II/1.3.2", IN_FORCE, lang)["inferred"]
    assert spoiled(make, "II", lang, scan, merged) == {}
