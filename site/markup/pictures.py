"""Pictures in HTML. Wording is rendered once with a slot for each, and every page fills the slots with its own addresses."""

import re
from base64 import b64encode
from collections.abc import Callable, Mapping

from markupsafe import Markup

from ...corpus.model.pictures import KINDS, MARK, NAME, labelled, media_type

Reader = Callable[[str], bytes | None]  # a picture's content by its name
_SLOT = re.compile(rf'<span class="picture" data-what="({"|".join(KINDS)})" data-name="({NAME})?">[^<]*</span>')


def with_slots(text: str) -> Markup:
    """Escaped text, with a slot for each mark."""
    html = str(Markup.escape(text))
    return Markup(MARK.sub(r'<span class="picture" data-what="\g<what>" data-name="\g<name>">[\g<what>]</span>', html))


def fill_slots(html: str, address: Callable[[str], str | None], nouns: Mapping[str, str] | None = None) -> str:
    """A raster picture is shown, any other is a file to download, and one with no address is only named."""

    def filled(slot: re.Match[str]) -> str:
        what, name = slot.groups()
        label, href = f"[{(nouns or {}).get(f'a_{what}', what)}]", name and address(name)
        if not href:
            return Markup('<span class="picture">{}</span>').format(label)
        if media_type(name):
            return Markup('<img class="picture" src="{}" alt="{}">').format(href, label)
        return Markup('<a class="picture" href="{}" download="{}">{}</a>').format(href, name, label)

    return labelled(_SLOT.sub(filled, html))


def data_address(read: Reader, name: str) -> str | None:
    """The picture itself as an address, for a page that needs no other file."""
    data = read(name)
    return f"data:{media_type(name) or 'application/octet-stream'};base64,{b64encode(data).decode()}" if data else None
