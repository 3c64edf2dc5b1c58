"""The line in which an answer states its own completeness."""

from ..languages.interface import phrases
from ..model.answer import Json
from .dates import spell_date

_NAMED = 20  # resolutions at most, so that the line stays one


def _listed(missing: list[Json], words: dict[str, str], most: int) -> str:
    names = [
        words["missing_partly"].format(resolution=each["symbol"]) if each["partly_held"] else each["symbol"]
        for each in missing
    ]
    named = words["missing_comma"].join(names[:most])
    return words["missing_more"].format(resolutions=named, count=len(names) - most) if names[most:] else named


def statement(completeness: Json, lang: str = "en", every: bool = False) -> str:
    """Words for the keys `missing` and `register` of an answer. A document has room to name `every` resolution."""
    words, missing, register = phrases(lang), completeness["missing"], completeness["register"]
    date = spell_date(register["dated"], lang) if register else ""
    first = (
        words["missing_some"].format(resolutions=_listed(missing, words, len(missing) if every else _NAMED))
        if missing
        else ""
    )
    if not register:
        second = words["missing_unknown"]
    elif register["past"]:
        first, second = first or words["missing_none_known"], words["missing_past"].format(date=date)
    else:
        first, second = first or words["missing_none"].format(date=date), ""
    return words["missing_join"].format(first=first, second=second).strip()
