"""Commands that keep a corpus: ingest, remove, rebuild and check."""

import sys
from collections import Counter
from collections.abc import Iterator
from typing import Annotated

import typer

from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ..terminal.columns import plural, wrap
from ..terminal.output import check_format, harmless, report
from .options import Folder, Format, finish, working

OUTCOMES = {
    "applied": "applied",
    "unapplied": "not applied",
    "outdated": "held only in another language than the text",
    "not-held": "aimed at text that is not held",
    "superseded": "superseded",
    "no-change": "changing nothing",
}


def _words_by_file(files: list[Json]) -> Iterator[str]:
    for each in files:
        lost = f", {each['unplaced']:,} not accounted for" if each["unplaced"] else ""
        yield from wrap(f"{each['file']}: {each['placed']:,} words placed, {each['set_aside']:,} set aside{lost}.")
    if any(each["set_aside"] for each in files):
        yield "`inforce check --set-aside` lists what was set aside, and why."


def summary(result: Json) -> Iterator[str]:
    if documents := result.get("documents"):
        symbols = {each["symbol"] for each in documents if each["kind"] == "resolution"}
        kinds = Counter(each["kind"] for each in documents if each["kind"] != "resolution")
        names = {"act": "national act", "guidance": "other document", "base": "base text"}
        found = [
            plural(len(symbols), "resolution"),
            *(plural(count, names[kind]) for kind, count in sorted(kinds.items())),
        ]
        yield f"Read {plural(len({each['file'] for each in documents}), 'file')}: {', '.join(found)}."
        if not symbols and "base" not in kinds:
            yield "No resolution was found, so nothing is applied. For an original or consolidated text, use --base --on DATE."
    counts = result["instructions"]
    outcomes = ", ".join(f"{counts[key]} {words}" for key, words in OUTCOMES.items() if key in counts)
    held = f"The corpus holds {plural(result['resolutions'], 'resolution')} with {plural(sum(counts.values()), 'instruction')}"
    yield from wrap(f"{held}: {outcomes}." if outcomes else f"{held}.")
    for name in result.get("namesakes", ()):
        yield from wrap(f"An earlier file of the same name is still held; `inforce remove {name}` takes it out.")
    if result["findings"]:
        yield f"`inforce check` lists {plural(result['findings'], 'finding')}."
    yield from _words_by_file(result.get("files", []))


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
    with working(folder) as corpus:
        result = corpus.ingest(*paths, base_on=on, chapter=chapter, instrument=instrument, encoding=encoding, ocr=ocr)
    report(output, result, lambda: summary(result))
    for skipped in result["skipped"]:
        print(f"inforce: left out: {harmless(skipped['reason'])}", file=sys.stderr)
    finish(bool(result["skipped"]))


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
