"""Cross-references as links: marked once in a provision's HTML, then aimed on each page at the text of its date."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence

from ...corpus.model.citation import Citation
from ...corpus.text.references import find_references, spellings
from .chapters import anchor
from .frame import Shelf

OPEN, MIDDLE, CLOSE = "\ue010", "\ue011", "\ue012"  # around a reference and its words, through escaping and caching
BASE = "../../"  # from a chapter's folder, for which text is set, to that of the language
_REF = re.compile(r"[\w./() |-]+")
MARKED = re.compile(f"{OPEN}([^{MIDDLE}]*){MIDDLE}([^{OPEN}{CLOSE}]*){CLOSE}|[{OPEN}{CLOSE}]")


def mark_references(text: str, here: Citation, annexes: frozenset[str] = frozenset()) -> str:
    """The text with each reference that it makes set between markers."""
    text = re.sub(f"[{OPEN}{MIDDLE}{CLOSE}]", "", text)
    pieces, done = [], 0
    for start, end, citation in find_references(text, here, annexes):
        refs = "|".join(map(str, spellings(citation)))
        pieces += [text[done:start], f"{OPEN}{refs}{MIDDLE}{text[start:end]}{CLOSE}"]
        done = end
    return "".join([*pieces, text[done:]])


def link_references(html: str, address: Callable[[str], str | None]) -> str:
    """Turn the markers in rendered text into links; a reference to nothing that is held stays plain."""

    def link(found: re.Match[str]) -> str:
        refs = found[1].split("|") if found[1] and _REF.fullmatch(found[1]) else []
        held = [(ref, href) for ref in refs if (href := address(ref))]
        exact = [each for each in held if each[1].endswith(f"#{anchor(each[0])}")]  # not only something above it
        href = (exact or held)[0][1] if held else None
        return f'<a href="{href}">{found[2]}</a>' if href else found[2] or ""

    return MARKED.sub(link, html)


def addresses_of(refs: Iterable[str], shelf: Shelf, instrument: str, days: Sequence[str]) -> dict[str, str]:
    """Where references lead: to each target on the first of `days` on which that is held."""
    found: dict[str, str] = {}
    for ref in refs:
        for day in days:
            if address := shelf.address(instrument, ref, day):
                found[ref] = address
                break
    return found


def link_page(html: str, addresses: Mapping[str, str], folder: str, name: str) -> str:
    """A typesetter's text as it stands on the page `name` of the chapter in `folder`: every mark in it is resolved here."""
    own, up = f"{folder}/", "../" * (name.count("/") - folder.count("/") - 1)

    def address(ref: str) -> str | None:
        if not (found := addresses.get(ref)):
            return None
        page, _, place = found.partition("#")
        if page == name:
            return f"#{place}"
        return up + (found.removeprefix(own) if found.startswith(own) else f"{BASE}{found}")

    return link_references(html.replace(f'href="{BASE}', f'href="{up}{BASE}'), address)
