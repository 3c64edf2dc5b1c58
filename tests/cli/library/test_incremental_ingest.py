"""Adding a resolution replays only what it can change. The index must be the one that replaying everything gives."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest
from drafting import IN_FORCE, LATER, resolution, write
from prerequisites import shared

from inforce.cli import Corpus
from inforce.cli.commands.demo import SAMPLE, ingest_sample
from inforce.cli.library import consolidating, pipeline


def contents(corpus):
    corpus.close()
    with closing(sqlite3.connect(corpus.folder / "index.db")) as db:
        queries = (
            "SELECT * FROM versions",
            "SELECT kind, symbol, scope, body FROM records",
            "SELECT instrument, uid, lang, since, until FROM wordings",
            "SELECT * FROM meta WHERE key = 'reach'",
        )
        return [sorted(map(json.dumps, db.execute(query))) for query in queries]


def add_again(corpus, file, monkeypatch):
    corpus.remove(file.name)
    with monkeypatch.context() as patch:
        patch.setattr(pipeline, "consolidate_all", lambda *_: pytest.fail("everything was replayed"))
        corpus.ingest(file)


def indexed(corpus):
    return [*contents(corpus), sorted(map(str, corpus.search("shall", every=True, limit=0)))]


def assert_same(added, replayed):
    for ours, whole in zip(added, replayed, strict=True):
        assert set(ours) ^ set(whole) == set()  # says what differs, in few lines
        assert ours == whole


def assert_adding_is_exact(corpus, file, monkeypatch):
    add_again(corpus, file, monkeypatch)
    added = indexed(corpus)
    pipeline.reindex(corpus.folder, 0)
    assert_same(added, indexed(corpus))


@pytest.mark.parametrize("name", ["fsc-5.en.md", "fsc-4.zh.md", "fsc-3.es.md", "fsc-1.pt.md"])
def test_a_language_added_to_the_sample(tmp_path, monkeypatch, name):
    corpus = Corpus(tmp_path / "sample")
    ingest_sample(corpus)
    assert_adding_is_exact(corpus, SAMPLE / name, monkeypatch)


@pytest.mark.parametrize("name", ["msc-421-98.txt", "msc-194-80.md"])
def test_a_resolution_added_to_the_real_corpus(real, tmp_path, monkeypatch, name):
    corpus = Corpus(shutil.copytree(real.folder, tmp_path / "copy"))
    add_again(corpus, shared("sources", name), monkeypatch)
    assert_same(indexed(corpus), indexed(real))  # which was ingested at once, and so replayed whole


def test_a_change_that_waits_for_older_text_survives(make, tmp_path, monkeypatch):
    adds = 'Regulation 1\n1 The following new paragraph 5 is added:\n"5 Soot shall be wiped off weekly."'
    amends = 'Regulation 1\n1 In paragraph 5, the word "weekly" is replaced by "daily".'
    other = 'Regulation 2\n1 In paragraph 1, the word "brass" is replaced by "iron".'
    corpus = make(resolution(adds, in_force=LATER), resolution(amends, "MSC.902(71)", "2009-02-03", IN_FORCE))
    file = write(tmp_path, "other.md", resolution(other, "MSC.903(72)", "2009-06-01", "2011-01-01"))
    corpus.ingest(file)
    assert corpus.show("I/1.5", LATER)["text"] == "Soot shall be wiped off daily."
    assert_adding_is_exact(corpus, file, monkeypatch)


def test_a_damaged_index_is_not_built_upon(tmp_path, monkeypatch):
    corpus = Corpus(tmp_path / "sample")
    ingest_sample(corpus)
    expected = corpus.show("I", "2021-01-01")
    corpus.remove("fsc-5.en.md")
    monkeypatch.setattr(consolidating.Index, "is_sound", lambda _: False)
    monkeypatch.setattr(consolidating.IndexWriter, "rewind", lambda *_: pytest.fail("the damaged index was used"))
    corpus.ingest(SAMPLE / "fsc-5.en.md")
    assert corpus.show("I", "2021-01-01") == expected
