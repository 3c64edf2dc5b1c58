"""The corpus folder on disk, changed all at once or not at all.

A writer prepares every new file under `.staging/`, then renames a list of them into place there. That rename is the
commit: from then on whoever next takes the lock finishes the moves; before it, the staging folder is thrown away.
"""

import json
import os
import shutil
import sqlite3
import time
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from ..akn.documents import from_xml
from ..model.document import Document
from ..model.errors import InforceError
from ..model.instruments import KNOWN, SCHEMES, Instrument, Instruments, scheme_of
from ..model.register import Register
from . import paths
from .adoption import read_adopted
from .paths import (
    COMMIT,
    FORMAT,
    INDEX,
    SEAL,
    SETTINGS,
    SOURCES,
    STAGING,
    XML,
    corrections_of,
    interrupted,
    plan_of,
    stamp,
)
from .register import read_register
from .sources import DERIVED, OPTIONS_FILE, Source, is_source, stored_source

_LOCK = ".lock"
_MOMENT = 10.0  # seconds for which a writer waits for a file to be closed
PATIENCE = 120.0  # seconds for which a writer waits for another
_HOW_TO_DECLARE = 'write each instrument as NAME = ["a title", "another title"] under [instruments]'
NEW_SETTINGS = f"""format = {FORMAT}

# Declare an instrument by the titles that its resolutions give it, then run `inforce rebuild`:
# [instruments]
# SAR = ["International Convention on Maritime Search and Rescue"]
# AFS = {{ titles = ["Control of Harmful Anti-fouling Systems on Ships"], addressed_by = "annex" }}

# Add to the register of amendments, or correct it:
# [register.SOLAS]
# "MSC.999(120)" = {{ in_force = 2032-01-01, chapters = ["V"] }}
"""


class Unwritable(InforceError):
    """The corpus cannot be written now: the disk is full or read-only, or the lock is taken."""


class Busy(Unwritable):
    """Another process is writing the corpus."""


def read_settings(text: str, path: Path) -> Instruments:
    """The instruments known, once the format is seen to be one that this release reads."""
    try:
        settings = tomllib.loads(text.removeprefix("\ufeff"))
    except tomllib.TOMLDecodeError as error:
        raise InforceError(f"{path} is not valid TOML: {error}") from None
    version, declared = settings.get("format"), settings.get("instruments", {})
    if not isinstance(version, int):
        raise InforceError(f"{path} gives no format; its first line should be: format = {FORMAT}")
    if version > FORMAT:
        raise InforceError(
            f"{path.parent} has format {version}, newer than this release reads ({FORMAT}); upgrade inforce"
        )
    if not isinstance(declared, dict):
        raise InforceError(f"in {path}, {_HOW_TO_DECLARE}")
    read_adopted(text, path)  # a bad date is refused before any source is read
    instruments = {**KNOWN, **{name: _declared(name, entry, path) for name, entry in declared.items()}}
    if "register" in settings:
        read_register(text, path)
    return instruments


def _declared(name: str, entry: object, path: Path) -> Instrument:
    """An instrument from a list of titles, or from a table that may also say how it is addressed."""
    table = entry if isinstance(entry, dict) else {"titles": entry}
    titles, scheme = table.get("titles", []), table.get("addressed_by", scheme_of(name, KNOWN))
    if not isinstance(titles, list) or not all(isinstance(title, str) for title in titles):
        raise InforceError(f"in {path}, {_HOW_TO_DECLARE}")
    if unknown := sorted(table.keys() - {"titles", "addressed_by", "adopted"}):
        raise InforceError(
            f"in {path}, {name} has '{unknown[0]}'; an instrument has only titles, addressed_by and adopted"
        )
    if "addressed_by" in table and scheme not in SCHEMES:
        raise InforceError(f"in {path}, addressed_by of {name} is {scheme!r}; write one of {', '.join(SCHEMES)}")
    return Instrument([*KNOWN.get(name, ()), *titles], str(scheme))


def _check_format(folder: Path) -> None:
    """Before anything is touched: a newer release may mean something else by its lock and its staging folder."""
    for path in (folder / SETTINGS, folder / STAGING / SETTINGS)[: 1 + interrupted(folder)]:
        with suppress(FileNotFoundError):
            read_settings(path.read_text("utf-8", "replace"), folder / SETTINGS)


def _seal(index: Path) -> None:
    """Give an index a time of modification just past, and note that in its header, for `layout.untouched`."""
    moment = int(time.time()) // 2 * 2 - 2  # FAT keeps even seconds only
    with suppress(PermissionError):
        os.utime(index, (moment, moment))
    settable = index.stat().st_mtime_ns == moment * 10**9
    with index.open("r+b") as file:
        file.seek(SEAL.start)
        file.write((moment if settable else 0).to_bytes(SEAL.stop - SEAL.start))
        file.flush()
        os.fsync(file.fileno())
    if settable:
        os.utime(index, (moment, moment))


def _sync(*folders: Path) -> None:
    """Make the names in folders outlast a power cut, on the systems that offer it."""
    for folder in set(folders):
        with suppress(OSError):
            handle = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(handle)
            finally:
                os.close(handle)


class Transaction:
    """A set of changes to a corpus. It reads the corpus as those changes will leave it."""

    def __init__(self, folder: Path, staging: Path | None = None) -> None:
        self.folder = folder
        self.staging = staging or folder / STAGING
        self.written: set[str] = set()
        self.removed: set[str] = set()
        self.corrections = corrections_of(folder)

    def path(self, name: str) -> Path:
        return (self.staging if name in self.written else self.folder) / name

    def stage(self, name: str) -> Path:
        """Where to write a file that is to go into the corpus."""
        self.written.add(name)
        self.removed.discard(name)
        (self.staging / name).parent.mkdir(parents=True, exist_ok=True)
        return self.staging / name

    def write(self, name: str, data: bytes) -> None:
        present = self.folder / name
        if name not in self.written and present.is_file() and present.read_bytes() == data:
            self.removed.discard(name)
            return
        with self.stage(name).open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())

    def names(self, pattern: str) -> list[str]:
        present = {
            path.relative_to(top).as_posix() for top in (self.folder, self.staging) for path in top.glob(pattern)
        }
        return sorted(present - self.removed)

    def instruments(self) -> Instruments:
        return read_settings(self.path(SETTINGS).read_text("utf-8", "replace"), self.folder / SETTINGS)

    def adopted(self) -> dict[str, str]:
        return read_adopted(self.path(SETTINGS).read_text("utf-8", "replace"), self.folder / SETTINGS)

    def register(self) -> dict[str, Register]:
        return read_register(self.path(SETTINGS).read_text("utf-8", "replace"), self.folder / SETTINGS)

    def source_names(self) -> list[str]:
        return list(filter(is_source, self.names(f"{SOURCES}/*/*")))

    def source(self, name: str) -> Source:
        beside = self.names(f"{name.rpartition('/')[0]}/.*")
        return stored_source(name, beside, lambda each: self.path(each).read_bytes(), self.folder)

    def derived(self, folder: str) -> dict[str, bytes]:
        """The files that were made from a source and kept beside it."""
        prefix = f"{SOURCES}/{folder}/{DERIVED}"
        return {name.removeprefix(prefix): self.path(name).read_bytes() for name in self.names(f"{prefix}*")}

    def put_source(self, source: Source) -> None:
        self.drop_source(source.folder)
        self.write(f"{SOURCES}/{source.folder}/{source.name}", source.data)
        for name, data in source.derived.items():
            self.write(f"{SOURCES}/{source.folder}/{DERIVED}{name}", data)
        if source.options:
            self.write(f"{SOURCES}/{source.folder}/{OPTIONS_FILE}", json.dumps(source.options).encode())

    def drop_source(self, folder: str) -> None:
        self.removed.update(self.names(f"{SOURCES}/{folder}/*"), self.names(f"{XML}/*.{folder}-*.xml"))

    def document(self, name: str) -> Document:
        return from_xml(self.path(name).read_bytes(), str(self.folder / name))

    def fingerprint(self) -> str:
        stats = [(name.partition("/")[2], self.path(name).stat()) for name in self.names(f"{XML}/*.xml")]
        return stamp(
            [(name, stat.st_size, stat.st_mtime_ns) for name, stat in stats],
            self.path(SETTINGS).read_bytes() + self.corrections,
        )

    def commit(self) -> None:
        moves = sorted(self.written - self.removed, key=lambda name: (name != INDEX, name))
        if INDEX in moves:
            _seal(self.path(INDEX))
        _sync(*(self.staging / parent for name in moves for parent in Path(name).parents))
        self.write(f"{COMMIT}.new", json.dumps({"move": moves, "remove": sorted(self.removed)}).encode())
        os.replace(self.staging / f"{COMMIT}.new", self.staging / COMMIT)
        finish(self.folder)


def _patiently(step: Callable[[], None]) -> None:
    """On Windows a file cannot be replaced or removed while it is open, as a reader has it for a moment."""
    deadline = time.monotonic() + _MOMENT
    while True:
        try:
            return step()
        except PermissionError:
            if not paths.OPEN_FILES_STAY or time.monotonic() > deadline:
                raise
        time.sleep(0.01)


def finish(folder: Path) -> None:
    """Carry out a committed change, however often that was interrupted; discard one that was not committed."""
    staging = folder / STAGING
    if interrupted(folder):
        moves, removals = plan_of(folder)
        _sync(staging, folder)
        for name in moves:
            if (staging / name).exists():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                _patiently(partial(os.replace, staging / name, folder / name))
        for path in (folder / name for name in removals):
            _patiently(partial(path.unlink, missing_ok=True))
            if path.parent.parent.name == SOURCES and path.parent.is_dir() and not any(path.parent.iterdir()):
                path.parent.rmdir()
        _sync(*(folder / parent for name in moves + removals for parent in Path(name).parents))
        _patiently((staging / COMMIT).unlink)
    shutil.rmtree(staging, ignore_errors=True)


def _take(lock: sqlite3.Connection, patience: float) -> bool:
    try:
        lock.execute(f"PRAGMA busy_timeout = {int(patience * 1000)}")
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError as error:
        if "locked" not in str(error):
            raise
        return False
    return True


@contextmanager
def _locked(folder: Path, wait: Callable[[str], None] | None) -> Iterator[None]:
    """SQLite's file lock works on every system and dies with its process."""
    lock = sqlite3.connect(folder / _LOCK, isolation_level=None)
    try:
        deadline, taken = time.monotonic() + PATIENCE, _take(lock, 0)
        if wait and not taken:
            wait(f"Waiting for another inforce to finish writing {folder}")
        while wait and not taken and time.monotonic() < deadline:
            taken = _take(lock, 0.1)  # in short turns, since Ctrl-C does not reach SQLite
        if not taken:
            raise Busy(f"another inforce is writing {folder}; try again when it has finished")
        yield
    finally:
        lock.close()


@contextmanager
def writing(folder: Path, wait: Callable[[str], None] | None = None) -> Iterator[Transaction]:
    """The only writer of a corpus, which is made if need be. Nothing changes unless the block ends well.

    With `wait`, which is told of the delay, it waits its turn; without, it is `Busy` at once.
    """
    if folder.is_file():
        raise InforceError(f"{folder} is a file; a corpus needs a folder")
    if (
        not (folder / SETTINGS).exists()
        and not (folder / _LOCK).exists()
        and any((folder / n).exists() for n in (XML, SOURCES, INDEX))
    ):
        raise InforceError(
            f"{folder} has no {SETTINGS} but holds files that a corpus would overwrite; choose another folder"
        )
    try:
        _check_format(folder)
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder, wait):
            finish(folder)
            transaction = Transaction(folder)
            try:
                if not (folder / SETTINGS).exists():
                    transaction.write(SETTINGS, NEW_SETTINGS.encode())
                transaction.instruments()
                yield transaction
                if transaction.written or transaction.removed:
                    transaction.commit()
            finally:
                if not interrupted(folder):
                    shutil.rmtree(transaction.staging, ignore_errors=True)
    except (OSError, sqlite3.Error) as error:
        state = "the change will be completed by the next command" if interrupted(folder) else "the corpus is as it was"
        raise Unwritable(f"cannot write {folder}: {getattr(error, 'strerror', None) or error}; {state}") from None
