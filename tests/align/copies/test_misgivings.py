"""What no copy settles is applied with a warning: new text that breaks off, and copies that contradict each other."""

import pytest
from drafting import IN_FORCE, base_text, resolution

HEADS = {
    "en": "Regulation 1 is replaced by the following:\n{mark}Regulation 1\nLamps\n1 Every barge shall show a lamp.\n",
    "es": "Se sustituye la regla 1 por la siguiente:\n{mark}Regla 1\nFaroles\n1 Toda gabarra mostrará un farol.\n",
    "pt": "A regra 1 é substituída pela seguinte:\n{mark}Regra 1\nFaróis\n1 Toda a barcaça mostra um farol.\n",
    "zh": "第1条由下文替代：\n{mark}第1条\n号灯\n1 每艘驳船应显示一盏灯。\n",
}
CUT = {"en": "The lamp shall be cleaned", "es": "El farol se limpiará cada", "pt": "O farol é limpo", "zh": "灯应每周"}


def replacing(lang, last, mark='"'):
    return resolution(HEADS[lang].format(mark=mark) + last, lang=lang)


def kinds(corpus, ref, lang="en"):
    return [each["kind"] for each in corpus.show(ref, IN_FORCE, lang)["warnings"]]


@pytest.mark.parametrize("mark", ['"', ""])
@pytest.mark.parametrize("lang", HEADS)
def test_a_last_paragraph_that_is_cut_short_is_kept_and_warns(make, lang, mark):
    corpus = make(replacing(lang, f"2 {CUT[lang]}", mark), bases=[base_text(lang=lang)])
    assert corpus.show("I/1.2", IN_FORCE, lang)["text"] == CUT[lang]
    assert [kinds(corpus, ref, lang) for ref in ("I/1.1", "I/1.2", "I/1.4", "I/2.1")] == [[], ["gap"], ["gap"], []]
    assert any("breaks off at I/1.2" in each["message"] for each in corpus.check())


@pytest.mark.parametrize(("end", "expected"), [(".", ["gap"]), ('."', []), ('.*\n* With a cloth."', [])])
def test_a_quotation_that_is_never_closed_warns(make, end, expected):
    assert kinds(make(replacing("en", f"2 {CUT['en']}{end}")), "I/1.2") == expected


def test_a_whole_copy_ends_the_warning(make):
    corpus = make(replacing("en", "2 The lamp shall be"), replacing("en", f'2 {CUT["en"]} weekly."'))
    assert corpus.show("I/1.2", IN_FORCE)["text"] == f"{CUT['en']} weekly."
    assert kinds(corpus, "I/1.2") == []


def test_copies_with_other_words_under_one_number_warn(make):
    corpus = make(replacing("en", f'2 {CUT["en"]} weekly."'), replacing("en", '2 No dog is to go on board in fog."'))
    assert [kinds(corpus, ref) for ref in ("I/1.1", "I/1.2")] == [[], ["discrepancy"]]


def test_copies_that_delete_different_paragraphs_warn_on_both(make):
    english, spanish = "### Regulation 2\nParagraph 2.2 is deleted.", "### Regla 2\nSe suprime el párrafo 2.1."
    corpus = make(resolution(english), resolution(spanish, lang="es"))
    assert [kinds(corpus, ref) for ref in ("I/2.1", "I/2.2.1", "I/2.2.2")] == [[], ["discrepancy"], ["discrepancy"]]
