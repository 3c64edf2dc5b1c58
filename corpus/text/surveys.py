"""What an answer for a ship says of the ship and of each verdict, in the same words in every format."""

from ..model.answer import Json
from .dates import spell_date
from .messages import translated
from .phrasing import aside, figure, joined, led, named, phrase

GROUPS = ("applies", "depends", "later", "does-not-apply")
_PARTICULARS = ("keel", "contract", "delivered", "gt", "dwt", "length", "passengers", "persons")


def ship_line(ship: Json, lang: str) -> str:
    stated = [
        phrase(lang, f"stated_{key}", value=spell_date(value, lang) if isinstance(value, str) else figure(lang, value))
        for key in _PARTICULARS
        if (value := ship[key]) is not None
    ]
    return joined(lang, "comma", [named(lang, ship["type"], "vessel_"), *stated])


def needs_line(needs: list[str], lang: str) -> str:
    names = (
        aside(lang, phrase(lang, f"needs_{each}"), f"--{each}") if each in _PARTICULARS else each for each in needs
    )
    return joined(lang, "comma", names)


def group_of(row: Json, day: str) -> str:
    """One of `GROUPS`. What does not apply yet, but will, is "later"."""
    return "later" if row["verdict"] != "depends" and (row.get("from") or "") > day else str(row["verdict"])


def group_name(group: str, lang: str) -> str:
    return phrase(lang, f"survey_{group}")


def wording_line(row: Json, day: str, lang: str) -> str:
    """Which version a row is about, and the day from which it binds."""
    since = spell_date(row["since"], lang)
    if row["until"] and row["until"] < day:
        said = phrase(lang, "survey_earlier", since=since, until=spell_date(row["until"], lang))
    else:
        said = phrase(lang, "survey_wording", since=since)
    due = row.get("from") and group_of(row, day) != "does-not-apply"
    return phrase(lang, "survey_due", wording=said, date=spell_date(row["from"], lang)) if due else said


def tally(survey: Json) -> str:
    lang, groups = survey["lang"], [group_of(row, survey["on"]) for row in survey["rows"]]
    counts = (phrase(lang, "survey_count", verdict=group_name(key, lang), count=groups.count(key)) for key in GROUPS)
    return joined(lang, "sentences", counts) if groups else phrase(lang, "survey_no_rows")


def exceptions_line(survey: Json) -> str:
    """That general exceptions may exist, if a rule is said to bind and the text that would hold them is not held."""
    doubt = any(row["verdict"] != "does-not-apply" and not row["exceptions_held"] for row in survey["rows"])
    return phrase(survey["lang"], "ship_exceptions", instrument=survey["instrument"]) if doubt else ""


def clause_line(clause: Json, lang: str) -> str:
    said = led(lang, clause["ref"], f"“{' '.join(clause['quote'].split())}”")
    if "corrected" not in clause:
        return said
    reason = translated(clause["corrected"], lang)
    return aside(lang, said, phrase(lang, "survey_read_as", old=clause["old"], new=clause["new"], reason=reason))
