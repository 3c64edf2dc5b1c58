"""A PDF's text layer to runs of words, each with its place and its type. `layout` makes paragraphs of them."""

import ctypes
import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from ...corpus.model.errors import InforceError
from . import limits
from .layout import Page, Run, paragraphs
from .lines import as_lines

_OCR = "run OCR on it (ocrmypdf, for one) and ingest the result"
_LINE_END_HYPHENS = (0x02, 0xAD, 0xFFFE)


class _Glyphs:
    """A page's characters in the order they are drawn, turned so that most of them read from left to right."""

    def __init__(self, text: Any) -> None:
        self.text = text
        self.count = pdfium.FPDFText_CountChars(text)
        self.matrix, self.name = pdfium.FS_MATRIX(), ctypes.create_string_buffer(128)
        turns = Counter(round(self.angle(index) / 90) % 4 for index in range(0, self.count, 17))
        self.turn = turns.most_common(1)[0][0] if turns else 0

    def angle(self, index: int) -> float:
        pdfium.FPDFText_GetMatrix(self.text, index, self.matrix)
        return math.degrees(math.atan2(self.matrix.b, self.matrix.a))

    def upright(self, x: float, y: float) -> tuple[float, float]:
        return ((x, y), (y, -x), (-x, -y), (-y, x))[self.turn]

    def font(self, index: int) -> tuple[float, bool]:
        """Its size on the page, which is 0 for a slanting watermark, and whether it is bold."""
        if 20 < self.angle(index) % 90 < 70:
            return 0, False
        scale = math.sqrt(abs(self.matrix.a * self.matrix.d - self.matrix.b * self.matrix.c))
        self.name.value = b""
        pdfium.FPDFText_GetFontInfo(self.text, index, self.name, len(self.name), None)
        return abs(pdfium.FPDFText_GetFontSize(self.text, index)) * scale, b"bold" in self.name.value.lower()

    def runs(self) -> Iterator[Run]:
        """Characters that touch, on one baseline."""
        x, y, box = ctypes.c_double(), ctypes.c_double(), pdfium.FS_RECTF()
        run: Run | None = None
        spaced = parted = False
        for index in range(self.count):
            code = pdfium.FPDFText_GetUnicode(self.text, index)
            if code in (0, 9, 10, 13, 32, 0xA0) or code > 0x10FFFF:
                spaced |= code != 0 and not pdfium.FPDFText_IsGenerated(self.text, index)
                parted |= code == 32
                continue
            pdfium.FPDFText_GetCharOrigin(self.text, index, x, y)
            pdfium.FPDFText_GetLooseCharBox(self.text, index, box)
            left, base = self.upright(x.value, y.value)
            right = max(self.upright(box.left, box.top)[0], self.upright(box.right, box.bottom)[0])
            character = "-" if code in _LINE_END_HYPHENS else chr(code)
            if (
                run
                and not (spaced or parted)
                and abs(base - run.base) < 0.5
                and -run.size * 1.5 < left - run.right < run.size * 0.12
            ):
                run.text += character
                run.right = max(run.right, right)
                continue
            size, bold = self.font(index)
            if size:
                if run:
                    yield run
                run = Run(character, left, right, base, size, bold, spaced, parted)
                spaced = parted = False
        if run:
            yield run


def _is_picture(page: Any) -> bool:
    """Whether an image fills much of the page."""
    width, height = page.get_size()
    for image in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]):
        a, b, c, d, *_ = image.get_matrix().get()
        if abs(a * d - b * c) > width * height * 0.4:
            return True
    return False


def _page(page: Any) -> Page:
    text = page.get_textpage()
    glyphs = _Glyphs(text.raw)
    runs = list(glyphs.runs())
    for run in runs:  # a character outside the basic plane can come as two halves
        run.text = run.text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    box = page.get_bbox()
    (left, right), (bottom, top) = map(sorted, zip(glyphs.upright(*box[:2]), glyphs.upright(*box[2:]), strict=True))
    scanned = sum(len(run.text) for run in runs) < 100 and _is_picture(page)
    text.close()
    page.close()
    return Page.of(runs, left, right, bottom, top, scanned)


def _pages(name: str, data: bytes) -> list[Page]:
    try:
        document = pypdfium2.PdfDocument(data)
        try:
            limits.check_pages(name, len(document))
            return [_page(page) for page in document]
        finally:
            document.close()
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower() or "security" in str(error).lower():
            raise InforceError(f"{name} is encrypted; open it with its password and save a copy without one") from None
        raise InforceError(f"{name} is a damaged PDF; copy or download it again") from None


def read_pdf(name: str, data: bytes) -> str:
    pages = _pages(name, data)
    text = "".join(line.text for page in pages for line in page.lines)
    if not text or sum(page.scanned for page in pages) * 2 > len(pages):
        raise InforceError(f"{name} is a scan with no text layer; {_OCR}")
    if sum(each < " " or "\ue000" <= each <= "\uf8ff" or each == "\ufffd" for each in text) > len(text) / 10:
        raise InforceError(f"{name} has fonts that do not say which letters they draw; {_OCR}")
    return as_lines(paragraphs(pages))
