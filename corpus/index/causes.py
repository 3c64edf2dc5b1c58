"""Findings with one cause, gathered under an id that lasts while they say the same."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ..model.addresses import division_of
from ..model.answer import Json

_LINE = re.compile(r"\blines? \d+")
_CITED = re.compile(r"refers to ([^,.(]+)")


def short_digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:7]


def _cause(finding: Json, unheld: set[tuple[str, int]]) -> tuple[object, ...]:
    kind, place = finding["kind"], (finding["file"], finding["line"])
    chapter = finding["instrument"], finding["in_force"], division_of(finding["ref"] or "")
    if kind == "outdated" or (kind == "gap" and place in unheld):
        return chapter  # a language of the resolution is wanting, or the text that it amends
    if kind == "reference" and (cited := _CITED.search(finding["message"])):
        return *chapter, cited[1]
    if finding["ref"] and finding["line"] and kind in ("unapplied", "discrepancy"):
        return *place, finding["ref"]
    return *place, finding["ref"], finding["message"]


def by_cause(findings: Iterable[Json], steps: Sequence[Json]) -> dict[str, list[Json]]:
    """Findings by id. No line number goes into an id, so it outlasts changes elsewhere in the file."""
    unheld = {(step["file"], step["line"]) for step in steps if step["outcome"] == "not-held"}
    groups: dict[tuple[object, ...], list[Json]] = {}
    for each in findings:
        group = groups.setdefault((each["kind"], each["resolution"], each["file"], _cause(each, unheld)), [])
        if each not in group:
            group.append(each)
    named, twins = {}, Counter[str]()
    for key, group in groups.items():
        said = short_digest(key[:3], sorted((each["ref"] or "", _LINE.sub("", each["message"])) for each in group))
        name = said
        while name in named:
            twins[said] += 1
            name = short_digest(said, twins[said])
        named[name] = group
    return named
