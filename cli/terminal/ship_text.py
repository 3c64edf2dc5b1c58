"""What applies to a ship, as a list for a terminal."""

from collections.abc import Iterator

from ...corpus.model.addresses import within
from ...corpus.model.answer import Json
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ...corpus.text.phrasing import led, phrase, warning_line
from ...corpus.text.surveys import (
    GROUPS,
    clause_line,
    exceptions_line,
    group_name,
    group_of,
    needs_line,
    ship_line,
    tally,
    wording_line,
)
from .columns import styled, wrap

Clauses = dict[str, int]  # each is quoted once, under a number


def _marks(row: Json, clauses: Clauses, lang: str) -> str:
    quotes = dict.fromkeys(clause_line(each, lang) for each in row["because"])
    return "".join(f"[{clauses.setdefault(each, len(clauses) + 1)}]" for each in quotes)


def _clause_lines(clauses: Clauses, known: int) -> Iterator[str]:
    for quote, number in list(clauses.items())[known:]:
        yield from (styled(each, "dim") for each in wrap(quote, f"      [{number}] "))


def _exceptions(row: Json, rows: list[Json]) -> list[str]:
    """The paragraphs in a row's wording that do not apply, which the list would otherwise pass over."""
    inside = [
        each["ref"]
        for each in rows
        if each["verdict"] == "does-not-apply" != row["verdict"]
        and each["ref"] != row["ref"]
        and within(each["ref"], row["ref"])
        and each["since"] <= (row["until"] or each["since"])
        and row["since"] <= (each["until"] or row["since"])
    ]
    return [ref for ref in dict.fromkeys(inside) if not any(ref != outer and within(ref, outer) for outer in inside)]


def _row_lines(row: Json, rows: list[Json], day: str, clauses: Clauses, lang: str) -> Iterator[str]:
    known = len(clauses)
    about = " ".join(filter(None, (f"({wording_line(row, day, lang)})", _marks(row, clauses, lang))))
    yield from wrap(
        "  ".join(filter(None, (styled(row["ref"], "bold"), row.get("heading"), about))), "  ", rest="      "
    )
    if excepted := _exceptions(row, rows):
        yield from wrap(", ".join(excepted), "      " + led(lang, phrase(lang, "survey_except")))
    if row["verdict"] == "depends":
        needs = needs_line(row["needs"], lang) or phrase(lang, "survey_condition")
        yield from wrap(needs, "      " + led(lang, phrase(lang, "survey_on")))
    yield from _clause_lines(clauses, known)
    for warning in row["warnings"]:
        if warning["kind"] != "other-language":
            yield from (styled(each, "yellow") for each in wrap(warning_line(lang, warning), "      ! "))


def _closing(survey: Json, every: bool) -> Iterator[str]:
    rows, lang = survey["rows"], survey["lang"]
    left = [row for row in rows if group_of(row, survey["on"]) == "does-not-apply"]
    if left and not every:
        warned = sum(any(each["kind"] != "other-language" for each in row["warnings"]) for row in left)
        count = phrase(lang, "survey_provisions" if left[1:] else "survey_provision", count=len(left))
        said = phrase(lang, "survey_warned", provisions=count, count=warned) if warned else count
        yield phrase(lang, "survey_unlisted", provisions=said)
    if needs := list(dict.fromkeys(need for row in rows if row["verdict"] == "depends" for need in row["needs"])):
        yield phrase(lang, "survey_give", needs=needs_line(needs, lang))
    if rows:
        yield phrase(lang, "survey_covers")
    if any(each["kind"] == "other-language" for row in rows for each in row["warnings"]):
        yield phrase(lang, "survey_other_language")


def survey_lines(survey: Json, every: bool = False) -> Iterator[str]:
    """`every` lists what does not apply too."""
    day, lang, clauses = survey["on"], survey["lang"], Clauses()
    yield styled(phrase(lang, "survey_title", title=survey["title"], date=spell_date(day, lang)), "bold")
    yield from wrap(ship_line(survey["ship"], lang), led(lang, phrase(lang, "survey_ship")))
    yield tally(survey)
    for key in GROUPS:
        rows = [row for row in survey["rows"] if group_of(row, day) == key]
        if rows and (every or key != "does-not-apply"):
            yield from ("", styled(group_name(key, lang), "bold"))
            yield from (line for row in rows for line in _row_lines(row, survey["rows"], day, clauses, lang))
    yield ""
    yield from (line for each in _closing(survey, every) for line in wrap(each))
    if doubt := exceptions_line(survey):
        yield from (styled(line, "yellow") for line in wrap(doubt))
    yield styled(statement(survey, lang), "yellow" if survey["missing"] else "dim")
    yield from (styled(line, "dim") for line in wrap(phrase(lang, "survey_notice")))
