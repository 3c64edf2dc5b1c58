"""Chinese instructions, in both scripts.

Each case gives the regulation, the instruction, and every change that it makes to `drafting.LAMPS` and `OARS`.
"""

import opencc
import pytest
from drafting import IN_FORCE, LAMPS, SYMBOL, base_text, changes, resolution

OARS = """
    ### 第4条
    #### 桨
    1 左舷放木桨，右舷放木桨。
    2 桨每年上漆*。
    \\* 参见虚构的油漆手册。
    3 桨数见表4.1。
    表4.1
    | 船型 | 白天 | 夜间 |
    | --- | --- | --- |
    | 小艇 | 2 | 2 |
    | 木筏 | 2 | 6 |
"""
WASH, TRIM, OIL = "灯应每周擦洗。", "灯芯应每日修剪。", "灯油应存于船尾。"
GLASS, BELL, FOG, NIGHT = "破裂的灯罩应在港内换新。", "每艘驳船应配备一口铜钟。", "有雾时应敲钟。", "夜间应将钟裹住。"
SOOT, NEW_5 = {"I/1.5": "烟灰应擦净。"}, "\n“5 烟灰应擦净。”"
THICK, NEW_4 = {"I/1.4": "灯罩应加厚。"}, "\n“4 灯罩应加厚。”"
RED, DENSE = {"I/1.1": "每艘驳船应显示一盏红灯。"}, {"I/2.2.1": "有浓雾时应敲钟。"}
ITEMS = dict.fromkeys(["I/1.3.1", "I/1.3.2", "I/1.3.3"])
ROPES = dict.fromkeys(["I/3", "I/3(a)", "I/3(a)(i)", "I/3(a)(ii)", "I/3(b)"])
HORNS = {"I/2": "号角", "I/2.1": "应配备号角。", "I/2.2": None, "I/2.2.1": None, "I/2.2.2": None}
CASES = {
    "insert": (1, f"在第4款之后插入新的第5款如下：{NEW_5}", SOOT),
    "insert without anchor": (1, f"增加新的第5款，内容如下：{NEW_5}", SOOT),
    "insert a paragraph": (1, f"本条末尾增加一款如下：{NEW_5}", SOOT),
    "insert, new text first": (1, f"以下新的第5款加在第4款之后：{NEW_5}", SOOT),
    "insert regulation": (
        3,
        "第3条后增设第3-1条：\n“第3-1条\n撑篙\n1 应配备撑篙。”",
        {"I/3-1": "撑篙", "I/3-1.1": "应配备撑篙。"},
    ),
    "insert and renumber": (
        1,
        f"在第3款后插入以下新的第4款，原第4款相应重新编号为第5款：{NEW_4}",
        THICK | {"I/1.5": GLASS},
    ),
    "insert and renumber the rest": (
        1,
        f"在第3款后插入新的第4款，其后各款相应重新编号：{NEW_4}",
        THICK | {"I/1.5": GLASS},
    ),
    "replace": (1, f"第4款由下文替代：{NEW_4}", THICK),
    "replace, means first": (1, f"用以下文字取代第4款：{NEW_4}", THICK),
    "replace its wording": (1, f"第4款的现有文字用下文替代：{NEW_4}", THICK),
    "swap for": (1, f"将第4款换成以下内容：{NEW_4}", THICK),
    "amend to read": (1, f"第四款修改为：{NEW_4}", THICK),
    "paragraph called an article": (1, "现有第3.3条由以下替换：\n“.3 油价，”", {"I/1.3.3": "油价，"}),
    "inserted regulation in numerals": (
        3,
        "增加第三条之一：\n“第三条之一\n撑篙\n1 应配备撑篙。”",
        {"I/3-1": "撑篙", "I/3-1.1": "应配备撑篙。"},
    ),
    "paragraph by number alone": (2, "本条之2.2用下文替代：\n“2.2 夜间应轻敲。”", {"I/2.2.2": "夜间应轻敲。"}),
    "inline text": (1, "第4款改为：“4 灯罩应加厚。”", THICK),
    "unquoted text": (1, "第4款由下文替代：\n4 灯罩应加厚。", THICK),
    "corner brackets": (1, "第4款由下文替代：\n「4 灯罩应加厚。」", THICK),
    "full-width digits": (1, "第４款由下文替代：\n“４　灯罩应加厚。”", THICK),
    "full-width stop": (2, "删除第２．２款。", {"I/2.2.2": None}),
    "full-width letters": (3, "第（ａ）（ｉｉ）项改为：\n“（ｉｉ）涂有焦油。”", {"I/3(a)(ii)": "涂有焦油。"}),
    "item of a paragraph": (1, "删去第三款第二项。", {"I/1.3.2": None}),
    "bracketed numeral": (1, "删去第三款第（二）项。", {"I/1.3.2": None}),
    "replace regulation": (2, "第二条由下文替代：\n「第二条\n号角\n1 应配备号角。」", HORNS),
    "replace this regulation": (2, "本条由下文替代：\n“第2条\n号角\n1 应配备号角。”", HORNS),
    "delete list": (1, "删除第1款和第4款。", {"I/1.1": None, "I/1.4": None}),
    "delete enumeration": (1, "第1、2和4款予以删除。", dict.fromkeys(["I/1.1", "I/1.2", "I/1.4"])),
    "delete range": (1, "删除第3.1至3.3款。", ITEMS),
    "delete range with a tilde": (1, "删除第3.1～3.3款。", ITEMS),
    "delete regulation": (3, "删除第三条。", ROPES),
    "full citation": (1, "删去第一章第二条第一款。", {"I/2.1": None}),
    "citation with a stroke": (1, "删去第Ⅰ/2.1条。", {"I/2.1": None}),
    "two regulations": (1, "删去第1条第4款和第2条第1款。", {"I/1.4": None, "I/2.1": None}),
    "renumber": (2, "第2.2款重新编号为第2.3款。", {"I/2.2.2": None, "I/2.2.3": NIGHT}),
    "renumber by changing": (1, "原第四款改为第五款。", {"I/1.4": None, "I/1.5": GLASS}),
    "renumber respectively": (2, "第2.1和2.2款分别重新编号为第2.2和2.1款。", {"I/2.2.1": NIGHT, "I/2.2.2": FOG}),
    "delete and close up": (2, "删除第2.1款，其余各款相应重新编号。", {"I/2.2.1": NIGHT, "I/2.2.2": None}),
    "delete and renumber": (2, "删除第2.1款，并将第2.2款改为第2.1款。", {"I/2.2.1": NIGHT, "I/2.2.2": None}),
    "title": (1, "本条标题改为“灯笼”。", {"I/1": "灯笼"}),
    "title below": (1, "第1条的标题由下文替代：\n“灯笼”", {"I/1": "灯笼"}),
    "chapeau": (1, "第3款的引导句由下文替代：\n“3 大副应记下：”", {"I/1.3": "大副应记下："}),
    "replace sentence": (1, "第2款第二句改为：\n“灯芯应为棉制。”", {"I/1.2": f"{WASH}灯芯应为棉制。{OIL}"}),
    "delete last sentence": (1, "删除第2款的最后一句。", {"I/1.2": WASH + TRIM}),
    "delete first sentence": (1, "删除第2款首句。", {"I/1.2": TRIM + OIL}),
    "delete two sentences": (1, "删除第2款的前两句。", {"I/1.2": OIL}),
    "delete last two sentences": (1, "删除第2款的最后两句。", {"I/1.2": WASH}),
    "delete range of sentences": (1, "删除第2款第一句至第二句。", {"I/1.2": OIL}),
    "delete list of sentences": (1, "删除第2款第一、三句。", {"I/1.2": TRIM}),
    "delete penultimate sentence": (1, "删除第2款倒数第二句。", {"I/1.2": WASH + OIL}),
    "add sentence": (2, "在第1款末尾增加以下句子：\n“钟挂在船首。”", {"I/2.1": f"{BELL}钟挂在船首。"}),
    "add sentence, short form": (2, "第一款末增加一句：\n“钟挂在船首。”", {"I/2.1": f"{BELL}钟挂在船首。"}),
    "add sentence inside": (1, "在第2款第一句之后增加一句：\n“应用软布。”", {"I/1.2": f"{WASH}应用软布。{TRIM}{OIL}"}),
    "replace words": (1, "将第1款中的“绿灯”一词改为“红灯”。", RED),
    "replace words, new first": (1, "在第1款中，用“红灯”取代“绿灯”。", RED),
    "replace words, passive": (1, "第1款中「绿灯」由「红灯」替代。", RED),
    "replace words respectively": (
        1,
        "第1款中的“驳船”和“绿灯”分别改为“木筏”和“红灯”。",
        {"I/1.1": "每艘木筏应显示一盏红灯。"},
    ),
    "words in a sentence": (1, "第2款第三句中的“灯”改为“煤”。", {"I/1.2": f"{WASH}{TRIM}煤油应存于船尾。"}),
    "words in two paragraphs": (
        2,
        "第2.1和2.2款中的“钟”均改为“锣”。",
        {"I/2.2.1": "有雾时应敲锣。", "I/2.2.2": "夜间应将锣裹住。"},
    ),
    "insert words before": (2, "在第2.1款中，在“雾”之前插入“浓”。", DENSE),
    "insert words after": (2, "在第2.1款的“有”字后加上“浓”字。", DENSE),
    "insert words between": (2, "在第2.1款中，在“有”与“雾”之间插入“浓”。", DENSE),
    "insert words at the start": (2, "在第2.1款开头增加“航行中”。", {"I/2.2.1": f"航行中{FOG}"}),
    "delete words": (1, "从第4款中删去“在港内”字样。", {"I/1.4": "破裂的灯罩应换新。"}),
    "delete words at the end": (1, "删去第3.2款末尾的“和”字。", {"I/1.3.2": "灯罩状况；"}),
    "second occurrence": (4, "第1款中第二次出现的“木桨”改为“铁桨”。", {"I/4.1": "左舷放木桨，右舷放铁桨。"}),
    "two places": (4, "第1款中的“木桨”改为“铁桨”（共两处）。", {"I/4.1": "左舷放铁桨，右舷放铁桨。"}),
    "everywhere": (4, "第1款中所有的“木桨”均改为“铁桨”。", {"I/4.1": "左舷放铁桨，右舷放铁桨。"}),
    "several in a sentence": (
        1,
        "在第1款中，“绿灯”改为“红灯”，“驳船”改为“木筏”；删除第4款。",
        {"I/1.1": "每艘木筏应显示一盏红灯。", "I/1.4": None},
    ),
    "several, means first": (
        1,
        "在第1款中，以“红灯”代替“绿灯”，以“木筏”代替“驳船”。",
        {"I/1.1": "每艘木筏应显示一盏红灯。"},
    ),
    "several, verb last": (1, "第1款删除，第4款改为第1款。", {"I/1.1": GLASS, "I/1.4": None}),
    "quoted amendment": (1, "新增第5款如下：\n“5 对于木筏，删除第4款。”", {"I/1.5": "对于木筏，删除第4款。"}),
}
SCRIPTS = {"simplified": str, "traditional": opencc.OpenCC("s2t").convert}


def amended(make, regulation, instruction, script=str):
    text = resolution(f"#### 第{regulation}条\n1 {instruction}", lang="zh")
    return make(script(text), bases=[script(base_text(LAMPS["zh"] + OARS, "zh"))])


@pytest.mark.parametrize("script", SCRIPTS.values(), ids=SCRIPTS)
@pytest.mark.parametrize(("regulation", "instruction", "expected"), CASES.values(), ids=CASES)
def test_instruction(make, regulation, instruction, expected, script):
    corpus = amended(make, regulation, instruction, script)
    assert changes(corpus, "zh") == {ref: text and script(text) for ref, text in expected.items()}
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["applied"]


@pytest.mark.parametrize("heading", ["第二条", "第２条", "第 2 條 － 號鐘"])
def test_heading_gives_the_regulation(make, heading):
    text = resolution(f"#### {heading}\n１　删除第一款。", lang="zh", chapter="一")
    assert changes(make(text, bases=[base_text(lang="zh")]), "zh") == {"I/2.1": None}


@pytest.mark.parametrize(
    ("instruction", "ref"),
    [
        ("在第一章之后新增第二章如下：\n“第二章\n木筏\n第一条\n绑扎\n1 木筏应绑牢。”", "II/1.1"),
        ("新增第十一章如下：\n“第十一章\n木筏\n第一条\n绑扎\n1 木筏应绑牢。”", "XI/1.1"),
        ("第一章由下文替代：\n“第一章\n木筏\n第一条\n绑扎\n1 木筏应绑牢。”", "I/1.1"),
        ("在第4条之后新增B部分如下：\n“B部分\n木筏\n第5条\n绑扎\n1 木筏应绑牢。”", "I/5.1"),
    ],
)
def test_chapters_and_parts(make, instruction, ref):
    assert amended(make, 4, instruction).show(ref, IN_FORCE, "zh")["text"] == "木筏应绑牢。"


def test_footnote_is_deleted(make):
    answer = amended(make, 4, "删除第2款的脚注。").show("I/4.2", IN_FORCE, "zh")
    assert (answer["text"], answer["footnotes"]) == ("桨每年上漆。", [])


def test_table_cell(make):
    text = amended(make, 4, "在表4.1第2行第3列中，“6”改为“8”。").show("I/4.3", IN_FORCE, "zh")["text"]
    assert "8" in text and "6" not in text


@pytest.mark.parametrize(
    "instruction",
    [
        "删除第4款中关于港口的文字。",
        "删除第2款的后半部分。",
        "第4款中的港口改为码头。",
        "删除第4款的括号。",
        "删除第1.3条。",
        "第2款的后半部分改为：\n“灯应常亮。”",
    ],
)
def test_what_cannot_be_told_is_flagged(make, instruction):
    corpus = amended(make, 1, instruction)
    assert changes(corpus, "zh") == {}
    assert [step["outcome"] for step in corpus.explain(SYMBOL)] == ["unapplied"]


@pytest.mark.parametrize(
    "text", ["第4款所述灯罩可用铜罩代替。", "看灯人应按第2款更换灯芯。", "灯油不足时，按第3款补充灯油并报告船长。"]
)
def test_ordinary_text_is_no_instruction(make, text):
    corpus = amended(make, 1, f"新增第5款和第6款如下：\n5 烟灰应擦净。\n6 {text}")
    assert changes(corpus, "zh") == SOOT | {"I/1.6": text}
