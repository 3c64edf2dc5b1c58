"""A ship's particulars, from a file, options or both, checked before any question is asked."""

import math
import tomllib
from collections.abc import Mapping
from datetime import date, datetime
from difflib import get_close_matches
from pathlib import Path

from ...corpus.model.errors import InforceError
from ...corpus.ships.ship import TYPES, Ship
from ...corpus.text.dates import parse_date, spell_date

Particulars = str | Path | Mapping[str, object]  # a TOML file, or what it would hold
_DAYS = ("keel", "contract", "delivered")
_COUNTS = ("passengers", "persons")
_EARLIER_THAN_DELIVERY = {"keel": "its keel is laid", "contract": "its contract is placed"}


def _hint(stray: str, known: list[str]) -> str:
    near = [each for each in known if stray in each.split("-")] or get_close_matches(stray, known, 1)
    return f"did you mean {' or '.join(near)}?" if near else f"choose from {', '.join(known)}"


def _type(value: object) -> str:
    name = "-".join(str(value).lower().replace("_", " ").split())
    if name not in TYPES:
        raise InforceError(f"there is no ship type '{value}'; {_hint(name, list(TYPES))}")
    return name


def _day(key: str, value: object) -> str:
    if not isinstance(value, str | date):
        raise InforceError(f"{key} must be a date like 2004-03-01, not {value!r}")
    try:
        return parse_date(str(value.date() if isinstance(value, datetime) else value))
    except InforceError as error:
        raise InforceError(f"{key}: {error}") from None


def _number(key: str, value: object) -> float:
    try:
        number = float(str(value))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise InforceError(f"{key} must be a number like {'36' if key in _COUNTS else '5000 or 82.5'}, not '{value}'")
    if key in _COUNTS and (number < 0 or not number.is_integer()):
        raise InforceError(f"{key} must be a whole number, 0 or more, not {value}")
    if key not in _COUNTS and number <= 0:
        raise InforceError(f"{key} must be more than 0, not {value}")
    return int(number) if number.is_integer() else number


def _checked(values: Mapping[str, object]) -> dict[str, object]:
    for key in (key for key in values if key not in Ship._fields):
        raise InforceError(f"a ship has no particular '{key}'; {_hint(str(key).lower(), list(Ship._fields))}")
    return {
        key: _type(value) if key == "type" else _day(key, value) if key in _DAYS else _number(key, value)
        for key, value in values.items()
        if value is not None
    }


def _from_file(path: Path) -> dict[str, object]:
    try:
        return _checked(tomllib.loads(path.read_text("utf-8-sig")))
    except OSError as error:
        raise InforceError(f"cannot read the ship's file {path}: {error.strerror}") from None
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise InforceError(f"{path} is not valid TOML in UTF-8: {error}") from None
    except InforceError as error:
        raise InforceError(f"in {path}, {error}") from None


def _refuse_impossible(ship: Ship) -> None:
    for key, event in _EARLIER_THAN_DELIVERY.items():
        if ship.delivered and (day := getattr(ship, key)) and ship.delivered < day:
            raise InforceError(
                f"a ship cannot be delivered ({spell_date(ship.delivered)}) before {event} ({spell_date(day)})"
            )
    if ship.passengers is not None and ship.persons is not None and ship.passengers > ship.persons:
        raise InforceError(
            f"persons ({ship.persons}) counts all on board, so it cannot be below passengers ({ship.passengers})"
        )


def ship_of(source: Particulars | None, given: Mapping[str, object]) -> Ship:
    """The ship that `source` describes, with what is `given` in place of its own values."""
    values = _from_file(Path(source)) if isinstance(source, str | Path) else _checked(source or {})
    values |= _checked(given)
    if lacking := [key for key in ("type", "keel") if key not in values]:
        raise InforceError(
            f"the ship's {' and '.join(lacking)} must be given, as in --type oil-tanker --keel 2004-03-01 or in a --ship file"
        )
    ship = Ship(**values)  # type: ignore[arg-type]
    _refuse_impossible(ship)
    return ship
