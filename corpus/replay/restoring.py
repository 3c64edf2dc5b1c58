"""Chapters made again from the versions that stood on a day. All that replay keeps on a node is in its version."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ..model.answer import Row
from ..model.provision import FIELDS, Footnote
from .tree import Caveat, Node
from .versions import Version, body_of

_PLAIN = {*FIELDS, "num", "source", "children", "origin", "born", "worded"}


class Start(NamedTuple):
    """Where the replay of a strand begins."""

    root: Node
    standing: list[Version]
    identities: set[str]  # all that have ever been given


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
    node.children = [_node(rows[uid], rows, node, standing) for uid in body["children"] if uid in rows]
    place = row.instrument, row.chapter, row.regulation, row.ref, row.kind, row.parent
    again = body_of(node, row.since, None) | {key: body[key] for key in ("born", "worded")}
    standing.append(Version(row.uid, *place, row.since, row.first, row.change, row.by, again))
    return node


def restore(instrument: str, rows: Sequence[Row], identities: Iterable[str] = ()) -> Start:
    """The tree that these versions make."""
    start = Start(Node("instrument", instrument, partial=True), [], set(identities))
    by_identity = {row.uid: row for row in rows}
    for row in (each for each in rows if each.kind == "chapter"):
        start.root.attach(_node(row, by_identity, start.root, start.standing))
    return start
