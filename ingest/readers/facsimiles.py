"""The picture of a page of a PDF or a scan, for a person to read."""

import io

import pypdfium2
from PIL import Image, ImageOps

from . import is_image

_SIDE = 1500  # pixels


def _page(data: bytes, number: int) -> Image.Image:
    if is_image(data):
        frames = Image.open(io.BytesIO(data))
        frames.seek(number - 1)
        frame = (ImageOps.exif_transpose(frames) or frames).convert("RGBA")
        return Image.alpha_composite(Image.new("RGBA", frame.size, "white"), frame)
    document = pypdfium2.PdfDocument(data)
    try:
        page = document[number - 1]
        image: Image.Image = page.render(scale=_SIDE / max(*page.get_size(), 1)).to_pil().copy()
        return image
    finally:
        document.close()


def facsimile(data: bytes, number: int) -> bytes:
    """A page, counted from 1, as a JPEG. Empty if it cannot be drawn."""
    try:
        image = _page(data, max(number, 1)).convert("L")
    except (OSError, EOFError, ValueError, IndexError, pypdfium2.PdfiumError, Image.DecompressionBombError):
        return b""
    image.thumbnail((_SIDE, _SIDE))
    image.save(saved := io.BytesIO(), "JPEG", quality=60)
    return saved.getvalue()
