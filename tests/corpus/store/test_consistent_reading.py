"""A command meets one state of a corpus, at whichever of its steps another process commits."""

import os
import re
import shutil
import sqlite3
from contextlib import ExitStack, closing
from itertools import count
from pathlib import Path

import pytest
from drafting import IN_FORCE, base_text, build, files, resolution, write
from writers import change, command, forks, paused

from inforce.cli import Corpus, InforceError
from inforce.corpus.model.pictures import keep
from inforce.corpus.store import folder as store
from inforce.corpus.store import paths as layout
from inforce.ingest.documents import source_file

ENGLISH = resolution(
    "### Regulation 1\n1 Paragraph 4 is replaced by the following:\n“4 Every barge shall burn oil as drawn: @PLAN”\n"
    '2 In paragraph 1, the word "purple" is replaced by "red".'
)
SPANISH = resolution("### Regla 1\n1 El párrafo 4 se sustituye por el siguiente:\n“4 Arderá el aceite.”", lang="es")
OTHER = resolution("### Regulation 2\n1 Paragraph 2.2 is deleted.", "MSC.902(71)")
CLAUSE = '[[clause]]\nref = "I/1.4"\nold = "Every barge"\nnew = "Every passenger ship"\nreason = "It is read so."\n'
SHIP = "--type", "cargo", "--keel", "2011-01-01"
COMMANDS = {
    "align": ["align", "MSC.901(70)", "--langs", "en,es"],
    "compare": ["compare", "MSC.902(71)", "MSC.901(70)", "--format", "html"],
    "show": ["show", "I/1.4", "I/1", "--format", "xml"],
    "extract": ["show", "I/1.4", "I/1", "--format", "html"],
    "diff": ["diff", "--from", "2001-01-01", "--format", "html"],
    "applies": ["applies", "I", *SHIP, "--format", "html"],
    "check": ["check"],
    "page": ["check", "--format", "html"],
    "aside": ["check", "--set-aside"],
    "export": ["export", "out"],
}


@pytest.fixture(scope="module")
def _reader_that_meets_a_picture():
    read = source_file.read_text

    def with_picture(source):
        text, *rest = read(source)
        return re.sub("@PLAN", lambda _: keep(b"\x89PNG a plan", "png", "figure"), text), *rest

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(source_file, "read_text", with_picture)
        yield


@pytest.fixture(scope="module")
def states(tmp_path_factory, _reader_that_meets_a_picture):
    """A corpus, and the staging folder of a commit that takes a document, its source, a picture and a correction from it."""
    top = tmp_path_factory.mktemp("states")
    build(top, ENGLISH, SPANISH, OTHER, bases=[base_text(), base_text(lang="es")]).close()
    old = top / "corpus"
    write(old, "corrections.toml", CLAUSE)
    assert command(old, "list") == 0
    new = shutil.copytree(old, top / "new")
    write(new, "corrections.toml", "")
    assert command(new, "remove", "source-1.md") == 0
    before, after = files(old), files(new)
    with (
        store.writing(scratch := shutil.copytree(old, top / "scratch")) as transaction,
        pytest.MonkeyPatch.context() as patch,
    ):
        for name in (name for name in after if after[name] != before.get(name)):
            shutil.copy2(new / name, transaction.stage(name))
        transaction.removed |= before.keys() - after.keys()
        patch.setattr(store, "finish", lambda folder: None)
        transaction.commit()
        transaction.written.clear(), transaction.removed.clear()
    assert {name.partition("/")[0] for name in before.keys() - after.keys()} == {"xml", "sources", "pictures"}
    return old, new, scratch / ".staging"


def outcome(folder, arguments, capture):
    shutil.rmtree("out", ignore_errors=True)
    capture.readouterr()
    return command(folder, *arguments), capture.readouterr(), files(Path("out"))


def before_each_read(patch, folder, act):
    """Call `act` before a file or folder of a corpus is opened."""

    def watch(owner, name):
        real = getattr(owner, name)
        patch.setattr(owner, name, lambda path, *a, **k: (str(folder) in str(path) and act(), real(path, *a, **k))[1])

    for owner, name in ((Path, "open"), (os, "scandir"), (sqlite3, "connect")):
        watch(owner, name)


@pytest.mark.parametrize(
    ("name", "lag"), [*((name, 0) for name in COMMANDS), ("align", 12), ("page", 40), ("export", 40)]
)
def test_a_commit_at_any_step_gives_the_old_answer_or_the_new(states, name, lag, tmp_path, monkeypatch, capsysbinary):
    """The writer commits at one of the reader's steps, and has moved its files `lag` steps later."""
    monkeypatch.chdir(tmp_path)
    old, new = (outcome(each, COMMANDS[name], capsysbinary) for each in states[:2])
    assert old[0] != 2 and (old != new or name == "aside")
    seen = []
    for step in count():
        folder = shutil.copytree(states[0], tmp_path / f"trial-{step}")
        staging, steps, busy = shutil.copytree(states[2], tmp_path / f"staging-{step}"), count(), []

        with monkeypatch.context() as patch, ExitStack() as lock:

            def write_meanwhile(folder=folder, staging=staging, step=step, steps=steps, busy=busy, lock=lock):
                if busy:
                    return
                busy.append(at := next(steps))
                if at == step:
                    lock.enter_context(store._locked(folder, None))
                    staging.rename(folder / ".staging")
                if at == step + lag:
                    store.finish(folder)
                    lock.close()
                busy.clear()

            before_each_read(patch, folder, write_meanwhile)
            seen.append(outcome(folder, COMMANDS[name], capsysbinary))
        assert seen[-1] in (old, new), step
        if next(steps) <= step:
            break
    assert (seen[0], seen[-1]) == (new, old)


def test_a_site_is_of_the_state_in_which_it_was_begun(states, tmp_path):
    folder, steps = shutil.copytree(states[0], tmp_path / "corpus"), []

    def commit(done, total):
        if not steps:
            shutil.copytree(states[2], folder / ".staging")
            store.finish(folder)
        steps.append(done)

    with closing(Corpus(states[0])) as still, closing(Corpus(folder)) as changing:
        still.site(tmp_path / "still")
        changing.site(tmp_path / "changing", commit)
    pages = [
        {name: data for name, data in files(tmp_path / each).items() if name[0] != "."}
        for each in ("still", "changing")
    ]
    assert pages[0] == pages[1] and any(name.startswith("pictures/") for name in pages[0])
    assert steps == sorted(steps) and not files(folder, "pictures")


def test_questions_asked_together_meet_one_state(folder):
    def work():
        before = corpus.resolutions()
        assert command(folder, *change("incremental", folder)) == 0
        return before, corpus.resolutions()

    with closing(Corpus(folder)) as corpus:
        before, after = corpus.consistently(work)
        assert before == after and len(corpus.resolutions()) == len(before) + 1


def test_a_reader_that_always_loses_its_files_still_ends(folder):
    """Begun again, it takes its files first."""
    runs = []

    def work():
        corpus.resolutions()
        runs.append(command(folder, "remove", "source-1.md") if not runs else command(folder, "remove", "base-1.md"))
        return corpus.set_aside()

    with closing(Corpus(folder)) as corpus:
        expected = corpus.set_aside()
        assert corpus.consistently(work) == expected and runs == [0, 0]
        with pytest.raises(InforceError, match="MSC.901"):
            corpus.explain("MSC.901(70)")


@forks
def test_a_correction_reaches_the_documents_of_a_corpus_that_cannot_be_written(folder):
    entry = '[[words]]\nfile = "source-1.md"\nold = "Paragraph 4"\nnew = "Paragraph 2"\nreason = "Misread."\n'
    with paused(folder, change("incremental", folder), "os.rename", r"commit\.json\.new$"):
        write(folder, "corrections.toml", entry)
        with closing(Corpus(folder)) as corpus:
            for _ in range(2):
                [found] = corpus.compare("MSC.901(70)", folder.parent / "source-1.md", noise=True)["changes"]
                assert found["differences"] == [["2", "4"]]


# As on Windows, where a file that is open can be neither replaced nor removed


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs /proc")
def test_a_reader_keeps_no_file_open_where_that_would_stop_a_writer(folder, monkeypatch):
    monkeypatch.setattr(layout, "OPEN_FILES_STAY", True)
    with closing(Corpus(folder)) as corpus:
        assert corpus.show("I/1.4", IN_FORCE)["status"] == "not-in-force" and corpus.search("bell", IN_FORCE)
        assert not [each for each in Path("/proc/self/fd").iterdir() if os.path.realpath(each).startswith(str(folder))]


def test_a_writer_outlasts_a_reader_that_has_a_file_open(folder, monkeypatch):
    replace, refusals = os.replace, [PermissionError(13, "Access is denied")] * 3

    def replace_when_closed(source, target):
        if refusals and str(target).endswith("index.db"):
            raise refusals.pop()
        replace(source, target)

    monkeypatch.setattr(layout, "OPEN_FILES_STAY", True)
    monkeypatch.setattr(os, "replace", replace_when_closed)
    assert command(folder, *change("incremental", folder)) == 0
    assert not refusals and not layout.interrupted(folder)
