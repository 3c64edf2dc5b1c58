"""The README and the pages of docs/, taken apart."""

import re

from drafting import ROOT
from markdown_it import MarkdownIt

PAGES = ["README.md", *sorted(f"docs/{path.name}" for path in (ROOT / "docs").glob("*.md"))]


def text_of(page):
    return (ROOT / page).read_text("utf-8")


def tokens(page):
    """Its blocks, each followed by what stands inline in it."""
    for token in MarkdownIt().enable("table").parse(text_of(page)):
        yield token
        yield from token.children or ()


def fenced(page, language):
    return [each.content for each in tokens(page) if each.type == "fence" and each.info == language]


def code_spans(page):
    return [each.content for each in tokens(page) if each.type == "code_inline"]


def sections(page):
    """The text under each second-level heading."""
    parts = re.split(r"(?m)^## (.*)\n", text_of(page))
    return dict(zip(parts[1::2], parts[2::2], strict=True))
