"""A document to one Akoma Ntoso file, and back with nothing lost."""

import json
from collections import defaultdict
from typing import Any

from lxml import etree

from ..model.citation import Citation, parse_ref
from ..model.document import Annex, Document, Finding, Instruction, Mention, Passage, Revision, SetAside
from ..model.errors import InforceError
from .elements import AKN, OWN, Dated, Element, add, identify, mark, organizations, root, serialise
from .modifications import read_operation, write_operation
from .naming import UNKNOWN_DATE, instrument_uri, resolution_uri, short_name
from .pictures import list_pictures

_PARTICULARS = ("kind", "symbol", "lang", "file", "title", "adopted", "amends", "source", "corrections")
_COUNTS = ("placed", "unplaced")


def _write_passage(holder: Element, passage: Passage) -> None:
    mark(add(holder, "p", passage.text), line=passage.line, role=passage.role, about=passage.about)


def _read_passage(element: Element) -> Passage:
    return Passage(
        element.text or "",
        int(element.get(f"{OWN}line", 0)),
        element.get(f"{OWN}role", ""),
        element.get(f"{OWN}about", ""),
    )


def _write_annex(body: Element, annex: Annex, document: Document, records: Element, analysis: Element) -> None:
    eid = f"annex_{len(body) + 1}"
    element = add(body, "hcontainer", eId=eid, name="annex")
    mark(
        element,
        number=annex.number,
        inForce=annex.in_force,
        titles=annex.titles and json.dumps(annex.titles, ensure_ascii=False),
    )
    amended = instrument_uri(document.amends, document.amends_adopted)
    run: Element | None = None
    for place, entry in enumerate(annex.entries, 1):
        if isinstance(entry, Passage):
            if run is None:
                run = add(add(element, "hcontainer", eId=f"{eid}__text_{place}", name="text"), "content")
            _write_passage(run, entry)
            continue
        run, paragraph = None, add(element, "paragraph", eId=f"{eid}__para_{place}")
        mark(paragraph, line=entry.line, corrected=entry.corrected, brokenOff=entry.broken_off)
        mark(
            paragraph, lost=entry.lost and json.dumps(entry.lost, ensure_ascii=False), suspect="\n".join(entry.suspect)
        )
        if entry.number:
            add(paragraph, "num", entry.number)
        mod = add(add(add(paragraph, "content"), "p"), "mod", entry.text, eId=f"{eid}__para_{place}__mod_1")
        for operation in entry.operations:
            write_operation(operation, mod, records, analysis, amended)


def _work(document: Document) -> tuple[str, Dated]:
    """A document's IRI, and the date in it."""
    date = Dated(document.adopted, "adoption")
    if document.kind == "resolution":
        return resolution_uri(document.symbol, document.adopted), date
    if document.kind == "base" and document.annexes:
        date = Dated(document.annexes[0].in_force, "inForceOn")
    number = short_name(f"{document.source}-{document.line}")
    return f"/akn/un/doc/{document.kind}/{date.day or UNKNOWN_DATE}/{number}", date


def to_xml(document: Document) -> bytes:
    top = root()
    main = add(top, "statement" if document.kind == "resolution" else "doc", name=document.kind)
    meta = add(main, "meta")
    identify(meta, *_work(document), document.lang, title=document.title, symbol=document.symbol)
    analysis = add(meta, "analysis", source="#editor")
    modifications = add(analysis, "activeModifications")
    references = add(meta, "references", source="#editor")
    organizations(references)
    records = add(meta, "proprietary", source="#editor")
    particulars = etree.SubElement(records, f"{OWN}document", {name: getattr(document, name) for name in _PARTICULARS})
    particulars.set("line", str(document.line))
    particulars.attrib.update({name: str(count) for name in _COUNTS if (count := getattr(document, name))})
    if document.amends_adopted:
        particulars.set("amendsAdopted", document.amends_adopted)
    for symbol, citation in document.supersedes:
        etree.SubElement(records, f"{OWN}supersedes", symbol=symbol, ref=str(citation))
    for symbol, line, adopted, days in document.mentions:
        etree.SubElement(
            records, f"{OWN}mention", symbol=symbol, line=str(line), adopted=adopted, inForce=" ".join(days)
        )
    for revision in document.revisions:
        etree.SubElement(records, f"{OWN}revision").text = json.dumps(revision, ensure_ascii=False)
    for citation in document.announces:
        etree.SubElement(records, f"{OWN}announces").text = json.dumps(citation, ensure_ascii=False)
    for entry in document.set_aside:
        etree.SubElement(records, f"{OWN}setAside", line=str(entry.line), reason=entry.reason).text = entry.text
    for finding in document.findings:
        etree.SubElement(records, f"{OWN}finding").text = json.dumps(finding, ensure_ascii=False)
    opening = add(main, "preamble") if document.annexes and document.preamble else None
    body = add(main, "mainBody")
    for passage in document.preamble:
        _write_passage(body if opening is None else opening, passage)
    for annex in document.annexes:
        _write_annex(body, annex, document, records, modifications)
    if not len(modifications):
        meta.remove(analysis)
    list_pictures(main, references)
    return serialise(top)


def _read_annex(element: Element, records: dict[str, list[Element]]) -> Annex:
    annex = Annex(element.get(f"{OWN}number", ""), element.get(f"{OWN}inForce", ""))
    annex.titles = json.loads(element.get(f"{OWN}titles", "{}"))
    for entry in element:
        if entry.tag != f"{AKN}paragraph":
            annex.entries += map(_read_passage, entry[0])
            continue
        mod = entry[-1][0][0]
        operations = tuple(read_operation(record, mod) for record in records[f"#{mod.get('eId')}"])
        line, corrected = int(entry.get(f"{OWN}line", 0)), entry.get(f"{OWN}corrected", "")
        number, broken_off = entry.findtext(f"{AKN}num", ""), entry.get(f"{OWN}brokenOff") is not None
        lost = tuple((at, words) for at, words in json.loads(entry.get(f"{OWN}lost", "[]")))
        suspect = tuple(entry.get(f"{OWN}suspect", "").splitlines())
        annex.entries.append(
            Instruction(mod.text or "", line, operations, number, corrected, broken_off, lost, suspect)
        )
    return annex


def _fields(record: Element) -> list[Any]:
    return [tuple(each) if isinstance(each, list) else each for each in json.loads(record.text or "")]


def _read(main: Element) -> Document:
    records = main[0][-1]
    particulars = records[0]
    values: dict[str, Any] = {name: particulars.attrib[name] for name in _PARTICULARS}
    document = Document(**values, line=int(particulars.attrib["line"]))
    document.placed, document.unplaced = (int(particulars.get(name, 0)) for name in _COUNTS)
    document.amends_adopted = particulars.get("amendsAdopted", "")
    operations = defaultdict(list)
    for record in list(records)[1:]:
        if record.tag == f"{OWN}operation":
            operations[record.get("mod", "")].append(record)
        elif record.tag == f"{OWN}supersedes":
            document.supersedes.append((record.get("symbol", ""), parse_ref(record.get("ref", ""))))
        elif record.tag == f"{OWN}mention":
            symbol, line, adopted, days = (record.get(name, "") for name in ("symbol", "line", "adopted", "inForce"))
            document.mentions.append(Mention(symbol, int(line), adopted, tuple(days.split())))
        elif record.tag == f"{OWN}revision":
            document.revisions.append(Revision(*_fields(record)))
        elif record.tag == f"{OWN}setAside":
            document.set_aside.append(SetAside(record.text or "", record.get("reason", ""), int(record.get("line", 0))))
        elif record.tag == f"{OWN}announces":
            document.announces.append(Citation(*_fields(record)))
        else:
            document.findings.append(Finding(*json.loads(record.text or "")))
    for element in (each for holder in list(main)[1:] for each in holder):
        if element.tag == f"{AKN}p":
            document.preamble.append(_read_passage(element))
        else:
            document.annexes.append(_read_annex(element, operations))
    return document


def from_xml(data: bytes, name: str = "the file") -> Document:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, huge_tree=True)
    try:
        return _read(etree.fromstring(data, parser)[0])
    except (etree.XMLSyntaxError, LookupError, TypeError, ValueError) as error:
        raise InforceError(f"{name} is damaged ({error}); `inforce rebuild` writes it again from its source") from None
