"""Conditions of application as typed predicates, and their value for a ship in three-valued logic."""

import operator
from dataclasses import dataclass
from typing import NamedTuple

from .ship import TYPES, Ship

_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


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


Condition = OfType | Limit | AnyShip | Unknown | AllOf | AnyOf | Not


class Outcome(NamedTuple):
    holds: bool | None  # None where it cannot be told
    needs: tuple[str, ...] = ()  # the particulars that would tell


def evaluate(condition: Condition, ship: Ship) -> Outcome:
    match condition:
        case OfType(name):
            return Outcome(name == ship.type or name in TYPES[ship.type])
        case Limit(particular, comparison, value):
            own = getattr(ship, particular)
            return Outcome(None, (particular,)) if own is None else Outcome(_COMPARISONS[comparison](own, value))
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
