"""A report of changes as a Word document, in which each is a tracked change by its resolution."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from ...align.changes.trees import summarise
from ...align.changes.words import Run
from ...corpus.languages.listing import DEFAULT
from ...corpus.model.answer import Json
from ...corpus.text.phrasing import led
from ...corpus.text.reports import with_names
from ..markup.paragraph_layout import Block, is_table, lay_out
from ..markup.pictures import Reader
from .change_captions import Captions
from .word_elements import WIDTH, Element, as_docx, header_row, paragraph, run, table, table_row, tag, worded

_TAGS = {"-": "del", "+": "ins"}


@dataclass(frozen=True, slots=True)
class _Reviser:
    """Writes wording, with its changes tracked under one name and day."""

    ids: Iterator[int]
    author: str
    day: str
    lang: str

    def _mark(self, sign: str, *runs: Element) -> Element:
        dated = {"date": f"{self.day}T00:00:00Z"} if self.day else {}
        return tag(_TAGS[sign], *runs, id=next(self.ids), author=self.author, **dated)

    def _paragraph(self, style: str, runs: list[Run], whole: str) -> Element:
        made = paragraph(style, properties=[tag("rPr", self._mark(whole))] if whole in _TAGS else [])
        for sign, words in runs:
            written = worded(words, self.lang, sign == "-")
            made.extend([self._mark(sign, *written)] if sign in _TAGS else written)
        return made

    def _table(self, block: Block, width: int) -> Element:
        widths = [width // len(block[0].cells)] * len(block[0].cells)
        rows = [
            table_row(
                [[self._paragraph("Cell", cell, row.sign)] for cell in row.cells],
                widths,
                tag("cantSplit"),
                *([self._mark(row.sign)] if row.sign in _TAGS else []),
            )
            for row in block
        ]
        return table(rows, widths)

    def write(self, runs: Sequence[Sequence[str]], width: int = WIDTH) -> list[Element]:
        return [
            self._table(block, width)
            if is_table(block)
            else self._paragraph("Normal", block[0].cells[0], block[0].sign)
            for block in lay_out(runs)
        ]


def _side_by_side(entry: Json, captions: Captions, reviser: _Reviser) -> Element:
    """Wordings in two languages: the one struck out whole, the other inserted whole."""
    langs, widths = (entry["from_lang"], entry["lang"]), [WIDTH // 2] * 2
    names = [captions.side(side, lang) for side, lang in zip(("from", "to"), langs, strict=True)]
    cells = [
        [*replace(reviser, lang=lang).write([side], widths[0] - 240), paragraph("Cell")]  # a cell ends in a paragraph
        for side, lang in zip(entry["words"], langs, strict=True)
    ]
    return table([header_row(names, widths), table_row(cells, widths)], widths)


def _change(entry: Json, captions: Captions, ids: Iterator[int]) -> Iterator[Element]:
    # Between editions no resolution made the difference, so it goes under the name of the second text.
    dates = entry.get("dates")
    author = ", ".join(dict.fromkeys(entry["by"])) if dates else captions.report["to"]
    reviser = _Reviser(ids, author, max(dates) if dates else "", entry["lang"])
    about = " · ".join(filter(None, (captions.verb(entry), captions.origin(entry))))
    quiet = tag("b", val=0), tag("color", val="55606C"), tag("sz", val=18)
    yield paragraph("Heading2", run(captions.place(entry)), run(f"   {about}", *quiet))
    yield from [_side_by_side(entry, captions, reviser)] if entry.get("side_by_side") else reviser.write(entry["words"])
    for name, message, _ in captions.warnings(entry):
        shade = tag("shd", val="clear", color="auto", fill="FFF4D6")
        yield paragraph("Warning", run(led(captions.lang, name), tag("b")), run(message), properties=[shade])


def _summary(groups: list[Json], captions: Captions) -> Element:
    columns = {
        ("provision", 15): [group["ref"] for group in groups],
        ("diff_title", 33): [group["title"] or "" for group in groups],
        ("changes", 24): [captions.outcome(group) for group in groups],
        ("diff_authors", 17): [", ".join(captions.authors(group)) for group in groups],
        ("diff_warnings", 12): [str(captions.warned(group["changes"]) or "") for group in groups],
    }
    columns = {head: cells for head, cells in columns.items() if any(cells)}
    widths = [WIDTH * share // sum(share for _, share in columns) for _, share in columns]
    rows = [
        table_row([[paragraph("Summary", *worded(cell, captions.lang))] for cell in cells], widths, tag("cantSplit"))
        for cells in zip(*columns.values(), strict=True)
    ]
    return table([header_row([captions.say(key) for key, _ in columns], widths), *rows], widths)


def _body(captions: Captions) -> Iterator[Element]:
    report = captions.report
    yield paragraph("Title", run(report["title"]))
    yield paragraph("Subtitle", run(f"{report['from']} → {report['to']}"))
    yield paragraph("Note", run(captions.tally()))
    if said := captions.completeness():
        yield paragraph("Warning" if report["missing"] else "Note", run(said))
    yield paragraph("Note", run(captions.notice()))
    if groups := summarise(report["changes"]):
        yield paragraph("Heading1", run(captions.say("diff_summary")))
        yield _summary(groups, captions)
    ids = count(1)
    for group in groups:
        heading = " – ".join(filter(None, (group["ref"], group["title"])))
        yield paragraph("Heading1", *worded(heading, group["changes"][0]["lang"]))
        for entry in group["changes"]:
            yield from _change(entry, captions, ids)
    yield paragraph("Note")  # the last paragraph of a document cannot be a tracked one


def render_docx(
    report: Json, verbs: dict[str, str], pictures: Reader = lambda name: None, lang: str = DEFAULT
) -> bytes:
    """`verbs` renames the kinds of change, where the texts compared are not a before and an after."""
    report = with_names(report, lang)
    captions = Captions(report, verbs, lang)
    title = f"{report['title']}: {report['from']} → {report['to']}"
    return as_docx(_body(captions), title, captions.notice(), pictures, lang)
