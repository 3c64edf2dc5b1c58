"""Operations on the words inside a provision: phrases, sentences, titles, definitions, footnotes and tables."""

import re
from collections.abc import Iterator
from itertools import product, zip_longest

from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.languages.numbering import CITED
from ...corpus.model.citation import Citation
from ...corpus.model.operations import WHOLE, EditCells, InsertWords, Operation, Portion, ReplacePortion, ReplaceWords
from ...corpus.model.provision import Footnote
from ...corpus.text.folding import join
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from .phrases import PORTIONS, UNITS, Clause, Phrase
from .places import Unreadable, numbers_of, portion_of, scope_portion
from .quoted import as_words


def _lines(clause: Clause) -> tuple[int, ...]:
    return tuple(number for phrase in clause.find({"line"}) for number in numbers_of(phrase))


def _edge(clause: Clause) -> str:
    return "end" if "end" in clause.flags else "start" if "start" in clause.flags else ""


def _anchors(clause: Clause) -> list[tuple[str, str]]:
    """The quoted words that the change comes after, and before, for each place where it is made."""
    between, after, before = (clause.quotes(role) for role in ("between", "after", "before"))
    if len(between) >= 2:
        return [(between[0], between[1])]
    return list(zip_longest(after, before, fillvalue="")) or [("", "")]


def _frequency(clause: Clause) -> tuple[int, int]:
    """Which occurrence of the words is meant, if one is; and how many, with 0 for all."""
    occurrence = next((number for phrase in clause.find({"occurrence"}) for number in phrase.ordinals), 0)
    return occurrence, 0 if "everywhere" in clause.flags else 2 if "twice" in clause.flags else 1


def _cells(clause: Clause, place: Citation, old: str, new: str) -> EditCells:
    rows, columns = ([n for p in clause.find({noun}) for n in numbers_of(p)] for noun in ("row", "column"))
    if not clause.find({"row"}) and clause.find({"column"}):
        rows = list(_lines(clause))
    elif clause.find({"row"}) and clause.find({"column"}):
        rows, columns = rows or columns, columns or rows  # "column and row (11)"
    tables = clause.find({"table"})
    return EditCells(
        place, portion_of(tables[0]) if tables else Portion("table"), tuple(rows), tuple(columns), old, new
    )


def change_words(
    clause: Clause, places: list[Citation], quoted: list[Block], language: Language
) -> Iterator[Operation]:
    """Replace or delete quoted words."""
    olds, news = clause.quotes(""), clause.quotes("by")
    if clause.verb == "delete":
        olds = olds or [as_words(quoted, language, keep_stop=False)[0]] * bool(quoted)
        news = [""] * len(olds)
    elif not news and quoted:
        news = [as_words(quoted, language, keep_stop=False)[0]]
    elif not news and (cited := [each for each in clause.find(UNITS, "by") if len(each.values) == 1]):
        news = [_as_cited(cited[0], olds[0], language)]
    if "rest" in clause.flags and not olds:
        olds, news = [""], news or [""]
    if not olds or not news or len(news) not in (1, len(olds)):
        raise Unreadable(say("reason.one_side_quoted"))
    occurrence, count = _frequency(clause)
    lines, portion = _lines(clause), scope_portion(clause)
    if len(olds) == 1:
        count = count and max(count, len(lines), len(portion.numbers))
    pairs = list(zip(olds, news * len(olds) if len(news) == 1 else news, strict=True))
    if any(new in olds[index + 1 :] for index, (_, new) in enumerate(pairs)):
        pairs.reverse()  # "respectively": no new word may be taken for an old one
    for place, (after, before) in product(places, _anchors(clause)):
        for index, (old, new) in enumerate(pairs):
            if clause.find({"row", "column"}):
                yield _cells(clause, place, old, new)
            else:
                near = (after, before) if len(pairs) == 1 or not index else ("", "")
                yield ReplaceWords(place, old, new, portion, *near, _edge(clause), occurrence, count, lines)


def _as_cited(phrase: Phrase, old: str, language: Language) -> str:
    """A provision named in a clause, as words to stand in the place of another reference."""
    return f"{phrase.word} {phrase.values[0]}" if language.spaced else re.sub(CITED, phrase.values[0], old, count=1)


def add_words(clause: Clause, places: list[Citation], quoted: list[Block], language: Language) -> Iterator[Operation]:
    """Insert words or sentences."""
    sentence = clause.find({"sentence"}, "", "by")
    inline = clause.quotes("", "by")
    after, before = _anchors(clause)[0]
    notes: tuple[Footnote, ...] = ()
    if inline:
        new = inline[0]
    elif quoted:
        new, notes = as_words(quoted, language, keep_stop=not (after or before or "words" in clause.flags))
    else:
        raise Unreadable(say("reason.words_missing"))
    portion, edge = scope_portion(clause), _edge(clause)
    for phrase in clause.find({"sentence"}, "after", "before", "between"):
        numbers = numbers_of(phrase) or (() if phrase.name else (-1,))
        portion, edge = Portion("sentence", numbers[:1], phrase.name), "start" if phrase.role == "before" else "end"
    if sentence and portion == WHOLE and not edge and (nth := sentence[0].ordinals) and nth[0] > 0:
        portion, edge = (Portion("sentence", (nth[0] - 1,)), "") if nth[0] > 1 else (Portion("sentence", (1,)), "start")
    if (lines := _lines(clause)) and edge and not (after or before):
        portion = Portion("line", lines)
    if portion.kind == "footnote" and (after or before or edge or sentence or "words" in clause.flags):
        portion = portion._replace(name="wording")  # for a footnote that is there, not the text of a new one
    if not edge and portion == WHOLE and clause.find(UNITS, "after", "between"):
        edge = "below"
    occurrence, count = _frequency(clause)
    for place, (after, before) in product(places, _anchors(clause)):
        if clause.find({"row", "column"}):
            yield _cells(clause, place, "", new)
        elif (after or before) and (occurrence or count != 1) and not notes:
            old, both = (after, join(after, new)) if after else (before, join(new, before))
            yield ReplaceWords(place, old, both, portion, "", before if after else "", "", occurrence, count, lines)
        else:
            yield InsertWords(
                place, new, portion, after, before, edge or ("" if after or before else "end"), lines, notes
            )


def _new_portion(portion: Portion, place: Citation, text: str, language: Language) -> str:
    """Quoted text without the number or the heading that drafters repeat before it."""
    if portion.kind == "title":
        first, _, rest = text.partition("\n")
        heading = read_heading(Block(first, 0, heading=True), language)
        text = " ".join(filter(None, (heading.title if heading else first, *rest.split("\n")))).removesuffix(".")
    label = read_label(text)
    opens = portion.kind in ("title", "chapeau", "definition") or portion.numbers[:1] == (1,) or portion.name

    own = label and place.path and re.sub(r"\W", "", label.text).endswith(re.sub(r"\W", "", place.path[-1]))
    return label.rest if label and opens and own else text


def change_portion(
    clause: Clause, phrase: Phrase, places: list[Citation], quoted: list[Block], language: Language
) -> Iterator[Operation]:
    """Replace, delete or add a title, chapeau, sentence, line, definition, footnote, table or note."""
    inline = clause.quotes("by") or clause.quotes("")
    text, notes = (inline[0], ()) if inline else as_words(quoted, language)
    portions = [portion_of(phrase)]
    if phrase.noun in ("sentence", "text") and clause.find({"title"}, "after"):
        portions = [Portion("preface")]
    elif phrase.noun == "table" and len(phrase.values) > 1:
        portions = [Portion("table", name=name) for name in phrase.values]
    if phrase.noun == "footnote" and not text and notes:
        text, notes = f"{notes[0].marker} {notes[0].text}", ()
    if clause.verb != "delete" and not text:
        raise Unreadable(say("reason.text_missing"))
    for place in places:
        for index, portion in reversed(list(enumerate(portions))):  # the old tables go before the new ones come
            if clause.verb == "insert":
                yield InsertWords(place, text, portion, edge="end", footnotes=notes)
            elif clause.verb == "delete" and portion == Portion("sentence") and text:
                yield ReplaceWords(place, text, "")
            elif clause.verb == "delete" or index:
                yield ReplacePortion(place, portion, "")
            else:
                yield ReplacePortion(place, portion, _new_portion(portion, place, text, language), notes)


def portion_heads(clause: Clause) -> list[Phrase]:
    """The portions that the verb acts on; `the second paragraph` of unnumbered text is one."""
    counted = [p for p in clause.find({"paragraph"}, "") if p.ordinals and not p.values]
    return clause.find(PORTIONS, "") + counted
