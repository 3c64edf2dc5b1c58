"""The consolidated text as Akoma Ntoso."""

from pathlib import Path

import pytest
from akn_schema import faults
from akn_tools import find
from annexes import DELETION, RED
from drafting import BASE_DAY, BEFORE, IN_FORCE, LATER, SYMBOL, base_text, resolution

from inforce.cli.main import run


def exported(corpus, folder, day):
    return {(each["instrument"], each["lang"]): Path(each["file"]).read_bytes() for each in corpus.export(folder, day)}


def identities(data):
    return {each.get("eId"): each.get("wId") for each in find(data, "//*[@wId]")}


@pytest.mark.parametrize("day", ["2005-01-01", "2020-01-01"])
@pytest.mark.parametrize("name", ["sample", "real"])
def test_valid_with_the_same_identities_in_every_language(request, tmp_path, name, day):
    files = exported(request.getfixturevalue(name), tmp_path, day)
    assert len({lang for _, lang in files}) > 1
    assert {key: found[:3] for key, data in files.items() if (found := faults(data))} == {}
    first = {}
    for (instrument, _), data in files.items():
        assert identities(data) == first.setdefault(instrument, identities(data)) != {}


def test_a_wid_survives_renumbering(make, tmp_path):
    corpus = make(resolution(DELETION))
    old, new = (identities(exported(corpus, tmp_path, day)["SOLAS", "en"]) for day in (BEFORE, IN_FORCE))
    assert new["chp_I__reg_1__para_3"] == old["chp_I__reg_1__para_4"]
    assert new["chp_I__reg_2"] == old["chp_I__reg_2"]
    assert old["chp_I__reg_1__para_2"] not in new.values()


def test_a_real_wid_survives_renumbering(real, tmp_path):
    old, new = (identities(exported(real, tmp_path, day)["SOLAS", "en"]) for day in ("2019-12-31", "2020-01-01"))
    assert new["chp_II-1__reg_2__para_26"] == old["chp_II-1__reg_2__para_27"]


def test_lifecycle_and_modifications(make, tmp_path):
    data = exported(make(resolution(RED)), tmp_path, IN_FORCE)["SOLAS", "en"]
    events = [(each.get("date"), each.get("type")) for each in find(data, "//a:lifecycle/a:eventRef")]
    assert events == [(BASE_DAY, "generation"), (IN_FORCE, "amendment")]
    assert find(data, "//a:passiveModifications/a:textualMod/@type") == ["substitution"]
    assert find(data, "//a:textualMod/a:destination/@href") == ["#chp_I__reg_1__para_1"]
    assert SYMBOL in find(data, "//a:passiveRef/@showAs")
    assert b"a red lamp" in data


def test_a_later_amendment_leaves_no_trace(make, tmp_path):
    data = exported(make(resolution(RED)), tmp_path, BEFORE)["SOLAS", "en"]
    assert b"a green lamp" in data and SYMBOL.encode() not in data


def test_a_resolution_that_only_deletes_is_in_the_lifecycle(make, tmp_path):
    data = exported(make(resolution("Regulation 1\n1 Paragraph 4 is deleted.")), tmp_path, IN_FORCE)["SOLAS", "en"]
    assert find(data, "//a:eventRef/@date") == [BASE_DAY, IN_FORCE]


def test_one_file_for_each_language_held(make, tmp_path):
    corpus = make(bases=[base_text(), base_text(lang="zh")])
    files = exported(corpus, tmp_path, BEFORE)
    assert list(files) == [("SOLAS", "en"), ("SOLAS", "zh")]
    assert "绿灯".encode() in files["SOLAS", "zh"]
    assert exported(corpus, tmp_path / "again", BEFORE) == files


def test_a_day_with_no_text_writes_nothing(make, tmp_path):
    make()
    assert run(["export", str(tmp_path / "out"), "--on", "1990-01-01"]) == 1
    assert not (tmp_path / "out").exists()


def test_wording_in_another_language_says_so(make, tmp_path):
    added = resolution('Regulation 1\n1 The following new paragraph 5 is added:\n"5 Every barge shall carry a pole."')
    data = exported(make(added, bases=[base_text(lang="zh")]), tmp_path, IN_FORCE)["SOLAS", "zh"]
    assert find(data, "//a:body//*[@xml:lang='en']/a:p/text()") != []
    for line in find(data, "//a:body//a:p"):
        assert line.xpath("lang('en')") == line.text.isascii()
    assert "other-language" in find(data, "//a:note/@class")


def test_a_repeal_is_aimed_at_the_provision_that_it_ended(make, tmp_path):
    data = exported(make(resolution(DELETION)), tmp_path, IN_FORCE)["SOLAS", "en"]
    assert find(data, "//a:textualMod[@type='repeal']/a:destination/@href") == [
        f"/akn/un/act/convention/imo/1974-11-01/solas/eng@{BEFORE}/!main~chp_I__reg_1__para_2"
    ]


@pytest.mark.parametrize(
    ("instruction", "kind"),
    [
        ("Paragraph 5 is replaced by the following:", "substitution"),
        ("The following new paragraph 5 is added:", "insertion"),
    ],
)
def test_wording_is_not_an_insertion_just_because_its_base_is_not_held(make, tmp_path, instruction, kind):
    corpus = make(resolution(f'Regulation 1\n1 {instruction}\n"5 Every barge shall carry a pole."'), bases=[])
    data = exported(corpus, tmp_path, IN_FORCE)["SOLAS", "en"]
    assert find(data, "//a:textualMod[a:destination/@href='#chp_I__reg_1__para_5']/@type") == [kind]
    assert find(data, "//a:eventRef/@type") == ["amendment"]


def test_an_extract_has_its_own_history_alone(make):
    corpus = make(resolution(DELETION))
    changed, other = (corpus.as_xml([corpus.show(ref, IN_FORCE)]) for ref in ("I/1", "I/2"))
    assert "repeal" in find(changed, "//a:textualMod/@type")
    assert find(other, "//a:eventRef/@type | //a:textualMod/@type") == ["generation"]
    assert faults(changed) == faults(other) == []


def test_the_title_is_in_the_language_of_the_file(sample, tmp_path):
    files = exported(sample, tmp_path, "2020-01-01")
    titles = {lang: find(data, "string(//a:FRBRalias[@name='title']/@value)")[:9] for (_, lang), data in files.items()}
    assert titles == {"en": "Internati", "es": "Convenio ", "pt": "Convenção", "zh": "国际港口渡船公约"}


def test_a_later_edition_neither_generates_nor_amends(make, tmp_path):
    corpus = make(resolution(RED))
    (tmp_path / "edition.md").write_text(base_text().replace("green lamp", "blue lamp"), "utf-8")
    corpus.ingest(tmp_path / "edition.md", base_on=LATER)
    data = exported(corpus, tmp_path, LATER)["SOLAS", "en"]
    events = [(each.get("date"), each.get("type")) for each in find(data, "//a:eventRef")]
    assert events == [(BASE_DAY, "generation"), (IN_FORCE, "amendment"), (LATER, None)]
    assert len(find(data, "//a:textualMod")) == 1 and faults(data) == []
