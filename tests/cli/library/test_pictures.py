"""A picture from the reader that meets it to the store, the answer, the export, the site and the redlines."""

import multiprocessing
import re
import struct
import zipfile
import zlib
from io import BytesIO

import pytest
from drafting import BEFORE, IN_FORCE, base_text, files, regulation, resolution, walk, warnings, write
from lxml import etree

from inforce.cli.main import run
from inforce.corpus.model.pictures import collecting, keep, names_in
from inforce.ingest.documents import source_file


def png(shade):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    head, pixels = struct.pack(">IIBBBBB", 40, 20, 8, 0, 0, 0, 0), (b"\0" + bytes([shade]) * 40) * 20
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", zlib.compress(pixels)) + chunk(b"IEND", b"")


FILES = {"OLD": (png(0), "png"), "NEW": (png(99), "png"), "PLAN": (b"<svg><script>alert(1)</script></svg>", "svg")}
OLD, NEW, PLAN = (names_in(keep(*each, "formula"))[0] for each in FILES.values())
BASE = regulation(
    ["1 The flame shall be as high as: @OLD in calm air.", "2 Lamps shall stand as drawn: @PLAN", "3 Oil is kept aft."]
)
AMENDMENT = resolution(
    "### Regulation 1\n1 Paragraph 1 is replaced by the following:\n“1 The flame shall be as high as: @NEW in calm air.”"
)


@pytest.fixture(autouse=True)
def _reader_that_meets_pictures(monkeypatch):
    read = source_file.read_text

    def with_pictures(source):
        text, *rest = read(source)
        return re.sub(r"@(\w+)", lambda found: keep(*FILES[found[1]], "formula"), text), *rest

    monkeypatch.setattr(source_file, "read_text", with_pictures)


@pytest.fixture
def corpus(make):
    return make(AMENDMENT, bases=[BASE, base_text(lang="es")])


def test_a_picture_is_held_as_long_as_a_source_has_it(corpus):
    held = {f"pictures/{name}": data for name, (data, _) in zip((OLD, NEW, PLAN), FILES.values(), strict=True)}
    assert files(corpus.folder, "pictures") == held
    assert any(f'href="../pictures/{NEW}"'.encode() in xml for xml in files(corpus.folder, "xml").values())
    (corpus.folder / "pictures" / OLD).write_bytes(b"damaged")
    corpus.rebuild()
    assert files(corpus.folder, "pictures") == held
    corpus.remove("source-1.md")
    assert set(files(corpus.folder, "pictures")) == set(held) - {f"pictures/{NEW}"}


def test_a_picture_that_a_correction_took_out_comes_back_without_it(corpus):
    entry = f'[[words]]\nfile = "source-1.md"\nold = "⟦formula:{NEW}⟧"\nnew = "a hand"\nreason = "It is legible."'
    for entries, held in ((entry, False), ("", True)):
        write(corpus.folder, "corrections.toml", entries)
        assert (NEW in corpus.show("I/1.1", IN_FORCE)["text"]) == held
        assert (corpus.folder / "pictures" / NEW).exists() == held


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="workers are forked")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_worker_can_keep_a_picture():
    with collecting() as tray:
        worker = multiprocessing.get_context("fork").Process(target=keep, args=(*FILES["OLD"], "figure"))
        worker.start()
        worker.join()
        assert files(tray) == {OLD: png(0)}


def test_only_the_provision_and_language_with_the_picture_warn(corpus, capsys):
    for lang, refs in (("en", {"I/1.1", "I/1.2"}), ("es", set())):
        assert {
            each["ref"] for each in walk(corpus.show("I/1", BEFORE, lang)) if "unreadable" in warnings(each)
        } == refs
    assert run(["show", "I/1.1", "--on", BEFORE]) == 0
    printed = capsys.readouterr().out
    assert "high as: [formula] in calm air" in printed
    assert f"pictures/{OLD}" in printed


def test_a_picture_on_its_own_line_is_no_title_and_opens_no_sentence(make):
    lines = ["### Regulation 1", "#### @PLAN", "1 The flame shall be as high as", "@OLD", "where the air is calm."]
    corpus = make(bases=[base_text("\n".join(lines))])
    assert (corpus.show("I/1")["heading"], names_in(corpus.show("I/1")["text"])) == (None, [PLAN])
    assert corpus.show("I/1.1")["text"].endswith(f"⟦formula:{OLD}⟧\nwhere the air is calm.")


def test_a_mark_is_no_word(corpus):
    assert corpus.search("formula") == corpus.search("png") == []
    assert corpus.search("calm")[0]["snippet"].endswith("as: … in [calm] air.")


def test_the_export_has_the_picture_in_place(corpus, tmp_path):
    written = next(each["file"] for each in corpus.export(tmp_path / "out", IN_FORCE) if each["lang"] == "en")
    first, second = etree.parse(written).iter("{*}img")
    assert (first.getparent().text[-9:], first.tail) == ("high as: ", " in calm air.")
    assert (tmp_path / "out" / first.get("src")).read_bytes() == png(99)
    assert (tmp_path / "out" / second.get("src")).name == f"{PLAN}.bin"


def test_the_site_shows_rasters_and_offers_the_rest(corpus, tmp_path):
    corpus.site(tmp_path / "site")
    pages = {path: path.read_text("utf-8") for path in (tmp_path / "site").rglob("*.html")}
    used = {
        (tag, (path.parent / address).resolve())
        for path, html in pages.items()
        for tag, address in re.findall(r'<(img|a) class="picture" \w+="([^"]+)"', html)
    }
    assert {(tag, path.name) for tag, path in used} == {("img", OLD), ("img", NEW), ("a", f"{PLAN}.bin")}
    assert all(path.is_file() for _, path in used)
    assert not any("⟦" in html for html in pages.values())


def test_redlines_show_the_picture_that_went_and_the_one_that_came(corpus, tmp_path):
    for name in ("changes.html", "changes.docx"):
        assert run(["diff", "--from", BEFORE, "--to", IN_FORCE, "-o", str(tmp_path / name)]) == 0
    html = (tmp_path / "changes.html").read_text("utf-8")
    assert all(f'<{tag}><img class="picture" src="data:image/png;base64,' in html for tag in ("del", "ins"))
    with zipfile.ZipFile(tmp_path / "changes.docx") as word:
        assert {word.read(name) for name in word.namelist() if "/media/" in name} == {png(0), png(99)}
        drawings = etree.parse(BytesIO(word.read("word/document.xml"))).iter("{*}drawing")
    assert [etree.QName(each.getparent().getparent()).localname for each in drawings] == ["del", "ins"]


def test_files_compared_without_being_ingested_show_their_pictures(corpus, tmp_path):
    corpus.remove("source-1.md")
    paths = [str(write(tmp_path, f"{each}.md", BASE.replace("OLD", each))) for each in ("OLD", "NEW")]
    assert run(["compare", *paths, "-o", str(tmp_path / "both.html")]) == 0
    assert len(set(re.findall('src="(data:image/png[^"]+)', (tmp_path / "both.html").read_text("utf-8")))) == 2


def test_a_typed_mark_reaches_no_other_file(make, tmp_path):
    corpus = make(bases=[regulation(["1 See ⟦figure:../corpus.toml⟧ first.", f"2 See ⟦figure:{OLD}⟧ next."])])
    write(corpus.folder / "pictures", OLD, "not the picture of that name")
    corpus.site(tmp_path / "site")
    corpus.export(tmp_path / "out")
    assert files(tmp_path / "site", "pictures") == files(tmp_path / "out", "pictures") == {}
    assert corpus.show("I/1.1")["warnings"] == []


def edition(corpus, text):
    path = write(corpus.folder.parent, "edition.md", regulation([f"1 {text}", "2 Oil is kept aft."]))
    corpus.ingest(path, base_on=IN_FORCE)
    return corpus.show("I/1.1", IN_FORCE)


@pytest.mark.parametrize(
    ("held", "printed"),
    [
        (r"$h = \frac{w}{12}$", "[figure]"),
        ("h = 128 / (w + 152)", "[figure]"),
        ("@OLD", "[figure]"),
        ("\n$h = 2w$ if the wick is dry,\n$h = w$ otherwise", "[figure]"),
        ("$h = 2w$", "@NEW"),
    ],
)
def test_an_edition_without_the_formula_leaves_the_one_held(make, held, printed):
    corpus = make(bases=[regulation([f"1 The flame shall be as high as: {held}", "2 Oil is kept aft."])])
    answer = edition(corpus, f"The flame shall be as high as: {printed}")
    assert answer["text"] == corpus.show("I/1.1", BEFORE)["text"]
    assert "the earlier formula is given" in answer["warnings"][0]["message"]


def test_a_changed_provision_does_not_borrow_the_old_formula(make):
    corpus = make(bases=[regulation(["1 The flame shall be as high as: $h = 2w$", "2 Oil is kept aft."])])
    answer = edition(corpus, "The flame of a stern lamp shall never be as high as: [figure]")
    assert answer["text"].endswith("[figure]")
    assert warnings(answer) == {"unreadable"}


def test_a_site_built_again_follows_a_picture_that_is_lost_and_found(corpus, tmp_path):
    site, picture = tmp_path / "site", corpus.folder / "pictures" / NEW
    corpus.site(site)
    whole = files(site)
    (site / "pictures" / OLD).unlink()
    picture.rename(tmp_path / "aside")
    corpus.site(site)
    corpus.site(tmp_path / "fresh")
    assert files(site) == files(tmp_path / "fresh") != whole
    (tmp_path / "aside").rename(picture)
    corpus.site(site)
    assert files(site) == whole
