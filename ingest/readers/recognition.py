"""Pictures of pages to their words, each page in its own language. What is recognised is kept with the source."""

import json
import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

from PIL import ImageOps
from PIL.Image import Image

from ...corpus.languages.drafting import ALL
from ...corpus.languages.listing import HAN_LANGUAGES, LANGUAGES, NAMES
from ...corpus.languages.messages import say
from ...corpus.model.errors import InforceError
from ...corpus.store.sources import RECOGNISED, Source
from ...corpus.text.folding import has_han
from . import limits, tesseract
from .progress import tell
from .scanned_numerals import with_counted_numerals
from .scanned_scripts import with_scripts
from .straightening import densest_band, has_columns, inked_bands, is_blank, is_grainy, straightened
from .tesseract import WANTED, Lacking, Print, Word

_SURE, _LEGIBLE = 85, 60  # mean confidence
_HAN_DATA = tuple(data for code in HAN_LANGUAGES for data in NAMES[code].scan_data)


class Scan(NamedTuple):
    """What was recognised on one page."""

    lines: list[Print]
    width: float = 0
    height: float = 0
    data: str = ""  # the engine's data that read it
    lacking: str = ""  # why it is not read yet
    used: bool = True  # false where the text layer is better, or the page is not legible
    turn: int = 0  # the degrees by which it was turned clockwise

    @property
    def legible(self) -> bool:
        return confidence(self.lines) >= _LEGIBLE


def confidence(lines: Sequence[Print]) -> float:
    words = [word for line in lines for word in line.words]
    return sum(word.confidence * len(word.text) for word in words) / max(sum(len(word.text) for word in words), 1)


def _language(lines: Sequence[Print]) -> str:
    """The language whose common words these lines use, if they use enough."""
    words = [word.text.lower() for line in lines for word in line.words if word.confidence > _LEGIBLE]
    counts = {each.code: sum(map(words.count, each.common_words.split())) for each in ALL if each.spaced}
    best = max(counts, key=lambda code: counts[code])
    return best if counts[best] >= max(2, len(words) / 25) else ""


def _lacking(code: str) -> Lacking:
    command = tesseract.install_command(NAMES[code].scan_data)
    return Lacking(say("need.language", language=NAMES[code].english, command=command))


def _with_skipped(image: Image, lines: list[Print], data: str) -> list[Print]:
    """The engine passes over some lines in silence. Each is read alone, or else stands as an illegible one."""
    lines, tries = list(lines), 0
    for box in inked_bands(image):
        left, top, right, bottom = (round(each * 72 / tesseract.DPI, 1) for each in box)
        if any(line.top < bottom and top < line.bottom for line in lines):
            continue
        tries += 1
        alone = ImageOps.expand(image.crop(box), 8, 255)
        found = tesseract.recognise(alone, data, tesseract.LINE) if bottom - top < 40 and tries < 9 else []
        words = (
            [word._replace(left=word.left + left, right=word.right + left) for word in found[0].words] if found else []
        )
        at = next((at for at, line in enumerate(lines) if line.top > top), len(lines))
        lines.insert(at, Print(words or [Word("", left, right, 0)], bottom, bottom - top, top, bottom))
    return lines


class _Reader:
    """Reads the pages of one file. Each is first taken to be in the language of the last."""

    def __init__(self) -> None:
        self.installed = tesseract.installed()
        self.usable = [data for data in WANTED if data in self.installed]
        if not self.usable:
            raise Lacking(say("need.data", command=tesseract.install_command()))
        self.last = ""

    def _data_for(self, lines: Sequence[Print], otherwise: str) -> str:
        if not (code := _language(lines)):
            return otherwise
        held = [data for data in NAMES[code].scan_data if data in self.installed]
        if not held and code in LANGUAGES:
            raise _lacking(code)
        return held[0] if held else otherwise

    def _choose(self, image: Image) -> tuple[str, float]:
        """The data that reads a band of the page best, and how well. Two scripts may stand side by side."""
        band, first = densest_band(image), self.usable[0]
        lines = tesseract.recognise(band, first)
        alphabet = self._data_for(lines, first)
        scores = {alphabet: confidence(lines if alphabet == first else tesseract.recognise(band, alphabet))}
        if scores[alphabet] < _SURE or first in _HAN_DATA:
            han = [data for data in self.usable if data in _HAN_DATA]
            for data in han + [f"{data}+{alphabet}" for data in han if _language(lines)]:
                read = tesseract.recognise(band, data)
                if any(has_han(word.text) and word.confidence > _SURE for line in read for word in line.words):
                    scores[data] = confidence(read) - 3 * ("+" in data)
        return max(scores.items(), key=lambda each: each[1])

    def _upright(self, image: Image) -> Scan:
        mode = tesseract.COLUMNS if has_columns(image) else tesseract.BLOCK
        tried: dict[str, list[Print]] = {}

        def attempt(data: str) -> list[Print]:
            if data not in tried:
                tried[data] = tesseract.recognise(image, data, mode)
            return tried[data]

        known = self.last
        data = known or self._choose(image)[0]
        if known and confidence(attempt(data)) < _SURE:
            data = max(data, self._choose(image)[0], key=lambda each: confidence(attempt(each)))
        if "+" not in data:
            other = self._data_for(attempt(data), data)
            data = other if confidence(attempt(other)) > confidence(attempt(data)) - 3 else data
        lines = _with_skipped(image, attempt(data), data)
        lines = [with_counted_numerals(image, line, data.partition("+")[0] in _HAN_DATA) for line in lines]
        return Scan(
            [with_scripts(image, line, self.usable[0]) for line in lines],
            image.width * 72 / tesseract.DPI,
            image.height * 72 / tesseract.DPI,
            data,
        )

    def read(self, picture: Image) -> Scan:
        image = straightened(picture)
        if is_blank(image):
            return Scan([])
        if is_grainy(image):
            return Scan([Print([Word("", 0, 0, 0)], 0, 0, 0, 0)])
        scan = self._upright(image)
        if confidence(scan.lines) < _SURE - 10 and "osd" in self.installed:
            turn, script = tesseract.orientation(image)
            if turn:
                turned = self._upright(straightened(picture.rotate(-turn, expand=True)))._replace(turn=turn)
                scan = max(scan, turned, key=lambda each: confidence(each.lines))
            if script.startswith("Han") and not self.installed.issuperset(_HAN_DATA):
                raise _lacking(HAN_LANGUAGES[0])
        if scan.legible:
            self.last = scan.data
        return scan


def _recognise(name: str, numbers: Sequence[int], picture: Callable[[int], Image]) -> Iterator[Scan]:
    """Pictures are drawn here, a few ahead, since neither PDFium nor an open image can be shared among threads."""
    reader = _Reader()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    waiting: deque[Future[Scan]] = deque()
    pool = ThreadPoolExecutor(cores)
    try:
        for done in range(len(numbers)):
            tell(f"Recognising {name}: page {done + 1} of {len(numbers)}")
            for number in numbers[done + len(waiting) : done + cores * 2]:
                waiting.append(pool.submit(reader.read, picture(number)))
            yield waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def kept(source: Source) -> dict[int, Scan]:
    """The pages of a source that have been recognised, by their numbers."""
    scans = {}
    try:
        for number, page in json.loads(source.derived.get(RECOGNISED, b"{}")).items():
            lines = [
                Print([Word(str(a), float(b), float(c), int(d)) for a, b, c, d in words], *map(float, place))
                for words, *place in page["lines"]
            ]
            size = float(page["width"]), float(page["height"])
            scans[int(number)] = Scan(
                lines, *size, page["data"], page["lacking"], page["used"], int(page.get("turn", 0))
            )
    except (ValueError, TypeError, LookupError, AttributeError):
        return {}  # damaged, and so made again
    return scans


def store(source: Source, scans: dict[int, Scan]) -> None:
    pages = {number: scan._asdict() for number, scan in scans.items()}
    source.derived[RECOGNISED] = json.dumps(pages, ensure_ascii=False, separators=(",", ":")).encode()


def recognised(
    source: Source, numbers: Sequence[int], picture: Callable[[int], Image], needed: bool = True
) -> dict[int, Scan]:
    """The pages with these numbers, from 1. Unless they are `needed`, the lack of an engine is only noted on them."""
    limits.check_scanned_pages(source.name, len(numbers))
    scans = {number: scan._replace(used=True) for number, scan in kept(source).items() if not scan.lacking}
    if missing := [number for number in numbers if number not in scans]:
        try:
            scans.update(zip(missing, _recognise(source.name, missing, picture), strict=True))
        except InforceError as error:
            if needed or not isinstance(error, Lacking):
                raise InforceError(f"{source.name} {str(error).removeprefix(source.name + ' ')}") from None
            scans = {number: Scan([], lacking=str(error)) for number in missing} | scans
    scans = {number: scans[number] for number in numbers}
    store(source, scans)
    return scans
