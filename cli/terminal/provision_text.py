"""An answer of `show` as terminal text or Markdown."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, zip_longest

from ...corpus.languages.listing import DEFAULT
from ...corpus.model.answer import Json, walk
from ...corpus.model.pictures import labelled
from ...corpus.text.captions import caption, with_markers
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ...corpus.text.formulas import FORMULA
from ...corpus.text.messages import translated
from ...corpus.text.phrasing import correction_line, led, named, phrase, warning_line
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


def _source(answer: Json, lang: str) -> str:
    return phrase(lang, "show_source", source=answer["worded_by"], date=spell_date(answer["worded_since"], lang))


def own_lines(answer: Json, lang: str, indent: str, width: int = 0, source: str = "") -> Iterator[str]:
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
        yield from wrap(styled(_source(answer, lang), "dim"), " " * len(first), width)


def remarks(answer: Json, lang: str, indent: str, width: int = 0) -> Iterator[str]:
    """Footnotes, corrections and warnings. Those about the language are summed up elsewhere."""
    for note in answer["footnotes"]:
        foreign = phrase(lang, "show_footnote_only", words=note["text"], language=named(lang, note["lang"]))
        yield from wrap(
            foreign if note["lang"] != answer["lang"] else note["text"], f"{indent}{note['marker']} ", width
        )
    if answer.get("corrected"):
        yield from wrap(correction_line(lang, answer["corrected"]), f"{indent}! ", width)
    for warning in answer["warnings"]:
        if warning["kind"] != "other-language":
            yield from (styled(line, "yellow") for line in wrap(warning_line(lang, warning), f"{indent}! ", width))


def child_indent(answer: Json, indent: str) -> str:
    return indent + "    " if answer["kind"] == "paragraph" and (answer["text"] or answer["heading"]) else indent


def _body(answer: Json, lang: str, indent: str, source: str, given: str) -> Iterator[str]:
    """`given` is the language of the wording above."""
    if answer["kind"] != "paragraph":
        yield ""
    yield from own_lines(answer, lang, indent, source=source)
    inner = child_indent(answer, indent)
    if answer["text"] and answer["lang"] != given:
        said = phrase(lang, "show_given_in", language=named(lang, answer["lang"]))
        yield f"{inner}  " + styled(f"! {led(lang, phrase(lang, 'kind_other-language'), said)}", "yellow")
    printed = answer["kind"] != "paragraph" or answer["text"] or answer["heading"]
    for child in answer["children"]:
        yield from _body(
            child, lang, inner, answer["worded_by"] if printed else source, answer["lang"] if answer["text"] else given
        )
    if answer["closing"]:
        yield from _blocks(with_markers(answer)[2], inner + "  " * (inner != indent), 0)
    yield from remarks(answer, lang, inner + "  " * (inner != indent))
    yield from _notes(answer, lang, inner)


def _notes(answer: Json, lang: str, indent: str) -> Iterator[str]:
    for note in answer.get("notes", ()):
        for line in phrase(lang, "show_note", file=note["file"], line=note["line"], words=note["text"]).split("\n"):
            yield from wrap(line, f"{indent}  > ", rest=f"{indent}  > ")


def _beside(left: Iterable[str], right: Iterable[str], width: int) -> Iterator[str]:
    return (f"{pad(one, width)} | {other}".rstrip() for one, other in zip_longest(left, right, fillvalue=""))


def _side_by_side(left: Json, right: Json, lang: str, indent: str, source: str = "") -> Iterator[str]:
    """Two languages of one tree, so each provision stands level with itself."""
    width, inner = (columns() - 3) // 2, child_indent(left, indent)

    def opening(answer: Json, source: str) -> Iterator[str]:
        yield from own_lines(answer, lang, indent, width, source)
        for warning in (each for each in answer["warnings"] if each["kind"] == "other-language"):
            yield from wrap(translated(warning["message"], lang), f"{inner}! ", width)

    def ending(answer: Json) -> Iterator[str]:
        yield from _blocks(with_markers(answer)[2], inner, width) if answer["closing"] else ()
        yield from remarks(answer, lang, inner, width)

    yield from [""] if left["kind"] != "paragraph" else []
    yield from _beside(opening(left, source), opening(right, right["worded_by"]), width)
    for pair in zip(left["children"], right["children"], strict=True):
        yield from _side_by_side(pair[0], pair[1], lang, inner, left["worded_by"] or source)
    yield from _beside(ending(left), ending(right), width)
    yield from _notes(left, lang, inner)


def _code(typed: str) -> str:
    return typed[:2].lower()


def headline(answer: Json, lang: str = DEFAULT) -> str:
    lang, unsure = _code(lang), answer["status"] == "not-in-force" and answer.get("missing")
    key, ref = "show_not_in_text" if unsure else f"show_{answer['status']}", f"{answer['instrument']} {answer['ref']}"
    return phrase(lang, key, ref=ref, date=spell_date(answer["on"], lang)).strip()


def footer(answer: Json, lang: str) -> Iterator[str]:
    nodes = list(walk(answer))
    if answer["status"] == "in-force":
        days = {key: spell_date(answer[key], lang) for key in ("since", "until") if answer[key]}
        key = "show_stands_between" if answer["until"] else "show_stands_from"
        yield phrase(lang, key, source=answer["source"], **days)
    if any(each["inferred"] and each["kind"] == "paragraph" for each in nodes):
        yield phrase(lang, "show_inferred")
    if any(warning["kind"] == "other-language" for each in nodes for warning in each["warnings"]):
        yield phrase(lang, "show_other_language", language=named(lang, lang))
    yield statement(answer, lang)
    yield phrase(lang, "disclaimer")


def as_text(answer: Json, lang: str) -> Iterator[str]:
    lang = _code(lang)
    yield styled(headline(answer, lang), "bold")
    if answer["kind"] and "with" in answer:
        yield from _side_by_side(answer, answer["with"], lang, "")
    elif answer["kind"]:
        for each in (answer, *answer.get("rivals", ())):
            yield from [""] if each["kind"] == "paragraph" else []
            yield from _body(each, lang, "", "", lang)
    else:
        yield from wrap(translated(answer["hint"], lang), "  ") if answer["hint"] else ()
        yield from remarks(answer, lang, "  ")
    yield ""
    for line in footer(answer, lang):
        whole = line == statement(answer, lang)  # it stays one line, for whatever reads it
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


def _markdown_remark(name: str, words: str) -> str:
    return f"> **{name}**: {_escaped(words)}"


def _markdown(answer: Json, lang: str) -> Iterator[str]:
    heading, text, closing = with_markers(answer)
    if answer["kind"] != "paragraph":
        level = {"chapter": 2, "regulation": 4, "form": 4}.get(answer["kind"], 3)
        yield f"{'#' * level} " + _escaped(" – ".join(filter(None, (caption(answer), heading))))
        yield from _markdown_blocks(text) if text else ()
    elif heading or text:
        yield from _markdown_blocks("\n".join(filter(None, (heading, text))), f"**{answer['num']}**")
    for child in answer["children"]:
        yield from _markdown(child, lang)
    yield from _markdown_blocks(closing) if closing else ()
    yield from (_escaped(f"{note['marker']} {note['text']}") for note in answer["footnotes"])
    if answer.get("corrected"):
        yield _markdown_remark(phrase(lang, "show_corrected_short"), translated(answer["corrected"], lang))
    for each in answer["warnings"]:
        yield _markdown_remark(named(lang, each["kind"], "kind_"), translated(each["message"], lang))
    yield from (_markdown_remark(phrase(lang, "show_note_short"), each["text"]) for each in answer.get("notes", ()))


def as_markdown(answer: Json, lang: str) -> str:
    lang, said = _code(lang), [answer.get("hint"), *(each["message"] for each in answer["warnings"])]
    body = _markdown(answer, lang) if answer["kind"] else (translated(each, lang) for each in said if each)
    return "\n\n".join(
        (f"# {headline(answer, lang)}", *body, *(f"*{line}*" for line in footer(answer, lang) if "[" not in line))
    )
