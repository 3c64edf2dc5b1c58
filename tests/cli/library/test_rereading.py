"""A correction has only its own piece of a file read again, and leaves the corpus as `rebuild` would."""

import random
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from drafting import IN_FORCE, blocks, files, resolution, write

from inforce.cli import Corpus, InforceError
from inforce.cli.library import source_texts
from inforce.corpus.store.corrections import Correction, digest, entry_of
from inforce.corpus.store.folder import _locked, _seal
from inforce.corpus.store.sources import Source
from inforce.ingest.documents import source_file

FILE = "source-1.md"
DOT = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=="
METALS = ("copper", "bronze", "pewter")
NEW_TEXT = 'Regulation 1\n1 Paragraph {} is replaced by the following:\n"{} A {} hook<sup>* Or a nail in the mast.</sup> is fitted."'
GAZETTE = blocks("Notice No. 12/2009", "These texts are published for all who keep barges.") + "\n".join(
    [
        "",
        *(
            resolution(NEW_TEXT.format(n, n, metal), f"MSC.90{n}(70)")
            for n, metal in zip((1, 2, 4), METALS, strict=True)
        ),
    ]
)
# Words that begin, name, end or part documents, as well as plain ones.
NEW_WORDS = [
    "",
    "tin",
    "one\ntwo",
    "THE TRIAL COMMITTEE,",
    "RESOLUTION MSC.909(70)",
    "end\nRESOLUTION MSC.908(70)\nTHE TRIAL COMMITTEE,",
    "end\nCorrigendum\nto resolution MSC.901(70)",
    "end\nLE COMITÉ DE LA SÉCURITÉ MARITIME,\nRAPPELANT que le texte est dans la note",
    "Certified true copy",
    "ANNEX 2",
]


def words(old, new, line=0):
    return Correction("", FILE, line, old, new, "The print has it so.")


def correct(corpus, *corrections):
    (corpus.folder / "corrections.toml").write_text("\n\n".join(map(entry_of, corrections)), "utf-8")
    return corpus.show("I", IN_FORCE)


def assert_as_rebuilt(corpus):
    def state():
        return corpus.show("I", IN_FORCE), corpus.check(), corpus.resolutions(), files(corpus.folder, "xml")

    before = state()
    corpus.rebuild()
    assert before == state()


@pytest.fixture
def corpus(make):
    return make(GAZETTE)


@pytest.fixture
def read(corpus, monkeypatch):
    """From now on: "text" for each run of a file's reader, and the symbol of each document that is read."""
    seen, read_stretch = [], source_file._read_stretch

    def counted(*given, **named):
        documents = read_stretch(*given, **named)
        seen.extend(each.symbol for each in documents)
        return documents

    monkeypatch.setattr(source_file, "_read_stretch", counted)
    monkeypatch.setattr(source_texts, "text_of", lambda source: seen.append("text") or source_file.text_of(source))
    return seen


def written(corpus):
    return {path.name.partition(".")[0]: path.stat().st_mtime_ns for path in corpus.folder.glob("xml/*")}


def test_only_the_document_corrected_is_read_and_written(corpus, read):
    steps = [words("bronze", "tin")], [words("bronze", "tin"), words("pewter", "lead")], [words("pewter", "zinc")], []
    for corrections, touched in zip(steps, ([2], [4], [2, 4], [4]), strict=True):
        before = written(corpus)
        read.clear()
        answer = str(correct(corpus, *corrections))
        assert all(f"A {each.new} hook" in answer for each in corrections)
        assert read == [f"MSC.90{n}(70)" for n in touched]
        assert {name for name, _ in written(corpus).items() - before.items()} == {f"msc-90{n}-70" for n in touched}


def test_nothing_is_read_for_a_date_or_a_lost_index(corpus, read):
    correct(corpus, words("bronze", "tin"), words("copper", "lead"))
    read.clear()
    with (corpus.folder / "corrections.toml").open("a") as file:
        file.write('\n[[date]]\nresolution = "MSC.901(70)"\nin_force = 2011-01-01\nreason = "Put off."')
    assert "lead" in corpus.show("I/1.1", "2011-01-01")["text"]
    (corpus.folder / "index.db").unlink()
    assert "tin" in corpus.show("I/1.2", IN_FORCE)["text"]
    assert read == []


def test_a_copy_of_the_corpus_remembers_too(corpus, read, tmp_path):
    copy = Corpus(shutil.copytree(corpus.folder, tmp_path / "copy"))
    correct(copy, words("bronze", "tin"))
    assert read == ["MSC.902(70)"]


@pytest.mark.parametrize("seed", range(6))
def test_any_series_of_corrections_gives_what_a_rebuild_gives(corpus, seed):
    chance, held, applied = random.Random(seed), [], 0
    printed = source_file.blocks_of(Source(FILE, GAZETTE.encode()))
    for _ in range(8):
        block = chance.choice(printed)
        old = chance.choice([block.text, *block.text.split()[-2:]])
        entry = words(old, chance.choice(NEW_WORDS), block.line)
        tried = [each for each in held if chance.random() < 0.8]
        tried.insert(chance.randint(0, len(tried)), entry)
        try:
            correct(corpus, *tried)
        except InforceError as error:
            with pytest.raises(InforceError, match=re.escape(str(error))):
                corpus.rebuild()
            continue
        held, applied = tried, applied + 1
        assert_as_rebuilt(corpus)
    assert applied > 3


def test_a_sister_version_follows_the_symbol_that_it_borrows(make):
    french = blocks("LE COMITÉ DE LA SÉCURITÉ MARITIME,", "RAPPELANT que le texte est dans la note et que les barges")
    corpus = make(f"{GAZETTE}\n{french}")
    assert len(list(corpus.folder.glob("xml/msc-904-70.*"))) == 2
    correct(corpus, words("MSC.904(70)", "MSC.905(70)"))
    assert len(list(corpus.folder.glob("xml/msc-905-70.*"))) == 2
    assert_as_rebuilt(corpus)


def test_an_order_of_entries_that_no_longer_matches_is_refused(corpus):
    first, second = words("copper", "tin"), words("pewter", "copper")
    correct(corpus, first, second)
    with pytest.raises(InforceError, match='entry 2 .* "copper" occurs 2 times'):
        correct(corpus, second, first)


def test_corrections_that_leave_no_text_are_refused(make):
    with pytest.raises(InforceError, match="entry 1 .* leaves no text"):
        correct(make("Only these words are here.\n"), words("Only these words are here.", ""))


def test_xml_that_changed_behind_the_index_is_not_taken_for_what_was_read(corpus):
    before = files(corpus.folder, "xml")
    correct(corpus, words("bronze", "tin"))
    for name, data in before.items():  # as when git checks out an earlier xml/
        (corpus.folder / name).write_bytes(data)
    assert "A tin hook" in str(correct(corpus, words("bronze", "tin"), words("copper", "lead")))
    assert_as_rebuilt(corpus)


def test_a_damaged_memo_is_not_used(corpus, read):
    corpus.close()
    with closing(sqlite3.connect(corpus.folder / "index.db")) as db, db:
        db.execute("UPDATE memos SET body = CAST(replace(CAST(body AS TEXT), 'hook', 'book') AS BLOB)")
    _seal(corpus.folder / "index.db")
    assert "A tin hook" in str(correct(corpus, words("bronze", "tin")))
    assert "text" in read


def test_documents_with_one_digest_of_all_corrections_are_current(corpus, read):
    entries = words("bronze", "tin"), words("copper", "lead")
    correct(corpus, *entries)
    for path in corpus.folder.glob("xml/*.xml"):
        if FILE in (text := path.read_text("utf-8")):
            path.write_text(re.sub('corrections="[^"]*"', f'corrections="{digest(entries)}"', text), "utf-8")
    (corpus.folder / "index.db").unlink()
    read.clear()
    assert "A tin hook" in str(corpus.show("I", IN_FORCE)) and read == []
    assert "A copper hook" in str(correct(corpus, entries[0]))
    assert_as_rebuilt(corpus)


def test_a_removed_source_is_forgotten(corpus):
    corpus.remove(FILE)
    with closing(sqlite3.connect(corpus.folder / "index.db")) as db:
        assert not db.execute("SELECT name FROM memos WHERE CAST(body AS TEXT) LIKE '%hook%'").fetchall()


def test_a_small_change_loads_no_library_that_it_does_not_need(corpus, tmp_path):
    sentences = "Regulation 1\n1 In paragraph 2, the second sentence is deleted. Paragraph 3 is deleted."
    added = write(tmp_path, "added.md", resolution(sentences, "MSC.900(69)", in_force="2009-01-01"))
    write(corpus.folder, "corrections.toml", entry_of(words("bronze", "tin")))
    script = "import sys; from inforce.cli.main import run; assert run(sys.argv[1:]) == 0; print(*sys.modules)"
    for command in (["show", "I/1"], ["ingest", str(added)]):
        done = subprocess.run([sys.executable, "-c", script, *command], capture_output=True, text=True, check=True)
        heavy = {"spacy", "numpy", "typer", "rich", "sqlite_utils", "cn2an", "pypdfium2"}
        assert not heavy & set(done.stdout.splitlines()[-1].split())
    assert (
        corpus.show("I/1.2", "2009-01-01")["text"] == "The lamp shall be cleaned weekly. Spare oil shall be kept aft."
    )


@pytest.mark.parametrize("metals", [(), ("lead",)])
def test_entries_cannot_change_while_their_source_is_missing(corpus, tmp_path, metals):
    made = correct(corpus, words("copper", "tin"))
    shutil.rmtree(next(corpus.folder.glob(f"sources/*/{FILE}")).parent)
    (corpus.folder / "index.db").unlink()
    assert correct(corpus, words("copper", "tin")) == made
    with pytest.raises(InforceError, match=f"sources/\\w+/{FILE} is missing; ingest that file again"):
        correct(corpus, *(words("copper", metal) for metal in metals))
    corpus.ingest(write(tmp_path, FILE, GAZETTE))
    assert f"A {(*metals, 'copper')[0]} hook" in str(corpus.show("I", IN_FORCE))


def test_an_undone_correction_brings_its_picture_back_to_a_reader_who_cannot_write(make):
    corpus = make(resolution(NEW_TEXT.format(1, 1, f"![hook](data:image/png;base64,{DOT})")))
    (picture,) = (corpus.folder / "pictures").iterdir()
    data = picture.read_bytes()
    correct(corpus, words(f"⟦figure:{picture.name}⟧", "tin"))
    with _locked(corpus.folder, None):
        correct(corpus)
        assert (corpus.picture(picture.name), picture.exists()) == (data, False)
