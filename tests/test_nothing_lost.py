"""A corpus outlives kills, full disks, rivals and damage."""

import errno
import os
import re
import shutil
import signal
import sys
import traceback
from contextlib import closing, contextmanager, suppress
from itertools import count

import pytest
from drafting import BASE_DAY, IN_FORCE, ROOT, SYMBOL, base_text, build, files, resolution, words, write

from inforce.cli import Corpus
from inforce.cli.commands.app import COMMANDS
from inforce.cli.main import run
from inforce.corpus.store import folder as store
from inforce.corpus.store import paths as layout

FIRST = resolution("#### Regulation 1\n1 Paragraph 4 is deleted.")
SECOND = resolution("#### Regulation 2\n1 Paragraph 2.2 is deleted.", "MSC.902(71)")
KILLED = 77
forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")


def answers(folder):
    with closing(Corpus(folder)) as corpus:
        return corpus.show("I", IN_FORCE), corpus.resolutions(), corpus.check(), corpus.search("bell", IN_FORCE)


def state(folder):
    """What a corpus answers, and then what it holds."""
    held = (folder / "corpus.toml").exists() or layout.interrupted(folder)
    return answers(folder) if held else None, files(folder, "xml", "sources")


def command(folder, *arguments):
    return run([*map(str, arguments), "--corpus", str(folder)])


def one_line(capture):
    out, err = capture.readouterr()
    assert out == "" and err.startswith("inforce: ") and err.count("\n") == 1, (out, err)
    return err


@pytest.fixture
def folder(tmp_path):
    """A corpus of a base text and one resolution. Beside it are two files that it does not hold."""
    build(tmp_path, FIRST).close()
    write(tmp_path, "second.md", SECOND)
    write(tmp_path, "es.md", base_text(lang="es"))
    return tmp_path / "corpus"


def start(work):
    """Do `work` in a child process, whose exit status is what it returns."""
    if child := os.fork():
        return child
    status = 99
    try:
        status = work()
    except BaseException:
        traceback.print_exc()
    finally:
        with suppress(OSError):
            sys.stderr.flush()
        os._exit(status)


def status_of(child):
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def before_each_write(folder, act):
    """For the rest of this process, call `act(event, path)` before anything in `folder` is changed."""

    def hook(event, arguments):
        writes = event in ("os.rename", "os.remove", "os.mkdir", "os.rmdir", "os.utime", "sqlite3.connect")
        if writes or (event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)):
            path = str(arguments[0])
            if path.startswith(str(folder)):
                act(event, path)

    sys.addaudithook(hook)


def stopped_at(step, stop, folder, arguments):
    """The status of a command that meets `stop` at its write numbered `step`; None if it makes fewer writes."""

    def work():
        steps = count()
        before_each_write(folder, lambda *_: next(steps) == step and stop())
        status = command(folder, *arguments)
        return status if next(steps) > step else 98

    status = status_of(start(work))
    return None if status == 98 else status


@contextmanager
def paused(folder, arguments, event, ending):
    """A writer held just before one of its writes. It goes on when the block ends, or when `go` is called."""
    (arrived, arrive), (released, release) = os.pipe(), os.pipe()

    def pause(seen, path):
        if seen == event and re.search(ending, path) and not done:
            done.append(True)
            os.write(arrive, b".")
            os.read(released, 1)

    done = []
    child = start(lambda: before_each_write(folder, pause) or command(folder, *arguments))
    os.close(arrive)
    try:
        assert os.read(arrived, 1), "the writer never came to that point"
        yield child, lambda *_: os.write(release, b".")
    finally:
        os.write(release, b".")
        with suppress(ChildProcessError):
            assert status_of(child) == 0
        for end in (arrived, released, release):
            os.close(end)


def change(kind, folder):
    if kind == "first":
        shutil.rmtree(folder)
    return {
        "first": ["ingest", folder.parent / "base-1.md", "--base", "--on", BASE_DAY],
        "later": ["ingest", folder.parent / "es.md", "--base", "--on", BASE_DAY],
        "incremental": ["ingest", folder.parent / "second.md"],
        "remove": ["remove", "source-1.md"],
    }[kind]


def copy(folder, name):
    if folder.exists():
        shutil.copytree(folder, folder.with_name(name))
    return folder.with_name(name)


def old_and_new(folder, arguments):
    done = copy(folder, "done")
    assert command(done, *arguments) == 0
    return state(folder), state(done)


# Kills and full disks


@forks
@pytest.mark.parametrize("kind", ["first", "later", "incremental", "remove"])
def test_a_kill_at_any_write_leaves_the_old_corpus_or_the_new(folder, kind):
    arguments = change(kind, folder)
    old, new = old_and_new(folder, arguments)
    outcomes = []
    for step in count():
        trial = copy(folder, f"trial-{step}")
        if (status := stopped_at(step, lambda: os._exit(KILLED), trial, arguments)) is None:
            break
        assert status == KILLED
        committed, found = layout.interrupted(trial), state(trial)
        assert found == new if committed else found in (old, new), step
        outcomes.append(found == new)
        if found == old and step % 3 == 0:
            assert command(trial, *arguments) == 0
            assert state(trial) == new and not (trial / ".staging").exists()
    assert outcomes == sorted(outcomes) and set(outcomes) == {False, True}


@forks
@pytest.mark.parametrize(("ending", "committed"), [(r"commit\.json\.new$", False), (r"\.xml$", True)])
@pytest.mark.parametrize("kind", ["first", "incremental"])
def test_a_writer_can_follow_one_that_was_sent_sigkill(folder, kind, ending, committed):
    arguments = change(kind, folder)
    _, new = old_and_new(folder, arguments)
    with paused(folder, arguments, "os.rename", ending) as (child, _):
        os.kill(child, signal.SIGKILL)
        assert status_of(child) == -signal.SIGKILL
    assert command(folder, *(["rebuild"] if committed else arguments)) == 0
    assert state(folder) == new


def no_space():
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


@forks
def test_a_full_disk_at_any_write_says_which_corpus_is_left(folder, capfd):
    arguments = change("incremental", folder)
    old, new = old_and_new(folder, arguments)
    lines = set()
    for step in count():
        trial = copy(folder, f"trial-{step}")
        capfd.readouterr()
        if (status := stopped_at(step, no_space, trial, arguments)) is None:
            break
        line = one_line(capfd) if status else ""
        assert status == 0 or (status == 2 and os.strerror(errno.ENOSPC) in line)
        assert state(trial) == (old if "as it was" in line else new), step
        lines.add(line.rpartition("; ")[2].strip())
    assert lines >= {"the corpus is as it was", "the change will be completed by the next command"}


@forks
@pytest.mark.parametrize("limit", [2_000, 30_000])
@pytest.mark.parametrize("kind", ["later", "incremental"])
def test_a_file_that_cannot_grow_leaves_the_old_corpus(folder, kind, limit, capfd):
    import resource

    arguments, before = change(kind, folder), files(folder)

    def work():
        resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
        return command(folder, *arguments)

    assert status_of(start(work)) == 2
    assert "the corpus is as it was" in one_line(capfd)
    assert files(folder) == before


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


# Formats


def test_every_command_refuses_a_newer_format(folder, monkeypatch, capsys):
    with monkeypatch.context() as newer:  # as that release would leave it, with an index that it thinks current
        for module in (layout, store):
            newer.setattr(module, "FORMAT", 2)
        write(folder, "corpus.toml", "format = 2\n# FERRY\n")
        answers(folder)
    (folder / ".lock").unlink()
    write(folder / ".staging", "unfinished", "work")
    file, out = folder.parent / "second.md", folder.parent / "out"
    lines = [
        *(["ingest", file], ["remove", "source-1.md"], ["rebuild"], ["list"], ["check"], ["search", "lamp"]),
        *(["show", "I/1"], ["history", "I/1"], ["explain", SYMBOL], ["diff", "--by", SYMBOL]),
        *(["compare", SYMBOL, file], ["verify", file, "--on", IN_FORCE], ["align", SYMBOL, "--langs", "en,es"]),
        *(["export", out], ["site", out]),
    ]
    assert {line[0] for line in lines} | {"demo"} == set(COMMANDS)
    before = files(folder.parent)
    for line in lines:
        assert command(folder, *line) == 2, line
        assert re.search("format 2.*upgrade", one_line(capsys)), line
    assert run(["demo", str(folder)]) == 2
    assert "upgrade" in capsys.readouterr().err
    assert files(folder.parent) == before


@pytest.mark.parametrize("rebuilt", [False, True])
def test_a_corpus_stored_in_format_1_opens(tmp_path, rebuilt):
    """The folder stands for what users have stored. If this fails, mend the code and leave the folder as it is."""
    folder = shutil.copytree(ROOT / "tests" / "data" / "format-1", tmp_path / "stored")
    with closing(Corpus(folder)) as corpus:
        if rebuilt:
            corpus.rebuild()
        assert [(each["symbol"], each["in_force"]) for each in corpus.resolutions()] == [(SYMBOL, [IN_FORCE])]
        assert corpus.show("I/1.1", BASE_DAY)["text"] == "Every barge shall show a green lamp."
        assert corpus.show("I/1.1", BASE_DAY, "zh")["text"] == "每艘驳船应显示一盏绿灯。"
        assert corpus.show("I/1.1", IN_FORCE)["text"] == "Every barge shall show a white lamp."
        assert corpus.show("I/1.4", IN_FORCE)["status"] == "not-in-force"
        assert corpus.show("I/2.1", IN_FORCE)["text"] == "Every barge shall carry a gong."
        assert corpus.show("I/2.3", IN_FORCE)["source"] == SYMBOL
        assert corpus.ingest(write(tmp_path, "second.md", SECOND))["resolutions"] == 2
        assert corpus.remove("amendments.md")["resolutions"] == 1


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
