"""Which definition a use of a term leads to, and what a glossary holds."""

import random
from contextlib import closing

import pytest
from axe_playwright_python.sync_playwright import Axe
from browsing import DESKTOP, PHONE, watched
from drafting import BEFORE, IN_FORCE, base_text, build, resolution
from lxml import html
from playwright.sync_api import expect

from inforce.corpus.model.citation import Citation
from inforce.corpus.text.term_uses import TermFinder
from inforce.site.markup.rendering import wording
from inforce.site.pages.links import CLOSE, MIDDLE, OPEN, link_references, mark_references
from inforce.site.pages.term_links import first_uses

ENGLISH = """
    ### Regulation 1
    #### Definitions
    For the purpose of the present regulations:
    1 Barge is a hull without an engine; a barge may be manned.
    2 Lamp means a light of one of these kinds:
    .1 an oil light &lt;img data-planted src=x&gt; on a barge; or
    .2 an electric light.
    3 Wick means a cord that burns.
    4 Bell means a brass gong.
    ### Regulation 2
    #### Lamps
    1 Barges shall show lamps, and each lamp shall have a wick.
    2 A bell and a horn shall be at hand.
    ## CHAPTER II
    ### PART A - TOWING
    ### Regulation 1
    #### Definitions
    For the purpose of this part:
    1 Barge means any hull under tow.
    2 Span (S) is the reach of a tow.
    3 Span (T) is the reach of a push.
    ### Regulation 2
    #### Tows
    1 A barge shall show a lamp over the span.
    ### Regulation 3
    #### Pushing
    1 For the purpose of this regulation, barge means a hull that is pushed.
    2 A barge shall be lashed.
    ### PART B - MOORING
    ### Regulation 4
    #### Berths
    1 A barge shall be moored.
    ## CHAPTER III
    ### Regulation 1
    #### Fog
    1 The bell shall be rung.
"""
SPANISH = """
    ### Regla 1
    #### Definiciones
    A los efectos de las presentes reglas:
    1 Gabarra: casco sin motor.
    2 Farol: luz de uno de estos tipos:
    .1 de aceite; o
    .2 eléctrica.
    3 Mecha: cordón que arde.
    4 Campana: gong de latón.
    ### Regla 2
    #### Faroles
    1 Las gabarras mostrarán faroles.
    2 Habrá una campana.
    ## CAPÍTULO II
    ### PARTE A - REMOLQUE
    ### Regla 1
    #### Definiciones
    A los efectos de la presente parte:
    ### Regla 2
    #### Remolques
    1 Toda gabarra mostrará un farol.
"""
AMENDED = """
    #### Regulation 1
    1 Paragraph 3 is deleted and the remaining paragraphs are renumbered accordingly.
    2 In paragraph 2.2, the words "an electric light" are replaced by the words "a diode".
    3 The following new paragraph 5 is added at the end:
    "5 Horn means a pipe that sounds."
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    home = tmp_path_factory.mktemp("terms")
    with closing(build(home, resolution(AMENDED), bases=[base_text(ENGLISH), base_text(SPANISH, "es")])) as corpus:
        corpus.site(home / "site")
    return home / "site"


def read(folder, name):
    return html.fromstring((folder / name).read_text("utf-8"))


def links(folder, name):
    found = read(folder, name).xpath("//a[@class='d'][@href]")
    place = (folder / name).parent
    return [(a.text, str((place / a.get("href")).resolve().relative_to(folder)).split("/", 2)[2]) for a in found]


def test_the_first_use_in_a_paragraph_leads_to_the_definition_of_the_pages_day(folder):
    old = "i/1/2000-01-01.html#1."
    assert links(folder, "en/solas/i/2/2000-01-01.html") == [
        ("Barges", f"{old}1"),
        ("lamps", f"{old}2"),
        ("wick", f"{old}3"),
        ("bell", f"{old}4"),
    ]
    assert [word for word, _ in links(folder, "en/solas/i/2/index.html")] == ["Barges", "lamps", "bell", "horn"]


def test_a_term_is_not_linked_in_its_own_definition(folder):
    assert links(folder, "en/solas/i/1/index.html") == [("barge", "i/1/index.html#1.1")]


def test_the_narrowest_definition_wins_and_two_as_narrow_give_no_link(folder):
    assert links(folder, "en/solas/ii/2/index.html") == [
        ("barge", "ii/1/index.html#1.1"),
        ("lamp", "i/1/index.html#1.2"),
    ]
    assert links(folder, "en/solas/ii/3/index.html") == [("barge", "ii/3/index.html#3.1")]
    assert links(folder, "en/solas/ii/4/index.html") == [("barge", "i/1/index.html#1.1")]


def test_a_narrower_definition_held_only_in_another_language_bars_the_wider(folder):
    assert links(folder, "es/solas/ii/2/index.html") == [("farol", "i/1/index.html#1.2")]


def test_a_glossary_is_sorted_for_its_language_and_sets_ceased_terms_apart(folder):
    def headings(lang):
        return [each.text for each in read(folder, f"{lang}/solas/i/glossary.html").xpath("//h3 | //h2[@id='ceased']")]

    assert headings("en") == ["Barge", "Bell", "Horn", "Lamp", "Terms no longer defined", "Wick"]
    assert headings("es") == ["Campana", "Farol", "Gabarra", "Horn", "Términos que han dejado de definirse", "Mecha"]
    page = read(folder, "en/solas/i/glossary.html")
    cells = [each.text_content() for each in page.get_element_by_id("term-bell").find_class("abreast")[0]]
    assert "brass gong" in cells[0] and "gong de latón" in cells[1]
    assert cells[2:] == ["Not held in Chinese", "Not held in Portuguese"]
    assert "From 1 January 2000 to 31 December 2009" in page.get_element_by_id("term-wick").text_content()
    assert "Earlier: 1 January 2000" in page.get_element_by_id("term-lamp").text_content()
    assert not page.xpath("//*[@data-planted]")


def test_a_chapter_without_definitions_points_to_those_that_reach_it(folder):
    page = read(folder, "en/solas/iii/glossary.html")
    assert "No definition was found" in page.text_content()
    assert page.xpath("//p[@class='wider']/a/@href") == ["../../../en/solas/i/glossary.html"]


def test_marking_changes_no_text():
    chance, finder, marks = random.Random(16), TermFinder(["Lamp", "Lamp post", "Regulation 2", "x", "figure"], "en"), 0
    pieces = ["lamp", "Lamps", "post", "regulation 2", "$x + lamp$", "$5", "⟦figure⟧", "<b>", "&", '"', "\n", "\t", "."]
    for _ in range(500):
        text = marked = mark_references(" ".join(chance.choices(pieces, k=chance.randrange(14))), Citation("I", "1"))
        for start, end, _ in reversed(first_uses(text, finder)):
            marked, marks = f"{marked[:start]}{OPEN}#0{MIDDLE}{marked[start:end]}{CLOSE}{marked[end:]}", marks + 1
        assert link_references(wording(marked), lambda ref: "#") == link_references(wording(text), lambda ref: "#")
    assert marks > 200


def faults(page):
    found = Axe().run(page, options={"resultTypes": ["violations"], "preload": False}).response["violations"]
    wide = page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth")
    return [(each["id"], each["nodes"][0]["html"]) for each in found] + ["scrolls sideways"] * wide


def term(page, word):
    return page.locator("#text").get_by_role("link", name=word, exact=True)


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_a_definition_opens_in_place_by_keyboard(browser, folder, viewport):
    with watched(browser, viewport=viewport) as page:
        page.goto(f"{folder.as_uri()}/en/solas/ii/2/2000-01-01.html?on={BEFORE}")
        term(page, "lamp").press("Enter")
        panel = page.get_by_role("dialog", name="Lamp")
        for words in ("SOLAS I/1.2", "31 December 2009", "Base text", "<img data-planted", "an electric light"):
            expect(panel).to_contain_text(words)
        expect(panel).to_be_in_viewport(ratio=1)
        expect(panel.get_by_role("button", name="Close")).to_be_focused()
        assert faults(page) == []
        page.keyboard.press("Escape")
        expect(panel).to_have_count(0)
        expect(term(page, "lamp")).to_be_focused()
        term(page, "lamp").click()
        expect(panel).to_be_visible()
        page.mouse.click(2, 2)
        expect(panel).to_have_count(0)
        page.goto(f"{folder.as_uri()}/es/solas/i/glossary.html")
        assert faults(page) == []


def test_the_day_being_read_decides_what_is_defined_and_how(page, folder):
    page.goto(f"{folder.as_uri()}/en/solas/i/2/2000-01-01.html?on={IN_FORCE}")
    expect(page.locator("a.d[href]")).to_have_text(["Barges", "lamps", "bell", "horn"])
    expect(page.locator('[id="2.1"] .t')).to_have_text("Barges shall show lamps, and each lamp shall have a wick.")
    for word, said in (("lamps", "a diode"), ("bell", "SOLAS I/1.3"), ("horn", "MSC.901(70), 1 January 2010")):
        term(page, word).click()
        expect(page.get_by_role("dialog")).to_contain_text(said)
        page.get_by_role("button", name="Close").click()
        expect(page.locator("dialog")).to_have_count(0)
    page.goto(f"{folder.as_uri()}/en/solas/i/2/index.html?on={BEFORE}")
    expect(page.locator("a.d[href]")).to_have_text(["Barges", "lamps", "wick", "bell"])


def test_a_definition_carries_its_language_label_and_warnings(page, folder):
    page.goto(f"{folder.as_uri()}/es/solas/i/2/index.html")
    term(page, "faroles").click()
    expect(page.get_by_role("dialog").locator(".warn.outdated")).to_be_visible()
    page.goto(f"{folder.as_uri()}/es/solas/ii/3/index.html")
    term(page, "barge").click()
    expect(page.get_by_role("dialog").locator(".alt")).to_contain_text("inglés")


def test_without_scripts_a_term_and_the_glossary_are_plain_links(browser, site):
    with watched(browser, java_script_enabled=False) as page:
        page.goto(f"{site}zh/ferry/ii/3/index.html")
        term(page, "航次").first.click()
        expect(page.locator(":target")).to_contain_text("航次系指")
        page.get_by_role("link", name="术语表").click()
        expect(page.locator("#term-航次 .tongue b")).to_have_text(["航次", "Crossing", "Travesía", "Travessia"])
