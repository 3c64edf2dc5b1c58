"""An answer of `show` as a run of units and typed lines: the same for a printed chapter, an HTML file and Word."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ...corpus.languages.interface import phrases
from ...corpus.model.answer import Json
from ...corpus.text.captions import caption, with_markers
from ...corpus.text.dates import spell_date
from ...corpus.text.messages import language_of, translated

GROUPINGS = ("chapter", "part", "section")
words_in = cache(phrases)


class Line(NamedTuple):
    style: str  # title, wording and footnote are the source's; label, warning and guidance are said of it
    text: str
    lang: str
    depth: int = 0
    lead: str = ""  # a paragraph's number, a footnote's marker, or the kind of a remark
    plain: bool = False  # no formula, picture or table is to be looked for


class Unit(NamedTuple):
    """A regulation, or the words that a chapter, part or section has before or after those in it."""

    ref: str
    level: int  # of its heading; 0 where it has none
    caption: str
    title: str
    title_lang: str
    grouping: bool
    lines: tuple[Line, ...]


def source_name(symbol: str, lang: str) -> str:
    return words_in(lang)["base_text"] if symbol.startswith("BASE") else symbol


def remarks(answer: Json, lang: str, depth: int = 0) -> Iterator[Line]:
    """Corrections, warnings and guidance. Text in another language is labelled where it stands."""
    words = words_in(lang)
    if answer.get("corrected"):
        yield Line("warning", translated(answer["corrected"], lang), lang, depth, words["corrected"], True)
    for kind, message in ((each["kind"], each["message"]) for each in answer["warnings"]):
        if kind != "other-language":
            yield Line(
                "warning",
                translated(message, lang),
                language_of(message, lang),
                depth,
                words[kind],
                kind != "unreadable",
            )
    for note in answer.get("notes", ()):
        yield Line(
            "guidance", note["text"], note["lang"], depth, f"{words['guidance']} ({note['file']}:{note['line']})"
        )


def _lang_of(answer: Json, field: str) -> str:
    return str(answer.get(f"{field}_lang") or answer["lang"])


def _source(answer: Json, lang: str, depth: int, above: str | None) -> Iterator[Line]:
    if answer["worded_by"] not in (None, above):
        said = f"{source_name(answer['worded_by'], lang)} · {spell_date(answer['worded_since'], lang)}"
        yield Line("label", said, lang, depth, plain=True)


def _ending(answer: Json, lang: str, depth: int) -> Iterator[Line]:
    if answer["closing"]:
        yield Line("wording", with_markers(answer)[2], _lang_of(answer, "closing"), depth)
    yield from (Line("footnote", each["text"], each["lang"], depth, each["marker"]) for each in answer["footnotes"])


def _paragraph(answer: Json, lang: str, depth: int, source: str | None) -> Iterator[Line]:
    heading, text, _ = with_markers(answer)
    if heading or text or not answer["children"]:
        depth, number = depth + 1, f"[{answer['num']}]" if answer["inferred"] else answer["num"]
        if heading:
            yield Line("title", heading, _lang_of(answer, "heading"), depth, number)
        if text or not heading:
            yield Line("wording", text, answer["lang"], depth, "" if heading else number)
        yield from _source(answer, lang, depth, source)
        source = answer["worded_by"]
    for child in answer["children"]:
        yield from _paragraph(child, lang, depth, source)
    yield from _ending(answer, lang, depth)
    yield from remarks(answer, lang, depth)


def _labelled(lines: Iterable[Line], lang: str, opening: str = "") -> tuple[Line, ...]:
    """A label wherever the wording turns to a language that was not asked for. `opening` is that of the heading."""
    words, current, found = words_in(lang), lang, []
    for line in (Line("title", "", opening or lang), *lines):
        if line.style in ("title", "wording", "footnote") and line.lang != current:
            current = line.lang
            if current != lang:
                said = words["shown_in"].format(wanted=words[lang], given=words[current])
                found.append(Line("label", said, lang, line.depth, plain=True))
        found += [line] if line.text or line.lead else []
    return tuple(found)


def _bare(ref: str, lines: Iterable[Line], lang: str, grouping: bool) -> Iterator[Unit]:
    if labelled := _labelled(lines, lang):
        yield Unit(ref, 0, "", "", lang, grouping, labelled)


def _headed(answer: Json, lang: str, level: int) -> Unit:
    """A grouping's warnings open it, since its end may be a hundred pages on."""
    (heading, text, _), grouping = with_markers(answer), answer["kind"] in GROUPINGS
    lines = [Line("wording", text, answer["lang"])] if text else []
    lines += _source(answer, lang, 0, None) if text or not grouping else ()
    if not grouping:
        lines += [line for child in answer["children"] for line in _paragraph(child, lang, 0, answer["worded_by"])]
        lines += _ending(answer, lang, 0)
    lines += remarks(answer, lang)
    title_lang = _lang_of(answer, "heading") if heading else lang
    named = caption(answer, lang)
    return Unit(answer["ref"], level, named, heading, title_lang, grouping, _labelled(lines, lang, title_lang))


class Compositor:
    """Cuts answers into units in one language."""

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def units(self, answer: Json, level: int = 1) -> Iterator[Unit]:
        if not answer["kind"]:
            yield from _bare(answer["ref"], remarks(answer, self.lang), self.lang, False)
        elif answer["kind"] == "paragraph":
            yield from _bare(answer["ref"], _paragraph(answer, self.lang, 0, None), self.lang, False)
        elif answer["kind"] in GROUPINGS:
            yield _headed(answer, self.lang, level)
            for child in answer["children"]:
                yield from self.units(child, level + (answer["kind"] != "chapter"))
            yield from _bare(answer["ref"], _ending(answer, self.lang, 0), self.lang, True)
        else:
            yield _headed(answer, self.lang, level)
