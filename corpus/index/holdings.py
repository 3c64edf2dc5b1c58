"""The register against what the corpus holds, as records of the index."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache

from ..languages.messages import say
from ..model.addresses import division_of
from ..model.amendment import Amendment
from ..model.answer import Json
from ..model.citation import Citation, parse_ref, readings
from ..model.consolidation import Consolidation
from ..model.document import Finding
from ..model.register import Cited, Entry, Register, is_conference, same_resolution
from ..model.symbols import is_base, symbol_key
from ..text.dates import spell_date
from .records import Record
from .writing import IndexWriter


def supplies(amendments: Iterable[Amendment]) -> Iterator[Record]:
    """What each annex has supplied whole."""
    for each in sorted(amendments, key=lambda each: each.order):
        if each.supplied:
            body = {"day": each.in_force, "symbol": each.symbol, "adopted": each.adopted, "ids": each.supplied}
            yield Record("supply", each.instrument, body)


def show_register(registers: Mapping[str, Register], amendments: Iterable[Amendment]) -> None:
    """Tell each base text which amendments it should hold."""
    for base in (each for each in amendments if is_base(each.symbol) and each.instrument in registers):
        entries = registers[base.instrument].entries
        base.registered = tuple(each for each in entries if each.in_force and each.in_force[0] <= base.in_force)


def _copy_of(symbol: str, instrument: str, resolutions: Sequence[Json]) -> Json | None:
    same = [each for each in resolutions if same_resolution(each["symbol"], symbol)]
    own = [each for each in same if each["amends"] == instrument]
    return next(iter(own or (() if is_conference(symbol) else same)), None)


def _spelt(days: Iterable[str]) -> str:
    return " and ".join(say("dated.day", date=spell_date(day), day=day) for day in days) or say("dated.none")


def disagreements(registers: Mapping[str, Register], resolutions: Sequence[Json]) -> Iterator[Finding]:
    """The dates of each resolution held, against the register's."""
    for held in (each for each in resolutions if each["amends"] in registers):
        entries = registers[held["amends"]].entries
        if not (entry := next((each for each in entries if same_resolution(each.symbol, held["symbol"])), None)):
            continue
        claims = [(say("event.in_force"), held["in_force"], list(entry.in_force))] if held["in_force"] else []
        if held["adopted"] and entry.adopted:
            claims.append((say("event.adoption"), [held["adopted"]], [entry.adopted]))
        for what, own, listed in claims:
            if own != listed:
                message = say("warning.register_differs", dates=_spelt(listed), event=what, dates2=_spelt(own))
                copy = held["copies"][0]
                yield Finding("discrepancy", message, held["symbol"], "", copy["file"], copy["line"])


@cache
def _readings(scope: str) -> tuple[Citation, ...]:
    """A register names the same few chapters hundreds of times."""
    return tuple(readings(parse_ref(scope)))


def _placed(scope: str, divisions: set[str]) -> str:
    """`Annex VI` is `VI` in an instrument that is addressed by annex."""
    if scope in divisions:
        return scope
    return next((str(each) for each in _readings(scope) if each.chapter in divisions), scope)


def _lacking(entry: Entry, held: Json | None, amended: set[str]) -> list[Json]:
    """Each day of an entry on which some of it is not held, with the chapters concerned; none if those are unknown."""
    absent = [each for each in entry.chapters if division_of(each) not in amended]
    own = set(held["in_force"] if held else ())
    lost = set(entry.in_force) - own if own and own < set(entry.in_force) else set()  # a whole annex of it
    return [
        {"day": day, "chapters": list(entry.chapters) if day in lost else absent}
        for day in entry.in_force
        if absent or day in lost or not amended
    ]


def _registered(entry: Entry, held: Json | None, amended: set[str]) -> Json:
    partly = bool(held and held["languages"])
    told = {"symbol": entry.symbol, "adopted": entry.adopted, "partly_held": partly}
    return told | {"lacking": _lacking(entry, held, amended)}


def _only_cited(citations: Sequence[Cited], resolutions: Sequence[Json], entries: Sequence[Entry]) -> Json:
    """A resolution of unknown day. It came after those with lower numbers, and before any that cites it."""
    symbols = [each.symbol for each in citations]
    symbol = max(symbols, key=symbols.count)
    organ, number = symbol_key(symbol)
    dated = [(each["symbol"], each["adopted"] or "") for each in resolutions] + [each[:2] for each in entries]
    before = [day for each, day in dated if (organ, 0) < symbol_key(each) < (organ, number) and not is_conference(each)]
    citing = {each.by for each in citations}
    after = [each["in_force"][-1] for each in resolutions if each["symbol"] in citing and each["in_force"]]
    span: Json = {"day": None, "chapters": [], "earliest": max(before, default=""), "latest": min(after, default="")}
    return {"symbol": symbol, "adopted": "", "partly_held": False, "lacking": [span], "cited": citations[0].place}


def _unlisted(cited: Iterable[Cited], entries: Sequence[Entry]) -> list[list[Cited]]:
    """The citations of each resolution that the register does not have."""
    groups: dict[str, list[Cited]] = {}
    for each in cited:
        if not any(same_resolution(entry.symbol, each.symbol) for entry in entries):
            first = next((symbol for symbol in groups if same_resolution(symbol, each.symbol)), each.symbol)
            groups.setdefault(first, []).append(each)
    return list(groups.values())


def holdings(
    registers: Mapping[str, Register], result: Consolidation, writer: IndexWriter, known: Iterable[str]
) -> Iterator[Record]:
    """For each instrument, the date of its register and all that is not held. `writer` has every instruction."""
    amended: dict[tuple[str, str], set[str]] = defaultdict(set)
    for step in writer.bodies("instruction"):
        amended[step["instrument"], step["resolution"]].update(map(division_of, step["targets"] + step["refs"]), [""])
    for name in sorted({*registers, *known, *(each.instrument for each in result.cited)}):
        dated, entries = registers.get(name, ("", ()))
        divisions, gaps = writer.divisions(name), []
        for entry in entries:
            held = _copy_of(entry.symbol, name, result.resolutions)
            entry = entry._replace(chapters=tuple(_placed(each, divisions) for each in entry.chapters))
            gaps.append(_registered(entry, held, amended[name, held["symbol"]] if held else set()))
        for citations in _unlisted((each for each in result.cited if each.instrument == name), entries):
            if not _copy_of(citations[0].symbol, name, result.resolutions):
                gaps.append(_only_cited(citations, result.resolutions, entries))
        yield Record("register", name, {"dated": dated, "gaps": [each for each in gaps if each["lacking"]]})
