"""Words placed on pages to paragraphs, table rows and footnotes, without the running headers.

Lengths are in points, and heights grow upwards. Text is taken in the order it is drawn, but for columns and ruled tables.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...corpus.model.pictures import keep
from .columns import in_columns
from .grids import Grid, take_tables
from .lines import UNTAGGED, Paragraph
from .page_notes import footnotes_start, place_footnotes, with_notes_last
from .rows import rows_of
from .running_heads import strip_furniture
from .runs import LINES_A_PAGE, Line, Row, Run, Sheet, commonest_size
from .setting import Setting
from .tables import take_rest, with_empty_cells

__all__ = ["LINES_A_PAGE", "Line", "Page", "Run", "paragraphs"]


@dataclass(slots=True)
class Page(Sheet):
    picture: str = ""  # the mark that stands for a scanned page

    @classmethod
    def of(
        cls,
        runs: list[Run],
        left: float,
        right: float,
        bottom: float,
        top: float,
        scanned: bool,
        grids: Sequence[Grid] = (),
    ) -> "Page":
        lines = [line for text, table in take_tables(runs, grids) for line in (*in_columns(text), *table)]
        return cls(lines, left, right, bottom, top, scanned)


def paragraphs(pages: list[Page]) -> list[Paragraph]:
    """The paragraphs of a document. One that runs over a page is whole, and numbered where it begins."""
    size = commonest_size(line for page in pages for line in page.lines)
    strip_furniture(pages, size)
    setting = Setting(pages)
    result: list[Paragraph] = []
    texts: list[tuple[Paragraph, list[Line]]] = []
    cells: list[tuple[Paragraph, Row]] = []
    table: list[Row] = []  # the rows with which the text so far ends
    current: list[Line] = []
    above: Line | None = None
    for number, page in enumerate(pages, 1):
        rows = with_notes_last(rows_of(page.lines), size)
        first, count = number * LINES_A_PAGE + 1, len(result)
        start = footnotes_start(rows, size)
        printed = [replace(row[0][0], text=row[0][0].text.translate(UNTAGGED)) for row in rows]
        notes = place_footnotes(rows, start, setting)
        if page.scanned:
            result.append(Paragraph(page.picture or keep(b"", "png", "page"), line=first))
            current, table = [], []
        resumes = bool(start and current) and setting.closes_list(current, rows[0][0][0])
        body = with_empty_cells(rows[:start], table[-20:])
        heads, rest = take_rest(table, body)
        for index, row in enumerate(body):
            line = row[0][0]
            if heads <= index < heads + rest:
                continue
            table = table if len(row) > 1 else []
            if len(row) > 1:
                result.append(Paragraph("", line=first + index))
                cells.append((result[-1], row))
                table += [row] * (index >= heads)
                current = []
            elif current and above and setting.wraps(above, printed[index]) and not setting.closes_list(current, line):
                current.append(line)
            else:
                current = [line]
                result.append(Paragraph("", line=first + index))
                texts.append((result[-1], current))
            above = printed[index]
        if number > 1 and len(result) > count:
            result[count].new_page = not resumes  # else it is known to be a paragraph of its own
        result += [Paragraph(text, line=first + index) for index, text in notes]
    for paragraph, row in cells:
        paragraph.text = "\t".join(map(setting.joined, row))
    for paragraph, lines in texts:
        paragraph.text = setting.joined(lines)
        paragraph.heading = all(line.bold or line.size > size * 1.12 for line in lines)
    return result
