"""A scanned page made fit to read: level, on white paper, and without the rules of its tables."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from .tesseract import DPI

Mask = NDArray[np.bool_]
_MOST_SKEW = 6  # degrees
INK = 150  # the lightest grey that is ink, once the paper is white
_FAINT = 232  # the same for a hairline


def _whitened(image: Image.Image) -> Image.Image:
    """Each pixel over the shade of the paper around it, which takes out tint and shadow."""
    paper = image.reduce(16).filter(ImageFilter.MaxFilter(5)).resize(image.size, Image.Resampling.BILINEAR)
    shades = np.asarray(image, np.float32) * 255 / np.maximum(np.asarray(paper), 60)
    darkest = min(float(np.percentile(shades[::3, ::3], 0.05)), 150)
    return Image.fromarray(((shades - darkest) * 255 / (240 - darkest)).clip(0, 255).astype(np.uint8))


def skew(image: Image.Image) -> float:
    """The degrees by which lines fall to the right: those at which the ink gathers into the sharpest rows."""
    ys, xs = np.nonzero(np.asarray(image.reduce(3)) < INK)
    step = len(ys) // 60_000 + 1
    ys, xs = ys[::step], xs[::step]

    def sharpness(angle: float) -> float:
        rows = np.rint(ys - xs * np.tan(np.radians(angle))).astype(int)
        return float((np.bincount(rows - rows.min()).astype(float) ** 2).sum())

    if len(ys) < 100:
        return 0
    rough = max(sorted(np.arange(-_MOST_SKEW, _MOST_SKEW + 0.1, 0.25).tolist(), key=abs), key=sharpness)
    return float(max(sorted((rough + np.arange(-0.2, 0.21, 0.04)).tolist(), key=abs), key=sharpness))


def _long(ink: Mask, length: int) -> Mask:
    """The ink that lies in unbroken strokes of some length along a row."""
    edges = np.diff(np.pad(ink, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    (rows, starts), (_, ends) = np.nonzero(edges > 0), np.nonzero(edges < 0)
    found = np.zeros_like(ink)
    for at in np.nonzero(ends - starts >= length)[0]:
        found[max(rows[at] - 2, 0) : rows[at] + 3, starts[at] : ends[at]] = True
    return found


def _unruled(image: Image.Image) -> Image.Image:
    """A level stroke that meets no upright one stays, since it may divide a fraction or strike words out."""
    shades = np.array(image)
    ink = shades < _FAINT
    upright = _long((ink | np.roll(ink, 1, axis=1)).T, DPI // 3).T
    if not upright.any():
        return image
    level = _long(ink | np.roll(ink, 1, axis=0), DPI // 2)
    level[~(level & upright).any(axis=1)] = False
    shades[upright | level] = 255
    return Image.fromarray(shades)


def straightened(image: Image.Image) -> Image.Image:
    image = _whitened(image)
    if abs(angle := skew(image)) > 0.1:
        image = image.rotate(angle, Image.Resampling.BILINEAR, expand=abs(angle) > 2, fillcolor=255)
    return _unruled(image)


def is_blank(image: Image.Image) -> bool:
    return int((np.asarray(image.reduce(3)) < INK).sum()) < 30


def is_grainy(image: Image.Image) -> bool:
    """Whether it has no white between lines, as a photograph or noise. The engine would labour over it in vain."""
    ink = np.asarray(image) < INK
    height, width = ink.shape
    strips = np.array_split(ink[height // 10 : height - height // 10], min(8, width), axis=1)
    return bool(ink.mean() > 0.1) and all((strip.mean(axis=1) < 0.02).mean() < 0.03 for strip in strips)


def has_columns(image: Image.Image) -> bool:
    """Whether, for some height, a white gutter near the middle parts two bodies of running text."""
    ink = np.asarray(image.reduce(6)) < 215
    height, width = ink.shape
    reach, side = DPI // 4, width // 5  # an inch and a half
    for top in range(0, height - reach, reach // 3):
        shares = ink[top : top + reach].mean(axis=0)
        for x in range(width * 2 // 5, width * 3 // 5):
            sides = shares[max(x - side - 25, 0) : max(x - 25, 0)], shares[x + 25 : x + side + 25]
            slices = (each for side in sides for each in np.array_split(side, 6))
            if not shares[x : x + 5].any() and all(each.size and each.mean() > 0.12 for each in slices):
                return True
    return False


def densest_band(image: Image.Image) -> Image.Image:
    """The inch and a half of a page that holds most ink."""
    height = min(DPI * 3 // 2, image.height)
    ink = np.minimum((np.asarray(image) < INK).mean(axis=1), 0.3)
    top = int(np.convolve(ink, np.ones(height), "valid").argmax())
    return image.crop((0, top, image.width, top + height))


def inked_bands(image: Image.Image) -> list[tuple[int, int, int, int]]:
    """The box of each stretch of rows that holds as much ink as a short word, and is higher than a rule."""
    ink = np.asarray(image) < INK
    edge = image.width // 30  # where a scanner leaves shadows
    ink[:, :edge] = ink[:, image.width - edge :] = False
    edges = np.diff(np.pad(ink.sum(axis=1) > 3, 1).astype(np.int8))
    boxes = []
    for top, bottom in zip(np.nonzero(edges > 0)[0].tolist(), np.nonzero(edges < 0)[0].tolist(), strict=True):
        if bottom - top > DPI // 16 and ink[top:bottom].sum() > DPI * 1.5:
            columns = np.nonzero(ink[top:bottom].sum(axis=0) > 2)[0].tolist() or [0]
            boxes.append((columns[0], top, columns[-1] + 1, bottom))
    return boxes
