"""The command with which an editor reviews a corpus."""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ...corpus.text.dates import parse_date, spell_date
from ..library.api import Corpus
from ..terminal.columns import plural, styled, table
from ..terminal.finding_text import finding_lines, heading_of, tally
from ..terminal.ingest_text import OUTCOMES
from ..terminal.output import check_format, report
from .options import Folder, finish
from .progress import working


def _counts(corpus: Corpus) -> Iterator[str]:
    """Instructions by resolution and outcome."""
    rows = [["Resolution", "Instructions", *OUTCOMES]]
    total: Counter[str] = Counter()
    for resolution in corpus.resolutions():
        if counts := Counter(step["outcome"] for step in corpus.explain(resolution["symbol"])):
            rows.append([resolution["symbol"], str(counts.total()), *(str(counts[key] or "") for key in OUTCOMES)])
            total += counts
    yield from table([*rows, ["All", str(total.total()), *(str(total[key]) for key in OUTCOMES)]])
    yield ""


def _set_aside_lines(entries: list[Json]) -> Iterator[str]:
    for each in entries:
        place = f"{each['file']}:{each['line']}:" if each["line"] else f"{each['file']}:"
        yield f"{place} {styled(each['reason'], 'yellow')}: {each['text']}"
    reasons = ", ".join(f"{n} {reason}" for reason, n in Counter(each["reason"] for each in entries).most_common())
    yield f"{plural(len(entries), 'passage')} set aside: {reasons}." if entries else "Nothing was set aside."


def _settled_lines(result: Json) -> Iterator[str]:
    for each in result.get("fixed", ()):
        yield f"{'Fixed' if each['cleared'] else 'Corrected, but still found:'} {each['id']}"
        yield from (styled(f"    {line}", "dim") for line in each["correction"].split("\n"))
    if "accepted" in result:
        yield f"Accepted {', '.join(result['accepted'])}."
    yield f"The corpus has {plural(result['findings'], 'open finding')}."


def _refuse(use: str, **given: object) -> None:
    if stray := [name for name, value in given.items() if value]:
        raise InforceError(f"{'REF' if stray[0] == 'ref' else '--' + stray[0].replace('_', '-')} does not go {use}")


def _page(corpus: Corpus, findings: list[Json], title: str, day: str) -> bytes:
    from ...site.reports.findings_report import render_findings

    shown = [each | {"heading": heading_of(each, day)} for each in corpus.with_sources(findings)]
    return render_findings(shown, title, tally(findings)).encode()


def check(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="REF|ID", help="A provision or instrument; with --accept or --fix, findings."),
    ] = None,
    kind: Annotated[str, typer.Option("--kind", metavar="KIND", help="Only these kinds, like gap,application.")] = "",
    resolution: Annotated[str, typer.Option(metavar="SYMBOL", help="Only the findings of this resolution.")] = "",
    on: Annotated[str, typer.Option(metavar="DATE", help="Put first what affects this day's text; else today's.")] = "",
    every: Annotated[bool, typer.Option("--all", help="List accepted findings too.")] = False,
    accept: Annotated[bool, typer.Option("--accept", help="Record that the findings were looked at.")] = False,
    fix: Annotated[bool, typer.Option("--fix", help="Write the findings' proposed corrections.")] = False,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why; with --accept or --fix.")] = "",
    old: Annotated[str, typer.Option(metavar="TEXT", help="With --fix: the source's words to correct.")] = "",
    new: Annotated[
        str | None, typer.Option(metavar="TEXT", help="With --fix: your own words, instruction or date.")
    ] = None,
    ignore: Annotated[bool, typer.Option("--ignore", help="With --fix: the sentence amends nothing.")] = False,
    set_aside: Annotated[
        bool, typer.Option("--set-aside", help="List instead what was left out of the sources, and why.")
    ] = False,
    output: Annotated[str, typer.Option("--format", metavar="FORMAT", help="text, json or html.")] = "text",
    file: Annotated[str, typer.Option("--output", "-o", metavar="FILE", help="Write the HTML page to a file.")] = "",
    folder: Folder = None,
) -> None:
    """List what needs an editor's eye; accept or fix it."""
    names, choice = names or [], {"kind": kind, "resolution": resolution, "on": on, "all": every}
    if not fix:
        _refuse("without --fix", old=old, new=new is not None, ignore=ignore)
    if accept or fix:
        check_format(output)
        _refuse(
            f"with --{'accept' if accept else 'fix'}", fix=accept and fix, set_aside=set_aside, output=file, **choice
        )
        ids = re.findall(r"[^,\s]+", " ".join(names))
        with working(folder) as corpus:
            result = (
                corpus.fix(*ids, reason=reason, old=old, new=new, ignore=ignore)
                if fix
                else corpus.accept(*ids, reason=reason)
            )
        report(output, result, lambda: _settled_lines(result))
        return
    _refuse("without --accept or --fix", reason=reason)
    corpus, ref = Corpus(folder), " ".join(names)
    if set_aside:
        check_format(output)
        _refuse("with --set-aside", ref=ref, output=file, **choice)
        entries = corpus.set_aside()
        report(output, entries, lambda: _set_aside_lines(entries))
        return
    check_format(output, "html")
    if file and output != "html" and not (output == "text" and file.lower().endswith((".html", ".htm"))):
        raise InforceError("--output writes a page; name a .html file, or add --format html")
    title, day = ", ".join(filter(None, (ref, resolution, kind))), spell_date(parse_date(on or "today"))

    def read() -> tuple[list[Json], bytes, list[str]]:
        found = corpus.check(ref, kind, resolution, on or "today", every)
        if file or output == "html":
            return found, _page(corpus, found, title, day), []
        return found, b"", list(_counts(corpus)) if output == "text" and not title else []

    findings, page, counts = corpus.consistently(read)
    if file:
        Path(file).write_bytes(page)
        print(f"Wrote {file}", file=sys.stderr)
    elif page:
        sys.stdout.buffer.write(page)
    else:
        report(output, findings, lambda: [*counts, *finding_lines(findings, day)])
    finish(not all(each["accepted"] for each in findings))
