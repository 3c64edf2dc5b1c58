"""The clauses of a chapter on one day, each set on the provisions that it governs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..model.citation import Citation
from ..text.dates import find_dates
from ..text.references import spellings
from .conditions import Condition, Limit, OfType, Unknown, all_of, any_of, leaves, states_date
from .reading import mentioned, relieves
from .sentences import (
    DEPARTS,
    EXTENDS,
    LIMITS,
    SENDS_BACK,
    Act,
    Due,
    Place,
    Places,
    due_of,
    pattern,
    read_acts,
    scope_of,
    sentences,
    ships_of,
)
from .trees import Node, Setting, Tree

_COLONS = (":", "：")


class Limb(NamedTuple):
    """Some ships, and the words that name them."""

    ships: Condition
    due: Due | None
    node: Node
    quote: str


class Clause(NamedTuple):
    act: Act
    limbs: tuple[Limb, ...]
    node: Node
    quote: str
    excepted: tuple[Node, ...] = ()


@lru_cache(maxsize=8192)
def _cued(words: str, lang: str) -> bool:
    return bool(pattern(lang, "cue").search(words))


@lru_cache(maxsize=8192)
def _commands(text: str, lang: str) -> bool:
    return bool(pattern(lang, "must").search(text) or pattern(lang, "may").search(text))


@lru_cache(maxsize=8192)
def _refs(citation: Citation) -> tuple[str, ...]:
    return tuple(map(str, spellings(citation)))


def listed(node: Node, outer: Condition | None, due: Due | None) -> list[Limb]:
    """The ships that the items under a chapeau name, if they are a list of ships."""
    limbs: list[Limb] = []
    for child in node.children:
        text, lang = child.words("text")
        if _commands(text, lang) and limbs:
            continue
        own = scope_of(child.moved(text), lang) or (Unknown(text) if limbs and any(find_dates(text)) else None)
        if _commands(text, lang) or not own:
            return []
        ships, day = all_of([outer, own]) if outer else own, due_of(text, lang) or due
        limbs += listed(child, ships, day) or [Limb(ships, day, child, text)]
    return limbs


def _chapeau(node: Node) -> str:
    """The words that an item continues."""
    if not node.parent or node.words("text")[0][:1].isupper() or node.parent.lang != node.lang:
        return ""
    last = "".join(sentences(node.parent.words("text")[0])[-1:])
    return last.rstrip(":：") if not last.endswith((".", "。", ")")) else ""


def _hint(node: Node, sentence: str, lang: str) -> Clause | None:
    """A sentence on `this part` that names some ships, but is not understood. It may bind those that are excepted."""
    this = pattern(lang, "this").search(sentence)
    if not this or pattern(lang, "discretion").search(sentence) or not (named := mentioned(sentence, lang)):
        return None
    place, ships = this.lastgroup or "", all_of([any_of(named), Unknown(sentence)])
    return Clause(Act(DEPARTS, ((place, place),), ships), (Limb(ships, None, node, sentence),), node, sentence)


class Silent:
    """Versions that were found to say nothing, so that a chapter's other days need not read them."""

    def __init__(self) -> None:
        self.on_others: set[Setting] = set()
        self.on_ships: set[Setting] = set()


class Clauses:
    def __init__(self, tree: Tree, silent: Silent | None = None, marks: Sequence[Limit | OfType] = ()) -> None:
        self.tree, self.silent = tree, silent or Silent()
        self.marks = marks  # of the ships that the instrument excepts
        self.on: dict[Node, list[Clause]] = defaultdict(list)
        self.hints: dict[Node, list[Limb]] = defaultdict(list)  # each such provision is a key of `on` too
        self.sending: list[Clause] = []
        self.as_tankers: list[Limb] = []
        self._spent: dict[Node, set[str]] = defaultdict(
            set
        )  # sentences that say nothing of their own provision's ships
        self._made: dict[Node, list[Limb]] = defaultdict(list)
        self._own: dict[Node, list[list[Limb]]] = {}
        quiet = self.silent.on_others
        for node in [each for each in tree.nodes if each.setting not in quiet]:
            for clause in self._read(node):
                self._place(clause)

    def _read(self, node: Node) -> Iterator[Clause]:
        text, lang = node.words("text")
        said, acting = sentences(text), False
        for at, sentence in enumerate(said):
            lead = "" if at else _chapeau(node)
            if not _cued(f"{lead} {sentence}", lang):
                continue
            if (verb := pattern(lang, "as_tankers").search(sentence)) and (
                ships := ships_of(sentence[: verb.start()], lang)
            ):
                self.as_tankers.append(Limb(ships, None, node, sentence))
                acting = True
            here = node.citation
            if lead and node.parent and any(each.places for each in read_acts(lead, lang, node.parent.citation)):
                lead = ""
            acts = read_acts(node.moved(f"{lead} {sentence}".strip()), lang, here)
            acting |= bool(acts)
            if not any(each.ships for each in acts) and (hint := _hint(node, sentence, lang)):
                acting = True
                yield hint
            for act in acts:
                opens_list = act is acts[-1] and at == len(said) - 1 and sentence.endswith(_COLONS)
                limbs = listed(node, act.ships, act.due) if opens_list else []
                limbs = limbs or ([Limb(act.ships, act.due, node, sentence)] if act.ships else [])
                if limbs:
                    around = (
                        []
                        if lead
                        else [each for up in node.path[:-1] if up.row.kind == "paragraph" for each in self.own(up)]
                    )
                    among = [any_of(limb.ships for limb in each) for each in around] + (
                        [act.among] if act.among else []
                    )
                    yield Clause(act._replace(among=all_of(among) if among else None), tuple(limbs), node, sentence)
        if not acting:
            self.silent.on_others.add(node.setting)

    def _find(self, place: Place, node: Node) -> Node | None:
        if not isinstance(place, str):
            found = map(self.tree.by_ref.get, _refs(place))
            return next((each for each in found if each), None)
        if place == "paragraph":
            alone = len(sentences(node.words("text")[0])) == 1 and (not node.children or listed(node, None, None))
            return node.parent if alone and node.row.kind == "paragraph" else node
        called = (each for each in reversed(node.path) if place in (each.row.kind, each.row.body.get("called")))
        return next(called, node.path[0] if place == "annex" else None)

    def named(self, places: Places, node: Node) -> list[Node]:
        ends = ((self._find(first, node), self._find(last, node)) for first, last in places)
        return [each for first, last in ends if first for each in self.tree.between(first, last or first)]

    def _place(self, clause: Clause) -> None:
        act, node = clause.act, clause.node
        targets = self.named(act.places, node)
        if act.does == DEPARTS:
            self.hints[targets[0] if targets else node.path[0]] += clause.limbs
            self.on.setdefault(targets[0] if targets else node.path[0], [])
            return
        if act.does == SENDS_BACK:
            self.sending.append(clause)
        elif act.does == EXTENDS and not act.due and self._defines(clause, targets):
            clause = clause._replace(act=act._replace(does=LIMITS))
        if clause.act.does == LIMITS or any(each in node.path for each in targets):
            self._spent[node].add(clause.quote)
        self._made[node] += clause.limbs
        clause = clause._replace(excepted=tuple(self.named(act.excepted, node)))
        for target in targets if act.does != SENDS_BACK else ():
            self.on[target].append(clause)

    def _defines(self, clause: Clause, targets: list[Node]) -> bool:
        """Whether `such ships shall comply with ...` opens a regulation, and so says which ships that is for."""
        unit = clause.node.above("regulation")
        if not unit or not targets or (unit is not clause.node and unit.children[0] not in clause.node.path):
            return False
        older = any(
            isinstance(each, Limit) and each.particular == "keel" and "<" in each.comparison
            for limb in clause.limbs
            for each in leaves(limb.ships)
        )
        dated = any(states_date(limb.ships) for limb in clause.limbs)
        return not older and all(each in unit.path or (dated and unit in each.path) for each in targets)

    def own(self, node: Node) -> list[list[Limb]]:
        """The limits that a provision's heading and its text set, each as its alternatives."""
        if node.setting in self.silent.on_ships:
            return []
        if node not in self._own:
            heading, lang = node.words("heading")
            narrows = heading and node.parent and not pattern(lang, "any_type").search(heading)
            named = scope_of(heading, lang) if narrows else None
            found = [[Limb(named, None, node, heading)] if named else [], self._of_text(node)]
            found += [
                [Limb(ships, None, node, words)] for words, code in node.inserted() if (ships := ships_of(words, code))
            ]
            self._own[node] = [each for each in found if each]
            opens_list = node.words("text")[0].endswith(_COLONS)  # its items may name ships on another day
            if not self._own[node] and not opens_list and node.setting in self.silent.on_others:
                self.silent.on_ships.add(node.setting)
        return self._own[node]

    def _of_text(self, node: Node) -> list[Limb]:
        text, lang = node.words("text")
        said = [each for each in sentences(text) if each not in self._spent[node] and each[0] not in "(（"]
        if not said:
            return self._made[node] if node.row.kind == "paragraph" and not node.children else []
        if node.parent and self._made[node] and _chapeau(node):
            return self._made[node]
        first = None if relieves(said[0], lang) and node.children else scope_of(node.moved(said[0]), lang)
        if (
            first
            and _chapeau(node)
            and all(isinstance(each, Unknown) for each in leaves(first))
            and not _commands(text, lang)
        ):
            first = None  # an item that names a thing, and only mentions the ship
        due = due_of(said[0], lang)
        if len(said) == 1 and text.endswith(_COLONS) and (limbs := listed(node, first, due)):
            return limbs
        if not first:
            return [Limb(all_of(()), due, node, said[0])] if due else []
        others = [Limb(ships, due_of(each, lang), node, each) for each in said[1:] if (ships := scope_of(each, lang))]
        return [Limb(first, due, node, said[0]), *others]
