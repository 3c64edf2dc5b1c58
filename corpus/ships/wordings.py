"""The wordings that may govern a ship: those of the day asked, and the earlier ones to which its age sends it.

`site/static/ship-wordings.js` does the same in a browser.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ..model.answer import Row
from .clauses import Clauses, Silent
from .conditions import Limit, OfType, Outcome, evaluate
from .general import Excepted
from .layers import Reason, Sending
from .rulings import NO, RANK, YES, Judge, Ruling, both, either, opposite
from .sentences import DEPARTS, LIMITS
from .ship import Ship
from .trees import Node, Tree


@dataclass(eq=False)
class Entry:
    node: Node
    day: str
    ruling: Ruling
    since: str
    kept: bool = False  # a clause names this wording
    repeated: bool = False  # a later entry has the same words, and speaks for it


def _same_throughout(one: Node, other: Node) -> bool:
    return one.row is other.row or [*map(Node.folded, one.walk())] == [*map(Node.folded, other.walk())]


class Wordings:
    def __init__(
        self,
        versions: list[Row],
        ship: Ship,
        day: str,
        lang: str,
        unit: str = "",
        excepted: Sequence[Excepted] = (),
        marks: Sequence[Limit | OfType] = (),
    ) -> None:
        self.marks = marks
        self.versions, self.ship, self.day, self.lang, self.unit = versions, ship, day, lang, unit
        self.entries: dict[Node, Entry] = {}
        self.unheld: list[tuple[Node, str, tuple[Reason, ...]]] = []  # a chapter whose governing wording is not held
        self._judges: dict[str, Judge] = {}
        self._silent = Silent()
        self._seen: set[tuple[Node, bool | None, int]] = set()
        for root in self._judge(day).clauses.tree.nodes[:1]:
            self._enter(root, day, YES, ())
        self._reconcile()
        for exception in excepted:
            self._spare(exception)
        self._raise_headings()

    def _judge(self, day: str) -> Judge:
        if day not in self._judges:
            clauses = Clauses(Tree(self.versions, day, self.lang), self._silent, self.marks)
            self._judges[day] = Judge(clauses, self.ship, self.day)
        return self._judges[day]

    def _enter(self, top: Node, day: str, sent: Outcome, why: tuple[Reason, ...], kept: int = 0) -> None:
        if (top, sent.holds, kept) in self._seen:
            return
        self._seen.add((top, sent.holds, kept))
        judge = self._judge(day)
        nodes = [each for each in top.walk() if kept or not self.unit or each.row.regulation in (self.unit, "")]
        for node in nodes:
            own = judge.rule(node, kept)
            ruling = own._replace(outcome=both(own.outcome, sent), reasons=(*why, *own.reasons))
            if node not in self.entries or RANK[ruling.outcome.holds] > RANK[self.entries[node].ruling.outcome.holds]:
                self.entries[node] = Entry(node, day, ruling, node.row.since, bool(kept))
        for node in nodes if not kept else ():
            for gate in judge.gates(node):
                if gate.eve and gate.does == LIMITS and (node is top or gate.depth == len(node.path)):
                    told = [
                        (each.node, each.quote)
                        for each in judge.sendings
                        if not each.placed and gate.level == "default" and self._sends(each, judge).holds
                    ]
                    self._go_back(node, gate.eve, both(sent, opposite(gate.outcome)), (*(why or told or gate.reasons),))
        for clause in judge.sendings if not kept and not top.parent else ():
            self._follow(clause, judge)

    def _go_back(self, node: Node, eve: str, sent: Outcome, why: tuple[Reason, ...]) -> None:
        if not any(
            each.holds(eve) and each.kind == node.row.kind and (each.uid == node.row.uid or each.ref == node.row.ref)
            for each in self.versions
        ):
            self.unheld += [(node, eve, why)] * (not node.parent)
        elif earlier := self._judge(eve).clauses.tree.counterpart(node):
            self.unheld += [(node, eve, why)] * bool(not node.parent and earlier.row.body.get("partial"))
            self._enter(earlier, eve, sent, why)

    def _sends(self, clause: Sending, judge: Judge) -> Outcome:
        return both(evaluate(clause.ships, self.ship), *(opposite(judge.rule(each).outcome) for each in clause.outside))

    def _follow(self, clause: Sending, judge: Judge) -> None:
        sent, why, tree = self._sends(clause, judge), ((clause.node, clause.quote),), judge.clauses.tree
        for place in clause.named if sent.holds is not False else ():
            ref, day = place.ref, place.day(tree.day)
            named, now = self._judge(day).clauses.tree.by_ref.get(ref), tree.by_ref.get(ref)
            if not named:
                continue
            self._enter(named, day, sent, why, len(named.path))
            if now and now.row is not named.row and now not in clause.node.path and tree.counterpart(named) is now:
                for entry in (self.entries[each] for each in now.walk() if each in self.entries):
                    entry.ruling = entry.ruling._replace(
                        outcome=both(entry.ruling.outcome, opposite(sent)), reasons=why
                    )

    def _reconcile(self) -> None:
        """Unchanged words bind as they did, and a later wording that binds takes the place of the earlier."""
        later: dict[str, list[Entry]] = {}
        for entry in sorted(self.entries.values(), key=lambda each: each.day, reverse=True):
            node, holds = entry.node, entry.ruling.outcome.holds
            keys = (f"#{node.row.uid}", node.row.ref)
            for newer in dict.fromkeys(each for key in keys for each in later.get(key, ())):
                same_place = newer.node.row.uid == node.row.uid
                words = node.folded()
                if newer.node.row is node.row or (words == newer.node.folded() and (words or same_place)):
                    ruling = newer.ruling
                    outcome = either(ruling.outcome, both(entry.ruling.outcome, ruling.ageless))
                    if (
                        ruling.outcome.holds is None
                        and holds is None
                        and ruling.ageless.holds
                        and entry.ruling.ageless.holds
                        and self._judge(entry.day).rule(node).outcome.holds
                    ):
                        outcome = YES  # it binds under whichever wording governs
                    barred = ruling.ageless.holds is False and entry.ruling.ageless.holds is False  # not by its age
                    if outcome.holds is not ruling.outcome.holds or barred:
                        newer.ruling = ruling._replace(
                            outcome=outcome, reasons=entry.ruling.reasons, due=entry.ruling.due
                        )
                    if newer.node.row.ref == node.row.ref and _same_throughout(node, newer.node):
                        entry.repeated, newer.since = True, min(newer.since, entry.since)
                elif same_place and newer.ruling.outcome.holds and node.words("text")[0] and not entry.kept:
                    entry.ruling = Ruling(NO, NO, newer.ruling.reasons)
            for key in keys if not entry.repeated else ():
                later.setdefault(key, []).append(entry)

    def _spare(self, exception: Excepted) -> None:
        """A ship that the instrument excepts is bound only where the chapter provides otherwise."""
        outside = opposite(evaluate(exception.ships, self.ship))
        for entry in self.entries.values() if not outside.holds else ():
            gates = [each for each in self._judge(entry.day).gates(entry.node) if each.does == DEPARTS]
            bound, ruling = either(outside, *(each.outcome for each in gates)), entry.ruling
            if bound.holds is False:
                entry.ruling = Ruling(NO, NO, exception.reasons)
            elif bound.holds is None and ruling.outcome.holds is not False:
                doubts = [
                    reason for each in gates if each.outcome.holds is None for reason in each.reasons if reason[1]
                ]
                reasons = (*ruling.reasons, *exception.reasons, *doubts)
                entry.ruling = ruling._replace(outcome=both(ruling.outcome, bound), reasons=reasons)

    def _raise_headings(self) -> None:
        for entry in sorted(self.entries.values(), key=lambda each: -len(each.node.path)):
            below = [self.entries[each].ruling for each in entry.node.children if each in self.entries]
            if below and not entry.node.words("text")[0]:  # a bare heading binds as far as something under it does
                best = max(below, key=lambda each: RANK[each.outcome.holds])
                if best.outcome.holds is not entry.ruling.outcome.holds:
                    entry.ruling = best
