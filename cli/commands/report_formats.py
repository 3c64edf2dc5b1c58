"""A report of changes as the bytes of a file."""

import json
import re
from collections.abc import Callable

from ...corpus.model.answer import Json
from ..terminal.change_text import report_lines


def render(
    report: Json, chosen: str, verbs: dict[str, str], pictures: Callable[[str], bytes | None] = lambda name: None
) -> bytes:
    if chosen == "html":
        from ...site.reports.html_report import render_report

        return render_report(report, verbs, pictures).encode()
    if chosen == "docx":
        from ...site.reports.word_report import render_docx

        return render_docx(report, verbs, pictures)
    if chosen == "json":
        return json.dumps(report["changes"], ensure_ascii=False, indent=2).encode() + b"\n"
    return re.sub(r"\x1b\[\d+m", "", "\n".join(report_lines(report, verbs))).encode() + b"\n"
