"""Work shared among processor cores, where the system can fork."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection
from typing import TypeVar

_T = TypeVar("_T")
_R = TypeVar("_R")
_MOST_WORKERS = 4
_BATCHES = 256  # each is named by one byte in a pipe, which no two processes can both read


def workers() -> int:
    """Forking is safe only on Linux, and only while no other thread could be holding a lock."""
    if sys.platform != "linux" or threading.active_count() > 1 or multiprocessing.current_process().daemon:
        return 1
    return min(_MOST_WORKERS, len(os.sched_getaffinity(0)))


def _take(work: Callable[[_T], _R], items: Sequence[_T], batches: list[list[int]], queue: int) -> dict[int, _R]:
    """Work on one batch after another, until the queue is empty."""
    results = {}
    while ticket := os.read(queue, 1):
        results.update({at: work(items[at]) for at in batches[ticket[0]]})
    return results


def _serve(take: Callable[[], object], unused: Connection, sender: Connection) -> None:
    unused.close()  # so that sending fails, rather than waits, if the parent is gone
    try:
        sender.send(take())
    finally:
        os._exit(0)


def shared_map(work: Callable[[_T], _R], items: Sequence[_T], sizes: Sequence[int]) -> list[_R]:
    """`work` of each item, in order.

    What a failed process had taken is done again here, where any error can be raised.
    """
    order = sorted(range(len(items)), key=lambda at: -sizes[at])
    batches = [order[first::_BATCHES] for first in range(min(_BATCHES, len(items)))]
    queue, inlet = os.pipe()
    os.write(inlet, bytes(range(len(batches))))
    os.close(inlet)
    take = partial(_take, work, items, batches, queue)
    children = []
    try:
        for _ in range(workers() - 1):
            receiver, sender = multiprocessing.Pipe(duplex=False)
            child = multiprocessing.get_context("fork").Process(target=_serve, args=(take, receiver, sender))
            child.start()
            sender.close()
            children.append((receiver, child))
        results = take()
        for receiver, _ in children:
            with suppress(EOFError, OSError):
                results.update(receiver.recv())
    finally:
        os.close(queue)
        for receiver, child in children:
            receiver.close()
            child.kill()
            child.join()
    return [results[at] if at in results else work(item) for at, item in enumerate(items)]
