"""Whether the wording of one day binds a ship: the layers above a provision, weighed against each other.

`site/static/ship-rulings.js` does the same in a browser.
"""

from typing import NamedTuple

from ..text.dates import shift
from .clauses import Clauses
from .conditions import (
    AllOf,
    AnyOf,
    AnyShip,
    Condition,
    Outcome,
    any_of,
    as_tanker,
    at_any_age,
    dates,
    evaluate,
    leaves,
    states_date,
)
from .layers import Layer, Reason, Voice, layers_on, sendings
from .sentences import EXTENDS, LIMITS, RELEASES, Due
from .ship import Ship
from .trees import Node

YES, NO = Outcome(True), Outcome(False)
RANK = {False: 0, None: 1, True: 2}


def both(*outcomes: Outcome) -> Outcome:
    holds = min((each.holds for each in outcomes), key=RANK.__getitem__, default=True)
    return Outcome(
        holds, tuple(dict.fromkeys(need for each in outcomes for need in each.needs)) if holds is None else ()
    )


def opposite(outcome: Outcome) -> Outcome:
    return outcome if outcome.holds is None else Outcome(not outcome.holds)


def either(*outcomes: Outcome) -> Outcome:
    return opposite(both(*map(opposite, outcomes)))


def _met(condition: Condition, ship: Ship) -> list[Condition]:
    """The predicates of those alternatives that may hold."""
    if isinstance(condition, AllOf | AnyOf):
        return [
            leaf for each in condition.limbs if evaluate(each, ship).holds is not False for leaf in _met(each, ship)
        ]
    return [condition]


class Gate(NamedTuple):
    """What one layer says of a ship."""

    does: str
    depth: int
    outcome: Outcome
    ageless: Outcome
    reasons: tuple[Reason, ...]
    due: Due | None
    express: bool  # it gives a date or says "all ships", which overrides a default
    reaches: bool  # it names ships built before some day
    eve: str  # the last day before the ships that it is for; empty unless the ship may be too old
    level: str  # "default", "clause" or "own"
    excepted: tuple[Node, ...] = ()
    also: bool = False


class Ruling(NamedTuple):
    outcome: Outcome
    ageless: Outcome  # were the ship new enough
    reasons: tuple[Reason, ...]
    due: str = ""


class Judge:
    def __init__(self, clauses: Clauses, ship: Ship, day: str) -> None:
        self.clauses, self.ship, self.day = clauses, ship, day
        self.sendings = sendings(clauses)
        self._gates: dict[Node, list[Gate]] = {}
        self._tanker = tuple((each.node, each.quote) for each in clauses.as_tankers if evaluate(each.ships, ship).holds)

    def _gate(self, layer: Layer, voices: list[Voice], node: Node) -> Gate:
        limbs = [limb for each in voices for limb in each.limbs]
        lead = tuple(reason for each in voices for reason in each.lead)
        if (
            self._tanker
            and layer.does != RELEASES
            and any(evaluate(as_tanker(each.ships), self.ship) != evaluate(each.ships, self.ship) for each in limbs)
        ):
            limbs, lead = [each._replace(ships=as_tanker(each.ships)) for each in limbs], (*lead, *self._tanker)
        ships = any_of(each.ships for each in limbs)
        outcome = evaluate(ships, self.ship)
        held = [each for each in limbs if evaluate(each.ships, self.ship).holds is outcome.holds]
        met = _met(ships, self.ship) if outcome.holds is not False else list(leaves(ships))
        dues = [each.due for each in held if each.due]
        due = min(dues) if outcome.holds is not False and len(dues) == len(held) else None
        every = bool(node.row.regulation) and any(isinstance(each, AnyShip) for each in met)
        ageless = evaluate(at_any_age(ships), self.ship)
        starts = dates(list(leaves(ships)), ">") if outcome.holds is not True and ageless.holds is not False else []
        late = [
            each
            for each in starts
            if each > min(filter(None, (self.ship.keel, self.ship.contract))) or outcome.holds is None
        ]
        eve = shift(min(*late, max(each.node.row.since for each in limbs)), -1) if late else ""
        reasons = (*lead, *((each.node, each.quote) for each in held))
        express = every or bool(due) or any(map(states_date, met))
        return Gate(
            layer.does,
            len(node.path),
            outcome,
            ageless,
            reasons,
            due,
            express,
            bool(dates(met, "<")) and outcome.holds is not False,
            eve,
            "default" if any(each.level == "default" for each in voices) else voices[0].level,
            layer.excepted,
            layer.also,
        )

    def gates(self, node: Node) -> list[Gate]:
        """Those of a provision and of all above it."""
        if node not in self._gates:
            found = []
            for layer in layers_on(node, self.clauses):
                voices = [
                    each
                    for each in layer.voices
                    if not each.among or evaluate(each.among, self.ship).holds is not False
                ]
                if voices:
                    gate = self._gate(layer, voices, node)
                    found += [gate] * (gate.does != EXTENDS or gate.express or gate.also)
            self._gates[node] = [*(self.gates(node.parent) if node.parent else ()), *found]
        return self._gates[node]

    def _timely(self, due: Due | None) -> Outcome:
        return YES if not due or self.day >= due.closes else NO if self.day < due.opens else Outcome(None)

    def rule(self, node: Node, kept: int = 0) -> Ruling:
        """`kept` is the depth of a provision that a later clause keeps in force for this ship, whatever its dates."""
        gates = self.gates(node)
        grants = [each for each in gates if each.does == EXTENDS and not any(up in each.excepted for up in node.path)]
        limits = [each for each in gates if each.does == LIMITS]
        outcomes, ageless, used = [], [], []
        for gate in limits:
            inner = [
                each
                for each in limits
                if each is not gate and (each.depth > gate.depth or not gate.depth - 1 and each.level != "default")
            ]
            waived = (
                gate.depth <= kept
                or (gate.level == "default" and any(each.express for each in inner))
                or (gate.level == "clause" and any(each.reaches for each in inner))
            )
            wider = [each for each in grants if each.depth >= gate.depth or gate.level == "default"]
            own = gate.ageless if waived else gate.outcome
            outcomes.append(
                either(own, *(each.outcome if each.also else both(each.outcome, gate.ageless) for each in wider))
            )
            ageless.append(gate.ageless)
            used += [] if waived and gate.level == "default" else [(outcomes[-1], gate)]
        due = ""
        for gate in gates:
            if gate.does == RELEASES:
                effect = opposite(gate.outcome)
            elif gate.due and (gate in grants or gate in limits):
                effect, due = either(opposite(gate.outcome), self._timely(gate.due)), max(due, gate.due.opens)
            else:
                continue
            outcomes.append(effect)
            ageless.append(effect)
            used += [(effect, gate)] * (effect.holds is not True)
        outcome = both(*outcomes)
        deciding = [gate for effect, gate in used if effect.holds is outcome.holds]
        deciding += [each for each in gates if each.does == EXTENDS and each.outcome.holds is not False]
        reasons = tuple(dict.fromkeys(reason for each in deciding for reason in each.reasons))
        barred = any(each.holds is False for each in outcomes[: len(limits)])
        return Ruling(outcome, both(*ageless), reasons, "" if barred else due)
