"""A ship's rule book as a run of typed lines, the same for HTML and for Word."""

from collections.abc import Iterator
from typing import NamedTuple

from ...corpus.model.answer import Json
from ...corpus.text.captions import with_markers
from ...corpus.text.messages import language_of
from ...corpus.text.phrasing import aside, correction_line, joined, led, phrase, warning_line
from ...corpus.text.surveys import GROUPS, clause_line, group_name, group_of, needs_line, wording_line


class Line(NamedTuple):
    style: str  # wording, note, warning or verdict
    text: str
    depth: int
    lang: str


def title_of(section: Json) -> str:
    provisions = [*section["lead"], *(each["provision"] for each in section["passages"][:1])]
    heading = next((each["heading"] for each in provisions if each["heading"]), section["row"].get("heading"))
    return " – ".join(filter(None, (section["row"]["ref"], heading)))


def standing(section: Json, day: str, lang: str) -> str:
    """A section's line in the contents."""
    rows = [section["row"], *(each["row"] for each in section["passages"] if each["row"])]
    groups = {group_of(row, day) for row in rows}
    names = [group_name(key, lang) for key in GROUPS if key in groups and key != "does-not-apply"]
    parts = (phrase(lang, "survey_in_part", verdict=name) if len(groups) > 1 else name for name in names)
    return aside(lang, joined(lang, "semicolon", parts), wording_line(section["row"], day, lang))


def verdict_lines(row: Json, day: str, lang: str, depth: int = 0, quoted: list[Json] | None = None) -> Iterator[Line]:
    """`quoted` holds the clauses that need not be quoted again."""
    verdict = group_name(group_of(row, day), lang).lower()
    if row["verdict"] == "depends" and row["needs"]:
        verdict = phrase(lang, "survey_depends_on", needs=needs_line(row["needs"], lang))
    yield Line("verdict", led(lang, row["ref"], aside(lang, verdict, wording_line(row, day, lang))), depth, lang)
    quoted = [] if quoted is None else quoted
    for clause in (each for each in row["because"] if each not in quoted):
        quoted.append(clause)
        yield Line("note", clause_line(clause, lang), depth, lang)


def _opening(provision: Json, depth: int) -> Iterator[Line]:
    heading, text, _ = with_markers(provision)
    if provision["kind"] == "paragraph" and (heading or text):
        number = f"[{provision['num']}]" if provision["inferred"] else provision["num"]
        words = "\n".join(filter(None, (heading, text)))
        text = number + ("\n" if "\t" in words.partition("\n")[0] else " ") + words
    yield from [Line("wording", text, depth, provision["lang"])] if text else ()


def _closing(provision: Json, depth: int, lang: str) -> Iterator[Line]:
    if provision["closing"]:
        yield Line("wording", with_markers(provision)[2], depth, provision["lang"])
    yield from (
        Line("note", f"{each['marker']} {each['text']}", depth, each["lang"]) for each in provision["footnotes"]
    )
    if provision.get("corrected"):
        yield Line("warning", correction_line(lang, provision["corrected"]), depth, lang)


def _warnings(holder: Json, depth: int, said: list[Json], lang: str) -> Iterator[Line]:
    for warning in (each for each in holder["warnings"] if each not in said):
        said.append(warning)
        yield Line("warning", warning_line(lang, warning), depth, language_of(warning["message"], lang))


def section_lines(section: Json, day: str, lang: str) -> Iterator[Line]:
    quoted: list[Json] = []
    said: list[Json] = []
    yield from verdict_lines(section["row"], day, lang, 0, quoted)
    yield from _warnings(section["row"], 0, said, lang)
    if not section["passages"]:
        yield Line("warning", led(lang, phrase(lang, "kind_gap"), phrase(lang, "survey_not_held")), 0, lang)
    for provision in section["lead"]:
        yield from _opening(provision, 0)
    for passage in section["passages"]:
        provision, row, depth = passage["provision"], passage["row"], max(passage["depth"] - 1, 0)
        if row and row is not section["row"]:
            yield from verdict_lines(row, day, lang, depth, quoted)
            yield from _warnings(row, depth, said, lang)
        if passage["part"] == "opening":
            yield from _opening(provision, depth)
            yield from _warnings(provision, depth, said, lang)
        elif passage["part"] == "closing":
            yield from _closing(provision, depth, lang)


def left_out_lines(book: Json) -> Iterator[Line]:
    quoted: list[Json] = []
    for row in book["left_out"]:
        yield from verdict_lines(row, book["on"], book["lang"], 0, quoted)
        yield from _warnings(row, 0, [], book["lang"])
