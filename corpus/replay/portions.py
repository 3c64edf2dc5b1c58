"""Where in a provision's wording a title, sentence, definition, table or note lies."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz import fuzz, process

from ..languages.messages import say
from ..languages.prose import PROSE
from ..model.operations import Portion
from ..text.folding import TABLE_CAPTION, has_han, squeeze
from ..text.sentences import sentence_spans
from .matching import find_exact
from .session import Unapplied
from .tree import Node

_DEFINES = re.compile(rf"\$?\s*(?:=|{PROSE.pattern('defines')} )")
NOTE_MARK = re.compile(r"([a-z])[/)] ")


class Stretch(NamedTuple):
    """A run of characters in one field of one provision."""

    node: Node
    field: str
    lang: str
    start: int
    end: int

    @property
    def whole(self) -> str:
        return self.node.words(self.field).get(self.lang, "")

    @property
    def text(self) -> str:
        return self.whole[self.start : self.end]

    def within(self, start: int, end: int) -> "Stretch":
        return self._replace(start=self.start + start, end=self.start + end)


def field_of(node: Node, field: str, lang: str) -> Stretch:
    return Stretch(node, field, lang, 0, len(node.words(field).get(lang, "")))


def everything(node: Node, lang: str, heading: bool = True) -> Iterator[Stretch]:
    """All the wording of a provision and those below it, in reading order."""
    for field in ("heading", "text") if heading else ("text",):
        if node.words(field).get(lang):
            yield field_of(node, field, lang)
    for child in node.children:
        yield from everything(child, lang)
    if node.closing.get(lang):
        yield field_of(node, "closing", lang)


def blocks(stretch: Stretch) -> list[Stretch]:
    return [stretch.within(*line.span()) for line in re.finditer(r"[^\n]+", stretch.text)]


def _sentences(node: Node, lang: str) -> list[Stretch]:
    """A paragraph's sentences. A list belongs to the sentence that opens it; one with no words of its own has its items'."""
    own = [field_of(node, field, lang) for field in ("text", "closing") if node.words(field).get(lang)]
    found = []
    for stretch in own or [each for each in everything(node, lang, heading=False) if each.field != "heading"]:
        for start, end in sentence_spans(stretch.text):
            sentence = stretch.within(start, end)
            if not re.match(r"\$[^$]*\$\W*(?:\(\d+\))?$", sentence.text) and "\t" not in sentence.text:
                found.append(sentence)
    if node.kind == "regulation" and found and re.fullmatch(r"[(（].*[)）]\.?", found[0].text):
        return found[1:] or [each for child in node.children for each in _sentences(child, lang)]
    return found


def _pick(node: Node, portion: Portion, among: list[Stretch]) -> list[Stretch]:
    if any(not 0 < abs(number) <= len(among) for number in portion.numbers) or not among:
        raise Unapplied(say("reason.no_portion", ref=node.ref, portion=portion), node)
    return [among[number - 1 if number > 0 else number] for number in portion.numbers] or among


def _by_words(node: Node, name: str, lang: str) -> list[Stretch]:
    """The one sentence that begins with words (`The fan…`), ends with them or holds them."""
    found = [
        sentence
        for each in node.walk()
        if each.text.get(lang) or each.closing.get(lang)
        for sentence in _sentences(each, lang)
        for hit in find_exact(sentence.text, name.strip("…"))[: 1 if name[-1] == "…" else None][-1:]
        if (name[0] == "…" or not squeeze(sentence.text[: hit.start]))
        and (name[-1] == "…" or not squeeze(sentence.text[hit.end :]))
    ]
    if len(found) != 1:
        raise Unapplied(
            say(
                "reason.several_sentences" if found else "reason.no_such_sentence",
                ref=node.ref,
                count=len(found),
                words=name,
            ),
            node,
        )
    return found


def _passage(node: Node, name: str, lang: str) -> list[Stretch]:
    """What stands under words that open a line, as far as the provision's end; elsewhere, those words alone."""
    whole = list(everything(node, lang))
    hits = [
        (at, each.within(hit.start, hit.end)) for at, each in enumerate(whole) for hit in find_exact(each.text, name)
    ]
    heads = [(at, hit) for at, hit in hits if not squeeze(hit.whole[: hit.start].rpartition("\n")[2])]
    if len(heads or hits) != 1:
        raise Unapplied(say("reason.words_repeated", words=name, count=len(hits), ref=node.ref), node)
    at, hit = (heads or hits)[0]
    return [hit._replace(end=len(hit.whole)), *whole[at + 1 :]] if heads else [hit]


def recounted(node: Node, earlier: Node, portion: Portion, lang: str) -> Portion:
    """Sentences are counted as they stood in `earlier`, before the same annex added or deleted any."""
    was, now = ([each.text for each in _sentences(state, lang)] for state in (earlier, node))
    if was == now or not was or portion.name or any(not 0 < abs(number) <= len(was) for number in portion.numbers):
        return portion
    numbers = []
    for number in portion.numbers:
        at = number - 1 if number > 0 else len(was) + number
        found = process.extractOne(was[at], now, scorer=fuzz.ratio, score_cutoff=80)
        if not found and len(was) != len(now):
            raise Unapplied(say("reason.portion_changed", portion=portion, ref=node.ref), node)
        numbers.append(1 + (found[2] if found and now[at : at + 1] != [was[at]] else at))
    return portion._replace(numbers=tuple(numbers))


def _symbol(text: str) -> str:
    return re.sub(r"\\[a-z]+|[\W_]", "", unicodedata.normalize("NFKC", text))


def _definition(node: Node, name: str, lang: str) -> list[Stretch]:
    """The line that defines a symbol or term, with the lines that carry it on."""
    wanted = _symbol(name)
    found = []
    for stretch in everything(node, lang):
        lines = blocks(stretch)
        for at, line in enumerate(lines):
            term = re.match(r"""(?:[a-z]{4,6}:? )?(["“]?)(\$[^$=]*|[^\s=]+)""", line.text)
            opening = [hit for hit in find_exact(line.text[: len(name) + 20], name) if hit.start < 3]
            named = bool(opening) and (len(name) > 3 or has_han(name))
            if term and (named or _symbol(term[2]) == wanted) and (named or _DEFINES.match(line.text[term.end() :])):
                found.append(line.within(term.start(1), len(line.text)))
                for more in lines[at + 1 :]:
                    if not more.text[0].islower() or "=" in more.text or found[-1].text[-1] in ".;,":
                        break
                    found[-1] = found[-1]._replace(end=more.end)
    if len(found) != 1:
        raise Unapplied(
            say(
                "reason.several_definitions" if found else "reason.no_definition",
                ref=node.ref,
                count=len(found),
                name=name,
            ),
            node,
        )
    return found


def tables(node: Node, lang: str) -> list[tuple[str, Stretch]]:
    """Each table with the number in its caption, from the caption to its last row."""
    found: list[tuple[str, Stretch]] = []
    for stretch in (each for each in everything(node, lang) if "\t" in each.text):
        caption: tuple[str, Stretch] | None = None
        open_table, since = False, 0
        for line in blocks(stretch):
            titled = TABLE_CAPTION.match(line.text)
            if titled and not (open_table and found[-1][0] == titled[1].replace(",", ".")):
                caption, open_table, since = (titled[1].replace(",", "."), line), False, 0
            if "\t" in line.text:
                if not open_table:
                    found.append(caption if caption and since < 4 else ("", line))
                    caption, open_table = None, True
                found[-1] = found[-1][0], found[-1][1]._replace(end=line.end)
                since = 0
            else:
                since += 1
                open_table &= since < 3 and bool(found[-1:] and found[-1][0])
    return found


def _table(node: Node, name: str, lang: str) -> list[Stretch]:
    top = (node.above("regulation", "form") or node) if name else node
    held = tables(top, lang)
    found = [stretch for number, stretch in held if not name or number in (name, f"{top.step}.{name}")]
    if not found or (not name and len(found) > 1):
        raise Unapplied(
            say("reason.named_table_unclear" if name else "reason.table_unclear", name=name, ref=top.ref),
            _tabular(top, held),
        )
    return found[:1]


def with_notes(table: Stretch) -> Stretch:
    """A table and the notes under it, as far as the next table."""
    for line in blocks(table._replace(start=table.end, end=len(table.whole))):
        if TABLE_CAPTION.match(line.text) or "\t" in line.text:
            break
        table = table._replace(end=line.end)
    return table


def _tabular(top: Node, held: list[tuple[str, Stretch]]) -> Node:
    """The narrowest provision that holds all the tables."""
    holders = {stretch.node for _, stretch in held}
    inside = [node for node in top.walk() if holders and holders.issubset(node.walk())]
    return inside[-1] if inside else top


def marked_notes(node: Node, lang: str) -> list[Stretch]:
    """The lettered notes under a provision's tables."""
    below = (with_notes(table)._replace(start=table.end) for _, table in tables(node, lang))
    return [line for notes in below for line in blocks(notes) if NOTE_MARK.match(line.text)]


def _note(node: Node, name: str, lang: str) -> list[Stretch]:
    """A note under a table, by its mark; with no mark, the last line that follows the tables."""
    node = node.above("regulation", "form") or node
    held = tables(node, lang)
    lines = [
        line
        for holder in dict.fromkeys(s.node for _, s in held)
        for s in everything(holder, lang)
        for line in blocks(s)
    ]
    marked = [
        line
        for line in lines
        if "\t" not in line.text
        and (mark := re.match(r"\W{0,2}(\w{1,2})[\s/.)]", unicodedata.normalize("NFKC", line.text[0]) + line.text[1:]))
        if squeeze(mark[1]) == squeeze(name) and not mark[1].isupper()
    ]
    if name and len(marked) != 1 or not lines:
        raise Unapplied(say("reason.note_unclear", name=name, ref=node.ref), _tabular(node, held))
    return marked if name else lines[-1:]


def locate(node: Node, portion: Portion, lang: str) -> list[Stretch]:
    """The stretches that a portion covers."""
    match portion.kind:
        case "title":
            return [field_of(node, "heading", lang)]
        case "chapeau" | "preface":
            first = blocks(field_of(node, "text", lang))
            if portion.kind == "preface":
                return [line for line in first[:1] if line.text[0] in "(（"]
            return first[:1] if not node.children else [field_of(node, "text", lang)]
        case "sentence" if portion.name:
            return _by_words(node, portion.name, lang)
        case "sentence":
            return _pick(node, portion, _sentences(node, lang))
        case "passage":
            return _passage(node, portion.name, lang)
        case "block":
            return _pick(
                node, portion, [line for each in everything(node, lang, heading=False) for line in blocks(each)]
            )
        case "definition":
            return _definition(node, portion.name, lang)
        case "table":
            return _table(node, portion.name, lang)
        case "note":
            return _note(node, portion.name, lang)
    return list(everything(node, lang, heading=node.kind == "paragraph"))
