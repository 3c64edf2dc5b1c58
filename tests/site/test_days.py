"""What changed on a day and what is coming, as pages and feeds; and the home page's account of what is held."""

import re
from datetime import date, datetime

import pytest
from browsing import DESKTOP, PHONE, faults_of, watched
from drafting import ADOPTED, IN_FORCE, LATER, base_text, build, files, resolution, write
from lxml import etree, html
from planted_markup import IMAGE, marked_up_site
from site_check import ATOM, dead_links

from inforce.corpus.text.dates import spell_date
from inforce.site.pages.atom import Entry, Feed, atom

FIRST = """
    #### Regulation 1
    1 In paragraph 1, the word "green" is replaced by the word "red".
    2 In paragraph 4, the word "absent" is replaced by the word "present".
    #### Regulation 2
    3 Regulation 2 is deleted.
    4 Regulation 3 is renumbered as regulation 5.
    5 The following new regulation 6 is added:
    "Regulation 6
    Flags
    1 Every barge shall fly a flag."
"""
RED_TO_BLUE = '#### Regulation 1\n1 In paragraph 1, the word "red" is replaced by the word "blue".'
REGISTER = """
[register.SOLAS]
"MSC.950(90)" = { adopted = 2020-05-20, in_force = 2091-01-01, chapters = ["I", "Appendix"] }
"MSC.951(90)" = { in_force = 2010-01-01, chapters = ["I"] }
"""


def read(folder, name):
    return html.fromstring((folder / name).read_text("utf-8"))


def said(elements):
    return [" ".join(each.text_content().split()) for each in elements]


def entries(folder, name):
    found = etree.parse(folder / name).xpath("a:entry", namespaces=ATOM)
    return {each.findtext("a:title", namespaces=ATOM): each.findtext("a:id", namespaces=ATOM) for each in found}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    top = tmp_path_factory.mktemp("days")
    corpus = build(top, resolution(FIRST), resolution(RED_TO_BLUE, "MSC.902(71)", in_force="2090-01-01"))
    write(corpus.folder, "corpus.toml", (corpus.folder / "corpus.toml").read_text() + REGISTER)
    corpus.rebuild()
    corpus.site(top / "site")
    corpus.close()
    return top / "site"


def test_a_day_has_each_regulation_with_its_fate_its_redline_and_its_text(folder):
    lines = read(folder, f"en/changes/{IN_FORCE}.html").xpath("//ul[@class='fates']/li")
    assert sorted(said(lines)) == [
        "added I/6 Flags Redline Text",
        "amended I/1 Lamps Redline Text",
        "deleted I/2 Bells Redline Last text",
        "renumbered I/3 → I/5 Ropes Redline Text",
    ]
    for line in lines:
        (redline, section), (text, _) = (each.split("#") for each in line.xpath(".//@href"))
        title = line.xpath("string(p/span)")
        assert title in read(folder / "en/changes", redline).get_element_by_id(section).text_content()
        assert title in read(folder / "en/changes", text).text_content()
    assert dead_links(folder) == []


def test_a_day_names_what_failed_and_what_is_not_held(folder):
    page = read(folder, f"en/changes/{IN_FORCE}.html")
    held, lacking = (said(each) for each in page.xpath("//ul[@class='resolved']"))
    assert held == [f"SOLAS MSC.901(70) · adopted on {spell_date(ADOPTED)} · Chapter I"]
    assert "SOLAS MSC.951(90) · amends I" in lacking
    (failed,) = said(page.xpath("//ul[@class='failed']/li"))
    assert "I/1.4" in failed and '"absent"' in failed


def test_the_index_has_days_known_only_from_the_register(folder):
    days = read(folder, "zh/changes/index.html").xpath("//ul[@class='days']//@href")
    assert days == sorted(days, reverse=True)
    assert days[:2] == ["2091-01-01.html", "2090-01-01.html"] and "2000-01-01.html" in days


def test_an_amendment_to_a_chapter_without_its_base_text_does_not_claim_to_add_what_it_replaces(make, tmp_path):
    annex = (
        '1 The existing text of regulation 7 is replaced by the following:\n"Regulation 7\nOars\n1 Oars shall float."'
    )
    make(resolution(annex, chapter="II")).site(tmp_path / "site")
    lines = read(tmp_path / "site", f"en/changes/{IN_FORCE}.html").xpath("//ul[@class='fates']/li")
    assert said(lines) == ["first text held II/7 Oars Text"]


def test_what_is_coming_tells_held_from_registered_and_states_its_day(folder):
    page = read(folder, "en/changes/coming.html")
    assert spell_date(date.today().isoformat()) in page.get_element_by_id("built").text
    assert [each[:17] for each in said(page.xpath("//ul[@class='resolved held']/li"))] == ["SOLAS MSC.902(71)"]
    assert said(page.xpath("//ul[@class='resolved lacking']/li"))[-1].startswith("SOLAS MSC.950(90)")
    assert "enmienda I, Apéndice" in read(folder, "es/changes/coming.html").text_content()
    assert "MSC.901" not in page.text_content()
    assert list(entries(folder, "en/changes/coming.xml"))[-2:] == [
        "SOLAS MSC.902(71): in force on 1 January 2090",
        "SOLAS MSC.950(90): in force on 1 January 2091 (text not held)",
    ]
    changed = entries(folder, "en/changes/feed.xml")
    assert "Changes on 1 January 2010" in changed and "Changes on 1 January 2090" not in changed


def test_feeds_have_what_atom_requires_and_pages_announce_them(folder):
    ids, feeds = [], sorted(folder.glob("*/changes/*.xml"))
    for path in feeds:
        feed = etree.parse(path).getroot()
        assert feed.xpath("a:author/a:name/text()", namespaces=ATOM) and feed.xpath("a:entry", namespaces=ATOM)
        assert feed.xpath("a:link[@rel='self']/@href", namespaces=ATOM) == [path.name]
        assert feed.xpath("string(@xml:lang)") == path.parts[-3]
        for each in (feed, *feed.xpath("a:entry", namespaces=ATOM)):
            required = ("a:id/text()", "a:title/text()", "a:updated/text()", "a:link[@rel='alternate']")
            (identity,), (_,), (updated,), (_,) = (each.xpath(one, namespaces=ATOM) for one in required)
            assert re.fullmatch(r"urn:uuid:[0-9a-f-]{36}", identity)
            assert datetime.strptime(updated, "%Y-%m-%dT%H:%M:%SZ").date() <= date.today()
            ids.append(identity)
        (page,) = feed.xpath("a:link[@rel='alternate']/@href", namespaces=ATOM)
        announced = read(path.parent, page).xpath("//link[@rel='alternate'][@type='application/atom+xml']/@href")
        assert path in [(path.parent / each).resolve() for each in announced]
    assert len(feeds) == 8 and len(set(ids)) == len(ids)


def test_an_entry_keeps_its_id_when_the_corpus_grows(make, tmp_path):
    corpus = make(resolution(FIRST, in_force=LATER))
    corpus.site(tmp_path / "before")
    corpus.ingest(
        write(tmp_path, "older.md", resolution("#### Regulation 1\n1 Paragraph 2 is deleted.", "MSC.900(69)"))
    )
    corpus.site(tmp_path / "after")
    before, after = (entries(tmp_path / each, "en/changes/feed.xml") for each in ("before", "after"))
    assert before and before.items() <= after.items()


def test_only_the_feeds_and_the_coming_page_depend_on_the_day_of_the_build(make, tmp_path, monkeypatch):
    corpus = make(resolution(FIRST))
    corpus.site(tmp_path / "now")
    monkeypatch.setattr("inforce.site.pages.build.parse_date", lambda _: "2009-06-01")
    corpus.site(tmp_path / "then")
    now, then = files(tmp_path / "now", "en"), files(tmp_path / "then", "en")
    assert {name for name in now if now[name] != then[name]} == {
        f"en/changes/{each}" for each in ("coming.html", "coming.xml", "feed.xml")
    }


def test_source_text_stays_text_in_a_feed_and_on_a_day(tmp_path):
    entry = Entry("k", "<b>\x0b&]]>", IN_FORCE, "a.html", "<p>\x00\ufffe</p>")
    feed = etree.fromstring(atom(Feed("f.xml", "a.html", "T", "S", IN_FORCE, [entry]), "en"))
    assert feed.findtext("a:entry/a:title", namespaces=ATOM) == "<b>\ufffd&]]>"
    site = marked_up_site(tmp_path)
    assert IMAGE in read(site, f"en/changes/{IN_FORCE}.html").text_content()
    for content in etree.parse(site / "en/changes/feed.xml").xpath("//a:content/text()", namespaces=ATOM):
        assert html.fromstring(content).xpath("//img | //script") == []


def test_the_readers_clock_corrects_what_is_coming(browser, folder):
    with watched(browser) as page:
        page.goto((folder / "en/changes/2090-01-01.html").as_uri())
        assert page.get_by_text("Not yet in force").is_visible()
        page.clock.set_fixed_time(datetime(2090, 6, 1, 12))
        page.reload()
        assert not page.get_by_text("Not yet in force").is_visible()
        page.goto((folder / "en/changes/coming.html").as_uri())
        assert "on 1 June 2090, by your clock" in page.inner_text("#built")
        assert page.locator(".coming h2").all_inner_texts() == ["1 January 2091"]
        assert page.locator("#arrived a").all_inner_texts()[-1] == "1 January 2090"


def test_the_home_page_leads_to_search_the_ship_and_the_changes(folder):
    doors = read(folder, "index.html").xpath("//ul[@class='doors']//@href")
    assert doors == ["en/search.html", "en/ship.html", "en/changes/index.html", "en/changes/coming.html"]


def test_from_the_home_page_to_a_days_redline_without_scripts(browser, folder):
    with watched(browser, java_script_enabled=False, viewport=PHONE) as page:
        page.goto((folder / "index.html").as_uri())
        page.get_by_role("link", name="Changes by day").click()
        page.get_by_role("link", name="1 January 2010").click()
        page.locator(".fates li", has_text="Lamps").get_by_role("link", name="Redline").click()
        assert page.locator("section:has(> :target) ins").inner_text().strip() == "red"


@pytest.mark.parametrize(("scheme", "viewport", "lang"), [("dark", DESKTOP, "en"), ("light", PHONE, "es")])
def test_the_pages_are_accessible_and_fit_the_screen(browser, folder, scheme, viewport, lang):
    with watched(browser, color_scheme=scheme, viewport=viewport) as page:
        for name in ("index", "changes/index", "changes/coming", f"changes/{IN_FORCE}"):
            page.goto((folder / lang / f"{name}.html").as_uri())
            assert faults_of(page) == [], name


def card(corpus, folder):
    """The first chapter on the home page, where the register lacks nothing: its verdict, remarks and shares."""
    corpus.site(folder)
    found = read(folder, "en/index.html").xpath("//ul[@class='cards']/li")[0]
    shares = {each.xpath("string(th/@lang)"): each.xpath("string(td[last()])") for each in found.xpath(".//tr")}
    return found.xpath("string(p[@class='held'])"), said(found.xpath("p[@class='quiet']")), shares


LATE_BASE = {"base_on": "2080-01-01"}  # after all that the register has
SPANISH = '#### Regla 1\n1 En el párrafo 1, la palabra "verde" se sustituye por la palabra "rojo".'


@pytest.mark.parametrize(
    ("annex", "lang", "verdict", "remarks", "english"),
    [
        ("#### Regulation 1\n1 Paragraph 4 is deleted.", "en", "Whole, from", [], "100%"),
        (RED_TO_BLUE, "en", "Held from", ["Provisions with an amendment not applied: 1"], "100%"),
        (SPANISH, "es", "Held from", ["Provisions amended in another language only: 1"], "92%"),
    ],
    ids=["sound", "unapplied", "outdated"],
)
def test_a_chapter_is_whole_only_if_nothing_is_wrong_with_it(make, tmp_path, annex, lang, verdict, remarks, english):
    corpus = make(bases=[])
    corpus.ingest(*(write(tmp_path, f"{each}.md", base_text(lang=each)) for each in ("en", "es")), **LATE_BASE)
    corpus.ingest(write(tmp_path, "new.md", resolution(annex, in_force="2081-01-01", lang=lang)))
    held, told, shares = card(corpus, tmp_path / "site")
    assert (held.startswith(verdict), told[:1]) == (True, remarks)
    assert (shares["en"], shares["zh"], shares["pt"]) == (english, "0%", "0%")


def test_a_chapter_that_lacks_resolutions_or_its_base_text_says_so(make, tmp_path):
    assert (
        card(make(bases=[base_text(chapter="V")]), tmp_path / "lacking")[0]
        == "Held from 1 January 2000, with amendments missing"
    )
    held, told, shares = card(make(resolution(FIRST), bases=[]), tmp_path / "partial")
    assert (held, shares) == ("In part: only what amendments supply", {"en": "1", "es": "0", "zh": "0", "pt": "0"})
    assert any(each.startswith("Provisions with text not held") for each in told)
