"""The command that says what applies to a ship."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from ...corpus.model.answer import Json
from ...corpus.ships.ship import TYPES
from ...corpus.text.completeness import statement
from ...corpus.text.surveys import tally
from ..library.api import Corpus
from ..terminal.output import report
from ..terminal.ship_text import survey_lines
from .options import Folder, Lang, On, Output, ReportFormat, ShipFile, finish
from .report_formats import chosen_format, plain


def _render(corpus: Corpus, survey: Json, chosen: str, every: bool) -> bytes:
    if chosen == "json":
        return json.dumps(survey["rows"], ensure_ascii=False, indent=2).encode() + b"\n"
    if chosen == "text":
        return plain(survey_lines(survey, every))
    from ...site.reports.rule_book import book_as_docx, book_as_html

    write = book_as_docx if chosen == "docx" else book_as_html
    return write(corpus.rule_book(survey), corpus.picture)


def applies(
    ref: Annotated[str, typer.Argument(metavar="REF", help="A provision; else the whole instrument.")] = "",
    kind: Annotated[str | None, typer.Option("--type", metavar="TYPE", help=f"{', '.join(TYPES)}.")] = None,
    keel: Annotated[str | None, typer.Option(metavar="DATE", help="The day on which the keel was laid.")] = None,
    on: On = "today",
    gt: Annotated[str | None, typer.Option(metavar="N", help="Gross tonnage.")] = None,
    dwt: Annotated[str | None, typer.Option(metavar="N", help="Deadweight, in tonnes.")] = None,
    length: Annotated[str | None, typer.Option(metavar="M", help="Length, in metres.")] = None,
    passengers: Annotated[str | None, typer.Option(metavar="N", help="Passengers that it may carry.")] = None,
    persons: Annotated[str | None, typer.Option(metavar="N", help="All that it may carry, with the crew.")] = None,
    contract: Annotated[str | None, typer.Option(metavar="DATE", help="The day of the building contract.")] = None,
    delivered: Annotated[str | None, typer.Option(metavar="DATE", help="The day of delivery.")] = None,
    ship: ShipFile = None,
    lang: Lang = "en",
    every: Annotated[bool, typer.Option("--all", help="List what does not apply too.")] = False,
    output: ReportFormat = "text",
    file: Output = "",
    folder: Folder = None,
) -> None:
    """List the rules that bind one ship, or write its rule book."""
    output, corpus = chosen_format(output, file), Corpus(folder)
    sizes = {"gt": gt, "dwt": dwt, "length": length, "passengers": passengers, "persons": persons}
    printed = not file and output in ("text", "json")

    def read() -> tuple[Json, bytes]:
        found = corpus.survey(
            ref, ship, on, lang, type=kind, keel=keel, contract=contract, delivered=delivered, **sizes
        )
        return found, b"" if printed else _render(corpus, found, output, every)

    survey, content = corpus.consistently(read)
    if file:
        Path(file).write_bytes(content)
        print(f"Wrote {file}", file=sys.stderr)
    elif printed:
        report(output, survey["rows"], lambda: survey_lines(survey, every))
    else:
        sys.stdout.buffer.write(content)
    if output == "json" and not survey["rows"]:  # an empty list has no item to say so
        print(tally(survey), statement(survey, survey["lang"]), file=sys.stderr)
    finish(not survey["rows"])
