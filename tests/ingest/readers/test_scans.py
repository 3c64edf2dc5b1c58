"""Scans and images, read by the real engine."""

import io
import random
import shutil

import pypdfium2
import pytest
from file_formats import pdf, read, texts
from PIL import Image, ImageDraw
from prerequisites import tesseract
from scanner import page, saved

from inforce.cli import Corpus
from inforce.corpus.model.errors import InforceError
from inforce.ingest.readers import limits, straightening
from inforce.ingest.readers import tesseract as engine
from inforce.ingest.readers.progress import telling
from inforce.ingest.readers.scanned_numerals import stems

LINES = {
    "en": ["The keeper of the lamp shall be on deck.", "The bell shall be rung in fog."],
    "es": ["El patrón de la embarcación anotará los daños.", "Las señales se darán con el silbato."],
    "pt": ["O capitão não sairá do porto com nevoeiro.", "As inspeções dos navios são anuais."],
    "zh": ["驾驶员应当记录开灯的时间。", "这些设备应当经过认可。"],
    "zh-tw": ["駕駛員應當記錄開燈的時間。", "這些設備應當經過認可。"],
}
BASE = ["CHAPTER I", "Regulation 1", "Lamps", "1 Every barge shall show a green lamp.", "2 The lamp is to be cleaned."]


@pytest.fixture
def ocr():
    tesseract("eng", "spa", "por", "chi_sim", "chi_tra", "osd")


def joined(*files):
    whole, file = pypdfium2.PdfDocument.new(), io.BytesIO()
    for each in files:
        whole.import_pages(pypdfium2.PdfDocument(each))
    whole.save(file)
    return file.getvalue()


@pytest.mark.parametrize(("lang", "kind"), [*zip(LINES, ["PDF", "PNG", "JPEG", "TIFF", "PNG"], strict=True)])
def test_the_language_is_found_and_skew_taken_out(ocr, lang, kind):
    read = "".join(texts(saved(kind, page(LINES[lang], lang, skew=2))))
    assert read.replace(" ", "") == "".join(LINES[lang]).replace(" ", "")


def test_each_page_of_a_tiff_is_read_in_its_language_with_progress(ocr):
    said = []
    with telling(said.append):
        read = texts(saved("TIFF", page(LINES["en"]), page(LINES["pt"])))
    assert " ".join(read) == " ".join(LINES["en"] + LINES["pt"])
    assert said == ["Recognising file: page 1 of 2", "Recognising file: page 2 of 2"]


def test_only_pages_without_a_text_layer_are_recognised(ocr):
    said = []
    with telling(said.append):
        read = texts(joined(pdf([(50, 300, 10, "Printed words.")]), saved("PDF", page(LINES["en"]))))
    assert " ".join(read) == " ".join(["Printed words.", *LINES["en"]])
    assert len(said) == 1


def test_a_bad_layer_is_redone_and_the_corpus_then_needs_no_engine(ocr, tmp_path, monkeypatch):
    shown = [(40, 500 - 24 * row, 12, line) for row, line in enumerate(BASE)]
    (tmp_path / "scan.pdf").write_bytes(pdf([*shown, (40, 300, "12 Tf 3 Tr /F 12", "Words that are not on the page.")]))
    assert "not on the page" in " ".join(texts((tmp_path / "scan.pdf").read_bytes()))
    corpus = Corpus(tmp_path / "corpus")
    corpus.ingest(tmp_path / "scan.pdf", base_on="2000-01-01", ocr=True)
    monkeypatch.setenv("PATH", str(tmp_path))
    shutil.rmtree(tmp_path / "corpus" / "xml")
    corpus.rebuild()
    answer = corpus.show("I/1.2")
    assert (answer["text"], answer["warnings"]) == ("The lamp is to be cleaned.", [])
    assert not corpus.show("I/1")["closing"]


def test_without_the_engine_the_message_gives_the_command(tmp_path, monkeypatch):
    data = saved("PNG", Image.new("L", (300, 300)))
    (tmp_path / "apt-get").touch(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InforceError, match="^file needs Tesseract.*apt-get install tesseract-ocr .*ocr-chi-tra"):
        read(data)


def test_without_the_data_of_a_language_the_message_names_it(ocr, monkeypatch):
    monkeypatch.setattr(engine, "installed", lambda: frozenset({"eng"}))
    with pytest.raises(InforceError, match="data for Spanish; install it with: "):
        read(saved("PNG", page(LINES["es"])))


@pytest.mark.parametrize("limit", ["PIXELS", "SCANNED_PAGES"])
def test_limits_of_an_image(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InforceError, match="limit"):
        read(saved("TIFF", Image.new("L", (9, 9)), Image.new("L", (9, 9))))


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "TIFF"])
def test_an_image_cut_short_is_damaged(ocr, kind):
    data = saved(kind, page(BASE))
    with pytest.raises(InforceError, match="damaged image"):
        read(data[: len(data) // 2])


def test_a_picture_of_noise_is_refused(ocr):
    noise = Image.frombytes("L", (300, 300), random.Random(1).randbytes(300 * 300))
    with pytest.raises(InforceError, match="no legible text"):
        read(saved("PNG", noise))


def test_the_rules_of_a_table_go_but_a_fraction_bar_stays():
    image = Image.new("L", (900, 600), 255)
    ImageDraw.Draw(image).rectangle((50, 50, 800, 300), outline=0, width=3)
    ImageDraw.Draw(image).line((200, 500, 600, 500), 0, 3)
    level = straightening.straightened(image)
    assert [level.getpixel(at) for at in ((51, 200), (400, 51), (400, 500))] == [255, 255, 0]


@pytest.mark.parametrize(("numeral", "count"), [("I", 1), ("II", 2), ("III", 3), ("IV", 0)])
def test_the_strokes_of_a_numeral_are_counted(numeral, count):
    assert stems(page([f"第 {numeral} 章"], "zh").resize((1800, 258)), True) == count
    assert stems(page([numeral]).resize((1800, 258)), False) == count


def test_columns_are_told_from_a_table():
    prose = ["The keeper of the lamp shall be on deck", "and shall record the hour of lighting it"] * 5
    wide = [page([f"{each}\t{other or each}" for each in prose]).resize((1800, 960)) for other in ("", "12")]
    assert [straightening.has_columns(straightening.straightened(each)) for each in wide] == [True, False]
