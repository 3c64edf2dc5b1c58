"""A corpus of format 1 is brought up to date from its sources."""

import shutil
from contextlib import closing

import pytest
from drafting import DATA, IN_FORCE, SYMBOL, files, write
from writers import SECOND

from inforce.cli import Corpus
from inforce.cli.library import pipeline, upgrading
from inforce.corpus.model.errors import InforceError
from inforce.corpus.store import folder as store
from inforce.corpus.store.formats import with_present_format

WHITE = "Every barge shall show a white lamp."


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(DATA / "format-1", tmp_path / "stored")


def lamp(folder, day=IN_FORCE):
    with closing(Corpus(folder)) as corpus:
        return corpus.show("I/1.1", day)["text"]


def test_the_first_query_upgrades_once_and_loses_nothing(old, tmp_path, caplog):
    before = files(old)
    assert lamp(old) == lamp(old) == WHITE
    assert len(caplog.messages) == 1
    assert "to format 2" in caplog.text
    after = files(old)
    assert after["corpus.toml"] == before["corpus.toml"].replace(b"format = 1", b"format = 2")
    assert all(data in (after.get(name), after.get(f"backup-format-1/{name}")) for name, data in before.items())
    with closing(Corpus(old)) as corpus:
        corpus.rebuild()
    assert files(old, "xml", "sources") == {k: v for k, v in after.items() if k.startswith(("xml/", "sources/"))}


def test_the_sources_are_read_again(old):
    stored = next(old.glob("xml/msc*.xml"))
    stored.write_bytes(stored.read_bytes().replace(b"white", b"misread"))
    assert lamp(old) == WHITE
    assert b"misread" in (old / "backup-format-1" / "xml" / stored.name).read_bytes()


def test_an_ingest_upgrades_too(old, tmp_path):
    with closing(Corpus(old)) as corpus:
        assert corpus.ingest(write(tmp_path, "second.md", SECOND))["resolutions"] == 2
    assert (old / "corpus.toml").read_text("utf-8").startswith("format = 2")


def test_without_sources_the_xml_answers(old, caplog):
    shutil.rmtree(old / "sources")
    before = files(old, "xml")
    assert lamp(old) == WHITE
    assert files(old, "xml") == before
    assert caplog.messages[0].endswith("refuses it: 3")


def test_a_folder_that_cannot_be_written_answers_and_stays_as_it_is(old, monkeypatch, caplog):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(store, "_locked", refuse)
    before = files(old)
    assert lamp(old) == WHITE
    assert files(old) == before
    assert "cannot be upgraded now" in caplog.text


def test_an_interrupted_upgrade_changes_nothing(old, monkeypatch, caplog):
    def interrupt(*_):
        raise KeyboardInterrupt

    before = files(old)
    with monkeypatch.context() as patched, pytest.raises(KeyboardInterrupt):
        patched.setattr(pipeline, "consolidate", interrupt)
        lamp(old)
    assert files(old) == before | {".lock": b""}
    assert not caplog.messages
    assert lamp(old) == WHITE


def test_a_source_that_is_now_refused_keeps_its_xml(old, monkeypatch):
    def refuse(*_):
        raise InforceError("unreadable")

    monkeypatch.setattr(upgrading, "read_source", refuse)
    before = files(old, "xml", "sources")
    assert lamp(old) == WHITE
    assert files(old, "xml", "sources") == before


def test_corrections_go_on_applying(old):
    entries = '[[words]]\nfile = "lamps.en.md"\nold = "brass"\nnew = "bronze"\nreason = "Misprint."\n'
    entries += f'[[date]]\nresolution = "{SYMBOL}"\nin_force = 2011-01-01\nwas = {IN_FORCE}\nreason = "Postponed."\n'
    write(old, "corrections.toml", entries)
    assert (lamp(old) == WHITE, lamp(old, "2011-01-01")) == (False, WHITE)
    with closing(Corpus(old)) as corpus:
        assert "bronze" in corpus.show("I/2.1", IN_FORCE)["text"]


def test_a_date_corrected_against_the_earlier_reading_stays_valid(old):
    stored = next(old.glob("xml/msc*.xml"))
    stored.write_bytes(stored.read_bytes().replace(IN_FORCE.encode(), b"2070-01-01"))
    entry = f'[[date]]\nresolution = "{SYMBOL}"\nin_force = {IN_FORCE}\nwas = 2070-01-01\nreason = "Misread."\n'
    write(old, "corrections.toml", entry)
    assert lamp(old) == WHITE


@pytest.mark.parametrize("text", ["format = {}\n", "\ufeff# format = 1\r\n format={} # mine\r\n", '"format" = {}'])
def test_only_the_number_changes_in_the_settings(text):
    assert with_present_format(text.format(1).encode()) == text.format(2).encode()
