"""A change merges and replays only what it touches. The index must be the one that a whole build gives."""

import json
import os
import pickle
import shutil
import sqlite3
from contextlib import closing, suppress
from random import Random

import pytest
from drafting import IN_FORCE, LATER, base_text, resolution, write
from histories import DAYS, assert_same, contents, convention, drawn, symbol
from prerequisites import shared

from inforce.cli import Corpus
from inforce.cli.commands.demo import SAMPLE, ingest_sample
from inforce.cli.library import merging, pipeline, replaying
from inforce.corpus.index import wordings
from inforce.corpus.index.queries import Index
from inforce.corpus.model.packing import unpack
from inforce.corpus.replay import strands
from inforce.corpus.store.corrections import Mismatch, spell_entry
from inforce.ingest.documents import cores

AMBER = 'Regulation 1\n1 In paragraph 1, the word "green" is replaced by "amber".'
IRON = 'Regulation 2\n1 In paragraph 1, the word "brass" is replaced by "iron".'
STRAY = '1 Throughout the Convention, the word "barge" is replaced by "lighter".'


def built_whole(corpus, scratch):
    """The contents of an index made from nothing, in a copy, so that the corpus goes on from its own."""
    shutil.rmtree(scratch, ignore_errors=True)
    return contents(Corpus(shutil.copytree(corpus.folder, scratch, ignore=shutil.ignore_patterns("index.db"))))


def assert_exact(corpus, tmp_path):
    assert_same(contents(corpus), built_whole(corpus, tmp_path / "whole"))


def correct(corpus, kind, **values):
    write(corpus.folder, "corrections.toml", spell_entry(kind, values | {"reason": "A trial."}))


def change_by_chance(corpus, chance, sources, held, folder):
    name = chance.choice(sorted(sources.keys() - {"0.md"}))
    if chance.random() < 0.35:
        entry = chance.choice(
            [
                {"kind": "date", "resolution": symbol(0), "in_force": chance.choice(DAYS)},
                {"kind": "date", "resolution": symbol(0), "adopted": chance.choice(("2001-02-03", "2003-12-03"))},
                {"kind": "words", "file": "base.md", "line": 9, "old": "green lamp", "new": "amber lamp"},
                {"kind": "instruction", "file": "0.md", "old": "1 ", "line": 17, "ignore": True},
            ]
        )
        correct(corpus, **entry)
        with suppress(Mismatch):
            return corpus.resolutions()
    (corpus.folder / "corrections.toml").unlink(missing_ok=True)
    held ^= {name}
    if name in held:
        return corpus.ingest(write(folder, name, sources[name][0]), base_on=sources[name][1])
    return corpus.remove(name)


def begin(folder, sources, names):
    corpus = Corpus(folder / "corpus")
    for day in sorted({sources[name][1] for name in names}):
        corpus.ingest(*(write(folder, n, sources[n][0]) for n in sorted(names) if sources[n][1] == day), base_on=day)
    return corpus


@pytest.mark.parametrize("seed", range(6))
def test_any_series_of_changes_gives_what_a_whole_build_gives(tmp_path, seed):
    chance = Random(seed)
    sources = drawn(chance, 6)
    held = {"base.md", "0.md", "1.md", "2.md", "3.md"}
    corpus = begin(tmp_path, sources, held)
    for _ in range(6):
        change_by_chance(corpus, chance, sources, held, tmp_path)
        assert_exact(corpus, tmp_path)


def test_versions_of_one_moment_come_in_the_order_of_their_chapters(make):
    corpus = make(bases=[base_text(chapter="V") + "\n" + base_text(chapter="IX").partition("\n\n")[2]])
    assert corpus.show("regulation 2.1", LATER)["hint"].endswith("V/2.1 or IX/2.1?")


def regardless_of_strands(found):
    versions = [json.dumps([*row[:-3], row[-1]]) for row in map(json.loads, found["versions"])]
    records = [(kind, name, json.loads(body)) for kind, name, body in map(json.loads, found["records"])]
    for _, _, body in records:
        body.get("ids", []).sort()
    return found | {"versions": sorted(versions), "records": sorted(map(json.dumps, records))}


@pytest.mark.parametrize("seed", range(8))
def test_strands_give_what_one_tree_gives(tmp_path, monkeypatch, seed):
    sources = drawn(chance := Random(seed), 8)
    corpus = begin(tmp_path, sources, {name for name in sources if name == "0.md" or chance.random() < 0.8})
    apart, partition = contents(corpus), strands._partition
    monkeypatch.setattr(strands, "_partition", lambda ties: partition([*ties, {strands.WHOLE_INSTRUMENT}]))
    assert_same(regardless_of_strands(apart), regardless_of_strands(built_whole(corpus, tmp_path / "whole")))


@pytest.fixture
def work(monkeypatch):
    """The symbols that are merged, and the days that are replayed of each strand."""
    merge, replay, done = merging.merge_copies, replaying.replay, {}

    def merged(documents):
        done.setdefault("merged", []).append(documents[0].symbol)
        return merge(documents)

    def replayed(strand, spells, *others):
        done[strand.name] = [each.day for each in spells]
        return replay(strand, spells, *others)

    monkeypatch.setattr(cores, "workers", lambda: 1)  # or another process would do some of it unseen
    monkeypatch.setattr(merging, "merge_copies", merged)
    monkeypatch.setattr(replaying, "replay", replayed)
    return done


def row_numbers(corpus, where):
    with closing(sqlite3.connect(corpus.folder / "index.db")) as db:
        return db.execute(f"SELECT rowid, uid, since, body FROM versions WHERE {where}").fetchall()


def test_an_old_resolution_replays_its_chapter_from_its_day(make, tmp_path, work):
    corpus = make(resolution(f"{AMBER}\n### CHAPTER II\n{AMBER}"), bases=[convention()])
    untouched = row_numbers(corpus, "chapter != 'II'")
    work.clear()
    corpus.ingest(write(tmp_path, "old.md", resolution(IRON, symbol(2), "2003-02-01", DAYS[0], chapter="II")))
    assert work == {"merged": [symbol(2)], "II": [DAYS[0], IN_FORCE]}
    assert row_numbers(corpus, "chapter != 'II'") == untouched
    assert_exact(corpus, tmp_path)
    work.clear()
    corpus.remove("old.md")
    assert work == {"II": [IN_FORCE]}
    assert_exact(corpus, tmp_path)


def test_a_correction_replays_no_other_chapter_of_its_resolution(make, tmp_path, work):
    corpus = make(resolution(f"{AMBER}\n### CHAPTER II\n{IRON}"), bases=[convention()])
    untouched = row_numbers(corpus, "ref != 'II/2.1'")
    work.clear()
    correct(corpus, "words", file="source-1.md", old="iron", new="tin")
    assert corpus.show("II/2.1", LATER)["text"] == "Every barge shall carry a tin bell."
    assert work == {"merged": [symbol(1)], "II": [IN_FORCE]}
    assert row_numbers(corpus, "ref != 'II/2.1'") == untouched
    assert_exact(corpus, tmp_path)


def test_a_warning_on_the_whole_instrument_keeps_the_chapters_apart(make, tmp_path, work):
    corpus = make(resolution(STRAY, chapter=""), bases=[convention()])
    assert all(corpus.show(chapter, LATER)["warnings"] for chapter in ("I", "II", "III"))
    work.clear()
    corpus.ingest(write(tmp_path, "new.md", resolution(IRON, symbol(2), "2011-02-01", LATER, chapter="III")))
    assert work == {"merged": [symbol(2)], "III": [LATER]}
    assert [each["kind"] for each in corpus.check()] == ["unapplied"]


def test_a_reference_is_checked_again_when_the_chapter_that_it_cites_changes(make, tmp_path, work):
    cites = 'Regulation 1\n1 Paragraph 4 is replaced by the following:\n"4 A glass is as regulation II/1.4 says."'
    corpus = make(resolution(cites), bases=[convention()])
    assert corpus.check() == []
    work.clear()
    deletes = resolution("Regulation 1\n1 Paragraph 4 is deleted.", symbol(2), "2003-02-01", DAYS[0], chapter="II")
    corpus.ingest(write(tmp_path, "old.md", deletes))
    assert "I" not in work
    assert [(each["kind"], each["ref"]) for each in corpus.check()] == [("reference", "I/1.4")]


def test_a_change_that_waits_for_older_text_survives(make, tmp_path):
    adds = 'Regulation 1\n1 The following new paragraph 5 is added:\n"5 Soot shall be wiped off weekly."'
    amends = 'Regulation 1\n1 In paragraph 5, the word "weekly" is replaced by "daily".'
    corpus = make(resolution(adds, in_force=LATER), resolution(amends, symbol(2), "2009-02-03", IN_FORCE))
    corpus.ingest(write(tmp_path, "other.md", resolution(IRON, symbol(3), "2009-06-01", "2011-01-01")))
    assert corpus.show("I/1.5", LATER)["text"] == "Soot shall be wiped off daily."
    assert_exact(corpus, tmp_path)


def test_an_edited_xml_file_is_read_again(make, work):
    corpus = make(resolution(AMBER), bases=[convention()])
    [file] = (corpus.folder / "xml").glob("msc-901*")
    file.write_bytes(file.read_bytes().replace(b"amber", b"ochre"))
    work.clear()
    assert corpus.show("I/1.1", LATER)["text"] == "Every barge shall show a ochre lamp."
    assert work == {"merged": [symbol(1)], "I": [IN_FORCE]}


@pytest.mark.parametrize("name", ["fsc-4.zh.md", "fsc-1.pt.md"])
def test_a_language_taken_from_the_sample_and_added_again(tmp_path, name):
    ingest_sample(corpus := Corpus(tmp_path / "sample"))
    whole = built_whole(corpus, tmp_path / "whole")
    corpus.remove(name)
    assert_exact(corpus, tmp_path)
    corpus.ingest(SAMPLE / name)
    assert_same(contents(corpus), whole)


def test_resolutions_taken_from_the_real_corpus_and_added_again(real, tmp_path, work):
    corpus = Corpus(shutil.copytree(real.folder, tmp_path / "copy"))
    for name, symbols, first in (
        ("msc-421-98.txt", ["MSC.421(98)"], "2020"),
        ("msc-194-80.md", ["MSC.194(80)", "MSC.195(80)"], "2007"),
    ):
        corpus.remove(name)
        work.clear()
        corpus.ingest(shared("sources", name))
        assert work.pop("merged") == symbols
        assert all(day >= first for days in work.values() for day in days)
    assert_same(contents(corpus), contents(real))  # which was ingested at once


@pytest.mark.parametrize("fault", ["damaged", "cluttered", "asked"])
def test_a_whole_build_is_made_where_the_index_should_not_be_built_upon(make, monkeypatch, work, fault):
    corpus = make(resolution(AMBER), bases=[convention()])
    monkeypatch.setattr(Index, "is_sound", lambda _: fault != "damaged")
    monkeypatch.setattr(wordings, "_SPARE", -1000 if fault == "cluttered" else 1000)
    work.clear()
    pipeline.rebuild(corpus.folder, print) if fault == "asked" else corpus.remove("source-1.md")
    assert work.keys() == {"merged", "I", "II", "III"}


def test_a_merged_resolution_that_has_decayed_is_merged_again(make, tmp_path, work):
    corpus = make(resolution(AMBER), bases=[convention()])
    corpus.close()
    index, stat = corpus.folder / "index.db", (corpus.folder / "index.db").stat()
    with closing(sqlite3.connect(index)) as db, db:
        [(packed,)] = db.execute("SELECT packed FROM merged WHERE name = ?", (symbol(1),))
        db.execute("UPDATE merged SET packed = ? WHERE name = ?", (packed.replace(b"amber", b"umber"), symbol(1)))
    os.utime(index, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    work.clear()
    corpus.ingest(write(tmp_path, "new.md", resolution(IRON, symbol(2), "2011-02-01", LATER, chapter="III")))
    assert work == {"merged": [symbol(1), symbol(2)], "III": [LATER]}
    assert_exact(corpus, tmp_path)


def test_what_the_index_keeps_can_name_nothing_but_the_model():
    with pytest.raises(pickle.UnpicklingError, match="no part of the model"):
        unpack(pickle.dumps(Random))
