"""Lines of text as a scanner would give them."""

import subprocess
from functools import cache
from io import BytesIO

from PIL import Image, ImageDraw, ImageFont
from prerequisites import absent, program


@cache
def _font(lang):
    pattern = {"zh": "Noto Sans CJK SC", "zh-tw": "Noto Sans CJK TC"}.get(lang, "Liberation Serif")
    found = subprocess.check_output([program("fc-match"), "-f", "%{family}\n%{index}\n%{file}", pattern], text=True)
    family, index, file = found.split("\n")
    return ImageFont.truetype(file, 32, int(index)) if pattern in family else absent(f"{pattern} is not installed")


def page(lines, lang="en", skew=0.0):
    """A strip of a page at 200 dpi. A tab leads to its right half."""
    image = Image.new("L", (1200, 120 + 52 * len(lines)), 235)
    for row, line in enumerate(lines):
        for column, text in enumerate(line.split("\t")):
            ImageDraw.Draw(image).text((60 + 570 * column, 50 + 52 * row), text, 20, _font(lang))
    return image.rotate(skew, Image.Resampling.BICUBIC, fillcolor=235)


def saved(kind, first, *rest):
    file = BytesIO()
    first.save(file, kind, dpi=(200, 200), **({"save_all": True, "append_images": rest} if rest else {}))
    return file.getvalue()
