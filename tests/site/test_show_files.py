"""`show --output`: the answer as a Word or HTML file."""

import json
import re
import subprocess
import sys
from base64 import b64encode
from io import BytesIO

import docx
import pytest
from docx.oxml.ns import qn
from drafting import BASE_DAY, regulation
from lxml import html
from PIL import Image

from inforce.cli.main import run
from inforce.corpus.model.answer import walk
from inforce.corpus.text.captions import with_markers
from inforce.corpus.text.completeness import statement
from inforce.corpus.text.formulas import FORMULA
from inforce.corpus.text.messages import translated
from inforce.site.reports.extract import extracts
from inforce.site.reports.extract_html import as_html
from inforce.site.reports.extract_word import as_word

DAY = "2021-01-01"
FORMATS = pytest.mark.parametrize("suffix", ["docx", "html"])


def show(corpus, file, *arguments):
    return run(["show", *arguments, "--corpus", str(corpus.folder), "--output", str(file)])


def squeezed(text):
    return "".join(text.split())


def text_of(file):
    if file.suffix == ".html":
        return squeezed(html.fromstring(file.read_bytes()).find(".//main").text_content())
    return squeezed("".join(each.text or "" for each in docx.Document(file).element.body.iter(qn("w:t"))))


def pieces(answer):
    """The words of an answer in reading order, less its formulas."""
    heading, text, closing = with_markers(answer)
    numbered = answer["kind"] == "paragraph" and (heading or text)
    yield from [answer["num"]] if numbered else ()
    yield from (piece for words in (heading, text) for piece in FORMULA.split(words)[::2])
    for child in answer["children"]:
        yield from pieces(child)
    yield from FORMULA.split(closing)[::2]
    yield from (note["marker"] + note["text"] for note in answer["footnotes"])


@FORMATS
@pytest.mark.parametrize("lang", ["en", "es", "zh", "pt"])
@pytest.mark.parametrize("ref", ["I", "II", "II/1", "I/4.2"])
def test_the_file_holds_the_whole_answer_in_order(sample, tmp_path, suffix, lang, ref):
    file, answer = tmp_path / f"text.{suffix}", sample.show(ref, DAY, lang)
    assert show(sample, file, ref, "--on", DAY, "--lang", lang) == 0
    text, at = text_of(file), 0
    for piece in map(squeezed, pieces(answer)):
        at = text.index(piece, at) + len(piece)
    assert squeezed(statement(answer, lang, every=True)) in text
    for warning in (each for node in walk(answer) for each in node["warnings"] if each["kind"] != "other-language"):
        assert squeezed(translated(warning["message"], lang)) in text


def test_the_wording_of_the_file_is_no_more_than_the_answer(sample, tmp_path):
    show(sample, tmp_path / "I.html", "I/4", "--on", DAY)
    page = html.fromstring((tmp_path / "I.html").read_bytes())
    own = page.xpath("//h2/span | //div[@class='lines']/div[not(contains(@class, 'is-label'))]")
    assert squeezed("".join(each.text_content() for each in own)) == squeezed("".join(pieces(sample.show("I/4", DAY))))


def test_a_chapter_in_word_has_contents_running_numbers_and_repeated_headers(sample, tmp_path):
    show(sample, tmp_path / "I.docx", "I", "--on", DAY)
    document = docx.Document(tmp_path / "I.docx")
    body, headers = document.element.body, [each.header.paragraphs[0].text for each in document.sections]
    assert headers[:2] == ["FERRY I\t1 January 2021"] * 2
    assert headers[2].startswith("FERRY I/1")
    assert all(re.fullmatch(r"FERRY I/\d.*\t1 January 2021", each) for each in headers[2:])
    assert "PAGE" in document.sections[-1].footer._element.xml
    headings = [each.text for each in document.paragraphs if each.style.name.startswith("Heading")]
    assert len(headings) > 3
    assert body.xpath(".//w:hyperlink/@w:anchor") == body.xpath(".//w:bookmarkStart/@w:name")[1:]
    assert len(body.xpath(".//w:hyperlink")) == len(headings) - 1
    assert len(body.xpath(".//w:tbl/w:tr[1]/w:trPr/w:tblHeader")) == len(body.xpath(".//w:tblHeader")) == 1


@FORMATS
def test_another_language_is_labelled_and_source_text_stays_text(make, tmp_path, suffix):
    corpus, file = (
        make(bases=[regulation([r"1 Paint \<script\>x\</script\> & {0} on the lamp."])]),
        tmp_path / f"a.{suffix}",
    )
    wording = corpus.show("I/1.1", BASE_DAY)["text"]
    assert "<script>" in wording
    show(corpus, file, "I/1", "--on", BASE_DAY, "--lang", "es")
    assert squeezed(wording) in text_of(file)
    assert "inglés" in text_of(file)


def test_pictures_formulas_and_warnings_are_in_the_file(sample):
    image = BytesIO()
    Image.new("RGB", (8, 8)).save(image, "PNG")
    answer = sample.show("I/4.2", DAY) | {"text": f"Use $a^2$ as in ⟦figure:{'a' * 24}.png⟧"}
    answer["warnings"] = [{"kind": "conflict", "resolution": None, "message": "two <b>texts</b>"}]
    texts = list(extracts([answer], "en"))
    page = html.fromstring(as_html(texts, lambda name: image.getvalue()))
    assert page.xpath("//@src") == [f"data:image/png;base64,{b64encode(image.getvalue()).decode()}"]
    assert page.xpath("//msup") and not page.xpath("//link | //script")
    assert page.find_class("is-warning")[0].text_content() == "Conflict two <b>texts</b>"
    document = docx.Document(BytesIO(as_word(texts, lambda name: image.getvalue())))
    assert len(document.inline_shapes) == 1
    assert "Conflict · two <b>texts</b>" in [each.text for each in document.paragraphs]


@FORMATS
def test_what_is_not_in_force_is_said_so(sample, tmp_path, capsys, suffix):
    file = tmp_path / f"none.{suffix}"
    assert show(sample, file, "I/4", "I/99", "--on", "2011-01-01", "--with", "es") == 1
    assert "I/99 is not" in capsys.readouterr().err
    assert squeezed("FERRY I/99 Not in force on 1 January 2011") in text_of(file)
    assert "Regla4" in text_of(file)


def test_other_suffixes_hold_what_would_be_printed(sample, tmp_path, capsys):
    for suffix, chosen in (("txt", "text"), ("md", "md"), ("xml", "xml"), ("json", "json")):
        (tmp_path / f"a.{suffix}").write_text("old")
        show(sample, tmp_path / f"a.{suffix}", "I/4", "--on", DAY)
        run(["show", "I/4", "--on", DAY, "--format", chosen, "--corpus", str(sample.folder)])
        read = json.loads if chosen == "json" else str
        assert read((tmp_path / f"a.{suffix}").read_text("utf-8")) == read(capsys.readouterr().out)


def test_an_error_leaves_the_file_alone(sample, tmp_path, capsys):
    file = tmp_path / "kept.docx"
    file.write_text("mine")
    assert show(sample, file, "I/4", "--on", "someday") == show(sample, file, "I/4", "--format", "pdf") == 2
    assert file.read_text() == "mine"
    assert show(sample, tmp_path / "nowhere" / "a.html", "I/4") == 2
    assert "nowhere" in capsys.readouterr().err.splitlines()[-1]


def test_a_plain_show_loads_none_of_this(sample):
    script = "import sys; from inforce.cli.main import run; run(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    done = subprocess.run([sys.executable, "-c", script, "show", "I/4", "--corpus", sample.folder], capture_output=True)
    assert b"quick_show" in done.stderr
    assert not re.search(rb"show_file|inforce\.site|docx|jinja2|typer", done.stderr)
