"""Commands that set one text against another, and export: diff, compare, verify and export."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from ...corpus.languages.listing import DEFAULT
from ...corpus.model.answer import Json
from ...corpus.model.pictures import FOLDER, collecting
from ...corpus.store.paths import corpus_folder
from ...corpus.text.completeness import statement
from ...corpus.text.phrasing import phrase
from ...corpus.text.reports import report_statement
from ..library.api import Corpus
from ..terminal.columns import wrap
from ..terminal.output import check_format, report
from .options import ANY_LANGUAGE, Folder, Format, Lang, On, Output, ReportFormat, ShipFile, finish
from .report_formats import chosen_format, render

_SIDES = {"added": "to", "deleted": "from"}
Noise = Annotated[bool, typer.Option("--noise", help="Also list what is only spelling, scanning or layout.")]


def _deliver(
    result: Json, chosen: str, file: str, verbs: dict[str, str], lang: str, folder: str | Path | None, *trays: Path
) -> None:
    """`trays` hold the pictures of files that were read for this report alone."""
    from ...corpus.store.pictures import read_picture
    from ..terminal.change_text import report_lines

    def pictures(name: str) -> bytes | None:
        return read_picture(name, corpus_folder(folder) / FOLDER, *trays)

    if not file and chosen in ("text", "json"):
        report(chosen, result["changes"], lambda: report_lines(result, verbs, lang))
    elif file:
        Path(file).write_bytes(render(result, chosen, verbs, pictures, lang))
        print(f"Wrote {file}", file=sys.stderr)
    else:
        sys.stdout.buffer.write(render(result, chosen, verbs, pictures, lang))


def diff(
    ref: Annotated[str, typer.Argument(metavar="[REF]", help="A provision; else the whole instrument.")] = "",
    start: Annotated[str, typer.Option("--from", metavar="X", help="A date, or a resolution.")] = "",
    end: Annotated[str, typer.Option("--to", metavar="Y", help="A date, or a resolution; else today.")] = "",
    by: Annotated[str, typer.Option("--by", metavar="SYMBOL", help="What this one resolution changed.")] = "",
    lang: Lang = "en",
    noise: Annotated[bool, typer.Option("--noise", help="Also list mere differences of print.")] = False,
    ship: ShipFile = None,
    output: ReportFormat = "text",
    file: Output = "",
    folder: Folder = None,
) -> None:
    """Print what changed between two dates or resolutions, or by one resolution."""
    output = chosen_format(output, file)
    result = Corpus(folder).diff(ref, start, end, by, lang, noise, ship)
    _deliver(result, output, file, {}, result["lang"], folder)
    if output == "json" and result["missing"] and not result["changes"]:  # an empty list has no item to say so
        print(report_statement(result, result["lang"]), file=sys.stderr)


def compare(
    first: Annotated[str, typer.Argument(metavar="A", help="A resolution held, or a file.")],
    second: Annotated[str, typer.Argument(metavar="B", help="Another.")],
    lang: Annotated[
        str, typer.Option("--lang", metavar="LANG", help=f"{ANY_LANGUAGE}; else one that both are held in.")
    ] = "",
    noise: Noise = False,
    output: ReportFormat = "text",
    file: Output = "",
    folder: Folder = None,
) -> None:
    """Show how two resolutions, or two files, differ in wording."""
    output = chosen_format(output, file)
    with collecting() as tray:
        result = Corpus(folder).compare(first, second, lang, noise)
        lang = result["lang"] if lang else DEFAULT
        verbs = {kind: phrase(lang, "diff_only_in", name=result[side]) for kind, side in _SIDES.items()}
        _deliver(result | {"title": phrase(lang, "diff_comparison")}, output, file, verbs, lang, folder, tray)


def verify(
    edition: Annotated[str, typer.Argument(metavar="FILE", help="Someone else's consolidated text.")],
    on: Annotated[str, typer.Option("--on", metavar="DATE", help="The day as of which it is consolidated.")],
    chapter: Annotated[str, typer.Option(help="Its chapter, if it has no chapter heading.")] = "",
    instrument: Annotated[str, typer.Option(help="Its instrument; else the one most amended.")] = "",
    noise: Noise = False,
    output: ReportFormat = "text",
    file: Output = "",
    folder: Folder = None,
) -> None:
    """Check an outside consolidation against ours."""
    output = chosen_format(output, file)
    verbs = {"added": "only in the file", "deleted": "missing from the file", "modified": "worded otherwise"}
    with collecting() as tray:
        result = Corpus(folder).verify(edition, on, chapter, instrument, noise)
        _deliver(result, output, file, verbs, DEFAULT, folder, tray)
    finish(any(not entry["noise"] for entry in result["changes"]))


def _export_lines(written: list[Json]) -> Iterator[str]:
    yield from (f"Wrote {each['file']}" for each in written)
    for instrument, each in {each["instrument"]: each for each in written}.items():
        yield from wrap(f"{instrument}: {statement(each)}")


def export(
    target: Annotated[str, typer.Argument(metavar="DIR", help="Where to write.")],
    on: On = "today",
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """Write the consolidated text as Akoma Ntoso, one file for each language."""
    check_format(output)
    written = Corpus(folder).export(target, on)
    report(output, written, lambda: list(_export_lines(written)) or ["No text is held for that day."])
    finish(not written)
