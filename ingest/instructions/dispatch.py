"""Which kind of change a clause makes: to whole provisions, to a portion of one, or to its words."""

from collections.abc import Iterator
from dataclasses import replace

from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.model.citation import Citation
from ...corpus.model.numbers import parse_path
from ...corpus.model.operations import MoveSentence, Operation, Portion, ReplacePortion
from ...corpus.text.quotation import OPENS
from ..readers.blocks import Block
from ..structure.headings import read_heading
from ..structure.labels import read_label
from ..structure.shape import key_symbol
from . import structural, verbal
from .phrases import ANCHORS, PORTIONS, UNITS, Clause, Phrase
from .places import Unreadable, narrow, owned, portion_of
from .quoted import unquote

UNKNOWN_VERB = "?"


def _inserts_provisions(clause: Clause, quoted: list[Block], language: Language) -> bool:
    first = unquote(quoted[:1], language) or [Block(each, 0) for each in clause.quotes("", "by")[:1] if each]
    numbered = bool(first and (read_label(first[0].text) or read_heading(first[0], language)))
    placed = any(phrase.values for phrase in clause.find({"paragraph", "subparagraph"}, "after"))
    portions = [
        each
        for each in clause.find(PORTIONS)
        if not (each.noun == "definition" and (numbered or placed and not each.role))
        and not (each.noun in ("title", "chapeau") and each.role == "after" and numbered)
        and not (each.noun == "table" and each.role == "in" and clause.find({"subparagraph"}, ""))
    ]
    if portions or clause.quotes(*ANCHORS) or "words" in clause.flags and not (numbered and quoted):
        return False
    return bool(clause.find(UNITS, "", "by")) or numbered and (bool(quoted) or placed)


def _with_title(clause: Clause, scope: Citation, quoted: list[Block], language: Language) -> Iterator[Operation]:
    """`The title and paragraph 1 are replaced`: the quoted text opens with the title."""
    blocks = unquote(quoted, language)
    heading = read_heading(blocks[0], language) if blocks else None
    count = 2 if heading and not heading.title else 1
    if len(blocks) <= count or read_label(blocks[count - 1].text):
        raise Unreadable(say("reason.title_missing"))
    title = Phrase("title")
    yield from verbal.change_portion(Clause("replace"), title, [scope._replace(path=())], quoted[:count], language)
    yield from structural.replace_provisions(clause, scope, [], quoted[count:], language)


def _replace_or_delete(
    clause: Clause, scopes: list[Citation], quoted: list[Block], language: Language
) -> Iterator[Operation]:
    units = [phrase for phrase in clause.find(UNITS, "") if phrase.values or not phrase.ordinals]
    portions = verbal.portion_heads(clause)
    if not units and not portions and clause.find({"title"}, "after"):
        portions = [Phrase("text")]
    if clause.verb != "delete" and not portions and (lines := clause.find({"line"})):
        portions, units = lines, []
    defining = unquote(quoted, language) if [each.noun for each in portions] == ["definition"] else []
    if defining and (first := read_label(defining[0].text)) and not key_symbol(quoted[0].text):
        portions = []  # a numbered definition is its paragraph
        scopes = [scope if scope.path else scope._replace(path=parse_path(first.text)) for scope in scopes]
    if clause.verb != "delete" and not units and len({each.noun for each in portions} - {"footnote"}) > 1:
        raise Unreadable(say("reason.one_text_for_several"))
    if len(units) < 2 and not portions and clause.unknown and quoted and (symbol := key_symbol(quoted[0].text)):
        portions, units = [Phrase("definition", values=[symbol])], []
    if not quoted and (inline := clause.quotes("by")) and not portions:
        quoted = [Block(inline[0], 0)]
    chapeaux: list[Citation] = []
    for phrase in portions:
        places = [place for scope in scopes for place in narrow(scope, owned(clause, phrase) if not scope.path else [])]
        if clause.verb == "delete" or not (
            units or (phrase.noun == "title" and "text" in clause.flags and len(quoted) > 2)
        ):
            if phrase.noun == "chapeau" and len(places) > 1:
                yield from _chapeaux(places, quoted, language)
            else:
                yield from verbal.change_portion(clause, phrase, places, quoted, language)
        elif phrase.noun == "chapeau":
            chapeaux += places
        elif phrase.noun == "title" and any(unit.noun != "regulation" for unit in units):
            yield from _with_title(clause, scopes[0], quoted, language)
            return
        elif not units:
            units = [Phrase("regulation")]
    if units or not portions:
        for scope in scopes:
            if clause.verb == "delete":
                yield from structural.delete_provisions(clause, scope)
            else:
                yield from structural.replace_provisions(clause, scope, chapeaux, quoted, language)


def _chapeaux(places: list[Citation], quoted: list[Block], language: Language) -> Iterator[Operation]:
    """One instruction for the opening words of several paragraphs quotes one text for all, or one for each."""
    blocks = unquote(quoted, language)
    if len(blocks) not in (1, len(places)):
        raise Unreadable(say("reason.texts_for_chapeaux", count=len(blocks), count2=len(places)))
    for place, block in zip(places, blocks * len(places), strict=False):
        label = read_label(block.text)
        yield ReplacePortion(place, Portion("chapeau"), label.rest if label else block.text, tuple(block.footnotes))


def _opens_with_lead_in(clause: Clause, quoted: list[Block]) -> bool:
    """Whether text added at a regulation's end is a line that introduces, then paragraphs that go on with its count."""
    if "end" not in clause.flags or len(quoted) < 2 or clause.find(UNITS | PORTIONS, ""):
        return False
    lead, label = quoted[0].text.lstrip(OPENS), read_label(quoted[1].text)
    counts_on = label is not None and label.text.isdecimal() and label.text != "1"
    return counts_on and lead.endswith((":", "：")) and not read_label(lead)


def _insert(clause: Clause, scopes: list[Citation], quoted: list[Block], language: Language) -> Iterator[Operation]:
    apparatus = clause.find({"footnote", "note", "table", "definition"}, "")
    if _opens_with_lead_in(clause, quoted) and not any(scope.path for scope in scopes):
        yield from verbal.add_words(clause, scopes, quoted[:1], language)
        for scope in scopes:
            yield from structural.insert_provisions(clause, scope, quoted[1:], language)
    elif _inserts_provisions(clause, quoted, language):
        text = quoted or [Block(each, 0) for each in clause.quotes()]
        for scope in scopes:
            yield from structural.insert_provisions(clause, scope, text, language)
    elif apparatus and not (clause.quotes("") and quoted == [] and "own" in apparatus[0].marks):
        yield from verbal.change_portion(clause, apparatus[0], scopes, quoted, language)
    elif clause.find({"title"}, ""):
        yield from verbal.change_portion(replace(clause, verb="replace"), Phrase("title"), scopes, quoted, language)
    elif "asterisk" not in clause.flags:
        if (between := clause.find(UNITS, "between")) and "words" in clause.flags and between[0].values:
            first = structural.named(clause, between[0], scopes[0])[:1]
            yield from verbal.add_words(clause, first, quoted, language)
            return
        if any(phrase.values for phrase in clause.find(UNITS, "before", "between")):
            raise Unreadable(say("reason.paragraph_unnumbered"))
        named = clause.find(UNITS, "after", "")
        anchors = [place for phrase in named for place in structural.named(clause, phrase, scopes[0])]
        yield from verbal.add_words(clause, anchors or scopes, quoted, language)


def _move(clause: Clause, scope: Citation) -> Iterator[Operation]:
    sentences, homes = clause.find({"sentence"}, ""), clause.find(UNITS, "by")
    if sentences and homes and "new" in homes[0].marks:
        yield MoveSentence(scope, portion_of(sentences[0]), structural.named(clause, homes[0], scope)[0])
    elif not sentences:
        yield from structural.renumber_provisions(clause, scope)
    else:
        raise Unreadable(say("reason.sentence_moved"))


def operations_of(
    clause: Clause, scopes: list[Citation], quoted: list[Block], language: Language
) -> Iterator[Operation]:
    """The operations of one clause. Whether they account for all its words is for `accounting` to say."""
    if clause.verb == UNKNOWN_VERB:
        raise Unreadable(say("reason.no_verb"))
    if clause.verb == "renumber":
        for scope in scopes:
            yield from structural.renumber_provisions(clause, scope)
    elif clause.verb == "move":
        yield from _move(clause, scopes[0])
    elif clause.verb == "insert":
        yield from _insert(clause, scopes, quoted, language)
    elif (
        clause.quotes("") or "rest" in clause.flags or (clause.verb == "delete" and "words" in clause.flags and quoted)
    ):
        heads = [head for head in clause.find(UNITS, "") if "and" not in head.marks]
        places = [place for head in heads for place in structural.named(clause, head, scopes[0])]
        yield from verbal.change_words(clause, places or scopes, quoted, language)
    elif "old_words" in clause.flags and not verbal.portion_heads(clause):
        raise Unreadable(say("reason.words_unquoted"))
    else:
        yield from _replace_or_delete(clause, scopes, quoted, language)
