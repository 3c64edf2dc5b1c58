"""From the phrases of a clause to the provisions and portions that they name."""

import re

from ...corpus.languages.listing import DEFAULT
from ...corpus.languages.messages import say
from ...corpus.languages.numbering import LATIN
from ...corpus.languages.titles import TITLES
from ...corpus.model.addresses import APPENDIX, REGULATIONS
from ...corpus.model.citation import Citation
from ...corpus.model.numbers import Path, parse_path, steps_between
from ...corpus.model.operations import WHOLE, Portion
from ...corpus.text.folding import fold
from ..structure.headings import arabic, chapter_number
from .addressing import borne, cite_division, cite_form, cite_unit, in_annex, is_appendix
from .clauses import DEPTH
from .phrases import PORTIONS, UNITS, Clause, Phrase

# The certificates and records of the appendix, by words that tell them apart in any language.
_FORMS = [(name, "|".join(each.forms[name] for each in TITLES if name in each.forms)) for name in TITLES[DEFAULT].forms]


class Unreadable(Exception):
    """An instruction that cannot be turned into an operation. The message says why."""


def form_name(title: str) -> str:
    """The language-neutral name of a certificate or record of equipment, such as `cargo-radio-record`."""
    key = fold(title)
    return "-".join(name for name, words in _FORMS if re.search(words, key))


def path_of(number: str) -> Path:
    digits = re.sub(r"(?<![a-z(])[Il]{1,2}(?![a-z)])", lambda ones: "1" * len(ones[0]), number)
    digits = re.sub(rf" (?={LATIN})", "", digits)
    return parse_path(re.sub(r"(?<![(\w-])(\w+)\)", r"(\1)", digits.replace("·", ".")))


def cite(noun: str, number: str, within: Citation) -> Citation:
    """The provision that `paragraph 2.1` or `regulation II-2/3.14` means, seen from `within`."""
    if noun == "form":
        if in_annex(within) or is_appendix(within) or within.chapter == REGULATIONS:
            return cite_form(number, within)
        return Citation(APPENDIX, form_name(number) or within.regulation)
    if named := {"chapter": cite_division, "regulation": cite_unit}.get(noun, lambda *_: None)(number, within):
        return named
    if noun == "chapter":
        chapter = chapter_number(number)
        return within if chapter == within.chapter and within.regulation else Citation(chapter)
    if noun == "part" and within.part.startswith("Chapter"):
        return Citation(within.chapter, part=f"{within.part.partition('/')[0]}/Part {number}")
    if noun == "part" and within.chapter != APPENDIX:
        return Citation(within.chapter, part=re.sub("-[Il]$", "-1", number))
    chapter, slash, rest = number.rpartition("/")
    if noun == "regulation" or (slash and rest):
        steps = path_of(rest) or (arabic(rest),)
        chapter = chapter_number(chapter) if chapter else within.chapter
        return Citation(
            chapter, steps[0], steps[1:], within.part if chapter == within.chapter and not is_appendix(within) else ""
        )
    steps, above = path_of(number), within.path
    if not steps:
        raise Unreadable(say("reason.no_paragraph_number", step=number))
    if steps[0][0] == "(":
        relative = bool(above) and steps[0] != above[0] and (noun == "subparagraph" or above[0][0] != "(")
    else:
        relative = number[0] == "." or (noun == "subparagraph" and (len(steps) == 1 or within.chapter == APPENDIX))
        if number[0] == "." and len(steps) > 1 and above[-1:] == steps[:1]:  # ".3.2" seen from item .3
            steps = steps[1:]
    return within._replace(path=above + steps if relative else steps)


def owned(clause: Clause, phrase: Phrase) -> list[Phrase]:
    """The chain of `of` phrases that hangs from a phrase."""
    chain: list[Phrase] = []
    for other in clause.phrases:
        if other.owner is (chain[-1] if chain else phrase):
            chain.append(other)
    return chain


def _ambiguous(phrase: Phrase, within: Citation) -> bool:
    """Where one noun serves for both, `2.3` under regulation 2 may be its paragraph 3 or its paragraph 2.3."""
    return "or_regulation" in phrase.marks and any(
        path_of(value)[:1] == (within.regulation,) for value in phrase.values
    )


def _depth(phrase: Phrase) -> float:
    """An annex holds chapters, and an appendix forms."""
    if phrase.noun == "form":
        return DEPTH["regulation"] + 0.5
    return DEPTH[phrase.noun] - (phrase.noun == "chapter" and bool(borne(phrase.values[0])[0]))


def narrow(within: Citation, phrases: list[Phrase]) -> list[Citation]:
    """The places that `in` phrases lead to, widest first."""
    whole = {phrase.noun for phrase in phrases if not phrase.values and phrase.role == "in" and not phrase.owner}
    places = [Citation(within.chapter) if "chapter" in whole else within]  # "throughout the chapter"
    for phrase in sorted((p for p in phrases if p.noun in UNITS and p.values), key=_depth):
        places = [each for place in places for each in cited(phrase, place)]
    return list(dict.fromkeys(places))


def cited(phrase: Phrase, within: Citation, expand: bool = True) -> list[Citation]:
    """Each provision that a phrase lists; a range is counted out where its ends are siblings."""
    if _ambiguous(phrase, within):
        raise Unreadable(say("reason.number_ambiguous", step=phrase.values[0]))
    noun = "regulation" if "or_regulation" in phrase.marks and not within.regulation else phrase.noun
    places = [cite(noun, value, within) for value in phrase.values]
    if "renumbered" in phrase.marks or ("new" in phrase.marks and phrase.role):
        places = [place._replace(renumbered=True) for place in places]
    if phrase.through and not expand:
        return places
    for at in reversed(phrase.ranges):
        places[at - 1 : at + 1] = _counted_out(*places[at - 1 : at + 1])
    return places


def _counted_out(first: Citation, last: Citation) -> list[Citation]:
    if first.path and last.path and first.path[:-1] == last.path[:-1]:
        return [first._replace(path=(*first.path[:-1], step)) for step in steps_between(first.path[-1], last.path[-1])]
    if is_appendix(first) and not first.path:
        ends = (borne(each.regulation)[1].lower() for each in (first, last))
        return [first._replace(regulation=f"{APPENDIX} {step.upper()}") for step in steps_between(*ends)]
    if not first.path and first.regulation:
        return [first._replace(regulation=step) for step in steps_between(first.regulation, last.regulation)]
    return [first, last]


def scope_phrases(clause: Clause) -> list[Phrase]:
    """The `in` phrases that place the whole clause, not one of several things that it names."""
    heads = [p for p in clause.phrases if p.role == "" and p.noun != "quote"]
    private = [each for head in heads for each in owned(clause, head)] if len(heads) > 1 else []
    homes = [each for new in clause.find(UNITS, "by") for each in owned(clause, new)] if clause.verb == "move" else []
    return [
        phrase
        for phrase in clause.find(UNITS, "in")
        if phrase not in homes and (DEPTH[phrase.noun] < DEPTH["paragraph"] or phrase not in private)
    ]


def numbers_of(phrase: Phrase) -> tuple[int, ...]:
    """The ordinals and figures that count sentences, lines, rows or columns."""
    figures = [int(digits) for value in phrase.values for digits in re.findall(r"\d+", value.replace("I", "1"))]
    if phrase.through and len(figures) == 2:
        figures = list(range(figures[0], figures[1] + 1))
    return tuple(phrase.ordinals + figures)


def portion_of(phrase: Phrase) -> Portion:
    if phrase.noun in ("table", "note", "definition"):
        name = phrase.values[0].strip("/() ") if phrase.values else ""
        return Portion(phrase.noun, name=name.rpartition(" ")[2] if " " in name and len(name.split()[-1]) < 3 else name)
    if phrase.noun in ("paragraph", "subparagraph"):
        return Portion("block", tuple(phrase.ordinals))
    return Portion(phrase.noun, numbers_of(phrase), phrase.name)


def scope_portion(clause: Clause) -> Portion:
    """The piece of the provision that a change of words keeps to."""
    if clause.find({"title"}, "after") and not clause.find({"title"}, ""):
        return Portion("preface")
    if passages := [each for each in clause.find({"quote"}, "in") if "to" not in each.marks]:
        return Portion("passage", name=passages[0].values[0])
    inside = [
        p for p in clause.find(PORTIONS, "in") if p.noun != "line" and (p.noun != "sentence" or numbers_of(p) or p.name)
    ]
    order = ("note", "footnote", "definition", "sentence", "table", "chapeau", "title")
    return portion_of(min(inside, key=lambda phrase: order.index(phrase.noun))) if inside else WHOLE
