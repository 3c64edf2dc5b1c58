"""Articles cited under a chapter's heading. Chinese has one noun for them and for regulations."""

import pytest
from drafting import BASE_DAY, IN_FORCE, LAMPS, base_text, blocks, operations, outline, resolution, walk

TREATY = blocks(
    "# 国际海上人命安全公约\n## 第1条\n### 义务\n1 各缔约国应悬挂绿灯。\n## 第2条\n### 适用\n1 本公约适用于驳船。",
    "# 附则\n## 第I章",
    LAMPS["zh"],
)
REDDEN = "第1款中，“绿灯”替换为“红灯”。"


def changed(corpus):
    old, new = (
        outline(corpus.show("Articles", day, "zh")) | outline(corpus.show("I", day, "zh"))
        for day in (BASE_DAY, IN_FORCE)
    )
    assert not any(each["warnings"] for ref in ("Articles", "I") for each in walk(corpus.show(ref, IN_FORCE, "zh")))
    return {ref for ref in old | new if old.get(ref) != new.get(ref)}


@pytest.mark.parametrize(
    ("lang", "text", "targets"),
    [
        ("zh", "删除公约第1条第1款。", ["Article 1.1"]),
        ("zh", "删除本公约第一条。", ["Article 1"]),
        ("zh", "删除《国际海上人命安全公约》的第1(1)条。", ["Article 1(1)"]),
        ("zh", "删除公约正文第1.1条。", ["Article 1.1"]),
        ("zh", "公约第1条和第2条中，“甲”替换为“乙”。", ["Article 1", "Article 2"]),
        ("zh", "删除公约第V章第1条。", ["V/1"]),
        ("zh", "删除公约第V/1条。", ["V/1"]),
        ("zh", "删除公约附则第1条。", ["I/1"]),
        ("zh", "删除公约第3条。", ["I/3"]),  # the heading above names that regulation
        ("en", "Article 1(1) of the Convention is deleted.", ["Article 1(1)"]),
        ("es", "Se suprime el artículo 1 del Convenio.", ["Article 1"]),
        ("pt", "O artigo 1.º da Convenção é suprimido.", ["Article 1"]),
    ],
)
def test_what_is_cited(lang, text, targets):
    assert [str(each.target) for each in operations(text, lang)] == targets


@pytest.mark.parametrize("chapter", ["I", ""])
@pytest.mark.parametrize("annex", [f"1 公约第1条{REDDEN}", f"### 公约第1条\n1 {REDDEN}"])
def test_the_article_is_amended(make, annex, chapter):
    assert changed(make(resolution(annex, lang="zh", chapter=chapter), bases=[TREATY])) == {"Article 1.1"}


@pytest.mark.parametrize(
    ("annex", "refs"),
    [
        ("1 公约第3条中，“磨损”替换为“断裂”。", {"I/3(b)"}),
        ("1 在公约第3条之后新增第4条：\n“第4条\n船桨\n1 每艘驳船应配备船桨。”", {"I/4", "I/4.1"}),
        ("1 在公约第2条之后新增第3条：\n“第3条\n生效\n1 各缔约国应相互通报。”", {"Article 3", "Article 3.1"}),
    ],
)
def test_a_number_that_no_article_bears_is_the_chapters(make, annex, refs):
    assert changed(make(resolution(annex, lang="zh"), bases=[TREATY])) == refs


def test_an_article_that_is_not_held_leaves_the_regulation_alone(make):
    corpus = make(resolution(f"1 公约第1条{REDDEN}", lang="zh"), bases=[base_text(lang="zh")])
    assert "绿灯" in corpus.show("I/1.1", IN_FORCE, "zh")["text"]
    assert [(each["outcome"], each["targets"]) for each in corpus.explain("MSC.901(70)")] == [
        ("not-held", ["Article 1.1"])
    ]
