"""A PDF's pages to runs of words, with its tables, formulas and figures. `layout` makes paragraphs of them."""

from collections.abc import Callable
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import keep, without_marks
from . import limits
from .displays import with_displays
from .drawings import box_of, read_drawing, snapshot
from .glyphs import Glyphs, as_typed, in_margin, without_struck
from .grids import find_grids
from .layout import LINES_A_PAGE, Page, paragraphs
from .ledger import set_aside
from .lines import as_lines


def _is_picture(page: Any) -> bool:
    """Whether an image fills much of the page."""
    width, height = page.get_size()
    for image in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]):
        a, b, c, d, *_ = image.get_matrix().get()
        if abs(a * d - b * c) > width * height * 0.4:
            return True
    return False


def _page(page: Any, number: int = 0) -> Page:
    text = page.get_textpage()
    glyphs = Glyphs(text.raw)
    drawing = read_drawing(page, glyphs.turn)
    level = [each for each in drawing.strokes if each.width > each.height][:3000]
    runs = list(glyphs.runs(level))
    text.close()
    for run in runs:
        run.text = as_typed(run.text)
    box = page.get_bbox()
    sheet = box_of(glyphs.upright(*box[:2]), glyphs.upright(*box[2:]))
    scanned = sum(len(run.text) for run in runs) < 100 and _is_picture(page)
    grids = find_grids(drawing.strokes)
    imprint = in_margin(runs, glyphs.sideways, sheet)
    set_aside(" ".join(run.text for run in imprint), "text along the margin", number * LINES_A_PAGE)
    runs, struck = without_struck([run for run in runs if run not in imprint], level)
    set_aside(glyphs.slanting, "watermark", number * LINES_A_PAGE)
    for passage in struck:
        set_aside(passage, "struck-out text", number * LINES_A_PAGE)
    if not scanned:
        runs = with_displays(
            runs, drawing, grids, lambda region, what: keep(snapshot(page, glyphs.turn, sheet, region), "png", what)
        )
    result = Page.of(runs, sheet.left, sheet.right, sheet.bottom, sheet.top, scanned, grids)
    page.close()
    return result


def _pages(name: str, data: bytes) -> list[Page]:
    document = pypdfium2.PdfDocument(data)
    try:
        limits.check_pages(name, len(document))
        return [_page(page, number) for number, page in enumerate(document, 1)]
    finally:
        document.close()


def read_pdf(name: str, data: bytes, completed: Callable[[list[Page]], list[Page]] = list) -> str:
    try:
        pages = completed(_pages(name, data))
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower() or "security" in str(error).lower():
            raise InforceError(f"{name} is encrypted; open it with its password and save a copy without one") from None
        raise InforceError(f"{name} is a damaged PDF; copy or download it again") from None
    text = without_marks("".join(line.text for page in pages for line in page.lines)).strip()
    if not text:
        raise InforceError(f"{name} holds no text; if it is a scan, ask for OCR with --ocr")
    if sum(each < " " or "\ue000" <= each <= "\uf8ff" or each == "\ufffd" for each in text) > len(text) / 10:
        raise InforceError(f"{name} has fonts that do not say which letters they draw; ask for OCR with --ocr")
    return as_lines(paragraphs(pages))
