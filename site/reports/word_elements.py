"""Word documents from bare elements: paragraphs, tables, wording and styles."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from io import BytesIO
from itertools import groupby
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from ...corpus.languages.listing import DEFAULT, HAN_LANGUAGES, NAMES
from ...corpus.text.formulas import FORMULA
from ...corpus.text.phrasing import phrase
from ..markup.formulas import linear
from ..markup.pictures import Reader
from .word_pictures import place_pictures

# The body is built from bare elements: python-docx cannot track changes, and searches the styles for every paragraph.
Element = Any

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_PICTURE = re.compile("(⟦[^⟦⟧]*⟧)")
_LEVELS = {"_": "subscript", "^": "superscript"}
_LOCALES = {code: names.locale for code, names in NAMES.items() if names.locale}
WIDTH = 9400  # of the text on the page, in twentieths of a point
_SANS, _SERIF = ("Arial", "Microsoft YaHei"), ("Times New Roman", "SimSun")  # each a Latin and a Chinese font
_STYLES = {  # fonts, size, colour, space before and after
    "Normal": (_SERIF, 11, "000000", 0, 4),
    "Title": (_SANS, 24, "17365D", 0, 6),
    "Subtitle": (_SANS, 13, "17365D", 0, 6),
    "Heading 1": (_SANS, 13, "17365D", 18, 2),
    "Heading 2": (_SANS, 10.5, "000000", 10, 2),
    "Heading 3": (_SANS, 10, "000000", 10, 2),
    "Cell": (_SERIF, 10, "000000", 2, 2),
    "Summary": (_SANS, 9, "000000", 2, 2),
    "Note": (_SANS, 9, "55606C", 2, 4),
    "Warning": (_SANS, 9, "664400", 2, 4),
    "Footer": (_SANS, 8, "55606C", 0, 0),
}


def _clean(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)


def tag(name: str, /, *children: Element, **attributes: object) -> Element:
    element = OxmlElement(f"w:{name}", {qn(f"w:{key}"): _clean(str(value)) for key, value in attributes.items()})
    element.extend(children)
    return element


def run(text: str, *properties: Element, deleted: bool = False) -> Element:
    if text == "\n":
        return tag("r", tag("br"))
    words = tag("delText" if deleted else "t")
    words.text = _clean(text)
    words.set(qn("xml:space"), "preserve")
    return tag("r", tag("rPr", *properties), words)


def paragraph(style: str, *runs: Element, properties: Sequence[Element] = ()) -> Element:
    return tag("p", tag("pPr", tag("pStyle", val=style), *properties), *runs)


def table_row(cells: list[list[Element]], widths: Sequence[int], *properties: Element) -> Element:
    return tag(
        "tr",
        tag("trPr", *properties),
        *(tag("tc", tag("tcPr", tag("tcW", w=w, type="dxa")), *cell) for cell, w in zip(cells, widths, strict=True)),
    )


def table(rows: list[Element], widths: Sequence[int]) -> Element:
    edges = ("top", "left", "bottom", "right", "insideH", "insideV")
    properties = tag(
        "tblPr",
        tag("tblStyle", val="TableGrid"),
        tag("tblW", w=sum(widths), type="dxa"),
        tag("tblBorders", *(tag(edge, val="single", sz=4, color="B8C0C8") for edge in edges)),
        tag("tblLayout", type="fixed"),
    )
    return tag("tbl", properties, tag("tblGrid", *(tag("gridCol", w=width) for width in widths)), *rows)


def header_row(names: Sequence[str], widths: Sequence[int]) -> Element:
    cells = [[paragraph("Summary", run(name, tag("b")), properties=[tag("keepNext")])] for name in names]
    return table_row(cells, widths, tag("tblHeader"))


def _spans(words: str) -> Iterator[tuple[str, str]]:
    """Text with each formula written on one line, so that it can be tracked like any other words."""
    for at, part in enumerate(FORMULA.split(words)):
        for level, pieces in groupby(linear(part) if at % 2 else [("", part)], key=lambda piece: piece[0]):
            yield from ((level, each) for each in _PICTURE.split("".join(text for _, text in pieces)) if each)


def worded(words: str, lang: str, deleted: bool = False) -> Iterator[Element]:
    for level, text in _spans(words):
        raised = [tag("vertAlign", val=_LEVELS[level])] if level else []
        locale = tag("lang", **{"eastAsia" if lang in HAN_LANGUAGES else "val": _LOCALES.get(lang, lang)})
        yield run(text, *raised, locale, deleted=deleted)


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


def blank(title: str, notice: str, lang: str) -> Document:
    """An A4 document with its styles, footer and properties."""
    document = docx.Document()
    _set_styles(document)
    for locale in document.styles.element.iter(qn("w:lang")):  # for all that names no language of its own
        locale.set(qn("w:eastAsia" if lang in HAN_LANGUAGES else "w:val"), _LOCALES.get(lang, lang))
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(22)
    footer = section.footer.paragraphs[0]._p
    footer.extend([run(f"{notice}  {phrase(lang, 'report_page')} "), tag("fldSimple", run("1"), instr="PAGE")])
    about = document.core_properties
    about.title = _clean(title)[:255]
    about.author, about.comments = "inforce", ""
    about.created = about.modified = datetime.now(UTC)
    return document


def as_docx(body: Iterable[Element], title: str, notice: str, pictures: Reader, lang: str = DEFAULT) -> bytes:
    """`notice` stands at the foot of each page."""
    document = blank(title, notice, lang)
    document.element.body[:0] = list(body)
    place_pictures(document, pictures)
    file = BytesIO()
    document.save(file)
    return file.getvalue()
