"""However a file is damaged, it is read or refused with a message."""

import random

import pytest
from file_formats import PRINTED, read, run, word, zipped

from inforce.corpus.model.errors import InforceError
from inforce.ingest.readers import conversion
from inforce.ingest.readers.archives import members, zip_kind

ROUNDS = 200
BODY = (
    f'<p><r><rPr><position val="6"/><rFonts ascii="Symbol"/></rPr><t>2</t><sym font="Symbol" char="F068"/></r>{run("Oars")}'
    f'<oMath><d><dPr><begChr val="["/></dPr><e>{run("x")}</e></d></oMath><r><drawing><blip embed="a"/></drawing></r></p>'
    f'<tbl><tr><trPr><gridBefore val="1"/></trPr><tc><tcPr><gridSpan val="2"/></tcPr><p>{run("Oil")}</p></tc></tr></tbl>'
)
MARKUP = (
    b'<p>2<sup>0.5</sup> <s>a</s> &#12; $x$ <img src="data:image/png;base64,QUJD"><svg><path d="M0"/></svg></p>\n'
    b"<table><tr><td rowspan=0 colspan=2>a<td><math><mroot><mi>a</mi><mn>3</mn></mroot></math></table>\n"
)
FILES = {
    "pdf": PRINTED,
    "docx": word(BODY),
    "html": b"<html><style>.a{display:block}</style><ol start=2><li><span class=a>b</span></ol>" + MARKUP,
    "md": b"# Oars\n\n~~a~~ ![b](data:image/png;base64,QUJD) ![c][d]\n\n| a | b |\n\n" + MARKUP,
    "txt": "第1条\n1\t桨应能浮起。\n".encode("utf-16"),
    "zip": zipped({"a.md": "Oars", "b.zip": zipped({"c.docx": word(BODY)})}),
    "odt": zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": "<a/>"}),
    "rtf": rb"{\rtf1 Oars\par}",
    "doc": b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"),
}


def damaged(data, chance):
    for _ in range(chance.randint(1, 3)):
        at, other = (chance.randrange(len(data) + 1) for _ in range(2))
        patch = chance.choice(
            [chance.randbytes(chance.randint(1, 4)), b"\xff" * 4, b"\0", b"", data[other : other + 20]]
        )
        data = data[:at] + patch + data[at + chance.choice([len(patch), len(patch), 0, 9, len(data)]) :]
    return data


def outcome(data, name):
    try:
        return members(name, data) if zip_kind(data) == "archive" else read(data, name)
    except InforceError as error:
        return name in str(error)


@pytest.mark.parametrize("suffix", FILES)
def test_damaged_bytes(suffix, monkeypatch):
    monkeypatch.setattr(conversion, "find_soffice", lambda: None)
    chance = random.Random(suffix)
    for _ in range(ROUNDS):
        assert outcome(damaged(FILES[suffix], chance), f"file.{suffix}")


def test_damaged_markup_in_a_sound_docx():
    chance = random.Random(0)
    for _ in range(ROUNDS):
        pieces = BODY.split('"')
        pieces[chance.randrange(1, len(pieces), 2)] = chance.choice(["", "-1", "D800", "9" * 30, "{", "$", "²"])
        assert outcome(word('"'.join(pieces)), "file.docx")
