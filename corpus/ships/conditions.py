"""Conditions of application as typed predicates, and their value for a ship in three-valued logic."""

import operator
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .ship import TYPES, Ship

_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
DATES = ("keel", "contract", "delivered")


@dataclass(frozen=True, slots=True)
class OfType:
    name: str  # a type or a class of `TYPES`


@dataclass(frozen=True, slots=True)
class Limit:
    particular: str  # a field of `Ship`
    comparison: str
    value: float | str


@dataclass(frozen=True, slots=True)
class AnyShip:
    """`All ships`. With `any_age`, the text says so whatever their date, which overrides a chapter's."""

    any_age: bool = False


@dataclass(frozen=True, slots=True)
class NoContract:
    """`In the absence of a building contract`. A contract that is not given is unknown, so this is never true."""


@dataclass(frozen=True, slots=True)
class Unknown:
    """A condition of another kind, or one that cannot be read whole."""

    quote: str


@dataclass(frozen=True, slots=True)
class AllOf:
    limbs: tuple["Condition", ...]


@dataclass(frozen=True, slots=True)
class AnyOf:
    limbs: tuple["Condition", ...]


@dataclass(frozen=True, slots=True)
class Not:
    limb: "Condition"


Condition = OfType | Limit | AnyShip | NoContract | Unknown | AllOf | AnyOf | Not


class Outcome(NamedTuple):
    holds: bool | None  # None where it cannot be told
    needs: tuple[str, ...] = ()  # the particulars that would tell


def _within(limit: Limit, ship: Ship) -> Outcome:
    """A particular that is not given may be bounded by another: delivery follows the keel, passengers are persons."""
    compare, own = _COMPARISONS[limit.comparison], getattr(ship, limit.particular)
    if own is not None:
        return Outcome(compare(own, limit.value))
    least = {"delivered": ship.keel, "persons": ship.passengers}.get(limit.particular)
    most = {"contract": ship.delivered, "passengers": ship.persons}.get(limit.particular)
    upwards = limit.comparison.startswith(">")
    if least is not None and compare(least, limit.value) == upwards:
        return Outcome(upwards)
    if most is not None and compare(most, limit.value) != upwards:
        return Outcome(not upwards)
    return Outcome(None, (limit.particular,))


def evaluate(condition: Condition, ship: Ship) -> Outcome:
    match condition:
        case OfType(name):
            return Outcome(name == ship.type or name in TYPES[ship.type])
        case Limit():
            return _within(condition, ship)
        case NoContract():
            return Outcome(None, ("contract",)) if ship.contract is None else Outcome(False)
        case Not(limb):
            inner = evaluate(limb, ship)
            return inner if inner.holds is None else Outcome(not inner.holds)
        case AllOf(limbs) | AnyOf(limbs):
            deciding = isinstance(condition, AnyOf)
            outcomes = [evaluate(each, ship) for each in limbs]
            if any(each.holds is deciding for each in outcomes):
                return Outcome(deciding)
            if all(each.holds is not None for each in outcomes):
                return Outcome(not deciding)
            return Outcome(None, tuple(dict.fromkeys(need for each in outcomes for need in each.needs)))
        case AnyShip():
            return Outcome(True)
    return Outcome(None)


def _joined(kind: type[AllOf] | type[AnyOf], limbs: Iterable[Condition]) -> Condition:
    flat = tuple(dict.fromkeys(part for each in limbs for part in (each.limbs if isinstance(each, kind) else (each,))))
    return flat[0] if len(flat) == 1 else kind(flat)


def all_of(limbs: Iterable[Condition]) -> Condition:
    return _joined(AllOf, limbs)


def any_of(limbs: Iterable[Condition]) -> Condition:
    return _joined(AnyOf, limbs)


def leaves(condition: Condition | None) -> Iterator[Condition]:
    """The simple predicates that a condition is made of."""
    if isinstance(condition, AllOf | AnyOf):
        for limb in condition.limbs:
            yield from leaves(limb)
    elif isinstance(condition, Not):
        yield from leaves(condition.limb)
    elif condition is not None:
        yield condition


def states_date(condition: Condition | None) -> bool:
    """Whether a condition says how old its ships are, or that they may be of any age."""
    return any(
        each == AnyShip(True) or (isinstance(each, Limit) and each.particular in DATES) for each in leaves(condition)
    )


def unread(condition: Condition | None) -> list[str]:
    """The words of a condition that could not be read."""
    return [each.quote for each in leaves(condition) if isinstance(each, Unknown)]


def at_any_age(condition: Condition, met: bool = True) -> Condition:
    """A condition with its dates taken as met."""
    if isinstance(condition, AllOf | AnyOf):
        return type(condition)(tuple(at_any_age(each, met) for each in condition.limbs))
    if isinstance(condition, Not):
        return Not(at_any_age(condition.limb, not met))
    if isinstance(condition, NoContract) or (isinstance(condition, Limit) and condition.particular in DATES):
        return AllOf(()) if met else AnyOf(())
    return condition


def as_tanker(condition: Condition) -> Condition:
    """A condition for a ship that has to meet the rules for tankers. It gains none of their exemptions."""
    limbs = condition.limbs if isinstance(condition, AnyOf) else ()
    if OfType("oil-tanker") in limbs and any(isinstance(each, Unknown) for each in limbs):
        return AllOf(())  # the cargoes that say which tankers are meant do not limit a ship that is named besides
    if isinstance(condition, AllOf | AnyOf):
        return type(condition)(tuple(map(as_tanker, condition.limbs)))
    return AllOf(()) if condition == OfType("tanker") else condition


def dates(predicates: list[Condition], sign: str) -> list[str]:
    return [
        str(each.value)
        for each in predicates
        if isinstance(each, Limit) and each.particular in DATES and sign in each.comparison
    ]
