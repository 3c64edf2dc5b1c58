"""New text for a whole annex, chapter of an annex, or appendix, and the division in which new text stands."""

from dataclasses import replace

from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.model.addresses import ANNEX, ARTICLES, REGULATIONS, RULES, group_steps, holds_articles, named_step
from ...corpus.model.citation import Citation
from ...corpus.model.instruments import BY_ANNEX
from ...corpus.model.provision import Provision
from ..readers.blocks import Block
from ..structure.headings import Heading, is_lettered, read_heading
from ..structure.outline import read_outline
from .addressing import FORM, in_annex, is_appendix
from .places import Unreadable


def is_named(place: Citation) -> bool:
    """Whether a place is such a whole."""
    return not place.path and (is_appendix(place) or in_annex(place) and not place.regulation and not place.title)


def division_for(heading: Heading, within: Citation) -> Citation:
    """Where new text stands of which only its own heading says what it is."""
    if heading.called == "article" and not holds_articles(within.chapter):
        return Citation(ARTICLES)
    if heading.called == "rule":
        return Citation(RULES)
    divided = within.chapter[:1] in ("I", "V", "X")  # there, B-1 is a scan's 8-1
    lettered = is_lettered(heading.number) and heading.kind == "regulation"
    return Citation(REGULATIONS) if lettered and not divided else within


def _announced(place: Citation) -> Heading:
    if place.regulation:
        return Heading("form" if place.part.startswith(FORM) else "regulation", place.regulation)
    if levels := group_steps(place.part):
        noun, number = levels[-1]
        return Heading("section" if len(levels) > 1 else "part", number, called=noun.lower())
    return Heading("chapter", named_step(place.chapter)[1], called="annex")


def _as_unit(annex: Provision) -> Provision:
    """An annex that has no regulations is a unit."""
    if annex.called != "annex" or any(child.kind != "paragraph" for child in annex.children):
        return annex
    return replace(annex, kind="regulation", path=(f"{ANNEX} {annex.path[0]}",), called="")


def read_named(place: Citation, blocks: list[Block], language: Language) -> tuple[Provision, ...]:
    """Blocks as the provisions that are to stand from `place` on."""
    first, printed = _announced(place), read_heading(blocks[0], language)
    own = printed is not None and printed.called == "annex"
    whole = first.kind == "chapter"
    content = read_outline(blocks, language, None if own else first, whole, BY_ANNEX)
    if first.kind == "section" and len(content) > 1 and not content[0].children:  # the part's own heading is printed
        content = [replace(each, kind="section", called="part") for each in content[1:]]
    if place.regulation and named_step(first.number)[1] and content[0].path != (first.number,):
        raise Unreadable(say("reason.headed_otherwise", step=first.number, step2=content[0].path[0]))
    return tuple(map(_as_unit, content))
