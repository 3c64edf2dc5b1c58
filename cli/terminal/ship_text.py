"""What applies to a ship, as a list for a terminal."""

from collections.abc import Iterator

from ...corpus.model.addresses import within
from ...corpus.model.answer import Json
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ...corpus.text.surveys import (
    GROUPS,
    NO_ROWS,
    NOTICE,
    clause_line,
    group_of,
    needs_line,
    ship_line,
    tally,
    wording_line,
)
from .columns import plural, styled, wrap

Clauses = dict[str, int]  # each is quoted once, under a number


def _marks(row: Json, clauses: Clauses) -> str:
    quotes = dict.fromkeys(map(clause_line, row["because"]))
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


def _row_lines(row: Json, rows: list[Json], day: str, clauses: Clauses) -> Iterator[str]:
    known = len(clauses)
    about = " ".join(filter(None, (f"({wording_line(row, day)})", _marks(row, clauses))))
    yield from wrap(
        "  ".join(filter(None, (styled(row["ref"], "bold"), row.get("heading"), about))), "  ", rest="      "
    )
    if excepted := _exceptions(row, rows):
        yield from wrap(", ".join(excepted), "      except: ")
    if row["verdict"] == "depends":
        yield from wrap(needs_line(row["needs"]) or "a condition in the clauses cited", "      on: ")
    yield from _clause_lines(clauses, known)
    for warning in row["warnings"]:
        if warning["kind"] != "other-language":
            yield from (styled(each, "yellow") for each in wrap(f"{warning['kind']}: {warning['message']}", "      ! "))


def _closing(survey: Json, every: bool) -> Iterator[str]:
    rows = survey["rows"]
    left = [row for row in rows if group_of(row, survey["on"]) == "does-not-apply"]
    if left and not every:
        warned = sum(any(each["kind"] != "other-language" for each in row["warnings"]) for row in left)
        care = f", {warned} of them with a warning on the text" if warned else ""
        yield f"Not listed as they do not apply: {plural(len(left), 'provision')}{care}. --all lists them."
    if needs := list(dict.fromkeys(need for row in rows if row["verdict"] == "depends" for need in row["needs"])):
        yield f"To settle more, give: {needs_line(needs)}."
    if rows:
        yield "A verdict covers all within its provision, except the paragraphs that have one of their own."
    if any(each["kind"] == "other-language" for row in rows for each in row["warnings"]):
        yield "Some of this wording is not held in the language asked for, and was read in another."


def survey_lines(survey: Json, every: bool = False) -> Iterator[str]:
    """`every` lists what does not apply too."""
    day, clauses = survey["on"], Clauses()
    yield styled(f"{survey['title']}: what applies on {spell_date(day)}", "bold")
    yield from wrap(ship_line(survey["ship"]), "Ship: ")
    yield tally(survey) if survey["rows"] else NO_ROWS
    for key, name in GROUPS.items():
        rows = [row for row in survey["rows"] if group_of(row, day) == key]
        if rows and (every or key != "does-not-apply"):
            yield from ("", styled(name, "bold"))
            yield from (line for row in rows for line in _row_lines(row, survey["rows"], day, clauses))
    yield ""
    yield from (line for each in _closing(survey, every) for line in wrap(each))
    yield styled(statement(survey), "yellow" if survey["missing"] else "dim")
    yield from (styled(line, "dim") for line in wrap(NOTICE))
