"""Every word that another program finds in a file is in the corpus's answer, or is listed as set aside."""

import random
import re
import subprocess
from collections import Counter

import docx
import pytest
from file_formats import pdf
from prerequisites import program

from inforce.cli import Corpus

NOUNS = "lamp bell oar rope hatch ramp gate winch pump mast flag raft".split()  # noqa: SIM905


def words(text):
    return Counter(re.findall(r"[^\W_]+", text.lower()))


def regulations(seed):
    """The lines of three regulations, each of which has a page."""
    chance = random.Random(seed)
    for number in (1, 2, 3):
        lines = ["CHAPTER I"] * (number == 1) + [f"Regulation {number}", f"Care of the {chance.choice(NOUNS)}"]
        for paragraph in range(1, chance.randint(3, 7)):
            one, other = chance.sample(NOUNS, 2)
            lines.append(f"{paragraph} The {one} shall be {chance.randint(2, 900)} mm from the {other}.")
        yield lines


def held(node):
    kind, number = node["kind"], re.split("[/.]", node["ref"])[-1]
    yield from (kind * (kind != "paragraph"), number, node.get("heading") or "", node.get("text") or "")
    for child in node.get("children") or []:
        yield from held(child)


def accounted_for(path):
    corpus = Corpus(path.parent / "corpus")
    corpus.ingest(path, base_on="2000-01-01")
    placed, aside = (
        " ".join(held(corpus.show("I", "2001-01-01"))),
        " ".join(each["text"] for each in corpus.set_aside()),
    )
    corpus.close()
    assert "Gazette" not in placed
    return words(placed) + words(aside)


@pytest.mark.parametrize("seed", range(3))
def test_a_pdf_against_pdftotext(tmp_path, seed):
    pages = [
        [(50, 570, 9, f"Harbour Gazette, page {70 + number}"), (50, 36, 7, "Printed by authority")]
        + [(50, 480 - 26 * row, 10, line) for row, line in enumerate(lines)]
        for number, lines in enumerate(regulations(seed))
    ]
    path = tmp_path / "base.pdf"
    path.write_bytes(pdf(*pages))
    found = subprocess.run([program("pdftotext"), path, "-"], capture_output=True, text=True, check=True).stdout
    assert accounted_for(path) == words(found)


@pytest.mark.parametrize("seed", range(3))
def test_a_word_file_against_python_docx(tmp_path, seed):
    made, path = docx.Document(), tmp_path / "base.docx"
    made.sections[0].header.add_paragraph("Harbour Gazette")
    made.sections[0].footer.add_paragraph("Printed by authority")
    for lines in regulations(seed):
        for line in lines:
            last = made.add_paragraph(line)
        last.add_run(" Twice over.").font.strike = True
    made.save(path)
    saved = docx.Document(path)
    parts = saved, saved.sections[0].header, saved.sections[0].footer
    assert accounted_for(path) == words(" ".join(each.text for part in parts for each in part.paragraphs))
