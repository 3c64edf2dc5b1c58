"""The answers of `show` as the bytes of a file."""

import json
import sys
from pathlib import Path

from ...corpus.index.queries import check_language
from ...corpus.model.answer import Json
from ..library.api import Corpus
from ..terminal import provision_text
from .quick_show import as_markdown, check_contents
from .report_formats import chosen_format, plain


def _render(corpus: Corpus, answers: list[Json], chosen: str, lang: str, beside: str) -> bytes:
    if chosen == "json":
        return json.dumps(answers, ensure_ascii=False, indent=2).encode() + b"\n"
    if chosen == "xml":
        return corpus.as_xml(answers, lang)
    if chosen == "md":
        return plain([as_markdown(answers, lang, beside)])
    if chosen == "text":
        return plain(["\n\n".join("\n".join(provision_text.as_text(each, lang)) for each in answers)])
    from ...site.reports.extract import extracts
    from ...site.reports.extract_html import as_html
    from ...site.reports.extract_word import as_word

    texts = list(extracts(answers, check_language(lang), beside and check_language(beside)))
    return (as_word if chosen == "docx" else as_html)(texts, corpus.picture)


def write_provisions(
    refs: list[str], on: str, lang: str, beside: str, notes: bool, output: str, file: str, folder: str | None
) -> bool:
    """Write the text in force to a file, or without one to standard output, and say whether all of it is in force."""
    chosen = chosen_format(output, file, "md", "xml")
    check_contents(chosen, beside, notes)
    corpus = Corpus(folder)

    def read() -> tuple[list[Json], bytes]:
        answers = [corpus.show(ref, on, lang, beside, notes) for ref in refs]
        return answers, _render(corpus, answers, chosen, lang, beside)

    answers, content = corpus.consistently(read)
    if file:
        Path(file).write_bytes(content)
        print(f"Wrote {file}", file=sys.stderr)
    else:
        sys.stdout.buffer.write(content)
    absent = [answer for answer in answers if answer["status"] != "in-force"]
    for answer in absent:
        print(provision_text.headline(answer, lang), file=sys.stderr)
    return not absent
