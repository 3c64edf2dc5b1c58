"""Digests of values, and of the program. A file is made again only when that of what it is made from has changed."""

import json
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import cache, cached_property
from hashlib import sha256
from importlib import metadata
from operator import attrgetter
from pathlib import Path
from types import FunctionType
from typing import Any, Generic, ParamSpec, TypeVar

from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Row

_T = TypeVar("_T", covariant=True)
_P = ParamSpec("_P")
_PACKAGE = Path(__file__).parents[2]
_CODE = ("corpus", "align", "site")
# The numbers of moments shift when an older resolution is added. Only a redline reads them, and it renumbers them.
_STORED = attrgetter(*(name for name in Row.__slots__ if name not in ("first", "last", "until", "ended_by")))


def digest(content: bytes) -> str:
    return sha256(content).hexdigest()[:24]


class Deferred(Generic[_T]):
    """A call that is made only if its result is needed. The function must read nothing but its arguments."""

    def __init__(self, function: Callable[_P, _T], *arguments: _P.args, **named: _P.kwargs) -> None:
        self._call: Callable[[], _T] = lambda: function(*arguments, **named)
        self.fingerprint = fingerprint(function, arguments, named)

    @cached_property
    def result(self) -> _T:
        return self._call()


@cache
def as_begun(row: Row) -> str:
    """The fingerprint of a row apart from its end, which a later amendment gives it."""
    return fingerprint(*_STORED(row))


@cache
def _of_row(row: Row) -> str:
    return f"{as_begun(row)} {row.until} {' '.join(row.ended_by)}"


def _stand_in(value: Any) -> object:
    """What JSON has no form for. Anything that could hide a dependency, such as a closure or an index, is refused."""
    if isinstance(value, Row):
        return _of_row(value)
    if known := getattr(value, "fingerprint", None):
        return known
    if is_dataclass(value):
        own = fingerprint(type(value).__name__, *(getattr(value, each.name) for each in fields(value) if each.compare))
        return vars(value).setdefault("fingerprint", own)  # so it must not be changed afterwards
    if isinstance(value, FunctionType) and "<" not in value.__qualname__:
        return f"{value.__module__}.{value.__qualname__}"
    if isinstance(value, frozenset):
        return sorted(value)
    if isinstance(value, bytes):
        return digest(value)
    raise NotImplementedError(f"a page cannot be made from a {type(value).__name__}, which has no fingerprint")


_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False, default=_stand_in).encode


def fingerprint(*values: object) -> str:
    """The same in any process for equal values: plain data, rows, dataclasses of those, and named functions."""
    return digest(_encode(values).encode())


def forget_rows() -> None:
    _of_row.cache_clear()
    as_begun.cache_clear()


def _libraries() -> Iterator[tuple[str, str]]:
    names = ["markupsafe"]
    with suppress(metadata.PackageNotFoundError):
        required = metadata.requires("inforce") or ()
        names += [re.split(r"[^\w.-]", each)[0] for each in required if "extra ==" not in each]
    for name in names:
        with suppress(metadata.PackageNotFoundError):
            yield name, metadata.version(name)


@cache
def program() -> str:
    """Of the code, templates, static files and language data, and the versions of Python and the libraries."""
    paths = (path for folder in _CODE for path in (_PACKAGE / folder).rglob("*") if "__pycache__" not in path.parts)
    files = sorted((path.relative_to(_PACKAGE).as_posix(), path.read_bytes()) for path in paths if path.is_file())
    return fingerprint(files, LANGUAGES, sys.version_info[:3], sorted(_libraries()))
