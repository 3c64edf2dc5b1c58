"""Work shared among processor cores, where the system can fork."""

import mmap
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from tempfile import TemporaryFile
from typing import IO, Generic, TypeVar

from ...corpus.model.packing import pack

_T = TypeVar("_T")
_R = TypeVar("_R")
_MOST_WORKERS = 4
_LENGTH = 8  # bytes before each result that give its size


def workers() -> int:
    """Forking is safe only on Linux, and only while no other thread could be holding a lock."""
    pools = sys.modules.get("multiprocessing")
    if sys.platform != "linux" or threading.active_count() > 1 or (pools and pools.current_process().daemon):
        return 1
    return min(_MOST_WORKERS, len(os.sched_getaffinity(0)))


class _Helper:
    """A forked process. It appends each result to a file, so it never waits for this one to listen."""

    def __init__(self, results: Iterator[object], file: IO[bytes]) -> None:
        self._file, self._read, self._pid = file, 0, os.fork()
        if not self._pid:
            try:
                for data in map(pack, results):
                    file.write(len(data).to_bytes(_LENGTH) + data)
                    file.flush()
            finally:
                os._exit(0)

    def finished(self) -> Iterator[bytes]:
        """The results that it has written whole since it was last asked."""
        handle = self._file.fileno()
        while (left := os.fstat(handle).st_size - self._read - _LENGTH) > 0:
            size = int.from_bytes(os.pread(handle, _LENGTH, self._read))
            if size > left:
                return
            yield os.pread(handle, size, self._read + _LENGTH)
            self._read += _LENGTH + size

    def wait(self) -> None:
        if self._pid:
            with suppress(ChildProcessError):  # the program around us may have its children reaped for it
                os.waitpid(self._pid, 0)
            self._pid = 0

    def stop(self) -> None:
        with suppress(ChildProcessError):
            if self._pid and not os.waitpid(self._pid, os.WNOHANG)[0]:
                os.kill(self._pid, signal.SIGKILL)
                self.wait()


class Share(Generic[_R]):
    """Numbered tasks, each done by the process that claims it. Should two claim one at once, both do it."""

    def __init__(self, count: int) -> None:
        self._claims = mmap.mmap(-1, count + 1)
        self._helpers: list[_Helper] = []
        self._results: dict[int, _R] = {}

    def claim(self, at: int) -> bool:
        taken, self._claims[at] = self._claims[at], 1
        return not taken

    def gather(self, wait: bool = False) -> dict[int, _R]:
        """The helpers' results so far; with `wait`, all. The task at which one failed is not among them."""
        for helper in self._helpers:
            if wait:
                helper.wait()
            self._results.update(map(pickle.loads, helper.finished()))
        return self._results

    @contextmanager
    def helped(self, work: Callable[[int], _R], order: Sequence[int]) -> Iterator[None]:
        """While this lasts, the other cores do the unclaimed tasks in `order`."""
        owner = os.getpid()

        def results() -> Iterator[tuple[int, _R]]:
            return ((at, work(at)) for at in order if os.getppid() == owner and self.claim(at))

        with ExitStack() as stack:
            with suppress(OSError):  # with no room for another process or file, this one does it all
                for _ in range(min(workers() - 1, len(order))):
                    self._helpers.append(_Helper(results(), stack.enter_context(TemporaryFile())))
                    stack.callback(self._helpers[-1].stop)
            yield


def shared_map(
    work: Callable[[_T], _R], items: Sequence[_T], sizes: Sequence[int], meanwhile: Callable[[], None] | None = None
) -> list[_R]:
    """`work` of each item, in order. This process does `meanwhile`, or else the largest item, before it joins in.

    What a failed process had taken is done again here, where any error can be raised.
    """
    order = sorted(range(len(items)), key=lambda at: -sizes[at])
    share: Share[_R] = Share(len(items))
    own = {}
    with share.helped(lambda at: work(items[at]), order if meanwhile else order[1:]):
        if meanwhile:
            meanwhile()
        for at in order:
            if share.claim(at):
                own[at] = work(items[at])
                share.gather()
        results = share.gather(wait=True) | own
    return [results[at] if at in results else work(item) for at, item in enumerate(items)]
