"""The search page in a browser: the same answers as the library, while someone types."""

import random
import re
from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from browsing import DESKTOP, PHONE, watched
from drafting import BEFORE, IN_FORCE
from playwright.sync_api import expect
from searched import CITATIONS, SYMBOLS, TERMS, WORDS, searched

REPORTS = """queries => queries.map(([typed, day, lang]) => {
  const { search } = window.inforce;
  const { hits, absent, resolutions, unread } = search.report(typed, day, lang, false);
  const text = ({ wording }) => [wording?.heading, wording?.text].filter(Boolean).join(" ");
  const marked = (hit) => search.words.snippet(text(hit), hit.marked).filter(Boolean)
    .map((each) => (each.nodeName ? `[${each.textContent}]` : each)).join("");
  return {
    hits: hits.map((hit) => [hit.row.chapter.instrument, hit.row.ref, hit.lang, hit.match, marked(hit) || hit.row.ref]),
    absent: absent.map((each) => [each.ref, each.status ?? "not-held", each.stood_until ?? null, each.held_from ?? null]),
    resolutions, unread: lang ? unread : [],
  };
})"""


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    corpus = searched(tmp_path_factory.mktemp("searched"))
    yield corpus
    corpus.close()


@pytest.fixture(scope="module")
def harbour(corpus, tmp_path_factory):
    return corpus.site(tmp_path_factory.mktemp("harbour"))["address"].removesuffix("index.html")


def opened(page, site, lang="en", **query):
    page.goto(f"{site}{lang}/search.html?{urlencode({'on': '2012-03-04'} | query)}")
    page.wait_for_function("history.state")
    return page.get_by_role("searchbox")


def report(corpus, typed, day, lang):
    found = corpus.search_report(typed, day, lang, limit=0)
    return {
        "hits": [[hit[key] for key in ("instrument", "ref", "lang", "match", "snippet")] for hit in found["hits"]],
        "absent": [[each[key] for key in ("ref", "status", "stood_until", "held_from")] for each in found["absent"]],
        "resolutions": found["resolutions"],
        "unread": found["unread"] if lang else [],
    }


def agree(page, site, corpus, queries):
    opened(page, site)
    answers = page.evaluate(REPORTS, queries)
    for query, answer in zip(queries, answers, strict=True):
        assert answer == report(corpus, *query), query
    return answers


def test_the_site_and_the_library_agree(page, harbour, corpus):
    others = [
        "I/3.2",
        "tankers",
        "I/3.2",
        "I/4.1",
        "I/2.9",
        "I/99",
        "STCW V/1",
        "msc 202",
        "msc 900",
        "MSC.901(71)",
        "shall",
        "oar OR deck",
    ]
    others += [
        "I/3",
        "第4条",
        "vi",
        "de",
        "s*",
        '"weather deck" swept',
        "constructor",
        "(",
        "\\",
        "<b>oar</b>",
        "[a-z]+",
    ]
    typed = [*CITATIONS, *SYMBOLS, *TERMS.values(), *(each[0] for each in WORDS), *others]
    days = [(BEFORE, ""), (IN_FORCE, "en"), (IN_FORCE, "es"), ("1990-01-01", "zh")]
    answers = agree(page, harbour, corpus, [(each, *rest) for each in typed for rest in days])
    assert all(any(answer[key] for answer in answers) for key in answers[0])


def test_they_agree_on_words_and_citations_drawn_from_the_sample(page, site, sample):
    chance, queries = random.Random(1), []
    for hit in chance.sample(sample.search("a OR de OR 的 OR 船", every=True, limit=0), 40):
        words = re.findall(r"\w{1,12}", hit["snippet"])
        day = chance.choice([hit["since"], "2003-01-01", "2024-01-01"])
        queries += [(" ".join(chance.sample(words, 2)), day, hit["lang"]), (words[1][:3] + "*", day, "")]
        queries.append((hit["ref"], day, hit["lang"]))
    assert sum(bool(answer["hits"]) for answer in agree(page, site, sample, queries)) > 80


def test_results_come_while_typing(page, harbour):
    box = opened(page, harbour)
    expect(box).to_be_focused()
    box.press_sequentially("tanker lifeb")
    expect(page.locator("mark")).to_have_text(["Lifeboats", "tankers"])
    expect(page.locator("#results .within")).to_have_text(["Openings in the weather deck"])
    expect(page.get_by_role("status")).to_contain_text("1 found")
    page.reload()
    expect(page.locator("#results a")).to_have_text(["SOLAS I/2.2"])
    box.press("Enter")
    expect(box).to_have_value("tanker lifeb*")
    expect(page.locator("#results a")).to_have_text(["SOLAS I/2.2"])
    box.fill("")
    expect(page.locator("#results a")).to_have_count(0)


def test_the_keyboard_leads_to_a_result(page, harbour, corpus):
    box = opened(page, harbour, q="weather deck")
    expect(page.locator("#results a")).to_have_text([f"SOLAS {hit['ref']}" for hit in corpus.search("weather deck")])
    expect(page.locator("#results li").first).to_contain_text("Definition")
    box.focus()
    for key in ("ArrowDown", "ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    page.wait_for_url(re.compile(r"/en/solas/i/.*\?on=2012-03-04#1\.1$"))


@pytest.mark.parametrize(
    ("typed", "address"),
    [
        ("regla 14 del Anexo VI", r"/es/marpol/vi/.*\?on=[\d-]+#14$"),
        ("COLREG Rule 19(b)", r"/es/colreg/rules/.*#Rule-19\(b\)$"),
        ("msc 901", r"/es/resolutions/msc-901-70\.html$"),
    ],
)
def test_a_citation_jumps_from_the_box_of_any_page(page, harbour, typed, address):
    page.goto(f"{harbour}es/resolutions/index.html")
    page.get_by_role("searchbox").fill(typed)
    page.keyboard.press("Enter")
    page.wait_for_url(re.compile(address))
    expect(page.locator("h1")).to_be_visible()
    page.go_back()
    page.wait_for_url(f"{harbour}es/resolutions/index.html")


def test_a_citation_that_is_not_in_force_leads_to_its_last_day(page, harbour):
    opened(page, harbour, q="I/3.2", go="1")
    expect(page.get_by_role("status")).to_contain_text("SOLAS I/3.2 is not in force on 4 March 2012.")
    page.get_by_role("link", name="It stood until 31 December 2009.").click()
    expect(page.get_by_text("A spare oar shall be carried.")).to_be_visible()


def test_a_resolution_that_is_not_held_says_so(page, harbour):
    opened(page, harbour, q="msc 202", go="1")
    expect(page.get_by_role("status")).to_contain_text("MSC.202(81) is known to exist, but its text is not held.")


def test_text_in_another_language_is_announced_and_can_be_searched(page, harbour):
    opened(page, harbour, q="anclas")
    expect(page.locator("#unread")).to_contain_text("held in Spanish and not in English: 1. Matches among them: 1.")
    page.get_by_role("button", name="Search the text in Spanish").click()
    expect(page.locator("#results p[lang=es] mark")).to_have_text(["ancla"])
    page.reload()
    expect(page.locator("#results a")).to_have_text(["SOLAS I/3-1.2"])


def test_search_keeps_to_the_day_being_read(page, site):
    page.goto(f"{site}en/index.html?on=2003-05-06")
    page.get_by_role("searchbox").fill("LOCKER")
    page.keyboard.press("Enter")
    expect(page.locator("#results a")).to_have_text(["FERRY I/4.2"])
    page.locator("input[type=date]").fill("2024-01-01")
    expect(page.get_by_role("status")).to_contain_text("0 found")


def test_more_results_are_shown_on_request(page, site, sample):
    total = len(sample.search("a OR de", "2012-03-04", limit=0))
    opened(page, site, q="a OR de", **{"in": "all"})
    expect(page.locator("#results a")).to_have_count(50)
    page.get_by_role("button", name="Show more").click()
    expect(page.locator("#results a")).to_have_count(min(total, 100))
    expect(page.locator("#results a").nth(50)).to_be_focused()


def test_a_query_is_never_markup(page, harbour):
    typed = "<img src=x onerror=alert(1)> oar"
    expect(opened(page, harbour, q=typed)).to_have_value(typed)
    expect(page.get_by_role("status")).to_contain_text("0 found")
    expect(page.locator("img")).to_have_count(0)


@pytest.mark.parametrize(("scheme", "viewport"), [("light", DESKTOP), ("dark", PHONE)], ids=["desktop", "phone"])
def test_it_is_accessible_and_fits_the_screen(browser, harbour, scheme, viewport):
    with watched(browser, color_scheme=scheme, viewport=viewport) as page:
        for lang, typed in (("en", "weather deck"), ("es", "I/3"), ("pt", "I/3.2"), ("zh", "MSC.901(71)")):
            opened(page, harbour, lang, q=typed)
            violations = (
                Axe().run(page, options={"resultTypes": ["violations"], "preload": False}).response["violations"]
            )
            assert [(each["id"], each["nodes"][0]["html"]) for each in violations] == []
            assert page.evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth")
