"""The command that writes and serves the static site."""

import gc
import sys
from pathlib import Path
from typing import Annotated

import typer

from ...corpus.model.answer import Json
from ..library.api import Corpus
from ..terminal.output import check_format, report
from .options import Folder, Format


def build(corpus: Corpus, target: Path) -> Json:
    """Write the site, with a progress bar on a terminal."""
    if not sys.stderr.isatty():
        return corpus.site(target)
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Writing the site", total=None)
        return corpus.site(target, lambda done, total: bar.update(task, completed=done, total=total))


def site(
    target: Annotated[str, typer.Argument(metavar="DIR", help="Where to write.")],
    serve: Annotated[bool, typer.Option("--serve", help="Then serve it to this machine alone.")] = False,
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port for --serve; 0 for any that is free.")] = 8000,
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """Write a static site in which any chapter can be read as of any date."""
    check_format(output)
    built = build(Corpus(folder), Path(target))
    wrote = f"Wrote {built['written']} file{'s' * (built['written'] != 1)} and left {built['unchanged']} unchanged"
    counts = f"{wrote}, {built['bytes'] / 1e6:.1f} MB in all."
    report(output, built, lambda: [f"{counts} Open {built['address']}"])
    if serve:
        from .serving import serve_site

        gc.enable()  # it was off for the build, but a server runs on
        serve_site(Path(target), port)
