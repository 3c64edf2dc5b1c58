"""Operations as XML: a standard `textualMod` for other tools, and an exact record for replay."""

import json
from dataclasses import MISSING, fields
from typing import Any, get_args

from lxml import etree

from ..model.citation import Citation
from ..model.operations import Operation, Portion, content_of
from ..model.provision import Footnote
from .elements import AKN, OWN, Element, add
from .hierarchy import read_provision, write_provisions
from .naming import target_uri

_KINDS = {kind.__name__: kind for kind in get_args(Operation)}
_TYPES = {
    "Insert": "insertion",
    "InsertWords": "insertion",
    "Delete": "repeal",
    "Renumber": "renumbering",
    "CloseUp": "renumbering",
    "MoveSentence": "split",
}


def _encode(value: Any) -> Any:
    if isinstance(value, Citation | Portion | Footnote):
        return {name: each for name, each in value._asdict().items() if each}
    return [_encode(each) for each in value] if isinstance(value, tuple) else value


def _citation(values: dict[str, Any]) -> Citation:
    return Citation(**{**values, "path": tuple(values.get("path", ()))})


def _decode(name: str, value: Any) -> Any:
    if isinstance(value, dict):
        return (
            Portion(**{**value, "numbers": tuple(value.get("numbers", ()))}) if name == "portion" else _citation(value)
        )
    if name == "footnotes":
        return tuple(Footnote(each.get("marker", ""), each.get("text", ""), each.get("after", "")) for each in value)
    return tuple(_decode(name, each) for each in value) if isinstance(value, list) else value


def write_operation(operation: Operation, mod: Element, records: Element, analysis: Element, work: str) -> None:
    """Put what an operation quotes into its `mod`, and describe it in the metadata. `work` is the IRI amended."""
    name, mod_id = type(operation).__name__, mod.get("eId", "")
    values = {
        each.name: _encode(value)
        for each in fields(operation)
        if each.name != "content"
        and ((value := getattr(operation, each.name)) != each.default or each.default is MISSING)
    }
    record = etree.SubElement(records, f"{OWN}operation", type=name, mod=f"#{mod_id}")
    quote_id, new = "", values.get("new", "")
    if content := content_of(operation):
        quote_id = f"{mod_id}__qstr_{len(mod) + 1}"
        write_provisions(add(mod, "quotedStructure", eId=quote_id), content, quote_id)
    elif new and new not in (mod.text or ""):
        quote_id = f"{mod_id}__qtext_{len(mod) + 1}"
        add(mod, "quotedText", values.pop("new"), eId=quote_id)
    if quote_id:
        record.set("quote", f"#{quote_id}")
    record.text = json.dumps(values, ensure_ascii=False)
    if name in ("Unread", "NoChange"):
        return
    kind = _TYPES.get(name, "substitution" if quote_id or new else "repeal")
    modification = add(analysis, "textualMod", eId=f"amod_{len(analysis) + 1}", type=kind)
    add(modification, "source", href=f"#{mod_id}")
    for target in (operation.target, *getattr(operation, "others", ())):
        add(modification, "destination", href=target_uri(work, target))
    if quote_id:
        add(modification, "new", href=f"#{quote_id}")


def read_operation(record: Element, mod: Element) -> Operation:
    values = {name: _decode(name, value) for name, value in json.loads(record.text or "").items()}
    for quote in mod:
        if f"#{quote.get('eId')}" == record.get("quote"):
            if quote.tag == f"{AKN}quotedText":
                values["new"] = quote.text or ""
            else:
                values["content"] = tuple(map(read_provision, quote))
    if record.get("type") in ("Insert", "Replace"):
        values.setdefault("content", ())
    operation: Operation = _KINDS[record.get("type", "")](**values)
    return operation
