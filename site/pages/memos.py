"""Results that one build leaves for the next, each under the fingerprint of the call that gave it."""

import json
import zlib
from base64 import b64decode, b64encode
from collections.abc import Callable
from functools import cached_property
from typing import Any, ParamSpec

from ...corpus.model.answer import Json
from .fingerprints import fingerprint

_P = ParamSpec("_P")


def pack(value: Json) -> str:
    return b64encode(zlib.compress(json.dumps(value, separators=(",", ":")).encode(), 1)).decode()


def unpack(packed: str) -> Json:
    return dict(json.loads(zlib.decompress(b64decode(packed)))) if packed else {}


class Memo:
    """The calls of one piece of work. Only those that this build makes are kept, so the past leaves no trace in it."""

    fingerprint = "memo"  # it changes no result

    def __init__(self, packed: str = "") -> None:
        self._packed = packed
        self._used: Json = {}

    @cached_property
    def _earlier(self) -> Json:
        return unpack(self._packed)

    def __call__(self, function: Callable[_P, object], *arguments: _P.args, **named: _P.kwargs) -> Any:
        """The function's result as it comes back from JSON, whether it is called or not. Do not change it."""
        key = fingerprint(function, arguments, named)
        if key not in self._used:
            known = key in self._earlier
            self._used[key] = self._earlier[key] if known else json.loads(json.dumps(function(*arguments, **named)))
        return self._used[key]

    def recall(self, key: str) -> Any:
        """What the last build gave to `note`, or None."""
        return self._earlier.get(key)

    def note(self, key: str, value: object) -> None:
        """For what is learnt along the way. `key` is the fingerprint of all that it follows from."""
        self._used[key] = value

    def packed(self) -> str:
        if self._packed and list(self._used.items()) == list(self._earlier.items()):
            return self._packed
        return pack(self._used) if self._used else ""
