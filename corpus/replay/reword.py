"""Operations on wording. Each works on one language of one provision."""

import re
from collections.abc import Callable
from dataclasses import replace

from ..languages.messages import say
from ..languages.prose import PROSE
from ..model.citation import Citation
from ..model.operations import WHOLE, EditCells, InsertWords, Portion, ReplacePortion, ReplaceWords
from ..model.provision import Footnote
from ..text.folding import has_han, join, squeeze
from .matching import Match, find_exact, find_near
from .portions import NOTE_MARK, Stretch, blocks, field_of, locate, marked_notes, with_notes
from .session import Unapplied
from .tree import Node

_JOINED_WORD = re.compile(rf" {PROSE.pattern('conjunction')} (\w+)(?= )")
PRINTED_LINE = 80  # characters, roughly, in a line of IMO's pages
_STOPS = ".;:,。；：，"


def splice(stretch: Stretch, new: str) -> Node:
    """Put new words in a stretch's place, leaving the spacing right on both sides."""
    whole = stretch.whole
    left, right = whole[: stretch.start], whole[stretch.end :]
    if not new and left.rstrip(" ")[-1:] == "," and right.lstrip(" ")[:1] in (",", ".", ";"):
        left = left.rstrip(" ")[:-1]
    doubled = _JOINED_WORD.match(right) if not new else None
    if doubled and left.endswith(f" {doubled[1]} "):  # "in A or in B" without A
        right = right[doubled.end() :]
    if new[-1:] and new[-1] in _STOPS and right[:1] == new[-1]:
        right = right[1:]
    glued_left, glued_right = left[-1:] in tuple('-/"“') and bool(new), right[:1] in tuple('-/"”') and bool(new)
    text = left + new if glued_left else join(left, new)
    text = re.sub(r"\n{2,}", "\n", text + right if glued_right else join(text, right)).strip("\n ")
    words = stretch.node.words(stretch.field)
    words[stretch.lang] = text
    if not text:
        del words[stretch.lang]
    return stretch.node


def _touches(hit: Stretch, anchor: str, after: bool) -> bool:
    """Whether the anchor stands just before the hit, or just after it."""
    near = hit.whole[max(0, hit.start - 400) : hit.start] if after else hit.whole[hit.end : hit.end + 400]
    for match in find_exact(near, anchor) or find_near(near, anchor):
        if not squeeze(near[match.end :] if after else near[: match.start]):
            return True
    return False


def _hits(scope: list[Stretch], phrase: str, after: str = "", before: str = "") -> list[tuple[Stretch, bool]]:
    phrase = re.sub(r"^(?:\. ?){3}|(?: ?\.){3}$|^…|…$", "", phrase).strip() or phrase
    finder: Callable[[str, str], list[Match]]
    for finder in (find_exact, find_near):
        hits = [(stretch.within(m.start, m.end), m.exact) for stretch in scope for m in finder(stretch.text, phrase)]
        hits = [
            hit
            for hit in hits
            if (not after or _touches(hit[0], after, True)) and (not before or _touches(hit[0], before, False))
        ]
        if hits:
            return hits
    return []


def _by_line(scope: list[Stretch], hits: list[Stretch], lines: tuple[int, ...]) -> list[Stretch]:
    """The hits nearest to printed lines, where one is clearly nearest to each."""

    def line_of(hit: Stretch) -> float:
        earlier = next(at for at, each in enumerate(scope) if (each.node, each.field) == (hit.node, hit.field))
        above = sum(len(line.text) // PRINTED_LINE + 1 for each in scope[:earlier] for line in blocks(each))
        return above + hit.start / PRINTED_LINE + 0.5

    chosen: list[Stretch] = []
    for line in lines:
        ranked = sorted(
            (abs(line_of(hit) - line) if line > 0 else -line_of(hit), at)
            for at, hit in enumerate(hits)
            if hit not in chosen
        )
        if not ranked or (len(ranked) > 1 and len(lines) == 1 and ranked[1][0] - ranked[0][0] < 0.4):
            return hits
        chosen.append(hits[ranked[0][1]])
    return [hit for hit in hits if hit in chosen]


def _at_edge(hit: Stretch, edge: str) -> bool:
    if edge == "end":
        return re.match(r"\W*$|\.\s|。", hit.whole[hit.end :]) is not None
    return re.search(r"^\W*$|\.\s+$|。$", hit.whole[: hit.start]) is not None


def _choose(node: Node, scope: list[Stretch], found: list[tuple[Stretch, bool]], edit: ReplaceWords) -> list[Stretch]:
    """Of several matches, the ones that the instruction means; if it does not tell, none is guessed."""
    hits = [hit for hit, _ in found]
    # Lines and sentences that are listed may be those over which one phrase runs; a number of places is exact.
    wanted = abs(edit.occurrence) or (0 if edit.lines or len(edit.portion.numbers) > 1 else edit.count)
    if 0 < len(hits) < wanted:
        raise Unapplied(say("reason.words_too_few", words=edit.old, count=wanted, ref=node.ref), node)
    if edit.occurrence and hits:
        return [hits[edit.occurrence - 1 if edit.occurrence > 0 else edit.occurrence]]
    if edit.edge:
        hits = [hit for hit in hits if _at_edge(hit, edit.edge)]
        return hits[-1:] if edit.edge == "end" else hits[:1]
    if not edit.count or len(hits) <= edit.count:
        return hits
    exact = [hit for hit, same in found if same] or hits
    # A lone conjunction or stop that is changed without more ado is the one that ends the item.
    final = [hit for hit in exact if _at_edge(hit, "end") and hit.node is node] if len(squeeze(edit.old)) < 4 else []
    for narrowed in (exact, _by_line(scope, exact, edit.lines) if edit.lines else [], final):
        if len(narrowed) == edit.count:
            return narrowed
    if (
        edit.new
        and not edit.lines
        and re.search(r"\d|\w\W+\w|[\u3400-\u9fff]{4}", edit.old)
        and len(exact) == len(hits)
    ):
        return hits  # a figure or a term is replaced wherever it stands; a single word could be any of its uses
    raise Unapplied(say("reason.words_repeated", words=edit.old, count=len(hits), ref=node.ref), node)


def replace_words(node: Node, edit: ReplaceWords, lang: str) -> list[Node]:
    try:
        scope = (edit.portion == Portion("note") and marked_notes(node, lang)) or locate(node, edit.portion, lang)
    except Unapplied:
        if edit.portion.kind != "note" or len(edit.old) < 20:
            raise
        scope = locate(node, WHOLE, lang)  # the scan has lost the note's mark, but so many words find themselves
    if not edit.old:
        anchor = _anchor(node, scope, edit.after, edit.lines)
        tail = anchor._replace(start=anchor.end, end=len(anchor.whole.rstrip(_STOPS)))
        return [splice(tail, edit.new)]
    found = _hits(scope, edit.old, edit.after, edit.before)
    if (
        not found and edit.portion.kind == "sentence" and not edit.portion.name
    ):  # drafters and scans count sentences differently
        scope = locate(node, WHOLE, lang)
        found = _hits(scope, edit.old, edit.after, edit.before)
    new = re.sub(r"^(?:\. ?){3} ?| ?(?: ?\.){3}$", "", edit.new)
    if (
        not any(exact for _, exact in found)
        and new
        and not find_exact(edit.old, new)
        and any(find_exact(each.text, new) for each in scope)
    ) and (not found or all(squeeze(hit.text) == squeeze(new) for hit, _ in found)):
        return []  # a misprint that this copy does not have
    hits = _choose(node, scope, found, edit)
    if not hits:
        key = "reason.words_absent_from_portion" if edit.portion.kind else "reason.words_absent"
        raise Unapplied(say(key, words=edit.old, portion=edit.portion, ref=node.ref), node)
    return [splice(hit, new) for hit in reversed(hits)]


def _anchor(
    node: Node, scope: list[Stretch], phrase: str, lines: tuple[int, ...], after: str = "", before: str = ""
) -> Stretch:
    found = _hits(scope, phrase, after, before)
    if not found:
        both = " ... ".join(filter(None, (after, phrase, before)))
        raise Unapplied(say("reason.words_absent", words=both, ref=node.ref), node)
    return _choose(node, scope, found, ReplaceWords(Citation(), phrase, "", lines=lines))[0]


def _is_sentence(words: str) -> bool:
    if has_han(words):
        return words.rstrip()[-1:] in "。：" and words[0] not in _STOPS
    return (words[0].isupper() or words[0] in '("') and (words.rstrip(')"*')[-1:] in ".:;" or len(words) > 60)


def _append(node: Node, scope: list[Stretch], edit: InsertWords, lang: str) -> Node:
    last = scope[-1] if scope else field_of(node, "text", lang)
    own = field_of(node, "text", lang)
    if edit.portion == WHOLE and edit.edge == "end" and node.kind == "paragraph" and not node.closing.get(lang):
        last = own if re.search(r"[.。]\W*$", own.text) else last  # its words are whole, and lead into no item
    if edit.portion.kind == "line":  # the end of a printed line can be told only where the line ends the block
        last = blocks(scope[0])[0]
        if len(last.text) > PRINTED_LINE * 1.3:
            raise Unapplied(say("reason.line_end"), node)
    end = last.within(len(last.text), len(last.text))
    if not _is_sentence(edit.new):
        stop = (
            re.search(rf"[{_STOPS}]\**$|[;,] \w{{1,3}}$", last.text)
            if squeeze(edit.new) and len(edit.new) > 3
            else None
        )
        if stop and (stop[0][0] in ".。:" or edit.new[0] in _STOPS or edit.new[-1] not in _STOPS):
            spot = last.within(stop.start(), stop.start() + (edit.new[-1] in _STOPS))
            return splice(spot, edit.new)
        return splice(end, edit.new)
    if edit.portion == WHOLE and last.node is not node and last.node.dots:
        closing = field_of(node, "closing", lang)
        return splice(closing._replace(start=closing.end), edit.new)
    if (
        last.text.endswith(")")
        and edit.portion.kind == "preface"
        or last.text.endswith(").")
        and edit.portion.kind == "preface"
    ):
        return splice(last.within(last.text.rindex(")"), last.text.rindex(")")), edit.new)
    own_line = (
        "\t" in last.text.rpartition("\n")[2]
        or last.text.endswith("$")
        or edit.portion.kind in ("table", "note", "definition")
        or edit.edge == "below"
        or last.text.endswith((";", "；"))
    )
    return splice(
        end, f"\n{edit.new}" if own_line and not (edit.portion.kind == "note" and edit.portion.name) else edit.new
    )


def add_footnotes(node: Node, notes: tuple[Footnote, ...], lang: str) -> None:
    if notes:
        node.footnotes[lang] = node.footnotes.get(lang, ()) + notes


def insert_words(node: Node, edit: InsertWords, lang: str) -> list[Node]:
    if edit.portion.kind == "footnote":
        add_footnotes(node, (_footnote(edit.new, "".join(node.text.get(lang, "")[-20:])),), lang)
        return [node]
    new_note = edit.portion.kind == "note" and edit.new.lstrip("(").startswith(edit.portion.name)
    edit = replace(edit, portion=Portion("note")) if new_note else edit
    scope = locate(node, edit.portion, lang)
    if edit.after:
        anchor = _anchor(node, scope, edit.after, edit.lines, before=edit.before)
        gap = re.match(r" ?[,，]", anchor.whole[anchor.end :]) if edit.before and edit.new[0] not in _STOPS else None
        new = f", {edit.new}" if gap else edit.new
        changed = splice(anchor._replace(start=anchor.end), new)
    elif edit.before:
        anchor = _anchor(node, scope, edit.before, edit.lines)
        changed = splice(anchor._replace(end=anchor.start), edit.new)
    elif edit.portion.kind == "preface" and (not scope or edit.new[0] in "(（"):
        end = scope[0].end if scope else 0
        changed = splice(Stretch(node, "text", lang, end, end), f"\n{edit.new}\n")
    elif edit.edge == "start":
        first = next(
            (each for each in scope if each.field != "heading" or edit.portion.kind == "title"),
            field_of(node, "text", lang),
        )
        changed = splice(first._replace(end=first.start), edit.new)
    else:
        changed = _append(node, scope, edit, lang)
    add_footnotes(changed, edit.footnotes, lang)
    return [changed]


def _footnote(text: str, after: str = "") -> Footnote:
    marked = re.match(r"(\*+|†|[⁰¹²³⁴⁵⁶⁷⁸⁹]+)\s*", text)
    return Footnote(marked[1] if marked else "*", text[marked.end() :] if marked else text, after)


def _replace_footnote(node: Node, new: str, lang: str) -> list[Node]:
    """The footnote meant is the provision's own or, if it has none, the only one below it."""
    holders = [node] if node.footnotes.get(lang) else [each for each in node.walk() if each.footnotes.get(lang)]
    if len(holders) > 1 and new:
        holders = []
    if len(holders) > 1:
        raise Unapplied(say("reason.several_footnotes", ref=node.ref), node)
    holder = holders[0] if holders else node
    old = holder.footnotes.pop(lang, ())
    if new:
        holder.footnotes[lang] = (_footnote(new, old[0].after if old else ""), *old[1:])
    return [holder] if old or new else []


def _printed_line(node: Node, portion: Portion, new: str, lang: str) -> Stretch:
    """A first or last printed line, found by the words that its replacement shares with it at the inner end."""
    whole = [each for each in locate(node, WHOLE, lang) if each.field != "heading"]
    words = new.split()
    if whole and portion.numbers == (1,):
        first = blocks(whole[0])[0]
        if len(first.text) <= PRINTED_LINE * 1.3:
            return first
        for count in (3, 2, 1):
            hits = find_exact(first.text[: PRINTED_LINE * 2], " ".join(words[-count:]))
            if len(hits) == 1:
                return first.within(0, hits[0].end)
    elif whole and portion.numbers == (-1,):
        last = whole[-1].within(max(0, len(whole[-1].text) - int(PRINTED_LINE * 1.3)), len(whole[-1].text))
        for count in (3, 2, 1):
            hits = find_exact(last.text, " ".join(words[:count]))
            if len(hits) == 1:
                return last.within(hits[0].start, len(last.text))
    raise Unapplied(say("reason.line_bounds"), node)


def replace_portion(node: Node, edit: ReplacePortion, lang: str) -> list[Node]:
    if edit.portion.kind == "footnote":
        return _replace_footnote(node, edit.new, lang)
    if edit.portion == Portion("note") and len(marked_notes(node, lang)) > 1:
        mark = NOTE_MARK.match(edit.new)
        if not mark:
            raise Unapplied(say("reason.which_note"), node)
        edit = replace(edit, portion=Portion("note", name=mark[1]))
    scope = (
        [_printed_line(node, edit.portion, edit.new, lang)]
        if edit.portion.kind == "line"
        else locate(node, edit.portion, lang)
    )
    if (
        edit.portion.kind == "block" and node.children
    ):  # numbered paragraphs are counted only to be reworded one for one
        lines, leaves = edit.new.split("\n"), all(each.node.parent is node and not each.node.children for each in scope)
        if not (leaves and len(lines) == len(scope) and all(each[:1].isalpha() for each in lines)):
            raise Unapplied(say("reason.counts_provisions"), node)
    if edit.portion.kind == "sentence" and not edit.portion.numbers and len(scope) > 1:
        raise Unapplied(say("reason.which_sentence"), node)
    if edit.portion.kind == "table" and "\t" not in edit.new.rpartition("\n")[2]:
        scope = [with_notes(scope[0])] if edit.new else scope
    if edit.portion.kind == "definition" and (holder := scope[0].node).children and scope[0].text == scope[0].whole:
        raise Unapplied(say("reason.definition_goes_on", ref=holder.ref), holder)
    if not scope:
        return [splice(Stretch(node, "text", lang, 0, 0), f"{edit.new}\n")]
    news = (
        edit.new.split("\n") if edit.portion.kind == "block" and edit.new.count("\n") == len(scope) - 1 else [edit.new]
    )
    changed = [splice(each, news[at] if at < len(news) else "") for at, each in reversed(list(enumerate(scope)))]
    add_footnotes(changed[-1], edit.footnotes, lang)
    return changed


def _cell_key(cell: str) -> str:
    return squeeze(cell).replace("o", "0") or cell.strip()


def _index_of(cells: list[str], number: int) -> int | None:
    """Where a row or column is, by the number in brackets that heads it."""
    return next((at for at, cell in enumerate(cells) if re.search(rf"\({number}\)", cell)), None)


def edit_cells(node: Node, edit: EditCells, lang: str) -> list[Node]:
    table = locate(node, edit.portion, lang)[0]
    lines = table.text.split("\n")
    rows = [line.split("\t") for line in lines]
    body = [at for at, cells in enumerate(rows) if len(cells) > 1]
    header = next(
        (rows[at] for at in body if sum(bool(re.fullmatch(r"\(\d+\)", cell.strip())) for cell in rows[at]) > 2), []
    )
    labels = [" ".join(rows[at][:2]) if rows[at] is not header else "" for at in body]
    done = 0
    for number in edit.rows or range(1, len(body) + 1):
        at = _index_of(labels, number) if header and edit.rows else number - 1 + bool(edit.rows)
        for column in edit.columns:
            place = _index_of(header, column) if header else column - 1
            cells = rows[body[at]] if at is not None and at < len(body) else []
            if (
                place is not None
                and place < len(cells)
                and (_cell_key(cells[place]) == _cell_key(edit.old) or not edit.old and header)
            ):
                cells[place] = edit.new if edit.old else cells[place] + edit.new
                done += 1
    if not done or (edit.rows and done < len(edit.rows) * len(edit.columns)):
        raise Unapplied(say("reason.cells_unclear", portion=edit.portion), table.node)
    whole = table.whole
    table.node.words(table.field)[lang] = (
        whole[: table.start] + "\n".join("\t".join(cells) for cells in rows) + whole[table.end :]
    )
    return [table.node]
