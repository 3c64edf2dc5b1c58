"""What an answer for a ship says of the ship and of each verdict, in the same words in every format."""

from ..model.answer import Json
from .dates import spell_date

NOTICE = "This is an aid to reading, not a ruling, and not an official text. Ask the flag State or its surveyor."
NO_ROWS = "No regulation is held for that day, so nothing can be said of this ship."
GROUPS = {"applies": "Applies", "depends": "Depends", "later": "Falls due later", "does-not-apply": "Does not apply"}
_PARTICULARS = {  # its name, and how its value is stated
    "keel": ("keel date", "keel laid {}"),
    "contract": ("contract date", "contract placed {}"),
    "delivered": ("delivery date", "delivered {}"),
    "gt": ("gross tonnage", "{} gross tonnage"),
    "dwt": ("deadweight", "{} tonnes deadweight"),
    "length": ("length", "{} m long"),
    "passengers": ("number of passengers", "{} passengers"),
    "persons": ("number of persons", "{} persons"),
}


def ship_line(ship: Json) -> str:
    stated = [
        form.format(spell_date(value) if isinstance(value, str) else f"{value:,}")
        for key, (_, form) in _PARTICULARS.items()
        if (value := ship[key]) is not None
    ]
    return ", ".join([ship["type"], *stated])


def needs_line(needs: list[str]) -> str:
    return ", ".join(f"{_PARTICULARS[each][0]} (--{each})" if each in _PARTICULARS else each for each in needs)


def group_of(row: Json, day: str) -> str:
    """A key of `GROUPS`. What does not apply yet, but will, is "later"."""
    return "later" if row["verdict"] != "depends" and (row.get("from") or "") > day else str(row["verdict"])


def wording_line(row: Json, day: str) -> str:
    """Which version a row is about, and the day from which it binds."""
    earlier = row["until"] and row["until"] < day
    said = f"{'earlier ' if earlier else ''}wording of {spell_date(row['since'])}"
    said += f" to {spell_date(row['until'])}" if earlier else ""
    return said + (
        f"; due {spell_date(row['from'])}" if row.get("from") and group_of(row, day) != "does-not-apply" else ""
    )


def tally(survey: Json) -> str:
    groups = [group_of(row, survey["on"]) for row in survey["rows"]]
    return " ".join(f"{name}: {groups.count(key)}." for key, name in GROUPS.items())


def clause_line(clause: Json) -> str:
    read = f" (“{clause['old']}” is read as “{clause['new']}”: {clause['corrected']})" if "corrected" in clause else ""
    return f"{clause['ref']}: “{' '.join(clause['quote'].split())}”{read}"
