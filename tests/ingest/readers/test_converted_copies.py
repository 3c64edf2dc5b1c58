"""PDF, DOCX and HTML, as LibreOffice and Chromium make them, against the Markdown they were made from."""

import re
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from markdown_it import MarkdownIt
from prerequisites import CHROMIUM, SHARED, program, shared

from inforce.cli.commands.demo import _SETTINGS, SAMPLE
from inforce.corpus.model.operations import content_of
from inforce.corpus.store.folder import read_settings
from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import read_source

INSTRUMENTS = read_settings(_SETTINGS, SAMPLE)
REAL = SHARED / "sources"
REAL_NAMES = ("msc-194-80.md", "macau-aviso-68-2014.md")
FORMS = ("html", "docx", "office.pdf", "browser.pdf")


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

        path = program(*CHROMIUM)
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
    return read_source(Source(path.name, path.read_bytes(), base_on), INSTRUMENTS)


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
    original = shared("sources", name)
    expected, found = (
        [each for each in documents(path) if each.kind == "resolution"] for path in (original, copy(original, form))
    )
    assert [outline(each)[:4] for each in found] == [outline(each)[:4] for each in expected]
    assert provisions(expected[0])
    for ours, theirs in zip(expected, found, strict=True):
        wanted, held = (
            {(place, re.sub(r"\W", "", heading + text)[:30]) for place, heading, text, *_ in provisions(each)}
            for each in (ours, theirs)
        )
        assert len(wanted & held) >= 0.98 * len(wanted)
