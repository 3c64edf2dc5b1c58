"""What the commands share: their common options, their exit status and their progress."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from ...corpus.languages.listing import LANGUAGES
from ..library.api import Corpus
from ..terminal.output import harmless

Folder = Annotated[
    str | None,
    typer.Option("--corpus", metavar="DIR", help="The corpus folder; else $INFORCE_CORPUS, else ./inforce-data."),
]
Format = Annotated[str, typer.Option("--format", metavar="FORMAT", help="text or json.")]
On = Annotated[str, typer.Option("--on", metavar="DATE", help="The day, like 2002-07-01 or '1 July 2002'.")]
ANY_LANGUAGE = f"{', '.join(LANGUAGES[:-1])} or {LANGUAGES[-1]}"
TWO_LANGUAGES = ",".join(LANGUAGES[:2])
Lang = Annotated[str, typer.Option("--lang", metavar="LANG", help=f"{ANY_LANGUAGE}.")]
ReportFormat = Annotated[str, typer.Option("--format", metavar="FORMAT", help="text, json, html or docx.")]
Output = Annotated[
    str, typer.Option("--output", "-o", metavar="FILE", help="Write to a file; .html and .docx set the format.")
]
ShipFile = Annotated[str | None, typer.Option("--ship", metavar="FILE", help="A ship's particulars, in TOML.")]


def finish(found_fault: bool) -> None:
    """Exit 1 where the answer is "not in force", "not held" or a list of faults."""
    if found_fault:
        sys.stdout.flush()
        raise typer.Exit(1)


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
