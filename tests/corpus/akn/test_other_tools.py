"""What cobalt and bluebell make of our files."""

from pathlib import Path

import pytest
from akn_schema import faults
from akn_tools import find, iris, opened, outline, through_bluebell
from annexes import RED
from drafting import DATA, IN_FORCE, resolution

from inforce.corpus.akn.documents import from_xml, to_xml


@pytest.fixture(params=["sample", "real"])
def held(request):
    return request.getfixturevalue(request.param)


def test_cobalt_opens_every_export(held, tmp_path):
    written = held.export(tmp_path, "2020-01-01")
    assert written
    for each in written:
        data = Path(each["file"]).read_bytes()
        act = opened(data)
        assert act.frbr_uri.date == str(act.work_date) < str(act.expression_date) == "2020-01-01"
        assert (act.frbr_uri.number, act.frbr_uri.subtype) == (each["instrument"].lower(), "convention")
        assert len(act.title) > len(each["instrument"])
        assert [event.amending_uri for event in act.amendments] != []
        assert {uri.doctype for uri in iris(data)} == {"act", "statement"}


def test_bluebell_keeps_the_structure_and_the_words(held, tmp_path):
    files = [Path(each["file"]) for each in held.export(tmp_path, "2020-01-01")]
    for path in files if len(files) < 5 else [each for each in files if ".en." in each.name]:
        data = path.read_bytes()
        again = through_bluebell(data)
        assert find(again, "//a:rule[@class='regulation'] | //a:division[@class='form']")
        assert outline(again) == outline(data)
        assert [each for each in faults(again) if not each.endswith("dangles")] == []


def test_cobalt_opens_every_stored_document(held):
    paths = sorted(held.folder.glob("xml/*.xml"))
    assert paths
    for path in paths:
        data = path.read_bytes()
        assert (
            opened(data).frbr_uri.work_uri(False)
            == iris(data)[0].work_uri(False)
            == find(data, "//a:FRBRuri/@value")[0]
        )


def test_a_stored_modification_points_into_the_export(make, tmp_path):
    corpus = make(resolution(RED))
    [stored] = corpus.folder.glob("xml/msc-*.xml")
    [target] = [uri for uri in iris(stored.read_bytes()) if uri.portion]
    data = Path(corpus.export(tmp_path, IN_FORCE)[0]["file"]).read_bytes()
    assert target.work_uri(work_component=False) == opened(data).frbr_uri.work_uri(work_component=False)
    assert find(data, f"//*[@eId='{target.portion}']//a:p/text()") == ["Every barge shall show a red lamp."]
    assert find(data, "//a:passiveRef/@href") == find(stored.read_bytes(), "//a:FRBRWork/a:FRBRuri/@value")


def test_documents_of_format_1_are_read_and_written_with_dated_iris():
    paths = sorted((DATA / "format-1").rglob("xml/*.xml"))
    assert paths
    for path in paths:
        document = from_xml(path.read_bytes())
        assert iris(to_xml(document)) and from_xml(to_xml(document)) == document
