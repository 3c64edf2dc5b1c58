"""A corpus that a release wrote, with its index, base texts and corrections, opens whole in this one.

The records stand for what users have stored. If a test here fails, mend the code and leave the record as it is.
"""

import json
import os
import shutil

import pytest
import surface
from drafting import files
from releases import RELEASES, recorded, unpack

FIRST = [
    "show I/4",  # starts without typer
    "show I/4 --format xml",
    "list",
    "history I/4.2",
    "explain 'fsc 21'",
    "diff --by 'fsc 3'",
    "compare 'fsc 2' 'fsc 3'",
    "verify edition.md --on 2011-01-01",
    "align 'fsc 3' --langs en,es",
    "search ferry",
    "applies --ship ferry.toml",
    "check",
    "export akn",
    "site public",
    "rebuild",
    "ingest files/late.md",  # held already
]
each_release = pytest.mark.parametrize("release", RELEASES)


@pytest.fixture
def work(release, tmp_path):
    return unpack(release, tmp_path, "edited/", "files/", "resolutions/", "edition.md", "ferry.toml", "holdings.json")


def run(line, work):
    seen, errors = surface.outcome(f"inforce {line} --corpus edited", work)
    assert seen["status"] == (1 if line.startswith(("check", "verify")) else 0), errors


def differences(work):
    """What the corpus held for the release that wrote it, and holds otherwise now."""
    then = json.loads((work / "holdings.json").read_text("utf-8"))
    now = surface.holdings(work / "edited", then["chapters"], then["days"])
    return {
        key: (then["held"].get(key), now.get(key))
        for key in then["held"] | now
        if then["held"].get(key) != now.get(key)
    }


def own_files(work):
    return files(work / "edited", "sources"), (work / "edited" / "corrections.toml").read_bytes()


def test_every_command_that_takes_a_corpus_is_tried_first():
    assert {line.split()[0] for line in FIRST} | {"remove", "demo", ""} == set(surface.commands())


@each_release
def test_the_record_has_an_index_a_base_text_and_each_kind_of_correction(work):
    assert (work / "edited" / "index.db").read_bytes().startswith(b"SQLite")
    assert list(work.glob("edited/xml/base-*"))
    assert all(f"[[{kind}]]".encode() in own_files(work)[1] for kind in ("words", "instruction", "date"))


@each_release
@pytest.mark.parametrize("line", FIRST)
def test_any_command_opens_it_whole(work, line):
    before = own_files(work)
    run(line, work)
    assert differences(work) == {}
    assert own_files(work) == before


@each_release
def test_a_program_opens_it_whole(work):
    assert differences(work) == {}


@each_release
@pytest.mark.parametrize(
    "lines",
    [("ingest resolutions", "remove later.md"), ("remove notes.md", "ingest files/notes.md")],
    ids=["ingest", "remove"],
)
def test_a_change_can_come_first_and_be_undone(work, lines):
    run(lines[0], work)
    assert differences(work)
    run(lines[1], work)
    assert differences(work) == {}


@each_release
def test_a_copy_that_lost_its_times_opens_whole(work):
    for path in (work / "edited").rglob("*"):
        os.utime(path)
    assert differences(work) == {}


@each_release
def test_without_its_sources_it_opens_whole(work):
    shutil.rmtree(work / "edited" / "sources")
    assert differences(work) == {}


@each_release
def test_its_corrections_can_be_taken_back(work):
    (work / "edited" / "corrections.toml").unlink()
    now = {key: said for key, (_, said) in differences(work).items()}
    assert now["FSC.2(5)"][:2] == ["2006-10-18", ["2008-07-01"]]
    assert "Every skiff shall carry two oars of ash." in now["SOLAS IV/1.1 2002-01-01 en"]


@each_release
def test_the_demo_runs_again_in_its_folder(release, tmp_path):
    work = unpack(release, tmp_path, "inforce-demo/")
    seen, errors = surface.outcome("inforce demo", work)
    assert seen == recorded(release)["lines"]["inforce demo"], errors
    assert surface.outcome("inforce check --corpus inforce-demo", work)[0]["status"] == 0
