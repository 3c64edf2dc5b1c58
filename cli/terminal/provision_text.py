"""An answer of `show` as terminal text or Markdown."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, zip_longest

from ...corpus.languages.listing import LANGUAGE_NAMES
from ...corpus.model.answer import Json, walk
from ...corpus.model.pictures import labelled
from ...corpus.text.captions import caption, with_markers
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ...corpus.text.formulas import FORMULA
from .columns import columns, pad, styled, table, width_of, wrap


def _blocks(text: str, first: str, width: int) -> Iterator[str]:
    indent = " " * width_of(first)
    for tabular, lines in groupby(text.split("\n"), key=lambda line: "\t" in line):
        if tabular:
            if first.strip():
                yield first.rstrip()
            yield from table([line.split("\t") for line in lines], indent + "  ", width)
            first = indent
        for line in () if tabular else lines:
            yield from wrap(line, first, width)
            first = indent


def _source(answer: Json) -> str:
    return f"[{answer['worded_by']}, from {spell_date(answer['worded_since'])}]"


def own_lines(answer: Json, indent: str, width: int = 0, source: str = "") -> Iterator[str]:
    """A provision's number, heading and text, with its source where that differs from `source`."""
    heading, text, _ = with_markers(answer)
    if answer["kind"] != "paragraph":
        yield from (
            styled(line, "bold") for line in wrap(" – ".join(filter(None, (caption(answer), heading))), indent, width)
        )
        first = indent
    elif heading or text:
        number = f"[{answer['num']}]" if answer["inferred"] else answer["num"]
        first = f"{indent}{number:<5} "
        if heading:
            yield from wrap(styled(heading, "bold"), first, width)
            first = " " * len(first)
    else:
        return
    if text:
        yield from _blocks(text, first, width)
    if answer["worded_by"] not in (source, None):
        yield from wrap(styled(_source(answer), "dim"), " " * len(first), width)


def remarks(answer: Json, indent: str, width: int = 0) -> Iterator[str]:
    """Footnotes, corrections and warnings. Those about the language are summed up elsewhere."""
    for note in answer["footnotes"]:
        held = f" (held in {LANGUAGE_NAMES[note['lang']]} only)" if note["lang"] != answer["lang"] else ""
        yield from wrap(note["text"] + held, f"{indent}{note['marker']} ", width)
    if answer.get("corrected"):
        yield from wrap(f"corrected by the editor: {answer['corrected']}", f"{indent}! ", width)
    for warning in answer["warnings"]:
        if warning["kind"] != "other-language":
            yield from (
                styled(line, "yellow")
                for line in wrap(f"{warning['kind']}: {warning['message']}", f"{indent}! ", width)
            )


def child_indent(answer: Json, indent: str) -> str:
    return indent + "    " if answer["kind"] == "paragraph" and (answer["text"] or answer["heading"]) else indent


def _body(answer: Json, indent: str, source: str, lang: str) -> Iterator[str]:
    if answer["kind"] != "paragraph":
        yield ""
    yield from own_lines(answer, indent, source=source)
    inner = child_indent(answer, indent)
    if answer["text"] and answer["lang"] != lang:
        yield f"{inner}  " + styled(f"! other-language: given in {LANGUAGE_NAMES[answer['lang']]}", "yellow")
    printed = answer["kind"] != "paragraph" or answer["text"] or answer["heading"]
    for child in answer["children"]:
        yield from _body(
            child, inner, answer["worded_by"] if printed else source, answer["lang"] if answer["text"] else lang
        )
    if answer["closing"]:
        yield from _blocks(with_markers(answer)[2], inner + "  " * (inner != indent), 0)
    yield from remarks(answer, inner + "  " * (inner != indent))
    yield from _notes(answer, inner)


def _notes(answer: Json, indent: str) -> Iterator[str]:
    for note in answer.get("notes", ()):
        for line in f"Note ({note['file']}, line {note['line']}): {note['text']}".split("\n"):
            yield from wrap(line, f"{indent}  > ", rest=f"{indent}  > ")


def _beside(left: Iterable[str], right: Iterable[str], width: int) -> Iterator[str]:
    return (f"{pad(one, width)} | {other}".rstrip() for one, other in zip_longest(left, right, fillvalue=""))


def _side_by_side(left: Json, right: Json, indent: str, source: str = "") -> Iterator[str]:
    """Two languages of one tree, so each provision stands level with itself."""
    width, inner = (columns() - 3) // 2, child_indent(left, indent)

    def opening(answer: Json, source: str) -> Iterator[str]:
        yield from own_lines(answer, indent, width, source)
        for warning in (each for each in answer["warnings"] if each["kind"] == "other-language"):
            yield from wrap(warning["message"], f"{inner}! ", width)

    def ending(answer: Json) -> Iterator[str]:
        yield from _blocks(with_markers(answer)[2], inner, width) if answer["closing"] else ()
        yield from remarks(answer, inner, width)

    yield from [""] if left["kind"] != "paragraph" else []
    yield from _beside(opening(left, source), opening(right, right["worded_by"]), width)
    for pair in zip(left["children"], right["children"], strict=True):
        yield from _side_by_side(pair[0], pair[1], inner, left["worded_by"] or source)
    yield from _beside(ending(left), ending(right), width)
    yield from _notes(left, inner)


def headline(answer: Json) -> str:
    status = {"in-force": "as in force", "not-in-force": "is not in force", "not-held": "is not held"}[answer["status"]]
    if answer["status"] == "not-in-force" and answer.get("missing"):
        status = "is not in the text held"
    return f"{answer['instrument']} {answer['ref']} {status} on {spell_date(answer['on'])}".strip()


def footer(answer: Json, lang: str) -> Iterator[str]:
    nodes = list(walk(answer))
    if answer["status"] == "in-force":
        until = f" until {spell_date(answer['until'])}" if answer["until"] else ""
        yield f"This version stands from {spell_date(answer['since'])}{until} ({answer['source']})."
    if any(each["inferred"] and each["kind"] == "paragraph" for each in nodes):
        yield "A number in [brackets] was lost or misread in the source and has been inferred."
    if any(warning["kind"] == "other-language" for each in nodes for warning in each["warnings"]):
        yield f"Some of this wording is not held in {LANGUAGE_NAMES.get(lang[:2].lower(), lang)} and is given in a language that is."
    yield statement(answer)
    yield "This is not an official text."


def as_text(answer: Json, lang: str) -> Iterator[str]:
    yield styled(headline(answer), "bold")
    if answer["kind"] and "with" in answer:
        yield from _side_by_side(answer, answer["with"], "")
    elif answer["kind"]:
        for each in (answer, *answer.get("rivals", ())):
            yield from [""] if each["kind"] == "paragraph" else []
            yield from _body(each, "", "", lang[:2].lower())
    else:
        yield from wrap(answer["hint"], "  ") if answer["hint"] else ()
        yield from remarks(answer, "  ")
    yield ""
    for line in footer(answer, lang):
        whole = line == statement(answer)  # it stays one line, for whatever reads it
        yield from (styled(each, "dim") for each in ([line] if whole else wrap(line)))


def _escaped(text: str) -> str:
    pieces = FORMULA.split(labelled(text))
    return "".join(
        re.sub(r"(?<!\\)%", r"\\%", piece).replace("<", r"\lt ")
        if at % 2
        else re.sub(r"([\\*_<\[|`#$])", r"\\\1", piece)
        for at, piece in enumerate(pieces)
    )


def _markdown_blocks(text: str, lead: str = "") -> Iterator[str]:
    for tabular, run in groupby(text.split("\n"), key=lambda line: "\t" in line):
        if tabular:
            rows = [[_escaped(cell) for cell in line.split("\t")] for line in run]
            count = max(map(len, rows))
            rows.insert(1, ["---"] * count)
            yield "\n".join("| " + " | ".join(row + [""] * (count - len(row))) + " |" for row in rows)
        for line in () if tabular else run:
            yield f"{lead} {_escaped(line)}".strip()
            lead = ""


def _markdown(answer: Json) -> Iterator[str]:
    heading, text, closing = with_markers(answer)
    if answer["kind"] != "paragraph":
        level = {"chapter": 2, "regulation": 4, "form": 4}.get(answer["kind"], 3)
        yield f"{'#' * level} " + _escaped(" – ".join(filter(None, (caption(answer), heading))))
        yield from _markdown_blocks(text) if text else ()
    elif heading or text:
        yield from _markdown_blocks("\n".join(filter(None, (heading, text))), f"**{answer['num']}**")
    for child in answer["children"]:
        yield from _markdown(child)
    yield from _markdown_blocks(closing) if closing else ()
    yield from (_escaped(f"{note['marker']} {note['text']}") for note in answer["footnotes"])
    if answer.get("corrected"):
        yield f"> **corrected**: {_escaped(answer['corrected'])}"
    yield from (f"> **{each['kind']}**: {_escaped(each['message'])}" for each in answer["warnings"])
    yield from (f"> **note**: {_escaped(each['text'])}" for each in answer.get("notes", ()))


def as_markdown(answer: Json, lang: str) -> str:
    body = (
        _markdown(answer)
        if answer["kind"]
        else filter(None, [answer["hint"], *(each["message"] for each in answer["warnings"])])
    )
    return "\n\n".join(
        (f"# {headline(answer)}", *body, *(f"*{line}*" for line in footer(answer, lang) if "[" not in line))
    )
