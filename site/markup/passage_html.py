"""Units and their lines as HTML, for `paper.css`."""

from collections.abc import Iterable
from functools import lru_cache

from markupsafe import Markup, escape

from ...corpus.model.addresses import UNPRINTED
from .passages import Line, Unit
from .rendering import inline, wording

_DEEPEST = 5  # the indent stops growing here


def _lang(lang: str, page: str) -> str:
    return f' lang="{escape(lang)}"' if lang != page else ""


@lru_cache(maxsize=30_000)
def line_html(line: Line, page: str) -> str:
    """`page` is the language of the document."""
    lead = f"<b>{escape(line.lead)}</b> " if line.lead else ""
    words = escape(line.text) if line.plain else wording(line.text)
    classes = f"is-{line.style}" + f" d{min(line.depth, _DEEPEST)}" * bool(line.depth)
    return f'<div class="{classes}"{_lang(line.lang, page)}>{lead}{words}</div>'


def _named(unit: Unit, page: str) -> str:
    title = f" <span{_lang(unit.title_lang, page)}>{inline(unit.title)}</span>" if unit.title else ""
    return f"<b>{escape(unit.caption)}</b>{title}"


def head_html(unit: Unit, anchor: str, page: str) -> str:
    """What print repeats at the top of each page that the unit runs on to."""
    tag = f"h{min(unit.level + 1, 6)}"
    identity = f' id="{escape(anchor)}"' if anchor else ""
    heading = f"<{tag}{identity}>{_named(unit, page)}</{tag}>" if unit.level else ""
    running = unit.caption if unit.ref in UNPRINTED else unit.ref  # such a division has a name and no number
    return f"<header{' class=grouping' * unit.grouping}><div><p>{escape(running)}</p>{heading}</div></header>"


def entry_html(unit: Unit, anchor: str, page: str) -> str:
    """A line of the contents."""
    return f'<li{" class=grouping" * unit.grouping}><a href="#{escape(anchor)}">{_named(unit, page)}</a></li>'


def section_html(head: str, lines: Iterable[str]) -> Markup:
    return Markup(f'<section>{head}<div class="lines">{"".join(lines)}</div></section>\n')
