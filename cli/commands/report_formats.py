"""The format of a report, and a report of changes as the bytes of a file."""

import json
import re
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

from ...corpus.languages.listing import DEFAULT
from ...corpus.model.answer import Json
from ...corpus.model.errors import InforceError
from ..terminal.output import check_format


def chosen_format(chosen: str, file: str, *others: str) -> str:
    suffix = Path(file).suffix.lower().lstrip(".")
    chosen = suffix if chosen == "text" and suffix in ("html", "docx", "json", *others) else chosen
    check_format(chosen, *others, "html", "docx")
    if chosen == "docx" and not file and sys.stdout.isatty():
        raise InforceError("a Word file cannot go to the terminal; add --output FILE.docx")
    return chosen


def plain(lines: Iterable[str]) -> bytes:
    return re.sub(r"\x1b\[\d+m", "", "\n".join(lines)).encode() + b"\n"


def render(
    report: Json,
    chosen: str,
    verbs: dict[str, str],
    pictures: Callable[[str], bytes | None] = lambda name: None,
    lang: str = DEFAULT,
) -> bytes:
    if chosen == "html":
        from ...site.reports.html_report import render_report

        return render_report(report, verbs, pictures, lang).encode()
    if chosen == "docx":
        from ...site.reports.word_report import render_docx

        return render_docx(report, verbs, pictures, lang)
    if chosen == "json":
        return json.dumps(report["changes"], ensure_ascii=False, indent=2).encode() + b"\n"
    from ..terminal.change_text import report_lines

    return plain(report_lines(report, verbs, lang))
