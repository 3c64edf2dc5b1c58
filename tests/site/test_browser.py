"""The site in Chromium, opened from `file://`. Any console error or remote request fails the test that caused it."""

import re
from datetime import datetime

import pytest
from browsing import DESKTOP, PHONE, faults_of, watched
from planted_markup import IMAGE, SCRIPT, marked_up_site
from playwright.sync_api import expect

FIRST, OF_2011 = "ferry/i/2002-01-01-to-2005-12-31.html", "ferry/i/2011-01-01-to-2014-12-31.html"
OF_2015, LATEST = "ferry/i/2015-01-01-to-2019-12-31.html", "ferry/i/from-2020-01-01.html"
JACKETS, JACKETS_2002, JACKETS_2011 = (f"ferry/i/4/{name}.html" for name in ("index", "2002-01-01", "2011-01-01"))
TERMS_2006, TERMS_2015 = "ferry/i/2/2006-01-01.html", "ferry/i/2/2015-01-01.html"
DRILLS = "ferry/i/6/index.html"
LOW = {"width": 1200, "height": 300}  # so that the sample's short regulations scroll


def provision(page, anchor):
    return page.locator(f'[id="{anchor}"]')


def scroll_to(page, anchor):
    provision(page, anchor).evaluate("element => element.scrollIntoView()")


def test_pages_worked_out_in_the_browser_name_what_is_missing_on_their_day(page, site):
    for address in ("es/ferry/ii/compare.html?from=2005-01-01&to=", "es/search.html?q=buque&on="):
        page.goto(f"{site}{address}2023-01-01")
        expect(page.locator("#missing")).to_contain_text("afectar a este texto: FSC.6(16).")
        page.goto(f"{site}{address}2022-12-31")
        expect(page.locator("#missing")).to_contain_text("No falta ninguna enmienda")
    page.goto(f"{site}en/ferry/ii/3/index.html?on=2023-01-01")
    provision(page, "3").locator("a").first.click()
    expect(page.get_by_label("Citation")).to_have_value(re.compile(r"as held for 1 January 2023 .*FSC\.6\(16\)"))


def pick(page, day):
    page.get_by_label("As of").fill(day)
    page.get_by_role("button", name="Show").click()


def arrives(page, address):
    expect(page).to_have_url(re.compile(re.escape(address) + "$"), timeout=15_000)


def test_a_date_leads_to_its_version_and_keeps_the_place(page, site):
    page.set_viewport_size(LOW)
    page.goto(f"{site}en/{JACKETS}")
    scroll_to(page, "4.2")
    pick(page, "2003-05-06")
    arrives(page, f"{JACKETS_2002}?on=2003-05-06#4.2")
    expect(provision(page, "4.2")).to_be_in_viewport()
    expect(provision(page, "4.2")).to_contain_text("half of the persons")
    expect(page.locator(".period")).to_have_text("In force from 1 January 2002 to 30 June 2008")


@pytest.mark.parametrize(
    ("start", "anchor", "day", "end"),
    [
        (TERMS_2006, "2.4", "2015-01-01", f"{TERMS_2015}?on=2015-01-01#2.3"),
        (TERMS_2015, "2.3", "2014-12-31", f"{TERMS_2006}?on=2014-12-31#2.4"),
        (TERMS_2006, "2.3", "2015-01-01", f"{TERMS_2015}?on=2015-01-01#2"),
        (f"{TERMS_2006}?on=2012-01-01", "2.4", "2012-01-01", f"{TERMS_2006}?on=2012-01-01#2.4"),
    ],
    ids=["renumbered", "renumbered back", "deleted", "same day"],
)
def test_the_place_follows_the_provision_and_not_its_number(page, site, start, anchor, day, end):
    page.goto(f"{site}en/{start}#{anchor}")
    pick(page, day)
    arrives(page, end)


def test_an_address_with_a_date_leads_to_the_version_of_that_day(page, site):
    for address in ("ferry/i/index.html", "ferry/i/from-2011-01-01.html", LATEST):
        page.goto(f"{site}en/{address}?on=2012-03-04", wait_until="commit")
        arrives(page, f"{OF_2011}?on=2012-03-04")
    for address in ("ferry/i/index.html", "ferry/i/from-2011-01-01.html", LATEST, OF_2011, JACKETS, JACKETS_2002):
        page.goto(f"{site}en/{address}?on=2012-03-04&with=es#4.2", wait_until="commit")
        arrives(page, f"{JACKETS_2011}?on=2012-03-04&with=es#4.2")
        expect(provision(page, "4.2").locator("> .twin")).to_contain_text("chalecos")


def test_a_link_into_the_contents_leads_on_only_if_it_names_something_in_a_unit(page, site):
    page.goto(f"{site}en/{OF_2015}#4.2.2", wait_until="commit")
    arrives(page, f"{JACKETS_2011}?on=2015-01-01#4.2.2")
    page.goto(f"{site}en/{OF_2015}#Part-B")
    expect(page.locator(":target > h2")).to_be_in_viewport()
    page.get_by_role("link", name="4 Lifejackets").click()
    arrives(page, f"{JACKETS_2011}?on=2015-01-01")


@pytest.mark.parametrize("address", [LATEST, "ferry/i/index.html", "ferry/i/from-2011-01-01.html", JACKETS_2011])
def test_a_day_before_the_first_version_is_refused(page, site, address):
    page.goto(f"{site}en/{address}?on=1990-01-01#4.2", wait_until="commit")
    expect(page.get_by_role("alert")).to_contain_text("This text is not held for 1 January 1990.")
    expect(page.get_by_role("alert")).to_be_in_viewport()


def test_a_damaged_address_is_read_as_far_as_it_goes(page, site):
    for address, end in ((OF_2011, LATEST), (JACKETS_2011, "ferry/i/4/2020-01-01.html")):
        page.goto(f"{site}en/{address}?on=2012-02-31&with=xx#@%E0")
        expect(page.get_by_label("As of")).to_have_value("2011-01-01")
        pick(page, "2021-01-01")
        expect(page).to_have_url(re.compile(end))


def test_switching_language_keeps_the_day_and_the_provision(page, site):
    page.goto(f"{site}en/ferry/i/5/2006-01-01.html?on=2012-03-04#5.2.1")
    page.get_by_role("link", name="中文").click()  # scrolls to the top first, as a reader must
    arrives(page, "zh/ferry/i/5/2006-01-01.html?on=2012-03-04#5.2.1")
    expect(page.locator("html")).to_have_attribute("lang", "zh")
    expect(provision(page, "5.2.1")).to_be_in_viewport()


def test_switching_language_returns_to_where_the_reader_last_paused(page, site):
    page.set_viewport_size(LOW)
    page.goto(f"{site}en/{JACKETS_2011}")
    scroll_to(page, "4.2")
    page.wait_for_timeout(2000)
    page.get_by_role("link", name="Español").click()
    arrives(page, f"es/{JACKETS_2011}#4.2")


def test_side_by_side_aligns_paragraphs_and_lasts_through_a_change_of_date(page, site):
    page.goto(f"{site}en/{JACKETS_2011}#4.2.2")
    page.get_by_label("Side by side with").select_option("zh")
    own, twin = (provision(page, "4.2.2").locator(part) for part in (".t", ".twin"))
    expect(twin).to_contain_text("两件婴儿救生衣")
    expect(twin).to_be_in_viewport()
    left, right = own.bounding_box(), twin.bounding_box()
    assert left["y"] == right["y"] and left["x"] + left["width"] <= right["x"]
    pick(page, "2021-01-01")
    expect(twin).to_contain_text("3%")
    expect(page.locator("a[rel=next]")).to_have_attribute("href", re.compile("&with=zh$"))
    page.get_by_label("Side by side with").select_option("")
    expect(page.locator(".twin")).to_have_count(0)


@pytest.mark.parametrize(("day", "following"), [("2010-12-31", "5"), ("2011-01-01", "4-1")])
def test_contents_and_neighbours_are_those_of_the_day_being_read(page, site, day, following):
    page.goto(f"{site}en/{JACKETS}?on={day}", wait_until="commit")
    contents = page.get_by_role("navigation", name="Contents")
    expect(contents.locator("[aria-current]")).to_have_text("4 Lifejackets")
    expect(contents.get_by_role("link", name="4-1")).to_have_count(int(following == "4-1"))
    expect(page.locator(".crumbs")).to_have_text("FERRY › Chapter I › Part B")
    page.locator("a[rel=next]").click()
    expect(page.locator("h1")).to_contain_text(f"Regulation {following} ")
    expect(page.get_by_label("As of")).to_have_value(day)


@pytest.mark.parametrize(
    ("today", "address", "state", "lacks"),
    [
        ("2019-12-31", JACKETS, "Not yet in force", []),
        ("2019-12-31", JACKETS_2011, "Current", []),
        ("2020-01-01", JACKETS_2011, "Superseded", []),
        ("2022-12-31", "ferry/ii/3/index.html", "Current", []),
        ("2023-01-01", "ferry/ii/3/index.html", "May be out of date", ["Amendments missing: FSC.6(16)"]),
        ("2023-01-01", "ferry/ii/3/index.html?on=2022-01-01", "May be out of date", []),
        ("2023-01-01", "ferry/ii/from-2020-01-01.html", "May be out of date", ["Amendments missing: FSC.6(16)"]),
    ],
)
def test_the_status_is_told_against_today_and_what_is_missing_for_the_day_read(
    page, site, today, address, state, lacks
):
    page.clock.set_fixed_time(datetime.fromisoformat(f"{today}T12:00"))
    page.goto(f"{site}en/{address}")
    expect(page.locator(".state")).to_have_text(state)
    expect(page.locator(".lacks")).to_have_text(lacks)
    expect(page.get_by_role("link", name="Today's text")).to_have_count(
        int(state in ("Not yet in force", "Superseded"))
    )


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
@pytest.mark.parametrize("width", [DESKTOP["width"], PHONE["width"]])
def test_a_deep_link_shows_that_the_text_is_old_and_hides_nothing(browser, site, width, scripts):
    with watched(browser, viewport={"width": width, "height": 320}, java_script_enabled=scripts) as page:
        page.goto(f"{site}pt/{JACKETS_2011}#4.2")
        expect(page.locator(".state")).to_have_text("Substituído")
        expect(page.locator("h1")).not_to_be_in_viewport()
        expect(page.locator(".status")).to_be_in_viewport(ratio=1)
        fixed = page.locator(".bar" if width == DESKTOP["width"] else ".status").bounding_box()
        assert fixed["y"] + fixed["height"] <= provision(page, "4.2").bounding_box()["y"] <= 100


@pytest.mark.parametrize(("day", "limit"), [("2016-06-30", "12 degrees"), ("2016-07-01", "10 degrees")])
def test_a_reference_leads_to_the_other_chapter_on_the_same_day(page, site, day, limit):
    page.goto(f"{site}en/ferry/i/3/2011-01-01.html?on={day}")
    page.get_by_role("link", name="regulation II/2.2.1").click()
    arrives(page, f"?on={day}#2.2.1")
    expect(page.locator(":target")).to_contain_text(limit)


def test_the_panel_gives_citation_permalink_and_history(page, site):
    page.goto(f"{site}en/ferry/i/6/2020-01-01.html?on=2021-02-03")
    provision(page, "6.3").locator("> .n").click()
    panel = page.get_by_role("dialog")
    expect(panel.get_by_label("Citation")).to_have_value("FERRY I/6.3, as in force on 3 February 2021 (FSC.5(14))")
    expect(panel.get_by_label("Permanent link")).to_have_value(f"{site}en/{DRILLS}?on=2021-02-03#6.3")
    expect(panel.get_by_role("listitem")).to_have_text(
        [
            "1 January 2002 I/6.2 · added · Base text",
            "1 July 2008 I/6.2 · modified · FSC.2(5)",
            "1 January 2011 I/6.3 · renumbered · FSC.3(8)",
            "1 January 2020 I/6.3 · modified · FSC.5(14)",
        ]
    )
    panel.get_by_role("button", name="Copy").first.click()
    expect(panel.get_by_role("button", name="Copied")).to_be_visible()
    panel.get_by_role("link", name="1 January 2002").click()
    arrives(page, "ferry/i/6/2002-01-01.html?on=2002-01-01#6.2")


def test_parts_and_regulations_have_a_panel_too(page, site):
    for address, anchor, ref in ((LATEST, "Part-B", "I/Part B"), ("ferry/i/4-1/index.html", "4-1", "I/4-1")):
        page.goto(f"{site}en/{address}")
        provision(page, anchor).locator(".n").first.click()
        expect(page.get_by_role("dialog", name=f"FERRY {ref}")).to_be_visible()
        page.get_by_role("button", name="Close").click()
        expect(page.locator("dialog")).to_have_count(0)


def test_search_keeps_to_the_day_being_read(page, site):
    for address, found in ((f"{FIRST}?on=2003-05-06", ["FERRY I/4.2"]), (LATEST, [])):
        page.goto(f"{site}en/{address}")
        page.get_by_role("searchbox").fill("LOCKERS")
        page.keyboard.press("Enter")
        expect(page.get_by_role("status")).to_contain_text(f"{len(found)} found")
        expect(page.locator("#results a")).to_have_text(found)


@pytest.mark.parametrize(
    ("lang", "words", "marked"), [("zh", "婴儿", "婴儿"), ("zh", "嬰兒", "婴儿"), ("en", '"two infant"', "two infant")]
)
def test_search_marks_the_match_and_leads_to_it(page, site, lang, words, marked):
    page.goto(f"{site}{lang}/search.html?on=2012-03-04&q={words}")
    expect(page.locator("mark")).to_have_text([marked])
    page.get_by_role("link", name="FERRY I/4.2.2").click()
    arrives(page, f"{lang}/{JACKETS_2011}?on=2012-03-04#4.2.2")


@pytest.mark.parametrize("address", [OF_2011, JACKETS_2011])
def test_a_redline_shows_what_a_version_changed(page, site, address):
    page.goto(f"{site}en/{address}")
    page.get_by_role("link", name="What changed").click()
    change = page.locator(".change", has_text="Every ferry shall carry lifejackets")
    expect(change.locator("del").first).to_have_text("half of the")
    expect(change.locator("ins").first).to_have_text("all")


def test_two_dates_compare_as_the_diff_command_does(page, site, sample):
    page.goto(f"{site}en/ferry/i/index.html")
    page.get_by_label("From", exact=True).fill("2007-01-01")
    page.get_by_label("To", exact=True).fill("2016-01-01")
    page.get_by_role("button", name="Compare two dates").click()
    expect(page.get_by_role("status")).to_have_text("1 January 2007 → 1 January 2016.")
    change = page.locator(".change", has_text="permitted to carry fewer")
    expect(change.locator("del, ins")).to_have_text(["25", "13"])
    expected = [
        f"{' → '.join(dict.fromkeys(filter(None, (each['from'], each['to']))))} {each['change']} {', '.join(each['by'])}"
        for each in sample.diff("I", "2007-01-01", "2016-01-01")["changes"]
    ]
    assert sorted(page.locator(".what").all_text_contents()) == sorted(expected)


def test_reading_and_the_timeline_need_no_javascript(browser, site):
    with watched(browser, java_script_enabled=False) as page:
        page.goto(f"{site}index.html")
        page.get_by_role("link", name="Chapter I", exact=True).click()
        page.get_by_role("link", name="4 Lifejackets").click()
        expect(provision(page, "4.2")).to_contain_text("all persons on board")
        expect(page.get_by_label("As of")).to_be_hidden()
        page.locator(".timeline a").first.click()
        expect(provision(page, "4.2")).to_contain_text("half of the persons")
        page.get_by_role("link", name="Español").click()
        arrives(page, f"es/{JACKETS_2002}")
        page.locator("a[rel=next]").click()
        arrives(page, "es/ferry/i/5/2002-01-01.html")
        page.get_by_role("link", name="Índice").click()
        arrives(page, f"es/{FIRST}")
        page.goto(f"{site}en/{OF_2011}#4.2.2")
        page.locator(".entry:has(:target) > a").click()
        arrives(page, JACKETS_2011)


def test_markup_in_a_source_stays_text_in_the_views_that_scripts_build(page, tmp_path):
    site = marked_up_site(tmp_path).as_uri()

    def shows(selector, markup):
        expect(page.locator(selector, has_text=markup).first).to_be_attached()
        assert page.locator("[data-planted], img, [href^='javascript:']").count() == 0
        assert page.evaluate("window.planted") is None

    page.goto(f"{site}/es/solas/i/1/index.html?with=en")
    shows(".contents", IMAGE)
    shows(".twin", SCRIPT)
    shows(".twin td", IMAGE)
    provision(page, "1.1").locator("> .n").click()
    shows("dialog", "SOLAS I/1.1")
    page.goto(f"{site}/en/solas/i/compare.html?from=1999-01-01&to=2011-01-01")
    shows("h3", IMAGE)
    shows("ins", SCRIPT)
    page.goto(f"{site}/en/search.html?q={IMAGE}")
    shows("#results li", IMAGE)


# Each kind of page, and what shows that its script has finished.
VIEWS = {
    "index.html": "h1",
    f"en/{OF_2011}": ".entry",
    f"en/{JACKETS_2011}#4.2": ".contents ol",
    "es/ferry/i/4-1/index.html?on=2005-01-01": ".refusal",
    "zh/ferry/ii/3/index.html?with=pt": ".twin",
    "es/ferry/i/index.html": ".chart",
    "en/ferry/i/changes-2015-01-01.html": "ins",
    "pt/ferry/i/compare.html": "ins",
    "en/search.html?q=lifejackets": "mark",
    "es/resolutions/index.html": "table",
    "en/resolutions/fsc-4-11.html": "table",
}


@pytest.mark.parametrize(
    ("scheme", "viewport"), [("light", DESKTOP), ("dark", DESKTOP), ("light", PHONE)], ids=["light", "dark", "phone"]
)
def test_each_kind_of_page_is_accessible_and_fits_the_screen(browser, site, scheme, viewport):
    faults = {}
    with watched(browser, color_scheme=scheme, viewport=viewport) as page:
        for address, ready in VIEWS.items():
            page.goto(site + address)
            page.wait_for_selector(ready, state="attached")
            faults[address] = faults_of(page)
        page.goto(f"{site}en/{DRILLS}")
        provision(page, "6.3").locator("> .n").click()
        page.wait_for_selector("dialog")
        faults["panel"] = faults_of(page)
    report = "\n".join(f"{address}: {fault}" for address, found in faults.items() for fault in found)
    assert not report, report
