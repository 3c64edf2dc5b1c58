"""A line on the terminal that says what a slow command is doing."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from ..library.api import Corpus
from ..terminal.output import harmless


@contextmanager
def working(folder: str | None) -> Iterator[Corpus]:
    """A corpus whose slow work shows its progress, on a terminal."""
    if not sys.stderr.isatty() or os.environ.get("TERM") == "dumb":
        yield Corpus(folder)
        return
    from rich.console import Console
    from rich.live import Live
    from rich.text import Text

    # It is drawn only when it changes: with a thread to animate it, ingest could not fork.
    with Live(console=Console(stderr=True), auto_refresh=False, transient=True) as line:
        yield Corpus(folder, lambda message: line.update(Text(f"{harmless(message)} …"), refresh=True))
