"""The files of pictures/: each is held for as long as some document in xml/ has a mark that names it."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ..model.pictures import FOLDER, NAME, name_of, names_in
from .folder import Transaction
from .paths import XML
from .snapshot import Snapshot


def _checked(name: str, read: Callable[[], bytes]) -> bytes | None:
    """Content that does not fit the name is never handed out."""
    with suppress(OSError):
        if re.fullmatch(NAME, name) and name_of(data := read(), Path(name).suffix) == name:
            return data
    return None


def read_picture(name: str, tray: Path) -> bytes | None:
    return _checked(name, (tray / name).read_bytes)


def held_picture(name: str, files: Snapshot) -> bytes | None:
    return _checked(name, lambda: files.read(f"{FOLDER}/{name}"))


def _named(transaction: Transaction, files: list[str]) -> set[str]:
    return {name for file in files for name in names_in(transaction.path(file).read_text("utf-8", "replace"))}


def settle_pictures(transaction: Transaction, tray: Path) -> None:
    """Add to a change the pictures in `tray` that its documents name, and drop those that none names any more."""
    held = {name for name in transaction.names(f"{FOLDER}/*") if re.fullmatch(f"{FOLDER}/{NAME}", name)}
    changed = any(name.startswith(f"{XML}/") for name in transaction.written | transaction.removed)
    if not any(tray.iterdir()) and not (held and changed):
        return
    wanted = _named(transaction, transaction.names(f"{XML}/*.xml"))
    for name in sorted(wanted):
        if data := read_picture(name, tray):
            transaction.write(f"{FOLDER}/{name}", data)
    transaction.removed |= held - {f"{FOLDER}/{name}" for name in wanted}
