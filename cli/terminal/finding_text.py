"""Findings as lines of text."""

from collections import Counter
from collections.abc import Iterator

from ...corpus.model.answer import Json
from .columns import plural, styled, wrap

_QUOTED = 280  # characters of a message that quotes a whole amendment


def heading_of(finding: Json, day: str) -> str:
    """The part of a review in which a finding stands."""
    if finding["accepted"]:
        return "Accepted"
    return f"Affecting the text of {day}" if finding["affects"] else f"Not affecting the text of {day}"


def tally(findings: list[Json]) -> str:
    kinds = Counter(each["kind"] for each in findings if not each["accepted"])
    listed = ", ".join(f"{count} {kind}" for kind, count in kinds.most_common())
    accepted = len(findings) - kinds.total()
    return (f"{plural(kinds.total(), 'finding')}: {listed}." if kinds else "No findings.") + (
        f" {accepted} accepted." if accepted else ""
    )


def _short(message: str) -> str:
    return message if len(message) <= _QUOTED else f"{message[:_QUOTED]} …"


def _lines(each: Json) -> Iterator[str]:
    place = ":".join(str(part) for part in (each["file"], each["line"]) if part)
    head = (place and f"{place}:", styled(each["kind"], "yellow"), each["resolution"], each["ref"], f"[{each['id']}]")
    yield " ".join(filter(None, head))
    yield from wrap(_short(each["message"]) if each["kind"] == "outdated" else each["message"], "    ")
    here = [other for other in each["places"] if (other["ref"], other["line"]) == (each["ref"], each["line"])]
    others = [other for other in each["places"] if other not in here or other["message"] not in each["message"]]
    if each["kind"] in ("outdated", "gap"):  # their messages differ only in the instruction, which `explain` gives
        spots = dict.fromkeys(f"{other['ref']} (line {other['line']})" for other in others)
        yield from wrap(f"Also at {', '.join(spots)}", "    ") if others else ()
    else:
        for other in others:
            said = f": {other['message']}" * (other["message"] not in each["message"])
            yield from wrap(f"Also at {other['ref']} (line {other['line']}){said}", "    ")
    if each["accepted"]:
        yield from wrap(f"Accepted: {each['accepted']}", "    ")
    elif each["correction"]:
        yield styled("    An entry for corrections.toml, to be checked against the original:", "dim")
        yield from (styled(f"      {line}", "dim") for line in each["correction"].split("\n"))


def finding_lines(findings: list[Json], day: str) -> Iterator[str]:
    heading = ""
    for each in findings:
        if heading != (heading := heading_of(each, day)):
            yield from (styled(heading, "bold"), "")
        yield from (*_lines(each), "")
    if not all(each["accepted"] for each in findings):
        yield "Settle them with `inforce check --fix ID...` or `inforce check --accept ID... --reason TEXT`."
    yield tally(findings)
