"""No English of the interface is left on a page in another language."""

from itertools import cycle
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from english_words import english_in, texts_in
from stored_messages import stored

from inforce.corpus.languages.listing import LANGUAGES
from inforce.corpus.text.messages import understood
from inforce.site.markup.rendering import told

OTHERS = LANGUAGES[1:]
# A page that forwards is passed over, and the next is given the time to load its data.
SETTLED = """() => document.readyState === "complete" && window.inforce && !window.inforce.leaving
    && performance.now() - Math.max(...performance.getEntries().map((each) => each.startTime + each.duration)) > 300"""
SCRIPTED = [
    "ferry/i/4/index.html?on=2012-03-04#4.2",
    "ferry/i/4-1/index.html?on=2003-01-01",
    "ferry/i/4/index.html?with=en",
    "ferry/i/index.html?on=1990-01-01",
    "ferry/i/compare.html?from=2005-01-01&to=2021-01-01",
    "search.html?q=4&on=2012-03-04",
    "search.html?q=zzz",
    "changes/coming.html",
    "ship.html?type=passenger&keel=2010-03-01&on=2017-01-01",
    "ferry/iii/4/index.html?type=passenger&keel=2010-03-01&on=2017-01-01",
    "ferry/i/print.html?on=2012-03-04",
    "ferry/i/glossary.html?on=2012-03-04",
]


@pytest.fixture(scope="module")
def english(sample):
    """The texts of a page that hold English, but for the instructions that warnings quote."""
    messages = sample._ask(lambda index: set(stored(index.db)))
    quoted = {words for each in messages if (words := understood(each)[1].get("instruction"))}

    def english(markup, lang):
        texts = set(texts_in(markup, lang))
        assert texts
        unquoted = (next((text.replace(each, "") for each in quoted if each in text), text) for text in texts)
        return [text for text in unquoted if english_in(text, lang)]

    return english


def test_the_sweep_finds_english(english):
    markup = '<html lang="es"><p title="Search">Regla 3 <b lang="en">Not held</b> 1 July 2002</p></html>'
    assert sorted(english(markup, "es")) == ["1 July 2002", "Search"]


@pytest.mark.parametrize("lang", OTHERS)
def test_as_written(site, english, lang):
    pages = sorted(Path(url2pathname(urlparse(site).path), lang).rglob("*.html"))
    assert len(pages) > 50
    assert [(page.name, text) for page in pages for text in english(page.read_bytes(), lang)] == []


def test_as_scripts_leave_it(site, page, english):
    """Each language has every phrase, so the pages are shared out among them."""
    for address, lang in zip(SCRIPTED, cycle(OTHERS)):
        page.goto(f"{site}{lang}/{address}", wait_until="commit")
        page.wait_for_function(SETTLED)
        assert english(page.content(), lang) == [], address


def test_a_message_that_is_not_understood_is_marked_as_english():
    assert told("the <lamp> is out", "es") == '<span lang="en">the &lt;lamp&gt; is out</span>'
    assert told('delete "<b>" in V/3', "es") == "suprimir «&lt;b&gt;» en V/3"
