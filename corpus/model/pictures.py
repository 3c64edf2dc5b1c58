"""What a source holds that is not text: the mark that stands for it in wording, and the file that the mark names.

A mark is `⟦formula:NAME⟧`, or `⟦formula⟧` where there was nothing to keep. The name is a hash of the content, spelt
in letters so that nothing takes it for a number, and a suffix. It can hold no path, whoever typed it.
"""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

FOLDER = "pictures"
KINDS = ("figure", "formula", "page")
NAME = r"[a-p]{24}\.[a-z0-9]{1,5}"
MARK = re.compile(rf"⟦(?P<what>{'|'.join(KINDS)})(?::(?P<name>{NAME}))?⟧")
_LETTERS = str.maketrans("0123456789abcdef", "abcdefghijklmnop")
_RASTERS = {each: f"image/{each}" for each in ("png", "jpeg", "gif", "bmp", "webp")} | {"jpg": "image/jpeg"}
_INERT = (".wmf", ".emf", ".tif", ".tiff", ".jp2", ".bin")
_trays: list[Path] = []


def name_of(data: bytes, suffix: str) -> str:
    from hashlib import sha256  # not on the path of a query

    suffix = suffix.lower().removeprefix(".")
    return f"{sha256(data).hexdigest()[:24].translate(_LETTERS)}.{suffix if re.fullmatch('[a-z0-9]{1,5}', suffix) else 'bin'}"


def keep(data: bytes, suffix: str, what: str) -> str:
    """The mark to put in the text for a figure, formula or page. Its file goes to whoever is `collecting`."""
    if what not in KINDS:
        raise ValueError(f"a picture is one of {', '.join(KINDS)}, not {what!r}")
    if not data:
        return f"⟦{what}⟧"
    name = name_of(data, suffix)
    for tray in tuple(_trays):
        if not os.path.exists(tray / name):
            (tray / name).write_bytes(data)
    return f"⟦{what}:{name}⟧"


@contextmanager
def collecting() -> Iterator[Path]:
    """A folder that receives every file kept meanwhile, by this process, its threads or the workers that it forks."""
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(prefix="inforce-") as scratch:
        _trays.append(Path(scratch))
        try:
            yield Path(scratch)
        finally:
            _trays.remove(Path(scratch))


def names_in(text: str) -> list[str]:
    return [match["name"] for match in MARK.finditer(text) if match["name"]]


def without_marks(text: str) -> str:
    return MARK.sub(" ", text) if "⟦" in text else text


def labelled(text: str) -> str:
    """Text for a place that shows no pictures, with `[formula]` for each mark."""
    return MARK.sub(r"[\g<what>]", text) if "⟦" in text else text


def media_type(name: str) -> str:
    """The type of a picture that is safe to show inline; empty for any other file."""
    return _RASTERS.get(name.rpartition(".")[2], "")


def published(name: str) -> str:
    """Its path in a site or an export. A file that a browser might run, as SVG, gets a suffix that it will not."""
    return f"{FOLDER}/{name}" + ("" if media_type(name) or name.endswith(_INERT) else ".bin")
