"""The model's values as bytes, for the index to keep between two changes. Unpacking can build nothing but the model."""

import io
import pickle
import zlib
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from operator import attrgetter
from typing import Any

from . import amendment, citation, consolidation, document, operations, provision

_CLASSES: dict[tuple[str, str], Any] = {
    (module.__name__, name): each
    for module in (amendment, citation, consolidation, document, operations, provision)
    for name, each in vars(module).items()
    if isinstance(each, type) and each.__module__ == module.__name__ and (is_dataclass(each) or issubclass(each, tuple))
}
_FIELDS: dict[Any, tuple[str, ...]] = {
    each: tuple(field.name for field in fields(each)) if is_dataclass(each) else each._fields
    for each in _CLASSES.values()
}
SHAPE = repr([(each.__module__, each.__name__, names) for each, names in _FIELDS.items()])  # what packing depends on


def _reducer(kind: type) -> Callable[[Any], tuple[type, tuple[Any, ...]]]:
    values = attrgetter(*_FIELDS[kind])
    return lambda value: (kind, values(value))


_REDUCERS = {kind: _reducer(kind) for kind in _FIELDS}  # several times as fast as pickle's own way with slots


class _Unpacker(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        if (module, name) not in _CLASSES:
            raise pickle.UnpicklingError(f"{module}.{name} is no part of the model")
        return _CLASSES[module, name]


def _dump(value: object, by_value: bool) -> bytes:
    packer = pickle.Pickler(stream := io.BytesIO(), 5)
    packer.dispatch_table, packer.fast = _REDUCERS, by_value
    packer.dump(value)
    return stream.getvalue()


def pack(value: object) -> bytes:
    data = _dump(value, False)
    return data + zlib.crc32(data).to_bytes(4)


def is_intact(data: object) -> bool:
    """Whether packed bytes are still as they were written."""
    return isinstance(data, bytes) and zlib.crc32(data[:-4]).to_bytes(4) == data[-4:]


def unpack(data: bytes) -> Any:
    return _Unpacker(io.BytesIO(data)).load()


def spelt_out(value: object) -> bytes:
    """Bytes that are the same for equal values, whichever of their pieces are shared."""
    return _dump(value, True)
