"""The answers of `show` as a Word document. Each long regulation is a section, whose header bears its number."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from io import BytesIO
from itertools import count
from typing import Any

from docx.document import Document
from docx.oxml.ns import qn

from ..markup.paragraph_layout import Block, is_table, lay_out
from ..markup.passages import Line, Unit, words_in
from ..markup.pictures import Reader
from ..markup.table_shape import Shape, shape_of
from .extract import Extract, title_of
from .word_elements import WIDTH, Element, blank, paragraph, run, table, table_row, tag, worded
from .word_pictures import place_pictures

_STYLES = {"title": "Normal", "wording": "Normal", "warning": "Warning"}  # any other line is a Note
_NUMBER, _STEP, _DEEPEST = 760, 340, 5  # the room of a number and the indent of a level, in twentieths of a point
_CELL_MARGIN, _CELL_TYPE = 40, 200  # in the same unit
_PAGE = 3200  # about the characters that fill one

Section = tuple[str, list[Element]]  # the left of its header, and its body


def _shade(fill: str) -> Element:
    return tag("shd", val="clear", color="auto", fill=fill)


def _tab() -> Element:
    return tag("r", tag("tab"))


def _stops(*stops: Element, leader: str = "none") -> Element:
    return tag("tabs", *stops, tag("tab", val="right", leader=leader, pos=WIDTH))


def _field(instruction: str) -> list[Element]:
    """The start of a field, up to the result that it shows."""
    code = tag("instrText")
    code.text = instruction
    begin, separate = (tag("fldChar", fldCharType=each) for each in ("begin", "separate"))
    return [tag("r", each) for each in (begin, code, separate)]


def _field_end() -> Element:
    return tag("r", tag("fldChar", fldCharType="end"))


def _words(text: str, lang: str, bold: bool = False, size: int = 0) -> Iterator[Element]:
    """`size` is in half points."""
    for each in worded(text, lang):
        each[0][:0] = [tag("b")] * bold + [tag("sz", val=size)] * bool(size)
        yield each


def _fitted(shape: Shape) -> tuple[int, list[int]]:
    """The size of type in half points, and the columns' widths. Spare room goes where the most would wrap."""
    room = WIDTH - 2 * _CELL_MARGIN * len(shape.least)
    size = max(8, int(min(_CELL_TYPE, room / max(1, sum(shape.least)))) // 10)
    least = [each * size * 10 for each in shape.least]
    wants = [most - each + 0.5 for each, most in zip(shape.least, shape.most, strict=True)]
    spare = max(0, room - sum(least))
    widths = [each + spare * want / sum(wants) + 2 * _CELL_MARGIN for each, want in zip(least, wants, strict=True)]
    return size, [int(each * WIDTH / sum(widths)) for each in widths]


def _table(block: Block, lang: str) -> Element:
    shape = shape_of(block)
    (size, widths), rows = _fitted(shape), []
    for at, row in enumerate(block):
        header = at < shape.header_rows
        cells = [
            [
                paragraph(
                    "Cell",
                    *(each for _, words in cell for each in _words(words, lang, header, size)),
                    properties=[*[tag("keepNext")] * header, tag("rPr", tag("sz", val=size))],
                )
            ]
            for cell in row.cells
        ]
        rows.append(table_row(cells, widths, tag("cantSplit"), *[tag("tblHeader")] * header))
    made = table(rows, widths)
    made[0].append(tag("tblCellMar", *(tag(side, w=_CELL_MARGIN, type="dxa") for side in ("left", "right"))))
    return made


def _line(line: Line) -> Iterator[Element]:
    style, numbered = _STYLES.get(line.style, "Note"), line.style in ("title", "wording")
    left = _NUMBER + _STEP * (min(line.depth, _DEEPEST) - 1) if line.depth else 0

    def written(lead: str, *runs: Element) -> Element:
        opening = [run(lead, tag("b")), _tab() if numbered else run(" " if line.style == "footnote" else " · ")]
        kept = [tag("keepNext")] * (line.style == "title" or not runs)
        indent = tag("ind", left=left, hanging=_NUMBER if lead and numbered else 0)
        shaded = [_shade("FFF4D6")] * (line.style == "warning")
        return paragraph(style, *(opening if lead else ()), *runs, properties=[*kept, *shaded, indent])

    if line.plain or not line.text:
        yield written(line.lead, run(line.text))
        return
    for at, block in enumerate(lay_out([("=", line.text)])):
        lead = "" if at else line.lead
        if is_table(block):
            yield from [written(lead)] if lead else ()
            yield from (_table(block, line.lang), paragraph("Cell"))  # or two tables would join
        else:
            words = "".join(text for _, text in block[0].cells[0])
            yield written(lead, *_words(words, line.lang, line.style == "title"))


def _named(unit: Unit, lang: str, between: Element) -> list[Element]:
    return [*worded(unit.caption, lang), *([between, *worded(unit.title, unit.title_lang)] if unit.title else ())]


def _unit(unit: Unit, lang: str, mark: int) -> Iterator[Element]:
    if unit.level:
        start, end = tag("bookmarkStart", id=mark, name=f"_Toc{mark}"), tag("bookmarkEnd", id=mark)
        yield paragraph(f"Heading{min(unit.level, 3)}", start, *_named(unit, lang, run(" – ")), end)
    yield from (element for line in unit.lines for element in _line(line))


def _front(text: Extract) -> Iterator[Element]:
    yield paragraph("Title", run(text.name), properties=[tag("spacing", before=3000)] * text.book)
    if text.book and text.units[0].title:
        yield paragraph("Subtitle", *worded(text.units[0].title, text.units[0].title_lang))
    yield paragraph(
        "Subtitle", run(text.status, tag("b")), properties=[tag("spacing", before=600, after=600)] * text.book
    )
    yield from (paragraph("Summary", run(name, tag("b")), run(f" · {value}")) for name, value in text.facts)
    lacking = [_shade("FFF4D6")] * text.lacking
    yield paragraph("Warning" if lacking else "Note", run(text.completeness), properties=lacking)
    yield from (paragraph("Note", run(note)) for note in text.notes)


def _contents(units: Sequence[tuple[Unit, int]], lang: str) -> Iterator[Element]:
    """Links that show at once. Their page numbers are left to the program that lays out the pages."""
    yield paragraph("Subtitle", run(words_in(lang)["contents"]))
    for unit, mark in units:
        named = _named(unit, lang, _tab())
        for each in named if unit.grouping else ():
            each[0][:0] = [tag("b")] * (each[0].tag == qn("w:rPr"))
        link = tag("hyperlink", *named, _tab(), *_field(rf"PAGEREF _Toc{mark} \h"), _field_end(), anchor=f"_Toc{mark}")
        stops = _stops(*[tag("tab", val="left", pos=1700)] * bool(unit.title), leader="dot")
        indent = tag("ind", left=1700 * bool(unit.title), hanging=1700 * bool(unit.title))
        yield paragraph("Summary", link, properties=[stops, indent])


def _length(unit: Unit) -> int:
    return 200 + sum(len(line.text) + 60 for line in unit.lines)


def _runs(units: Sequence[tuple[Unit, int]]) -> Iterator[list[tuple[Unit, int]]]:
    """Regulations that fit one page share a section, and a part's heading stays with what follows it."""
    taken: list[tuple[Unit, int]] = []
    for pair in units:
        whole = taken and not (taken[-1][0].grouping and taken[-1][0].level)
        if whole and pair[0].level and (pair[0].grouping or sum(_length(each) for each, _ in (*taken, pair)) > _PAGE):
            yield taken
            taken = []
        taken.append(pair)
    yield from [taken] if taken else ()


def _sections(text: Extract, marks: Iterator[int]) -> Iterator[Section]:
    units = [(unit, next(marks)) for unit in text.units]
    if not text.book:
        yield text.name, [*_front(text), *(each for unit, mark in units for each in _unit(unit, text.lang, mark))]
        return
    yield text.name, list(_front(text))
    yield text.name, list(_contents([each for each in units[1:] if each[0].level], text.lang))
    for taken in _runs(units):
        refs = [unit.ref for unit, _ in taken if not unit.grouping] or [taken[0][0].ref]
        running = f"{text.instrument} {' – '.join(dict.fromkeys((refs[0], refs[-1])))}"
        yield running, [each for unit, mark in taken for each in _unit(unit, text.lang, mark)]


def _fill(story: Any, left: str, *right: Element) -> None:
    """Write a header or a footer."""
    story.is_linked_to_previous = False
    cleared = [tag("tab", val="clear", pos=each) for each in (4320, 4680, 8640, 9360)]  # those of the style
    story._element[:] = [paragraph("Footer", run(left), _tab(), *right, properties=[_stops(*cleared)])]


def _bind(document: Document, sections: list[Section], day: str, notice: str) -> None:
    body = document.element.body
    page = body[-1]
    page.remove(page.find(qn("w:footerReference")))
    for at, (_, elements) in enumerate(sections, 1):
        if at < len(sections):
            elements[-1][0].append(deepcopy(page))  # a section ends with the paragraph that holds its settings
        for element in elements:
            page.addprevious(element)
    for section, (running, _) in zip(document.sections, sections, strict=True):
        _fill(section.header, running, run(day))
    _fill(document.sections[0].footer, notice, *_field("PAGE"), run("1"), _field_end())


def as_word(texts: list[Extract], pictures: Reader) -> bytes:
    marks, notice = count(1), words_in(texts[0].lang)["disclaimer"]
    document = blank(title_of(texts), notice, texts[0].lang)
    _bind(document, [section for text in texts for section in _sections(text, marks)], texts[0].day, notice)
    place_pictures(document, pictures)
    file = BytesIO()
    document.save(file)
    return file.getvalue()
