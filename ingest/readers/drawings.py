"""What a PDF's page draws besides text: straight strokes, other shapes and images. And a picture of any part of it."""

import ctypes
import struct
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from .runs import Box

Point = tuple[float, float]
Placing = Callable[[float, float], Point]
_THIN = 2.6
_PIXELS = 1600  # the longest side of a picture


@dataclass(slots=True)
class Drawing:
    strokes: list[Box] = field(default_factory=list)  # level or upright
    shapes: list[Box] = field(default_factory=list)  # an outline's box, once for each of up to three bends
    images: list[Box] = field(default_factory=list)


def upright(turn: int, x: float, y: float) -> Point:
    return ((x, y), (y, -x), (-x, -y), (-y, x))[turn]


def box_of(*points: Point) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _placing(item: Any, outer: Placing) -> Placing:
    m = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, m)
    return lambda x, y: outer(m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f)


def _bounds(item: Any, place: Placing) -> Box:
    sides = [ctypes.c_float() for _ in range(4)]
    pdfium.FPDFPageObj_GetBounds(item, *sides)
    left, bottom, right, top = (side.value for side in sides)
    return box_of(place(left, bottom), place(right, top))


def _outlines(path: Any, place: Placing) -> Iterator[list[Point]]:
    x, y = ctypes.c_float(), ctypes.c_float()
    points: list[Point] = []
    for index in range(min(pdfium.FPDFPath_CountSegments(path), 20_000)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        if points and pdfium.FPDFPathSegment_GetType(segment) == pdfium.FPDF_SEGMENT_MOVETO:
            yield points
            points = []
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        points.append(place(x.value, y.value))
        if pdfium.FPDFPathSegment_GetClose(segment):
            points.append(points[0])
    if points:
        yield points


def _add_path(drawing: Drawing, path: Any, place: Placing) -> None:
    filled, stroked, colour = ctypes.c_int(), ctypes.c_int(), [ctypes.c_uint() for _ in range(4)]
    pdfium.FPDFPath_GetDrawMode(path, filled, stroked)
    coloured = (pdfium.FPDFPageObj_GetStrokeColor if stroked else pdfium.FPDFPageObj_GetFillColor)(path, *colour)
    if not (filled or stroked) or (coloured and min(each.value for each in colour[:3]) > 250):
        return
    bounds = _bounds(path, place)
    if min(bounds.width, bounds.height) < _THIN:
        drawing.strokes += [bounds] * (max(bounds.width, bounds.height) >= _THIN)
        return
    for points in _outlines(path, _placing(path, place)):
        whole, sides = box_of(*points), [box_of(a, b) for a, b in pairwise(points)]
        if min(whole.width, whole.height) < _THIN and not stroked:
            drawing.strokes.append(whole)
            continue
        drawing.shapes += [whole] * min(3, sum(min(side.width, side.height) > 0.5 for side in sides))
        if stroked:
            drawing.strokes += [
                side for side in sides if min(side.width, side.height) <= 0.5 < max(side.width, side.height)
            ]


def _add(drawing: Drawing, item: Any, place: Placing) -> None:
    kind = pdfium.FPDFPageObj_GetType(item)
    if kind == pdfium.FPDF_PAGEOBJ_PATH:
        _add_path(drawing, item, place)
    elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
        box = _bounds(item, place)
        (drawing.strokes if min(box.width, box.height) < _THIN else drawing.images).append(box)
    elif kind == pdfium.FPDF_PAGEOBJ_FORM:
        inner = _placing(item, place)
        for index in range(pdfium.FPDFFormObj_CountObjects(item)):
            _add(drawing, pdfium.FPDFFormObj_GetObject(item, index), inner)


def read_drawing(page: Any, turn: int) -> Drawing:
    drawing = Drawing()
    for index in range(pdfium.FPDFPage_CountObjects(page.raw)):
        _add(drawing, pdfium.FPDFPage_GetObject(page.raw, index), lambda x, y: upright(turn, x, y))
    return drawing


def _png(bitmap: Any) -> bytes:
    pixels, width = bytes(bitmap.buffer), bitmap.width * 3
    rows = b"".join(b"\0" + pixels[at : at + width] for at in range(0, bitmap.height * bitmap.stride, bitmap.stride))
    header = struct.pack(">IIBBBBB", bitmap.width, bitmap.height, 8, 2, 0, 0, 0)
    chunks = b"IHDR" + header, b"IDAT" + zlib.compress(rows), b"IEND"
    framed = (struct.pack(">I", len(each) - 4) + each + struct.pack(">I", zlib.crc32(each)) for each in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def snapshot(page: Any, turn: int, sheet: Box, region: Box) -> bytes:
    """A region of the page as a PNG, upright. Empty if it lies outside the page."""
    crop = region.left - sheet.left, region.bottom - sheet.bottom, sheet.right - region.right, sheet.top - region.top
    try:
        bitmap = page.render(
            scale=min(2.5, _PIXELS / max(region.width, region.height, 1)),
            rotation=(turn * 90 - page.get_rotation()) % 360,
            crop=[max(0, side - 2) for side in crop],
            rev_byteorder=True,
            force_bitmap_format=pdfium.FPDFBitmap_BGR,
        )
    except (ValueError, pypdfium2.PdfiumError):
        return b""
    return _png(bitmap)
