"""The answers of `show` as one HTML file that needs nothing else."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from ..markup.passage_html import entry_html, head_html, line_html, section_html
from ..markup.passages import words_in
from ..markup.pictures import Reader, data_address, fill_slots
from ..markup.rendering import environment
from .extract import Extract, title_of


def _set(texts: list[Extract]) -> Iterator[tuple[Extract, Markup, Markup]]:
    """Each text, its contents and its wording."""
    for number, text in enumerate(texts, 1):
        units = [(unit, f"u{number}-{at}", text.lang) for at, unit in enumerate(text.units)]
        entries = [entry_html(*each) for each in units[1:] if each[0].level]
        sections = [
            section_html(head_html(*each), (line_html(line, text.lang) for line in each[0].lines)) for each in units
        ]
        yield text, Markup("".join(entries)), Markup().join(sections)


def as_html(texts: list[Extract], pictures: Reader) -> bytes:
    lang, template = texts[0].lang, environment().get_template("extract.html")
    html = template.render(
        title=title_of(texts),
        lang=lang,
        texts=list(_set(texts)),
        words_in=words_in,
    )
    return fill_slots(html, partial(data_address, pictures), words_in(lang)).encode()
