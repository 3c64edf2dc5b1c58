"""Corrigenda, procès-verbaux and resolutions that amend a resolution."""

from itertools import permutations

import pytest
from drafting import BEFORE, IN_FORCE, LATER, SYMBOL, base_text, blocks, resolution, warnings, write

AMENDMENT = {
    "en": 'Regulation 1\n1 Paragraph 4 is replaced by the following:\n"4 A cracked glass shall be renewed within six weeks."',
    "es": 'Regla 1\n1 El párrafo 4 se sustituye por el siguiente:\n"4 Todo cristal rajado se cambiará en seis semanas."',
    "pt": 'Regra 1\n1 O parágrafo 4 é substituído pelo seguinte:\n"4 Um vidro rachado é trocado em seis semanas."',
    "zh": "第1条\n1 第4款由下文替代：\n“4 破裂的灯罩应在六周内换新。”",
}
RIGHT = {"en": "six days", "es": "seis días", "pt": "seis dias", "zh": "六日"}
SWAP = {
    "en": 'the words "six weeks" are replaced by "six days".',
    "es": 'la expresión "seis semanas" se sustituye por "seis días".',
    "pt": 'a expressão "seis semanas" é substituída por "seis dias".',
    "zh": "“六周”由“六日”替代。",
}
WHERE = {
    "en": [
        "In regulation I/1.4, ",
        "Page 2, annex, item 1: ",
        "Page 2\nIn paragraph 4, ",
        "In the annex, in regulation 1.4, ",
    ],
    "es": ["En la regla I/1.4, ", "En la página 2, punto 1 del anexo, ", "Página 2\nEn el párrafo 4, "],
    "pt": ["Na regra I/1.4, ", "Na página 2, no item 1 do anexo, ", "Página 2\nNo parágrafo 4, "],
    "zh": ["在第I/1.4条中，", "第2页，附件第1项中，", "第2页\n在第4款中，"],
}
CORRIGENDUM = {
    "en": f"RESOLUTION {SYMBOL}/Corr.1\nCorrigendum",
    "es": f"RESOLUCIÓN {SYMBOL}\nCorrección",
    "pt": f"RESOLUÇÃO {SYMBOL}\nErrata",
    "zh": f"第{SYMBOL}号决议\n勘误",
}
RECTIFICATION = {
    "en": f"PROCÈS-VERBAL OF RECTIFICATION\nWHEREAS there is a slip in resolution {SYMBOL},\n{{}}\nDone at London on 3 March 2011.",
    "es": f"ACTA DE RECTIFICACIÓN\nCONSIDERANDO que hay un error en la resolución {SYMBOL},\n{{}}\nHecho en Londres el 3 de marzo de 2011.",
    "pt": f"ATA DE RETIFICAÇÃO\nCONSIDERANDO que há um erro na resolução {SYMBOL},\n{{}}\nFeito em Londres, em 3 de março de 2011.",
    "zh": f"更正纪要\n鉴于第{SYMBOL}号决议的文本有一处错误，\n{{}}\n2011年3月3日订于伦敦。",
}
OF_RESOLUTION = {
    "en": f"RESOLUTION {SYMBOL}",
    "es": f"ANEXO DE LA RESOLUCIÓN {SYMBOL}",
    "pt": f"RESOLUÇÃO {SYMBOL}",
    "zh": f"第{SYMBOL}号决议",
}
FIRST = resolution(AMENDMENT["en"])


def corrigendum(body):
    return blocks(CORRIGENDUM["en"], body)


def assert_corrected(corpus, lang="en", on=IN_FORCE):
    answer = corpus.show("I/1.4", on, lang)
    assert RIGHT[lang] in answer["text"]
    assert not warnings(answer)
    assert not warnings(corpus.show("I/1.4", BEFORE, lang))


@pytest.mark.parametrize(("lang", "where"), [(lang, each) for lang in WHERE for each in WHERE[lang]])
def test_a_corrigendum_takes_effect_with_its_resolution(make, lang, where):
    notice = blocks(CORRIGENDUM[lang], where + SWAP[lang])
    assert_corrected(make(resolution(AMENDMENT[lang], lang=lang), notice, bases=[base_text(lang=lang)]), lang)


@pytest.mark.parametrize("lang", RECTIFICATION)
def test_a_rectification_reaches_back_to_the_entry_into_force(make, lang):
    notice = blocks(RECTIFICATION[lang].format(WHERE[lang][0] + SWAP[lang]))
    assert_corrected(make(resolution(AMENDMENT[lang], lang=lang), notice, bases=[base_text(lang=lang)]), lang)


@pytest.mark.parametrize("lang", OF_RESOLUTION)
@pytest.mark.parametrize(("own", "due"), [("2009-06-01", IN_FORCE), (LATER, LATER)])
def test_a_resolution_that_amends_a_resolution_waits_for_it(make, lang, own, due):
    second = resolution(WHERE[lang][1] + SWAP[lang], "MSC.902(71)", "2009-01-05", own, lang, "", OF_RESOLUTION[lang])
    second = second.replace("TO THE RESOLUTION", "TO RESOLUTION")
    corpus = make(resolution(AMENDMENT[lang], lang=lang), second, bases=[base_text(lang=lang)])
    assert_corrected(corpus, lang, due)
    assert corpus.resolutions()[-1]["in_force"] == [due]


def test_the_order_of_ingestion_does_not_matter(make, tmp_path):
    delay = blocks(
        "RESOLUTION MSC.902(71)\n(adopted on 5 May 2009)\nTHE TRIAL COMMITTEE,",
        f"1 DECIDES to defer the entry into force of resolution {SYMBOL} until 1 July 2012.",
    )
    texts = [FIRST, corrigendum(WHERE["en"][1] + SWAP["en"]), delay]
    for order in permutations(write(tmp_path, f"{n}.md", text) for n, text in enumerate(texts)):
        corpus = make()
        for path in order:
            corpus.ingest(path)
        assert_corrected(corpus, on=LATER)
        assert "in port" in corpus.show("I/1.4", IN_FORCE)["text"]


def test_a_corrigendum_in_the_file_of_its_resolution(make):
    corpus = make(f"{FIRST}\n{corrigendum(WHERE['en'][0] + SWAP['en'])}")
    assert_corrected(corpus)
    assert {step["resolution"] for step in corpus.explain("msc 901")} == {SYMBOL}
    assert len(corpus.explain("MSC.901(70)/Corr.1")) == 1


@pytest.mark.parametrize(
    "body",
    [
        'Page 2, item 1: the words "ten years" are replaced by "six days".',
        "Page 2\nThe time limit is wrong and ought to be shorter.",
        "The time limit is wrong and ought to be shorter.",
    ],
)
def test_a_correction_that_cannot_be_made_warns_on_what_the_resolution_changed(make, body):
    corpus = make(FIRST, corrigendum(body))
    assert warnings(corpus.show("I/1.4", IN_FORCE)) == {"unapplied"}
    assert not warnings(corpus.show("I/2.1", IN_FORCE))


def test_a_corrigendum_to_a_resolution_that_is_not_held_warns(make):
    title = "AMENDMENTS TO THE INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA"
    corpus = make(blocks(f"RESOLUTION {SYMBOL}/Corr.1", title, WHERE["en"][0] + SWAP["en"]))
    assert "is not held" in corpus.show("I/1.4", IN_FORCE)["warnings"][0]["message"]


def test_one_version_is_corrected_by_a_notice_in_another(make):
    notice = corrigendum('In the Spanish text, in regulation I/1.4, "seis semanas" is replaced by "seis días".')
    corpus = make(FIRST, resolution(AMENDMENT["es"], lang="es"), notice, bases=[base_text(), base_text(lang="es")])
    assert_corrected(corpus, "es")
    english = corpus.show("I/1.4", IN_FORCE)
    assert "six weeks" in english["text"]
    assert not warnings(english)


@pytest.mark.parametrize(
    ("lang", "body"),
    [
        ("en", 'Page 2, item 1: for "six weeks" read "six days".'),
        ("en", '1 In regulation I/1.4, the words "six weeks" should read "six days".'),
        ("es", "En la página 2, regla I/1.4, donde dice: «seis semanas», debe decir: «seis días»."),
        ("es", "En la regla 1.4, donde dice:\n«en seis semanas»\nDebe decir:\n«en seis días»"),
        ("pt", "Na regra I/1.4, onde se lê «seis semanas» deve ler-se «seis dias»."),
        (
            "pt",
            "Onde se lê:\n«4 Um vidro rachado é trocado em seis semanas.»\nleia-se:\n«4 Um vidro rachado é trocado em seis dias.»",
        ),
        ("zh", "第2页，第I/1.4条中的“六周”应更正为“六日”。"),
    ],
)
def test_the_formula_of_an_erratum(make, lang, body):
    notice = blocks(CORRIGENDUM[lang], body)
    assert_corrected(make(resolution(AMENDMENT[lang], lang=lang), notice, bases=[base_text(lang=lang)]), lang)


def test_a_corrigendum_to_a_report_corrects_several_resolutions(make):
    second = resolution(
        'Regulation 2\n1 In paragraph 1, "brass" is replaced by "stele".', "MSC.902(70)", in_force=LATER
    )
    notice = blocks(
        "MSC 70/23/Add.1/Corr.2\nREPORT OF THE TRIAL COMMITTEE\nCorrigendum",
        f"ANNEX 3\nRESOLUTION {SYMBOL}\n1 In paragraph 4, {SWAP['en']}",
        'ANNEX 4\nRESOLUTION MSC.902(70)\n2 The word "stele" is replaced by "steel".',
    )
    corpus = make(FIRST, second, notice)
    assert_corrected(corpus)
    assert corpus.show("I/2.1", LATER)["text"] == "Every barge shall carry a steel bell."
    assert corpus.check() == []


def test_a_corrigendum_corrects_the_day_of_entry_into_force(make):
    corpus = make(FIRST, corrigendum('Page 1: for "1 January 2010" read "1 July 2012".'))
    assert "in port" in corpus.show("I/1.4", IN_FORCE)["text"]
    assert "six weeks" in corpus.show("I/1.4", LATER)["text"]
    assert corpus.check() == []


def test_a_rectification_of_the_convention_itself_warns(make):
    notice = blocks(
        "INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA\nPROCES-VERBAL OF RECTIFICATION",
        'In regulation I/1.1, for "green" read "red".',
    )
    corpus = make(notice)
    assert warnings(corpus.show("I/1.1", IN_FORCE)) == {"unapplied"}
    assert not warnings(corpus.show("I/1.2", IN_FORCE))
