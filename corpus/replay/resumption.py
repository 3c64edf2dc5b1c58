"""An instrument's tree made again from the versions that stood on a day, so that replay can go on from there."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..model.answer import Row
from ..model.provision import FIELDS, Footnote
from .tree import Caveat, Node
from .versions import Version, body_of

_PLAIN = {*FIELDS, "num", "source", "children", "origin", "born", "worded"}


@dataclass(slots=True)
class Resumption:
    """Where the replay of one instrument starts: by default, from nothing."""

    root: Node
    moment: int = 0
    standing: list[Version] = field(default_factory=list)
    identities: set[str] = field(default_factory=set)  # all that have ever been given
    reported: set[tuple[str, str]] = field(default_factory=set)  # what the checks of wording have found


def beginning(instrument: str) -> Resumption:
    return Resumption(Node("instrument", instrument, partial=True))


def _caveat(stored: list[Any]) -> Caveat:
    values: list[Any] = [tuple(each) if isinstance(each, list) else each for each in stored]
    return Caveat(*values)


def _node(row: Row, rows: dict[str, Row], parent: Node, standing: list[Version]) -> Node:
    body = row.body
    number: str = body["num"]
    step = number.rpartition(".")[2] if row.kind == "paragraph" else number
    node = Node(
        row.kind,
        step,
        parent,
        dots=number.count(".") if number.startswith(".") else 0,
        source=body["source"],
        uid=row.uid,
        called=body.get("called", ""),
    )
    for name in FIELDS:
        node.words(name).update(body.get(name, ()))
    if not body.keys() <= _PLAIN:
        node.footnotes = {
            lang: tuple(Footnote(*each) for each in notes) for lang, notes in body.get("footnotes", {}).items()
        }
        node.caveats = [_caveat(each) for each in body.get("caveats", ())]
        node.gone, node.skipped = set(body.get("gone", ())), set(body.get("skipped", ()))
        node.corrected, node.renewed = body.get("corrected", ""), body.get("renewed", "")
        node.inferred, node.partial, node.inserted = (name in body for name in ("inferred", "partial", "inserted"))
    node.origin = {lang: (file, line) for lang, (file, line) in body.get("origin", {}).items()}
    node.children = [_node(rows[uid], rows, node, standing) for uid in body["children"]]
    place = row.instrument, row.chapter, row.regulation, row.ref, row.kind, row.parent
    again = body_of(node, row.since, None) | {key: body[key] for key in ("born", "worded")}
    standing.append(Version(row.uid, *place, row.since, row.first, row.change, row.by, again))
    return node


def resume(instrument: str, rows: Sequence[Row]) -> Resumption:
    """The tree that these versions make."""
    resumption = beginning(instrument)
    by_identity = {row.uid: row for row in rows}
    for row in (each for each in rows if each.kind == "chapter"):
        resumption.root.attach(_node(row, by_identity, resumption.root, resumption.standing))
    return resumption
