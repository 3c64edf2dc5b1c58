"""The register of amendments that is shipped, as `corpus.toml` extends and corrects it."""

import re
import tomllib
from datetime import date
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from ..model.citation import parse_ref
from ..model.errors import InforceError
from ..model.instruments import KNOWN
from ..model.register import Entry, Register, same_resolution
from .paths import REGISTER

_EXAMPLE = '"MSC.202(81)" = { in_force = 2008-01-01, chapters = ["V"] }'
_SYMBOL = re.compile(r"[A-Z]+(?:\.\d+)?\(\w+\)(?:/[\w.]+)?|[A-Z]+\.\d+")


def _day(value: object, what: str) -> str:
    try:
        return date.fromisoformat(str(value)).isoformat()
    except ValueError:
        raise InforceError(f"{what} is '{value}', which is not a date; write it like 2008-01-01") from None


def _listed(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


@lru_cache(maxsize=4096)
def _reference(text: str) -> str:
    return str(parse_ref(text))


def _scope(value: object, what: str) -> str:
    try:
        if isinstance(value, str):
            return _reference(value)
    except InforceError:
        pass
    raise InforceError(f'{what} has {value!r}, which is no chapter or annex; write them like ["II-1", "Appendix"]')


def _entry(symbol: str, table: object, earlier: Entry | None, name: str) -> Entry:
    """A new entry, or `earlier` with the fields that the table gives."""
    what = f"{symbol} in the register of {name}"
    if not _SYMBOL.fullmatch(symbol) or not isinstance(table, dict):
        raise InforceError(
            f"the register of {name} has '{symbol}'; it takes `dated`, and resolutions in quotation marks like {_EXAMPLE}"
        )
    if unknown := sorted(table.keys() - set(Entry._fields[1:])):
        raise InforceError(f"{what} has '{unknown[0]}'; an entry has only in_force, chapters, adopted and basis")
    if not earlier and "in_force" not in table:
        raise InforceError(f"{what} needs in_force: a date, a list of dates, or [] if it is not in force")
    entry = earlier or Entry(symbol)
    if "adopted" in table:
        entry = entry._replace(adopted=_day(table["adopted"], f"adopted of {what}"))
    if "in_force" in table:
        days = {_day(each, f"in_force of {what}") for each in _listed(table["in_force"])}
        entry = entry._replace(in_force=tuple(sorted(days)))
    if "chapters" in table:
        entry = entry._replace(
            chapters=tuple(_scope(each, f"chapters of {what}") for each in _listed(table["chapters"]))
        )
    if entry.in_force and entry.in_force[0] < entry.adopted:
        raise InforceError(f"{what} enters into force on {entry.in_force[0]}, before its adoption on {entry.adopted}")
    return entry._replace(basis=str(table.get("basis", entry.basis)))


def _extended(name: str, table: dict[str, Any], earlier: Register | None) -> Register:
    if not earlier and "dated" not in table:
        raise InforceError(f"the register of {name} needs the day up to which it is complete, like dated = 2026-01-31")
    dated = (
        _day(table["dated"], f"dated of the register of {name}") if "dated" in table or not earlier else earlier.dated
    )
    known = earlier.entries if earlier else ()
    entries = {each.symbol: each for each in known}
    for symbol in (each for each in table if each != "dated"):
        same = entries.get(symbol) or next((each for each in known if same_resolution(each.symbol, symbol)), None)
        entry = _entry(symbol, table[symbol], same, name)
        entries[entry.symbol] = entry
    return Register(dated, tuple(entries.values()))


@cache
def shipped() -> dict[str, Register]:
    tables = tomllib.loads(REGISTER.read_text("utf-8"))["register"]
    return {name: _extended(name, table, None) for name, table in tables.items()}


def read_register(text: str, path: Path) -> dict[str, Register]:
    """The register of each instrument that has one, from settings that are valid TOML."""
    settings = tomllib.loads(text.removeprefix("\ufeff"))
    tables, registers = settings.get("register", {}), dict(shipped())
    if not isinstance(tables, dict) or not all(isinstance(each, dict) for each in tables.values()):
        raise InforceError(f"in {path}, write the register under a heading like [register.SOLAS], as {_EXAMPLE}")
    for name, table in tables.items():
        if name not in (names := [*KNOWN, *settings.get("instruments", {})]):
            raise InforceError(
                f"in {path}, [register.{name}] names no instrument; "
                f"declare it under [instruments], or write one of {', '.join(dict.fromkeys(names))}"
            )
        try:
            registers[name] = _extended(name, table, registers.get(name))
        except InforceError as error:
            raise InforceError(f"in {path}, {error}") from None
    return registers
