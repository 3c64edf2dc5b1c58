"""The metadata that says how a text came to be: its lifecycle, and each modification that it has undergone."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..model.answer import Row
from ..text.dates import shift
from .elements import Element, add
from .naming import expression_uri, portion_uri, resolution_uri, short_name

CONCEPTS = {
    "inForce": "In force",
    "earliestTextHeld": "The earliest text held",
    "consolidation": "A base text or consolidation, which amends nothing",
}


class Modification(NamedTuple):
    day: str
    symbol: str
    type: str
    version: Row  # the one that it made; for a repeal, the one that it ended


def is_base(symbol: str) -> bool:
    return symbol.startswith("BASE")


def _is_new(row: Row, versions: Mapping[str, list[Row]]) -> bool:
    """Whether a provision was inserted. One that first appears where no text was held may have replaced another."""
    if row.body.get("inserted") or row.parent not in versions:
        return bool(row.body.get("inserted"))
    before = [each for each in versions[row.parent] if each.since < row.since]
    return not before[-1].body.get("partial") if before else _is_new(versions[row.parent][0], versions)


def modifications(past: Sequence[Row], day: str) -> Iterator[Modification]:
    """Every wording, renumbering and repeal up to a day. What is repealed with its parent is not named again."""
    versions = defaultdict(list)
    for row in past:
        versions[row.uid].append(row)
    ended = {(row.uid, row.until) for row in past if row.ended_by}
    for row in past:
        if row.body["source"] and row.body["worded"] == row.since:
            new = row.body["born"] == row.since and _is_new(row, versions)
            yield Modification(row.since, row.body["source"], "insertion" if new else "substitution", row)
        if row.change in ("renumbered", "moved"):
            yield Modification(row.since, row.by[-1], "renumbering", row)
        if row.ended_by and row.until and row.until < day and (row.parent, row.until) not in ended:
            yield Modification(shift(row.until, 1), row.ended_by[-1], "repeal", row)


def ever_within(past: Sequence[Row], identities: Collection[str]) -> set[str]:
    """These provisions, and all that ever stood in them."""
    found = set(identities)
    while more := {row.uid for row in past if row.parent in found} - found:
        found |= more
    return found


class History:
    """The events and modifications of one expression of a work."""

    def __init__(self, work: str, lang: str, adopted: Mapping[str, str], events: Collection[tuple[str, str]]) -> None:
        self.work, self.lang, self.adopted = work, lang, adopted
        self.events = sorted(events)
        days = dict.fromkeys(day for day, _ in self.events)
        self.periods = {day: f"period_{number}" for number, day in enumerate(days, 1)}

    def write_lifecycle(self, meta: Element, earliest: str) -> None:
        """Only the earliest text held generates anything; a later base text is neither generation nor amendment."""
        lifecycle = add(meta, "lifecycle", source="#editor")
        for number, (day, symbol) in enumerate(self.events, 1):
            event = add(lifecycle, "eventRef", eId=f"evt_{number}", date=day, source=f"#{short_name(symbol)}")
            if not is_base(symbol):
                event.set("type", "amendment")
            elif day == earliest:
                event.attrib.update({"type": "generation", "refersTo": "#earliestTextHeld"})
            else:
                event.set("refersTo", "#consolidation")

    def write_modifications(self, meta: Element, changes: Sequence[Modification], places: Mapping[str, str]) -> None:
        """`places` gives the `eId` of each identity in this file. Any other is named in the text of an earlier day."""
        if not changes:
            return
        holder = add(add(meta, "analysis", source="#editor"), "passiveModifications")
        for number, (day, symbol, kind, version) in enumerate(sorted(changes, key=lambda each: each.day), 1):
            modification = add(holder, "textualMod", eId=f"pmod_{number}", type=kind)
            add(modification, "source", href=resolution_uri(symbol, self.adopted.get(symbol, "")))
            if version.uid in places and kind != "repeal":
                destination = f"#{places[version.uid]}"
            else:
                then = expression_uri(self.work, self.lang, shift(day, -1) if kind == "repeal" else day)
                destination = portion_uri(then, version.ref)
            add(modification, "destination", href=destination)
            add(modification, "force", period=f"#{self.periods[day]}")

    def write_periods(self, meta: Element) -> None:
        temporal, days = add(meta, "temporalData", source="#editor"), [day for day, _ in self.events]
        for day, period in self.periods.items():
            start = f"#evt_{days.index(day) + 1}"
            add(add(temporal, "temporalGroup", eId=period), "timeInterval", start=start, refersTo="#inForce")

    def write_references(self, references: Element) -> None:
        for symbol, day in {symbol: day for day, symbol in self.events}.items():
            if is_base(symbol):
                tag, href = "original", expression_uri(self.work, self.lang, day)
            else:
                tag, href = "passiveRef", resolution_uri(symbol, self.adopted.get(symbol, ""))
            add(references, tag, eId=short_name(symbol), href=href, showAs=symbol)
        for name, meaning in CONCEPTS.items():
            add(references, "TLCConcept", eId=name, href=f"/ontology/concept/{name}", showAs=meaning)
