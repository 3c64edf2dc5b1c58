"""PNG, JPEG and TIFF files, and pages of a PDF, as grey pictures of one resolution."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from typing import Any

from PIL import Image, ImageOps

from ...corpus.model.errors import InforceError
from . import limits
from .tesseract import DPI

_MOST_PIXELS = 20_000_000  # that a page is read at; A3 has 17 million
_A4 = 11.7  # inches, the height taken for a picture that gives no credible resolution


def _too_large(name: str) -> InforceError:
    most = limits.PIXELS // 1_000_000
    return InforceError(f"{name} has a page over the limit of {most} million pixels; scan it at 300 dpi")


@contextmanager
def _decoding(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            warnings.filterwarnings("error", "(?i).*(?:truncated|corrupt exif data. +expecting)", module=".*Tiff.*")
            yield
    except InforceError:
        raise
    except Image.DecompressionBombError:
        raise _too_large(name) from None
    except Exception:  # each decoder has errors of its own
        raise InforceError(f"{name} is a damaged image; copy or scan it again") from None


class Frames:
    """The pages of an image file. The limits are checked before any page is decoded."""

    def __init__(self, name: str, data: bytes) -> None:
        self.name, self.count = name, 0
        with _decoding(name):
            self._file = Image.open(BytesIO(data), formats=("PNG", "JPEG", "TIFF"))
            while self._has(self.count):
                self.count += 1
                if self._file.width * self._file.height > limits.PIXELS:
                    raise _too_large(name)
                limits.check_scanned_pages(name, self.count)

    def _has(self, index: int) -> bool:
        if self._file.format != "TIFF":  # further frames are previews or animation
            return not index
        try:
            self._file.seek(index)
        except EOFError:
            return False
        return True

    def picture(self, index: int) -> Image.Image:
        with _decoding(self.name):
            self._file.seek(index)
            across, down = (float(each) or 1 for each in self._file.info.get("dpi", (1, 1)))
            image = _grey(ImageOps.exif_transpose(self._file) or self._file)
            if not (min(across, down) >= 90 and max(image.width / across, image.height / down) < 18):
                across = down = max(max(image.size) / _A4, 100)
            width, height = image.width * DPI / across, image.height * DPI / down
            scale = _fitting(width, height)
            return image.resize((round(width * scale) or 1, round(height * scale) or 1), Image.Resampling.BICUBIC)


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits a pixel
        return image.convert("I").point(lambda value: value * (1 / 256)).convert("L")
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L")


def _fitting(width: float, height: float) -> float:
    return float(min(1, (_MOST_PIXELS / max(width * height, 1)) ** 0.5, 10_000 / max(width, height, 1)))


def rendered(page: Any) -> Image.Image:
    """A page of a PDF."""
    scale = DPI / 72 * _fitting(*(side * DPI / 72 for side in page.get_size()))
    image: Image.Image = page.render(scale=scale, grayscale=True).to_pil().convert("L")
    return image
