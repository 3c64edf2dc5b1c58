"""Which folder may import which, and which room within a folder.

A room is a package directly under a top folder. Its docstring ends by naming the sibling rooms that it may import.
"""

import ast
import re
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest
from drafting import ROOT

MAY_IMPORT = {
    "corpus": set(),
    "ingest": {"corpus"},
    "align": {"corpus"},
    "site": {"corpus", "align"},
    "cli": {"corpus", "ingest", "align", "site"},
}


def rooms(folder):
    return sorted(path.name for path in (ROOT / folder).iterdir() if any(path.rglob("*.py")))


def imported_names(path):
    package = ".".join(("inforce", *path.relative_to(ROOT).parent.parts))
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def trespasses(place, allowed):
    """By file, the siblings of a folder or room that it imports and may not. Imports in functions count too."""
    *above, own = place.split("/")
    prefix = ".".join(("inforce", *above, ""))
    paths = list((ROOT / place).rglob("*.py"))
    assert paths
    found = {}
    for path in paths:
        siblings = {name.removeprefix(prefix).split(".")[0] for name in imported_names(path) if name.startswith(prefix)}
        if beyond := siblings - allowed - {own}:
            found[path.relative_to(ROOT).as_posix()] = beyond
    return found


def declared(room):
    docstring = ast.get_docstring(ast.parse((ROOT / room / "__init__.py").read_bytes())) or ""
    found = re.search(r"May import: (no other room|\w+(?:, \w+)*)\.$", " ".join(docstring.split()))
    assert found, f"the docstring of {room} must end with 'May import: a, b.' or 'May import: no other room.'"
    return set() if found[1] == "no other room" else set(found[1].split(", "))


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports(folder):
    assert trespasses(folder, MAY_IMPORT[folder]) == {}


@pytest.mark.parametrize("room", [f"{folder}/{name}" for folder in MAY_IMPORT for name in rooms(folder)])
def test_a_room_imports_only_the_rooms_that_it_names(room):
    assert trespasses(room, declared(room)) == {}


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_between_rooms_run_one_way(folder):
    graph = {name: declared(f"{folder}/{name}") for name in rooms(folder)}
    # Sorting raises on a cycle, and brings out any name that is no room.
    assert sorted(TopologicalSorter(graph).static_order()) == rooms(folder)
