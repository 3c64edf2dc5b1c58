"""Writers and readers that meet in one corpus."""

from contextlib import closing

import pytest
from drafting import words
from writers import answers, change, command, forks, old_and_new, one_line, paused

from inforce.cli import Corpus
from inforce.corpus.store import folder as store

# Rivals


@forks
def test_a_second_writer_waits(folder):
    with paused(folder, change("incremental", folder), "os.rename", r"commit\.json\.new$") as (_, go):
        told = []
        with closing(Corpus(folder, lambda message: (told.append(message), go()))) as corpus:
            corpus.remove("source-1.md")
            assert [each["symbol"] for each in corpus.resolutions()] == ["MSC.902(71)"]
    assert told[0].startswith("Waiting")


@forks
def test_a_second_writer_is_told_in_the_end(folder, monkeypatch, capsys):
    monkeypatch.setattr(store, "PATIENCE", 0.01)
    with paused(folder, change("incremental", folder), "os.rename", r"commit\.json\.new$"):
        assert command(folder, "rebuild") == 2
        assert "another inforce is writing" in one_line(capsys)


@forks
@pytest.mark.parametrize(
    ("kind", "event", "ending", "committed"),
    [
        ("incremental", "os.rename", r"commit\.json\.new$", False),
        ("incremental", "os.rename", r"index\.db$", True),
        ("incremental", "os.rename", r"\.xml$", True),
        ("first", "os.rename", r"index\.db$", True),
        ("first", "os.rename", r"corpus\.toml$", True),
        ("remove", "os.remove", r"\.xml$", True),
    ],
)
def test_a_reader_does_not_wait_for_a_writer(folder, kind, event, ending, committed):
    arguments = change(kind, folder)
    old, new = old_and_new(folder, arguments)
    with paused(folder, arguments, event, ending):
        assert answers(folder) == (new if committed else old)[0]


@forks
def test_a_reader_neither_waits_nor_answers_from_a_stale_index(folder):
    [path] = folder.glob("xml/base*")
    with paused(folder, change("incremental", folder), "os.rename", r"commit\.json\.new$"):
        path.write_bytes(path.read_bytes().replace(b"green", b"crimson"))
        assert "crimson" in words(answers(folder)[0])
        (folder / "index.db").unlink()
        assert "crimson" in words(answers(folder)[0])


def test_an_open_reader_sees_what_another_writes(folder):
    with closing(Corpus(folder)) as reader:
        assert len(reader.resolutions()) == 1
        assert command(folder, *change("incremental", folder)) == 0
        assert len(reader.resolutions()) == 2
