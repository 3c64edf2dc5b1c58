"""Text in the encodings, line ends and typography that editors save."""

import unicodedata

import pytest
from drafting import base_text
from opencc import OpenCC

from inforce.cli.commands.demo import SAMPLE
from inforce.corpus.model.errors import InforceError
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import blocks_of, read_source

FILES = sorted(SAMPLE.glob("*.md"))
SPANISH = (SAMPLE / "fsc-3.es.md").read_text("utf-8")


def read(data, encoding=""):
    return blocks_of(Source("saved.md", data, encoding=encoding))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_encodings_are_detected(path):
    text = path.read_text("utf-8")
    legacy = "gb18030" if ".zh" in path.name else "cp1252"
    for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", legacy):
        assert read(text.encode(encoding)) == read(text.encode()), encoding


@pytest.mark.parametrize("path", [each for each in FILES if ".zh" in each.name], ids=lambda path: path.stem)
@pytest.mark.parametrize("encoding", ["big5", "gb18030"])
def test_traditional_chinese(path, encoding):
    text = OpenCC("s2tw").convert(path.read_text("utf-8"))
    assert read(text.encode(encoding)) == read(text.encode())


SAVED = {
    "windows line ends": lambda text: text.replace("\n", "\r\n"),
    "mac line ends": lambda text: text.replace("\n", "\r"),
    "doubled returns": lambda text: text.replace("\n", "\r\r\n"),
    "non-breaking spaces": lambda text: text.replace(" ", "\u00a0"),
    "soft hyphens": lambda text: text.replace("ci", "\u00adci"),
    "ligatures": lambda text: text.replace("fi", "ﬁ"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text),
}


@pytest.mark.parametrize("change", SAVED)
def test_typography(change):
    assert read(SAVED[change](SPANISH).encode()) == read(SPANISH.encode())


def test_front_matter_is_left_out_and_lines_keep_their_numbers():
    front = "---\r\ntitle: Enmiendas\r\ntags:\r\n  - buques\r\n---\r\n"
    assert read((front + SPANISH).encode()) == read(("\n" * 5 + SPANISH).encode())


def test_text_between_two_rules_is_not_front_matter():
    assert [block.text for block in read(b"---\nNote: lamps.\n\nBells are rung.\n---\n")] == [
        "Note: lamps.",
        "Bells are rung.",
    ]


@pytest.mark.parametrize("lines", [2, 12])
def test_a_cover_page_changes_no_instruction(lines):
    cover = "".join(f"Archivo del puerto, legajo {number}\n\n" for number in range(lines))
    covered, bare = (
        read_source(Source("saved.md", (above + "\f" + SPANISH).encode()), {})[-1]
        for above in (cover, "\n" * 2 * lines)
    )
    assert (covered.symbol, covered.annexes) == (bare.symbol, bare.annexes)


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman"])
def test_an_encoding_in_doubt_is_asked_for(encoding):
    text = SPANISH.replace("–", "-")
    with pytest.raises(InforceError, match="in doubt.*--encoding"):
        read(text.encode(encoding))
    assert read(text.encode(encoding), encoding) == read(text.encode())


def test_a_stray_byte_in_utf8_is_located():
    with pytest.raises(InforceError, match="not UTF-8 text at line 3.*--encoding"):
        read(b"\n\n\xe9" + SPANISH.encode())


@pytest.mark.parametrize("name", ["klingon", "hex", "rot13", "unicode_escape"])
def test_an_unknown_encoding(name):
    with pytest.raises(InforceError, match=f"--encoding {name} is not a known encoding"):
        read(b"Lamps", name)


def test_a_cover_page_does_not_change_the_instrument_of_a_base_text():
    text = (
        "Port library\n\nShelf four\n\nNot to be lent\n\n# CONVENTION ON RIVER BARGES\n" + base_text().split("\n", 1)[1]
    )
    source = Source("base.md", text.encode(), base_on="2000-01-01")
    (document,) = read_source(source, {"BARGE": ("Convention on River Barges",)})
    assert (document.amends, document.title) == ("BARGE", "CONVENTION ON RIVER BARGES")
