"""An answer of `show` as a document, whatever the format that will hold it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...corpus.model.answer import Json
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ...corpus.text.messages import translated
from ..markup.passages import GROUPINGS, Compositor, Unit, words_in
from ..markup.title_page import particulars


class Extract(NamedTuple):
    lang: str
    instrument: str
    name: str  # such as `SOLAS II-1/3-5`
    day: str  # in words
    status: str
    facts: list[tuple[str, str]]
    completeness: str
    lacking: bool
    notes: list[str]
    units: list[Unit]
    book: bool  # it has a title page and contents


def _status(answer: Json, lang: str) -> str:
    keys = {
        "in-force": "print_as_held" if answer["missing"] else "print_as_in_force",
        "not-in-force": "print_not_in_held" if answer["missing"] else "print_not_in_force",
        "not-held": "print_not_held",
    }
    return words_in(lang)[keys[answer["status"]]].format(date=spell_date(answer["on"], lang))


def _extract(answer: Json, lang: str) -> Extract:
    words, compositor, lacking = words_in(lang), Compositor(lang), bool(answer["missing"])
    facts, notes = [], [translated(answer.get("hint") or "", lang)]
    if answer["status"] == "in-force":
        known = particulars(answer, lang)
        facts = [(words["print_period"], known.period), (words["print_sources"], known.sources)]
        notes.append(known.legend)
    units = [unit for each in (answer, *answer.get("rivals", ())) for unit in compositor.units(each)]
    return Extract(
        lang=lang,
        instrument=answer["instrument"],
        name=f"{answer['instrument']} {answer['ref']}".strip(),
        day=spell_date(answer["on"], lang),
        status=_status(answer, lang),
        facts=facts,
        completeness=statement(answer, lang, every=True),
        lacking=lacking,
        notes=[*filter(None, notes), words["disclaimer"]],
        units=units,
        book=answer["kind"] in GROUPINGS and bool(answer["children"]),
    )


def extracts(answers: Iterable[Json], lang: str, beside: str = "") -> Iterator[Extract]:
    """A second language follows the first."""
    for answer in answers:
        yield _extract(answer, lang)
        yield from [_extract(answer["with"], beside)] if beside else ()


def title_of(texts: list[Extract]) -> str:
    return f"{', '.join(dict.fromkeys(each.name for each in texts))} · {texts[0].day}"
