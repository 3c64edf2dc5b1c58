"""New text for a whole annex, chapter of an annex, protocol, article, rule or appendix."""

import re
from dataclasses import replace
from typing import NamedTuple

from ...corpus.languages.language import Language
from ...corpus.model.addresses import (
    ANNEX,
    APPENDIX,
    REGULATIONS,
    RULES,
    group_steps,
    holds_articles,
    named_step,
)
from ...corpus.model.citation import Citation
from ...corpus.model.provision import Provision
from ...corpus.text.folding import simplified
from ..readers.blocks import Block
from ..structure.headings import Heading
from ..structure.labels import read_label
from ..structure.outline import read_outline
from ..structure.shape import is_title
from .addressing import FORM, in_annex, is_appendix
from .places import Unreadable, cite
from .tokens import tokenize

_NOUNS = ("chapter", "part", "regulation")


class _Run(NamedTuple):
    """A heading, and the blocks between it and the next."""

    place: Citation
    title: str
    head: Block
    blocks: list[Block]


def is_named(place: Citation) -> bool:
    """Whether a place is such a whole. Plain regulations, and the parts and chapters that hold them, are not."""
    if place.path or place.title and not is_appendix(place):
        return False
    apart = holds_articles(place.chapter) or place.chapter in (RULES, REGULATIONS)
    return apart or is_appendix(place) or in_annex(place) and not place.regulation


def headed(block: Block, within: Citation, language: Language) -> tuple[Citation, str] | None:
    """The provision that a block is the heading of, and the title that stands on the same line."""
    text = block.text.strip()
    if block.row or len(text) > 200 or text[0].islower():
        return None
    heads = (text[: found.end()] for found in re.finditer(r"[\dA-Za-z条章分](?![\dA-Za-z]|-\d)", text[:26]))
    for head in reversed(list(heads) + [text] * (len(text) < 5)):
        tokens = tokenize(head, language)
        rest = text[len(head) :].strip(" *-–—:：.")
        if len(tokens) != 2 or tokens[0].term not in _NOUNS or tokens[1].term != "number":
            continue
        if rest and (rest[0].islower() or rest[0] in "(" or text.endswith(tuple(".;:。；："))):
            return None
        if language.spaced and not re.search(r"[\dA-Z]$", head) and rest and tokens[1].text != APPENDIX:
            continue
        plain = cite(tokens[0].term, tokens[1].text, Citation(within.chapter, part=within.part))
        owner = [each.term for each in tokenize(rest, language)][1:] == ["chapter", "number"]  # "to Annex III"
        return (plain, "" if owner else rest) if not plain.path else None
    return None


def holds_named(place: Citation, blocks: list[Block], language: Language) -> bool:
    """Whether new text is for such a whole, or for a part that holds rules or lettered regulations."""
    if is_named(place) or place.regulation or place.path or not place.part:
        return is_named(place)
    return any(
        found and found[0].chapter in (RULES, REGULATIONS)
        for found in (headed(each, place, language) for each in blocks)
    )


def _runs(first: Citation, blocks: list[Block], language: Language) -> list[_Run]:
    """The text cut at its headings. Within an appendix, only that of another appendix counts."""
    runs: list[_Run] = []
    for block in blocks:
        last = runs[-1].place if runs else first
        found = headed(block, last if not is_appendix(last) else Citation(last.chapter), language)
        if found and runs and is_appendix(last) and not (is_appendix(found[0]) and found[0][:2] != last[:2]):
            found = None
        if found:
            runs.append(_Run(*found, block, []))
        elif runs:
            runs[-1].blocks.append(block)
        else:
            runs.append(_Run(first, "", replace(block, footnotes=[]), [block]))
    return runs


def _body(run: _Run, language: Language) -> Provision:
    """A run as one unit, with its title and paragraphs."""
    own = Provision("regulation", (), run.title, line=run.head.line)
    if run.blocks:
        titled = [Block(run.title, run.head.line, heading=True)] if run.title else []
        own, *others = read_outline([*titled, *run.blocks], language, Heading("regulation", "1"))
        if others:
            raise Unreadable(f"the new text holds a heading that has no place in {run.place}")
    return replace(own, inferred=False, line=run.head.line, footnotes=(*run.head.footnotes, *own.footnotes))


def _form(run: _Run, language: Language) -> Provision:
    blocks, title = run.blocks, run.title
    if not title and blocks and is_title(blocks[0].text, language) and not read_label(blocks[0].text):
        title, blocks = blocks[0].text, blocks[1:]
    notes = tuple(note for block in (run.head, *run.blocks) for note in block.footnotes)
    text = "\n".join(block.text for block in blocks)
    return Provision("form", (run.place.regulation,), title, text, footnotes=notes, line=run.head.line)


def _provision(run: _Run, language: Language, form: bool) -> tuple[int, Provision]:
    """What a run stands for, and how deep that lies."""
    place = run.place
    titles = [run.title, *(block.text for block in run.blocks[:1])]
    if is_appendix(place):
        if form or any(re.search(language.form_title, simplified(each[:120]).upper()) for each in titles):
            return 1, _form(run, language)
        return 1, replace(_body(run, language), path=(place.regulation,))
    body = _body(run, language)
    if place.regulation:
        return 3, replace(body, path=(place.regulation,))
    if levels := group_steps(place.part):
        noun, number = levels[-1]
        kind = "section" if len(levels) > 1 else "part"
        return len(levels), replace(body, kind=kind, path=(number,), called=noun.lower() * (noun.lower() != kind))
    noun, number = named_step(place.chapter)
    step = number if noun == ANNEX else place.chapter
    return 0, replace(body, kind="chapter", path=(step,), called="annex" * (noun == ANNEX))


def read_named(places: list[Citation], blocks: list[Block], language: Language) -> tuple[Provision, ...]:
    """Blocks as the provisions at `places`. An annex that has no regulations comes back as a unit."""
    runs = _runs(places[0], blocks, language)
    announced = {(each.chapter, each.regulation) for each in places}
    if places[0].regulation and not announced & {run.place[:2] for run in runs} and not places[0].title:
        if named_step(places[0].regulation) != (APPENDIX, ""):
            raise Unreadable(f"it announces {places[0]}, but the new text is headed {runs[0].place}")
    top: list[Provision] = []
    stack: list[tuple[int, Provision]] = []
    for run in runs:
        depth, provision = _provision(run, language, places[0].part.startswith(FORM))
        while stack and stack[-1][0] >= depth:
            stack.pop()
        (stack[-1][1].children if stack else top).append(provision)
        stack.append((depth, provision))
    for at, each in enumerate(top):
        if each.called == "annex" and all(child.kind == "paragraph" for child in each.children):
            top[at] = replace(each, kind="regulation", path=(f"{ANNEX} {each.path[0]}",), called="")
    return tuple(top)
