"""The record of what is left out of a file, and why. Whatever drops text says so here."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ...corpus.model.document import SetAside

_OPEN: ContextVar[list[SetAside] | None] = ContextVar("ledger", default=None)


def set_aside(text: str, reason: str, line: int = 0) -> None:
    """Record that text is left out on purpose. `reason` names what it is, as "page number"; `line` is 0 if unknown."""
    if (entries := _OPEN.get()) is not None and (text := " ".join(text.split())):
        entries.append(SetAside(text, reason, line))


@contextmanager
def recording() -> Iterator[list[SetAside]]:
    """Collect what is set aside within the block. An enclosing recording does not see it."""
    entries: list[SetAside] = []
    token = _OPEN.set(entries)
    try:
        yield entries
    finally:
        _OPEN.reset(token)
