"""Passages linked across languages and copies, and what consolidation makes of the links."""

import re
import subprocess
import sys

import pytest
from drafting import BASE_DAY, IN_FORCE, LAMPS, SYMBOL, base_text, changes, outline, resolution, walk, write
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from inforce.align.passages.bitext import to_tmx
from inforce.align.passages.features import learn
from inforce.align.passages.linking import Segment, align
from inforce.cli import InforceError

EN = [
    "Every barge of 24 metres or more shall carry 2 anchors.",
    "The capstan shall be inspected before 1 March 2011 by the Administration.",
    "The chain shall withstand a tension of 350 kN for 15 minutes.",
    "A certificate conforming to regulation 17 shall be kept in the cabin for 36 months.",
    "Pontoons of 500 tonnes are exempt.",
]
ES = [
    "Toda gabarra de 24 metros o más llevará 2 anclas.",
    "La Administración inspeccionará el cabrestante antes del 1 de marzo de 2011.",
    "La cadena resistirá una tensión de 350 kN durante 15 minutos.",
    "Se guardará en la cabina durante 36 meses un certificado conforme a la regla 17.",
    "Los pontones de 500 toneladas quedan exentos.",
]
ZH = [
    "24米及以上的驳船应配备2只锚。",
    "主管机关应在2011年3月1日之前检查绞盘。",
    "锚链应能承受350 kN的拉力达15分钟。",
    "符合第17条的证书应在舱室内保存36个月。",
    "500吨的浮箱可予免除。",
]
SWAP = {
    "en": 'Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".',
    "es": 'Regla 1\n1 En el párrafo 1 se sustituye la palabra "verde" por "rojo".',
}
HORNS = """
    1 The following new regulation 4 is added after regulation 3:
    "Regulation 4
    Horns
    1 Every barge longer than 20 metres shall carry a horn.
    2 The horn shall be sounded before entering a narrow channel.
    3 The horn shall be audible at 600 metres."
"""


def links(left, right):
    return align([Segment(text) for text in left], [Segment(text) for text in right])


def shapes(left, right):
    return [(link.left, link.right) for link in links(left, right)]


@pytest.mark.parametrize("other", [ES, ZH], ids=["es", "zh"])
def test_one_to_one(other):
    assert shapes(EN, other) == [((at,), (at,)) for at in range(5)]


@pytest.mark.parametrize("other", [ES, ZH], ids=["es", "zh"])
def test_one_to_two_and_two_to_one(other):
    joined = [*EN[:2], f"{EN[2]} {EN[3]}", EN[4]]
    expected = [((0,), (0,)), ((1,), (1,)), ((2,), (2, 3)), ((3,), (4,))]
    assert shapes(joined, other) == expected
    assert shapes(other, joined) == [(right, left) for left, right in expected]


@pytest.mark.parametrize("other", [ES, ZH], ids=["es", "zh"])
def test_a_passage_that_one_side_lacks_is_unmatched(other):
    short = other[:2] + other[3:]
    assert ((2,), ()) in shapes(EN, short)
    assert ((), (2,)) in shapes(short, EN)


def test_an_empty_side_leaves_everything_unmatched():
    assert shapes(EN[:2], []) == [((0,), ()), ((1,), ())]
    assert shapes([], []) == []


def test_confidence_falls_with_the_evidence():
    true = links(EN, ES)[2]
    doubtful = links(EN, [*ES[:2], "El patrón saludará a quienes pasen por la orilla del río", *ES[3:]])[2]
    assert true.confidence > 0.9
    assert true.confidence > doubtful.confidence


def test_wording_outweighs_a_misread_number():
    left = [Segment(text, str(n)) for n, text in enumerate(EN, 1)]
    right = [Segment(ZH[at], label) for at, label in ((0, "1"), (1, "2"), (3, "3"), (4, "6"))]
    assert ((3,), (2,)) in [(link.left, link.right) for link in align(left, right)]


def test_terms_are_learnt_from_linked_passages():
    pairs = [("barge aft", "驳船"), ("barge lamp", "驳船，灯"), ("barge bell", "驳船，钟"), ("rope", "缆绳")]
    assert learn(pairs) == {"驳船": "barge"}


_SIDES = st.lists(
    st.builds(
        Segment,
        st.sampled_from([*EN, *ES, *ZH, " ".join(EN * 20)]) | st.text(max_size=30),
        st.sampled_from(["", "1", "2", ".1"]),
        st.sampled_from(["", "heading", "instruction"]),
    ),
    max_size=45,
)


@given(_SIDES, _SIDES)
def test_links_cover_each_segment_once_and_in_order(left, right):
    found = align(left, right)
    assert [at for link in found for at in link.left] == list(range(len(left)))
    assert [at for link in found for at in link.right] == list(range(len(right)))
    assert {(len(link.left), len(link.right)) for link in found} <= {(1, 1), (1, 2), (2, 1), (1, 0), (0, 1)}
    assert all(0 <= link.confidence <= 1 for link in found)


def test_a_long_run_that_one_side_lacks():
    left = [f"Barge {n} shall carry {7 * n} lamps." for n in range(100, 220)]
    right = [f"La gabarra {n} llevará {7 * n} faroles." for n in range(160, 220)]
    assert [pair for pair in shapes(left, right) if all(pair)] == [((60 + at,), (at,)) for at in range(60)]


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


@pytest.fixture
def bilingual(make):
    annexes = {"en": SWAP["en"].replace("red", "red & <white>"), "es": SWAP["es"]}
    sources = [resolution(annex, lang=lang) for lang, annex in annexes.items()]
    return make(*sources, bases=[base_text(), base_text(lang="es")])


def test_side_by_side(bilingual):
    answer = bilingual.show("I/1.4", IN_FORCE, beside="es")
    assert (answer["lang"], answer["with"]["lang"]) == ("en", "es")
    assert answer["with"]["text"] == "Todo cristal rajado se cambiará en puerto."


@pytest.mark.parametrize(("second", "message"), [("en", "two different"), ("zh", "not held in Chinese")])
def test_align_needs_two_languages_that_are_held(bilingual, second, message):
    with pytest.raises(InforceError, match=message):
        bilingual.align(SYMBOL, "en", second)


def test_tmx_is_well_formed(bilingual):
    arguments = ["align", SYMBOL, "--langs", "en,es", "--format", "tmx"]
    command = [sys.executable, "-P", "-c", "from inforce.cli.main import main; main()", *arguments]
    top = etree.fromstring(subprocess.run(command, capture_output=True, check=True).stdout)
    assert (top.tag, top.get("version"), [each.tag for each in top]) == ("tmx", "1.4", ["header", "body"])
    required = {"creationtool", "creationtoolversion", "segtype", "o-tmf", "adminlang", "srclang", "datatype"}
    assert required <= set(top[0].attrib)
    for unit in top[1]:
        assert re.fullmatch("(prop )*tuv tuv", " ".join(each.tag for each in unit))
        assert unit.xpath("tuv/@xml:lang") == ["en", "es"]
    units = [unit.xpath("tuv/seg/text()") for unit in top[1]]
    assert ["RECALLING that this text is invented,", "RECORDANDO que este texto es ficticio,"] in units
    assert "red & <white>" in units[-1][0]


def test_tmx_leaves_out_unmatched_passages():
    unmatched = {"ref": None, "confidence": 0.5, "texts": {"en": EN[0], "es": None}}
    assert not etree.fromstring(to_tmx([unmatched], SYMBOL, "en", "1")).xpath("//tu")
