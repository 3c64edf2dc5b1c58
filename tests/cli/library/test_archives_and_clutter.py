"""Zips, folders with clutter in them, and files that LibreOffice converts."""

from contextlib import closing

import pytest
from drafting import resolution
from file_formats import texts, zipped
from prerequisites import program

from inforce.cli import Corpus, InforceError
from inforce.cli.main import run
from inforce.ingest.readers import conversion, limits

FIRST = resolution("#### Regulation 1\n1 Paragraph 4 is deleted.")
SECOND = resolution("#### Regulation 2\n1 Paragraph 2 is deleted.", "MSC.902(71)")
RTF = rb"{\rtf1\ansi CHAPTER I\par Regulation 1\par Oars\par 1 Carry {\strike 7}4 oars of 2 m{\super 2}.\par}"


@pytest.fixture
def held(tmp_path):
    with closing(Corpus(tmp_path / "corpus")) as corpus:
        yield corpus


def saved(folder, name, data):
    (folder / name).write_bytes(data)
    return folder / name


def test_each_file_of_a_zip_is_a_source(held, tmp_path):
    inner = zipped({"C:\\docs\\第二.md": SECOND})
    files = {"../../first.md": FIRST, "more.zip": inner, "empty.md": "", "__MACOSX/x.md": "x", "a/Thumbs.db": "x"}
    report = held.ingest(saved(tmp_path, "all.zip", zipped(files)))
    assert {each["file"] for each in report["documents"]} == {"first.md", "第二.md"}
    assert [each["file"] for each in report["skipped"]] == [f"{tmp_path / 'all.zip'}/empty.md"]
    assert [each.parent.parent.name for each in tmp_path.rglob("first.md")] == ["sources"]


@pytest.mark.parametrize("limit", ["ARCHIVE_BYTES", "MEMBERS", "ARCHIVE_DEPTH"])
def test_a_zip_over_a_limit_is_refused_whole(held, tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InforceError, match=r"all\.zip .* limit"):
        held.ingest(saved(tmp_path, "all.zip", zipped({"a.md": FIRST, "b.zip": zipped({"b.md": SECOND})})))


def test_clutter_in_a_folder_is_ignored(held, tmp_path):
    (folder := tmp_path / "in").mkdir()
    for name in ("first.md", "Desktop.ini", "Thumbs.db", "first.md~", "~$first.docx", ".DS_Store"):
        saved(folder, name, FIRST.encode())
    report = held.ingest(folder)
    assert {each["file"] for each in report["documents"]} == {"first.md"} and not report["skipped"]


def test_controls_in_a_name_stay_off_the_terminal(tmp_path, capsys):
    archive = saved(tmp_path, "all.zip", zipped({"a\x9b2J.md": FIRST, "b\x1b[2J\x9b.md": ""}))
    for line in (["ingest", str(archive)], ["list"], ["list", "--format", "json"], ["remove", "\x1b[2J"]):
        run([*line, "--corpus", str(tmp_path / "corpus")])
    shown = "".join(capsys.readouterr())
    assert "2J" in shown and not {"\x1b", "\x9b"} & set(shown)


def test_a_converted_file_is_rebuilt_without_libreoffice(held, tmp_path, monkeypatch):
    program("soffice")
    held.ingest(saved(tmp_path, "old.rtf", RTF), base_on="2002-01-01")
    monkeypatch.setattr(conversion, "find_soffice", lambda: None)
    held.rebuild()
    assert held.show("I/1.1")["text"] == "Carry 4 oars of 2 m²."


@pytest.mark.parametrize(
    "data",
    [
        RTF,
        zipped({"mimetype": "application/vnd.oasis.opendocument.text"}),
        b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"),
    ],
    ids=["rtf", "odt", "doc"],
)
def test_without_libreoffice_the_message_says_how_to_install_it(held, tmp_path, monkeypatch, data):
    monkeypatch.setattr(conversion, "find_soffice", lambda: None)
    with pytest.raises(InforceError, match=r"(?i)run `.*install.*libreoffice"):
        held.ingest(saved(tmp_path, "old", data))


def test_a_formula_of_an_odt_survives_conversion():
    program("soffice")
    kind = "application/vnd.oasis.opendocument.text"
    space = 'xmlns:{0}="urn:oasis:names:tc:opendocument:xmlns:{0}:1.0"'.format
    frame = '<draw:frame><draw:object xlink:href="./Object 1"/></draw:frame>'
    body = f"<office:body><office:text><text:p>Use {frame} oars.</text:p></office:text></office:body>"
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{path}" manifest:media-type="{media}"/>'
        for path, media in (("/", kind), ("content.xml", "text/xml"))
    )
    parts = {
        "mimetype": kind,
        "content.xml": f"<office:document-content {space('office')} {space('text')}>{body}</office:document-content>",
        "Object 1/content.xml": "<math><mfrac><mi>n</mi><mn>4</mn></mfrac></math>",
        "META-INF/manifest.xml": f"<manifest:manifest {space('manifest')}>{entries}</manifest:manifest>",
    }
    assert texts(zipped(parts)) == ["Use $\\frac{n}{4}$ oars."]
