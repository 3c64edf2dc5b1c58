"""How a reader that takes long says how far it has come."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_LISTENER: ContextVar[Callable[[str], None] | None] = ContextVar("progress", default=None)


def tell(message: str) -> None:
    if listener := _LISTENER.get():
        listener(message)


@contextmanager
def telling(listener: Callable[[str], None] | None) -> Iterator[None]:
    token = _LISTENER.set(listener)
    try:
        yield
    finally:
        _LISTENER.reset(token)
