"""A consolidated or original text, whole or in extract, as the provisions with which the record starts."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...corpus.languages.divisions import DIVISIONS
from ...corpus.languages.language import Language
from ...corpus.model.addresses import ANNEX, APPENDIX, PREAMBLE, UNPRINTED, named_step
from ...corpus.model.citation import Citation
from ...corpus.model.document import Annex, Document, Instruction, Passage
from ...corpus.model.errors import InforceError
from ...corpus.model.instruments import BY_ANNEX, BY_CHAPTER, BY_REGULATION, BY_RULE, KNOWN, Instruments, scheme_of
from ...corpus.model.numbers import rank
from ...corpus.model.operations import Operation, Replace, content_of
from ...corpus.model.provision import Provision, flat_text, walk
from ...corpus.store.sources import Source
from ...corpus.text.titles import instrument_in
from ..pages.footnotes import mend
from ..pages.furniture import strip_furniture
from ..readers.blocks import Block
from ..structure.headings import Heading
from ..structure.outline import read_outline
from ..structure.placing import ASIDE, Marks, find_marks, is_regulation, read_scheme
from .amending_base import instructions_in, is_amending, read_as_amendment, stray_instructions
from .outer_matter import contents, preamble, recital_text, signatures
from .resolution import passages
from .translations import versions
from .unnumbered import amending_start

_DEFAULT = "SOLAS"  # for a text whose title names nothing
_FIRST = ("1", "I", "A-1", f"{ANNEX} I", ANNEX)


class Edition(NamedTuple):
    """A consolidated or original text, which amends nothing."""

    language: Language
    front: list[Block]
    chapters: list[Provision]
    aside: list[Block]  # printed among or after the provisions, and no part of them


def _with_numbers(blocks: list[Block]) -> list[Block]:
    """A heading that is a bare number belongs to the title or words under it."""
    joined: list[Block] = []
    for block in blocks:
        above = joined[-1] if joined else None
        if above and above.heading and re.fullmatch(r"\d{1,2}(?:\.\d{1,2})*\.?", above.text) and not block.row:
            joined[-1] = replace(block, text=f"{above.text} {block.text}", line=above.line)
        else:
            joined.append(block)
    return joined


def _annexed_to_notice(marks: Marks) -> int | None:
    """The chapter that a notice prints after appendices of its own. No instrument has one before its regulations."""
    if named_step(next(iter(marks.values())).number)[0] != APPENDIX:
        return None
    last = max((at for at, each in marks.items() if is_regulation(each)), default=0)
    chapters = (
        at for at, each in marks.items() if each.kind == "chapter" and not each.called and each.number != APPENDIX
    )
    return next((at for at in chapters if at < last), None)


def _start(blocks: list[Block], marks: Marks, language: Language, chapter: str) -> int:
    """The heading at which the provisions start. The articles of an act that publishes the text stand before it."""
    ones = [at for at, each in marks.items() if each.called == "article" and each.number in _FIRST]
    first = next(iter(marks))
    if not ones and (annexed := _annexed_to_notice(marks)) is not None:
        return annexed
    if ones and any(language.patterns["act"].match(block.key) for block in blocks[: ones[0]]):
        own = [at for at, each in marks.items() if at > ones[0] and (at in ones or each.called != "article")]
        parties = any(re.match(DIVISIONS[language.code].parties, each.key) for each in blocks[: ones[0]])
        first = own[0] if own and not parties else first
    places = [at for at in marks if at >= first]
    for at, following in zip(places, [*places[1:], None], strict=True):
        heading, after = marks[at], marks[following] if following else None
        title = heading.called == "protocol" and not re.fullmatch(r"[IVX]+", named_step(heading.number)[1])
        cover = heading.number in (ANNEX, APPENDIX) and after and after.called in ("article", "annex", "protocol")
        holder = heading.number == ANNEX and after and (after.kind != "regulation" or is_regulation(after))
        if not (title or cover or holder):
            first = at
            break
    if marks[first].called or chapter:
        return first
    divided = next(
        (at for at in places if at >= first and marks[at].kind == "chapter" and marks[at].number != APPENDIX), first
    )
    holds = any(at > divided and is_regulation(each) for at, each in marks.items())
    loose = any(first <= at < divided and each.kind == "regulation" for at, each in marks.items())
    return divided if holds and not loose else first


def _one_each(divisions: list[Provision]) -> list[Provision]:
    """A division that is headed twice is one, with all that stands under either heading."""
    merged: dict[str, Provision] = {}
    for division in divisions:
        held = merged.setdefault(division.path[0], division)
        if held is not division:
            held.children += division.children
            held.footnotes += division.footnotes
            heading = division.heading if division.heading != held.heading else ""
            held.text = "\n".join(filter(None, (held.text, heading, division.text)))
    return list(merged.values())


def _scheme(marks: Marks, known: str, chapter: str) -> str:
    """How a text is addressed: as its instrument is `known` to be, unless its headings leave no room for that."""
    told = read_scheme(marks)
    chapters = [
        each for each in marks.values() if each.kind == "chapter" and not each.called and each.number != APPENDIX
    ]
    if told == BY_RULE or (told == BY_ANNEX and known == BY_CHAPTER and not (chapters or chapter)):
        return told
    if told == BY_CHAPTER and known == BY_ANNEX and not chapter and not any(each.figures for each in chapters):
        return told  # an annex without its heading, whose chapters are all that it can be cited by
    undivided = not chapter and next(iter(marks.values())).called == "article"
    return known or told or (BY_REGULATION if undivided else "")


def _opening(marks: Marks, scheme: str, chapter: str, guess: str, name: str) -> Heading | None:
    """The chapter or annex in which an extract starts, where it has no heading to say so."""
    first = next(iter(marks.values()))
    if first.called in ("article", "protocol", "appendix") or scheme in (BY_RULE, BY_REGULATION):
        return None
    if first.called == "annex" or (first.kind == "chapter" and scheme != BY_ANNEX):
        return None
    named = next((each.chapter for each in marks.values() if is_regulation(each)), "")
    if not (division := chapter or named or guess):
        noun, example = ("annex", "VI") if scheme == BY_ANNEX else ("chapter", "II-1")
        raise InforceError(f"{name} does not say which {noun} it holds; add --chapter, such as --chapter {example}")
    return Heading("chapter", division, called="annex" * (scheme == BY_ANNEX))


def _read(blocks: list[Block], language: Language, name: str, chapter: str, guess: str, known: str) -> Edition:
    blocks = _with_numbers(blocks)
    listed = contents(blocks, find_marks(blocks, language, True, chapter), language)
    aside = [blocks[at] for at in sorted(listed)]
    blocks = [block for at, block in enumerate(blocks) if at not in listed]
    marks = find_marks(blocks, language, True, chapter)
    if not any(each.kind == "regulation" or each.called == "annex" != each.number.lower() for each in marks.values()):
        raise InforceError(
            f"{name} has no heading such as 'Regulation 1', so it cannot be read as a text of regulations"
        )
    start = _start(blocks, marks, language, chapter)
    marks = {at: each for at, each in marks.items() if at >= start}
    scheme = _scheme(marks, known, chapter)
    opening = _opening(marks, scheme, chapter, guess, name)
    signed = signatures(blocks, marks, language)
    aside += [blocks[at] for at in sorted(signed)]
    front = blocks[:start]
    recitals = preamble(front, language) if any(each.called == "article" for each in marks.values()) else []
    front = front[: len(front) - len(recitals)]
    body = [block for at, block in enumerate(blocks) if at >= start and at not in signed]
    body = strip_furniture(body, front[:6], language)
    read = read_outline(mend(body, language), language, opening, scheme=scheme, entire=True)
    chapters = [each for each in read if each.kind == "chapter"]
    for each in read:
        if each.kind != "chapter":
            if each.kind != ASIDE and any(unit.kind == "regulation" for unit in walk([each])):
                raise InforceError(f"{name} does not say which chapter or annex holds the text at line {each.line}")
            aside += [Block(line, each.line) for line in flat_text([replace(each, path=())]).split("\n") if line]
    if recitals:
        text, notes = recital_text(recitals), tuple(n for each in recitals for n in each.footnotes)
        chapters.insert(0, Provision("chapter", (PREAMBLE,), text=text, footnotes=notes, line=recitals[0].line))
    return Edition(language, front, _one_each(chapters), aside)


def read_edition(
    blocks: list[Block],
    name: str,
    chapter: str = "",
    guess: str = "",
    instruments: Instruments = KNOWN,
    instrument: str = "",
) -> Edition:
    """The divisions of a text, in its first language. `chapter` names the one that it opens with, if no heading does.

    `guess` stands in for it where the chapter does not matter.
    """
    language, own = next((each.language, each.blocks) for each in versions(blocks, name) if each.language)
    named = instrument or _title(_front(own, language), instruments)[1]
    return _read(own, language, name, chapter, guess, scheme_of(named, instruments))


def _front(blocks: list[Block], language: Language) -> list[Block]:
    """What stands before the first provision that could be no title."""
    marks = find_marks(blocks[:400], language)
    listed = contents(blocks[:400], marks, language)
    end = next((at for at, each in marks.items() if at not in listed and each.called != "protocol"), 400)
    front = [block for at, block in enumerate(blocks[:end]) if at not in listed]
    return front[: len(front) - len(preamble(front, language))]


def _title(blocks: list[Block], instruments: Instruments) -> tuple[str, str]:
    """The first lines that name an instrument, and its name. A cover page may stand above them."""
    front = [block.text for block in blocks]
    for end in range(1, len(front) + 1):
        for start in range(end - 1, max(end - 4, -1), -1):
            if named := instrument_in(text := " ".join(front[start:end]), instruments):
                around = " ".join(front[max(0, start - 2) : end + 1])  # "Protocol relating to" may stand above
                return text, instrument_in(around, instruments) or named
    return front[0] if front else "", ""


def _instrument(source: Source, fronts: list[tuple[Language, list[Block]]], instruments: Instruments) -> str:
    """The instrument that the user or a title names. A title that names an unknown one is refused."""
    if named := source.instrument or next(filter(None, (_title(each, instruments)[1] for _, each in fronts)), ""):
        return named
    for language, front in fronts:
        for block in front[:6]:
            if len(block.text) < 250 and re.match(DIVISIONS[language.code].instrument, block.key):
                raise InforceError(
                    f"{source.name} is titled '{block.text[:120]}', which is no known instrument; "
                    "add --instrument with a short name for it, or declare its title in corpus.toml"
                )
    return _DEFAULT


def _is_whole(division: Provision, before: str) -> bool:
    """Whether a division starts with its first unit. `before` is the last regulation of the one before it."""
    first = next((each.path[0] for each in walk([division]) if each.kind in ("regulation", "form")), "")
    runs_on = first.isdecimal() and before[:1].isdecimal() and rank(before)[0] + 1 == int(first)
    return first in _FIRST or runs_on or division.path[0] in (PREAMBLE, APPENDIX)


def _openings(divisions: list[Provision]) -> Iterator[Instruction]:
    last = ""
    for division in divisions:
        place = Citation(division.path[0])
        operations: list[Operation] = [Replace(place, (division,), opening=True)]
        if not _is_whole(division, last):  # an extract: the rest of the division stays not held
            operations = [
                Replace(_address(place, each), (each,), opening=True)
                for each in division.children
                if each.kind in ("part", "regulation", "form")
            ]
        numbers = [
            each.path[0] for each in walk([division]) if each.kind == "regulation" and each.path[0][0].isdecimal()
        ]
        last = numbers[-1] if numbers and division.path[0] not in UNPRINTED else ""
        noun = "" if place.chapter[1:2].islower() else f"{division.called or 'chapter'} "
        yield Instruction(f"Base text of {noun}{place}", division.line, tuple(operations))


def _address(division: Citation, child: Provision) -> Citation:
    if child.kind != "part":
        return division._replace(regulation=child.path[0])
    return division._replace(part=f"{child.called.title()} {child.path[0]}".strip())


def _document(
    source: Source, language: Language, blocks: list[Block], amends: str, instruments: Instruments
) -> Document:
    document = Document("base", f"BASE({source.base_on})", language.code, source.name, 1, "", "", amends)
    instructions = instructions_in(blocks, language)
    if is_amending(blocks, language, instructions):
        document.title = (_title(blocks[: amending_start(blocks, language)], instruments)[0] or source.name)[:300]
        read_as_amendment(blocks, document, language, source.base_on)
        return document
    edition = _read(blocks, language, source.name, source.chapter, "", scheme_of(amends, instruments))
    document.title = (_title(edition.front, instruments)[0] or source.name)[:300]
    document.preamble = passages(edition.front)
    annex = Annex("", source.base_on, [*_openings(edition.chapters)])
    annex.entries += stray_instructions([blocks[at] for at in instructions], edition.chapters)
    annex.entries += _kept([*edition.aside, *_above_extracts(edition.chapters, annex.instructions, blocks)])
    document.annexes.append(annex)
    return document


def _above_extracts(divisions: list[Provision], openings: list[Instruction], blocks: list[Block]) -> Iterator[Block]:
    """The heading and opening words of each division that is held only in part, and so has no provision for them."""
    held = {id(each) for opening in openings for operation in opening.operations for each in content_of(operation)}
    for division in (each for each in divisions if id(each) not in held):
        end = min((each.line for each in division.children if id(each) in held), default=division.line + 1)
        yield from (block for block in blocks if division.line <= block.line < end)


def _kept(blocks: list[Block]) -> list[Passage]:
    notes = [Passage(note.text, block.line, "footnote") for block in blocks for note in block.footnotes]
    words = [Passage(block.text, block.line, "heading" * block.heading) for block in blocks]
    return sorted(words + notes, key=lambda each: each.line)


def read_base(source: Source, blocks: list[Block], instruments: Instruments) -> list[Document]:
    """A document for each applied language of a file. The first keeps any other translation as plain text."""
    found = versions(blocks, source.name)
    applied = [(each.language, each.blocks) for each in found if each.language]
    amends = _instrument(source, [(language, _front(own, language)) for language, own in applied], instruments)
    documents = [_document(source, language, own, amends, instruments) for language, own in applied]
    for document, (_, own) in zip(documents[1:], applied[1:], strict=True):
        document.line = own[0].line
    if other := [block for each in found if not each.language for block in each.blocks]:
        (documents[0].annexes[-1].entries if documents[0].annexes else documents[0].preamble).extend(_kept(other))
    return documents
