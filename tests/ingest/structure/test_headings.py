"""Headings as printers set them: with dashes, or with Chinese characters apart."""

import pytest
from drafting import IN_FORCE, build, outline, resolution

from inforce.corpus.languages.drafting import APPLIED
from inforce.ingest.readers.blocks import read_blocks
from inforce.ingest.structure.headings import read_heading

LANGUAGES = {language.code: language for language in APPLIED}


@pytest.mark.parametrize(
    ("lang", "printed", "read"),
    [
        ("en", "— Regulation 4 —", ("regulation", "4", "")),
        ("en", "Regulation – 4", ("regulation", "4", "")),
        ("en", "Regulation 4−1 ― Hoses", ("regulation", "4-1", "Hoses")),
        ("en", "Regulation 4 – 1", ("regulation", "4-1", "")),
        ("en", "Regulation 4 - 24-hour watch", ("regulation", "4", "24-hour watch")),
        ("en", "Regulation 4 – 1974 ships", ("regulation", "4", "1974 ships")),
        ("en", "CHAPTER II−1", ("chapter", "II-1", "")),
        ("es", "CAPÍTULO – XIV", ("chapter", "XIV", "")),
        ("pt", "PARTE - A", ("part", "A", "")),
        ("zh", "第 十 四 章", ("chapter", "XIV", "")),
        ("zh", "第 十 四 条  演 习", ("regulation", "14", "演习")),
        ("zh", "A 部 分  总 则", ("part", "A", "总则")),
        ("zh", "第 3 条 之 一", ("regulation", "3-1", "")),
        ("zh", "第3條之1", ("regulation", "3-1", "")),
    ],
)
def test_a_heading_is_read_however_it_is_set(lang, printed, read):
    assert read_heading(read_blocks(printed, markdown=False)[0], LANGUAGES[lang])[:3] == read


def test_a_part_that_opens_a_new_chapter_is_not_its_title(tmp_path):
    annex = 'The text of chapter I is replaced by the following:\n"Part A\nGeneral\nRegulation 1 – Oars\n1 Oars shall float."'
    shown = outline(build(tmp_path, resolution(annex)).show("I", IN_FORCE))
    assert shown == {"I": "", "I/Part A": "General", "I/1": "Oars", "I/1.1": "Oars shall float."}
