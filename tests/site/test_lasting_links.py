"""An address that the site has given out goes on leading to its text, or says why it cannot."""

from contextlib import closing
from itertools import combinations
from urllib.parse import parse_qs, urlsplit

import pytest
from browsing import DESKTOP, PHONE, faults_of, watched
from drafting import build, resolution, write
from hosting import served
from lxml import html
from playwright.sync_api import expect
from site_check import dead_links, names_in

OLDER = resolution("#### Regulation 2\n1 Paragraph 1 is deleted.", "MSC.900(69)", "2003-05-16", "2005-01-01")
RED = resolution('#### Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".')
FLAGS = resolution(
    '1 The following new regulation 4 is added:\n"Regulation 4\nFlags\n1 Every barge shall fly a flag."',
    "MSC.902(71)",
    in_force="2015-01-01",
)
PUT_OFF = '[[date]]\nresolution = "MSC.901(70)"\nin_force = 2011-01-01\nreason = "Put off."\n'
FIRST, SECOND = "solas/i/2000-01-01-to-2009-12-31.html", "solas/i/2010-01-01-to-2014-12-31.html"


def pages(folder):
    return {name for name in names_in(folder) if name.endswith(".html")}


def add_older(corpus, top):
    corpus.ingest(write(top, "older.md", OLDER))


def put_off(corpus, top):
    write(corpus.folder, "corrections.toml", PUT_OFF)
    corpus.rebuild()


def remove(corpus, top):
    corpus.remove("source-2.md")


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    """For each change to a corpus: its folder, where `site` was built before and after it, and the earlier pages."""
    found = {}
    for change in (add_older, put_off, remove):
        top = tmp_path_factory.mktemp(change.__name__)
        with closing(build(top, RED, FLAGS)) as corpus:
            corpus.site(top / "site")
            found[change] = top, pages(top / "site")
            change(corpus, top)
            corpus.site(top / "site")
    return found


def address(changed, change, name):
    return f"{(changed[change][0] / 'site').as_uri()}/en/{name}"


def paragraph(page, anchor):
    """Once the last forwarder has been passed."""
    found = page.locator(f'.p[id="{anchor}"]:target')
    found.wait_for()
    return found


@pytest.mark.parametrize("change", [add_older, put_off, remove])
def test_a_rebuild_keeps_every_page_and_leaves_no_dead_link(changed, change):
    top, earlier = changed[change]
    assert earlier <= pages(top / "site")
    assert dead_links(top / "site") == []


def test_a_fresh_folder_has_every_period_of_every_smaller_corpus(make, tmp_path):
    make(OLDER, RED, FLAGS).site(tmp_path / "all")
    written = pages(tmp_path / "all")
    for at, some in enumerate(each for size in (1, 2) for each in combinations((OLDER, RED, FLAGS), size)):
        make(*some).site(tmp_path / str(at))
        assert {name for name in pages(tmp_path / str(at)) if "/solas/" in name} <= written


def test_a_forwarder_outlives_further_rebuilds_and_gives_way_when_the_text_returns(make, tmp_path):
    corpus, folder = make(RED), tmp_path / "site"
    corpus.site(folder)
    page = folder / "zh/resolutions/msc-901-70.html"
    before = page.read_bytes()
    corpus.remove("source-1.md")
    for _ in range(2):
        corpus.site(folder)
        assert html.fromstring(page.read_text("utf-8")).xpath("//a[@id='onward']/@href") == [
            "../../zh/resolutions/index.html"
        ]
    corpus.ingest(tmp_path / "source-1.md")
    corpus.site(folder)
    assert page.read_bytes() == before


def test_a_redline_keeps_a_regulations_anchor_when_another_resolution_of_that_day_is_added(make, tmp_path):
    bells = resolution("#### Regulation 2\n1 Paragraph 1 is deleted.", "MSC.903(70)")
    for at, sources in enumerate(([bells], [bells, RED])):
        make(*sources).site(tmp_path / str(at))
        redline = html.fromstring((tmp_path / f"{at}/en/solas/i/changes-2010-01-01.html").read_text("utf-8"))
        assert redline.get_element_by_id("2").text_content() == "I/2 Bells"


@pytest.mark.parametrize(("query", "day"), [("?on=2007-03-04&with=es", "2007-03-04"), ("?with=es", "2000-01-01")])
def test_a_link_to_a_period_that_was_split_keeps_its_day_its_languages_and_its_paragraph(page, changed, query, day):
    page.goto(address(changed, add_older, f"{FIRST}{query}#1.1"))
    expect(paragraph(page, "1.1")).to_contain_text("green lamp")
    assert parse_qs(urlsplit(page.url).query) == {"on": [day], "with": ["es"]}
    assert page.locator(".was").count() == 0


def test_a_link_to_a_paragraph_that_is_not_there_that_day_leads_to_its_regulation_and_says_so(page, changed):
    page.goto(address(changed, add_older, f"{FIRST}?on=2007-03-04#2.1"))
    page.wait_for_selector(".absent")
    assert page.inner_text(".absent").startswith("The link was to 2.1, which is not held")
    assert urlsplit(page.url).path.endswith("/2/2005-01-01.html")
    page.locator('[id="2.2.1"] > .n').evaluate("link => location.assign(link.href)")
    expect(page.locator(".absent")).to_have_count(0)


def test_a_forwarder_works_without_scripts(browser, changed):
    with watched(browser, java_script_enabled=False) as page:
        page.goto(address(changed, add_older, FIRST), wait_until="commit")
        page.wait_for_url("**/2000-01-01-to-2004-12-31.html")
        page.goto(address(changed, put_off, "solas/i/1/2010-01-01.html"))
        expect(page.locator(".banner")).to_contain_text("none begins on that day")
        page.get_by_role("link", name="Read the text held for 1 January 2010").click()
        expect(page.locator('[id="1.1"]')).to_contain_text("green lamp")


@pytest.mark.parametrize("name", [SECOND, "solas/i/1/2010-01-01.html"])
@pytest.mark.parametrize(("query", "words"), [("?on=2012-03-04", "red lamp"), ("", "green lamp")])
def test_after_a_date_is_corrected_a_link_gives_the_text_of_its_day_and_says_so(browser, changed, name, query, words):
    with watched(browser, viewport=PHONE) as page:
        page.goto(address(changed, put_off, f"{name}{query}#1.1"))
        expect(paragraph(page, "1.1")).to_contain_text(words)
        expect(page.locator(".was")).to_contain_text("a version beginning on 1 January 2010")
        expect(page.locator(".was")).to_be_in_viewport()


def test_a_period_whose_end_was_removed_leads_to_the_same_text_without_a_remark(page, changed):
    page.goto(address(changed, remove, f"{SECOND}#1.1"))
    expect(paragraph(page, "1.1")).to_contain_text("red lamp")
    assert page.locator(".was").count() == 0


@pytest.mark.parametrize(
    ("name", "instead"),
    [
        ("solas/i/4/index.html?on=2016-01-01#4.1", "solas/i/index.html"),
        ("solas/i/4/2015-01-01.html#4.1", "solas/i/index.html"),
        ("solas/i/changes-2015-01-01.html", "solas/i/index.html"),
        ("resolutions/msc-902-71.html", "resolutions/index.html"),
    ],
)
def test_what_was_removed_says_so_and_shows_nothing_else(page, changed, name, instead):
    page.goto(address(changed, remove, name))
    expect(page.locator("h1")).to_have_text("Not held at this address")
    page.get_by_role("link", name="See what is held").click()
    assert page.url == address(changed, remove, instead)


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_the_notices_are_accessible_and_fit_the_screen(browser, changed, viewport):
    with watched(browser, viewport=viewport) as page:
        for change, name, ready in (
            (remove, "solas/i/4/index.html", "#onward"),
            (put_off, f"{SECOND}#1.1", ".p:target"),
        ):
            page.goto(address(changed, change, name))
            page.wait_for_selector(ready)
            assert faults_of(page) == []


@pytest.mark.parametrize("path", ["", "pt/law/"], ids=["root", "sub-path"])
def test_in_a_fresh_folder_the_page_for_what_is_not_found_forwards(browser, changed, tmp_path, path):
    top, _ = changed[put_off]
    if path:
        (tmp_path / path).parent.mkdir()
        with closing(build(top / "again", OLDER)) as corpus:
            corpus.site(tmp_path / path)
    with served(top / "corpus", tmp_path) as host, browser.new_context() as context:
        page = context.new_page()
        for name in (SECOND, "solas/i/1/2010-01-01.html"):
            page.goto(f"{host}{path}en/{name}?on=2012-03-04&with=es#1.1", wait_until="commit")
            expect(paragraph(page, "1.1")).to_contain_text("green lamp" if path else "red lamp")
            expect(page.locator(".was")).to_be_visible()
            assert parse_qs(urlsplit(page.url).query) == {"on": ["2012-03-04"], "with": ["es"], "was": ["2010-01-01"]}
        assert page.goto(f"{host}{path}es/solas/i/9/index.html").status == 404
        expect(page.locator("h1")).to_have_text("No disponible en esta dirección")
        assert page.get_attribute("a", "href") == f"/{path}es/solas/i/index.html"
        assert faults_of(page) == []
