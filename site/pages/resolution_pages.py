"""A page for each resolution: its particulars, what each instruction did, and its text."""

from collections.abc import Callable, Iterable, Iterator

from markupsafe import escape

from ...corpus.akn.documents import from_xml
from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.answer import Json
from ...corpus.model.document import Instruction
from ...corpus.model.operations import content_of
from ...corpus.model.provision import Provision
from ...corpus.model.symbols import slug
from ...corpus.text.captions import caption
from ..markup.rendering import wording
from .fingerprints import Deferred
from .frame import Page, Shelf

_MOST_LINKS = 12


def _quoted(provisions: Iterable[Provision], lang: str) -> Iterator[str]:
    for each in provisions:
        notes = "".join(
            f'<div class="fn"><span>{escape(note.marker)}</span>{wording(note.text)}</div>' for note in each.footnotes
        )
        below = (
            "".join(_quoted(each.children, lang))
            + (f'<div class="c">{wording(each.closing)}</div>' if each.closing else "")
            + notes
        )
        text = wording(each.text) if each.text else ""
        if each.kind == "paragraph":
            heading = f'<p class="h">{escape(each.heading)}</p>' if each.heading else ""
            yield f'<div class="p"><span class="n">{escape(each.label)}</span><div class="t">{heading}{text}</div>{below}</div>'
        else:
            name = caption({"kind": each.kind, "called": each.called, "num": each.label, "lang": lang})
            yield f'<p class="h">{escape(name)} {escape(each.heading)}</p>{text}{below}'


def _instruction(instruction: Instruction, lang: str) -> str:
    quoted = "".join(piece for each in instruction.operations for piece in _quoted(content_of(each), lang))
    quoted += "".join(
        wording(new) for each in instruction.operations if (new := getattr(each, "new", "")) not in instruction.text
    )
    words = wording(f"{instruction.number} {instruction.text}".strip())
    return f'<div class="ins">{words}</div>' + (f"<blockquote>{quoted}</blockquote>" if quoted else "")


def _text(xml: bytes, name: str) -> str:
    document, pieces = from_xml(xml, name), []
    for entry in (*document.preamble, *(entry for annex in document.annexes for entry in annex.entries)):
        if isinstance(entry, Instruction):
            pieces.append(_instruction(entry, document.lang))
        elif entry.role == "heading":
            pieces.append(f'<p class="h">{escape(entry.text)}</p>')
        elif entry.role != "cover":
            pieces.append(f'<div class="fn">{wording(entry.text)}</div>' if entry.role else str(wording(entry.text)))
    return "\n".join(pieces)


def resolution_pages(
    shelf: Shelf, record: Json, steps: list[Json], read: Callable[[str], bytes]
) -> Iterator[tuple[str, Page]]:
    """The page in each language of the interface. `read` gives a stored document by its name."""
    best = {copy["lang"]: copy["xml"] for copy in reversed(record["copies"]) if copy["lang"] in LANGUAGES}
    texts = {lang: Deferred(_text, read(name), name) for lang, name in best.items()}
    linked = [
        step
        | {
            "links": [
                (ref, shelf.address(step["instrument"], ref, step["in_force"] or ""))
                for ref in step["refs"][:_MOST_LINKS]
            ]
        }
        for step in steps
    ]
    for lang in LANGUAGES:
        shown = next((each for each in (lang, *LANGUAGES) if each in texts), None)
        values = {"resolution": record, "steps": linked, "shown": shown}
        yield (
            lang,
            Page(f"resolutions/{slug(record['symbol'])}.html", "resolution.html", values, text=texts.get(shown or "")),
        )
