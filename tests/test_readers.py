"""PDF, DOCX and HTML, as LibreOffice and Chromium make them, against the Markdown they were made from."""

import io
import os
import re
import shutil
import subprocess
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
from drafting import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from inforce.cli.commands.demo import SAMPLE
from inforce.corpus.model.errors import InforceError
from inforce.corpus.model.instruments import KNOWN
from inforce.corpus.model.operations import content_of
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import blocks_of, read_source
from inforce.ingest.readers import limits

REAL = ROOT.parent / "shared" / "sources"
REAL_NAMES = ("msc-194-80.md", "macau-aviso-68-2014.md")
FORMS = ("html", "docx", "office.pdf", "browser.pdf")


def absent(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def program(*names):
    return next(filter(None, map(shutil.which, names)), None) or absent(f"{names[0]} is not installed")


def web_page(markdown):
    """Markdown as a page. Formulas stay as they are typed."""
    formula = r"\$\$[^$]+\$\$|\$[^$\n]+\$"
    markdown = re.sub(formula, lambda found: re.sub(r"[\\*_<\[]", r"\\\g<0>", found[0]), markdown)
    markdown = re.sub(r"(?<=[^*\s\\])\*{4}(?=\w)", "** **", markdown)  # two bold runs that touch
    body = MarkdownIt("commonmark").enable("table").render(markdown)
    return f'<!doctype html><html><head><meta charset="utf-8"><title>Copy</title></head><body>{body}</body></html>'


def office(folder, target, files):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program("soffice", "libreoffice"), profile, "--headless", "--convert-to", target, "--outdir", folder]
    subprocess.run([*command, *files], check=True, capture_output=True, timeout=600)


@pytest.fixture(scope="session")
def copy(tmp_path_factory):
    """Gives a Markdown file in another form. Each program runs once, on all files, when it is first needed."""
    folder = tmp_path_factory.mktemp("forms")
    originals = [*SAMPLE.glob("*.md"), *(REAL / name for name in REAL_NAMES if REAL.is_dir())]
    pages = [folder / f"{each.stem}.html" for each in originals]
    for original, page in zip(originals, pages, strict=True):
        page.write_text(web_page(original.read_text("utf-8")), "utf-8")

    def print_pages():
        from playwright.sync_api import sync_playwright

        path = program("chromium", "chromium-browser", "google-chrome")
        with sync_playwright() as playwright:
            tab = playwright.chromium.launch(executable_path=path).new_page()
            for page in pages:
                tab.goto(page.as_uri())
                margin = dict.fromkeys(("top", "bottom", "left", "right"), "2cm")
                tab.pdf(path=page.with_suffix(".browser.pdf"), format="A4", margin=margin, display_header_footer=True)

    def copy(original, form):
        path = folder / f"{original.stem}.{form.removeprefix('office.')}"
        if not path.exists():
            if form == "docx":
                office(folder, "docx:MS Word 2007 XML", ["--infilter=HTML (StarWriter)", *pages])
            elif form == "office.pdf":
                office(folder, "pdf", [copy(each, "docx") for each in originals])
            else:
                with ThreadPoolExecutor(1) as thread:  # the site's tests may hold Playwright open in this one
                    thread.submit(print_pages).result()
        return path

    return copy


def documents(path):
    base_on = "2002-01-01" if path.name.startswith("convention") else ""
    return read_source(Source(path.name, path.read_bytes(), base_on), KNOWN)


def provisions(document):
    """Every provision that a document supplies, with its address."""

    def below(each, above):
        place = (*above, each.kind, each.path)
        yield place, each.heading, each.text, each.closing, each.footnotes
        for child in each.children:
            yield from below(child, place)

    return [
        found
        for instruction in document.instructions()
        for operation in instruction.operations
        for each in content_of(operation)
        for found in below(each, (type(operation).__name__, str(operation.target)))
    ]


def outline(document):
    operations = [(type(each), each.target) for entry in document.instructions() for each in entry.operations]
    return document.kind, document.symbol, document.lang, [annex.in_force for annex in document.annexes], operations


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("original", sorted(SAMPLE.glob("*.md")), ids=lambda path: path.stem)
def test_the_sample_gives_identical_provisions(copy, original, form):
    (expected,), (found,) = documents(original), documents(copy(original, form))
    assert provisions(found) == provisions(expected)
    assert outline(found) == outline(expected)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", REAL_NAMES)
def test_real_resolutions_keep_their_provisions_at_the_same_address(copy, name, form):
    if not REAL.is_dir():
        absent("the real resolutions are not bundled, and ../shared/sources is absent")
    expected, found = (
        [each for each in documents(path) if each.kind == "resolution"]
        for path in (REAL / name, copy(REAL / name, form))
    )
    assert [outline(each)[:4] for each in found] == [outline(each)[:4] for each in expected]
    assert provisions(expected[0])
    for ours, theirs in zip(expected, found, strict=True):
        wanted, held = (
            {(place, re.sub(r"\W", "", heading + text)[:30]) for place, heading, text, *_ in provisions(each)}
            for each in (ours, theirs)
        )
        assert len(wanted & held) >= 0.98 * len(wanted)


def read(data, name="file"):
    return blocks_of(Source(name, data.encode() if isinstance(data, str) else data))


def texts(data, name="file"):
    return [block.text for block in read(data, name)]


def notes(data):
    return [(block.text, *note[:2]) for block in read(data) for note in block.footnotes]


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def word(body, **parts):
    """A DOCX from XML written without its prefix."""
    space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    prefixed = {
        part: re.sub(r'(</?| (?=\w+="))', r"\1w:", xml)
        for part, xml in (parts | {"document": f"<body>{body}</body>"}).items()
    }
    return zipped({f"word/{part}.xml": f"<w:{part} {space}>{xml}</w:{part}>" for part, xml in prefixed.items()})


def run(text):
    return f"<r><t>{text}</t></r>"


def pdf(*pages, trailer=""):
    """A PDF whose pages hold (x, y, size, text)."""
    font = "<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>"
    kids = " ".join(f"{3 + 2 * n} 0 R" for n in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]>>"]
    for n, page in enumerate(pages):
        drawn = "\n".join(f"BT /F {size} Tf {x} {y} Td ({text}) Tj ET" for x, y, size, text in page)
        objects.append(f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 600]/Resources{font}/Contents {4 + 2 * n} 0 R>>")
        objects.append(f"<</Length {len(drawn)}>>stream\n{drawn}\nendstream")
    body = "".join(f"{n} 0 obj\n{each}\nendobj\n" for n, each in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R{trailer}>>\n%%EOF".encode()


PRINTED = pdf(
    [
        (50, 560, 10, "Harbour Gazette, page 7"),
        (50, 500, 10, "1"),
        (80, 500, 10, "A deck of 9 m"),
        (142, 504, 6, "2"),
        (148, 500, 10, "needs a lamp."),
        (211, 504, 6, "1"),
        (50, 120, 10, "2"),
        (80, 120, 10, "Every barge that lies at a mooring after sunset shall show a"),
        (50, 80, 8, "1 Oil lamps will do."),
    ],
    [
        (50, 560, 10, "Harbour Gazette, page 8"),
        (80, 500, 10, "Class B lamp."),
        *[(50, 460, 10, "Length of"), (50, 448, 10, "barge"), (200, 460, 10, "Lamps on"), (200, 448, 10, "deck")],
        *[(50, 430, 10, "Up to 20 m"), (200, 430, 10, "2")],
    ],
)


def test_pdf_headers_footnotes_superscripts_and_cells_are_told_by_place_and_size():
    assert [(block.line, block.text) for block in read(PRINTED)] == [
        (1001, "1 A deck of 9 m² needs a lamp."),
        (1002, "2 Every barge that lies at a mooring after sunset shall show a Class B lamp."),
        (2002, "Length of barge\tLamps on deck"),
        (2003, "Up to 20 m\t2"),
    ]
    assert notes(PRINTED) == [("1 A deck of 9 m² needs a lamp.", "1", "Oil lamps will do.")]


def test_docx_numbers_its_lists():
    forms = [("decimal", "%1"), ("decimal", "%1.%2"), ("lowerRoman", "(%3)")]
    levels = "".join(
        f'<lvl ilvl="{n}"><start val="1"/><numFmt val="{form}"/><lvlText val="{text}"/></lvl>'
        for n, (form, text) in enumerate(forms)
    )
    numbering = (
        f'<abstractNum abstractNumId="0">{levels}</abstractNum><num numId="1"><abstractNumId val="0"/></num>'
        '<num numId="2"><abstractNumId val="0"/><lvlOverride ilvl="0"><startOverride val="7"/></lvlOverride></num>'
    )
    styles = '<style styleId="Rule"><pPr><numPr><numId val="1"/></numPr></pPr></style>'
    items = [(1, 0), (1, 1), (1, 2), (1, 2), (1, 1), (1, 2), (2, 0), (2, 1)]
    body = f'<p><pPr><pStyle val="Rule"/></pPr>{run("Bell")}</p>' + "".join(
        f'<p><pPr><numPr><ilvl val="{depth}"/><numId val="{n}"/></numPr></pPr>{run("Bell")}</p>' for n, depth in items
    )
    labels = ["1", "2", "2.1", "(i)", "(ii)", "2.2", "(i)", "7", "7.1"]
    assert texts(word(body, numbering=numbering, styles=styles)) == [f"{label} Bell" for label in labels]


def test_docx_tracked_changes_are_accepted():
    body = (
        f"<p>{run('Show a ')}<del><r><delText>red</delText></r></del><ins>{run('green')}</ins>{run(' lamp.')}</p>"
        f"<p><pPr><rPr><del/></rPr></pPr>{run('Ring ')}<moveFrom>{run('twice ')}</moveFrom></p><p>{run('the bell.')}</p>"
        f"<tbl><tr><trPr><del/></trPr><tc><p>{run('Gone')}</p></tc></tr>"
        f"<tr><tc><p>{run('Oil')}</p></tc><tc><p>{run('5')}</p></tc></tr></tbl>"
    )
    assert texts(word(body)) == ["Show a green lamp.", "Ring the bell.", "Oil\t5"]


def test_docx_footnotes_superscripts_and_formulas():
    fraction = f"<oMath><f><num>{run('B')}</num><den>{run('2')}</den></f></oMath>"
    raised = '<r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>'
    body = f'<p>{run("Allow 9 m")}{raised}<r><footnoteReference id="5"/></r>{run(" or ")}{fraction}</p>'
    data = word(body, footnotes=f'<footnote id="5"><p><r><footnoteRef/></r>{run(" Net area")}</p></footnote>')
    assert notes(data) == [("Allow 9 m² or $\\frac{B}{2}$", "1", "Net area")]


def test_html_lists_tables_and_what_is_left_out():
    page = """<html><nav>Home</nav><script>let a</script><ol start=3><li><p>Lamps:<ol type=i><li>red<li value=4>CO<sub>2</sub>
        </ol></ol><table><tr><td rowspan=2>Oil<td>5<td>6<tr><td>7<td>8</table><p>a &lt;b&gt; *c* <del>d</del></html><p>End"""
    assert texts(page) == ["3. Lamps:", "i. red", "iv. CO₂", "Oil\t5\t6", "\t7\t8", "a <b> *c*", "End"]


def test_html_linked_footnote():
    page = '<html><p>Show a lamp.<sup><a href="#fn1">1</a></sup><p>Ring.<ol><li id=fn1>Oil will do.</ol>'
    assert texts(page) == ["Show a lamp.", "Ring."]
    assert notes(page) == [("Show a lamp.", "1", "Oil will do.")]


@pytest.mark.parametrize(("charset", "text"), [("big5", "附件"), ("gb2312", "附件"), ("iso-8859-1", "Seção")])
def test_html_declared_charset(charset, text):
    assert texts(f'<meta charset="{charset}"><p>{text}'.encode(charset)) == [text]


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
    "image.*OCR": b"\x89PNG\r\n\x1a\n",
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
