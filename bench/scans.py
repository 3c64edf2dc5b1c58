"""How much of a text survives scanning and OCR, and how often a `suspect` word is really wrong.

    python bench/scans.py [--keep DIR] [NAME...]

Each PDF is drawn at 200 dpi, turned by up to a degree, blurred, given noise and saved as JPEG pages. The scan and the
PDF are ingested as base texts and their provisions compared. The PDFs are chapter I of the 1974 Convention, and the
sample convention as LibreOffice sets it. A word is a run of letters or digits, or one Han character.
"""

import argparse
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import opencc
import pypdfium2
from markdown_it import MarkdownIt
from PIL import Image, ImageFilter
from rapidfuzz.distance import LCSseq

from inforce.cli import Corpus
from inforce.corpus.index.answers import running_text

ROOT = Path(__file__).resolve().parents[1]
SOLAS, CHAPTER_I = ROOT.parent / "shared" / "base" / "solas-1974.pdf", range(4, 11)
NAMES = ("solas", "en", "es", "pt", "zh", "zh-traditional")
WORD = re.compile(r"[\u2e80-\u9fff]|[^\W\u2e80-\u9fff]+")
Json = dict[str, Any]


def typeset(name: str, folder: Path) -> None:
    if name == "solas":
        chapter = pypdfium2.PdfDocument.new()
        chapter.import_pages(pypdfium2.PdfDocument(SOLAS), list(CHAPTER_I))
        chapter.save(folder / "solas.pdf")
        return
    text, style = (ROOT / "cli" / "sample" / f"convention.{name[:2]}.md").read_text("utf-8"), ""
    if name == "zh-traditional":
        text, style = opencc.OpenCC("s2tw").convert(text), '<style>* {font-family: "Noto Serif CJK TC"}</style>'
    text = re.sub(r"\$([A-Z])\$", r"\1", re.sub(r"(?s)\$\$.*?\$\$", "", text))  # LibreOffice would print the LaTeX
    html = MarkdownIt().enable("table").render(text).replace("<table>", '<table border="1" cellpadding="4">')
    (folder / f"{name}.html").write_text(f'<meta charset="utf-8">{style}{html}', "utf-8")
    office = ["soffice", f"-env:UserInstallation={(folder / 'office').as_uri()}", "--headless"]
    subprocess.run([*office, "--convert-to", "pdf", f"{name}.html"], cwd=folder, check=True, capture_output=True)


def scan(pdf: Path, target: Path) -> None:
    random, pages = np.random.default_rng(1974), []
    for page in pypdfium2.PdfDocument(pdf):
        image = page.render(scale=200 / 72, grayscale=True).to_pil().convert("L")
        image = image.rotate(random.uniform(-1, 1), Image.Resampling.BICUBIC, fillcolor=255)
        shades = np.asarray(image.filter(ImageFilter.GaussianBlur(0.5))) * 0.9 + 15
        pages.append(Image.fromarray(random.normal(shades, 10).clip(0, 255).astype(np.uint8)))
    pages[0].save(target, save_all=True, append_images=pages[1:], resolution=200)


def below(answer: Json) -> Iterator[Json]:
    yield answer
    for child in answer["children"]:
        yield from below(child)


def spelt(text: str) -> str:
    return f" {' '.join(WORD.findall(text))} "


def chapters(name: str, pdf: Path) -> list[Json]:
    corpus = Corpus(pdf.with_suffix(".corpus"))
    corpus.ingest(pdf, base_on="2002-01-01", instrument="SOLAS")
    lang = "en" if name == "solas" else name[:2]
    return [corpus.show(ref, "2002-01-01", lang) for ref in (["I"] if name == "solas" else ["I", "II"])]


def measure(name: str, folder: Path) -> str:
    pdf, scanned = folder / f"{name}.pdf", folder / f"{name}-scan.pdf"
    if not scanned.exists():
        typeset(name, folder)
        scan(pdf, scanned)
    start = time.perf_counter()
    read = chapters(name, scanned)
    seconds, printed = time.perf_counter() - start, chapters(name, pdf)
    texts = ["\n".join(map(running_text, each)) for each in (printed, read)]
    want, got = map(WORD.findall, texts)
    nodes = [[node for chapter in each for node in below(chapter)] for each in (printed, read)]
    units = [[node["ref"] for node in each if node["kind"] == "regulation"] for each in nodes]
    right = {node["ref"]: spelt(running_text(node)) for node in nodes[0]}
    wrong = [
        spelt(word) not in right.get(node["ref"], spelt(texts[0]))
        for node in nodes[1]
        for warning in node["warnings"]
        if warning["kind"] == "suspect"
        for word in re.findall("“(.+?)”", warning["message"])
    ]
    return (
        f"{name:15} regulations {len(set(units[0]) & set(units[1]))}/{len(units[0])}, {len(units[1])} read;"
        f" addresses {len(right.keys() & {node['ref'] for node in nodes[1]})}/{len(right)};"
        f" words {LCSseq.similarity(want, got) / len(want):.1%} of {len(want)};"
        f" suspect {len(wrong)}, wrong {sum(wrong)}; {seconds:.0f} s"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=NAMES, metavar="NAME", help=", ".join(NAMES))
    parser.add_argument("--keep", type=Path, help="a folder for the scans and corpora, which a later run uses again")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = (arguments.keep or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        for name in arguments.names:
            print(measure(name, folder), flush=True)


if __name__ == "__main__":
    main()
