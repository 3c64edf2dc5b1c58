"""Operations on whole provisions: insert, replace, delete and renumber."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ...corpus.languages.language import Language
from ...corpus.languages.messages import say
from ...corpus.model.addresses import ANNEX, ANNEXES, APPENDIX, named_step
from ...corpus.model.citation import Citation
from ...corpus.model.instruments import BY_ANNEX
from ...corpus.model.numbers import parse_path, rank, spell, with_value
from ...corpus.model.operations import CloseUp, Delete, Insert, Operation, Renumber, Replace
from ...corpus.model.provision import Provision, walk
from ...corpus.text.folding import simplified
from ..readers.blocks import Block
from ..readers.ledger import set_aside
from ..structure.headings import Heading, read_heading
from ..structure.labels import read_label
from ..structure.outline import read_fragment, read_outline
from .addressing import FORM, in_annex, is_appendix
from .named_content import division_for, is_named, read_named
from .phrases import UNITS, Clause, Phrase
from .places import Unreadable, cited, form_name, narrow, owned
from .quoted import as_words, unquote


def named(clause: Clause, phrase: Phrase, scope: Citation, expand: bool = True) -> list[Citation]:
    """The provisions that a phrase names, given the clause's scope and the phrase's own `of` phrases."""
    places = narrow(scope, owned(clause, phrase)) if not scope.path else [scope]
    if phrase.values:
        return [each for place in places for each in cited(phrase, place, expand)]
    if phrase.noun == "chapter":
        return [Citation(scope.chapter)]
    return [place._replace(path=()) for place in places] if phrase.noun == "regulation" else places


def _heading_for(place: Citation) -> Heading | None:
    if place.path:
        return None
    if place.regulation or place.title:
        return Heading("regulation", place.regulation)
    return Heading("part", place.part) if place.part else Heading("chapter", place.chapter)


def _forms(quoted: list[Block], language: Language, name: str) -> Iterator[Provision]:
    """Certificates and records, each from its title in capitals, with their lines kept as they stand."""
    runs: list[tuple[str, list[Block]]] = []
    for block in unquote(quoted, language):
        words = block.text.strip()
        titled = (
            form_name(words)
            if re.search(language.form_title, simplified(words[:60])) and words[:30] == words[:30].upper()
            else ""
        )
        if not runs or (titled and titled != runs[-1][0] and len(runs[-1][1]) > 3):
            runs.append((titled or name, []))
        runs[-1][1].append(block)
    for titled, blocks in runs:
        text, notes = (
            "\n".join(block.text for block in blocks),
            tuple(note for block in blocks for note in block.footnotes),
        )
        yield Provision("form", (titled or "form",), text=text, footnotes=notes, line=blocks[0].line)


def _entry(place: Citation, blocks: list[Block], language: Language) -> Provision:
    text, notes = as_words(blocks, language)
    label = read_label(text.replace("\t", " ", 1).partition("\t")[0])
    text = text[text.index(label.rest[:20]) :] if label and label.rest else text
    return Provision("paragraph", place.path, text=text, footnotes=notes, line=blocks[0].line)


def _as_printed(places: list[Citation], quoted: list[Block], language: Language) -> tuple[Provision, ...]:
    """Whole forms, or entries of a form, each from the line that bears its number."""
    if not places[0].path:
        forms = list(_forms(quoted, language, places[0].regulation))
        whole = Provision("chapter", (APPENDIX,), children=forms, line=quoted[0].line)
        return (whole,) if len(forms) > 2 else tuple(forms)
    if not all(place.path for place in places):
        raise Unreadable(say("reason.one_text_for_form"))
    if len(places) == 1:
        return (_entry(places[0], quoted, language),)
    if len(places) == len(blocks := unquote(quoted, language)):
        return tuple(_entry(place, [block], language) for place, block in zip(places, blocks, strict=True))
    text, notes = as_words(quoted, language)
    starts = [0]
    for place in places[1:]:
        numbers = "|".join(re.escape(".".join(place.path[at:])) for at in range(len(place.path) - 1)) or place.path[0]
        if not (found := re.compile(rf"(?<!\S)(?:{numbers})\s").search(text, starts[-1] + 1)):
            raise Unreadable(say("reason.entry_missing", step=place.path[-1]))
        starts.append(found.start())
    ends = [*starts[1:], len(text)]
    entries = [Block(text[start:end].strip(), quoted[0].line) for start, end in zip(starts, ends, strict=True)]
    for note in notes:
        next((each for each in entries if note.after and note.after in each.text), entries[-1]).footnotes.append(note)
    return tuple(_entry(place, [entry], language) for place, entry in zip(places, entries, strict=True))


def _out_of_table(block: Block, places: list[Citation]) -> Block:
    """A row of two cells, of which the first is a number that the instruction announces, is that paragraph."""
    cells = [cell for cell in block.text.split("\t") if cell.strip()]
    label = read_label(" ".join(cells)) if len(cells) == 2 else None
    if label and label.rest == cells[1].strip() and any(place.path == parse_path(label.text) for place in places):
        return replace(block, text=" ".join(cells))
    return block


def read_content(places: list[Citation], quoted: list[Block], language: Language, item: bool) -> tuple[Provision, ...]:
    """Quoted blocks as the provisions that are to stand at `places`."""
    blocks = unquote(quoted, language)
    if not blocks:
        raise Unreadable(say("reason.text_missing"))
    if is_named(places[0]):
        return read_named(places[0], blocks, language)
    if places[0].chapter == APPENDIX or places[0].part.startswith(FORM):
        return _as_printed(places, quoted, language)
    first = _heading_for(places[0])
    if first is None:
        blocks = [_out_of_table(block, places) for block in blocks]
        if (heading := read_heading(blocks[0], language)) and heading.kind == "regulation" and len(blocks) > 1:
            below = blocks[1 if heading.title or read_label(blocks[1].text) else 2 :] or blocks
            for block in blocks[: -len(below)]:
                set_aside(block.text, "heading repeated above new text", block.line)
            blocks = below
        fragment = read_fragment(blocks, language, [place.path for place in places], item=item)
        set_aside(fragment.text, "opening words repeated above new text", fragment.line)
        return tuple(fragment.children)
    printed = read_heading(blocks[0], language)
    if printed and (printed.kind == "chapter" or (printed.kind, first.kind) == ("part", "regulation")):
        first = None
    return tuple(read_outline(blocks, language, first, whole=first is not None and first.kind == "chapter"))


def _is_item(phrases: list[Phrase]) -> bool:
    return any(
        phrase.values
        and phrase.values[0][0] == "."
        or phrase.noun == "subparagraph"
        and len(phrase.values[0] if phrase.values else "") < 3
        for phrase in phrases
    )


def _require_whole_appendix(places: list[Citation], heads: list[Phrase], headed: bool) -> None:
    """One of an appendix's forms must not be taken for all of them."""
    by_title = any(head.noun == "form" for head in heads)
    for place in (each for each in places if is_appendix(each) and not each.path and not headed):
        if by_title or place.part.startswith(f"{FORM} "):
            raise Unreadable(say("reason.form_bounds"))


def _quoted_above(place: Citation, blocks: list[Block]) -> Citation | None:
    """The paragraph whose opening words are quoted above the new text of its first item."""
    labels = [read_label(block.text) for block in blocks[:2]]
    steps = [step for label in labels if label for step in parse_path(label.text)]
    bracketed = len(place.path) == 2 and place.path[1][0] == "("
    return place._replace(path=place.path[:1]) if bracketed and tuple(steps) == place.path else None


def replace_provisions(
    clause: Clause, scope: Citation, chapeaux: list[Citation], quoted: list[Block], language: Language
) -> Iterator[Operation]:
    heads = clause.find(UNITS, "")
    targets = [place for head in heads for place in named(clause, head, scope, expand=False)] or [scope]
    expected = [place for head in heads for place in named(clause, head, scope)] or [scope]
    if targets == [scope] and not scope.path and any(head.noun.endswith("paragraph") for head in heads):
        label = read_label(bare[0].text) if (bare := unquote(quoted, language)) else None
        if label and label.text[0] != ".":
            raise Unreadable(say("reason.which_replaced"))
    opening = [read_heading(block, language) for block in unquote(quoted[:1], language)]
    _require_whole_appendix(expected, heads, any(opening))
    if not chapeaux and (above := _quoted_above(expected[0], unquote(quoted, language))):
        chapeaux = [above]
        targets, expected = targets + chapeaux, chapeaux + expected
    else:
        targets, expected = targets + chapeaux, expected + chapeaux
    within = expected[0]._replace(path=expected[0].path[:-1])
    news = [place for phrase in clause.find(UNITS, "by") for place in cited(phrase, within)]
    renumbered = news and len(expected) == 1 and not any(phrase.marks & {"new"} for phrase in clause.find(UNITS, "by"))
    content = read_content(news if renumbered else expected, quoted, language, _is_item(heads))
    if (
        content
        and content[0].kind in ("form", "chapter")
        and expected[0].chapter == APPENDIX
        and not is_appendix(expected[0])
    ):  # a form says itself which it is
        targets = expected = [Citation(APPENDIX, content[0].path[0] if content[0].kind == "form" else "")]
    if content and content[0].kind == "regulation" and content[0].path == (expected[0].chapter,):
        targets = expected = [Citation(ANNEXES, expected[0].chapter)]  # an annex without regulations
    through = len(heads) == 1 and heads[0].through and len(targets) == 2
    if not through:
        targets = expected
    whole = [target for target in targets if target not in chapeaux]
    yield Replace(whole[0], content, tuple(whole[1:]), through, tuple(chapeaux))


def delete_provisions(clause: Clause, scope: Citation) -> Iterator[Operation]:
    heads = clause.find(UNITS, "")
    if not heads and "text" not in clause.flags:
        raise Unreadable(say("reason.which_deleted"))
    for head in heads:
        first, *others = named(clause, head, scope, expand=not head.through)
        _require_whole_appendix([first], [head], headed=False)
        yield Delete(first, tuple(others), head.through)
    if not heads:
        yield Delete(scope)


def _following(anchor: Citation) -> Citation:
    step = anchor.path[-1]
    numerals = len(anchor.path) > 1
    return anchor._replace(path=(*anchor.path[:-1], with_value(step, rank(step, numerals)[0] + 1, numerals)))


def _as_announced(
    places: list[Citation], after: Citation | None, quoted: list[Block], language: Language, item: bool
) -> tuple[Provision, ...]:
    """Where a new paragraph is announced by one number and printed with another, the paragraph before it decides.

    With none named, the announced number stands: were it the wrong one, it would be taken, and raise a conflict.
    """
    content = read_content(places, quoted, language, item)
    if len(places) > 1 or not places[0].path or any(places[0].path == each.path for each in walk(content)):
        return content
    due = _following(after).path if after and after.path else None
    if content and content[0].path == due:
        return content
    printed = content[0].path if content else ()
    if due not in (None, places[0].path) or not printed:
        step, step2 = (spell(path).lstrip(".") for path in (places[0].path, printed))
        raise Unreadable(say("reason.numbered_otherwise", step=step, step2=step2))
    content[0].inferred = True
    for each in walk(content):
        each.path = places[0].path + each.path[len(printed) :] if each.path[: len(printed)] == printed else each.path
    return content


def insert_provisions(clause: Clause, scope: Citation, quoted: list[Block], language: Language) -> Iterator[Operation]:
    heads = clause.find(UNITS, "", "by")
    anchors = [
        place for phrase in clause.find(UNITS, "after", "between", "before") for place in named(clause, phrase, scope)
    ]
    anchor = anchors[0] if anchors else None
    after = anchor if not clause.find(UNITS, "before") else None
    within = scope
    if anchor and anchor.path and not scope.path:
        within = anchor._replace(path=anchor.path[:-1], renumbered=False)
    elif (
        anchor
        and not anchor.path
        and anchor.chapter != scope.chapter
        and not (scope.chapter and in_annex(anchor) and not anchor.regulation)
    ):
        within = Citation(anchor.chapter)
    places = [place for head in heads if head.values for place in cited(head, within)]
    blocks = unquote(quoted, language)
    if not blocks:
        raise Unreadable(say("reason.text_missing"))
    if not places and after and after.path and after.part.startswith(FORM) and (label := read_label(blocks[0].text)):
        places = [after._replace(path=parse_path(label.text))] if label.text[0] != "." else []
        after = after if places else None
    if places:
        content = _as_announced(places, after, quoted, language, _is_item(heads))
    elif printed := read_heading(blocks[0], language):
        content = tuple(read_outline(blocks, language, scheme=BY_ANNEX if in_annex(within) else ""))
        within = division_for(printed, within)
    elif heads and heads[0].noun == "regulation" and scope.regulation:
        content = read_content([scope._replace(path=())], quoted, language, False)
    else:
        expected = [_following(after).path] if after and after.path and not read_label(blocks[0].text) else []
        holder = read_fragment(blocks, language, expected, within.path)
        if holder.text or not holder.children:
            raise Unreadable(say("reason.paragraph_unnumbered"))
        content = tuple(holder.children)
    home = places[0] if places else within
    if content[0].kind == "paragraph":
        yield Insert(home._replace(path=(), renumbered=False), content, after)
    else:
        part = scope.part if content[0].kind in ("regulation", "section") and not is_appendix(scope) else ""
        unit = named_step(content[0].path[0])[0] == ANNEX  # an annex without regulations
        yield Insert(Citation(ANNEXES if unit else home.chapter, part=part), content, after)


def renumber_provisions(clause: Clause, scope: Citation) -> Iterator[Operation]:
    """New numbers, given or implied. A provision that is moved is placed by its new number."""
    heads, numbers = clause.find(UNITS, ""), [phrase for phrase in clause.find(UNITS, "by") if phrase.values]
    olds = [place for phrase in heads if phrase.values for place in named(clause, phrase, scope)]
    if "accordingly" in clause.flags and not numbers and clause.verb == "renumber":
        regulations = any(phrase.noun == "regulation" for phrase in heads)
        yield CloseUp(Citation(scope.chapter) if regulations else scope._replace(path=()), olds[0] if olds else None)
        return
    if not numbers:
        raise Unreadable(say("reason.no_new_number"))
    olds = olds or [scope]
    wider = [each for each in numbers[:-1] if each.noun != numbers[-1].noun]  # "to regulation 4 as paragraph 3"
    homes = [*wider, *clause.find(UNITS, "into"), *owned(clause, numbers[-1])]
    within = narrow(olds[0]._replace(path=() if homes else olds[0].path[:-1]), homes)[0]
    news = [place for phrase in numbers if phrase not in wider for place in cited(phrase, within)]
    if len(olds) != len(news):
        raise Unreadable(say("reason.numbers_for_provisions", count=len(news), count2=len(olds)))
    for old, new in zip(olds, news, strict=True):
        yield Renumber(old, new._replace(renumbered=False))
