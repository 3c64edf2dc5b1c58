"""Commands on a stored corpus, run here or in a child process, and what they leave."""

import os
import re
import shutil
import sys
import traceback
from contextlib import closing, contextmanager, suppress

import pytest
from drafting import BASE_DAY, IN_FORCE, files, resolution

from inforce.cli import Corpus
from inforce.cli.main import run
from inforce.corpus.store import paths as layout

FIRST = resolution("#### Regulation 1\n1 Paragraph 4 is deleted.")
SECOND = resolution("#### Regulation 2\n1 Paragraph 2.2 is deleted.", "MSC.902(71)")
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
