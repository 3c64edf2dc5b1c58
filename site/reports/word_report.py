"""A report of changes as a Word document, in which each is a tracked change by its resolution."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from io import BytesIO
from itertools import count, groupby
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from ...align.changes.trees import summarise
from ...align.changes.words import Run
from ...corpus.languages.listing import HAN_LANGUAGES, LANGUAGE_NAMES, NAMES
from ...corpus.model.answer import Json
from ...corpus.text.formulas import FORMULA
from ...corpus.text.reports import report_notice, report_statement
from ..markup.formulas import linear
from ..markup.paragraph_layout import Block, is_table, lay_out
from ..markup.pictures import Reader
from . import change_captions
from .word_pictures import place_pictures

# The body is built from bare elements: python-docx cannot track changes, and searches the styles for every paragraph.
Element = Any

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_PICTURE = re.compile("(⟦[^⟦⟧]*⟧)")
_TAGS = {"-": "del", "+": "ins"}
_LEVELS = {"_": "subscript", "^": "superscript"}
_LOCALES = {code: names.locale for code, names in NAMES.items() if names.locale}
_WIDTH = 9400  # of the text on the page, in twentieths of a point
_SANS, _SERIF = ("Arial", "Microsoft YaHei"), ("Times New Roman", "SimSun")  # each a Latin and a Chinese font
_STYLES = {  # fonts, size, colour, space before and after
    "Normal": (_SERIF, 11, "000000", 0, 4),
    "Title": (_SANS, 24, "17365D", 0, 6),
    "Subtitle": (_SANS, 13, "17365D", 0, 6),
    "Heading 1": (_SANS, 13, "17365D", 18, 2),
    "Heading 2": (_SANS, 10.5, "000000", 10, 2),
    "Cell": (_SERIF, 10, "000000", 2, 2),
    "Summary": (_SANS, 9, "000000", 2, 2),
    "Note": (_SANS, 9, "55606C", 2, 4),
    "Warning": (_SANS, 9, "664400", 2, 4),
    "Footer": (_SANS, 8, "55606C", 0, 0),
}


def _clean(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)


def _w(tag: str, *children: Element, **attributes: object) -> Element:
    element = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): _clean(str(value)) for name, value in attributes.items()})
    element.extend(children)
    return element


def _run(text: str, *properties: Element, deleted: bool = False) -> Element:
    if text == "\n":
        return _w("r", _w("br"))
    words = _w("delText" if deleted else "t")
    words.text = _clean(text)
    words.set(qn("xml:space"), "preserve")
    return _w("r", _w("rPr", *properties), words)


def _paragraph(style: str, *runs: Element, properties: Sequence[Element] = ()) -> Element:
    return _w("p", _w("pPr", _w("pStyle", val=style), *properties), *runs)


def _row(cells: list[list[Element]], widths: Sequence[int], *properties: Element) -> Element:
    return _w(
        "tr",
        _w("trPr", *properties),
        *(_w("tc", _w("tcPr", _w("tcW", w=w, type="dxa")), *cell) for cell, w in zip(cells, widths, strict=True)),
    )


def _table(rows: list[Element], widths: Sequence[int]) -> Element:
    edges = ("top", "left", "bottom", "right", "insideH", "insideV")
    properties = _w(
        "tblPr",
        _w("tblStyle", val="TableGrid"),
        _w("tblW", w=sum(widths), type="dxa"),
        _w("tblBorders", *(_w(edge, val="single", sz=4, color="B8C0C8") for edge in edges)),
        _w("tblLayout", type="fixed"),
    )
    return _w("tbl", properties, _w("tblGrid", *(_w("gridCol", w=width) for width in widths)), *rows)


def _header_row(names: Sequence[str], widths: Sequence[int]) -> Element:
    cells = [[_paragraph("Summary", _run(name, _w("b")), properties=[_w("keepNext")])] for name in names]
    return _row(cells, widths, _w("tblHeader"))


def _spans(words: str) -> Iterator[tuple[str, str]]:
    """Text with each formula written on one line, so that it can be tracked like any other words."""
    for at, part in enumerate(FORMULA.split(words)):
        for level, pieces in groupby(linear(part) if at % 2 else [("", part)], key=lambda piece: piece[0]):
            yield from ((level, each) for each in _PICTURE.split("".join(text for _, text in pieces)) if each)


def _runs(words: str, lang: str, deleted: bool = False) -> Iterator[Element]:
    for level, text in _spans(words):
        raised = [_w("vertAlign", val=_LEVELS[level])] if level else []
        locale = _w("lang", **{"eastAsia" if lang in HAN_LANGUAGES else "val": _LOCALES.get(lang, lang)})
        yield _run(text, *raised, locale, deleted=deleted)


@dataclass(frozen=True, slots=True)
class _Reviser:
    """Writes wording, with its changes tracked under one name and day."""

    ids: Iterator[int]
    author: str
    day: str
    lang: str

    def _mark(self, sign: str, *runs: Element) -> Element:
        dated = {"date": f"{self.day}T00:00:00Z"} if self.day else {}
        return _w(_TAGS[sign], *runs, id=next(self.ids), author=self.author, **dated)

    def _paragraph(self, style: str, runs: list[Run], whole: str) -> Element:
        paragraph = _paragraph(style, properties=[_w("rPr", self._mark(whole))] if whole in _TAGS else [])
        for sign, words in runs:
            written = _runs(words, self.lang, sign == "-")
            paragraph.extend([self._mark(sign, *written)] if sign in _TAGS else written)
        return paragraph

    def _table(self, block: Block, width: int) -> Element:
        widths = [width // len(block[0].cells)] * len(block[0].cells)
        rows = [
            _row(
                [[self._paragraph("Cell", cell, row.sign)] for cell in row.cells],
                widths,
                _w("cantSplit"),
                *([self._mark(row.sign)] if row.sign in _TAGS else []),
            )
            for row in block
        ]
        return _table(rows, widths)

    def write(self, runs: Sequence[Sequence[str]], width: int = _WIDTH) -> list[Element]:
        return [
            self._table(block, width)
            if is_table(block)
            else self._paragraph("Normal", block[0].cells[0], block[0].sign)
            for block in lay_out(runs)
        ]


def _side_by_side(entry: Json, report: Json, reviser: _Reviser) -> Element:
    """Wordings in two languages: the one struck out whole, the other inserted whole."""
    langs, widths = (entry["from_lang"], entry["lang"]), [_WIDTH // 2] * 2
    names = [
        f"{report[side]} · {LANGUAGE_NAMES.get(lang, lang)}" for side, lang in zip(("from", "to"), langs, strict=True)
    ]
    cells = [
        [*replace(reviser, lang=lang).write([run], widths[0] - 240), _paragraph("Cell")]  # a cell ends in a paragraph
        for run, lang in zip(entry["words"], langs, strict=True)
    ]
    return _table([_header_row(names, widths), _row(cells, widths)], widths)


def _change(entry: Json, report: Json, verbs: dict[str, str], ids: Iterator[int]) -> Iterator[Element]:
    # Between editions no resolution made the difference, so it goes under the name of the second text.
    dates = entry.get("dates")
    author = ", ".join(dict.fromkeys(entry["by"])) if dates else report["to"]
    reviser = _Reviser(ids, author, max(dates) if dates else "", entry["lang"])
    about = " · ".join(filter(None, (change_captions.verb(entry, verbs), change_captions.origin(entry, report))))
    quiet = _w("b", val=0), _w("color", val="55606C"), _w("sz", val=18)
    yield _paragraph("Heading2", _run(change_captions.place(entry)), _run(f"   {about}", *quiet))
    yield from [_side_by_side(entry, report, reviser)] if entry.get("side_by_side") else reviser.write(entry["words"])
    for name, message in change_captions.warnings(entry):
        shade = _w("shd", val="clear", color="auto", fill="FFF4D6")
        yield _paragraph("Warning", _run(f"{name}: ", _w("b")), _run(message), properties=[shade])


def _summary(groups: list[Json], verbs: dict[str, str]) -> Element:
    columns = {
        ("Provision", 15): [group["ref"] for group in groups],
        ("Title", 33): [group["title"] or "" for group in groups],
        ("Changes", 24): [change_captions.outcome(group, verbs) for group in groups],
        ("By", 17): [", ".join(change_captions.authors(group)) for group in groups],
        ("Warnings", 12): [str(change_captions.warned(group["changes"]) or "") for group in groups],
    }
    columns = {head: cells for head, cells in columns.items() if any(cells)}
    widths = [_WIDTH * share // sum(share for _, share in columns) for _, share in columns]
    rows = [
        _row([[_paragraph("Summary", *_runs(cell, "en"))] for cell in cells], widths, _w("cantSplit"))
        for cells in zip(*columns.values(), strict=True)
    ]
    return _table([_header_row([name for name, _ in columns], widths), *rows], widths)


def _body(report: Json, verbs: dict[str, str]) -> Iterator[Element]:
    yield _paragraph("Title", _run(report["title"]))
    yield _paragraph("Subtitle", _run(f"{report['from']} → {report['to']}"))
    yield _paragraph("Note", _run(change_captions.tally(report)))
    if said := report_statement(report):
        yield _paragraph("Warning" if report["missing"] else "Note", _run(said))
    yield _paragraph("Note", _run(report_notice(report)))
    if groups := summarise(report["changes"]):
        yield _paragraph("Heading1", _run("Summary"))
        yield _summary(groups, verbs)
    ids = count(1)
    for group in groups:
        heading = " – ".join(filter(None, (group["ref"], group["title"])))
        yield _paragraph("Heading1", *_runs(heading, group["changes"][0]["lang"]))
        for entry in group["changes"]:
            yield from _change(entry, report, verbs, ids)
    yield _paragraph("Note")  # the last paragraph of a document cannot be a tracked one


def _set_styles(document: Document) -> None:
    styles: Any = document.styles
    for name, ((latin, chinese), size, colour, before, after) in _STYLES.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.font.size, style.font.color.rgb, style.font.italic = Pt(size), RGBColor.from_string(colour), False
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.05
        fonts = style.element.get_or_add_rPr().get_or_add_rFonts()
        fonts.attrib.clear()  # a theme's font would win over a named one
        fonts.attrib.update({qn("w:ascii"): latin, qn("w:hAnsi"): latin, qn("w:eastAsia"): chinese})


def _blank(report: Json) -> Document:
    """An A4 document with its styles, footer and properties."""
    document = docx.Document()
    _set_styles(document)
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(22)
    footer = section.footer.paragraphs[0]._p
    footer.extend([_run(f"{report_notice(report)}  Page "), _w("fldSimple", _run("1"), instr="PAGE")])
    about = document.core_properties
    about.title = _clean(f"{report['title']}: {report['from']} → {report['to']}")[:255]
    about.author, about.comments = "inforce", ""
    about.created = about.modified = datetime.now(UTC)
    return document


def render_docx(report: Json, verbs: dict[str, str], pictures: Reader = lambda name: None) -> bytes:
    """`verbs` renames the kinds of change, where the texts compared are not a before and an after."""
    document = _blank(report)
    document.element.body[:0] = list(_body(report, verbs))
    place_pictures(document, pictures)
    file = BytesIO()
    document.save(file)
    return file.getvalue()
