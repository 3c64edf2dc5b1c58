"""The `ingest` command without typer, which takes longer to start than a short resolution takes to read."""

import sys
from collections.abc import Sequence
from typing import Any

from ..terminal.ingest_text import summary
from ..terminal.output import harmless, report
from .progress import working

_OPTIONS = {"--format": "output", "--corpus": "folder"}


def plain_files(arguments: Sequence[str]) -> dict[str, Any] | None:
    """The arguments of `add_files`, if those of `ingest` are in their everyday form. Typer reads any other."""
    found: dict[str, Any] = {"paths": []}
    words = iter(arguments)
    for word in words:
        if word in _OPTIONS:
            found[_OPTIONS[word]] = next(words, None)
        elif word.startswith("-"):
            return None
        else:
            found["paths"].append(word)
    whole = found["paths"] and None not in found.values()
    return found if whole and found.get("output", "text") in ("text", "json") else None


def add_files(paths: list[str], output: str = "text", folder: str | None = None, **options: Any) -> bool:
    """Ingest and report, and say whether every file was read."""
    with working(folder) as corpus:
        result = corpus.ingest(*paths, **options)
    report(output, result, lambda: summary(result))
    for skipped in result["skipped"]:
        print(f"inforce: left out: {harmless(skipped['reason'])}", file=sys.stderr)
    return not result["skipped"]
