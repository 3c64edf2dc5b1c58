"""A ship's rule book as a run of typed lines, the same for HTML and for Word."""

from collections.abc import Iterator
from typing import NamedTuple

from ...corpus.model.answer import Json
from ...corpus.text.captions import with_markers
from ...corpus.text.surveys import GROUPS, clause_line, group_of, needs_line, wording_line


class Line(NamedTuple):
    style: str  # wording, note, warning or verdict
    text: str
    depth: int = 0
    lang: str = "en"


def title_of(section: Json) -> str:
    provisions = [*section["lead"], *(each["provision"] for each in section["passages"][:1])]
    heading = next((each["heading"] for each in provisions if each["heading"]), section["row"].get("heading"))
    return " – ".join(filter(None, (section["row"]["ref"], heading)))


def standing(section: Json, day: str) -> str:
    """A section's line in the contents."""
    rows = [section["row"], *(each["row"] for each in section["passages"] if each["row"])]
    groups = {group_of(row, day) for row in rows}
    names = [name for key, name in GROUPS.items() if key in groups and key != "does-not-apply"]
    said = "; ".join(name + " in part" * (len(groups) > 1) for name in names)
    return f"{said} ({wording_line(section['row'], day)})"


def verdict_lines(row: Json, day: str, depth: int = 0, quoted: list[Json] | None = None) -> Iterator[Line]:
    """`quoted` holds the clauses that need not be quoted again."""
    needs = f" on {needs_line(row['needs'])}" if row["verdict"] == "depends" and row["needs"] else ""
    yield Line(
        "verdict", f"{row['ref']}: {GROUPS[group_of(row, day)].lower()}{needs} ({wording_line(row, day)})", depth
    )
    quoted = [] if quoted is None else quoted
    for clause in (each for each in row["because"] if each not in quoted):
        quoted.append(clause)
        yield Line("note", clause_line(clause), depth)


def _opening(provision: Json, depth: int) -> Iterator[Line]:
    heading, text, _ = with_markers(provision)
    if provision["kind"] == "paragraph" and (heading or text):
        number = f"[{provision['num']}]" if provision["inferred"] else provision["num"]
        words = "\n".join(filter(None, (heading, text)))
        text = number + ("\n" if "\t" in words.partition("\n")[0] else " ") + words
    yield from [Line("wording", text, depth, provision["lang"])] if text else ()


def _closing(provision: Json, depth: int) -> Iterator[Line]:
    if provision["closing"]:
        yield Line("wording", with_markers(provision)[2], depth, provision["lang"])
    yield from (
        Line("note", f"{each['marker']} {each['text']}", depth, each["lang"]) for each in provision["footnotes"]
    )
    if provision.get("corrected"):
        yield Line("warning", f"corrected by the editor: {provision['corrected']}", depth)


def _warnings(holder: Json, depth: int, said: list[Json]) -> Iterator[Line]:
    for warning in (each for each in holder["warnings"] if each not in said):
        said.append(warning)
        yield Line("warning", f"{warning['kind']}: {warning['message']}", depth)


def section_lines(section: Json, day: str) -> Iterator[Line]:
    quoted: list[Json] = []
    said: list[Json] = []
    yield from verdict_lines(section["row"], day, 0, quoted)
    yield from _warnings(section["row"], 0, said)
    if not section["passages"]:
        yield Line("warning", "gap: this wording is not held")
    for provision in section["lead"]:
        yield from _opening(provision, 0)
    for passage in section["passages"]:
        provision, row, depth = passage["provision"], passage["row"], max(passage["depth"] - 1, 0)
        if row and row is not section["row"]:
            yield from verdict_lines(row, day, depth, quoted)
            yield from _warnings(row, depth, said)
        if passage["part"] == "opening":
            yield from _opening(provision, depth)
            yield from _warnings(provision, depth, said)
        elif passage["part"] == "closing":
            yield from _closing(provision, depth)


def left_out_lines(book: Json) -> Iterator[Line]:
    quoted: list[Json] = []
    for row in book["left_out"]:
        yield from verdict_lines(row, book["on"], 0, quoted)
        yield from _warnings(row, 0, [])
