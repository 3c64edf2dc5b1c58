"""The languages, found by listing their folders. A folder's modules are imported only when they are asked for."""

import os
from collections.abc import Iterator
from importlib import import_module
from typing import Any, Generic, TypeVar

from .names import Names

_T = TypeVar("_T")
_PACKAGE = __name__.rpartition(".")[0]
NEVER = "(?!)"
DEFAULT = "en"


def _folders() -> Iterator[tuple[Names, str]]:
    for place in import_module(_PACKAGE).__path__:
        for name in os.listdir(place):  # pkgutil would take longer to import than all the languages
            if name.isidentifier() and os.path.isfile(os.path.join(place, name, "__init__.py")):
                yield import_module(f"{_PACKAGE}.{name}").NAMES, f"{_PACKAGE}.{name}"


_FOUND = sorted(_folders(), key=lambda found: (found[0].order, found[0].code))
_MODULES = {names.code: module for names, module in _FOUND}
if len(_MODULES) < len(_FOUND):
    raise ImportError(f"two folders of {_PACKAGE} have the same language code")

NAMES = {names.code: names for names, _ in _FOUND}  # those that are only recognised too
LANGUAGES = tuple(code for code, names in NAMES.items() if names.applied)
LANGUAGE_NAMES = {code: NAMES[code].english for code in LANGUAGES}
HAN_LANGUAGES = tuple(code for code in LANGUAGES if NAMES[code].han)


def load(code: str, module: str, default: _T) -> _T:
    """What a module of a language's folder defines under its own name in capitals; `default` without the module."""
    name = f"{_MODULES[code]}.{module}"
    try:
        found: _T = getattr(import_module(name), module.upper())
    except ModuleNotFoundError as error:
        if error.name != name:
            raise
        return default
    return found


class Topic(Generic[_T]):
    """The module of one name in every applied language's folder."""

    def __init__(self, module: str, default: _T) -> None:
        self._module, self._default = module, default
        self._loaded: dict[str, _T] = {}

    def __getitem__(self, code: str) -> _T:
        if code not in self._loaded:
            self._loaded[code] = load(code, self._module, self._default) if code in _MODULES else self._default
        return self._loaded[code]

    def __iter__(self) -> Iterator[_T]:
        return (self[code] for code in LANGUAGES)

    def _values(self, field: str) -> list[Any]:
        return [value for each in self if (value := getattr(each, field))]

    def pattern(self, field: str) -> str:
        """A pattern, as one group, for what a field matches in any language."""
        return f"(?:{'|'.join(dict.fromkeys(self._values(field))) or NEVER})"

    def words(self, field: str) -> tuple[str, ...]:
        """The words that a field lists, in all languages."""
        return tuple(dict.fromkeys(word for value in self._values(field) for word in value.split()))
