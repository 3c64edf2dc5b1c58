"""Commands that read the law: show, search, explain and list."""

import sys
from collections.abc import Iterator
from typing import Annotated

import typer

from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ...corpus.text.completeness import statement
from ...corpus.text.dates import parse_date, spell_date
from ..library.api import Corpus
from ..terminal.columns import styled, table, wrap
from ..terminal.output import check_format, harmless, report
from ..terminal.search_text import cited_lines, search_lines, unread_lines
from .options import ANY_LANGUAGE, Folder, Format, Lang, On, Output, finish
from .quick_show import PRINTED, print_provisions

Symbol = Annotated[str, typer.Argument(metavar="SYMBOL", help="A resolution, like 'MSC.421(98)' or 'msc 421'.")]


def show(
    refs: Annotated[
        list[str], typer.Argument(metavar="REF", help="Like II-1, II-1/3-5.2, 'Article VIII' or 'MARPOL VI/14'.")
    ],
    on: On = "today",
    lang: Lang = "en",
    beside: Annotated[str, typer.Option("--with", metavar="LANG", help="A second language, side by side.")] = "",
    notes: Annotated[bool, typer.Option("--notes", help="Add the guidance that speaks of each provision.")] = False,
    output: Annotated[
        str, typer.Option("--format", metavar="FORMAT", help="text, json, md, xml, html or docx.")
    ] = "text",
    file: Output = "",
    folder: Folder = None,
) -> None:
    """Print the text in force on a day, or write it to a file."""
    if file or output not in PRINTED:
        from .show_file import write_provisions

        finish(not write_provisions(refs, on, lang, beside, notes, output, file, folder))
    else:
        finish(not print_provisions(refs, on, lang, beside, notes, output, folder))


def search(
    words: Annotated[
        list[str], typer.Argument(metavar="WORDS", help='Words, "a phrase", a prefix*, a citation or a symbol.')
    ],
    on: On = "today",
    lang: Annotated[str, typer.Option("--lang", metavar="LANG", help=f"{ANY_LANGUAGE}; else all.")] = "",
    every: Annotated[bool, typer.Option("--all", help="Search every version, not only those in force.")] = False,
    limit: Annotated[int, typer.Option(help="The most provisions to list; 0 for all.")] = 20,
    full: Annotated[
        bool, typer.Option("--full", help="As JSON, an object with the hits and all that is said.")
    ] = False,
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """Find provisions by their words, or by a citation."""
    check_format(output)
    corpus = Corpus(folder)
    found, lacking = corpus.consistently(
        lambda: (corpus.search_report(" ".join(words), on, lang, every, limit), corpus.completeness(on))
    )
    day = parse_date(on)
    said = [line for name, each in lacking.items() for line in wrap(f"{name}: {statement(each)}")]
    report(output, found if full else found["hits"], lambda: [*search_lines(found, day, every), *said])
    if output == "json":  # a list of hits has no place for these
        notes = [] if full else [*cited_lines(found, day), *unread_lines(found)]
        notes += said if not found["hits"] and any(each["missing"] for each in lacking.values()) else []
        if notes:
            print(harmless("\n".join(notes)), file=sys.stderr)


def _step_lines(step: Json) -> Iterator[str]:
    day = f", in force {spell_date(step['in_force'])}" if step["in_force"] else ""
    yield styled(f"{step['file']}:{step['line']}{day}", "dim")
    yield from wrap(step["text"], f"{step['number'] or '':<4}")
    for operation in step["operations"]:
        yield from wrap(operation["does"], "    -> ")
    refs = ", ".join(step["refs"][:8]) + (" …" if len(step["refs"]) > 8 else "")
    colour = "green" if step["outcome"] in ("applied", "no-change", "superseded") else "yellow"
    yield from wrap(styled(step["outcome"], colour) + (f": {refs}" if refs else ""), "    ")
    for remark in step["remarks"]:
        yield from wrap(remark.partition(f": {step['text'][:30]}")[0], "    ! ")
    yield ""


def explain(
    symbol: Symbol,
    ref: Annotated[str, typer.Argument(metavar="REF", help="Only the instructions on this provision.")] = "",
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """Print each instruction of a resolution, the operation read from it, and the outcome."""
    check_format(output)
    steps = Corpus(folder).explain(symbol, ref)
    none = f"It has no instruction on {ref}." if ref else "It amends no text."
    report(output, steps, lambda: [line for step in steps for line in _step_lines(step)] or [none])


def _resolution_rows(resolutions: list[Json]) -> Iterator[list[str]]:
    yield ["Resolution", "Adopted", "In force", "Amends", "Languages"]
    for each in resolutions:
        kept = f" (kept only: {' '.join(each['other_languages'])})" if each["other_languages"] else ""
        yield [
            each["symbol"],
            each["adopted"] or "?",
            ", ".join(each["in_force"]) or "-",
            each["amends"] or "-",
            " ".join(each["languages"]) + kept,
        ]


def _other_rows(others: list[Json]) -> Iterator[list[str]]:
    yield ["Kind", "Languages", "Source", "Title", "Linked to"]
    for each in others:
        links = ", ".join(each["publishes"] + each["notes_on"])
        yield [each["kind"], " ".join(each["languages"]), f"{each['file']}:{each['line']}", each["title"], links]


def _missing_rows(missing: list[Json]) -> Iterator[list[str]]:
    yield ["Resolution", "In force", "Amends", "Lacking", "Held"]
    for each in missing:
        days = ", ".join(each["in_force"]) or f"unknown; cited at {each['cited']}"
        held = "partly" if each["partly_held"] else "no"
        yield [each["symbol"], days, each["amends"], ", ".join(each["chapters"]) or "unknown", held]


def _missing_lines(missing: list[Json], registers: dict[str, str]) -> Iterator[str]:
    yield from table(list(_missing_rows(missing))) if missing else ["No amendment is known to be missing."]
    for name, dated in registers.items():
        yield (
            f"The register of {name} ends on {spell_date(dated)}."
            if dated
            else f"There is no register of {name}, so other amendments may exist; corpus.toml can hold one."
        )


def list_documents(
    ref: Annotated[str, typer.Argument(metavar="REF", help="With --missing: an instrument or any provision.")] = "",
    missing: Annotated[bool, typer.Option("--missing", help="The amendments that are not held instead.")] = False,
    on: Annotated[str, typer.Option("--on", metavar="DATE", help="With --missing: those that matter that day.")] = "",
    other: Annotated[bool, typer.Option("--other", help="National acts, guidance and base texts instead.")] = False,
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """List the resolutions held, or those that are missing."""
    check_format(output)
    if missing and other:
        raise InforceError("--missing and --other are different lists; choose one")
    if missing:
        corpus = Corpus(folder)
        wanted, registers = corpus.consistently(lambda: (corpus.missing(ref, on), corpus.registers(ref)))
        report(output, wanted, lambda: _missing_lines(wanted, registers))
        return
    if ref or on:
        raise InforceError("a reference or a date goes with --missing: list --missing [REF] [--on DATE]")
    held = Corpus(folder).others() if other else Corpus(folder).resolutions()
    report(
        output,
        held,
        lambda: table(list((_other_rows if other else _resolution_rows)(held))) if held else ["None is held."],
    )
