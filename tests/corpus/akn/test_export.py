"""The consolidated text as Akoma Ntoso."""

from pathlib import Path

import pytest
from akn_schema import AKN, faults
from annexes import DELETION, RED
from drafting import BASE_DAY, BEFORE, IN_FORCE, SYMBOL, base_text, resolution
from lxml import etree

from inforce.cli.main import run


def exported(corpus, folder, day):
    return {(each["instrument"], each["lang"]): Path(each["file"]).read_bytes() for each in corpus.export(folder, day)}


def find(data, path):
    return etree.fromstring(data).xpath(path, namespaces={"a": AKN})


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
