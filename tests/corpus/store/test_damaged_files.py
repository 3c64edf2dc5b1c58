"""A corpus whose files are damaged, or cannot be written."""

import errno
import os
import re

import pytest
from drafting import files, write
from writers import (
    answers,
    before_each_write,
    change,
    command,
    forks,
    old_and_new,
    one_line,
    start,
    state,
    status_of,
)

from inforce.corpus.store import paths as layout

# Damage


def zeroed(data, begin, end):
    return data[:begin] + bytes(end - begin) + data[end:]


HARMS = {
    "deleted": None,
    "empty": lambda data: b"",
    "truncated": lambda data: data[: len(data) // 2],
    "zeroed": lambda data: zeroed(data, len(data) // 3, len(data) * 2 // 3),
    "text": lambda data: b"Not a database.\n" * 99,
    "reworded": lambda data: data.replace(b"green", b"mauve"),
}


@pytest.mark.parametrize("then", ["query", "ingest"])
@pytest.mark.parametrize("harm", HARMS)
def test_a_damaged_index_is_rebuilt(folder, harm, then):
    arguments, index = change("incremental", folder), folder / "index.db"
    old, new = old_and_new(folder, arguments)
    index.write_bytes(HARMS[harm](index.read_bytes())) if HARMS[harm] else index.unlink()
    assert then == "query" or command(folder, *arguments) == 0
    assert state(folder) == (old if then == "query" else new)
    assert layout.untouched(index)


def test_a_page_lost_on_the_disk_is_noticed(folder):
    index, before = folder / "index.db", answers(folder)
    data, stat = index.read_bytes(), index.stat()
    for at in range(0, len(data), 4096):
        index.write_bytes(zeroed(data, at, at + 4096))
        os.utime(index, ns=(stat.st_atime_ns, stat.st_mtime_ns))
        assert answers(folder) == before, at


def test_a_sound_index_is_left_alone(folder):
    before = (folder / "index.db").stat().st_ino
    answers(folder)
    assert (folder / "index.db").stat().st_ino == before


@pytest.mark.parametrize("data", [b"", b"<akomaNtoso><statement", b"<a/>", b"<a><b/></a>", bytes(500)], ids=range(5))
def test_damaged_xml_is_named_and_rebuild_mends_it(folder, data, capsys):
    before = state(folder)
    [path] = folder.glob("xml/msc*")
    path.write_bytes(data)
    for arguments in (["show", "I/1"], change("incremental", folder)):
        assert command(folder, *arguments) == 2
        assert re.search(rf"{re.escape(path.name)}.*inforce rebuild", one_line(capsys))
    assert command(folder, "rebuild") == 0
    assert state(folder) == before


@pytest.mark.parametrize("plan", ["{", "[]", '{"move": [], "remove": ["../second.md"]}'])
def test_a_damaged_commit_is_not_carried_out(folder, plan, capsys):
    write(folder / ".staging", "commit.json", plan)
    assert command(folder, "list") == 2
    assert "rebuild" in one_line(capsys)
    assert (folder.parent / "second.md").exists()


@forks
@pytest.mark.parametrize("index", ["current", "stale", "missing"])
def test_a_read_only_corpus_answers(folder, index, capfd):
    """Writes are refused by a hook, since permissions do not bind a superuser."""
    expected = answers(folder)
    if index == "missing":
        (folder / "index.db").unlink()
    if index == "stale":
        os.utime(next(folder.glob("xml/*")), (0, 0))
    before = files(folder)

    def refuse(*_):
        raise OSError(errno.EROFS, os.strerror(errno.EROFS))

    def work():
        before_each_write(folder, refuse)
        assert answers(folder) == expected
        return command(folder, *change("incremental", folder))

    assert status_of(start(work)) == 2
    assert os.strerror(errno.EROFS) in one_line(capfd)
    assert files(folder) == before
