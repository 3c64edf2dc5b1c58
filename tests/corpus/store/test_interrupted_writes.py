"""A corpus outlives kills and full disks."""

import errno
import os
import signal
from itertools import count

import pytest
from drafting import files
from writers import (
    before_each_write,
    change,
    command,
    copy,
    forks,
    old_and_new,
    one_line,
    paused,
    start,
    state,
    status_of,
)

from inforce.corpus.store import paths as layout

KILLED = 77


def stopped_at(step, stop, folder, arguments):
    """The status of a command that meets `stop` at its write numbered `step`; None if it makes fewer writes."""

    def work():
        steps = count()
        before_each_write(folder, lambda *_: next(steps) == step and stop())
        status = command(folder, *arguments)
        return status if next(steps) > step else 98

    status = status_of(start(work))
    return None if status == 98 else status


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
