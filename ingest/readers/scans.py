"""Scans: which pages need recognising, and their words set on pages for `layout`."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from functools import partial
from io import BytesIO
from itertools import groupby, pairwise
from statistics import median

import pypdfium2
from PIL.Image import Image

from ...corpus.languages.listing import LANGUAGE_NAMES
from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import keep
from ...corpus.store.sources import Source
from .images import Frames, rendered
from .layout import Page, paragraphs
from .ledger import set_aside
from .lines import LABEL, as_lines
from .recognition import Scan, recognised, store
from .runs import LINES_A_PAGE, Run
from .scanned_words import HAN, is_legible, mended
from .straightening import straightened
from .tesseract import DPI, Print
from .text_layer import characters, is_garbled

Picture = Callable[[int], Image]


def _pitch(line: Print) -> float:
    """The width of a line's characters, taking a Han character for two."""
    text = "".join(word.text for word in line.words)
    return sum(word.right - word.left for word in line.words) / (len(text) + len(HAN.findall(text)) or 1)


def _sizes(lines: list[Print], body: float) -> Iterator[float]:
    """Measured sizes waver, so a line has the size of the body unless both its height and its pitch say otherwise."""
    long = [line for line in lines if len(line.words) > 5] or lines
    height, pitch = median(line.size for line in long) or 1, median(map(_pitch, long)) or 1
    for line in lines:
        ratios = line.size / height, _pitch(line) / pitch
        yield body * (0.8 if max(ratios) < 0.88 and len(line.words) > 3 else 1.25 if min(ratios) > 1.2 else 1)


def _titles(lines: list[Print]) -> set[int]:
    """The engine reports no bold type, so a title is a line that is centred, or a short one between full stops."""
    left, right = min(line.words[0].left for line in lines), max(line.words[-1].right for line in lines)
    found = set()
    for above, line in zip([None, *lines], lines, strict=False):
        before, after, width = line.words[0].left - left, right - line.words[-1].right, right - left
        centred = before > width * 0.15 and abs(before - after) < width * 0.05
        opens = above and above.words[-1].text.endswith((".", "。")) and line.words[0].text[:1].isalpha()
        numbered = opens and before + after > width * 0.75 and any(word.text[:1].isdigit() for word in line.words)
        close = all(b.left - a.right < line.size * 2 for a, b in pairwise(line.words))
        if (
            (centred or numbered)
            and close
            and not re.search("[.,;:=。，；：]$|=", "".join(word.text for word in line.words))
        ):
            found.add(id(line))
    return found


def _runs(line: Print, base: float, size: float, bold: bool) -> list[Run]:
    """The engine cuts Chinese into words at will, so those are joined again unless a gap parts them."""
    runs: list[Run] = []
    for word in line.words:
        last = runs[-1] if runs else None
        labelled = len(runs) == 1 and LABEL.fullmatch(runs[0].text)
        if last and HAN.search(last.text[-1] + word.text[0]) and word.left - last.right < size * 1.6 and not labelled:
            last.text, last.right = last.text + word.text, max(last.right, word.right)
        else:
            left = max(word.left, last.right) if last else word.left
            runs.append(Run(word.text, left, max(left, word.right), base, size, bold, bool(last), bool(last)))
    return runs


def _mark(image: Image, what: str) -> str:
    file = BytesIO()
    image.reduce(2).save(file, "JPEG", quality=70)
    return keep(file.getvalue(), "jpg", what)


def _page(number: int, scan: Scan, body: float, picture: Picture) -> Page:
    """What is not legible is kept as a picture, unless it is a speck."""
    runs: list[Run] = []
    titles = _titles(scan.lines) if scan.lines else set()
    sized = zip(scan.lines, _sizes(scan.lines, body), strict=True) if scan.lines else ()
    for legible, group in groupby(sized, lambda each: is_legible(each[0])):
        lines = list(group)
        if legible:
            runs += [
                run for line, size in lines for run in _runs(line, scan.height - line.base, size, id(line) in titles)
            ]
            continue
        text = " ".join(word.text for line, _ in lines for word in line.words)
        set_aside(text, "illegible marks on a scan", number * LINES_A_PAGE + 1)
        if sum(map(str.isalnum, text)) > 3 or any(
            line.words[-1].right - line.words[0].left > body * 2 for line, _ in lines
        ):
            image = straightened(picture(number).rotate(-scan.turn, expand=True))
            top, bottom = min(line.top for line, _ in lines), max(line.bottom for line, _ in lines)
            box = 0, max(int(top * DPI / 72) - 10, 0), image.width, int(bottom * DPI / 72) + 10
            mark, left = _mark(image.crop(box), "figure"), lines[0][0].words[0].left
            runs.append(Run(mark, left, left + body, scan.height - bottom, body, False, False, False))
    return Page.of(runs, 0, scan.width or 595, 0, scan.height or 842, False)


def _pages(scans: Mapping[int, Scan], picture: Picture) -> dict[int, Page]:
    sizes = [line.size for scan in scans.values() for line in scan.lines if len(line.words) > 3]
    body = round(median(sizes), 1) if sizes else 10
    return {number: _page(number, scan, body, picture) for number, scan in mended(scans).items()}


def _illegible(name: str) -> InforceError:
    languages = ", ".join(LANGUAGE_NAMES.values())
    return InforceError(
        f"{name} is a scan in which OCR finds no legible text in any of {languages}; scan it at 300 dpi"
    )


def read_image(source: Source) -> str:
    frames = Frames(source.name, source.data)

    def picture(number: int) -> Image:
        return frames.picture(number - 1)

    scans = recognised(source, range(1, frames.count + 1), picture)
    if not any(scan.legible for scan in scans.values()):
        raise _illegible(source.name)
    pages = _pages({number: scan for number, scan in scans.items() if scan.legible or not scan.lines}, picture)
    for number in scans.keys() - pages.keys():
        pages[number] = Page([], 0, 595, 0, 842, True, _mark(picture(number), "page"))
    return as_lines(paragraphs([pages[number] for number in scans]))


def _rendered(document: pypdfium2.PdfDocument, number: int) -> Image:
    with closing(document[number - 1]) as page:
        return rendered(page)


def _is_better(scan: Scan, page: Page) -> bool:
    """A picture with a caption keeps its text layer; a scan under a printed stamp does not."""
    found = sum(len(word.text) for line in scan.lines for word in line.words if word.confidence > 60)
    return scan.legible and (is_garbled(page) or found > characters(page) * 1.5 + 10)


def with_recognised(source: Source, pages: list[Page], numbers: list[int]) -> list[Page]:
    """The pages of a PDF, with those of these numbers read by OCR."""
    with closing(pypdfium2.PdfDocument(source.data)) as document:
        picture = partial(_rendered, document)
        needed = source.ocr or len(numbers) * 2 > len(pages)
        scans = recognised(source, numbers, picture, needed)
        used = {
            number: scan
            for number, scan in scans.items()
            if (source.ocr and scan.legible)
            or _is_better(scan, pages[number - 1])
            or not (scan.lines or scan.lacking or characters(pages[number - 1]))
        }
        store(source, {number: scan if number in used else scan._replace(used=False) for number, scan in scans.items()})
        read = _pages(used, picture)
        for number in scans.keys() - used.keys():
            if pages[number - 1].scanned:
                pages[number - 1].picture = _mark(picture(number), "page")
    pages = [read.get(number, page) for number, page in enumerate(pages, 1)]
    if needed and not any(characters(page) and not (page.scanned or is_garbled(page)) for page in pages):
        raise _illegible(source.name)
    return pages
