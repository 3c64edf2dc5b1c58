"""The whole 1974 convention, from a real PDF of 160 pages."""

import re
from collections import Counter

import pypdfium2
from lxml import etree
from prerequisites import shared

from inforce.cli import Corpus

DAY = "1980-05-25"


def walk(node):
    yield node
    for child in node.get("children") or []:
        yield from walk(child)


def words(text):
    return Counter(re.findall(r"[^\W_]+", text.lower()))


def test_every_provision_and_nearly_every_word_is_held(tmp_path):
    path, corpus = shared("base", "solas-1974.pdf"), Corpus(tmp_path / "corpus")
    corpus.ingest(path, base_on=DAY)
    counts = {"I": 21, "II-1": 32, "II-2": 85, "III": 38, "IV": 19, "V": 21, "VI": 13, "VII": 7, "VIII": 12}
    assert sum(counts.values()) == 248
    for chapter, count in counts.items():
        held = [node["ref"] for node in walk(corpus.show(chapter, DAY)) if node["kind"] == "regulation"]
        assert held == [f"{chapter}/{number}" for number in range(1, count + 1)]
    for number in ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII"]:
        assert corpus.show(f"Article {number}", DAY)["status"] == "in-force"
    parts = [node["ref"] for node in corpus.show("II-2", DAY)["children"]]
    assert parts == [f"II-2/Part {letter}" for letter in "ABCDEF"]
    rows = "\n".join(node.get("text") or "" for node in walk(corpus.show("II-2/20", DAY))).split("\n")
    assert "Store rooms, workshops, pantries, etc.\t(13)" + "\t" * 13 + "A-0\tA-30" in rows
    corpus.export(tmp_path / "out", DAY)
    corpus.close()
    (exported,) = (tmp_path / "out").rglob("*.xml")
    printed = words(" ".join(page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(path)))
    share = (printed & words(" ".join(etree.parse(exported).getroot().itertext()))).total() / printed.total()
    assert share >= 0.99
