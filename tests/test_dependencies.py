"""The packages that the source imports are those that it declares, each with a lower bound."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from drafting import ROOT

DECLARED = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]


def imported(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


def test_what_is_imported_is_declared_with_a_lower_bound():
    paths = (path for top in ("align", "cli", "corpus", "ingest", "site") for path in (ROOT / top).rglob("*.py"))
    modules = {name for path in paths for name in imported(path)} - sys.stdlib_module_names - {"_typeshed"}
    bounded = {found[1] for each in DECLARED if (found := re.match(r"([\w-]+)>=\d", each))}
    assert len(bounded) == len(DECLARED)
    providers = packages_distributions()
    packages = {module: {name.lower().replace("_", "-") for name in providers[module]} for module in modules}
    assert {module for module, names in packages.items() if not names & bounded} == set()
    assert bounded - set().union(*packages.values()) == set()
