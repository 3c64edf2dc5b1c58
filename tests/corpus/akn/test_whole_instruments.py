"""Articles, rules, annexes, protocols and appendices in exports."""

from pathlib import Path

import pytest
from akn_schema import faults
from akn_tools import find, iris, opened, outline, through_bluebell
from prerequisites import shared

from inforce.cli import Corpus


@pytest.mark.parametrize(
    ("instrument", "adopted", "expected"),
    [
        ("COLREG", "1972-10-20", {"art_VI": "article", "rule_19": "rule", "annex_I": "division"}),
        (
            "MARPOL",
            "1973-11-02",
            {"prot_I__art_II": "article", "chp_VI": "division", "chp_VI__reg_14": "rule", "chp_VI__app_I": "division"},
        ),
    ],
)
def test_a_whole_convention_opens_in_other_tools(tmp_path, instrument, adopted, expected):
    corpus = Corpus(tmp_path / "corpus")
    corpus.ingest(shared("base", f"{instrument.lower()}-netherlands.md"), base_on="2016-01-01", instrument=instrument)
    [data] = (Path(each["file"]).read_bytes() for each in corpus.export(tmp_path, "2020-01-01"))
    corpus.close()
    assert faults(data)[:3] == []
    assert opened(data).frbr_uri.date == adopted
    assert {eid: find(data, f"local-name(//*[@eId='{eid}'])") for eid in expected} == expected
    assert [eid for eid in find(data, "//@eId | //@wId") if " " in eid] == []
    assert outline(through_bluebell(data)) == outline(data)
    for path in corpus.folder.glob("xml/*.xml"):
        assert faults(path.read_bytes())[:3] == [] and iris(path.read_bytes())[0].date == "2016-01-01"
