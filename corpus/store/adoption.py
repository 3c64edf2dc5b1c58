"""The days of adoption that `corpus.toml` declares."""

import tomllib
from datetime import date
from pathlib import Path

from ..model.adoption import ADOPTED
from ..model.errors import InforceError


def read_adopted(text: str, path: Path) -> dict[str, str]:
    """The day of adoption of each instrument that has one, from settings that `read_settings` accepts."""
    days = dict(ADOPTED)
    for name, table in tomllib.loads(text.removeprefix("\ufeff")).get("instruments", {}).items():
        if isinstance(table, dict) and "adopted" in table:
            try:
                days[name] = date.fromisoformat(str(table["adopted"])).isoformat()
            except ValueError:
                raise InforceError(
                    f"in {path}, the day of adoption of {name} is not a date; write it like adopted = 1974-11-01"
                ) from None
    return days
