"""What the commands share: their common options and their exit status."""

import sys
from typing import Annotated

import typer

from ...corpus.languages.listing import LANGUAGES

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
