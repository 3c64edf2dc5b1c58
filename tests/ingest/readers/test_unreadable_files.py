"""Files that are misnamed, damaged, locked or too large."""

from contextlib import suppress

import pytest
from file_formats import PRINTED, pdf, read, run, texts, word, zipped
from hypothesis import given, settings
from hypothesis import strategies as st

from inforce.corpus.model.errors import InforceError
from inforce.ingest.readers import limits


def test_content_decides_the_format_not_the_name():
    assert texts(PRINTED, "notes.txt") == texts(PRINTED, "notes.pdf")
    assert texts("<html><p>Lamps", "saved.doc") == texts(word(f"<p>{run('Lamps')}</p>"), "saved.doc") == ["Lamps"]


LOCK = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'11' * 32}>/U<{'22' * 32}>>>/ID[<00><00>]"
UNREADABLE = {
    "scan.*OCR": pdf([]),
    "encrypted.*password": pdf([], trailer=LOCK),
    "damaged PDF": b"%PDF-1.7\nnothing more",
    "damaged DOCX": word("<p/>")[:-30],
    r"old Office.*\.docx": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500),
    "damaged image": b"\x89PNG\r\n\x1a\n",
    "image.*PNG, JPEG or TIFF": b"GIF89a",
    "archive": zipped({"a.txt": "Lamps"}),
    "binary": bytes(range(256)) * 9,
    "empty": b"",
    "no text": word("<p/>"),
    "deeper than": b"<html>" + b"<div>" * 100_000,
    "200 levels": word("<sdt>" * 300 + "</sdt>" * 300),
}


@pytest.mark.parametrize("message", UNREADABLE)
def test_what_cannot_be_read_is_refused_in_one_line(message):
    with pytest.raises(InforceError, match=f"^file [^\n]*{message}[^\n]*$"):
        read(UNREADABLE[message])


@pytest.mark.parametrize(
    ("limit", "data"),
    [("FILE_BYTES", b"Lamps"), ("UNPACKED_BYTES", word("")), ("PAGES", PRINTED)],
    ids=["size", "unpacked", "pages"],
)
def test_limits(monkeypatch, limit, data):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InforceError, match="limit"):
        read(data)


@settings(max_examples=150)
@given(
    st.sampled_from([PRINTED, word(f"<p>{run('Lamps')}</p>"), b"<html><ol start=2><li>a<table><tr><td>b"]), st.data()
)
def test_a_damaged_file_is_read_or_refused(data, draw):
    start = draw.draw(st.integers(0, len(data)))
    with suppress(InforceError):
        read(data[:start] + draw.draw(st.binary(max_size=4)) + data[start + draw.draw(st.integers(0, 4)) :])
