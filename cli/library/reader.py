"""One state of a corpus for the whole of a question: an index, and the files from which it was made.

A reader takes no lock. Its index stays readable once open; if a commit takes away a file that it has yet to read, the
question is put again to the new state.
"""

import sqlite3
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from ...corpus.index.queries import Index
from ...corpus.model.errors import InforceError
from ...corpus.store import paths
from ...corpus.store.paths import INDEX, interrupted, plan_of, require_corpus, untouched
from ...corpus.store.snapshot import Changed, Snapshot

_T = TypeVar("_T")
_ATTEMPTS = 8  # at reading a corpus that writers keep changing
_MOVING = 0.05  # seconds, in which a commit has moved some more of its files


class _Damaged(Exception):
    """A question failed in a way that damage deep in the index would explain."""


class Reader:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._index: Index | None = None
        self._fingerprint = ""  # of the index
        self._private: dict[str, bytes] | None = None  # for an index made in memory, the files that corrections changed
        self._state: tuple[Snapshot, Index] | None = None  # while work is in hand
        self._working = self._damaged = self._mended = False
        self._contested: set[str] = set()  # the folders in which that work has met a change

    def close(self) -> None:
        if self._index:
            self._index.close()
        self._index, self._fingerprint, self._private, self._state = None, "", None, None

    def _open(self, files: Snapshot) -> Index | None:
        """The index that was made from these files, if it is there and sound."""
        kept = self._private is not None or untouched(self.folder / INDEX)
        if kept and self._fingerprint == files.fingerprint:
            files.amend(self._private or {})
            return self._index
        for path in files.places(INDEX):
            self.close()
            with suppress(sqlite3.Error, TypeError):
                self._index = Index(path) if untouched(path) else None
                if self._index and self._index.meta("fingerprint") == files.fingerprint:
                    if any(files.plan) and plan_of(self.folder) not in (files.plan, ([], [])):
                        break  # the staging folder is another writer's by now
                    if paths.OPEN_FILES_STAY:  # or no writer could commit while this reader lives
                        self._index.detach()
                    self._fingerprint = files.fingerprint
                    return self._index
        self.close()
        return None

    def _stored(self) -> tuple[Snapshot, Index] | None:
        """The state on disk. A commit may fall between the files and the index, so a miss gets a second look."""
        for _ in range(2):
            if index := self._open(files := Snapshot(self.folder)):
                return files, index
        return None

    def _made_in_memory(self) -> tuple[Snapshot, Index] | None:
        """While another process writes or nothing can. None if the corpus changed meanwhile."""
        from .pipeline import private_index

        def changed() -> bool:
            return interrupted(self.folder) or Snapshot(self.folder).fingerprint != files.fingerprint

        self.close()
        files = Snapshot(self.folder)
        if changed():
            time.sleep(_MOVING)
            return None
        try:
            self._index, self._private = private_index(self.folder)
        except (InforceError, OSError, sqlite3.Error):
            if changed():
                return None
            raise
        if changed():
            self.close()
            return None
        self._fingerprint = files.fingerprint
        files.amend(self._private)
        return files, self._index

    def _renewed(self) -> tuple[Snapshot, Index]:
        """Finish an interrupted commit and mend the index, or do without if the corpus cannot be written now."""
        from ...corpus.store.folder import Unwritable
        from .pipeline import reindex

        self.close()
        refusal = self._restless()
        try:
            reindex(self.folder, unless_current=not self._damaged)
            self._damaged = False
        except Unwritable as error:
            refusal = error
        for _ in range(_ATTEMPTS):
            with suppress(OSError, sqlite3.Error):
                if state := (not self._damaged and self._stored()) or self._made_in_memory():
                    self._damaged = False
                    return state
        raise refusal

    def _restless(self) -> InforceError:
        return InforceError(f"{self.folder} kept changing while it was being read; try again")

    def state(self) -> tuple[Snapshot, Index]:
        """That of the work in hand, which is taken when it is first needed."""
        if not self._state:
            require_corpus(self.folder)
            usable = not self._damaged and not interrupted(self.folder)
            self._state = (usable and self._stored()) or self._renewed()
            self._state[0].hold(*self._contested)
        return self._state

    def consistently(self, work: Callable[[], _T]) -> _T:
        """Do work in which every question meets the same state."""
        if self._working:
            return work()
        self._working = True
        try:
            for _ in range(_ATTEMPTS):
                try:
                    return work()
                except Changed as change:
                    self._contested.add(change.top)
                except _Damaged:
                    self._damaged = self._mended = True
                self._state = None
            raise self._restless()
        finally:
            self._working = self._damaged = self._mended = False
            self._state, self._contested = None, set()

    def ask(self, question: Callable[[Snapshot, Index], _T]) -> _T:
        def work() -> _T:
            state = self.state()
            try:
                return question(*state)
            except (sqlite3.DatabaseError, LookupError, TypeError, ValueError) as error:
                if self._mended:
                    raise
                raise _Damaged from error

        return self.consistently(work)
