"""Whatever the manual points to is there: pages, headings and source files."""

import re
from itertools import pairwise

import pytest
from drafting import ROOT
from manual import PAGES, code_spans, text_of, tokens

FOLDERS = ("align", "bench", "cli", "corpus", "ingest", "site", "tests")


def anchors(page):
    headings = (text.content for opening, text in pairwise(tokens(page)) if opening.type == "heading_open")
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def leads_somewhere(page, link):
    name, _, anchor = link.partition("#")
    target = ((ROOT / page).parent / name).resolve() if name else ROOT / page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_a_page_and_heading(page):
    links = [link for each in tokens(page) if (link := each.attrs.get("href") or each.attrs.get("src"))]
    assert [link for link in links if "://" not in link and not leads_somewhere(page, link)] == []


def test_the_readme_lists_every_page():
    assert [page for page in PAGES[1:] if f"]({page}) |" not in text_of("README.md")] == []


def test_source_files_that_are_named_exist():
    files = [ROOT / "setup.py", *(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py"))]
    named = {(page, name) for page in PAGES for name in code_spans(page) if re.fullmatch(r"[\w/*]+\.py", name)}
    assert len(named) > 50
    assert sorted(each for each in named if not any(path.match(each[1]) for path in files)) == []
