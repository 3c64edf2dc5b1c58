"""The XML record, and the index derived from it."""

import pytest
from akn_schema import AKN, faults
from drafting import IN_FORCE, SYMBOL, changes, write
from lxml import etree
from writers import FIRST, SECOND

from inforce.cli import Corpus, InforceError
from inforce.cli.commands.demo import _SETTINGS, SAMPLE
from inforce.cli.main import run
from inforce.corpus.akn.documents import from_xml, to_xml
from inforce.corpus.store.folder import read_settings
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source

UNREADABLE = b"\x00\xff\x00\x81" * 40


def record(corpus):
    files = {path.name: path.read_bytes() for path in sorted((corpus.folder / "xml").glob("*.xml"))}
    assert files
    return files


@pytest.fixture(params=["sample", "real"])
def held(request):
    return request.getfixturevalue(request.param)


def test_every_file_is_valid(held):
    assert {name: found[:3] for name, data in record(held).items() if (found := faults(data))} == {}


def test_every_file_is_written_again_as_it_was_read(held):
    assert [name for name, data in record(held).items() if to_xml(from_xml(data)) != data] == []


def test_documents_survive_the_round_trip(sample):
    known = read_settings(_SETTINGS, SAMPLE)
    paths = sorted(sample.folder.glob("sources/*/*.md"))
    sources = [Source(p.name, p.read_bytes(), base_on="2002-01-01" * p.name.startswith("convention")) for p in paths]
    documents = [document for source in sources for document in read_source(source, known)]
    assert any(list(document.instructions()) for document in documents if document.kind == "resolution")
    for document in documents:
        assert from_xml(to_xml(document)) == document


def test_consolidated_xml_is_valid(held, request, capsysbinary):
    ref = "II-1" if request.node.callspec.id == "real" else "I"
    assert run(["show", ref, "--on", "2020-01-01", "--format", "xml", "--corpus", str(held.folder)]) == 0
    assert faults(capsysbinary.readouterr().out)[:3] == []


def test_instructions_are_stored_as_modifications(make):
    [data] = record(make(FIRST, bases=[])).values()
    assert [len(etree.fromstring(data).findall(f".//{{{AKN}}}{tag}")) for tag in ("mod", "textualMod")] == [1, 1]


def test_ingest_is_repeatable(make, tmp_path):
    corpus = make(FIRST)
    before = record(corpus), corpus.show("I", IN_FORCE)
    corpus.ingest(tmp_path / "source-1.md")
    assert (record(corpus), corpus.show("I", IN_FORCE)) == before


def test_the_order_of_files_does_not_matter(make, tmp_path):
    paths = [write(tmp_path, "first.md", FIRST), write(tmp_path, "second.md", SECOND)]
    one, other = make(), make()
    for path, opposite in zip(paths, reversed(paths), strict=True):
        one.ingest(path)
        other.ingest(opposite)
    assert (record(one), one.show("I", IN_FORCE)) == (record(other), other.show("I", IN_FORCE))


def test_one_bad_file_does_not_stop_the_rest(make, tmp_path):
    corpus, folder = make(), write(tmp_path / "new", "good.md", FIRST).parent
    (folder / "bad.md").write_bytes(UNREADABLE)
    assert [each["file"] for each in corpus.ingest(folder)["skipped"]] == [str(folder / "bad.md")]
    assert changes(corpus) == {"I/1.4": None}


@pytest.mark.parametrize("data", [UNREADABLE, b""], ids=["binary", "empty"])
def test_a_failed_ingest_changes_nothing(make, tmp_path, data):
    corpus = make(FIRST)
    before = record(corpus)
    (tmp_path / "bad.md").write_bytes(data)
    with pytest.raises(InforceError, match="bad.md"):
        corpus.ingest(tmp_path / "bad.md")
    assert record(corpus) == before
    assert list(corpus.folder.rglob("bad.md")) == []


def test_an_interrupted_ingest_changes_nothing(make, tmp_path):
    def interrupt(message):
        if "index" in message:
            raise KeyboardInterrupt

    corpus = make(FIRST)
    before = record(corpus)
    with pytest.raises(KeyboardInterrupt):
        Corpus(corpus.folder, interrupt).ingest(write(tmp_path, "second.md", SECOND))
    assert (record(corpus), changes(corpus)) == (before, {"I/1.4": None})


def test_remove(make):
    corpus = make(FIRST, SECOND)
    corpus.remove("source-2.md")
    assert [each["symbol"] for each in corpus.resolutions()] == [SYMBOL]
    assert (record(corpus), changes(corpus)) == (record(make(FIRST)), {"I/1.4": None})


def test_rebuild_restores_the_record_from_the_sources(make):
    corpus = make(FIRST)
    before = record(corpus)
    for name in before:
        (corpus.folder / "xml" / name).unlink()
    corpus.rebuild()
    assert record(corpus) == before


@pytest.mark.parametrize(
    "harm", [lambda path: path.unlink(), lambda path: path.write_bytes(b"?" * 999)], ids=["deleted", "damaged"]
)
def test_the_index_is_rebuilt(make, harm):
    corpus = make(FIRST)
    before = corpus.show("I", IN_FORCE)
    corpus.close()
    harm(corpus.folder / "index.db")
    assert corpus.show("I", IN_FORCE) == before


def test_the_index_follows_the_xml(make):
    corpus = make()
    [path] = (corpus.folder / "xml").glob("*.xml")
    path.write_bytes(path.read_bytes().replace(b"green", b"crimson"))
    assert corpus.show("I/1.1", IN_FORCE)["text"] == "Every barge shall show a crimson lamp."


def test_a_newer_format_is_refused(make):
    corpus = make()
    (corpus.folder / "corpus.toml").write_text("format = 999\n")
    with pytest.raises(InforceError, match="upgrade"):
        corpus.show("I/1")
