"""The site's folder. A list of what was written keeps a rebuild from touching anything else, or anything unchanged.

The list has a line of JSON for each file's name. Each line after those is a note, `[name, scope, packed, check]`: what
the files were made from, and the memos. A note whose check fails, by damage or under another program, is passed over.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ...corpus.model.errors import InforceError
from .fingerprints import digest, program
from .memos import Memo, pack, unpack

MANIFEST = ".inforce-site"
_FILES = "files"


class Origin(NamedTuple):
    """What a file was made from."""

    key: str = ""
    pictures: tuple[tuple[str, bool], ...] = ()  # those that it names, and whether the corpus had each
    text: str = ""  # the key of the part between `start` and `end`, which can be used again when the rest changes
    start: int = 0
    end: int = 0


def _check(*note: str) -> str:
    return digest("\n".join((program(), *note)).encode())


def _lines(content: bytes) -> Iterator[object]:
    for line in content.splitlines():
        with suppress(ValueError, RecursionError):
            yield json.loads(line.decode())


class Output:
    def __init__(self, folder: Path) -> None:
        if folder.is_file():
            raise InforceError(f"{folder} is a file; a site needs a folder")
        self.folder, self.size, self.changed = folder, 0, 0
        folder.mkdir(parents=True, exist_ok=True)
        self._manifest = (folder / MANIFEST).read_bytes() if (folder / MANIFEST).exists() else b""
        self._notes: dict[str, tuple[str, str]] = {}
        names = set()
        for line in _lines(self._manifest):
            match line:
                case str():
                    names.add(line)
                case [str(name), str(scope), str(packed), check] if check == _check(name, scope, packed):
                    self._notes[name] = scope, packed
        self._recorded = unpack(self._notes.get(_FILES, ("", ""))[1])
        self._is_inside = cache(self._resolves_inside)
        self.earlier = set(filter(self._is_own, names | self._recorded.keys()))
        self.written: dict[str, tuple[str, Origin]] = {}  # the files of this build, with the digest of each
        self._memos: dict[str, tuple[str, Memo]] = {}
        self._cut = not self._manifest.endswith(b"\n") and bool(self._manifest)

    def _resolves_inside(self, parent: str) -> bool:
        return (self.folder / parent).resolve().is_relative_to(self.folder.resolve())

    def _is_own(self, name: str) -> bool:
        """Whether a line, which may be damaged, can name a file of the site."""
        steps = name.split("/")
        plain = name.isprintable() and "\\" not in name and {"", ".", ".."}.isdisjoint(steps)
        return plain and self._is_inside("/".join(steps[:-1]))

    def _read(self, name: str) -> bytes | None:
        try:
            with open(f"{self.folder}/{name}", "rb", buffering=0) as file:
                return file.read()
        except FileNotFoundError:
            return None

    def found(self, name: str, key: str) -> tuple[Origin, bytes] | None:
        """A file that was made from `key`, wholly or in its text, if it is still as the last finished build left it."""
        if name not in self._recorded:
            return None
        known, (whole, pictures, text, start, end) = self._recorded[name]
        if key not in (whole, text) or (content := self._read(name)) is None or digest(content) != known:
            return None
        return Origin(whole, tuple(map(tuple, pictures)), text, start, end), content

    def keep(self, name: str, origin: Origin, content: bytes) -> None:
        """Leave what `found` gave as it is."""
        self.size += len(content)
        self.written[name] = self._recorded[name][0], origin

    def write(self, name: str, content: str | bytes, origin: Origin | None = None) -> None:
        """A file that has this content already is not touched."""
        path, content = self.folder / name, content.encode() if isinstance(content, str) else content
        listed = name in self.earlier or name in self.written
        same = (listed or path.is_file()) and self._read(name) == content
        if not listed:
            if not same and path.exists():
                raise InforceError(
                    f"{path} was not written by inforce and would be overwritten; move it, or choose another folder"
                )
            with (self.folder / MANIFEST).open("a", encoding="utf-8") as manifest:  # first, in case the build is killed
                manifest.write("\n" * self._cut + json.dumps(name) + "\n")
            self._cut, self._manifest = False, b""
        if not same:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
            self.changed += 1
        self.size += len(content)
        self.written[name] = digest(content), origin or Origin()

    def memo(self, name: str, scope: str = "") -> Memo:
        """`scope` is for work that may be skipped: a fingerprint of all that decides its calls. While that is the same,
        the memo is kept as it is.
        """
        memo = Memo(self._notes.get(name, ("", ""))[1])
        self._memos[name] = scope, memo
        return memo

    def _new_notes(self) -> Iterator[tuple[str, str, str]]:
        yield _FILES, "", pack(dict(sorted(self.written.items())))
        for name, (scope, memo) in self._memos.items():
            before, packed = self._notes.get(name, ("", ""))
            yield name, scope, packed if scope and scope == before else memo.packed()

    def finish(self) -> None:
        """Remove the files of an earlier build that this one has not written. No page is among them: each has a forwarder."""
        for name in self.earlier - self.written.keys():
            (self.folder / name).unlink(missing_ok=True)
        lines = [*sorted(self.written), *([*note, _check(*note)] for note in self._new_notes())]
        manifest, draft = "".join(json.dumps(line) + "\n" for line in lines).encode(), self.folder / f"{MANIFEST}.new"
        if manifest != self._manifest:
            draft.write_bytes(manifest)
            draft.replace(self.folder / MANIFEST)
        draft.unlink(missing_ok=True)
