"""What consolidation makes of the links between languages and copies."""

import re

import pytest
from drafting import BASE_DAY, IN_FORCE, LAMPS, SYMBOL, base_text, changes, outline, resolution, walk, write
from translations import SWAP

HORNS = """
    1 The following new regulation 4 is added after regulation 3:
    "Regulation 4
    Horns
    1 Every barge longer than 20 metres shall carry a horn.
    2 The horn shall be sounded before entering a narrow channel.
    3 The horn shall be audible at 600 metres."
"""


def test_a_well_read_language_repairs_the_numbers_of_another(make):
    damaged = """
        1 在第3条之后增加新的第4条如下：
        “第4条
        号笛
        1 长度超过20米的驳船应配备号笛。
        进入狭窄水道之前应鸣放号笛。
        8 号笛的可听距离应为600米。”
    """
    answer = make(resolution(HORNS), resolution(damaged, lang="zh")).show("I/4", IN_FORCE, "zh")
    assert outline(answer) == {
        "I/4": "号笛",
        "I/4.1": "长度超过20米的驳船应配备号笛。",
        "I/4.2": "进入狭窄水道之前应鸣放号笛。",
        "I/4.3": "号笛的可听距离应为600米。",
    }


def test_a_well_read_language_repairs_the_target_of_another(make):
    misread = SWAP["es"].replace("párrafo 1", "párrafo 7")
    corpus = make(resolution(SWAP["en"]), resolution(misread, lang="es"), bases=[base_text(), base_text(lang="es")])
    assert changes(corpus, "es") == {"I/1.1": "Toda gabarra mostrará un farol rojo."}


def test_an_instruction_in_three_languages_is_applied_once(make):
    annexes = {
        "en": 'Regulation 1\n1 The following new paragraph 5 is added after paragraph 4:\n"5 Soot shall be removed."',
        "es": 'Regla 1\n1 Se añade el nuevo párrafo 5 siguiente después del párrafo 4:\n"5 Se quitará el hollín."',
        "zh": "第1条\n1 在第4款之后增加新的第5款如下：\n“5 烟灰应予清除。”",
    }
    corpus = make(*(resolution(annex, lang=lang) for lang, annex in annexes.items()))
    [step] = corpus.explain(SYMBOL)
    assert (step["outcome"], set(step["texts"])) == ("applied", set(annexes))
    assert changes(corpus) == {"I/1.5": "Soot shall be removed."}
    assert corpus.show("I/1.5", IN_FORCE, "es")["text"] == "Se quitará el hollín."
    assert corpus.show("I/1.5", IN_FORCE, "zh")["text"] == "烟灰应予清除。"
    assert corpus.check() == []


@pytest.mark.parametrize("lost", [r"\.\d", r"\.\d|2\.\d|[24]", r"[\d.]+"], ids=["items", "some", "all"])
def test_a_later_translation_with_lost_numbers_joins_the_tree(make, tmp_path, lost):
    corpus = make()
    damaged = re.sub(rf"(?m)^ *(?:{lost}) ", "", LAMPS["es"])
    corpus.ingest(write(tmp_path, "translation.md", base_text(damaged, "es")), base_on=BASE_DAY)
    joined, clean = (each.show("I", BASE_DAY, "es") for each in (corpus, make(bases=[base_text(lang="es")])))
    assert outline(joined) == outline(clean)
    assert [each["id"] for each in walk(joined)] == [each["id"] for each in walk(corpus.show("I", BASE_DAY))]


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_copies_the_cleaner_is_used(make, order):
    scanned = HORNS.replace("sounded", "sonnded").replace("channel", "channcl").replace("2 The", "The")
    corpus = make(*[resolution(HORNS), resolution(scanned)][::order])
    assert corpus.show("I/4.2", IN_FORCE)["text"] == "The horn shall be sounded before entering a narrow channel."
    assert corpus.check() == []


@pytest.mark.parametrize("order", [1, -1])
def test_misspelling_alone_marks_the_worse_copy(make, order):
    scanned = HORNS.replace("The horn shall be sounded", "The horn shali be sounded")
    corpus = make(*[resolution(HORNS), resolution(scanned)][::order])
    assert corpus.show("I/4.2", IN_FORCE)["text"].startswith("The horn shall be")


@pytest.mark.parametrize(("old", "new"), [("600", "800"), ("before", "after"), ("be sounded", "not be sounded")])
def test_a_real_difference_between_copies_is_reported(make, old, new):
    [finding] = make(resolution(HORNS), resolution(HORNS.replace(old, new))).check()
    assert (finding["kind"], finding["resolution"]) == ("discrepancy", SYMBOL)
    assert finding["ref"] in ("I/4.2", "I/4.3")
    assert new.split()[0] in finding["message"]
