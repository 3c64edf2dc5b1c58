"""A ship's rule book as one file: HTML or Word."""

from collections.abc import Iterable, Iterator
from functools import partial

from ...corpus.languages.interface import phrases
from ...corpus.model.answer import Json
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ...corpus.text.phrasing import phrase
from ...corpus.text.surveys import exceptions_line, ship_line, tally
from ..markup.paragraph_layout import is_table, lay_out
from ..markup.pictures import Reader, data_address, fill_slots
from ..markup.rendering import environment
from .book_lines import Line, left_out_lines, section_lines, standing, title_of
from .word_elements import WIDTH, Element, as_docx, header_row, paragraph, run, table, table_row, tag, worded

_STYLES = {"wording": "Normal", "note": "Note", "warning": "Warning", "verdict": "Summary"}
_INDENT = 360  # for each level, in twentieths of a point


def _front(book: Json) -> dict[str, str]:
    lang = book["lang"]
    return {
        "title": phrase(lang, "survey_book", title=book["title"], date=spell_date(book["on"], lang)),
        "ship": ship_line(book["ship"], lang),
        "tally": tally(book),
        "completeness": " ".join(filter(None, (statement(book, lang, every=True), exceptions_line(book)))),
        "notice": phrase(lang, "survey_notice"),
    }


def _sections(book: Json) -> list[tuple[str, str, list[Line]]]:
    """The title of each, its line in the contents, and its text."""
    day, lang = book["on"], book["lang"]
    sections = [
        (title_of(each), standing(each, day, lang), list(section_lines(each, day, lang))) for each in book["sections"]
    ]
    return sections + [(phrase(lang, "survey_left_out"), "", list(left_out_lines(book)))] * bool(book["left_out"])


def book_as_html(book: Json, pictures: Reader) -> bytes:
    template = environment().get_template("rule_book.html")
    words = phrases(book["lang"])
    html = template.render(_front(book), sections=_sections(book), missing=book["missing"], lang=book["lang"], t=words)
    return fill_slots(html, partial(data_address, pictures), words).encode()


def _words(cell: Iterable[tuple[str, str]], lang: str) -> list[Element]:
    return [each for _, words in cell for each in worded(words, lang)]


def _elements(line: Line) -> Iterator[Element]:
    for block in lay_out([("=", line.text)]):
        if is_table(block):
            widths = [WIDTH // len(block[0].cells)] * len(block[0].cells)
            rows = [[[paragraph("Cell", *_words(cell, line.lang))] for cell in row.cells] for row in block]
            yield table([table_row(cells, widths, tag("cantSplit")) for cells in rows], widths)
        else:
            kept = [tag("keepNext"), tag("shd", val="clear", color="auto", fill="E8EDF3")] * (line.style == "verdict")
            indent = tag("ind", left=_INDENT * line.depth)
            yield paragraph(_STYLES[line.style], *_words(block[0].cells[0], line.lang), properties=[*kept, indent])


def _body(book: Json, front: dict[str, str]) -> Iterator[Element]:
    yield paragraph("Title", run(front["title"]))
    yield paragraph("Subtitle", run(front["ship"]))
    yield paragraph("Note", run(front["tally"]))
    yield paragraph("Warning" if book["missing"] else "Note", run(front["completeness"]))
    yield paragraph("Note", run(front["notice"]))
    sections, widths = _sections(book), [WIDTH * 2 // 3, WIDTH // 3]
    contents = [
        [
            [paragraph("Summary", tag("hyperlink", *worded(title, book["lang"]), anchor=f"r{at}"))],
            [paragraph("Summary", run(said))],
        ]
        for at, (title, said, _) in enumerate(sections)
    ]
    if sections:
        yield paragraph("Heading1", run(phrase(book["lang"], "contents")))
        yield table(
            [
                header_row([phrase(book["lang"], key) for key in ("provision", "survey_verdict")], widths),
                *(table_row(each, widths) for each in contents),
            ],
            widths,
        )
    for at, (title, _, lines) in enumerate(sections):
        start, end = tag("bookmarkStart", id=at, name=f"r{at}"), tag("bookmarkEnd", id=at)
        yield paragraph("Heading1", start, *worded(title, book["lang"]), end)
        yield from (element for line in lines for element in _elements(line))
    yield paragraph("Note")  # a document cannot end in a table


def book_as_docx(book: Json, pictures: Reader) -> bytes:
    front = _front(book)
    return as_docx(_body(book, front), front["title"], front["notice"], pictures, book["lang"])
