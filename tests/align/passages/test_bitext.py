"""Two languages side by side, and as a translation memory."""

import re
import subprocess
import sys

import pytest
from drafting import IN_FORCE, SYMBOL, base_text, resolution
from lxml import etree
from translations import EN, SWAP

from inforce.align.passages.bitext import to_tmx
from inforce.cli import InforceError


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
