"""What becomes of recognised words. The engine's part is played by lines with given confidences."""

import pytest
from drafting import resolution
from PIL import Image
from scanner import saved

from inforce.cli import Corpus
from inforce.ingest.readers import recognition
from inforce.ingest.readers.scanned_words import mended, suspects
from inforce.ingest.readers.tesseract import Print, Word


def scan(*lines):
    """A word that opens with ~ is read with low confidence."""
    prints = []
    for row, line in enumerate(lines):
        words = [
            Word(w.lstrip("~"), 50 + 25 * at, 72 + 25 * at, 10 if "~" in w else 95) for at, w in enumerate(line.split())
        ]
        prints.append(Print(words, 200 + 24 * row, 10, 190 + 24 * row, 202 + 24 * row))
    return recognition.Scan(prints, 595, 842, "eng")


@pytest.mark.parametrize(
    ("seen", "printed"),
    [
        ("Chapters II-l, I]-2, Ill and lV", "Chapters II-1, II-2, III and IV"),
        ("CHAPTER | and annex ll, a | b", "CHAPTER I and annex II, a | b"),
        ("regla 11/2.1 y regla 11/2003", "regla II/2.1 y regla 11/2003"),
        ("1) a;1i) b", "i) a;ii) b"),
        ("all Illegal 11 l", "all Illegal 11 l"),
        ("(c) (1) a;(11) b;(111) c;(1v) d", "(c) (i) a;(ii) b;(iii) c;(iv) d"),
        ("(h) a;(1) b;(j) c;(k) d;(1) e", "(h) a;(i) b;(j) c;(k) d;(l) e"),
        ("(1) a;(2) b;(10) c;(11) d", "(1) a;(2) b;(10) c;(11) d"),
        ("第 工 章 , 工 作 1,000", "第 I 章 ， 工 作 1,000"),
    ],
)
def test_confused_shapes_are_mended_where_one_reading_fits(seen, printed):
    lines = mended({1: scan(*seen.split(";"))})[1].lines
    assert ";".join(" ".join(word.text for word in line.words) for line in lines) == printed


def test_a_label_or_a_word_read_surely_elsewhere_is_not_suspect():
    page = scan("~.2 the ~lamp is ~grcen and the lamp is lit", "as in 11-1/3 and 11/12")
    assert [each.word for each in suspects({1: page})] == ["grcen", "11-1/3"]


def test_a_han_character_is_not_suspect_in_a_pair_read_surely_elsewhere():
    assert [each.word for each in suspects({1: scan("救生 衣 应 认可", "每件 救生 ~衣 和 每 ~艇 船")})] == ["艇"]


@pytest.fixture
def scanned(tmp_path, monkeypatch):
    def ingest(*lines, **options):
        monkeypatch.setattr(recognition, "_recognise", lambda *_: [scan(*lines)])
        file = tmp_path / f"{len(lines)}.png"
        file.write_bytes(saved("PNG", Image.new("L", (9, 9))))
        corpus.ingest(file, **options)
        return corpus

    corpus = Corpus(tmp_path / "corpus")
    ingest(
        "CHAPTER I",
        "Regulation 1",
        "Lamps",
        "1 A barge shall show a ~grcen lamp.",
        "2 The lamp is to be kept dry.",
        base_on="2000-01-01",
    )
    return corpus, ingest


def warned(corpus, ref, day):
    return [(each["kind"], each["message"]) for each in corpus.show(ref, day)["warnings"]]


def test_a_suspect_word_warns_on_its_provision_alone(scanned):
    corpus, _ = scanned
    (corpus.folder / "index.db").unlink()
    assert warned(corpus, "I/1.1", "2001-01-01") == [("suspect", "the scan may be misread at “grcen”")]
    assert warned(corpus, "I/1.2", "2001-01-01") == []
    assert [each["line"] for each in corpus.check() if each["kind"] == "suspect"] == [1004]


def test_the_warning_comes_and_goes_with_the_word(scanned):
    corpus, ingest = scanned
    text = resolution(
        'CHAPTER I\n1 In regulation 1.1, the words "a grcen lamp" are replaced by the words "a light".\n'
        '2 In regulation 1.2, the word "dry" is replaced by the words "very ~clcan indeed".'
    )
    ingest(*filter(None, (line.strip("# ") for line in text.splitlines())))
    assert warned(corpus, "I/1.1", "2011-01-01") == []
    assert warned(corpus, "I/1.2", "2011-01-01") == [("suspect", "the scan may be misread at “clcan”")]
