"""The form of "My ship", and the marks that it puts on a regulation's page."""

from urllib.parse import urlencode

import pytest
from browsing import DESKTOP, PHONE, faults_of, watched
from drafting import base_text
from excepting import CHAPTERS, EXCEPTIONS, together
from planted_markup import IMAGE
from playwright.sync_api import expect

from inforce.cli import InforceError
from inforce.corpus.languages.interface import phrases
from inforce.corpus.languages.listing import LANGUAGES
from inforce.corpus.text.surveys import group_of

SHIP, DAY = {"type": "passenger", "keel": "2003-03-01"}, "2018-01-01"
QUERY = urlencode(SHIP | {"day": DAY})
GROUPS = {"applies": "Applies", "depends": "Depends", "later": "Falls due later", "does-not-apply": "Does not apply"}
NO_STORAGE = "Object.defineProperty(window, 'localStorage', { get() { throw new Error('refused'); } })"


def submit(page, site):
    page.goto(f"{site}en/index.html")
    page.locator(".masthead").get_by_role("link", name="My ship").click()
    page.get_by_label("Type of ship").select_option(label="Passenger ship")
    page.get_by_label("Keel date").fill(SHIP["keel"])
    page.get_by_label("On this day").fill(DAY)
    page.get_by_role("button", name="Show what applies").click()
    expect(page.locator("#status h2")).to_have_text("What applies on 1 January 2018")


def opened(page, group):
    listed = page.locator("[id='ferry/iii'] .verdicts", has=page.locator(f"summary .{group}"))
    listed.locator("> summary").click()
    return listed.locator("> ul > li")


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_from_the_form_to_the_governing_wording_with_no_storage(browser, site, sample, viewport):
    with watched(browser, viewport=viewport, offline=True) as page:
        page.add_init_script(NO_STORAGE)
        submit(page, site)
        assert page.url.endswith(f"ship.html?{QUERY}")
        groups = [group_of(row, DAY) for row in sample.applies("", SHIP, DAY)]
        expect(page.locator("#status .verdict")).to_have_text(
            [f"{name} {groups.count(key)}" for key, name in GROUPS.items()]
        )
        expect(opened(page, "later").filter(has_text="Towing")).to_contain_text("Due from 1 January 2019")
        stairs = opened(page, "depends").filter(has_text="Stairways")
        expect(stairs).to_contain_text("Needed: Passengers")
        stairs.get_by_text("Reason").click()
        expect(stairs.locator(".reasons li").last).to_contain_text("III/4 Passenger ships carrying more than 200")
        pumps = opened(page, "applies").filter(has_text="Fire pumps")
        expect(pumps).to_contain_text("Earlier wording, of 1 January 2002 to 30 June 2016")
        assert faults_of(page) == []

        pumps.get_by_role("link").click()
        expect(page.locator(".ship-notice")).to_contain_text("marked for 1 January 2018")
        assert "/iii/2/2002-01-01.html" in page.url
        expect(page.locator(".ship-mark .verdict").first).to_have_text("Applies")
        page.locator(".timeline li > a:first-child").last.click()
        expect(page.locator(".ship-notice .banner")).to_contain_text("Another version governs this ship")
        expect(page.locator("[id='2.1'] .verdict")).to_have_text("Does not apply")
        expect(page.locator("[id='2.1'] .reasons")).to_be_hidden()
        page.locator("[id='2.1'] .verdict").click()
        expect(page.locator("[id='2.1'] .reasons")).to_contain_text("constructed on or after 1 July 2016")
        assert faults_of(page) == []
        page.locator(".ship-notice .banner a").first.click()
        page.wait_for_url("**/iii/2/2002-01-01.html*")
        expect(page.locator("[id='2']")).to_have_attribute("data-verdict", "applies")


def test_a_ship_is_remembered_and_forgotten(page, site):
    submit(page, site)
    page.goto(f"{site}en/ship.html?type=cargo&keel=2020-01-01")  # a link that someone sent
    expect(page.get_by_label("Type of ship")).to_have_value("cargo")
    page.goto(f"{site}en/ferry/iii/3/index.html")
    expect(page.locator(".ship-notice")).to_contain_text("Passenger ship, keel laid 1 March 2003")
    expect(page.locator(".ship-mark .verdict")).to_have_text("Does not apply")
    page.goto(f"{site}en/ship.html")
    expect(page.locator("#status h2")).to_be_visible()
    page.get_by_role("button", name="Forget this ship").click()
    expect(page.locator("#results")).to_be_empty()
    assert page.url.endswith("ship.html")
    requests = []
    page.on("request", lambda request: requests.append(request.url.removeprefix(site)))
    page.goto(f"{site}en/ferry/iii/3/index.html")
    assert requests and [each for each in requests if "ship" in each] == []


def test_the_ship_stays_through_the_date_picker_and_a_change_of_language(page, site):
    page.goto(f"{site}en/ferry/iii/2/index.html?{QUERY}")
    expect(page.locator(".ship-notice")).to_be_visible()
    page.evaluate("inforce.goToDay('2005-01-01')")
    page.wait_for_url("**/2002-01-01.html*")
    expect(page.locator(".ship-notice")).to_be_visible()
    page.locator(".languages [lang=es]").click()
    expect(page.locator(".ship-mark .verdict").first).to_have_text("Se aplica")


REFUSED = [
    ("type", {"type": "yacht"}, "no ship type “yacht”"),
    ("type", {"type": None}, "Type of ship must be given"),
    ("keel", {"keel": None}, "Keel date must be given"),
    ("keel", {"keel": "2003-02-30"}, "a real date"),
    ("gt", {"gt": "5,000"}, "a number like 5000 or 82.5"),
    ("dwt", {"dwt": "0x10"}, "a number like"),
    ("dwt", {"dwt": "1e999"}, "a number like"),
    ("length", {"length": "0"}, "more than 0"),
    ("persons", {"persons": "many"}, "a number like 36"),
    ("passengers", {"passengers": "1.5"}, "a whole number"),
    ("passengers", {"passengers": "-1"}, "a whole number"),
    ("delivered", {"delivered": "2003-02-28"}, "before its keel is laid (1 March 2003)"),
    ("delivered", {"contract": "2005-01-01", "delivered": "2004-01-01"}, "before its contract is placed"),
    ("persons", {"passengers": "100", "persons": "99"}, "cannot be below passengers (100)"),
]


def test_the_form_refuses_what_the_command_refuses(page, site, sample):
    for field, change, words in REFUSED:
        ship = {key: value for key, value in (SHIP | change).items() if value}
        with pytest.raises(InforceError):
            sample.applies("", ship)
        page.goto(f"{site}en/ship.html?{urlencode(ship)}")
        expect(page.locator("#refusal")).to_contain_text(words)
        expect(page.locator("[aria-invalid]")).to_have_attribute("name", field)
        expect(page.locator("#results")).to_be_empty()
    assert faults_of(page) == []
    page.goto(f"{site}en/ferry/iii/2/index.html?type=yacht&keel=2003-03-01")
    expect(page.locator(".ship-notice")).to_contain_text("no ship type")


@pytest.mark.parametrize("lang", LANGUAGES[1:])
def test_it_speaks_the_language_of_the_page(page, site, lang):
    words, english = phrases(lang), phrases("en")
    assert [key for key in words if key.startswith("ship") and words[key] == english[key]] == []
    page.goto(f"{site}{lang}/ship.html?{QUERY}")
    expect(page.locator("#status .applies")).to_contain_text(words["ship_applies"])
    page.locator("[name=gt]").fill("0")
    page.keyboard.press("Enter")
    expect(page.locator("#refusal")).to_have_text(words["ship_not_positive"].format(name=words["ship_gt"], value=0))


def test_without_scripts_it_names_the_command(browser, site):
    with watched(browser, java_script_enabled=False) as page:
        page.goto(f"{site}en/ship.html")
        assert "needs JavaScript" in page.inner_text("main") and "inforce applies" in page.inner_text("main")
        assert not page.locator("#ship").is_visible()


def test_a_quoted_clause_stays_text_and_unheld_wording_is_said(page, make, tmp_path):
    spelled = IMAGE.replace("<", "&lt;").replace(">", "&gt;")
    text = f"""
        ### Regulation 1
        #### Lamps {spelled}
        1 This chapter shall apply to ships constructed on or after 1 January 2000.
        2 Tankers shall show a lamp {spelled}.
    """
    site = make(bases=[base_text(text)]).site(tmp_path / "site")["address"].removesuffix("index.html")
    page.goto(f"{site}en/ship.html?type=cargo&keel=2010-01-01")
    page.locator(".verdicts .does-not-apply").click()
    page.locator(".why summary").click()
    expect(page.locator(".reasons")).to_contain_text(IMAGE)
    assert page.locator("[data-planted]").count() == 0
    page.goto(f"{site}en/ship.html?type=cargo&keel=1950-01-01")
    expect(page.locator("#results")).to_contain_text("which is not held whole")


@pytest.mark.parametrize("held", [True, False])
def test_general_exceptions_are_linked_or_said_to_be_wanting(page, make, tmp_path, held):
    make(bases=[together(*[base_text(EXCEPTIONS)] * held, *CHAPTERS)]).site(tmp_path / "site")
    query = urlencode({"type": "cargo", "keel": "2005-01-01", "gt": 300, "day": DAY})
    page.goto((tmp_path / "site/en/ship.html").as_uri() + f"?{query}")
    expect(page.locator("[id='solas/iv']")).to_be_visible()
    assert ("may except this ship" in page.locator("#results").inner_text()) != held
    if held:
        page.locator("[id='solas/iv'] .verdicts > summary").first.click()
        page.locator("[id='solas/iv'] .why > summary").first.click()
        page.get_by_role("link", name="I/1.1.2").click()
        expect(page.locator(":target")).to_contain_text("less than 400 gross tonnage")
