"""Commands that keep a corpus: ingest, remove and rebuild."""

from typing import Annotated

import typer

from ...corpus.model.errors import InforceError
from ..terminal.ingest_text import summary
from ..terminal.output import check_format, report
from .options import Folder, Format, finish
from .progress import working
from .quick_ingest import add_files


def ingest(
    paths: Annotated[list[str], typer.Argument(metavar="PATH", help="Files, or folders of them.")],
    base: Annotated[
        bool, typer.Option("--base", help="An original or consolidated text, the starting point from --on.")
    ] = False,
    on: Annotated[str, typer.Option("--on", metavar="DATE", help="The day from which a base text is in force.")] = "",
    chapter: Annotated[str, typer.Option(help="The chapter of a base text that has no chapter heading.")] = "",
    instrument: Annotated[str, typer.Option(help="The instrument of a base text; else by its title, else SOLAS.")] = "",
    encoding: Annotated[
        str, typer.Option(help="The encoding of text files, such as cp1252 or big5; else detected.")
    ] = "",
    ocr: Annotated[
        bool, typer.Option("--ocr", help="Read every page of a PDF by OCR, ignoring its text layer.")
    ] = False,
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """Add files or folders to the corpus."""
    check_format(output)
    if base != bool(on):
        raise InforceError("--base and --on go together: --base --on DATE")
    options = {"base_on": on, "chapter": chapter, "instrument": instrument, "encoding": encoding, "ocr": ocr}
    finish(not add_files(paths, output, folder, **options))


def remove(
    file: Annotated[str, typer.Argument(metavar="FILE", help="The name of a file that was ingested.")],
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """Take a source out of the corpus."""
    check_format(output)
    with working(folder) as corpus:
        result = corpus.remove(file)
    report(output, result, lambda: [f"Removed {result['removed']}.", *summary(result)])


def rebuild(output: Format = "text", folder: Folder = None) -> None:
    """Read all sources again."""
    check_format(output)
    with working(folder) as corpus:
        result = corpus.rebuild()
    report(output, result, lambda: summary(result))
