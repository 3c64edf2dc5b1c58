"""Files that another core reads ahead give the corpus and the report that one core gives."""

import sys

import pytest
from drafting import files, resolution, write
from histories import assert_same, contents

from inforce.cli import Corpus
from inforce.cli.library import reading_ahead
from inforce.cli.library.storing import Store
from inforce.ingest.documents import cores

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="work is shared only on Linux")
NEW = 'Regulation {0}\n1 Regulation {0} is replaced by the following:\n"1 Lamp {0} shall be lit after dark.*"\n* Refer to the guide.'
CORRECTION = '[[words]]\nfile = "4.md"\nold = "after dark"\nnew = "{}"\nreason = "Misread."\n'


@pytest.fixture
def sources(tmp_path):
    for number in range(1, 6):
        write(tmp_path / "in", f"{number}.md", resolution(NEW.format(number), f"MSC.90{number}(99)"))
    write(tmp_path / "in", "3-empty.md", "")
    return tmp_path / "in"


@pytest.fixture
def read_ahead(monkeypatch):
    """The names of the files read by a helper, which is given the time to read all that it may."""
    names, read, claim = [], Store.read, cores.Share.claim

    def noting(store, source, sparing=False, ahead=None):
        names.extend([source.name] if ahead else [])
        return read(store, source, sparing, ahead)

    def patiently(share, at):
        if not at:
            share.gather(wait=True)
        return claim(share, at)

    monkeypatch.setattr(Store, "read", noting)
    monkeypatch.setattr(cores.Share, "claim", patiently)
    monkeypatch.setattr(reading_ahead, "_WORTH_SHARING", 0)
    return names


def life_of(folder, sources):
    corpus = Corpus(folder)
    reports = [corpus.ingest(sources)]
    write(folder, "corrections.toml", CORRECTION.format("at dusk"))
    reports.append(corpus.rebuild())
    write(folder, "corrections.toml", CORRECTION.format("at night"))  # read again from the blocks that were kept
    assert "at night" in corpus.show("I/4.1", on="2090-01-01")["text"]
    return corpus, reports


def test_the_corpus_and_the_reports_are_the_same(tmp_path, sources, read_ahead, monkeypatch):
    monkeypatch.setattr(cores, "workers", lambda: 1)
    alone, reports = life_of(tmp_path / "alone", sources)
    assert read_ahead == []
    assert [each["file"].rpartition("/")[2] for each in reports[0]["skipped"]] == ["3-empty.md"]
    monkeypatch.setattr(cores, "workers", lambda: 2)
    helped, helped_reports = life_of(tmp_path / "helped", sources)
    assert read_ahead[:4] == ["2.md", "3.md", "4.md", "5.md"]
    assert len(read_ahead) == 8
    assert helped_reports == reports
    assert files(tmp_path / "helped", "xml", "sources") == files(tmp_path / "alone", "xml", "sources")
    assert_same(contents(helped), contents(alone))
