"""The Tesseract program: what is installed, how to install the rest, and the words that it sees in a picture."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from io import BytesIO
from typing import NamedTuple

from lxml import etree
from PIL.Image import Image

from ...corpus.languages.listing import LANGUAGES, NAMES
from ...corpus.languages.messages import say
from ...corpus.model.errors import InforceError

DPI = 300  # of every picture that it is given
WANTED = tuple(data for code in LANGUAGES for data in NAMES[code].scan_data)
BLOCK, COLUMNS, LINE = "6", "3", "13"  # how it cuts up a picture; one block keeps numbers beside their words
_PATIENCE = 300  # seconds for one page
_INSTALLERS = (  # the package manager, its command, and the package of a language's data
    ("apt-get", "sudo apt-get install tesseract-ocr", "tesseract-ocr-{dashed}"),
    ("dnf", "sudo dnf install tesseract", "tesseract-langpack-{name}"),
    ("pacman", "sudo pacman -S tesseract", "tesseract-data-{name}"),
    ("brew", "brew install tesseract tesseract-lang", ""),
)


class Lacking(InforceError):
    """The program, or its data for a language, is not installed."""


class Word(NamedTuple):
    text: str
    left: float  # in points
    right: float
    confidence: int  # from 0 to 100


class Print(NamedTuple):
    """A line of print. Its heights are in points from the top of the page."""

    words: list[Word]
    base: float
    size: float
    top: float
    bottom: float


def install_command(data: Iterable[str] = WANTED) -> str:
    for manager, command, package in _INSTALLERS:
        if shutil.which(manager):
            packages = (package.format(name=name, dashed=name.replace("_", "-")) for name in data)
            return " ".join([command, *filter(None, packages)])
    return "conda install -c conda-forge tesseract"


def _run(arguments: list[str], image: Image | None = None) -> subprocess.CompletedProcess[bytes]:
    picture = BytesIO()
    if image:
        image.save(picture, "PPM")
    try:  # whole pages are shared among the cores, which is quicker than its own threads
        return subprocess.run(
            ["tesseract", *(["stdin", "stdout", "--dpi", str(DPI)] if image else []), *arguments],
            input=picture.getvalue(),
            capture_output=True,
            timeout=_PATIENCE,
            env=os.environ | {"OMP_THREAD_LIMIT": "1"},
        )
    except subprocess.TimeoutExpired:
        raise InforceError(f"has a page that Tesseract could not read in {_PATIENCE} seconds") from None
    except OSError:
        raise Lacking(say("need.program", command=install_command())) from None


def installed() -> frozenset[str]:
    """The names of the data that it has."""
    return frozenset(
        _run(["--list-langs"]).stdout.decode(sys.getfilesystemencoding(), "replace").split("\n", 1)[-1].split()
    )


def orientation(image: Image) -> tuple[int, str]:
    """The degrees to turn a page clockwise, and its script; 0 and nothing if it cannot tell."""
    said = _run(["--psm", "0"], image).stdout.decode(errors="replace")
    found = re.search(r"(?s)Rotate: (\d+).*Script: (\w+)", said)
    return (int(found[1]), found[2]) if found else (0, "")


def _numbers(element: etree._Element, name: str) -> list[float]:
    found = re.search(rf"\b{name} ([-\d. e]+)", element.get("title", ""))
    return [float(each) for each in found[1].split()] if found else []


def _points(pixels: float) -> float:
    return round(pixels * 72 / DPI, 1)


def _print(line: etree._Element) -> Print:
    words = []
    for word in line:
        if text := "".join(map(str, word.itertext())).strip():
            left, _, right, _ = _numbers(word, "bbox")
            words.append(Word(text, _points(left), _points(right), int(_numbers(word, "x_wconf")[0])))
    left, top, right, bottom = _numbers(line, "bbox")
    slope, rise = _numbers(line, "baseline") or (0, 0)
    (size,) = _numbers(line, "x_size") or (bottom - top,)
    return Print(words, *map(_points, (bottom + rise + slope * (right - left) / 2, size, top, bottom)))


def recognise(image: Image, data: str, mode: str = BLOCK) -> list[Print]:
    done = _run(["-l", data, "--psm", mode, "-c", "tessedit_create_hocr=1"], image)
    if done.returncode or b"ocr_page" not in done.stdout:
        said = done.stderr.decode(errors="replace").strip().partition("\n")[0] or f"status {done.returncode}"
        raise InforceError(f"could not be read by Tesseract ({said})")
    page = etree.fromstring(done.stdout, etree.XMLParser(recover=True, resolve_entities=False))
    lines = (each for each in page.iter("{*}span") if len(each) and each[0].get("class") == "ocrx_word")
    return [line for line in map(_print, lines) if line.words]
