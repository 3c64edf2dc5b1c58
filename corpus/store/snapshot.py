"""The files of a corpus as they stood at one moment, for a reader who takes no lock. Light enough for a query's path.

A snapshot notes the size and time of each file, and hands out no file that has since changed. It keeps none open.
"""

import os
from contextlib import suppress
from pathlib import Path

from .paths import CORRECTIONS, SETTINGS, STAGING, XML, plan_of, stamp

_Listing = dict[str, tuple[int, int]]  # size and time of modification, by name within the corpus


class Changed(Exception):
    """A file is no longer as it was in a snapshot. The reader must begin again with another."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.top = name.partition("/")[0]


def _scan(root: Path, name: str) -> _Listing:
    found: _Listing = {}
    with suppress(FileNotFoundError, NotADirectoryError), os.scandir(root / name) as entries:
        for each in entries:
            if not each.is_dir():
                with suppress(FileNotFoundError):
                    stat = each.stat()
                    found[f"{name}/{each.name}"] = stat.st_size, stat.st_mtime_ns
            elif name != XML and "/" not in name:
                found |= _scan(root, f"{name}/{each.name}")
    return found


class Snapshot:
    """It is a state that the corpus really had if its `fingerprint` is that of an index; a commit may have torn any other.

    A change that is committed counts as made, however many of its files are still in the staging folder.
    """

    def __init__(self, folder: Path) -> None:
        self.folder, self.plan = folder, plan_of(folder)
        self._moves, self._removals = map(frozenset, self.plan)
        self._held: dict[str, bytes] = {}
        documents = {name: each for name, each in self._scan(XML).items() if name.endswith(".xml")}
        self._listings = {XML: documents}
        self._settings, self.corrections = self._whole(SETTINGS), self._whole(CORRECTIONS)
        files = [(name.partition("/")[2], *each) for name, each in documents.items()]
        self.fingerprint = stamp(files, self._settings + self.corrections)

    @property
    def settings(self) -> str:
        return self._settings.decode("utf-8", "replace")

    def places(self, name: str) -> list[Path]:
        """Where a file may be, in the order in which a commit moves it."""
        staged = [self.folder / STAGING / name] if name in self._moves else []
        return [*staged, self.folder / name]

    def _whole(self, name: str) -> bytes:
        for path in self.places(name):
            with suppress(FileNotFoundError):
                return b"" if path.is_dir() else path.read_bytes()
        return b""

    def _scan(self, top: str) -> _Listing:
        staged = _scan(self.folder / STAGING, top) if self._moves else {}
        found = _scan(self.folder, top) | {name: each for name, each in staged.items() if name in self._moves}
        return {name: each for name, each in found.items() if name not in self._removals}

    def listing(self, top: str) -> _Listing:
        """The files in xml/, sources/ or pictures/. The last two are listed only when a reader first wants them."""
        if top not in self._listings:
            found = self._scan(top)
            if Snapshot(self.folder).fingerprint != self.fingerprint:
                raise Changed(top)
            self._listings[top] = found
        return self._listings[top]

    def read(self, name: str) -> bytes:
        """A file, by its name within the corpus. `FileNotFoundError` if the corpus had none of that name."""
        if name in self._held:
            return self._held[name]
        top = name.partition("/")[0]
        if not (noted := self.listing(top).get(name)):
            raise FileNotFoundError(2, os.strerror(2), str(self.folder / name))
        for path in self.places(name):
            try:
                with path.open("rb") as file:
                    data, stat = file.read(), os.fstat(file.fileno())
                if (stat.st_size, stat.st_mtime_ns) == noted:
                    return data
            except FileNotFoundError:
                continue
            except OSError:  # on Windows, also what a file gives while it is being replaced
                if self._scan(top).get(name) == noted:
                    raise
        raise Changed(name)

    def hold(self, *tops: str) -> None:
        """Take all the files of some folders into memory, so that no later commit can come between their reader and them."""
        for name in [name for top in tops for name in self.listing(top)]:
            with suppress(OSError):  # it is raised again if the file is wanted
                self._held[name] = self.read(name)

    def amend(self, documents: dict[str, bytes]) -> None:
        """Put in place of stored XML and pictures what corrections have made of them, where that could not be stored."""
        self._held |= documents
