"""The date in an instrument's IRI."""

from pathlib import Path

import pytest
from akn_tools import find, iris
from annexes import RED
from drafting import BASE_DAY, IN_FORCE, base_text, resolution

from inforce.cli import Corpus
from inforce.corpus.model.errors import InforceError

TITLE = "International Convention on Canal Locks"


def declared(tmp_path, name, more=""):
    corpus = Corpus(tmp_path / "corpus")
    corpus.folder.mkdir()
    settings = f'format = 1\n[instruments."{name}"]\ntitles = ["{TITLE}"]\n{more}\n'
    (corpus.folder / "corpus.toml").write_text(settings, "utf-8")
    (tmp_path / "base.md").write_text(base_text(), "utf-8")
    (tmp_path / "change.md").write_text(resolution(RED, title=TITLE.upper()), "utf-8")
    corpus.ingest(tmp_path / "base.md", base_on=BASE_DAY, instrument=name)
    corpus.ingest(tmp_path / "change.md")
    return corpus


@pytest.mark.parametrize(
    ("more", "day", "name", "stored"),
    [
        ("adopted = 1998-03-20", "1998-03-20", "adoption", "1998-03-20"),
        ('adopted = "1998-03-20"', "1998-03-20", "adoption", "1998-03-20"),
        ("", BASE_DAY, "earliestTextHeld", "0001-01-01"),
    ],
)
def test_the_declared_day_or_the_earliest_held(tmp_path, more, day, name, stored):
    corpus = declared(tmp_path, "CANAL", more)
    data = Path(corpus.export(tmp_path, IN_FORCE)[0]["file"]).read_bytes()
    assert find(data, "//a:FRBRWork/a:FRBRdate/@*") == [day, name]
    assert find(data, "//a:FRBRWork/a:FRBRuri/@value") == [f"/akn/un/act/convention/imo/{day}/canal"]
    assert find(data, "//a:FRBRalias[@name='title']/@value") == [TITLE]
    [change] = corpus.folder.glob("xml/msc-*.xml")
    assert [uri.date for uri in iris(change.read_bytes()) if uri.portion] == [stored]


@pytest.mark.parametrize("day", ["1998", '"March"', '"1998-02-30"', "1998-03-20T10:00:00"])
def test_a_day_that_is_no_date_is_refused(tmp_path, day):
    with pytest.raises(InforceError, match="adoption of CANAL is not a date"):
        declared(tmp_path, "CANAL", f"adopted = {day}")


def test_a_name_that_windows_reserves_is_not_a_file_name(tmp_path):
    [written] = declared(tmp_path, "CON").export(tmp_path, IN_FORCE)
    assert Path(written["file"]).name == f"_con.{IN_FORCE}.en.xml"
