"""A run of blocks to provisions: whole chapters, parts and regulations, or a quoted fragment of one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from ...corpus.languages.language import Language
from ...corpus.languages.prose import PROSE
from ...corpus.model.addresses import APPENDIX, UNPRINTED, named_step
from ...corpus.model.numbers import Path, parse_path, rank, steps_between, suffixes_before
from ...corpus.model.provision import Provision
from ...corpus.text.folding import join
from ...corpus.text.omissions import MARK, is_mark, may_have_mark
from ...corpus.text.stand_ins import is_displayed
from ..readers.blocks import Block
from .clues import Clue, cited_numbers, read_clue, read_context
from .decoder import Choice, decode
from .forms import as_printed, form_named, named_forms
from .headings import RANKS, Heading, read_heading
from .labels import Label, misreading, read_label
from .moves import Move, Relation, place_of
from .nesting import nest
from .placing import ASIDE, find_marks, is_form, place
from .shape import Ending, ending, is_title

_VERB = PROSE.pattern("verb")
_UNGROUPED = ("chapter", "regulation", "form", ASIDE)
_Section = tuple[Provision, list[Clue]]  # a heading, and the blocks between it and the next


def _run_on(block: Block, language: Language) -> Iterator[Block]:
    """A scan can run the next item on after `; and`."""
    while (label := read_label(block.text)) and re.fullmatch(r"\.\d+", label.text):
        if f".{int(label.text[1:]) + 1} " not in block.text:
            break
        joint = re.search(rf"[;；] ?(?:(?:{language.conjunctions}) ?)?(?=\.{int(label.text[1:]) + 1} \D)", block.text)
        if not joint:
            break
        yield replace(block, text=block.text[: joint.end()].rstrip(), footnotes=[])
        block = replace(block, text=block.text[joint.end() :])
    yield block


def _out_of_cell(block: Block, language: Language) -> Block:
    """A scan can take a list for a table, with each number in a cell beside its item."""
    cells = re.fullmatch(r"(\.?\d{1,2})\t+([^\t]+)\t*", block.text) if block.row else None
    item = cells and cells[2][0].islower() and ending(cells[2], language) == Ending.LIST
    return replace(block, text=f"{cells[1]} {cells[2]}") if cells and item else block


def _first_items(label: Label, block: Block) -> tuple[str, ...]:
    """The numbers that open a list on the line of the paragraph that holds it."""
    if label.text[0] == "(":
        return ("(i)", "(1)", "(a)") if label.text[1].isdecimal() else ("(i)", "(1)")
    return (".1", "(a)", f"{label.text}.1") if block.text.startswith(f"{label.text}. ") else ()


def _clues(blocks: Sequence[Block], language: Language) -> list[Clue]:
    """One clue for each number: `(c) (i) text` opens two paragraphs."""
    clues: list[Clue] = []
    for block in (piece for each in blocks for piece in _run_on(_out_of_cell(each, language), language)):
        label = read_label(block.text)
        if block.text.startswith("l. ") and any(each.label and each.label.text == "(k)" for each in clues[-6:]):
            block = replace(block, text=f"(l){block.text[2:]}")
        inner = label and read_label(label.rest)
        if label and inner and inner.text in _first_items(label, block):
            clues.append(Clue(replace(block, footnotes=[]), label._replace(rest=""), "", Ending.COLON, False, False))
            block = replace(block, text=label.rest)
        bare = read_label(clues[-1].text) if clues and not clues[-1].label else None
        if (
            label and bare and not bare.rest and label.text in _first_items(bare, clues[-1].block)
        ):  # no formula's number
            clues[-1] = Clue(clues[-1].block, bare, "", Ending.COLON, False, False)
        clues.append(read_clue(block, language))
    read_context(clues, language)
    return clues


def _takes_as_title(provision: Provision, block: Block, language: Language) -> bool:
    """Whether the block just under a heading is its title, or more of it."""
    if read_label(block.text) or block.row or block.text[0] in "(（" or is_mark(block.text) or is_displayed(block.text):
        return False
    if provision.path == (APPENDIX,) and provision.kind == "chapter" and form_named(block, language):
        return False
    if provision.heading:
        cut = ending(provision.heading, language) in (Ending.CUT, Ending.LIST)
        return (
            cut or (provision.heading.isupper() and block.text.isupper()) or (block.heading and block.text[0].islower())
        )
    short_sentence = len(block.text) < 90 and block.text.endswith(".") and not block.bullet
    modal = language.lexicon.get("modal")
    return (
        block.heading
        or is_title(block.text, language)
        or (short_sentence and modal is not None and not re.search(rf"\b(?:{modal})\b|{_VERB}", block.text))
    )


def _mark_apart(block: Block, language: Language) -> list[Block]:
    """An omission mark on the line of a heading stands for what is under the heading."""
    marked = len(block.text) < 200 and may_have_mark(block.text)
    mark = re.search(rf"[ :–—-]*({MARK})$", block.text) if marked else None
    head = replace(block, text=block.text[: mark.start()]) if mark and mark.start() else None
    if mark and head and read_heading(head, language):
        return [head, Block(mark[1], block.line, block.last)]
    return [block]


def _opened(heading: Heading, block: Block) -> Provision:
    printed = heading.called if heading.called in ("annex", "chapter", "part", "section") else ""
    title = block.text if heading.kind == ASIDE else heading.title
    return Provision(heading.kind, (heading.number,), title, line=block.line, called=printed)


def _sections(
    blocks: Sequence[Block], language: Language, first: Heading | None, scheme: str, entire: bool
) -> list[tuple[Provision, list[Block]]]:
    blocks = [piece for block in blocks for piece in _mark_apart(block, language)]
    marks = find_marks(blocks, language, entire, first.number if first else "")
    placed = place(blocks, marks, language, first, scheme, entire)
    found: list[tuple[Provision, list[Block]]] = []
    if first:
        found.append((_opened(first, blocks[0]), []))
        found[0][0].inferred = first.kind == "regulation" and not named_step(first.number)[0]
    for at, block in enumerate(blocks):
        caught = block.row and "\t" not in blocks[min(at + 1, len(blocks) - 1)].text.strip()
        if caught and found and not found[-1][1] and not found[-1][0].heading:
            block = replace(block, text=block.text.strip())
        if placed.get(at):
            *above, heading = placed[at]
            found += [(_opened(each, block), []) for each in above]
            if first and len(found) == 1 and not found[0][1] and RANKS.get(heading.kind) == RANKS.get(first.kind, 3):
                title = found.pop()[0].heading
                heading = heading._replace(title=heading.title or title, called=heading.called or first.called)
            new = _opened(heading, block)
            new.footnotes = tuple(block.footnotes)
            stray = found[-1][1] if found and heading.kind == "regulation" and not heading.title else []
            found.append((new, []))
            titled = entire and at + 1 < len(blocks) and blocks[at + 1].heading and not placed.get(at + 1)
            if (
                stray
                and stray[-1].heading
                and is_title(stray[-1].text, language)
                and not read_label(stray[-1].text)
                and not titled
            ):
                found[-1][1].append(stray.pop())  # the scan put the title above its number
                new.heading, new.footnotes = found[-1][1][0].text, tuple(found[-1][1].pop().footnotes)
        elif not found:
            found.append((Provision("", (), line=block.line), [block]))
        elif found[-1][0].kind and not found[-1][1] and _takes_as_title(found[-1][0], block, language):
            found[-1][0].heading = join(found[-1][0].heading, block.text)
            found[-1][0].footnotes += tuple(block.footnotes)
        else:
            found[-1][1].append(block)
    return found


def _section(provision: Provision, below: list[Block], language: Language) -> _Section:
    """A heading with the clues under it. Forms have none, being kept as they are printed."""
    if provision.kind == "chapter" and provision.path == (APPENDIX,) and below:
        provision.children = list(named_forms(below, language))
        return provision, []
    if provision.kind in ("regulation", "form") and named_step(provision.path[0])[0]:
        title = provision.heading or (below[0].text if below and len(below[0].text) < 200 else "")
        provision.kind = "form" if provision.kind == "form" or is_form(title, language) else "regulation"
    if provision.kind in ("form", ASIDE):
        return as_printed(provision, below), []
    return provision, _clues(below, language)


def _counted(provision: Provision) -> bool:
    """Whether a provision is a regulation whose number can be told from its neighbours'."""
    return provision.kind == "regulation" and provision.path[0][:1].isdecimal()


def _skipped(previous: str, following: str) -> list[str]:
    """The regulations that must stand between two numbers."""
    (low, _), (high, extra) = rank(previous), rank(following)
    if low == high:
        return list(steps_between(previous, following)[1:-1])
    between = [str(value) for value in range(low + 1, min(high + bool(extra), low + 12))]
    return between + [f"{high}{suffix}" for suffix in suffixes_before(extra)] if high > low else []


def _mend_sequence(headed: list[Provision]) -> None:
    """A regulation whose number is out of order, where its neighbours leave room for one, has been misread."""
    for before, middle, after in zip(headed, headed[1:], headed[2:], strict=False):
        if (
            _counted(before)
            and _counted(after)
            and (_counted(middle) or middle.kind == "regulation" and not middle.path[0])
        ):
            room = _skipped(before.path[0], after.path[0])
            if room and not rank(before.path[0]) < rank(middle.path[0]) < rank(after.path[0]):
                middle.path, middle.inferred = (
                    (min(room, key=lambda each: misreading(middle.path[0], each) or 9),),
                    True,
                )


def _decode_run(run: list[_Section], lost: list[str] | None, language: Language) -> list[Provision]:
    """Decode from one regulation's heading to the next, finding the `lost` regulations between them (None if last)."""
    clues: list[Clue] = []
    for index, (provision, below) in enumerate(run):
        if index:
            clues.append(Clue(Block("", provision.line), None, "", Ending.OPEN, False, False, reset=True))
        clues += below
    if any(clue.mark for clue in clues):
        lost = []  # they are left out on purpose
    choices = decode(clues, missing=None if lost is None else len(lost), cited=cited_numbers(clues, language))
    onward = map(str, count(rank(run[0][0].path[0])[0] + 1)) if lost is None else lost
    holders, numbers = iter(provision for provision, _ in run), iter(onward)
    done, start = [next(holders)], 0
    for index, (clue, choice) in enumerate(zip(clues, choices, strict=True)):
        if clue.reset or choice.regulation:
            nest(done[-1], clues[start:index], choices[start:index], language)
            start = index + 1
            if clue.reset:
                done.append(next(holders))
            else:
                notes = tuple(clue.block.footnotes)
                done.append(
                    Provision(
                        "regulation", (next(numbers),), clue.text, line=clue.block.line, footnotes=notes, inferred=True
                    )
                )
    nest(done[-1], clues[start:], choices[start:], language)
    return done


def _closes(new: Provision, above: Provision) -> bool:
    """An appendix stands directly under its division, and nothing stands under what is set aside."""
    if ASIDE in (new.kind, above.kind):
        return True
    if new.kind in ("regulation", "form") and named_step(new.path[0])[0]:
        return above.kind != "chapter"
    return RANKS.get(above.kind, 9) >= RANKS.get(new.kind, 9)


def read_outline(
    blocks: Sequence[Block],
    language: Language,
    first: Heading | None = None,
    whole: bool = False,
    scheme: str = "",
    entire: bool = False,
) -> list[Provision]:
    """Provisions under their headings. `first` is the heading that the text begins with even if it is not printed.

    In a `whole` chapter the regulations count from 1. Text before any heading comes back as a provision of no kind.
    `scheme` is how the instrument is addressed, if that is known. An `entire` one gets its unprinted divisions too.
    """
    flat: list[Provision] = []
    run: list[_Section] = []
    previous = "0" if whole else ""
    sections = [_section(*each, language) for each in _sections(blocks, language, first, scheme, entire)]
    _mend_sequence([provision for provision, _ in sections if provision.kind in _UNGROUPED])
    for section in sections:
        provision = section[0]
        if provision.kind in _UNGROUPED and run:
            gap = _counted(provision) and previous
            flat += _decode_run(run, _skipped(previous, provision.path[0]) if gap else [], language)
            run = []
        if provision.kind in _UNGROUPED:
            afresh = provision.kind == "chapter" and not provision.called and provision.path[0] not in UNPRINTED
            previous = provision.path[0] if _counted(provision) else "0" * afresh
        run.append(section)
    numbers = [provision.path[0] for provision, _ in sections if provision.kind == "regulation"]
    several = len(numbers) > 2 or (numbers[:1] == ["1"] and any(each.kind == "chapter" for each in flat))
    flat += _decode_run(run, None if several and _counted(run[0][0]) else [], language) if run else []
    top: list[Provision] = []
    stack: list[Provision] = []
    for provision in flat:
        while stack and _closes(provision, stack[-1]):
            stack.pop()
        (stack[-1].children if stack else top).append(provision)
        stack.append(provision)
    return top


def _opening(clue: Clue, expected: Sequence[Path], parent: Path, item: bool) -> Move | None:
    """The number of a fragment's first block, from its label and from what the instruction announces."""
    wanted = expected[0] if expected else ()
    if not clue.label:
        return Move(place_of(wanted, int(item)), Relation.NEXT_PARAGRAPH, 0, dots=int(item)) if wanted else None
    seen = clue.label.text
    steps = parse_path(seen)
    relative = seen[0] in ".("
    if wanted and wanted[-len(steps) :] == steps:
        path, read = wanted, True
    elif wanted and not relative and steps[: len(wanted)] == wanted:
        path, read = steps, True
    elif wanted and (cost := misreading(seen, ".".join(wanted))) is not None and cost < 3 and not relative:
        path, read = wanted, False
    elif wanted and seen[0] == "." and wanted[-1:] == steps[:1]:
        path, read = wanted + steps[1:], True
    else:
        above = (wanted[: -len(steps)] if wanted else parent) if relative else ()
        path, read = above + steps, True
    dots = len(steps) if seen[0] == "." else int(read and len(steps) < len(path) and seen[0] != "(")
    return Move(place_of(path, dots), Relation.NEXT_PARAGRAPH, 0, dots=dots, read=read)


def _bears(label: Label, path: Path) -> bool:
    """Whether a label may be that of the paragraph at a path, or of one above it."""
    steps = parse_path(label.text)
    if label.text[0] == ".":
        return len(path) > len(steps) and path[-len(steps) :] == steps
    return steps in (path[-len(steps) :], path[: len(steps)])


def _is_context(clues: Sequence[Clue], wanted: Path) -> bool:
    """Whether a fragment opens with a paragraph above the one announced, and skips from there to it."""
    label = clues[0].label
    steps = parse_path(label.text) if label and label.text[0] != "." else ()
    skips = any(clue.omits for clue in clues[:2]) and any(clue.label for clue in clues[1:])
    return skips and 0 < len(steps) < len(wanted) and wanted[: len(steps)] == steps


def read_fragment(
    blocks: Sequence[Block], language: Language, expected: Sequence[Path] = (), parent: Path = (), item: bool = False
) -> Provision:
    """Quoted paragraphs, as the children of a stand-in that holds any words before the first number.

    `expected` are the numbers that the instruction announces, and `parent` is the paragraph that holds an item.
    """
    holder = Provision("", (), line=blocks[0].line)
    clues = _clues(blocks, language)
    while len(clues) > 1 and clues[0].mark:
        label = clues[1].label
        if expected and not clues[1].mark and not (label and _bears(label, expected[0])):
            break  # it stands for the opening words of the paragraph announced
        del clues[0]
    if expected and _is_context(clues, expected[0]) and clues[0].label:
        expected, item = [parse_path(clues[0].label.text), *expected], False
    if (
        expected
        and len(clues) > 1
        and not clues[0].label
        and clues[1].label
        and parse_path(clues[1].label.text) == expected[0]
    ):
        holder.text = clues.pop(0).text  # the regulation's opening words, repeated for the reader
    opening = _opening(clues[0], expected, parent, item)
    if opening:
        choices = [
            Choice(opening),
            *decode(clues[1:], opening.to, expected or [opening.to.path], before=clues[0]),
        ]
    else:
        choices = decode(clues, place_of(parent))
    nest(holder, clues, choices, language)
    return holder
