"""Commands that keep a corpus: ingest, remove, rebuild and check."""

import sys
from collections import Counter
from collections.abc import Iterator
from typing import Annotated

import typer

from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ..library.api import Corpus
from ..terminal.columns import plural, styled, table, wrap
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
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Files, or folders of them.")],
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


def _counts(corpus: Corpus) -> Iterator[str]:
    """Instructions by resolution and outcome."""
    rows = [["Resolution", "Instructions", *OUTCOMES]]
    total: Counter[str] = Counter()
    for resolution in corpus.resolutions():
        if counts := Counter(step["outcome"] for step in corpus.explain(resolution["symbol"])):
            rows.append([resolution["symbol"], str(counts.total()), *(str(counts[key] or "") for key in OUTCOMES)])
            total += counts
    yield from table([*rows, ["All", str(total.total()), *(str(total[key]) for key in OUTCOMES)]])


def _finding_lines(corpus: Corpus, findings: list[Json]) -> Iterator[str]:
    yield from _counts(corpus)
    for each in findings:
        yield ""
        yield " ".join(
            filter(
                None,
                (f"{each['file']}:{each['line']}:", styled(each["kind"], "yellow"), each["resolution"], each["ref"]),
            )
        )
        yield from wrap(each["message"], "    ")
        if each["correction"]:
            yield styled("    An entry for corrections.toml, to be checked against the original:", "dim")
            yield from (styled(f"      {line}", "dim") for line in each["correction"].splitlines())
    kinds = Counter(each["kind"] for each in findings)
    yield ""
    yield (
        f"{plural(len(findings), 'finding')}: {', '.join(f'{n} {kind}' for kind, n in kinds.most_common())}."
        if findings
        else "No findings."
    )


def _set_aside_lines(entries: list[Json]) -> Iterator[str]:
    for each in entries:
        place = f"{each['file']}:{each['line']}:" if each["line"] else f"{each['file']}:"
        yield f"{place} {styled(each['reason'], 'yellow')}: {each['text']}"
    reasons = ", ".join(f"{n} {reason}" for reason, n in Counter(each["reason"] for each in entries).most_common())
    yield f"{plural(len(entries), 'passage')} set aside: {reasons}." if entries else "Nothing was set aside."


def check(
    set_aside: Annotated[
        bool, typer.Option("--set-aside", help="List instead what was left out of the sources, and why.")
    ] = False,
    output: Format = "text",
    folder: Folder = None,
) -> None:
    """List all that needs an editor's eye, each with its file and line."""
    check_format(output)
    corpus = Corpus(folder)
    if set_aside:
        entries = corpus.set_aside()
        report(output, entries, lambda: _set_aside_lines(entries))
        return
    findings = corpus.check()
    report(output, findings, lambda: _finding_lines(corpus, findings))
    finish(bool(findings))
