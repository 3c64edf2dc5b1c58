"""A chapter's conditions of application as data, from which `ship-verdicts.js` judges any ship on any day.

Each value stands once, in a table, and is cited by its place there. A version of a provision is cited by its place in `rows`.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from ...corpus.index.answers import answer_for, inherited, language_of, warnings_of
from ...corpus.languages.listing import DEFAULT, LANGUAGES
from ...corpus.languages.messages import MESSAGES
from ...corpus.model.answer import Json, Row
from ...corpus.model.citation import Citation
from ...corpus.model.numbers import rank
from ...corpus.ships.clauses import Clauses, Limb, Silent
from ...corpus.ships.conditions import (
    AllOf,
    AnyOf,
    AnyShip,
    Condition,
    Limit,
    NoContract,
    Not,
    OfType,
    as_tanker,
    at_any_age,
)
from ...corpus.ships.general import General, is_bound
from ...corpus.ships.layers import Layer, Sending, layers_on, sendings
from ...corpus.ships.rewording import Reworded, restored
from ...corpus.ships.ship import TYPES
from ...corpus.ships.trees import Node, Setting, Tree, standing
from ...corpus.store.corrections import Clause
from ...corpus.text import messages
from ...corpus.text.dates import shift
from .chapters import Chapter
from .fingerprints import Deferred, as_begun, fingerprint
from .memos import Memo

_FIRST_DAY = "0001-01-01"
_UNHELD = "warning.ship_wording"
TYPES_SCRIPT = f"window.inforce.ships.types = {json.dumps(TYPES)};\n"


class _Table(dict[Hashable, int]):
    def __missing__(self, value: Hashable) -> int:
        self[value] = len(self)
        return self[value]


def _turns(versions: list[Row]) -> list[str]:
    """The days on which anything in a chapter begins or ceases."""
    return sorted({row.since for row in versions} | {shift(row.until, 1) for row in versions if row.until})


class _Turn(NamedTuple):
    day: str
    rows: dict[str, Row]
    key: str  # of the chapter up to this day. What is said on a day cannot depend on when its rows will end


def _hashable(value: Any) -> Any:
    return tuple(map(_hashable, value)) if isinstance(value, list | tuple) else value


class _Past(Silent):
    """What the last build found, so that only the days from a change on are worked out, and only new versions are read."""

    fingerprint = Memo.fingerprint

    def __init__(self, memo: Memo) -> None:
        super().__init__()
        self.memo = memo
        self._met: set[Setting] = set()
        self._noted: set[str] = set()

    def meet(self, nodes: list[Node]) -> dict[str, Setting]:
        """Recall which of them are silent. Gives the settings that are still to be noted, by key."""
        new = {}
        for setting in [each.setting for each in nodes if each.setting not in self._met]:
            self._met.add(setting)
            key = fingerprint(*(as_begun(each) if isinstance(each, Row) else each for each in setting))
            for found in (self.on_others, self.on_ships)[: self.memo.recall(key) or 0]:
                found.add(setting)
            if key not in self._noted:
                new[key] = setting
        return new

    def silence(self, setting: Setting) -> int:
        return (setting in self.on_others) + (setting in self.on_ships)

    def note(self, key: str, added: Json) -> None:
        self.memo.note(key, added)
        self._noted.update(added["silence"])
        for each, silence in added["silence"].items():
            self.memo.note(each, silence)


class _Packer:
    """One chapter for the readers of one language."""

    def __init__(self, versions: list[Row], general: General, lang: str) -> None:
        self.versions, self.general, self.lang = versions, general, lang
        self.marks = general.marks(lang)
        self.at = {row: at for at, row in enumerate(versions)}
        self.tables = {name: _Table() for name in ("texts", "conditions", "limbs", "layers", "warnings", "chapterwide")}
        self.keys: dict[str, _Table] = defaultdict(_Table)  # of what is only compared, and so is not written
        self.keys["words"][""] = 0
        self.answers = {row: answer_for(row, {}, lang, deep=False) for row in versions}
        self.quotes = _Table()  # each a reference, and words from it
        self.quoted: dict[str, set[str]] = defaultdict(set)
        self._last: dict[int, Any] = {}  # the setting of each version, by its place
        self._inherited: dict[tuple[Row, int], tuple[int, ...]] = {}
        self._alone: dict[Setting, tuple[int, ...]] = {}  # layers that no other provision has a part in
        self._below: dict[Node | None, int] = {None: -1}  # a key to the warnings that bear on all below each
        self._settled: dict[Node, tuple[Setting, int]] = {}  # those left alone on the last day, with what they had
        self._limbs: dict[Hashable, int] = {}
        self._cautions = {
            row: json.dumps([row.ref, row.body["caveats"]]) for row in versions if row.body.get("caveats")
        }

    def _form(self, condition: Condition) -> tuple[Any, ...]:
        match condition:
            case OfType(name):
                return ("type", name)
            case Limit(particular, comparison, value):
                return ("limit", particular, comparison, value)
            case AnyShip(any_age):
                return ("every", any_age)
            case NoContract():
                return ("uncontracted",)
            case Not(limb):
                return ("not", self.condition(limb))
            case AllOf(limbs) | AnyOf(limbs):
                return ("all" if isinstance(condition, AllOf) else "any", *map(self.condition, limbs))
        return ("unknown",)

    def condition(self, condition: Condition) -> int:
        return self.tables["conditions"][self._form(condition)]

    def reason(self, node: Node, quote: str) -> tuple[int, int]:
        heading, lang = node.words("heading")
        self.quotes.setdefault((node.row.ref, quote), 0)
        return self.at[node.row], self.tables["texts"][quote, lang if quote == heading else node.words("text")[1]]

    def limb(self, limb: Limb) -> int:
        key = (limb.ships, limb.due, limb.node.row, limb.quote)
        if key not in self._limbs:
            scopes = [
                (self.condition(each), self.condition(at_any_age(each))) for each in (limb.ships, as_tanker(limb.ships))
            ]
            self._limbs[key] = self.tables["limbs"][*scopes, limb.due, self.reason(limb.node, limb.quote)]
        return self._limbs[key]

    def layer(self, layer: Layer) -> int:
        voices = tuple(
            (
                each.level,
                tuple(map(self.limb, each.limbs)),
                tuple(self.reason(*reason) for reason in each.lead),
                each.among and self.condition(each.among),
            )
            for each in layer.voices
        )
        return self.tables["layers"][layer.does, voices, self._ids(layer.excepted), layer.also]

    def _ids(self, nodes: tuple[Node, ...]) -> tuple[int, ...]:
        return tuple(self.keys["ids"][each.row.uid] for each in nodes)

    def sending(self, each: Sending) -> tuple[Any, ...]:
        reason = self.reason(each.node, each.quote)
        return reason, self.condition(each.ships), each.placed, self._ids(each.outside), each.named

    def warnings(self, found: list[Json]) -> tuple[int, ...]:
        return tuple(self.tables["warnings"][each["kind"], each["resolution"], each["message"]] for each in found)

    def cited(self, node: Node, quote: str) -> tuple[Any, ...]:
        """A reason that may stand in another division."""
        row, text = node.row, self.tables["texts"][quote, node.words("text")[1]]
        self.quoted[row.ref].add(quote)
        return (
            row.chapter,
            row.ref,
            row.since,
            row.until,
            text,
            self.warnings(warnings_of(row, language_of(row, self.lang))),
        )

    def exceptions(self) -> Iterator[tuple[str, bool, list[Any]]]:
        """The general ones, from each day on which they may change."""
        for day, (held, found), _ in self.general.changes(self.lang):
            reaching = found if any(is_bound(row.chapter) for row in self.versions[:1]) else ()
            yield day, held, [(self.condition(ships), [self.cited(*each) for each in why]) for ships, why in reaching]

    def inherited(self, node: Node, cautions: int) -> tuple[int, ...]:
        """`cautions` is a key to the warnings of all above the provision."""
        if (node.row, cautions) not in self._inherited:
            above = (each.row for each in node.path[:-1] if each.row in self._cautions)
            found = inherited(node.row, above, self.answers[node.row]["lang"])
            self._inherited[node.row, cautions] = self.warnings(found)
        return self._inherited[node.row, cautions]

    def settings(self, clauses: Clauses) -> Iterator[tuple[Row, tuple[tuple[int, ...], tuple[int, ...]]]]:
        """What the rest of the chapter brings to each provision on a day: its layers, and warnings from above.

        One for which that cannot have changed since the last day is left out.
        """
        below, settled, governed = self._below, self._settled, clauses.on
        for node in clauses.tree.nodes:
            above = below[node.parent]
            if settled.get(node) == (node.setting, above) and node not in governed:
                continue
            own = self._cautions.get(node.row)
            below[node] = self.keys["cautions"][above, own] if own else above
            layers: tuple[int, ...] | None
            if node in governed or node.setting not in clauses.silent.on_others:
                settled.pop(node, None)
                layers = tuple(map(self.layer, layers_on(node, clauses)))
            else:
                settled[node] = node.setting, above
                if (layers := self._alone.get(node.setting)) is None:
                    layers = self._alone[node.setting] = tuple(map(self.layer, layers_on(node, clauses)))
            yield node.row, (layers, self.inherited(node, above) if above >= 0 else ())

    def record(self, row: Row, ranks: dict[str, int], settings: list[Any]) -> list[Any]:
        node, answer, keys = Node(row, None, self.lang), self.answers[row], self.keys
        flags = (
            "t" * bool(node.words("text")[0])
            + "i" * bool(row.body.get("inserted"))
            + "p" * bool(row.body.get("partial"))
        )
        heading = (answer["heading"], answer.get("heading_lang", answer["lang"]))
        record = [
            keys["ids"][row.uid],
            row.ref,
            row.kind[0] + "-" + flags,
            keys["days"][row.since],
            keys["days"][row.until],
            ranks[row.regulation] if row.regulation else 0,
            keys["words"][node.folded()],
            self.warnings(answer["warnings"]),
            [keys["ids"][each] for each in row.body["children"]],
            settings,
            self.warnings(warnings_of(row, language_of(row, self.lang))) if row.ref in self.quoted else (),
            [self.tables["texts"][heading]] if answer["heading"] else (),
            [keys["titles"][node.words("heading")[0].lower()]] if row.kind == "regulation" else (),
            [node.words("heading")[0]] if row.kind == "chapter" else (),
        ]
        while record[-1] in ((), []):
            record.pop()
        return record

    def _growing(self) -> list[_Table]:
        return [*self.tables.values(), self.keys["ids"], self.quotes]

    def _work_out(self, tree: Tree, turn: _Turn, past: _Past) -> Json:
        """All that a day adds: to the tables, and to the settings."""
        sizes = list(map(len, self._growing()))
        tree.move(turn.day, turn.rows)
        new, clauses = past.meet(tree.renewed), Clauses(tree, past, self.marks)
        found = ((self.at[row], setting) for row, setting in self.settings(clauses))
        changed = [(at, setting) for at, setting in found if self._last.get(at, ((), ())) != setting]
        wide = tuple(map(self.sending, sendings(clauses))), tuple(map(self.limb, clauses.as_tankers))
        return {
            "settings": changed,
            "wide": self.tables["chapterwide"][wide],
            "values": [list(islice(table, size, None)) for table, size in zip(self._growing(), sizes, strict=True)],
            "silence": {key: past.silence(setting) for key, setting in new.items()},
        }

    def pack(self, turns: list[_Turn], past: _Past) -> Json:
        days, tree = [], Tree(self.versions, "", self.lang)
        settings: dict[int, list[Any]] = defaultdict(list)  # each holds from a turn until the next that is listed
        for number, turn in enumerate(turns):
            if added := past.memo.recall(key := f"{self.lang} {turn.key} {self.marks}"):
                for table, values in zip(self._growing(), added["values"], strict=True):
                    table.update({value: at for at, value in enumerate(_hashable(values), len(table))})
            else:
                added = self._work_out(tree, turn, past)
            past.note(key, added)
            for at, setting in added["settings"]:
                self._last[at] = _hashable(setting)
                settings[at].append([number, *setting])
            days.append([turn.day, added["wide"]])
        general = list(self.exceptions())  # after the days, whose values are remembered by their places
        for ref, quote in map(_hashable, self.quotes):
            self.quoted[ref].add(quote)
        units = {row.regulation for row in self.versions}
        order = sorted(set(map(rank, units)))
        ranks = {each: order.index(rank(each)) + 1 for each in units}
        rows = [self.record(row, ranks, settings[at]) for at, row in enumerate(self.versions)]
        tables: Json = {name: list(table) for name, table in self.tables.items()}
        tables["warnings"] = [
            (kind, by, messages.translated(said, self.lang), messages.language_of(said, self.lang))
            for kind, by, said in tables["warnings"]
        ]
        return tables | {"turns": days, "days": list(self.keys["days"]), "rows": rows, "general": general}


def _corrections(source: "_Source", quoted: dict[str, set[str]]) -> list[Json]:
    """Each version that an entry rewords, with the real words of the quotations from it."""
    return [
        {
            "ref": row.ref,
            "since": row.since,
            "until": row.until,
            "note": {"corrected": clause.reason, "old": clause.old, "new": clause.new},
            "quotes": [[each, real] for each in sorted(quoted.get(row.ref, ())) if (real := restored(clause, each))],
        }
        | ({"elsewhere": True} if row.chapter != source.chapter else {})
        for clause, row in source.places
    ]


def _missing(index: Reworded, chapter: Chapter, versions: list[Row]) -> list[tuple[str, list[Json]]]:
    """The resolutions that the chapter lacks, from each day on which they change."""
    gaps = index.gaps.register(chapter.instrument)["gaps"]
    lacked = (lack["day"] or lack["earliest"] for gap in gaps for lack in gap["lacking"])
    found: list[tuple[str, list[Json]]] = []
    for day in sorted({_FIRST_DAY, *_turns(versions), *filter(None, lacked)}):
        missing = index.completeness(chapter.instrument, Citation(chapter.number), day)["missing"]
        if not found or found[-1][1] != missing:
            found.append((day, missing))
    return found


@dataclass
class _Source:
    """A chapter as the [[clause]] entries would have it read."""

    chapter: str
    versions: list[Row]
    general: General = field(compare=False)
    excepted: object  # all that is read of `general`, so that other changes there make nothing again
    places: list[tuple[Clause, Row]]
    common: Json

    @cached_property
    def turns(self) -> list[_Turn]:
        turns, key, at = [], "", {row: at for at, row in enumerate(self.versions)}
        for day in _turns(self.versions):
            rows = standing(self.versions, day)
            begun = [(at[row], as_begun(row)) for row in self.versions if row.since == day]
            turns.append(_Turn(day, rows, key := fingerprint(key, day, begun, [at[row] for row in rows.values()])))
        return turns


def _script(source: _Source, past: _Past, name: str, lang: str) -> str:
    packer = _Packer(source.versions, source.general, lang)
    data = packer.pack(source.turns, past) | source.common | {"corrections": _corrections(source, packer.quoted)}
    worded = lang if _UNHELD in MESSAGES[lang].templates else DEFAULT
    data["unheld"] = (MESSAGES[worded].templates[_UNHELD], worded)
    packed = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return f"window.inforce.data[{json.dumps(name)}] = {packed};\n"


def ship_files(
    index: Reworded, chapter: Chapter, memo: Callable[[str, str], Memo]
) -> Iterator[tuple[str, Deferred[str]]]:
    """The name and content of a chapter's script for each language, since each reads its own wording."""
    if index.rewords(chapter.rows):
        versions = index.rows("instrument = :of AND chapter = :number", of=chapter.instrument, number=chapter.number)
    else:
        versions = [row for row in chapter.rows if row.holds(row.since)]
    general = General.of(index, chapter.instrument)
    excepted = [[(day, told) for day, _, told in general.changes(lang)] for lang in LANGUAGES]
    quoted = {
        node.row.chapter
        for lang in LANGUAGES
        for _, now, _ in general.changes(lang)
        for each in now.found
        for node, _ in each.reasons
    }
    read = {(chapter.instrument, each) for each in (chapter.number, *quoted)}
    # An entry's name has the path of the corpus, which is no part of a page.
    places = [(clause._replace(name=""), row) for clause, row in index.places if (row.instrument, row.chapter) in read]
    dated = index.gaps.register(chapter.instrument)["dated"]
    source = _Source(
        chapter.number,
        versions,
        general,
        excepted,
        places,
        {"missing": _missing(index, chapter, versions), "register": dated},
    )
    past = _Past(memo(f"{chapter.folder} ships", fingerprint(source)))
    for lang in LANGUAGES:
        name = f"ships/{lang}/{chapter.folder}"
        yield f"data/{name}.js", Deferred(_script, source, past, name, lang)
