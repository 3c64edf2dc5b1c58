"""Work shared among cores comes back whole and in order, whatever befalls the other processes."""

import os
import sys
import time

import pytest

from inforce.corpus.model.provision import Provision
from inforce.ingest.documents import cores
from inforce.ingest.documents.cores import shared_map

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="work is shared only on Linux")
ITEMS = list(range(12))


@pytest.fixture(autouse=True)
def three_cores(monkeypatch):
    monkeypatch.setattr(cores, "workers", lambda: 3)


def after_a_helper(folder, work):
    """The same work, which this process does not start until another has."""
    owner, sign = os.getpid(), folder / "started"

    def wrapped(item):
        if os.getpid() != owner:
            sign.touch()
        deadline = time.monotonic() + 30
        while not sign.exists() and time.monotonic() < deadline:
            time.sleep(0.005)
        return work(item, os.getpid() == owner)

    return wrapped


def test_results_of_any_size_come_in_order_from_several_processes(tmp_path):
    work = after_a_helper(tmp_path, lambda item, own: (Provision("paragraph", (str(item),), text="x" * 200_000), own))
    results = shared_map(work, ITEMS, ITEMS)
    assert [each for each, _ in results] == [Provision("paragraph", (str(n),), text="x" * 200_000) for n in ITEMS]
    assert {own for _, own in results} == {True, False}


def test_what_a_dead_process_had_taken_is_done_again(tmp_path):
    work = after_a_helper(tmp_path, lambda item, own: -item if own else os._exit(1))
    assert shared_map(work, ITEMS, ITEMS) == [-item for item in ITEMS]


def test_an_error_is_raised_here_and_no_process_is_left(tmp_path):
    def work(item, own):
        if not own:
            (tmp_path / str(os.getpid())).touch()
            (tmp_path / "asleep").touch()
            time.sleep(60)
        while not (tmp_path / "asleep").exists():
            time.sleep(0.005)
        raise ValueError("no wick")

    with pytest.raises(ValueError, match="no wick"):
        shared_map(after_a_helper(tmp_path, work), ITEMS, ITEMS)
    assert {os.path.exists(f"/proc/{each.name}") for each in tmp_path.glob("[0-9]*")} == {False}


def test_all_is_done_here_when_no_process_can_be_made(monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert shared_map(abs, ITEMS, ITEMS) == ITEMS
    assert shared_map(abs, [], []) == []
