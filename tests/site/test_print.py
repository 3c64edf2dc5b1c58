"""Tables on the screen, a chapter's print page, and what reaches the paper."""

import re
import subprocess
from contextlib import closing

import pytest
from browsing import DESKTOP, PHONE, faults_of, watched
from drafting import BASE_DAY, base_text, build
from playwright.sync_api import expect
from prerequisites import program

from inforce.site.reports.extract import extracts
from inforce.site.reports.extract_html import as_html

WIDTHS = pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
COLUMNS, ROWS = 22, 90


@pytest.fixture(scope="module")
def tabled(tmp_path_factory):
    """A site with a regulation whose table is wider and longer than a page, in a subparagraph."""
    rows = [["Rooms", *(f"({at})" for at in range(1, COLUMNS + 1))], ["---"] * (COLUMNS + 1)]
    rows += [[f"Lamp room {at}", *["A-60"] * (COLUMNS - 1), "B-15"] for at in range(ROWS)]
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    body = f"### Regulation 1\n#### Lamp rooms\n1 Rooms shall be divided:\n.1 as this table shows:\n{table}\n"
    folder = tmp_path_factory.mktemp("tabled")
    with closing(build(folder, bases=[base_text(body + "### Regulation 2\n#### Wicks\n1 Keep wicks dry.")])) as corpus:
        return corpus.site(folder / "site")["address"].removesuffix("index.html")


def printed(page):
    """The text of each sheet."""
    command = [program("pdftotext"), "-layout", "-", "-"]
    text = subprocess.run(command, input=page.pdf(format="A4"), capture_output=True, check=True).stdout.decode()
    return [" ".join(sheet.split()) for sheet in text.split("\f")[:-1]]


@WIDTHS
@pytest.mark.parametrize("address", ["1/index.html", "print.html"])
def test_a_table_fills_the_column_and_scrolls_under_its_headers(browser, tabled, viewport, address):
    with watched(browser, viewport=viewport) as page:
        page.goto(f"{tabled}en/solas/i/{address}")
        grid, column = page.locator(".grid"), page.locator(".law, .units").bounding_box()
        assert [grid.bounding_box()[key] for key in ("x", "width")] == pytest.approx(
            [column["x"], column["width"]], abs=1
        )
        lines = "cell => { const range = new Range(); range.selectNodeContents(cell); return range.getClientRects().length }"
        assert grid.locator("td").first.evaluate(lines) == 1
        grid.focus()
        page.keyboard.press("ArrowRight")
        page.wait_for_function("document.querySelector('.grid').scrollLeft > 0")
        grid.evaluate("grid => grid.scrollTo(9999, 9999)")
        top, left = page.get_by_role("columnheader", name=f"({COLUMNS})"), page.get_by_role("rowheader").last
        assert top.bounding_box()["y"] == pytest.approx(grid.bounding_box()["y"], abs=1)
        assert left.bounding_box()["x"] == pytest.approx(grid.bounding_box()["x"], abs=1)
        assert left.bounding_box()["width"] < grid.bounding_box()["width"] / 2
        grid.evaluate("grid => [...grid.querySelectorAll('tbody tr')].slice(2).forEach(row => row.remove())")
        assert faults_of(page) == []


@pytest.mark.parametrize("address", ["1/index.html", "print.html"])
def test_a_printed_table_is_whole_and_each_sheet_repeats_its_header_and_regulation(page, tabled, address):
    page.goto(f"{tabled}en/solas/i/{address}?on={BASE_DAY}")
    sheets = [sheet for sheet in printed(page) if "A-60" in sheet]
    assert len(sheets) > 1
    assert sum(sheet.count("B-15") for sheet in sheets) == ROWS
    assert all(f"({COLUMNS})" in sheet and "I/1" in sheet and "1 January 2000" in sheet for sheet in sheets)


def test_a_printed_chapter_has_a_title_page_contents_and_running_heads(page, site):
    page.goto(f"{site}en/ferry/i/print.html?on=2012-03-04")
    title, contents, *text = sheets = printed(page)
    for words in (
        "FERRY Chapter I",
        "As in force on 4 March 2012",
        "from 1 January 2011 to 31 December 2014",
        "FSC.3(8)",
    ):
        assert words in title
    assert "FSC.4" not in title
    assert "Regulation 4 Lifejackets" in contents
    assert text
    assert all(re.search(r"I/\d\S* · 4 March 2012", sheet) for sheet in text)
    for number, sheet in enumerate(sheets, 1):
        assert "4 March 2012" in sheet
        assert re.search(rf"This is not an official text\. {number} ?/ ?{len(sheets)}$", sheet)
        assert "Resolutions" not in sheet


@pytest.mark.parametrize(("chapter", "lang"), [("I", "en"), ("II", "zh"), ("III", "pt")])
def test_every_version_is_built_as_show_gives_it(page, site, sample, chapter, lang):
    days = [each["since"] for each in sample.history(chapter)]
    assert days
    for day in days:
        page.goto(f"{site}{lang}/ferry/{chapter.lower()}/print.html?on={day}")
        shown = page.locator(".units header, .lines > *, .listed li, .front dd").all_text_contents()
        page.set_content(as_html(list(extracts([sample.show(chapter, day, lang)], lang)), lambda name: None).decode())
        assert shown == page.locator(".units header, .lines > *, .listed li, .front dd").all_text_contents()


def test_what_is_missing_is_on_the_title_page(page, site, sample):
    page.goto(f"{site}en/ferry/ii/print.html?on=2025-01-01")
    expect(page.locator(".as-on")).to_have_text("Text held for 1 January 2025; amendments are missing")
    expect(page.locator(".front .banner")).to_contain_text(sample.show("II", "2025-01-01")["missing"][0]["symbol"])


@pytest.mark.parametrize(("typed", "said"), [("1990-01-01", "1 January 1990"), ("2012-02-31", "2012-02-31")])
def test_a_day_with_no_text_prints_none(page, site, typed, said):
    page.goto(f"{site}en/ferry/i/print.html?on={typed}")
    expect(page.get_by_role("alert")).to_contain_text(said)
    assert "Lifejackets" not in " ".join(printed(page))


def test_the_latest_version_prints_without_scripts(browser, site):
    with watched(browser, java_script_enabled=False) as page:
        page.goto(f"{site}en/ferry/i/print.html")
        title, contents, *text = printed(page)
    assert "from 1 January 2020" in title
    assert "Lifejackets" in contents
    assert re.search(r"I/4 · 1 January 2020", " ".join(text))


def test_a_regulation_prints_with_its_day_and_status_and_leads_to_the_whole_chapter(page, site):
    page.goto(f"{site}en/ferry/i/4/index.html?on=2012-03-04")
    expect(page.locator(".state")).to_have_text("Superseded")
    sheet = printed(page)[0]
    assert sheet.startswith("FERRY I/4 · Superseded 4 March 2012")
    assert not re.search("Resolutions|Compare|Print|Next", sheet)
    page.get_by_role("link", name="Print the whole text").click()
    expect(page.locator(".as-on")).to_have_text("As in force on 4 March 2012")
    page.get_by_label("As of").fill("2016-01-01")
    page.get_by_role("button", name="Show").click()
    expect(page.locator(".as-on")).to_have_text("As in force on 1 January 2016")


@WIDTHS
def test_the_print_page_and_the_file_are_accessible(browser, site, sample, viewport):
    with watched(browser, viewport=viewport) as page:
        page.set_content(
            as_html(list(extracts([sample.show("I", "2012-03-04", "es")], "es")), lambda name: None).decode()
        )
        assert faults_of(page) == []
        page.goto(f"{site}zh/ferry/ii/print.html?on=2012-03-04")
        assert faults_of(page) == []
