"""What each heading is where it stands: a chapter addresses or only groups, an annex is a division or a unit."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from ...corpus.languages.citing import CITING
from ...corpus.languages.divisions import DIVISIONS
from ...corpus.languages.language import Language
from ...corpus.model.addresses import ANNEX, ANNEXES, APPENDIX, ARTICLES, REGULATIONS, RULES, holds_articles, named_step
from ...corpus.model.instruments import BY_ANNEX, BY_CHAPTER, BY_REGULATION, BY_RULE
from ...corpus.text.folding import simplified
from ..readers.blocks import Block
from .headings import Heading, is_lettered, read_heading, unlettered

ASIDE = "aside"  # the kind of what is printed among the provisions and is none
Marks = dict[int, Heading]  # by the index of the block


def is_regulation(heading: Heading) -> bool:
    return heading.kind == "regulation" and heading.called in ("", "rule") and not named_step(heading.number)[0]


def _is_appendix(heading: Heading) -> bool:
    return named_step(heading.number)[0] == APPENDIX


def _tell_articles(marks: Marks, chapter: str) -> None:
    """Where articles are headed like regulations, they are those that come before the regulations start."""
    opening: list[int] = []
    for at, heading in marks.items():
        if not is_regulation(heading) or is_lettered(heading.number) or (opening and heading.number == "1"):
            break
        opening.append(at)
    if chapter or not opening or marks[opening[0]].number != "1":
        return
    after = [each for at, each in marks.items() if at > opening[-1]]
    following = next((each for each in after if is_regulation(each)), None)
    if following and following.number in ("1", "A-1"):
        marks.update({at: marks[at]._replace(called="article") for at in opening})


def find_marks(blocks: Sequence[Block], language: Language, whole: bool = False, chapter: str = "") -> Marks:
    """The headings among blocks, before their places are known."""
    marks = {}
    for at, block in enumerate(blocks):
        caught = block.row and "\t" not in blocks[min(at + 1, len(blocks) - 1)].text.strip()  # taken for a table's row
        lone = Block(block.text.strip(), block.line, heading=block.heading) if caught else block
        if heading := read_heading(lone, language, whole):
            marks[at] = heading
    if whole and re.match(language.regulation, CITING[language.code].captions.get("article", "").format(1)):
        _tell_articles(marks, chapter)
    return marks


def read_scheme(marks: Marks) -> str:
    """How a text's own headings say that it is addressed. Empty if they do not say."""
    annex = chapter = False
    for heading in marks.values():
        if heading.called == "annex":
            annex = heading.number != ANNEX
        elif heading.kind == "chapter" and not named_step(heading.number)[0]:
            chapter = True
        elif is_regulation(heading):
            if heading.called == "rule":
                return BY_RULE
            if is_lettered(heading.number) and not (chapter or annex):
                return BY_REGULATION
            return BY_ANNEX if annex else BY_CHAPTER if chapter or heading.chapter else ""
    return ""


@dataclass
class _Placer:
    """Goes through the headings in order. Each becomes those that it opens; none if it is only text."""

    scheme: str
    whole: bool  # a whole text gets the divisions that are not printed
    division: str = ""
    annexed: bool = False  # the division is an annex
    unit: str = ""  # the appendix or annex in hand, whose own headings are text
    grouped: bool = False  # a chapter or lettered section of the division is open
    counted: bool = False  # the regulation announced has a plain number
    listing: bool = False  # the last part was only named in a list
    seen: set[tuple[str, str]] = field(default_factory=set)

    def enter(self, division: str, heading: Heading | None = None) -> list[Heading]:
        if division == self.division and not heading:
            return []
        self.division, self.unit, self.grouped = division, "", False
        self.annexed = heading is not None and heading.called == "annex"
        return [heading] if heading else [Heading("chapter", division)] * self.whole

    def undivided(self) -> list[Heading]:
        division = {BY_RULE: RULES, BY_REGULATION: REGULATIONS}.get(self.scheme)
        return self.enter(division) if division else []

    def annex(self, heading: Heading, ahead: list[Heading]) -> list[Heading]:
        inside = _until(ahead, lambda each: each.called in ("annex", "protocol", "article") or _is_appendix(each))
        if heading.number == self.division and self.annexed and self.unit:
            return []
        if not any(map(is_regulation, inside)):
            if heading.number == ANNEX and self.unit:
                return []
            step = heading.number if heading.number == ANNEX else f"{ANNEX} {heading.number}"
            if self.scheme == BY_ANNEX and inside == [] and ahead and _is_appendix(ahead[0]) and step != ANNEX:
                return self.enter(heading.number, heading)
            opened = self.enter(ANNEXES)
            self.unit = step
            return [*opened, Heading("regulation", step, heading.title)]
        if heading.number != ANNEX and self.scheme in (BY_ANNEX, ""):
            return self.enter(heading.number, heading)
        self.division, self.unit, self.annexed = "", "", False  # it only holds the chapters or regulations
        return [heading._replace(kind=ASIDE)]

    def appendix(self, heading: Heading, ahead: list[Heading], form: bool) -> list[Heading]:
        if self.unit and heading.number in (APPENDIX, self.unit) and not heading.chapter and self.annexed:
            return []
        later = any(map(is_regulation, ahead))
        own = self.division not in ("", ARTICLES, RULES, REGULATIONS, ANNEXES, APPENDIX)
        opened = []
        if heading.chapter and heading.chapter != self.division and self.whole:
            opened = self.enter(heading.chapter)
        elif not (heading.chapter or self.annexed or (own and (later or not form))):
            if heading.number == APPENDIX and heading.kind == "chapter" and (form or not self.whole):
                if self.division == APPENDIX:
                    return []
                opened = self.enter(APPENDIX, heading)
                self.unit = APPENDIX
                return opened
            opened = self.enter(APPENDIX)
        self.unit = heading.number
        return [*opened, Heading("regulation", heading.number, heading.title)]

    def group(self, heading: Heading, ahead: list[Heading]) -> list[Heading]:
        inside = _until(ahead, lambda each: each.kind == "chapter" or _is_appendix(each))
        units = [each for each in inside if each.kind == "regulation"]
        if self.unit and not (units and (heading.kind == "chapter" or self.is_new(units[0]))):
            return []
        self.listing = heading.kind == "part" and _is_only_listed(heading, inside, self.listing)
        if self.listing:
            return []
        self.unit = ""
        if units and units[0].called == "article":
            opened = [] if holds_articles(self.division) else self.enter(ARTICLES)
        elif heading.kind == "chapter" and not self.annexed and self.scheme not in (BY_RULE, BY_REGULATION):
            if not units and self.whole and any(division == heading.number for division, _ in self.seen):
                self.unit = ASIDE  # the chapters of a code or of guidance, printed after the regulations
                return [heading._replace(kind=ASIDE)]
            return self.enter(heading.number, heading)
        else:
            opened = self.undivided()
        if heading.kind == "chapter":
            self.grouped = True
            return [*opened, Heading("part", heading.figures or heading.number, heading.title, called="chapter")]
        if heading.kind == "part" and self.grouped:
            return [*opened, heading._replace(kind="section", called=heading.called or "part")]
        return [*opened, heading]

    def is_new(self, heading: Heading) -> bool:
        """Whether a regulation's heading ends the appendix in hand, as opposed to being cited in it."""
        return self.whole and self.division not in (ANNEXES, APPENDIX) and not self.seen_here(heading)

    def seen_here(self, heading: Heading) -> bool:
        return (heading.chapter or self.division, heading.number) in self.seen

    def regulation(self, heading: Heading) -> list[Heading]:
        if self.unit and not (heading.called == "article" and heading.number in ("1", "I") or self.is_new(heading)):
            return []
        if heading.called == "article" or named_step(self.division)[0] == "Protocol":
            opened = [] if holds_articles(self.division) else self.enter(ARTICLES)
            heading = heading._replace(called="article")
        elif heading.chapter and self.whole and self.scheme == BY_CHAPTER and self.division[:1] not in tuple("IVX"):
            opened = self.enter(heading.chapter)
        else:
            opened = self.undivided()
            if self.scheme in (BY_CHAPTER, BY_ANNEX) or self.counted:
                heading = heading._replace(number=unlettered(heading.number))
        self.unit, self.listing = "", False
        self.seen.add((self.division, heading.number))
        return [*opened, heading]


def _until(headings: list[Heading], stops: Callable[[Heading], bool]) -> list[Heading]:
    return list(takewhile(lambda each: not stops(each), headings))


def _is_only_listed(part: Heading, rest: list[Heading], listing: bool) -> bool:
    """Whether a part is named in a regulation's list of parts, and headed further on with its regulations."""
    if listing and rest and rest[0].kind == "part" and rest[0].number < part.number:
        return True
    return bool(rest) and (listing or rest[0].kind == "part") and any(each[:2] == part[:2] for each in rest)


def is_form(title: str, language: Language) -> bool:
    return re.search(DIVISIONS[language.code].form, simplified(title[:200])) is not None


def place(
    blocks: Sequence[Block], marks: Marks, language: Language, first: Heading | None, scheme: str, whole: bool
) -> dict[int, list[Heading]]:
    """The provisions that each heading opens, widest first. `first` stands before them all."""
    placer = _Placer(scheme or read_scheme({-1: first, **marks} if first else marks), whole)
    if first and first.kind == "chapter":
        placer.division = first.number
    if first and first.kind in ("regulation", "form") and named_step(first.number)[0]:
        placer.unit = first.number
    placer.annexed = bool(first and first.called in ("annex", "chapter")) or (scheme == BY_ANNEX and not whole)
    placer.counted = bool(first and first.kind == "regulation" and first.number[:1].isdecimal())
    placer.grouped = bool(first and first.called == "chapter")
    headings, placed = list(marks.values()), {}
    for index, (at, heading) in enumerate(marks.items()):
        ahead = headings[index + 1 : index + 200]
        if at == 0:
            placer.unit = ""  # the heading that was announced is printed
        if placer.scheme == BY_RULE and re.match(DIVISIONS[language.code].annex_to_rules, blocks[at].key):
            heading = Heading("chapter", named_step(heading.number)[1] or ANNEX, heading.title, called="annex")
        if heading.called == "annex":
            placed[at] = placer.annex(heading, ahead)
        elif heading.called == "protocol":
            opens = bool(ahead) and ahead[0].kind == "regulation" and ahead[0].number in ("1", "I") or not whole
            placed[at] = placer.enter(heading.number, heading._replace(called="")) if opens else []
        elif _is_appendix(heading):
            title = " ".join(block.text for block in blocks[at : at + 2])
            placed[at] = placer.appendix(heading, ahead, is_form(title, language))
        elif heading.kind == "regulation":
            placed[at] = placer.regulation(heading)
        else:
            placed[at] = placer.group(heading, ahead)
    return placed
