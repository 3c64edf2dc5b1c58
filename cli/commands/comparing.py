"""Commands that set one text against another, and export: diff, compare, verify and export."""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Annotated, NamedTuple

import typer

from ...corpus.languages.listing import DEFAULT
from ...corpus.model.answer import Json
from ...corpus.model.pictures import collecting
from ...corpus.store.paths import SETTINGS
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


class _Report(NamedTuple):
    result: Json
    verbs: dict[str, str]
    lang: str


def _deliver(corpus: Corpus, ask: Callable[[], _Report], chosen: str, file: str, tray: Path | None = None) -> Json:
    """Print or write a report, and give its result. `tray` holds the pictures of files that were read for it alone."""
    from ..terminal.change_text import report_lines

    printed = not file and chosen in ("text", "json")

    def pictures(name: str) -> bytes | None:
        from ...corpus.store.pictures import read_picture

        data = read_picture(name, tray) if tray else None
        return data or (corpus.picture(name) if (corpus.folder / SETTINGS).is_file() else None)

    def read() -> tuple[_Report, bytes]:
        found = ask()
        return found, b"" if printed else render(found.result, chosen, found.verbs, pictures, found.lang)

    (result, verbs, lang), content = corpus.consistently(read)
    if printed:
        report(chosen, result["changes"], lambda: report_lines(result, verbs, lang))
    elif file:
        Path(file).write_bytes(content)
        print(f"Wrote {file}", file=sys.stderr)
    else:
        sys.stdout.buffer.write(content)
    return result


def diff(
    ref: Annotated[str, typer.Argument(metavar="REF", help="A provision; else the whole instrument.")] = "",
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
    output, corpus = chosen_format(output, file), Corpus(folder)

    def ask() -> _Report:
        found = corpus.diff(ref, start, end, by, lang, noise, ship)
        return _Report(found, {}, found["lang"])

    result = _deliver(corpus, ask, output, file)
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
    output, corpus = chosen_format(output, file), Corpus(folder)

    def ask() -> _Report:
        result = corpus.compare(first, second, lang, noise)
        spoken = result["lang"] if lang else DEFAULT
        verbs = {kind: phrase(spoken, "diff_only_in", name=result[side]) for kind, side in _SIDES.items()}
        return _Report(result | {"title": phrase(spoken, "diff_comparison")}, verbs, spoken)

    with collecting() as tray:
        _deliver(corpus, ask, output, file, tray)


def verify(
    edition: Annotated[str, typer.Argument(metavar="FILE", help="Someone else's consolidated text.")],
    on: Annotated[str, typer.Option("--on", metavar="DATE", help="The day as of which it is consolidated.")],
    chapter: Annotated[str, typer.Option(help="Its chapter, if it has no chapter heading.")] = "",
    instrument: Annotated[str, typer.Option(help="Its instrument; else by its title, else the most amended.")] = "",
    noise: Noise = False,
    output: ReportFormat = "text",
    file: Output = "",
    folder: Folder = None,
) -> None:
    """Check an outside consolidation against ours."""
    output, corpus = chosen_format(output, file), Corpus(folder)
    verbs = {"added": "only in the file", "deleted": "missing from the file", "modified": "worded otherwise"}

    def ask() -> _Report:
        return _Report(corpus.verify(edition, on, chapter, instrument, noise), verbs, DEFAULT)

    with collecting() as tray:
        result = _deliver(corpus, ask, output, file, tray)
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
