"""The text in force on a day as an Akoma Ntoso `act`, with its lifecycle and the amendments that shaped it."""

import re
from collections.abc import Iterator, Mapping, Sequence

from ..model.answer import Json, Row, walk
from ..model.provision import Footnote, Provision
from ..model.symbols import slug
from ..text.captions import caption
from ..text.dates import shift
from .elements import (
    PREFIXES,
    Element,
    add,
    container,
    identify,
    instrument_uri,
    mark,
    organizations,
    resolution_uri,
    root,
    serialise,
)
from .hierarchy import fill


def _identifier(ref: str) -> str:
    """A reference, or the lasting identity that was made from a provision's first one, as an `eId` or `wId`."""
    address, _, born = ref.partition("@")
    chapter, _, rest = address.partition("/")
    steps = [f"chp_{chapter}"]
    if rest.startswith(("Part ", "Section ")):
        steps += [f"{PREFIXES[kind.lower()]}_{number}" for kind, number in re.findall(r"(Part|Section) ([\w-]+)", rest)]
    elif rest:
        unit, *paragraphs = re.findall(r"(?:\((?=\d))?[\w-]+", rest)  # 10(1) is not 10.1
        steps += [f"reg_{unit}", *(f"point_{step[1:]}" if step[0] == "(" else f"para_{step}" for step in paragraphs)]
    return "__".join(steps) + (f"__from_{born.replace('+', '_bis')}" if born else "")


_Modification = tuple[str, str, str, str]  # day, resolution, type, identity


class _Writer:
    def __init__(self, days: Sequence[str]) -> None:
        self.periods = {day: f"period_{number}" for number, day in enumerate(days, 1)}
        self.eids: set[str] = set()
        self.places: dict[str, str] = {}
        self.amended: list[Json] = []

    def write(self, parent: Element, answer: Json) -> None:
        eid = _identifier(answer["ref"])
        while eid in self.eids:  # two provisions in conflict over one number
            eid += "_bis"
        self.eids.add(eid)
        self.places[answer["id"]] = eid
        element = container(parent, answer["kind"], eid)
        element.set("wId", _identifier(answer["id"]))
        if answer["worded_by"]:
            element.set("period", f"#{self.periods[answer['worded_since']]}")
            self.amended.append(answer)
        mark(element, lang=answer["lang"], inferred=answer["inferred"], corrected=answer.get("corrected"))
        mark(element, warnings=" | ".join(f"{each['kind']}: {each['message']}" for each in answer["warnings"]))
        add(element, "num", caption(answer))
        notes = tuple(Footnote(note["marker"], note["text"], note["after"]) for note in answer["footnotes"])
        own = Provision("", (), answer["heading"] or "", answer["text"] or "", answer["closing"] or "", footnotes=notes)
        wrap_up = fill(element, own, eid, bool(answer["children"]))
        for child in answer["children"]:
            self.write(element, child)
        if wrap_up is not None:
            element.append(wrap_up)


def _events(answers: Sequence[Json]) -> list[tuple[str, str]]:
    """The day and source of each wording, and of each present version, which a deletion or renumbering also starts."""
    provisions = [each for answer in answers for each in walk(answer)]
    worded = {(each["worded_since"], each["worded_by"]) for each in provisions}
    return sorted(event for event in worded | {(each["since"], each["source"]) for each in provisions} if all(event))


def to_act(
    answers: Sequence[Json], instrument: str, day: str, lang: str, adopted: Mapping[str, str], past: Sequence[Row] = ()
) -> bytes:
    """Answers of `show` as one document.

    `adopted` gives each resolution's day of adoption. `past` holds the versions up to the day, for a full history.
    """
    earlier = list(_earlier(past, day))
    events = sorted(
        {
            *_events(answers),
            *((row.since, symbol) for row in past for symbol in row.by),
            *(each[:2] for each in earlier),
        }
    )
    days = list(dict.fromkeys(since for since, _ in events))
    top = root()
    act = add(top, "act", name="convention", contains="singleVersion")
    meta, body = add(act, "meta"), add(act, "body")
    writer = _Writer(days)
    for answer in answers:
        writer.write(body, answer)
    if not answers:
        container(body, "", "none")
    identify(meta, instrument_uri(instrument), "", lang, version=day)
    if events:
        _history(meta, events, writer, adopted, earlier)
    references = add(meta, "references", source="#editor")
    for symbol in dict.fromkeys(symbol for _, symbol in events):
        add(
            references,
            "passiveRef",
            eId=slug(symbol),
            href=resolution_uri(symbol, adopted.get(symbol, "")),
            showAs=symbol,
        )
    organizations(references)
    add(references, "TLCConcept", eId="inForce", href="/ontology/concept/inForce", showAs="In force")
    return serialise(top)


def _earlier(past: Sequence[Row], day: str) -> Iterator[_Modification]:
    """Repeals and renumberings, each at the provision by identity; a repeal at the one that held it."""
    repealed = {row.uid: row for row in past if row.ended_by and row.until and row.until < day}
    for row in past:
        if row.change in ("renumbered", "moved"):
            yield row.since, row.by[-1], "renumbering", row.uid
    for row in repealed.values():
        if row.parent not in repealed and row.until:
            yield shift(row.until, 1), row.ended_by[-1], "repeal", row.parent


def _history(
    meta: Element,
    events: list[tuple[str, str]],
    writer: _Writer,
    adopted: Mapping[str, str],
    earlier: list[_Modification],
) -> None:
    lifecycle = add(meta, "lifecycle", source="#editor")
    first_event: dict[str, str] = {}
    for number, (since, symbol) in enumerate(events, 1):
        kind = "generation" if symbol.startswith("BASE") else "amendment"
        add(lifecycle, "eventRef", eId=f"evt_{number}", date=since, type=kind, source=f"#{slug(symbol)}")
        first_event.setdefault(since, f"#evt_{number}")
    changes = [each for each in earlier if each[3] in writer.places]
    for answer in writer.amended:
        kind = "insertion" if answer["born"] == answer["worded_since"] else "substitution"
        changes.append((answer["worded_since"], answer["worded_by"], kind, answer["id"]))
    changes = [each for each in dict.fromkeys(changes) if not each[1].startswith("BASE")]
    if changes:
        modifications = add(add(meta, "analysis", source="#editor"), "passiveModifications")
        for number, (since, symbol, kind, identity) in enumerate(sorted(changes, key=lambda each: each[0]), 1):
            modification = add(modifications, "textualMod", eId=f"pmod_{number}", type=kind)
            add(modification, "source", href=resolution_uri(symbol, adopted.get(symbol, "")))
            add(modification, "destination", href=f"#{writer.places[identity]}")
            add(modification, "force", period=f"#{writer.periods[since]}")
    temporal = add(meta, "temporalData", source="#editor")
    for since, period in writer.periods.items():
        add(add(temporal, "temporalGroup", eId=period), "timeInterval", start=first_event[since], refersTo="#inForce")
