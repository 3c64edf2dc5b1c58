"""Which pages of a PDF have no text layer worth reading. Light, since every PDF passes here."""

from collections.abc import Iterator
from contextlib import closing
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from ...corpus.model.pictures import without_marks
from ...corpus.store.sources import RECOGNISED, Source
from .layout import Page

_STAMP = 400  # characters, the most that a gazette prints over a scanned page
_OUTLINES = 200  # shapes, the fewest of a page whose letters are drawn as curves


def _text(page: Page) -> str:
    return "".join(without_marks("".join(line.text for line in page.lines)).split())


def characters(page: Page) -> int:
    return len(_text(page))


def is_garbled(page: Page) -> bool:
    """Whether its fonts do not say which letters they draw."""
    text = _text(page)
    return sum(each < " " or "\ue000" <= each <= "\uf8ff" or each == "\ufffd" for each in text) > len(text) / 4


def _shows_more(page: Any, written: int) -> bool:
    """Whether pictures, whole or in strips, or letters drawn as curves may hold what the text layer does not."""
    width, height = page.get_size()
    matrices = (each.get_matrix().get() for each in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]))
    covered = sum(abs(a * d - b * c) for a, b, c, d, *_ in matrices) / max(width * height, 1)
    if written >= 100:
        return bool(covered > 0.6)
    return bool(covered > (0.4 if written else 0)) or len([*page.get_objects([pdfium.FPDF_PAGEOBJ_PATH])]) > _OUTLINES


def _wanting(data: bytes, pages: list[Page]) -> Iterator[int]:
    with closing(pypdfium2.PdfDocument(data)) as document:
        for index, page in enumerate(pages):
            if page.scanned or is_garbled(page):
                yield index + 1
            elif (written := characters(page)) < _STAMP:
                with closing(document[index]) as drawn:
                    if _shows_more(drawn, written):
                        yield index + 1


def completed(source: Source, pages: list[Page]) -> list[Page]:
    """The pages, read by OCR where the text layer is missing, or throughout if the user has asked for that."""
    numbers = list(range(1, len(pages) + 1) if source.ocr else _wanting(source.data, pages))
    if not numbers:
        source.derived.pop(RECOGNISED, None)
        return pages
    from .scans import with_recognised

    return with_recognised(source, pages, numbers)
