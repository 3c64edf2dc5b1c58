"""The place that the title and the headings over an instruction lead to."""

import re
from functools import lru_cache

from ...corpus.languages.drafting import BY_CODE
from ...corpus.languages.language import Language
from ...corpus.model.addresses import ANNEX, APPENDIX, PROTOCOL, REGULATIONS
from ...corpus.model.citation import Citation
from ...corpus.model.numbers import parse_path
from ...corpus.text.folding import TABLE_CAPTION, simplified
from ...corpus.text.quotation import CLOSES, OPENS
from ..readers.blocks import Block
from ..structure.headings import Heading, chapter_number, read_heading, unlettered
from ..structure.labels import read_label
from ..structure.placing import is_form
from ..structure.shape import Ending, ending, is_title
from .addressing import FORM, borne, in_annex, is_appendix
from .named_content import division_for
from .phrases import UNITS, Phrase, read_phrases
from .places import Unreadable, form_name, narrow
from .tokens import VERBS, tokenize

_ITEM_NUMBER = re.compile(r"(?:\d{1,2}|[IVX]{1,4}|[A-H])[.)]? +(?=\D)")
_TITLE_FOLLOWS = re.compile(r" [-–—] |[–—－]| \((?=[^()]{9})")


def _units(text: str, language: Language) -> list[Phrase]:
    tokens = [each._replace(term="word") if each.term in VERBS else each for each in tokenize(text, language)]
    return [each for each in read_phrases("", tokens).find(UNITS) if each.values]


@lru_cache(maxsize=4096)
def _named(text: str, code: str) -> tuple[tuple[Phrase, ...], bool]:
    """The provisions that a heading names, and whether it says that they are amended."""
    language = BY_CODE[code]
    label = _ITEM_NUMBER.match(text)
    text = text[label.end() if label else 0 :]
    if len(text) > 170 or text[0] in f".{OPENS}" or text[0].islower() or text[-1] in f".;,。；，{CLOSES}":
        return (), False
    said = language.patterns["changes"].search(simplified(text))
    if said and (said.start() < 6 if language.spaced else said.end() > len(text) - 2):
        obliges = any(each.term == "modal" for each in tokenize(text, language))  # "In addition to ..., ships shall:"
        return ((), False) if obliges else (tuple(_units(text, language)), True)
    if not language.patterns["address"].search(simplified(text[:60])):
        return (), False
    head = _TITLE_FOLLOWS.split(text)[0]
    tokens = tokenize(head, language)
    stray = next((each.text for each in tokens if each.term in ("word", "modal", *VERBS)), "")
    if not tokens or tokens[0].term not in UNITS or stray[:1].islower() and tokens[0].term != "form":
        return (), False
    if stray and not language.spaced and (len(text) > 40 or "，" in text):
        return (), False
    return tuple(_units(head.partition(stray)[0] if len(stray) > 2 else head, language)), False


def names_place(block: Block, language: Language) -> bool:
    """Whether a block is a heading such as `Amendments to regulation 13G`, `Rule 3` or `Appendix II to Annex I`."""
    named = () if block.row else _named(block.text, language.code)[0]
    return bool(named) and any(each.noun != "paragraph" for each in named)


def announces_changes(block: Block, language: Language) -> bool:
    """Whether a block is a heading that speaks of amendments, and so is no part of any new text."""
    return names_place(block, language) and _named(block.text, language.code)[1]


def is_context(block: Block, language: Language) -> bool:
    """Whether a block could be a heading over the next instruction."""
    if block.text[0] in OPENS or block.text.rstrip(".")[-1:] in tuple(CLOSES) and not block.heading:
        return False
    label = read_label(block.text)
    if read_heading(block, language) or (block.heading and ending(block.text, language) != Ending.COLON):
        return True
    return is_title(label.rest if label else block.text, language) and not block.bullet or names_place(block, language)


def _chapter_in(title: str, language: Language) -> Citation:
    named = language.patterns["chapter"].search(simplified(title[:200]))
    return Citation(chapter_number(named["n"]) if named else "")


def divisions_in(title: str, language: Language) -> list[str]:
    """The annexes and protocols of a convention that a title names. They bear Roman numbers, unlike a resolution's."""
    numbers = (value for each in _units(title[:700], language) for value in each.values)
    return list(dict.fromkeys(each for each in numbers if re.fullmatch(rf"(?:{ANNEX}|{PROTOCOL}) [IVX]+", each)))


def titled_place(title: str, language: Language) -> Citation:
    """The one annex, protocol or chapter that a title names."""
    divisions = divisions_in(title, language)
    if not divisions:
        return _chapter_in(title, language)
    return Citation(divisions[0] if len(divisions) == 1 else "")


def _by_name(context: Citation, block: Block, heading: Heading | None, language: Language) -> Citation | None:
    """Where a heading leads that names more than a plain chapter, part or regulation."""
    found, announced = _named(block.text, language.code)
    phrases = [each for each in found if not re.fullmatch(rf"{ANNEX} (?![IVX]+$).*", each.values[0])]
    nouns = {each.noun for each in phrases}
    special = any(borne(each.values[0])[0] or re.match(r"[A-H]-\d|\w+ \w+\)", each.values[0]) for each in phrases)
    if [each.values for each in phrases] == [[APPENDIX]] and not in_annex(context):
        return Citation(APPENDIX)
    if "form" in nouns and not special:
        special = in_annex(context) or is_appendix(context)
        if not special:
            return None
    if nouns == {"paragraph"} and not (in_annex(context) and not context.regulation or is_appendix(context)):
        return None
    if not phrases or heading and not special or nouns == {"chapter"} and not special and not in_annex(context):
        return None
    start = context._replace(path=())
    if "chapter" in nouns:
        start = Citation(context.chapter)
    try:
        places = narrow(start, [each for each in phrases if announced or each.role in ("", "in")])
    except Unreadable:
        return None
    if len(places) == 1:
        titled = is_appendix(places[0]) and not places[0].part and is_form(block.text, language)
        return places[0]._replace(part=FORM) if titled else places[0]
    return Citation(places[0].chapter if len({each.chapter for each in places}) == 1 else "")


def _by_heading(context: Citation, heading: Heading) -> Citation:
    if heading.called == "annex":
        return Citation(f"{ANNEX} {heading.number}")
    context = division_for(heading, context)
    if heading.kind == "regulation":
        chapter = heading.chapter or context.chapter
        kept = chapter == context.chapter and not is_appendix(context)
        number = heading.number if chapter == REGULATIONS else unlettered(heading.number)
        return Citation(chapter, number, part=context.part if kept else "")
    if heading.kind == "part":
        above = context.part.partition("/")[0] if context.part.startswith("Chapter") else ""
        return Citation(context.chapter, part=f"{above}/Part {heading.number}" if above else heading.number)
    if in_annex(context) and not heading.called:
        return Citation(context.chapter, part=f"Chapter {heading.figures or heading.number}")
    return Citation(heading.number)


def move_context(context: Citation, blocks: list[Block], language: Language) -> Citation:
    """The place that a run of headings leads to."""
    titled = True  # whether the last heading has had its title
    numbered = False  # whether a regulation's number was printed, so that no title need stand in for it
    for block in blocks:
        heading = read_heading(block, language)
        if named := _by_name(context, block, heading, language):
            context, numbered = named, bool(named.regulation)
            titled = not heading or bool(heading.title)
            continue
        if is_appendix(context) and not (heading and heading.kind in ("chapter", "regulation")):
            context = context._replace(part=context.part or FORM * is_form(block.text, language))
        elif heading and heading.kind in ("chapter", "part", "regulation"):
            if not language.patterns["annex"].match(block.key):  # the resolution's own
                context, numbered = _by_heading(context, heading), numbered or heading.kind == "regulation"
        elif context.chapter == APPENDIX:
            context = (
                Citation(APPENDIX, form_name(block.text) or context.regulation) if len(block.text) < 200 else context
            )
        elif not context.chapter:
            context = context if context.regulation else titled_place(block.text[:200], language)
        elif (
            titled
            and not heading
            and is_context(block, language)
            and not block.text.isupper()
            and not TABLE_CAPTION.match(block.text)
        ):
            label = read_label(block.text)
            if label:
                context = context._replace(path=parse_path(label.text))
            elif context.regulation or not in_annex(context):
                context = context._replace(title="" if numbered else block.text, path=())
        titled = not heading or bool(heading.title)
    return context
